//! `curve`.

use serde_json::json;

use super::Folder;

#[test]
fn prints_points_as_json() {
    let folder = Folder::new();
    let document = folder.json("curve curves.ifc --id 100 --at 0,0.5 --tangents", 0);
    assert_eq!(document["domain"], json!([0.0, 91.0]));
    assert_eq!(document["points"], json!([[0.0, 0.0], [0.0, 0.5]]));
    assert_eq!(document["tangents"][1], json!([0.0, 1.0]));
    let document = folder.json("curve curves.ifc --id 37 --tolerance 0.1", 0);
    assert_eq!(document["points"], json!([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0]]));
    assert_eq!(document["length"], 2f64.sqrt());
}

#[test]
fn prints_samples_as_csv() {
    let ran = Folder::new().run("curve curves.ifc --id 30 --samples 3 --format csv").exits(0);
    assert_eq!(ran.stdout, "t,x,y\n0.0,0.0,0.0\n0.5,0.0,0.5\n1.0,0.0,1.0\n");
}

#[test]
fn an_unbounded_curve_has_points_but_no_samples() {
    let line =
        "#1=IFCLINE(#2,#3);#2=IFCCARTESIANPOINT((0.,0.));#3=IFCVECTOR(#4,2.);#4=IFCDIRECTION((1.,0.));";
    let folder = Folder::new().with_model("line.ifc", "IFC4X3_ADD2", line);
    let document = folder.json("curve line.ifc --id 1 --at -1,2", 0);
    assert_eq!(document["points"], json!([[-2.0, 0.0], [4.0, 0.0]]));
    assert_eq!([&document["domain"], &document["length"]], [&json!([null, null]), &json!(null)]);
    folder.run("curve line.ifc --id 1 --samples 2").exits(2).complains("IfcLine is unbounded");
}

#[test]
fn draws_gaps_and_control_polygons() {
    let folder = Folder::new();
    let draw = |id| folder.run(&format!("curve curves.ifc --format svg --id {id}")).exits(0);
    draw(104).prints(">gap 1.41</text>").prints(r#"class="joint""#);
    draw(110).prints(r#"<polyline class="control""#);
    assert!(!draw(100).stdout.contains(r#"class="fault""#));
    assert!(!draw(113).stdout.contains("NaN"));
}

#[test]
fn says_why_there_are_no_points() {
    let folder = Folder::new();
    folder.run("curve curves.ifc --id 100").exits(2).complains("--at, --samples or --tolerance");
    folder.run("curve curves.ifc --id 100 --at 92").exits(2).complains("0 to 91");
    folder.run("curve curves.ifc --id 111 --at 0").exits(1).complains("weight");
    folder.run("curve curves.ifc --id 1 --at 0").exits(2).complains("IfcProject");
}
