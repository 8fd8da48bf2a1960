//! Reading the header section, and the parameters of a data section.

use super::Encoder;
use super::parser::{Chunk, Parser};
use crate::Header;
use crate::header::{HeaderRecord, Parameter};
use crate::schema::EMPTY;
use crate::store::{Cell, Content, Segment, Store, Stored};

/// The name of a data section and its schema, if its parameters are of the form `('name',('SCHEMA'))`.
pub(crate) fn section_schema(parameters: &str) -> Option<(String, String)> {
    let (store, record) = (Store::new(&EMPTY, Header::default()), format!("SECTION{parameters};"));
    let mut parser = Parser::new(record.as_bytes(), true, &EMPTY, &store.layouts);
    parser.in_header = true;
    let mut chunk = parser.run(0..record.len());
    let header = Header::from_chunk(&mut chunk, store);
    match header.records.first()?.parameters.as_deref().ok()? {
        [name, Parameter::List(schemas)] if schemas.len() == 1 => {
            Some((name.text()?.to_owned(), schemas[0].text()?.to_owned()))
        }
        _ => None,
    }
}

impl Header {
    /// `store` has no entities, so every record of the chunk is foreign or broken.
    pub(super) fn from_chunk(chunk: &mut Chunk, mut store: Store) -> Self {
        store.segments.push(Segment { first_line: 1, ..std::mem::take(&mut chunk.segment) });
        store.records = std::mem::take(&mut chunk.records);
        let segment = &store.segments[0];
        let records = store.live().filter_map(|(index, record)| {
            let (name, parameters) = match store.content(record) {
                Content::Broken(text) => {
                    let name = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next()?;
                    (name, Err(text.to_owned()))
                }
                Content::Foreign { parts, .. } => {
                    let (name, list) = store.parts(record, parts).next()?;
                    let cells = segment.list(list.list()?);
                    (name, Ok(cells.iter().map(|&cell| Parameter::new(&store, segment, cell)).collect()))
                }
                Content::Known(..) => return None,
            };
            Some(HeaderRecord { name: name.to_ascii_uppercase(), line: store.line(index), parameters })
        });
        Self { records: records.collect() }
    }
}

impl Parameter {
    fn new(store: &Store, segment: &Segment, cell: Cell) -> Self {
        match cell.get() {
            Stored::String(at) => Self::String(segment.text(at).to_owned()),
            Stored::List(at) => {
                Self::List(segment.list(at).iter().map(|&it| Self::new(store, segment, it)).collect())
            }
            _ => Self::Other(Encoder::text(store, segment, cell)),
        }
    }
}
