//! Adding, replacing and removing records. Nothing changes unless the whole edit can be made.

use foldhash::{HashMap, HashSet};

use super::{Cell, Content, Indexes, MAX_SEGMENTS, Record, Results, Scope, Segment, Store};
use crate::schema::Kind;
use crate::{Error, ErrorKind, Result};

/// A segment takes no more edits once its cells and text add up to this.
const EDIT_SEGMENT_SIZE: usize = 1 << 22;
/// How many referrers an error message spells out.
const NAMED_REFERRERS: usize = 10;

impl Store {
    /// Adds an instance whose attributes are in `draft`, and returns its name.
    pub(crate) fn insert(&mut self, kind: Kind, draft: &Segment, attributes: &[Cell]) -> Result<u64> {
        let index = u32::try_from(self.records.len()).ok().filter(|&index| index < u32::MAX);
        let Some((index, name)) = index.zip(self.highest_name.checked_add(1)) else {
            return Err(Error::new(ErrorKind::Limit, "the model has no instance name left"));
        };
        let record = self.append(name, kind, draft, attributes)?;
        self.highest_name = name;
        self.records.push(record);
        self.names.claim(name, index);
        self.reference_counts.iter_mut().for_each(|counts| counts.push(0));
        self.track(index, record, true);
        self.indexes = Indexes::default();
        Ok(name)
    }

    pub(crate) fn replace(
        &mut self,
        index: u32,
        kind: Kind,
        draft: &Segment,
        attributes: &[Cell],
    ) -> Result<()> {
        let old = self.record(index);
        if old.kind() != kind {
            self.check_referrers_accept(index, kind)?;
        }
        let new = self.append(self.name(index), kind, draft, attributes)?;
        self.track(index, old, false);
        self.track(index, new, true);
        if (old.kind(), old.is_irregular()) != (kind, new.is_irregular())
            || self.links(old) != self.links(new)
        {
            self.indexes = Indexes::default();
        }
        self.records[index as usize] = new;
        self.forget_notes(index);
        Ok(())
    }

    /// Removes records that nothing outside the group refers to.
    pub(crate) fn remove(&mut self, group: &HashSet<u32>) -> Result<()> {
        let mut from_inside: HashMap<u32, u32> = HashMap::default();
        for &index in group {
            self.references(self.record(index), &mut |target| *from_inside.entry(target).or_default() += 1);
        }
        let counts = self.reference_counts();
        let held = |index: &u32| counts[*index as usize] > from_inside.get(index).copied().unwrap_or(0);
        if let Some(target) = group.iter().copied().filter(held).min() {
            let refers = |record| {
                let mut found = false;
                self.references(record, &mut |to| found |= to == target);
                found
            };
            let outside = self.live().filter(|&(index, record)| !group.contains(&index) && refers(record));
            return Err(self.still_referenced(target, "removed", outside.map(|(index, _)| index).collect()));
        }

        group.iter().for_each(|&index| self.track(index, self.record(index), false));
        for &index in group {
            self.names.release(self.name(index));
            self.records[index as usize] = Record::REMOVED;
            self.forget_notes(index);
        }
        self.gaps += group.len();
        self.promote_duplicates();
        self.indexes = Indexes::default();
        Ok(())
    }

    /// Gives a name that has become free to the next record that was written with it.
    fn promote_duplicates(&mut self) {
        for index in std::mem::take(&mut self.duplicates) {
            let record = self.record(index);
            if !self.names.claim(self.name(index), index) {
                self.duplicates.push(index);
            } else if matches!(self.content(record), Content::Known(layout, cells) if layout.arity == cells.len())
            {
                self.records[index as usize] =
                    Record::new(record.kind(), record.offset()).in_segment(record.segment());
            }
        }
    }

    fn append(&mut self, name: u64, kind: Kind, draft: &Segment, attributes: &[Cell]) -> Result<Record> {
        let size = |segment: &Segment| segment.cells.len() + segment.text.len();
        let has_room =
            self.segments.last().is_some_and(|last| last.first_line == 0 && size(last) < EDIT_SEGMENT_SIZE);
        if size(draft) > crate::limits::RECORD_BYTES || (!has_room && self.segments.len() == MAX_SEGMENTS) {
            return Err(Error::new(ErrorKind::Limit, format!("#{name} is too large to store")));
        }
        if !has_room {
            self.segments.push(Segment::default());
        }
        let position = self.segments.len() - 1;
        let segment = &mut self.segments[position];
        let cells: Vec<_> = attributes.iter().map(|&cell| segment.push_copy(draft, cell)).collect();
        let record = Record::new(kind, segment.push_record(name, 0, &cells)).in_segment(position);
        Ok(record.irregular_if(cells.len() != self.layouts.get(kind).arity))
    }

    fn reference_counts(&mut self) -> &[u32] {
        let counts = self.reference_counts.take().unwrap_or_else(|| {
            let mut counts = vec![0; self.records.len()];
            self.live()
                .for_each(|(_, record)| self.references(record, &mut |target| counts[target as usize] += 1));
            counts
        });
        self.reference_counts.insert(counts)
    }

    fn forget_notes(&mut self, index: u32) {
        self.record_notes.extract_if((index, 0)..=(index, u32::MAX), |_, _| true).for_each(drop);
    }

    /// Each reference with the position of its attribute.
    fn links(&self, record: Record) -> Vec<(usize, u32)> {
        let ((segment, cells), mut links) = (self.body(record), Vec::new());
        for (position, &cell) in cells.iter().enumerate() {
            segment.leaves(cell, &mut |leaf| links.extend(leaf.reference().map(|target| (position, target))));
        }
        links
    }

    /// Keeps up to date what outlasts an edit, as a record comes or goes.
    fn track(&mut self, index: u32, record: Record, is_present: bool) {
        self.results = Results::default();
        self.track_identifier(index, record, is_present);
        let Some(mut counts) = self.reference_counts.take() else { return };
        self.references(record, &mut |target| {
            counts[target as usize] =
                counts[target as usize].saturating_add_signed(if is_present { 1 } else { -1 });
        });
        self.reference_counts = Some(counts);
    }

    /// Refuses a change of entity that would turn a well-typed reference into a wrong one.
    fn check_referrers_accept(&self, index: u32, kind: Kind) -> Result<()> {
        let (old, new) = (self.layout(index), self.layouts.get(kind));
        let broken = self.referrers(Scope::All).of(index, None).filter(|&(source, role)| {
            let Some((_, field)) = self.layout(source).field(role) else { return false };
            let mut wanted = field.narrowed.iter().chain([&field.ty]).map(|&ty| self.schema.innermost(ty));
            wanted.any(|ty| old.fits(self.schema, ty) && !new.fits(self.schema, ty))
        });
        let mut sources: Vec<u32> = broken.map(|(source, _)| source).collect();
        sources.sort_unstable();
        sources.dedup();
        match sources.is_empty() {
            true => Ok(()),
            false => Err(self.still_referenced(
                index,
                &format!("replaced by an instance of {}", new.name),
                sources,
            )),
        }
    }

    fn still_referenced(&self, target: u32, action: &str, sources: Vec<u32>) -> Error {
        let mut named: Vec<_> =
            sources.iter().take(NAMED_REFERRERS).map(|&source| self.label(source)).collect();
        if sources.len() > NAMED_REFERRERS {
            named.push(format!("and {} more", sources.len() - NAMED_REFERRERS));
        }
        let message =
            format!("{} cannot be {action}: it is referenced by {}", self.label(target), named.join(", "));
        Error::referenced(message, sources.iter().map(|&source| self.name(source)).collect())
    }
}
