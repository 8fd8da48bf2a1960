//! Where the elements of computed aggregates are kept.
//!
//! An aggregate is a prefix of a buffer. Adding to the longest prefix writes in place, which the
//! shorter ones cannot see, so `s := s + x` in a loop is linear although values never change.

use std::cell::Cell;

use super::aggregate::Items;
use super::conform::Bounds;
use super::{Aggregate, Cx, Entity, Fault, Val};
use crate::schema::tables::AggregateKind;

pub(super) struct Buffer<'m> {
    slots: Slots<'m>,
    used: Cell<u32>,
    /// Whether one variable alone holds it, so that an element can be assigned in place.
    pub exclusive: Cell<bool>,
    /// An open-addressing table of positions plus one, and how many elements are in it.
    pub index: Cell<(&'m [Cell<u32>], u32)>,
    /// Those of the variable or attribute that it was copied from.
    pub bounds: Cell<Option<&'m Bounds>>,
}

#[derive(Clone, Copy)]
enum Slots<'m> {
    Values(&'m [Cell<Val<'m>>]),
    /// The indices of records: most sets hold nothing else, and take an eighth of the room this way.
    Instances(&'m [Cell<u32>]),
}

impl<'m> Buffer<'m> {
    #[inline(always)]
    pub fn get(&self, position: usize) -> Val<'m> {
        match self.slots {
            Slots::Values(values) => values[position].get(),
            Slots::Instances(indices) => Val::Entity(Entity::Stored(indices[position].get())),
        }
    }

    /// False if there is no such slot, or it cannot hold the value.
    #[inline(always)]
    pub fn set(&self, position: usize, value: Val<'m>) -> bool {
        match (self.slots, value.stored()) {
            (Slots::Values(values), _) => values.get(position).map(|slot| slot.set(value)).is_some(),
            (Slots::Instances(indices), Some(index)) => {
                indices.get(position).map(|it| it.set(index)).is_some()
            }
            (Slots::Instances(_), None) => false,
        }
    }

    pub fn capacity(&self) -> usize {
        match self.slots {
            Slots::Values(values) => values.len(),
            Slots::Instances(indices) => indices.len(),
        }
    }
}

impl<'m> Aggregate<'m> {
    /// The indices of its elements, if it is empty or is held as such.
    #[inline]
    pub(super) fn instances(self) -> Option<&'m [Cell<u32>]> {
        match self.items {
            Items::Computed(&Buffer { slots: Slots::Instances(indices), .. }) => Some(&indices[..self.len()]),
            _ => (self.len == 0).then_some(&[]),
        }
    }
}

impl<'m> Cx<'m> {
    pub fn filled(
        &self,
        kind: AggregateKind,
        len: usize,
        capacity: usize,
        mut element: impl FnMut(usize) -> Val<'m>,
    ) -> Option<Aggregate<'m>> {
        self.spend(len).then_some(())?;
        let values =
            self.alloc_slice(capacity, |at| Cell::new(if at < len { element(at) } else { Val::Unset }))?;
        self.held_in(Aggregate::empty(kind), len, Slots::Values(values))
    }

    /// An aggregate like `model`, but of these instances.
    #[inline]
    pub(super) fn of_instances(
        &self,
        model: Aggregate<'m>,
        indices: impl ExactSizeIterator<Item = u32>,
        spare: usize,
    ) -> Option<Aggregate<'m>> {
        let len = indices.len();
        self.spend(len).then_some(())?;
        let slots = self.alloc_slice(len + spare, |_| Cell::new(0))?;
        slots.iter().zip(indices).for_each(|(slot, index)| slot.set(index));
        self.held_in(model, len, Slots::Instances(slots))
    }

    #[inline]
    fn held_in(&self, model: Aggregate<'m>, len: usize, slots: Slots<'m>) -> Option<Aggregate<'m>> {
        let len = u32::try_from(len).ok().or_else(|| self.fail(Fault::Memory))?;
        let buffer = Buffer {
            slots,
            used: Cell::new(len),
            exclusive: Cell::new(false),
            index: Cell::new((&[], 0)),
            bounds: Cell::new(None),
        };
        Some(Aggregate { items: Items::Computed(self.alloc(buffer)?), len, ..model })
    }

    #[inline]
    pub(crate) fn collect(
        &self,
        kind: AggregateKind,
        elements: impl IntoIterator<Item = Val<'m>>,
    ) -> Option<Aggregate<'m>> {
        elements.into_iter().try_fold(Aggregate::empty(kind), |all, element| self.push(all, element))
    }

    /// The same aggregate in a buffer of its own, which can hold any value.
    pub(super) fn copy(&self, aggregate: Aggregate<'m>, capacity: usize) -> Option<Aggregate<'m>> {
        let copy =
            self.filled(aggregate.kind, aggregate.len(), capacity, |at| self.element(aggregate, at))?;
        Some(Aggregate { items: copy.items, ..aggregate })
    }

    /// Likewise, but as [instances](Aggregate::instances), if it holds nothing else.
    pub(super) fn packed(&self, aggregate: Aggregate<'m>, spare: usize) -> Option<Aggregate<'m>> {
        if let Some(indices) = aggregate.instances() {
            return self.of_instances(aggregate, indices.iter().map(Cell::get), spare);
        }
        let indices = (0..aggregate.len()).map(|at| self.element(aggregate, at).stored());
        indices.clone().all(|index| index.is_some()).then_some(())?;
        self.of_instances(aggregate, indices.map(Option::unwrap_or_default), spare)
    }

    #[inline(always)]
    pub(super) fn push(&self, aggregate: Aggregate<'m>, element: Val<'m>) -> Option<Aggregate<'m>> {
        match aggregate.items {
            Items::Computed(buffer)
                if buffer.used.get() == aggregate.len && buffer.set(aggregate.len(), element) =>
            {
                buffer.used.set(aggregate.len + 1);
                Some(Aggregate { len: aggregate.len + 1, ..aggregate })
            }
            _ => self.push_to_copy(aggregate, element),
        }
    }

    #[inline(never)]
    fn push_to_copy(&self, aggregate: Aggregate<'m>, element: Val<'m>) -> Option<Aggregate<'m>> {
        if aggregate.len == 0
            && let Some(index) = element.stored()
        {
            let slots = self.alloc([index, 0, 0, 0, 0, 0, 0, 0].map(Cell::new))?;
            return self.held_in(aggregate, 1, Slots::Instances(slots));
        }
        let packed = element.stored().and_then(|_| self.packed(aggregate, aggregate.len() + 8));
        self.push(packed.or_else(|| self.copy(aggregate, aggregate.len() * 2 + 4))?, element)
    }
}
