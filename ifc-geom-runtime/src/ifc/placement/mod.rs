//! Where an object placement puts things.

mod grid;

use foldhash::HashSet;

use super::curve::math::Frame;
use super::curve::read::{Attributes, Shapes, placement};
use crate::{ErrorKind, Instance, Result};

/// As four rows.
pub fn world_placement(placement: Instance<'_>) -> Result<[[f64; 4]; 4]> {
    let Frame { origin, x, y, z } = in_world(placement)?;
    let row = |axis: usize| [x, y, z, origin].map(|column| column.0[axis] + 0.0);
    Ok([row(0), row(1), row(2), [0.0, 0.0, 0.0, 1.0]])
}

/// The origin, the z axis and the x axis of one placement, as seen from another or else from the world.
pub fn relative_placement(placement: Instance<'_>, base: Option<Instance<'_>>) -> Result<[[f64; 3]; 3]> {
    let (frame, base) = (in_world(placement)?, base.map_or(Ok(Frame::WORLD), in_world)?);
    Ok([frame.origin - base.origin, frame.z, frame.x].map(|vector| base.components(vector).0))
}

/// The position that the exporter worked out serves where the curve cannot be evaluated.
fn along_curve(linear: Instance<'_>) -> Result<Frame> {
    let computed =
        linear.reference("RelativePlacement").and_then(|axes| Shapes::new(linear.store).frame(axes));
    Ok(computed.or_else(|error| linear.reference("CartesianPosition").map_or(Err(error), placement))?.0)
}

fn in_world(start: Instance<'_>) -> Result<Frame> {
    let (mut frame, mut next, mut seen) = (Frame::WORLD, Some(start), HashSet::default());
    while let Some(it) = next {
        if !seen.insert(it) {
            return Err(it.error(ErrorKind::NotEvaluated, "it is placed relative to itself"));
        }
        let parent =
            it.get("PlacementRelTo").ok().map(|_| it.attribute("PlacementRelTo")).transpose()?.flatten();
        let (local, parent) = match it.entity() {
            "IfcLocalPlacement" => (placement(it.reference("RelativePlacement")?)?.0, parent),
            "IfcLinearPlacement" => (along_curve(it)?, parent),
            "IfcGridPlacement" => {
                (grid::frame(it, &mut Shapes::new(it.store))?, grid::placement_of_grid(it).or(parent))
            }
            _ => return Err(it.malformed("it stands where an IfcObjectPlacement should")),
        };
        (frame, next) = (local.carry(&frame), parent);
    }
    frame
        .origin
        .is_finite()
        .then_some(frame)
        .ok_or_else(|| start.error(ErrorKind::NotEvaluated, "a number overflows"))
}
