//! Opening a file, with the schema that its header names.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::file::Window;
use crate::part21;
use crate::schema::tables::Fit;
use crate::{Error, ErrorKind, Finding, FindingKind, Header, Model, Progress, Result, Schema, limits};

/// Reads exchange files, with options.
///
/// Input may be Part 21 or ifcXML, in UTF-8, UTF-16 or a legacy code page, and zipped or gzipped. A fault in
/// the data is not an error: the model keeps what was written, and [`Model::validate`] reports it.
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
        let (attachments, choice) = (window.attachments.take(), |header: &Header| self.choose_schema(header));
        let mut store = match () {
            #[cfg(feature = "xml")]
            () if crate::xml::is_xml(window.bytes()) => {
                crate::xml::read(window, &self.schemas, &choice, self.progress)?
            }
            () => part21::read(window, &choice, self.threads, self.progress)?,
        };
        store.envelope.attachments = attachments.map(Into::into);
        Ok(Model::from_store(store))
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
                let advice = "give its schema's text with `--express`, or read it with one of these anyway with `--schema` \
                    (in Rust, `Reader::schema` takes either)";
                let conventions = best.filter(|_| is_only).and_then(|schema| schema.tables.conventions);
                let own = conventions.and_then(|it| names.iter().find_map(|name| (it.advice)(name)));
                let advice = own.as_deref().unwrap_or(advice);
                Err(Error::new(
                    ErrorKind::Schema,
                    format!("the file names {problem}, and the schemas at hand are {known}; {advice}"),
                ))
            }
        }
    }
}
