//! What generated enums do: those of SELECTs, of subtypes and of ENUMERATIONs.
//!
//! A SELECT may have hundreds of members, so each of its two enums lists them only twice: once to
//! make a variant, and once to look into one.

use std::fmt;

use super::fields::{Field, Member};
use super::raw::{Raw, Read};
use super::views::rewrap;
use crate::schema::tables::Ty;
use crate::{Entity, Id, Instance, SchemaType, Value, View};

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
    /// The instance, if it is a view of one.
    fn instance(&self) -> Option<Instance<'m>>;
}

impl<'m, T: Member + Read<'m>> Content<'m> for T {
    fn instance(&self) -> Option<Instance<'m>> {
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
    let mut types = S::Select::VALUES.iter().rev().zip(S::Select::MEMBERS.iter().rev());
    match types.find(|(variant, _)| **variant == name) {
        Some((_, &ty)) => {
            Value::typed(<S::Select as Select>::Schema::schema().name_of(ty), content.to_value())
        }
        None => content.to_value(),
    }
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
