//! The checks on one instance, and those on what it is and on its attribute count.

use std::ops::Range;

use bumpalo::Bump;

use super::values::Faults;
use super::{BLOCK, Found, Run};
use crate::eval::{ARENA_BYTES, Cache, Cx, Entity};
use crate::schema::tables::Ty;
use crate::store::{Cell, Content, Record, Referrers, Scope, Store};
use crate::wording::{counted, excerpt};
use crate::{Finding, FindingKind};

pub(super) struct Checker<'a, 'm> {
    pub run: Run<'m>,
    pub cx: Cx<'m>,
    pub found: &'a mut Found,
    /// The record being checked.
    pub index: u32,
    pub faults: Faults,
    pub roles: &'m Referrers,
}

pub(super) fn check(run: Run<'_>, indices: Range<u32>) -> Found {
    let (mut found, cache) = (Found::default(), Cache::default());
    for start in indices.clone().step_by(BLOCK) {
        check_block(run, start..indices.end.min(start.saturating_add(BLOCK as u32)), &cache, &mut found);
    }
    found.findings.shrink_to_fit();
    found
}

fn check_block(run: Run<'_>, mut indices: Range<u32>, cache: &Cache, found: &mut Found) {
    let mut reduced = false;
    let mut notes = run.store.record_notes.range((indices.start, 0)..(indices.end, 0)).peekable();
    while !indices.is_empty() {
        let arena = Bump::with_capacity(ARENA_BYTES / 16);
        let mut checker = Checker::new(run, &arena, cache, found);
        if reduced {
            checker.cx.reduce_limits();
        }
        for index in indices.by_ref() {
            checker.index = index;
            while let Some((_, note)) = notes.next_if(|((record, _), _)| *record == index) {
                checker.report(note.finding());
            }
            checker.instance(run.store.record(index));
            if arena.allocated_bytes() > ARENA_BYTES {
                break;
            }
        }
        reduced = checker.cx.has_reduced_limits();
    }
}

impl<'a, 'm> Checker<'a, 'm> {
    pub fn new(run: Run<'m>, arena: &'m Bump, cache: &'m Cache, found: &'a mut Found) -> Self {
        let (cx, roles) = (Cx::new(run.store, arena, cache, run.stack), run.store.referrers(Scope::Roles));
        Self { run, cx, found, index: super::AFTER_INSTANCES, faults: Faults::default(), roles }
    }

    #[inline]
    pub fn entity(&self) -> Option<Entity<'m>> {
        Some(Entity::Stored(self.index))
    }

    pub fn report(&mut self, finding: Finding) {
        let is_placed = self.index != super::AFTER_INSTANCES;
        self.found
            .findings
            .push((self.index, if is_placed { finding.on(self.run.store, self.index) } else { finding }));
    }

    #[inline]
    fn instance(&mut self, record: Record) {
        let store = self.run.store;
        // A removed record has every bit set, this one too.
        if record.is_irregular() && !(record.is_live() && self.irregular()) {
            return;
        }
        let Some(plan) = self.run.plans.get(record.kind()) else { return };
        let layout = plan.layout;
        if let Some((code, message)) = &layout.fault {
            self.report(Finding {
                link: store.schema.link(&layout.name),
                ..structure(code, message.clone())
            });
        }
        if !record.is_irregular() {
            let (segment, cells) = store.body(record);
            for (position, (usual, &cell)) in plan.usual.iter().zip(cells).enumerate() {
                if !usual.includes(store, segment, cell) {
                    self.attribute(segment, cell, &layout.fields[position]);
                }
            }
        }
        if plan.has_inverses_to_check(self.roles, self.index) {
            self.inverses(&plan.inverses);
        }
        for &(owner, rule) in &plan.rules {
            self.entity_rule(owner, rule);
        }
        if layout.has_uniques {
            self.collect_keys(layout);
        }
    }

    /// Reports the record. Returns whether it is still an instance that others see, and so has inverses and rules.
    #[cold]
    fn irregular(&mut self) -> bool {
        let store = self.run.store;
        irregularity(store, self.index).into_iter().for_each(|finding| self.report(finding));
        !store.is_duplicate(self.index) && store.layout(self.index).fault.is_none()
    }
}

fn structure(code: &'static str, message: String) -> Finding {
    Finding::new(FindingKind::Structure, code, message)
}

/// The one finding on a record whose attributes cannot be trusted. The reader has reported broken ones.
#[cold]
fn irregularity(store: &Store, index: u32) -> Option<Finding> {
    let record = store.record(index);
    if store.is_duplicate(index) {
        let name = store.name(index);
        let first = store
            .names
            .get(name)
            .and_then(|first| store.line(first))
            .map_or(String::new(), |line| format!(" on line {line}"));
        return Some(structure(
            "duplicate_name",
            format!("#{name} is already defined{first}; references go to that one"),
        ));
    }
    match store.content(record) {
        Content::Broken(_) => None,
        Content::Known(layout, cells) => {
            let message = format!(
                "{} takes {}, found {}",
                layout.name,
                counted(layout.arity, "attribute"),
                cells.len()
            );
            Some(Finding { link: store.schema.link(&layout.name), ..structure("attribute_count", message) })
        }
        Content::Foreign { parts, .. } => Some(foreign(store, record, parts)),
    }
}

fn foreign(store: &Store, record: Record, parts: &[Cell]) -> Finding {
    let schema = store.schema;
    let mut written: Vec<(Ty, usize)> = Vec::new();
    for (name, attributes) in store.parts(record, parts) {
        if name.starts_with('!') {
            let message = format!("{} is user-defined: it is kept, and not checked", excerpt(name, 80));
            return structure("user_defined", message).warning();
        }
        let Some(entity) = schema.find_entity(name.as_bytes()) else {
            return structure(
                "unknown_entity",
                format!("{} has no entity {}", schema.name(), excerpt(name, 80)),
            );
        };
        if written.iter().any(|&(other, _)| other == entity) {
            return structure(
                "complex_parts",
                format!("the complex instance has the part {} twice", schema.name_of(entity)),
            );
        }
        written.push((entity, attributes.list().map_or(0, |at| store.segment(record).list(at).len())));
    }
    for &(entity, count) in &written {
        let (def, wanted) =
            (schema.entity(entity), store.layouts.of_entity(entity).part(schema, entity).count());
        if let Some(&missing) =
            def.supertypes.iter().find(|&&supertype| written.iter().all(|it| it.0 != supertype))
        {
            let message = format!(
                "the complex instance lacks the part {}, a supertype of {}",
                schema.name_of(missing),
                def.name
            );
            return structure("complex_parts", message);
        }
        if count != wanted {
            return structure(
                "attribute_count",
                format!("the part {} takes {}, found {count}", def.name, counted(wanted, "attribute")),
            );
        }
    }
    structure("complex_parts", "the parts do not make an instance".to_owned())
}
