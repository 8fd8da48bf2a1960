//! The instances of a model, flat and as they were written, faults included.

mod cell;
mod edit;
mod envelope;
mod identifiers;
mod kinds;
mod members;
mod names;
mod naming;
mod note;
mod referrers;
mod segment;
mod space;
mod tracking;

use std::collections::BTreeMap;
use std::sync::{Mutex, OnceLock};

use foldhash::{HashMap, HashSet};

pub(crate) use cell::{Cell, Stored};
pub(crate) use envelope::{Attachments, Entry, Envelope, Section};
pub(crate) use members::ListOf;
pub(crate) use names::Names;
pub(crate) use note::Note;
pub(crate) use referrers::{Referrers, Scope};
pub(crate) use segment::Segment;
pub(crate) use space::Draft;

use crate::schema::tables::Attr;
use crate::schema::{Kind, Layout, Layouts};
use crate::{Finding, Header, Schema};

/// The untyped inside of a [`Model`](crate::Model).
pub struct Store {
    #[doc(hidden)]
    pub schema: &'static Schema,
    pub(crate) layouts: Layouts,
    pub(crate) header: Header,
    pub(crate) segments: Vec<Segment>,
    /// In file order. Indices never change: removal leaves a gap.
    pub(crate) records: Vec<Record>,
    pub(crate) names: Names,
    /// The highest name defined or referred to, so that a new instance never captures a dangling reference.
    pub(crate) highest_name: u64,
    /// Records that are not instances: removed ones, and text that has no name.
    pub(crate) gaps: usize,
    /// Records whose name an earlier one has, in order.
    pub(crate) duplicates: Vec<u32>,
    pub(crate) envelope: Envelope,
    /// What the reader found in the file as a whole.
    pub(crate) file_notes: Vec<Finding>,
    /// By record, and then in the order they were made.
    pub(crate) record_notes: BTreeMap<(u32, u32), Note>,
    indexes: Indexes,
    /// By layout.
    type_strings: OnceLock<Box<[OnceLock<Box<Segment>>]>>,
    pub(crate) results: Results,
    identifiers: OnceLock<identifiers::Identifiers>,
    space: space::Space,
    places: members::Places,
}

/// Each is built on first use, and follows the edits from then on.
#[derive(Default)]
struct Indexes {
    roles: OnceLock<Referrers>,
    all_referrers: OnceLock<Referrers>,
    touched_by_irregular: OnceLock<HashSet<u32>>,
    by_kind: OnceLock<Vec<kinds::Members>>,
    reference_counts: OnceLock<Vec<u32>>,
    populations: OnceLock<Box<[OnceLock<Segment>]>>,
    values: OnceLock<u64>,
}

/// Results of evaluation that views point into. Any edit drops them.
#[derive(Default)]
pub(crate) struct Results {
    pub segments: boxcar::Vec<Segment>,
    /// Positions in `segments` by a hash of their content, so that repeated calls take no more memory.
    pub by_content: Mutex<HashMap<u64, usize>>,
    /// Positions in `segments` of the derived attributes already computed.
    pub derived: Mutex<HashMap<(u32, Attr), usize>>,
}

/// Where an instance is, and its layout.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Record(u64);

/// What a record holds.
pub(crate) enum Content<'m> {
    Known(&'m Layout, &'m [Cell]),
    /// Typed lists, each a name and its attributes: an unknown entity, or a faulty complex instance.
    Foreign {
        complex: bool,
        parts: &'m [Cell],
    },
    /// Text that could not be parsed.
    Broken(&'m str),
}

const OFFSET_BITS: u32 = 30;
const SEGMENT_BITS: u32 = 18;
const IRREGULAR: u64 = 1 << (OFFSET_BITS + SEGMENT_BITS);
const KIND_SHIFT: u32 = OFFSET_BITS + SEGMENT_BITS + 1;
pub(crate) const MAX_SEGMENTS: usize = 1 << SEGMENT_BITS;

impl Record {
    pub const REMOVED: Self = Self(u64::MAX);

    #[inline(always)]
    pub fn new(kind: Kind, at: usize) -> Self {
        Self(u64::from(kind.0) << KIND_SHIFT | at as u64)
    }

    #[inline(always)]
    pub fn in_segment(self, segment: usize) -> Self {
        Self(self.0 | (segment as u64) << OFFSET_BITS)
    }

    /// Marks a record whose attributes cannot be trusted: unknown, broken, miscounted or a duplicate.
    #[inline(always)]
    pub fn irregular_if(self, irregular: bool) -> Self {
        if irregular { Self(self.0 | IRREGULAR) } else { self }
    }

