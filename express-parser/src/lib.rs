#![doc = include_str!("../README.md")]

mod analysis;
pub mod ast;
mod check;
mod diagnostic;
pub mod diff;
#[doc(hidden)]
pub mod ir;
pub mod limits;
mod lint;
mod resolve;
mod source;
mod stack;
mod suggest;
mod syntax;

pub use analysis::{Analysis, analyze, parse};
pub use diagnostic::{Diagnostic, Severity};
#[doc(inline)]
pub use diff::{Diff, diff};
pub use source::Source;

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

impl Span {
    /// The bytes, as an index into [`Source::text`].
    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    pub(crate) fn new(file: u32, range: std::ops::Range<usize>) -> Self {
        Span { file, start: range.start as u32, end: range.end as u32 }
    }

    pub(crate) fn to(self, last: Span) -> Self {
        Span { end: last.end, ..self }
    }
}
