//! A curve whose points are those of another, each moved by a vector of its own.

use super::{Outcome, Path, Sample, Shared, Side, Span, Vector, Work, cells, numeric};

/// The displacement is differentiated through a polynomial with this many nodes.
const NODES: usize = 7;
/// The nodes are this share of a smooth stretch apart, which balances rounding against truncation.
const SPACING: f64 = 1.0 / 64.0;

/// It has the parameter of its basis.
pub(crate) struct Offset<F> {
    basis: Shared,
    displacement: F,
    /// The increasing parameters between which the displacement is smooth.
    joints: Vec<f64>,
}

impl<F: Fn(f64, Side, &Work) -> Outcome<Vector>> Offset<F> {
    /// `joints` are those of the displacement that the basis does not have.
    pub fn new(basis: Shared, mut joints: Vec<f64>, displacement: F, work: &Work) -> Outcome<Self> {
        let domain = basis.domain();
        if domain.is_bounded() && !(basis.is_periodic() && joints.is_empty()) {
            basis.cuts(domain, &mut joints, work)?;
        }
        joints.retain(|&joint| domain.start < joint && joint < domain.end);
        joints.sort_by(f64::total_cmp);
        joints.dedup_by(|later, earlier| Span::between(*earlier, *later).is_hairline());
        Ok(Self { basis, displacement, joints })
    }

    pub fn joint_count(&self) -> usize {
        self.joints.len()
    }

    fn smooth_around(&self, t: f64, side: Side) -> Span {
        let (domain, at) = (self.basis.domain(), side.pick(&self.joints, t));
        if self.basis.is_periodic() && self.joints.is_empty() {
            return Span::between(t - domain.width() / 16.0, t + domain.width() / 16.0);
        }
        let start = at.checked_sub(1).map_or(domain.start, |before| self.joints[before]);
        let cell = Span { start, end: self.joints.get(at).copied().unwrap_or(domain.end) };
        if cell.is_bounded() { cell } else { Span::between(cell.clamp(t - 0.25), cell.clamp(t + 0.25)) }
    }

    /// No curve gives its second derivative, which an exact formula would need.
    fn slope(&self, t: f64, side: Side, work: &Work) -> Outcome<Vector> {
        let (cell, reach) = (self.smooth_around(t, side), (NODES - 1) as f64);
        let step = cell.width() * SPACING;
        if cell.is_hairline() || !step.is_normal() {
            return Ok(Vector::ZERO);
        }
        let first =
            (t - step * reach / 2.0).max(cell.start + step / 2.0).min(cell.end - step * (reach + 0.5));
        let mut differences = [Vector::ZERO; NODES];
        for (node, difference) in differences.iter_mut().enumerate() {
            *difference = (self.displacement)(first + step * node as f64, Side::After, work)?;
        }
        for level in 1..NODES {
            for node in (level..NODES).rev() {
                differences[node] = (differences[node] - differences[node - 1]) * (level as f64).recip();
            }
        }
        let horner = |(value, slope): (Vector, Vector), node: usize| {
            let lever = (t - first) / step - node as f64;
            (value * lever + differences[node], slope * lever + value)
        };
        Ok((0..NODES).rev().fold(Default::default(), horner).1 * step.recip())
    }
}

impl<F: Fn(f64, Side, &Work) -> Outcome<Vector> + Send + Sync> Path for Offset<F> {
    fn domain(&self) -> Span {
        self.basis.domain()
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        work.spend(NODES as u64)?;
        let Sample { point, velocity } = self.basis.at(t, side, work)?;
        let point = point + (self.displacement)(t, side, work)?;
        Ok(Sample { point, velocity: velocity + self.slope(t, side, work)? })
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let known = cuts.len();
        if self.is_periodic() || !self.domain().is_bounded() {
            self.basis.cuts(span, cuts, work)?;
        }
        let inside = Side::After.pick(&self.joints, span.start)..Side::Before.pick(&self.joints, span.end);
        work.spend(8 * inside.len() as u64)?;
        cuts.extend(self.joints.get(inside).unwrap_or_default());
        cuts[known..].sort_by(f64::total_cmp);
        Ok(())
    }

    fn length(&self, span: Span, work: &Work) -> Outcome<f64> {
        numeric::measure_within(1e-10, &cells(self, span, work)?, &|t, side| self.at(t, side, work))
    }

    fn is_periodic(&self) -> bool {
        self.basis.is_periodic() && self.joints.is_empty()
    }
}
