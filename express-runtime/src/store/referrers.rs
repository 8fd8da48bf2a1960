//! References read backwards.

use foldhash::HashSet;

use super::{Cell, Segment, Store, Stored};
use crate::schema::tables::{AggregateKind, Attr, AttributeKind, TypeKind};

/// For each record, those that refer to it, sorted by attribute and then in file order.
pub(crate) struct Referrers {
    starts: Vec<u32>,
    roles: Vec<Attr>,
    /// Reference cells, so that a stretch of them is an aggregate as it stands.
    pub sources: Segment,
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
        for (source, record) in store.live() {
            let layout = store.layouts.get(record.kind());
            if scope == Scope::Roles && layout.roles.is_empty() {
                continue;
            }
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
        Self { starts, roles, sources: Segment { cells, ..Segment::default() } }
    }

    /// Where in `sources` the referrers are. One that refers twice is there twice.
    #[inline]
    pub fn find(&self, target: u32, role: Option<Attr>) -> std::ops::Range<usize> {
        let start = self.starts[target as usize] as usize;
        let end = self.starts[target as usize + 1] as usize;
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
        self.find(target, role).filter_map(|at| Some((self.sources.cells[at].reference()?, self.roles[at])))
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
