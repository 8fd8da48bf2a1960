//! Hints for operators that bind tighter than their author thought.

use crate::ir::{BinaryOp, Expr, ExprKind, UnaryOp};

/// The comparison that an expression is an operand of, with no parentheses in between.
pub(super) type Comparison = Option<BinaryOp>;

/// The comparison that the operands of an operation are part of.
pub(super) fn around_operands(whole: &Expr, operator: BinaryOp, around: Comparison) -> Comparison {
    let is_comparison = operator.symbol_and_precedence().1 == BinaryOp::Equal.symbol_and_precedence().1;
    if is_comparison { Some(operator) } else { around.filter(|_| is_bare(whole)) }
}

/// For a logical operation that has taken its operand from the comparison around it.
pub(super) fn hint(logical: &Expr, around: Comparison) -> Option<String> {
    let comparison = around.filter(|_| is_bare(logical))?.symbol_and_precedence().0;
    match logical.kind {
        ExprKind::Unary(UnaryOp::Not, _) => {
            Some(format!("`NOT` binds tighter than `{comparison}`: write `NOT (a {comparison} b)`"))
        }
        ExprKind::Operation(operator @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Xor), ..) => {
            let own = operator.symbol_and_precedence().0;
            Some(format!("`{own}` binds tighter than `{comparison}`: put the comparison in parentheses"))
        }
        _ => None,
    }
}

/// Whether an operation has no parentheses around it, which its span would take in.
fn is_bare(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Unary(_, last) | ExprKind::Operation(_, _, last) => expr.span.end == last.span.end,
        _ => false,
    }
}
