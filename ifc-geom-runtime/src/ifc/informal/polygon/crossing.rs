//! Whether a chain of edges crosses or touches itself.
//!
//! A long one is swept, as by Shamos and Hoey: a tree of boxes would take quadratic time on a star, whose
//! edges' boxes all overlap.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use robust::{Coord, orient2d};

use super::{FEW, fit, repeated};
use crate::ifc::curve::math::{Frame, Vector};

/// Corners in a plane. Edge `n` starts at corner `n`.
struct Chain {
    corners: Vec<Vector>,
    edges: usize,
    reach: f64,
}

/// An edge from its lesser end to its greater. Those that the sweep line meets are ordered from below.
#[derive(Clone, Copy)]
struct Swept {
    ends: [Vector; 2],
    edge: usize,
}

/// Where two edges that are not neighbours come nearer than `reach`. Points that are not in one plane give `None`.
pub(crate) fn crossing(points: &[Vector], is_closed: bool, reach: f64) -> Option<Vector> {
    if points.len() < 4 {
        return None;
    }
    let plane = match fit(points, points.len()) {
        Some(fit) if fit.deviation > reach => return None,
        Some(fit) => fit.plane,
        None => {
            let x = points.iter().find_map(|&point| (point - points[0]).unit())?;
            Frame::new(points[0], x, Vector::Z.square_to(x).unwrap_or(Vector::X))
        }
    };
    let flat = |&point: &Vector| {
        let Vector([x, y, _]) = plane.components(point - plane.origin);
        Vector([x + 0.0, y + 0.0, 0.0])
    };
    let mut corners: Vec<_> = points.iter().map(flat).collect();
    corners.dedup_by(|later, earlier| later.distance(*earlier) < reach);
    while is_closed && corners.len() > 1 && corners[corners.len() - 1].distance(corners[0]) < reach {
        corners.pop();
    }
    let chain = Chain { edges: corners.len() - usize::from(!is_closed), corners, reach };
    // What rounding leaves of a coordinate that should be zero would only confuse.
    let tidy = |it: f64| if it.abs() < reach * 1e-3 { 0.0 } else { it };
    chain.contact().map(|place| Vector(plane.place(place).0.map(tidy)))
}

impl Chain {
    fn contact(&self) -> Option<Vector> {
        if self.edges <= FEW {
            return (0..self.edges)
                .find_map(|later| (0..later).find_map(|earlier| self.meet(earlier, later)));
        }
        // An edge along the sweep line has nothing above or below its middle, so the sweep goes both ways.
        let shared_corner = repeated(&self.corners, self.reach).map(|[first, _]| self.corners[first]);
        shared_corner
            .or_else(|| self.sweep(|it| it))
            .or_else(|| self.sweep(|Vector([x, y, z])| Vector([y, x, z])))
    }

    fn ends(&self, edge: usize) -> [Vector; 2] {
        [self.corners[edge], self.corners[if edge + 1 == self.corners.len() { 0 } else { edge + 1 }]]
    }

    fn meet(&self, first: usize, second: usize) -> Option<Vector> {
        let ([a, b], [c, d]) = (self.ends(first), self.ends(second));
        let is_apart = |axis: usize| {
            let [a, b, c, d] = [a, b, c, d].map(|it| it.0[axis]);
            a.min(b) - c.max(d) >= self.reach || c.min(d) - a.max(b) >= self.reach
        };
        let apart = first.abs_diff(second);
        if apart == 1 || apart + 1 == self.corners.len() || is_apart(0) || is_apart(1) {
            return None;
        }
        let [left, right] = [turn(c, d, a), turn(c, d, b)];
        if left * right < 0.0 && turn(a, b, c) * turn(a, b, d) < 0.0 {
            return Some(a + (b - a) * (left / (left - right)));
        }
        let corners = [(a, c, d), (b, c, d), (c, a, b), (d, a, b)];
        corners
            .into_iter()
            .find(|&(corner, from, to)| corner.distance_to_chord(from, to) < self.reach)
            .map(|it| it.0)
    }

