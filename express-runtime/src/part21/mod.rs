//! Reading and writing exchange files (ISO 10303-21).

mod chunks;
mod describe;
mod encoder;
mod header;
mod parser;
mod patch;
mod reader;
mod recovery;
mod source;
mod strings;
mod values;
mod write;

pub(crate) use describe::describe;
pub(crate) use encoder::Encoder;
pub(crate) use patch::Patched;
pub(crate) use reader::read;
pub(crate) use source::Window;
pub(crate) use write::{save, write};
