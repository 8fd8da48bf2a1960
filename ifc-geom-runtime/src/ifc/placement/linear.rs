//! Placement by distance along a curve.

use crate::ifc::curve::math::{Fault, Frame, Side, Vector, advance};
use crate::ifc::curve::read::{Attributes, Shapes, direction, placement};
use crate::{Instance, Result, Value};

/// The position that the exporter worked out serves where the curve cannot be evaluated.
pub(super) fn frame<'m>(linear: Instance<'m>, shapes: &mut Shapes<'m>) -> Result<Frame> {
    computed(linear, shapes).or_else(|error| match linear.reference("CartesianPosition") {
        Ok(position) => Ok(placement(position)?.0),
        Err(_) => Err(error),
    })
}

fn computed<'m>(linear: Instance<'m>, shapes: &mut Shapes<'m>) -> Result<Frame> {
    let axes = linear.reference("RelativePlacement")?;
    let along = on_curve(axes.reference("Location")?, shapes)?;
    let axis = |name| -> Result<Option<Vector>> {
        axes.attribute::<Option<Instance<'_>>>(name)?.map(|it| Ok(direction(it)?.0)).transpose()
    };
    let z = axis("Axis")?.unwrap_or(along.z);
    let x = axis("RefDirection")?.unwrap_or(along.x).square_to(z);
    Ok(Frame::new(
        along.origin,
        x.ok_or_else(|| axes.malformed("its RefDirection is parallel to its axis"))?,
        z,
    ))
}

/// At the point, with x along the curve and y level, to the left.
fn on_curve<'m>(point: Instance<'m>, shapes: &mut Shapes<'m>) -> Result<Frame> {
    let (curve, distance) = (point.reference("BasisCurve")?, point.attribute::<f64>("DistanceAlong")?);
    let path = shapes.get(curve)?.path;
    // Stations are measured in plan, and a gradient curve has the parameter of its base.
    let measured = if curve.entity() == "IfcGradientCurve" {
        shapes.get(curve.reference("BaseCurve")?)?.path
    } else {
        path.clone()
    };
    let is_parameter = matches!(point.get("DistanceAlong")?, Value::Typed("IfcParameterValue", _));
    let locate = || {
        let start = Some(measured.domain().start).filter(|it| it.is_finite()).unwrap_or(0.0);
        let t = if is_parameter { distance } else { advance(&*measured, start, distance, &shapes.work)? };
        let t = path.admit(t).ok_or(Fault::malformed("it is off its curve"))?;
        let side = if t < path.domain().end { Side::After } else { Side::Before };
        let axes = path.tangent(t, side, &shapes.work)?.and_then(|x| Some((x, Vector::Z.square_to(x)?)));
        let (x, z) = axes.ok_or(Fault::malformed("its curve has no direction in plan there"))?;
        Ok(Frame::new(path.point(t, side, &shapes.work)?, x, z))
    };
    let frame = point.blame(locate())?;
    let [x, y, z] = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"]
        .map(|it| point.attribute::<Option<f64>>(it));
    Ok(Frame { origin: frame.place(Vector([x?, y?, z?].map(Option::unwrap_or_default))), ..frame })
}
