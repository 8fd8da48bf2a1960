//! Evaluating surfaces.

pub(super) mod math;

use std::fmt;
use std::ops::RangeInclusive;

use math::{Place, SharedSheet};

use super::curve::math::{Fault, Outcome, Vector, Work};
use super::curve::read::{Attributes, Shapes};
use crate::{Error, ErrorKind, Instance, Result};

/// The geometry of an `IfcSurface`, with the parameters u and v that IFC gives it.
///
/// Points are in the coordinates and length unit of the file, before any placement of the product. Angles are in
/// the project's unit. It is a copy, which does not borrow the model or follow its edits.
#[derive(Clone)]
pub struct Surface {
    label: String,
    sheet: SharedSheet,
    extra_steps: u64,
}

/// The point of a [`Surface`] that is nearest to another point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct NearestPoint {
    /// Its u and v.
    pub parameters: [f64; 2],
    /// The point on the surface.
    pub point: [f64; 3],
    /// How far that is from the other point.
    pub distance: f64,
}

impl Surface {
    /// Reads a surface and everything that it is built on.
    ///
    /// The error names the instance at fault. Its kind is [`ErrorKind::Unsupported`] for an entity whose
    /// geometry is not covered, such as an `IfcSectionedSurface`.
    pub fn new(instance: &Instance<'_>) -> Result<Self> {
        if instance.index().is_none() || !instance.is_a("IfcSurface") {
            return Err(instance.error(ErrorKind::InvalidValue, "it is not a surface of the model"));
        }
        let mut shapes = Shapes::new(instance.store);
        Ok(Self { label: instance.label(), sheet: shapes.surface(*instance)?, extra_steps: shapes.earned })
    }

    /// The ranges of u and of v: infinite along a plane, a cylinder or an extrusion, and one turn for an angle.
    pub fn domain(&self) -> [RangeInclusive<f64>; 2] {
        self.sheet.domain().map(|span| span.start..=span.end)
    }

    /// The point at u and v. Fails outside the domain, except for an angle that goes all round.
    pub fn point(&self, u: f64, v: f64) -> Result<[f64; 3]> {
        let place = self.admit(u, v)?;
        Ok(self.compute(|work| self.sheet.point(place, work))?.0)
    }

    /// The unit normal at u and v: the direction of u crossed with that of v.
    pub fn normal(&self, u: f64, v: f64) -> Result<[f64; 3]> {
        let (place, flat) =
            (self.admit(u, v)?, Fault(ErrorKind::NotEvaluated, "it has no normal at that place"));
        Ok(self.compute(|work| self.sheet.normal(place, work)?.ok_or(flat))?.0)
    }

    /// Its point that is nearest to `target`, or one of several that are equally near.
    pub fn nearest(&self, target: [f64; 3]) -> Result<NearestPoint> {
        if !Vector(target).is_finite() {
            return Err(self.error(ErrorKind::InvalidValue, format_args!("{target:?} is not a point")));
        }
        self.compute(|work| {
            let parameters = self.sheet.nearest(Vector(target), 0.0, work)?;
            let point = self.sheet.point(parameters, work)?;
            Ok(NearestPoint { parameters, point: point.0, distance: point.distance(Vector(target)) })
        })
    }

    fn admit(&self, u: f64, v: f64) -> Result<Place> {
        self.sheet.admit([u, v]).ok_or_else(|| {
            let [across, along] = self.sheet.domain().map(|span| format!("{} to {}", span.start, span.end));
            self.error(
                ErrorKind::InvalidValue,
                format_args!("{u:?},{v:?} is outside its domain, {across} by {along}"),
            )
        })
    }

    fn compute<T>(&self, job: impl FnOnce(&Work) -> Outcome<T>) -> Result<T> {
        job(&Work::new(self.extra_steps)).map_err(|Fault(kind, reason)| self.error(kind, reason))
    }

    fn error(&self, kind: ErrorKind, reason: impl fmt::Display) -> Error {
        Error::new(kind, format!("{}: {reason}", self.label))
    }
}

impl fmt::Debug for Surface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Surface").field("instance", &self.label).field("domain", &self.domain()).finish()
    }
}
