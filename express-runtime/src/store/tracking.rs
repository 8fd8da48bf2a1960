//! Keeping the indexes current, so that an edit costs what it touches.

use super::{Content, Record, Results, Store};
use crate::schema::tables::Attr;

/// A reference's target, with its attribute if it is in one that the schema has.
pub(super) type Link = (Option<Attr>, u32);

impl Store {
    /// How many references there are to a record.
    pub(crate) fn reference_count(&self, index: u32) -> u32 {
        let counts = self.indexes.reference_counts.get_or_init(|| {
            let mut counts = vec![0; self.records.len()];
            self.live().for_each(|(_, record)| self.references(record, &mut |to| counts[to as usize] += 1));
            counts
        });
        counts.get(index as usize).copied().unwrap_or(0)
    }

    /// Follows a record that has come, gone or been replaced. `records` has the new one already.
    pub(super) fn track(&mut self, index: u32, old: Option<Record>, new: Option<Record>) {
        let [before, after] = [old, new].map(|record| record.map(|it| self.links(it)).unwrap_or_default());
        // Most edits change a few neighbours in a long list, or no reference at all.
        let head = before.iter().zip(&after).take_while(|(a, b)| a == b).count();
        let (before, after) = (&before[head..], &after[head..]);
        let tail = before.iter().rev().zip(after.iter().rev()).take_while(|(a, b)| a == b).count();
        self.track_links(index, &before[..before.len() - tail], -1);
        self.track_links(index, &after[..after.len() - tail], 1);

        let [old_kind, new_kind] = [old, new].map(|record| record.map(Record::kind));
        if old_kind != new_kind {
            self.track_kind(index, old_kind, new_kind);
        }
        if old.into_iter().chain(new).any(Record::is_irregular) {
            self.indexes.touched_by_irregular.take();
        }
        if let Some(old) = old {
            self.track_identifier(index, old, false);
            self.places.remove(&index);
            self.forget_notes(index);
            self.abandon(old);
        }
        new.into_iter().for_each(|new| self.track_identifier(index, new, true));
    }

    pub(super) fn track_links(&mut self, source: u32, links: &[Link], change: i32) {
        if let Some(counts) = self.indexes.reference_counts.get_mut() {
            counts.resize(self.records.len(), 0);
            for &(_, target) in links {
                counts[target as usize] = counts[target as usize].saturating_add_signed(change);
            }
        }
        for (role, target) in links.iter().filter_map(|&(role, target)| Some((role?, target))) {
            let roles = self.indexes.roles.get_mut().filter(|_| self.layouts.is_role(role));
            for referrers in roles.into_iter().chain(self.indexes.all_referrers.get_mut()) {
                referrers.change(target, role, source, change);
            }
        }
    }

    /// Ends an edit.
    pub(super) fn settle(&mut self) {
        self.results = Results::default();
        for referrers in [&mut self.indexes.roles, &mut self.indexes.all_referrers] {
            if referrers.get().is_some_and(|it| it.is_due_for_rebuilding()) {
                referrers.take();
            }
        }
        self.reclaim();
    }

    pub(super) fn forget_notes(&mut self, index: u32) {
        self.record_notes.extract_if((index, 0)..=(index, u32::MAX), |_, _| true).for_each(drop);
    }

    fn links(&self, record: Record) -> Vec<Link> {
        let mut links = Vec::new();
        let Content::Known(layout, cells) = self.content(record) else {
            self.references(record, &mut |target| links.push((None, target)));
            return links;
        };
        for (position, &cell) in cells.iter().enumerate() {
            let role = layout.fields.get(position).filter(|it| it.is_explicit()).map(|it| it.root);
            self.segment(record)
                .leaves(cell, &mut |leaf| links.extend(leaf.reference().map(|to| (role, to))));
        }
        links
    }
}
