//! The warnings of `Validator::informal`.

use ifc_express::{FindingKind, Validator};

use super::*;

/// A straight of length 100, another from `placement`, and the closing segment of an alignment.
fn straights(transition: &str, [x, y, dx, dy]: [f64; 4]) -> String {
    let end = [x + 100.0 * dx / dx.hypot(dy), y + 100.0 * dy / dx.hypot(dy), dx, dy];
    segment(10, transition, [0.0, 0.0, 1.0, 0.0], [0.0, 100.0], 908)
        + &segment(20, "CONTSAMEGRADIENT", [x, y, dx, dy], [0.0, 100.0], 908)
        + &segment(30, "DISCONTINUOUS", end, [0.0, 0.0], 908)
        + "#1=IFCCOMPOSITECURVE((#10,#20,#30),.F.);"
}

#[test]
fn the_worked_examples_have_two_faults_and_two_bad_splines() {
    let model = ifc_express::reader().read_bytes(include_str!("../../examples/curves.ifc")).unwrap();
    let found = warnings(&model);
    assert_eq!(found.len(), 2, "{found:#?}");
    assert!(found[0].starts_with("#104 segment_gap: segments #34 and #39 are 1.414214 apart"));
    assert!(found[1].starts_with("#113 zero_length"));
    assert_eq!(Validator::new().informal(true).run(&model).unevaluated_curves, 2);
    assert!(model.validate().findings.iter().all(|finding| finding.kind != FindingKind::Informal));
}

#[test]
fn a_joint_is_held_to_its_transition_code() {
    let (bent, apart) = ([100.0, 0.0, 1.0, 1.0], [100.0, 0.25, 1.0, 0.0]);
    assert_warns(&straights("CONTSAMEGRADIENT", [100.000_005, 0.0, 1.0, 1e-6]), &[]);
    assert_warns(&straights("CONTINUOUS", bent), &[]);
    assert_warns(&straights("CONTINUOUS", apart), &["#1 segment_gap: segments #10 and #20 are 0.25 apart"]);
    let kink = "#1 segment_kink: segments #10 and #20 differ in direction by 45°";
    assert_warns(&straights("CONTSAMEGRADIENTSAMECURVATURE", bent), &[kink]);
}

#[test]
fn a_closed_curve_must_return_to_its_start() {
    let closed = |points: &str| {
        format!(
            "#2=IFCPOLYLINE(({points}));#3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#2);#1=IFCCOMPOSITECURVE((#3),.F.);"
        )
    };
    assert_warns(&closed("#901,#902,#903,#901"), &[]);
    assert_warns(&closed("#901,#902,#903,#904"), &["#1 segment_gap: it is marked as closed"]);
}

#[test]
fn a_profile_is_checked_in_its_own_plane_and_closed_in_space() {
    let roundabout = |slope: f64| {
        let length = std::f64::consts::TAU * 10.0;
        segment(10, "CONTSAMEGRADIENT", [0.0, 0.0, 1.0, 0.0], [0.0, length], 2)
            + &segment(20, "CONTINUOUS", [0.0, 3.0, 1.0, slope], [0.0, length * slope.hypot(1.0)], 908)
            + "#2=IFCCIRCLE(#905,10.);#3=IFCCOMPOSITECURVE((#10),.F.);#1=IFCGRADIENTCURVE((#20),.F.,#3,$);"
    };
    assert_warns(&roundabout(0.0), &[]);
    assert_warns(&roundabout(0.1), &["#1 segment_gap: it is marked as closed"]);
    let stepped = straights("CONTINUOUS", [100.0, 2.0, 1.0, 0.0]).replace("COMPOSITECURVE", "GRADIENTCURVE");
    assert_warns(&stepped.replace(".F.)", ".F.,$,$)"), &["#1 segment_gap: segments #10 and #20 are 2 apart"]);
}

#[test]
fn a_curve_has_the_precision_of_its_own_context() {
    let shown_in = |context: u32| {
        straights("CONTINUOUS", [100.001, 0.0, 1.0, 0.0])
            + "#50=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.01,#910,$);
            #51=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,1.E-6,#905,$);
            #52=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Axis','Plan',*,*,*,*,#51,$,.PLAN_VIEW.,$);"
            + &format!("#53=IFCSHAPEREPRESENTATION(#{context},'Axis','Curve2D',(#1));")
    };
    assert_warns(&shown_in(50), &[]);
    assert_warns(
        &shown_in(52),
        &["#1 segment_gap: segments #10 and #20 are 0.001 apart (precision 0.000001)"],
    );
}

#[test]
fn curves_of_no_length_are_found() {
    for curve in [
        "#1=IFCLINE(#901,#2);#2=IFCVECTOR(#906,0.);",
        "#1=IFCTRIMMEDCURVE(#908,(#902),(IFCPARAMETERVALUE(1.000001)),.T.,.CARTESIAN.);",
        "#1=IFCBSPLINECURVEWITHKNOTS(1,(#903,#903),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,1.),.UNSPECIFIED.);",
    ] {
        assert_warns(curve, &["#1 zero_length"]);
    }
    assert_warns("#1=IFCPOLYLINE((#901,#901,#901,#902,#901));", &["#1 duplicate_point"]);
}

#[test]
fn vertices_must_lie_on_the_curve_of_their_edge() {
    let face = |curve: &str, vertex: &str| {
        format!(
            "#2={curve};#3=IFCCARTESIANPOINT(({vertex}));#4=IFCVERTEXPOINT(#902);#5=IFCVERTEXPOINT(#3);
            #6=IFCEDGECURVE(#4,#5,#2,.T.);#7=IFCORIENTEDEDGE(*,*,#6,.T.);#8=IFCEDGELOOP((#7));
            #9=IFCFACEOUTERBOUND(#8,.T.);#10=IFCPLANE(#910);#1=IFCADVANCEDFACE((#9),#10,.T.);"
        )
    };
    let quarter = "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#902,#903,#904),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),\
        .UNSPECIFIED.,(1.,0.7071067811865476,1.))";
    for (curve, on, off) in [
        ("IFCLINE(#901,#907)", "-7.,0.,0.", "-7.,0.3,0.4"),
        ("IFCCIRCLE(#910,1.)", "-0.6,0.8,0.", "-0.6,0.8,0.5"),
        ("IFCELLIPSE(#910,1.,5.)", "0.6,-4.,0.", "0.,-5.5,0."),
        ("IFCPOLYLINE((#901,#902,#903,#904))", "0.3,1.,0.", "-0.5,1.,0."),
        (quarter, "0.6,0.8,0.", "0.9,1.2,0."),
    ] {
        assert_warns(&face(curve, on), &[]);
        let found = warnings(&model(&face(curve, off)));
        assert!(found[0].starts_with("#1 vertex_off_curve: on edge #6, vertex #5 is 0.5 from the curve #2"));
        // The face is in the plane where z is zero.
        assert_eq!(found.len(), if off.ends_with(",0.") { 1 } else { 2 }, "{found:?}");
    }
}
