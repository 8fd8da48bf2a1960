//! Upgrading a model to a newer release of IFC: what follows from the schemas, and then the steps in the tables.

mod dates;
mod job;
mod layers;
mod leftovers;
mod repairs;
mod sets;
mod step;
mod successors;
mod to_ifc4;
mod to_ifc4x3;

use std::collections::HashSet;

use self::job::Job;
use self::step::Table;
use crate::{Change, ChangeKind, Error, ErrorKind, Model, Report, Result, SCHEMAS, Schema};

/// Oldest first.
const RELEASES: [&str; 5] = ["IFC2X3", "IFC4", "IFC4X1", "IFC4X2", "IFC4X3"];

/// A model in its new schema.
#[derive(Debug)]
#[non_exhaustive]
pub struct Upgrade {
    /// Instances have the numbers that they had. New ones come after them.
    pub model: Model,
    /// All that was dropped, supplied or altered.
    pub changes: Vec<Change>,
    /// The result of validating `model`.
    pub report: Report,
}

/// Takes a model to a newer release of IFC, and validates the result. Between other schemas it [migrates](Model::migrate).
///
/// A downgrade fails with [`ErrorKind::Unsupported`]. So does going from IFC2X3 to IFC4X3 in a build without IFC4.
///
/// ```
/// # #[cfg(all(feature = "ifc2x3", feature = "ifc4", feature = "ifc4x3"))] {
/// let mut old = ifc_express::ifc2x3::Model::new();
/// old.create("IfcMonetaryUnit", &[("Currency", "EUR".into())])?;
///
/// let upgrade = ifc_express::upgrade(&old, &ifc_express::ifc4x3::SCHEMA)?;
/// assert!(upgrade.report.is_valid() && upgrade.changes.is_empty());
/// # }
/// # Ok::<(), ifc_express::Error>(())
/// ```
pub fn upgrade<S>(model: &Model<S>, to: &'static Schema) -> Result<Upgrade> {
    let from = model.schema();
    let refusal = |why: &str| {
        Error::new(ErrorKind::Unsupported, format!("cannot convert {} to {}: {why}", from.name(), to.name()))
    };
    let mut upgrade = match (release(from), release(to)) {
        (Some(old), Some(new)) if old > new => {
            return Err(refusal("a model can only be upgraded, not downgraded"));
        }
        (Some(0), Some(4)) => {
            let ifc4 = SCHEMAS.iter().find(|it| release(it) == Some(1));
            let first = Job::run(
                model,
                ifc4.ok_or_else(|| refusal("the way leads through IFC4, which this build lacks"))?,
                to_ifc4::STEPS,
            )?;
            let second = Job::run(&first.model, to, to_ifc4x3::STEPS)?;
            Upgrade { changes: [first.changes, second.changes].concat(), ..second }
        }
        (Some(0), Some(1..)) => Job::run(model, to, to_ifc4::STEPS)?,
        (Some(1..4), Some(4)) => Job::run(model, to, to_ifc4x3::STEPS)?,
        _ => {
            let (model, changes) = model.migrate(to)?;
            Upgrade { report: model.validate(), model, changes }
        }
    };
    in_terms_of(model, &mut upgrade);
    Ok(upgrade)
}

fn release(schema: &Schema) -> Option<usize> {
    RELEASES.iter().position(|name| schema.reads(name))
}

/// Names each instance as the input does, and accounts for those that went along with another.
fn in_terms_of<S>(input: &Model<S>, upgrade: &mut Upgrade) {
    let reported: HashSet<_> = upgrade.changes.iter().filter_map(|change| change.instance).collect();
    for number in input.instances().map(|it| it.number()) {
        if upgrade.model.instance(number).is_none() && !reported.contains(&number) {
            let mut change = Change::new(ChangeKind::Dropped, "nothing that is left uses it");
            change.instance = Some(number);
            upgrade.changes.push(change);
        }
    }
    for change in &mut upgrade.changes {
        let original = change.instance.and_then(|number| input.instance(number));
        (change.instance, change.entity) = original.map(|it| (it.number(), it.entity().to_owned())).unzip();
    }
    upgrade.changes.sort_by_key(|change| change.instance);
}

/// Whether the way to a release has a step, or a stated refusal, for what the diff of two schemas calls `path`.
pub fn is_accounted_for(to: &Schema, path: &str) -> bool {
    let table: Table = if release(to) == Some(1) { to_ifc4::STEPS } else { to_ifc4x3::STEPS };
    step::find(table, path).next().is_some()
}
