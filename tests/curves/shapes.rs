//! The informal checks of loops, profiles, shells and meshes.

use super::*;

const TETRAHEDRON: &str =
    "#2=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.),(0.,0.,1.000001)),$);";

/// A loop with points of its own, numbered from `id + 1`.
fn poly_loop(id: u32, points: &[[f64; 3]]) -> String {
    let numbered = || (id + 1..).zip(points);
    let records: String = numbered()
        .map(|(at, [x, y, z])| format!("#{at}=IFCCARTESIANPOINT(({x:.9},{y:.9},{z:.9}));"))
        .collect();
    let members: Vec<_> = numbered().map(|(at, _)| format!("#{at}")).collect();
    format!("#{id}=IFCPOLYLOOP(({}));{records}", members.join(","))
}

/// The shell #1 of faces #10, #20 and so on.
fn shell(entity: &str, faces: &[&[[f64; 3]]]) -> String {
    let ids = || (1..).map(|it| it * 10).zip(faces);
    let face = |(id, points): (u32, &&[[f64; 3]])| {
        format!(
            "#{id}=IFCFACE((#{0}));#{0}=IFCFACEOUTERBOUND(#{1},.T.);{2}",
            id + 1,
            id + 2,
            poly_loop(id + 2, points)
        )
    };
    let members: Vec<_> = ids().map(|(id, _)| format!("#{id}")).collect();
    format!("#1={entity}(({}));", members.join(",")) + &ids().map(face).collect::<String>()
}

#[test]
fn a_loop_neither_crosses_nor_touches_itself() {
    let upright =
        |points: &[[f64; 2]]| poly_loop(1, &points.iter().map(|&[y, z]| [7.0, y, z]).collect::<Vec<_>>());
    let eight = "#1 self_intersection: its outline crosses or touches itself at (7, 1, 1)";
    assert_warns(&upright(&[[0.0, 0.0], [2.0, 0.0], [0.0, 2.0], [2.0, 2.0]]), &[eight]);
    let notch = |gap| upright(&[[0.0, 0.0], [2.0, 0.0], [2.0, 1.0], [1.0, gap], [0.0, 1.0]]);
    assert_warns(&notch(2e-5), &[]);
    assert_warns(&notch(5e-6), &["#1 self_intersection"]);
    let doubled = upright(&[[0.0, 0.0], [2.0, 0.0], [2.0, 1e-6], [2.0, 1.0]]);
    assert_warns(&doubled, &["#1 duplicate_point: points 2 (#3) and 3 (#4) are 0.000001 apart"]);
}

#[test]
fn a_long_loop_is_held_to_the_same() {
    // The teeth of a comb, one of which reaches down to its back.
    let comb = |gap: f64, swap: bool| {
        let teeth = (0..400).map(|at| [f64::from(at), if at == 201 { gap } else { f64::from(2 - at % 2) }]);
        let points = teeth
            .chain([[399.0, 0.0], [0.0, 0.0]])
            .map(|[x, y]| if swap { [y, x, 0.0] } else { [x, y, 0.0] });
        poly_loop(1, &points.collect::<Vec<_>>())
    };
    for swap in [false, true] {
        assert_warns(&comb(2e-5, swap), &[]);
        assert_warns(&comb(5e-6, swap), &["#1 self_intersection"]);
        assert_warns(&comb(-1.0, swap), &["#1 self_intersection"]);
    }
}

#[test]
fn a_thin_curved_profile_does_not_cross_by_its_chords() {
    let crescent = |middle: &str| {
        format!(
            "#2=IFCCARTESIANPOINTLIST2D(((100.,0.),(0.,100.),(-100.,0.),(-99.998,0.),(0.,{middle}),(99.998,0.1)),$);
            #3=IFCINDEXEDPOLYCURVE(#2,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1))),$);
            #1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#3);"
        )
    };
    assert_warns(&crescent("99.998"), &[]);
    assert_warns(&crescent("100.5"), &["#1 self_intersection: its curve #3 crosses"]);
}

#[test]
fn points_of_curves_are_distinct_and_arcs_bend() {
    assert_warns("#1=IFCPOLYLINE((#901,#902,#903,#901));", &[]);
    let twin =
        "#1 duplicate_point: points 1 (#901) and 4 (#2) are the same; to close it, end it with #901 itself";
    assert_warns("#2=IFCCARTESIANPOINT((0.,0.));#1=IFCPOLYLINE((#901,#902,#903,#2));", &[twin]);
    let indexed = |segment| {
        format!(
            "#2=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.000001),(2.,0.),(2.,0.)),$);#1=IFCINDEXEDPOLYCURVE(#2,({segment}),$);"
        )
    };
    assert_warns(&indexed("IFCLINEINDEX((1,2,3))"), &[]);
    assert_warns(
        &indexed("IFCARCINDEX((1,2,3))"),
        &["#1 collinear_arc: the points 1, 2 and 3 of an arc are 0.000001 from"],
    );
    assert_warns(&indexed("IFCLINEINDEX((1,3,4))"), &["#1 duplicate_point: points 3 and 4 are the same"]);
    assert_warns(
        &indexed("IFCLINEINDEX((1,5))"),
        &["#1 malformed_geometry: it has an index that is not in its point list: 5, of 4"],
    );
}

