//! Where an object placement puts things.

mod grid;
mod linear;

use foldhash::HashSet;

use super::curve::math::{Frame, Vector};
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
    let (frame, base) = (in_world(placement)?, base.map_or(Ok(world()), in_world)?);
    Ok([frame.origin - base.origin, frame.z, frame.x].map(|vector| base.components(vector).0))
}

fn world() -> Frame {
    Frame::new(Vector::ZERO, Vector::X, Vector::Z)
}

fn in_world(start: Instance<'_>) -> Result<Frame> {
    let (mut frame, mut next, mut seen) = (world(), Some(start), HashSet::default());
    while let Some(it) = next {
        if !seen.insert(it) {
            return Err(it.error(ErrorKind::NotEvaluated, "it is placed relative to itself"));
        }
        let parent =
            it.get("PlacementRelTo").ok().map(|_| it.attribute("PlacementRelTo")).transpose()?.flatten();
        let (local, parent) = match it.entity() {
            "IfcLocalPlacement" => (placement(it.reference("RelativePlacement")?)?.0, parent),
            "IfcLinearPlacement" => (linear::frame(it, &mut Shapes::new(it.store))?, parent),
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
