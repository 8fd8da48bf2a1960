//! Entity constructors, group qualifiers, populations, `USEDIN` and `ROLESOF`.

use super::value::Temporary;
use super::{Aggregate, Cx, Entity, Fault, Val};
use crate::Logical;
use crate::schema::Layout;
use crate::schema::tables::{AggregateKind, Attr, Ty};
use crate::store::Scope;

impl<'m> Cx<'m> {
    /// `entity\Name`.
    pub fn group(&self, entity: Option<Entity<'m>>, ty: Ty) -> Option<Entity<'m>> {
        entity.filter(|_| self.is_a(entity, ty).is_true())
    }

    /// `entity\Name` as a value: what that entity itself declares, and nothing else of the instance.
    pub fn part(&self, entity: Option<Entity<'m>>, ty: Ty) -> Option<Entity<'m>> {
        self.group(entity, ty)?;
        let layout = self.store.layouts.of_entity(ty);
        let own = layout.part(self.schema, ty).map(|position| layout.fields[position].root);
        self.construct(&[ty], &own.map(|attr| (attr, self.get(entity, attr))).collect::<Vec<_>>())
    }

    /// `left\Name = right\Name`, which compares only what that entity itself declares.
    pub fn part_equals(&self, left: Option<Entity<'m>>, ty: Ty, right: Option<Entity<'m>>) -> Logical {
        let (left, right) = (self.group(left, ty), self.group(right, ty));
        if left.is_none() || right.is_none() || left == right {
            return self.equals(left.into(), right.into());
        }
        let layout = self.store.layouts.of_entity(ty);
        let own = layout.part(self.schema, ty).map(|position| layout.fields[position].root);
        own.fold(Logical::True, |so_far, attr| {
            so_far.and(|| self.equals(self.get(left, attr), self.get(right, attr)))
        })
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
        let parts = [left?, right?].map(|part| (part, self.layout(part)));
        let layout =
            self.store.layouts.uniting(parts[0].1, parts[1].1).or_else(|| self.fail(Fault::Memory))?;
        let slots = self.alloc_slice(layout.arity, |_| Val::Unset)?;
        for (part, own) in parts {
            let explicit = own.fields[..own.arity].iter().filter(|field| field.is_explicit());
            let values = explicit.map(|field| (field.root, self.get(Some(part), field.root)));
            values
                .filter(|it| it.1.is_some())
                .for_each(|(attr, value)| self.assign(layout, slots, attr, value));
        }
        Some(Entity::Temporary(self.alloc(Temporary { layout, values: slots })?))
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
            slots[position] = self.conform(value, field.held);
        }
    }

    /// All instances of an entity, in a global rule.
    pub fn population(&self, entity: Ty) -> Option<Aggregate<'m>> {
        let references = self.store.population_references(entity);
        Some(Aggregate::stored(references, 0..references.cells.len(), AggregateKind::Set, Ty::NONE))
    }

    /// `USEDIN`, with the role's entity and attribute, which the tables list, or none for any role.
    pub fn used_in(&self, value: Val<'m>, role: Option<(Ty, Attr)>) -> Option<Aggregate<'m>> {
        self.used_within(if role.is_some() { Scope::Roles } else { Scope::All }, value, role)
    }

    #[inline(always)]
    fn used_within(&self, scope: Scope, value: Val<'m>, role: Option<(Ty, Attr)>) -> Option<Aggregate<'m>> {
        let Val::Entity(entity) = value else { return self.unused(value) };
        // An instance that uses another twice in one role is there once.
        let users = self.users(entity, self.store.referrers(scope), role, AggregateKind::Set)?;
        Some(Aggregate { kind: AggregateKind::Bag, ..users })
    }

    /// `USEDIN`, with a role that is computed or names nothing.
    pub fn used_in_named(&self, value: Val<'m>, role: Option<&str>) -> Option<Aggregate<'m>> {
        let role = role?;
        let found = || {
            let (entity, attribute) = role.rsplit_once('.')?;
            let entity = self.schema.named_by(entity).filter(|&ty| self.schema.is_entity(ty))?;
            let attr = self.store.layouts.of_entity(entity).find_attribute(self.schema, attribute)?;
            Some((entity, self.schema.root(attr)))
        };
        match found() {
            None if !role.is_empty() => self.unused(value),
            Some(role) if !self.store.layouts.is_role(role.1) => {
                self.used_within(Scope::All, value, Some(role))
            }
            role => self.used_in(value, role),
        }
    }

    #[inline]
    fn unused(&self, value: Val<'m>) -> Option<Aggregate<'m>> {
        value.is_some().then(|| Aggregate::empty(AggregateKind::Bag))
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
        let names = defs.map(|def| self.role_string(def.owner, def.name).into());
        Some(Aggregate { holds_names: true, ..self.collect(AggregateKind::Set, names)? })
    }
}
