//! Compares an entity that both schemas have: its supertypes and how its subtypes may combine.

use std::collections::{BTreeSet, HashMap};

use super::compatibility::{Detail, limits_referrers};
use super::renames::Renames;
use super::side::{Class, Side};
use super::{Both, Breaks, Change, ChangeKind, Versions};
use crate::ir::{AttributeId, AttributeKind, EntityId, Named, Printer, SupertypeExpr, Type};

impl Versions<'_> {
    pub(super) fn compare_entities(
        &self,
        entities: Both<EntityId>,
        renames: &Renames,
        changes: &mut Vec<Change>,
    ) {
        let (old, new) = (&self.old.schema[entities.0], &self.new.schema[entities.1]);
        changes.extend(match (old.is_abstract, new.is_abstract) {
            (false, true) => Some(
                Change::edited(ChangeKind::EntityMadeAbstract, new.name.clone(), ("concrete", "abstract"))
                    .api(Breaks::Yes)
                    .data(Breaks::Yes, || self.old.touch_exactly([entities.0])),
            ),
            (true, false) => Some(Change::edited(
                ChangeKind::EntityMadeConcrete,
                new.name.clone(),
                ("abstract", "concrete"),
            )),
            _ => None,
        });
        changes.extend(self.compare_supertypes(entities, renames));
        changes.extend(self.compare_constraints(entities));
        self.compare_attributes(entities, changes);
        self.compare_unique_rules(entities, changes);
    }

    fn compare_supertypes(&self, (old, new): Both<EntityId>, renames: &Renames) -> Option<Change> {
        let (before, after) = (&self.old.schema[old].supertypes, &self.new.schema[new].supertypes);
        if before
            .iter()
            .map(|&id| self.new.entity_counterpart(self.old, id))
            .eq(after.iter().copied().map(Some))
        {
            return None;
        }
        let (lost, gained) = (only_in(self.old, old, self.new, new), only_in(self.new, new, self.old, old));
        let (mut data, mut api) = self.compare_inherited((old, new), (&lost, &gained));
        let mut notes = Vec::new();
        if data == Breaks::Yes {
            notes.push("the inherited attributes differ".to_owned());
        }
        if let Some(&wanted) = lost.iter().find(|&&id| self.is_wanted_somewhere(id, new)) {
            data = Breaks::Yes;
            notes.push(format!("no longer accepted where {} is expected", self.old.schema[wanted].name));
        }
        if !self.new.constraints(&gained).is_subset(&self.old.constraints(self.old.schema.lineage(old))) {
            data = data.max(Breaks::May);
            notes.push("it inherits rules that it did not have".to_owned());
        }
        // The generated enum of a supertype's subtypes has a variant for each direct one.
        let stays_direct =
            |&id: &EntityId| self.new.entity_counterpart(self.old, id).is_some_and(|id| after.contains(&id));
        api = api.max(Breaks::Yes.when(!before.iter().all(stays_direct)));
        for name in before.iter().map(|&id| &self.old.schema[id].name) {
            notes.extend(renames.to(name).map(|hint| format!("{name} was {hint}")));
        }
        let text = |side: &Side, list: &[EntityId]| (!list.is_empty()).then(|| side.entity_names(list));
        let change = Change::new(
            ChangeKind::SupertypeChanged,
            self.new.schema[new].name.clone(),
            text(self.old, before),
            text(self.new, after),
        );
        Some(Change { notes, ..change }.api(api).data(data, || self.old.touch_instances(old)))
    }

    /// What the attributes of lost and gained supertypes do to data and to the API. Those that the entity
    /// declares itself in either schema are reported one by one.
    fn compare_inherited(
        &self,
        (old, new): Both<EntityId>,
        (lost, gained): Both<&[EntityId]>,
    ) -> Both<Breaks> {
        let keyed = |side: &Side, entity| -> HashMap<_, _> {
            side.attributes(entity).into_iter().map(|id| (side.attribute_key(id), id)).collect()
        };
        let (before, after) = (keyed(self.old, old), keyed(self.new, new));
        let (mut data, mut api) = (Breaks::No, Breaks::No);
        for key in before.keys().chain(after.keys()) {
            let (from, to) = (
                before.get(key).map(|&id| &self.old.schema[id]),
                after.get(key).map(|&id| &self.new.schema[id]),
            );
            let is_own = from.is_some_and(|from| from.owner == old) || to.is_some_and(|to| to.owner == new);
            let comes_or_goes = from.is_some_and(|from| lost.contains(&from.owner))
                || to.is_some_and(|to| gained.contains(&to.owner));
            if is_own || !comes_or_goes || key.0 != Class::Explicit {
                continue;
            }
            let optional = |kind: &AttributeKind| {
                if let AttributeKind::Explicit { optional } = kind { Some(*optional) } else { None }
            };
            let Some((from, to)) = from.zip(to) else { return (Breaks::Yes, Breaks::Yes) };
            let (was, is) = (optional(&from.kind), optional(&to.kind));
            data = Breaks::worst([
                data,
                self.narrows((&from.ty, &to.ty)),
                Breaks::Yes.when(was != is && (was, is) != (Some(false), Some(true))),
            ]);
            api = api.max(Breaks::Yes.when(was != is || self.differ((&from.ty, &to.ty), Detail::Rust)));
        }
        let inherited = |id: AttributeId| self.old.schema[self.old.schema.first_declaration(id)].owner != old;
        let moves = self
            .old
            .record(old)
            .into_iter()
            .filter(|&id| inherited(id))
            .map(|id| self.displacement((old, new), id));
        moves.fold((data, api), |so_far, next| (so_far.0.max(next.0), so_far.1.max(next.1)))
    }

    /// Whether an attribute of the new schema wants this former supertype, and so refuses `entity`.
    fn is_wanted_somewhere(&self, lost: EntityId, entity: EntityId) -> bool {
        let Some(supertype) = self.new.counterpart(self.old, Named::Entity(lost)) else { return false };
        let accepts = |container: &Named| {
            let leaves = self.new.leaves(&Type::Named(*container)).unwrap_or_default();
            leaves.iter().any(|leaf| matches!(*leaf, Named::Entity(id) if self.new.schema.is_a(entity, id)))
        };
        self.new.slots.contains_key(&supertype)
            || !self.new.containers.get(&supertype).into_iter().flatten().all(accepts)
    }

    fn compare_constraints(&self, (old, new): Both<EntityId>) -> Option<Change> {
        // Subtypes that come, go or move are reported themselves, and not again for the list that names them.
        let stays = |side: &Side, other: &Side, supertype, id| {
            other.entity_counterpart(side, id).is_some_and(|kept| {
                let mut parents =
                    side.schema[id].supertypes.iter().filter_map(|&id| other.entity_counterpart(side, id));
                other.schema.is_a(kept, supertype)
                    && parents.any(|id| other.schema[kept].supertypes.contains(&id))
            })
        };
        let before = |printer| self.old.combinations(printer, old, &|id| stays(self.old, self.new, new, id));
        let after = |printer| self.new.combinations(printer, new, &|id| stays(self.new, self.old, old, id));
        let (from, to) = (before(self.old.canonical), after(self.new.canonical));
        if from == to {
            return None;
        }
        let text =
            |clauses: BTreeSet<String>| (!clauses.is_empty()).then(|| Vec::from_iter(clauses).join("; "));
        let (before, after) = (text(before(self.old.readable)), text(after(self.new.readable)));
        let change = Change::new(
            ChangeKind::SubtypeConstraintChanged,
            self.new.schema[new].name.clone(),
            before,
            after,
        );
        Some(change.data(Breaks::May.when(!to.is_subset(&from)), || self.old.touch_instances(old)))
    }
}

