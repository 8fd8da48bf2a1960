//! Runs the programs in `examples/`, apart from the lines that read their arguments.
#![cfg(feature = "ifc4x3")]

#[expect(dead_code, reason = "its `main`")]
#[path = "../examples/create_project.rs"]
mod create_project;
#[expect(dead_code, reason = "its `main`")]
#[path = "../examples/edit_and_save.rs"]
mod edit_and_save;
#[expect(dead_code, reason = "its `main`")]
#[path = "../examples/list_walls.rs"]
mod list_walls;
#[expect(dead_code, reason = "its `main`")]
#[path = "../examples/walls_to_csv.rs"]
mod walls_to_csv;

use ifc_express::ifc4x3::{IfcExtrudedAreaSolid, IfcRationalBSplineCurveWithKnots, IfcWall, Model};

fn house() -> Model {
    Model::open(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/house.ifc")).unwrap()
}

fn listing(model: &Model) -> String {
    let mut out = Vec::new();
    list_walls::list_walls(model, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

fn saved_and_opened(model: &Model, name: &str) -> Model {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    model.save(&path).unwrap();
    Model::open(path).unwrap()
}

#[test]
fn the_house_has_no_finding() {
    assert_eq!(house().validate().findings, []);
}

#[test]
fn walls_are_listed_with_their_properties() {
    let common = "  IsExternal = TRUE\n  ThermalTransmittance = 0.24\n";
    let expected = format!(
        "#20 North wall\n{common}#30 East wall\n{common}\
         #40 South wall\n{common}  Cladding = Lärche\n#50 West wall\n{common}"
    );
    assert_eq!(listing(&house()), expected);
}

#[test]
fn walls_are_tabulated() {
    let mut out = Vec::new();
    walls_to_csv::tabulate(&house().into_untyped(), &mut out).unwrap();
    let south = r#""1House0000000000000040","South wall","Ground floor","","","Finish.Cladding=Lärche; "#;
    assert!(String::from_utf8(out).unwrap().lines().nth(3).unwrap().starts_with(south));
}

#[test]
fn the_created_project_is_valid_when_read_back() {
    let model = saved_and_opened(&create_project::create_project().unwrap(), "project.ifc");
    assert_eq!(model.validate().findings, []);

    let wall = model.all::<IfcWall>().next().unwrap();
    let container = wall.contained_in_structure().next().unwrap().relating_structure().unwrap();
    assert_eq!(container.name().unwrap(), Some("Pavilion"));
    let curve = model.all::<IfcRationalBSplineCurveWithKnots>().next().unwrap();
    assert_eq!(curve.weights().unwrap().to_vec(), [1.0, 0.5_f64.sqrt(), 1.0]);
    assert_eq!(curve.dim().unwrap(), 2);
}

#[test]
fn edits_are_saved_and_the_rest_is_kept() {
    let (before, mut edited) = (house(), house());
    edit_and_save::edit(&mut edited).unwrap();
    let after = saved_and_opened(&edited, "edited.ifc");
    assert_eq!(after.validate().findings, []);

    let depths: Vec<_> = after.all::<IfcExtrudedAreaSolid>().map(|it| it.depth().unwrap()).collect();
    assert_eq!(depths, [3.0; 4]);
    assert_eq!(listing(&after).matches("FireRating = REI 30").count(), 4);
    assert_eq!(after.header().originating_system(), Some("edit_and_save"));
    assert_eq!(after.len(), before.len() + 3);
    for (old, new) in before.instances().zip(after.instances()) {
        assert_eq!(
            old.to_string() != new.to_string(),
            old.is::<IfcExtrudedAreaSolid>(),
            "{old} became {new}"
        );
    }
}
