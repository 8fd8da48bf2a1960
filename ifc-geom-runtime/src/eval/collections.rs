//! Membership, union, intersection and difference. Elements match by instance equality.

use std::cell::Cell;

use super::aggregate::Items;
use super::type_names::names_match;
use super::{Aggregate, Cx, Val};
use crate::Logical;
use crate::schema::tables::AggregateKind::{self, Any, Bag, List, Set};

/// Up to this many elements, a scan is faster than a hash table.
const SCAN_LIMIT: usize = 24;

impl<'m> Cx<'m> {
    /// `element IN aggregate`.
    pub fn is_in(&self, element: Val<'m>, aggregate: Option<Aggregate<'m>>) -> Logical {
        match aggregate.filter(|_| element.is_some()) {
            None => Logical::Unknown,
            Some(all) if self.find(all, element, all.holds_names, |_| true).is_some() => Logical::True,
            Some(all) if self.find(all, Val::Unset, false, |_| true).is_some() => Logical::Unknown,
            Some(_) => Logical::False,
        }
    }

    /// `VALUE_IN`.
    pub fn value_in(&self, aggregate: Option<Aggregate<'m>>, value: Val<'m>) -> Logical {
        let Some(all) = aggregate.filter(|_| value.is_some()) else { return Logical::Unknown };
        self.elements(all).fold(Logical::False, |found, element| found.or(|| self.equal(element, value)))
    }

    /// `VALUE_UNIQUE`.
    pub fn value_unique(&self, aggregate: Option<Aggregate<'m>>) -> Logical {
        let Some(all) = aggregate else { return Logical::Unknown };
        let pairs = self
            .elements(all)
            .enumerate()
            .flat_map(|(at, left)| self.elements(all).take(at).map(move |right| (left, right)));
        let blank = if self.elements(all).all(Val::is_some) { Logical::True } else { Logical::Unknown };
        pairs.fold(blank, |unique, (left, right)| unique.and(|| !self.equal(left, right)))
    }

    /// The position of a match that `is_free` accepts. Here `?` matches `?`.
    fn find(
        &self,
        all: Aggregate<'m>,
        wanted: Val<'m>,
        as_names: bool,
        is_free: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let matches = |&at: &usize| {
            is_free(at)
                && match (self.element(all, at), wanted) {
                    (Val::Text(left, _), Val::Text(right, _)) if as_names => names_match(left, right),
                    (element @ Val::Text(left, _), Val::Text(right, _)) => {
                        left == right && !self.are_different_choices(element, wanted)
                    }
                    (Val::Entity(left), Val::Entity(right)) => left == right,
                    (element, Val::Unset) => !element.is_some(),
                    (element, _) => self.same(element, wanted).is_true(),
                }
        };
        match all.items {
            Items::Computed(_) if all.len() > SCAN_LIMIT && !as_names => {
                let table = self.hash_table(all)?;
                let slots = probe(table, self.identity_hash(wanted)).map(Cell::get);
                let taken = slots.take_while(|&slot| slot != 0 && self.proceeds());
                taken.map(|slot| slot as usize - 1).filter(|&at| at < all.len()).find(matches)
            }
            _ => (0..all.len()).take_while(|_| self.proceeds()).find(matches),
        }
    }

