//! What a drawing of a curve shows.

use super::precision::Precisions;
use super::{joints, significant};
use crate::ifc::curve::math::{Outcome, Shared, Vector, Work, flatten};
use crate::ifc::curve::read::{Attributes, Shapes, is_plain_composite};
use crate::{Instance, Result};

type Point = [f64; 3];

/// One view of a curve, for the command line to draw.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Sketch {
    /// Whether x is the distance along a base curve, and y the height.
    pub is_profile: bool,
    /// A polyline for each segment, or one for the whole curve.
    pub strokes: Vec<Vec<Point>>,
    pub control_polygons: Vec<Vec<Point>>,
    /// The ends at each joint that breaks its transition code, and the gap or the angle in words.
    pub faults: Vec<([Point; 2], String)>,
}

impl Sketch {
    /// One view, or for a gradient curve its plan and its profile.
    pub fn of(curve: &Instance<'_>) -> Result<Vec<Self>> {
        let (mut shapes, precisions) = (Shapes::new(curve.store), Precisions::new(curve.store));
        shapes.get(*curve)?;
        let base =
            (curve.entity() == "IfcGradientCurve").then(|| curve.reference("BaseCurve")).transpose()?;
        base.into_iter().chain([*curve]).map(|it| Self::view(it, precisions.of(it), &mut shapes)).collect()
    }

    fn view<'m>(curve: Instance<'m>, precision: f64, shapes: &mut Shapes<'m>) -> Result<Self> {
        let mut sketch = Self { is_profile: curve.entity() == "IfcGradientCurve", ..Self::default() };
        let has_segments = sketch.is_profile || is_plain_composite(curve);
        let parts = if has_segments { curve.attribute("Segments")? } else { vec![curve] };
        let paths = parts.into_iter().map(|part| Ok(shapes.get(part)?.outline().clone()));
        curve.blame(sketch.trace(&paths.collect::<Result<Vec<_>>>()?, &shapes.work))?;
        for joint in joints::of(curve, precision, shapes)? {
            let joint = joint?;
            let gap = joint.gap.map(|gap| format!("gap {}", significant(gap, 3)));
            let words =
                gap.or(joint.kink.map(|angle| format!("kink {}°", significant(angle.to_degrees(), 3))));
            // The closing joint of a gradient curve is in space, not in the profile.
            let ends = if sketch.is_profile && joint.closes_curve {
                sketch.far_end()
            } else {
                joint.ends.map(|it| it.0)
            };
            sketch.faults.extend(words.map(|words| (ends, words)));
        }
        Ok(sketch)
    }

    fn trace(&mut self, paths: &[Shared], work: &Work) -> Outcome<()> {
        let plain = |points: Vec<Vector>| points.into_iter().map(|point| point.0).collect();
        let length = paths.iter().map(|path| path.whole_length(work)).sum::<Outcome<f64>>()?;
        // Heights are drawn exaggerated, so they need the finer tolerance.
        let tolerance = length * if self.is_profile { 1e-6 } else { 2e-5 };
        let mut polygons = Vec::new();
        for path in paths {
            let floor = 1e-12 * (1.0 + path.ends(work)?[0].norm());
            self.strokes.push(plain(flatten(&**path, tolerance.max(floor), work)?));
            path.control_polygons(&mut polygons, work)?;
        }
        self.control_polygons = polygons.into_iter().map(plain).collect();
        Ok(())
    }

    fn far_end(&self) -> [Point; 2] {
        [self.strokes.iter().flatten().next_back().copied().unwrap_or_default(); 2]
    }
}
