//! Running entity, type and global rules, and explaining their verdicts.

use bumpalo::Bump;

use super::instances::Checker;
use super::values::Place;
use super::{Found, Run};
use crate::eval::{Cache, Check, Diagnosis, GlobalRule, Rule, Val};
use crate::schema::tables::{Attr, Ty, TypeKind};
use crate::store::{Cell, Segment};
use crate::wording::excerpt;
use crate::{AttributeValue, Finding, FindingKind, limits};

pub(super) fn check_global(run: Run<'_>, global: &'static GlobalRule) -> Found {
    let (mut found, cache) = (Found::default(), Cache::default());
    for rule in global.rules {
        let arena = Bump::new();
        let mut checker = Checker::new(run, &arena, &cache, &mut found);
        if checker.fails(|| global.name, rule, || Val::Unset) {
            let finding = checker.explain(FindingKind::Global, global.name, rule, Val::Unset);
            checker.report(finding);
        }
    }
    found
}

impl<'m> Checker<'_, 'm> {
    #[inline]
    pub(super) fn entity_rule(&mut self, owner: Ty, rule: &'static Rule) {
        let (schema, this) = (self.cx.schema, || self.entity().into());
        if self.fails(|| schema.name_of(owner), rule, this) {
            let finding = self.explain(FindingKind::Where, schema.name_of(owner), rule, this());
            self.report(finding);
        }
    }

    /// The rules of a type, of those it is built on, and of the SELECTs that the value is in it through.
    pub(super) fn type_rules(&mut self, segment: &'m Segment, cell: Cell, ty: Ty, place: &Place<'_>) {
        self.cx.begin();
        let value = self.cx.decode(segment, cell, ty);
        // A mesh asks this millions of times, and nearly always of a simple type whose rules hold.
        let schema = self.cx.schema;
        let all_hold = || {
            schema.chain(ty).all(|(owner, _)| {
                self.cx.logic.rules(owner).all(|rule| rule.check.run(&self.cx, value).is_true())
            })
        };
        let is_plain = !schema.is_select(ty) && self.run.observer.is_none();
        let is_settled = self.cx.is_tainted() || (is_plain && all_hold() && self.cx.fault().is_none());
        if !is_settled {
            self.rules_of(value, ty, 0, &mut |checker, owner, rule| {
                checker.type_fault(value, owner, rule, place)
            });
        }
    }

    /// Calls `failed` right after each rule that does not hold.
    fn rules_of(
        &mut self,
        value: Val<'m>,
        ty: Ty,
        depth: usize,
        failed: &mut dyn FnMut(&mut Self, &'static str, &'static Rule),
    ) {
        let schema = self.cx.schema;
        for (owner, def) in schema.chain(ty) {
            for rule in self.cx.logic.rules(owner) {
                if self.fails(|| def.name, rule, || value) {
                    failed(self, def.name, rule);
                }
            }
        }
        let Some(TypeKind::Select(members)) = schema.type_kind(ty).filter(|_| depth < limits::NESTING) else {
            return;
        };
        let routes: Vec<Ty> =
            members.iter().copied().filter(|&member| self.cx.is(value, member).is_true()).collect();
        if !routes
            .iter()
            .all(|&route| schema.is_select(route) && schema.type_def(route).is_some_and(|def| def.ruled))
        {
            return;
        }
        // One way in is enough, so only where all fail is the first one's failure reported.
        let Some((&first, others)) = routes.split_first() else { return };
        let is_open = |checker: &mut Self, route| {
            let mut holds = true;
            checker.rules_of(value, route, depth + 8, &mut |_, _, _| holds = false);
            holds
        };
        if !others.iter().any(|&route| is_open(self, route)) {
            self.rules_of(value, first, depth + 1, failed);
        }
    }

    #[cold]
    fn type_fault(&mut self, value: Val<'m>, owner: &'static str, rule: &'static Rule, place: &Place<'_>) {
        let name = Some(format!("{owner}.{}", rule.label));
        if let Some((_, more)) = self.faults.list.iter_mut().find(|(finding, _)| finding.rule == name) {
            *more += usize::from(!place.narrowing);
            return;
        }
        let mut finding = self.explain(FindingKind::Where, owner, rule, value);
        let path = place.path(self.cx.schema);
        finding.message = format!("{path}: {}", finding.message);
        finding.values.insert(
            0,
            AttributeValue {
                name: path,
                value: self.cx.render(value, self.cx.schema.attribute(place.attr).ty),
            },
        );
        self.faults.list.push((finding, 0));
    }

    /// Whether the rule is FALSE or could not finish, on data that has no other finding.
    #[inline(always)]
    fn fails(&self, owner: impl FnOnce() -> &'static str, rule: &Rule, this: impl Fn() -> Val<'m>) -> bool {
        self.cx.begin();
        // The commonest kind of rule needs no dynamic value built for it.
        let verdict = match rule.check {
            Check::Entity(check) => check(&self.cx, this().entity()),
            other => other.run(&self.cx, this()),
        };
        if let Some(observer) =
            self.run.observer.filter(|_| !self.cx.is_tainted() && self.cx.fault().is_none())
        {
            observer(owner(), rule.label, verdict);
        }
        match self.cx.fault() {
            // Data with a finding may well divide by zero, but it is no excuse for a rule that runs away.
            Some(fault) => fault.is_limit() || !self.cx.is_tainted(),
            None => verdict.is_false() && !self.cx.is_tainted(),
        }
    }

    /// The finding for the rule that has just failed.
    #[cold]
    fn explain(&self, kind: FindingKind, owner: &str, rule: &Rule, this: Val<'m>) -> Finding {
        let (cx, store, label) = (&self.cx, self.run.store, rule.label);
        let mut finding = match cx.fault() {
            Some(fault) => {
                let lowered = if fault.is_limit() && cx.has_reduced_limits() {
                    " (lowered after a runaway rule nearby)"
                } else {
                    ""
                };
                if fault.is_limit() {
                    cx.reduce_limits();
                }
                let message = format!("{owner}.{label} could not be evaluated: {fault}{lowered}");
                Finding::new(FindingKind::NotEvaluated, "not_evaluated", message)
            }
            None => self.violation(kind, owner, rule, cx.diagnose(|| rule.check.run(cx, this))),
        };
        finding.requirement = rule.sentence(0).map(Into::into);
        finding.express = Some(rule.express).filter(|text| !text.is_empty());
        finding.under(store, owner, label)
    }

    fn violation(&self, kind: FindingKind, owner: &str, rule: &Rule, diagnosis: Diagnosis) -> Finding {
        let (store, Diagnosis { mut reads, culprits, clause }) = (self.run.store, diagnosis);
        let read = |&(index, attr): &(u32, Attr)| {
            let name = store.schema.attribute(attr).name;
            let name =
                if index == self.index { name.to_owned() } else { format!("#{}.{name}", store.name(index)) };
            AttributeValue { name, value: self.cx.render_attribute(index, attr) }
        };
        reads.retain(|read| !culprits.reads.contains(read));
        let members = culprits
            .members
            .iter()
            .map(|it| AttributeValue { name: it.name.clone(), value: it.value.clone() });
        let values = reads.iter().map(read).chain(members).chain(culprits.reads.iter().map(read)).collect();
        let by = culprits
            .culprit
            .map_or(String::new(), |index| format!(" by {}", excerpt(&store.label(index), 200)));
        let finding = Finding::new(kind, "rule_violated", format!("{owner}.{} is violated{by}", rule.label));
        Finding { values, clause: clause.and_then(|position| rule.sentence(position + 1)), ..finding }
    }
}
