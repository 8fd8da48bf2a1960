//! The results of functions of instances, kept from one rule to the next.
//!
//! A walk through the model often takes the set of instances that it has visited, to stop at a cycle.
//! It learns nothing from that set but whether some instances are in it. A result is kept with those
//! instances if none was, and then holds for every set that has none of them either.
//!
//! Each job has a cache of its own, so the steps that a rule takes do not depend on other threads.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};
use std::ops::Range;

use bumpalo::Bump;
use foldhash::fast::FixedState;

use super::aggregate::Items;
use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;

/// A cache starts afresh, at the next chance, once it has more results or more indices than this.
const RESULTS: usize = 100_000;
const INDICES: usize = 4 << 20;
/// Repeats among this many tested instances are not worth removing.
const FEW_TESTS: usize = 64;
const NEIGHBOURS: u32 = 8;
/// Two instances and a visited set.
const ARGUMENTS: usize = 3;

/// Stands for one function, by its address.
pub struct Cached {
    /// The position of the visited set among the arguments. The others are instances.
    pub visited: Option<usize>,
}

/// Computes a function from its arguments.
pub type Body<'a> = &'a dyn for<'n> Fn(&Cx<'n>, &[Val<'n>]) -> Val<'n>;

#[derive(Default)]
pub(crate) struct Cache {
    kept: RefCell<Kept>,
    /// The instances that the calls in progress have looked for in their visited sets.
    tested: RefCell<Vec<u32>>,
    /// Whether a call is in progress.
    is_busy: Cell<bool>,
    /// For the temporary values of the outermost call, which are freed when it ends.
    scratch: Cell<Bump>,
}

#[derive(Default)]
struct Kept {
    /// Into `outcomes`, which are too large for a table that is searched so often.
    positions: HashMap<Key, u32, BuildHasherDefault<AsGiven>>,
    outcomes: Vec<Outcome>,
    /// What the ranges of the outcomes refer to.
    indices: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    /// The low half of its address. All are in one static section, or in one allocation.
    function: u32,
    instances: [u32; 2],
}

struct Outcome {
    /// An aggregate is here without its elements.
    value: Val<'static>,
    elements: Range<u32>,
    tested: Range<u32>,
    is_tainted: bool,
}

impl Hash for Key {
    /// Neighbours in the file are neighbours in the table, since they are looked for in turn.
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        let [last, first] = self.instances;
        let stretch = FixedState::default().hash_one((self.function, last / NEIGHBOURS, first));
        // The table takes its slot from the low bits, and tells keys apart by the top seven.
        state.write_u64(stretch ^ (u64::from(last % NEIGHBOURS) * (1 | 1 << 57)));
    }
}

/// For keys that work out their own hash.
#[derive(Default)]
struct AsGiven(u64);

impl Hasher for AsGiven {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.try_into().map_or(0, u64::from_ne_bytes);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}

impl Cache {
    /// Runs something as if nothing had been kept, and keeps nothing of it.
    pub fn aside<T>(&self, run: impl FnOnce() -> T) -> T {
        let kept = self.kept.take();
        let result = run();
        self.kept.replace(kept);
        result
    }
}

impl Cached {
    /// The key of a call and its visited set. There is none for `?`, or for a constructed instance.
    #[inline]
    fn key<'m>(&self, arguments: &[Val<'m>]) -> Option<(Key, &'m [Cell<u32>])> {
        let (mut instances, mut visited) = ([0; 2], &[][..]);
        for (position, argument) in arguments.iter().enumerate() {
            match Some(position) == self.visited {
                true => visited = argument.aggregate()?.instances()?,
                false => instances = [argument.stored()?, instances[0]],
            }
        }
        Some((Key { function: std::ptr::from_ref(self).addr() as u32, instances }, visited))
    }
}

impl<'m> Cx<'m> {
    /// Calls a function that depends on nothing but the model, unless its result is known.
    pub fn cached(&self, function: &'static Cached, arguments: &[Val<'m>], body: Body<'_>) -> Val<'m> {
        let Some((key, visited)) = function.key(arguments) else { return body(self, arguments) };
        if let Some(known) = self.recall(key, visited) {
            return known;
        }
        if self.cache.is_busy.replace(true) {
            return self.compute(function, key, arguments, body);
        }
        let value =
            self.compute_apart(function, key, arguments, body).unwrap_or_else(|| body(self, arguments));
        self.cache.tested.borrow_mut().clear();
        self.cache.is_busy.set(false);
        value
    }

    /// `element IN visited`, for the visited set of a cached function.
    pub fn was_visited(&self, element: Val<'m>, visited: Option<Aggregate<'m>>) -> Logical {
        if self.cache.is_busy.get() {
            self.cache.tested.borrow_mut().extend(element.stored());
        }
        self.is_in(element, visited)
    }

