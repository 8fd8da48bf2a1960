//! Bounds, widths and other counts (ISO 10303-11, 8.1 and 8.2), and indices that lie outside them.

use super::{Checked, Checker, all};
use crate::Span;
use crate::diagnostic::Problem;
use crate::ir::{AggregateKind, AggregateType, Expr, ExprKind, Type};

fn invalid(span: Span, message: String) -> Problem {
    Problem::warning(span, "invalid_bound", message)
}

fn is_open(bound: &Expr) -> bool {
    matches!(bound.kind, ExprKind::Indeterminate)
}

impl Checker<'_> {
    /// `declaration` is where the resolver would have reported bounds that are impossible.
    pub(super) fn declared_type(&mut self, ty: &Type, declaration: Span) -> Checked {
        match ty {
            Type::String(Some(width)) | Type::Binary(Some(width)) => self.size(&width.width, "a width", 1.0),
            Type::Aggregate(aggregate) => {
                self.bounds(aggregate, declaration).and(self.declared_type(&aggregate.element, declaration))
            }
            _ => Ok(()),
        }
    }

    fn bounds(&mut self, aggregate: &AggregateType, declaration: Span) -> Checked {
        let Some((low, high)) = &aggregate.bounds else { return Ok(()) };
        let least = if aggregate.kind == AggregateKind::Array { f64::NEG_INFINITY } else { 0.0 };
        all([low, high].map(|bound| self.size(bound, "a bound", least)))?;
        if self.resolver_reported(declaration) {
            return Ok(());
        }
        match self.number(low).zip(self.number(high)) {
            _ if is_open(low) => self.report(invalid(low.span, "a lower bound cannot be `?`".to_owned())),
            _ if is_open(high) && aggregate.kind == AggregateKind::Array => {
                self.report(invalid(high.span, "the upper bound of an `ARRAY` cannot be `?`".to_owned()))
            }
            Some((from, to)) if from > to => {
                let message = format!("the lower bound {from} is above the upper bound {to}");
                self.report(invalid(low.span.to(high.span), message))
            }
            _ => Ok(()),
        }
    }

    /// Checks an expression, and then that it is a whole number of at least `least`.
    pub(super) fn size(&mut self, size: &Expr, purpose: &str, least: f64) -> Checked {
        self.expr(size)?;
        self.report(self.wrong_size(size, purpose, least))
    }

    pub(super) fn wrong_size(&self, size: &Expr, purpose: &str, least: f64) -> Option<Problem> {
        self.misfit(size, &Type::Integer, &|| purpose.to_owned()).or_else(|| {
            let value = self.number(size).filter(|&value| value < least)?;
            Some(invalid(size.span, format!("{purpose} must be at least {least}, but this is {value}")))
        })
    }

    pub(super) fn out_of_range(&self, base: &Expr, index: &Expr) -> Option<Problem> {
        let value = self.number(index)?;
        let declared = match &base.kind {
            ExprKind::Variable(id) => &self.schema[*id].ty,
            ExprKind::Constant(id) => &self.schema[*id].ty,
            ExprKind::Attribute { candidates, .. } if let [only] = candidates[..] => &self.schema[only].ty,
            _ => &base.ty,
        };
        let (first, last) = match self.schema.underlying(declared) {
            Type::Aggregate(aggregate) if aggregate.kind != AggregateKind::Any => {
                let (low, high) = self.known_bounds(aggregate);
                // Bounds that are themselves wrong have been reported.
                let high = high.filter(|&high| high >= low.unwrap_or(0.0));
                (if aggregate.kind == AggregateKind::Array { low } else { Some(1.0) }, high)
            }
            Type::String(_) | Type::Binary(_) => (Some(1.0), None),
            _ => return None,
        };
        let is_outside = first.is_some_and(|first| value < first) || last.is_some_and(|last| value > last);
        is_outside.then(|| invalid(index.span, format!("{} has no index {value}", self.quote(declared))))
    }

    /// Those that are written and constant. An open upper bound is infinite.
    pub(super) fn known_bounds(&self, aggregate: &AggregateType) -> (Option<f64>, Option<f64>) {
        let Some((low, high)) = &aggregate.bounds else { return (None, None) };

        (self.number(low), if is_open(high) { Some(f64::INFINITY) } else { self.number(high) })
    }
}
