//! Writing a model as Part 21.

use std::io::{self, Write};
use std::path::Path;

use super::strings;
use crate::header::Parameter;
use crate::store::{Cell, Content, Record, Segment, Store, Stored};
use crate::{Error, ErrorKind, Result};

const FLUSH_BYTES: usize = 64 << 10;

pub(crate) fn write(store: &Store, out: &mut dyn Write) -> io::Result<()> {
    let mut encoder = Encoder { store, out: Vec::new() };
    encoder.header();
    let first = (0, String::new());
    let has_first = store.sections.first().is_some_and(|(start, _)| *start == 0);
    let mut sections = (!has_first).then_some(&first).into_iter().chain(&store.sections).peekable();
    for index in 0..=store.records.len() as u32 {
        while let Some((_, parameters)) = sections.next_if(|(start, _)| *start <= index) {
            write!(encoder.out, "ENDSEC;\nDATA{parameters};\n")?;
        }
        if let Some(&record) = store.records.get(index as usize).filter(|record| record.is_live()) {
            encoder.record(index, record);
            encoder.out.push(b'\n');
        }
        if encoder.out.len() >= FLUSH_BYTES {
            out.write_all(&encoder.out)?;
            encoder.out.clear();
        }
    }
    encoder.out.extend(b"ENDSEC;\nEND-ISO-10303-21;\n");
    out.write_all(&encoder.out)?;
    out.flush()
}

/// Writes beside the target and renames, so that the target is always a whole file.
pub(crate) fn save(store: &Store, path: &Path) -> Result<()> {
    if path
        .extension()
        .is_some_and(|extension| extension.to_ascii_lowercase().as_encoded_bytes().ends_with(b"zip"))
    {
        return Err(Error::new(
            ErrorKind::InvalidValue,
            format!("{path:?} names an archive, but a model is saved as plain text"),
        ));
    }
    let attempt = || {
        // Write through a symbolic link rather than over it.
        let target = std::fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let existing = std::fs::metadata(&target).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return write(store, &mut std::fs::OpenOptions::new().write(true).open(&target)?);
        }
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
        if let Some(metadata) = existing {
            file.as_file().set_permissions(metadata.permissions())?;
        }
        write(store, file.as_file_mut())?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    attempt().map_err(|error| Error::io(format_args!("write {path:?}"), error))
}

pub(crate) struct Encoder<'m> {
    store: &'m Store,
    out: Vec<u8>,
}

impl<'m> Encoder<'m> {
    /// One value as it is written.
    pub fn text(store: &'m Store, segment: &Segment, cell: Cell) -> String {
        let mut encoder = Self { store, out: Vec::new() };
        encoder.value(segment, cell);
        String::from_utf8_lossy(&encoder.out).into_owned()
    }

    /// One record as it is written.
    pub fn record_text(store: &'m Store, index: u32) -> String {
        let mut encoder = Self { store, out: Vec::new() };
        encoder.record(index, store.record(index));
        String::from_utf8_lossy(&encoder.out).into_owned()
    }

    /// The shortest text that reads back as the same number, with the point that Part 21 requires.
    pub fn real(value: f64) -> String {
        let plain = value == 0.0 || (1e-4..1e15).contains(&value.abs());
        let mut text = if plain { format!("{value}") } else { format!("{value:E}") };
        if !text.contains('.') && value.is_finite() {
            text.insert(text.find('E').unwrap_or(text.len()), '.');
        }
        text
    }

    fn put(&mut self, text: impl std::fmt::Display) {
        // Writing to memory cannot fail.
        let _ = write!(self.out, "{text}");
    }

    fn keyword(&mut self, name: &str) {
        self.out.extend(name.bytes().map(|byte| byte.to_ascii_uppercase()));
    }

    fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut each: impl FnMut(&mut Self, T)) {
        self.out.push(b'(');
        for (position, item) in items.into_iter().enumerate() {
            if position > 0 {
                self.out.push(b',');
            }
            each(self, item);
        }
        self.out.push(b')');
    }

    fn header(&mut self) {
        self.put("ISO-10303-21;\nHEADER;\n");
        for record in &self.store.header.records {
            match &record.parameters {
                Ok(parameters) => {
                    self.put(&record.name);
                    self.list(parameters, Self::parameter);
                    self.put(";\n");
                }
                Err(text) => self.put(format_args!("{text}\n")),
            }
        }
    }

    fn parameter(&mut self, parameter: &Parameter) {
        match parameter {
            Parameter::String(text) => strings::encode(text, &mut self.out),
            Parameter::List(items) => self.list(items, Self::parameter),
            Parameter::Other(text) => self.put(text),
        }
    }

    fn record(&mut self, index: u32, record: Record) {
        let (store, segment) = (self.store, self.store.segment(record));
        let content = store.content(record);
        if let Content::Broken(text) = content {
            return self.put(text);
        }
        let (open, close) = match content {
            Content::Known(layout, _) if layout.complex => ("(", ")"),
            Content::Foreign { complex: true, .. } => ("(", ")"),
            _ => ("", ""),
        };
        self.put(format_args!("#{}={open}", store.name(index)));
        match content {
            Content::Known(layout, cells) if layout.complex => {
                for &entity in &layout.entities {
                    self.keyword(store.schema.name_of(entity));
                    self.list(layout.part(store.schema, entity), |this, at| this.value(segment, cells[at]));
                }
            }
            Content::Known(layout, cells) => {
                self.keyword(&layout.name);
                self.list(cells, |this, &cell| this.value(segment, cell));
            }
            Content::Foreign { parts, .. } => {
                for (name, attributes) in store.parts(record, parts) {
                    self.put(name);
                    self.value(segment, attributes);
                }
            }
            Content::Broken(_) => {}
        }
        self.put(format_args!("{close};"));
    }

    fn value(&mut self, segment: &Segment, cell: Cell) {
        let schema = self.store.schema;
        match cell.get() {
            Stored::Unset | Stored::Temporary(_) => self.put('$'),
            Stored::Star => self.put('*'),
            Stored::Real(value) => self.put(Self::real(value)),
            Stored::Integer(value) => self.put(value),
            Stored::WideInteger(at) => self.put(segment.wide(at) as i64),
            Stored::Item(item) => self.put(format_args!(".{}.", schema.item_name(item))),
            Stored::UnknownItem(at) => self.put(format_args!(".{}.", segment.text(at))),
            Stored::Reference(index) => self.put(format_args!("#{}", self.store.name(index))),
            Stored::Name(name) => self.put(format_args!("#{name}")),
            Stored::WideName(at) => self.put(format_args!("#{}", segment.wide(at))),
            Stored::String(at) => strings::encode(segment.text(at), &mut self.out),
            Stored::Binary(at) => self.put(format_args!("\"{}\"", segment.text(at))),
            Stored::Invalid(at) => self.put(segment.text(at)),
            Stored::List(at) => self.list(segment.list(at), |this, &element| this.value(segment, element)),
            Stored::Typed(at) => {
                let (ty, value) = segment.typed(at);
                match ty {
                    Ok(ty) => self.keyword(schema.name_of(ty)),
                    Err(name) => self.put(name),
                }
                self.list([value], |this, value| this.value(segment, value));
            }
        }
    }
}
