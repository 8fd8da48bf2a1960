//! The nearest point of a surface that has no formula for it: patch by patch, the nearest box first.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::{Place, Sheet, Spot, sides};
use crate::ifc::curve::math::{Fault, Outcome, Span, Vector, Work};

/// In each patch, the descent starts from this many of the nearest probes, and from each that is nearer than its neighbours.
const SEEDS: usize = 3;
/// The outermost probes are this share inside the patch, since an edge may shrink to a point.
const INSET: f64 = 1e-3;
const TURNS: usize = 60;

type Matrix = [[f64; 2]; 2];

/// A range of parameters in which the surface is smooth, with a box that holds its points.
pub(super) struct Patch(GeomWithData<Rectangle<[f64; 3]>, [Span; 2]>);

pub(super) struct Patches {
    tree: RTree<GeomWithData<Rectangle<[f64; 3]>, [Span; 2]>>,
    /// Along u and v in each patch.
    probes: [usize; 2],
}

struct Descent<'a> {
    sheet: &'a dyn Sheet,
    cell: [Span; 2],
    target: Vector,
    work: &'a Work,
}

impl Patch {
    /// The box of the points is widened by the share `margin` of its diagonal.
    pub fn around(cell: [Span; 2], points: impl Iterator<Item = Vector>, margin: f64) -> Outcome<Self> {
        let (mut low, mut high) = (Vector([f64::INFINITY; 3]), Vector([f64::NEG_INFINITY; 3]));
        for point in points {
            (low, high) = (low.zip(point.moderate()?, f64::min), high.zip(point, f64::max));
        }
        let margin = Vector([margin * low.distance(high); 3]);
        Ok(Self(GeomWithData::new(Rectangle::from_corners((low - margin).0, (high + margin).0), cell)))
    }
}

impl Patches {
    pub fn new(patches: Vec<Patch>, probes: [usize; 2]) -> Self {
        Self { tree: RTree::bulk_load(patches.into_iter().map(|patch| patch.0).collect()), probes }
    }

    pub fn nearest(&self, sheet: &dyn Sheet, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        let mut best = (f64::INFINITY, None);
        for (patch, squared) in self.tree.nearest_neighbor_iter_with_distance_2(target.moderate()?.0) {
            if best.0 <= enough.max(squared.sqrt()) {
                break;
            }
            let descent = Descent { sheet, cell: patch.data, target, work };
            for seed in descent.seeds(self.probes)? {
                if best.0 > enough {
                    let (distance, place) = descent.from(seed, enough)?;
                    best = if distance < best.0 { (distance, Some(place)) } else { best };
                }
            }
        }
        best.1.ok_or(Fault::OVERFLOW)
    }
}

impl Descent<'_> {
    fn spot(&self, place: Place) -> Outcome<Spot> {
        self.sheet.at(place, sides(self.cell, place), self.work)
    }

    /// Of half the squared distance.
    fn gradient(&self, spot: &Spot) -> [f64; 2] {
        spot.slopes.map(|slope| slope.dot(spot.point - self.target))
    }

    /// The nearest first.
    fn seeds(&self, [rows, columns]: [usize; 2]) -> Outcome<Vec<Place>> {
        let share =
            |step: usize, count: usize| INSET + (1.0 - 2.0 * INSET) * step as f64 / (count - 1) as f64;
        let place = |at: usize| {
            [self.cell[0].at(share(at / columns, rows)), self.cell[1].at(share(at % columns, columns))]
        };
        let distance = |at| Ok(self.spot(place(at))?.point.distance(self.target));
        let distances = (0..rows * columns).map(distance).collect::<Outcome<Vec<_>>>()?;
        let is_hollow = |at: usize| {
            let beside = [
                (!at.is_multiple_of(columns)).then(|| at - 1),
                (!(at + 1).is_multiple_of(columns)).then_some(at + 1),
            ];
            let neighbours =
                beside.into_iter().chain([at.checked_sub(columns), Some(at + columns)]).flatten();
            neighbours.filter_map(|it| distances.get(it)).all(|&other| distances[at] < other)
        };
        let mut order: Vec<_> = (0..distances.len()).collect();
        order.sort_by(|&a, &b| distances[a].total_cmp(&distances[b]));
        Ok(order
            .into_iter()
            .enumerate()
            .filter(|&(rank, at)| rank < SEEDS || is_hollow(at))
            .map(|it| place(it.1))
            .collect())
    }

    /// Newton's method within the cell, down to the local minimum or to `enough`.
    fn from(&self, mut place: Place, enough: f64) -> Outcome<(f64, Place)> {
        let mut spot = self.spot(place)?;
        for _ in 0..TURNS {
            if spot.point.distance(self.target) <= enough {
                break;
            }
            let Some((next, there)) = self.step(place, &spot)? else { break };
            let noise = 16.0 * f64::EPSILON * (spot.point.norm() + self.target.norm());
            let is_settled = there.point.distance(spot.point) <= noise;
            (place, spot) = (next, there);
            if is_settled {
                break;
            }
        }
        Ok((spot.point.distance(self.target), place))
    }

    fn step(&self, place: Place, spot: &Spot) -> Outcome<Option<(Place, Spot)>> {
        let (cell, gradient) = (self.cell, self.gradient(spot));
        let is_free = [0, 1].map(|axis| {
            let wall = if gradient[axis] > 0.0 { cell[axis].start } else { cell[axis].end };
            place[axis] != wall && spot.slopes[axis] != Vector::ZERO
        });
        let mut curved = [[0.0; 2]; 2];
        for axis in 0..2 {
            let mut beside = place;
            let nudge = 1e-6 * cell[axis].width().copysign(cell[axis].at(0.5) - place[axis]);
            beside[axis] += nudge;
            let there = self.gradient(&self.spot(beside)?);
            curved[axis] = [0, 1].map(|it| (there[it] - gradient[it]) / nudge);
        }
        // Where the true second derivatives lead uphill, those of the tangent plane do not.
        let flat = spot.slopes.map(|row| spot.slopes.map(|column| row.dot(column)));
        let diagonal = [[flat[0][0], 0.0], [0.0, flat[1][1]]];
        let ceiling =
            spot.point.distance(self.target) + 4.0 * f64::EPSILON * (spot.point.norm() + self.target.norm());
        for step in [curved, flat, diagonal].into_iter().filter_map(|it| solve(it, gradient, is_free)) {
            for scale in [1.0, 0.3, 0.1, 0.01, 0.001] {
                let next = [0, 1].map(|axis| cell[axis].clamp(place[axis] - scale * step[axis]));
                let there = self.spot(next)?;
                if next != place && there.point.distance(self.target) <= ceiling {
                    return Ok(Some((next, there)));
                }
            }
        }
        Ok(None)
    }
}

/// In the free axes alone, and only if the matrix is positive there.
fn solve(mut matrix: Matrix, mut right: [f64; 2], is_free: [bool; 2]) -> Option<[f64; 2]> {
    for axis in (0..2).filter(|&axis| !is_free[axis]) {
        (matrix[axis][axis], matrix[0][1], matrix[1][0], right[axis]) = (1.0, 0.0, 0.0, 0.0);
    }
    let [[a, b], [c, d]] = matrix;
    let determinant = a * d - b * c;
    let solution = [(d * right[0] - b * right[1]) / determinant, (a * right[1] - c * right[0]) / determinant];
    (a > 0.0 && determinant > 1e-12 * a * d && determinant > 0.0).then_some(solution)
}
