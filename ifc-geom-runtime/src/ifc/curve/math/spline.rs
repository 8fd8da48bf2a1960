//! B-splines, rational or not, by de Boor's algorithm.

use super::piecewise::{Pieces, Piecewise};
use super::{Fault, Outcome, Path, Sample, Side, Span, Vector, Work, finite, numeric, spans};
use crate::ifc::curve::limits::CURVE_DEGREE;

pub(crate) struct Spline {
    degree: usize,
    points: Vec<Vector>,
    weights: Vec<f64>,
    /// Each as often as its multiplicity.
    knots: Vec<f64>,
    /// For each knot interval of the domain that is not empty, the index of its first knot.
    intervals: Vec<usize>,
}

impl Spline {
    pub fn path(
        degree: i64,
        points: Vec<Vector>,
        weights: Option<Vec<f64>>,
        (values, multiplicities): (&[f64], &[i64]),
    ) -> Outcome<impl Path + use<>> {
        let require = |holds: bool, reason| if holds { Ok(()) } else { Err(Fault::malformed(reason)) };
        require(degree >= 1, "its degree is less than one")?;
        let degree = usize::try_from(degree).ok().filter(|&it| it <= CURVE_DEGREE).ok_or(Fault::DEGREE)?;
        require(points.len() > degree, "it has too few control points for its degree")?;

        let weights = weights.unwrap_or_else(|| vec![1.0; points.len()]);
        require(weights.len() == points.len(), "it does not have one weight for each control point")?;
        require(weights.iter().all(|&weight| weight > 0.0), "it has a weight that is not positive")?;

        require(values.len() == multiplicities.len(), "it does not have one multiplicity for each knot")?;
        require(values.is_sorted(), "its knots decrease")?;
        let total: i128 = multiplicities.iter().map(|&count| i128::from(count)).sum();
        require(
            multiplicities.iter().all(|&count| count > 0) && total == (points.len() + degree + 1) as i128,
            "its knot multiplicities do not fit its degree and control points",
        )?;
        let repeat = |(&knot, &count): (&f64, &i64)| std::iter::repeat_n(knot, count as usize);
        let knots: Vec<f64> = values.iter().zip(multiplicities).flat_map(repeat).collect();
        finite(knots[knots.len() - 1] - knots[0])?;

        let intervals: Vec<usize> = (degree..points.len()).filter(|&at| knots[at] < knots[at + 1]).collect();
        require(!intervals.is_empty(), "its knots leave it no range of parameters")?;
        let bounds = intervals.iter().chain([&points.len()]).map(|&at| knots[at]).collect();
        Ok(Piecewise::with_bounds(Self { degree, points, weights, knots, intervals }, bounds))
    }
}

impl Pieces for Spline {
    fn at(&self, piece: usize, t: f64, _: Side, work: &Work) -> Outcome<Sample> {
        let (degree, last) = (self.degree, self.intervals[piece]);
        work.spend((degree * degree / 4) as u64)?;
        let (first, start) = (last - degree, self.knots[last]);
        let width = self.knots[last + 1] - start;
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
                let (low, high) = (self.knots[first + at], self.knots[last + 1 + at - level]);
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
        span.divide(self.degree as f64, cuts, work)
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
