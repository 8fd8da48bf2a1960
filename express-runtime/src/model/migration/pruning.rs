//! Removing the instances that are left without another that they need, and then those that need them.

use foldhash::HashSet;

use crate::schema::tables::{Attr, AttributeKind};
use crate::store::{Cell, Draft, Scope, Store};
use crate::{Change, ChangeKind, Result};

/// `bereft` are mandatory attributes that were left unset. One that has been given a value since is fine.
pub(super) fn prune(
    store: &mut Store,
    mut bereft: Vec<(u32, Attr)>,
    changes: &mut Vec<Change>,
) -> Result<()> {
    while !bereft.is_empty() {
        let mut going = HashSet::default();
        for (index, attr) in bereft.drain(..).filter(|it| store.record(it.0).is_live()) {
            let cell = store
                .layout(index)
                .field(attr)
                .map(|(position, _)| store.body(store.record(index)).1[position]);
            if cell == Some(Cell::UNSET) && going.insert(index) {
                let message =
                    format!("it cannot do without what its {} held", store.schema.attribute(attr).name);
                changes.push(Change::new(ChangeKind::Dropped, message).on(store, index));
            }
        }
        let mut users: Vec<_> =
            going.iter().flat_map(|&it| store.referrers(Scope::All).of(it, None).map(|it| it.0)).collect();
        users.retain(|user| !going.contains(user));
        users.sort_unstable();
        users.dedup();
        for user in users {
            let draft = without(store, user, &going, &mut bereft, changes);
            store.replace(user, &draft)?;
        }
        // One that an unsound record mentions stays, with its finding.
        going.retain(|&index| !store.is_touched_by_irregular(index));
        store.remove(&going)?;
    }
    Ok(())
}

fn without(
    store: &Store,
    user: u32,
    going: &HashSet<u32>,
    bereft: &mut Vec<(u32, Attr)>,
    changes: &mut Vec<Change>,
) -> Draft {
    let (mut draft, (segment, cells)) =
        (Draft::copy_of(store, store.record(user)), store.body(store.record(user)));
    for ((position, &cell), field) in cells.iter().enumerate().zip(&store.layout(user).fields) {
        let mut is_affected = false;
        segment
            .leaves(cell, &mut |leaf| is_affected |= leaf.reference().is_some_and(|it| going.contains(&it)));
        if !is_affected {
            continue;
        }
        let rest =
            draft.segment.push_mapped(segment, cell, &|target| Some(target).filter(|it| !going.contains(it)));
        let rest = rest.filter(|it| it.list().is_none_or(|at| !draft.segment.list(at).is_empty()));
        draft.cells[position] = rest.unwrap_or(Cell::UNSET);
        if rest.is_none() && matches!(field.kind, AttributeKind::Mandatory) {
            bereft.push((user, field.attr));
        } else {
            let message =
                format!("{} loses an instance that is dropped", store.schema.attribute(field.attr).name);
            changes.push(Change::new(ChangeKind::Dropped, message).on(store, user));
        }
    }
    draft
}
