//! Membership, union, intersection and difference. Elements match by instance equality.

use std::cell::Cell;

use super::aggregate::Items;
use super::compare::instance_hash;
use super::{Aggregate, Cx, Val};
use crate::schema::tables::AggregateKind::{self, Any, Bag, List, Set};
use crate::schema::tables::Ty;
use crate::{Logical, limits};

/// Up to this many elements, a scan is faster than a hash table.
const SCAN_LIMIT: usize = 24;
/// Likewise where they are held as instances.
const INSTANCE_SCAN_LIMIT: usize = 96;

impl<'m> Cx<'m> {
    /// `element IN aggregate`.
    pub fn is_in(&self, element: Val<'m>, aggregate: Option<Aggregate<'m>>) -> Logical {
        match aggregate.filter(|_| element.is_some()) {
            None => Logical::Unknown,
            Some(all) if let Some(is_in) = self.scan(all, element) => is_in.into(),
            Some(all) => self.is_among_values(element, all),
        }
    }

    fn is_among_values(&self, element: Val<'m>, all: Aggregate<'m>) -> Logical {
        match self.find(all, self.as_member(all, element), |_| true) {
            Some(_) => Logical::True,
            None if self.find(all, Val::Unset, |_| true).is_some() => Logical::Unknown,
            None => Logical::False,
        }
    }

    /// `VALUE_IN`.
    pub fn value_in(&self, aggregate: Option<Aggregate<'m>>, value: Val<'m>) -> Logical {
        let Some(all) = aggregate.filter(|_| value.is_some()) else { return Logical::Unknown };
        let value = self.as_member(all, value);
        self.elements(all).fold(Logical::False, |found, element| found.or(|| self.equals(element, value)))
    }

    /// `VALUE_UNIQUE`.
    pub fn value_unique(&self, aggregate: Option<Aggregate<'m>>) -> Logical {
        let Some(all) = aggregate else { return Logical::Unknown };
        let pairs = self
            .elements(all)
            .enumerate()
            .flat_map(|(at, left)| self.elements(all).take(at).map(move |right| (left, right)));
        let blank = if self.elements(all).all(Val::is_some) { Logical::True } else { Logical::Unknown };
        pairs.fold(blank, |unique, (left, right)| unique.and(|| !self.equals(left, right)))
    }

