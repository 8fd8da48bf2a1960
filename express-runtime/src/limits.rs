//! The bounds that keep bad input from exhausting time, memory or the stack.
//!
//! Later releases may raise them.

/// Bytes in a file, after unzipping. [`Reader::max_bytes`](crate::Reader::max_bytes) changes it.
pub const FILE_BYTES: u64 = 64 << 30;
/// Bytes in one record, or in one tag or value of an XML file.
pub const RECORD_BYTES: usize = 1 << 30;
/// How many times its own size a zip archive or gzip file may expand to, once past [`ZIP_ALLOWANCE`].
pub const ZIP_RATIO: u64 = 200;
/// Bytes that any zip archive may expand to.
pub const ZIP_ALLOWANCE: u64 = 64 << 20;
/// Brackets open at once in a record.
pub const NESTING: usize = 64;
/// Elements open at once in an XML file.
pub const XML_DEPTH: usize = 100_000;
/// Records that cannot be parsed, or pieces of XML that have no place, in one file.
pub const BROKEN_RECORDS: usize = 250_000;
/// Distinct combinations of entities among a model's complex instances.
pub const COMPLEX_TYPES: usize = 4096;
/// Derived attributes and recursive calls in progress at once.
pub const CALL_DEPTH: u32 = 4000;
/// Steps (loop turns, elements visited, calls) in one rule, plus [`STEPS_PER_VALUE`] for each stored value.
pub const STEPS: u64 = 20_000_000;
/// How [`STEPS`] grows with the model.
pub const STEPS_PER_VALUE: u64 = 16;
/// What a global rule gains for each instance of a population that it queries.
pub const STEPS_PER_INSTANCE: u64 = 20_000;
/// Bytes of temporary values in one rule, plus [`TEMPORARY_BYTES_PER_VALUE`] for each stored value.
pub const TEMPORARY_BYTES: u64 = 256 << 20;
/// How [`TEMPORARY_BYTES`] grows with the model.
pub const TEMPORARY_BYTES_PER_VALUE: u64 = 128;
