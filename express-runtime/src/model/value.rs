//! Values whose type is known only at run time.

use std::fmt;

use crate::{Binary, Id, Instance, Logical};

/// An attribute's value, read or set by name.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value<'m> {
    /// `$`, or a derived `?`.
    #[default]
    Unset,
    /// A `BOOLEAN` or `LOGICAL`.
    Logical(Logical),
    /// An `INTEGER`.
    Integer(i64),
    /// A `REAL`.
    Real(f64),
    /// A `STRING`, decoded.
    String(&'m str),
    /// A `BINARY`.
    Binary(Binary<&'m str>),
    /// An enumeration item, without its dots.
    Enumeration(&'m str),
    /// An instance that is referred to.
    Instance(Instance<'m>),
    /// A reference by number: how one is set, and how a dangling one is read.
    Reference(u64),
    /// Any aggregate.
    List(Vec<Value<'m>>),
    /// A value in a SELECT, with the name of its type.
    Typed(&'m str, Box<Value<'m>>),
    /// Text that is no value, as it was written.
    Invalid(&'m str),
}

impl<'m> Value<'m> {
    /// A value for a SELECT, such as `Value::typed("IfcLabel", "oak")`.
    pub fn typed(name: &'m str, value: impl Into<Self>) -> Self {
        Self::Typed(name, Box::new(value.into()))
    }

    /// The value without its type name, which the `as_` methods look through too.
    pub fn untyped(&self) -> &Self {
        if let Self::Typed(_, value) = self { value.untyped() } else { self }
    }

    /// Whether it is [`Unset`](Self::Unset).
    pub fn is_unset(&self) -> bool {
        matches!(self, Self::Unset)
    }

    /// A logical or boolean.
    pub fn as_logical(&self) -> Option<Logical> {
        if let Self::Logical(value) = *self.untyped() { Some(value) } else { None }
    }

    /// `TRUE` or `FALSE`.
    pub fn as_bool(&self) -> Option<bool> {
        self.as_logical()?.to_bool()
    }

    /// An integer, or a real that is whole.
    pub fn as_i64(&self) -> Option<i64> {
        if let Self::Integer(value) = *self.untyped() {
            Some(value)
        } else {
            crate::eval::to_integer(self.as_f64())
        }
    }

    /// Any number.
    pub fn as_f64(&self) -> Option<f64> {
        match *self.untyped() {
            Self::Real(value) => Some(value),
            Self::Integer(value) => Some(value as f64),
            _ => None,
        }
    }

    /// A string or an enumeration item.
    pub fn as_str(&self) -> Option<&'m str> {
        if let Self::String(text) | Self::Enumeration(text) = *self.untyped() { Some(text) } else { None }
    }

    /// An instance.
    pub fn as_instance(&self) -> Option<Instance<'m>> {
        if let Self::Instance(instance) = *self { Some(instance) } else { None }
    }

    /// The elements of an aggregate.
    pub fn as_list(&self) -> Option<&[Self]> {
        if let Self::List(elements) = self.untyped() { Some(elements) } else { None }
    }
}

/// For people: strings bare, type names left out.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unset => f.pad("$"),
            Self::Logical(value) => value.fmt(f),
            Self::Integer(value) => value.fmt(f),
            Self::Real(value) => value.fmt(f),
            Self::String(text) | Self::Enumeration(text) | Self::Invalid(text) => f.pad(text),
            Self::Binary(value) => f.pad(value.as_str()),
            Self::Instance(instance) if instance.is_temporary() => f.pad(instance.entity()),
            Self::Instance(instance) => f.pad(&format!("#{}", instance.number())),
            Self::Reference(number) => f.pad(&format!("#{number}")),
            Self::Typed(_, value) => value.fmt(f),
            Self::List(elements) => {
                f.pad(&format!("({})", elements.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")))
            }
        }
    }
}

macro_rules! from {
    ($($native:ty => $variant:ident,)*) => {$(
        impl<'m> From<$native> for Value<'m> {
            fn from(value: $native) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

from! {
    bool => Logical,
    Logical => Logical,
    i64 => Integer,
    f64 => Real,
    &'m str => String,
    Binary<&'m str> => Binary,
    Instance<'m> => Instance,
}

impl<'m> From<&'m String> for Value<'m> {
    fn from(text: &'m String) -> Self {
        Self::String(text)
    }
}

impl<'m> From<&'m Binary> for Value<'m> {
    fn from(binary: &'m Binary) -> Self {
        Self::Binary(Binary::from_encoded(binary.as_str()))
    }
}

impl<T> From<Id<T>> for Value<'_> {
    fn from(id: Id<T>) -> Self {
        Self::Reference(id.number())
    }
}

impl<T: Into<Self>> From<Option<T>> for Value<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unset, Into::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value<'_> {
    fn from(elements: Vec<T>) -> Self {
        Self::List(elements.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Self>, const N: usize> From<[T; N]> for Value<'_> {
    fn from(elements: [T; N]) -> Self {
        Vec::from(elements).into()
    }
}
