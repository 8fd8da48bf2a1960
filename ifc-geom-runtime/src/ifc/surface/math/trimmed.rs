//! A rectangle of another surface's parameters, with parameters of its own that start at zero.

use std::sync::OnceLock;

use super::search::{Patch, Patches};
use super::{Place, SharedSheet, Sheet, Spot, sides};
use crate::ifc::curve::math::{Outcome, Side, Span, Vector, Work, cached, spans};

pub(crate) struct Trimmed {
    basis: SharedSheet,
    start: Place,
    /// Negative where it runs against its basis.
    sweeps: [f64; 2],
    patches: OnceLock<Patches>,
}

impl Trimmed {
    pub fn new(basis: SharedSheet, start: Place, sweeps: [f64; 2]) -> Self {
        Self { basis, start, sweeps, patches: OnceLock::new() }
    }

    fn on_basis(&self, axis: usize, t: f64) -> f64 {
        self.start[axis] + t * self.sweeps[axis].signum()
    }

    fn own(&self, axis: usize, t: f64) -> f64 {
        (t - self.start[axis]) * self.sweeps[axis].signum()
    }

    /// A patch turns little, so it stays near the box of nine of its points.
    fn patches(&self, work: &Work) -> Outcome<Patches> {
        let cells = |axis: usize| {
            let (whole, mut cuts) = (self.domain()[axis], vec![0.0]);
            self.cuts(axis, whole, &mut cuts, work)?;
            cuts.push(whole.end);
            Ok(spans(&cuts))
        };
        let (rows, columns, mut patches) = (cells(0)?, cells(1)?, Vec::new());
        for cell in rows.iter().flat_map(|&row| columns.iter().map(move |&column| [row, column])) {
            let place =
                |probe: u32| [cell[0].at(f64::from(probe / 3) / 2.0), cell[1].at(f64::from(probe % 3) / 2.0)];
            let points = (0..9).map(place).map(|place| Ok(self.at(place, sides(cell, place), work)?.point));
            patches.push(Patch::around(cell, points.collect::<Outcome<Vec<_>>>()?.into_iter(), 0.15)?);
        }
        Ok(Patches::new(patches, [4; 2]))
    }
}

impl Sheet for Trimmed {
    fn domain(&self) -> [Span; 2] {
        self.sweeps.map(|sweep| Span { start: 0.0, end: sweep.abs() })
    }

    fn at(&self, place: Place, sides: [Side; 2], work: &Work) -> Outcome<Spot> {
        let side = |axis: usize| if self.sweeps[axis] < 0.0 { sides[axis].opposite() } else { sides[axis] };
        let spot =
            self.basis.at([0, 1].map(|axis| self.on_basis(axis, place[axis])), [0, 1].map(side), work)?;
        Ok(Spot { slopes: [0, 1].map(|axis| spot.slopes[axis] * self.sweeps[axis].signum()), ..spot })
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let known = cuts.len();
        self.basis.cuts(
            axis,
            Span::between(self.on_basis(axis, span.start), self.on_basis(axis, span.end)),
            cuts,
            work,
        )?;
        cuts[known..].iter_mut().for_each(|cut| *cut = span.clamp(self.own(axis, *cut)));
        cuts[known..].sort_by(f64::total_cmp);
        Ok(())
    }

    fn nearest(&self, target: Vector, enough: f64, work: &Work) -> Outcome<Place> {
        let on_basis = self.basis.nearest(target, enough, work)?;
        let inside = [0, 1].map(|axis| {
            let t = self.own(axis, on_basis[axis]);
            let t =
                if self.basis.repeats()[axis] { t.rem_euclid(self.basis.domain()[axis].width()) } else { t };
            (0.0..=self.sweeps[axis].abs()).contains(&t).then_some(t)
        });
        match inside {
            [Some(u), Some(v)] => Ok([u, v]),
            _ => cached(&self.patches, || self.patches(work))?.nearest(self, target, enough, work),
        }
    }

    fn exact_normal(&self, place: Place) -> Option<Vector> {
        let normal = self.basis.exact_normal([0, 1].map(|axis| self.on_basis(axis, place[axis])))?;
        Some(normal * (self.sweeps[0].signum() * self.sweeps[1].signum()))
    }
}
