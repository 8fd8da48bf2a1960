//! The owned struct of an entity, with its constructor and setters.

use std::collections::HashSet;

use express_parser::ir::EntityId;
use proc_macro2::TokenStream;
use quote::quote;

use super::Api;
use super::docs::doc;
use super::rust_types::optional;
use crate::names::{Scope, snake};
use express_lowering::Field;

impl Api<'_> {
    pub(super) fn entity_struct(&self, id: EntityId, fields: &[Field]) -> TokenStream {
        let (name, view) = (&self.plan.entity(id).rust, &self.plan.entity(id).view);
        let (mut scope, mut setter_scope) = (Scope::new(""), Scope::new(""));
        let (mut members, mut names) = (Vec::new(), Vec::new());
        let (mut parameters, mut initial, mut setters) = (Vec::new(), Vec::new(), Vec::new());
        let mut seen = HashSet::new();
        for field in fields.iter().filter(|field| self.plan.is_explicit(field.attribute)) {
            let attribute = &self.schema[field.attribute];
            let is_first = seen.insert(attribute.name.to_ascii_lowercase());
            let stem = if is_first { snake(&attribute.name) } else { self.qualified_name(field) };
            let (member, ty) = (scope.claim(stem.clone()), self.owned(&attribute.ty));
            let (docs, stored) = (doc(format!("`{}`", attribute.name)), optional(ty.clone(), field.optional));
            members.push(quote!(#docs pub #member: #stored));
            if field.optional {
                let (setter, docs) =
                    (setter_scope.claim(format!("with_{stem}")), doc(format!("Sets `{}`.", attribute.name)));
                initial.push(quote!(#member: None));
                setters.push(quote! {
                    #docs
                    pub fn #setter(mut self, value: impl rt::Arg<#ty>) -> Self {
                        rt::private::set(&mut self.#member, value);
                        self
                    }
                });
            } else {
                parameters.push(quote!(#member: impl rt::Arg<#ty>));
                initial.push(quote!(#member: rt::Arg::into_field(#member)));
            }
            names.push(member);
        }
        let default = parameters.is_empty().then(|| quote!(, Default));
        quote! {
            #[derive(Clone #default)]
            pub struct #name { #(#members),* }

            impl #name {
                /// Takes the mandatory attributes, in file order.
                #[inline]
                pub fn new(#(#parameters),*) -> Self { Self { #(#initial),* } }
                #(#setters)*
            }

            rt::impl_struct!(#name, #view, [#(#names),*]);
        }
    }
}
