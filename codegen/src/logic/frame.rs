//! The variables of one generated function, and what assignment to a declared type does.

use std::collections::HashMap;

use express_parser::ir::{
    AggregateKind, Body, Expr, ExprKind, FunctionId, Named, Schema, StmtKind, Type, VariableId,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Logic;
use super::repr::{Code, Repr};
use crate::names::{RESERVED_IN_LOGIC, Scope, snake};
use crate::plan::Plan;

/// A type may be an aggregate of itself; deeper levels keep the shape they have.
const SHAPED_LEVELS: usize = 8;

pub struct Frame<'a> {
    pub logic: &'a Logic<'a>,
    pub plan: &'a Plan<'a>,
    pub schema: &'a Schema,
    /// How `SELF` is held.
    pub this: Repr,
    pub exit: Exit<'a>,
    /// For each enclosing `REPEAT`, whether `SKIP` and `ESCAPE` need labels.
    pub loops: Vec<bool>,
    pub aliases: HashMap<VariableId, &'a Expr>,
    /// The parts of enclosing queries that are evaluated once, each with the variable that keeps it.
    pub invariants: Vec<(&'a Expr, Ident)>,
    pub scope: Scope,
    variables: HashMap<VariableId, Variable>,
}

/// What `RETURN` gives.
#[derive(Clone, Copy)]
pub enum Exit<'a> {
    Nothing,
    Value(&'a Type),
    Verdict,
}

struct Variable {
    name: Ident,
    repr: Repr,
    /// Whether the function has it as `&mut`.
    borrowed: bool,
}

impl<'a> Frame<'a> {
    pub fn new(logic: &'a Logic<'a>, this: Repr) -> Self {
        let (plan, scope) = (logic.plan, Scope::new(RESERVED_IN_LOGIC));
        let (aliases, variables) = (HashMap::new(), HashMap::new());
        Self {
            logic,
            plan,
            schema: plan.schema,
            this,
            exit: Exit::Nothing,
            loops: Vec::new(),
            invariants: Vec::new(),
            aliases,
            scope,
            variables,
        }
    }

    pub fn repr(&self, ty: &Type) -> Repr {
        Repr::of(self.plan, ty)
    }

    /// Runs `inside` with a variable that lives only there, so that its name can be used again.
    pub fn with_variable<T>(
        &mut self,
        id: VariableId,
        repr: Repr,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (Ident, T) {
        let name = self.declare(id, repr, false);
        let result = inside(self);
        self.scope.release(&name);
        (name, result)
    }

    fn declare(&mut self, id: VariableId, repr: Repr, borrowed: bool) -> Ident {
        let name = self.scope.claim(snake(&self.schema[id].name));
        self.variables.insert(id, Variable { name: name.clone(), repr, borrowed });
        name
    }

    pub fn name(&self, id: VariableId) -> &Ident {
        &self.variables[&id].name
    }

    /// The variable as a place.
    pub fn variable(&self, id: VariableId) -> Code {
        let Variable { name, repr, borrowed } = &self.variables[&id];
        repr.code(if *borrowed { quote!((*#name)) } else { quote!(#name) })
    }

    /// Whether its elements are assigned in place, so that reading it whole must be announced.
    pub fn is_changed_in_place(&self, id: VariableId) -> bool {
        let usage = &self.logic.usage;
        usage.is_indexed(id) && usage.is_declared(id) && self.variables[&id].repr == Repr::Aggregate
    }

    /// Declares a function's parameters, then the outer variables that it needs.
    pub fn parameters(&mut self, id: FunctionId) -> Vec<TokenStream> {
        let own = self.schema[id]
            .parameters
            .iter()
            .map(|&parameter| (parameter, self.schema[parameter].by_reference));
        let all: Vec<_> =
            own.chain(self.logic.usage.captures(id).iter().map(|&outer| (outer, true))).collect();
        let declared = all.into_iter().map(|(variable, borrowed)| {
            let repr = self.repr(&self.schema[variable].ty);
            let (name, ty) = (self.declare(variable, repr, borrowed), repr.rust_type());
            if borrowed { quote!(#name: &mut #ty) } else { quote!(mut #name: #ty) }
        });
        declared.collect()
    }

    pub fn function_body(&mut self, id: FunctionId) -> TokenStream {
        let function = &self.schema[id];
        self.exit = function.returns.as_ref().map_or(Exit::Nothing, Exit::Value);
        let mut body = TokenStream::new();
        for &parameter in &function.parameters {
            let (ty, place) = (&self.schema[parameter].ty, self.variable(parameter).tokens);
            if self.repr(ty) == Repr::Aggregate && !self.shapes(ty).is_empty() {
                let shaped = self.coerce(self.variable(parameter), ty, ty);
                body.extend(quote!(#place = #shaped;));
            }
        }
        body.extend(self.locals(&function.body));
        let (statements, result) = match (function.body.statements.split_last(), &function.returns) {
            (Some((last, rest)), Some(ty)) if let StmtKind::Return(Some(value)) = &last.kind => {
                (rest, Some((value, ty)))
            }
            _ => (&function.body.statements[..], None),
        };
        body.extend(self.statements(statements));
        body.extend(match result {
            Some((value, ty)) => Some(self.assignable(value, ty)),
            None => function.returns.as_ref().map(|ty| self.repr(ty).indeterminate()),
        });
        body
    }

    pub fn rule_body(&mut self, body: &'a Body) -> TokenStream {
        self.exit = Exit::Verdict;
        let (locals, statements) = (self.locals(body), self.statements(&body.statements));
        quote!(#locals #statements)
    }

    fn locals(&mut self, body: &'a Body) -> TokenStream {
        let schema = self.schema;
        let names: Vec<_> =
            body.locals.iter().map(|&(id, _)| self.declare(id, self.repr(&schema[id].ty), false)).collect();
        let mut looks_ahead = false;
        for (at, (id, initial)) in body.locals.iter().enumerate() {
            let mut visit = |expr: &Expr| match expr.kind {
                ExprKind::Variable(used) => {
                    looks_ahead |= body.locals[at..].iter().any(|(later, _)| *later == used)
                }
                ExprKind::Call(callee, _) => looks_ahead |= !self.logic.usage.captures(callee).is_empty(),
                _ => {}
            };
            schema[*id].ty.walk(&mut visit);
            initial.iter().for_each(|initial| initial.walk(&mut visit));
        }
        let (mut declarations, mut assignments) = (TokenStream::new(), TokenStream::new());
        for ((id, initial), name) in body.locals.iter().zip(names) {
            let (ty, repr) = (&schema[*id].ty, self.repr(&schema[*id].ty));
            let mut value = match initial {
                Some(initial) => Some(self.assignable(initial, ty)),
                None => self.blank_array(*id),
            };
            if looks_ahead {
                assignments.extend(value.take().map(|value| quote!(#name = #value;)));
            }
            let (rust_type, value) = (repr.rust_type(), value.unwrap_or_else(|| repr.indeterminate()));
            declarations.extend(quote!(let mut #name: #rust_type = #value;));
        }
        quote!(#declarations #assignments)
    }

    /// An array that is filled element by element has to exist first.
    fn blank_array(&mut self, id: VariableId) -> Option<TokenStream> {
        self.is_changed_in_place(id).then(|| self.blank(&self.schema[id].ty, 0))?
    }

    fn blank(&mut self, ty: &'a Type, level: usize) -> Option<TokenStream> {
        let Type::Aggregate(aggregate) = self.schema.underlying(ty) else { return None };
        let (low, high) = aggregate
            .bounds
            .as_ref()
            .filter(|_| aggregate.kind == AggregateKind::Array && level < SHAPED_LEVELS)?;
        let (low, high) = (self.emit(low, Repr::Integer), self.emit(high, Repr::Integer));
        let element = self
            .blank(&aggregate.element, level + 1)
            .map_or(quote!(Val::Unset), |inner| quote!(Val::from(#inner)));
        Some(quote!(cx.blank_array(#low, #high, #element)))
    }

    /// `value` as a variable of type `ty` holds it.
    pub fn assignable(&mut self, value: &'a Expr, ty: &'a Type) -> TokenStream {
        if matches!(value.kind, ExprKind::Indeterminate) {
            return self.repr(ty).indeterminate();
        }
        let code = self.code(value);
        self.coerce(code, &value.ty, ty)
    }

    /// As [`assignable`](Self::assignable), but dynamic and with the declared type as its tag.
    pub fn declared_value(&mut self, value: &'a Expr, ty: &'a Type) -> TokenStream {
        self.repr(ty).code(self.assignable(value, ty)).into_dynamic(self.plan, ty)
    }

    pub fn coerce(&mut self, code: Code, from: &Type, to: &'a Type) -> TokenStream {
        match (self.repr(to), to) {
            (Repr::Aggregate, _) => {
                let (value, shapes) = (code.to(Repr::Aggregate), self.shapes(to));
                if shapes.is_empty() { value } else { quote!(cx.shape(#value, &[#(#shapes),*])) }
            }
            (Repr::Dynamic, &Type::Named(named @ Named::Type(_))) if self.plan.constructed(to).is_none() => {
                let (value, ty) = (code.into_dynamic(self.plan, from), self.plan.ty(named));
                quote!(#value.tagged(#ty))
            }
            (Repr::Dynamic, _) => code.into_dynamic(self.plan, from),
            (repr, _) => code.to(repr),
        }
    }

    /// The outer level, and the inner ones down to the last whose kind changes its content or indices.
    fn shapes(&mut self, mut ty: &'a Type) -> Vec<TokenStream> {
        let (mut shapes, mut needed) = (Vec::new(), 0);
        while let Type::Aggregate(aggregate) = self.schema.underlying(ty)
            && shapes.len() < SHAPED_LEVELS
        {
            shapes.push(match aggregate.kind {
                AggregateKind::Array => {
                    let low = aggregate
                        .bounds
                        .as_ref()
                        .map_or(quote!(None), |(low, _)| self.emit(low, Repr::Integer));
                    quote!(Shape::Array(#low))
                }
                AggregateKind::List => quote!(Shape::List),
                AggregateKind::Set => quote!(Shape::Set),
                AggregateKind::Bag => quote!(Shape::Bag),
                AggregateKind::Any => quote!(Shape::Any),
            });
            let is_outer = shapes.len() == 1 && aggregate.kind != AggregateKind::Any;
            if is_outer || matches!(aggregate.kind, AggregateKind::Array | AggregateKind::Set) {
                needed = shapes.len();
            }
            ty = &aggregate.element;
        }
        shapes.truncate(needed);
        shapes
    }
}
