//! Reading and writing ifcXML (ISO 10303-28), from the schema's tables.
//!
//! The reader needs no configuration: it takes each attribute in whichever form the file has it.

mod elements;
mod header;
mod open;
mod plan;
mod records;
mod tokens;
mod values;
mod writer;
mod written_values;

pub(crate) use writer::Writer;

use crate::file::{Choice, Window};
use crate::store::Store;
use crate::{Progress, Result, Schema};

/// The target of a processing instruction that holds an attribute for which the XSD has no place.
const INSTRUCTION: &str = "ifc-express";
/// These stand for a space in a string, and for an empty string, in a list that spaces separate.
const INNER_SPACE: &str = "\u{A0}";
const EMPTY_WORD: &str = "\u{200B}";

pub(crate) fn is_xml(start: &[u8]) -> bool {
    let is_html = || start[..start.len().min(1024)].windows(5).any(|it| it.eq_ignore_ascii_case(b"<html"));
    start.trim_ascii_start().starts_with(b"<") && !is_html()
}

pub(crate) fn read(
    window: Window<'_>,
    schemas: &[&'static Schema],
    choose_schema: Choice<'_>,
    progress: Option<Progress<'_>>,
) -> Result<Store> {
    let mut tokens = tokens::Tokens::new(window, progress);
    let (header, first) = header::read(&mut tokens, schemas)?;
    let (schema, substitution) = choose_schema(&header)?;
    let mut store = Store::new(schema, header);
    store.file_notes.extend(substitution.into_iter().chain(tokens.warning.take()));
    elements::read(&mut tokens, first, records::Records::new(store))
}
