//! Part of another curve, with a parameter of its own that starts at zero.

use super::{Frame, Outcome, Path, Sample, Shared, Side, Span, Vector, Work, advance};

/// Its parameter `t` is `start + rate · t` on the basis.
pub(crate) struct Window {
    basis: Shared,
    start: f64,
    rate: f64,
    width: f64,
    /// The rigid motion that takes the first frame to the second.
    motion: Option<Box<[Frame; 2]>>,
}

/// The same curve, with arc length for its parameter.
pub(crate) struct ByLength {
    pub basis: Shared,
    pub length: f64,
}

impl Window {
    /// Covers `sweep` of the basis's parameter from `start`, backwards if that is negative.
    pub fn new(basis: Shared, start: f64, sweep: f64) -> Self {
        Self { basis, start, rate: sweep.signum(), width: sweep.abs(), motion: None }
    }

    /// The same points over the parameters from zero to `width`, which is positive.
    pub fn stretched(self, width: f64) -> Self {
        Self { rate: self.rate * (self.width / width), width, ..self }
    }

    pub fn moved(self, from: Frame, to: Frame) -> Self {
        Self { motion: Some(Box::new([from, to])), ..self }
    }

    fn on_basis(&self, span: Span) -> Span {
        Span::between(self.start + self.rate * span.start, self.start + self.rate * span.end)
    }

    fn place(&self, point: Vector) -> Vector {
        self.motion.as_deref().map_or(point, |[from, to]| to.place(from.components(point - from.origin)))
    }
}

impl Path for Window {
    fn domain(&self) -> Span {
        Span { start: 0.0, end: self.width }
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        // At its ends, only the side that lies within the window counts.
        let side = if t <= 0.0 {
            Side::After
        } else if t >= self.width {
            Side::Before
        } else {
            side
        };
        let side = if self.rate < 0.0 { side.opposite() } else { side };
        let Sample { point, velocity } = self.basis.at(self.start + self.rate * t, side, work)?;
        let velocity =
            self.motion.as_deref().map_or(velocity, |[from, to]| to.turn(from.components(velocity)));
        Ok(Sample { point: self.place(point), velocity: velocity * self.rate })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let known = cuts.len();
        self.basis.cuts(self.on_basis(span), cuts, work)?;
        cuts[known..].iter_mut().for_each(|cut| *cut = span.clamp((*cut - self.start) / self.rate));
        if self.rate < 0.0 {
            cuts[known..].reverse();
        }
        Ok(())
    }

    fn length(&self, span: Span, work: &Work) -> Outcome<f64> {
        match self.speed() {
            Some(speed) => Ok(speed * span.width()),
            None => self.basis.length(self.on_basis(span), work),
        }
    }

    fn speed(&self) -> Option<f64> {
        self.basis.speed().map(|speed| speed * self.rate.abs())
    }

    fn control_polygons(&self, polygons: &mut Vec<Vec<Vector>>, work: &Work) -> Outcome<()> {
        let known = polygons.len();
        self.basis.control_polygons(polygons, work)?;
        polygons[known..].iter_mut().flatten().for_each(|point| *point = self.place(*point));
        Ok(())
    }
}

impl ByLength {
    fn on_basis(&self, distance: f64, work: &Work) -> Outcome<f64> {
        let domain = self.basis.domain();
        match self.basis.speed() {
            _ if distance >= self.length => Ok(domain.end),
            Some(_) => Ok(domain.at(distance / self.length)),
            None => advance(&*self.basis, domain.start, distance, work),
        }
    }
}

impl Path for ByLength {
    fn domain(&self) -> Span {
        Span { start: 0.0, end: self.length }
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        let t = self.on_basis(t, work)?;
        let Sample { point, velocity } = self.basis.at(t, side, work)?;
        let velocity = match velocity.unit() {
            Some(tangent) => tangent,
            None => self.basis.tangent(t, side, work)?.unwrap_or_default(),
        };
        Ok(Sample { point, velocity })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let (known, start) = (cuts.len(), self.basis.domain().start);
        let on_basis = Span::between(self.on_basis(span.start, work)?, self.on_basis(span.end, work)?);
        self.basis.cuts(on_basis, cuts, work)?;
        for cut in &mut cuts[known..] {
            *cut = span.clamp(self.basis.length(Span::between(start, *cut), work)?);
        }
        Ok(())
    }

    fn speed(&self) -> Option<f64> {
        Some(1.0)
    }

    fn control_polygons(&self, polygons: &mut Vec<Vec<Vector>>, work: &Work) -> Outcome<()> {
        self.basis.control_polygons(polygons, work)
    }
}
