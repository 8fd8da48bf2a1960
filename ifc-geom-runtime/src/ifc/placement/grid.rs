//! Placement where two axes of a grid cross.

use crate::ifc::curve::math::{Fault, Frame, Outcome, Shared, Side, Vector, Work};
use crate::ifc::curve::read::{Attributes, Shapes, direction};
use crate::{Instance, List, Result};

/// The search for a crossing starts from the nearest pair among this many points of each axis.
const SEEDS: u32 = 24;
const REFINEMENTS: usize = 60;

/// An axis moved sideways. It goes on straight beyond its ends.
struct Axis {
    path: Shared,
    /// 1 or -1.
    sense: f64,
    /// To the left.
    offset: f64,
}

/// In the coordinates of the grid.
pub(super) fn frame<'m>(placement: Instance<'m>, shapes: &mut Shapes<'m>) -> Result<Frame> {
    let (origin, tangent) = crossing(placement.reference("PlacementLocation")?, shapes)?;
    let x = match placement.attribute::<Option<Instance<'_>>>("PlacementRefDirection")? {
        Some(given) if given.is_a("IfcDirection") => direction(given)?.0,
        Some(other) => crossing(other, shapes)?.0 - origin,
        None => tangent,
    };
    let x = x.square_to(Vector::Z).ok_or_else(|| placement.malformed("it has no direction in plan"))?;
    Ok(Frame::new(origin, x, Vector::Z))
}

pub(super) fn placement_of_grid(placement: Instance<'_>) -> Option<Instance<'_>> {
    let axes: List<'_, Instance<'_>> =
        placement.reference("PlacementLocation").ok()?.attribute("IntersectingAxes").ok()?;
    let axis = axes.first()?;
    let mut grids =
        ["UAxes", "VAxes", "WAxes"].into_iter().flat_map(|it| axis.referrers_through("IfcGrid", it));
    grids.next()?.reference("ObjectPlacement").ok()
}

/// With the direction of the first axis there.
fn crossing<'m>(intersection: Instance<'m>, shapes: &mut Shapes<'m>) -> Result<(Vector, Vector)> {
    let offsets: List<'_, f64> = intersection.attribute("OffsetDistances")?;
    let axes: List<'m, Instance<'m>> = intersection.attribute("IntersectingAxes")?;
    let mut axis = |position| -> Result<Axis> {
        let axis = axes.get(position).ok_or_else(|| intersection.malformed("it needs two axes"))?;
        let sense = if axis.attribute("SameSense")? { 1.0 } else { -1.0 };
        Ok(Axis {
            path: shapes.get(axis.reference("AxisCurve")?)?.path,
            sense,
            offset: offsets.get(position).unwrap_or(0.0),
        })
    };
    let (point, tangent) = intersection.blame(meet(&[axis(0)?, axis(1)?], &shapes.work))?;
    Ok((Vector([point.0[0], point.0[1], offsets.get(2).unwrap_or(0.0)]), tangent))
}

/// By Newton's method.
fn meet(axes: &[Axis; 2], work: &Work) -> Outcome<(Vector, Vector)> {
    let (firsts, seconds) = (axes[0].seeds(work)?, axes[1].seeds(work)?);
    let pairs = firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a.1.distance(b.1), a.0, b.0)));
    let (_, mut s, mut t) = pairs.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let across = |a: Vector, b: Vector| a.cross(b).0[2];
    for _ in 0..REFINEMENTS {
        let ((point, along), (other, other_along)) = (axes[0].at(s, work)?, axes[1].at(t, work)?);
        let (gap, determinant) = (other - point, across(along, other_along));
        if determinant.abs() <= 1e-12 * along.norm() * other_along.norm() {
            break;
        }
        if gap.0[0].hypot(gap.0[1]) <= 1e-11 * (1.0 + point.norm()) {
            return Ok((point, along * axes[0].sense));
        }
        s += across(gap, other_along) / determinant;
        t += across(gap, along) / determinant;
    }
    Err(Fault::malformed("its axes do not cross"))
}

impl Axis {
    fn seeds(&self, work: &Work) -> Outcome<Vec<(f64, Vector)>> {
        let domain = self.path.domain();
        let parameter =
            |step| if domain.is_bounded() { domain.at(f64::from(step) / f64::from(SEEDS)) } else { 0.0 };
        (0..=SEEDS).map(parameter).map(|t| Ok((t, self.at(t, work)?.0))).collect()
    }

    /// The point, and the velocity of the curve beside it.
    fn at(&self, t: f64, work: &Work) -> Outcome<(Vector, Vector)> {
        let domain = self.path.domain();
        let within = if self.path.is_periodic() { t } else { domain.clamp(t) };
        let sample =
            self.path.at(within, if within < domain.end { Side::After } else { Side::Before }, work)?;
        let left = Vector::Z
            .cross(sample.velocity)
            .unit()
            .ok_or(Fault::malformed("an axis has no direction in plan"))?;
        Ok((
            sample.point + sample.velocity * (t - within) + left * (self.offset * self.sense),
            sample.velocity,
        ))
    }
}
