//! The values that can be read off an expression without a model.

use super::Checker;
use crate::ir::{BinaryOp, Expr, ExprKind, Type, UnaryOp};

/// How many operators and constants deep a number is followed.
const DEPTH: usize = 6;

impl Checker<'_> {
    pub(super) fn number(&self, expr: &Expr) -> Option<f64> {
        self.number_within(expr, DEPTH)
    }

    fn number_within(&self, expr: &Expr, depth: usize) -> Option<f64> {
        let inner = |expr| self.number_within(expr, depth.checked_sub(1)?);
        match &expr.kind {
            ExprKind::Integer(value) => Some(*value as f64),
            ExprKind::Real(value) => Some(*value),
            ExprKind::Constant(id) => {
                // A fraction in an INTEGER constant is reported where it is declared.
                let is_integer = matches!(self.schema.underlying(&expr.ty), Type::Integer);
                inner(&self.schema[*id].value).filter(|value| !is_integer || value.fract() == 0.0)
            }
            ExprKind::Unary(UnaryOp::Plus, operand) => inner(operand),
            ExprKind::Unary(UnaryOp::Minus, operand) => Some(-inner(operand)?),
            ExprKind::Operation(BinaryOp::Add, a, b) => Some(inner(a)? + inner(b)?),
            ExprKind::Operation(BinaryOp::Subtract, a, b) => Some(inner(a)? - inner(b)?),
            ExprKind::Operation(BinaryOp::Multiply, a, b) => Some(inner(a)? * inner(b)?),
            _ => None,
        }
    }

    /// The same text for literals of the same value.
    pub(super) fn literal_key(&self, expr: &Expr) -> Option<String> {
        match &expr.kind {
            ExprKind::Item(id, item) => Some(format!("{}.{item}", id.0)),
            ExprKind::String(text) => Some(format!("'{text}")),
            ExprKind::Binary(digits) => Some(format!("%{digits}")),
            ExprKind::Logical(value) => Some(format!("{value:?}")),
            _ => self.number(expr).map(|value| value.to_string()),
        }
    }
}
