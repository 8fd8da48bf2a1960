//! Curves made of pieces, each with a stretch of the parameter.

use std::sync::OnceLock;

use super::{Fault, Outcome, Path, Sample, Shared, Side, Span, Vector, Work, cached, finite};

/// The pieces of a [`Piecewise`]. Parameters are measured from the start of the piece.
pub(crate) trait Pieces: Send + Sync {
    fn at(&self, piece: usize, t: f64, side: Side, work: &Work) -> Outcome<Sample>;

    fn cuts(&self, piece: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()>;

    fn length(&self, piece: usize, span: Span, work: &Work) -> Outcome<f64>;

    fn control_polygons(&self, _polygons: &mut Vec<Vec<Vector>>, _work: &Work) -> Outcome<()> {
        Ok(())
    }
}

pub(crate) struct Piecewise<P> {
    pieces: P,
    /// Where each piece starts, and the last ends.
    bounds: Vec<f64>,
    speed: Option<f64>,
    /// The arc length up to each bound, so that many curves can trim a long one.
    lengths: OnceLock<Vec<f64>>,
}

pub(crate) type Polyline = Piecewise<Vec<Vector>>;
pub(crate) type Chain = Piecewise<Vec<Shared>>;

impl<P: Pieces> Piecewise<P> {
    /// There are at least two `bounds`.
    pub(super) fn with_bounds(pieces: P, bounds: Vec<f64>) -> Self {
        Self { pieces, bounds, speed: None, lengths: OnceLock::new() }
    }

    fn piece_at(&self, t: f64, side: Side) -> usize {
        side.pick(&self.bounds[1..self.bounds.len() - 1], t)
    }

    fn local(&self, piece: usize, t: f64) -> f64 {
        Span { start: self.bounds[piece], end: self.bounds[piece + 1] }.clamp(t) - self.bounds[piece]
    }

    fn overlap(&self, piece: usize, span: Span) -> Span {
        Span { start: self.local(piece, span.start), end: self.local(piece, span.end) }
    }

    fn lengths(&self, work: &Work) -> Outcome<&[f64]> {
        let measure = || {
            work.spend(self.bounds.len() as u64)?;
            let mut lengths = vec![0.0];
            for piece in 0..self.bounds.len() - 1 {
                lengths.push(
                    lengths[piece]
                        + self.pieces.length(piece, self.overlap(piece, Span::EVERYTHING), work)?,
                );
            }
            Ok(lengths)
        };
        Ok(cached(&self.lengths, measure)?)
    }
}

impl<P: Pieces> Path for Piecewise<P> {
    fn domain(&self) -> Span {
        Span { start: self.bounds[0], end: self.bounds[self.bounds.len() - 1] }
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        work.spend(1)?;
        let piece = self.piece_at(t, side);
        self.pieces.at(piece, self.local(piece, t), side, work)
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let first = self.piece_at(span.start, Side::After);
        for piece in first..=self.piece_at(span.end, Side::Before) {
            work.spend(8)?;
            cuts.extend((piece > first).then_some(self.bounds[piece]));
            let known = cuts.len();
            self.pieces.cuts(piece, self.overlap(piece, span), cuts, work)?;
            cuts[known..].iter_mut().for_each(|cut| *cut += self.bounds[piece]);
        }
        Ok(())
    }

    fn length(&self, span: Span, work: &Work) -> Outcome<f64> {
        work.spend(1)?;
        if let Some(speed) = self.speed {
            return Ok(speed * span.width());
        }
        if span == self.domain() {
            return Ok(self.lengths(work)?[self.bounds.len() - 1]);
        }
        let (first, last) = (self.piece_at(span.start, Side::After), self.piece_at(span.end, Side::Before));
        let part = |piece| self.pieces.length(piece, self.overlap(piece, span), work);
        if first >= last {
            return part(first);
        }
        let lengths = self.lengths(work)?;
        Ok(part(first)? + (lengths[last] - lengths[first + 1]) + part(last)?)
    }

    fn speed(&self) -> Option<f64> {
        self.speed
    }

    fn control_polygons(&self, polygons: &mut Vec<Vec<Vector>>, work: &Work) -> Outcome<()> {
        work.spend(self.bounds.len() as u64 * 8)?;
        self.pieces.control_polygons(polygons, work)
    }
}

impl Polyline {
    /// Each edge takes one unit of the parameter.
    pub fn new(points: Vec<Vector>) -> Outcome<Self> {
        if points.len() < 2 {
            return Err(Fault::malformed("it has fewer than two points"));
        }
        let bounds = (0..points.len()).map(|index| index as f64).collect();
        Ok(Self::with_bounds(points, bounds))
    }

    pub fn points(&self) -> &[Vector] {
        &self.pieces
    }
}

impl Pieces for Vec<Vector> {
    fn at(&self, edge: usize, t: f64, _: Side, _: &Work) -> Outcome<Sample> {
        let velocity = self[edge + 1] - self[edge];
        Ok(Sample { point: if t == 1.0 { self[edge + 1] } else { self[edge] + velocity * t }, velocity })
    }

    fn cuts(&self, _: usize, _: Span, _: &mut Vec<f64>, _: &Work) -> Outcome<()> {
        Ok(())
    }

    fn length(&self, edge: usize, span: Span, _: &Work) -> Outcome<f64> {
        Ok(self[edge].distance(self[edge + 1]) * span.width())
    }
}

impl Chain {
    /// The parameter starts at zero, and each link takes the width of its own domain.
    pub fn new(mut links: Vec<Shared>) -> Outcome<Self> {
        let first = links.first().cloned().ok_or(Fault::malformed("it has no segments"))?;
        links.retain(|link| link.domain().width() != 0.0);
        if links.is_empty() {
            links.push(first);
        }
        let mut bounds = vec![0.0];
        for (index, link) in links.iter().enumerate() {
            bounds.push(finite(bounds[index] + link.domain().width())?);
        }
        let speed = links[0].speed().filter(|&speed| links.iter().all(|link| link.speed() == Some(speed)));
        Ok(Self { speed, ..Self::with_bounds(links, bounds) })
    }
}

/// A span measured from a link's start, in the link's own parameter.
fn on_link(link: &Shared, span: Span) -> Span {
    let domain = link.domain();
    Span { start: domain.clamp(domain.start + span.start), end: domain.clamp(domain.start + span.end) }
}

impl Pieces for Vec<Shared> {
    fn at(&self, link: usize, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        self[link].at(on_link(&self[link], Span::between(t, t)).start, side, work)
    }

    fn cuts(&self, link: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let (link, known) = (&self[link], cuts.len());
        link.cuts(on_link(link, span), cuts, work)?;
        let start = link.domain().start;
        cuts[known..].iter_mut().for_each(|cut| *cut -= start);
        Ok(())
    }

    fn length(&self, link: usize, span: Span, work: &Work) -> Outcome<f64> {
        self[link].length(on_link(&self[link], span), work)
    }

    fn control_polygons(&self, polygons: &mut Vec<Vec<Vector>>, work: &Work) -> Outcome<()> {
        self.iter().try_for_each(|link| link.control_polygons(polygons, work))
    }
}
