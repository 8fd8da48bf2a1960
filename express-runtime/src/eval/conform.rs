//! What a declared type does to the value that it is given, and what a value knows of its bounds.

use super::aggregate::Items;
use super::{Aggregate, Cx, Entity, Shape, Val, hi_index, lo_index, to_integer};
use crate::schema::tables::{AggregateKind, Attr, Bound, Ty, TypeKind};

/// A type may be an aggregate of itself; deeper levels keep the shape they have.
const SHAPED_LEVELS: usize = 32;

/// A lower and an upper bound.
pub(super) type Bounds = (Option<i64>, Option<i64>);

impl<'m> Cx<'m> {
    /// A value as a variable or an attribute of type `ty` holds it.
    pub fn conform(&self, value: Val<'m>, ty: Ty) -> Val<'m> {
        match value {
            Val::Unset | Val::Entity(_) => value,
            _ if value.tag() == ty => value,
            _ => self.conform_in(None, value, ty),
        }
    }

    /// `owner` is the instance that computed bounds are read from.
    pub(super) fn conform_in(&self, owner: Option<Entity<'m>>, value: Val<'m>, ty: Ty) -> Val<'m> {
        let (schema, tag) = (self.schema, value.tag());
        let converted = match (value, schema.type_kind(ty)) {
            (_, None | Some(TypeKind::Select(_) | TypeKind::Generic)) => return value,
            (Val::Integer(whole, _), Some(TypeKind::Real)) => Val::Real(whole as f64, tag),
            (Val::Real(real, _), Some(TypeKind::Integer)) => to_integer(Some(real)).into(),
            (Val::Aggregate(aggregate), Some(TypeKind::Aggregate(_))) => {
                self.shape_as(owner, aggregate, ty).into()
            }
            _ => value,
        };
        let is_narrower = schema.is_named(tag) && (!schema.is_named(ty) || schema.specialises(tag, ty));
        converted.tagged(if is_narrower { tag } else { ty })
    }

    fn shape_as(&self, owner: Option<Entity<'m>>, aggregate: Aggregate<'m>, ty: Ty) -> Option<Aggregate<'m>> {
        let (mut shapes, mut needed) = ([Shape::Any; SHAPED_LEVELS], 1);
        for (level, (shape, declared)) in shapes.iter_mut().zip(self.schema.levels(ty)).enumerate() {
            *shape = match declared.kind {
                AggregateKind::Array => Shape::Array(self.bound(declared.low, owner)),
                AggregateKind::List => Shape::List,
                AggregateKind::Set => Shape::Set,
                AggregateKind::Bag => Shape::Bag,
                AggregateKind::Any => Shape::Any,
            };
            if matches!(shape, Shape::Array(_) | Shape::Set) {
                needed = level + 1;
            }
        }
        self.shape(self.with_typed_elements(owner, aggregate, ty), &shapes[..needed])
    }

    /// Gives the elements that have no defined type the one that `ty` declares for them.
    fn with_typed_elements(
        &self,
        owner: Option<Entity<'m>>,
        all: Aggregate<'m>,
        ty: Ty,
    ) -> Option<Aggregate<'m>> {
        let (schema, declared) = (self.schema, self.schema.levels(ty).next()?.element);
        let mut types = schema.levels(ty).take(SHAPED_LEVELS).map(|level| level.element);
        let is_bare = |it: Val<'m>| !matches!(it, Val::Unset | Val::Entity(_)) && !schema.is_named(it.tag());
        if !types.any(|it| schema.is_named(it) && !schema.is_entity(it) && !schema.is_select(it))
            || !(0..all.len()).any(|at| is_bare(self.element(all, at)))
        {
            return Some(all);
        }
        let typed = |at| self.recurse(|| self.conform_in(owner, self.element(all, at), declared));
        Some(Aggregate { items: self.filled(all.kind, all.len(), all.len(), typed)?.items, ..all })
    }

    #[inline]
    pub(crate) fn bound(&self, bound: Bound, owner: Option<Entity<'m>>) -> Option<i64> {
        match bound {
            Bound::Computed(number) => {
                self.recurse(|| self.logic.routines.bounds[number as usize].run(self, owner)).integer()
            }
            Bound::Open | Bound::Fixed(_) => bound.fixed(),
        }
    }

    /// `LOBOUND`.
    pub fn lo_bound(&self, aggregate: Option<Aggregate<'m>>) -> Option<i64> {
        self.bounds(aggregate?).0
    }

    /// `HIBOUND`.
    pub fn hi_bound(&self, aggregate: Option<Aggregate<'m>>) -> Option<i64> {
        self.bounds(aggregate?).1
    }

    fn bounds(&self, aggregate: Aggregate<'m>) -> Bounds {
        match (aggregate.kind, aggregate.items, self.schema.type_kind(aggregate.ty)) {
            (AggregateKind::Array, ..) => (lo_index(Some(aggregate)), hi_index(Some(aggregate))),
            (_, Items::Computed(buffer), _) if let Some(&bounds) = buffer.bounds.get() => bounds,
            (.., Some(TypeKind::Aggregate(declared))) => {
                (self.bound(declared.low, None), self.bound(declared.high, None))
            }
            _ => (Some(0), None),
        }
    }

    /// The same elements, with bounds that `LOBOUND` and `HIBOUND` find wherever the value goes.
    pub fn with_bounds(
        &self,
        aggregate: Option<Aggregate<'m>>,
        low: Option<i64>,
        high: Option<i64>,
    ) -> Option<Aggregate<'m>> {
        let aggregate = aggregate?;
        if self.bounds(aggregate) == (low, high) {
            return Some(aggregate);
        }
        let copy = self.copy(aggregate, aggregate.len())?;
        if let Items::Computed(buffer) = copy.items {
            buffer.bounds.set(self.alloc((low, high)));
        }
        Some(copy)
    }

    /// `entity.attribute[i][j]`, [with the bounds](Self::with_bounds) that the instance gives that level.
    pub fn get_with_bounds(
        &self,
        entity: Option<Entity<'m>>,
        candidates: &[Attr],
        indices: &[Option<i64>],
    ) -> Option<Aggregate<'m>> {
        let attr = self.any_of(entity, candidates);
        let value = indices.iter().fold(self.get(entity, attr), |all, &index| self.index(all, index));
        let (_, field) = self.layout(entity?).field(attr)?;
        match self.schema.levels(field.held).nth(indices.len()) {
            Some(it) => {
                self.with_bounds(value.aggregate(), self.bound(it.low, entity), self.bound(it.high, entity))
            }
            None => value.aggregate(),
        }
    }
}
