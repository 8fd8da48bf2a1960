//! Evaluating curves.

mod limits;
pub(super) mod math;
pub(super) mod read;

use std::fmt;
use std::ops::RangeInclusive;

use math::{Fault, Outcome, Shared, Side, Span, Work};
use read::{Attributes, Shapes};

use crate::{Error, ErrorKind, Instance, Result};

/// The geometry of an `IfcCurve`, or of one segment of a composite curve, with the parameter that IFC gives it.
///
/// Points are in the coordinates and length unit of the file, before any placement of the product; z is
/// zero on a two-dimensional curve. The parameter of a conic is in the project's angle unit.
///
/// It is a copy, which does not borrow the model or follow its edits.
#[derive(Clone)]
pub struct Curve {
    label: String,
    path: Shared,
    dimension: usize,
    extra_steps: u64,
}

impl Curve {
    /// Reads a curve and everything that it is built on.
    ///
    /// The error names the instance at fault. Its kind is [`ErrorKind::Unsupported`] for an entity whose
    /// geometry is not covered, such as an `IfcSectionedSurface` under an `IfcPcurve`.
    pub fn new(instance: &Instance<'_>) -> Result<Self> {
        let mut shapes = Shapes::new(instance.store);
        if !instance.index().is_some_and(|index| shapes.is_shaped(index)) {
            return Err(instance.error(ErrorKind::InvalidValue, "it is not a curve of the model"));
        }
        let shape = shapes.get(*instance)?;
        Ok(Self {
            label: instance.label(),
            path: shape.path,
            dimension: shape.dimension,
            extra_steps: shapes.earned,
        })
    }

    /// Two or three.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The range of its parameter: infinite for a line, a polynomial or a spiral, and one turn for a conic.
    pub fn domain(&self) -> RangeInclusive<f64> {
        let Span { start, end } = self.path.domain();
        start..=end
    }

    /// The point at `t`. Fails outside the domain, except on a conic, which repeats.
    pub fn point(&self, t: f64) -> Result<[f64; 3]> {
        let t = self.admit(t)?;
        Ok(self.compute(|work| self.path.point(t, Side::After, work))?.0)
    }

    /// The unit tangent at `t`, towards higher parameters. At a corner it is that of the part that starts there.
    pub fn tangent(&self, t: f64) -> Result<[f64; 3]> {
        let t = self.admit(t)?;
        let still = Fault(ErrorKind::NotEvaluated, "it has no direction at that parameter");
        Ok(self.compute(|work| self.path.tangent(t, Side::After, work)?.ok_or(still))?.0)
    }

    /// The arc length, which is infinite for an unbounded curve. Gaps between segments do not count.
    pub fn length(&self) -> Result<f64> {
        self.compute(|work| self.path.whole_length(work))
    }

    /// The arc length between two parameters, in either order.
    pub fn length_between(&self, from: f64, to: f64) -> Result<f64> {
        let span = Span::between(self.admit(from)?, self.admit(to)?);
        self.compute(|work| math::finite(self.path.length(span, work)?))
    }

    /// Points on the curve, from its start to its end, whose polyline stays within `tolerance` of it.
    ///
    /// Fails if the curve is unbounded, or the tolerance is not positive or needs millions of points.
    pub fn polyline(&self, tolerance: f64) -> Result<Vec<[f64; 3]>> {
        if tolerance.is_nan() || tolerance <= 0.0 {
            return Err(self
                .error(ErrorKind::InvalidValue, format_args!("the tolerance {tolerance} is not positive")));
        }
        let points = self.compute(|work| math::flatten(&*self.path, tolerance, work))?;
        Ok(points.into_iter().map(|point| point.0).collect())
    }

    fn admit(&self, t: f64) -> Result<f64> {
        let Span { start, end } = self.path.domain();
        self.path.admit(t).ok_or_else(|| {
            self.error(ErrorKind::InvalidValue, format_args!("{t:?} is outside its domain, {start} to {end}"))
        })
    }

    fn compute<T>(&self, job: impl FnOnce(&Work) -> Outcome<T>) -> Result<T> {
        job(&Work::new(self.extra_steps)).map_err(|Fault(kind, reason)| self.error(kind, reason))
    }

    fn error(&self, kind: ErrorKind, reason: impl fmt::Display) -> Error {
        Error::new(kind, format!("{}: {reason}", self.label))
    }
}

impl fmt::Debug for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Curve").field("instance", &self.label).field("domain", &self.domain()).finish()
    }
}
