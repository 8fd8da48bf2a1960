//! Lines, conics, polylines, trims and composite curves.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, PI, TAU};

use ifc_express::Id;
use ifc_express::ifc4x3::{IfcCompositeCurve, IfcRationalBSplineCurveWithKnots, Model};

use super::*;

const UNIT_CIRCLE: &str = "#2=IFCCIRCLE(#905,1.);";

fn trimmed(basis: &str, first: &str, second: &str, flags: &str) -> Curve {
    let trim =
        |it: &str| if it.starts_with('#') { it.to_owned() } else { format!("IFCPARAMETERVALUE({it})") };
    curve(&format!("{DEGREES}{basis}#1=IFCTRIMMEDCURVE(#2,({}),({}),{flags});", trim(first), trim(second)))
}

#[test]
fn views_evaluate_the_worked_examples() {
    let model = Model::from_bytes(include_str!("../../examples/curves.ifc")).unwrap();
    let composite = model.get(Id::<IfcCompositeCurve>::new(100)).unwrap();
    assert_eq!(composite.domain().unwrap(), 0.0..=91.0);
    assert_near(composite.length(), 1.0 + FRAC_PI_2);
    assert_at(composite.point(0.5), [0.0, 0.5]);
    assert_at(composite.point(46.0), [1.0 - FRAC_1_SQRT_2, 1.0 + FRAC_1_SQRT_2]);
    assert_at(composite.tangent(91.0), [1.0, 0.0]);
    assert_polyline_follows(&composite.geometry().unwrap(), 1e-3);

    let reparametrised = model.get(Id::<IfcCompositeCurve>::new(105)).unwrap();
    assert_eq!(reparametrised.domain().unwrap(), 0.0..=100.0);
    assert_at(reparametrised.point(5.0), [0.0, 0.5]);
    assert_at(reparametrised.point(100.0), [1.0, 2.0]);

    let quarter = model.get(Id::<IfcRationalBSplineCurveWithKnots>::new(110)).unwrap();
    assert_near(quarter.length(), FRAC_PI_2);
    assert_at(quarter.point(0.5), [FRAC_1_SQRT_2; 2]);
    for point in quarter.polyline(1e-4).unwrap() {
        assert_near(Ok(distance(point, [0.0; 3])), 1.0);
    }
}

macro_rules! older_schemas {
    ($($feature:literal $module:ident $name:literal),*) => {$(
        #[test]
        #[cfg(feature = $feature)]
        fn $module() {
            let records = "#1=IFCTRIMMEDCURVE(#2,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.);";
            let model: ifc_express::$module::Model =
                model_in($name, &format!("{DEGREES}{UNIT_CIRCLE}{records}")).into_typed().unwrap();
            let arc = model.get(Id::<ifc_express::$module::IfcTrimmedCurve>::new(1)).unwrap();
            assert_at(arc.point(90.0), [0.0, 1.0]);
        }
    )*};
}

older_schemas!("ifc4" ifc4 "IFC4", "ifc2x3" ifc2x3 "IFC2X3");

#[test]
fn a_line_steps_by_its_magnitude() {
    let line = curve("#1=IFCLINE(#903,#2);#2=IFCVECTOR(#3,10.);#3=IFCDIRECTION((3.,4.));");
    assert_eq!(line.domain(), f64::NEG_INFINITY..=f64::INFINITY);
    assert_eq!(line.length().unwrap(), f64::INFINITY);
    assert_at(line.point(-2.0), [-11.0, -15.0]);
    assert_at(line.tangent(0.0), [0.6, 0.8]);
    assert_near(line.length_between(1.0, -2.0), 30.0);
}

#[test]
fn an_ellipse_lies_in_its_placement() {
    let ellipse = curve(
        "#1=IFCELLIPSE(#2,2.,1.);#2=IFCAXIS2PLACEMENT3D(#3,#4,#5);#3=IFCCARTESIANPOINT((1.,2.,3.));
        #4=IFCDIRECTION((2.,0.,0.));#5=IFCDIRECTION((1.,0.,1.));",
    );
    assert_eq!((ellipse.dimension(), ellipse.domain()), (3, 0.0..=TAU));
    assert_at(ellipse.point(0.0), [1.0, 2.0, 5.0]);
    assert_at(ellipse.point(FRAC_PI_2 + TAU), [1.0, 1.0, 3.0]);
    assert_near(ellipse.length(), 9.688_448_220_547_675);
    assert_polyline_follows(&ellipse, 1e-3);
}

#[test]
fn a_prefixed_angle_unit_scales_the_parameter() {
    let units = DEGREES.replace("((#923))", "((#925))").replace("$,.RADIAN.", ".MILLI.,.RADIAN.");
    assert_at(curve(&format!("{units}#1=IFCCIRCLE(#905,1.);")).point(1000.0 * PI), [-1.0, 0.0]);
}

