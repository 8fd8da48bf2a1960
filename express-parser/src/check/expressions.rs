//! The walk over expressions, and those that are neither operations nor calls.

use super::precedence::Comparison;
use super::{Checked, Checker, Faulty, all, mismatch};
use crate::ir::{EntityId, Expr, ExprKind, Type};
use crate::limits;

impl Checker<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Checked {
        self.operand(expr, None)
    }

    pub(super) fn operand(&mut self, expr: &Expr, around: Comparison) -> Checked {
        match &expr.kind {
            // Far more than can be shown.
            _ if self.problems.len() > 10 * limits::DIAGNOSTICS => Err(Faulty),
            ExprKind::Unresolved(_) => Err(Faulty),
            ExprKind::Variable(id) if self.doubtful_variables.contains(id) => Err(Faulty),
            ExprKind::Indeterminate
            | ExprKind::Integer(_)
            | ExprKind::Real(_)
            | ExprKind::Logical(_)
            | ExprKind::String(_)
            | ExprKind::Binary(_)
            | ExprKind::SelfValue
            | ExprKind::Variable(_)
            | ExprKind::Constant(_)
            | ExprKind::Population(_) => Ok(()),
            ExprKind::Item(enumeration, item) => {
                self.note_item(expr.span, *enumeration, item);
                Ok(())
            }
            ExprKind::Attribute { base, candidates } => {
                self.expr(base)?;
                if self.resolver_reported(expr.span) {
                    return Err(Faulty);
                }
                self.attribute(expr, base, candidates)
            }
            ExprKind::Group(base, entity) => self.group(expr, base, *entity),
            ExprKind::Index(base, index) => {
                self.index(base, &[index])?;
                self.report(self.out_of_range(base, index))
            }
            ExprKind::Slice(base, from, to) => {
                self.index(base, &[from, to])?;
                self.report(self.out_of_range(base, from))
            }
            ExprKind::Unary(operator, operand) => self.unary(expr, *operator, operand, around),
            ExprKind::Operation(operator, left, right) => {
                self.operation(expr, *operator, [left, right], around)
            }
            ExprKind::Interval { low, item, high, .. } => self.interval(low, item, high),
            ExprKind::Aggregate(elements) => all(elements.iter().map(|(value, count)| {
                self.expr(value).and(all(count.iter().map(|count| self.size(count, "a repetition", 0.0))))
            })),
            ExprKind::Query { variable, source, condition } => {
                let checked = self
                    .expr(source)
                    .and_then(|()| self.report(self.not_aggregate(source, "the source of `QUERY`")));
                self.doubtful_variables.extend(checked.is_err().then_some(*variable));
                // The type of a query does not depend on its condition.
                self.condition(condition, "QUERY").ok();
                checked
            }
            ExprKind::Call(function, arguments) => self.call(*function, arguments),
            ExprKind::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
            ExprKind::Construct(entity, arguments) => self.constructor(*entity, arguments),
        }
    }

    /// The argument of `EXISTS` or `NVL`, where an index may be out of range on purpose.
    pub(super) fn probed(&mut self, expr: &Expr) -> Checked {
        match &expr.kind {
            ExprKind::Index(base, index) => self.index(base, &[index]),
            _ => self.expr(expr),
        }
    }

    fn group(&mut self, whole: &Expr, base: &Expr, entity: EntityId) -> Checked {
        self.expr(base)?;
        let group = Type::from(entity);
        if self.domains.overlap(&base.ty, &group) {
            return Ok(());
        }
        let message =
            format!("{} is never {}, so this group is `?`", self.quote(&base.ty), self.quote(&group));
        self.report(mismatch(whole.span, message))
    }

    /// One index, or the two of a slice.
    fn index(&mut self, base: &Expr, indices: &[&Expr]) -> Checked {
        let checked =
            all(indices.iter().map(|index| self.expect(index, &Type::Integer, &|| "an index".to_owned())));
        self.expr(base)?;
        let is_slice = indices.len() > 1;
        if (!is_slice && self.domains.may_be_aggregate(&base.ty))
            || [Type::String(None), Type::Binary(None)].iter().any(|text| self.admits(text, base))
        {
            return checked;
        }
        let wanted = match is_slice {
            true => "a `STRING` or a `BINARY` can be sliced",
            false => "an aggregate, a `STRING` or a `BINARY` can be indexed",
        };
        self.report(mismatch(base.span, format!("only {wanted}, but this is {}", self.quote(&base.ty))))
    }

    fn interval(&mut self, low: &Expr, item: &Expr, high: &Expr) -> Checked {
        self.settle_items(low, item);
        self.settle_items(item, high);
        all([low, item, high].map(|part| self.expr(part)))?;
        let problem = match (self.unordered(low, item, low), self.unordered(high, item, high)) {
            (Some(_), Some(_)) => self.unordered(item, item, low),
            (at_low, at_high) => at_low.or(at_high),
        };
        self.report(problem)
    }
}
