//! Pairs up the declarations of the two schemas, and reports those that only one of them has.

use super::renames::Renames;
use super::side::Side;
use super::{Breaks, Change, ChangeKind, Paired, Versions, pair_up};
use crate::ir::{EntityId, Named, Type, TypeId, TypeKind};

impl Versions<'_> {
    pub(super) fn compare(&self) -> Vec<Change> {
        let mut changes = Vec::new();
        let names = (self.old.schema_name(), self.new.schema_name());
        if !names.0.eq_ignore_ascii_case(names.1) {
            changes.push(Change::edited(ChangeKind::SchemaRenamed, names.1.to_owned(), names));
        }
        let pairs = pair_up(&self.old.named, &self.new.named);
        let renames = self.likely_renames(&pairs, |side, named| side.traits(named));
        for pair in pairs {
            match pair {
                Paired::Removed(named) => {
                    changes.push(self.removal(named).note(renames.to(self.old.schema.name_of(named))))
                }
                Paired::Added(named) => {
                    changes.push(self.addition(named).note(renames.from(self.new.schema.name_of(named))))
                }
                Paired::Kept(old, new) => self.compare_named(old, new, &renames, &mut changes),
            }
        }
        self.compare_algorithms(&mut changes);
        changes
    }

    fn compare_named(&self, old: Named, new: Named, renames: &Renames, changes: &mut Vec<Change>) {
        match (old, new) {
            (Named::Entity(old), Named::Entity(new)) => self.compare_entities((old, new), renames, changes),
            (Named::Type(old), Named::Type(new)) => self.compare_types((old, new), changes),
            _ => unreachable!("a key says whether it is an entity's or a type's"),
        }
        self.compare_where_rules((old, new), changes);
    }

    fn addition(&self, named: Named) -> Change {
        let name = self.new.schema.name_of(named).to_owned();
        match named {
            Named::Entity(id) => Change::added(ChangeKind::EntityAdded, name, self.new.entity_head(id)),
            Named::Type(id) => Change::added(ChangeKind::TypeAdded, name, self.new.definition(id)),
        }
    }

    fn removal(&self, named: Named) -> Change {
        let old = self.old;
        let name = old.schema.name_of(named).to_owned();
        match named {
            Named::Entity(id) => Change::removed(ChangeKind::EntityRemoved, name, old.entity_head(id))
                .data(Breaks::Yes.when(!old.schema[id].is_abstract), || old.touch_exactly([id])),
            Named::Type(id) => {
                // Files name a type only inside a select. Attributes of the type are reported as retyped.
                let mut touches = old.touch_type(id, None);
                touches.retain(|touch| touch.value == super::Touched::Typed(name.clone()));
                Change::removed(ChangeKind::TypeRemoved, name, old.definition(id))
                    .data(Breaks::Yes.when(!touches.is_empty()), || touches)
            }
        }
    }
}

impl Side<'_> {
    pub(super) fn entity_names(&self, entities: &[EntityId]) -> String {
        entities.iter().map(|&id| self.schema[id].name.as_str()).collect::<Vec<_>>().join(", ")
    }

    fn entity_head(&self, id: EntityId) -> String {
        let entity = &self.schema[id];
        let mut head = format!("ENTITY {}{}", entity.name, if entity.is_abstract { " ABSTRACT" } else { "" });
        if !entity.supertypes.is_empty() {
            head += &format!(" SUBTYPE OF ({})", self.entity_names(&entity.supertypes));
        }
        head
    }

    pub(super) fn definition(&self, id: TypeId) -> String {
        match &self.schema[id].kind {
            TypeKind::Defined(ty) => self.readable.ty(ty),
            TypeKind::Enumeration(items) => format!("ENUMERATION OF ({})", items.join(", ")),
            TypeKind::Select(members) => {
                let names: Vec<_> =
                    members.iter().map(|&member| self.readable.ty(&Type::Named(member))).collect();
                format!("SELECT ({})", names.join(", "))
            }
        }
    }
}
