//! Instances with what they refer to: removing them, and copying them from another model.

use std::collections::HashMap;

use foldhash::HashSet;

use crate::store::{Cell, Draft, Segment, Store};
use crate::{Error, ErrorKind, Instance, Model, Result};

impl<S> Model<S> {
    /// Removes an instance, and all that only it used, directly or not. Returns how many went.
    ///
    /// Fails as [`remove`](Self::remove) does if anything else refers to it. Instances that refer to
    /// each other in a cycle stay, unless the cycle runs through this one.
    pub fn remove_deep(&mut self, id: impl Into<u64>) -> Result<usize> {
        let (store, root) = (&*self.store, self.index_of(id.into())?);
        let (mut group, mut pending) = (HashSet::from_iter([root]), vec![root]);
        let mut lost: foldhash::HashMap<u32, u32> = foldhash::HashMap::default();
        while let Some(index) = pending.pop() {
            store.referred_to_by(index, &mut |target| {
                let lost = lost.entry(target).or_default();
                *lost += 1;
                pending.extend(
                    (*lost == store.reference_count(target) && group.insert(target)).then_some(target),
                );
            });
        }
        self.store.remove(&group).map(|()| group.len())
    }

    /// Copies instances of another model, with all that they refer to, and returns their numbers here.
    ///
    /// What they share is copied once. Fails if they are of another schema or of several models, or if
    /// one is temporary, does not match its entity, or has a dangling reference.
    pub fn copy_from<'a>(&mut self, instances: impl IntoIterator<Item = Instance<'a>>) -> Result<Vec<u64>> {
        let roots: Vec<_> = instances.into_iter().collect();
        let (mut all, mut pending) = (HashSet::default(), roots.clone());
        while let Some(instance) = pending.pop() {
            if all.insert(instance) {
                pending.extend(instance.references());
            }
        }
        let mut numbers = HashMap::new();
        self.graft(all.into_iter().collect(), &mut numbers)?;
        Ok(roots.iter().map(|root| numbers[root]).collect())
    }

    /// Adds a second instance with the same attributes, and returns its number.
    #[doc(hidden)]
    pub fn duplicate(&mut self, number: u64) -> Result<u64> {
        let index = self.index_of(number)?;
        check_copyable(Instance::stored(&self.store, index), &self.store, &self.store)?;
        let draft = Draft::copy_of(&self.store, self.store.record(index));
        self.store.insert([draft].into_iter())
    }

    /// Copies just these. `numbers` has what stands here for others of their model, and gains the copies.
    /// References to any others are left out.
    #[doc(hidden)]
    pub fn graft<'a>(
        &mut self,
        mut instances: Vec<Instance<'a>>,
        numbers: &mut HashMap<Instance<'a>, u64>,
    ) -> Result<()> {
        let Some(source) = instances.first().map(|it| it.store) else { return Ok(()) };
        instances.sort_unstable_by_key(Instance::index);
        let kind_here = |instance: &Instance<'_>| {
            check_copyable(*instance, source, &self.store)?;
            let layout = instance.layout();
            let here =
                if layout.complex { self.store.layouts.complex(&layout.entities) } else { Some(layout) };
            let full = || Error::new(ErrorKind::Limit, "the model combines entities in too many ways");
            here.map(|it| it.kind).ok_or_else(full)
        };
        let kinds = instances.iter().map(kind_here).collect::<Result<Vec<_>>>()?;
        let known = numbers.iter().filter_map(|(it, &number)| it.index().zip(self.store.names.get(number)));
        let new = instances.iter().filter_map(Instance::index).zip(self.store.records.len() as u32..);
        let targets: foldhash::HashMap<u32, u32> = known.chain(new).collect();
        let drafts = instances.iter().zip(kinds).map(|(instance, kind)| {
            let (mut segment, (from, cells)) = (Segment::default(), instance.body());
            let copy = |&cell| {
                segment.push_mapped(from, cell, &|it| targets.get(&it).copied()).unwrap_or(Cell::UNSET)
            };
            Draft { kind, cells: cells.iter().map(copy).collect(), segment }
        });
        let first = self.store.insert(drafts)?;
        numbers.extend(instances.into_iter().zip(first..=u64::MAX));
        Ok(())
    }
}

fn check_copyable(instance: Instance<'_>, source: &Store, target: &Store) -> Result<()> {
    let refuse =
        |kind, why: &str| Err(Error::new(kind, format!("{} cannot be copied: {why}", instance.label())));
    let (mut dangling, (segment, cells)) = (None, instance.body());
    cells
        .iter()
        .for_each(|&cell| segment.leaves(cell, &mut |leaf| dangling = dangling.or(segment.name(leaf))));
    match (instance.index(), dangling) {
        _ if !std::ptr::eq(instance.schema(), target.schema) => refuse(
            ErrorKind::Schema,
            &format!("it is of {}, and not of {}", instance.schema().name(), target.schema.name()),
        ),
        _ if !std::ptr::eq(instance.store, source) => {
            refuse(ErrorKind::InvalidValue, "the instances are of several models")
        }
        (None, _) => refuse(ErrorKind::InvalidValue, "it is not part of its model"),
        (Some(index), _) if source.record(index).is_irregular() => {
            refuse(ErrorKind::Malformed, "it does not match the schema")
        }
        (_, Some(name)) => {
            refuse(ErrorKind::Malformed, &format!("it refers to #{name}, which its model lacks"))
        }
        _ => Ok(()),
    }
}
