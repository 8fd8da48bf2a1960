//! Curves that cannot be evaluated give an error that says why, and soon.

use ifc_express::{ErrorKind, Validator};

use super::*;

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

/// Composite curves from `#1` down, each with `copies` of the next, and the last with `last`.
fn nested(depth: u32, copies: usize, last: u32) -> String {
    let level = |level: u32| {
        let id = |level| if level == 0 { 1 } else { 1000 + 2 * level };
        let (segment, parent) = (1001 + 2 * level, if level + 1 == depth { last } else { id(level + 1) });
        let segments = vec![format!("#{segment}"); copies].join(",");
        format!(
            "#{}=IFCCOMPOSITECURVE(({segments}),.F.);#{segment}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.F.,#{parent});",
            id(level)
        )
    };
    (0..depth).map(level).collect::<String>() + "#2=IFCPOLYLINE((#901,#902));"
}

#[test]
fn an_unsupported_entity_is_named() {
    let on_sections = "#2=IFCSECTIONEDSURFACE(#908,(),());#1=IFCPCURVE(#2,#908);";
    assert_refused(read(on_sections), ErrorKind::Unsupported, "#2 (IfcSectionedSurface)");
    assert_refused(read("#1=IFCSINESPIRAL(#905,1.,$,$);"), ErrorKind::NotEvaluated, "IfcCurveSegment");
}

#[test]
fn malformed_curves_are_refused() {
    let spline = |degree: &str, multiplicities: &str, knots: &str| {
        format!(
            "#1=IFCBSPLINECURVEWITHKNOTS({degree},(#901,#902),.UNSPECIFIED.,.F.,.F.,({multiplicities}),({knots}),.UNSPECIFIED.);"
        )
    };
    for (records, words) in [
        ("#1=IFCTRIMMEDCURVE(#906,(#901),(#902),.T.,.CARTESIAN.);", "where a curve should"),
        ("#1=IFCPOLYLINE((#901));", "fewer than two"),
        ("#1=IFCPOLYLINE((#901,#77));", "Points"),
        ("#1=IFCCIRCLE(#905,$);", "Radius"),
        ("#1=IFCCIRCLE(#2,1.);#2=IFCAXIS2PLACEMENT2D(#901,#3);#3=IFCDIRECTION((0.,0.));", "#3"),
        ("#1=IFCCOMPOSITECURVE((),.F.);", "no segments"),
        ("#1=IFCCOMPOSITECURVE((#2),.F.);#2=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#908);", "unbounded"),
        (
            "#1=IFCINDEXEDPOLYCURVE(#2,(IFCLINEINDEX((0,1))),$);#2=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.)),$);",
            "index",
        ),
        (&spline("0", "2,2", "0.,1."), "degree"),
        (&spline("1", "9223372036854775807,9223372036854775807", "0.,1."), "multiplicities"),
        (&spline("1", "2,2", "1.,0."), "decrease"),
        (&spline("1", "2,2", "1.,1."), "no range"),
    ] {
        assert_refused(read(records), ErrorKind::Malformed, words);
    }
    assert_refused(read(&spline("4000000000", "2,2", "0.,1.")), ErrorKind::Limit, "degree");
    assert_refused(read(&spline("1", "2,2", "-1.E308,1.E308")), ErrorKind::NotEvaluated, "overflow");
}

#[test]
fn absurd_arguments_are_refused() {
    let edge = curve("#1=IFCPOLYLINE((#901,#902));");
    for t in [-0.001, 1.001, f64::NAN, f64::INFINITY] {
        assert_refused(edge.point(t), ErrorKind::InvalidValue, "outside its domain, 0 to 1");
    }
    let circle = curve("#1=IFCCIRCLE(#905,1.);");
    for tolerance in [0.0, -1.0, f64::NAN] {
        assert_refused(circle.polyline(tolerance), ErrorKind::InvalidValue, "not positive");
    }
    assert_refused(circle.polyline(1e-300), ErrorKind::Limit, "finer");
    assert_refused(curve("#1=IFCELLIPSE(#905,1.,2.);").length_between(0.0, 1e18), ErrorKind::Limit, "steps");
    assert_refused(curve("#1=IFCCLOTHOID(#905,1.);").point(1e9), ErrorKind::Limit, "winds");
    assert_refused(curve("#1=IFCLINE(#901,#907);").polyline(1.0), ErrorKind::NotEvaluated, "unbounded");
}

#[test]
fn cycles_and_deep_nesting_are_refused() {
    assert_refused(read(&nested(3, 1, 1)), ErrorKind::NotEvaluated, "in terms of itself");
    let deep = model(&nested(20_000, 1, 2));
    assert_refused(Curve::new(&deep.instance(1u64).unwrap()), ErrorKind::Limit, "nested");
    assert_eq!(Validator::new().informal(true).run(&model(&nested(100, 1, 2))).unevaluated_curves, 100 - 31);
}

#[test]
fn sharing_does_not_multiply_the_work() {
    let billion_edges = curve(&nested(30, 2, 2));
    assert_eq!(billion_edges.length().unwrap(), f64::from(1 << 30));
    assert_refused(billion_edges.polyline(1.0), ErrorKind::Limit, "steps");
}
