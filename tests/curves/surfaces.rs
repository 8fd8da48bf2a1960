//! Points, normals and nearest points of surfaces.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use ifc_express::{ErrorKind, Surface};

use super::*;

fn read(records: &str) -> Result<Surface, Error> {
    Surface::new(&model(records).instance(1u64).unwrap())
}

fn surface(records: &str) -> Surface {
    read(records).unwrap()
}

#[track_caller]
fn assert_nearest(surface: &Surface, target: [f64; 3], expected: [f64; 3]) {
    let found = surface.nearest(target).unwrap();
    assert_at(surface.point(found.parameters[0], found.parameters[1]), expected);
    assert_near(Ok(found.distance), distance(target, expected));
}

/// A quarter of the unit cylinder, from height 0 to 2, as a rational B-spline.
fn quarter(weights: &str) -> String {
    format!(
        "#10=IFCCARTESIANPOINT((1.,0.,0.));#11=IFCCARTESIANPOINT((1.,0.,2.));#12=IFCCARTESIANPOINT((1.,1.,0.));
        #13=IFCCARTESIANPOINT((1.,1.,2.));#14=IFCCARTESIANPOINT((0.,1.,0.));#15=IFCCARTESIANPOINT((0.,1.,2.));
        #1=IFCRATIONALBSPLINESURFACEWITHKNOTS(2,1,((#10,#11),(#12,#13),(#14,#15)),.UNSPECIFIED.,.F.,.F.,.F.,
        (3,3),(2,2),(0.,1.),(5.,9.),.UNSPECIFIED.,({weights}));"
    )
}

#[test]
fn angles_are_in_the_unit_of_the_project() {
    let sphere = surface(&format!("{DEGREES}#1=IFCSPHERICALSURFACE(#910,2.);"));
    assert_eq!(sphere.domain(), [0.0..=360.0, -90.0..=90.0]);
    assert_at(sphere.point(450.0, 30.0), [0.0, 3.0_f64.sqrt(), 1.0]);
    assert_at(sphere.normal(0.0, -90.0), [0.0, 0.0, -1.0]);
    assert_eq!(sphere.point(0.0, 91.0).unwrap_err().kind(), ErrorKind::InvalidValue);
    assert_nearest(&sphere, [0.0, -3.0, 4.0], [0.0, -1.2, 1.6]);
}

#[test]
fn planes_cylinders_and_tori() {
    let plane = surface("#1=IFCPLANE(#910);");
    assert_nearest(&plane, [1.0, 2.0, 3.0], [1.0, 2.0, 0.0]);
    assert_at(plane.normal(-5.0, 5.0), [0.0, 0.0, 1.0]);
    assert_nearest(&surface("#1=IFCCYLINDRICALSURFACE(#910,10.);"), [3.0, -4.0, 7.0], [6.0, -8.0, 7.0]);
    let torus = surface("#1=IFCTOROIDALSURFACE(#910,5.,1.);");
    assert_at(torus.point(PI, PI), [-4.0, 0.0, 0.0]);
    assert_at(torus.normal(PI, PI), [1.0, 0.0, 0.0]);
    assert_nearest(&torus, [0.0, 8.0, -4.0], [0.0, 5.6, -0.8]);
}

#[test]
fn swept_surfaces() {
    let profile = "#2=IFCPOLYLINE((#902,#904));#3=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#2);";
    let wall =
        surface(&format!("{profile}#4=IFCDIRECTION((0.,0.,5.));#1=IFCSURFACEOFLINEAREXTRUSION(#3,$,#4,3.);"));
    assert_at(wall.point(0.25, 2.0), [0.75, 0.25, 6.0]);
    assert_nearest(&wall, [4.0, -1.0, -9.0], [1.0, 0.0, -9.0]);
    let axis = "#4=IFCDIRECTION((0.,1.,0.));#5=IFCAXIS1PLACEMENT(#909,#4);";
    let cone = surface(&format!("{profile}{axis}#1=IFCSURFACEOFREVOLUTION(#3,#910,#5);"));
    assert_at(cone.point(PI / 2.0, 0.5), [0.0, 0.5, -0.5]);
    assert_nearest(&cone, [0.0, 1.0, 1.0], [0.0, 0.5, 0.5]);
    // At the apex it is the normal just beside that.
    assert_at(cone.normal(0.0, 1.0), [FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0.0]);
}

