//! Compares a type that both schemas have.

use std::collections::BTreeMap;

use super::compatibility::Detail;
use super::side::Side;
use super::{Both, Breaks, Change, ChangeKind, Paired, Versions, pair_up};
use crate::ir::{Named, Type, TypeId, TypeKind};

impl Versions<'_> {
    pub(super) fn compare_types(&self, (old, new): Both<TypeId>, changes: &mut Vec<Change>) {
        let (kind, data, api) = match (&self.old.schema[old].kind, &self.new.schema[new].kind) {
            (TypeKind::Enumeration(before), TypeKind::Enumeration(after)) => {
                return changes.extend(self.compare_items((old, new), (before, after)));
            }
            (TypeKind::Select(before), TypeKind::Select(after)) => {
                return changes.extend(self.compare_members((old, new), (before, after)));
            }
            (TypeKind::Defined(before), TypeKind::Defined(after)) => {
                let types = (before, after);
                let kind = match self.differ(types, Detail::AllButBounds) {
                    true => ChangeKind::TypeChanged,
                    false if self.differ(types, Detail::All) => ChangeKind::TypeBoundsChanged,
                    false => return,
                };
                (kind, self.narrows(types), Breaks::Yes.when(self.differ(types, Detail::Rust)))
            }
            (TypeKind::Defined(before), _) => {
                (ChangeKind::TypeChanged, self.narrows((before, &new.into())), Breaks::Yes)
            }
            (_, TypeKind::Defined(after)) => {
                (ChangeKind::TypeChanged, self.narrows((&old.into(), after)), Breaks::Yes)
            }
            _ => (ChangeKind::TypeChanged, Breaks::Yes, Breaks::Yes),
        };
        let texts = (self.old.definition(old), self.new.definition(new));
        let change = Change::edited(kind, self.new.schema[new].name.clone(), texts);
        changes.push(change.api(api).data(data, || self.old.touch_type(old, None)));
    }

    fn compare_items<'i>(
        &self,
        (old, new): Both<TypeId>,
        (before, after): Both<&'i [String]>,
    ) -> Vec<Change> {
        let keyed = |items: &'i [String]| {
            items.iter().map(|item| (item.to_ascii_lowercase(), item)).collect::<BTreeMap<_, _>>()
        };
        let path = |item| self.new.path(Named::Type(new), item);
        let change = |pair: Paired<&'i String>| match pair {
            Paired::Added(item) => Some(
                Change::added(ChangeKind::EnumerationItemAdded, path(item), item.clone()).api(Breaks::Yes),
            ),
            Paired::Removed(item) => Some(
                Change::removed(ChangeKind::EnumerationItemRemoved, path(item), item.clone())
                    .data(Breaks::Yes, || self.old.touch_type(old, Some(item))),
            ),
            Paired::Kept(..) => None,
        };
        pair_up(&keyed(before), &keyed(after)).into_iter().filter_map(change).collect()
    }

    fn compare_members(&self, (old, new): Both<TypeId>, (before, after): Both<&[Named]>) -> Vec<Change> {
        let keyed = |side: &Side, members: &[Named]| {
            members.iter().map(|&member| (side.key(member).to_owned(), member)).collect::<BTreeMap<_, _>>()
        };
        let path = |member| self.new.path(Named::Type(new), member);
        let change = |pair| match pair {
            Paired::Added(member) => {
                let name = self.new.schema.name_of(member);
                Some(
                    Change::added(ChangeKind::SelectMemberAdded, path(name), name.to_owned())
                        .api(Breaks::Yes),
                )
            }
            Paired::Removed(member) => {
                let name = self.old.schema.name_of(member);
                let leaves = self.old.leaves(&Type::Named(member)).unwrap_or_else(|| vec![member]);
                let lost = self.lost_forms(&leaves, &self.new.schema.select_leaves(new));
                let touches = || {
                    let values = self.old.touched_forms(&lost);
                    values.iter().flat_map(|value| self.old.touch_within(Named::Type(old), value)).collect()
                };
                let change = Change::removed(ChangeKind::SelectMemberRemoved, path(name), name.to_owned());
                Some(
                    change
                        .data(Breaks::Yes.when(!lost.is_empty()), touches)
                        .note(lost.is_empty().then(|| "other members accept its values".to_owned())),
                )
            }
            Paired::Kept(..) => None,
        };
        pair_up(&keyed(self.old, before), &keyed(self.new, after)).into_iter().filter_map(change).collect()
    }
}
