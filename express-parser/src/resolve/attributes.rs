//! Attribute declarations: their types, what they redeclare, what they invert, and UNIQUE rules.

use super::Resolver;
use super::bodies::labels;
use super::scope::ScopeId;
use crate::ast;
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, AttributeKind, EntityId, Named, Type, UniqueRule};

impl Resolver<'_> {
    pub(super) fn resolve_attributes(&mut self) {
        let mut supertypes_first: Vec<_> = (0..self.entities.len()).map(EntityId).collect();
        supertypes_first.sort_by_key(|&entity| self.schema.lineage(entity).len());
        for &entity in &supertypes_first {
            let new_names =
                self.entities[entity.0].0.attributes.iter().filter_map(|attribute| {
                    match attribute.name.entity {
                        Some(_) => attribute.renamed.as_ref(),
                        None => Some(&attribute.name.name),
                    }
                });
            self.reject_repeats(new_names);
            for id in self.schema[entity].attributes.clone() {
                let (syntax, scope) = self.attributes[id.0];
                self.schema.attributes[id.0].ty = match syntax.kind {
                    ast::AttributeKind::Derived(_) => self.outline(scope, &syntax.ty),
                    _ => self.stored_outline(scope, &syntax.name.name, &syntax.ty),
                };
                if syntax.name.entity.is_some() {
                    self.redeclare(id);
                } else {
                    self.reject_hiding(id);
                }
            }
        }
        for id in (0..self.attributes.len()).map(AttributeId) {
            if let (ast::Attribute { kind: ast::AttributeKind::Inverse(role), .. }, scope) =
                self.attributes[id.0]
            {
                self.invert(scope, id, role);
            }
        }
        for entity in supertypes_first {
            self.resolve_uniques(entity);
        }
    }

    fn reject_hiding(&mut self, id: AttributeId) {
        let name = &self.attributes[id.0].0.name.name;
        let supertypes = &self.schema[self.schema[id].owner].supertypes;
        if let Some(hidden) =
            supertypes.iter().find_map(|&supertype| self.schema.attribute_of(supertype, &name.key()))
        {
            let owner = &self.schema[self.schema[hidden].owner].name;
            let problem = Problem::error(
                name.span,
                "duplicate_name",
                format!("`{}` is already inherited from `{owner}`", name.text),
            );
            self.problems
                .push(problem.with_help(format!("to narrow it, write `SELF\\{owner}.{}`", name.text)));
        }
    }

    fn redeclare(&mut self, id: AttributeId) {
        let (syntax, scope) = self.attributes[id.0];
        let owner = self.schema[id].owner;
        let Some(inherited) = self.qualified_attribute(scope, owner, &syntax.name) else { return };
        if self.schema[inherited].owner == owner {
            let name = &syntax.name.name;
            return self.error(
                name.span,
                "not_a_subtype",
                format!("`{}` is not inherited, so it cannot be redeclared", name.text),
            );
        }
        self.schema.attributes[id.0].redeclares = Some(self.schema.first_declaration(inherited));
        if syntax.renamed.is_none() {
            self.schema.attributes[id.0].name = self.schema[inherited].name.clone();
        }
    }

    /// An attribute of `entity`, as seen from the supertype that qualifies it if there is one.
    fn qualified_attribute(
        &mut self,
        scope: ScopeId,
        entity: EntityId,
        syntax: &ast::AttributeRef,
    ) -> Option<AttributeId> {
        let Some(name) = &syntax.entity else { return self.required_attribute(entity, &syntax.name) };
        let qualifier = self.entity(scope, name)?;
        if !self.schema.is_a(entity, qualifier) {
            self.report_unrelated(name.span, entity, qualifier);
            return None;
        }
        self.required_attribute(qualifier, &syntax.name)
    }

    fn required_attribute(&mut self, entity: EntityId, name: &ast::Name) -> Option<AttributeId> {
        let found = self.schema.attribute_of(entity, &name.key());
        if found.is_none() && !self.lacks_supertypes(entity) {
            let help = self.suggest(name, self.attribute_names(entity));
            let message = format!("`{}` has no attribute `{}`", self.schema[entity].name, name.text);
            self.problems.push(Problem::error(name.span, "unknown_attribute", message).with_help(help));
        }
        found
    }

    /// Whether a supertype could not be resolved, which explains any attribute that seems to be missing.
    pub(super) fn lacks_supertypes(&self, entity: EntityId) -> bool {
        let lacks =
            |id: &EntityId| self.schema[*id].supertypes.len() < self.entities[id.0].0.subtype_of.len();
        self.schema.lineage(entity).iter().any(lacks)
    }

    pub(super) fn attribute_names(&self, entity: EntityId) -> impl Iterator<Item = &str> {
        let attributes = self.schema.lineage(entity).iter().flat_map(|&owner| &self.schema[owner].attributes);
        attributes.map(|&id| self.schema[id].name.as_str())
    }

    fn invert(&mut self, scope: ScopeId, id: AttributeId, syntax: &ast::AttributeRef) {
        let attribute = &self.schema[id];
        let element =
            if let Type::Aggregate(aggregate) = &attribute.ty { &aggregate.element } else { &attribute.ty };
        let source = match *element {
            Type::Named(Named::Entity(source)) => source,
            Type::Named(named) => {
                let message = format!("expected an entity, but `{}` is a type", self.schema.name_of(named));
                return self.error(attribute.span, "wrong_kind", message);
            }
            _ => return,
        };
        let Some(role) = self.qualified_attribute(scope, source, syntax) else { return };
        let role = self.schema.first_declaration(role);
        if let AttributeKind::Explicit { .. } = self.schema[role].kind {
            self.schema.attributes[id.0].kind = AttributeKind::Inverse { source, role };
        } else {
            self.error(
                syntax.name.span,
                "wrong_kind",
                format!("`{}` is not an explicit attribute, so it has no inverse", syntax.name.text),
            );
        }
    }

    fn resolve_uniques(&mut self, entity: EntityId) {
        let (syntax, scope) = self.entities[entity.0];
        let written: Vec<_> = syntax.uniques.iter().map(|rule| rule.label.as_ref()).collect();
        self.reject_repeats(written.iter().copied().flatten());
        for (rule, label) in syntax.uniques.iter().zip(labels("UR", &written)) {
            let attributes = rule
                .attributes
                .iter()
                .filter_map(|name| self.qualified_attribute(scope, entity, name))
                .collect();
            self.schema.entities[entity.0].uniques.push(UniqueRule {
                label,
                is_labelled: rule.label.is_some(),
                attributes,
            });
        }
    }
}
