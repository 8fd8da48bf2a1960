//! One routine while it is being lowered: its variables, and how it starts.

use std::collections::{HashMap, HashSet};

use express_parser::ir::{self, AggregateKind, FunctionId, Schema, Type, VariableId};

use super::Lowering;
use super::places::Place;
use crate::flow::Holder;
use crate::{Expr, ExprKind, Repr, Routine, Stmt, Var, Variable};

pub struct Frame<'a> {
    pub(super) lowering: &'a Lowering<'a>,
    pub(super) schema: &'a Schema,
    /// How `SELF` is held.
    pub(super) this: Repr,
    /// The function being lowered, if it is one.
    pub(super) function: Option<FunctionId>,
    pub(super) variables: Vec<Variable>,
    parameters: usize,
    declared: HashMap<VariableId, Var>,
    pub(super) aliases: HashMap<VariableId, Place<'a>>,
    /// The variables that keep bounds as they were on entry, by the address of the bound.
    pub(super) kept_bounds: HashMap<*const ir::Expr, Var>,
    pub(super) unused_bounds: HashSet<Var>,
    /// The bounds that the expression at hand is a part of.
    pub(super) open_bounds: Vec<*const ir::Expr>,
    /// What the variable of each query ranges over.
    pub(super) query_sources: HashMap<VariableId, &'a ir::Expr>,
    /// The kind that every value of a variable has been given.
    pub(super) kinds: HashMap<Var, AggregateKind>,
    /// The statements of the innermost block so far.
    pub(super) block: Vec<Stmt>,
}

impl<'a> Frame<'a> {
    pub(super) fn new(lowering: &'a Lowering<'a>, this: Repr) -> Self {
        Self {
            lowering,
            schema: lowering.schema,
            this,
            function: None,
            variables: Vec::new(),
            parameters: 0,
            declared: HashMap::new(),
            aliases: HashMap::new(),
            kept_bounds: HashMap::new(),
            unused_bounds: HashSet::new(),
            open_bounds: Vec::new(),
            query_sources: HashMap::new(),
            kinds: HashMap::new(),
            block: Vec::new(),
        }
    }

    /// The routine that is just one expression.
    pub(super) fn returning(mut self, value: impl FnOnce(&mut Self) -> Expr) -> Routine {
        let value = value(&mut self);
        let repr = value.repr;
        self.block.push(Stmt::Return(Some(value)));
        self.finish(Some(repr))
    }

    pub(super) fn finish(mut self, returns: Option<Repr>) -> Routine {
        self.block.retain(|it| !matches!(it, Stmt::Declare(var, _) | Stmt::Assign(var, _) if self.unused_bounds.contains(var)));
        Routine { variables: self.variables, parameters: self.parameters, body: self.block, returns }
    }

    pub(super) fn repr(&self, ty: &Type) -> Repr {
        self.lowering.repr(ty)
    }

    pub(super) fn variable_repr(&self, id: VariableId) -> Repr {
        self.lowering.holder_repr(Holder::Variable(id)).unwrap_or(Repr::Dynamic)
    }

    pub(super) fn add_variable(&mut self, name: &str, repr: Repr) -> Var {
        self.variables.push(Variable { name: name.to_owned(), repr, by_reference: false, is_changed: false });
        Var(self.variables.len() - 1)
    }

    pub(super) fn declare(&mut self, id: VariableId, repr: Repr) -> Var {
        let var = self.add_variable(&self.schema[id].name, repr);
        self.declared.insert(id, var);
        var
    }

    /// A new variable that holds `value` from here on.
    pub(super) fn keep(&mut self, name: &str, value: Expr) -> Var {
        let var = self.add_variable(name, value.repr);
        self.block.push(Stmt::Declare(var, value));
        var
    }

    /// `value`, read from such a variable.
    pub(super) fn kept(&mut self, name: &str, value: Expr) -> Expr {
        let var = self.keep(name, value);
        self.local(var)
    }

    pub(super) fn var(&self, id: VariableId) -> Var {
        self.declared[&id]
    }

    pub(super) fn local(&self, var: Var) -> Expr {
        self.variables[var.0].repr.of_kind(ExprKind::Local(var))
    }

    pub(super) fn reference(&mut self, var: Var) -> Expr {
        self.variables[var.0].is_changed = true;
        self.variables[var.0].repr.of_kind(ExprKind::Reference(var))
    }

