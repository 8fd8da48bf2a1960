//! Entity constructors, group qualifiers, populations, `USEDIN` and `ROLESOF`.

use bumpalo::Bump;

use super::context::ARENA_BYTES;
use super::value::Temporary;
use super::{Aggregate, Cx, Entity, Fault, Shape, Val};
use crate::limits;
use crate::schema::Layout;
use crate::schema::tables::{AggregateKind, Attr, Ty, TypeKind, TypeRuleFn};
use crate::store::Scope;

impl<'m> Cx<'m> {
    /// `entity\Name`.
    #[inline]
    pub fn group(&self, entity: Option<Entity<'m>>, ty: Ty) -> Option<Entity<'m>> {
        entity.filter(|_| self.is_a(entity, ty).is_true())
    }

    /// One constructor, or several joined by `||`.
    pub fn construct(&self, entities: &[Ty], values: &[(Attr, Val<'m>)]) -> Option<Entity<'m>> {
        let layout = self.store.layouts.combining(entities).or_else(|| self.fail(Fault::Memory))?;
        let slots = self.alloc_slice(layout.arity, |_| Val::Unset)?;
        values.iter().for_each(|&(attr, value)| self.assign(layout, slots, attr, value));
        Some(Entity::Temporary(self.alloc(Temporary { layout, values: slots })?))
    }

    /// `left || right`.
    pub fn combine(&self, left: Option<Entity<'m>>, right: Option<Entity<'m>>) -> Option<Entity<'m>> {
        let (mut entities, mut values) = (Vec::new(), Vec::new());
        for part in [left?, right?] {
            let layout = self.layout(part);
            entities.extend(&layout.entities);
            let explicit = layout.fields[..layout.arity].iter().filter(|field| field.is_explicit());
            values.extend(
                explicit
                    .map(|field| (field.root, self.get(Some(part), field.root)))
                    .filter(|it| it.1.is_some()),
            );
        }
        self.construct(&entities, &values)
    }

    /// A copy of the instance with one attribute changed. The model itself never changes.
    pub fn with_attribute(
        &self,
        entity: Option<Entity<'m>>,
        candidates: &[Attr],
        value: Val<'m>,
    ) -> Option<Entity<'m>> {
        let (layout, attr) = (self.layout(entity?), self.any_of(entity, candidates));
        layout.field(attr)?;
        let current = |at: usize| match layout.fields[at].is_explicit() {
            true => self.get(entity, layout.fields[at].root),
            false => Val::Unset,
        };
        let slots = self.alloc_slice(layout.arity, current)?;
        self.assign(layout, slots, attr, value);
        Some(Entity::Temporary(self.alloc(Temporary { layout, values: slots })?))
    }

    fn assign(&self, layout: &Layout, slots: &mut [Val<'m>], attr: Attr, value: Val<'m>) {
        if let Some((position, field)) = layout.field(attr).filter(|&(position, _)| position < slots.len()) {
            slots[position] = self.conform(value, field.ty);
        }
    }

    /// A value as an attribute or a parameter of type `ty` holds it.
    pub(crate) fn conform(&self, value: Val<'m>, ty: Ty) -> Val<'m> {
        match (value, self.schema.type_kind(ty)) {
            (_, None | Some(TypeKind::Select(_) | TypeKind::Generic)) => value,
            (Val::Integer(whole, _), Some(TypeKind::Real)) => Val::Real(whole as f64, ty),
            (Val::Aggregate(aggregate), Some(TypeKind::Aggregate(declared))) => {
                let shape = match declared.kind {
                    AggregateKind::Array => Shape::Array(declared.low.fixed()),
                    AggregateKind::List => Shape::List,
                    AggregateKind::Set => Shape::Set,
                    AggregateKind::Bag => Shape::Bag,
                    AggregateKind::Any => Shape::Any,
                };
                Val::from(self.shape(Some(aggregate), &[shape])).tagged(ty)
            }
            _ => value.tagged(ty),
        }
    }

    /// All instances of an entity, in a global rule.
    pub fn population(&self, entity: Ty) -> Option<Aggregate<'m>> {
        let references = self.store.population_references(entity);
        Some(Aggregate::stored(references, 0..references.cells.len(), AggregateKind::Set, Ty::NONE))
    }

    /// `SIZEOF(QUERY(x <* entity | condition))`, where the condition needs nothing but `x`.
    ///
    /// This is the shape of most global rules. Each instance is then like a rule of its own: it adds
    /// to the step budget, and its temporary values are freed.
    pub fn count_instances(&self, entity: Ty, condition: TypeRuleFn) -> Option<i64> {
        let mut remaining = self
            .store
            .population_references(entity)
            .cells
            .iter()
            .filter_map(|cell| cell.reference())
            .peekable();
        let mut count = 0;
        while remaining.peek().is_some() && self.fault().is_none() {
            let arena = Bump::new();
            let inner = self.fork(&arena);
            while let Some(index) =
                remaining.next_if(|_| arena.allocated_bytes() < ARENA_BYTES && inner.fault().is_none())
            {
                inner.grant(limits::STEPS_PER_INSTANCE);
                count += i64::from(condition(&inner, Val::Entity(Entity::Stored(index))).is_true());
            }
            self.join(&inner);
        }
        Some(count)
    }

    /// `USEDIN`, with the role's entity and attribute, or none for any role.
    pub fn used_in(&self, value: Val<'m>, role: Option<(Ty, Attr)>) -> Option<Aggregate<'m>> {
        let Val::Entity(entity) = value else { return self.unused(value) };
        let is_indexed = role.is_some_and(|(_, attr)| self.store.layouts.is_role(attr));
        let referrers = self.store.referrers(if is_indexed { Scope::Roles } else { Scope::All });
        // An instance that uses another twice in one role is there once.
        let mut users = self.users(entity, referrers, role, AggregateKind::Set)?;
        users.kind = AggregateKind::Bag;
        Some(users)
    }

    /// `USEDIN`, with a role that is computed or names nothing.
    pub fn used_in_named(&self, value: Val<'m>, role: Option<&str>) -> Option<Aggregate<'m>> {
        let role = role?;
        let found = || {
            let mut parts = role.rsplit('.');
            let (attribute, entity) = (parts.next()?, self.schema.find_entity(parts.next()?.as_bytes())?);
            let attr = self.store.layouts.of_entity(entity).find_attribute(self.schema, attribute)?;
            Some((entity, self.schema.attribute(attr).root))
        };
        match found() {
            None if !role.is_empty() => self.unused(value),
            role => self.used_in(value, role),
        }
    }

    fn unused(&self, value: Val<'m>) -> Option<Aggregate<'m>> {
        self.collect(AggregateKind::Bag, []).filter(|_| value.is_some())
    }

    /// `ROLESOF`.
    pub fn roles_of(&self, value: Val<'m>) -> Option<Aggregate<'m>> {
        let mut roles: Vec<Attr> = match value {
            Val::Unset => return None,
            Val::Entity(Entity::Stored(index)) => {
                self.store.referrers(Scope::All).of(index, None).map(|it| it.1).collect()
            }
            _ => Vec::new(),
        };
        self.spend(roles.len()).then_some(())?;
        roles.dedup();
        let defs = roles.into_iter().map(|role| self.schema.attribute(role));
        self.name_set(defs.map(|def| self.qualified_name(def.owner, Some(def.name))))
    }
}
