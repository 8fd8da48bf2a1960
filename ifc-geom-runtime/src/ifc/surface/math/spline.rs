//! B-spline surfaces, rational or not.

use std::sync::OnceLock;

use super::search::{Patch, Patches};
use super::{Place, Sheet, Spot};
use crate::ifc::curve::math::{Knots, Outcome, Side, Span, Vector, Work, cached};

pub(crate) struct SplineSheet {
    knots: [Knots; 2],
    /// Row by row. A row runs along v.
    points: Vec<Vector>,
    weights: Vec<f64>,
    patches: OnceLock<Patches>,
}

impl SplineSheet {
    /// There are as many points and weights as the knots need.
    pub fn new(knots: [Knots; 2], points: Vec<Vector>, weights: Vec<f64>) -> Self {
        Self { knots, points, weights, patches: OnceLock::new() }
    }

    fn joints(&self, axis: usize) -> &[f64] {
        let bounds = &self.knots[axis].bounds;
        &bounds[1..bounds.len() - 1]
    }

    fn span(&self, axis: usize, interval: usize) -> Span {
        Span { start: self.knots[axis].bounds[interval], end: self.knots[axis].bounds[interval + 1] }
    }

    /// The control points that bear on a pair of intervals: their row and column among those, and their index.
    fn net(&self, intervals: [usize; 2]) -> impl Iterator<Item = (usize, usize, usize)> {
        let [u, v] = &self.knots;
        let (width, columns) = (v.values.len() - v.degree - 1, v.degree + 1);
        let first = (u.intervals[intervals[0]] - u.degree) * width + v.intervals[intervals[1]] - v.degree;
        (0..=u.degree)
            .flat_map(move |row| (0..columns).map(move |column| (row, column, first + row * width + column)))
    }

    fn steps(&self) -> u64 {
        ((self.knots[0].degree + 1) * (self.knots[1].degree + 1) / 4) as u64
    }

    /// With positive weights, a patch lies within the box of its control points.
    fn patches(&self, work: &Work) -> Outcome<Patches> {
        let mut patches = Vec::new();
        for row in 0..self.knots[0].intervals.len() {
            for column in 0..self.knots[1].intervals.len() {
                work.spend(8 + self.steps())?;
                let hull = self.net([row, column]).map(|(.., index)| self.points[index]);
                patches.push(Patch::around([self.span(0, row), self.span(1, column)], hull, 0.0)?);
            }
        }
        Ok(Patches::new(patches, self.knots.each_ref().map(|knots| 2 * knots.degree.min(8) + 3)))
    }
}

impl Sheet for SplineSheet {
    fn domain(&self) -> [Span; 2] {
        self.knots.each_ref().map(|it| Span { start: it.bounds[0], end: it.bounds[it.bounds.len() - 1] })
    }

    fn at(&self, place: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot> {
        work.spend(self.steps())?;
        let intervals = [0, 1].map(|axis| sides[axis].pick(self.joints(axis), place[axis]));
        let [[u, by_u], [v, by_v]] = [0, 1].map(|axis| self.knots[axis].basis(intervals[axis], place[axis]));
        // Offsets from a near control point keep their digits in a model far from the origin.
        let anchor = self.net(intervals).next().map_or(Vector::ZERO, |(.., index)| self.points[index]);
        let mut sums = [(Vector::ZERO, 0.0); 3];
        for (row, column, index) in self.net(intervals) {
            let shares = [u[row] * v[column], by_u[row] * v[column], u[row] * by_v[column]];
            for (sum, share) in sums.iter_mut().zip(shares) {
                let weight = share * self.weights[index];
                *sum = (sum.0 + (self.points[index] - anchor) * weight, sum.1 + weight);
            }
        }
        let (offset, scale) = (sums[0].0 * sums[0].1.recip(), sums[0].1.recip());
        Ok(Spot {
            point: anchor + offset,
            slopes: [sums[1], sums[2]].map(|it| (it.0 - offset * it.1) * scale),
        })
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let first = Side::After.pick(self.joints(axis), span.start);
        for interval in first..=Side::Before.pick(self.joints(axis), span.end) {
            let whole = self.span(axis, interval);
            cuts.extend((interval > first).then_some(whole.start));
            let part = Span::between(whole.clamp(span.start), whole.clamp(span.end));
            part.divide(self.knots[axis].degree as f64, cuts, work)?;
        }
        Ok(())
    }

    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        cached(&self.patches, || self.patches(work))?.nearest(self, target, enough, work)
    }
}