    /// The buffer's table, brought up to date with this aggregate.
    fn hash_table(&self, all: Aggregate<'m>) -> Option<&'m [Cell<u32>]> {
        let Items::Computed(buffer) = all.items else { return None };
        let (mut table, indexed) = buffer.index.get();
        if table.is_empty() {
            table = self.alloc_slice((buffer.slots.len() * 2).next_power_of_two(), |_| Cell::new(0))?;
        }
        for at in indexed..all.len() as u32 {
            let hash = self.identity_hash(buffer.slots[at as usize].get());
            probe(table, hash).take_while(|_| self.proceeds()).find(|slot| slot.get() == 0)?.set(at + 1);
        }
        buffer.index.set((table, indexed.max(all.len() as u32)));
        Some(table)
    }

    /// The same elements, in a form that many searches are quick on.
    fn searchable(&self, all: Aggregate<'m>) -> Option<Aggregate<'m>> {
        match all.items {
            Items::Stored(..) if all.len() > SCAN_LIMIT => self.copy(all, all.len()),
            _ => Some(all),
        }
    }

    /// `aggregate + element`, also where the element is itself an aggregate.
    pub fn append(&self, aggregate: Option<Aggregate<'m>>, element: Val<'m>) -> Option<Aggregate<'m>> {
        self.add_element(aggregate.filter(|_| element.is_some())?, element)
    }

    fn add_element(&self, all: Aggregate<'m>, element: Val<'m>) -> Option<Aggregate<'m>> {
        let is_repeat = all.kind == Set
            && element.is_some()
            && self.find(all, element, all.holds_names, |_| true).is_some();
        if is_repeat { Some(all) } else { self.push(all, element) }
    }

    pub(super) fn to_set(&self, all: Aggregate<'m>) -> Option<Aggregate<'m>> {
        let mut empty = self.filled(Set, 0, all.len().max(8), |_| Val::Unset)?;
        empty.holds_names = all.holds_names;
        self.elements(all).try_fold(empty, |set, element| self.add_element(set, element))
    }

    pub(super) fn union(&self, left: Val<'m>, right: Val<'m>) -> Option<Aggregate<'m>> {
        match (left, right) {
            (Val::Aggregate(mut left), Val::Aggregate(right)) => {
                left.holds_names |= right.holds_names;
                match (left.kind, right.kind) {
                    (Any, Set) => left = self.to_set(left)?,
                    (Any, List | Bag) => left.kind = right.kind,
                    _ => {}
                }
                self.elements(right).try_fold(left, |all, element| self.add_element(all, element))
            }
            (element, Val::Aggregate(list)) if matches!(list.kind, List | Any) && element.is_some() => {
                self.insert(Some(list), element, Some(0))
            }
            (Val::Aggregate(all), element) | (element, Val::Aggregate(all)) => {
                self.append(Some(all), element)
            }
            _ => None,
        }
    }

    pub(super) fn intersection(&self, left: Aggregate<'m>, right: Aggregate<'m>) -> Option<Aggregate<'m>> {
        let kind = if left.kind == Set || right.kind == Set { Set } else { Bag };
        self.sift(left, right, kind, true)
    }

    pub(super) fn difference(&self, left: Aggregate<'m>, right: Val<'m>) -> Option<Aggregate<'m>> {
        let right = right.aggregate().or_else(|| self.aggregate(&[right]).filter(|_| right.is_some()))?;
        self.sift(left, right, left.kind, false)
    }

    /// `left <= right`.
    pub(super) fn is_subset(&self, left: Aggregate<'m>, right: Aggregate<'m>) -> Logical {
        self.sift(left, right, Bag, false).map(|extra| extra.len() == 0).into()
    }

    /// Pairs each element of `left` with one of `right`, and keeps the paired or the unpaired ones.
    fn sift(
        &self,
        left: Aggregate<'m>,
        right: Aggregate<'m>,
        kind: AggregateKind,
        paired: bool,
    ) -> Option<Aggregate<'m>> {
        let as_names = left.holds_names || right.holds_names;
        let right = if left.len() > 1 { self.searchable(right)? } else { right };
        let taken = self.alloc_slice(right.len(), |_| false)?;
        let kept = self.elements(left).filter(|&element| {
            let partner = self.find(right, element, as_names, |at| !taken[at]).filter(|_| element.is_some());
            partner.inspect(|&at| taken[at] = true).is_some() == paired
        });
        let mut result = self.collect(kind, kept)?;
        result.holds_names = as_names;
        Some(result)
    }
}

fn probe(table: &[Cell<u32>], hash: u64) -> impl Iterator<Item = &Cell<u32>> {
    let (before, after) = table.split_at(hash as usize & (table.len() - 1));
    after.iter().chain(before)
}
