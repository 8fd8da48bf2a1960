//! Newtypes for defined types, and enums for ENUMERATIONs and SELECTs.

use std::cmp::Reverse;

use express_parser::ir::{Named, Type, TypeId, TypeKind};
use proc_macro2::TokenStream;
use quote::quote;

use super::Api;
use super::docs::doc;
use crate::names::{Scope, camel, snake};
use crate::plan::number;

impl Api<'_> {
    pub(super) fn named_type(&self, id: TypeId) -> TokenStream {
        let (declaration, named) = (self.plan.named_type(id), Named::Type(id));
        let chain = std::iter::successors(Some(id), |&it| match self.schema[it].kind {
            TypeKind::Defined(Type::Named(Named::Type(base))) => Some(base),
            _ => None,
        });
        let closing = self.closing(named, &chain.map(Named::Type).collect::<Vec<_>>());
        let docs = |what: String| doc(format!("`{}`: {what}.{closing}", declaration.express));
        let (name, copy) = (&declaration.rust, self.is_copy(&id.into()).then(|| quote!(Copy,)));
        let item = match &self.schema[id].kind {
            TypeKind::Enumeration(items) => self.enumeration(id, items, docs("an enumeration".into())),
            TypeKind::Select(members) => {
                let members: Vec<_> = members.iter().map(|&member| self.reference(member)).collect();
                let what = if members.is_empty() {
                    "an empty SELECT".into()
                } else {
                    format!("one of {}", members.join(", "))
                };
                self.select(id, docs(what), copy)
            }
            TypeKind::Defined(base) => {
                let docs = docs(self.linked_type(base));
                if self.is_alias(id) {
                    let base = self.owned(base);
                    return quote!(#docs pub type #name = #base;);
                }
                let inner = self.owned(self.schema.underlying(base));
                quote! {
                    #docs
                    #[derive(Clone, #copy Debug, PartialEq)]
                    pub struct #name(pub #inner);
                    rt::impl_newtype!(#name(#inner));
                }
            }
        };
        let checks = self.type_rules(id);
        if checks.is_empty() { item } else { quote!(#item impl #name { #(#checks)* }) }
    }

    /// A type that renames a SELECT or an entity has no values of its own.
    pub(super) fn is_alias(&self, id: TypeId) -> bool {
        let is_entity = matches!(self.schema.underlying(&id.into()), Type::Named(Named::Entity(_)));
        matches!(self.schema[id].kind, TypeKind::Defined(_)) && (self.plan.is_select(id) || is_entity)
    }

    /// Methods, or for an alias, which can have none of its own, free functions.
    pub(super) fn type_rules(&self, id: TypeId) -> Vec<TokenStream> {
        let (declaration, ty, mut scope) =
            (self.plan.named_type(id), self.plan.ty(Named::Type(id)), Scope::new(""));
        let checks = self.schema[id].rules.iter().zip(&self.names.rules[&Named::Type(id)]).zip(self.plan.rule_functions(Named::Type(id))).map(|((rule, function), body)| {
            let (method, owner) = (scope.claim(format!("check_{}", snake(&rule.label))), &declaration.rust);
            let docs = doc(format!("The verdict of `{}.{}`.{}", declaration.express, rule.label, self.source_block(rule.condition.span)));
            let (signature, value) = match self.is_alias(id) {
                true => (quote!(#function(model: &Model, value: &#owner)), quote!(value)),
                false => (quote!(#method(&self, model: &Model)), quote!(self)),
            };
            quote! {
                #docs
                #[inline]
                pub fn #signature -> rt::Result<rt::Logical> { rt::private::check_type(model, #value, #ty, #body) }
            }
        });
        checks.collect()
    }

    fn enumeration(&self, id: TypeId, items: &[String], docs: TokenStream) -> TokenStream {
        let (name, ty, mut scope) =
            (&self.plan.named_type(id).rust, number(self.plan.named_type(id).number), Scope::new("ALL"));
        let mut variants: Vec<_> = items.iter().map(|item| scope.claim(camel(item))).collect();
        let mut variant_docs: Vec<_> =
            items.iter().map(|item| doc(format!("`.{}.`", item.to_ascii_uppercase()))).collect();
        if items.is_empty() {
            variants.push(scope.claim("Empty".into()));
            variant_docs.push(quote!(#[doc(hidden)]));
        }
        quote! {
            #docs
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub enum #name { #(#variant_docs #variants),* }
            rt::impl_enumeration!(Schema, #name = #ty, [#(#variants),*]);
        }
    }

    fn select(&self, id: TypeId, docs: TokenStream, copy: Option<TokenStream>) -> TokenStream {
        let declaration = self.plan.named_type(id);
        let (name, view, leaves) = (&declaration.rust, &declaration.view, &declaration.leaves);
        let variants: Vec<_> = leaves.iter().map(|&leaf| &self.plan.of(leaf).rust).collect();
        let variant_docs: Vec<_> =
            leaves.iter().map(|&leaf| doc(format!("See {}.", self.reference(leaf)))).collect();
        let owned = leaves.iter().map(|&leaf| self.owned(&Type::Named(leaf)));
        let viewed = leaves.iter().map(|&leaf| self.viewed(&Type::Named(leaf)));

        let mut entities: Vec<_> = leaves
            .iter()
            .filter_map(|leaf| if let Named::Entity(id) = leaf { Some(*id) } else { None })
            .collect();
        entities.sort_by_cached_key(|&entity| Reverse(self.schema.ancestors(entity).len()));
        let entities = entities.into_iter().map(|entity| {
            let (variant, ty) = (&self.plan.entity(entity).rust, number(self.plan.entity(entity).number));
            quote!(#variant = #ty)
        });
        let values = leaves.iter().filter(|leaf| matches!(leaf, Named::Type(_))).map(|&leaf| {
            let (variant, ty, express) =
                (&self.plan.of(leaf).rust, number(self.plan.of(leaf).number), &self.plan.of(leaf).express);
            quote!(#variant = #ty #express)
        });
        let (empty, placeholder) = match variants.first() {
            Some(first) => (None, quote!(Self::#first(rt::private::Field::placeholder()))),
            None => (
                Some(quote!(
                    #[doc(hidden)]
                    Empty
                )),
                quote!(Self::Empty),
            ),
        };
        let (lifetime, view_docs) =
            (self.borrows(id).then(|| quote!(<'m>)), doc(format!("The view of [`{name}`].")));
        quote! {
            #docs
            #[derive(Clone, #copy Debug, PartialEq)]
            pub enum #name { #(#variant_docs #variants(#owned),)* #empty }
            #view_docs
            #[derive(Clone, Copy, Debug, PartialEq)]
            pub enum #view #lifetime { #(#variant_docs #variants(#viewed),)* #empty }
            rt::impl_select!('m, #name, #view #lifetime, #placeholder, [#(#entities),*], [#(#values),*]);
        }
    }
}
