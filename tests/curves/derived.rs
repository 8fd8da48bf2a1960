//! Curves that are given by way of another curve or a surface.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use ifc_express::ErrorKind;

use super::*;

/// A gradient curve, #5, that runs 100 along the x axis and rises by three in four.
fn incline() -> String {
    segment(10, "DISCONTINUOUS", [0.0, 0.0, 1.0, 0.0], [0.0, 100.0], 908)
        + &segment(20, "DISCONTINUOUS", [0.0, 0.0, 4.0, 3.0], [0.0, 125.0], 908)
        + "#4=IFCCOMPOSITECURVE((#10),.F.);#5=IFCGRADIENTCURVE((#20),.F.,#4,$);"
}

#[test]
fn an_offset_in_the_plane_is_to_the_left() {
    let inner = curve("#2=IFCCIRCLE(#905,5.);#1=IFCOFFSETCURVE2D(#2,2.,.F.);");
    assert_at(inner.point(FRAC_PI_2), [0.0, 3.0]);
    assert_at(inner.tangent(TAU), [0.0, 1.0]);
    assert_near(inner.length(), 3.0 * TAU);
    assert_polyline_follows(&inner, 1e-3);
    let trimmed = curve(
        "#2=IFCOFFSETCURVE2D(#908,-1.,.F.);#1=IFCTRIMMEDCURVE(#2,(IFCPARAMETERVALUE(1.)),(IFCPARAMETERVALUE(4.)),.T.,.PARAMETER.);",
    );
    assert_at(trimmed.point(3.0), [4.0, -1.0]);
    assert_near(trimmed.length(), 3.0);
}

#[test]
fn an_offset_in_space_is_square_to_its_reference() {
    let offset =
        |up| format!("#2=IFCCIRCLE(#910,5.);#3=IFCDIRECTION(({up}));#1=IFCOFFSETCURVE3D(#2,2.,.F.,#3);");
    assert_at(curve(&offset("0.,0.,-4.")).point(0.0), [7.0, 0.0, 0.0]);
    assert_eq!(curve(&offset("0.,1.,0.")).point(0.0).unwrap_err().kind(), ErrorKind::Malformed);
}

#[test]
fn offsets_by_distance_change_evenly_and_hold_at_the_ends() {
    let offset = curve(&format!(
        "{}#6=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(20.),1.,5.,$,#5);
        #7=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(60.),3.,5.,$,#5);#1=IFCOFFSETCURVEBYDISTANCES(#5,(#6,#7),$);",
        incline()
    ));
    assert_at(offset.point(0.0), [-3.0, 1.0, 4.0]);
    assert_at(offset.point(40.0), [37.0, 2.0, 34.0]);
    assert_at(offset.point(100.0), [97.0, 3.0, 79.0]);
    assert_near(offset.length(), 75.0 + 50.0_f64.hypot(2.0));
}

#[test]
fn cant_rises_as_the_curvature_of_its_parent_changes() {
    let canted = curve(&format!(
        "{}{}{}#6=IFCCOSINESPIRAL(#905,-700.,700.);#7=IFCCARTESIANPOINT((100.,0.5));#8=IFCAXIS2PLACEMENT2D(#7,$);
        #1=IFCSEGMENTEDREFERENCECURVE((#30,#40),.F.,#5,#8);",
        incline(),
        segment(30, "CONTINUOUS", [0.0, 0.1, 1.0, 0.0], [0.0, 60.0], 6),
        segment(40, "CONTINUOUS", [60.0, 0.3, 1.0, 0.0], [0.0, 40.0], 908),
    ));
    assert_eq!(canted.domain(), 0.0..=100.0);
    assert_at(canted.point(20.0), [20.0, 0.0, 15.0 + 0.1 + 0.2 * 0.25]);
    assert_at(canted.point(80.0), [80.0, 0.0, 60.0 + 0.4]);
    let slope = 0.75 + 0.1 * PI / 60.0;
    assert_at(canted.tangent(30.0), [1.0, 0.0, slope].map(|it| it / slope.hypot(1.0)));
}

#[test]
fn a_segment_can_be_placed_along_a_curve() {
    let placed = curve(&format!(
        "{}#6=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(40.),2.,$,$,#5);#7=IFCAXIS2PLACEMENTLINEAR(#6,$,$);
        #1=IFCCURVESEGMENT(.DISCONTINUOUS.,#7,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(5.),#908);",
        incline()
    ));
    assert_at(placed.point(5.0), [44.0, 2.0, 33.0]);
}