#[test]
fn trims_on_a_circle_pick_one_of_four_arcs() {
    for (first, second, sense, sweep, middle) in [
        ("0.", "90.", ".T.", 90.0, 45.0),
        ("90.", "0.", ".F.", 90.0, 45.0),
        ("90.", "0.", ".T.", 270.0, 225.0),
        ("0.", "90.", ".F.", 270.0, 225.0),
        ("350.", "370.", ".T.", 20.0, 0.0),
        ("-10.", "10.", ".F.", 340.0, 180.0),
        ("0.", "360.", ".T.", 360.0, 180.0),
        ("0.", "360.0001", ".T.", 360.0, 180.0),
        ("0.", "360.", ".F.", 360.0, 180.0),
        ("#902", "#904", ".T.", 90.0, 45.0),
        ("#904", "#902", ".T.", 270.0, 225.0),
        ("#902", "#904", ".F.", 270.0, 225.0),
        ("#904", "#904", ".T.", 360.0, 270.0f64),
    ] {
        let arc = trimmed(UNIT_CIRCLE, first, second, &format!("{sense},.UNSPECIFIED."));
        assert_near(Ok(*arc.domain().end()), sweep);
        assert_near(arc.length(), sweep.to_radians());
        assert_at(arc.point(sweep / 2.0), [middle.to_radians().cos(), middle.to_radians().sin()]);
    }
}

#[test]
fn the_master_representation_decides_between_point_and_parameter() {
    for (master, end) in [(".CARTESIAN.", 90.0), (".PARAMETER.", 30.0)] {
        let arc = trimmed(UNIT_CIRCLE, "#902", "#904,IFCPARAMETERVALUE(30.)", &format!(".T.,{master}"));
        assert_near(Ok(*arc.domain().end()), end);
    }
}

#[test]
fn a_trimming_point_finds_its_parameter_on_any_curve() {
    let ellipse = "#2=IFCELLIPSE(#905,10.,1.);#3=IFCCARTESIANPOINT((5.,-0.8660254037844386));";
    assert_near(Ok(*trimmed(ellipse, "#3", "#904", ".T.,.CARTESIAN.").domain().end()), 150.0);
    let parabola = "#2=IFCPOLYNOMIALCURVE(#905,(0.,1.),(0.,0.,1.),$);#3=IFCCARTESIANPOINT((-5.,25.));";
    assert_near(Ok(*trimmed(parabola, "#3", "#903", ".T.,.CARTESIAN.").domain().end()), 6.0);
    let square = trimmed("#2=IFCPOLYLINE((#901,#902,#903,#904,#901));", "#904", "#902", ".T.,.CARTESIAN.");
    assert_eq!(square.polyline(0.1).unwrap(), [[0.0, 1.0, 0.0], [0.0; 3], [1.0, 0.0, 0.0]]);
}

#[test]
fn a_line_trimmed_against_its_sense_runs_backwards() {
    for (first, second) in [("5.", "2."), ("2.", "5.")] {
        let part = trimmed("#2=IFCLINE(#901,#907);", first, second, ".F.,.PARAMETER.");
        assert_at(part.point(0.0), [5.0, 0.0]);
        assert_at(part.point(3.0), [2.0, 0.0]);
    }
}

#[test]
fn a_corner_has_the_tangent_of_the_edge_that_starts_there() {
    let polyline = "#2=IFCPOLYLINE((#901,#902,#903));";
    let reversed = curve(&format!(
        "{polyline}#3=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.F.,#2);#1=IFCCOMPOSITECURVE((#3),.F.);"
    ));
    assert_at(reversed.tangent(0.0), [0.0, -1.0]);
    assert_at(reversed.tangent(1.0), [-1.0, 0.0]);
    assert_near(reversed.length_between(0.25, 1.5), 1.25);
    assert_eq!(reversed.polyline(1.0).unwrap(), [[1.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0; 3]]);
}

#[test]
fn an_indexed_curve_has_lines_and_arcs() {
    let indexed = |segments: &str| {
        let points = "#2=IFCCARTESIANPOINTLIST3D(((3.,0.,0.),(2.,0.,0.),(1.,0.,0.),(-1.,0.,0.),(0.,0.,-1.),(0.,0.,1.)),$);";
        curve(&format!("{DEGREES}{points}#1=IFCINDEXEDPOLYCURVE(#2,{segments},$);"))
    };
    assert_eq!(indexed("$").domain(), 0.0..=5.0);
    let hook = indexed("(IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)))");
    assert_near(Ok(*hook.domain().end()), 272.0);
    assert_near(hook.length(), 2.0 + 1.5 * PI);
    assert_at(hook.point(92.0), [0.0, 0.0, 1.0]);
    assert_at(hook.point(272.0), [0.0, 0.0, -1.0]);
    assert_polyline_follows(&hook, 1e-3);
    assert_near(indexed("(IFCARCINDEX((1,2,4)))").length(), 4.0);
}
