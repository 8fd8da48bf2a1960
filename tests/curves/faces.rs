//! The informal checks of advanced faces.

use super::*;

/// Loops round the unit cylinder at the heights 0 (#13) and 2 (#23), and one of both with a seam (#35).
const RINGS: &str = "#2=IFCCYLINDRICALSURFACE(#910,1.);#3=IFCPLANE(#910);
    #4=IFCCARTESIANPOINT((1.,0.,0.));#5=IFCVERTEXPOINT(#4);#6=IFCCARTESIANPOINT((1.,0.,2.));#7=IFCVERTEXPOINT(#6);
    #8=IFCCARTESIANPOINT((0.,0.,2.));#9=IFCAXIS2PLACEMENT3D(#8,$,$);
    #10=IFCCIRCLE(#910,1.);#11=IFCEDGECURVE(#5,#5,#10,.T.);#12=IFCORIENTEDEDGE(*,*,#11,.T.);#13=IFCEDGELOOP((#12));
    #20=IFCCIRCLE(#9,1.);#21=IFCEDGECURVE(#7,#7,#20,.T.);#22=IFCORIENTEDEDGE(*,*,#21,.F.);#23=IFCEDGELOOP((#22));
    #30=IFCPOLYLINE((#4,#6));#31=IFCEDGECURVE(#5,#7,#30,.T.);#32=IFCORIENTEDEDGE(*,*,#31,.T.);
    #33=IFCORIENTEDEDGE(*,*,#31,.F.);#35=IFCEDGELOOP((#12,#32,#22,#33));
    #40=IFCFACEBOUND(#13,.T.);#41=IFCFACEOUTERBOUND(#13,.T.);#42=IFCFACEBOUND(#23,.T.);#43=IFCFACEOUTERBOUND(#35,.T.);";

fn face(bounds: &str, surface: u32) -> String {
    format!("{RINGS}#1=IFCADVANCEDFACE(({bounds}),#{surface},.T.);")
}

#[test]
fn a_face_round_a_cylinder_has_no_outer_bound_or_a_seam() {
    assert_warns(&face("#40,#42", 2), &[]);
    assert_warns(&face("#43", 2), &[]);
    assert_warns(
        &face("#41,#42", 2),
        &["#1 periodic_face: it goes all round its surface, and its outer bound #13 has no seam"],
    );
    let split = face("#40,#42", 2)
        .replace("#11=IFCEDGECURVE(#5,#5,", "#14=IFCVERTEXPOINT(#4);#11=IFCEDGECURVE(#5,#14,");
    assert_warns(&split, &["#1 periodic_face: the closed edge #11 has the vertices #5 and #14"]);
}

#[test]
fn any_other_face_has_an_outer_bound() {
    assert_warns(&face("#41", 3), &[]);
    assert_warns(
        &face("#40", 3),
        &["#1 periodic_face: it has no IfcFaceOuterBound, and its surface #3 is not periodic"],
    );
}

#[test]
fn vertices_and_edges_lie_on_the_surface() {
    assert_warns(&face("#41,#42", 3), &["#1 off_surface: vertex #7 is 2 from the surface #3 at (1, 0, 2)"]);
    let oval = face("#43", 2).replace("IFCCIRCLE(#9,1.)", "IFCELLIPSE(#9,1.,1.5)");
    assert_warns(&oval, &["#1 off_surface: edge #21 is 0.49"]);
}

#[test]
fn only_the_part_of_a_curve_between_the_vertices_counts() {
    // The upper half of a sphere, and the half of a meridian that is above or below the equator.
    let dome = |sense| {
        format!(
            "#2=IFCSPHERICALSURFACE(#910,1.);#3=IFCRECTANGULARTRIMMEDSURFACE(#2,0.,0.,6.283185307179586,1.5707963267948966,.T.,.T.);
            #4=IFCCARTESIANPOINT((1.,0.,0.));#5=IFCVERTEXPOINT(#4);#6=IFCCARTESIANPOINT((-1.,0.,0.));#7=IFCVERTEXPOINT(#6);
            #8=IFCDIRECTION((0.,-1.,0.));#9=IFCAXIS2PLACEMENT3D(#909,#8,$);#10=IFCCIRCLE(#9,1.);#11=IFCCIRCLE(#910,1.);
            #12=IFCEDGECURVE(#5,#7,#10,{sense});#13=IFCEDGECURVE(#7,#5,#11,.T.);#14=IFCORIENTEDEDGE(*,*,#12,.T.);
            #15=IFCORIENTEDEDGE(*,*,#13,.T.);#16=IFCEDGELOOP((#14,#15));#17=IFCFACEOUTERBOUND(#16,.T.);#1=IFCADVANCEDFACE((#17),#3,.T.);"
        )
    };
    assert_warns(&dome(".T."), &[]);
    assert_warns(&dome(".F."), &["#1 off_surface: edge #12 is 1.414214 from"]);
}

#[test]
fn a_shell_of_advanced_faces_uses_each_edge_both_ways() {
    let can = |lid| {
        face("#43", 2)
            + &format!(
                "#50=IFCFACEOUTERBOUND(#13,.F.);#51=IFCADVANCEDFACE((#50),#3,.F.);#52=IFCPLANE(#9);
                #53=IFCFACEOUTERBOUND(#23,{lid});#54=IFCADVANCEDFACE((#53),#52,.T.);#55=IFCCLOSEDSHELL((#1,#51,#54));"
            )
    };
    assert_warns(&can(".F."), &[]);
    assert_warns(
        &can(".T."),
        &["#55 shell_edge_use: it is closed, but goes from (1, 0, 2) to (1, 0, 2) twice, and back never"],
    );
}
