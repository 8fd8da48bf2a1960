//! Plane curves given by their curvature along the arc.

use super::numeric::{GAUSS_POINTS, integrate};
use super::{Fault, Frame, Outcome, Path, Sample, Side, Span, Vector, Work};

/// About a thousand turns. No road or rail comes near it.
const MOST_PANELS: f64 = 20_000.0;

pub(crate) struct Spiral {
    pub frame: Frame,
    /// Each `(n, A)` adds `sign(A) sⁿ / |A|ⁿ⁺¹` to the curvature at arc length `s`.
    pub terms: Vec<(i32, f64)>,
    pub wave: Option<Wave>,
    /// Arc length for each unit of the parameter.
    pub scale: f64,
}

/// Adds `cos(frequency · s − phase) / radius` to the curvature.
#[derive(Clone, Copy)]
pub(crate) struct Wave {
    pub radius: f64,
    pub frequency: f64,
    pub phase: f64,
}

impl Spiral {
    fn direction(&self, s: f64) -> Vector {
        let term = |&(n, a): &(i32, f64)| a.signum() * (s / a.abs()).powi(n + 1) / f64::from(n + 1);
        let wave =
            |it: Wave| ((it.frequency * s - it.phase).sin() + it.phase.sin()) / (it.frequency * it.radius);
        let (sine, cosine) =
            (self.terms.iter().map(term).sum::<f64>() + self.wave.map_or(0.0, wave)).sin_cos();
        Vector([cosine, sine, 0.0])
    }

    /// How many equal parts a range of arc lengths needs, so that none turns more than half a radian.
    fn panels(&self, arc: Span) -> Outcome<f64> {
        let reach = arc.start.abs().max(arc.end.abs());
        let powers: f64 = self.terms.iter().map(|&(n, a)| (reach / a.abs()).powi(n) / a.abs()).sum();
        let wave = self.wave.map_or(0.0, |it| it.radius.abs().recip() + it.frequency / 2.0);
        let panels = (2.0 * (powers + wave) * arc.width()).ceil();
        let too_many = Fault(crate::ErrorKind::Limit, "its spiral winds too many times");
        if panels <= MOST_PANELS { Ok(panels.max(1.0)) } else { Err(too_many) }
    }
}

impl Path for Spiral {
    fn domain(&self) -> Span {
        Span::EVERYTHING
    }

    fn at(&self, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        let s = t * self.scale;
        let arc = Span::between(0.0, s);
        let panels = self.panels(arc)?;
        work.spend(panels as u64 * GAUSS_POINTS as u64)?;
        let mut offset = Vector::ZERO;
        for panel in (0..panels as u32).map(f64::from) {
            let span = Span { start: arc.at(panel / panels), end: arc.at((panel + 1.0) / panels) };
            offset = offset + integrate(span, |s| Ok(self.direction(s)))?;
        }
        Ok(Sample {
            point: self.frame.place(offset * s.signum()),
            velocity: self.frame.turn(self.direction(s)) * self.scale,
        })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        span.divide(self.panels(Span::between(span.start * self.scale, span.end * self.scale))?, cuts, work)
    }

    fn curvature(&self, t: f64) -> Option<f64> {
        let s = t * self.scale;
        let terms: f64 = self.terms.iter().map(|&(n, a)| (s / a.abs()).powi(n) / a).sum();
        Some(terms + self.wave.map_or(0.0, |it| (it.frequency * s - it.phase).cos() / it.radius))
    }

    fn speed(&self) -> Option<f64> {
        Some(self.scale.abs())
    }
}
