//! Chains of points: whether they repeat, bend out of a plane or cross. Nothing here knows of instances.
//!
//! All coordinates are [moderate](Vector::moderate).

mod crossing;

pub(super) use crossing::crossing;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::ifc::curve::math::{Frame, Vector};

/// Up to this many points or edges, comparing all pairs is quicker than any index.
const FEW: usize = 48;
/// A direction that no model is likely to be square to. It is just short of a unit.
const SKEW: Vector = Vector([0.745_355_9, 0.521_917_3, 0.412_454_1]);

/// For each point, the first of those that count as the same. With no `reach` they must be equal.
pub(super) fn weld(points: &[Vector], reach: f64) -> Vec<u32> {
    let mut sorted: Vec<_> = points.iter().map(|point| point.dot(SKEW) + 0.0).zip(0..).collect();
    let point = |at: u32| points[at as usize].0.map(|it| it + 0.0);
    let key = |at: u32| (point(at).map(f64::to_bits), at);
    sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then_with(|| key(a.1).cmp(&key(b.1))));
    let mut firsts: Vec<u32> = (0..).take(points.len()).collect();
    sorted.dedup_by(|later, first| {
        let is_equal = later.0 == first.0 && point(later.1) == point(first.1);
        firsts[later.1 as usize] = if is_equal { first.1 } else { later.1 };
        is_equal
    });
    if reach == 0.0 {
        return firsts;
    }

    // Few points are near another even along one direction, and only those need the tree.
    let slack =
        8.0 * f64::EPSILON * points.iter().flat_map(|it| it.0).fold(0.0, |most, it| it.abs().max(most));
    let crowds = sorted.chunk_by(|a, b| b.0 - a.0 <= reach + slack).filter(|crowd| crowd.len() > 1);
    let mut crowded: Vec<_> = crowds.flatten().map(|it| it.1).collect();
    crowded.sort_unstable();
    let tree = RTree::bulk_load(crowded.iter().map(|&at| GeomWithData::new(point(at), at)).collect());
    let mut leaders = vec![None; points.len()];
    for at in crowded {
        if leaders[at as usize].is_none() {
            leaders[at as usize] = Some(at);
            for near in tree.locate_within_distance(point(at), reach * reach) {
                leaders[near.data as usize].get_or_insert(at);
            }
        }
    }
    firsts.iter().map(|&first| leaders[first as usize].unwrap_or(first)).collect()
}

/// The positions of two points that are nearer than `reach`.
pub(super) fn repeated(points: &[Vector], reach: f64) -> Option<[usize; 2]> {
    if points.len() > FEW {
        let leaders = weld(points, reach.next_down()).into_iter().map(|it| it as usize);
        return leaders.enumerate().find(|(at, leader)| at != leader).map(|(at, leader)| [leader, at]);
    }
    let mut pairs = (0..points.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    pairs.find(|&[a, b]| (points[a] - points[b]).dot(points[a] - points[b]) < reach * reach)
}

/// A plane that fits some points, and how far they stray from its middle.
pub(super) struct Fit {
    pub plane: Frame,
    pub deviation: f64,
}

/// The first `outer` points make a loop. `None` if all the points are in line.
pub(super) fn fit(points: &[Vector], outer: usize) -> Option<Fit> {
    let origin = *points.first()?;
    let offsets = || points.iter().map(|&point| point - origin);
    let longest = |a: Vector, b: Vector| if b.dot(b) > a.dot(a) { b } else { a };
    let along = offsets().fold(Vector::ZERO, longest);
    // The area has the best normal, but a figure of eight has no area.
    let area =
        points[..outer].windows(2).fold(Vector::ZERO, |sum, it| sum + (it[0] - origin).cross(it[1] - origin));
    let widest = offsets().map(|offset| along.cross(offset)).fold(Vector::ZERO, longest);
    let fit = |normal: Vector| {
        let z = normal.unit()?;
        let deviation = half_range(offsets().map(|it| it.dot(z)));
        Some(Fit { plane: Frame::new(origin, along.square_to(z)?, z), deviation })
    };
    [area, widest].into_iter().filter_map(fit).min_by(|a, b| a.deviation.total_cmp(&b.deviation))
}

impl Fit {
    /// The deviation from the best of the planes near this one. It is convex in the tilt, so a search finds it.
    pub fn least_deviation(&self, points: &[Vector]) -> f64 {
        let local: Vec<_> =
            points.iter().map(|&point| self.plane.components(point - self.plane.origin).0).collect();
        let tilt = |axis: usize| {
            8.0 * self.deviation / local.iter().map(|it| it[axis].abs()).fold(self.deviation, f64::max)
        };
        let deviation = |a: f64, b: f64| half_range(local.iter().map(|[x, y, z]| z - a * x - b * y));
        let [along, across] = [0, 1].map(tilt);
        least(along, |a| least(across, |b| deviation(a, b))).min(self.deviation)
    }
}

/// Of numbers among which zero is.
fn half_range(numbers: impl Iterator<Item = f64>) -> f64 {
    let [low, high] = numbers.fold([0.0, 0.0], |[low, high], it| [it.min(low), it.max(high)]);
    (high - low) / 2.0
}

/// The least value of a convex function within `reach` of zero, by golden sections.
fn least(reach: f64, function: impl Fn(f64) -> f64) -> f64 {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let (mut far, mut near, mut best) = (-reach, reach, reach * (2.0 * GOLDEN - 1.0));
    let mut value = function(best);
    for _ in 0..22 {
        let trial = near + (far - near) * GOLDEN;
        match function(trial) {
            lower if lower < value => (far, near, best, value) = (far, best, trial, lower),
            _ => (far, near) = (near, trial),
        }
    }
    value
}
