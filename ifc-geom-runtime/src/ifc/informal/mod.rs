//! The informal propositions: what the IFC documentation demands of geometry, but no rule checks.

mod advanced_faces;
mod curves;
mod edges;
mod joints;
mod loops;
mod meshes;
mod polygon;
mod precision;
mod shells;
mod sketch;

use std::sync::{Arc, OnceLock};

use foldhash::HashSet;
use precision::Precisions;
pub use sketch::Sketch;

use super::curve::math::Vector;
use super::curve::read::{Shapes, instances_of};
use crate::eval::{InformalJob, Remarks};
use crate::private::Store;
use crate::{Error, ErrorKind, Finding, FindingKind, Instance, Result};

/// A job has at least this many instances, and there are at most this many jobs: each reads shared geometry afresh.
const LEAST_JOB: usize = 512;
const MOST_JOBS: usize = 32;

/// A finding's code, the page of the documentation that it is about, and a label for what that page demands.
struct Proposition(&'static str, &'static str, &'static str);

type Check = for<'m, 'p> fn(&mut Checker<'m, 'p>, Instance<'m>) -> Result<()>;

const CHECKS: [(&str, Check); 6] = [
    ("IfcCurve", curves::check),
    ("IfcArbitraryClosedProfileDef", loops::check_profile),
    ("IfcPolyLoop", loops::check_poly_loop),
    ("IfcFace", loops::check_face),
    ("IfcConnectedFaceSet", shells::check),
    ("IfcTessellatedFaceSet", meshes::check),
];

struct Checker<'m, 'p> {
    shapes: Shapes<'m>,
    precisions: &'p Precisions,
    edges: edges::Known<'m>,
    remarks: Remarks,
    /// The records that have been named as obstacles.
    blamed: HashSet<u32>,
}

/// The jobs that check a model.
pub fn check(store: &Store) -> Vec<InformalJob<'_>> {
    let of_entity =
        |(entity, check)| instances_of(store, entity).filter_map(move |it| Some((it.index()?, check)));
    let mut tasks: Vec<(u32, Check)> = CHECKS.into_iter().flat_map(of_entity).collect();
    tasks.sort_by_key(|task| task.0);
    let precisions = Arc::new(OnceLock::new());
    let job = |tasks: &[(u32, Check)]| -> InformalJob<'_> {
        let (tasks, precisions) = (tasks.to_vec(), Arc::clone(&precisions));
        Box::new(move || run(store, precisions.get_or_init(|| Precisions::new(store)), &tasks))
    };
    tasks.chunks(tasks.len().div_ceil(MOST_JOBS).max(LEAST_JOB)).map(job).collect()
}

fn run(store: &Store, precisions: &Precisions, tasks: &[(u32, Check)]) -> Remarks {
    let (edges, remarks, blamed) = Default::default();
    let mut checker = Checker { shapes: Shapes::new(store), precisions, edges, remarks, blamed };
    for &(index, check) in tasks {
        let instance = Instance::stored(store, index);
        checker.shapes.work.next_job();
        if let Err(error) = check(&mut checker, instance) {
            checker.give_up(instance, &error);
        }
    }
    checker.remarks
}

impl Checker<'_, '_> {
    fn warn(&mut self, on: Instance<'_>, &Proposition(code, page, label): &Proposition, message: String) {
        let finding =
            Finding::new(FindingKind::Informal, code, message).warning().under(on.store, page, label);
        self.remarks.findings.extend(on.index().map(|index| (index, finding.on(on.store, index))));
    }

    /// Says what kept `checked` from being evaluated. A value that cannot be read has a finding already.
    fn give_up(&mut self, checked: Instance<'_>, error: &Error) {
        self.remarks.unevaluated_curves.extend(checked.index().filter(|_| checked.is_a("IfcCurve")));
        let Some(index) = error.subject().filter(|&index| self.blamed.insert(index)) else { return };
        let text = error.to_string();
        let label = Instance::stored(checked.store, index).label();
        let reason = text.strip_prefix(&label).map_or(&*text, |rest| rest.trim_start_matches([':', ' ']));
        let (code, message) = match error.kind() {
            ErrorKind::Malformed => ("malformed_geometry", reason.to_owned()),
            _ => ("unevaluated_geometry", format!("not evaluated, since {reason}")),
        };
        let finding = Finding::new(FindingKind::Informal, code, message).warning();
        self.remarks.obstacles.push((index, finding.on(checked.store, index)));
    }
}

/// A measurement for a message.
fn rounded(value: f64) -> String {
    significant(value, 7)
}

/// A point for a message.
fn coordinates(Vector([x, y, z]): Vector) -> String {
    let [x, y, z] = [x, y, z].map(|it| significant(it + 0.0, 10));
    format!("({x}, {y}, {z})")
}

fn significant(value: f64, digits: usize) -> String {
    let value: f64 = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if value == 0.0 || (1e-6..1e12).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}
