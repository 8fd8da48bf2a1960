//! The strings that name types and roles, which become numbers wherever they are known.

use express_parser::ir::{self, BinaryOp, Builtin, Named, TypeName};

use super::frame::Frame;
use crate::{Expr, Op, Repr};

/// A string made of more parts than this is left to run time.
const FOLDED_PARTS: usize = 64;

impl<'a> Frame<'a> {
    /// A string that is put together from literals and constants alone.
    fn known_text(&self, expr: &ir::Expr) -> Option<String> {
        let (mut text, mut pending) = (String::new(), vec![expr]);
        for _ in 0..FOLDED_PARTS {
            match pending.pop().map(|part| &part.kind) {
                None => return Some(text),
                Some(ir::ExprKind::String(part)) => text += part,
                Some(ir::ExprKind::Constant(id)) => pending.push(&self.schema[*id].value),
                Some(ir::ExprKind::Operation(BinaryOp::Add, left, right)) => {
                    pending.extend([&**right, &**left])
                }
                Some(_) => break,
            }
        }
        None
    }

    /// `name IN TYPEOF(subject)`.
    pub(super) fn type_test(&mut self, name: &'a ir::Expr, names: &'a ir::Expr) -> Option<Expr> {
        let subject = type_of(names)?;
        Some(match self.known_text(name).map(|text| self.schema.type_name(&text)) {
            // The string names nothing, which `check` reports. No value has such a type.
            Some(None) => Expr::truth(false),
            Some(Some(TypeName::Named(Named::Entity(id)))) if self.is_known_to_be(subject, id) => {
                Expr::truth(true)
            }
            Some(Some(TypeName::Named(named))) => {
                Repr::Truth.apply(Op::Is(self.lowering.numbering.ty(named)), [self.subject(subject)])
            }
            Some(Some(TypeName::Simple(_))) | None => {
                Repr::Truth.apply(Op::IsNamed, [self.subject(subject), self.emit(name, Repr::Text)])
            }
        })
    }

    /// `[names] * TYPEOF(subject)`, as the subject and the distinct types that are named.
    pub(super) fn listed_types(&self, expr: &'a ir::Expr) -> Option<(&'a ir::Expr, Vec<Named>)> {
        let ir::ExprKind::Operation(BinaryOp::Multiply, left, right) = &expr.kind else { return None };
        let (subject, list) = type_of(right).zip(Some(left)).or(type_of(left).zip(Some(right)))?;
        let ir::ExprKind::Aggregate(elements) = &list.kind else { return None };
        let mut types = Vec::new();
        for element in elements {
            let (name, None) = element else { return None };
            match self.schema.type_name(&self.known_text(name)?) {
                Some(TypeName::Simple(_)) => return None,
                Some(TypeName::Named(named)) if !types.contains(&named) => types.push(named),
                _ => {}
            }
        }
        Some((subject, types))
    }

    pub(super) fn used_in(&mut self, target: &'a ir::Expr, role: &'a ir::Expr) -> Expr {
        let (target, numbering) = (self.subject(target), self.lowering.numbering);
        let role = match self.known_text(role) {
            Some(text) if text.is_empty() => None,
            Some(text) if let Some((entity, attribute)) = self.schema.role(&text) => {
                self.lowering.roles.borrow_mut().insert(numbering.attr(attribute));
                Some((numbering.entity(entity), numbering.attr(attribute)))
            }
            _ => return Repr::Aggregate.apply(Op::UsedInNamed, [target, self.emit(role, Repr::Text)]),
        };
        Repr::Aggregate.apply(Op::UsedIn(role), [target])
    }
}

/// The argument, if this is a call of `TYPEOF`.
fn type_of(expr: &ir::Expr) -> Option<&ir::Expr> {
    if let ir::ExprKind::Builtin(Builtin::TypeOf, arguments) = &expr.kind { arguments.first() } else { None }
}