    /// Compares each pair of edges that are next to each other on the sweep line at some time.
    fn sweep(&self, view: impl Fn(Vector) -> Vector) -> Option<Vector> {
        let swept = |edge: usize| {
            let [a, b] = self.ends(edge).map(&view);
            Swept { ends: if order(a, b).is_le() { [a, b] } else { [b, a] }, edge }
        };
        let mut corners: Vec<_> = (0..self.corners.len()).collect();
        corners.sort_by(|&a, &b| order(view(self.corners[a]), view(self.corners[b])));
        let mut line = BTreeSet::new();
        for corner in corners {
            let before = corner.checked_sub(1).unwrap_or(self.corners.len() - 1);
            let mut pair = [before, corner].map(|edge| (edge < self.edges).then(|| swept(edge)));
            let starts = |it: &Swept| it.ends[0] == view(self.corners[corner]);
            pair.sort_by_key(|it| it.as_ref().is_some_and(starts));
            for edge in pair.into_iter().flatten() {
                let below = line.range(..edge).next_back().map(|it: &Swept| it.edge);
                let above = line.range((Excluded(edge), Unbounded)).next().map(|it| it.edge);
                let found = if starts(&edge) {
                    line.insert(edge);
                    [below, above].into_iter().flatten().find_map(|other| self.meet(edge.edge, other))
                } else {
                    line.remove(&edge);
                    below.zip(above).and_then(|(below, above)| self.meet(below, above))
                };
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }
}

/// Positive if `c` is to the left of the line from `a` to `b`. The sign is exact.
fn turn(a: Vector, b: Vector, c: Vector) -> f64 {
    let [a, b, c] = [a, b, c].map(|Vector([x, y, _])| Coord { x, y });
    orient2d(a, b, c)
}

fn order(a: Vector, b: Vector) -> Ordering {
    a.0[0].total_cmp(&b.0[0]).then(a.0[1].total_cmp(&b.0[1]))
}

impl Ord for Swept {
    /// By the side of the earlier edge on which the later one starts.
    fn cmp(&self, other: &Self) -> Ordering {
        match order(self.ends[0], other.ends[0]).then(self.edge.cmp(&other.edge)) {
            Ordering::Equal => Ordering::Equal,
            Ordering::Less => other.cmp(self).reverse(),
            Ordering::Greater => {
                let mut sides = self.ends.iter().map(|&end| turn(other.ends[0], other.ends[1], end));
                sides.find(|&side| side != 0.0).map_or(Ordering::Greater, |side| side.total_cmp(&0.0))
            }
        }
    }
}

impl PartialOrd for Swept {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Swept {
    fn eq(&self, other: &Self) -> bool {
        self.edge == other.edge
    }
}

impl Eq for Swept {}

#[cfg(test)]
mod tests {
    use super::*;

    /// Stars on a coarse grid, so that corners often fall on edges, with one corner sent astray in most.
    #[test]
    fn the_sweep_agrees_with_comparing_all_pairs() {
        let mut seed = 7_u64;
        let mut next = |below: u64| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            ((seed >> 33) % below) as f64
        };
        let mut verdicts = [0, 0];
        for _ in 0..600 {
            let count = 2 * FEW as u64;
            let corner = |at| {
                let (sine, cosine) = (std::f64::consts::TAU * at as f64 / count as f64).sin_cos();
                let radius = 30.0 + next(40);
                Vector([(radius * cosine).round() + 0.0, (radius * sine).round() + 0.0, 0.0])
            };
            let mut corners: Vec<_> = (0..count).map(corner).collect();
            let stray = next(count) as usize;
            corners[stray] = corners[stray] + Vector([next(13) - 6.0, next(13) - 6.0, 0.0]);
            corners.dedup();
            let chain = Chain { edges: corners.len(), corners, reach: 1e-5 };
            let touches =
                (0..chain.edges).any(|later| (0..later).any(|earlier| chain.meet(earlier, later).is_some()));
            assert_eq!(chain.contact().is_some(), touches, "{:?}", chain.corners);
            verdicts[usize::from(touches)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
    }
}
