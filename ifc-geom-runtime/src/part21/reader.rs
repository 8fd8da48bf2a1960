//! Opening a file: its header, its schema, and the order of its sections.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Header;
use super::chunks::Assembly;
use super::parser::{Chunk, Marker, Parser};
use super::source::Window;
use crate::schema::EMPTY;
use crate::schema::tables::Fit;
use crate::store::{Content, Note, Store};
use crate::{Error, ErrorKind, Finding, FindingKind, Model, Progress, Result, Schema, limits};

/// Reads exchange files, with options.
///
/// Input may be UTF-8, a legacy code page, UTF-16 or a zip archive. A fault in the data is not an
/// error: the model keeps what was written, and [`Model::validate`] reports it.
#[derive(Clone)]
#[must_use]
pub struct Reader<'a> {
    schemas: Vec<&'static Schema>,
    forced: bool,
    threads: usize,
    max_bytes: u64,
    encoding: Option<String>,
    progress: Option<Progress<'a>>,
}

impl<'a> Reader<'a> {
    /// A reader that picks among `schemas` by the file's header. It takes the nearest one, with a
    /// warning, where the header names a close relative.
    pub fn new(schemas: &[&'static Schema]) -> Self {
        Self {
            schemas: schemas.to_vec(),
            forced: false,
            threads: 0,
            max_bytes: limits::FILE_BYTES,
            encoding: None,
            progress: None,
        }
    }

    /// Uses `schema` whatever the header says, with a warning if it says otherwise.
    pub fn schema(self, schema: &'static Schema) -> Self {
        Self { schemas: vec![schema], forced: true, ..self }
    }

    /// Sets the number of threads. The default, zero, is one for each core. The model does not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Refuses input longer than this, in place of [`limits::FILE_BYTES`].
    pub fn max_bytes(self, max_bytes: u64) -> Self {
        Self { max_bytes, ..self }
    }

    /// Names the code page of text that is not escaped, such as `windows-1251` or `gbk`, by its WHATWG
    /// label. Without it, such text is read as UTF-8 if it can be, and otherwise as Windows-1252.
    pub fn encoding(self, label: impl Into<String>) -> Self {
        Self { encoding: Some(label.into()), ..self }
    }

    /// Reports the bytes read so far.
    pub fn progress(self, progress: Progress<'a>) -> Self {
        Self { progress: Some(progress), ..self }
    }

    /// Reads the file at `path`.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Model> {
        let path = path.as_ref();
        let file = File::open(path).map_err(|error| Error::io(format_args!("open {path:?}"), error))?;
        let size = file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        self.read_window(self.window(file, size)?)
    }

    /// Reads a file that is in memory.
    pub fn read_bytes(&self, bytes: impl AsRef<[u8]>) -> Result<Model> {
        let bytes = bytes.as_ref();
        self.read_window(self.window(bytes, Some(bytes.len() as u64))?)
    }

    /// Reads to the end of `reader`, which needs no buffering.
    pub fn read(&self, reader: impl Read) -> Result<Model> {
        self.read_window(self.window(reader, None)?)
    }

