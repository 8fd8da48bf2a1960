//! Loops, plain faces and profiles.

use super::curves::coincide;
use super::polygon::{crossing, fit, repeated};
use super::precision::exceeds;
use super::{Checker, Proposition, coordinates, rounded};
use crate::ifc::curve::math::{Outcome, Shared, Vector, Work, flatten};
use crate::ifc::curve::read::{Attributes, point};
use crate::{Instance, List, Result};

const SIMPLE_PROFILE: Proposition =
    Proposition("self_intersection", "IfcArbitraryClosedProfileDef", "NoSelfIntersection");

/// The share of its length within which a curved profile is first looked at.
const ROUGH: f64 = 1e-4;
/// The steps that a bound earns, so that only the reuse of long loops can run out of them.
const STEPS_PER_BOUND: u64 = 200;

pub(super) fn check_poly_loop<'m>(checker: &mut Checker<'m, '_>, it: Instance<'m>) -> Result<()> {
    let members: Vec<Instance<'m>> = it.attribute("Polygon")?;
    let points = corners(it, members.iter().copied())?;
    let name = |at: usize| format!("{} (#{})", at + 1, members[at].number());
    checker.check_ring(it, "IfcPolyLoop", &points, name, checker.precisions.of(it));
    Ok(())
}

pub(super) fn check_face<'m>(checker: &mut Checker<'m, '_>, face: Instance<'m>) -> Result<()> {
    match face.entity() {
        "IfcAdvancedFace" => return checker.check_advanced_face(face),
        "IfcFace" => {}
        _ => return Ok(()),
    }
    let mut loops = Vec::new();
    for bound in face.attribute::<List<'m, Instance<'m>>>("Bounds")? {
        let members = checker.polygon(face, bound.reference("Bound")?)?;
        loops.extend(members.map(|members| (bound.entity() != "IfcFaceOuterBound", members)));
    }
    loops.sort_by_key(|it| it.0);
    if loops.iter().map(|it| it.1.len()).sum::<usize>() > 3 {
        let points = corners(face, loops.iter().flat_map(|it| it.1))?;
        checker.check_planar(face, "IfcFace", &points, loops[0].1.len(), checker.precisions.of(face));
    }
    Ok(())
}

pub(super) fn check_profile<'m>(checker: &mut Checker<'m, '_>, profile: Instance<'m>) -> Result<()> {
    let mut curves = vec![profile.reference("OuterCurve")?];
    if profile.has("InnerCurves") {
        curves.extend(profile.attribute::<List<'m, Instance<'m>>>("InnerCurves")?);
    }
    let precision = checker.precisions.of(profile);
    for curve in curves {
        let path = checker.shapes.get_once(curve)?.path;
        if let Some(place) = curve.blame(crossing_of_curve(&path, precision, &checker.shapes.work))? {
            let message = format!("its curve #{} {}", curve.number(), crosses(place, precision));
            checker.warn(profile, &SIMPLE_PROFILE, message);
        }
    }
    Ok(())
}

impl<'m> Checker<'m, '_> {
    /// The points of a loop, if it is an IfcPolyLoop.
    pub(super) fn polygon(
        &self,
        user: Instance<'m>,
        it: Instance<'m>,
    ) -> Result<Option<List<'m, Instance<'m>>>> {
        let members =
            (it.entity() == "IfcPolyLoop").then(|| it.attribute::<List<'m, _>>("Polygon")).transpose()?;
        self.pay_for_loop(user, members.map_or(0, |it| it.len()))?;
        Ok(members)
    }

    pub(super) fn pay_for_loop(&self, user: Instance<'m>, length: usize) -> Result<()> {
        self.shapes.work.earn(STEPS_PER_BOUND);
        user.blame(self.shapes.work.spend(length as u64))
    }

    /// `page` is that of the entity, and `name` says which point is at a position.
    pub(super) fn check_ring(
        &mut self,
        on: Instance<'m>,
        page: &'static str,
        points: &[Vector],
        name: impl Fn(usize) -> String,
        precision: f64,
    ) {
        if let Some(pair) = repeated(points, precision) {
            let message = coincide(pair.map(name), pair.map(|at| points[at]), precision);
            self.warn(on, &Proposition("duplicate_point", page, "DistinctPoints"), message);
        }
        if let Some(place) = crossing(points, true, precision) {
            let message = format!("its outline {}", crosses(place, precision));
            self.warn(on, &Proposition("self_intersection", page, "NoSelfIntersection"), message);
        }
    }

    /// The first `outer` points are those of its outer loop.
    pub(super) fn check_planar(
        &mut self,
        face: Instance<'m>,
        page: &'static str,
        points: &[Vector],
        outer: usize,
        precision: f64,
    ) {
        let is_off = |deviation: f64, precision| exceeds(deviation, precision, points[0]);
        let Some(fit) = fit(points, outer).filter(|fit| is_off(fit.deviation, precision)) else { return };
        // The first fit is near the best, so only a close call needs the search.
        let deviation =
            if is_off(fit.deviation, 4.0 * precision) { fit.deviation } else { fit.least_deviation(points) };
        if is_off(deviation, precision) {
            let (deviation, precision) = (rounded(deviation), rounded(precision));
            let message = format!("its points are up to {deviation} from one plane (precision {precision})");
            self.warn(face, &Proposition("non_planar_face", page, "Planar"), message);
        }
    }
}

/// The Cartesian points of `owner`, fit for the checks of polygons.
pub(super) fn corners<'m>(
    owner: Instance<'m>,
    points: impl Iterator<Item = Instance<'m>>,
) -> Result<Vec<Vector>> {
    points.map(|it| owner.blame(point(it)?.0.moderate())).collect()
}

fn crosses(place: Vector, precision: f64) -> String {
    format!("crosses or touches itself at {} (precision {})", coordinates(place), rounded(precision))
}

/// Chords can cross where their arcs do not, so a second, finer look must bear the first one out.
fn crossing_of_curve(path: &Shared, precision: f64, work: &Work) -> Outcome<Option<Vector>> {
    if path.is_periodic() || !path.domain().is_bounded() {
        return Ok(None);
    }
    let ([start, end], length) = (path.ends(work)?, path.whole_length(work)?);
    let is_closed = start.distance(end) < precision;
    let outline = |tolerance: f64| -> Outcome<Vec<_>> {
        flatten(&**path, tolerance.max(precision).max(1e-12 * start.norm()), work)?
            .into_iter()
            .map(Vector::moderate)
            .collect()
    };
    let rough = outline(ROUGH * length)?;
    let Some(place) = crossing(&rough, is_closed, precision) else { return Ok(None) };
    let fine = outline(1e-9 * length)?;
    // At a cusp, the first chord ends about the tolerance from the other side.
    Ok(if fine.len() == rough.len() { Some(place) } else { crossing(&fine, is_closed, precision / 2.0) })
}
