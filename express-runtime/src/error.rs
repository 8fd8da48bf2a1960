//! The one error type of the library.

use std::{fmt, io};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a file could not be read or written, or an instance read or changed.
///
/// Faults in a file that can be read are not errors but [findings](crate::Finding).
pub struct Error(Box<Details>);

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused a read or a write.
    Io,
    /// The input is neither a Part 21 file nor well-formed ifcXML.
    Format,
    /// The header names no schema at hand.
    Schema,
    /// The input is past one of the stated [limits](crate::limits).
    Limit,
    /// No such instance, entity, attribute or rule.
    NotFound,
    /// The stored value does not have the attribute's type.
    Malformed,
    /// A derived attribute came out as `?`.
    Indeterminate,
    /// Evaluation could not finish: a cycle, a division by zero, an overflow.
    NotEvaluated,
    /// The instance to remove or retype is still referenced.
    Referenced,
    /// The value cannot be stored in that attribute, or is not a parameter or tolerance for that geometry.
    InvalidValue,
    /// The geometry of that entity is not covered, or the model cannot be written in that format.
    Unsupported,
}

struct Details {
    kind: ErrorKind,
    message: String,
    referrers: Vec<u64>,
    /// The record whose geometry is at fault.
    subject: Option<u32>,
    source: Option<io::Error>,
}

impl Error {
    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// For [`ErrorKind::Referenced`], the names of the instances that refer to it.
    pub fn referrers(&self) -> &[u64] {
        &self.0.referrers
    }

    #[doc(hidden)]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            referrers: Vec::new(),
            subject: None,
            source: None,
        }))
    }

    #[doc(hidden)]
    pub fn about(mut self, subject: Option<u32>) -> Self {
        self.0.subject = subject;
        self
    }

    #[doc(hidden)]
    pub fn subject(&self) -> Option<u32> {
        self.0.subject
    }

    pub(crate) fn referenced(message: String, referrers: Vec<u64>) -> Self {
        let mut error = Self::new(ErrorKind::Referenced, message);
        error.0.referrers = referrers;
        error
    }

    /// Says anew what was being done, if the operating system refused it.
    pub(crate) fn while_trying(mut self, action: String) -> Self {
        self.0.source.take().map_or(self, |source| Self::io(action, source))
    }

    pub(crate) fn io(action: impl fmt::Display, source: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, format!("cannot {action}"));
        error.0.source = Some(source);
        error
    }
}

/// The cause of an I/O error is its [`source`](std::error::Error::source). `{:#}` prints that too.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        match &self.0.source {
            Some(source) if f.alternate() => write!(f, ": {source}"),
            _ => Ok(()),
        }
    }
}

// `main` prints its error with `Debug`, so this has to read well.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self:#}", self.0.kind)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_ref().map(|source| source as _)
    }
}
