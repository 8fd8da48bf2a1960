//! The dynamic value, for GENERIC, NUMBER and mixed SELECTs.

use super::Aggregate;
use crate::Logical;
use crate::schema::Layout;
use crate::schema::tables::{Item, Ty};

/// Each `Ty` is the declared type, which `TYPEOF` reports.
#[derive(Clone, Copy, Default)]
pub enum Val<'m> {
    #[default]
    Unset,
    Logical(Logical, Ty),
    Integer(i64, Ty),
    Real(f64, Ty),
    Text(&'m str, Ty),
    /// As the digits `0` and `1`.
    Binary(&'m str, Ty),
    Item(Item, Ty),
    Entity(Entity<'m>),
    Aggregate(Aggregate<'m>),
}

/// An instance. Equality is identity.
#[derive(Clone, Copy)]
pub enum Entity<'m> {
    /// The index of a record.
    Stored(u32),
    Temporary(&'m Temporary<'m>),
}

/// What an entity constructor makes. It never enters the model.
pub struct Temporary<'m> {
    pub(crate) layout: &'m Layout,
    pub(crate) values: &'m [Val<'m>],
}

impl PartialEq for Entity<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Stored(left), Self::Stored(right)) => left == right,
            (Self::Temporary(left), Self::Temporary(right)) => std::ptr::eq(left, right),
            _ => false,
        }
    }
}

macro_rules! natives {
    ($($native:ty: $variant:ident $(, $tag:expr)?;)*) => {$(
        impl<'m> From<Option<$native>> for Val<'m> {
            #[inline]
            fn from(value: Option<$native>) -> Self {
                match value {
                    Some(value) => Self::$variant(value $(, $tag)?),
                    None => Self::Unset,
                }
            }
        }

        impl<'m> From<$native> for Val<'m> {
            #[inline]
            fn from(value: $native) -> Self {
                Self::$variant(value $(, $tag)?)
            }
        }
    )*};
}

natives! {
    Logical: Logical, Ty::NONE;
    i64: Integer, Ty::NONE;
    f64: Real, Ty::NONE;
    &'m str: Text, Ty::NONE;
    Item: Item, Ty::NONE;
    Entity<'m>: Entity;
    Aggregate<'m>: Aggregate;
}

impl<'m> Val<'m> {
    #[inline]
    pub fn is_some(self) -> bool {
        !matches!(self, Self::Unset)
    }

    /// `NVL`.
    #[inline]
    pub fn or_else(self, substitute: impl FnOnce() -> Self) -> Self {
        if self.is_some() { self } else { substitute() }
    }

    #[inline]
    pub fn logical(self) -> Option<Logical> {
        if let Self::Logical(value, _) = self { Some(value) } else { None }
    }

    #[inline]
    pub fn integer(self) -> Option<i64> {
        match self {
            Self::Integer(value, _) => Some(value),
            Self::Real(value, _) => super::to_integer(Some(value)),
            _ => None,
        }
    }

    #[inline]
    pub fn real(self) -> Option<f64> {
        match self {
            Self::Real(value, _) => Some(value),
            Self::Integer(value, _) => Some(value as f64),
            _ => None,
        }
    }

    #[inline]
    pub fn text(self) -> Option<&'m str> {
        if let Self::Text(value, _) = self { Some(value) } else { None }
    }

    #[inline]
    pub fn item(self) -> Option<Item> {
        if let Self::Item(value, _) = self { Some(value) } else { None }
    }

    #[inline]
    pub fn entity(self) -> Option<Entity<'m>> {
        if let Self::Entity(value) = self { Some(value) } else { None }
    }

    /// The index of its record, if it is an instance of the model.
    #[inline]
    pub(super) fn stored(self) -> Option<u32> {
        if let Self::Entity(Entity::Stored(index)) = self { Some(index) } else { None }
    }

    #[inline]
    pub fn aggregate(self) -> Option<Aggregate<'m>> {
        if let Self::Aggregate(value) = self { Some(value) } else { None }
    }

    /// Gives the value a declared type.
    #[inline]
    pub fn tagged(mut self, ty: Ty) -> Self {
        self.tag_mut().into_iter().for_each(|tag| *tag = ty);
        self
    }

    #[inline]
    pub(crate) fn tag(mut self) -> Ty {
        self.tag_mut().map_or(Ty::NONE, |tag| *tag)
    }

    #[inline]
    fn tag_mut(&mut self) -> Option<&mut Ty> {
        match self {
            Self::Unset | Self::Entity(_) => None,
            Self::Aggregate(aggregate) => Some(&mut aggregate.ty),
            Self::Logical(_, tag)
            | Self::Integer(_, tag)
            | Self::Real(_, tag)
            | Self::Text(_, tag)
            | Self::Binary(_, tag)
            | Self::Item(_, tag) => Some(tag),
        }
    }
}
