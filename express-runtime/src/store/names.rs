//! From instance names to record indices.

use foldhash::HashMap;

const VACANT: u32 = u32::MAX;
/// Table entries to spend on each instance; names beyond their reach are hashed.
const ENTRIES_PER_INSTANCE: u64 = 4;

#[derive(Default)]
pub(crate) struct Names {
    first: u64,
    dense: Vec<u32>,
    sparse: HashMap<u64, u32>,
}

impl Names {
    pub fn new(lowest: u64, highest: u64, count: usize) -> Self {
        let entries =
            highest.saturating_sub(lowest).saturating_add(1).min(count as u64 * ENTRIES_PER_INSTANCE);
        Self { first: lowest, dense: vec![VACANT; entries as usize], sparse: HashMap::default() }
    }

    #[inline]
    fn position(&self, name: u64) -> usize {
        usize::try_from(name.wrapping_sub(self.first)).unwrap_or(usize::MAX)
    }

    #[inline]
    pub fn get(&self, name: u64) -> Option<u32> {
        match self.dense.get(self.position(name)) {
            Some(&index) => (index != VACANT).then_some(index),
            None => self.sparse.get(&name).copied(),
        }
    }

    /// The first record of a name keeps it; returns whether this one did.
    #[inline]
    pub fn claim(&mut self, name: u64, index: u32) -> bool {
        let position = self.position(name);
        let slot = match self.dense.get_mut(position) {
            Some(slot) => slot,
            None => self.sparse.entry(name).or_insert(VACANT),
        };
        if *slot == VACANT {
            *slot = index;
        }
        *slot == index
    }

    pub fn release(&mut self, name: u64) {
        let position = self.position(name);
        match self.dense.get_mut(position) {
            Some(slot) => *slot = VACANT,
            None => drop(self.sparse.remove(&name)),
        }
    }
}
