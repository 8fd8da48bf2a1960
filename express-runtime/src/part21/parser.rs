//! Records and section keywords: turns one stretch of a file into one segment.

use std::borrow::Cow;
use std::ops::Range;

use super::recovery::{Comments, count_lines};
use super::values::{NameCache, Namespace};
use crate::Severity;
use crate::schema::tables::Ty;
use crate::schema::{Kind, Layouts, Schema};
use crate::store::{Cell, Entry, Note, Record, Segment, Stored};

/// What was expected at the parser's position.
pub(super) struct Stop(pub &'static str);
pub(super) type Step<T> = Result<T, Stop>;

/// What a stretch of a file holds. Lines count from its start.
#[derive(Default)]
pub(super) struct Chunk {
    pub segment: Segment,
    pub records: Vec<Record>,
    /// Each with the position of its record.
    pub notes: Vec<(usize, Note)>,
    /// Each with the number of records before it, and its line.
    pub markers: Vec<(usize, u32, Marker)>,
    pub start: usize,
    /// Where the next record starts, or the one that the input holds only part of.
    pub end: usize,
    pub lines: u32,
    /// Whether it stopped for want of input.
    pub starved: bool,
    pub too_many_complex_types: bool,
    /// Records that are stray text rather than instances.
    pub strays: usize,
    pub broken: usize,
    pub lowest_name: u64,
    pub highest_name: u64,
    /// If they were asked for: where each record is, and each section keyword, in their order.
    pub spans: Option<[Vec<Range<usize>>; 2]>,
}

#[derive(PartialEq, Eq)]
pub(super) enum Marker {
    Start,
    Header,
    /// With its parameters, as written.
    Data(String),
    EndSection,
    End,
    // These are whole sections, with their `ENDSEC;`.
    Anchors(Vec<Entry>),
    References(Vec<Entry>),
    Signature(String),
}

pub(super) struct Parser<'a> {
    pub input: &'a [u8],
    pub at: usize,
    pub line: u32,
    pub schema: &'static Schema,
    pub layouts: &'a Layouts,
    pub names: NameCache<'a>,
    pub segment: Segment,
    pub text: Vec<u8>,
    pub stack: Vec<Cell>,
    pub comments: Comments,
    pub chunk: Chunk,
    /// Whether the file ends where the input does.
    pub is_last: bool,
    /// Whether a string or comment in this record ran into the end of the input.
    pub reached_end: bool,
    /// Whether records go without names, as in the header.
    pub in_header: bool,
    /// Bytes read in vain by records that turned out to be broken.
    pub wasted: usize,
}

/// How far the outputs had got when a record began.
pub(super) struct Checkpoint {
    pub at: usize,
    pub line: u32,
    cells: usize,
    text: usize,
    notes: usize,
}

impl<'a> Parser<'a> {
    pub fn new(input: &'a [u8], is_last: bool, schema: &'static Schema, layouts: &'a Layouts) -> Self {
        Self { names: NameCache::new(), ..Self::for_one_record(input, is_last, schema, layouts) }
    }

    /// One that takes no time to set up.
    pub fn for_one_record(
        input: &'a [u8],
        is_last: bool,
        schema: &'static Schema,
        layouts: &'a Layouts,
    ) -> Self {
        Self {
            input,
            at: 0,
            line: 0,
            schema,
            layouts,
            names: NameCache::default(),
            segment: Segment::default(),
            text: Vec::new(),
            stack: Vec::new(),
            comments: Comments::default(),
            chunk: Chunk { lowest_name: u64::MAX, ..Chunk::default() },
            is_last,
            reached_end: false,
            in_header: false,
            wasted: 0,
        }
    }

    /// Reads the records that start in `range`; in the header, only up to the first instance.
    pub fn run(mut self, range: Range<usize>) -> Chunk {
        self.at = range.start;
        if !self.in_header {
            self.segment.cells.reserve(range.len() / 6);
            self.chunk.records.reserve(range.len() / 48);
        }
        let ends_input = range.end == self.input.len();
        loop {
            let before_space = self.checkpoint();
            self.reached_end = false;
            let first = self.next_token();
            if self.at == self.input.len() {
                if !self.is_last {
                    self.starve(&before_space);
                }
                break;
            }
            if (self.at >= range.end && !ends_input) || (self.in_header && first == b'#') {
                break;
            }
            let start = self.checkpoint();
            if let Err(stop) = self.record(first)
                && !self.recover(&start, stop)
            {
                self.starve(&start);
                break;
            }
            if let Some([records, markers]) = &mut self.chunk.spans {
                records.resize(self.chunk.records.len(), start.at..self.at);
                markers.resize(self.chunk.markers.len(), start.at..self.at);
            }
            if self.in_header && matches!(self.chunk.markers.last(), Some((_, _, Marker::Data(_)))) {
                break;
            }
        }
        self.segment.cells.shrink_to_fit();
        self.text.shrink_to_fit();
        self.segment.text = String::from_utf8(self.text).unwrap_or_else(|error| {
            // Only UTF-8 is ever pushed. Were it otherwise, offsets would still have to hold.
            error
                .as_bytes()
                .iter()
                .map(|&byte| if byte.is_ascii() { char::from(byte) } else { '?' })
                .collect()
        });
        Chunk { segment: self.segment, start: range.start, end: self.at, lines: self.line, ..self.chunk }
    }

