//! Parametric surfaces. Nothing here knows of instances or schemas.

mod elementary;
mod region;
mod search;
mod spline;
mod swept;
mod trimmed;

use std::sync::Arc;

pub(crate) use elementary::{Plane, Round, Section};
pub(crate) use region::Region;
pub(crate) use spline::SplineSheet;
pub(crate) use swept::{Extrusion, Revolution};
pub(crate) use trimmed::Trimmed;

use crate::ifc::curve::math::{Fault, Mapped, Outcome, Sample, Shared, Side, Span, Vector, Work};

pub(crate) type SharedSheet = Arc<dyn Sheet>;

/// The parameters u and v.
pub(crate) type Place = [f64; 2];

/// A point that moves with two parameters. An *axis* is 0 for u and 1 for v.
pub(crate) trait Sheet: Send + Sync {
    /// One turn, where it [repeats](Self::repeats).
    fn domain(&self) -> [Span; 2];

    fn at(&self, place: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot>;

    /// Appends increasing parameters inside `span`, between which it is smooth and turns little.
    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()>;

    /// The place of the nearest point, or of any that is within `enough`.
    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place>;

    fn repeats(&self) -> [bool; 2] {
        [false; 2]
    }

    /// The unit normal, where a formula gives it even at a pole.
    fn exact_normal(&self, _place: Place) -> Option<Vector> {
        None
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Spot {
    pub point: Vector,
    /// The derivatives by u and by v.
    pub slopes: [Vector; 2],
}

impl dyn Sheet {
    /// On the sides that lie within its domain.
    pub fn spot(&self, place: Place, work: &Work) -> Outcome<Spot> {
        self.at(place, sides(self.domain(), place), work)
    }

    pub fn point(&self, place: Place, work: &Work) -> Outcome<Vector> {
        Some(self.spot(place, work)?.point).filter(|point| point.is_finite()).ok_or(Fault::OVERFLOW)
    }

    /// Where an edge of the surface shrinks to a point, it is the normal just beside that.
    pub fn normal(&self, place: Place, work: &Work) -> Outcome<Option<Vector>> {
        if let Some(normal) = self.exact_normal(place) {
            return Ok(Some(normal));
        }
        let scales = self.domain().map(|span| if span.is_bounded() { span.width() } else { 1.0 });
        let inwards = |axis: usize| if place[axis] > self.domain()[axis].at(0.5) { -1.0 } else { 1.0 };
        for nudge in [[0.0, 0.0], [0.0, 1e-8], [1e-8, 0.0], [1e-4, 1e-4]] {
            let slopes =
                self.spot([0, 1].map(|it| place[it] + nudge[it] * scales[it] * inwards(it)), work)?.slopes;
            let [along_u, along_v] = [0, 1].map(|axis| slopes[axis] * scales[axis]);
            let normal = along_u.cross(along_v);
            if normal.norm() > 1e-11 * along_u.norm().max(along_v.norm()).powi(2) {
                return Ok(normal.unit());
            }
        }
        Ok(None)
    }

    /// The place if the surface has it, or the one on its edge that it misses only by rounding.
    pub fn admit(&self, place: Place) -> Option<Place> {
        let [u, v] = [0, 1].map(|axis| self.range(axis).admit(place[axis]));
        Some([u?, v?])
    }

    fn range(&self, axis: usize) -> Span {
        if self.repeats()[axis] { Span::EVERYTHING } else { self.domain()[axis] }
    }
}

fn sides(within: [Span; 2], place: Place) -> [Side; 2] {
    [0, 1].map(|axis| within[axis].side(place[axis]))
}

/// The curve on a surface whose u and v are the x and y of `curve`.
pub(crate) fn on_sheet(sheet: SharedSheet, curve: Shared) -> Shared {
    let divided = sheet.clone();
    let map = move |Sample { point, velocity }, side: Side, work: &Work| {
        let (ranges, rates) = ([0, 1].map(|axis| sheet.range(axis)), velocity.0);
        let place = [0, 1].map(|axis| ranges[axis].clamp(point.0[axis]));
        let is_near = |axis: usize| (place[axis] - point.0[axis]).abs() <= 1e-4 * ranges[axis].width();
        Fault::unless(is_near(0) && is_near(1), "it leaves the domain of its surface")?;
        let sides = [0, 1].map(|axis| if rates[axis] < 0.0 { side.opposite() } else { side });
        let Spot { point, slopes } = sheet.at(place, sides, work)?;
        Ok(Sample { point, velocity: slopes[0] * rates[0] + slopes[1] * rates[1] })
    };
    let parts = move |[from, to]: [Sample; 2], work: &Work| {
        let mut cuts = Vec::new();
        for axis in 0..2 {
            divided.cuts(axis, Span::between(from.point.0[axis], to.point.0[axis]), &mut cuts, work)?;
        }
        Ok(cuts.len() + 1)
    };
    Arc::new(Mapped { basis: curve, map, parts })
}
