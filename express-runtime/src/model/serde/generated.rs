//! What the generated structs and enums call. They take the forms that `derive` would give them, for a
//! small part of its compile time.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeOwned, DeserializeSeed, Deserializer};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::Concrete;
use crate::model::fields::{Field, Fields};

type Names = &'static [&'static str];

/// A generated struct.
pub trait Record: Concrete {
    /// Its own name, and then those of its fields.
    const NAMES: Names;
    /// Calls [`Writer::field`] on each.
    fn write_fields<S: SerializeStruct>(&self, writer: &mut Writer<S>);
    /// Calls [`Visit::field`] on each.
    fn visit_fields(&mut self, visit: &mut impl Visit);
}

/// The owned enum of a SELECT.
pub trait Tagged: Sized {
    /// Its own name, and then those of its variants.
    const NAMES: Names;
    /// `None` if it has no such variant.
    fn read_variant<'de, A: de::VariantAccess<'de>>(name: &str, access: A) -> Option<Result<Self, A::Error>>;
}

/// What is done with each field of a struct in turn.
pub trait Visit {
    /// The next one.
    fn field<T: Field + DeserializeOwned>(&mut self, field: &mut T);
}

/// Writes fields up to the first error.
pub struct Writer<S: SerializeStruct>(Result<S, S::Error>, std::slice::Iter<'static, &'static str>);

impl<S: SerializeStruct> Writer<S> {
    /// The next one.
    pub fn field(&mut self, value: &impl Serialize) {
        if let (Ok(state), Some(name)) = (&mut self.0, self.1.next())
            && let Err(error) = state.serialize_field(plain(name), value)
        {
            self.0 = Err(error);
        }
    }
}

fn plain(name: &'static str) -> &'static str {
    name.trim_start_matches("r#")
}

/// As a struct.
pub fn write_record<T: Record, S: Serializer>(record: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let mut writer =
        Writer(serializer.serialize_struct(T::NAMES[0], T::NAMES.len() - 1), T::NAMES[1..].iter());
    record.write_fields(&mut writer);
    writer.0?.end()
}

/// An optional field may be left out, and an unknown one is refused.
pub fn read_record<'de, T: Record, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    deserializer.deserialize_struct(T::NAMES[0], &T::NAMES[1..], RecordVisitor(PhantomData))
}

/// As a newtype variant.
pub fn write_variant<S: Serializer>(
    names: Names,
    name: &'static str,
    content: &impl Serialize,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let position = names[1..].iter().position(|&it| it == name).unwrap_or_default();
    serializer.serialize_newtype_variant(names[0], position as u32, name, content)
}

/// The opposite of [`write_variant`].
pub fn read_tagged<'de, T: Tagged, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    deserializer.deserialize_enum(T::NAMES[0], &T::NAMES[1..], TaggedVisitor(PhantomData))
}

/// From a string.
pub fn read_parsed<'de, T: std::str::FromStr<Err: fmt::Display>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
}

struct RecordVisitor<T>(PhantomData<T>);

impl<'de, T: Record> de::Visitor<'de> for RecordVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "struct {}", T::NAMES[0])
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut values: A) -> Result<T, A::Error> {
        let mut record = T::from_fields(&mut Fields::blank());
        for position in 0..T::NAMES.len() - 1 {
            let read = values.next_element_seed(OneField(&mut record, position))?;
            read.ok_or_else(|| de::Error::invalid_length(position, &self))?;
        }
        Ok(record)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut entries: A) -> Result<T, A::Error> {
        let (mut record, names) = (T::from_fields(&mut Fields::blank()), &T::NAMES[1..]);
        let mut missing = Mandatory(Vec::new());
        record.visit_fields(&mut missing);
        while let Some(position) = entries.next_key_seed(Position(names))? {
            entries.next_value_seed(OneField(&mut record, position))?;
            missing.0[position] = false;
        }
        let first = names.iter().zip(missing.0).find(|&(_, is_missing)| is_missing);
        first.map_or(Ok(record), |(name, _)| Err(de::Error::missing_field(plain(name))))
    }
}

/// Whether each field is.
struct Mandatory(Vec<bool>);

impl Visit for Mandatory {
    fn field<T: Field + DeserializeOwned>(&mut self, _: &mut T) {
        self.0.push(!T::IS_OPTIONAL);
    }
}

struct OneField<'a, T>(&'a mut T, usize);

impl<'de, T: Record> DeserializeSeed<'de> for OneField<'_, T> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        let mut filler = Filler { fields_to_pass: self.1, source: Some(deserializer), outcome: Ok(()) };
        self.0.visit_fields(&mut filler);
        filler.outcome
    }
}

struct Filler<'de, D: Deserializer<'de>> {
    fields_to_pass: usize,
    source: Option<D>,
    outcome: Result<(), D::Error>,
}

impl<'de, D: Deserializer<'de>> Visit for Filler<'de, D> {
    fn field<T: Field + DeserializeOwned>(&mut self, field: &mut T) {
        if let Some(source) = self.source.take_if(|_| self.fields_to_pass == 0) {
            self.outcome = T::deserialize(source).map(|value| *field = value);
        }
        self.fields_to_pass = self.fields_to_pass.saturating_sub(1);
    }
}

struct TaggedVisitor<T>(PhantomData<T>);

impl<'de, T: Tagged> de::Visitor<'de> for TaggedVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "enum {}", T::NAMES[0])
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, data: A) -> Result<T, A::Error> {
        let names = &T::NAMES[1..];
        let (position, access) = data.variant_seed(Position(names))?;
        T::read_variant(names[position], access)
            .unwrap_or_else(|| Err(de::Error::unknown_variant(names[position], names)))
    }
}

/// Of a field or a variant, which a format gives by name or by number.
struct Position(Names);

impl<'de> DeserializeSeed<'de> for Position {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl de::Visitor<'_> for Position {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one of {}", self.0.iter().copied().map(plain).collect::<Vec<_>>().join(", "))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<usize, E> {
        let position = usize::try_from(number).ok().filter(|&it| it < self.0.len());
        position.ok_or_else(|| E::invalid_value(de::Unexpected::Unsigned(number), &self))
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<usize, E> {
        self.0
            .iter()
            .position(|it| plain(it) == name)
            .ok_or_else(|| E::invalid_value(de::Unexpected::Str(name), &self))
    }
}
