//! The image of a curve under a smooth map.

use super::{Outcome, Path, Sample, Shared, Side, Span, Work, cells};

/// It has the parameter of its basis.
pub(crate) struct Mapped<F, P> {
    pub basis: Shared,
    pub map: F,
    /// Into how many parts the map needs a smooth part of the basis cut, given its ends.
    pub parts: P,
}

impl<F, P> Path for Mapped<F, P>
where
    F: Fn(Sample, Side, &Work) -> Outcome<Sample> + Send + Sync,
    P: Fn([Sample; 2], &Work) -> Outcome<usize> + Send + Sync,
{
    fn domain(&self) -> Span {
        self.basis.domain()
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        (self.map)(self.basis.at(t, side, work)?, side, work)
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        for (position, cell) in cells(&*self.basis, span, work)?.into_iter().enumerate() {
            cuts.extend((position > 0).then_some(cell.start));
            let ends =
                [self.basis.at(cell.start, Side::After, work)?, self.basis.at(cell.end, Side::Before, work)?];
            cell.divide((self.parts)(ends, work)? as f64, cuts, work)?;
        }
        Ok(())
    }

    fn is_periodic(&self) -> bool {
        self.basis.is_periodic()
    }
}
