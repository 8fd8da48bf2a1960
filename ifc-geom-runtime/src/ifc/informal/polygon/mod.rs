//! Chains of points: whether they repeat, bend out of a plane or cross. Nothing here knows of instances.
//!
//! All coordinates are [moderate](Vector::moderate).

mod crossing;

pub(super) use crossing::crossing;
use foldhash::HashMap;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::ifc::curve::math::{Frame, Vector};

/// Up to this many points or edges, comparing all pairs is quicker than any index.
const FEW: usize = 48;

/// For each point, the first of those that count as the same. With no `reach` they must be equal.
pub(super) fn weld(points: &[Vector], reach: f64) -> Vec<u32> {
    let mut firsts = HashMap::default();
    let key = |point: &Vector| point.0.map(|it| (it + 0.0).to_bits());
    let equal: Vec<u32> =
        (0..).zip(points).map(|(at, point)| *firsts.entry(key(point)).or_insert(at)).collect();
    if reach == 0.0 {
        return equal;
    }
    drop(firsts);
    let distinct = || (0..).zip(points).filter(|&(at, _)| equal[at as usize] == at);
    let tree = RTree::bulk_load(distinct().map(|(at, point)| GeomWithData::new(point.0, at)).collect());
    let mut leaders = vec![None; points.len()];
    for (at, point) in distinct() {
        if leaders[at as usize].is_none() {
            leaders[at as usize] = Some(at);
            for near in tree.locate_within_distance(point.0, reach * reach) {
                leaders[near.data as usize].get_or_insert(at);
            }
        }
    }
    equal.iter().map(|&first| leaders[first as usize].unwrap_or(first)).collect()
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
