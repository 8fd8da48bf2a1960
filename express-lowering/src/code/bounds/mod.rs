//! The bounds of aggregate types in algorithms. One that names a variable is evaluated once, on entry.

mod declared;

use express_parser::ir::{self, AggregateKind, Type, VariableId};
use express_parser::limits::TYPE_DEPTH;

use super::frame::Frame;
use crate::{Expr, Op, Repr, Stmt, Var};

/// A type may be an aggregate of itself; deeper levels keep the shape they have.
pub(super) const SHAPED_LEVELS: usize = TYPE_DEPTH;
/// A bound may ask for other bounds, each lowered in its place. Deeper ones are `?`.
const NESTED_BOUNDS: usize = 4;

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
            let value = self.evaluate_bound(bound);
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

    /// The arguments for those parameters. A bound that has not had its turn is `?`.
    pub(super) fn pass_bounds(&mut self, id: VariableId) -> Vec<Expr> {
        let bounds = self.varying_bounds(&self.schema[id].ty).into_iter();
        bounds.map(|(bound, _)| self.kept_bound(bound).unwrap_or(Repr::Integer.unset())).collect()
    }

    pub(super) fn bound(&mut self, bound: &'a ir::Expr) -> Expr {
        self.kept_bound(bound).unwrap_or_else(|| self.evaluate_bound(bound))
    }

    fn kept_bound(&mut self, bound: &ir::Expr) -> Option<Expr> {
        let var = *self.kept_bounds.get(&std::ptr::from_ref(bound))?;
        self.unused_bounds.remove(&var);
        Some(self.local(var))
    }

    /// One that is defined by itself is `?`.
    fn evaluate_bound(&mut self, bound: &'a ir::Expr) -> Expr {
        if self.open_bounds.len() == NESTED_BOUNDS || self.open_bounds.contains(&std::ptr::from_ref(bound)) {
            return Repr::Integer.unset();
        }
        self.open_bounds.push(bound);
        let value = self.emit(bound, Repr::Integer);
        self.open_bounds.pop();
        value
    }

    pub(super) fn blank_array(&mut self, ty: &'a Type, level: usize) -> Option<Expr> {
        let Type::Aggregate(aggregate) = self.schema.underlying(ty) else { return None };
        let is_array = aggregate.kind == AggregateKind::Array && level < SHAPED_LEVELS;
        let (low, high) = aggregate.bounds.as_ref().filter(|_| is_array)?;
        let (low, high) = (self.bound(low), self.bound(high));
        let element = self.blank_array(&aggregate.element, level + 1).unwrap_or(Repr::Dynamic.unset());
        Some(Repr::Aggregate.apply(Op::BlankArray, [low, high, element.to(Repr::Dynamic)]))
    }
}
