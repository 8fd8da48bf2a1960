//! What is demanded of a curve by itself.

use super::loops::corners;
use super::polygon::repeated;
use super::{Checker, Proposition, joints, rounded};
use crate::ifc::curve::math::{Outcome, Shared, Side, Vector, Work};
use crate::ifc::curve::read::Attributes;
use crate::{Instance, List, Result, Value};

const SEGMENTS_MEET: Proposition = Proposition("segment_gap", "IfcCompositeCurve", "IP1");
const SAME_GRADIENT: Proposition = Proposition("segment_kink", "IfcTransitionCode", "ContSameGradient");
const HAS_LENGTH: Proposition = Proposition("zero_length", "IfcCurve", "IP2");
const DISTINCT_POINTS: Proposition = Proposition("duplicate_point", "IfcPolyline", "DistinctPoints");
const DISTINCT_NEIGHBOURS: Proposition =
    Proposition("duplicate_point", "IfcIndexedPolyCurve", "DistinctPoints");
const ARC_BENDS: Proposition = Proposition("collinear_arc", "IfcIndexedPolyCurve", "ArcNotCollinear");

pub(super) fn check<'m>(checker: &mut Checker<'m, '_>, curve: Instance<'m>) -> Result<()> {
    // A spiral is endless, and some have a shape only within a segment, where they are checked.
    if curve.is_a("IfcSpiral") {
        return Ok(());
    }
    let precision = checker.precisions.of(curve);
    // Joints can be measured even where a segment elsewhere keeps the whole from being read.
    let whole = checker.check_whole(curve, precision);
    whole.and(checker.check_joints(curve, precision))
}

impl<'m> Checker<'m, '_> {
    fn check_whole(&mut self, curve: Instance<'m>, precision: f64) -> Result<()> {
        let path = self.shapes.get_once(curve)?.path;
        if let Some(length) = curve.blame(length_within(&path, precision, &self.shapes.work))? {
            let (length, precision) = (rounded(length), rounded(precision));
            let message = format!("its arc length is {length}, which is zero at the precision {precision}");
            self.warn(curve, &HAS_LENGTH, message);
            return Ok(());
        }
        match curve.entity() {
            "IfcPolyline" => self.check_polyline(curve, precision),
            "IfcIndexedPolyCurve" => self.check_indexed(curve, precision),
            _ => Ok(()),
        }
    }

    /// Fails if a joint could not be measured, after reporting those that could.
    fn check_joints(&mut self, curve: Instance<'m>, precision: f64) -> Result<()> {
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

    /// It closes by naming its first point again, and has no other point twice.
    fn check_polyline(&mut self, curve: Instance<'m>, precision: f64) -> Result<()> {
        let mut members: Vec<Instance<'m>> = curve.attribute("Points")?;
        let is_closed = members.first() == members.last();
        members.truncate(members.len() - usize::from(is_closed));
        let points = corners(curve, members.iter().copied())?;
        if let Some(pair) = repeated(&points, precision) {
            let names = pair.map(|at| format!("{} (#{})", at + 1, members[at].number()));
            let mut message = coincide(names, pair.map(|at| points[at]), precision);
            if !is_closed && pair == [0, points.len() - 1] {
                message += &format!("; to close it, end it with #{} itself", members[0].number());
            }
            self.warn(curve, &DISTINCT_POINTS, message);
        }
        Ok(())
    }

    fn check_indexed(&mut self, curve: Instance<'m>, precision: f64) -> Result<()> {
        let list = self.shapes.point_list(curve.reference("Points")?)?.0;
        let (points, mut runs) = (list.points(), Vec::<(bool, Vec<usize>)>::new());
        match curve.attribute::<Option<List<'m, Value<'m>>>>("Segments")? {
            // Reading the curve has shown its indices to be in range.
            Some(segments) => runs.extend(segments.iter().map(|segment| {
                let indices = segment.as_list().unwrap_or_default().iter().filter_map(Value::as_i64);
                (
                    matches!(segment, Value::Typed("IfcArcIndex", _)),
                    indices.map(|it| it as usize - 1).collect(),
                )
            })),
            None => {
                self.pay_for_loop(curve, points.len())?;
                runs.push((false, (0..points.len()).collect()));
            }
        }
        let is_short = |edge: &[usize]| points[edge[0]].distance(points[edge[1]]) < precision;
        if let Some(edge) = runs.iter().flat_map(|run| run.1.windows(2)).find(|edge| is_short(edge)) {
            let pair = [edge[0], edge[1]];
            let message = coincide(pair.map(|at| (at + 1).to_string()), pair.map(|at| points[at]), precision);
            self.warn(curve, &DISTINCT_NEIGHBOURS, message);
        }
        let arcs = runs.iter().filter(|run| run.0 && !run.1.windows(2).any(is_short));
        let mut heights = arcs
            .filter_map(|run| <[usize; 3]>::try_from(&run.1[..]).ok())
            .map(|arc| (arc, height(arc.map(|at| points[at]))));
        if let Some((arc, height)) = heights.find(|arc| arc.1 < precision) {
            let ([a, b, c], height, precision) = (arc.map(|at| at + 1), rounded(height), rounded(precision));
            let message = format!(
                "the points {a}, {b} and {c} of an arc are {height} from a line (precision {precision})"
            );
            self.warn(curve, &ARC_BENDS, message);
        }
        Ok(())
    }
}

pub(super) fn coincide([first, second]: [String; 2], [a, b]: [Vector; 2], precision: f64) -> String {
    match a.distance(b) {
        0.0 => format!("points {first} and {second} are the same"),
        gap => format!(
            "points {first} and {second} are {} apart (precision {})",
            rounded(gap),
            rounded(precision)
        ),
    }
}

/// The least height of a triangle.
fn height([a, b, c]: [Vector; 3]) -> f64 {
    (b - a).cross(c - a).norm() / a.distance(b).max(b.distance(c)).max(c.distance(a))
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