    #[inline(always)]
    pub fn is_irregular(self) -> bool {
        self.0 & IRREGULAR != 0
    }

    #[inline(always)]
    pub fn kind(self) -> Kind {
        Kind((self.0 >> KIND_SHIFT) as u16)
    }

    #[inline(always)]
    pub fn offset(self) -> usize {
        (self.0 & ((1 << OFFSET_BITS) - 1)) as usize
    }

    #[inline(always)]
    fn segment(self) -> usize {
        (self.0 >> OFFSET_BITS) as usize & (MAX_SEGMENTS - 1)
    }

    #[inline(always)]
    pub fn is_live(self) -> bool {
        self != Self::REMOVED
    }
}

impl Store {
    pub(crate) fn new(schema: &'static Schema, header: Header) -> Self {
        Self {
            schema,
            layouts: Layouts::new(schema),
            header,
            segments: Vec::new(),
            records: Vec::new(),
            names: Names::default(),
            highest_name: 0,
            gaps: 0,
            duplicates: Vec::new(),
            envelope: Envelope::default(),
            file_notes: Vec::new(),
            record_notes: BTreeMap::new(),
            indexes: Indexes::default(),
            type_strings: OnceLock::new(),
            results: Results::default(),
            identifiers: OnceLock::new(),
            space: space::Space::default(),
            places: members::Places::default(),
        }
    }

    #[inline]
    pub(crate) fn live(&self) -> impl Iterator<Item = (u32, Record)> {
        (0..).zip(self.records.iter().copied()).filter(|(_, record)| record.is_live())
    }

    #[inline(always)]
    pub(crate) fn record(&self, index: u32) -> Record {
        self.records[index as usize]
    }

    #[inline(always)]
    #[doc(hidden)]
    pub fn layout(&self, index: u32) -> &Layout {
        self.layouts.get(self.record(index).kind())
    }

    #[inline(always)]
    pub(crate) fn segment(&self, record: Record) -> &Segment {
        &self.segments[record.segment()]
    }

    #[inline(always)]
    pub(crate) fn body(&self, record: Record) -> (&Segment, &[Cell]) {
        let segment = self.segment(record);
        (segment, segment.list(record.offset()))
    }

