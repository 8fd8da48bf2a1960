//! The fields of generated structs: filling them, reading them out, and what constructors accept.

use std::fmt;

use super::raw::Read;
use crate::schema::tables::{Attr, Ty};
use crate::{Binary, Concrete, Entity, Error, Id, Instance, IsA, List, Logical, Result, Value, View};

/// What a constructor or setter accepts for an attribute of type `T`.
///
/// | For | Also accepted |
/// |---|---|
/// | a defined type | its underlying value: `2.5`, `"text"`, `true` |
/// | `Id<T>` | the id of a subtype |
/// | a SELECT | any member, or the id of a member's subtype |
/// | `Vec<T>` | an array, slice or `Vec` of what `T` accepts |
#[diagnostic::on_unimplemented(message = "`{Self}` does not fit an attribute of type `{T}`")]
pub trait Arg<T> {
    #[doc(hidden)]
    fn into_field(self) -> T;
}

/// [`Arg`] seen from the attribute's side, which is the side that generated code may implement.
#[diagnostic::on_unimplemented(message = "`{A}` does not fit an attribute of type `{Self}`")]
pub trait FromArg<A> {
    /// Converts without loss.
    fn from_arg(arg: A) -> Self;
}

/// A field of a struct, or an argument of a function.
pub trait ToValue {
    /// Borrows its strings.
    fn to_value(&self) -> Value<'_>;
}

/// A struct's field, whatever its type.
pub trait Member: ToValue + fmt::Debug {}

impl<T: ToValue + fmt::Debug> Member for T {}

/// The type of a struct's field.
pub trait Field: for<'m> Read<'m> {
    /// Whether it may be unset.
    const IS_OPTIONAL: bool = false;

    /// Fills a field that has no value yet.
    fn placeholder() -> Self;

    /// Fills one that could not be read, with what nobody would set it to, if the type has such a value.
    fn stand_in() -> Self {
        Self::placeholder()
    }
}

/// Reads a struct's fields in order and keeps the errors, which spares generated code a branch for each.
pub struct Fields<'m> {
    instance: Option<Instance<'m>>,
    remaining: std::slice::Iter<'m, crate::schema::Field>,
    pub(super) errors: Vec<(Attr, Error)>,
}

impl<'m> Fields<'m> {
    pub(super) fn new(instance: Instance<'m>, entity: Ty) -> Self {
        let remaining = instance.store.layouts.of_entity(entity).fields.iter();
        Self { instance: Some(instance), remaining, errors: Vec::new() }
    }

    /// Gives placeholders.
    #[cfg(feature = "serde")]
    pub(super) fn blank() -> Self {
        Self { instance: None, remaining: [].iter(), errors: Vec::new() }
    }

    pub(super) fn finish(self) -> Result<()> {
        self.errors.into_iter().next().map_or(Ok(()), |(_, error)| Err(error))
    }
}

/// The next field.
#[inline(never)]
pub fn take<T: Field>(fields: &mut Fields<'_>) -> T {
    let next = fields.remaining.find(|field| field.is_explicit());
    let Some((instance, field)) = fields.instance.zip(next) else { return T::placeholder() };
    instance.read(field.attr).unwrap_or_else(|error| {
        fields.errors.push((field.root, error));
        T::stand_in()
    })
}

/// Copies a list of fields.
pub fn members<'a>(fields: &[&'a dyn Member]) -> Vec<&'a dyn Member> {
    fields.to_vec()
}

/// Prints a struct as `derive` would. `names` has the struct's name and then those of its fields.
#[inline(never)]
pub fn debug(value: &impl Concrete, names: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut names = names.split_whitespace();
    let mut printed = f.debug_struct(names.next().unwrap_or_default());
    names
        .zip(value.fields())
        .fold(&mut printed, |printed, (name, field)| printed.field(name, &field))
        .finish()
}

/// Whether two structs would be written alike.
#[inline(never)]
pub fn equal<T: Concrete>(left: &T, right: &T) -> bool {
    left.fields().into_iter().zip(right.fields()).all(|(left, right)| left.to_value() == right.to_value())
}

/// Fills an optional field.
#[inline(never)]
pub fn set<T>(field: &mut Option<T>, value: impl Arg<T>) {
    *field = Some(value.into_field());
}

