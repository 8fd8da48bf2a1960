//! Curves that are not built on other curves.

use std::sync::Arc;

use super::values::{direction, point, points, vector};
use super::{Attributes, Shape, Shapes, copy};
use crate::ifc::curve::math::{
    Chain, Conic, Frame, Line, Polyline, Polynomial, Shared, Spline, Vector, Window,
};
use crate::{Instance, List, Result, Value};

/// A point list longer than this is kept, in case other curves index it too.
const SHORT_LIST: usize = 32;

pub(super) fn line(line: Instance<'_>) -> Result<Shape> {
    let (origin, dimension) = point(line.reference("Pnt")?)?;
    let step = line.reference("Dir")?;
    let (along, step_dimension) = direction(step.reference("Orientation")?)?;
    Ok(Shape::new(Line { origin, step: along * step.attribute("Magnitude")? }, dimension.max(step_dimension)))
}

pub(super) fn conic(
    conic: Instance<'_>,
    (frame, dimension): (Frame, usize),
    [first, second]: [&str; 2],
    radians_per_unit: f64,
) -> Result<Shape> {
    let radii: [f64; 2] = [conic.attribute(first)?, conic.attribute(second)?];
    if radii.iter().any(|&radius| radius < 0.0) {
        return Err(conic.malformed("it has a negative radius"));
    }
    Ok(Shape { normal: frame.z, ..Shape::new(Conic::new(frame, radii, radians_per_unit), dimension) })
}

pub(super) fn polyline(polyline: Instance<'_>) -> Result<Shape> {
    let (points, dimension) = point_references(polyline, "Points")?;
    Ok(Shape::new(polyline.blame(Polyline::new(points))?, dimension))
}

pub(super) fn spline(spline: Instance<'_>, weights: Option<Vec<f64>>) -> Result<Shape> {
    let (points, dimension) = point_references(spline, "ControlPointsList")?;
    let knots: Vec<f64> = spline.attribute("Knots")?;
    let multiplicities: Vec<i64> = spline.attribute("KnotMultiplicities")?;
    let path = Spline::path(spline.attribute("Degree")?, points, weights, (&knots, &multiplicities));
    Ok(Shape::new(spline.blame(path)?, dimension))
}

/// Each of its Bézier spans takes one unit of the parameter.
pub(super) fn bezier(curve: Instance<'_>, weights: Option<Vec<f64>>) -> Result<Shape> {
    let (points, dimension) = point_references(curve, "ControlPointsList")?;
    let (degree, edges): (i64, _) = (curve.attribute("Degree")?, points.len() as i64 - 1);
    if !(1..=edges).contains(&degree) || edges % degree != 0 {
        return Err(curve.malformed("its control points do not make whole spans of its degree"));
    }
    let knot = |at: i64| (at as f64, degree + i64::from(at == 0 || at == edges / degree));
    let (knots, multiplicities): (Vec<_>, Vec<_>) = (0..=edges / degree).map(knot).unzip();
    Ok(Shape::new(curve.blame(Spline::path(degree, points, weights, (&knots, &multiplicities)))?, dimension))
}

pub(super) fn polynomial(curve: Instance<'_>, (frame, dimension): (Frame, usize)) -> Result<Shape> {
    let axis = |name| curve.attribute::<Option<Vec<f64>>>(name).map(Option::unwrap_or_default);
    let axes = [axis("CoefficientsX")?, axis("CoefficientsY")?, axis("CoefficientsZ")?];
    let dimension = if axes[2].is_empty() { dimension } else { 3 };
    Ok(Shape { normal: frame.z, ..Shape::new(curve.blame(Polynomial::new(frame, axes))?, dimension) })
}

fn point_references(curve: Instance<'_>, name: &str) -> Result<(Vec<Vector>, usize)> {
    points(curve.attribute::<List<'_, Instance<'_>>>(name)?.iter().map(point))
}

impl<'m> Shapes<'m> {
    /// It has the parameter of the composite curve made of the same polylines and trimmed circles.
    pub(super) fn indexed_poly_curve(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let (list, dimension) = self.point_list(curve.reference("Points")?)?;
        let Some(segments) = curve.attribute::<Option<List<'m, Value<'m>>>>("Segments")? else {
            return Ok(Shape::shared(list, dimension));
        };
        let corner = |index: &Value<'_>| {
            let position = index.as_i64().and_then(|it| usize::try_from(it).ok()?.checked_sub(1));
            let corner = position.and_then(|it| list.points().get(it).copied());
            let count = list.points().len();
            corner.ok_or_else(|| {
                curve.malformed(format_args!(
                    "it has an index that is not in its point list: {index}, of {count}"
                ))
            })
        };
        let mut links: Vec<Shared> = Vec::new();
        for segment in segments {
            let corners =
                segment.as_list().unwrap_or_default().iter().map(corner).collect::<Result<Vec<_>>>()?;
            self.earn(corners.len());
            let arc = match (&segment, &corners[..]) {
                (Value::Typed("IfcLineIndex", _), _) => None,
                (Value::Typed("IfcArcIndex", _), &[a, b, c]) => Conic::through([a, b, c], self.angle_unit()?),
                _ => return Err(curve.malformed("it has a segment that is neither a line nor an arc")),
            };
            links.push(match arc {
                Some((circle, sweep)) => Arc::new(Window::new(Arc::new(circle), 0.0, sweep)),
                None => Arc::new(curve.blame(Polyline::new(corners))?),
            });
        }
        Ok(Shape::new(curve.blame(Chain::new(links))?, dimension))
    }

    pub fn point_list(&mut self, list: Instance<'m>) -> Result<(Arc<Polyline>, usize)> {
        if let Some(known) = self.point_lists.get(&list) {
            return copy(known);
        }
        let read = || {
            let rows = list.attribute::<List<'m, List<'m, f64>>>("CoordList")?;
            let (points, dimension) = points(rows.iter().map(|row| vector(list, row)))?;
            Ok((Arc::new(list.blame(Polyline::new(points))?), dimension))
        };
        let result: Result<_> = read();
        let count = result.as_ref().ok().map(|(polyline, _)| polyline.points().len());
        self.earn(count.unwrap_or(0));
        if count.is_none_or(|count| count > SHORT_LIST) {
            self.point_lists.insert(list, copy(&result));
        }
        result
    }
}
