//! Aggregates in a model, and iterators over instances.

use std::fmt;
use std::marker::PhantomData;

use super::raw::{Raw, Read};
use crate::schema::tables::AggregateKind;
use crate::store::{Cell, Store};
use crate::{Instance, View};

/// A `LIST`, `SET`, `BAG` or `ARRAY` in a model.
///
/// The accessor that returns it checks every element, so reading one cannot fail. That takes one
/// pass: in a loop, keep the list rather than asking for it again.
pub struct List<'m, T>(Raw<'m>, PhantomData<fn() -> T>);

/// The elements of a [`List`].
pub struct ListIter<'m, T> {
    cells: std::slice::Iter<'m, Cell>,
    element: Raw<'m>,
    item: PhantomData<fn() -> T>,
}

/// Instances in file order, as views of type `V`.
#[derive(Clone)]
pub struct Instances<'m, V = Instance<'m>> {
    store: &'m Store,
    indices: std::vec::IntoIter<u32>,
    view: PhantomData<fn() -> V>,
}

impl<'m, T: Read<'m>> List<'m, T> {
    pub(super) fn new(raw: Raw<'m>) -> Self {
        Self(raw, PhantomData)
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.iter().len()
    }

    /// Whether it has no elements.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The element at a position counted from zero.
    pub fn get(&self, position: usize) -> Option<T> {
        self.iter().nth(position)
    }

    /// The first element.
    pub fn first(&self) -> Option<T> {
        self.get(0)
    }

    /// The last element.
    pub fn last(&self) -> Option<T> {
        self.iter().next_back()
    }

    /// The index that EXPRESS gives the first element: an array's lower bound, and otherwise 1.
    pub fn lower_index(&self) -> i64 {
        let declared =
            || self.0.declared_aggregate().filter(|it| it.kind == AggregateKind::Array)?.low.fixed();
        self.0.cell.list().and_then(|at| self.0.segment.lower_index(at)).or_else(declared).unwrap_or(1)
    }

    /// The elements in order.
    pub fn iter(&self) -> ListIter<'m, T> {
        let (cells, element) = self.0.elements().unwrap_or((&[], self.0));
        ListIter { cells: cells.iter(), element, item: PhantomData }
    }

    /// The elements, copied out.
    pub fn to_vec(&self) -> Vec<T> {
        self.iter().collect()
    }
}

impl<'m, T> List<'m, T> {
    pub(super) fn raw(&self) -> Raw<'m> {
        self.0
    }
}

impl<T> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<'_, T> {}

impl<T> PartialEq for List<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.value() == other.0.value()
    }
}

impl<'m, T: Read<'m> + fmt::Debug> fmt::Debug for List<'m, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<'m, T: Read<'m>> IntoIterator for List<'m, T> {
    type Item = T;
    type IntoIter = ListIter<'m, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'m, T: Read<'m>> IntoIterator for &List<'m, T> {
    type Item = T;
    type IntoIter = ListIter<'m, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T> Clone for ListIter<'_, T> {
    fn clone(&self) -> Self {
        Self { cells: self.cells.clone(), ..*self }
    }
}

impl<'m, T: Read<'m>> Iterator for ListIter<'m, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<T> {
        Raw { cell: *self.cells.nth(skipped)?, ..self.element }.read()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.cells.size_hint()
    }
}

impl<'m, T: Read<'m>> DoubleEndedIterator for ListIter<'m, T> {
    fn next_back(&mut self) -> Option<T> {
        Raw { cell: *self.cells.next_back()?, ..self.element }.read()
    }
}

impl<'m, T: Read<'m>> ExactSizeIterator for ListIter<'m, T> {}

impl<'m, V> Instances<'m, V> {
    pub(crate) fn new(store: &'m Store, indices: Vec<u32>) -> Self {
        Self { store, indices: indices.into_iter(), view: PhantomData }
    }
}

impl<'m, V: View<'m>> Iterator for Instances<'m, V> {
    type Item = V;

    fn next(&mut self) -> Option<V> {
        Some(V::wrap(Instance::stored(self.store, self.indices.next()?)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'m, V: View<'m>> DoubleEndedIterator for Instances<'m, V> {
    fn next_back(&mut self) -> Option<V> {
        Some(V::wrap(Instance::stored(self.store, self.indices.next_back()?)))
    }
}

impl<'m, V: View<'m>> ExactSizeIterator for Instances<'m, V> {}

impl<V> fmt::Debug for Instances<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.indices.clone().map(|index| Instance::stored(self.store, index))).finish()
    }
}
