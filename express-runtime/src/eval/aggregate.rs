//! Aggregate values: indexing, building and changing them.

use std::ops::Range;

use super::buffer::Buffer;
use super::{Cx, Fault, Val};
use crate::schema::tables::{AggregateDef, AggregateKind, Ty};
use crate::store::Segment;

/// An `ARRAY`, `LIST`, `SET` or `BAG`.
#[derive(Clone, Copy)]
pub struct Aggregate<'m> {
    pub(super) items: Items<'m>,
    pub(super) len: u32,
    pub(super) low: i32,
    /// The declared type.
    pub(super) ty: Ty,
    /// What stored elements are read as.
    pub(super) element: Ty,
    pub(crate) kind: AggregateKind,
    /// Whether it holds type or role names, each in the spelling that `TYPEOF` and `ROLESOF` give.
    pub(super) holds_names: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Items<'m> {
    Stored(&'m Segment, u32),
    Computed(&'m Buffer<'m>),
}

static NOTHING: Segment = Segment { cells: Vec::new(), text: String::new(), first_line: 0 };

/// One level of a declared aggregate type.
#[derive(Clone, Copy)]
pub enum Shape {
    List,
    Set,
    Bag,
    /// With its lower index, if it declares one.
    Array(Option<i64>),
    Any,
}

impl<'m> Aggregate<'m> {
    #[inline]
    pub(super) fn empty(kind: AggregateKind) -> Self {
        Self::stored(&NOTHING, 0..0, kind, Ty::NONE)
    }

    #[inline]
    pub(super) fn stored(
        segment: &'m Segment,
        range: Range<usize>,
        kind: AggregateKind,
        element: Ty,
    ) -> Self {
        let items = Items::Stored(segment, range.start as u32);
        Self { items, len: range.len() as u32, low: 1, ty: Ty::NONE, element, kind, holds_names: false }
    }