#[test]
fn a_plain_face_is_planar() {
    let lifted = |z| shell("IFCOPENSHELL", &[&[[0.0; 3], [1.0, 0.0, 0.0], [1.0, 1.0, z], [0.0, 1.0, 0.0]]]);
    assert_warns(&lifted(3e-5), &[]);
    // The plane of its area is further than the precision from a point, but another is not.
    let dented = [[0.0; 3], [9.0, 0.0, 1.9e-5], [10.0, 0.0, 0.0], [10.0, 1.0, 0.0], [0.0, 1.0, 0.0]];
    assert_warns(&shell("IFCOPENSHELL", &[&dented]), &[]);
    assert_warns(&lifted(4e-4), &["#10 non_planar_face: its points are up to 0.0001 from one plane"]);
}

#[test]
fn a_shell_is_connected_and_a_closed_one_uses_each_edge_both_ways() {
    let [o, x, y, z] = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let solid = |last: &[[f64; 3]]| shell("IFCCLOSEDSHELL", &[&[o, y, x], &[o, x, z], &[o, z, y], last]);
    assert_warns(&solid(&[x, y, [0.0, 0.0, 1.000_001]]), &[]);
    let flipped = "#1 shell_edge_use: it is closed, but goes from (0, 1, 0) to (1, 0, 0) twice, and back never; 2 more edges";
    assert_warns(&solid(&[y, x, z]), &[flipped]);
    let far = [[5.0, 0.0, 0.0], [6.0, 0.0, 0.0], [5.0, 1.0, 0.0]];
    assert_warns(&shell("IFCOPENSHELL", &[&[o, x, y], &[x, z, y]]), &[]);
    assert_warns(
        &shell("IFCOPENSHELL", &[&[o, x, y], &far]),
        &["#1 disconnected_shell: its faces make 2 parts"],
    );
}

#[test]
fn a_closed_mesh_is_watertight_once_its_points_are_welded() {
    let mesh = |closed: &str, last: &str, indirection: &str| {
        format!(
            "{TETRAHEDRON}#1=IFCTRIANGULATEDFACESET(#2,$,{closed},((1,3,2),(1,2,4),(1,4,3){last}),{indirection});"
        )
    };
    assert_warns(&mesh(".T.", ",(2,3,5)", "$"), &[]);
    assert_warns(&mesh(".T.", ",(2,3,6)", "(1,2,3,4,1,4)"), &[]);
    assert_warns(&mesh(".F.", "", "$"), &[]);
    assert_warns(&mesh(".T.", "", "$"), &["#1 shell_edge_use"]);
    assert_warns(
        &mesh("$", ",(2,3,6)", "$"),
        &["#1 malformed_geometry: it has an index that is not in its point list: 6, of 5"],
    );
    let polygonal =
        format!("{TETRAHEDRON}#3=IFCINDEXEDPOLYGONALFACE((1,2,3,4));#1=IFCPOLYGONALFACESET(#2,$,(#3),$);");
    assert_warns(&polygonal, &["#3 non_planar_face"]);
}

#[test]
fn what_is_not_evaluated_is_named_once() {
    let records =
        "#2=IFCCARTESIANPOINT((1.E300,0.,0.));#1=IFCPOLYLOOP((#909,#2,#3));#3=IFCCARTESIANPOINT((0.,1.,0.));
        #4=IFCFACEBOUND(#1,.T.);#5=IFCOFFSETCURVE2D(#5,1.,.F.);#6=IFCOFFSETCURVE2D(#5,1.,.F.);";
    let found = warnings(&model(records));
    assert_eq!(found[0], "#1 unevaluated_geometry: not evaluated, since its numbers overflow");
    assert!(
        found.len() <= 2 && Validator::new().informal(true).run(&model(records)).unevaluated_curves == 2,
        "{found:?}"
    );
}

#[test]
fn warnings_do_not_depend_on_the_threads() {
    let eight = [[0.0; 3], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0], [2.0, 2.0, 0.0]];
    let model = model(&(0..1500).map(|at| poly_loop(1000 + 5 * at, &eight)).collect::<String>());
    let [alone, together] =
        [1, 3].map(|threads| Validator::new().informal(true).threads(threads).run(&model).findings);
    assert_eq!((alone.len(), &alone), (1500, &together));
}
