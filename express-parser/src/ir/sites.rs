//! The places in a schema that hold code, and how they depend on one another.

use std::collections::HashSet;

use super::{
    AttributeId, AttributeKind, Body, ConstantId, EntityId, Expr, ExprKind, FunctionId, Named, Schema,
    StmtKind, TypeId, TypeKind, WhereRule,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Site {
    Function(FunctionId),
    Constant(ConstantId),
    /// Its bounds, and its value if it is derived.
    Attribute(AttributeId),
    /// The bounds of a defined type.
    Type(TypeId),
    WhereRule(Named, usize),
    GlobalRule(usize),
}

impl Site {
    /// Whether it matters only when other code uses it.
    pub fn is_helper(self) -> bool {
        matches!(self, Site::Function(_) | Site::Constant(_))
    }
}

impl Schema {
    pub(crate) fn all_named(&self) -> impl Iterator<Item = Named> {
        let entities = (0..self.entities.len()).map(EntityId).map(Named::Entity);
        entities.chain((0..self.types.len()).map(TypeId).map(Named::Type))
    }

    pub fn where_rules(&self, owner: Named) -> &[WhereRule] {
        match owner {
            Named::Entity(id) => &self[id].rules,
            Named::Type(id) => &self[id].rules,
        }
    }

    pub(crate) fn sites(&self) -> impl Iterator<Item = Site> {
        let rules = |owner| (0..self.where_rules(owner).len()).map(move |rule| Site::WhereRule(owner, rule));
        (self.all_named().flat_map(rules))
            .chain((0..self.rules.len()).map(Site::GlobalRule))
            .chain((0..self.attributes.len()).map(AttributeId).map(Site::Attribute))
            .chain((0..self.types.len()).map(TypeId).map(Site::Type))
            .chain((0..self.constants.len()).map(ConstantId).map(Site::Constant))
            .chain((0..self.functions.len()).map(FunctionId).map(Site::Function))
    }

    pub(crate) fn walk_site(&self, site: Site, visit: &mut dyn FnMut(&Expr)) {
        match site {
            Site::Function(id) => {
                let parameters = self[id].parameters.iter().map(|&parameter| &self[parameter].ty);
                parameters.chain(&self[id].returns).for_each(|ty| ty.walk(visit));
            }
            Site::Constant(id) => {
                self[id].ty.walk(visit);
                self[id].value.walk(visit);
            }
            Site::Attribute(id) => {
                self[id].ty.walk(visit);
                if let AttributeKind::Derived(value) = &self[id].kind {
                    value.walk(visit);
                }
            }
            Site::Type(id) => {
                if let TypeKind::Defined(ty) = &self[id].kind {
                    ty.walk(visit);
                }
            }
            Site::WhereRule(owner, rule) => self.where_rules(owner)[rule].condition.walk(visit),
            Site::GlobalRule(rule) => {
                self.rules[rule].rules.iter().for_each(|rule| rule.condition.walk(visit))
            }
        }
        let Some(body) = self.body_of(site) else { return };
        for (variable, value) in &body.locals {
            self[*variable].ty.walk(visit);
            value.iter().for_each(|value| value.walk(visit));
        }
        body.statements.iter().for_each(|statement| statement.walk(visit));
    }

    pub(crate) fn body_of(&self, site: Site) -> Option<&Body> {
        match site {
            Site::Function(id) => Some(&self[id].body),
            Site::GlobalRule(rule) => Some(&self.rules[rule].body),
            _ => None,
        }
    }

    /// The functions, procedures, constants and attributes that a site names.
    pub(crate) fn dependencies(&self, site: Site) -> Vec<Site> {
        let mut found = Vec::new();
        self.walk_site(site, &mut |expr| match &expr.kind {
            ExprKind::Call(function, _) => found.push(Site::Function(*function)),
            ExprKind::Constant(constant) => found.push(Site::Constant(*constant)),
            ExprKind::Attribute { candidates, .. } => {
                found.extend(candidates.iter().copied().map(Site::Attribute))
            }
            _ => {}
        });
        for statement in self.body_of(site).iter().flat_map(|body| &body.statements) {
            statement.walk_statements(&mut |statement| {
                if let StmtKind::Call(procedure, _) = statement.kind {
                    found.push(Site::Function(procedure));
                }
            });
        }
        found
    }

    /// The roots, and every function and constant that they use, directly or not.
    pub(crate) fn reachable(&self, roots: Vec<Site>) -> HashSet<Site> {
        closure(roots, |site| self.dependencies(site).into_iter().filter(|used| used.is_helper()))
    }
}

/// The roots and everything that `next` leads to from them. Cycles are fine.
pub fn closure<T: Copy + Eq + std::hash::Hash, Next: IntoIterator<Item = T>>(
    mut pending: Vec<T>,
    next: impl Fn(T) -> Next,
) -> HashSet<T> {
    let mut reached = HashSet::new();
    while let Some(item) = pending.pop() {
        if reached.insert(item) {
            pending.extend(next(item));
        }
    }
    reached
}
