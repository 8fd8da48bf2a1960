//! The last step of reading: from the names in a file to the records that have them.

use super::{Cell, Content, Names, Segment, Store, Stored, mentioned_names};
use crate::workers::Workers;

const NAMES_IN_A_JOB: usize = 1 << 16;

impl Store {
    /// `has_broken_text` says whether any record could not be parsed.
    pub(crate) fn resolve_names(&mut self, lowest_name: u64, has_broken_text: bool, workers: &Workers) {
        let (highest_name, count) = (self.highest_name, self.records.len());
        let vacant = || Names::new(lowest_name, highest_name, count);
        let mut names = vacant();
        if has_broken_text || !name_at_once(self, &mut names, workers) {
            names = vacant();
            name_in_turn(self, &mut names);
        }
        let dangling = workers.map(self.segments.iter_mut().collect(), |segment| resolve(segment, &names));
        let entries = self.envelope.anchors.iter().chain(&self.envelope.references);
        let mentioned = entries.flat_map(|entry| entry.names.iter().copied());
        self.highest_name = dangling.into_iter().chain(mentioned).fold(self.highest_name, u64::max);
        self.names = names;
    }
}

/// False if two records have one name, or if the names are far apart.
fn name_at_once(store: &Store, names: &mut Names, workers: &Workers) -> bool {
    let count = store.records.len() as u32;
    let blocks = (0..count).step_by(NAMES_IN_A_JOB).collect();
    workers.map(blocks, |start| {
        (start..count).take(NAMES_IN_A_JOB).for_each(|index| names.offer(store.name(index), index))
    });
    store.gaps == 0 && names.count_offered() == store.records.len()
}

fn name_in_turn(store: &mut Store, names: &mut Names) {
    for index in 0..store.records.len() as u32 {
        let record = store.record(index);
        if store.is_instance(record) && !names.claim(store.name(index), index) {
            store.records[index as usize] = record.irregular_if(true);
            store.duplicates.push(index);
        }
        if record.is_irregular()
            && let Content::Broken(text) = store.content(record)
        {
            store.highest_name = mentioned_names(text).fold(store.highest_name, u64::max);
        }
    }
}

/// Turns names into indices, and returns the highest name that has none.
fn resolve(segment: &mut Segment, names: &Names) -> u64 {
    let mut highest_dangling = 0;
    for at in 0..segment.cells.len() {
        let cell = segment.cells[at];
        if cell.is_name()
            && let Some(name) = segment.name(cell)
        {
            match names.get(name) {
                Some(index) => segment.cells[at] = Cell::new(Stored::Reference(index)),
                None => highest_dangling = highest_dangling.max(name),
            }
        }
    }
    highest_dangling
}
