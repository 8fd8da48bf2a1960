//! Reading and writing exchange files (ISO 10303-21).

mod chunks;
mod header;
mod parser;
mod reader;
mod recovery;
mod source;
mod strings;
mod values;
mod write;

pub use header::Header;
pub(crate) use header::Parameter;
pub use reader::Reader;
pub(crate) use write::{Encoder, save, write};
