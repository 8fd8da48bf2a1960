//! Where the segments of a composite curve should meet.

use super::precision::exceeds;
use super::rounded;
use crate::ifc::curve::math::{Outcome, Shared, Side, Vector, Work};
use crate::ifc::curve::read::{Attributes, Shapes, is_plain_composite};
use crate::{Instance, Result};

/// Directions are often written with six decimals, so a smaller angle in radians means nothing.
const LEAST_KINK: f64 = 2e-6;

/// A joint that the transition code of its first segment calls continuous.
pub(super) struct Joint<'m> {
    segments: [Instance<'m>; 2],
    pub closes_curve: bool,
    /// The end of the first segment and the start of the second.
    pub ends: [Vector; 2],
    /// Their distance, if it is more than the precision.
    pub gap: Option<f64>,
    /// The angle between their directions, if it breaks the transition code.
    pub kink: Option<f64>,
}

/// The joints of a curve. Those of a gradient curve are in the plane of distance and height.
pub(super) fn of<'m>(
    curve: Instance<'m>,
    precision: f64,
    shapes: &mut Shapes<'m>,
) -> Result<Vec<Result<Joint<'m>>>> {
    let is_profile = curve.entity() == "IfcGradientCurve";
    if !is_profile && !is_plain_composite(curve) {
        return Ok(Vec::new());
    }
    let segments: Vec<Instance<'m>> = curve.attribute("Segments")?;
    let joint = |index: usize| {
        let closes_curve = index + 1 == segments.len();
        let pair = [segments[index], segments[(index + 1) % segments.len()]];
        let keeps_direction = match pair[0].get("Transition")?.as_str() {
            Some("CONTINUOUS") => false,
            Some("CONTSAMEGRADIENT" | "CONTSAMEGRADIENTSAMECURVATURE") => true,
            _ => return Ok(None),
        };
        // A profile never returns to its start, though the curve that it lifts may.
        let [first, second] = if is_profile && closes_curve { [curve; 2] } else { pair };
        let parts = [shapes.get(first)?, shapes.get(second)?];
        if parts[0].dimension != parts[1].dimension {
            // A WHERE rule reports that.
            return Ok(None);
        }
        let paths = parts.map(|part| part.outline().clone());
        let work = &shapes.work;
        work.earn(1000);
        let ends = [first.blame(paths[0].ends(work))?[1], second.blame(paths[1].ends(work))?[0]];
        let gap = Some(ends[0].distance(ends[1])).filter(|&gap| exceeds(gap, precision, ends[0]));
        let least = if is_profile { precision.max(LEAST_KINK) } else { LEAST_KINK };
        let kink = if keeps_direction { curve.blame(kink(&paths, least, precision, work))? } else { None };
        Ok(Some(Joint { segments: pair, closes_curve, ends, gap, kink }))
    };
    Ok((0..segments.len()).map(joint).filter_map(Result::transpose).collect())
}

/// The angle at a joint, unless moving the far end of the shorter segment by the precision could explain it.
fn kink([first, second]: &[Shared; 2], least: f64, precision: f64, work: &Work) -> Outcome<Option<f64>> {
    let arriving = first.tangent(first.domain().end, Side::Before, work)?;
    let leaving = second.tangent(second.domain().start, Side::After, work)?;
    let Some(angle) = arriving.zip(leaving).map(|(a, b)| a.angle(b)).filter(|&angle| angle > least) else {
        return Ok(None);
    };
    let lengths = [first.whole_length(work)?, second.whole_length(work)?];
    let shorter = lengths.into_iter().filter(|&length| length > 0.0).fold(f64::INFINITY, f64::min);
    Ok((angle * shorter > precision).then_some(angle))
}

impl Joint<'_> {
    pub fn describe(&self, precision: f64) -> String {
        let [first, second] = self.segments.map(|segment| segment.number());
        let pair = match self.closes_curve {
            true => format!("it is marked as closed, but its last segment #{first} and its first #{second}"),
            false => format!("segments #{first} and #{second}"),
        };
        let gap =
            self.gap.map(|gap| format!("are {} apart (precision {})", rounded(gap), rounded(precision)));
        let kink = self.kink.map(|angle| {
            format!(
                "differ in direction by {}° where the transition promises the same gradient",
                rounded(angle.to_degrees())
            )
        });
        let advice = match self.closes_curve && self.gap.is_some() {
            true => {
                format!("; if it is meant to be open, change the Transition of #{first} to DISCONTINUOUS")
            }
            false => String::new(),
        };
        format!("{pair} {}{advice}", gap.into_iter().chain(kink).collect::<Vec<_>>().join(", and "))
    }
}