    #[inline]
    fn as_member(&self, all: Aggregate<'m>, element: Val<'m>) -> Val<'m> {
        if all.holds_names { self.as_name(element) } else { element }
    }

    /// Whether it is in an aggregate that is held as instances. `None` for any other.
    #[inline(always)]
    fn scan(&self, all: Aggregate<'m>, wanted: Val<'m>) -> Option<bool> {
        let (indices, Some(wanted)) = (all.instances()?, wanted.stored()) else { return Some(false) };
        match indices.len() <= INSTANCE_SCAN_LIMIT {
            true => Some(indices.iter().any(|index| index.get() == wanted)),
            false => Some(self.look_up(all, indices, wanted).is_some()),
        }
    }

    fn look_up(&self, all: Aggregate<'m>, indices: &[Cell<u32>], wanted: u32) -> Option<u32> {
        let slots = probe(self.hash_table(all)?, instance_hash(wanted)).map(Cell::get);
        let holds_it = |&slot: &u32| indices.get(slot as usize - 1).is_some_and(|it| it.get() == wanted);
        slots.take_while(|&slot| slot != 0 && self.proceeds()).find(holds_it)
    }

    /// The position of a match that `is_free` accepts. Here `?` matches `?`.
    fn find(&self, all: Aggregate<'m>, wanted: Val<'m>, is_free: impl Fn(usize) -> bool) -> Option<usize> {
        let matches = |&at: &usize| {
            is_free(at)
                && match (self.element(all, at), wanted) {
                    (Val::Text(left, _), Val::Text(right, _)) => left == right,
                    (Val::Entity(left), Val::Entity(right)) => left == right,
                    (element, Val::Unset) => !element.is_some(),
                    (element, _) => self.is_same_as(element, wanted).is_true(),
                }
        };
        match all.items {
            Items::Computed(_) if all.len() > SCAN_LIMIT => {
                let table = self.hash_table(all)?;
                let slots = probe(table, self.identity_hash(wanted)).map(Cell::get);
                let taken = slots.take_while(|&slot| slot != 0 && self.proceeds());
                taken.map(|slot| slot as usize - 1).filter(|&at| at < all.len()).find(matches)
            }
            Items::Stored(segment, start) if all.holds_names => {
                let (wanted, cells) = (wanted.text()?, &segment.cells[start as usize..][..all.len()]);
                let is_it = |at: usize| segment.text_len(at) == wanted.len() && segment.text(at) == wanted;
                (0..cells.len()).find(|&at| cells[at].string().is_some_and(is_it) && is_free(at))
            }
            _ => (0..all.len()).take_while(|_| self.proceeds()).find(matches),
        }
    }

    /// The buffer's table, brought up to date with this aggregate.
    fn hash_table(&self, all: Aggregate<'m>) -> Option<&'m [Cell<u32>]> {
        let Items::Computed(buffer) = all.items else { return None };
        let (mut table, indexed) = buffer.index.get();
        if table.is_empty() {
            table = self.alloc_slice((buffer.capacity() * 2).next_power_of_two(), |_| Cell::new(0))?;
        }
        for at in indexed..all.len() as u32 {
            let element = buffer.get(at as usize);
            let hash = element.stored().map_or_else(|| self.identity_hash(element), instance_hash);
            probe(table, hash).take_while(|_| self.proceeds()).find(|slot| slot.get() == 0)?.set(at + 1);
        }
        buffer.index.set((table, indexed.max(all.len() as u32)));
        Some(table)
    }

    /// The same elements, in a form that many searches are quick on.
    fn searchable(&self, all: Aggregate<'m>) -> Option<Aggregate<'m>> {
        match all.items {
            Items::Stored(..) if all.len() > SCAN_LIMIT && !all.holds_names => {
                self.packed(all, 0).or_else(|| self.copy(all, all.len()))
            }
            _ => Some(all),
        }
    }

    /// `aggregate + element`.
    pub fn append(&self, aggregate: Option<Aggregate<'m>>, element: Val<'m>) -> Option<Aggregate<'m>> {
        let all = aggregate.filter(|_| element.is_some())?;
        self.add_element(Aggregate { ty: Ty::NONE, ..all }, self.as_member(all, element))
    }

    /// `element + aggregate`.
    pub fn prepend_to(&self, element: Val<'m>, aggregate: Option<Aggregate<'m>>) -> Option<Aggregate<'m>> {
        match aggregate?.kind {
            List | Any if element.is_some() => {
                self.inserted(aggregate, element, Some(0)).map(|all| Aggregate { ty: Ty::NONE, ..all })
            }
            _ => self.append(aggregate, element),
        }
    }

    #[inline]
    fn add_element(&self, all: Aggregate<'m>, element: Val<'m>) -> Option<Aggregate<'m>> {
        let is_in = || self.scan(all, element).unwrap_or_else(|| self.find(all, element, |_| true).is_some());
        match all.kind == Set && element.is_some() && is_in() {
            true if self.tracing.get() => self.traced_repeat(all, element),
            true => Some(all),
            false => self.push(all, element),
        }
    }

    pub(super) fn to_set(&self, all: Aggregate<'m>) -> Option<Aggregate<'m>> {
        let empty = Aggregate { holds_names: all.holds_names, ..Aggregate::empty(Set) };
        self.elements(all).try_fold(empty, |set, element| self.add_element(set, element))
    }

    /// `left + right`, where both are aggregates of like elements.
    pub fn union(&self, left: Option<Aggregate<'m>>, right: Option<Aggregate<'m>>) -> Option<Aggregate<'m>> {
        let [mut left, right] = self.spelt_alike([left?, right?])?;
        left.ty = Ty::NONE;
        match (left.kind, right.kind) {
            (Any, Set) => left = self.to_set(left)?,
            (Any, List | Bag) => left.kind = right.kind,
            _ => {}
        }
        match (left.kind, left.instances(), right.instances()) {
            _ if right.is_empty() => Some(left),
            (Set, Some(old), Some(new))
                if new.len() > 3 && old.len().max(new.len()) <= INSTANCE_SCAN_LIMIT =>
            {
                self.merged(left, old, new)
            }
            _ => self.elements(right).try_fold(left, |all, element| self.add_element(all, element)),
        }
    }

    /// A set with more instances. A bit for each spares the search for most.
    fn merged(&self, set: Aggregate<'m>, old: &[Cell<u32>], new: &[Cell<u32>]) -> Option<Aggregate<'m>> {
        let (mut all, mut len, mut bits) = ([0; 2 * INSTANCE_SCAN_LIMIT], 0, [0u64; 8]);
        for (position, index) in old.iter().chain(new).map(Cell::get).enumerate() {
            let (word, bit) = (&mut bits[index as usize / 64 % 8], 1 << (index % 64));
            if *word & bit == 0 || position < old.len() || !all[..len].contains(&index) {
                *word |= bit;
                all[len] = index;
                len += 1;
            }
        }
        self.of_instances(set, all[..len].iter().copied(), 1)
    }

    /// `left * right`.
    pub fn intersection(
        &self,
        left: Option<Aggregate<'m>>,
        right: Option<Aggregate<'m>>,
    ) -> Option<Aggregate<'m>> {
        let kind = if left?.kind == Set || right?.kind == Set { Set } else { Bag };
        self.sift(left?, right?, kind, true)
    }

    /// `left - right`, where both are aggregates of like elements.
    pub fn difference(
        &self,
        left: Option<Aggregate<'m>>,
        right: Option<Aggregate<'m>>,
    ) -> Option<Aggregate<'m>> {
        self.sift(left?, right?, left?.kind, false)
    }

    /// `aggregate - element`. Of several that equal it, the one of its own type goes.
    pub fn without(&self, aggregate: Option<Aggregate<'m>>, element: Val<'m>) -> Option<Aggregate<'m>> {
        let all = aggregate.filter(|_| element.is_some())?;
        let (wanted, tag) = (self.as_member(all, element), element.tag());
        let twin = || self.find(all, wanted, |at| self.element(all, at).tag() == tag);
        let found = (tag != Ty::NONE).then(twin).flatten().or_else(|| self.find(all, wanted, |_| true));
        let kept = self.elements(all).enumerate().filter(|&(at, _)| Some(at) != found);
        Some(Aggregate { holds_names: all.holds_names, ..self.collect(all.kind, kept.map(|(_, it)| it))? })
    }

    /// Whether `value` goes into `all` as one element, where the types of the operands left that open.
    pub(super) fn is_element_for(&self, value: Val<'m>, all: Aggregate<'m>) -> bool {
        let Val::Aggregate(inner) = value else { return true };
        let first = |all: &Aggregate<'m>| (!all.is_empty()).then(|| self.element(*all, 0).aggregate())?;
        let levels = |all| std::iter::successors(Some(all), first).take(limits::NESTING).count();
        self.schema.specialises(inner.ty, all.element) || (!inner.is_empty() && levels(inner) < levels(all))
    }

    /// `left <= right`.
    pub(super) fn is_subset(&self, left: Aggregate<'m>, right: Aggregate<'m>) -> Logical {
        self.sift(left, right, Bag, false).map(|extra| extra.is_empty()).into()
    }

    /// Pairs each element of `left` with one of `right`, and keeps the paired or the unpaired ones.
    fn sift(
        &self,
        left: Aggregate<'m>,
        right: Aggregate<'m>,
        kind: AggregateKind,
        paired: bool,
    ) -> Option<Aggregate<'m>> {
        let [left, right] = self.spelt_alike([left, right])?;
        let right = if left.len() > 1 { self.searchable(right)? } else { right };
        let taken = self.alloc_slice(right.len(), |_| false)?;
        let kept = self.elements(left).filter(|&element| {
            let partner = self.find(right, element, |at| !taken[at]).filter(|_| element.is_some());
            partner.inspect(|&at| taken[at] = true).is_some() == paired
        });
        Some(Aggregate { holds_names: left.holds_names, ..self.collect(kind, kept)? })
    }
}

fn probe(table: &[Cell<u32>], hash: u64) -> impl Iterator<Item = &Cell<u32>> {
    let (before, after) = table.split_at(hash as usize & (table.len() - 1));
    after.iter().chain(before)
}
