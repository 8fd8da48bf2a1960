//! The records of each layout, and so the instances of each entity.

use std::sync::OnceLock;

use super::{Cell, Segment, Store, Stored};
use crate::schema::Kind;
use crate::schema::tables::Ty;

/// The records of one layout, in file order.
pub(crate) struct Members {
    pub kind: Kind,
    /// Removed records stay here until they are half of it.
    indices: Vec<u32>,
    removed: usize,
}

impl Members {
    pub fn len(&self) -> usize {
        self.indices.len() - self.removed
    }

    pub fn iter<'a>(&'a self, store: &'a Store) -> impl Iterator<Item = u32> {
        self.indices.iter().copied().filter(|&index| self.removed == 0 || store.record(index).is_live())
    }
}

impl Store {
    /// Sorted by layout. None is empty.
    pub(crate) fn by_kind(&self) -> &[Members] {
        self.indexes.by_kind.get_or_init(|| {
            let mut lists = vec![Vec::new(); self.layouts.count()];
            for (index, record) in self.live().filter(|&(index, _)| !self.is_duplicate(index)) {
                lists[usize::from(record.kind().0)].push(index);
            }
            let used = (0..).map(Kind).zip(lists).filter(|(_, indices)| !indices.is_empty());
            used.map(|(kind, indices)| Members { kind, indices, removed: 0 }).collect()
        })
    }

    /// The instances of an entity and its subtypes, in file order.
    #[doc(hidden)]
    pub fn population(&self, entity: Ty) -> Vec<u32> {
        let members = self.by_kind().iter().filter(|it| self.layouts.get(it.kind).is_a(entity));
        let mut indices: Vec<u32> = members.flat_map(|it| it.iter(self)).collect();
        // The stable sort merges the runs, which are sorted already.
        indices.sort();
        indices
    }

    /// A population as reference cells, so that it is an aggregate as it stands.
    pub(crate) fn population_references(&self, entity: Ty) -> &Segment {
        let vacant = || self.schema.tables.entities.iter().map(|_| OnceLock::new()).collect();
        self.indexes.populations.get_or_init(vacant)[usize::from(entity.0)].get_or_init(|| {
            let cells = self.population(entity).into_iter().map(|index| Cell::new(Stored::Reference(index)));
            Segment { cells: cells.collect(), ..Segment::default() }
        })
    }

    /// Follows a record that has come, gone or changed its layout.
    pub(super) fn track_kind(&mut self, index: u32, old: Option<Kind>, new: Option<Kind>) {
        self.indexes.populations.take();
        let Some(lists) = self.indexes.by_kind.get_mut() else { return };
        let place = |lists: &[Members], kind: Kind| lists.binary_search_by_key(&kind.0, |it| it.kind.0);
        if let Some(Ok(at)) = old.map(|kind| place(lists, kind)) {
            let members = &mut lists[at];
            match members.indices.binary_search(&index) {
                Ok(position) if new.is_some() => _ = members.indices.remove(position),
                _ => members.removed += 1,
            }
            if members.len() == 0 {
                lists.remove(at);
            } else if members.removed > members.len() {
                members.indices.retain(|&index| self.records[index as usize].is_live());
                members.removed = 0;
            }
        }
        if let Some(kind) = new {
            let at = place(lists, kind).unwrap_or_else(|at| {
                lists.insert(at, Members { kind, indices: Vec::new(), removed: 0 });
                at
            });
            let indices = &mut lists[at].indices;
            indices.insert(indices.partition_point(|&it| it < index), index);
        }
    }
}
