//! A plane curve lifted by a height profile.

use super::{Fault, Outcome, Path, Sample, Shared, Side, Span, Vector, Work, advance, cells, numeric};

/// It has the parameter of its base, over the part that the profile covers.
pub(crate) struct Gradient {
    base: Shared,
    /// Curves in the plane of distance along the base (x) and height (y).
    profile: Vec<Shared>,
    /// The distances that each of them covers.
    reaches: Vec<Span>,
    /// The distance at which each but the first takes over.
    joints: Vec<f64>,
    domain: Span,
    /// How far a segment is carried on to meet the next.
    bridge: f64,
}

impl Gradient {
    pub fn new(base: Shared, segments: Vec<Shared>, work: &Work) -> Outcome<Self> {
        let (mut profile, mut reaches) = (Vec::new(), Vec::<Span>::new());
        let mut furthest = f64::NEG_INFINITY;
        for segment in segments {
            let [start, end] = segment.ends(work)?.map(|point| point.0[0]);
            furthest = furthest.max(end);
            let domain = segment.domain();
            if domain.width() == 0.0 {
                continue;
            }
            let reach = Span { start, end };
            // Exporters that confuse length with distance overlap their segments, but only a little.
            let repeats =
                |last: &Span| start < last.start || last.end - start > last.width().max(reach.width()) / 2.0;
            for fraction in [0.0, 0.25, 0.5, 0.75, 1.0] {
                let turns_back = segment.at(domain.at(fraction), Side::After, work)?.velocity.0[0] < 0.0;
                if turns_back || end <= start || reaches.last().is_some_and(repeats) {
                    return Err(Fault::malformed("its segments do not run forwards along its base curve"));
                }
            }
            profile.push(segment);
            reaches.push(reach);
        }

        let (whole, length) = (base.domain().bounded()?, base.whole_length(work)?);
        let nearest = reaches.first().map_or(f64::INFINITY, |first| first.start);
        if nearest >= length || furthest <= 0.0 {
            return Err(Fault::malformed("none of its segments lies over its base curve"));
        }
        // A profile that misses an end only by rounding is taken to reach it.
        let slack = 1e-6 * length;
        let parameter = |distance| advance(&*base, whole.start, distance, work);
        let start = if nearest <= slack { whole.start } else { parameter(nearest)? };
        let end = if furthest >= length - slack { whole.end } else { parameter(furthest)? };
        let joints = reaches[1..].iter().map(|reach| reach.start).collect();
        Ok(Self { base, profile, reaches, joints, domain: Span::between(start, end), bridge: 1e-3 * length })
    }

    fn distance(&self, t: f64, work: &Work) -> Outcome<f64> {
        self.base.length(Span::between(self.base.domain().start, t), work)
    }

    /// Also gives how far beyond its segment the point is. A segment goes on along its tangent.
    fn lift(&self, t: f64, side: Side, work: &Work) -> Outcome<(Sample, f64)> {
        let (Sample { mut point, mut velocity }, distance) =
            (self.base.at(t, side, work)?, self.distance(t, work)?);
        let index = side.pick(&self.joints, distance);
        let (segment, reach) = (&self.profile[index], self.reaches[index]);
        let (domain, target) = (segment.domain(), reach.clamp(distance));
        let t = numeric::solve(domain, domain.at((target - reach.start) / reach.width()), |t| {
            let Sample { point, velocity } = segment.at(t, side, work)?;
            Ok((point.0[0] - target, velocity.0[0]))
        })?;
        let Sample { point: Vector([x, height, _]), velocity: Vector([run, rise, _]) } =
            segment.at(t, side, work)?;
        let slope = if run > 0.0 { rise / run } else { 0.0 };
        (point.0[2], velocity.0[2]) = (height + slope * (distance - x), slope * velocity.norm());
        Ok((Sample { point, velocity }, distance - x))
    }
}

impl Path for Gradient {
    fn domain(&self) -> Span {
        self.domain
    }

    fn at(&self, t: f64, side: Side, work: &Work) -> Outcome<Sample> {
        match self.lift(t, side, work)? {
            (_, beyond) if beyond > self.bridge => {
                Err(Fault::malformed("its profile has a hole, where it has no height"))
            }
            (sample, _) => Ok(sample),
        }
    }

    fn length(&self, span: Span, work: &Work) -> Outcome<f64> {
        numeric::measure(&cells(self, span, work)?, &|t, side| Ok(self.lift(t, side, work)?.0))
    }

    fn cuts(&self, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        let known = cuts.len();
        self.base.cuts(span, cuts, work)?;
        let first = Side::After.pick(&self.joints, self.distance(span.start, work)?);
        let last = Side::Before.pick(&self.joints, self.distance(span.end, work)?);
        for &joint in self.joints.get(first..last).unwrap_or_default() {
            cuts.push(span.clamp(advance(&*self.base, self.base.domain().start, joint, work)?));
        }
        cuts[known..].sort_by(f64::total_cmp);
        Ok(())
    }
}
