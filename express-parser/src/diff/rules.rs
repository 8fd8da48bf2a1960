//! Compares the WHERE and UNIQUE rules of an entity or type.

use std::collections::BTreeSet;

use super::side::Side;
use super::{Both, Breaks, Change, ChangeKind, Paired, Versions};
use crate::ir::{EntityId, Named, UniqueRule};

/// A rule of either kind, with what it says in a form that can be compared.
struct Clause<'a, Meaning> {
    label: &'a str,
    is_labelled: bool,
    meaning: Meaning,
    text: String,
}

impl<Meaning> Clause<'_, Meaning> {
    /// The made-up labels of unlabelled rules follow their order, which is no change.
    fn is_relabelled(&self, new: &Self) -> bool {
        (self.is_labelled || new.is_labelled) && !self.label.eq_ignore_ascii_case(new.label)
    }
}

/// Pairs rules that agree in label and meaning, then in meaning alone, then in label alone.
fn pair_clauses<'c, 'a, M: Eq>(
    old: &'c [Clause<'a, M>],
    new: &'c [Clause<'a, M>],
) -> Vec<Paired<&'c Clause<'a, M>>> {
    let (mut old, mut new): Both<Vec<_>> = (old.iter().collect(), new.iter().collect());
    let mut pairs = Vec::new();
    for (by_label, by_meaning) in [(true, true), (false, true), (true, false)] {
        old.retain(|&from| {
            let agrees = |to: &&Clause<M>| {
                (!by_label || from.label.eq_ignore_ascii_case(to.label))
                    && (!by_meaning || from.meaning == to.meaning)
            };
            let found = new.iter().position(agrees);
            pairs.extend(found.map(|found| Paired::Kept(from, new.remove(found))));
            found.is_none()
        });
    }
    pairs
        .into_iter()
        .chain(old.into_iter().map(Paired::Removed))
        .chain(new.into_iter().map(Paired::Added))
        .collect()
}

impl<'a> Side<'a> {
    pub(super) fn unique_keys(&self, rule: &UniqueRule) -> BTreeSet<String> {
        rule.attributes.iter().map(|&id| self.attribute_key(id).1).collect()
    }

    fn where_clauses(&self, owner: Named) -> Vec<Clause<'a, String>> {
        let rules = self.schema.where_rules(owner).iter();
        rules
            .map(|rule| Clause {
                label: &rule.label,
                is_labelled: rule.is_labelled,
                meaning: self.canonical.expr(&rule.condition),
                text: self.readable.expr(&rule.condition),
            })
            .collect()
    }

    /// The path of a supertype's rule with this meaning.
    fn inherits_rule(&self, owner: Named, meaning: &str) -> Option<String> {
        let Named::Entity(entity) = owner else { return None };
        self.schema.lineage(entity).iter().filter(|&&id| id != entity).find_map(|&id| {
            let rule =
                self.schema[id].rules.iter().find(|rule| self.canonical.expr(&rule.condition) == meaning)?;
            Some(self.path(Named::Entity(id), &rule.label))
        })
    }

    fn unique_clauses(&self, entity: EntityId) -> Vec<Clause<'a, BTreeSet<String>>> {
        let clause = |rule: &'a UniqueRule| {
            let names: Vec<_> = rule.attributes.iter().map(|&id| self.schema[id].name.as_str()).collect();
            Clause {
                label: &rule.label,
                is_labelled: rule.is_labelled,
                meaning: self.unique_keys(rule),
                text: names.join(", "),
            }
        };
        self.schema[entity].uniques.iter().map(clause).collect()
    }
}

impl Versions<'_> {
    pub(super) fn compare_where_rules(&self, (old, new): Both<Named>, changes: &mut Vec<Change>) {
        let path = |label| self.new.path(new, label);
        let stricter = |change: Change| change.data(Breaks::May, || self.old.touch_owner(old));
        let (before, after) = (self.old.where_clauses(old), self.new.where_clauses(new));
        for pair in pair_clauses(&before, &after) {
            changes.push(match pair {
                Paired::Added(rule) => {
                    stricter(Change::added(ChangeKind::WhereRuleAdded, path(rule.label), rule.text.clone()))
                }
                Paired::Removed(rule) => {
                    let change =
                        Change::removed(ChangeKind::WhereRuleRemoved, path(rule.label), rule.text.clone());
                    change.note(
                        self.new
                            .inherits_rule(new, &rule.meaning)
                            .map(|rule| format!("now inherited as {rule}")),
                    )
                }
                Paired::Kept(from, to) if from.meaning != to.meaning => stricter(Change::edited(
                    ChangeKind::WhereRuleChanged,
                    path(to.label),
                    (&from.text, &to.text),
                )),
                Paired::Kept(from, to) if from.is_relabelled(to) => {
                    Change::edited(ChangeKind::WhereRuleRenamed, path(from.label), (from.label, to.label))
                        .api(Breaks::Yes)
                }
                Paired::Kept(..) => continue,
            });
        }
    }

    /// UNIQUE rules have no name in the generated code, so none of this breaks the API.
    pub(super) fn compare_unique_rules(&self, (old, new): Both<EntityId>, changes: &mut Vec<Change>) {
        let path = |label| self.new.path(Named::Entity(new), label);
        let (before, after) = (self.old.unique_clauses(old), self.new.unique_clauses(new));
        let inherited = self.old.schema.lineage(old).iter().flat_map(|&id| &self.old.schema[id].uniques);
        // Where some attributes were unique together, any more that include them are too.
        let held: Vec<_> = inherited.map(|rule| self.old.unique_keys(rule)).collect();
        let stricter = |change: Change, wanted: &BTreeSet<String>| {
            change.data(Breaks::Yes.when(!held.iter().any(|keys| keys.is_subset(wanted))), || {
                self.old.touch_instances(old)
            })
        };
        changes.extend(pair_clauses(&before, &after).into_iter().filter_map(|pair| match pair {
            Paired::Added(rule) => Some(stricter(
                Change::added(ChangeKind::UniqueRuleAdded, path(rule.label), rule.text.clone()),
                &rule.meaning,
            )),
            Paired::Removed(rule) => Some(Change::new(
                ChangeKind::UniqueRuleRemoved,
                path(rule.label),
                Some(rule.text.clone()),
                None,
            )),
            Paired::Kept(from, to) if from.meaning != to.meaning => Some(stricter(
                Change::edited(ChangeKind::UniqueRuleChanged, path(to.label), (&from.text, &to.text)),
                &to.meaning,
            )),
            Paired::Kept(from, to) => from.is_relabelled(to).then(|| {
                Change::edited(ChangeKind::UniqueRuleRenamed, path(from.label), (from.label, to.label))
            }),
        }));
    }
}
