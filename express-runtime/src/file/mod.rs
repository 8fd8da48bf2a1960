//! Files, whatever their syntax: archives, encodings, and replacing one safely.

#[cfg(feature = "zip")]
mod archive;
mod save;
mod window;

#[cfg(feature = "zip")]
pub(crate) use archive::{gzip, zip};
pub(crate) use save::save;
pub use save::save_bytes;
pub(crate) use window::Window;

use crate::{Finding, Header, Result, Schema};

/// Picks the schema for a header, with a warning if the header names another.
pub(crate) type Choice<'a> = &'a dyn Fn(&Header) -> Result<(&'static Schema, Option<Finding>)>;

/// Produces the content of a file.
pub(crate) type Content<'a> = &'a mut dyn FnMut(&mut dyn std::io::Write) -> std::io::Result<()>;
