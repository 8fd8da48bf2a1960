//! The instances on either end of an instance's references.

use super::raw::Raw;
use crate::schema::Field;
use crate::schema::tables::Ty;
use crate::store::{Scope, Store};
use crate::{Instance, Instances};

impl<'m> Instance<'m> {
    /// The instances that refer to this one through any attribute.
    pub fn referrers(&self) -> Instances<'m> {
        let all = self.store.referrers(Scope::All);
        let mut indices: Vec<u32> =
            self.index().into_iter().flat_map(|it| all.of(it, None)).map(|it| it.0).collect();
        indices.sort_unstable();
        indices.dedup();
        Instances::new(self.store, indices)
    }

    /// The instances that this one refers to, each once, in the order of its attributes.
    pub fn references(&self) -> Instances<'m> {
        let (mut indices, mut seen) = (Vec::new(), foldhash::HashSet::default());
        let mut note = |index| indices.extend(seen.insert(index).then_some(index));
        match (self.index(), self.body()) {
            (Some(index), _) => self.store.referred_to_by(index, &mut note),
            (None, (segment, cells)) => cells.iter().for_each(|&cell| {
                segment.leaves(cell, &mut |it| it.reference().into_iter().for_each(&mut note))
            }),
        }
        Instances::new(self.store, indices)
    }

    /// The length of an explicit aggregate, without a look at its members.
    #[doc(hidden)]
    pub fn member_count(&self, attribute: &str) -> usize {
        let raw = self.find_field(attribute).and_then(|(_, field)| self.raw(field.attr));
        raw.ok().and_then(Raw::elements).map_or(0, |(cells, _)| cells.len())
    }

    /// How many references there are to it.
    #[doc(hidden)]
    pub fn reference_count(&self) -> u32 {
        self.index().map_or(0, |index| self.store.reference_count(index))
    }

    /// Those that refer to it as an `entity`, through one attribute, once for each reference.
    #[doc(hidden)]
    pub fn referrers_through(&self, entity: &str, attribute: &str) -> Instances<'m> {
        let (store, role) = (self.store, role(self.store, entity, attribute));
        let users =
            self.index().zip(role).into_iter().flat_map(|(index, (entity, &Field { root: role, .. }))| {
                let scope = if store.layouts.is_role(role) { Scope::Roles } else { Scope::All };
                let users = store.referrers(scope).of(index, Some(role)).map(|(user, _)| user);
                users.filter(move |&user| store.layout(user).is_a(entity))
            });
        Instances::new(store, users.collect())
    }

    /// Whether that attribute could refer to it.
    #[doc(hidden)]
    pub fn fits(&self, entity: &str, attribute: &str) -> bool {
        let fits = |field: &Field| self.layout().fits(self.schema(), self.schema().innermost(field.ty));
        role(self.store, entity, attribute).is_some_and(|(_, field)| fits(field))
    }
}

/// An attribute by name, with its entity, if the schema has both.
pub(super) fn role<'m>(store: &'m Store, entity: &str, attribute: &str) -> Option<(Ty, &'m Field)> {
    let entity = store.schema.find_entity(entity.as_bytes())?;
    let layout = store.layouts.of_entity(entity);
    Some((entity, layout.field(layout.find_attribute(store.schema, attribute)?)?.1))
}
