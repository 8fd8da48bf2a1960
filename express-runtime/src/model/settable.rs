//! What an attribute can be set to by name.

use crate::{Binary, Logical, Value};

/// What [`Model::set`](crate::Model::set) takes: all that converts into a [`Value`], a `String`, an
/// [`OwnedValue`], a GlobalId, and any generated newtype, enum or SELECT.
#[diagnostic::on_unimplemented(message = "an attribute cannot be set to a `{Self}`")]
pub trait Settable<'v> {
    #[doc(hidden)]
    fn with_value<T>(self, using: impl FnOnce(&Value<'_>) -> T) -> T;
}

/// A [`Value`] that does not borrow its model, so that it can be set in the same one. An instance becomes its number.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnedValue(Owned);

#[derive(Clone, Debug, PartialEq)]
enum Owned {
    Unset,
    Logical(Logical),
    Integer(i64),
    Real(f64),
    String(String),
    Binary(Binary),
    Enumeration(String),
    Reference(u64),
    List(Vec<Owned>),
    Typed(String, Box<Owned>),
    Invalid(String),
}

impl Value<'_> {
    /// A copy that outlives the borrow of the model. A temporary instance becomes [`Invalid`](Self::Invalid).
    pub fn detach(&self) -> OwnedValue {
        OwnedValue(Owned::new(self))
    }
}

impl OwnedValue {
    /// The value again.
    pub fn as_value(&self) -> Value<'_> {
        self.0.as_value()
    }
}

impl Owned {
    fn new(value: &Value<'_>) -> Self {
        match *value {
            Value::Unset => Self::Unset,
            Value::Logical(value) => Self::Logical(value),
            Value::Integer(value) => Self::Integer(value),
            Value::Real(value) => Self::Real(value),
            Value::String(text) => Self::String(text.to_owned()),
            Value::Binary(bits) => Self::Binary(Binary::from_encoded(bits.as_str().to_owned())),
            Value::Enumeration(item) => Self::Enumeration(item.to_owned()),
            Value::Instance(instance) if instance.is_temporary() => Self::Invalid(instance.to_string()),
            Value::Instance(instance) => Self::Reference(instance.number()),
            Value::Reference(number) => Self::Reference(number),
            Value::List(ref elements) => Self::List(elements.iter().map(Self::new).collect()),
            Value::Typed(name, ref inner) => Self::Typed(name.to_owned(), Box::new(Self::new(inner))),
            Value::Invalid(text) => Self::Invalid(text.to_owned()),
        }
    }

    fn as_value(&self) -> Value<'_> {
        match self {
            Self::Unset => Value::Unset,
            Self::Logical(value) => Value::Logical(*value),
            Self::Integer(value) => Value::Integer(*value),
            Self::Real(value) => Value::Real(*value),
            Self::String(text) => Value::String(text),
            Self::Binary(bits) => bits.into(),
            Self::Enumeration(item) => Value::Enumeration(item),
            Self::Reference(number) => Value::Reference(*number),
            Self::List(elements) => Value::List(elements.iter().map(Self::as_value).collect()),
            Self::Typed(name, inner) => Value::typed(name, inner.as_value()),
            Self::Invalid(text) => Value::Invalid(text),
        }
    }
}

impl<'v> From<&'v OwnedValue> for Value<'v> {
    fn from(value: &'v OwnedValue) -> Self {
        value.as_value()
    }
}

impl<'v, V: Into<Value<'v>>> Settable<'v> for V {
    fn with_value<T>(self, using: impl FnOnce(&Value<'_>) -> T) -> T {
        using(&self.into())
    }
}

macro_rules! owners {
    ($($owner:ty),*) => {$(
        impl Settable<'_> for $owner {
            fn with_value<T>(self, using: impl FnOnce(&Value<'_>) -> T) -> T {
                using(&(&self).into())
            }
        }
    )*};
}

owners!(String, Binary, OwnedValue);
