//! One upgrade from a release to the next.

use std::collections::HashMap;

use ifc_geom_runtime::private::{Hints, Migration};

use super::step::{self, Step, Table};
use super::{Upgrade, leftovers, repairs, successors};
use crate::{
    Change, ChangeKind, Error, ErrorKind, GlobalId, Instance, Model, Result, Schema, Settable, Value,
};

/// A repair may bring another rule into play, but none of them does so for ever.
const ROUNDS: usize = 4;

pub(super) struct Job<'a> {
    /// Finds an instance of the old model.
    old: &'a dyn Fn(u64) -> Option<Instance<'a>>,
    pub new: &'a mut Model,
    pub changes: &'a mut Vec<Change>,
    table: Table,
    /// The tables are searched once for each name.
    steps: HashMap<String, Vec<Step>>,
}

impl<'a> Job<'a> {
    pub fn run<S>(old: &Model<S>, to: &'static Schema, table: Table) -> Result<Upgrade> {
        let mut hints = hints(old, to, table);
        let upgrade = Self::attempt(old, to, table, &hints)?;
        // An instance gets its entity at the start, and only the findings say which types need another.
        let narrower = successors::narrower_types(&upgrade);
        if narrower.is_empty() {
            return Ok(upgrade);
        }
        drop(upgrade);
        hints.exceptions.extend(narrower);
        Self::attempt(old, to, table, &hints)
    }

    fn attempt<S>(old: &Model<S>, to: &'static Schema, table: Table, hints: &Hints) -> Result<Upgrade> {
        let mut migration = Migration::start(old, to, hints)?;
        let Migration { model, changes, leftovers, removed, .. } = &mut migration;
        let (find, steps) = (|number| old.instance(number), HashMap::new());
        let mut job = Job { old: &find, new: model, changes, table, steps };
        for (entity, step) in step::rows(table) {
            if let (Step::Then(action), Ok(instances)) = (step, old.instances_of(&entity)) {
                for number in instances.map(|it| it.number()) {
                    unless_malformed(action(&mut job, number))?;
                }
            }
        }
        leftovers.retain(|leftover| !leftovers::place(&mut job, leftover));
        removed.retain(|&instance| !job.account_for(instance));

        let (mut model, mut changes) = migration.finish()?;
        let find = |number| old.instance(number);
        let mut job =
            Job { old: &find, new: &mut model, changes: &mut changes, table, steps: HashMap::new() };
        let mut report = job.new.validate();
        for _ in 0..ROUNDS {
            let before = job.changes.len();
            for finding in report.errors() {
                let Some((rule, number)) = finding.rule.as_deref().zip(finding.instance) else { continue };
                job.repair(rule, finding.code, number)?;
            }
            if job.changes.len() == before {
                break;
            }
            report = job.new.validate();
        }
        Ok(Upgrade { model, changes, report })
    }

    pub fn steps(&mut self, path: &str) -> Vec<Step> {
        let table = self.table;
        self.steps.entry(path.to_owned()).or_insert_with(|| step::find(table, path).collect()).clone()
    }

    pub fn old(&self, number: u64) -> Option<Instance<'a>> {
        (self.old)(number)
    }

    pub fn instance(&self, number: u64) -> Result<Instance<'_>> {
        self.new
            .instance(number)
            .ok_or_else(|| Error::new(ErrorKind::NotFound, format!("the model has no #{number}")))
    }

    pub fn report(
        &mut self,
        kind: ChangeKind,
        number: u64,
        message: impl Into<String>,
        value: impl ToString,
    ) {
        let (change, value) = (Change::new(kind, message), value.to_string());
        let mut change = if value.is_empty() { change } else { change.of_value(&value) };
        change.instance = Some(number);
        self.changes.push(change);
    }

    /// Sets an attribute to a value that the old model does not state.
    pub fn supply<'v>(
        &mut self,
        number: u64,
        attribute: &str,
        value: impl Settable<'v>,
        why: &str,
    ) -> Result<()> {
        self.new.set(number, attribute, value)?;
        let shown = self.instance(number)?.get(attribute)?.to_string();
        self.report(ChangeKind::Supplied, number, format!("{attribute} {why}"), shown);
        Ok(())
    }

    /// A new instance with a GlobalId, and the owner history of `like`.
    pub fn create_rooted(
        &mut self,
        entity: &str,
        like: u64,
        attributes: &[(&str, Value<'_>)],
    ) -> Result<u64> {
        let (id, history) =
            (GlobalId::generate().to_string(), self.instance(like)?.get("OwnerHistory")?.detach());
        let rooted = [("GlobalId", id.as_str().into()), ("OwnerHistory", history.as_value())];
        self.new.create(entity, &[&rooted, attributes].concat())
    }

    /// Reports an instance that has no successor, if the table says what became of it.
    fn account_for(&mut self, instance: Instance<'_>) -> bool {
        let (kind, message) = match self.steps(instance.entity()).first() {
            Some(Step::Inlined) if instance.reference_count() > 0 => {
                (ChangeKind::Altered, "is written where it was used")
            }
            Some(Step::Inlined) => {
                (ChangeKind::Dropped, "has no entity of its own any more, and nothing used it")
            }
            Some(&Step::Refused(reason)) => (ChangeKind::Dropped, reason),
            _ => return false,
        };
        self.report(kind, instance.number(), message, instance);
        true
    }

    fn repair(&mut self, rule: &str, code: &str, number: u64) -> Result<()> {
        let attribute = rule.split_once('.').map_or(rule, |it| it.1);
        for step in self.steps(rule) {
            let outcome = match step {
                _ if self.new.instance(number).is_none() => Ok(()),
                Step::Supplied(value) if code == "missing_value" => {
                    return unless_malformed(self.supply(number, attribute, value, "is required now"));
                }
                Step::Repair(action) => action(self, number),
                _ => Ok(()),
            };
            unless_malformed(outcome)?;
        }
        if code == "string_width" {
            _ = repairs::shorten(self, number, attribute);
        }
        Ok(())
    }
}

/// Data that is too malformed for a step keeps its finding, and does not stop the rest.
fn unless_malformed(outcome: Result<()>) -> Result<()> {
    outcome.or_else(|error| if error.kind() == ErrorKind::Limit { Err(error) } else { Ok(()) })
}

fn hints<S>(old: &Model<S>, to: &Schema, table: Table) -> Hints {
    let mut hints = Hints::default();
    for (name, step) in step::rows(table) {
        match (step, name.split_once('.')) {
            (Step::Becomes(successor), _) => hints.successors.push((name, Some(format!("Ifc{successor}")))),
            (Step::Inlined | Step::Refused(_), None) => hints.successors.push((name, None)),
            (Step::Renamed(new), Some((entity, old))) => {
                hints.renames.push([entity, old, new].map(str::to_owned))
            }
            (Step::Property(..) | Step::OwnProperty, Some((entity, old))) => {
                hints.renames.push([entity, old, ""].map(str::to_owned))
            }
            _ => {}
        }
    }
    if to.entities().any(|it| it == "IfcQuantityNumber") {
        let is_fractional = |it: &Instance<'_>| {
            it.get("CountValue").is_ok_and(|it| it.as_f64().is_some() && it.as_i64().is_none())
        };
        let counts = old.instances_of("IfcQuantityCount").into_iter().flatten().filter(is_fractional);
        hints.exceptions.extend(counts.map(|it| (it.number(), "IfcQuantityNumber")));
    }
    hints
}
