//! B-splines, rational or not, by de Boor's algorithm.

use super::piecewise::{Pieces, Piecewise};
use super::{Knots, Outcome, Path, Sample, Side, Span, Vector, Work, numeric, spans};
use crate::ifc::curve::limits::CURVE_DEGREE;

pub(crate) struct Spline {
    points: Vec<Vector>,
    weights: Vec<f64>,
    knots: Knots,
}

impl Spline {
    pub fn path(
        degree: i64,
        points: Vec<Vector>,
        weights: Option<Vec<f64>>,
        knots: (&[f64], &[i64]),
    ) -> Outcome<impl Path + use<>> {
        let (knots, weights) =
            (Knots::new(degree, points.len(), knots)?, Knots::weights(weights, points.len())?);
        let bounds = knots.bounds.clone();
        Ok(Piecewise::with_bounds(Self { points, weights, knots }, bounds))
    }
}

impl Pieces for Spline {
    fn at(&self, piece: usize, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        let (knots, degree, last) = (&self.knots.values, self.knots.degree, self.knots.intervals[piece]);
        work.spend((degree * degree / 4) as u64)?;
        let (first, start) = (last - degree, knots[last]);
        let width = knots[last + 1] - start;
        // Offsets from a near control point keep their digits in a model far from the origin.
        let anchor = self.points[if t < width / 2.0 { first } else { last }];
        let mut row = [(Vector::ZERO, 0.0); CURVE_DEGREE + 1];
        for (slot, index) in row.iter_mut().zip(first..=last) {
            *slot = ((self.points[index] - anchor) * self.weights[index], self.weights[index]);
        }
        let mut difference = (Vector::ZERO, 0.0);
        for level in 1..=degree {
            difference = (row[degree].0 - row[degree - 1].0, row[degree].1 - row[degree - 1].1);
            for at in (level..=degree).rev() {
                let (low, high) = (knots[first + at], knots[last + 1 + at - level]);
                let (share, rest) = ((t + (start - low)) / (high - low), ((high - start) - t) / (high - low));
                row[at] =
                    (row[at - 1].0 * rest + row[at].0 * share, row[at - 1].1 * rest + row[at].1 * share);
            }
        }
        let (offset, weight) = (row[degree].0 * row[degree].1.recip(), row[degree].1);
        let velocity = (difference.0 - offset * difference.1) * (degree as f64 / width / weight);
        Ok(Sample { point: anchor + offset, velocity })
    }

    fn cuts(&self, _: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        span.divide(self.knots.degree as f64, cuts, work)
    }

    fn length(&self, piece: usize, span: Span, work: &Work) -> Outcome<f64> {
        numeric::measure(&spans(&[span.start, span.end]), &|t, side| {
            work.spend(1)?;
            self.at(piece, t, side, work)
        })
    }

    fn control_polygons(&self, polygons: &mut Vec<Vec<Vector>>, _: &Work) -> Outcome<()> {
        polygons.push(self.points.clone());
        Ok(())
    }
}
