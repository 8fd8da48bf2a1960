//! Reading attributes: explicit ones from the store, derived ones by their function, inverse ones
//! from the index.
//!
//! A value that EXPRESS has no meaning for (a dangling reference, a wrong type, an attribute of a
//! miscounted record) has a finding of its own, and taints the evaluation. `$` is always just `?`.

use std::ops::Range;

use super::context::Memo;
use super::{Aggregate, Cx, Entity, Val};
use crate::schema::tables::{AggregateKind, Attr, AttributeKind, Item, Ty, TypeKind};
use crate::schema::{Field, Layout, Shortcut};
use crate::store::{Cell, Referrers, Scope, Segment, Stored};
use crate::{Binary, Logical};

macro_rules! typed_getters {
    ($($name:ident $convert:ident $native:ty;)*) => {$(
        pub fn $name(&self, entity: Option<Entity<'m>>, attr: Attr) -> Option<$native> {
            self.get_as(entity, attr, Val::$convert)
        }
    )*};
}

impl<'m> Cx<'m> {
    typed_getters! {
        get_logical logical Logical;
        get_integer integer i64;
        get_real real f64;
        get_text text &'m str;
        get_item item Item;
        get_entity entity Entity<'m>;
        get_aggregate aggregate Aggregate<'m>;
    }

    /// `EXISTS(entity.attribute)`.
    pub fn has(&self, entity: Option<Entity<'m>>, attr: Attr) -> Logical {
        self.get_as(entity, attr, Val::is_some).into()
    }

    /// An attribute's value; `?` if the instance has no such attribute.
    pub fn get(&self, entity: Option<Entity<'m>>, attr: Attr) -> Val<'m> {
        self.get_as(entity, attr, |value| value)
    }

    /// The usual cases, inlined into each typed getter so that the dynamic value is never built.
    #[inline(always)]
    fn get_as<T>(&self, entity: Option<Entity<'m>>, attr: Attr, convert: impl Fn(Val<'m>) -> T) -> T {
        if let Some(Entity::Stored(index)) = entity
            && let record = self.store.record(index)
            && !(record.is_irregular() | self.tracing.get())
        {
            let Some((position, field)) = self.store.layouts.get(record.kind()).field(attr) else {
                return convert(Val::Unset);
            };
            let stored = || {
                let segment = self.store.segment(record);
                (segment, segment.cells[record.offset() + 1 + position])
            };
            match field.shortcut {
                Shortcut::Derived => return convert(self.derive(entity, field)),
                Shortcut::Entity if let Some(target) = stored().1.reference() => {
                    return convert(self.decode_reference(target, field.held));
                }
                Shortcut::Aggregate(declared)
                    if let (segment, cell) = stored()
                        && let Some(at) = cell.list() =>
                {
                    return convert(Val::Aggregate(Aggregate::declared(segment, at, field.held, declared)));
                }
                Shortcut::Text
                    if let (segment, cell) = stored()
                        && let Some(at) = cell.string() =>
                {
                    return convert(Val::Text(segment.text(at), field.held));
                }
                _ => {}
            }
        }
        convert(self.get_slowly(entity, attr))
    }

