//! Compares the two declarations of one attribute.

use super::compatibility::{Detail, limits_referrers, referrers};
use super::side::Side;
use super::{Both, Breaks, Change, ChangeKind, Touched, Versions};
use crate::ir::{AttributeId, AttributeKind, EntityId, Named, Printer, Site, Type};

impl Side<'_> {
    /// What follows the colon.
    pub(super) fn attribute_text(&self, printer: Printer, id: AttributeId) -> String {
        let ty = printer.ty(&self.schema[id].ty);
        match &self.schema[id].kind {
            AttributeKind::Explicit { optional: true } => format!("OPTIONAL {ty}"),
            AttributeKind::Explicit { optional: false } => ty,
            AttributeKind::Derived(value) => format!("{ty} := {}", printer.expr(value)),
            AttributeKind::Inverse { role, .. } => {
                format!("{ty} FOR {}", printer.name(&self.schema[*role].name))
            }
        }
    }
}

impl Versions<'_> {
    pub(super) fn compare_attribute(
        &self,
        (old, new): Both<EntityId>,
        (from, to): Both<AttributeId>,
        changes: &mut Vec<Change>,
    ) {
        let (before, after) = (&self.old.schema[from], &self.new.schema[to]);
        let types = (&before.ty, &after.ty);
        if !before.name.eq_ignore_ascii_case(&after.name) {
            let path = self.old.path(Named::Entity(old), &before.name);
            changes.push(
                Change::edited(ChangeKind::AttributeRenamed, path, (&before.name, &after.name))
                    .api(Breaks::Yes),
            );
        }
        let path = || self.new.path(Named::Entity(new), &after.name);
        let whole = |kind| {
            Change::edited(
                kind,
                path(),
                (
                    self.old.attribute_text(self.old.readable, from),
                    self.new.attribute_text(self.new.readable, to),
                ),
            )
        };
        let values = |value: &Touched| self.old.touch_attribute(old, from, value);
        let api = Breaks::Yes.when(self.differ(types, Detail::Rust));
        let is_retyped = self.differ(types, Detail::All);
        match (&before.kind, &after.kind) {
            (AttributeKind::Explicit { optional: was }, AttributeKind::Explicit { optional: is }) => {
                if is_retyped {
                    let only_bounds = !self.differ(types, Detail::AllButBounds);
                    let kind = if only_bounds {
                        ChangeKind::AttributeBoundsChanged
                    } else {
                        ChangeKind::AttributeTypeChanged
                    };
                    let touches = || self.touched_values(types).iter().flat_map(values).collect();
                    changes.push(
                        Change::edited(kind, path(), self.type_texts(types))
                            .api(api)
                            .data(self.narrows(types), touches),
                    );
                }
                if was != is {
                    let kind = if *is {
                        ChangeKind::AttributeMadeOptional
                    } else {
                        ChangeKind::AttributeMadeMandatory
                    };
                    changes.push(
                        whole(kind).api(Breaks::Yes).data(Breaks::Yes.when(*was), || values(&Touched::Unset)),
                    );
                }
            }
            (AttributeKind::Derived(was), AttributeKind::Derived(is)) => {
                let is_edited = self.old.canonical.expr(was) != self.new.canonical.expr(is);
                if is_edited || is_retyped {
                    let data = Breaks::May.when(is_edited || self.narrows(types).is_breaking());
                    let change = whole(ChangeKind::DerivedChanged)
                        .api(api)
                        .data(data, || self.old.touch_instances(old));
                    changes.push(Change {
                        affects: self.new.paths(&self.new.dependents(Site::Attribute(to))),
                        ..change
                    });
                }
            }
            (
                AttributeKind::Inverse { source: from, role: was },
                AttributeKind::Inverse { source: to, role: is },
            ) => {
                let is_same_role = self.old.attribute_key(*was) == self.new.attribute_key(*is);
                if is_retyped || !is_same_role {
                    let counts_the_same =
                        is_same_role && self.new.entity_counterpart(self.old, *from) == Some(*to);
                    let data = self.narrows_inverse(types, counts_the_same);
                    changes.push(
                        whole(ChangeKind::InverseChanged)
                            .api(api)
                            .data(data, || self.old.touch_instances(old)),
                    );
                }
            }
            // A record has `*` for an attribute exactly when it is derived.
            (was, _) => {
                let was_explicit = matches!(was, AttributeKind::Explicit { .. });
                let kind = if was_explicit {
                    ChangeKind::AttributeMadeDerived
                } else {
                    ChangeKind::AttributeMadeExplicit
                };
                changes.push(whole(kind).api(Breaks::Yes).data(Breaks::Yes, || values(&Touched::Any)));
            }
        }
    }

    fn narrows_inverse(&self, (old, new): Both<&Type>, counts_the_same: bool) -> Breaks {
        match referrers(old).zip(referrers(new)) {
            _ if !limits_referrers(new) => Breaks::No,
            Some((before, after)) if counts_the_same => {
                Breaks::Yes.when(after.0 > before.0 || after.1 < before.1)
            }
            _ => Breaks::May,
        }
    }
}