/// The ancestors that an entity has in one schema and not in the other.
fn only_in(side: &Side, entity: EntityId, other: &Side, counterpart: EntityId) -> Vec<EntityId> {
    let is_shared =
        |id| other.entity_counterpart(side, id).is_some_and(|id| other.schema.is_a(counterpart, id));
    side.schema.lineage(entity).iter().copied().filter(|&id| !is_shared(id)).collect()
}

impl Side<'_> {
    /// The WHERE, UNIQUE and INVERSE clauses of some entities that an instance can break, as text.
    fn constraints(&self, entities: &[EntityId]) -> BTreeSet<String> {
        let mut texts = BTreeSet::new();
        for entity in entities.iter().map(|&id| &self.schema[id]) {
            texts.extend(entity.rules.iter().map(|rule| self.canonical.expr(&rule.condition)));
            texts.extend(entity.uniques.iter().map(|rule| format!("{:?}", self.unique_keys(rule))));
            let inverses = entity.attributes.iter().filter(|&&id| self.attribute_key(id).0 == Class::Inverse);
            texts.extend(
                inverses
                    .filter(|&&id| limits_referrers(&self.schema[id].ty))
                    .map(|&id| self.attribute_text(self.canonical, id)),
            );
        }
        texts
    }

    /// An entity's subtype constraints, as far as they concern the subtypes that `counts`.
    fn combinations(
        &self,
        printer: Printer,
        entity: EntityId,
        counts: &dyn Fn(EntityId) -> bool,
    ) -> BTreeSet<String> {
        let mut clauses = BTreeSet::new();
        for constraint in self.constraints_on.get(&entity).into_iter().flatten() {
            if !constraint.total_over.is_empty() {
                let subtypes = constraint.total_over.iter().filter(|&&id| counts(id));
                let names: BTreeSet<_> = subtypes.map(|&id| printer.name(&self.schema[id].name)).collect();
                clauses.insert(format!("TOTAL_OVER ({})", Vec::from_iter(names).join(", ")));
            }
            // ANDOR is what holds anyway, so its operands stand alone, and a lone entity says nothing.
            let mut pending = Vec::from_iter(&constraint.expression);
            while let Some(expression) = pending.pop() {
                match expression {
                    SupertypeExpr::AndOr(operands) => pending.extend(operands),
                    _ => clauses
                        .extend(combination(printer, expression, counts).filter(|text| text.contains('('))),
                }
            }
        }
        clauses
    }
}

fn combination(
    printer: Printer,
    expression: &SupertypeExpr,
    counts: &dyn Fn(EntityId) -> bool,
) -> Option<String> {
    let (head, separator, operands) = match expression {
        SupertypeExpr::Entity(id) => return counts(*id).then(|| printer.name(&printer.schema[*id].name)),
        SupertypeExpr::OneOf(operands) => ("ONEOF ", ", ", operands),
        SupertypeExpr::And(operands) => ("", " AND ", operands),
        SupertypeExpr::AndOr(operands) => ("", " ANDOR ", operands),
    };
    let mut texts: Vec<_> =
        operands.iter().filter_map(|operand| combination(printer, operand, counts)).collect();
    texts.sort();
    if texts.len() < 2 { texts.pop() } else { Some(format!("{head}({})", texts.join(separator))) }
}
