//! Points and placements that are given by way of a curve or a surface.

use super::values::{optional_direction, placement, point};
use super::{Attributes, Shape, Shapes};
use crate::ifc::curve::math::{Fault, Frame, Outcome, Vector, Work, advance};
use crate::{Instance, Result, Value};

impl<'m> Shapes<'m> {
    /// Any IfcPoint.
    pub fn locate(&mut self, it: Instance<'m>) -> Result<Vector> {
        match it.entity() {
            "IfcPointByDistanceExpression" => Ok(self.beside_curve(it)?.origin),
            "IfcPointOnCurve" => {
                let path = self.get(it.reference("BasisCurve")?)?.path;
                let t = path
                    .admit(it.attribute("PointParameter")?)
                    .ok_or_else(|| it.malformed("it is off its curve"))?;
                it.blame(path.point(t, path.domain().side(t), &self.work))
            }
            "IfcPointOnSurface" => {
                let sheet = self.surface(it.reference("BasisSurface")?)?;
                let place = sheet.admit([it.attribute("PointParameterU")?, it.attribute("PointParameterV")?]);
                it.blame(sheet.point(place.ok_or_else(|| it.malformed("it is off its surface"))?, &self.work))
            }
            _ => Ok(point(it)?.0),
        }
    }

    /// The frame of any IfcPlacement that has one, and its dimension.
    pub fn frame(&mut self, axes: Instance<'m>) -> Result<(Frame, usize)> {
        if axes.entity() != "IfcAxis2PlacementLinear" {
            return placement(axes);
        }
        let along = self.beside_curve(axes.reference("Location")?)?;
        let z = optional_direction(axes, "Axis")?.unwrap_or(along.z);
        let x = optional_direction(axes, "RefDirection")?.unwrap_or(along.x).square_to(z);
        let x = x.ok_or_else(|| axes.malformed("its RefDirection is parallel to its axis"))?;
        Ok((Frame::new(along.origin, x, z), 3))
    }

    /// At the point, with x along its curve and y level, to the left.
    fn beside_curve(&mut self, point: Instance<'m>) -> Result<Frame> {
        let (curve, along) = (self.get(point.reference("BasisCurve")?)?, Along::of(point)?);
        let locate = || {
            let t = curve.path.admit(along.parameter(&curve, &self.work)?);
            let t = t.ok_or(Fault::malformed("it is off its curve"))?;
            curve.path.upright_frame(t, curve.path.domain().side(t), &self.work)
        };
        let frame = point.blame(locate())?;
        Ok(Frame { origin: frame.place(along.offsets), ..frame })
    }
}

/// What an IfcPointByDistanceExpression says.
pub(super) struct Along {
    distance: f64,
    is_parameter: bool,
    /// Forwards, to the left and upwards.
    pub offsets: Vector,
}

impl Along {
    pub fn of(point: Instance<'_>) -> Result<Self> {
        let [x, y, z] = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"]
            .map(|it| point.attribute::<Option<f64>>(it));
        Ok(Self {
            distance: point.attribute("DistanceAlong")?,
            is_parameter: matches!(point.get("DistanceAlong")?, Value::Typed("IfcParameterValue", _)),
            offsets: Vector([x?, y?, z?].map(Option::unwrap_or_default)),
        })
    }

    pub fn parameter(&self, curve: &Shape, work: &Work) -> Outcome<f64> {
        let plan = curve.plan();
        if self.is_parameter {
            Ok(self.distance)
        } else {
            advance(&**plan, plan.origin(), self.distance, work)
        }
    }

    pub fn station(&self, curve: &Shape, work: &Work) -> Outcome<f64> {
        if self.is_parameter { curve.plan().station(self.distance, work) } else { Ok(self.distance) }
    }
}
