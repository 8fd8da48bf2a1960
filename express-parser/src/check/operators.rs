//! The operands of unary and binary operators (ISO 10303-11, clause 12).

use super::aggregates::kind_clash;
use super::domains::Sort;
use super::precedence::{self, Comparison};
use super::{Checked, Checker, mismatch};
use crate::diagnostic::Problem;
use crate::ir::{BinaryOp, Expr, ExprKind, Type, UnaryOp};

fn symbol(operator: BinaryOp) -> &'static str {
    operator.symbol_and_precedence().0
}

impl Checker<'_> {
    pub(super) fn unary(
        &mut self,
        whole: &Expr,
        operator: UnaryOp,
        operand: &Expr,
        around: Comparison,
    ) -> Checked {
        self.expr(operand)?;
        if operator != UnaryOp::Not {
            return self.report(self.misfit(operand, &Type::Number, &|| "the operand of a sign".to_owned()));
        }
        let problem = self.misfit(operand, &Type::Logical, &|| "the operand of `NOT`".to_owned());
        self.report(problem.map(|problem| problem.with_help(precedence::hint(whole, around))))
    }

    pub(super) fn operation(
        &mut self,
        whole: &Expr,
        operator: BinaryOp,
        [left, right]: [&Expr; 2],
        around: Comparison,
    ) -> Checked {
        let inner = precedence::around_operands(whole, operator, around);
        self.settle_items(left, right);
        self.operand(left, inner).and(self.operand(right, inner))?;
        let Some(problem) = self.wrong_operands(whole, operator, left, right) else { return Ok(()) };
        let hint = match inner == Some(operator) {
            true => precedence::hint(left, inner).or_else(|| precedence::hint(right, inner)),
            false => precedence::hint(whole, around),
        };
        self.report(Problem { help: hint.or(problem.help), ..problem })
    }

    fn wrong_operands(&self, whole: &Expr, operator: BinaryOp, left: &Expr, right: &Expr) -> Option<Problem> {
        use BinaryOp::*;
        let both = |wanted: &Type| {
            let purpose = || format!("an operand of `{}`", symbol(operator));
            [left, right].into_iter().find_map(|operand| self.misfit(operand, wanted, &purpose))
        };
        let undefined = |verb: &str| {
            let (a, b) = (self.quote(&left.ty), self.quote(&right.ty));
            mismatch(whole.span, format!("`{}` cannot {verb} {a} and {b}", symbol(operator)))
        };
        match operator {
            And | Or | Xor => both(&Type::Logical),
            Divide | Div | Mod | Power => both(&Type::Number),
            Like => both(&Type::String(None)),
            Combine => both(&Type::GenericEntity).or_else(|| {
                (!self.domains.overlap(&left.ty, &right.ty)).then(|| undefined("make one instance of"))
            }),
            Add | Subtract | Multiply => {
                let scalars = [Type::Number, Type::String(None), Type::Binary(None)];
                let mut scalars = scalars.iter().take(if operator == Add { scalars.len() } else { 1 });
                match scalars.any(|it| self.admits(it, left) && self.admits(it, right)) {
                    true => None,
                    false if self.may_join(operator, left, right) => self.wrong_kind(operator, left, right),
                    false => Some(undefined("be applied to")),
                }
            }
            Equal | NotEqual | Same | NotSame => self.incomparable(whole, left, right).or_else(|| {
                self.kinds_differ(&left.ty, &right.ty)
                    .then(|| kind_clash(whole.span, self.not_comparable(&left.ty, &right.ty)))
            }),
            Less | Greater => self.unordered(whole, left, right),
            LessOrEqual | GreaterOrEqual
                if [left, right].iter().all(|it| self.domains.may_be_aggregate(&it.ty)) =>
            {
                self.incomparable(whole, left, right).or_else(|| self.wrong_kind(operator, left, right))
            }
            LessOrEqual | GreaterOrEqual => self.unordered(whole, left, right),
            In => self.never_member(left, right, "the right operand of `IN`"),
        }
    }

    /// Reports at `blamed` that two values can never be equal.
    pub(super) fn incomparable(&self, blamed: &Expr, a: &Expr, b: &Expr) -> Option<Problem> {
        for (whole, other) in [(a, b), (b, a)] {
            if let ExprKind::Aggregate(elements) = &whole.kind
                && let Some(wanted) = self.schema.element_type(&other.ty)
                && let Some((stray, _)) =
                    elements.iter().find(|(it, _)| !self.domains.overlap(wanted, &it.ty))
            {
                return Some(self.never_equal(stray, wanted, stray));
            }
        }
        match (self.admits(&a.ty, b), self.admits(&b.ty, a)) {
            (false, _) => Some(self.never_equal(blamed, &a.ty, b)),
            (_, false) => Some(self.never_equal(blamed, &b.ty, a)),
            _ => None,
        }
    }

    fn never_equal(&self, blamed: &Expr, ty: &Type, value: &Expr) -> Problem {
        mismatch(blamed.span, self.not_comparable(ty, &value.ty)).with_help(self.item_hint(ty, value))
    }

    fn not_comparable(&self, a: &Type, b: &Type) -> String {
        format!("{} cannot be compared with {}", self.quote(a), self.quote(b))
    }

    pub(super) fn unordered(&self, blamed: &Expr, a: &Expr, b: &Expr) -> Option<Problem> {
        let has_order = |it: &Expr| {
            let mut sorts = self.domains.sorts(&it.ty);
            sorts.any(|sort| !matches!(sort, Sort::Entity(_) | Sort::AnyEntity | Sort::Aggregate(_)))
        };
        self.incomparable(blamed, a, b).or_else(|| {
            let message =
                || format!("there is no order between {} and {}", self.quote(&a.ty), self.quote(&b.ty));
            (!has_order(a) || !has_order(b)).then(|| mismatch(blamed.span, message()))
        })
    }

    /// For `IN` and `VALUE_IN`.
    pub(super) fn never_member(&self, value: &Expr, whole: &Expr, purpose: &str) -> Option<Problem> {
        if let ExprKind::Aggregate(elements) = &whole.kind {
            let (stray, _) = elements.iter().find(|(element, _)| !self.admits(&value.ty, element))?;
            return Some(self.never_equal(stray, &value.ty, stray));
        }
        self.not_aggregate(whole, purpose).or_else(|| {
            let message =
                || format!("{} is never an element of {}", self.quote(&value.ty), self.quote(&whole.ty));
            let may_be = self.domains.elements(&whole.ty).any(|element| self.admits(element, value));
            (!may_be).then(|| mismatch(value.span, message()))
        })
    }

    pub(super) fn not_aggregate(&self, value: &Expr, purpose: &str) -> Option<Problem> {
        let message = || format!("{purpose} must be an aggregate, but this is {}", self.quote(&value.ty));
        (!self.domains.may_be_aggregate(&value.ty)).then(|| mismatch(value.span, message()))
    }
}