    pub(crate) fn content(&self, record: Record) -> Content<'_> {
        let (segment, cells) = self.body(record);
        if record.kind() != self.layouts.unknown() {
            return Content::Known(self.layouts.get(record.kind()), cells);
        }
        match cells.first().map(|cell| cell.get()) {
            Some(Stored::Invalid(text)) => Content::Broken(segment.text(text)),
            Some(Stored::List(parts)) => Content::Foreign { complex: true, parts: segment.list(parts) },
            _ => Content::Foreign { complex: false, parts: cells },
        }
    }

    #[inline]
    pub(crate) fn name(&self, index: u32) -> u64 {
        let record = self.record(index);
        self.segment(record).record_name(record.offset())
    }

    /// For a record that is being read. Both names must fit in a cell.
    #[cfg(feature = "xml")]
    pub(crate) fn set_name(&mut self, index: u32, name: u64) {
        let record = self.record(index);
        self.segments[record.segment()].cells[record.offset() - 1] = Cell::new(Stored::Integer(name as i64));
    }

    /// False for stray text, which is kept as a record only so that it is written back.
    pub(crate) fn is_instance(&self, record: Record) -> bool {
        !record.is_irregular()
            || !matches!(self.content(record), Content::Broken(text) if !starts_with_name(text))
    }

    #[inline]
    pub(crate) fn is_duplicate(&self, index: u32) -> bool {
        self.duplicates.binary_search(&index).is_ok()
    }

    pub(crate) fn line(&self, index: u32) -> Option<u64> {
        let record = self.record(index);
        let segment = self.segment(record);
        let (line, _) = segment.cells[record.offset()].halves();
        (segment.first_line != 0).then(|| segment.first_line + u64::from(line))
    }

    /// The entity's name as the schema spells it, or else as the file does.
    pub(crate) fn entity_name(&self, record: Record) -> &str {
        match self.content(record) {
            Content::Known(layout, _) => &layout.name,
            Content::Foreign { parts, .. } => self.parts(record, parts).next().map_or("", |(name, _)| name),
            Content::Broken(text) => {
                let after_name =
                    text.split_once('=').filter(|_| starts_with_name(text)).map_or("", |it| it.1);
                let mut words =
                    after_name.trim_start().split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
                let word = words.next().unwrap_or_default();
                self.schema.find_entity(word.as_bytes()).map_or(word, |entity| self.schema.name_of(entity))
            }
        }
    }

    /// `#12 (IfcWall)`.
    pub(crate) fn label(&self, index: u32) -> String {
        format!("#{} ({})", self.name(index), self.entity_name(self.record(index)))
    }

    /// The names and attribute lists of a foreign record.
    pub(crate) fn parts<'m>(
        &'m self,
        record: Record,
        parts: &'m [Cell],
    ) -> impl Iterator<Item = (&'m str, Cell)> {
        let segment = self.segment(record);
        parts.iter().filter_map(move |part| {
            let Stored::Typed(at) = part.get() else { return None };
            let (ty, attributes) = segment.typed(at);
            Some((ty.map_or_else(|name| name, |ty| self.schema.name_of(ty)), attributes))
        })
    }

    /// As [`references`](Self::references), by the record's index.
    #[doc(hidden)]
    pub fn referred_to_by(&self, index: u32, visit: &mut impl FnMut(u32)) {
        self.references(self.record(index), visit);
    }

    /// Calls `visit` with every record that this one refers to, or in broken text seems to.
    pub(crate) fn references(&self, record: Record, visit: &mut impl FnMut(u32)) {
        if let Content::Broken(text) = self.content(record) {
            let own_name = usize::from(starts_with_name(text));
            mentioned_names(text).skip(own_name).filter_map(|name| self.names.get(name)).for_each(visit);
            return;
        }
        let (segment, cells) = self.body(record);
        for &cell in cells {
            segment.leaves(cell, &mut |leaf| leaf.reference().into_iter().for_each(&mut *visit));
        }
    }

    #[inline]
    pub(crate) fn referrers(&self, scope: Scope) -> &Referrers {
        let cache = if scope == Scope::Roles { &self.indexes.roles } else { &self.indexes.all_referrers };
        cache.get_or_init(|| Referrers::build(self, scope))
    }

    #[inline]
    pub(crate) fn is_touched_by_irregular(&self, index: u32) -> bool {
        let touched = self.indexes.touched_by_irregular.get_or_init(|| referrers::touched_by_irregular(self));
        !touched.is_empty() && touched.contains(&index)
    }

    /// `TYPEOF` of the instances of a layout, as a range of string cells.
    pub(crate) fn type_strings(&self, layout: &Layout) -> (&Segment, std::ops::Range<usize>) {
        let all =
            self.type_strings.get_or_init(|| (0..self.layouts.count()).map(|_| OnceLock::new()).collect());
        let segment = all[usize::from(layout.kind.0)].get_or_init(|| {
            let mut segment = Box::<Segment>::default();
            let types = self.schema.with_selects(layout.entities.iter().copied()).into_iter();
            let texts =
                types.map(|ty| Cell::new(Stored::String(segment.push_text(self.schema.type_string(ty)))));
            let mut texts = texts.collect();
            segment.cells.append(&mut texts);
            segment
        });
        (segment, segment.cells.len() / 2..segment.cells.len())
    }

    /// How many cells it holds, which is what evaluation limits grow with.
    pub(crate) fn size(&self) -> u64 {
        *self
            .indexes
            .values
            .get_or_init(|| self.segments.iter().map(|segment| segment.cells.len() as u64).sum())
    }
}

impl Clone for Store {
    /// The copy builds its own indexes.
    fn clone(&self) -> Self {
        Self {
            layouts: self.layouts.clone(),
            segments: self.segments.clone(),
            records: self.records.clone(),
            names: self.names.clone(),
            highest_name: self.highest_name,
            gaps: self.gaps,
            duplicates: self.duplicates.clone(),
            envelope: self.envelope.clone(),
            file_notes: self.file_notes.clone(),
            record_notes: self.record_notes.clone(),
            space: self.space.clone(),
            places: self.places.clone(),
            ..Self::new(self.schema, self.header.clone())
        }
    }
}

/// Every `#123` in a text.
pub(crate) fn mentioned_names(text: &str) -> impl Iterator<Item = u64> {
    text.split('#').skip(1).filter_map(leading_number)
}

/// The name that a record's text starts with.
pub(crate) fn leading_name(text: &str) -> Option<u64> {
    leading_number(text.strip_prefix('#')?)
}

fn starts_with_name(text: &str) -> bool {
    leading_name(text).is_some()
}

fn leading_number(text: &str) -> Option<u64> {
    text.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}
