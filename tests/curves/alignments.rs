//! Curve segments, spirals and gradient curves.

use std::f64::consts::{PI, TAU};

use super::*;

/// Fresnel's integrals at one.
const FRESNEL: [f64; 2] = [0.779_893_400_376_822_8, 0.438_259_147_390_354_8];
const ALONG_X: [f64; 4] = [0.0, 0.0, 1.0, 0.0];

fn single(parent: &str, placement: [f64; 4], measures: [f64; 2]) -> String {
    format!(
        "#2={parent};{}#1=IFCCOMPOSITECURVE((#10),.F.);",
        segment(10, "DISCONTINUOUS", placement, measures, 2)
    )
}

#[test]
fn a_segment_starts_at_its_placement_wherever_its_parent_is() {
    let circle = "IFCCIRCLE(#3,100.);#3=IFCAXIS2PLACEMENT2D(#903,#4);#4=IFCDIRECTION((1.,2.))";
    for (length, end) in [(50.0 * PI, [-95.0, 107.0]), (-50.0 * PI, [105.0, 107.0])] {
        let arc = curve(&single(circle, [5.0, 7.0, 0.0, 1.0], [33.0, length]));
        assert_eq!(arc.domain(), 0.0..=50.0 * PI);
        assert_at(arc.tangent(0.0), [0.0, 1.0]);
        assert_at(arc.point(50.0 * PI), end);
    }
}

#[test]
fn a_segment_measured_by_parameter_still_runs_by_length() {
    let by_parameter = |parent, extent| {
        let records = single(parent, ALONG_X, [0.0, extent]).replace("IFCLENGTHMEASURE", "IFCPARAMETERVALUE");
        *curve(&format!("{DEGREES}{records}")).domain().end()
    };
    assert_near(Ok(by_parameter("IFCCIRCLE(#905,2.)", -90.0)), PI);
    assert_near(Ok(by_parameter("IFCCLOTHOID(#905,100.)", 0.5)), 50.0 * PI.sqrt());
    // No alignment winds a clothoid, so this is a length.
    assert_near(Ok(by_parameter("IFCCLOTHOID(#905,100.)", 40.0)), 40.0);
}

#[test]
fn a_clothoid_follows_fresnel() {
    let (scale, [c, s]) = (100.0 * PI.sqrt(), FRESNEL);
    assert_at(curve("#1=IFCCLOTHOID(#905,100.);").point(1.0), [scale * c, scale * s]);
    assert_at(curve("#1=IFCCLOTHOID(#905,-100.);").point(1.0), [-scale * c, scale * s]);
    let right = curve(&single("IFCCLOTHOID(#905,-100.)", ALONG_X, [0.0, scale]));
    assert_at(right.point(scale), [scale * c, -scale * s]);
    let unwinding = curve(&single("IFCCLOTHOID(#905,-100.)", ALONG_X, [-scale, scale]));
    assert_at(unwinding.point(scale), [scale * s, scale * c]);
    assert_polyline_follows(&unwinding, 0.01);
}

#[test]
fn spirals_turn_as_their_terms_say() {
    type Heading = fn(f64) -> f64;
    let spirals: [(&str, Heading); 5] = [
        ("IFCSECONDORDERPOLYNOMIALSPIRAL(#905,-120.,$,300.)", |s| s / 300.0 - (s / 120.0).powi(3) / 3.0),
        ("IFCTHIRDORDERPOLYNOMIALSPIRAL(#905,-110.,90.,0.,$)", |s| {
            (s / 90.0).powi(3) / 3.0 - (s / 110.0).powi(4) / 4.0
        }),
        ("IFCSEVENTHORDERPOLYNOMIALSPIRAL(#905,-80.,70.,-75.,85.,$,$,-200.,$)", |s| {
            let term = |a: f64, n: i32| (s / a).powi(n) / f64::from(n);
            term(70.0, 7) - term(80.0, 8) - term(75.0, 6) + term(85.0, 5) - term(200.0, 2)
        }),
        ("IFCCOSINESPIRAL(#905,-600.,500.)", |s| s / 500.0 - (PI * s / 100.0).sin() * 100.0 / (PI * 600.0)),
        ("IFCSINESPIRAL(#905,-900.,170.,$)", |s| {
            (s / 170.0).powi(2) / 2.0 + ((TAU * s / 100.0).cos() - 1.0) * 100.0 / (TAU * 900.0)
        }),
    ];
    for (parent, heading) in spirals {
        let spiral = curve(&single(parent, ALONG_X, [0.0, 100.0]));
        let simpson = |part: fn(f64) -> f64| {
            let at = |step: u32| part(heading(f64::from(step) * 0.01));
            (0..4000).map(|it| at(2 * it) + 4.0 * at(2 * it + 1) + at(2 * it + 2)).sum::<f64>() * 0.01 / 3.0
        };
        assert_at(spiral.point(80.0), [simpson(f64::cos), simpson(f64::sin)]);
        assert_at(spiral.tangent(80.0), [heading(80.0).cos(), heading(80.0).sin()]);
    }
}

