//! The knot vector of a B-spline curve, or of one direction of a B-spline surface.

use super::{Fault, Outcome, finite};
use crate::ifc::curve::limits::CURVE_DEGREE;

/// A number for each control point that bears on one interval.
pub(crate) type Row = [f64; CURVE_DEGREE + 1];

pub(crate) struct Knots {
    pub degree: usize,
    /// Each as often as its multiplicity.
    pub values: Vec<f64>,
    /// For each knot interval of the domain that is not empty, the index of its first knot.
    pub intervals: Vec<usize>,
    /// Where each of those starts, and the last ends.
    pub bounds: Vec<f64>,
}

impl Knots {
    pub fn new(degree: i64, points: usize, (distinct, multiplicities): (&[f64], &[i64])) -> Outcome<Self> {
        let require = Fault::unless;
        require(degree >= 1, "its degree is less than one")?;
        let degree = usize::try_from(degree).ok().filter(|&it| it <= CURVE_DEGREE).ok_or(Fault::DEGREE)?;
        require(points > degree, "it has too few control points for its degree")?;
        require(distinct.len() == multiplicities.len(), "it does not have one multiplicity for each knot")?;
        require(distinct.is_sorted(), "its knots decrease")?;
        let total: i128 = multiplicities.iter().map(|&count| i128::from(count)).sum();
        require(
            multiplicities.iter().all(|&count| count > 0) && total == (points + degree + 1) as i128,
            "its knot multiplicities do not fit its degree and control points",
        )?;
        let repeat = |(&knot, &count): (&f64, &i64)| std::iter::repeat_n(knot, count as usize);
        let values: Vec<f64> = distinct.iter().zip(multiplicities).flat_map(repeat).collect();
        finite(values[values.len() - 1] - values[0])?;

        let intervals: Vec<usize> = (degree..points).filter(|&at| values[at] < values[at + 1]).collect();
        require(!intervals.is_empty(), "its knots leave it no range of parameters")?;
        let bounds = intervals.iter().chain([&points]).map(|&at| values[at]).collect();
        Ok(Self { degree, values, intervals, bounds })
    }

    /// One for each control point, and one by default.
    pub fn weights(given: Option<Vec<f64>>, points: usize) -> Outcome<Vec<f64>> {
        let weights = given.unwrap_or_else(|| vec![1.0; points]);
        Fault::unless(weights.len() == points, "it does not have one weight for each control point")?;
        Fault::unless(weights.iter().all(|&weight| weight > 0.0), "it has a weight that is not positive")?;
        Ok(weights)
    }

    /// The values and the slopes of the basis functions of an interval.
    pub fn basis(&self, interval: usize, t: f64) -> [Row; 2] {
        let (next, [mut values, mut slopes]) = (self.intervals[interval] + 1, [[0.0; CURVE_DEGREE + 1]; 2]);
        values[0] = 1.0;
        for level in 1..=self.degree {
            let (mut value, mut slope) = (0.0, 0.0);
            for at in 0..level {
                let (low, high) = (self.values[next + at - level], self.values[next + at]);
                let share = values[at] / (high - low);
                (values[at], slopes[at]) = (value + (high - t) * share, slope - level as f64 * share);
                (value, slope) = ((t - low) * share, level as f64 * share);
            }
            (values[level], slopes[level]) = (value, slope);
        }
        [values, slopes]
    }
}