    #[inline(always)]
    pub fn record(&mut self, first: u8) -> Step<()> {
        if first == b'#' { self.instance() } else { self.unnamed() }
    }

    #[inline(always)]
    pub fn checkpoint(&self) -> Checkpoint {
        let (cells, text, notes) = (self.segment.cells.len(), self.text.len(), self.chunk.notes.len());
        Checkpoint { at: self.at, line: self.line, cells, text, notes }
    }

    pub fn roll_back(&mut self, to: &Checkpoint) {
        (self.at, self.line) = (to.at, to.line);
        self.segment.cells.truncate(to.cells);
        self.text.truncate(to.text);
        self.chunk.notes.truncate(to.notes);
        self.stack.clear();
    }

    fn starve(&mut self, back_to: &Checkpoint) {
        self.roll_back(back_to);
        self.chunk.starved = true;
    }

    /// Moves forward, counting the lines on the way.
    pub fn skip_to(&mut self, at: usize) {
        self.line += count_lines(self.input, self.at..at);
        self.at = at;
    }

    /// One warning of each sort is enough for a record.
    pub fn warn(&mut self, at: usize, code: &'static str, message: &'static str) {
        let mut earlier =
            self.chunk.notes.iter().rev().take_while(|(record, _)| *record == self.chunk.records.len());
        if !earlier.any(|(_, note)| note.message == message) {
            self.note(at, Severity::Warning, code, message.into());
        }
    }

    /// `at` must be on the current line.
    pub fn note(&mut self, at: usize, severity: Severity, code: &'static str, message: Cow<'static, str>) {
        // A column far along one huge line helps nobody, and finding it each time would be quadratic.
        let before = &self.input[at.saturating_sub(4096)..at];
        let column = memchr::memrchr2(b'\n', b'\r', before).map(|end| (before.len() - end) as u16);
        self.chunk.notes.push((
            self.chunk.records.len(),
            Note { line: self.line.into(), column, severity, code, message },
        ));
    }

    /// Makes a record of the values on the stack.
    #[inline(always)]
    pub fn push_record(&mut self, name: Option<u64>, line: u32, kind: Kind) {
        let irregular = kind == self.layouts.unknown() || self.layouts.get(kind).arity != self.stack.len();
        let at = self.segment.push_record(name.unwrap_or(0), line, &self.stack);
        self.stack.clear();
        self.chunk.records.push(Record::new(kind, at).irregular_if(irregular));
        match name {
            Some(name) => {
                self.chunk.lowest_name = self.chunk.lowest_name.min(name);
                self.chunk.highest_name = self.chunk.highest_name.max(name);
            }
            None => self.chunk.strays += 1,
        }
    }

    #[inline(always)]
    fn instance(&mut self) -> Step<()> {
        let line = self.line;
        let name = self.instance_name()?;
        self.expect(b'=', "expected `=` after an instance name")?;
        let kind = if self.next_token() == b'(' { self.complex()? } else { self.simple()? };
        self.end_of_record()?;
        self.push_record(Some(name), line, kind);
        Ok(())
    }

    #[inline(always)]
    fn simple(&mut self) -> Step<Kind> {
        let (word, entity) = self.entity_and_bracket()?;
        if let Some(entity) = entity {
            self.parameters(1)?;
            return Ok(Kind(entity.0));
        }
        let attributes = self.list(0)?;
        let part = self.part(word, attributes);
        self.stack.push(part);
        Ok(self.layouts.unknown())
    }

