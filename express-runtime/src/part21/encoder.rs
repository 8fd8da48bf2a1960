//! Records and values as Part 21 text.

use super::strings;
use crate::header::{HeaderRecord, Parameter};
use crate::store::{Cell, Content, Record, Segment, Store, Stored};

pub(crate) struct Encoder<'m> {
    store: &'m Store,
    pub(super) out: Vec<u8>,
}

impl<'m> Encoder<'m> {
    pub(super) fn new(store: &'m Store) -> Self {
        Self { store, out: Vec::new() }
    }

    /// One value as it is written.
    pub fn text(store: &'m Store, segment: &Segment, cell: Cell) -> String {
        let mut encoder = Self::new(store);
        encoder.value(segment, cell);
        String::from_utf8_lossy(&encoder.out).into_owned()
    }

    /// One record as it is written.
    pub fn record_text(store: &'m Store, index: u32) -> String {
        let mut encoder = Self::new(store);
        encoder.record(index, store.record(index));
        String::from_utf8_lossy(&encoder.out).into_owned()
    }

    /// One real as it is written.
    pub fn real(value: f64) -> String {
        let mut text = Vec::new();
        put_real(value, &mut text);
        String::from_utf8_lossy(&text).into_owned()
    }

    #[inline]
    fn put(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }

    #[inline]
    fn put_between(&mut self, mark: u8, text: &str) {
        self.out.push(mark);
        self.put(text);
        self.out.push(mark);
    }

    #[inline]
    fn name(&mut self, name: u64) {
        self.out.push(b'#');
        self.put(itoa::Buffer::new().format(name));
    }

    /// Ends the header or the section before, and starts a data section.
    pub(super) fn section(&mut self, parameters: &str) {
        self.put(&format!("ENDSEC;\nDATA{parameters};\n"));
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

    /// All that comes before the data, but for the last `ENDSEC;`.
    pub(super) fn header(&mut self) {
        self.put("ISO-10303-21;\nHEADER;\n");
        for record in &self.store.header.records {
            self.header_record(record);
            self.out.push(b'\n');
        }
        let envelope = &self.store.envelope;
        for (keyword, entries) in [("ANCHOR", &envelope.anchors), ("REFERENCE", &envelope.references)] {
            if !entries.is_empty() {
                self.put(&format!("ENDSEC;\n{keyword};\n"));
                entries.iter().for_each(|entry| self.put(&format!("{};\n", entry.text)));
            }
        }
    }

    pub(super) fn header_record(&mut self, record: &HeaderRecord) {
        match &record.parameters {
            Ok(parameters) => {
                self.put(&record.name);
                self.list(parameters, Self::parameter);
                self.out.push(b';');
            }
            Err(text) => self.put(text),
        }
    }

    fn parameter(&mut self, parameter: &Parameter) {
        match parameter {
            Parameter::String(text) => strings::encode(text, &mut self.out),
            Parameter::List(items) => self.list(items, Self::parameter),
            Parameter::Other(text) => self.put(text),
        }
    }

    pub(super) fn record(&mut self, index: u32, record: Record) {
        let (store, segment) = (self.store, self.store.segment(record));
        let content = store.content(record);
        if let Content::Broken(text) = content {
            return self.put(text);
        }
        let (open, close) = match content {
            Content::Known(layout, _) if layout.complex => ("=(", ");"),
            Content::Foreign { complex: true, .. } => ("=(", ");"),
            _ => ("=", ";"),
        };
        self.name(store.name(index));
        self.put(open);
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
        self.put(close);
    }

    fn value(&mut self, segment: &Segment, cell: Cell) {
        let schema = self.store.schema;
        match cell.get() {
            Stored::Unset | Stored::Temporary(_) => self.out.push(b'$'),
            Stored::Star => self.out.push(b'*'),
            Stored::Real(value) => put_real(value, &mut self.out),
            Stored::Integer(value) => self.put(itoa::Buffer::new().format(value)),
            Stored::WideInteger(at) => self.put(itoa::Buffer::new().format(segment.wide(at) as i64)),
            Stored::Item(item) => self.put_between(b'.', schema.item_name(item)),
            Stored::UnknownItem(at) => self.put_between(b'.', segment.text(at)),
            Stored::Reference(index) => self.name(self.store.name(index)),
            Stored::Name(name) => self.name(name),
            Stored::WideName(at) => self.name(segment.wide(at)),
            Stored::String(at) => strings::encode(segment.text(at), &mut self.out),
            Stored::Binary(at) => self.put_between(b'"', segment.text(at)),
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

/// The shortest text that reads back as the same number, with the point that Part 21 requires.
#[inline]
fn put_real(value: f64, out: &mut Vec<u8>) {
    if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        let mut digits = zmij::Buffer::new();
        let text = digits.format_finite(value).as_bytes();
        return out.extend_from_slice(&text[..text.len() - usize::from(text.ends_with(b".0"))]);
    }
    let mut text = format!("{value:E}");
    if !text.contains('.') && value.is_finite() {
        text.insert(text.find('E').unwrap_or(text.len()), '.');
    }
    out.extend(text.bytes());
}
