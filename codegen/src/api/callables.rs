//! Typed entry points to functions, procedures, constants and global rules.

use express_lowering::Repr;
use express_parser::ir::{FunctionId, Type};
use proc_macro2::TokenStream;
use quote::quote;

use super::Api;
use super::docs::doc;
use crate::logic::convert;
use crate::names::{Scope, ident, snake};
use crate::plan::tokens;

impl Api<'_> {
    pub fn functions(&self) -> Vec<TokenStream> {
        let public = (0..self.schema.functions.len()).filter(|&at| !self.schema.functions[at].nested);
        public.map(|at| self.function(FunctionId(at), "")).collect()
    }

    pub fn compiled_functions(&self) -> Vec<TokenStream> {
        let bound = self.plan.program.functions.iter().enumerate().filter(|(_, it)| it.intrinsic.is_some());
        bound.map(|(at, _)| self.function(FunctionId(at), "_as_written")).collect()
    }

    pub fn constants(&self) -> Vec<TokenStream> {
        let constants =
            self.schema.constants.iter().zip(&self.names.constants).zip(&self.plan.symbols.constants).map(
                |((constant, name), body)| {
                    let body = ident(body);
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
                            rt::private::call(model, #express, &[], |cx, _| logic::functions::#body(cx))
                        }
                    }
                },
            );
        constants.collect()
    }

    pub fn global_rules(&self) -> Vec<TokenStream> {
        let rules =
            self.schema.rules.iter().zip(&self.names.global_rules).zip(&self.plan.symbols.global_rules);
        let clauses = rules.flat_map(|((global, names), (module, bodies))| {
            let bodies = bodies.iter().map(move |body| tokens(&format!("logic::{module}::{body}")));
            global
                .rules
                .iter()
                .zip(names)
                .zip(bodies)
                .map(move |((rule, name), body)| (global, rule, name, body))
        });
        let functions = clauses.map(|(global, rule, name, body)| {
            let (source, link) = (self.source_block(rule.condition.span), self.specification(&global.name, false));
            let docs = doc(format!("The verdict of `{}.{}`.{source}{link}", global.name, rule.label));
            quote! {
                #docs
                #[inline]
                pub fn #name(model: &Model) -> rt::Result<rt::Logical> { rt::private::check_global(model, #body) }
            }
        });
        let aliases = self.plan.program.numbering.types.iter().filter(|&&id| self.is_alias(id));
        functions.chain(aliases.flat_map(|&id| self.type_rules(id))).collect()
    }

    /// `suffix` picks among the generated functions of its name.
    fn function(&self, id: FunctionId, suffix: &str) -> TokenStream {
        let (function, name, mut scope) =
            (&self.schema[id], &self.names.functions[id.0], Scope::new("model"));
        let (routine, body) =
            (&self.plan.program.functions[id.0].routine, &self.plan.symbols.functions[id.0]);
        let converted = |code: String, from, to| convert(code.into(), from, to).on_one_line();
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        let (mut copies, mut passed, mut changed) = (String::new(), String::new(), Vec::new());
        for (position, &parameter) in function.parameters.iter().enumerate() {
            let (variable, repr) = (&self.schema[parameter], routine.variables[position].repr);
            let (name, ty) = (scope.claim(snake(&variable.name)), self.argument(&variable.ty));
            let is_plain = matches!(self.schema.underlying(&variable.ty), Type::Aggregate(_) | Type::Generic);
            arguments.push(if is_plain { quote!(&#name) } else { quote!(&#name.into()) });
            parameters.push(quote!(#name: #ty));
            let value = converted(format!("_arguments[{position}]"), Repr::Dynamic, repr);
            if variable.by_reference {
                copies += &format!("let mut variable_{position} = {value};");
                passed += &format!(", &mut variable_{position}");
                // A simple value comes back without the name of its type.
                let plain = Repr::of(self.schema, &self.plan.program.numbering, &variable.ty);
                changed
                    .push(format!("Val::from({})", converted(format!("variable_{position}"), repr, plain)));
            } else {
                passed += &format!(", {value}");
            }
        }
        let call = format!("logic::functions::{body}{suffix}(cx{passed})");
        let (what, result, value) = match &function.returns {
            Some(ty) => {
                let viewed = self.viewed(ty);
                ("function", quote!(Option<#viewed>), tokens(&format!("Val::from({call})")))
            }
            None => {
                let value = format!("{copies} {call}; Val::from(cx.aggregate(&[{}]))", changed.join(", "));
                ("procedure", quote!(Vec<rt::Value<'m>>), tokens(&value))
            }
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
