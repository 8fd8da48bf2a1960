//! Finds which attributes of an entity came, went or moved.

use std::collections::{BTreeMap, BTreeSet};

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::compatibility::{Detail, UNBOUNDED, referrers};
use super::side::{AttributeKey, Class, Side};
use super::{Both, Breaks, Change, ChangeKind, Paired, Touched, Versions, pair_up};
use crate::ir::{AttributeId, AttributeKind, EntityId, Named, Site};

impl Side<'_> {
    fn keyed_attributes(&self, entity: EntityId) -> BTreeMap<AttributeKey, AttributeId> {
        self.attributes(entity).into_iter().map(|id| (self.attribute_key(id), id)).collect()
    }

    fn declares_first(&self, entity: EntityId, attribute: AttributeId) -> bool {
        self.schema[self.schema.first_declaration(attribute)].owner == entity
    }

    /// What an entity adds to the records of its supertypes.
    fn own_record(&self, entity: EntityId) -> Vec<AttributeId> {
        self.record(entity).into_iter().filter(|&id| self.declares_first(entity, id)).collect()
    }

    /// Counted from 1, as people do.
    fn place(&self, entity: EntityId, attribute: AttributeId) -> String {
        let position = self.record(entity).iter().position(|&id| id == attribute);
        format!("position {}", position.map_or(0, |position| position + 1))
    }

    /// The concrete entities from `entity` down that `other` also has, but without this attribute.
    fn lacking_in(&self, other: &Side, entity: EntityId, key: &AttributeKey) -> Vec<EntityId> {
        let kept = self.concrete(entity).into_iter().filter_map(|id| other.entity_counterpart(self, id));
        kept.filter(|&id| !other.schema[id].is_abstract && !other.keyed_attributes(id).contains_key(key))
            .collect()
    }

    /// Whether an attribute that is only here was declared, in `other`, by all the subtypes instead.
    fn is_gathered_from(&self, other: &Side, entity: EntityId, key: &AttributeKey) -> bool {
        let mut subtypes = self
            .schema
            .descendants(vec![entity])
            .into_iter()
            .filter_map(|id| other.entity_counterpart(self, id));
        subtypes.any(|id| other.keyed_attributes(id).contains_key(key))
            && self.lacking_in(other, entity, key).is_empty()
    }
}

