//! The Rust types that stand for an EXPRESS type in structs and in views.

use express_parser::ir::{AggregateType, Named, Type, TypeId, TypeKind};
use proc_macro2::TokenStream;
use quote::quote;

use super::Api;

/// A type may be an aggregate of itself. A view shows the levels below this as dynamic values.
const TYPED_LEVELS: usize = 8;

impl Api<'_> {
    /// The type of a struct's field.
    pub(super) fn owned(&self, ty: &Type) -> TokenStream {
        match ty {
            Type::Named(Named::Entity(id)) => {
                let name = &self.plan.entity(*id).rust;
                quote!(rt::Id<#name>)
            }
            Type::Named(Named::Type(id)) => {
                let name = &self.plan.named_type(*id).rust;
                quote!(#name)
            }
            Type::String(_) => quote!(String),
            Type::Binary(_) => quote!(rt::Binary),
            Type::Aggregate(aggregate) => {
                let element = optional(self.owned(&aggregate.element), aggregate.optional);
                quote!(Vec<#element>)
            }
            Type::Generic | Type::GenericEntity => quote!(rt::Id<rt::AnyEntity>),
            _ => self.viewed(ty),
        }
    }

    /// The type that an accessor returns. Defined types are looked through.
    pub(super) fn viewed(&self, ty: &Type) -> TokenStream {
        self.viewed_at(ty, 0, &|element| quote!(rt::List<'m, #element>))
    }

    /// The type that a function takes: as viewed, but with slices and vectors that a caller can build.
    pub(super) fn argument(&self, ty: &Type) -> TokenStream {
        match self.schema.underlying(ty) {
            Type::Aggregate(aggregate) => {
                let element = self.element(aggregate, 0, &|element| quote!(Vec<#element>));
                quote!(&[#element])
            }
            Type::Generic => self.viewed(ty),
            _ => {
                let value = self.viewed(ty);
                quote!(impl Into<Option<#value>>)
            }
        }
    }

    fn element(
        &self,
        aggregate: &AggregateType,
        level: usize,
        list: &dyn Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        optional(self.viewed_at(&aggregate.element, level + 1, list), aggregate.optional)
    }

    fn viewed_at(&self, ty: &Type, level: usize, list: &dyn Fn(TokenStream) -> TokenStream) -> TokenStream {
        match self.schema.underlying(ty) {
            Type::Integer => quote!(i64),
            Type::Real | Type::Number => quote!(f64),
            Type::Boolean => quote!(bool),
            Type::Logical => quote!(rt::Logical),
            Type::String(_) => quote!(&'m str),
            Type::Binary(_) => quote!(rt::Binary<&'m str>),
            Type::GenericEntity => quote!(rt::Instance<'m>),
            Type::Aggregate(aggregate) if level < TYPED_LEVELS => list(self.element(aggregate, level, list)),
            Type::Aggregate(_) | Type::Generic | Type::Label(_) => quote!(rt::Value<'m>),
            Type::Named(Named::Entity(id)) => {
                let view = &self.plan.entity(*id).view;
                quote!(#view<'m>)
            }
            Type::Named(Named::Type(id)) => self.viewed_constructed(*id),
        }
    }

    fn viewed_constructed(&self, id: TypeId) -> TokenStream {
        let (declaration, is_select) =
            (self.plan.named_type(id), matches!(self.schema[id].kind, TypeKind::Select(_)));
        let name = if is_select { &declaration.view } else { &declaration.rust };
        let lifetime = (is_select && self.borrows(id)).then(|| quote!(<'m>));
        quote!(#name #lifetime)
    }

    /// Whether the view of a SELECT points into the model.
    pub(super) fn borrows(&self, select: TypeId) -> bool {
        self.plan
            .named_type(select)
            .leaves
            .iter()
            .any(|&leaf| !self.is_copy(&Type::Named(leaf)) || matches!(leaf, Named::Entity(_)))
    }

    /// Whether the owned type is `Copy`. Apart from references, those are also the types that a view holds by value.
    pub(super) fn is_copy(&self, ty: &Type) -> bool {
        match self.schema.underlying(ty) {
            Type::String(_) | Type::Binary(_) | Type::Aggregate(_) | Type::Generic | Type::GenericEntity => {
                false
            }
            Type::Named(Named::Type(id)) => {
                self.plan.named_type(*id).leaves.iter().all(|&leaf| self.is_copy(&Type::Named(leaf)))
            }
            _ => true,
        }
    }
}

pub(super) fn optional(ty: TokenStream, is_optional: bool) -> TokenStream {
    if is_optional { quote!(Option<#ty>) } else { ty }
}
