//! Where a change shows in files of the old schema.

use super::side::Side;
use crate::ir::{AttributeId, EntityId, Named, Site, Type, TypeId, TypeKind, closure};

/// Some instances, or some values of theirs, in a file written for the old schema.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Touch {
    /// Instances of exactly this entity. Each subtype has a touch of its own.
    pub entity: String,
    /// The attribute's place in the record, from 0. `None` when the instance as a whole is touched.
    pub position: Option<usize>,
    /// Which of the values in that place are touched.
    pub value: Touched,
}

/// Which values a [`Touch`] means. The last three may lie at any depth inside aggregates.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Touched {
    /// All of them.
    Any,
    /// Anything but `$` and `*`.
    Set,
    /// `$`.
    Unset,
    /// An enumeration item.
    Item {
        /// The item, without its dots.
        name: String,
        /// The type written around it, where it stands in a SELECT.
        typed: Option<String>,
    },
    /// A value written as `NAME(...)` in a SELECT.
    Typed(String),
    /// A reference to an instance of exactly one of these entities.
    Reference(Vec<String>),
}

impl Side<'_> {
    fn touch(&self, entity: EntityId, position: Option<usize>, value: Touched) -> Touch {
        Touch { entity: self.schema[entity].name.clone(), position, value }
    }

    pub(super) fn touch_exactly(&self, entities: impl IntoIterator<Item = EntityId>) -> Vec<Touch> {
        entities.into_iter().map(|entity| self.touch(entity, None, Touched::Any)).collect()
    }

    pub(super) fn touch_instances(&self, entity: EntityId) -> Vec<Touch> {
        self.touch_exactly(self.concrete(entity))
    }

    /// The values of one explicit attribute, in an entity and its subtypes.
    pub(super) fn touch_attribute(
        &self,
        entity: EntityId,
        attribute: AttributeId,
        value: &Touched,
    ) -> Vec<Touch> {
        let first = self.schema.first_declaration(attribute);
        let touch = |entity| {
            let position = self.schema.explicit_attributes(entity).iter().position(|&id| id == first)?;
            Some(self.touch(entity, Some(position), value.clone()))
        };
        self.concrete(entity).into_iter().filter_map(touch).collect()
    }

    fn containers_of(&self, named: Named) -> impl Iterator<Item = Named> {
        self.containers.get(&named).into_iter().flatten().copied()
    }

    fn is_select(&self, named: Named) -> bool {
        matches!(named, Named::Type(id) if matches!(self.schema[id].kind, TypeKind::Select(_)))
    }

    fn touch_slots(&self, types: impl IntoIterator<Item = Named>, value: &Touched) -> Vec<Touch> {
        let slots = types.into_iter().flat_map(|named| self.slots.get(&named)).flatten();
        let concrete = slots.filter(|(entity, _)| !self.schema[*entity].is_abstract);
        concrete.map(|&(entity, position)| self.touch(entity, Some(position), value.clone())).collect()
    }

    /// Some values in every attribute that can hold a value of this type, at whatever depth.
    pub(super) fn touch_within(&self, named: Named, value: &Touched) -> Vec<Touch> {
        self.touch_slots(closure(vec![named], |named| self.containers_of(named)), value)
    }

    /// The values of a type, or with `item`, those that are that item of an enumeration.
    pub(super) fn touch_type(&self, ty: TypeId, item: Option<&str>) -> Vec<Touch> {
        let value = |typed: Option<String>| match item {
            Some(item) => Touched::Item { name: item.to_owned(), typed },
            None => typed.map_or(Touched::Set, Touched::Typed),
        };
        let bare = closure(vec![Named::Type(ty)], |named| {
            self.containers_of(named).filter(|&outer| !self.is_select(outer))
        });
        let mut touches = self.touch_slots(bare.iter().copied(), &value(None));
        for &named in &bare {
            for select in self.containers_of(named).filter(|&outer| self.is_select(outer)) {
                match self.schema.constructed(&Type::Named(named)) {
                    // The name of a nested select is never written, so its values cannot be told apart.
                    Some((_, TypeKind::Select(_))) => {
                        touches.extend(self.touch_within(select, &Touched::Set))
                    }
                    _ => touches.extend(
                        self.touch_within(select, &value(Some(self.schema.name_of(named).to_owned()))),
                    ),
                }
            }
        }
        touches
    }

    /// Everything that a rule on this entity or type is checked on.
    pub(super) fn touch_owner(&self, owner: Named) -> Vec<Touch> {
        match owner {
            Named::Entity(entity) => self.touch_instances(entity),
            Named::Type(ty) => self.touch_type(ty, None),
        }
    }

    /// Everything that some code is evaluated on.
    pub(super) fn touch_site(&self, site: Site) -> Vec<Touch> {
        match site {
            Site::Attribute(id) => self.touch_instances(self.schema[id].owner),
            Site::Type(ty) => self.touch_type(ty, None),
            Site::WhereRule(owner, _) => self.touch_owner(owner),
            Site::GlobalRule(rule) => {
                self.schema.rules[rule].entities.iter().flat_map(|&id| self.touch_instances(id)).collect()
            }
            Site::Function(_) | Site::Constant(_) => Vec::new(),
        }
    }
}
