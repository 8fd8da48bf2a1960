//! Finds the declaration whose bounds `LOBOUND` and `HIBOUND` give.

use express_parser::ir::{self, AggregateKind, Builtin, Type};

use crate::code::frame::Frame;
use crate::code::literal_integer;
use crate::{Expr, ExprKind, Op, Repr};

impl<'a> Frame<'a> {
    /// A function's result. It takes along the bounds that only the function can compute.
    pub(in crate::code) fn with_result_bounds(&mut self, value: Expr, ty: &'a Type) -> Expr {
        match self.computed_bounds(ty) {
            Some((low, high)) if value.repr == Repr::Aggregate => {
                Repr::Aggregate.apply(Op::WithBounds, [value, self.bound(low), self.bound(high)])
            }
            _ => value,
        }
    }

    fn computed_bounds(&self, ty: &'a Type) -> Option<&'a (ir::Expr, ir::Expr)> {
        let Type::Aggregate(aggregate) = ty else { return None };
        let is_literal = |bound: &ir::Expr| {
            matches!(bound.kind, ir::ExprKind::Indeterminate) || literal_integer(self.schema, bound).is_some()
        };
        let bounds = aggregate.bounds.as_ref().filter(|_| aggregate.kind != AggregateKind::Array);
        bounds.filter(|(low, high)| !is_literal(low) || !is_literal(high))
    }

    /// An aggregate that knows the bounds which its declaration gives it.
    pub(in crate::code) fn with_bounds(&mut self, aggregate: &'a ir::Expr) -> Expr {
        if let ir::ExprKind::Builtin(Builtin::Nvl, choices) = &aggregate.kind {
            let choices = [self.with_bounds(&choices[0]), self.with_bounds(&choices[1])];
            return Repr::Aggregate.of_kind(ExprKind::OrElse(Box::new(choices)));
        }
        if let ir::ExprKind::Query { source, .. } = &aggregate.kind {
            let high = Repr::Integer.apply(Op::HiBound, [self.with_bounds(source)]);
            return Repr::Aggregate
                .apply(Op::WithBounds, [self.emit(aggregate, Repr::Aggregate), Expr::integer(0), high]);
        }
        if let Some((op, operands)) = self.level_of_attribute(aggregate) {
            return Repr::Aggregate.apply(op, operands);
        }
        let value = self.emit(aggregate, Repr::Aggregate);
        match self.bounds_of_sibling(aggregate).or_else(|| self.declared_bounds(aggregate)) {
            Some([low, high]) => Repr::Aggregate.apply(Op::WithBounds, [value, low, high]),
            None => value,
        }
    }

    /// How to read it with its bounds, if it is an attribute or an element of one.
    fn level_of_attribute(&mut self, expr: &'a ir::Expr) -> Option<(Op, Vec<Expr>)> {
        let (candidates, operands) = match &expr.kind {
            ir::ExprKind::Attribute { base, candidates } => {
                (&candidates[..], vec![self.emit(base, Repr::Entity)])
            }
            ir::ExprKind::Variable(id) => self.attribute_and_indices(self.place_of(*id))?,
            ir::ExprKind::Index(base, index) => {
                let (op, mut operands) = self.level_of_attribute(base)?;
                operands.push(self.emit(index, Repr::Integer));
                return Some((op, operands));
            }
            _ => return None,
        };
        Some((Op::GetWithBounds(self.lowering.attrs(candidates)), operands))
    }

    /// The variable of a query on an attribute has the bounds of the first element.
    fn bounds_of_sibling(&mut self, element: &ir::Expr) -> Option<[Expr; 2]> {
        let ir::ExprKind::Variable(id) = element.kind else { return None };
        let source = *self.query_sources.get(&id)?;
        // The source is evaluated again, which only a plain path can be.
        let mut calls = false;
        source.walk(&mut |it| calls |= matches!(it.kind, ir::ExprKind::Call(..) | ir::ExprKind::Builtin(..)));
        let (op, mut operands) = (!calls).then(|| self.level_of_attribute(source))??;
        operands.push(Repr::Integer.apply(Op::LoIndex, [self.emit(source, Repr::Aggregate)]));
        let first = Repr::Aggregate.apply(op, operands);
        Some([Op::LoBound, Op::HiBound].map(|op| Repr::Integer.apply(op, [first.clone()])))
    }

    /// `None` if the value knows them.
    fn declared_bounds(&mut self, aggregate: &'a ir::Expr) -> Option<[Expr; 2]> {
        let (ty, is_parameter) = self.declaration_of(aggregate)?;
        let Type::Aggregate(declared) = self.schema.underlying(ty) else { return None };
        match &declared.bounds {
            _ if matches!(declared.kind, AggregateKind::Array | AggregateKind::Any) => None,
            Some((low, high)) => Some([self.bound(low), self.bound(high)]),
            None => (!is_parameter).then(|| [Expr::integer(0), Repr::Integer.unset()]),
        }
    }

    /// The type that a declaration gives it, and whether that is a parameter's, which may borrow bounds.
    fn declaration_of(&self, expr: &'a ir::Expr) -> Option<(&'a Type, bool)> {
        let element_of = |whole| {
            let (ty, is_parameter) = self.declaration_of(whole)?;
            Some((self.schema.element_type(ty)?, is_parameter))
        };
        match &expr.kind {
            ir::ExprKind::Index(base, _) => element_of(base),
            ir::ExprKind::Variable(id) if let Some(source) = self.query_sources.get(id) => element_of(source),
            ir::ExprKind::Variable(id) => {
                let (place, usage) = (self.place_of(*id), &self.lowering.usage);
                usage
                    .is_declared(place.root)
                    .then_some((place.declared_type(self.schema)?, usage.is_parameter(place.root)))
            }
            ir::ExprKind::Constant(id) => Some((&self.schema[*id].ty, false)),
            // Bounds that name the callee's variables mean nothing here.
            ir::ExprKind::Call(id, _) => {
                let is_known =
                    |ty: &&'a Type| self.computed_bounds(ty).is_none() && self.varying_bounds(ty).is_empty();
                Some((self.schema[*id].returns.as_ref().filter(is_known)?, false))
            }
            _ => None,
        }
    }
}
