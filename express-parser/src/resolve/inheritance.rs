//! Supertypes, subtypes and the constraints on combining them.

use std::collections::HashSet;

use super::scope::ScopeId;
use super::{Combinations, Resolver};
use crate::ir::{EntityId, SubtypeConstraint, SupertypeExpr};
use crate::{Span, ast, limits};

impl Resolver<'_> {
    pub(super) fn resolve_inheritance(&mut self) {
        let mut written = Vec::new();
        for (entity, scope) in self.entities.clone() {
            let supertypes =
                entity.subtype_of.iter().filter_map(|name| Some((self.entity(scope, name)?, name)));
            written.push(supertypes.collect::<Vec<_>>());
        }
        self.link_supertypes(&written);
        for id in (0..written.len()).map(EntityId) {
            for supertype in self.schema[id].supertypes.clone() {
                self.schema.entities[supertype.0].subtypes.push(id);
            }
        }
        self.resolve_constraints();
        self.combinations = Combinations::new(&self.schema);
    }

    /// Depth first, without recursion: an entity is finished once its supertypes are.
    fn link_supertypes(&mut self, written: &[Vec<(EntityId, &ast::Name)>]) {
        self.schema.index.ancestors = vec![Vec::new(); written.len()];
        let mut entered = vec![false; written.len()];
        for first in 0..written.len() {
            let mut path = vec![(first, 0)];
            if std::mem::replace(&mut entered[first], true) {
                continue;
            }
            while let Some((entity, next)) = path.pop() {
                let Some((supertype, _)) = written[entity].get(next) else {
                    self.finish_entity(EntityId(entity), &written[entity]);
                    continue;
                };
                path.push((entity, next + 1));
                if !std::mem::replace(&mut entered[supertype.0], true) {
                    path.push((supertype.0, 0));
                }
            }
        }
    }

    fn finish_entity(&mut self, id: EntityId, written: &[(EntityId, &ast::Name)]) {
        let mut ancestors = Vec::new();
        let mut seen = HashSet::new();
        for &(supertype, name) in written {
            let inherited = self.schema.lineage(supertype);
            let new: Vec<_> = inherited.iter().copied().filter(|ancestor| !seen.contains(ancestor)).collect();
            let entity = &self.schema[id];
            if inherited.is_empty() {
                self.error(name.span, "cycle", format!("`{}` would be a subtype of itself", entity.name));
            } else if entity.supertypes.contains(&supertype) {
                self.error(name.span, "duplicate_name", format!("`{}` is listed twice", name.text));
            } else if ancestors.len() + new.len() > limits::INHERITANCE {
                self.error(
                    name.span,
                    "limit",
                    format!("`{}` has more than {} supertypes", entity.name, limits::INHERITANCE),
                );
            } else {
                seen.extend(new.iter().copied());
                ancestors.extend(new);
                self.schema.entities[id.0].supertypes.push(supertype);
            }
        }
        ancestors.push(id);
        self.schema.index.ancestors[id.0] = ancestors;
    }

    fn resolve_constraints(&mut self) {
        for (position, (syntax, scope)) in self.entities.clone().into_iter().enumerate() {
            let entity = EntityId(position);
            if let Some(expression) = &syntax.supertype_of {
                let expression = self.supertype_expression(scope, entity, expression);
                self.schema.subtype_constraints.push(SubtypeConstraint {
                    name: None,
                    entity,
                    total_over: Vec::new(),
                    expression,
                });
            }
        }
        for (syntax, scope) in self.constraints.clone() {
            let Some(entity) = self.entity(scope, &syntax.entity) else { continue };
            self.schema.entities[entity.0].is_abstract |= syntax.is_abstract;
            let constraint = SubtypeConstraint {
                name: Some(syntax.name.text.clone()),
                entity,
                total_over: syntax
                    .total_over
                    .iter()
                    .filter_map(|name| self.subtype(scope, entity, name))
                    .collect(),
                expression: syntax
                    .expression
                    .as_ref()
                    .and_then(|expression| self.supertype_expression(scope, entity, expression)),
            };
            self.schema.subtype_constraints.push(constraint);
        }
    }

    fn subtype(&mut self, scope: ScopeId, supertype: EntityId, name: &ast::Name) -> Option<EntityId> {
        let entity = self.entity(scope, name)?;
        if entity == supertype || !self.schema.is_a(entity, supertype) {
            self.report_unrelated(name.span, entity, supertype);
            return None;
        }
        Some(entity)
    }

    pub(super) fn report_unrelated(&mut self, span: Span, entity: EntityId, supertype: EntityId) {
        if !self.lacks_supertypes(entity) {
            let message = format!(
                "`{}` is not a subtype of `{}`",
                self.schema[entity].name, self.schema[supertype].name
            );
            self.error(span, "not_a_subtype", message);
        }
    }

    fn supertype_expression(
        &mut self,
        scope: ScopeId,
        of: EntityId,
        syntax: &ast::SupertypeExpr,
    ) -> Option<SupertypeExpr> {
        let (combine, operands): (fn(_) -> _, _) = match syntax {
            ast::SupertypeExpr::Entity(name) => {
                return self.subtype(scope, of, name).map(SupertypeExpr::Entity);
            }
            ast::SupertypeExpr::OneOf(operands) => (SupertypeExpr::OneOf, operands),
            ast::SupertypeExpr::And(operands) => (SupertypeExpr::And, operands),
            ast::SupertypeExpr::AndOr(operands) => (SupertypeExpr::AndOr, operands),
        };
        let operands: Vec<_> =
            operands.iter().filter_map(|operand| self.supertype_expression(scope, of, operand)).collect();
        (!operands.is_empty()).then(|| combine(operands))
    }
}
