//! Statements.

use express_parser::ir::{AggregateKind, Expr, ExprKind, FunctionId, Repeat, Stmt, StmtKind, Type};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::frame::{Exit, Frame};
use super::repr::{Code, Repr};
use super::usage::each_statement;

impl<'a> Frame<'a> {
    pub fn statements(&mut self, statements: &'a [Stmt]) -> TokenStream {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, statement: &'a Stmt) -> TokenStream {
        match &statement.kind {
            StmtKind::Assign { place, value } => {
                let code = self.code(value);
                self.assign(place, code, &value.ty)
            }
            StmtKind::If { condition, then, otherwise } => {
                let (condition, then) = (self.emit(condition, Repr::Truth), self.statements(then));
                let rest = self.statements(otherwise);
                match &otherwise[..] {
                    [] => quote!(if #condition.is_true() { #then }),
                    [Stmt { kind: StmtKind::If { .. }, .. }] => {
                        quote!(if #condition.is_true() { #then } else #rest)
                    }
                    _ => quote!(if #condition.is_true() { #then } else { #rest }),
                }
            }
            StmtKind::Case { selector, arms, otherwise } => self.case(selector, arms, otherwise),
            StmtKind::Repeat(repeat) => self.repeat(repeat),
            StmtKind::Alias { variable, target, body } => {
                self.aliases.insert(*variable, target);
                self.statements(body)
            }
            StmtKind::Return(value) => {
                let value = match (self.exit, value) {
                    (Exit::Value(ty), Some(value)) => self.assignable(value, ty),
                    (Exit::Value(ty), None) => self.repr(ty).indeterminate(),
                    (Exit::Verdict, _) => quote!(Unknown),
                    (Exit::Nothing, _) => quote!(),
                };
                quote!(return #value;)
            }
            StmtKind::Escape => {
                let label = self.label("repeat");
                quote!(break #label;)
            }
            StmtKind::Skip => self.label("turn").map_or(quote!(continue;), |label| quote!(break #label;)),
            StmtKind::Call(id, arguments) => self.procedure_call(*id, arguments),
            StmtKind::Insert { list, element, position } => {
                let (current, element) =
                    (self.emit(list, Repr::Aggregate), self.emit(element, Repr::Dynamic));
                let position = self.emit(position, Repr::Integer);
                self.assign(
                    list,
                    Repr::Aggregate.code(quote!(cx.insert(#current, #element, #position))),
                    &list.ty,
                )
            }
            StmtKind::Remove { list, position } => {
                let (current, position) =
                    (self.emit(list, Repr::Aggregate), self.emit(position, Repr::Integer));
                self.assign(list, Repr::Aggregate.code(quote!(cx.remove(#current, #position))), &list.ty)
            }
            // It comes with an error, which stops generation.
            StmtKind::Unresolved(_) => quote!(),
        }
    }

    /// Values never change, so assigning to a part builds a new whole and assigns that.
    fn assign(&mut self, place: &'a Expr, value: Code, ty: &Type) -> TokenStream {
        let (base, whole) = match &place.kind {
            ExprKind::Variable(id) if let Some(&target) = self.aliases.get(id) => {
                return self.assign(target, value, ty);
            }
            ExprKind::Variable(id) => {
                let Code { tokens: variable, repr } = self.variable(*id);
                let value = match self.logic.usage.is_declared(*id) {
                    true => self.coerce(value, ty, &self.schema[*id].ty),
                    false => value.to(repr),
                };
                return quote!(#variable = #value;);
            }
            ExprKind::Group(base, _) => return self.assign(base, value, ty),
            ExprKind::Index(base, index)
                if let ExprKind::Variable(id) = base.kind
                    && self.is_changed_in_place(id)
                    && let Type::Aggregate(declared) = self.schema.underlying(&self.schema[id].ty) =>
            {
                let element = self.repr(&declared.element).code(self.coerce(value, ty, &declared.element));
                let (variable, index) = (self.variable(id).tokens, self.emit(index, Repr::Integer));
                let element = element.into_dynamic(self.plan, &declared.element);
                let whole = if declared.kind == AggregateKind::Array {
                    variable.clone()
                } else {
                    quote!(cx.started(#variable, #index))
                };
                return quote!(#variable = cx.assign_element(#whole, #index, #element););
            }
            ExprKind::Index(base, index) => {
                let (whole, index) = (self.emit(base, Repr::Dynamic), self.emit(index, Repr::Integer));
                let value = value.into_dynamic(self.plan, ty);
                (base, Repr::Dynamic.code(quote!(cx.with_index(#whole, #index, #value))))
            }
            ExprKind::Slice(base, from, to) => {
                let (whole, from, to) = (
                    self.emit(base, Repr::Dynamic),
                    self.emit(from, Repr::Integer),
                    self.emit(to, Repr::Integer),
                );
                let value = value.into_dynamic(self.plan, ty);
                (base, Repr::Dynamic.code(quote!(cx.with_slice(#whole, #from, #to, #value))))
            }
            ExprKind::Attribute { base, candidates } => {
                let (whole, value) = (self.emit(base, Repr::Entity), value.into_dynamic(self.plan, ty));
                let attrs = candidates.iter().map(|&id| self.plan.attr(id));
                (base, Repr::Entity.code(quote!(cx.with_attribute(#whole, &[#(#attrs),*], #value))))
            }
            // A VAR parameter was given something that is not a place, so there is nowhere to put the result.
            _ => return quote!(),
        };
        self.assign(base, whole, &base.ty)
    }

    /// VAR parameters are copied in and out, which also serves places that are not plain variables.
    fn procedure_call(&mut self, id: FunctionId, arguments: &'a [Expr]) -> TokenStream {
        let (mut before, mut after, mut passed) = (TokenStream::new(), TokenStream::new(), Vec::new());
        for (argument, &parameter) in arguments.iter().zip(&self.schema[id].parameters) {
            let (value, declared) = (self.argument(argument, parameter), &self.schema[parameter]);
            if !declared.by_reference {
                passed.push(value);
                continue;
            }
            let (copy, repr) =
                (self.scope.claim(crate::names::snake(&declared.name)), self.repr(&declared.ty));
            let result = if repr == Repr::Aggregate { quote!(share(#copy)) } else { quote!(#copy) };
            before.extend(quote!(let mut #copy = #value;));
            passed.push(quote!(&mut #copy));
            after.extend(self.assign(argument, repr.code(result), &declared.ty));
        }
        let call = self.call(id, passed);
        quote!(#before #call; #after)
    }

    fn case(
        &mut self,
        selector: &'a Expr,
        arms: &'a [(Vec<Expr>, Vec<Stmt>)],
        otherwise: &'a [Stmt],
    ) -> TokenStream {
        let repr = self.repr(&selector.ty);
        let bodies: Vec<_> = arms.iter().map(|(_, body)| self.statements(body)).collect();
        let otherwise = self.statements(otherwise);
        let patterns = arms.iter().map(|(labels, _)| {
            let labels = self.literals(labels.iter().map(Some), repr).filter(|_| repr != Repr::Real)?;
            Some(quote!(Some(#(#labels)|*)))
        });
        if let Some(patterns) = patterns.collect::<Option<Vec<_>>>() {
            let selector = self.emit(selector, repr);
            return quote!(match #selector { #(#patterns => { #bodies })* _ => { #otherwise } });
        }
        // Guards rather than `else if`, which would nest as deep as there are labels.
        let guards = arms.iter().map(|(labels, _)| {
            let labels: Vec<_> = labels.iter().map(|label| self.emit(label, Repr::Dynamic)).collect();
            quote!(#(cx.equal(selector, #labels).is_true())||*)
        });
        let (guards, selector): (Vec<_>, _) = (guards.collect(), self.emit(selector, Repr::Dynamic));
        quote!(match #selector { #(selector if #guards => { #bodies })* _ => { #otherwise } })
    }

    fn repeat(&mut self, repeat: &'a Repeat) -> TokenStream {
        // SKIP must still reach the UNTIL test, so there it leaves a labelled block.
        let mut skips = false;
        each_statement(&repeat.body, &mut |statement| skips |= matches!(statement.kind, StmtKind::Skip));
        self.loops.push(skips && repeat.until_condition.is_some());
        let label = self.label("repeat").map(|label| quote!(#label:));
        let emitted = match &repeat.counter {
            None => {
                let turn = self.turn(repeat);
                quote!(#label while cx.proceeds() { #turn })
            }
            Some(counter) => {
                let is_whole = self.repr(&self.schema[counter.variable].ty) == Repr::Integer;
                let (repr, range, one) = match is_whole {
                    true => (Repr::Integer, quote!(range), quote!(Some(1))),
                    false => (Repr::Real, quote!(real_range), quote!(Some(1.0))),
                };
                let (from, to) = (self.emit(&counter.from, repr), self.emit(&counter.to, repr));
                let by = counter.by.as_ref().map_or(one, |by| self.emit(by, repr));
                let (name, turn) = self.with_variable(counter.variable, repr, |frame| frame.turn(repeat));
                quote!(#label for mut #name in cx.#range(#from, #to, #by) { #turn })
            }
        };
        self.loops.pop();
        emitted
    }

    fn turn(&mut self, repeat: &'a Repeat) -> TokenStream {
        let entry = repeat.while_condition.as_ref().map(|it| self.emit(it, Repr::Truth)).into_iter();
        let exit = repeat.until_condition.as_ref().map(|it| self.emit(it, Repr::Truth)).into_iter();
        let body = self.statements(&repeat.body);
        let body = self.label("turn").map_or(body.clone(), |label| quote!(#label: { #body }));
        quote! {
            #(if !#entry.is_true() { break; })*
            #body
            #(if #exit.is_true() { break; })*
        }
    }

    fn label(&self, stem: &str) -> Option<Lifetime> {
        self.loops.last()?.then(|| Lifetime::new(&format!("'{stem}_{}", self.loops.len()), Span::call_site()))
    }
}
