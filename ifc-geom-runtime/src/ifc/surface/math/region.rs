//! The part of a surface that curves in the plane of its parameters enclose.

use std::sync::OnceLock;

use super::{Place, SharedSheet, Sheet, Spot, on_sheet};
use crate::ifc::curve::math::{Fault, Locator, Outcome, Shared, Side, Span, Vector, Work, cached, flatten};

/// The share of a border's length by which its outline may miss it.
const FINENESS: f64 = 1e-7;

/// It has the parameters of its basis.
pub(crate) struct Region {
    basis: SharedSheet,
    /// In any order and sense. Together they make closed loops.
    borders: Vec<Shared>,
    outlines: Vec<Vec<Vector>>,
    /// Without an outer loop, all the loops are holes.
    has_outer: bool,
    domain: [Span; 2],
    /// Of each border on the surface.
    locators: OnceLock<Vec<Locator>>,
}

impl Region {
    pub fn new(basis: SharedSheet, borders: Vec<Shared>, has_outer: bool, work: &Work) -> Outcome<Self> {
        Fault::unless(!borders.is_empty(), "it has no boundary")?;
        let outline = |border: &Shared| {
            let floor = 1e-12 * (1.0 + border.ends(work)?[0].norm());
            flatten(&**border, (FINENESS * border.whole_length(work)?).max(floor), work)
        };
        let outlines: Vec<_> = borders.iter().map(outline).collect::<Outcome<_>>()?;
        let extent = |axis: usize| {
            let all = || outlines.iter().flatten().map(|point| point.0[axis]);
            Span { start: all().fold(f64::INFINITY, f64::min), end: all().fold(f64::NEG_INFINITY, f64::max) }
        };
        let domain = if has_outer { [0, 1].map(extent) } else { basis.domain() };
        Ok(Self { basis, borders, outlines, has_outer, domain, locators: OnceLock::new() })
    }

    /// By the number of edges that a ray from it crosses.
    fn contains(&self, [u, v]: Place, work: &Work) -> Outcome<bool> {
        work.spend(self.outlines.iter().map(|outline| outline.len() as u64 / 8).sum())?;
        let crosses = |edge: &&[Vector]| {
            let (Vector([u0, v0, _]), Vector([u1, v1, _])) = (edge[0], edge[1]);
            (v0 > v) != (v1 > v) && u < u0 + (v - v0) / (v1 - v0) * (u1 - u0)
        };
        let crossings = self.outlines.iter().flat_map(|outline| outline.windows(2)).filter(crosses).count();
        Ok((crossings % 2 == 1) == self.has_outer)
    }
}

impl Sheet for Region {
    fn domain(&self) -> [Span; 2] {
        self.domain
    }

    fn at(&self, place: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot> {
        self.basis.at(place, sides, work)
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        self.basis.cuts(axis, span, cuts, work)
    }

    /// That of the basis if it is inside, and otherwise the nearest on a border.
    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        let mut place = self.basis.nearest(target, enough, work)?;
        for axis in (0..2).filter(|&axis| self.basis.repeats()[axis]) {
            let (start, turn) = (self.domain[axis].start, self.basis.domain()[axis].width());
            place[axis] = start + (place[axis] - start).rem_euclid(turn);
        }
        if self.contains(place, work)? {
            return Ok(place);
        }
        let locate = |border: &Shared| Locator::new(on_sheet(self.basis.clone(), border.clone()), work);
        let locators = cached(&self.locators, || self.borders.iter().map(locate).collect())?;
        let mut least = f64::INFINITY;
        for (border, locator) in self.borders.iter().zip(locators) {
            let found = locator.nearest(target, enough, work)?;
            if found.distance < least {
                let Vector([u, v, _]) =
                    border.point(found.parameter, border.domain().side(found.parameter), work)?;
                (least, place) = (found.distance, [u, v]);
            }
        }
        Ok(place)
    }

    fn exact_normal(&self, place: Place) -> Option<Vector> {
        self.basis.exact_normal(place)
    }
}