#[test]
fn a_polynomial_segment_is_measured_along_its_arc() {
    let arc = |x: f64| (x * x.hypot(1.0) + x.asinh()) / 2.0;
    let parabola = "IFCPOLYNOMIALCURVE(#905,(0.,1.),(7.,0.,0.5),$)";
    let part = curve(&single(parabola, [0.0, 0.0, 1.0, -1.0], [-arc(1.0), arc(1.0) + arc(3.0)]));
    assert_at(part.point(arc(1.0)), [1.0, -0.5]);
    assert_at(part.point(arc(1.0) + arc(3.0)), [4.0, 4.0]);
    assert_polyline_follows(&part, 0.01);
}

/// A 3:4 slope from distance 10 to 50, then a level stretch from `level_from`, round a circle of radius 100.
fn ramp(level_from: f64) -> String {
    let segments = [
        segment(10, "DISCONTINUOUS", [100.0, 0.0, 0.0, 1.0], [0.0, 200.0], 2),
        segment(20, "CONTINUOUS", [10.0, 5.0, 4.0, 3.0], [0.0, 50.0], 908),
        segment(30, "CONTINUOUS", [level_from, 35.0, 1.0, 0.0], [0.0, 150.0 - level_from], 908),
        segment(40, "DISCONTINUOUS", [150.0, 35.0, 1.0, 0.0], [0.0, 0.0], 908),
    ];
    let curves = "#2=IFCCIRCLE(#905,100.);#3=IFCCOMPOSITECURVE((#10),.F.);#1=IFCGRADIENTCURVE((#20,#30,#40),.F.,#3,$);";
    segments.concat() + curves
}

#[test]
fn a_gradient_curve_lifts_the_part_of_its_base_under_its_profile() {
    let gradient = curve(&ramp(50.0));
    assert_eq!((gradient.dimension(), gradient.domain()), (3, 10.0..=150.0));
    let (sine, cosine) = 0.3f64.sin_cos();
    assert_at(gradient.point(30.0), [100.0 * cosine, 100.0 * sine, 20.0]);
    assert_at(gradient.tangent(30.0), [-0.8 * sine, 0.8 * cosine, 0.6]);
    assert_near(gradient.length(), 150.0);
    assert_polyline_follows(&gradient, 0.01);
}

#[test]
fn a_gradient_curve_keeps_the_parameter_of_a_polyline() {
    let base = "#4=IFCCARTESIANPOINT((0.,200.));#5=IFCPOLYLINE((#901,#4));";
    let gradient = curve(&(ramp(50.0).replace(".F.,#3,$", ".F.,#5,$") + base));
    assert_at(gradient.point(0.15), [0.0, 30.0, 20.0]);
}

#[test]
fn a_profile_is_bridged_over_a_small_gap_only() {
    assert_near(curve(&ramp(50.1)).point(50.04).map(|point| point[2]), 35.03);
    assert!(curve(&ramp(70.0)).point(60.0).unwrap_err().to_string().contains("hole"));
    assert!(read(&ramp(5.0)).unwrap_err().to_string().contains("do not run forwards"));
}
