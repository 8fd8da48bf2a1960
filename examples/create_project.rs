//! Creates a project with a wall whose axis is a quarter circle, as a rational B-spline:
//! `cargo run --example create_project [OUT]`.

use std::f64::consts::FRAC_1_SQRT_2;

use ifc_express::ifc4x3::*;
use ifc_express::{GlobalId, Id, Result};

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("project.ifc".into());
    let model = create_project()?;
    for finding in model.validate().findings {
        eprintln!("{finding}");
    }
    model.save(&path)?;
    println!("Wrote {} instances to {path}", model.len());
    Ok(())
}

pub(crate) fn create_project() -> Result<Model> {
    let mut model = Model::new();
    let origin = model.insert(IfcCartesianPoint::new([0.0, 0.0, 0.0]))?;
    let world = model.insert(IfcAxis2Placement3D::new(origin))?;
    let context =
        model.insert(IfcGeometricRepresentationContext::new(3, world).with_context_type("Model"))?;
    let metre = model.insert(IfcSIUnit::new(IfcUnitEnum::Lengthunit, IfcSIUnitName::Metre))?;
    let units = model.insert(IfcUnitAssignment::new([metre]))?;
    let project = model.insert(
        IfcProject::new(GlobalId::generate())
            .with_name("Pavilion")
            .with_representation_contexts([context])
            .with_units_in_context(units),
    )?;

    let curve = quarter_circle(&mut model, 5.0)?;
    let axis = model.insert(
        IfcShapeRepresentation::new(context, [curve])
            .with_representation_identifier("Axis")
            .with_representation_type("Curve2D"),
    )?;
    let shape = model.insert(IfcProductDefinitionShape::new([axis]))?;
    let placement = model.insert(IfcLocalPlacement::new(world))?;
    let wall = model.insert(
        IfcWall::new(GlobalId::generate())
            .with_name("Curved wall")
            .with_object_placement(placement)
            .with_representation(shape),
    )?;

    let building = model.insert(IfcBuilding::new(GlobalId::generate()).with_name("Pavilion"))?;
    model.insert(IfcRelAggregates::new(GlobalId::generate(), project, [building]))?;
    model.insert(IfcRelContainedInSpatialStructure::new(GlobalId::generate(), [wall], building))?;
    Ok(model)
}

fn quarter_circle(model: &mut Model, radius: f64) -> Result<Id<IfcRationalBSplineCurveWithKnots>> {
    let mut control_points = Vec::new();
    for corner in [[radius, 0.0], [radius, radius], [0.0, radius]] {
        control_points.push(model.insert(IfcCartesianPoint::new(corner))?);
    }
    // A struct literal names each attribute, where `new` would take nine in a row.
    model.insert(IfcRationalBSplineCurveWithKnots {
        degree: 2.into(),
        control_points_list: control_points,
        curve_form: IfcBSplineCurveForm::CircularArc,
        closed_curve: false.into(),
        self_intersect: false.into(),
        knot_multiplicities: vec![3.into(), 3.into()],
        knots: vec![0.0.into(), 1.0.into()],
        knot_spec: IfcKnotType::PiecewiseBezierKnots,
        weights_data: vec![1.0.into(), FRAC_1_SQRT_2.into(), 1.0.into()],
    })
}