    /// The stored list at `at`, with the lower index 1.
    #[inline(always)]
    pub(super) fn declared(segment: &'m Segment, at: usize, ty: Ty, declared: &AggregateDef) -> Self {
        let range = at + 1..at + 1 + segment.cells[at].halves().1 as usize;
        Self { ty, ..Self::stored(segment, range, declared.kind, declared.element) }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    #[inline]
    pub fn len(self) -> usize {
        self.len as usize
    }

    #[inline]
    pub(crate) fn low(self) -> i64 {
        self.low.into()
    }

    pub(crate) fn set_low(&mut self, low: i64) {
        self.low = low.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    }

    #[inline]
    fn position(self, index: Option<i64>) -> Option<usize> {
        usize::try_from(index?.checked_sub(self.low())?).ok()
    }
}

/// `SIZEOF`.
#[inline]
pub fn size(aggregate: Option<Aggregate<'_>>) -> Option<i64> {
    Some(aggregate?.len.into())
}

/// `LOINDEX`.
#[inline]
pub fn lo_index(aggregate: Option<Aggregate<'_>>) -> Option<i64> {
    Some(aggregate?.low())
}

/// `HIINDEX`.
#[inline]
pub fn hi_index(aggregate: Option<Aggregate<'_>>) -> Option<i64> {
    aggregate.map(|aggregate| aggregate.low() + i64::from(aggregate.len) - 1)
}

/// Reads the whole of a variable whose elements are assigned, so the next assignment must copy.
#[inline]
pub fn share(aggregate: Option<Aggregate<'_>>) -> Option<Aggregate<'_>> {
    if let Items::Computed(buffer) = aggregate?.items {
        buffer.exclusive.set(false);
    }
    aggregate
}

impl<'m> Cx<'m> {
    /// `aggregate[index]`.
    pub fn at(&self, aggregate: Option<Aggregate<'m>>, index: Option<i64>) -> Val<'m> {
        let Some(aggregate) = aggregate else { return Val::Unset };
        match aggregate.position(index) {
            Some(position) if position < aggregate.len() => self.element(aggregate, position),
            _ => Val::Unset,
        }
    }

    #[inline(always)]
    pub fn element(&self, aggregate: Aggregate<'m>, position: usize) -> Val<'m> {
        match aggregate.items {
            Items::Computed(buffer) => buffer.get(position),
            Items::Stored(segment, start) => match segment.cells[start as usize + position] {
                crate::store::Cell::UNSET if aggregate.kind == AggregateKind::Array => Val::Unset,
                cell => self.decode(segment, cell, aggregate.element),
            },
        }
    }

    /// The element's record, if it is an instance of the model.
    #[inline(always)]
    pub(super) fn instance_at(&self, aggregate: Aggregate<'m>, position: usize) -> Option<u32> {
        match aggregate.items {
            Items::Computed(buffer) => buffer.get(position).stored(),
            Items::Stored(segment, start) => {
                let index = segment.cells[start as usize + position].reference()?;
                self.decode_reference(index, aggregate.element).stored()
            }
        }
    }

    /// Pays for all the elements at once, and yields none if the budget has run out.
    #[inline]
    pub fn elements(&self, aggregate: Aggregate<'m>) -> impl Iterator<Item = Val<'m>> {
        let len = if self.spend(aggregate.len()) { aggregate.len() } else { 0 };
        (0..len).map(move |position| self.element(aggregate, position))
    }

    /// `[a, b, c]`.
    pub fn aggregate(&self, elements: &[Val<'m>]) -> Option<Aggregate<'m>> {
        if elements.is_empty() { Some(Aggregate::empty(AggregateKind::Any)) } else { self.listed(elements) }
    }

    fn listed(&self, elements: &[Val<'m>]) -> Option<Aggregate<'m>> {
        match elements.iter().all(|element| element.stored().is_some()) {
            true => self.collect(AggregateKind::Any, elements.iter().copied()),
            false => self.filled(AggregateKind::Any, elements.len(), elements.len(), |at| elements[at]),
        }
    }

    /// `[a : n, b]`.
    pub fn repeated(&self, elements: &[(Val<'m>, Option<i64>)]) -> Option<Aggregate<'m>> {
        let count = |times: Option<i64>| usize::try_from(times?).ok();
        let len =
            elements.iter().try_fold(0usize, |sum, &(_, times)| Some(sum.saturating_add(count(times)?)))?;
        let mut all =
            elements.iter().flat_map(|&(value, times)| std::iter::repeat_n(value, count(times).unwrap_or(0)));
        self.filled(AggregateKind::Any, len, len, |_| all.next().unwrap_or_default())
    }

    /// A local `ARRAY` before anything is assigned to it.
    pub fn blank_array(
        &self,
        low: Option<i64>,
        high: Option<i64>,
        element: Val<'m>,
    ) -> Option<Aggregate<'m>> {
        let len = high?.checked_sub(low?)?.checked_add(1);
        self.shape(self.repeated(&[(element, len)]), &[Shape::Array(low)])
    }

    /// What assignment to a declared type does: a SET drops repeats, and an ARRAY takes its lower index.
    pub fn shape(&self, aggregate: Option<Aggregate<'m>>, levels: &[Shape]) -> Option<Aggregate<'m>> {
        let aggregate = aggregate?;
        match (levels, aggregate.kind) {
            ([Shape::Set], AggregateKind::Set) | ([Shape::List], AggregateKind::List) | ([], _) => {
                Some(aggregate)
            }
            ([Shape::Set], _) if aggregate.len == 0 => {
                Some(Aggregate { holds_names: aggregate.holds_names, ..Aggregate::empty(AggregateKind::Set) })
            }
            ([level, inner @ ..], _) => self.reshape(aggregate, *level, inner),
        }
    }

    fn reshape(&self, mut aggregate: Aggregate<'m>, level: Shape, inner: &[Shape]) -> Option<Aggregate<'m>> {
        if !inner.is_empty() {
            let source = aggregate;
            let shaped = |at| match self.element(source, at) {
                Val::Aggregate(element) => self.shape(Some(element), inner).into(),
                other => other,
            };
            aggregate.items = self.filled(source.kind, source.len(), source.len(), shaped)?.items;
        }
        let (kind, low) = match level {
            Shape::Any => return Some(aggregate),
            Shape::Set if aggregate.kind != AggregateKind::Set => return self.to_set(aggregate),
            Shape::Set => (AggregateKind::Set, 1),
            Shape::List => (AggregateKind::List, 1),
            Shape::Bag => (AggregateKind::Bag, 1),
            Shape::Array(low) => (AggregateKind::Array, low.unwrap_or(aggregate.low())),
        };
        aggregate.kind = kind;
        aggregate.set_low(low);
        Some(aggregate)
    }

    /// The aggregate with one element changed.
    pub fn with_element(
        &self,
        aggregate: Option<Aggregate<'m>>,
        index: Option<i64>,
        value: Val<'m>,
    ) -> Option<Aggregate<'m>> {
        share(self.assign_element(share(aggregate), index, value))
    }

    /// `variable[index] := value`, in place unless the variable has been [shared](share) since.
    pub fn assign_element(
        &self,
        aggregate: Option<Aggregate<'m>>,
        index: Option<i64>,
        value: Val<'m>,
    ) -> Option<Aggregate<'m>> {
        let aggregate = aggregate?;
        let position = aggregate.position(Some(index?));
        // Published schemas fill lists by assigning just past the end.
        if position == Some(aggregate.len()) && aggregate.kind != AggregateKind::Array {
            return self.push(aggregate, value);
        }
        let position = position.filter(|&at| at < aggregate.len()).or_else(|| self.fail(Fault::Index))?;
        let owned = match aggregate.items {
            Items::Computed(buffer) if buffer.exclusive.get() && buffer.set(position, value) => aggregate,
            _ => self.copy(aggregate, aggregate.len())?,
        };
        if let Items::Computed(buffer) = owned.items {
            buffer.set(position, value);
            buffer.exclusive.set(true);
            buffer.index.set((&[], 0));
        }
        Some(owned)
    }

    /// A list that is still `?` starts empty when its first element is assigned.
    pub fn started(&self, list: Option<Aggregate<'m>>, index: Option<i64>) -> Option<Aggregate<'m>> {
        list.or((index == Some(1)).then(|| Aggregate::empty(AggregateKind::List)))
    }

    /// `INSERT`: after `position`, where zero is the head.
    pub fn inserted(
        &self,
        list: Option<Aggregate<'m>>,
        element: Val<'m>,
        position: Option<i64>,
    ) -> Option<Aggregate<'m>> {
        let (list, position) = (list?, position?);
        let at = usize::try_from(position)
            .ok()
            .filter(|&at| at <= list.len())
            .or_else(|| self.fail(Fault::Index))?;
        if at == list.len() {
            return self.push(list, element);
        }
        let shifted =
            |to: usize| if to == at { element } else { self.element(list, to - usize::from(to > at)) };
        self.filled(list.kind, list.len() + 1, list.len() + 1, shifted)
    }

    /// `REMOVE`.
    pub fn removed(&self, list: Option<Aggregate<'m>>, position: Option<i64>) -> Option<Aggregate<'m>> {
        let list = list?;
        let at = list
            .position(Some(position?))
            .filter(|&at| at < list.len())
            .or_else(|| self.fail(Fault::Index))?;
        self.filled(list.kind, list.len() - 1, list.len() - 1, |to| {
            self.element(list, to + usize::from(to >= at))
        })
    }
}
