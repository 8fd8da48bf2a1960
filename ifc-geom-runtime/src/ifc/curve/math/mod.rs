//! Parametric curves. Nothing here knows of instances or schemas.

mod analytic;
mod flatten;
mod gradient;
mod knots;
mod mapped;
mod nearest;
mod numeric;
mod offset;
mod piecewise;
mod spiral;
mod spline;
mod vector;
mod window;
mod work;

use std::sync::{Arc, OnceLock};

pub(crate) use analytic::{Conic, Line, Polynomial};
pub(crate) use flatten::flatten;
pub(crate) use gradient::Gradient;
pub(crate) use knots::Knots;
pub(crate) use mapped::Mapped;
pub(crate) use nearest::Locator;
pub(crate) use numeric::advance;
pub(crate) use offset::Offset;
pub(crate) use piecewise::{Chain, Polyline};
pub(crate) use spiral::{Spiral, Wave};
pub(crate) use spline::Spline;
pub(crate) use vector::{Frame, Vector};
pub(crate) use window::{ByLength, Window};
pub(crate) use work::{Fault, Outcome, Work};

pub(crate) type Shared = Arc<dyn Path>;

/// A point that moves with a parameter.
pub(crate) trait Path: Send + Sync {
    /// One turn, if it [is periodic](Self::is_periodic).
    fn domain(&self) -> Span;

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample>;

    /// Appends increasing parameters inside `span`, between which it is smooth and turns little.
    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()>;

    fn length(&self, span: Span, work: &Work) -> Outcome<f64> {
        match self.speed() {
            Some(speed) => Ok(speed * span.width()),
            None => numeric::measure(&cells(self, span, work)?, &|t, side| self.at(t, side, work)),
        }
    }

    /// Length for each unit of the parameter, where that is constant.
    fn speed(&self) -> Option<f64> {
        None
    }

    fn is_periodic(&self) -> bool {
        false
    }

    /// The signed curvature of a spiral.
    fn curvature(&self, _t: f64) -> Option<f64> {
        None
    }

    /// The parameter of the nearest point, where a formula gives it.
    fn project(&self, _point: Vector) -> Option<f64> {
        None
    }

    fn control_polygons(&self, _polygons: &mut Vec<Vec<Vector>>, _work: &Work) -> Outcome<()> {
        Ok(())
    }
}

/// A closed range of parameters, `start <= end`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub start: f64,
    pub end: f64,
}

/// Which of the two pieces that meet at a parameter is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub point: Vector,
    /// The derivative by the parameter.
    pub velocity: Vector,
}

impl dyn Path {
    pub fn point(&self, t: f64, side: Side, work: &Work) -> Outcome<Vector> {
        Some(self.at(t, side, work)?.point).filter(|point| point.is_finite()).ok_or(Fault::OVERFLOW)
    }

    /// The unit tangent. Where the curve halts, as at a doubled control point, it is that just beside `t`.
    pub fn tangent(&self, t: f64, side: Side, work: &Work) -> Outcome<Option<Vector>> {
        let domain = self.domain();
        let nudge = 1e-8 * if domain.is_bounded() { domain.width() } else { 1.0 };
        let nudge = if side == Side::After { nudge } else { -nudge };
        for t in [t, domain.clamp(t + nudge), domain.clamp(t - nudge)] {
            if let Some(tangent) = self.at(t, side, work)?.velocity.unit() {
                return Ok(Some(tangent));
            }
        }
        Ok(None)
    }

    pub fn ends(&self, work: &Work) -> Outcome<[Vector; 2]> {
        let Span { start, end } = self.domain().bounded()?;
        Ok([self.point(start, Side::After, work)?, self.point(end, Side::Before, work)?])
    }

    /// Infinite for an unbounded curve, unless that stands still.
    pub fn whole_length(&self, work: &Work) -> Outcome<f64> {
        match self.domain() {
            _ if self.speed() == Some(0.0) => Ok(0.0),
            domain if domain.is_bounded() => finite(self.length(domain, work)?),
            _ => Ok(f64::INFINITY),
        }
    }

    /// `t` if the curve has that parameter, or the end that it misses only by rounding.
    pub fn admit(&self, t: f64) -> Option<f64> {
        if self.is_periodic() { Span::EVERYTHING } else { self.domain() }.admit(t)
    }