    #[inline(always)]
    fn entity_and_bracket(&mut self) -> Step<(&'a [u8], Option<Ty>)> {
        let word = self.keyword();
        if word.is_empty() {
            return Err(Stop("expected an entity name"));
        }
        let entity = self.look_up(Namespace::Entity, word).map(Ty);
        self.expect(b'(', "expected `(` after an entity name")?;
        Ok((word, entity))
    }

    fn part(&mut self, word: &[u8], attributes: Cell) -> Cell {
        let name = Cell::new(Stored::String(self.push_text(word)));
        self.segment.push_typed(Err(name), attributes)
    }

    /// `(A(…) B(…))`. Flattened if the parts are complete, and otherwise kept as they are.
    fn complex(&mut self) -> Step<Kind> {
        self.at += 1;
        let mut parts = Vec::new();
        while self.next_token() != b')' || parts.is_empty() {
            let (word, entity) = self.entity_and_bracket()?;
            self.parameters(2)?;
            parts.push((entity, word, std::mem::take(&mut self.stack)));
        }
        self.at += 1;

        let (schema, layouts) = (self.schema, self.layouts);
        let entities: Option<Vec<Ty>> = parts.iter().map(|part| part.0).collect();
        let layout = entities.and_then(|entities| {
            let layout = layouts.complex(&entities);
            self.chunk.too_many_complex_types |= layout.is_none();
            layout
        });
        let mut sorted: Vec<_> = parts.iter().collect();
        sorted.sort_by_key(|part| part.0);
        let complete = layout.filter(|layout| {
            let wanted =
                layout.entities.iter().map(|&entity| (Some(entity), layout.part(schema, entity).count()));
            wanted.eq(sorted.iter().map(|(entity, _, cells)| (*entity, cells.len())))
        });
        if let Some(layout) = complete {
            if !parts.is_sorted_by_key(|part| part.1.to_ascii_uppercase()) {
                self.warn(
                    self.at,
                    "part_order",
                    "the parts of a complex instance must be in alphabetical order",
                );
            }
            self.stack.extend(sorted.iter().flat_map(|part| &part.2));
            return Ok(layout.kind);
        }
        let mut kept = Vec::new();
        for (_, word, cells) in parts {
            let attributes = self.segment.push_list(&cells);
            kept.push(self.part(word, attributes));
        }
        let list = self.segment.push_list(&kept);
        self.stack.push(list);
        Ok(layouts.unknown())
    }

    #[inline(always)]
    fn end_of_record(&mut self) -> Step<()> {
        let (at, line) = (self.at, self.line);
        if self.next_token() == b';' {
            self.at += 1;
            return Ok(());
        }
        if !self.starts_record(self.at) {
            return Err(Stop("expected `;`"));
        }
        (self.at, self.line) = (at, line);
        self.note(at, Severity::Error, "missing_semicolon", "expected `;` at the end of the record".into());
        Ok(())
    }

    /// A section keyword, or a header record.
    fn unnamed(&mut self) -> Step<()> {
        let (start, line) = (self.at, self.line);
        let rest = &self.input[start..];
        let len = rest
            .iter()
            .take_while(|&&byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
            .count();
        self.at += len;
        let marker = match &rest[..len].to_ascii_uppercase()[..] {
            b"ISO-10303-21" => Marker::Start,
            b"HEADER" => Marker::Header,
            b"ENDSEC" => Marker::EndSection,
            b"END-ISO-10303-21" => Marker::End,
            b"DATA" if self.next_token() == b'(' => {
                let opening = self.at;
                self.at += 1;
                self.list(0)?;
                Marker::Data(super::strings::unbroken_text(&self.input[opening..self.at]))
            }
            b"DATA" => Marker::Data(String::new()),
            keyword @ (b"ANCHOR" | b"REFERENCE") if self.next_token() == b';' => {
                return self.entries(keyword == b"ANCHOR", line);
            }
            keyword if keyword.starts_with(b"SIGNATURE") && self.next_token() != b'(' => {
                (self.at, self.line) = (start + "SIGNATURE".len(), line);
                return self.signature();
            }
            _ if self.in_header => {
                self.at = start;
                let kind = self.simple()?;
                self.end_of_record()?;
                self.push_record(None, line, kind);
                return Ok(());
            }
            _ => {
                self.at = start;
                return Err(Stop("expected an instance such as `#1=NAME(…);`"));
            }
        };
        self.end_of_record()?;
        // Padding and DOS end-of-file marks may follow the last keyword.
        while marker == Marker::End && self.next_token() < b' ' && self.at < self.input.len() {
            self.at += 1;
        }
        self.chunk.markers.push((self.chunk.records.len(), line, marker));
        Ok(())
    }
}
