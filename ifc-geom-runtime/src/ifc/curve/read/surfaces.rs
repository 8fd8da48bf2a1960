//! From IFC instances to surfaces. They are read with the curves, since each can be built on the other.

use std::sync::Arc;

use super::trimmed::within_one_turn;
use super::values::{direction, misfit, optional_direction, placement, point};
use super::{Attributes, Shapes, basic, copy};
use crate::ifc::curve::math::{Frame, Knots, Polyline, Shared, Vector};
use crate::ifc::surface::math::{
    Extrusion, Plane, Region, Revolution, Round, Section, SharedSheet, SplineSheet, Trimmed,
};
use crate::{ErrorKind, Instance, List, Result};

/// The outline of a curved border takes about the steps of this many points.
const VALUES_PER_BORDER: usize = 100;

impl<'m> Shapes<'m> {
    /// A surface, kept for the next call.
    pub fn surface(&mut self, instance: Instance<'m>) -> Result<SharedSheet> {
        if !self.surfaces.contains_key(&instance) {
            let circular = instance.error(ErrorKind::NotEvaluated, "it is defined in terms of itself");
            self.surfaces.insert(instance, Err(circular));
            let sheet = self.nested(instance, |this| this.interpret_surface(instance));
            self.surfaces.insert(instance, sheet);
        }
        let (sheet, height) = copy(&self.surfaces[&instance])?;
        self.tallest = self.tallest.max(height);
        Ok(sheet)
    }

    fn interpret_surface(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let radius = |name| {
            let radius: f64 = it.attribute(name)?;
            if radius > 0.0 {
                Ok(radius)
            } else {
                Err(it.malformed(format_args!("its {name} is not positive")))
            }
        };
        let section = match it.entity() {
            "IfcPlane" => return Ok(Arc::new(Plane(placement(it.reference("Position")?)?.0))),
            "IfcCylindricalSurface" => Section::Straight { radius: radius("Radius")? },
            "IfcSphericalSurface" => Section::Circle { centre: 0.0, radius: radius("Radius")? },
            "IfcToroidalSurface" => {
                Section::Circle { centre: radius("MajorRadius")?, radius: radius("MinorRadius")? }
            }
            "IfcSurfaceOfLinearExtrusion" => return self.extrusion(it),
            "IfcSurfaceOfRevolution" => return self.revolution(it),
            "IfcBSplineSurfaceWithKnots" | "IfcRationalBSplineSurfaceWithKnots" => {
                return self.spline_surface(it);
            }
            "IfcRectangularTrimmedSurface" => return self.rectangle(it),
            "IfcCurveBoundedPlane" | "IfcCurveBoundedSurface" => return self.region(it),
            _ => return Err(misfit(it, "IfcSurface")),
        };
        let frame = placement(it.reference("Position")?)?.0;
        Ok(Arc::new(Round { frame, section, radians_per_unit: self.angle_unit()? }))
    }

    fn extrusion(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let sweep = direction(it.reference("ExtrudedDirection")?)?.0 * it.attribute("Depth")?;
        Ok(Arc::new(it.blame(Extrusion::new(
            position(it)?.0,
            self.profile(it.reference("SweptCurve")?)?,
            sweep,
        ))?))
    }

    fn revolution(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let axis = it.reference("AxisPosition")?;
        let along = optional_direction(axis, "Axis")?;
        let axis = [point(axis.reference("Location")?)?.0, along.unwrap_or(Vector::Z)];
        let curve = self.profile(it.reference("SweptCurve")?)?;
        Ok(Arc::new(Revolution::new(position(it)?.0, curve, axis, self.angle_unit()?)))
    }

