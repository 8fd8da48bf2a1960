//! Typed entry points to functions, procedures, constants and global rules.

use express_parser::ir::{FunctionId, Type};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Api;
use super::docs::doc;
use crate::logic::Repr;
use crate::names::{Scope, snake};
use crate::plan::number;

impl Api<'_> {
    pub fn functions(&self) -> Vec<TokenStream> {
        let public = self
            .logic
            .names
            .functions
            .iter()
            .enumerate()
            .filter(|&(at, _)| !self.schema.functions[at].nested);
        public.map(|(at, name)| self.function(FunctionId(at), name)).collect()
    }

    pub fn compiled_functions(&self) -> Vec<TokenStream> {
        let all = (0..self.schema.functions.len()).map(FunctionId);
        all.filter_map(|id| Some(self.function(id, self.logic.names.compiled.get(&id)?))).collect()
    }

    pub fn constants(&self) -> Vec<TokenStream> {
        let constants =
            self.schema.constants.iter().zip(&self.logic.names.constants).map(|(constant, name)| {
                let (express, ty) = (&constant.name, self.viewed(&constant.ty));
                let docs = doc(format!(
                    "`{express}`: {}.{}",
                    self.linked_type(&constant.ty),
                    self.source_block(constant.value.span)
                ));
                quote! {
                    #docs
                    #[inline]
                    pub fn #name<'m>(model: &'m Model) -> rt::Result<#ty> {
                        rt::private::call(model, #express, &[], |cx, _| logic::functions::#name(cx))
                    }
                }
            });
        constants.collect()
    }

    pub fn global_rules(&self) -> Vec<TokenStream> {
        let rules = self.schema.rules.iter().zip(&self.logic.names.global_rules);
        let clauses = rules.flat_map(|(global, names)| {
            global.rules.iter().zip(names).map(move |(rule, name)| (global, rule, name))
        });
        let functions = clauses.map(|(global, rule, name)| {
            let (source, link) = (self.source_block(rule.condition.span), self.specification(&global.name, false));
            let docs = doc(format!("The verdict of `{}.{}`.{source}{link}", global.name, rule.label));
            quote! {
                #docs
                #[inline]
                pub fn #name(model: &Model) -> rt::Result<rt::Logical> { rt::private::check_global(model, logic::rules::#name) }
            }
        });
        let aliases = self.plan.types.iter().filter(|&&id| self.is_alias(id));
        functions.chain(aliases.flat_map(|&id| self.type_rules(id))).collect()
    }

    /// `body` is the generated function to call.
    fn function(&self, id: FunctionId, body: &Ident) -> TokenStream {
        let (function, name, mut scope) =
            (&self.schema[id], &self.logic.names.functions[id.0], Scope::new("model"));
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        let (mut copies, mut passed, mut changed) = (Vec::new(), Vec::new(), Vec::new());
        for (position, &parameter) in function.parameters.iter().enumerate() {
            let (variable, at) = (&self.schema[parameter], number(position));
            let (name, ty, repr) = (
                scope.claim(snake(&variable.name)),
                self.argument(&variable.ty),
                Repr::of(self.plan, &variable.ty),
            );
            let is_plain = matches!(self.schema.underlying(&variable.ty), Type::Aggregate(_) | Type::Generic);
            arguments.push(if is_plain { quote!(&#name) } else { quote!(&#name.into()) });
            parameters.push(quote!(#name: #ty));
            let value = Repr::Dynamic.code(quote!(_arguments[#at])).to(repr);
            if variable.by_reference {
                let copy = crate::names::ident(&format!("variable_{position}"));
                copies.push(quote!(let mut #copy = #value;));
                passed.push(quote!(&mut #copy));
                changed.push(repr.code(quote!(#copy)).to(Repr::Dynamic));
            } else {
                passed.push(value);
            }
        }
        let call = quote!(logic::functions::#body(cx, #(#passed),*));
        let (what, result, value) = match &function.returns {
            Some(ty) => {
                let viewed = self.viewed(ty);
                (
                    "function",
                    quote!(Option<#viewed>),
                    Repr::of(self.plan, ty).code(call).into_dynamic(self.plan, ty),
                )
            }
            None => (
                "procedure",
                quote!(Vec<rt::Value<'m>>),
                quote!({ #(#copies)* #call; Val::from(cx.aggregate(&[#(#changed),*])) }),
            ),
        };
        let note =
            if function.returns.is_none() { " Returns its `VAR` parameters as it leaves them." } else { "" };
        let (express, source) = (&function.name, self.source_block(function.span));
        let docs =
            doc(format!("The {what} `{express}`.{note}{source}{}", self.specification(express, false)));
        quote! {
            #docs
            #[inline]
            pub fn #name<'m>(model: &'m Model, #(#parameters),*) -> rt::Result<#result> {
                rt::private::call(model, #express, &[#(#arguments),*], |cx, _arguments| {
                    use rt::eval::Val;
                    #value
                })
            }
        }
    }
}
