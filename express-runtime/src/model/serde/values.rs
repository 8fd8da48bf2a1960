//! Instances and values for `serde`.

use serde::de::{self, Deserialize, Deserializer};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::{AttributeKind, Binary, Id, Instance, Logical, Value};

/// `{"id", "entity", "attributes"}`, with the explicit attributes by name. Where the record does not
/// match the schema, `"parameters"` lists its values as they are written. A temporary has a null id.
impl Serialize for Instance<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_irregular = self.index().is_some_and(|index| self.store.record(index).is_irregular());
        let mut map = serializer.serialize_map(Some(3 + usize::from(is_irregular)))?;
        map.serialize_entry("id", &(!self.is_temporary()).then(|| self.number()))?;
        map.serialize_entry("entity", self.entity())?;
        map.serialize_entry("attributes", &Explicit(*self))?;
        if is_irregular {
            map.serialize_entry("parameters", &self.parameters())?;
        }
        map.end()
    }
}

struct Explicit<'m>(Instance<'m>);

impl Serialize for Explicit<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let explicit: Vec<_> =
            self.0.attributes().filter(|it| it.kind() == AttributeKind::Explicit).collect();
        serializer.collect_map(explicit.iter().map(|it| (it.unique_name(), it.value().unwrap_or_default())))
    }
}

/// Unset is null, a reference `"#12"`, `UNKNOWN` a string, and a typed value `{"type", "value"}`.
impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Unset => serializer.serialize_none(),
            Self::Logical(value) => value.serialize(serializer),
            Self::Integer(value) => value.serialize(serializer),
            Self::Real(value) => value.serialize(serializer),
            Self::Instance(instance) if instance.is_temporary() => instance.serialize(serializer),
            Self::List(elements) => elements.serialize(serializer),
            Self::Typed(name, value) => {
                let mut map = serializer.serialize_map(Some(2))?;
                map.serialize_entry("type", name)?;
                map.serialize_entry("value", value)?;
                map.end()
            }
            _ => serializer.collect_str(self),
        }
    }
}

impl Serialize for Logical {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.to_bool() {
            Some(value) => serializer.serialize_bool(value),
            None => serializer.collect_str(self),
        }
    }
}

impl<T> Serialize for Id<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for Binary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Binary {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        match text.as_bytes() {
            [b'0'] | [b'0'..=b'3', _, ..] if text.bytes().all(|it| it.is_ascii_hexdigit()) => {
                Ok(Self::from_encoded(text.to_ascii_uppercase()))
            }
            _ => Err(de::Error::invalid_value(
                de::Unexpected::Str(&text),
                &"a digit from 0 to 3, then hexadecimal digits",
            )),
        }
    }
}

impl<'de, T> Deserialize<'de> for Id<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let number = text.strip_prefix('#').and_then(|digits| digits.parse().ok());
        number
            .map(Self::new)
            .ok_or_else(|| de::Error::invalid_value(de::Unexpected::Str(&text), &"a reference such as #12"))
    }
}

/// The format must describe itself, since this is a boolean or a string.
impl<'de> Deserialize<'de> for Logical {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        #[serde(rename_all = "UPPERCASE")]
        enum Word {
            Unknown,
        }

        #[derive(serde::Deserialize)]
        #[serde(untagged, expecting = "expected true, false or \"UNKNOWN\"")]
        enum Form {
            Known(bool),
            Other(Word),
        }

        Ok(match Form::deserialize(deserializer)? {
            Form::Known(value) => value.into(),
            Form::Other(Word::Unknown) => Self::Unknown,
        })
    }
}
