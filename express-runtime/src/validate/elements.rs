//! Which identified instance, such as a wall, each finding belongs to: the nearest that uses the faulty one.
//!
//! The users are gathered level by level, from the layouts that could hold a reference to the level
//! before. One search then runs down from the identified users, so the whole is linear.

use std::collections::VecDeque;

use foldhash::HashMap;

use crate::schema::tables::{Attr, Conventions};
use crate::schema::{Kind, Layout};
use crate::store::Store;
use crate::workers::Workers;
use crate::{Element, Finding};

/// Past this many levels, every instance is taken for a user.
const LEVELS: usize = 24;
const NAME_CHARACTERS: usize = 255;

pub(super) fn attach(store: &Store, workers: &Workers, findings: &mut [Finding]) {
    let Some((conventions, identifier)) = store.schema.tables.conventions.zip(store.identifier()) else {
        return;
    };
    let search = Search { store, workers, conventions, identifier };
    let index = |finding: &Finding| store.names.get(finding.instance?);
    let faulty: Vec<_> = findings.iter().filter_map(index).filter(|&it| !search.is_identified(it)).collect();
    let (owners, mut elements) = (search.owners(faulty), HashMap::default());
    for finding in findings {
        let Some(index) = index(finding) else { continue };
        let owner =
            if search.is_identified(index) { Some(index) } else { owners[index as usize].checked_sub(1) };
        finding.element = owner.map(|it| elements.entry(it).or_insert_with(|| search.element(it)).clone());
    }
}

struct Search<'m> {
    store: &'m Store,
    workers: &'m Workers,
    conventions: &'static Conventions,
    identifier: Attr,
}

impl Search<'_> {
    fn is_identified(&self, index: u32) -> bool {
        self.store.layout(index).field(self.identifier).is_some()
    }

    /// For each record on the way to a faulty one, its owner's index plus one.
    fn owners(&self, faulty: Vec<u32>) -> Vec<u32> {
        let store = self.store;
        if faulty.is_empty() {
            return Vec::new();
        }
        let (is_on_the_way, mut users) = self.users(faulty).unwrap_or_else(|| {
            let identified = store.live().map(|it| it.0).filter(|&it| self.is_identified(it));
            (vec![true; store.records.len()], identified.collect())
        });
        let mut owners = vec![0; store.records.len()];
        users.sort_unstable();
        let mut pending: Vec<_> = users.into_iter().map(|user| (user, self.represented(user))).collect();
        pending.sort_by_key(|&(user, owner)| user != owner);
        let mut pending = VecDeque::from(pending);
        while let Some((user, owner)) = pending.pop_front() {
            store.referred_to_by(user, &mut |used| {
                if is_on_the_way[used as usize] && owners[used as usize] == 0 && !self.is_identified(used) {
                    owners[used as usize] = owner + 1;
                    pending.push_back((used, owner));
                }
            });
        }
        owners
    }

    /// The records that lead to the faulty ones, and the identified ones that these ways start from.
    /// `None` once that has cost more than a look at the whole model would.
    fn users(&self, mut level: Vec<u32>) -> Option<(Vec<bool>, Vec<u32>)> {
        let store = self.store;
        let (mut is_found, mut identified) = (vec![false; store.records.len()], Vec::new());
        let mut allowance = store.records.len();
        for _ in 0..LEVELS {
            level.iter().for_each(|&index| is_found[index as usize] = true);
            let mut kinds: Vec<_> = level.iter().map(|&index| store.record(index).kind().0).collect();
            kinds.sort_unstable();
            kinds.dedup();
            let may_use =
                |user: &Layout| kinds.iter().any(|&kind| self.may_refer(user, store.layouts.get(Kind(kind))));
            let candidates: Vec<_> =
                store.by_kind().iter().filter(|it| may_use(store.layouts.get(it.kind))).collect();
            allowance = allowance.checked_sub(candidates.iter().map(|it| it.len()).sum())?;
            let is_user = |&user: &u32| {
                let mut is_user = false;
                store.referred_to_by(user, &mut |used| {
                    is_user |= is_found[used as usize] && !self.is_identified(used)
                });
                is_user
            };
            let unfound = |user: &u32| !is_found[*user as usize];
            let users = self
                .workers
                .map(candidates, |it| it.iter(store).filter(unfound).filter(is_user).collect::<Vec<_>>());
            level = users.concat();
            let first = identified.len();
            identified.extend(level.extract_if(.., |&mut user| self.is_identified(user)));
            identified[first..].iter().for_each(|&index| is_found[index as usize] = true);
            if level.is_empty() {
                return Some((is_found, identified));
            }
        }
        None
    }

    /// An unknown entity may refer to anything, and stand anywhere.
    fn may_refer(&self, user: &Layout, used: &Layout) -> bool {
        let schema = self.store.schema;
        let fits = |field: &crate::schema::Field| used.fits(schema, schema.innermost(field.ty));
        user.entities.is_empty() || used.entities.is_empty() || user.fields[..user.arity].iter().any(fits)
    }

    /// A relationship stands for the first object that it relates.
    fn represented(&self, user: u32) -> u32 {
        let (store, schema) = (self.store, self.store.schema);
        let (segment, cells) = store.body(store.record(user));
        let mut related = None;
        for (field, &cell) in store.layout(user).fields.iter().zip(cells) {
            if schema.attribute(field.attr).name.starts_with(self.conventions.related_prefix) {
                segment.leaves(cell, &mut |leaf| {
                    related = related.or(leaf.reference().filter(|&it| self.is_identified(it)))
                });
            }
        }
        related.unwrap_or(user)
    }

    fn element(&self, index: u32) -> Box<Element> {
        let (store, layout) = (self.store, self.store.layout(index));
        let (segment, cells) = store.body(store.record(index));
        let text = |attr: Option<Attr>| {
            let text = segment.text(cells.get(layout.field(attr?)?.0)?.string()?);
            Some(text.chars().take(NAME_CHARACTERS).collect())
        };
        let name = text(layout.find_attribute(store.schema, self.conventions.name));
        Box::new(Element {
            id: store.name(index),
            entity: layout.name.clone(),
            global_id: text(Some(self.identifier)),
            name,
        })
    }
}
