//! Adding, replacing and removing records. Nothing changes unless the whole edit can be made.

use foldhash::{HashMap, HashSet};

use super::{Content, Draft, Indexes, Record, Scope, Store};
use crate::schema::Kind;
use crate::{Error, ErrorKind, Result};

/// How many referrers an error message spells out.
const NAMED_REFERRERS: usize = 10;

impl Store {
    /// Adds instances, which may refer to each other by the indices that they get. Returns the first one's name.
    pub(crate) fn insert(&mut self, drafts: impl ExactSizeIterator<Item = Draft>) -> Result<u64> {
        let (first, count) = (self.records.len(), drafts.len());
        if first + count >= u32::MAX as usize || self.highest_name.checked_add(count.max(1) as u64).is_none()
        {
            return Err(Error::new(ErrorKind::Limit, "the model has no instance name left"));
        }
        let name = self.highest_name + 1;
        let records = drafts.zip(name..=u64::MAX).map(|(draft, name)| self.append(name, &draft, &[]));
        let records: Vec<_> = records.collect::<Result<_>>()?;
        self.records.extend(&records);
        for (index, record) in (first as u32..).zip(records) {
            self.highest_name += 1;
            self.names.claim(self.highest_name, index);
            self.track(index, None, Some(record));
        }
        self.settle();
        Ok(name)
    }

    pub(crate) fn replace(&mut self, index: u32, draft: &Draft) -> Result<()> {
        let old = self.record(index);
        if old.kind() != draft.kind {
            self.check_referrers_accept(index, draft.kind)?;
        }
        let new = self.append(self.name(index), draft, &[])?;
        self.records[index as usize] = new;
        self.track(index, Some(old), Some(new));
        self.settle();
        Ok(())
    }

    /// Removes records that nothing outside the group refers to.
    pub(crate) fn remove(&mut self, group: &HashSet<u32>) -> Result<()> {
        let mut from_inside: HashMap<u32, u32> = HashMap::default();
        for &index in group {
            self.references(self.record(index), &mut |target| *from_inside.entry(target).or_default() += 1);
        }
        let held = |index: &u32| self.reference_count(*index) > from_inside.get(index).copied().unwrap_or(0);
        if let Some(target) = group.iter().copied().filter(held).min() {
            let outside = self.users(target).into_iter().filter(|user| !group.contains(user));
            return Err(self.still_referenced(target, "removed", outside.collect()));
        }

        // Broken text finds its targets by name, so the names go last.
        let names: Vec<_> = group.iter().map(|&index| self.name(index)).collect();
        for &index in group {
            let old = std::mem::replace(&mut self.records[index as usize], Record::REMOVED);
            self.track(index, Some(old), None);
        }
        names.into_iter().for_each(|name| self.names.release(name));
        self.gaps += group.len();
        self.promote_duplicates();
        self.settle();
        Ok(())
    }

    /// The records that refer to one, in file order, whether or not the schema knows them.
    fn users(&self, target: u32) -> Vec<u32> {
        let mut users: Vec<_> = self.referrers(Scope::All).of(target, None).map(|it| it.0).collect();
        if users.len() < self.reference_count(target) as usize {
            for (index, record) in self.live() {
                self.references(record, &mut |to| users.extend((to == target).then_some(index)));
            }
        }
        users.sort_unstable();
        users.dedup();
        users
    }

    /// Gives a name that has become free to the next record that was written with it.
    fn promote_duplicates(&mut self) {
        for index in std::mem::take(&mut self.duplicates) {
            let record = self.record(index);
            if !self.names.claim(self.name(index), index) {
                self.duplicates.push(index);
                continue;
            }
            self.indexes = Indexes::default();
            if matches!(self.content(record), Content::Known(layout, cells) if layout.arity == cells.len()) {
                self.records[index as usize] =
                    Record::new(record.kind(), record.offset()).in_segment(record.segment());
            }
        }
    }

    /// Refuses a change of entity that would turn a well-typed reference into a wrong one.
    fn check_referrers_accept(&self, index: u32, kind: Kind) -> Result<()> {
        let (old, new) = (self.layout(index), self.layouts.get(kind));
        let broken = self.referrers(Scope::All).of(index, None).filter(|&(source, role)| {
            let Some((_, field)) = self.layout(source).field(role) else { return false };
            let mut wanted = field.narrowed.iter().chain([&field.ty]).map(|&ty| self.schema.innermost(ty));
            wanted.any(|ty| old.fits(self.schema, ty) && !new.fits(self.schema, ty))
        });
        let mut sources: Vec<u32> = broken.map(|(source, _)| source).collect();
        sources.sort_unstable();
        sources.dedup();
        match sources.is_empty() {
            true => Ok(()),
            false => Err(self.still_referenced(
                index,
                &format!("replaced by an instance of {}", new.name),
                sources,
            )),
        }
    }

    fn still_referenced(&self, target: u32, action: &str, sources: Vec<u32>) -> Error {
        let mut named: Vec<_> =
            sources.iter().take(NAMED_REFERRERS).map(|&source| self.label(source)).collect();
        if sources.len() > NAMED_REFERRERS {
            named.push(format!("and {} more", sources.len() - NAMED_REFERRERS));
        }
        let message =
            format!("{} cannot be {action}: it is referenced by {}", self.label(target), named.join(", "));
        Error::referenced(message, sources.iter().map(|&source| self.name(source)).collect())
    }
}
