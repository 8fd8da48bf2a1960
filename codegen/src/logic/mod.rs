//! Rust functions for every FUNCTION, PROCEDURE, CONSTANT, DERIVE clause and rule.

mod builtins;
mod expressions;
mod frame;
mod operators;
mod queries;
mod repr;
mod statements;
mod usage;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use express_parser::ir::{AttributeId, AttributeKind, Expr, FunctionId, GlobalRule, Named, WhereRule};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub use expressions::literal_integer;
use frame::Frame;
pub use repr::Repr;
pub use usage::{Usage, each_expression};

use crate::ifc;
use crate::names::{RESERVED_IN_LOGIC, Scope, snake};
use crate::plan::{Plan, number};

pub struct Logic<'a> {
    plan: &'a Plan<'a>,
    usage: Usage,
    pub names: Names,
    /// The attributes that `USEDIN` calls name.
    roles: RefCell<BTreeSet<AttributeId>>,
    bounds: Vec<TokenStream>,
}

/// The names of the generated functions.
pub struct Names {
    pub functions: Vec<Ident>,
    /// For a function that is bound to an intrinsic, the name of its own body.
    pub compiled: HashMap<FunctionId, Ident>,
    pub constants: Vec<Ident>,
    pub derived: HashMap<AttributeId, Ident>,
    pub rules: HashMap<Named, Vec<Ident>>,
    pub global_rules: Vec<Vec<Ident>>,
    global_bodies: Vec<Ident>,
    derived_scope: Scope,
}

