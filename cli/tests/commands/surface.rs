//! `surface`.

use serde_json::json;

use crate::Folder;

fn folder() -> Folder {
    let records = "#1=IFCCARTESIANPOINT((0.,0.,5.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCPLANE(#2);
        #4=IFCRECTANGULARTRIMMEDSURFACE(#3,1.,1.,3.,2.,.T.,.T.);#5=IFCSPHERICALSURFACE(#2,-1.);";
    Folder::new().with_model("a.ifc", "IFC4", records)
}

#[test]
fn it_prints_points_and_normals() {
    let plane = folder().json("surface a.ifc --id 3 --at -1,2 --at 0,0", 0);
    assert_eq!(plane["domain"], json!([[null, null], [null, null]]));
    assert_eq!(plane["points"], json!([[-1.0, 2.0, 5.0], [0.0, 0.0, 5.0]]));
    assert_eq!(plane["normals"][1], json!([0.0, 0.0, 1.0]));
    let grid = folder().json("surface a.ifc --id 4 --samples 2", 0);
    assert_eq!(grid["domain"], json!([[0.0, 2.0], [0.0, 1.0]]));
    assert_eq!(grid["points"], json!([[1.0, 1.0, 5.0], [1.0, 2.0, 5.0], [3.0, 1.0, 5.0], [3.0, 2.0, 5.0]]));
    let nearest = folder().run("surface a.ifc --id 4 --nearest 6,2,9 --format csv");
    assert_eq!(nearest.stdout, "u,v,x,y,z,nx,ny,nz,distance\n2.0,1.0,3.0,2.0,5.0,0.0,0.0,1.0,5.0\n");
}

#[test]
fn it_says_what_it_cannot_do() {
    let folder = folder();
    folder.run("surface a.ifc --id 3 --samples 2").exits(2).complains("unbounded");
    folder.run("surface a.ifc --id 4 --at 9,0").exits(2).complains("outside its domain, 0 to 2 by 0 to 1");
    folder.run("surface a.ifc --id 4 --at 9").exits(2).complains("expected 2 numbers");
    folder.run("surface a.ifc --id 1 --at 0,0").exits(2).complains("not a surface");
    folder.run("surface a.ifc --id 5 --at 0,0").exits(1).complains("Radius is not positive");
}
