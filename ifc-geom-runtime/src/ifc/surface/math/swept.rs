//! A curve moved along a line, or turned about one. Both find their nearest point on a plane curve.

use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

use super::elementary::cut_angles;
use super::{Place, Sheet, Spot};
use crate::ifc::curve::math::{
    Fault, Frame, Locator, Mapped, Outcome, Sample, Shared, Side, Span, Vector, Work, cached,
};

/// u is the curve's parameter, and v counts sweeps. The curve and the sweep are given within the frame.
pub(crate) struct Extrusion {
    frame: Frame,
    curve: Shared,
    sweep: Vector,
    along: Vector,
    /// Of the curve as it is seen along the sweep.
    shadow: OnceLock<Locator>,
}

/// u is the angle, and v the curve's parameter. The curve and the axis are given within the frame.
pub(crate) struct Revolution {
    frame: Frame,
    curve: Shared,
    /// A point and a unit direction.
    axis: [Vector; 2],
    radians_per_unit: f64,
    /// Of the curve as distance from the axis and height along it.
    meridian: OnceLock<Locator>,
}

fn locator(
    curve: &Shared,
    map: impl Fn(Sample) -> Sample + Send + Sync + 'static,
    work: &Work,
) -> Outcome<Locator> {
    curve.domain().bounded()?;
    let map = move |sample, _, _: &Work| Ok(map(sample));
    Locator::new(Arc::new(Mapped { basis: curve.clone(), map, parts: |_, _: &Work| Ok(1) }), work)
}

fn placed(frame: &Frame, point: Vector, slopes: [Vector; 2]) -> Spot {
    Spot { point: frame.place(point), slopes: slopes.map(|slope| frame.turn(slope)) }
}

impl Extrusion {
    pub fn new(frame: Frame, curve: Shared, sweep: Vector) -> Outcome<Self> {
        let along = sweep.unit().ok_or(Fault::malformed("its Depth is zero"))?;
        Ok(Self { frame, curve, sweep, along, shadow: OnceLock::new() })
    }
}

impl Sheet for Extrusion {
    fn domain(&self) -> [Span; 2] {
        [self.curve.domain(), Span::EVERYTHING]
    }

    fn at(&self, [u, v]: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot> {
        let Sample { point, velocity } = self.curve.at(u, sides[0], work)?;
        Ok(placed(&self.frame, point + self.sweep * v, [velocity, self.sweep]))
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        if axis == 0 { self.curve.cuts(span, cuts, work) } else { Ok(()) }
    }

    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        let (target, along) = (self.frame.components(target - self.frame.origin), self.along);
        let flat = move |vector: Vector| vector - along * vector.dot(along);
        let cast = move |it: Sample| Sample { point: flat(it.point), velocity: flat(it.velocity) };
        let shadow = cached(&self.shadow, || locator(&self.curve, cast, work))?;
        let u = shadow.nearest(flat(target), enough, work)?.parameter;
        let foot = self.curve.point(u, self.curve.domain().side(u), work)?;
        Ok([u, (target - foot).dot(along) / self.sweep.norm()])
    }

    fn repeats(&self) -> [bool; 2] {
        [self.curve.is_periodic(), false]
    }
}

impl Revolution {
    pub fn new(frame: Frame, curve: Shared, axis: [Vector; 2], radians_per_unit: f64) -> Self {
        Self { frame, curve, axis, radians_per_unit, meridian: OnceLock::new() }
    }
}

/// The part of a vector that is square to a unit axis, and its length along that.
fn split(vector: Vector, axis: Vector) -> (Vector, f64) {
    (vector - axis * vector.dot(axis), vector.dot(axis))
}

impl Sheet for Revolution {
    fn domain(&self) -> [Span; 2] {
        [Span { start: 0.0, end: TAU / self.radians_per_unit }, self.curve.domain()]
    }

    fn at(&self, [u, v]: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot> {
        let ([centre, axis], (sine, cosine)) = (self.axis, (u * self.radians_per_unit).sin_cos());
        let turn = |vector: Vector| {
            let (across, height) = split(vector, axis);
            across * cosine + axis.cross(across) * sine + axis * height
        };
        let Sample { point, velocity } = self.curve.at(v, sides[1], work)?;
        let arm = turn(point - centre);
        Ok(placed(&self.frame, centre + arm, [axis.cross(arm) * self.radians_per_unit, turn(velocity)]))
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        if axis == 0 {
            cut_angles(span, self.radians_per_unit, cuts, work)
        } else {
            self.curve.cuts(span, cuts, work)
        }
    }

    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        let [centre, axis] = self.axis;
        let unroll = move |Sample { point, velocity }| {
            let ((across, height), (drift, rise)) = (split(point - centre, axis), split(velocity, axis));
            let spread = across.unit().map_or(drift.norm(), |outward| outward.dot(drift));
            Sample { point: Vector([across.norm(), height, 0.0]), velocity: Vector([spread, rise, 0.0]) }
        };
        let meridian = cached(&self.meridian, || locator(&self.curve, unroll, work))?;
        let (to, height) = split(self.frame.components(target - self.frame.origin) - centre, axis);
        let v = meridian.nearest(Vector([to.norm(), height, 0.0]), enough, work)?.parameter;
        let from = split(self.curve.point(v, self.curve.domain().side(v), work)? - centre, axis).0;
        Ok([from.cross(to).dot(axis).atan2(from.dot(to)).rem_euclid(TAU) / self.radians_per_unit, v])
    }

    fn repeats(&self) -> [bool; 2] {
        [true, self.curve.is_periodic()]
    }
}