impl<A, T: FromArg<A>> Arg<T> for A {
    #[inline]
    fn into_field(self) -> T {
        T::from_arg(self)
    }
}

macro_rules! from_arg {
    ($($field:ty: $($arg:ty),*;)*) => {$($(
        impl FromArg<$arg> for $field {
            #[inline]
            fn from_arg(arg: $arg) -> Self {
                arg.into()
            }
        }
    )*)*};
}

from_arg! {
    f64: f64;
    i64: i64;
    bool: bool;
    Logical: Logical, bool;
    String: String, &String, &str;
    Binary: Binary;
}

impl<T: IsA<U>, U: Entity> FromArg<Id<T>> for Id<U> {
    fn from_arg(id: Id<T>) -> Self {
        id.upcast()
    }
}

impl<T> FromArg<Id<T>> for Id<crate::AnyEntity> {
    fn from_arg(id: Id<T>) -> Self {
        Self::new(id.number())
    }
}

impl<A, T: FromArg<A>> FromArg<Option<A>> for Option<T> {
    fn from_arg(arg: Option<A>) -> Self {
        arg.map(T::from_arg)
    }
}

impl<A, T: FromArg<A>> FromArg<Vec<A>> for Vec<T> {
    fn from_arg(args: Vec<A>) -> Self {
        args.into_iter().map(T::from_arg).collect()
    }
}

impl<A, T: FromArg<A>, const N: usize> FromArg<[A; N]> for Vec<T> {
    fn from_arg(args: [A; N]) -> Self {
        args.into_iter().map(T::from_arg).collect()
    }
}

impl<A: Clone, T: FromArg<A>> FromArg<&[A]> for Vec<T> {
    fn from_arg(args: &[A]) -> Self {
        args.iter().cloned().map(T::from_arg).collect()
    }
}

macro_rules! to_value {
    ($($native:ty: |$this:ident| $value:expr;)*) => {$(
        impl ToValue for $native {
            fn to_value(&self) -> Value<'_> {
                let $this = self;
                $value.into()
            }
        }
    )*};
}

to_value! {
    f64: |this| *this;
    i64: |this| *this;
    bool: |this| *this;
    Logical: |this| *this;
    &str: |this| *this;
    String: |this| this;
    Binary: |this| this;
    Binary<&str>: |this| *this;
    Value<'_>: |this| this.clone();
}

impl<'m, V: View<'m>> ToValue for V {
    fn to_value(&self) -> Value<'_> {
        Value::Instance(self.as_instance())
    }
}

impl<T> ToValue for Id<T> {
    fn to_value(&self) -> Value<'_> {
        Value::Reference(self.number())
    }
}

impl<T: ToValue> ToValue for Option<T> {
    fn to_value(&self) -> Value<'_> {
        self.as_ref().map_or(Value::Unset, T::to_value)
    }
}

impl<T: ToValue> ToValue for Vec<T> {
    fn to_value(&self) -> Value<'_> {
        Value::List(self.iter().map(T::to_value).collect())
    }
}

impl<T: ToValue> ToValue for &[T] {
    fn to_value(&self) -> Value<'_> {
        Value::List(self.iter().map(T::to_value).collect())
    }
}

impl<T> ToValue for List<'_, T> {
    fn to_value(&self) -> Value<'_> {
        self.raw().value()
    }
}

macro_rules! placeholders {
    ($($([$($generics:tt)*])? $field:path = $value:expr;)*) => {$(
        impl $(<$($generics)*>)? Field for $field {
            fn placeholder() -> Self {
                $value
            }
        }
    )*};
}

placeholders! {
    f64 = f64::NAN;
    i64 = i64::MIN;
    bool = false;
    Logical = Logical::Unknown;
    String = char::REPLACEMENT_CHARACTER.into();
    Binary = Binary::from_bytes(&[]);
    Id<crate::AnyEntity> = Id::new(u64::MAX);
    [T: Entity] Id<T> = Id::new(u64::MAX);
    [T: Field] Vec<T> = Vec::new();
}

impl<T: Field> Field for Option<T> {
    const IS_OPTIONAL: bool = true;

    fn placeholder() -> Self {
        None
    }

    fn stand_in() -> Self {
        Some(T::placeholder())
    }
}