#[test]
fn a_rational_spline_is_an_exact_cylinder() {
    let spline = surface(&quarter("(1.,1.),(1.,1.),(2.,2.)"));
    assert_eq!(spline.domain(), [0.0..=1.0, 5.0..=9.0]);
    assert_at(spline.point(0.5, 6.0), [0.6, 0.8, 0.5]);
    assert_at(spline.normal(0.5, 9.0), [0.6, 0.8, 0.0]);
    assert_nearest(&spline, [12.0, 5.0, 1.5], [12.0 / 13.0, 5.0 / 13.0, 1.5]);
    assert_nearest(&spline, [0.03, 0.04, 7.0], [0.6, 0.8, 2.0]);
    assert_nearest(&spline, [-1.0, 3.0, -1.0], [0.0, 1.0, 0.0]);
}

#[test]
fn a_trimmed_surface_starts_at_zero_and_may_cross_the_seam() {
    let trimmed = surface(&format!(
        "{DEGREES}#2=IFCCYLINDRICALSURFACE(#910,1.);#1=IFCRECTANGULARTRIMMEDSURFACE(#2,90.,1.,270.,3.,.F.,.T.);"
    ));
    assert_eq!(trimmed.domain(), [0.0..=180.0, 0.0..=2.0]);
    assert_at(trimmed.point(90.0, 0.5), [1.0, 0.0, 1.5]);
    assert_at(trimmed.normal(90.0, 0.5), [-1.0, 0.0, 0.0]);
    assert_nearest(&trimmed, [3.0, -4.0, 2.0], [0.6, -0.8, 2.0]);
    assert_nearest(&trimmed, [-3.0, 4.0, 9.0], [0.0, 1.0, 3.0]);
}

#[test]
fn a_bounded_surface_ends_at_its_curves() {
    let ring = surface(
        "#2=IFCPLANE(#910);#3=IFCCIRCLE(#905,10.);#4=IFCCIRCLE(#905,5.);#1=IFCCURVEBOUNDEDPLANE(#2,#3,(#4));",
    );
    assert_nearest(&ring, [7.0, 1.0, 2.0], [7.0, 1.0, 0.0]);
    assert_nearest(&ring, [0.3, 0.4, 2.0], [3.0, 4.0, 0.0]);
    assert_nearest(&ring, [-30.0, 40.0, 2.0], [-6.0, 8.0, 0.0]);
    let patch = surface(
        "#2=IFCCYLINDRICALSURFACE(#910,1.);#3=IFCPOLYLINE((#901,#902,#903,#904,#901));#4=IFCPCURVE(#2,#3);
        #5=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#4);#6=IFCOUTERBOUNDARYCURVE((#5),.F.);#1=IFCCURVEBOUNDEDSURFACE(#2,(#6),.F.);",
    );
    assert_eq!(patch.domain(), [0.0..=1.0, 0.0..=1.0]);
    assert_nearest(&patch, [4.0, 3.0, 5.0], [0.8, 0.6, 1.0]);
}

#[test]
fn malformed_surfaces_are_refused() {
    for (records, reason) in [
        (quarter("(1.,1.),(1.),(2.,2.)"), "differ in length"),
        (quarter("(1.,1.),(2.,2.)"), "one weight for each"),
        (quarter("(1.,1.),(1.,0.),(2.,2.)"), "not positive"),
        ("#1=IFCSPHERICALSURFACE(#910,0.);".into(), "Radius is not positive"),
        (
            "#2=IFCSPHERICALSURFACE(#910,1.);#1=IFCRECTANGULARTRIMMEDSURFACE(#2,0.,0.,1.,9.,.T.,.T.);".into(),
            "off its basis",
        ),
        ("#1=IFCRECTANGULARTRIMMEDSURFACE(#1,0.,0.,1.,1.,.T.,.T.);".into(), "in terms of itself"),
        ("#1=IFCCIRCLE(#905,1.);".into(), "not a surface"),
    ] {
        let error = read(&records).unwrap_err().to_string();
        assert!(error.starts_with("#1 (Ifc") && error.contains(reason), "{error}");
    }
    assert!(surface(&quarter("(1.,1.),(1.,1.),(2.,2.)")).nearest([1e300, 0.0, 0.0]).is_err());
}
