//! What validation reports.

use std::borrow::Cow;
use std::fmt;

use crate::wording::excerpt;

/// The result of validating a model.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Report {
    /// Findings on the file as a whole, then on each instance in file order, then of global rules.
    pub findings: Vec<Finding>,
    /// How many curves the informal checks could not evaluate.
    pub unevaluated_curves: usize,
}

/// One fault, or one thing worth a warning.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Finding {
    /// Which class of check found it.
    pub kind: FindingKind,
    /// Whether it makes the model invalid.
    pub severity: Severity,
    /// A stable name for the sort of fault, such as `dangling_reference`.
    pub code: &'static str,
    /// The declaring entity or type and the label or attribute, such as `IfcCompositeCurve.SameDim`.
    pub rule: Option<String>,
    /// The number after `#`.
    pub instance: Option<u64>,
    /// The instance's entity.
    pub entity: Option<String>,
    /// The line in the file that was read, counted from 1.
    pub line: Option<u64>,
    /// The byte in that line, counted from 1, for syntax findings.
    pub column: Option<u64>,
    /// What is wrong, on one line. Control characters from the file are escaped.
    pub message: String,
    /// What the rule requires, as one plain sentence.
    pub requirement: Option<Cow<'static, str>>,
    /// What the part of the rule that failed requires, where it has several.
    pub clause: Option<&'static str>,
    /// The instance itself if it has a GlobalId, or else the nearest one that has and that uses it.
    pub element: Option<Box<Element>>,
    /// The first and last attributes that the rule read, and then any members at fault with theirs.
    pub values: Vec<AttributeValue>,
    /// The rule's text, if the schema was generated with it.
    pub express: Option<&'static str>,
    /// The page of the specification that states the rule.
    pub link: Option<String>,
}

/// The building element, type or other rooted object that a [`Finding`] belongs to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Element {
    /// The number after `#`.
    pub id: u64,
    /// Its entity.
    pub entity: String,
    /// `None` if it has no string there.
    pub global_id: Option<String>,
    /// Its first 255 characters.
    pub name: Option<String>,
}

/// An attribute that a rule read, or a member at fault.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct AttributeValue {
    /// `Name` on the instance itself, and `#12.Name` on another.
    pub name: String,
    /// The value for people to read, shortened if it is long.
    pub value: String,
}

/// The class of a [`Finding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum FindingKind {
    /// The text is not well-formed Part 21.
    Syntax,
    /// The header section.
    Header,
    /// Entities, attribute counts and types, bounds, references.
    Structure,
    /// The cardinality of an inverse attribute.
    Inverse,
    /// A `UNIQUE` clause.
    Unique,
    /// A `WHERE` rule of an entity or a type.
    Where,
    /// A global `RULE`.
    Global,
    /// Something that the specification says only in prose.
    Informal,
    /// A rule that could not finish, so that the model is not known to be valid.
    NotEvaluated,
}

/// How much a [`Finding`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum Severity {
    /// The model is not valid.
    Error,
    /// The meaning is clear, and the model may still be valid.
    Warning,
}

impl Report {
    /// Whether there is no error.
    pub fn is_valid(&self) -> bool {
        self.errors().next().is_none()
    }

    /// The findings that make the model invalid.
    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Error)
    }

    /// The other findings.
    pub fn warnings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Warning)
    }
}

impl Finding {
    /// An error with no place yet.
    #[doc(hidden)]
    pub fn new(kind: FindingKind, code: &'static str, message: impl Into<String>) -> Self {
        Self {
            kind,
            severity: Severity::Error,
            code,
            rule: None,
            instance: None,
            entity: None,
            line: None,
            column: None,
            message: message.into(),
            requirement: None,
            clause: None,
            element: None,
            values: Vec::new(),
            express: None,
            link: None,
        }
    }

    #[doc(hidden)]
    pub fn warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }
}

impl FindingKind {
    /// The name that JSON output uses.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Header => "header",
            Self::Structure => "structure",
            Self::Inverse => "inverse",
            Self::Unique => "unique",
            Self::Where => "where",
            Self::Global => "global",
            Self::Informal => "informal",
            Self::NotEvaluated => "not_evaluated",
        }
    }
}

impl fmt::Display for FindingKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

/// `#12 IfcWall 'North' (GlobalId)`, with control characters escaped.
impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{} {}", self.id, self.entity)?;
        self.name.iter().try_for_each(|name| write!(f, " '{}'", excerpt(name, 80)))?;
        self.global_id.iter().try_for_each(|id| write!(f, " ({})", excerpt(id, 40)))
    }
}

/// One line: `line 12: error[where]: #101 IfcCompositeCurve: …`.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{}[{}]: ", self.severity, self.kind)?;
        if let Some(instance) = self.instance {
            write!(f, "#{instance} {}: ", self.entity.as_deref().unwrap_or("?"))?;
        }
        f.write_str(&self.message)
    }
}
