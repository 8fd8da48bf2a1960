//! `UNIQUE` clauses: hash each tuple beside the other checks, then compare the few that collide.

use bumpalo::Bump;

use super::Run;
use super::instances::Checker;
use crate::eval::{Cache, Cx, Entity, Val};
use crate::schema::Layout;
use crate::schema::tables::{Ty, UniqueDef};
use crate::{AttributeValue, Finding, FindingKind};

/// One instance's tuple under one clause. Sorting brings equal tuples together, in file order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key {
    hash: u64,
    owner: Ty,
    clause: u16,
    index: u32,
}

impl Checker<'_, '_> {
    pub(super) fn collect_keys(&mut self, layout: &Layout) {
        let schema = self.cx.schema;
        for &owner in &layout.entities {
            for (clause, def) in (0..).zip(schema.entity(owner).uniques) {
                self.cx.begin();
                let hash = def.attributes.iter().try_fold(0u64, |hash, &attr| {
                    let value = self.cx.get(self.entity(), attr);
                    value.is_some().then(|| hash.rotate_left(17) ^ self.cx.identity_hash(value))
                });
                if let Some(fault) = self.cx.fault() {
                    let name = schema.name_of(owner);
                    let message = format!("{name}.{} could not be evaluated: {fault}", def.label);
                    self.report(Finding::new(FindingKind::NotEvaluated, "not_evaluated", message).under(
                        self.run.store,
                        name,
                        def.label,
                    ));
                    self.cx.reduce_limits();
                } else if let Some(hash) = hash.filter(|_| !self.cx.is_tainted()) {
                    self.found.keys.push(Key { hash, owner, clause, index: self.index });
                }
            }
        }
    }
}

pub(super) fn check(run: Run<'_>, mut keys: Vec<Key>) -> Vec<(u32, Finding)> {
    keys.sort_unstable();
    let mut findings = Vec::new();
    let groups = keys.chunk_by(|a, b| (a.hash, a.owner, a.clause) == (b.hash, b.owner, b.clause));
    for group in groups.filter(|group| group.len() > 1) {
        let (store, schema) = (run.store, run.store.schema);
        let def = &schema.entity(group[0].owner).uniques[usize::from(group[0].clause)];
        let mut distinct: Vec<u32> = Vec::new();
        for key in group {
            let (arena, cache) = (Bump::new(), Cache::default());
            let cx = Cx::new(store, &arena, &cache, run.stack);
            let verdict = |first| {
                tuple(&cx, def, first).zip(tuple(&cx, def, key.index)).map(|(a, b)| cx.is_same_as(a, b)).min()
            };
            let verdicts = distinct.iter().map(|&first| (first, verdict(first).unwrap_or_default()));
            match verdicts.into_iter().find(|(_, verdict)| !verdict.is_false()) {
                None => distinct.push(key.index),
                Some((first, verdict)) if verdict.is_true() => {
                    findings.push((key.index, finding(&cx, *key, def, first)))
                }
                Some(_) => {}
            }
        }
    }
    findings
}

fn tuple<'m>(cx: &Cx<'m>, def: &UniqueDef, index: u32) -> impl Iterator<Item = Val<'m>> {
    def.attributes.iter().map(move |&attr| cx.get(Some(Entity::Stored(index)), attr))
}

fn finding(cx: &Cx<'_>, key: Key, def: &UniqueDef, first: u32) -> Finding {
    let (store, owner) = (cx.store, cx.schema.name_of(key.owner));
    let names: Vec<_> = def.attributes.iter().map(|&attr| cx.schema.attribute(attr).name).collect();
    let message = format!(
        "{owner}.{} is violated: {} has the same {}",
        def.label,
        store.label(first),
        names.join(" and ")
    );
    let value = |(&name, &attr): (&&str, _)| AttributeValue {
        name: name.to_owned(),
        value: cx.render_attribute(key.index, attr),
    };
    let values = names.iter().zip(def.attributes).map(value).collect();
    let requirement =
        Some(format!("No two instances of {owner} may have the same {}.", names.join(" and ")).into());
    Finding { values, requirement, ..Finding::new(FindingKind::Unique, "not_unique", message) }
        .under(store, owner, def.label)
        .on(store, key.index)
}
