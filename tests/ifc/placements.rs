//! World placements, against values that follow from the geometry.

use ifc_express::ifc4x3::Model;
use ifc_express::{ErrorKind, ObjectExt};

/// #1 is placed by #2. #3 is a quarter turn about z, at (100, 0, 5).
fn origin_and_x(records: &str) -> ifc_express::Result<[[f64; 3]; 2]> {
    let model = Model::from_bytes(format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4X3_ADD2'));ENDSEC;DATA;#1=IFCCOLUMN('',$,$,$,$,#2,$,$,$);\
         #3=IFCLOCALPLACEMENT($,#4);#4=IFCAXIS2PLACEMENT3D(#5,$,#6);#5=IFCCARTESIANPOINT((100.,0.,5.));\
         #6=IFCDIRECTION((0.,1.,0.));#7=IFCCARTESIANPOINT((0.,0.));#8=IFCCARTESIANPOINT((3.,0.));\
         #9=IFCAXIS2PLACEMENT2D(#7,$);#10=IFCCIRCLE(#9,10.);#11=IFCPOLYLINE((#7,#8));{records}ENDSEC;END-ISO-10303-21;"
    ))?;
    let rows = model.instance(1u64).unwrap().world_placement()?.unwrap();
    Ok([3, 0].map(|column| [0, 1, 2].map(|row| (rows[row][column] * 1e6).round() / 1e6)))
}

#[test]
fn local_placements_nest() {
    let found = origin_and_x("#2=IFCLOCALPLACEMENT(#3,#20);#20=IFCAXIS2PLACEMENT2D(#8,$);").unwrap();
    assert_eq!(found, [[100.0, 3.0, 5.0], [0.0, 1.0, 0.0]]);
    assert_eq!(origin_and_x("#2=IFCLOCALPLACEMENT(#2,#4);").unwrap_err().kind(), ErrorKind::NotEvaluated);
}

#[test]
fn a_grid_placement_is_where_the_offset_axes_cross() {
    // The x axis, moved 6 to its left and carried on past its end, meets the circle at (8, 6).
    let grid = "#20=IFCGRID('',$,$,$,$,#3,$,(#21),(#22),$,$);#21=IFCGRIDAXIS($,#11,.T.);#22=IFCGRIDAXIS($,#23,.T.);\
        #23=IFCTRIMMEDCURVE(#10,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5)),.T.,.PARAMETER.);\
        #24=IFCVIRTUALGRIDINTERSECTION((#21,#22),(6.,0.,1.));#2=IFCGRIDPLACEMENT($,#24,$);";
    assert_eq!(origin_and_x(grid).unwrap(), [[94.0, 8.0, 6.0], [0.0, 1.0, 0.0]]);
    assert_eq!(
        origin_and_x(&grid.replace("(#21,#22),(6.", "(#21,#21),(6.")).unwrap_err().kind(),
        ErrorKind::Malformed
    );
}

#[test]
fn a_linear_placement_follows_its_curve() {
    // A quarter of the way round, 2 to the left and 1 up: (0, 8, 1), heading along -x.
    let along = "#2=IFCLINEARPLACEMENT(#3,#20,$);#20=IFCAXIS2PLACEMENTLINEAR(#21,$,$);\
        #21=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(15.707963267949),2.,1.,$,#10);";
    assert_eq!(origin_and_x(along).unwrap(), [[92.0, 0.0, 6.0], [0.0, -1.0, 0.0]]);
    let beyond = along.replace("$,#10)", "$,#11)");
    assert_eq!(origin_and_x(&beyond).unwrap_err().kind(), ErrorKind::Malformed);
    assert_eq!(origin_and_x(&beyond.replace("(#3,#20,$)", "($,#20,#4)")).unwrap()[0], [100.0, 0.0, 5.0]);
}