    pub(super) fn set(&mut self, var: Var, value: Expr) {
        self.variables[var.0].is_changed = true;
        self.block.push(Stmt::Assign(var, value));
    }

    /// Whether its elements are assigned in place, so that reading it whole must be announced.
    pub(super) fn is_changed_in_place(&self, id: VariableId) -> bool {
        let usage = &self.lowering.usage;
        usage.is_indexed(id) && usage.is_declared(id) && self.variable_repr(id) == Repr::Aggregate
    }

    pub(super) fn function(mut self, id: FunctionId) -> Routine {
        let (schema, function) = (self.schema, &self.schema[id]);
        self.function = Some(id);
        for &parameter in &function.parameters {
            let var = self.declare(parameter, self.variable_repr(parameter));
            self.variables[var.0].by_reference = schema[parameter].by_reference;
        }
        for &outer in self.lowering.usage.captures(id) {
            let var = self.declare(outer, self.variable_repr(outer));
            self.variables[var.0].by_reference = true;
            self.receive_bounds(outer);
        }
        self.parameters = self.variables.len();

        let looks_ahead = self.declare_locals(&function.parameters, &function.body);
        for &parameter in &function.parameters {
            self.keep_bounds(&schema[parameter].name, &schema[parameter].ty);
        }
        // The callee conforms its arguments, since a bound may name another parameter.
        for &parameter in &function.parameters {
            let (var, ty) = (self.var(parameter), &schema[parameter].ty);
            let held = self.coerce(self.local(var), ty, self.variables[var.0].repr);
            if !matches!(held.kind, ExprKind::Local(_)) {
                self.set(var, held);
            }
            self.note_kind(var, ty);
        }
        self.start_locals(&function.body, looks_ahead);
        function.returns.iter().for_each(|ty| self.keep_bounds("result", ty));
        self.statements(&function.body.statements);
        let returns = self.lowering.holder_repr(Holder::Result(id));
        self.finish(returns)
    }

    pub(super) fn rule_body(&mut self, body: &'a ir::Body) {
        let looks_ahead = self.declare_locals(&[], body);
        self.start_locals(body, looks_ahead);
        self.statements(&body.statements);
    }

    /// Returns whether one may be read before its turn. All then start as `?`.
    fn declare_locals(&mut self, parameters: &[VariableId], body: &ir::Body) -> bool {
        let looks_ahead = self.looks_ahead(parameters, body);
        for &(id, _) in &body.locals {
            let var = self.declare(id, self.variable_repr(id));
            if looks_ahead {
                self.block.push(Stmt::Declare(var, self.variables[var.0].repr.unset()));
                self.reserve_bounds(id);
            }
        }
        looks_ahead
    }

    fn start_locals(&mut self, body: &'a ir::Body, looks_ahead: bool) {
        let schema = self.schema;
        for (id, initial) in &body.locals {
            let var = self.var(*id);
            let (ty, repr) = (&schema[*id].ty, self.variables[var.0].repr);
            self.keep_bounds(&schema[*id].name, ty);
            let value = match initial {
                Some(initial) => Some(self.assignable(initial, ty, repr)),
                // An array that is filled element by element has to exist first.
                None => self.is_changed_in_place(*id).then(|| self.blank_array(ty, 0)).flatten(),
            };
            match value {
                Some(value) if looks_ahead => self.set(var, value),
                None if looks_ahead => {}
                _ => self.block.push(Stmt::Declare(var, value.unwrap_or(repr.unset()))),
            }
            self.note_kind(var, ty);
        }
    }

    /// Whether the type or the initial value of a variable may read a local that has not had its turn.
    fn looks_ahead(&self, parameters: &[VariableId], body: &ir::Body) -> bool {
        let mut waiting: HashSet<_> = body.locals.iter().map(|&(id, _)| id).collect();
        let mut looks_ahead = false;
        let locals = body.locals.iter().map(|(id, initial)| (id, initial.as_ref()));
        for (id, initial) in parameters.iter().map(|id| (id, None)).chain(locals) {
            let mut visit = |expr: &ir::Expr| match expr.kind {
                ir::ExprKind::Variable(used) => looks_ahead |= waiting.contains(&used),
                ir::ExprKind::Call(callee, _) => {
                    looks_ahead |= !self.lowering.usage.captures(callee).is_empty()
                }
                _ => {}
            };
            self.schema[*id].ty.walk(&mut visit);
            initial.iter().for_each(|initial| initial.walk(&mut visit));
            waiting.remove(id);
        }
        looks_ahead
    }
}
