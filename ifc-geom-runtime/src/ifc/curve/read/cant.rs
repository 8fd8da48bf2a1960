//! `IfcSegmentedReferenceCurve`: a base curve, raised as its segments say.

use super::located::Along;
use super::segments::{measures, range};
use super::{Attributes, Shape, Shapes};
use crate::ifc::curve::math::{Frame, Shared, Side, Span, Vector, Work, advance};
use crate::{Instance, Result};

/// A ramp is cut this often, so that a straight base does not hide its shape from a polyline.
const RAMP_PARTS: u32 = 4;

/// The height over the base curve along one segment.
struct Ramp {
    stations: Span,
    height: f64,
    rise: f64,
    /// The parent, and its parameters at both ends, where its curvature changes between them.
    law: Option<(Shared, [f64; 2])>,
}

impl Ramp {
    fn height_at(&self, station: f64) -> f64 {
        let along = Some((self.stations.clamp(station) - self.stations.start) / self.stations.width());
        let along = along.filter(|it| it.is_finite()).unwrap_or(0.0);
        let by_curvature = self.law.as_ref().and_then(|(parent, [from, to])| {
            let [first, last, here] = [*from, *to, from + (to - from) * along].map(|t| parent.curvature(t));
            Some((here? - first?) / (last? - first?))
        });
        self.height + self.rise * by_curvature.unwrap_or(along)
    }
}

impl<'m> Shapes<'m> {
    pub(super) fn canted(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let base = self.get(curve.reference("BaseCurve")?)?;
        let segments: Vec<Instance<'m>> = curve.attribute("Segments")?;
        let mut placements =
            segments.iter().map(|it| it.reference("Placement")).collect::<Result<Vec<_>>>()?;
        placements.extend(curve.attribute::<Option<Instance<'m>>>("EndPoint")?);
        let frames =
            placements.into_iter().map(|it| self.in_profile(it, &base)).collect::<Result<Vec<_>>>()?;
        let mut ramps = Vec::new();
        for (position, &segment) in segments.iter().enumerate() {
            ramps.push(self.ramp(segment, frames[position], frames.get(position + 1))?);
        }
        if ramps.is_empty() || !ramps.is_sorted_by_key(|ramp| ramp.stations.start) {
            return Err(curve.malformed("its segments do not run forwards along its base curve"));
        }

        let plan = base.plan().clone();
        let cuts = ramps.iter().flat_map(|ramp| {
            let parts = if ramp.law.is_some() && ramp.rise != 0.0 { RAMP_PARTS } else { 1 };
            (0..=parts).map(move |part| ramp.stations.at(f64::from(part) / f64::from(parts)))
        });
        let joints =
            cuts.filter_map(|station| advance(&*plan, plan.origin(), station, &self.work).ok()).collect();
        let starts: Vec<_> = ramps[1..].iter().map(|ramp| ramp.stations.start).collect();
        let raise = move |t, side: Side, work: &Work| {
            let station = plan.station(t, work)?;
            Ok(Vector::Z * ramps[side.pick(&starts, station)].height_at(station))
        };
        self.displaced(curve, &base, joints, raise)
    }

    /// With the station for x, and the height over the base curve for y.
    fn in_profile(&mut self, placement: Instance<'m>, base: &Shape) -> Result<Frame> {
        if placement.entity() != "IfcAxis2PlacementLinear" {
            return Ok(self.frame(placement)?.0);
        }
        let along = Along::of(placement.reference("Location")?)?;
        let station = placement.blame(along.station(base, &self.work))?;
        Ok(Frame { origin: Vector([station, along.offsets.0[2], 0.0]), ..Frame::WORLD })
    }

    /// It rises to the next placement as its parent's curvature changes, or else evenly.
    fn ramp(&mut self, segment: Instance<'m>, start: Frame, end: Option<&Frame>) -> Result<Ramp> {
        let (Vector([station, height, _]), parent) = (start.origin, segment.reference("ParentCurve")?);
        let [from, extent] = measures(segment, parent)?;
        let length = self.get(segment)?.path.domain().width();
        let mut ramp =
            Ramp { stations: Span::between(station, station + length), height, rise: 0.0, law: None };
        if length == 0.0 {
            return Ok(ramp);
        }
        let parent = self.parent(parent, extent)?.path;
        let ends = segment.blame(range(&parent, [from, extent], &self.work))?;
        let curvatures = parent.curvature(ends[0]).zip(parent.curvature(ends[1]));
        let changes = curvatures.is_some_and(|(a, b)| (a - b).abs() > 1e-9 * a.abs().max(b.abs()));
        let jumps = !changes && segment.get("Transition")?.as_str() == Some("DISCONTINUOUS");
        let slope = Some(start.x.0[1] / start.x.0[0]).filter(|it| it.is_finite()).unwrap_or(0.0);
        ramp.rise = end.filter(|_| !jumps).map_or(slope * length, |end| end.origin.0[1] - height);
        ramp.law = (changes && end.is_some()).then_some((parent, ends));
        Ok(ramp)
    }
}
