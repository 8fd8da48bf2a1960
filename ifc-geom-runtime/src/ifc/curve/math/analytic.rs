//! Lines, conics and polynomials.

use std::f64::consts::{FRAC_PI_4, TAU};

use super::{Fault, Frame, Outcome, Path, Sample, Side, Span, Vector, Work};
use crate::ifc::curve::limits::CURVE_DEGREE;

pub(crate) struct Line {
    pub origin: Vector,
    pub step: Vector,
}

/// A circle or an ellipse. It is held by its first point, since the centre of a flat arc is too far to be exact.
pub(crate) struct Conic {
    /// Its origin is the point at angle zero, and its x axis points there from the centre.
    frame: Frame,
    radii: [f64; 2],
    radians_per_unit: f64,
}

pub(crate) struct Polynomial {
    frame: Frame,
    /// Lowest power first.
    coefficients: Vec<Vector>,
}

impl Path for Line {
    fn domain(&self) -> Span {
        Span::EVERYTHING
    }

    fn at(&self, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        work.spend(1)?;
        Ok(Sample { point: self.origin + self.step * t, velocity: self.step })
    }

    fn cuts(&self, _: Span, _: &mut Vec<f64>, _: &Work) -> Outcome<()> {
        Ok(())
    }

    fn speed(&self) -> Option<f64> {
        Some(self.step.norm())
    }

    fn project(&self, point: Vector) -> Option<f64> {
        Some(self.step.unit().map_or(0.0, |along| (point - self.origin).dot(along) / self.step.norm()))
    }
}

impl Conic {
    pub fn new(centre: Frame, radii: [f64; 2], radians_per_unit: f64) -> Self {
        Self {
            frame: Frame { origin: centre.place(Vector::X * radii[0]), ..centre },
            radii,
            radians_per_unit,
        }
    }

    /// The circle from `a` through `b`, and its parameter at `c`. `None` if the three are in line.
    pub fn through([a, b, c]: [Vector; 3], radians_per_unit: f64) -> Option<(Self, f64)> {
        let (first, second, chord) = ((b - a).unit()?, (c - b).unit()?, (c - a).unit()?);
        let normal = first.cross(second);
        let sine = Some(normal.norm()).filter(|&sine| sine > 1e-9)?;
        let z = normal.unit()?.square_to(chord)?;
        // The turn at `b` is half the arc's angle, and so is the angle between the chord and the first tangent.
        let outward = chord.cross(z) * first.dot(second) - chord * sine;
        let radius = a.distance(c) / (2.0 * sine);
        let circle = Self { frame: Frame::new(a, outward, z), radii: [radius; 2], radians_per_unit };
        Some((circle, 2.0 * first.angle(second) / radians_per_unit))
    }
}

impl Path for Conic {
    fn domain(&self) -> Span {
        Span { start: 0.0, end: TAU / self.radians_per_unit }
    }

    fn at(&self, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        work.spend(1)?;
        let (half_sine, half_cosine) = (t * self.radians_per_unit / 2.0).sin_cos();
        let (sine, drop) = (2.0 * half_sine * half_cosine, 2.0 * half_sine * half_sine);
        let [a, b] = self.radii;
        Ok(Sample {
            point: self.frame.place(Vector([-a * drop, b * sine, 0.0])),
            velocity: self.frame.turn(Vector([-a * sine, b * (1.0 - drop), 0.0])) * self.radians_per_unit,
        })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        span.divide(span.width() * self.radians_per_unit / FRAC_PI_4 - 1e-9, cuts, work)
    }

    fn speed(&self) -> Option<f64> {
        (self.radii[0] == self.radii[1]).then_some(self.radii[0] * self.radians_per_unit)
    }

    fn is_periodic(&self) -> bool {
        true
    }

    fn project(&self, point: Vector) -> Option<f64> {
        let Vector([x, y, _]) = self.frame.components(point - self.frame.origin);
        self.speed().map(|_| y.atan2(x + self.radii[0]).rem_euclid(TAU) / self.radians_per_unit)
    }
}

impl Polynomial {
    /// The coefficients of x, y and z, lowest power first.
    pub fn new(frame: Frame, axes: [Vec<f64>; 3]) -> Outcome<Self> {
        let count = axes.iter().map(Vec::len).max().unwrap_or(0);
        if count > CURVE_DEGREE + 1 {
            return Err(Fault::DEGREE);
        }
        let term = |power: usize| Vector(axes.each_ref().map(|it| it.get(power).copied().unwrap_or(0.0)));
        Ok(Self { frame, coefficients: (0..count).map(term).collect() })
    }
}

impl Path for Polynomial {
    fn domain(&self) -> Span {
        Span::EVERYTHING
    }

    fn at(&self, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        work.spend(1 + self.coefficients.len() as u64 / 4)?;
        let horner = |(value, slope): (Vector, Vector), &term: &Vector| (value * t + term, slope * t + value);
        let (value, slope) = self.coefficients.iter().rev().fold(Default::default(), horner);
        Ok(Sample { point: self.frame.place(value), velocity: self.frame.turn(slope) })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        span.divide(self.coefficients.len() as f64 - 2.0, cuts, work)
    }

    fn speed(&self) -> Option<f64> {
        let is_straight = self.coefficients.iter().skip(2).all(|&term| term == Vector::ZERO);
        is_straight.then(|| self.coefficients.get(1).map_or(0.0, |step| step.norm()))
    }
}