impl<'a> Logic<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        Self {
            plan,
            usage: Usage::new(plan.schema),
            names: Names::new(plan),
            roles: RefCell::default(),
            bounds: Vec::new(),
        }
    }

    pub fn roles(&self) -> BTreeSet<AttributeId> {
        self.roles.borrow().clone()
    }

    /// Functions, procedures and constants.
    pub fn functions(&self) -> Vec<TokenStream> {
        let schema = self.plan.schema;
        let constants =
            schema.constants.iter().zip(&self.names.constants).enumerate().map(|(at, (constant, name))| {
                let (at, value) = (
                    number(at),
                    Frame::new(self, Repr::Dynamic).declared_value(&constant.value, &constant.ty),
                );
                quote!(pub fn #name<'m>(cx: &Cx<'m>) -> Val<'m> { cx.constant(#at, |cx| #value) })
            });
        (0..schema.functions.len()).map(|at| self.function(FunctionId(at))).chain(constants).collect()
    }

    fn function(&self, id: FunctionId) -> TokenStream {
        let (function, name) = (&self.plan.schema[id], &self.names.functions[id.0]);
        let mut frame = Frame::new(self, Repr::Dynamic);
        let parameters = frame.parameters(id);
        let returns = function.returns.iter().map(|ty| Repr::of(self.plan, ty).rust_type());
        let signature = quote!(<'m>(cx: &Cx<'m>, #(#parameters),*) #(-> #returns)*);
        let body = frame.function_body(id);
        // Every call that can make more is paid for, so no tree of calls outgrows the step limit.
        let body = if self.usage.is_leaf(id) { body } else { quote!(cx.recurse(|| { #body })) };
        let Some((compiled, intrinsic)) = self.names.compiled.get(&id).zip(ifc::intrinsic(self.plan, id))
        else {
            return quote!(pub fn #name #signature { #body });
        };
        let arguments = function.parameters.iter().map(|&parameter| frame.name(parameter));
        let call = intrinsic.call(
            self.plan,
            self.usage.reachable(id).into_iter().chain([id]),
            quote!(#(#arguments),*),
        );
        quote! {
            pub fn #name #signature { #call }
            #[inline]
            pub fn #compiled #signature { #body }
        }
    }

    pub fn derived(&self) -> Vec<TokenStream> {
        let derived = self.plan.attributes.iter().filter_map(|id| {
            let attribute = &self.plan.schema[*id];
            let AttributeKind::Derived(value) = &attribute.kind else { return None };
            let (name, value) = (
                &self.names.derived[id],
                Frame::new(self, Repr::Entity).declared_value(value, &attribute.ty),
            );
            Some(quote!(pub fn #name<'m>(cx: &Cx<'m>, this: Option<Entity<'m>>) -> Val<'m> { #value }))
        });
        derived.collect()
    }

    /// Emits a function for a bound or a width that is not a literal, and returns its name.
    pub fn bound(&mut self, bound: &Expr) -> Ident {
        let value = Frame::new(self, Repr::Entity).emit(bound, Repr::Integer);
        let name = self.names.derived_scope.claim(format!("bound_{}", self.bounds.len()));
        self.bounds
            .push(quote!(pub fn #name<'m>(cx: &Cx<'m>, this: Option<Entity<'m>>) -> Option<i64> { #value }));
        name
    }

    pub fn take_bounds(&mut self) -> Vec<TokenStream> {
        std::mem::take(&mut self.bounds)
    }

    /// Entity, type and global rules.
    pub fn rules(&self) -> Vec<TokenStream> {
        let mut items = Vec::new();
        for named in self.plan.named() {
            let this = if matches!(named, Named::Entity(_)) { Repr::Entity } else { Repr::Dynamic };
            for (rule, name) in rules_of(self.plan, named).iter().zip(&self.names.rules[&named]) {
                let (ty, verdict) =
                    (this.rust_type(), Frame::new(self, this).emit(&rule.condition, Repr::Truth));
                items.push(quote!(pub fn #name<'m>(cx: &Cx<'m>, this: #ty) -> Logical { #verdict }));
            }
        }
        items.extend(self.plan.schema.rules.iter().enumerate().map(|(at, rule)| self.global_rule(at, rule)));
        items
    }

    fn global_rule(&self, at: usize, rule: &'a GlobalRule) -> TokenStream {
        let (names, shared) = (&self.names.global_rules[at], &self.names.global_bodies[at]);
        let mut frame = Frame::new(self, Repr::Dynamic);
        let body = frame.rule_body(&rule.body);
        let verdicts: Vec<_> =
            rule.rules.iter().map(|rule| frame.emit(&rule.condition, Repr::Truth)).collect();
        let Some((last, others)) =
            verdicts.split_last().filter(|(_, others)| !others.is_empty() && !body.is_empty())
        else {
            return quote!(#(pub fn #names<'m>(cx: &Cx<'m>) -> Logical { #body #verdicts })*);
        };
        let positions: Vec<_> = (0..names.len()).map(number).collect();
        quote! {
            #(pub fn #names(cx: &Cx<'_>) -> Logical { #shared(cx, #positions) })*
            fn #shared<'m>(cx: &Cx<'m>, which: usize) -> Logical {
                #body
                match which { #(#positions => #others,)* _ => #last }
            }
        }
    }
}

pub fn rules_of<'a>(plan: &Plan<'a>, named: Named) -> &'a [WhereRule] {
    match named {
        Named::Entity(id) => &plan.schema[id].rules,
        Named::Type(id) => &plan.schema[id].rules,
    }
}

impl Names {
    fn new(plan: &Plan<'_>) -> Self {
        let schema = plan.schema;
        let [mut callables, mut derived_scope, mut rules] = [(); 3].map(|()| Scope::new(RESERVED_IN_LOGIC));
        // Nested functions come last, since only the others are public.
        let mut order: Vec<_> = schema.functions.iter().enumerate().collect();
        order.sort_by_key(|(_, function)| function.nested);
        let mut functions: Vec<_> =
            order.into_iter().map(|(at, it)| (at, callables.claim(snake(&it.name)))).collect();
        functions.sort_by_key(|&(at, _)| at);
        let functions: Vec<_> = functions.into_iter().map(|(_, name)| name).collect();
        let constants =
            schema.constants.iter().map(|constant| callables.claim(snake(&constant.name))).collect();
        let bound = (0..functions.len()).map(FunctionId).filter(|&id| ifc::intrinsic(plan, id).is_some());
        let compiled = bound
            .map(|id| (id, callables.claim(format_ident!("{}_compiled", functions[id.0]).to_string())))
            .collect();

        let is_derived = |id: &&AttributeId| matches!(schema[**id].kind, AttributeKind::Derived(_));
        let derived = plan.attributes.iter().filter(is_derived).map(|&id| {
            (id, derived_scope.claim(plan.attribute_constant(id).to_string().to_ascii_lowercase()))
        });
        let mut labelled = |owner: &str, clauses: &[WhereRule]| -> Vec<Ident> {
            clauses
                .iter()
                .map(|rule| rules.claim(format!("{}_{}", snake(owner), snake(&rule.label))))
                .collect()
        };
        Self {
            derived: derived.collect(),
            global_rules: schema.rules.iter().map(|rule| labelled(&rule.name, &rule.rules)).collect(),
            rules: plan
                .named()
                .map(|named| (named, labelled(&plan.of(named).express, rules_of(plan, named))))
                .collect(),
            global_bodies: schema.rules.iter().map(|rule| rules.claim(snake(&rule.name))).collect(),
            functions,
            compiled,
            constants,
            derived_scope,
        }
    }
}