    #[inline(never)]
    fn get_slowly(&self, entity: Option<Entity<'m>>, attr: Attr) -> Val<'m> {
        match entity {
            Some(entity) if self.tracing.get() => self.get_traced(entity, attr),
            Some(entity) => self.get_untraced(entity, attr),
            None => Val::Unset,
        }
    }

    /// The one among several attributes of the same name that the instance has.
    pub fn get_any(&self, entity: Option<Entity<'m>>, candidates: &[Attr]) -> Val<'m> {
        self.get(entity, self.any_of(entity, candidates))
    }

    /// One that it does not have, if it has none of them.
    #[inline]
    pub fn any_of(&self, entity: Option<Entity<'m>>, candidates: &[Attr]) -> Attr {
        match (candidates, entity) {
            ([only], _) => *only,
            (_, Some(entity)) => self.layout(entity).first_of(candidates),
            (_, None) => Attr::NONE,
        }
    }

    #[inline]
    #[doc(hidden)]
    pub fn layout(&self, entity: Entity<'m>) -> &'m Layout {
        match entity {
            Entity::Stored(index) => self.store.layout(index),
            Entity::Temporary(temporary) => temporary.layout,
        }
    }

    #[cold]
    fn get_traced(&self, entity: Entity<'m>, attr: Attr) -> Val<'m> {
        self.tracing.set(false);
        let value = self.get_untraced(entity, attr);
        self.tracing.set(true);
        if let Entity::Stored(index) = entity
            && self.layout(entity).field(attr).is_some()
        {
            self.record_read(index, attr);
        }
        value
    }

    fn get_untraced(&self, entity: Entity<'m>, attr: Attr) -> Val<'m> {
        let Some((position, field)) = self.layout(entity).field(attr) else { return Val::Unset };
        match (field.kind, entity) {
            (AttributeKind::Mandatory | AttributeKind::Optional, Entity::Stored(index)) => {
                let record = self.store.record(index);
                if record.is_irregular() {
                    self.taint();
                }
                let (segment, cells) = self.store.body(record);
                match cells.get(position) {
                    Some(&Cell::UNSET) => Val::Unset,
                    Some(&cell) if field.has_computed_index => {
                        let indexed = || {
                            self.conform_in(Some(entity), self.decode(segment, cell, field.held), field.held)
                        };
                        self.memoised(Memo::Attribute(index, field.root), &indexed)
                    }
                    Some(&cell) => self.decode(segment, cell, field.held),
                    None => self.malformed(),
                }
            }
            // Loops index these, and building one anew for each element would be quadratic.
            (AttributeKind::Derived, Entity::Stored(index))
                if !matches!(field.shortcut, Shortcut::Derived) =>
            {
                self.memoised(Memo::Attribute(index, field.root), &|| self.derive(Some(entity), field))
            }
            (AttributeKind::Derived, _) => self.derive(Some(entity), field),
            (AttributeKind::Inverse(source, role), _) => self.inverse(entity, field.ty, source, role),
            (_, Entity::Temporary(temporary)) if field.has_computed_index => {
                self.conform_in(Some(entity), temporary.values[position], field.held)
            }
            (_, Entity::Temporary(temporary)) => temporary.values[position],
        }
    }

    #[inline(always)]
    fn derive(&self, entity: Option<Entity<'m>>, field: &Field) -> Val<'m> {
        match (self.logic.derivation(field.attr), self.enter()) {
            (Some(derivation), Some(_call)) => derivation.run(self, entity),
            _ => Val::Unset,
        }
    }

    fn inverse(&self, entity: Entity<'m>, ty: Ty, source: Ty, role: Attr) -> Val<'m> {
        let declared = match self.schema.type_kind(ty) {
            Some(TypeKind::Aggregate(aggregate)) => Some(aggregate),
            _ => None,
        };
        let kind = declared.map_or(AggregateKind::Set, |aggregate| aggregate.kind);
        let Some(mut users) =
            self.users(entity, self.store.referrers(Scope::Roles), Some((source, role)), kind)
        else {
            return Val::Unset;
        };
        users.ty = ty;
        match declared {
            Some(_) => Val::Aggregate(users),
            None if users.len() == 1 => self.element(users, 0),
            None if matches!(entity, Entity::Temporary(_)) => Val::Unset,
            None => self.malformed(),
        }
    }

    /// The instances that refer to `entity`: in any way, or through one attribute of one entity.
    #[inline(always)]
    pub(super) fn users(
        &self,
        entity: Entity<'m>,
        referrers: &'m Referrers,
        role: Option<(Ty, Attr)>,
        kind: AggregateKind,
    ) -> Option<Aggregate<'m>> {
        let Entity::Stored(index) = entity else { return Some(Aggregate::empty(kind)) };
        if self.store.is_touched_by_irregular(index) {
            self.taint();
        }
        let Some(range) = referrers.find(index, role.map(|(_, attr)| attr)) else {
            return self.edited_users(index, referrers, role, kind);
        };
        if range.is_empty() {
            Some(Aggregate::empty(kind))
        } else {
            self.users_at(referrers, range, role, kind)
        }
    }

    #[cold]
    fn edited_users(
        &self,
        target: u32,
        referrers: &Referrers,
        role: Option<(Ty, Attr)>,
        kind: AggregateKind,
    ) -> Option<Aggregate<'m>> {
        let (all, mut previous) = (referrers.of(target, role.map(|(_, attr)| attr)), None);
        let kept = all.take_while(|_| self.proceeds()).filter(|&user| {
            let is_repeat = previous.replace(user) == Some(user) && kind == AggregateKind::Set;
            !is_repeat && role.is_none_or(|(source, _)| self.store.layout(user.0).is_a(source))
        });
        self.collect(kind, kept.map(|(user, _)| Val::Entity(Entity::Stored(user))))
    }

    fn users_at(
        &self,
        referrers: &'m Referrers,
        range: Range<usize>,
        role: Option<(Ty, Attr)>,
        kind: AggregateKind,
    ) -> Option<Aggregate<'m>> {
        let cells = &referrers.sources.cells[range.clone()];
        self.spend(cells.len()).then_some(())?;
        let wanted = |&position: &usize| {
            let is_repeat =
                kind == AggregateKind::Set && position > 0 && referrers.repeats(range.start + position);
            let user = role.zip(cells[position].reference());
            !is_repeat && user.is_none_or(|((source, _), index)| self.store.layout(index).is_a(source))
        };
        if (0..cells.len()).all(|position| wanted(&position)) {
            return Some(Aggregate::stored(&referrers.sources, range, kind, Ty::NONE));
        }
        let kept = (0..cells.len())
            .filter(wanted)
            .map(|position| cells[position].reference().map(Entity::Stored).into());
        self.collect(kind, kept)
    }

    #[cold]
    fn malformed(&self) -> Val<'m> {
        self.taint();
        Val::Unset
    }

    /// A stored value as its declared type.
    #[inline(always)]
    pub(crate) fn decode(&self, segment: &'m Segment, cell: Cell, ty: Ty) -> Val<'m> {
        match cell.reference() {
            Some(index) => self.decode_reference(index, ty),
            None => self.decode_value(segment, cell, ty),
        }
    }

    #[inline(always)]
    pub(super) fn decode_reference(&self, index: u32, ty: Ty) -> Val<'m> {
        let layout = self.store.layout(index);
        if layout.fault.is_some() || !(layout.fits(self.schema, ty) || ty == Ty::NONE) {
            self.taint();
        }
        Val::Entity(Entity::Stored(index))
    }

    #[inline]
    fn decode_value(&self, segment: &'m Segment, cell: Cell, ty: Ty) -> Val<'m> {
        use TypeKind as Declared;
        let kind = match self.schema.type_kind(ty) {
            Some(kind) => kind,
            None if ty == Ty::NONE => &Declared::Generic,
            None => return self.malformed(),
        };
        if let (Some(at), Declared::Aggregate(declared)) = (cell.list(), kind) {
            let mut aggregate = Aggregate::declared(segment, at, ty, declared);
            if declared.kind == AggregateKind::Array {
                aggregate.set_low(self.bound(declared.low, None).unwrap_or(1));
            }
            return Val::Aggregate(aggregate);
        }
        match (cell.get(), kind) {
            (Stored::Real(value), Declared::Real | Declared::Number | Declared::Generic) => {
                Val::Real(value, ty)
            }
            (Stored::Real(value), Declared::Integer) => {
                Val::from(super::to_integer(Some(value))).tagged(ty).or_else(|| self.malformed())
            }
            (Stored::Integer(_) | Stored::WideInteger(_), Declared::Real) => {
                Val::from(super::to_real(segment.integer(cell))).tagged(ty)
            }
            (
                Stored::Integer(_) | Stored::WideInteger(_),
                Declared::Integer | Declared::Number | Declared::Generic,
            ) => Val::from(segment.integer(cell)).tagged(ty),
            (Stored::String(at), Declared::String(_) | Declared::Generic) => Val::Text(segment.text(at), ty),
            (Stored::Binary(at), Declared::Binary(_) | Declared::Generic) => {
                self.decode_binary(segment.text(at), ty)
            }
            (Stored::Item(item), Declared::Enumeration(items, _)) if items.contains(&item) => {
                Val::Item(item, ty)
            }
            (Stored::Item(item), Declared::Logical | Declared::Boolean | Declared::Generic) => {
                match (item.logical(), kind) {
                    (Some(Logical::Unknown), Declared::Boolean) => self.malformed(),
                    (Some(value), _) => Val::Logical(value, ty),
                    (None, Declared::Generic) => Val::Item(item, ty),
                    (None, _) => self.malformed(),
                }
            }
            (Stored::List(at), Declared::Generic) => {
                let range = at + 1..at + 1 + segment.list(at).len();
                Val::Aggregate(Aggregate::stored(segment, range, AggregateKind::List, Ty::NONE))
            }
            (Stored::Typed(at), _) => self.decode_typed(segment, at, ty, kind),
            _ => self.malformed(),
        }
    }

    #[inline(never)]
    fn decode_typed(&self, segment: &'m Segment, at: usize, ty: Ty, kind: &TypeKind) -> Val<'m> {
        let (Ok(written), cell) = segment.typed(at) else { return self.malformed() };
        let value_type = match kind {
            TypeKind::Generic => Some(written),
            _ if self.schema.is_select(written) => Some(ty),
            _ => self.schema.read_as(written, ty),
        };
        if value_type.is_none() {
            self.taint();
        }
        self.decode(segment, cell, value_type.unwrap_or(written))
    }

    #[cold]
    pub(crate) fn decode_binary(&self, encoded: &str, ty: Ty) -> Val<'m> {
        let bits: String =
            Binary::from_encoded(encoded).bits().map(|bit| if bit { '1' } else { '0' }).collect();
        self.alloc_str(&bits).map_or(Val::Unset, |bits| Val::Binary(bits, ty))
    }
}