    fn profile(&mut self, it: Instance<'m>) -> Result<Shared> {
        let axes = match it.entity() {
            "IfcArbitraryOpenProfileDef" => return Ok(self.get(it.reference("Curve")?)?.path),
            "IfcArbitraryClosedProfileDef" => return Ok(self.get(it.reference("OuterCurve")?)?.path),
            "IfcCircleProfileDef" => ["Radius"; 2],
            "IfcEllipseProfileDef" => ["SemiAxis1", "SemiAxis2"],
            "IfcRectangleProfileDef" => {
                let (frame, width, depth) =
                    (position(it)?.0, it.attribute::<f64>("XDim")?, it.attribute::<f64>("YDim")?);
                let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.5]];
                let corners = corners.map(|[x, y]| frame.place(Vector([x * width, y * depth, 0.0])));
                return Ok(Arc::new(it.blame(Polyline::new(corners.to_vec()))?));
            }
            _ => return Err(misfit(it, "IfcProfileDef")),
        };
        Ok(basic::conic(it, position(it)?, axes, self.angle_unit()?)?.path)
    }

    fn spline_surface(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let rows: Vec<List<'m, Instance<'m>>> = it.attribute("ControlPointsList")?;
        let counts = [rows.len(), rows.first().map_or(0, List::len)];
        let weights =
            it.has("WeightsData").then(|| it.attribute::<Vec<Vec<f64>>>("WeightsData")).transpose()?;
        let mut widths = rows.iter().map(List::len).chain(weights.iter().flatten().map(Vec::len));
        if widths.any(|width| width != counts[1]) {
            return Err(it.malformed("its rows of control points or weights differ in length"));
        }
        let points = rows.iter().flatten().map(|it| Ok(point(it)?.0)).collect::<Result<Vec<_>>>()?;
        self.earn(points.len());
        let knots = |count, [degree, values, multiplicities]: [&str; 3]| {
            let (values, multiplicities): (Vec<f64>, Vec<i64>) =
                (it.attribute(values)?, it.attribute(multiplicities)?);
            it.blame(Knots::new(it.attribute(degree)?, count, (&values, &multiplicities)))
        };
        let knots = [
            knots(counts[0], ["UDegree", "UKnots", "UMultiplicities"])?,
            knots(counts[1], ["VDegree", "VKnots", "VMultiplicities"])?,
        ];
        let weights = it.blame(Knots::weights(weights.map(|rows| rows.concat()), points.len()))?;
        Ok(Arc::new(SplineSheet::new(knots, points, weights)))
    }

    fn rectangle(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let basis = self.surface(it.reference("BasisSurface")?)?;
        let corner = |[u, v]: [&str; 2]| {
            let corner = basis.admit([it.attribute(u)?, it.attribute(v)?]);
            corner.ok_or_else(|| it.malformed(format_args!("its {u} or {v} is off its basis surface")))
        };
        let (from, to) = (corner(["U1", "V1"])?, corner(["U2", "V2"])?);
        let senses =
            [it.attribute("Usense")?, it.attribute("Vsense")?].map(|it: bool| if it { 1.0 } else { -1.0 });
        let sweeps = [0, 1].map(|axis| match (to[axis] - from[axis], basis.repeats()[axis]) {
            (sweep, true) => {
                senses[axis] * within_one_turn(sweep * senses[axis], basis.domain()[axis].width())
            }
            (sweep, false) => sweep,
        });
        if !sweeps.iter().all(|sweep| sweep.is_normal()) {
            return Err(it.malformed("its trims leave it no area"));
        }
        Ok(Arc::new(Trimmed::new(basis, from, sweeps)))
    }

    fn region(&mut self, it: Instance<'m>) -> Result<SharedSheet> {
        let surface = it.reference("BasisSurface")?;
        let (mut borders, mut has_outer) = (Vec::new(), true);
        if it.has("OuterBoundary") {
            borders.push(it.reference("OuterBoundary")?);
            borders.extend(it.attribute::<Vec<Instance<'m>>>("InnerBoundaries")?);
        } else {
            has_outer = !it.attribute::<bool>("ImplicitOuter")?;
            for boundary in it.attribute::<List<'m, Instance<'m>>>("Boundaries")? {
                for segment in boundary.attribute::<List<'m, Instance<'m>>>("Segments")? {
                    it.blame(self.work.spend(8))?;
                    borders.push(in_parameters(segment.reference("ParentCurve")?, surface)?);
                }
            }
        }
        self.earn(borders.len() * VALUES_PER_BORDER);
        let borders = borders.into_iter().map(|it| Ok(self.get(it)?.path)).collect::<Result<_>>()?;
        Ok(Arc::new(it.blame(Region::new(self.surface(surface)?, borders, has_outer, &self.work))?))
    }
}

fn position(it: Instance<'_>) -> Result<(Frame, usize)> {
    it.attribute::<Option<Instance<'_>>>("Position")?.map_or(Ok((Frame::WORLD, 2)), placement)
}

/// The curve in the plane of a surface's parameters that a curve on it stands for.
fn in_parameters<'m>(curve: Instance<'m>, surface: Instance<'m>) -> Result<Instance<'m>> {
    let candidates =
        if curve.has("AssociatedGeometry") { curve.attribute("AssociatedGeometry")? } else { vec![curve] };
    let pcurve = candidates.into_iter().find(|it| it.reference("BasisSurface").is_ok_and(|it| it == surface));
    let reason = "it bounds a surface, but is no IfcPcurve on that surface";
    pcurve.ok_or_else(|| curve.error(ErrorKind::Unsupported, reason))?.reference("ReferenceCurve")
}
