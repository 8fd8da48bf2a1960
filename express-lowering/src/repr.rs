//! How a value of each EXPRESS type is held.

use express_parser::ir::{Named, Schema, Type, TypeKind};

use crate::Numbering;

/// All but `Truth` can hold `?`. Only `Aggregate` and `Dynamic` carry a defined type with the value.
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

impl Repr {
    pub fn of(schema: &Schema, numbering: &Numbering, ty: &Type) -> Self {
        match schema.underlying(ty) {
            Type::Boolean | Type::Logical => Self::Logical,
            Type::Integer => Self::Integer,
            Type::Real => Self::Real,
            Type::String(_) => Self::Text,
            Type::Aggregate(_) => Self::Aggregate,
            Type::GenericEntity | Type::Named(Named::Entity(_)) => Self::Entity,
            Type::Number | Type::Binary(_) | Type::Generic | Type::Label(_) => Self::Dynamic,
            Type::Named(Named::Type(id)) => match schema[*id].kind {
                TypeKind::Enumeration(_) => Self::Item,
                _ if numbering.holds_only_entities(*id) => Self::Entity,
                _ => Self::Dynamic,
            },
        }
    }

    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Integer | Self::Real)
    }

    /// Whether it is a bare number, string, logical or item, which has lost its defined type.
    pub fn is_bare(self) -> bool {
        !matches!(self, Self::Entity | Self::Aggregate | Self::Dynamic)
    }
}
