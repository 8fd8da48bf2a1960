//! What generated enums do: those of SELECTs, of subtypes and of ENUMERATIONs.
//!
//! A SELECT may have hundreds of members, so each of its two enums lists them only twice: once to
//! make a variant, and once to look into one.

use std::fmt;

use super::fields::{Field, Member};
use super::raw::{Raw, Read};
use super::views::rewrap;
use crate::schema::tables::Ty;
use crate::{Entity, Error, ErrorKind, Id, Instance, Result, SchemaType, Value, View};

/// The owned enum of a SELECT.
pub trait Select {
    /// The schema that declares it.
    type Schema: SchemaType;
    /// The entities, with subtypes before their supertypes, and then the types.
    const MEMBERS: &'static [Ty];
    /// The names of the variants for those types.
    const VALUES: &'static [&'static str];
}

/// The owned enum of a SELECT, or its view.
pub trait Variants<'m>: Sized {
    /// The owned one.
    type Select: Select;
    /// Calls [`offer`] with each variant, in the order of [`Select::MEMBERS`].
    fn offer_each(choice: &mut Choice<'m, Self>);
    /// The variant's name, and what it holds.
    fn content(&self) -> (&'static str, &dyn Content<'m>);
}

/// What a variant holds, whatever its type.
pub trait Content<'m>: Member {
    /// The value, if it borrows from the model.
    fn borrowed(&self) -> Option<Value<'m>>;
}

impl<'m, T: Member + Read<'m>> Content<'m> for T {
    fn borrowed(&self) -> Option<Value<'m>> {
        self.viewed()
    }
}

/// Makes the variant at one position.
pub struct Choice<'m, S> {
    offers_to_pass: usize,
    source: Source<'m>,
    made: Option<S>,
}

enum Source<'m> {
    Stored(Raw<'m>),
    Number(u64),
}

fn choose<'m, S: Variants<'m>>(position: usize, source: Source<'m>) -> Option<S> {
    let mut choice = Choice { offers_to_pass: position, source, made: None };
    S::offer_each(&mut choice);
    choice.made
}

/// Makes this variant if its turn has come.
pub fn offer<'m, S, T: Read<'m>>(choice: &mut Choice<'m, S>, variant: fn(T) -> S) {
    if choice.offers_to_pass == 0 {
        let content = match choice.source {
            Source::Stored(raw) => raw.read(),
            Source::Number(number) => T::from_number(number),
        };
        choice.made = content.map(variant);
    }
    choice.offers_to_pass = choice.offers_to_pass.wrapping_sub(1);
}

/// `None` if the value is of no member's type.
pub fn read_variant<'m, S: Variants<'m>>(raw: Raw<'m>) -> Option<S> {
    choose(raw.member(S::Select::MEMBERS)?, Source::Stored(raw))
}

/// The first member that is `T` or one of its supertypes, which `IsA` guarantees.
pub fn select_id<'m, S: Variants<'m> + Field, T: Entity>(id: Id<T>) -> S {
    let position = S::Select::MEMBERS.iter().position(|&member| T::Schema::schema().inherits(T::TY, member));
    position.and_then(|position| choose(position, Source::Number(id.number()))).unwrap_or_else(S::placeholder)
}

/// A reference as it is, and any other value with the name of its type.
pub fn variant_value<'a, 'm, S: Variants<'m>>(select: &'a S) -> Value<'a>
where
    'm: 'a,
{
    let (name, content) = select.content();
    with_type_name::<S>(name, content.to_value())
}

/// Likewise for a view, whose value lasts as long as the model.
pub fn viewed_value<'m, S: Variants<'m>>(view: &S) -> Value<'m> {
    let ((name, content), schema) = (view.content(), <S::Select as Select>::Schema::schema());
    let copied = || match content.to_value() {
        Value::Logical(value) => Value::Logical(value),
        Value::Integer(value) => Value::Integer(value),
        Value::Real(value) => Value::Real(value),
        Value::Enumeration(item) => schema
            .find_item(item.as_bytes())
            .map_or(Value::Unset, |it| Value::Enumeration(schema.item_name(it))),
        _ => Value::Unset,
    };
    with_type_name::<S>(name, content.borrowed().unwrap_or_else(copied))
}

/// The instance, if it holds one.
pub fn viewed_instance<'m>(view: &impl Variants<'m>) -> Option<Instance<'m>> {
    view.content().1.borrowed()?.as_instance()
}

fn with_type_name<'a, 'm, S: Variants<'m>>(variant: &str, value: Value<'a>) -> Value<'a> {
    let mut types = S::Select::VALUES.iter().rev().zip(S::Select::MEMBERS.iter().rev());
    match types.find(|(name, _)| **name == variant) {
        Some((_, &ty)) => Value::typed(<S::Select as Select>::Schema::schema().name_of(ty), value),
        None => value,
    }
}

/// With the name of its type, if it has one, so that a SELECT takes it too.
pub fn named<'a, S: SchemaType>(value: &'a dyn Member, ty: &[Ty]) -> Value<'a> {
    ty.iter().fold(value.to_value(), |value, &ty| Value::typed(S::schema().name_of(ty), value))
}

/// An item's name in any letter case, with or without its dots.
pub fn parse_item<S: SchemaType, T: Copy>(enumeration: Ty, variants: &[T], text: &str) -> Result<T> {
    let (schema, name) =
        (S::schema(), text.strip_prefix('.').and_then(|it| it.strip_suffix('.')).unwrap_or(text));
    let position = (0..variants.len())
        .find(|&at| !name.is_empty() && schema.item_at(enumeration.0, at).eq_ignore_ascii_case(name));
    let unknown = || {
        Error::new(ErrorKind::InvalidValue, format!("{} has no item {text:?}", schema.name_of(enumeration)))
    };
    position.map(|at| variants[at]).ok_or_else(unknown)
}

/// Whether both are the same variant, and refer to the same instance.
pub fn same_variant<'m, S: Variants<'m>>(left: &S, right: &S) -> bool {
    std::mem::discriminant(left) == std::mem::discriminant(right)
        && left.content().1.to_value() == right.content().1.to_value()
}

/// Prints as `derive` would.
pub fn debug_variant<'m>(select: &impl Variants<'m>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (name, content) = select.content();
    f.debug_tuple(name).field(&content).finish()
}

/// Prints one of an enumeration's `variants` as `derive` would.
pub fn debug_item(variants: &str, position: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.write_str(variants.split_whitespace().nth(position).unwrap_or_default())
}

/// Takes this variant if no earlier one fitted, and the instance belongs to its subtype.
pub fn narrow<'m, S, V: View<'m>>(view: &impl View<'m>, found: &mut Option<S>, variant: fn(V) -> S) {
    if found.is_none() && view.as_instance().layout().is_a(V::TY) {
        *found = Some(variant(rewrap(view)));
    }
}
