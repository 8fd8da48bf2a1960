use std::path::PathBuf;
use std::{fmt, io};

use crate::Diagnostic;

/// Why no code was generated or written.
#[non_exhaustive]
pub enum Error {
    /// The schema has errors, each with its place.
    Schema(Vec<Diagnostic>),
    /// A file could not be read or written.
    Io(PathBuf, io::Error),
    /// The options or the environment are wrong.
    Config(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Schema(diagnostics) => f.write_str(&express_lowering::report(diagnostics)),
            Self::Io(path, error) => write!(f, "{path:?}: {error}"),
            Self::Config(message) => f.write_str(message),
        }
    }
}

// A build script prints its error with `Debug`, so this has to read well.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
