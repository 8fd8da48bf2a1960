//! Removing an instance that others refer to, in such a way that every bound of the schema still holds.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use crate::schema::Field;
use crate::schema::tables::{AggregateKind, Attr, AttributeKind, Ty, TypeKind};
use crate::store::{Cell, Draft, ListOf, Scope, Segment, Store, Stored};
use crate::{Error, ErrorKind, Instance, Model, Result};

/// What a family of schemas means by its references, beyond what they declare.
pub struct Ties {
    /// Entities with an attribute by which they describe an instance. Such a reference does not count as a use.
    pub attachments: &'static [(&'static str, &'static str)],
    /// Whether it stays although nothing uses it any more.
    pub is_kept: fn(Instance<'_>) -> bool,
    /// Whether it means nothing without this optional attribute.
    pub needs: fn(Instance<'_>, &str) -> bool,
}

/// A removal that is worked out, but not made yet.
pub struct Excision {
    gone: HashSet<u32>,
    /// By record and position: what each attribute that stays loses.
    losses: BTreeMap<(u32, usize), Loss>,
}

struct Loss {
    targets: Vec<u32>,
    /// How many references are left in it.
    remaining: usize,
}

struct Planner<'a> {
    store: &'a Store,
    ties: &'a Ties,
    /// Each with the type that it refers to.
    attachments: Vec<(Ty, Attr, Ty)>,
    plan: Excision,
    pending: Vec<u32>,
    /// How many references each record has from those that go, apart from attachments.
    lost: HashMap<u32, u32>,
}

impl Excision {
    /// These go, with whatever cannot stand without them and whatever only they used.
    pub fn of<'m>(roots: &[Instance<'m>], ties: &Ties) -> Result<Self> {
        let plan = Self { gone: HashSet::default(), losses: BTreeMap::new() };
        let Some(store) = roots.first().map(|root| root.store) else { return Ok(plan) };
        let resolve = |(entity, attribute): &(&str, &str)| {
            let (entity, field) = super::neighbours::role(store, entity, attribute)?;
            Some((entity, field.root, store.schema.innermost(field.ty)))
        };
        let attachments = ties.attachments.iter().filter_map(resolve).collect();
        let mut planner =
            Planner { store, ties, attachments, plan, pending: Vec::new(), lost: HashMap::default() };
        roots.iter().filter_map(Instance::index).for_each(|index| planner.doom(index));
        while let Some(index) = planner.pending.pop() {
            planner.leave_users(index)?;
            planner.leave_targets(index);
        }
        Ok(planner.plan)
    }

    /// Whether this one goes.
    pub fn removes(&self, instance: Instance<'_>) -> bool {
        instance.index().is_some_and(|index| self.gone.contains(&index))
    }

    /// The instances that stay, but lose a reference.
    pub fn bereft<'m, S>(&self, model: &'m Model<S>) -> impl Iterator<Item = Instance<'m>> {
        let staying = self.losses.keys().filter(|(index, _)| !self.gone.contains(index));
        staying.map(|&(index, _)| Instance::stored(&model.store, index))
    }

    /// The model must not have changed meanwhile. Returns how many instances went.
    pub fn carry_out<S>(self, model: &mut Model<S>) -> Result<usize> {
        let store = &mut *model.store;
        for (&(index, position), loss) in
            self.losses.iter().filter(|((index, _), _)| !self.gone.contains(index))
        {
            if loss.remaining > 0 && plain_set(store, index, position).is_some() {
                for &target in &loss.targets {
                    let (list, member) =
                        (ListOf { index, position, is_set: true }, Stored::Reference(target));
                    while store.remove_member(list, &Segment::default(), Cell::new(member))? {}
                }
                continue;
            }
            let (mut draft, (segment, cells)) =
                (Draft::copy_of(store, store.record(index)), store.body(store.record(index)));
            let survivor = |target| Some(target).filter(|it| !self.gone.contains(it));
            let rest = draft.segment.push_mapped(segment, cells[position], &survivor);
            let is_optional = matches!(store.layout(index).fields[position].kind, AttributeKind::Optional);
            draft.cells[position] =
                rest.filter(|_| loss.remaining > 0 || !is_optional).unwrap_or(Cell::UNSET);
            store.replace(index, &draft)?;
        }
        store.remove(&self.gone).map(|()| self.gone.len())
    }
}

