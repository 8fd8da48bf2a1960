//! Attributes by name, and the points, directions and placements that curves are built on.

use std::fmt::Display;

use crate::ifc::curve::math::{Fault, Frame, Outcome, Vector};
use crate::private::Read;
use crate::{Error, ErrorKind, Instance, List, Result};

/// Typed reads by name, and errors that say which instance is at fault.
pub(crate) trait Attributes<'m>: Copy {
    fn attribute<T: Read<'m>>(self, name: &str) -> Result<T>;

    /// Whether its entity has the attribute.
    fn has(self, name: &str) -> bool;

    fn error(self, kind: ErrorKind, reason: impl Display) -> Error;

    fn reference(self, name: &str) -> Result<Instance<'m>> {
        self.attribute(name)
    }

    fn malformed(self, reason: impl Display) -> Error {
        self.error(ErrorKind::Malformed, reason)
    }

    fn unsupported(self) -> Error {
        self.error(ErrorKind::Unsupported, "the geometry of this entity is not supported")
    }

    fn blame<T>(self, outcome: Outcome<T>) -> Result<T> {
        outcome.map_err(|Fault(kind, reason)| self.error(kind, reason))
    }
}

impl<'m> Attributes<'m> for Instance<'m> {
    fn attribute<T: Read<'m>>(self, name: &str) -> Result<T> {
        let attribute = self.layout().find_attribute(self.schema(), name);
        // What refers to an instance of the wrong entity has a finding of its own.
        self.read(attribute.ok_or_else(|| self.malformed(format_args!("it has no {name}")).about(None))?)
    }

    fn has(self, name: &str) -> bool {
        self.layout().find_attribute(self.schema(), name).is_some()
    }

    fn error(self, kind: ErrorKind, reason: impl Display) -> Error {
        Error::new(kind, format!("{}: {reason}", self.label())).about(self.index())
    }
}

/// A Cartesian point, and its dimension.
pub(crate) fn point(point: Instance<'_>) -> Result<(Vector, usize)> {
    match point.entity() {
        "IfcCartesianPoint" => vector(point, point.attribute("Coordinates")?),
        _ => Err(misfit(point, "IfcPoint")),
    }
}

/// Points in the highest dimension among them.
pub(super) fn points(all: impl Iterator<Item = Result<(Vector, usize)>>) -> Result<(Vec<Vector>, usize)> {
    let mut dimension = 2;
    let note = |(point, own): (Vector, usize)| {
        dimension = dimension.max(own);
        point
    };
    let points = all.collect::<Result<Vec<_>>>()?.into_iter().map(note).collect();
    Ok((points, dimension))
}

pub(super) fn vector(owner: Instance<'_>, numbers: List<'_, f64>) -> Result<(Vector, usize)> {
    if !(2..=3).contains(&numbers.len()) {
        return Err(owner.malformed(format_args!("it has {} coordinates, not two or three", numbers.len())));
    }
    Ok((Vector([0, 1, 2].map(|axis| numbers.get(axis).unwrap_or(0.0))), numbers.len()))
}

/// A direction as a unit vector, and its dimension.
pub(crate) fn direction(direction: Instance<'_>) -> Result<(Vector, usize)> {
    let (ratios, dimension) = vector(direction, direction.attribute("DirectionRatios")?)?;
    Ok((ratios.unit().ok_or_else(|| direction.malformed("it points nowhere"))?, dimension))
}

pub(super) fn optional_direction(owner: Instance<'_>, name: &str) -> Result<Option<Vector>> {
    owner.attribute::<Option<Instance<'_>>>(name)?.map(|it| Ok(direction(it)?.0)).transpose()
}

/// The frame of a placement, and its dimension.
pub(crate) fn placement(placement: Instance<'_>) -> Result<(Frame, usize)> {
    let (z, dimension) = match placement.entity() {
        "IfcAxis2Placement2D" => (Vector::Z, 2),
        "IfcAxis2Placement3D" => (optional_direction(placement, "Axis")?.unwrap_or(Vector::Z), 3),
        _ => return Err(misfit(placement, "IfcPlacement")),
    };
    let x = match optional_direction(placement, "RefDirection")? {
        Some(x) => x.square_to(z),
        None => Vector::X.square_to(z).or(Vector::Y.square_to(z)),
    };
    let x = x.ok_or_else(|| placement.malformed("its RefDirection is parallel to its axis"))?;
    let (origin, origin_dimension) = point(placement.reference("Location")?)?;
    Ok((Frame::new(origin, x, z), dimension.max(origin_dimension)))
}

pub(super) fn misfit(instance: Instance<'_>, wanted: &str) -> Error {
    if instance.is_a(wanted) {
        instance.unsupported()
    } else {
        instance.malformed(format_args!("it stands where an {wanted} should")).about(None)
    }
}
