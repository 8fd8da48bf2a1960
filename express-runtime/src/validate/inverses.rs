//! The cardinality of inverse attributes.

use super::instances::Checker;
use crate::schema::tables::{Attr, AttributeKind, TypeKind};
use crate::wording::allowed;
use crate::{Finding, FindingKind};

/// How many referrers a finding names.
const NAMED_REFERRERS: usize = 5;

impl Checker<'_, '_> {
    /// An attribute that breaks several of its declarations has one finding.
    pub(super) fn inverses(&mut self, inverses: &[Attr]) {
        let (schema, mut reported) = (self.cx.schema, None);
        for &attr in inverses {
            if let Some(finding) = self.cardinality(attr)
                && reported.replace(schema.root(attr)) != Some(schema.root(attr))
            {
                self.report(finding);
            }
        }
    }

    #[inline]
    fn cardinality(&self, attr: Attr) -> Option<Finding> {
        let (store, schema, index) = (self.run.store, self.cx.schema, self.index);
        let def = schema.attribute(attr);
        let AttributeKind::Inverse(source, role) = def.kind else { return None };
        self.cx.begin();
        let (low, high) = match schema.type_kind(def.ty) {
            Some(TypeKind::Aggregate(it)) => {
                (self.cx.bound(it.low, self.entity()).unwrap_or(0), self.cx.bound(it.high, self.entity()))
            }
            _ => (1, Some(1)),
        };
        let under = |finding: Finding| Some(finding.under(store, schema.name_of(def.owner), def.name));
        if let Some(fault) = self.cx.fault() {
            let message = format!("inverse {} has a bound that could not be evaluated: {fault}", def.name);
            return under(Finding::new(FindingKind::NotEvaluated, "not_evaluated", message));
        }
        let are_few = |high| self.roles.find(index, Some(role)).is_some_and(|it| it.len() as i64 <= high);
        if low <= 0 && high.is_none_or(are_few) {
            return None;
        }
        let users = || store.inverse_members(index, attr);
        let count = users().count();
        if (count as i64 >= low && high.is_none_or(|high| count as i64 <= high))
            || store.is_touched_by_irregular(index)
        {
            return None;
        }
        let mut names: Vec<_> =
            users().take(NAMED_REFERRERS).map(|user| format!("#{}", store.name(user))).collect();
        names.extend((count > NAMED_REFERRERS).then(|| "…".to_owned()));
        let held =
            if count == 0 { "is empty".to_owned() } else { format!("has {count} ({})", names.join(", ")) };
        let (source, role) = (schema.name_of(source), schema.attribute(role).name);
        let message = format!(
            "inverse {} {held}; {} {source} must refer to it through {role}",
            def.name,
            allowed(low, high)
        );
        under(Finding::new(FindingKind::Inverse, "inverse_cardinality", message))
    }
}
