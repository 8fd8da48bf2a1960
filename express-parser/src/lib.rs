//! Parses and resolves EXPRESS (ISO 10303-11) schemas.

#[doc(hidden)]
pub mod ir;

/// A range of bytes in one source file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Span {
    /// The file's position among the sources given.
    pub file: u32,
    /// The first byte, in the decoded text.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}
