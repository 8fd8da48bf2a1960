//! The point of a curve that is nearest to another point.

use super::{Fault, Outcome, Shared, Side, Span, Vector, Work, cells, numeric};

/// Places in a cell between which the distance is searched for a minimum.
const PROBES: u32 = 6;

/// A tree of boxes round the cells of a curve, so that many queries on a long curve stay cheap.
pub(crate) struct Locator {
    path: Shared,
    cells: Vec<Span>,
    /// Node `n` holds nodes `2n` and `2n + 1`. The second half are the cells.
    boxes: Vec<[Vector; 2]>,
}

#[derive(Clone, Copy)]
pub(crate) struct Nearest {
    pub parameter: f64,
    pub distance: f64,
}

impl Locator {
    pub fn new(path: Shared, work: &Work) -> Outcome<Self> {
        let domain = path.domain();
        if path.project(Vector::ZERO).is_some() || !domain.is_bounded() {
            return Ok(Self { path, cells: Vec::new(), boxes: Vec::new() });
        }
        Self::over(path, domain, work)
    }

    /// The search ends at the first point that is within `enough`.
    pub fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Nearest> {
        match self.path.project(target) {
            Some(parameter) => self.candidate(parameter, Side::After, target, work),
            None if self.cells.is_empty() => self.search_outwards(target, work),
            None => self.search(target, enough, work),
        }
    }

    fn over(path: Shared, span: Span, work: &Work) -> Outcome<Self> {
        let mut cells = cells(&*path, span, work)?;
        if cells.is_empty() {
            cells.push(span);
        }
        let mut boxes = vec![[Vector::ZERO; 2]; cells.len()];
        for &cell in &cells {
            let (a, b) =
                (path.point(cell.start, Side::After, work)?, path.point(cell.end, Side::Before, work)?);
            // An arc lies within the ellipsoid that has its ends for foci and its length for major axis.
            let bulge = (path.length(cell, work)?.powi(2) - a.distance(b).powi(2)).max(0.0).sqrt() / 2.0;
            boxes.push([a.zip(b, f64::min) - Vector([bulge; 3]), a.zip(b, f64::max) + Vector([bulge; 3])]);
        }
        for node in (1..cells.len()).rev() {
            let (left, right) = (boxes[2 * node], boxes[2 * node + 1]);
            boxes[node] = [left[0].zip(right[0], f64::min), left[1].zip(right[1], f64::max)];
        }
        Ok(Self { path, cells, boxes })
    }

    fn search(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Nearest> {
        let clearance = |node: usize| {
            let [low, high] = self.boxes[node];
            target.zip(low, f64::max).zip(high, f64::min).distance(target)
        };
        let mut best = self.candidate(self.cells[0].start, Side::After, target, work)?;
        let mut pending = vec![1];
        while let Some(node) = pending.pop().filter(|_| best.distance > enough) {
            work.spend(1)?;
            if clearance(node) >= best.distance {
                continue;
            }
            if let Some(cell) = node.checked_sub(self.cells.len()) {
                self.search_cell(self.cells[cell], target, &mut best, work)?;
            } else {
                let nearer = 2 * node + usize::from(clearance(2 * node + 1) < clearance(2 * node));
                pending.extend([nearer ^ 1, nearer]);
            }
        }
        Ok(best)
    }

    fn search_cell(&self, cell: Span, target: Vector, best: &mut Nearest, work: &Work) -> Outcome<()> {
        // How fast the curve leaves the target, with an estimate of that rate's slope.
        let retreat = |t| {
            let sample = self.path.at(t, cell.side(t), work)?;
            Ok(((sample.point - target).dot(sample.velocity), sample.velocity.dot(sample.velocity)))
        };
        let mut previous = None;
        for probe in 0..=PROBES {
            let t = cell.at(f64::from(probe) / f64::from(PROBES));
            let rate = retreat(t)?.0;
            let bracket = previous.filter(|&(_, before)| before <= 0.0 && rate >= 0.0);
            let bracket = bracket.map(|(start, _)| Span::between(start, t));
            let minimum = bracket.map(|it| numeric::solve(it, it.at(0.5), retreat)).transpose()?;
            for t in minimum.into_iter().chain([t]) {
                let candidate = self.candidate(t, cell.side(t), target, work)?;
                if candidate.distance < best.distance {
                    *best = candidate;
                }
            }
            previous = Some((t, rate));
        }
        Ok(())
    }

    /// An unbounded curve has no last place to look, so only a point that is on it can be found.
    fn search_outwards(&self, target: Vector, work: &Work) -> Outcome<Nearest> {
        let close = 1e-4 * self.candidate(0.0, Side::After, target, work)?.distance;
        for reach in (0..40).map(|doubling| 2f64.powi(doubling)) {
            let part = Self::over(self.path.clone(), Span::between(-reach, reach), work)?;
            let found = part.search(target, 0.0, work)?;
            if found.distance <= close && found.parameter.abs() < reach {
                return Ok(found);
            }
        }
        Err(Fault::malformed("a point that should be on its curve is not"))
    }

    fn candidate(&self, parameter: f64, side: Side, target: Vector, work: &Work) -> Outcome<Nearest> {
        Ok(Nearest { parameter, distance: self.path.point(parameter, side, work)?.distance(target) })
    }
}