    #[inline]
    fn recall(&self, key: Key, visited: &[Cell<u32>]) -> Option<Val<'m>> {
        let kept = self.cache.kept.borrow();
        let outcome = &kept.outcomes[*kept.positions.get(&key)? as usize];
        let stretch = |range: &Range<u32>| &kept.indices[range.start as usize..range.end as usize];
        let tested = stretch(&outcome.tested);
        self.are_apart(visited, tested).then_some(())?;
        if self.cache.is_busy.get() {
            self.cache.tested.borrow_mut().extend(tested);
        }
        if outcome.is_tainted {
            self.taint();
        }
        self.restored(hollow(outcome.value)?, stretch(&outcome.elements).iter().copied())
    }

    /// Many tested instances are sorted.
    #[inline(always)]
    fn are_apart(&self, visited: &[Cell<u32>], tested: &[u32]) -> bool {
        let was_tested = |index: &Cell<u32>| match tested.len() <= FEW_TESTS {
            true => tested.iter().fold(false, |found, &it| found | (it == index.get())),
            false => tested.binary_search(&index.get()).is_ok(),
        };
        self.spend(1 + tested.len() + visited.len()) && !visited.iter().any(was_tested)
    }

    /// In the scratch arena. `None` if the result cannot be taken out of it.
    fn compute_apart(
        &self,
        function: &Cached,
        key: Key,
        arguments: &[Val<'m>],
        body: Body<'_>,
    ) -> Option<Val<'m>> {
        let mut kept = self.cache.kept.borrow_mut();
        if kept.outcomes.len() > RESULTS || kept.indices.len() > INDICES {
            kept.positions.clear();
            kept.outcomes.clear();
            kept.indices.clear();
        }
        drop(kept);
        let mut scratch = self.cache.scratch.take();
        let value = self.continued_in(&scratch, |inner| {
            let mut copies = [Val::Unset; ARGUMENTS];
            for (copy, &argument) in copies.iter_mut().zip(arguments) {
                *copy = inner.imported(argument)?;
            }
            self.imported(inner.compute(function, key, &copies[..arguments.len()], body))
        });
        scratch.reset();
        self.cache.scratch.set(scratch);
        value
    }

    fn compute(&self, function: &Cached, key: Key, arguments: &[Val<'m>], body: Body<'_>) -> Val<'m> {
        let start = self.cache.tested.borrow().len();
        let (value, is_tainted) = self.with_own_taint(|| body(self, arguments));
        // Reading the elements to pack them must not taint a caller who would never have read them.
        let value = match value {
            Val::Aggregate(all) if all.instances().is_none() && !has_own_bounds(all) => {
                self.untainted(|| self.packed(all, 0)).flatten().map_or(value, Val::Aggregate)
            }
            _ => value,
        };
        let mut tested = self.cache.tested.borrow_mut();
        if function.visited.is_none() {
            tested.truncate(start);
        } else if tested.len() - start > FEW_TESTS {
            let mut own = tested.split_off(start);
            own.sort_unstable();
            own.dedup();
            tested.extend(own);
        }
        let visited = function.visited.and_then(|position| elements_of(arguments[position]));
        if self.are_apart(visited.unwrap_or_default(), &tested[start..]) {
            self.keep(key, value, &tested[start..], is_tainted);
        }
        value
    }

    fn keep(&self, key: Key, whole: Val<'m>, tested: &[u32], is_tainted: bool) {
        let (Some(value), Some(elements)) = (hollow(whole), elements_of(whole)) else { return };
        if !self.reserve(2 * size_of::<(Key, Outcome)>() + size_of_val(elements) + size_of_val(tested)) {
            return;
        }
        let Kept { positions, outcomes, indices } = &mut *self.cache.kept.borrow_mut();
        let start = indices.len() as u32;
        indices.extend(elements.iter().map(Cell::get));
        let middle = indices.len() as u32;
        indices.extend(tested);
        let (elements, tested) = (start..middle, middle..indices.len() as u32);
        positions.insert(key, outcomes.len() as u32);
        outcomes.push(Outcome { value, elements, tested, is_tainted });
    }

    /// A value from another arena.
    #[inline]
    fn imported(&self, value: Val<'_>) -> Option<Val<'m>> {
        self.restored(hollow(value)?, elements_of(value)?.iter().map(Cell::get))
    }

    #[inline]
    fn restored(&self, hollow: Val<'m>, elements: impl ExactSizeIterator<Item = u32>) -> Option<Val<'m>> {
        match hollow {
            Val::Aggregate(model) if elements.len() > 0 => {
                self.of_instances(model, elements, 0).map(Val::Aggregate)
            }
            _ => Some(hollow),
        }
    }
}

/// The value without its elements, if then it points into no arena.
#[inline]
fn hollow<'a>(value: Val<'_>) -> Option<Val<'a>> {
    Some(match value {
        Val::Unset => Val::Unset,
        Val::Logical(value, ty) => Val::Logical(value, ty),
        Val::Integer(value, ty) => Val::Integer(value, ty),
        Val::Real(value, ty) => Val::Real(value, ty),
        Val::Item(value, ty) => Val::Item(value, ty),
        Val::Entity(Entity::Stored(index)) => Val::Entity(Entity::Stored(index)),
        Val::Aggregate(all @ Aggregate { low, ty, element, kind, holds_names, .. })
            if !has_own_bounds(all) =>
        {
            Val::Aggregate(Aggregate { low, ty, element, holds_names, ..Aggregate::empty(kind) })
        }
        _ => return None,
    })
}

#[inline]
fn elements_of<'m>(value: Val<'m>) -> Option<&'m [Cell<u32>]> {
    value.aggregate().map_or(Some(&[]), Aggregate::instances)
}

#[inline]
fn has_own_bounds(all: Aggregate<'_>) -> bool {
    matches!(all.items, Items::Computed(buffer) if buffer.bounds.get().is_some())
}