    /// Where distances along it count from.
    pub fn origin(&self) -> f64 {
        Some(self.domain().start).filter(|it| it.is_finite()).unwrap_or(0.0)
    }

    /// The signed distance along it from its [origin](Self::origin).
    pub fn station(&self, t: f64, work: &Work) -> Outcome<f64> {
        let origin = self.origin();
        Ok(self.length(Span::between(origin, t), work)?.copysign(t - origin))
    }

    /// At the point, with x along the curve and y level, to the left.
    pub fn upright_frame(&self, t: f64, side: Side, work: &Work) -> Outcome<Frame> {
        let axes = self.tangent(t, side, work)?.and_then(|x| Some((x, Vector::Z.square_to(x)?)));
        let (x, z) = axes.ok_or(Fault::malformed("its curve has no direction in plan there"))?;
        Ok(Frame::new(self.point(t, side, work)?, x, z))
    }
}

impl Span {
    pub const EVERYTHING: Self = Self { start: f64::NEG_INFINITY, end: f64::INFINITY };

    pub fn between(a: f64, b: f64) -> Self {
        Self { start: a.min(b), end: a.max(b) }
    }

    pub fn width(self) -> f64 {
        self.end - self.start
    }

    pub fn is_bounded(self) -> bool {
        self.width().is_finite()
    }

    pub fn bounded(self) -> Outcome<Self> {
        if self.is_bounded() { Ok(self) } else { Err(Fault::UNBOUNDED) }
    }

    pub fn clamp(self, t: f64) -> f64 {
        t.max(self.start).min(self.end)
    }

    /// `t` if it is inside, or the end that it misses only by rounding.
    pub fn admit(self, t: f64) -> Option<f64> {
        (t.is_finite() && (t - self.clamp(t)).abs() <= 1e-9 * self.width()).then(|| self.clamp(t))
    }

    /// The side of `t` that lies inside.
    pub fn side(self, t: f64) -> Side {
        if t < self.end { Side::After } else { Side::Before }
    }

    /// Whether rounding alone could have put its ends apart.
    fn is_hairline(self) -> bool {
        self.width() <= 64.0 * f64::EPSILON * self.start.abs()
    }

    pub fn at(self, fraction: f64) -> f64 {
        if fraction == 1.0 { self.end } else { self.start + self.width() * fraction }
    }

    pub fn halves(self) -> [Self; 2] {
        let middle = self.at(0.5);
        [Self { end: middle, ..self }, Self { start: middle, ..self }]
    }

    /// Appends the cuts that make at least `parts` equal parts of it.
    pub fn divide(self, parts: f64, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let parts = parts.ceil();
        work.spend((parts * 8.0) as u64)?;
        cuts.extend((1..parts as u64).map(|part| self.at(part as f64 / parts)));
        Ok(())
    }
}

impl Side {
    pub fn opposite(self) -> Self {
        if self == Self::After { Self::Before } else { Self::After }
    }

    /// Which stretch holds `t`, given the increasing `joints` between stretches.
    pub fn pick(self, joints: &[f64], t: f64) -> usize {
        // A parameter that was computed to be at a joint may have been rounded past it.
        let slack = 8.0 * f64::EPSILON * t.abs();
        match self {
            Self::Before => joints.partition_point(|&joint| joint < t - slack),
            Self::After => joints.partition_point(|&joint| joint <= t + slack),
        }
    }
}

pub(crate) fn finite(value: f64) -> Outcome<f64> {
    if value.is_finite() { Ok(value) } else { Err(Fault::OVERFLOW) }
}

/// What is in the cell, or else what `make` gives. A failure is not kept: it may be for lack of steps.
pub(crate) fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Outcome<T>) -> Outcome<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

/// `span`, split at the path's cuts.
pub(crate) fn cells(path: &(impl Path + ?Sized), span: Span, work: &Work) -> Outcome<Vec<Span>> {
    let mut cuts = vec![span.bounded()?.start];
    path.cuts(span, &mut cuts, work)?;
    cuts.push(span.end);
    Ok(spans(&cuts))
}

pub(crate) fn spans(cuts: &[f64]) -> Vec<Span> {
    cuts.windows(2).map(|pair| Span { start: pair[0], end: pair[1] }).filter(|it| it.width() > 0.0).collect()
}
