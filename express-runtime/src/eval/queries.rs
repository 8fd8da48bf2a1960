//! `QUERY`, and the quantifiers that stand for the tests on its size.

use std::cell::Cell;

use bumpalo::Bump;

use super::context::ARENA_BYTES;
use super::trace::Visit;
use super::{Aggregate, Cx, Entity, Val, size};
use crate::schema::tables::{AggregateKind, Ty};
use crate::{Logical, limits};

/// The test on each element.
pub type Condition<'a, 'm> = &'a mut dyn FnMut(Val<'m>) -> Logical;

/// The test on each instance of a population.
pub type InstanceCondition<'a> = &'a dyn for<'n> Fn(&Cx<'n>, Val<'n>) -> Logical;

/// A part of a condition that does not depend on the element, and is evaluated when it is first needed.
pub struct Once<T, F>(Cell<Option<T>>, F);

impl<T: Copy, F: Fn() -> T> Once<T, F> {
    #[inline]
    pub fn new(compute: F) -> Self {
        Self(Cell::new(None), compute)
    }

    #[inline]
    pub fn get(&self) -> T {
        let value = self.0.get().unwrap_or_else(&self.1);
        self.0.set(Some(value));
        value
    }
}

impl<'m> Cx<'m> {
    /// `QUERY`. On an array it keeps every position, with `?` where the condition fails.
    pub fn query(
        &self,
        source: Option<Aggregate<'m>>,
        condition: Condition<'_, 'm>,
    ) -> Option<Aggregate<'m>> {
        let source = source?;
        // What a filter reads of each member says nothing about the verdict.
        if self.tracing.replace(false) {
            let kept = self.query(Some(source), condition);
            self.tracing.set(true);
            return kept;
        }
        let mut kept = Aggregate::empty(source.kind);
        self.spend(source.len()).then_some(())?;
        for at in 0..source.len() {
            if self.test(source, at, condition) == Some(Logical::True) {
                kept = self.push(kept, self.element(source, at))?;
            } else if source.kind == AggregateKind::Array {
                kept = self.push(kept, Val::Unset)?;
            }
        }
        kept.set_low(source.low());
        Some(Aggregate { holds_names: source.holds_names, ..kept })
    }

    /// `SIZEOF(QUERY(…))`, without building the result.
    pub fn count(&self, source: Option<Aggregate<'m>>, condition: Condition<'_, 'm>) -> Option<i64> {
        if source?.kind == AggregateKind::Array {
            return size(source);
        }
        let (source, len) = (source?, source?.len());
        if self.tracing.get() {
            return Some(self.traced_query(source, Logical::True, condition, false));
        }
        let passes = |&at: &usize| self.test(source, at, condition) == Some(Logical::True);
        Some((0..if self.spend(len) { len } else { 0 }).filter(passes).count() as i64)
    }

    /// `SIZEOF(QUERY(…)) > 0`. It stops at the first element that passes.
    pub fn any(&self, source: Option<Aggregate<'m>>, condition: Condition<'_, 'm>) -> Logical {
        self.finds(source, Logical::True, condition).into()
    }

    /// `SIZEOF(QUERY(…)) = 0`.
    pub fn none(&self, source: Option<Aggregate<'m>>, condition: Condition<'_, 'm>) -> Logical {
        !self.any(source, condition)
    }

    /// `SIZEOF(QUERY(… | NOT condition)) = 0`: no element makes the condition FALSE.
    pub fn all(&self, source: Option<Aggregate<'m>>, condition: Condition<'_, 'm>) -> Logical {
        !Logical::from(self.finds(source, Logical::False, condition))
    }

    fn finds(
        &self,
        source: Option<Aggregate<'m>>,
        wanted: Logical,
        condition: Condition<'_, 'm>,
    ) -> Option<bool> {
        let source = source?;
        if source.kind == AggregateKind::Array {
            return Some(!source.is_empty());
        }
        if self.tracing.get() {
            return Some(self.traced_query(source, wanted, condition, true) > 0);
        }
        Some((0..source.len()).any(|at| self.proceeds() && self.test(source, at, condition) == Some(wanted)))
    }

    #[cold]
    fn traced_query(
        &self,
        source: Aggregate<'m>,
        wanted: Logical,
        condition: Condition<'_, 'm>,
        stops_early: bool,
    ) -> i64 {
        let element = &|at| (self.element(source, at), source.element);
        let passes = &mut |at| self.test(source, at, condition) == Some(wanted);
        self.traced_count(Visit { len: source.len(), element, passes }, stops_early)
    }

    /// `None` for an element that is `?`. An instance goes straight to the condition, since moving a whole
    /// value that has just been written in parts stalls the processor.
    #[inline(always)]
    fn test(&self, source: Aggregate<'m>, position: usize, condition: Condition<'_, 'm>) -> Option<Logical> {
        if let Some(index) = self.instance_at(source, position) {
            return Some(condition(Val::Entity(Entity::Stored(index))));
        }
        Some(self.element(source, position)).filter(|it| it.is_some()).map(condition)
    }

    /// `SIZEOF(QUERY(x <* entity | condition))`, where the condition needs nothing but `x`.
    ///
    /// This is the shape of most global rules. Each instance is then like a rule of its own: it adds
    /// to the step budget, and its temporary values are freed.
    pub fn count_instances(&self, entity: Ty, condition: InstanceCondition<'_>) -> Option<i64> {
        if self.tracing.get() {
            return Some(self.traced_instances(entity, condition));
        }
        let population = self.store.population_references(entity).cells.iter();
        self.count_weighted(&mut population.filter_map(|cell| Some((cell.reference()?, 1))), condition)
    }

    /// The same, where the condition asks nothing but the type of `x`.
    pub fn count_by_type(&self, entity: Ty, condition: InstanceCondition<'_>) -> Option<i64> {
        if self.tracing.get() {
            return Some(self.traced_instances(entity, condition));
        }
        let members = self.store.by_kind().iter().filter(|it| self.store.layouts.get(it.kind).is_a(entity));
        self.count_weighted(
            &mut members.filter_map(|it| Some((it.iter(self.store).next()?, it.len() as i64))),
            condition,
        )
    }

    #[cold]
    fn traced_instances(&self, entity: Ty, condition: InstanceCondition<'_>) -> i64 {
        let cells = &self.store.population_references(entity).cells;
        let element = &|at: usize| (cells[at].reference().map(Entity::Stored).into(), Ty::NONE);
        let passes = &mut |at: usize| {
            let one = &mut cells[at].reference().map(|index| (index, 1)).into_iter();
            self.count_weighted(one, condition) == Some(1)
        };
        self.traced_count(Visit { len: cells.len(), element, passes }, false)
    }

    /// Each instance comes with the number of those that it stands for.
    fn count_weighted(
        &self,
        instances: &mut dyn Iterator<Item = (u32, i64)>,
        condition: InstanceCondition<'_>,
    ) -> Option<i64> {
        let mut remaining = instances.peekable();
        let mut count = 0;
        while remaining.peek().is_some() && self.fault().is_none() {
            let arena = Bump::new();
            self.continued_in(&arena, |inner| {
                let has_room = || arena.allocated_bytes() < ARENA_BYTES && inner.fault().is_none();
                while let Some((index, weight)) = remaining.next_if(|_| has_room()) {
                    inner.grant(limits::STEPS_PER_INSTANCE);
                    count +=
                        weight * i64::from(condition(inner, Val::Entity(Entity::Stored(index))).is_true());
                }
            });
        }
        Some(count)
    }
}
