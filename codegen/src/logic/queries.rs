//! `QUERY`. What does not depend on the element is evaluated once, when it is first needed.

use express_parser::ir::{BinaryOp, Expr, ExprKind, Named, VariableId};
use proc_macro2::TokenStream;
use quote::quote;

use super::frame::Frame;
use super::repr::{Code, Repr};

impl<'a> Frame<'a> {
    /// `SIZEOF(QUERY(…))`.
    pub fn count(&mut self, variable: VariableId, source: &'a Expr, condition: &'a Expr) -> TokenStream {
        match source.kind {
            ExprKind::Population(entity)
                if self.invariants.is_empty() && self.uses_only(condition, &|used| used == variable) =>
            {
                let (name, test) =
                    self.with_variable(variable, Repr::Dynamic, |frame| frame.emit(condition, Repr::Truth));
                let ty = self.plan.ty(Named::Entity(entity));
                quote!(cx.count_instances(#ty, |cx, #name| #test))
            }
            _ => self.query(quote!(count), variable, source, condition),
        }
    }

    /// Calls `method` with the source and the condition.
    pub fn query(
        &mut self,
        method: TokenStream,
        variable: VariableId,
        source: &'a Expr,
        condition: &'a Expr,
    ) -> TokenStream {
        let (source, outer) = (self.emit(source, Repr::Aggregate), self.invariants.len());
        // A nested function may change a variable between two elements.
        if self.uses_only(condition, &|_| true) {
            self.find_invariants(condition, variable);
        }
        let (name, test) =
            self.with_variable(variable, Repr::Dynamic, |frame| frame.emit(condition, Repr::Truth));
        let kept: Vec<_> = self.invariants.drain(outer..).map(|(_, name)| name).collect();
        kept.iter().for_each(|name| self.scope.release(name));
        let call = quote!(cx.#method(#source, &mut |#name| #test));
        if kept.is_empty() { call } else { quote!(({ #(let mut #kept = None;)* #call })) }
    }

    pub fn is_hoisted(&self, expr: &Expr) -> bool {
        self.invariants.iter().any(|(invariant, _)| std::ptr::eq(*invariant, expr))
    }

    pub fn hoisted(&mut self, expr: &'a Expr) -> Option<Code> {
        let position = self.invariants.iter().position(|(invariant, _)| std::ptr::eq(*invariant, expr))?;
        let (entry, repr) = (self.invariants.remove(position), self.repr(&expr.ty));
        let (name, value) = (&entry.1, self.emit(expr, repr));
        let code = repr.code(quote!((*#name.get_or_insert_with(|| #value))));
        self.invariants.insert(position, entry);
        Some(code)
    }

    /// Looks at the operands of comparisons, under any logical operators. Elsewhere an expression
    /// may be folded into its parent and never emitted by itself.
    fn find_invariants(&mut self, expr: &'a Expr, variable: VariableId) {
        use BinaryOp::*;
        match &expr.kind {
            ExprKind::Unary(_, operand) => self.find_invariants(operand, variable),
            ExprKind::Operation(And | Or | Xor, left, right) => {
                [left, right].into_iter().for_each(|it| self.find_invariants(it, variable))
            }
            ExprKind::Operation(
                Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | Same | NotSame,
                left,
                right,
            ) => {
                for operand in [left, right] {
                    if reads_the_model(operand)
                        && self
                            .uses_only(operand, &|used| used != variable && !self.aliases.contains_key(&used))
                    {
                        self.invariants.push((
                            operand,
                            self.scope.claim(format!("invariant_{}", self.invariants.len())),
                        ));
                    }
                }
            }
            _ => {}
        }
    }

    /// Whether every variable from outside `expr` is allowed, and it calls nothing that could change one.
    fn uses_only(&self, expr: &Expr, is_allowed: &dyn Fn(VariableId) -> bool) -> bool {
        let (mut own, mut holds) = (Vec::new(), true);
        expr.walk(&mut |part| match part.kind {
            ExprKind::Query { variable, .. } => own.push(variable),
            ExprKind::Variable(used) => holds &= own.contains(&used) || is_allowed(used),
            ExprKind::Call(function, _) => holds &= self.logic.usage.captures(function).is_empty(),
            _ => {}
        });
        holds
    }
}

fn reads_the_model(expr: &Expr) -> bool {
    let mut reads = false;
    expr.walk(&mut |part| reads |= matches!(part.kind, ExprKind::Attribute { .. } | ExprKind::Call(..)));
    reads
}
