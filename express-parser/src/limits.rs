//! What a schema may not exceed. Going past a limit is a located error with the code `limit`.
//!
//! The limits lie well above what published schemas need, and keep a recursive walk of the result
//! within an ordinary thread's stack.

/// The size of one file.
pub const FILE_BYTES: usize = 64 << 20;
/// Brackets of any kind inside one another.
pub const BRACKET_DEPTH: usize = 256;
/// Statements, functions and procedures inside one another.
pub const BLOCK_DEPTH: usize = 64;
/// The height of an expression's tree. Each operator or qualifier of a chain adds a level.
pub const EXPRESSION_DEPTH: usize = 256;
/// Aggregates inside one another in one type.
pub const TYPE_DEPTH: usize = 32;
/// The direct and indirect supertypes of one entity, and the length of a chain of defined or
/// `BASED_ON` types.
pub const INHERITANCE: usize = 256;
/// The text after the names of `a, b, c : type := value`, counted again for each name after the first.
pub const REPEATED_BYTES: usize = 64 << 10;
/// The errors, and separately the warnings, that one run reports.
pub const DIAGNOSTICS: usize = 500;

pub(crate) fn file_too_large() -> String {
    format!("the file is larger than {} MiB, the limit for a schema", FILE_BYTES >> 20)
}