#[test]
fn a_curve_on_a_cylinder_is_a_helix() {
    let helix =
        "#2=IFCCYLINDRICALSURFACE(#910,3.);#3=IFCCARTESIANPOINT((10.,40.));#4=IFCPOLYLINE((#901,#3));";
    let pcurve = curve(&format!("{helix}#1=IFCPCURVE(#2,#4);"));
    assert_at(pcurve.point(0.5), [3.0 * 5.0_f64.cos(), 3.0 * 5.0_f64.sin(), 20.0]);
    assert_near(pcurve.length(), 50.0);
    assert_polyline_follows(&pcurve, 1e-2);
    let seam = |master| {
        read(&format!(
            "{helix}#5=IFCPCURVE(#2,#4);#6=IFCCIRCLE(#910,3.);#1=IFCSEAMCURVE(#6,(#5),.{master}.);"
        ))
    };
    assert_near(seam("CURVE3D").unwrap().length(), 3.0 * TAU);
    assert_near(seam("PCURVE_S1").unwrap().length(), 50.0);
    assert_eq!(seam("PCURVE_S2").unwrap_err().kind(), ErrorKind::Malformed);
}

#[test]
fn a_bezier_curve_has_a_unit_for_each_span() {
    let read = |record: &str| Curve::new(&model_in("IFC2X3", record).instance(1u64).unwrap());
    let quarter =
        read("#1=IFCRATIONALBEZIERCURVE(2,(#902,#903,#904),.UNSPECIFIED.,.F.,.F.,(1.,1.,2.));").unwrap();
    assert_at(quarter.point(0.5), [0.6, 0.8]);
    assert_near(quarter.length(), FRAC_PI_2);
    let two = read("#1=IFCBEZIERCURVE(2,(#901,#902,#903,#904,#901),.UNSPECIFIED.,.F.,.F.);").unwrap();
    assert_at(two.point(1.5), [0.25, 0.75]);
    let uneven = read("#1=IFCBEZIERCURVE(2,(#901,#902,#903,#904),.UNSPECIFIED.,.F.,.F.);");
    assert_eq!(uneven.unwrap_err().kind(), ErrorKind::Malformed);
}

#[test]
fn a_parent_needs_no_position_of_its_own() {
    for (parent, placed) in
        [("IFCCLOTHOID($,100.)", "IFCCLOTHOID(#905,100.)"), ("IFCCIRCLE($,9.)", "IFCCIRCLE(#905,9.)")]
    {
        let end = |parent| {
            let records =
                segment(1, "DISCONTINUOUS", [1.0, 2.0, 0.0, 1.0], [0.0, 30.0], 9) + &format!("#9={parent};");
            curve(&records).point(30.0)
        };
        assert_at(end(parent), end(placed).unwrap());
    }
}

#[test]
fn breakpoints_that_nearly_coincide_cost_little() {
    for ulps in [-300_i64, -20, -9, -1, 0, 1, 2, 9, 20, 70, 300] {
        let joint = f64::from_bits(100.3_f64.to_bits().wrapping_add_signed(ulps));
        let records = segment(10, "CONTINUOUS", [0.0, 0.0, 1.0, 0.0], [0.0, 100.3], 908)
            + &segment(20, "DISCONTINUOUS", [100.3, 2e-6, 1.0, 0.0], [0.0, 50.0], 908)
            + &segment(30, "CONTINUOUS", [0.0, 0.0, 1.0, 0.0], [0.0, joint], 908)
            + &segment(40, "DISCONTINUOUS", [joint, 3e-6, 1.0, 0.0], [0.0, 50.0], 908)
            + "#2=IFCCOMPOSITECURVE((#10,#20),.F.);#1=IFCGRADIENTCURVE((#30,#40),.F.,#2,$);";
        assert_near(curve(&records).length(), 150.3);
        assert!(curve(&records).polyline(1e-7).unwrap().len() < 12);
    }
}

#[test]
fn curves_and_surfaces_on_one_another_are_bounded() {
    let level = |at: u32| {
        let [curve, surface, profile, below] = [0, 1, 2, 3].map(|it| 1000 + 3 * at + it);
        format!(
            "#{curve}=IFCPCURVE(#{surface},#908);#{surface}=IFCSURFACEOFLINEAREXTRUSION(#{profile},$,#906,1.);
            #{profile}=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#{below});"
        )
    };
    let tower = |levels: u32, foot: &str| {
        (0..levels).map(level).collect::<String>()
            + &format!("#{}={foot};#1=IFCOFFSETCURVE2D(#1000,1.,.F.);", 1000 + 3 * levels)
    };
    assert_eq!(read(&tower(5000, "IFCCIRCLE(#905,1.)")).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(read(&tower(2, "IFCPCURVE(#1001,#908)")).unwrap_err().kind(), ErrorKind::NotEvaluated);
    assert_at(curve(&tower(3, "IFCCIRCLE(#905,2.)")).point(0.0), [1.0, 0.0]);
}
