//! References read backwards.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::Range;

use foldhash::HashSet;

use super::{Cell, Segment, Store, Stored};
use crate::schema::tables::{AggregateKind, Attr, AttributeKind, TypeKind};

/// For each record, those that refer to it, sorted by attribute and then in file order.
pub(crate) struct Referrers {
    starts: Vec<u32>,
    roles: Vec<Attr>,
    /// Reference cells, so that a stretch of them is an aggregate as it stands.
    pub sources: Segment,
    /// The references that edits have added or taken away since, by target, attribute and source.
    changes: BTreeMap<(u32, Attr, u32), i32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scope {
    /// Only the attributes that the schema reads backwards, which are a small part of most models.
    Roles,
    All,
}

impl Referrers {
    pub fn build(store: &Store, scope: Scope) -> Self {
        let mut links: Vec<(u32, Attr, u32)> = Vec::new();
        let mut is_idle = vec![false; store.layouts.count()];
        for (source, record) in store.live() {
            if is_idle[usize::from(record.kind().0)] {
                continue;
            }
            let layout = store.layouts.get(record.kind());
            is_idle[usize::from(record.kind().0)] = scope == Scope::Roles && layout.roles.is_empty();
            let (segment, cells) = store.body(record);
            let mut add = |position: usize| {
                let (Some(&cell), field) = (cells.get(position), &layout.fields[position]) else { return };
                segment.leaves(cell, &mut |leaf| {
                    links.extend(leaf.reference().map(|to| (to, field.root, source)))
                });
            };
            match scope {
                Scope::Roles => layout.roles.iter().copied().for_each(&mut add),
                Scope::All => {
                    (0..layout.arity).filter(|&at| layout.fields[at].is_explicit()).for_each(&mut add)
                }
            }
        }

        // A counting sort by target, which leaves each target's entry at the start of its stretch.
        let mut starts = vec![0u32; store.records.len() + 1];
        links.iter().for_each(|&(target, ..)| starts[target as usize] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut sorted = vec![(Attr(0), 0u32); links.len()];
        for (target, role, source) in links.into_iter().rev() {
            starts[target as usize] -= 1;
            sorted[starts[target as usize] as usize] = (role, source);
        }
        for stretch in starts.windows(2).filter(|stretch| stretch[1] - stretch[0] > 1) {
            sorted[stretch[0] as usize..stretch[1] as usize].sort_unstable();
        }
        let (roles, cells) =
            sorted.into_iter().map(|(role, from)| (role, Cell::new(Stored::Reference(from)))).unzip();
        Self { starts, roles, sources: Segment { cells, ..Segment::default() }, changes: BTreeMap::new() }
    }

    pub fn change(&mut self, target: u32, role: Attr, source: u32, change: i32) {
        match self.changes.entry((target, role, source)) {
            Entry::Occupied(entry) if *entry.get() == -change => _ = entry.remove(),
            entry => *entry.or_default() += change,
        }
    }

    /// Whether the changes have paid for building it anew.
    pub fn is_due_for_rebuilding(&self) -> bool {
        self.changes.len() > 64 + (self.starts.len() + self.roles.len()) / 8
    }

    /// Where in `sources` the referrers are, unless an edit has changed them. One that refers twice is there twice.
    #[inline]
    pub fn find(&self, target: u32, role: Option<Attr>) -> Option<Range<usize>> {
        (self.changes.is_empty() || self.changes_of(target, role).next().is_none())
            .then(|| self.as_built(target, role))
    }

    fn changes_of(&self, target: u32, role: Option<Attr>) -> impl Iterator<Item = ((Attr, u32), i32)> {
        let (first, last) = role.map_or((Attr(0), Attr(u16::MAX)), |role| (role, role));
        let changes = self.changes.range((target, first, 0)..=(target, last, u32::MAX));
        changes.map(|(&(_, role, source), &change)| ((role, source), change))
    }

    #[inline]
    fn as_built(&self, target: u32, role: Option<Attr>) -> Range<usize> {
        let Some(&[start, end]) = self.starts.get(target as usize..target as usize + 2) else { return 0..0 };
        let (start, end) = (start as usize, end as usize);
        let Some(role) = role.filter(|_| start < end) else { return start..end };
        let roles = &self.roles[start..end];
        start + roles.partition_point(|&it| it < role)..start + roles.partition_point(|&it| it <= role)
    }

    /// Whether an entry is the one before it again: the same referrer in the same role.
    #[inline]
    pub fn repeats(&self, at: usize) -> bool {
        self.sources.cells[at - 1] == self.sources.cells[at] && self.roles[at - 1] == self.roles[at]
    }

    /// Each referrer with the attribute it uses.
    pub fn of(&self, target: u32, role: Option<Attr>) -> impl Iterator<Item = (u32, Attr)> {
        let built = self.as_built(target, role);
        let mut built =
            built.filter_map(|at| Some((self.roles[at], self.sources.cells[at].reference()?))).peekable();
        let mut changes = self.changes_of(target, role).peekable();
        let counted = std::iter::from_fn(move || {
            let next = built.peek().copied().into_iter().chain(changes.peek().map(|it| it.0)).min()?;
            let count = std::iter::from_fn(|| built.next_if_eq(&next)).count();
            let change = changes.next_if(|it| it.0 == next).map_or(0, |it| it.1 as isize);
            Some(std::iter::repeat_n((next.1, next.0), count.saturating_add_signed(change)))
        });
        counted.flatten()
    }
}

impl Store {
    /// What an inverse attribute holds, in file order. Only a BAG keeps a referrer more than once.
    pub(crate) fn inverse_members(&self, index: u32, attr: Attr) -> impl Iterator<Item = u32> + use<'_> {
        let def = self.schema.attribute(attr);
        let inverse =
            if let AttributeKind::Inverse(source, role) = def.kind { Some((source, role)) } else { None };
        let is_bag = matches!(self.schema.type_kind(def.ty), Some(TypeKind::Aggregate(it)) if it.kind == AggregateKind::Bag);
        let users = inverse.into_iter().flat_map(move |(source, role)| {
            let users = self.referrers(Scope::Roles).of(index, Some(role)).map(|(user, _)| user);
            users.filter(move |&user| self.layout(user).is_a(source))
        });
        let mut previous = None;
        users.filter(move |&user| previous.replace(user) != Some(user) || is_bag)
    }
}

/// The records that an irregular one refers to. What their inverse attributes hold cannot be known.
pub(crate) fn touched_by_irregular(store: &Store) -> HashSet<u32> {
    let mut touched = HashSet::default();
    for (_, record) in store.live().filter(|(_, record)| record.is_irregular()) {
        store.references(record, &mut |target| {
            touched.insert(target);
        });
    }
    touched
}
