//! Room for edited records, and taking back what replaced and removed ones held.

use foldhash::HashMap;

use super::{Cell, MAX_SEGMENTS, Record, Segment, Store};
use crate::schema::Kind;
use crate::{Error, ErrorKind, Result, limits};

/// A segment takes no more records once it holds this much.
const EDIT_SEGMENT_BYTES: usize = 1 << 20;
/// Less waste than this is never worth a pass over the records.
const LEAST_WASTE: usize = 256 << 10;

#[derive(Clone, Default)]
pub(super) struct Space {
    /// The segment that takes the next record, and those that have become empty.
    open: Option<usize>,
    vacant: Vec<usize>,
    /// In bytes, by segment and in all.
    waste: HashMap<usize, usize>,
    total_waste: usize,
    /// How much there may be before the segments are looked at.
    allowance: usize,
}

/// A record that is not in the store yet.
pub(crate) struct Draft {
    pub kind: Kind,
    pub segment: Segment,
    pub cells: Vec<Cell>,
}

impl Draft {
    pub fn copy_of(store: &Store, record: Record) -> Self {
        let (mut segment, (from, cells)) = (Segment::default(), store.body(record));
        let cells = cells.iter().map(|&cell| segment.push_copy(from, cell)).collect();
        Self { kind: record.kind(), segment, cells }
    }
}

impl Store {
    /// Stores a draft, which nothing points to yet. `room` says how many elements each attribute may gain in place.
    pub(super) fn append(&mut self, name: u64, draft: &Draft, room: &[usize]) -> Result<Record> {
        let position = self.open_segment().filter(|_| draft.segment.bytes() <= limits::RECORD_BYTES);
        let position =
            position.ok_or_else(|| Error::new(ErrorKind::Limit, format!("#{name} is too large to store")))?;
        let segment = &mut self.segments[position];
        let before = segment.cells.len();
        let copy = |(at, &cell)| {
            let copy = segment.push_copy(&draft.segment, cell);
            segment.cells.extend(std::iter::repeat_n(Cell::SPARE, room.get(at).copied().unwrap_or(0)));
            copy
        };
        let cells: Vec<_> = draft.cells.iter().enumerate().map(copy).collect();
        let record = Record::new(draft.kind, segment.push_record(name, 0, &cells)).in_segment(position);
        self.indexes
            .values
            .get_mut()
            .into_iter()
            .for_each(|size| *size += (segment.cells.len() - before) as u64);
        Ok(record.irregular_if(cells.len() != self.layouts.get(draft.kind).arity))
    }

    /// The position of a segment that takes new records.
    pub(crate) fn segment_with_room(&mut self) -> Result<usize> {
        self.open_segment().ok_or_else(|| Error::new(ErrorKind::Limit, "the model is too large to store"))
    }

    fn open_segment(&mut self) -> Option<usize> {
        let open = self.space.open.filter(|&it| self.segments[it].bytes() < EDIT_SEGMENT_BYTES);
        self.space.open = open.or_else(|| self.space.vacant.pop()).or_else(|| {
            (self.segments.len() < MAX_SEGMENTS).then(|| {
                self.segments.push(Segment::default());
                self.segments.len() - 1
            })
        });
        self.space.open
    }

    /// Notes that nothing points to a record any more.
    pub(super) fn abandon(&mut self, record: Record) {
        let (segment, cells) = self.body(record);
        let values: usize = cells.iter().map(|&cell| segment.bytes_of(cell)).sum();
        self.waste(record, values + 2 * size_of::<Cell>());
    }

    /// Likewise for some bytes of one.
    pub(super) fn waste(&mut self, record: Record, bytes: usize) {
        *self.space.waste.entry(record.segment()).or_default() += bytes;
        self.space.total_waste += bytes;
    }

    /// Rewrites the wasteful segments, once the waste has grown by half of what is in use.
    pub(super) fn reclaim(&mut self) {
        if self.space.total_waste < self.space.allowance.max(LEAST_WASTE) {
            return;
        }
        let is_wasteful = |&(&at, &waste): &(&usize, &usize)| waste * 4 > self.segments[at].bytes();
        let mut survivors: HashMap<usize, Vec<u32>> =
            self.space.waste.iter().filter(is_wasteful).map(|(&at, _)| (at, Vec::new())).collect();
        for (index, record) in self.live() {
            survivors.entry(record.segment()).and_modify(|indices| indices.push(index));
        }
        for (position, indices) in survivors {
            self.compact(position, &indices);
        }
        self.indexes.values.take();
        let held = self.segments.iter().map(Segment::bytes).sum::<usize>() + size_of_val(&self.records[..]);
        self.space.allowance = self.space.total_waste + held.saturating_sub(self.space.total_waste) / 2;
    }

    fn compact(&mut self, position: usize, survivors: &[u32]) {
        let old = std::mem::take(&mut self.segments[position]);
        self.space.total_waste -= self.space.waste.remove(&position).unwrap_or(0);
        let new = &mut self.segments[position];
        for &index in survivors {
            let record = &mut self.records[index as usize];
            let (at, (line, _)) = (record.offset(), old.cells[record.offset()].halves());
            let cells: Vec<_> = old.list(at).iter().map(|&cell| new.push_copy(&old, cell)).collect();
            let moved = Record::new(record.kind(), new.push_record(old.record_name(at), line, &cells));
            *record = moved.in_segment(position).irregular_if(record.is_irregular());
        }
        new.cells.shrink_to_fit();
        new.text.shrink_to_fit();
        // What is left of a file keeps its lines, and takes no new records.
        new.first_line = if survivors.is_empty() { 0 } else { old.first_line };
        if new.first_line == 0 && self.space.open != Some(position) && !self.space.vacant.contains(&position)
        {
            self.space.vacant.extend((new.bytes() < EDIT_SEGMENT_BYTES / 2).then_some(position));
        }
    }
}