impl Versions<'_> {
    pub(super) fn compare_attributes(&self, entities: Both<EntityId>, changes: &mut Vec<Change>) {
        let (old, new) = entities;
        let (mut removed, mut added) = (Vec::new(), Vec::new());
        for pair in pair_up(&self.old.keyed_attributes(old), &self.new.keyed_attributes(new)) {
            match pair {
                Paired::Removed(id) if self.old.declares_first(old, id) => removed.push(id),
                Paired::Added(id) if self.new.declares_first(new, id) => added.push(id),
                Paired::Kept(from, to)
                    if self.old.schema[from].owner == old || self.new.schema[to].owner == new =>
                {
                    changes.extend(self.change_of_owner(entities, (from, to)));
                    self.compare_attribute(entities, (from, to), changes);
                }
                _ => {}
            }
        }
        removed.retain(|&id| !self.old.is_gathered_from(self.new, old, &self.old.attribute_key(id)));
        added.retain(|&id| !self.new.is_gathered_from(self.old, new, &self.new.attribute_key(id)));
        for from in removed {
            match added.iter().position(|&to| self.is_renamed(entities, (from, to))) {
                Some(found) => self.compare_attribute(entities, (from, added.remove(found)), changes),
                None => changes.push(self.removed_attribute(old, from)),
            }
        }
        changes.extend(added.into_iter().map(|id| self.added_attribute(entities, id)));
        changes.extend(self.reordered(entities));
    }

    /// An explicit attribute is renamed if it keeps its place and takes the same values; any other, if
    /// only its name differs.
    fn is_renamed(&self, (old, new): Both<EntityId>, (from, to): Both<AttributeId>) -> bool {
        match (self.old.attribute_key(from).0, self.new.attribute_key(to).0) {
            (Class::Explicit, Class::Explicit) => {
                let places = |side: &Side, entity, attribute| {
                    let own = side.own_record(entity);
                    own.iter()
                        .position(|&id| id == attribute)
                        .map_or((0, 0), |place| (place, own.len() - place))
                };
                let (before, after) = (places(self.old, old, from), places(self.new, new, to));
                let types = (&self.old.schema[from].ty, &self.new.schema[to].ty);
                let is_same_type = !self.differ(types, Detail::AllButBounds);
                let names = [&self.old.schema[from].name, &self.new.schema[to].name]
                    .map(|name| name.to_ascii_lowercase());
                let takes_the_values = || is_same_type || self.narrows(types) != Breaks::Yes;
                match strsim::sorensen_dice(&names[0], &names[1]) >= 0.5 {
                    true => (before.0 == after.0 || before.1 == after.1) && takes_the_values(),
                    false => {
                        is_same_type
                            && (before == after || self.old.place(old, from) == self.new.place(new, to))
                    }
                }
            }
            (before, after) => {
                before == after
                    && self.old.attribute_text(self.old.canonical, from)
                        == self.new.attribute_text(self.new.canonical, to)
            }
        }
    }

    fn removed_attribute(&self, entity: EntityId, id: AttributeId) -> Change {
        let (path, text) =
            (self.old.site_path(Site::Attribute(id)), self.old.attribute_text(self.old.readable, id));
        let key = self.old.attribute_key(id);
        match key.0 {
            Class::Explicit => {
                // Subtypes that now declare it themselves keep their records.
                let keeps = |id| {
                    self.new
                        .entity_counterpart(self.old, id)
                        .is_some_and(|id| self.new.keyed_attributes(id).contains_key(&key))
                };
                let losing =
                    || self.old.touch_exactly(self.old.concrete(entity).into_iter().filter(|&id| !keeps(id)));
                Change::removed(ChangeKind::AttributeRemoved, path, text).data(Breaks::Yes, losing)
            }
            Class::Derived => Change::removed(ChangeKind::DerivedRemoved, path, text),
            Class::Inverse => Change::removed(ChangeKind::InverseRemoved, path, text),
        }
    }

    fn added_attribute(&self, (old, new): Both<EntityId>, id: AttributeId) -> Change {
        let (path, text) =
            (self.new.site_path(Site::Attribute(id)), self.new.attribute_text(self.new.readable, id));
        let key = self.new.attribute_key(id);
        match key.0 {
            // Even an optional one lengthens the record, and is a new field of the struct.
            Class::Explicit => {
                let lacking = self.new.lacking_in(self.old, new, &key);
                let verdict = Breaks::Yes.when(!lacking.is_empty());
                Change::added(ChangeKind::AttributeAdded, path, text)
                    .api(verdict)
                    .data(verdict, || self.old.touch_exactly(lacking))
            }
            Class::Derived => Change::added(ChangeKind::DerivedAdded, path, text),
            Class::Inverse => Change::added(ChangeKind::InverseAdded, path, text)
                .data(Breaks::May.when(self.new_inverse_can_fail(id)), || self.old.touch_instances(old)),
        }
    }

    /// An old file has no instances of a new entity, so it can only have too few of those.
    fn new_inverse_can_fail(&self, id: AttributeId) -> bool {
        let attribute = &self.new.schema[id];
        let AttributeKind::Inverse { source, .. } = attribute.kind else { return false };
        let has_old_referrers = self
            .new
            .concrete(source)
            .into_iter()
            .any(|id| self.old.entity_counterpart(self.new, id).is_some());
        referrers(&attribute.ty)
            .is_none_or(|(fewest, most)| fewest > 0 || (most < UNBOUNDED && has_old_referrers))
    }

    fn change_of_owner(&self, (old, new): Both<EntityId>, (from, to): Both<AttributeId>) -> Option<Change> {
        let kind = match (self.old.declares_first(old, from), self.new.declares_first(new, to)) {
            (true, false) => ChangeKind::AttributeMovedToSupertype,
            (false, true) => ChangeKind::AttributeMovedToSubtype,
            _ => return None,
        };
        let owner =
            |side: &Side, id| side.schema[side.schema[side.schema.first_declaration(id)].owner].name.clone();
        let (data, mut api) = self.displacement((old, new), from);
        // The supertype's view loses the accessor.
        api = api.max(Breaks::Yes.when(kind == ChangeKind::AttributeMovedToSubtype));
        let path = self.new.path(Named::Entity(new), &self.new.schema[to].name);
        let note = data
            .is_breaking()
            .then(|| format!("from {} to {}", self.old.place(old, from), self.new.place(new, to)));
        let change = Change::edited(kind, path, (owner(self.old, from), owner(self.new, to)));
        Some(change.api(api).data(data, || self.old.touch_attribute(old, from, &Touched::Any)).note(note))
    }

    /// Whether an attribute changes places with others that both schemas have: in the record, which breaks
    /// data, and among the mandatory ones, which are the arguments of the generated constructor.
    pub(super) fn displacement(&self, (old, new): Both<EntityId>, attribute: AttributeId) -> Both<Breaks> {
        let key = self.old.attribute_key(attribute);
        let moves = |mandatory_only: bool| {
            let keys = |side: &Side, entity| -> Vec<_> {
                let record = side.record(entity).into_iter();
                record
                    .filter(|&id| !mandatory_only || side.is_mandatory(id))
                    .map(|id| side.attribute_key(id))
                    .collect()
            };
            let (before, after) = (keys(self.old, old), keys(self.new, new));
            let preceding = |own: &[AttributeKey], other: &[AttributeKey]| {
                let other: BTreeSet<_> = other.iter().collect();
                let place = own.iter().position(|found| *found == key)?;
                Some(own[..place].iter().filter(|key| other.contains(key)).cloned().collect::<BTreeSet<_>>())
            };
            preceding(&before, &after)
                .zip(preceding(&after, &before))
                .is_some_and(|(before, after)| before != after)
        };
        (Breaks::Yes.when(moves(false)), Breaks::Yes.when(moves(true)))
    }

    /// The fewest attributes whose moving explains the new order.
    fn reordered(&self, (old, new): Both<EntityId>) -> Vec<Change> {
        let keyed = |side: &Side, entity| -> Vec<_> {
            side.own_record(entity).into_iter().map(|id| (side.attribute_key(id), id)).collect()
        };
        let (mut before, mut after) = (keyed(self.old, old), keyed(self.new, new));
        let (in_old, in_new): Both<BTreeMap<_, _>> =
            (before.iter().cloned().collect(), after.iter().cloned().collect());
        before.retain(|(key, _)| in_new.contains_key(key));
        after.retain(|(key, _)| in_old.contains_key(key));
        let keys = |attributes: &[(AttributeKey, AttributeId)]| {
            attributes.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>()
        };
        let edits = capture_diff_slices(Algorithm::Myers, &keys(&before), &keys(&after));
        let moved = edits
            .iter()
            .filter(|edit| edit.tag() != DiffTag::Equal)
            .flat_map(|edit| &before[edit.old_range()]);
        let change = |(key, from): &(AttributeKey, AttributeId)| {
            let path = self.new.path(Named::Entity(new), &self.new.schema[in_new[key]].name);
            Change::edited(
                ChangeKind::AttributeMoved,
                path,
                (self.old.place(old, *from), self.new.place(new, in_new[key])),
            )
            .api(self.displacement((old, new), *from).1)
            .data(Breaks::Yes, || self.old.touch_attribute(old, *from, &Touched::Any))
        };
        moved.map(change).collect()
    }
}
