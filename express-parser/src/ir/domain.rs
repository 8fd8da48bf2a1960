//! What the root schema takes from those that it interfaces (ISO 10303-11, 11.4).

use std::collections::HashSet;

use super::{
    AttributeKind, EntityId, ExprKind, FunctionId, ModuleId, Named, Schema, Site, Type, TypeKind, closure,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    Named(Named),
    Code(Site),
}

impl Schema {
    /// The entities that a model can hold: those that the root schema declares or interfaces, and all that their
    /// declarations need. A schema that the root does not reach counts as another root.
    pub fn domain(&self) -> HashSet<EntityId> {
        let reached = closure(vec![ModuleId(0)], |module| self[module].interfaces.iter().copied());
        let interfaced: HashSet<_> = self.modules.iter().flat_map(|it| &it.interfaces).collect();
        let is_root =
            |module: ModuleId| module.0 == 0 || !(reached.contains(&module) || interfaced.contains(&module));
        if (0..self.modules.len()).map(ModuleId).all(is_root) {
            return (0..self.entities.len()).map(EntityId).collect();
        }
        let roots = (0..self.modules.len()).map(ModuleId).filter(|&module| is_root(module));
        let visible = roots.filter_map(|root| self.index.visible.get(&self[root].name.to_ascii_lowercase()));
        let own_code = self.sites().filter(|site| match *site {
            Site::Function(id) => is_root(self[id].module),
            Site::Constant(id) => is_root(self[id].module),
            Site::GlobalRule(rule) => is_root(self.rules[rule].module),
            _ => false,
        });
        let named = visible.flat_map(|names| names.values()).copied().map(Part::Named);
        let parts = closure(named.chain(own_code.map(Part::Code)).collect(), |part| self.needs(part));
        parts
            .into_iter()
            .filter_map(|part| if let Part::Named(Named::Entity(id)) = part { Some(id) } else { None })
            .collect()
    }

    fn needs(&self, part: Part) -> Vec<Part> {
        let (mut parts, mut types) = (Vec::new(), Vec::new());
        match part {
            Part::Named(named) => {
                let rules = 0..self.where_rules(named).len();
                parts.extend(rules.map(|rule| Part::Code(Site::WhereRule(named, rule))));
                parts.extend(self.declared_with(named));
            }
            Part::Code(site) => {
                let helpers = self.dependencies(site).into_iter().filter(|used| used.is_helper());
                parts.extend(helpers.map(Part::Code));
                self.walk_site(site, &mut |expr| {
                    if let ExprKind::Construct(entity, _) | ExprKind::Population(entity) = expr.kind {
                        parts.push(Part::Named(Named::Entity(entity)));
                    }
                });
                types = self.declared_types(site);
            }
        }
        for mut ty in types {
            while let Type::Aggregate(aggregate) = ty {
                ty = &aggregate.element;
            }
            parts.extend(if let Type::Named(named) = *ty { Some(Part::Named(named)) } else { None });
        }
        parts
    }

    fn declared_with(&self, named: Named) -> Vec<Part> {
        match named {
            Named::Entity(id) => {
                let supertypes = self[id].supertypes.iter().map(|&it| Part::Named(Named::Entity(it)));
                let sources = self[id].attributes.iter().filter_map(|&it| match self[it].kind {
                    AttributeKind::Inverse { source, .. } => Some(Part::Named(Named::Entity(source))),
                    _ => None,
                });
                let attributes = self[id].attributes.iter().map(|&it| Part::Code(Site::Attribute(it)));
                supertypes.chain(sources).chain(attributes).collect()
            }
            Named::Type(id) => match &self[id].kind {
                TypeKind::Select(members) => members.iter().copied().map(Part::Named).collect(),
                _ => vec![Part::Code(Site::Type(id))],
            },
        }
    }

    fn declared_types(&self, site: Site) -> Vec<&Type> {
        let signature = |id: FunctionId| {
            self[id].parameters.iter().map(|&parameter| &self[parameter].ty).chain(&self[id].returns)
        };
        let mut types: Vec<_> = match site {
            Site::Function(id) => signature(id).collect(),
            Site::Constant(id) => vec![&self[id].ty],
            Site::Attribute(id) => vec![&self[id].ty],
            Site::Type(id) if let TypeKind::Defined(ty) = &self[id].kind => vec![ty],
            _ => Vec::new(),
        };
        types.extend(self.body_of(site).iter().flat_map(|body| &body.locals).map(|(id, _)| &self[*id].ty));
        types
    }
}
