use std::path::PathBuf;
use std::{fmt, io};

use crate::Diagnostic;

/// Why a schema could not be loaded.
#[non_exhaustive]
pub enum Error {
    /// The schema has errors, each with its place.
    Schema(Vec<Diagnostic>),
    /// A file could not be read.
    Io(PathBuf, io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Schema(errors) => f.write_str(&express_lowering::report(errors)),
            Self::Io(path, error) => write!(f, "cannot read {path:?}: {error}"),
        }
    }
}

// `main` prints its error with `Debug`, so this has to read well.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
