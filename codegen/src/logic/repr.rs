//! Which Rust type holds a value of each EXPRESS type, and conversions between them.

use express_parser::ir::{Named, Type, TypeKind};
use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::Plan;

/// All but `Truth` can hold `?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repr {
    /// What comparisons and logical operators give.
    Truth,
    Logical,
    Integer,
    Real,
    Text,
    Item,
    Entity,
    Aggregate,
    Dynamic,
}

/// An emitted expression. It is always a call, a path or a literal, so it never needs brackets.
pub struct Code {
    pub tokens: TokenStream,
    pub repr: Repr,
}

impl Repr {
    pub fn of(plan: &Plan<'_>, ty: &Type) -> Self {
        match plan.schema.underlying(ty) {
            Type::Boolean | Type::Logical => Self::Logical,
            Type::Integer => Self::Integer,
            Type::Real => Self::Real,
            Type::String(_) => Self::Text,
            Type::Aggregate(_) => Self::Aggregate,
            Type::GenericEntity | Type::Named(Named::Entity(_)) => Self::Entity,
            Type::Number | Type::Binary(_) | Type::Generic | Type::Label(_) => Self::Dynamic,
            Type::Named(Named::Type(id)) => match plan.schema[*id].kind {
                TypeKind::Enumeration(_) => Self::Item,
                _ if plan.named_type(*id).leaves.iter().all(|leaf| matches!(leaf, Named::Entity(_))) => {
                    Self::Entity
                }
                _ => Self::Dynamic,
            },
        }
    }

    pub fn rust_type(self) -> TokenStream {
        match self {
            Self::Truth => quote!(Logical),
            Self::Logical => quote!(Option<Logical>),
            Self::Integer => quote!(Option<i64>),
            Self::Real => quote!(Option<f64>),
            Self::Text => quote!(Option<&'m str>),
            Self::Item => quote!(Option<Item>),
            Self::Entity => quote!(Option<Entity<'m>>),
            Self::Aggregate => quote!(Option<Aggregate<'m>>),
            Self::Dynamic => quote!(Val<'m>),
        }
    }

    /// `?`, spelt so that its type needs no inferring.
    pub fn indeterminate(self) -> TokenStream {
        match self {
            Self::Truth => quote!(Unknown),
            Self::Logical => quote!(None::<Logical>),
            Self::Integer => quote!(None::<i64>),
            Self::Real => quote!(None::<f64>),
            Self::Text => quote!(None::<&str>),
            Self::Item => quote!(None::<Item>),
            Self::Entity => quote!(None::<Entity>),
            Self::Aggregate => quote!(None::<Aggregate>),
            Self::Dynamic => quote!(Val::Unset),
        }
    }

    /// The method that reads an attribute straight into it.
    pub fn getter(self) -> Option<TokenStream> {
        Some(match self {
            Self::Truth | Self::Dynamic => return None,
            Self::Logical => quote!(get_logical),
            Self::Integer => quote!(get_integer),
            Self::Real => quote!(get_real),
            Self::Text => quote!(get_text),
            Self::Item => quote!(get_item),
            Self::Entity => quote!(get_entity),
            Self::Aggregate => quote!(get_aggregate),
        })
    }

    pub fn code(self, tokens: TokenStream) -> Code {
        Code { tokens, repr: self }
    }

    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Integer | Self::Real)
    }
}

impl Code {
    /// A value that the target cannot hold becomes `?`.
    pub fn to(self, target: Repr) -> TokenStream {
        let Code { tokens, repr } = self;
        match (repr, target) {
            _ if repr == target => tokens,
            (Repr::Truth, _) => Repr::Logical.code(quote!(Some(#tokens))).to(target),
            (_, Repr::Truth) => {
                let logical = repr.code(tokens).to(Repr::Logical);
                quote!(truth(#logical))
            }
            (Repr::Integer, Repr::Real) => quote!(to_real(#tokens)),
            (Repr::Real, Repr::Integer) => quote!(to_integer(#tokens)),
            (Repr::Dynamic, Repr::Logical) => quote!(#tokens.logical()),
            (Repr::Dynamic, Repr::Integer) => quote!(#tokens.integer()),
            (Repr::Dynamic, Repr::Real) => quote!(#tokens.real()),
            (Repr::Dynamic, Repr::Text) => quote!(#tokens.text()),
            (Repr::Dynamic, Repr::Item) => quote!(#tokens.item()),
            (Repr::Dynamic, Repr::Entity) => quote!(#tokens.entity()),
            (Repr::Dynamic, Repr::Aggregate) => quote!(#tokens.aggregate()),
            _ => Repr::Dynamic.code(quote!(Val::from(#tokens))).to(target),
        }
    }

    /// As a dynamic value. A native one gets back the declared type that it could not carry.
    pub fn into_dynamic(self, plan: &Plan<'_>, ty: &Type) -> TokenStream {
        let was_dynamic = self.repr == Repr::Dynamic;
        let value = self.to(Repr::Dynamic);
        match *ty {
            Type::Named(named @ Named::Type(_))
                if !was_dynamic && !matches!(Repr::of(plan, ty), Repr::Entity | Repr::Dynamic) =>
            {
                let ty = plan.ty(named);
                quote!(#value.tagged(#ty))
            }
            _ => value,
        }
    }
}
