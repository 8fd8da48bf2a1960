//! The bounds of aggregate types in algorithms. One that names a variable is evaluated once, on entry.

use express_parser::ir::{self, AggregateKind, Type, VariableId};

use super::frame::Frame;
use crate::{Expr, Op, Repr, Stmt, Var};

/// A type may be an aggregate of itself; deeper levels keep the shape they have.
pub(super) const SHAPED_LEVELS: usize = 8;

impl<'a> Frame<'a> {
    /// Each with a word for the name of its variable.
    fn varying_bounds(&self, mut ty: &'a Type) -> Vec<(&'a ir::Expr, &'static str)> {
        let mut bounds = Vec::new();
        while let Type::Aggregate(aggregate) = ty {
            bounds.extend(aggregate.bounds.iter().flat_map(|(low, high)| [(low, "low"), (high, "high")]));
            ty = &aggregate.element;
        }
        bounds.retain(|(bound, _)| self.lowering.usage.reads_variables(bound));
        bounds
    }

    fn add_bound(&mut self, owner: &str, (bound, word): (&ir::Expr, &str)) -> Var {
        let var = self.add_variable(&format!("{owner}_{word}"), Repr::Integer);
        self.kept_bounds.insert(bound, var);
        self.unused_bounds.insert(var);
        var
    }

    pub(super) fn keep_bounds(&mut self, owner: &str, ty: &'a Type) {
        for (bound, word) in self.varying_bounds(ty) {
            let value = self.emit(bound, Repr::Integer);
            match self.kept_bounds.get(&std::ptr::from_ref(bound)) {
                Some(&reserved) => self.set(reserved, value),
                None => {
                    let var = self.add_bound(owner, (bound, word));
                    self.block.push(Stmt::Declare(var, value));
                }
            }
        }
    }

    /// For a variable that may be read before its turn.
    pub(super) fn reserve_bounds(&mut self, id: VariableId) {
        for bound in self.varying_bounds(&self.schema[id].ty) {
            let var = self.add_bound(&self.schema[id].name, bound);
            self.block.push(Stmt::Declare(var, Repr::Integer.unset()));
        }
    }

    /// The parameters that follow a variable of an enclosing algorithm.
    pub(super) fn receive_bounds(&mut self, id: VariableId) {
        for bound in self.varying_bounds(&self.schema[id].ty) {
            self.add_bound(&self.schema[id].name, bound);
        }
    }

    /// The arguments for those parameters.
    pub(super) fn pass_bounds(&mut self, id: VariableId) -> Vec<Expr> {
        self.varying_bounds(&self.schema[id].ty).into_iter().map(|(bound, _)| self.bound(bound)).collect()
    }

    pub(super) fn bound(&mut self, bound: &'a ir::Expr) -> Expr {
        match self.kept_bounds.get(&std::ptr::from_ref(bound)) {
            Some(&var) => {
                self.unused_bounds.remove(&var);
                self.local(var)
            }
            None => self.emit(bound, Repr::Integer),
        }
    }

    pub(super) fn blank_array(&mut self, ty: &'a Type, level: usize) -> Option<Expr> {
        let Type::Aggregate(aggregate) = self.schema.underlying(ty) else { return None };
        let is_array = aggregate.kind == AggregateKind::Array && level < SHAPED_LEVELS;
        let (low, high) = aggregate.bounds.as_ref().filter(|_| is_array)?;
        let (low, high) = (self.bound(low), self.bound(high));
        let element = self.blank_array(&aggregate.element, level + 1).unwrap_or(Repr::Dynamic.unset());
        Some(Repr::Aggregate.apply(Op::BlankArray, [low, high, element.to(Repr::Dynamic)]))
    }

    /// An aggregate that knows the bounds which its declaration gives it.
    pub(super) fn with_bounds(&mut self, aggregate: &'a ir::Expr) -> Expr {
        let (mut root, mut indices) = (aggregate, Vec::new());
        while let ir::ExprKind::Index(base, index) = &root.kind {
            indices.insert(0, &**index);
            root = base;
        }
        let declared = match &root.kind {
            ir::ExprKind::Attribute { base, candidates } => {
                let mut operands = vec![self.emit(base, Repr::Entity)];
                operands.extend(indices.into_iter().map(|index| self.emit(index, Repr::Integer)));
                return Repr::Aggregate.apply(Op::GetWithBounds(self.lowering.attrs(candidates)), operands);
            }
            ir::ExprKind::Variable(id) => self.place_of(*id).declared_type(self.schema),
            ir::ExprKind::Constant(id) => Some(&self.schema[*id].ty),
            // Bounds that name the callee's variables mean nothing here.
            ir::ExprKind::Call(id, _) => {
                self.schema[*id].returns.as_ref().filter(|ty| self.varying_bounds(ty).is_empty())
            }
            _ => None,
        };
        let level = indices.iter().try_fold(declared, |ty, _| Some(self.schema.element_type(ty?))).flatten();
        let value = self.emit(aggregate, Repr::Aggregate);
        match level.map(|ty| self.schema.underlying(ty)) {
            Some(Type::Aggregate(it))
                if let Some((low, high)) = it.bounds.as_ref().filter(|_| it.kind != AggregateKind::Array) =>
            {
                Repr::Aggregate.apply(Op::WithBounds, [value, self.bound(low), self.bound(high)])
            }
            _ => value,
        }
    }
}
