//! The walk over declarations.

use std::collections::HashSet;

use super::{Checked, Checker, all, mismatch};
use crate::ir::{
    AttributeId, AttributeKind, Body, EntityId, Expr, Function, Named, Type, TypeId, TypeKind, WhereRule,
};
use crate::{Span, ast};

impl Checker<'_> {
    pub(super) fn declarations(&mut self) -> Checked {
        let (schema, notes) = (self.schema, self.notes);
        let algorithms = || {
            let functions = schema.functions.iter().map(|it| (&it.body, Some(it))).zip(&notes.functions);
            functions.chain(schema.rules.iter().map(|it| (&it.body, None)).zip(&notes.rules))
        };
        // A nested algorithm sees the constants of the one around it, so these come first.
        for ((body, _), syntax) in algorithms() {
            let constants = &body.locals[..body.locals.len() - syntax.locals.len()];
            self.read_only.extend(constants.iter().map(|(id, _)| (*id, "a constant")));
        }
        all([
            all(algorithms().map(|((body, function), syntax)| self.algorithm(body, function, syntax))),
            all((0..schema.types.len()).map(|id| self.type_declaration(TypeId(id)))),
            all((0..schema.attributes.len()).map(|id| self.attribute_declaration(AttributeId(id)))),
            all(schema
                .constants
                .iter()
                .map(|it| self.initialised(&it.name, &it.ty, Some(&it.value), it.span))),
            all(schema.all_named().map(|owner| self.rules(schema.where_rules(owner)))),
            all(schema.rules.iter().map(|rule| self.rules(&rule.rules))),
            all(notes.precisions.iter().map(|precision| self.size(precision, "a precision", 1.0))),
            all((0..schema.entities.len()).map(|id| self.unique_rules(EntityId(id)))),
        ])
    }

    fn rules(&mut self, rules: &[WhereRule]) -> Checked {
        all(rules.iter().map(|rule| self.condition(&rule.condition, "WHERE")))
    }

    fn initialised(&mut self, name: &str, ty: &Type, value: Option<&Expr>, span: Span) -> Checked {
        let checked = self.declared_type(ty, span);
        checked
            .and(value.map_or(Ok(()), |value| self.expect(value, ty, &|| format!("the value of `{name}`"))))
    }

    fn algorithm(&mut self, body: &Body, function: Option<&Function>, syntax: &ast::Algorithm) -> Checked {
        let schema = self.schema;
        if function.is_none_or(|function| !function.nested) {
            self.undeclared_labels(syntax, &mut Vec::new());
        }
        if let Some(function) = function.filter(|function| function.returns.is_some()) {
            self.missing_return(function);
        }
        self.block(&body.statements, function);
        let signature =
            function.iter().flat_map(|it| it.parameters.iter().map(|&id| &schema[id].ty).chain(&it.returns));
        let span = syntax.name.span;
        let checked = all(signature.map(|ty| self.declared_type(ty, span)));
        let locals = body.locals.iter().map(|(id, value)| (&schema[*id], value.as_ref()));
        checked.and(all(locals.map(|(local, value)| self.initialised(&local.name, &local.ty, value, span))))
    }

    fn type_declaration(&mut self, id: TypeId) -> Checked {
        let declaration = &self.schema[id];
        match (&declaration.kind, &self.notes.types[id.0].kind) {
            (TypeKind::Defined(ty), _) => self.declared_type(ty, declaration.span),
            (TypeKind::Select(members), ast::TypeKind::Select(written))
                if self.domains.is_for_entities(id) =>
            {
                let is_stray =
                    |member: &&Named| !self.domains.overlap(&Type::Named(**member), &Type::GenericEntity);
                let strays: HashSet<_> = members
                    .iter()
                    .filter(is_stray)
                    .map(|&it| self.schema.name_of(it).to_ascii_lowercase())
                    .collect();
                all(written.names.iter().filter(|name| strays.contains(&name.key())).map(|name| {
                    let message = format!(
                        "a member of `{}` must be `GENERIC_ENTITY`, but this is `{}`",
                        declaration.name, name.text
                    );
                    self.report(mismatch(name.span, message))
                }))
            }
            _ => Ok(()),
        }
    }

    fn attribute_declaration(&mut self, id: AttributeId) -> Checked {
        let attribute = &self.schema[id];
        let value = match (&attribute.kind, &self.notes.attributes[id.0].kind) {
            (AttributeKind::Derived(value), _) => Some(value),
            (&AttributeKind::Inverse { source, role }, ast::AttributeKind::Inverse(written)) => {
                self.inverse_role(attribute.owner, source, role, written)?;
                None
            }
            _ => None,
        };
        self.initialised(&attribute.name, &attribute.ty, value, attribute.span)
    }

    fn unique_rules(&mut self, entity: EntityId) -> Checked {
        let names = self.notes.entities[entity.0].uniques.iter().flat_map(|rule| &rule.attributes);
        all(names.map(|name| self.attribute_reference(entity, name)))
    }
}
