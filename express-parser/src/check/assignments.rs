//! Whether a value can stand where a type is wanted (ISO 10303-11, 13.3.2).

use super::aggregates::kind_clash;
use super::{Checked, Checker, mismatch};
use crate::diagnostic::Problem;
use crate::ir::{BinaryOp, Expr, ExprKind, Type};

/// What a value is for, as in "the condition". It is worded only if there is something to report.
pub(super) type Purpose<'p> = &'p dyn Fn() -> String;

impl Checker<'_> {
    /// Checks an expression, and then that it fits.
    pub(super) fn expect(&mut self, value: &Expr, wanted: &Type, purpose: Purpose) -> Checked {
        self.expr(value)?;
        self.report(self.misfit(value, wanted, purpose))
    }

    pub(super) fn condition(&mut self, condition: &Expr, keyword: &str) -> Checked {
        self.expect(condition, &Type::Logical, &|| format!("the condition of `{keyword}`"))
    }

    /// Points at the smallest part of the value that can never fit.
    pub(super) fn misfit(&self, value: &Expr, wanted: &Type, purpose: Purpose) -> Option<Problem> {
        let (element, of_element) =
            (self.schema.element_type(wanted), || format!("an element of {}", purpose()));
        match (&value.kind, element) {
            (ExprKind::Aggregate(elements), Some(element)) => {
                return elements.iter().find_map(|(value, _)| self.misfit(value, element, &of_element));
            }
            (ExprKind::Operation(BinaryOp::Add, left, right), Some(element))
                if self.schema.element_type(&value.ty).is_some() =>
            {
                let stray =
                    [left, right].into_iter().find_map(|part| self.stray_in_union(part, wanted, element));
                if let Some(stray) = stray {
                    let is_peer = self.domains.may_be_aggregate(&stray.ty);
                    return if is_peer {
                        self.misfit(stray, wanted, purpose)
                    } else {
                        self.misfit(stray, element, &of_element)
                    };
                }
            }
            _ => {}
        }
        let message = |found| format!("{} must be {}, but this is {found}", purpose(), self.quote(wanted));
        if !self.admits(wanted, value) {
            let problem = mismatch(value.span, message(self.quote(&value.ty)));
            return Some(problem.with_help(self.item_hint(wanted, value)));
        }
        match (self.schema.underlying(wanted), &value.kind) {
            (Type::Boolean, ExprKind::Logical(None)) => {
                Some(mismatch(value.span, message("the `LOGICAL` value UNKNOWN".to_owned())))
            }
            (Type::Integer, _) => {
                let fraction = self.number(value).filter(|number| number.fract().abs() > 1e-9)?;
                Some(mismatch(value.span, message(format!("the `REAL` value {fraction}"))))
            }
            _ if self.kinds_differ(wanted, &value.ty) => {
                Some(kind_clash(value.span, message(self.quote(&value.ty))))
            }
            _ => None,
        }
    }

    /// The type of a union is too wide to show that one of its parts does not belong.
    fn stray_in_union<'e>(&self, part: &'e Expr, wanted: &Type, element: &Type) -> Option<&'e Expr> {
        let is_flat = !self.domains.may_be_aggregate(element);
        match &part.kind {
            ExprKind::Operation(BinaryOp::Add, left, right) if is_flat && self.kind(&part.ty).is_some() => {
                [left, right].into_iter().find_map(|part| self.stray_in_union(part, wanted, element))
            }
            ExprKind::Aggregate(elements) if is_flat => {
                elements.iter().any(|(value, _)| !self.admits(element, value)).then_some(part)
            }
            _ => (!self.domains.overlap(&part.ty, wanted) && !self.admits(element, part)).then_some(part),
        }
    }

    /// Whether the expression may equal some value of the type.
    pub(super) fn admits(&self, ty: &Type, value: &Expr) -> bool {
        match &value.kind {
            ExprKind::Item(_, item) => self.domains.has_item(ty, item),
            _ => self.domains.overlap(ty, &value.ty),
        }
    }

    pub(super) fn item_hint(&self, ty: &Type, value: &Expr) -> Option<String> {
        match &value.kind {
            ExprKind::String(text) if self.domains.has_item(ty, text) => {
                Some("an enumeration item is written without quotes".to_owned())
            }
            ExprKind::Item(_, item) if self.schema.constructed(ty).is_some() => {
                Some(format!("{} has no item `{item}`", self.quote(ty)))
            }
            _ => None,
        }
    }
}
