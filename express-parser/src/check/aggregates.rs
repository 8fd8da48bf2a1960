//! Union, difference and intersection, and the kinds of aggregates (ISO 10303-11, 12.6).

use super::Checker;
use super::domains::Budget;
use crate::diagnostic::Problem;
use crate::ir::{AggregateKind, BinaryOp, Builtin, Expr, ExprKind, Schema, Type};
use crate::{Span, limits};

pub(super) fn kind_clash(span: Span, message: String) -> Problem {
    Problem::warning(span, "aggregate_kind", message)
}

/// A BAG may be a SET, but otherwise no aggregate is of two kinds.
pub(super) fn are_exclusive(kinds: (AggregateKind, AggregateKind)) -> bool {
    use AggregateKind::*;
    kinds.0 != kinds.1 && !matches!(kinds, (Any, _) | (_, Any) | (Set, Bag) | (Bag, Set))
}

/// A type, its element type, and so on. The end is cut off a recursive type.
pub(super) fn layers<'t>(schema: &'t Schema, ty: &'t Type) -> impl Iterator<Item = &'t Type> {
    std::iter::successors(Some(ty), |ty| schema.element_type(ty)).take(limits::TYPE_DEPTH + 1)
}

/// Whether the standard gives its elements no type, so that a union with it may take in anything.
fn is_untyped(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Aggregate(_) | ExprKind::Builtin(Builtin::UsedIn, _) => true,
        ExprKind::Query { source, .. } => is_untyped(source),
        ExprKind::Operation(_, left, right) => is_untyped(left) && is_untyped(right),
        _ => false,
    }
}

impl Checker<'_> {
    /// Whether `+`, `-` or `*` may have a meaning with an aggregate on either side.
    pub(super) fn may_join(&self, operator: BinaryOp, left: &Expr, right: &Expr) -> bool {
        let (domains, budget) = (self.domains, Budget::new());
        let is_union = operator == BinaryOp::Add;
        let agree = |a: &Type, b: &Type| {
            budget.is_spent() || if is_union { domains.are_akin(a, b) } else { domains.overlap(a, b) }
        };
        let holds = |whole: &Expr, part: &Expr| domains.elements(&whole.ty).any(|it| agree(it, &part.ty));
        let are_peers = domains.elements(&left.ty).any(|a| domains.elements(&right.ty).any(|b| agree(a, b)));
        let takes_in = |whole: &Expr, part: &Expr| {
            let is_open = domains.may_be_aggregate(&whole.ty) && is_untyped(whole);
            let is_free =
                || is_untyped(part) || self.kind(&part.ty).is_none() || self.may_hold_entities(whole, part);
            holds(whole, part) || (is_open && is_free())
        };
        match operator {
            _ if are_peers => true,
            BinaryOp::Add => takes_in(left, right) || takes_in(right, left),
            BinaryOp::Subtract => holds(left, right),
            _ => false,
        }
    }

    fn may_hold_entities(&self, a: &Expr, b: &Expr) -> bool {
        [a, b]
            .iter()
            .all(|it| layers(self.schema, &it.ty).any(|ty| self.domains.overlap(ty, &Type::GenericEntity)))
    }

    pub(super) fn kind(&self, ty: &Type) -> Option<AggregateKind> {
        if let Type::Aggregate(aggregate) = self.schema.underlying(ty) { Some(aggregate.kind) } else { None }
    }

    pub(super) fn kinds_differ(&self, a: &Type, b: &Type) -> bool {
        layers(self.schema, a)
            .zip(layers(self.schema, b))
            .filter_map(|(a, b)| self.kind(a).zip(self.kind(b)))
            .any(are_exclusive)
    }

    /// The operand whose kind an operator of aggregates does not take.
    pub(super) fn wrong_kind(&self, operator: BinaryOp, left: &Expr, right: &Expr) -> Option<Problem> {
        use AggregateKind::*;
        let may_be_element_of = |other: &Expr| {
            matches!(operator, BinaryOp::Add | BinaryOp::Subtract)
                && self.domains.elements(&other.ty).any(|it| self.domains.may_be_aggregate(it))
        };
        let of_left = self.kind(&left.ty).filter(|_| operator != BinaryOp::Add || !may_be_element_of(right));
        let of_right = self.kind(&right.ty).filter(|_| !may_be_element_of(left));
        let (operand, wanted) = match (operator, of_left, of_right) {
            (BinaryOp::Add, Some(Array), _) => (left, "takes no `ARRAY`"),
            (BinaryOp::Add, _, Some(Array)) => (right, "takes no `ARRAY`"),
            (BinaryOp::Add, Some(List), Some(Set | Bag)) => (right, "takes a `LIST` after a `LIST`"),
            (BinaryOp::Add, ..) => return None,
            (_, Some(List | Array), _) => (left, "takes a `SET` or a `BAG`"),
            (_, _, Some(List | Array)) => (right, "takes a `SET` or a `BAG`"),
            _ => return None,
        };
        let (symbol, found) = (operator.symbol_and_precedence().0, self.quote(&operand.ty));
        Some(kind_clash(operand.span, format!("`{symbol}` {wanted}, but this is {found}")))
    }
}
