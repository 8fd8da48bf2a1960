//! From instance names to record indices.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use foldhash::HashMap;

/// Table entries to spend on each instance; names beyond their reach are hashed.
const ENTRIES_PER_INSTANCE: u64 = 4;

/// Each entry is an index plus one, or zero if it is vacant, so that a new table touches no memory.
#[derive(Default)]
pub(crate) struct Names {
    first: u64,
    dense: Vec<AtomicU32>,
    sparse: HashMap<u64, u32>,
}

impl Names {
    pub fn new(lowest: u64, highest: u64, count: usize) -> Self {
        let entries =
            highest.saturating_sub(lowest).saturating_add(1).min(count as u64 * ENTRIES_PER_INSTANCE);
        let dense = vec![0; entries as usize].into_iter().map(AtomicU32::new).collect();
        Self { first: lowest, dense, sparse: HashMap::default() }
    }

    #[inline]
    fn position(&self, name: u64) -> usize {
        usize::try_from(name.wrapping_sub(self.first)).unwrap_or(usize::MAX)
    }

    #[inline]
    pub fn get(&self, name: u64) -> Option<u32> {
        match self.dense.get(self.position(name)) {
            Some(entry) => entry.load(Relaxed).checked_sub(1),
            None => self.sparse.get(&name)?.checked_sub(1),
        }
    }

    /// The first record of a name keeps it; returns whether this one did.
    #[inline]
    pub fn claim(&mut self, name: u64, index: u32) -> bool {
        let position = self.position(name);
        // New instances are named in turn, so the table grows with them.
        if position == self.dense.len() && self.sparse.is_empty() {
            self.dense.push(AtomicU32::new(0));
        }
        let entry = match self.dense.get_mut(position) {
            Some(entry) => entry.get_mut(),
            None => self.sparse.entry(name).or_default(),
        };
        if *entry == 0 {
            *entry = index + 1;
        }
        *entry == index + 1
    }

    /// From any thread. It may be lost to another record of that name, or for want of an entry.
    #[inline]
    pub fn offer(&self, name: u64, index: u32) {
        if let Some(entry) = self.dense.get(self.position(name)) {
            entry.store(index + 1, Relaxed);
        }
    }

    /// How many offers were not lost.
    pub fn count_offered(&mut self) -> usize {
        self.dense.iter_mut().map(|entry| usize::from(*entry.get_mut() != 0)).sum()
    }

    pub fn release(&mut self, name: u64) {
        let position = self.position(name);
        match self.dense.get_mut(position) {
            Some(entry) => *entry.get_mut() = 0,
            None => drop(self.sparse.remove(&name)),
        }
    }
}

impl Clone for Names {
    fn clone(&self) -> Self {
        let dense = self.dense.iter().map(|entry| AtomicU32::new(entry.load(Relaxed))).collect();
        Self { first: self.first, dense, sparse: self.sparse.clone() }
    }
}
