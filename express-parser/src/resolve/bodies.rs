//! The last pass: all the code of each declaration.

use std::collections::HashSet;

use super::Resolver;
use super::expressions::Context;
use super::scope::ScopeId;
use crate::ast;
use crate::ir::*;

/// Each label as written, or else `prefix` and the rule's position.
pub(super) fn labels(prefix: &str, written: &[Option<&ast::Name>]) -> Vec<String> {
    let taken: HashSet<_> = written.iter().flatten().map(|name| name.key()).collect();
    let label = |(position, name): (usize, &Option<&ast::Name>)| match name {
        Some(name) => name.text.clone(),
        None => {
            let plain = format!("{prefix}{}", position + 1);
            let mut choices =
                std::iter::once(plain.clone()).chain((2..).map(|suffix| format!("{plain}_{suffix}")));
            choices.find(|label| !taken.contains(&label.to_ascii_lowercase())).unwrap_or_default()
        }
    };
    written.iter().enumerate().map(label).collect()
}

impl Resolver<'_> {
    pub(super) fn resolve_bodies(&mut self) {
        (0..self.types.len()).for_each(|id| self.type_body(TypeId(id)));
        (0..self.entities.len()).for_each(|id| self.entity_body(EntityId(id)));
        (0..self.constants.len()).for_each(|id| self.constant_body(ConstantId(id)));
        for (id, (syntax, scope)) in self.variables.clone().into_iter().enumerate() {
            let outline = self.schema.variables[id].ty.clone();
            self.schema.variables[id].ty = self.complete(&Context::algorithm(scope), &syntax.ty, outline);
        }
        (0..self.functions.len()).for_each(|id| self.function_body(FunctionId(id)));
        (0..self.rules.len()).for_each(|id| self.rule_body(id));
        self.reject_circular_constants();
    }

    /// Peels off the constants that wait for no other; what is left can never be given a value.
    fn reject_circular_constants(&mut self) {
        let count = self.constants.len();
        let (mut waits_for, mut users) = (vec![0_usize; count], vec![Vec::new(); count]);
        for (user, constant) in self.schema.constants.iter().enumerate() {
            constant.value.walk(&mut |expr| {
                if let ExprKind::Constant(used) = expr.kind {
                    waits_for[user] += 1;
                    users[used.0].push(user);
                }
            });
        }
        let mut ready: Vec<_> = (0..count).filter(|&id| waits_for[id] == 0).collect();
        while let Some(id) = ready.pop() {
            for &user in &users[id] {
                waits_for[user] -= 1;
                ready.extend((waits_for[user] == 0).then_some(user));
            }
        }
        for id in (0..count).filter(|&id| waits_for[id] > 0) {
            let name = &self.constants[id].0.name;
            self.error(
                name.span,
                "cycle",
                format!("the value of `{}` rests on a circular definition", name.text),
            );
        }
    }

    fn type_body(&mut self, id: TypeId) {
        let (syntax, scope) = self.types[id.0];
        let context = Context::declaration(scope, Some(Named::Type(id)));
        if let (ast::TypeKind::Defined(written), TypeKind::Defined(outline)) =
            (&syntax.kind, &self.schema[id].kind)
        {
            self.schema.types[id.0].kind =
                TypeKind::Defined(self.complete(&context, written, outline.clone()));
        }
        self.schema.types[id.0].rules = self.where_rules(&context, &syntax.rules);
    }

    fn entity_body(&mut self, entity: EntityId) {
        let (syntax, scope) = self.entities[entity.0];
        let context = Context::declaration(scope, Some(Named::Entity(entity)));
        for (id, attribute) in self.schema[entity].attributes.clone().into_iter().zip(&syntax.attributes) {
            let ty = self.complete(&context, &attribute.ty, self.schema[id].ty.clone());
            if let ast::AttributeKind::Derived(value) = &attribute.kind {
                self.schema.attributes[id.0].kind =
                    AttributeKind::Derived(self.expr_for(&context, value, &ty));
            }
            self.schema.attributes[id.0].ty = ty;
        }
        self.schema.entities[entity.0].rules = self.where_rules(&context, &syntax.rules);
    }

    fn constant_body(&mut self, id: ConstantId) {
        let (syntax, scope) = self.constants[id.0];
        let context = Context::declaration(scope, None);
        let ty = self.complete(&context, &syntax.ty, self.schema[id].ty.clone());
        if let Some(value) = &syntax.value {
            self.schema.constants[id.0].value = self.expr_for(&context, value, &ty);
        }
        self.schema.constants[id.0].ty = ty;
    }

    fn function_body(&mut self, id: FunctionId) {
        let (syntax, scope) = self.functions[id.0];
        if let (ast::AlgorithmKind::Function { returns }, Some(outline)) =
            (&syntax.kind, self.schema[id].returns.clone())
        {
            self.schema.functions[id.0].returns =
                Some(self.complete(&Context::algorithm(scope), returns, outline));
        }
        let declared = std::mem::take(&mut self.schema.functions[id.0].body);
        self.schema.functions[id.0].body = self.body(scope, syntax, declared);
    }

    fn rule_body(&mut self, id: usize) {
        let (syntax, scope) = self.rules[id];
        let declared = std::mem::take(&mut self.schema.rules[id].body);
        self.schema.rules[id].body = self.body(scope, syntax, declared);
        if let ast::AlgorithmKind::Rule { entities, rules } = &syntax.kind {
            self.schema.rules[id].entities =
                entities.iter().filter_map(|name| self.entity(scope, name)).collect();
            self.schema.rules[id].rules = self.where_rules(&Context::algorithm(scope), rules);
        }
    }

    fn body(&mut self, scope: ScopeId, syntax: &ast::Algorithm, mut body: Body) -> Body {
        let context = Context::algorithm(scope);
        for (id, value) in &mut body.locals {
            let ty = self.schema[*id].ty.clone();
            *value = self.variables[id.0].0.value.as_ref().map(|value| self.expr_for(&context, value, &ty));
        }
        body.statements = self.block(&context, &syntax.statements);
        body
    }

    fn where_rules(&mut self, context: &Context, rules: &[ast::WhereRule]) -> Vec<WhereRule> {
        let written: Vec<_> = rules.iter().map(|rule| rule.label.as_ref()).collect();
        self.reject_repeats(written.iter().copied().flatten());
        let labelled = rules.iter().zip(labels("WR", &written));
        labelled
            .map(|(rule, label)| WhereRule {
                label,
                is_labelled: rule.label.is_some(),
                condition: self.expr(context, &rule.condition),
            })
            .collect()
    }
}
