//! The informal propositions: what the IFC documentation demands of geometry, but no rule checks.

mod edges;
mod joints;
mod precision;
mod sketch;

use foldhash::HashSet;
use precision::Precisions;
pub use sketch::Sketch;

use super::curve::math::{Outcome, Shared, Side, Work};
use super::curve::read::{Attributes, Shapes, instances_of};
use crate::private::Store;
use crate::{Finding, FindingKind, Instance, Result};

/// A finding's code, and the page and proposition of the documentation that it is about.
struct Proposition(&'static str, &'static str, &'static str);

const SEGMENTS_MEET: Proposition = Proposition("segment_gap", "IfcCompositeCurve", "IP1");
const SAME_GRADIENT: Proposition = Proposition("segment_kink", "IfcTransitionCode", "ContSameGradient");
const HAS_LENGTH: Proposition = Proposition("zero_length", "IfcCurve", "IP2");
const VERTICES_ON_CURVE: Proposition = Proposition("vertex_off_curve", "IfcEdgeCurve", "IP7");

struct Checker<'m> {
    shapes: Shapes<'m>,
    precisions: Precisions,
    findings: Vec<Finding>,
    unevaluated: HashSet<Instance<'m>>,
}

/// The warnings, and how many curves could not be evaluated.
pub fn check(store: &Store) -> (Vec<Finding>, usize) {
    let mut checker = Checker {
        shapes: Shapes::new(store),
        precisions: Precisions::new(store),
        findings: Vec::new(),
        unevaluated: HashSet::default(),
    };
    // A spiral is endless, and some have a shape only within a segment, where they are checked.
    let spiral = store.schema.find_entity(b"IfcSpiral");
    for curve in instances_of(store, "IfcCurve").filter(|it| !spiral.is_some_and(|ty| it.layout().is_a(ty))) {
        checker.shapes.work.next_job();
        if checker.check_length(curve).is_err() | checker.check_joints(curve).is_err() {
            checker.unevaluated.insert(curve);
        }
    }
    checker.check_faces(instances_of(store, "IfcAdvancedFace"));
    (checker.findings, checker.unevaluated.len())
}

impl<'m> Checker<'m> {
    fn check_length(&mut self, curve: Instance<'m>) -> Result<()> {
        let (path, precision) = (self.shapes.get_once(curve)?.path, self.precisions.of(curve));
        if let Some(length) = curve.blame(length_within(&path, precision, &self.shapes.work))? {
            let (length, precision) = (rounded(length), rounded(precision));
            self.warn(
                curve,
                &HAS_LENGTH,
                format!("its arc length is {length}, which is zero at the precision {precision}"),
            );
        }
        Ok(())
    }

    /// Fails if a joint could not be measured, after reporting those that could.
    fn check_joints(&mut self, curve: Instance<'m>) -> Result<()> {
        let precision = self.precisions.of(curve);
        let mut outcome = Ok(());
        for joint in joints::of(curve, precision, &mut self.shapes)? {
            match joint {
                Ok(joint) if joint.gap.is_some() => {
                    self.warn(curve, &SEGMENTS_MEET, joint.describe(precision))
                }
                Ok(joint) if joint.kink.is_some() => {
                    self.warn(curve, &SAME_GRADIENT, joint.describe(precision))
                }
                Ok(_) => {}
                Err(error) => outcome = Err(error),
            }
        }
        outcome
    }

    fn warn(&mut self, on: Instance<'m>, &Proposition(code, page, label): &Proposition, message: String) {
        let finding =
            Finding::new(FindingKind::Informal, code, message).warning().under(on.store, page, label);
        self.findings.extend(on.index().map(|index| finding.on(on.store, index)));
    }
}

/// Its arc length, if that is no more than `precision`.
fn length_within(path: &Shared, precision: f64, work: &Work) -> Outcome<Option<f64>> {
    let domain = path.domain();
    if domain.is_bounded() {
        // One chord settles it for nearly every curve, without integrating.
        let [start, inner] = [0.0, 0.37].map(|fraction| path.point(domain.at(fraction), Side::After, work));
        if start?.distance(inner?) > precision {
            return Ok(None);
        }
    }
    Ok(Some(path.whole_length(work)?).filter(|&length| length <= precision))
}

/// A measurement for a message.
fn rounded(value: f64) -> String {
    significant(value, 7)
}

fn significant(value: f64, digits: usize) -> String {
    let value: f64 = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if value == 0.0 || (1e-6..1e12).contains(&value) { value.to_string() } else { format!("{value:e}") }
}