impl Planner<'_> {
    fn doom(&mut self, index: u32) {
        self.pending.extend(self.plan.gone.insert(index).then_some(index));
    }

    fn leave_users(&mut self, index: u32) -> Result<()> {
        let (store, mut seen) = (self.store, 0);
        for (user, role) in store.referrers(Scope::All).of(index, None) {
            let Some((position, field)) = store.layout(user).field(role) else { continue };
            if self.plan.gone.contains(&user) || store.record(user).is_irregular() {
                seen += u32::from(self.plan.gone.contains(&user));
                continue;
            }
            seen += 1;
            let whole = || Loss { targets: Vec::new(), remaining: size(store, user, position) };
            let loss = self.plan.losses.entry((user, position)).or_insert_with(whole);
            loss.targets.push(index);
            loss.remaining = loss.remaining.saturating_sub(1);
            let remaining = loss.remaining;
            if !self.can_do_with(user, field, remaining) {
                self.doom(user);
            }
        }
        let message = || {
            format!(
                "{} cannot be removed: a record that does not match the schema refers to it",
                store.label(index)
            )
        };
        (seen == store.reference_count(index))
            .then_some(())
            .ok_or_else(|| Error::new(ErrorKind::Referenced, message()))
    }

    fn can_do_with(&self, user: u32, field: &Field, remaining: usize) -> bool {
        let schema = self.store.schema;
        let least = schema.levels(field.held).next().map_or(1, |it| it.low.fixed().unwrap_or(1));
        let may_be_unset = || {
            let (instance, name) = (Instance::stored(self.store, user), schema.attribute(field.attr).name);
            matches!(field.kind, AttributeKind::Optional)
                && !self.is_attachment(user, field.root)
                && !(self.ties.needs)(instance, name)
        };
        remaining as i64 >= least || (remaining == 0 && may_be_unset())
    }

    fn is_attachment(&self, user: u32, role: Attr) -> bool {
        self.attachments.iter().any(|&(entity, attr, _)| attr == role && self.store.layout(user).is_a(entity))
    }

    fn leave_targets(&mut self, index: u32) {
        let store = self.store;
        let (segment, cells) = store.body(store.record(index));
        for (field, &cell) in store.layout(index).fields.iter().zip(cells) {
            let is_use = !self.is_attachment(index, field.root);
            segment.leaves(cell, &mut |leaf| {
                if let Some(target) = leaf.reference().filter(|it| !self.plan.gone.contains(it))
                    && (self.lacks_referrers(target, field.root) || (is_use && self.loses_last_use(target)))
                {
                    self.doom(target);
                }
            });
        }
    }

    /// Whether a mandatory inverse attribute for this role is left with too few.
    fn lacks_referrers(&self, target: u32, role: Attr) -> bool {
        let (store, schema) = (self.store, self.store.schema);
        store.layout(target).inverses.iter().any(|&attr| {
            let def = schema.attribute(attr);
            matches!(def.kind, AttributeKind::Inverse(_, it) if it == role) && {
                let least = schema.levels(def.ty).next().map_or(1, |it| it.low.fixed().unwrap_or(0)) as usize;
                let staying =
                    || store.inverse_members(target, attr).filter(|it| !self.plan.gone.contains(it));
                least > 0 && staying().take(least).count() < least
            }
        })
    }

    fn loses_last_use(&mut self, target: u32) -> bool {
        let (store, layout) = (self.store, self.store.layout(target));
        let lost = self.lost.entry(target).or_default();
        *lost += 1;
        let others = (store.reference_count(target) - *lost) as usize;
        let attached = || {
            let possible = self.attachments.iter().filter(|&&(.., ty)| layout.fits(store.schema, ty));
            let users = |&(entity, attr, _): &(Ty, Attr, Ty)| {
                let users = store.referrers(Scope::All).of(target, Some(attr));
                users.filter(|&(user, _)| store.layout(user).is_a(entity)).count()
            };
            possible.map(users).sum::<usize>()
        };
        (others == 0 || others == attached()) && !(self.ties.is_kept)(Instance::stored(store, target))
    }
}

/// The members of an attribute that is a SET of simple values or instances.
fn plain_set(store: &Store, index: u32, position: usize) -> Option<&[Cell]> {
    let ((segment, cells), field) = (store.body(store.record(index)), &store.layout(index).fields[position]);
    let declared = store.schema.levels(field.held).next().filter(|it| it.kind == AggregateKind::Set)?;
    let is_flat = |&member: &Ty| store.schema.levels(member).next().is_none();
    let holds_no_lists = match store.schema.type_kind(declared.element) {
        Some(TypeKind::Select(members)) => members.iter().all(is_flat),
        _ => is_flat(&declared.element),
    };
    Some(segment.list(cells[position].list().filter(|_| holds_no_lists)?))
}

fn size(store: &Store, index: u32, position: usize) -> usize {
    plain_set(store, index, position).map(<[Cell]>::len).unwrap_or_else(|| {
        let ((segment, cells), mut count) = (store.body(store.record(index)), 0);
        segment.leaves(cells[position], &mut |_| count += 1);
        count
    })
}