    fn window<'r>(&self, input: impl Read + 'r, size: Option<u64>) -> Result<Window<'r>> {
        let unknown =
            |label| Error::new(ErrorKind::InvalidValue, format!("no text encoding is called {label:?}"));
        let find = |label: &String| {
            encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or_else(|| unknown(label.clone()))
        };
        Window::open(input, size, self.max_bytes, self.encoding.as_ref().map(find).transpose()?)
    }

    fn read_window(&self, mut window: Window<'_>) -> Result<Model> {
        let (header, chunk) = read_header(&mut window)?;
        let (schema, substitution) = self.choose_schema(&header)?;
        let mut store = Store::new(schema, header);
        store.file_notes.extend(
            chunk
                .notes
                .into_iter()
                .map(|(_, note)| Note { line: note.line + 1, ..note }.finding())
                .chain(substitution),
        );
        let markers: Vec<_> =
            chunk.markers.into_iter().map(|(_, line, marker)| (0, 1 + u64::from(line), marker)).collect();
        if let Some((_, _, Marker::Data(parameters))) = markers.last() {
            store.sections.push((0, parameters.clone()));
        }

        let mut assembly = Assembly::new(store, 1 + u64::from(chunk.lines), markers);
        assembly.read(&mut window, self.threads, self.progress)?;
        let fault = section_fault(&assembly);
        assembly.store.file_notes.extend(fault);
        Ok(Model::from_store(assembly.store))
    }

    fn choose_schema(&self, header: &Header) -> Result<(&'static Schema, Option<Finding>)> {
        let names = header.schema_hints();
        let fit = |schema: &Schema| names.iter().map(|name| schema.fit(name)).max();
        let best = self.schemas.iter().rev().copied().max_by_key(|schema| fit(schema));
        let said = names.iter().map(|name| name.escape_debug().to_string()).collect::<Vec<_>>().join(", ");
        let is_only = self.schemas.len() == 1;
        match best.map(|schema| (schema, fit(schema))) {
            Some((schema, Some(Fit::Exact))) => Ok((schema, None)),
            Some((schema, None)) if is_only => Ok((schema, None)),
            Some((schema, Some(fit)))
                if self.forced
                    || (fit == Fit::Near && (is_only || names.iter().any(|it| schema.reads(it)))) =>
            {
                let message = format!("the file names the schema {said}; {} was substituted", schema.name());
                let mut finding = Finding::new(FindingKind::Header, "schema_substituted", message).warning();
                finding.line = header.record("FILE_SCHEMA").and_then(|record| record.line);
                Ok((schema, Some(finding)))
            }
            _ => {
                let known = self.schemas.iter().map(|schema| schema.name()).collect::<Vec<_>>().join(", ");
                let problem =
                    if names.is_empty() { "no schema".to_owned() } else { format!("the schema {said}") };
                let advice =
                    "to read it with one of them anyway, name it with `--schema` (in Rust, `Reader::schema`)";
                Err(Error::new(
                    ErrorKind::Schema,
                    format!("the file names {problem}, and the schemas at hand are {known}; {advice}"),
                ))
            }
        }
    }
}

fn read_header(window: &mut Window<'_>) -> Result<(Header, Chunk)> {
    let store = Store::new(&EMPTY, Header::default());
    loop {
        let mut parser = Parser::new(window.bytes(), window.is_last, &EMPTY, &store.layouts);
        parser.in_header = true;
        let mut chunk = parser.run(0..window.bytes().len());
        if !chunk.starved {
            window.consume(chunk.end);
            return Ok((Header::from_chunk(&mut chunk, store), chunk));
        }
        window.widen(1 + u64::from(chunk.lines))?;
    }
}

/// The first section keyword that is missing or out of place.
fn section_fault(assembly: &Assembly) -> Option<Finding> {
    let fault = |line, code, message: String| {
        let mut finding = Finding::new(FindingKind::Syntax, code, message);
        finding.line = Some(line);
        Some(finding)
    };
    let mut expected: &[&str] = &["ISO-10303-21"];
    let store = &assembly.store;
    for (position, (records_before, line, marker)) in assembly.markers.iter().enumerate() {
        let (keyword, next): (_, &[&str]) = match marker {
            Marker::Start => ("ISO-10303-21", &["HEADER"]),
            Marker::Header => ("HEADER", &["ENDSEC"]),
            Marker::Data(_) => ("DATA", &["ENDSEC"]),
            Marker::EndSection if position == 2 => ("ENDSEC", &["DATA"]),
            Marker::EndSection => ("ENDSEC", &["END-ISO-10303-21", "DATA"]),
            Marker::End => ("END-ISO-10303-21", &[]),
        };
        if !expected.contains(&keyword) {
            let wanted = expected.first().map_or("nothing more".to_owned(), |wanted| format!("`{wanted};`"));
            return fault(*line, "section_order", format!("expected {wanted}, found `{keyword};`"));
        }
        expected = next;
        let end = assembly.markers.get(position + 1).map_or(store.records.len(), |next| next.0);
        if !matches!(marker, Marker::Data(_))
            && let Some(index) =
                (*records_before as u32..end as u32).find(|&index| store.is_instance(store.record(index)))
        {
            return fault(
                store.line(index)?,
                "section_order",
                format!("#{} is outside any `DATA` section", store.name(index)),
            );
        }
    }
    // A record that the end of the file cut short has said so already.
    let is_reported = store.records.last().is_some_and(|&record| {
        let index = store.records.len() as u32 - 1;
        matches!(store.content(record), Content::Broken(_))
            && store.line(index) >= assembly.markers.last().map(|it| it.1)
    });
    let wanted = expected.first().filter(|_| !is_reported)?;
    fault(assembly.line, "cut_off", format!("the file is cut off: expected `{wanted};`"))
}
