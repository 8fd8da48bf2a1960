//! What converting a model does to its content.

use std::fmt;

/// One way in which a converted model differs from the original.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Change {
    /// What becomes of the data.
    pub kind: ChangeKind,
    /// The number after `#` in the original, unless it is about the file as a whole.
    pub instance: Option<u64>,
    /// The instance's entity in the original.
    pub entity: Option<String>,
    /// What happens and why, on one line. Changes of one sort have the same message.
    pub message: String,
    /// The value concerned as Part 21 writes it, shortened if it is long.
    pub value: Option<String>,
}

/// The class of a [`Change`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum ChangeKind {
    /// Information is lost.
    Dropped,
    /// Information is kept in another form or place.
    Altered,
    /// The target needs a value that the original did not have.
    Supplied,
}

impl Change {
    /// A change to the file as a whole.
    #[doc(hidden)]
    pub fn new(kind: ChangeKind, message: impl Into<String>) -> Self {
        Self { kind, instance: None, entity: None, message: message.into(), value: None }
    }

    /// Shows the value concerned.
    #[doc(hidden)]
    pub fn of_value(self, value: &str) -> Self {
        Self { value: Some(crate::wording::excerpt(value, 200)), ..self }
    }
}

/// The name that JSON output uses.
impl fmt::Display for ChangeKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Dropped => "dropped",
            Self::Altered => "altered",
            Self::Supplied => "supplied",
        })
    }
}

/// One line: `dropped: #12 IfcPerson: …`.
impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.kind)?;
        if let Some(instance) = self.instance {
            write!(f, "#{instance} {}: ", self.entity.as_deref().unwrap_or("?"))?;
        }
        f.write_str(&self.message)?;
        self.value.iter().try_for_each(|value| write!(f, " ({value})"))
    }
}
