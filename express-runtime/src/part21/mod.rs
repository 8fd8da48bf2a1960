//! Reading and writing exchange files (ISO 10303-21).

mod chunks;
mod describe;
mod encoder;
mod header;
mod parser;
mod patch;
mod reader;
mod recognition;
mod recovery;
mod sections;
mod strings;
mod unfolding;
mod values;
mod write;

pub(crate) use describe::describe;
pub(crate) use encoder::Encoder;
pub(crate) use header::section_schema;
pub(crate) use patch::Patched;
pub(crate) use reader::read;
pub(crate) use strings::escape_fault;
pub(crate) use write::write;
