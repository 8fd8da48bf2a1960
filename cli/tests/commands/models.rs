//! `show` and `rewrite`.

use serde_json::json;

use crate::Folder;

#[test]
fn show_gives_an_object_with_its_relationships() {
    let folder = Folder::new().with("house.ifc", include_str!("../../../examples/house.ifc"));
    let object = json!({
        "container": "#12", "type": null, "materials": [],
        "property_sets": {
            "Finish": {"Cladding": "Lärche"},
            "Pset_WallCommon": {"IsExternal": true, "ThermalTransmittance": 0.24},
        },
        "placement": [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, -1.9], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]],
    });
    assert_eq!(folder.json("show house.ifc --id 40", 0)["object"], object);
    assert_eq!(folder.json("show house.ifc --id 41", 0).get("object"), None);
    let text = folder.run("show house.ifc --id 40").exits(0);
    text.prints("#12 IfcBuildingStorey 'Ground floor'").prints("Finish\n  Cladding  'Lärche'");
}

#[test]
fn show_gives_the_known_derived_values() {
    let folder = Folder::new();
    let show = |id: &str| folder.json(&format!("show curves.ifc --id {id}"), 0);
    let composite = show("100");
    assert_eq!((&composite["id"], &composite["entity"]), (&json!(100), &json!("IfcCompositeCurve")));
    assert_eq!(composite["attributes"], json!({"Segments": ["#34", "#35"], "SelfIntersect": false}));
    assert_eq!(composite["derived"], json!({"Dim": 2, "NSegments": 2, "ClosedCurve": false}));
    let spline = &show("#110")["derived"];
    assert_eq!(spline["UpperIndexOnControlPoints"], 2);
    assert_eq!(spline["Weights"], json!([1.0, 0.5_f64.sqrt(), 1.0]));
    assert_eq!(show("112")["derived"].get("Weights"), Some(&json!(null)));
    assert_eq!(show("35")["inverse"]["UsingCurves"], json!(["#100", "#101", "#105"]));
}

#[test]
fn a_code_page_can_be_named() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", "#1=IFCMATERIAL('@',$,$);");
    let bytes: Vec<u8> =
        folder.read("a.ifc").bytes().map(|byte| if byte == b'@' { 0xC4 } else { byte }).collect();
    let folder = folder.with("a.ifc", bytes);
    assert_eq!(folder.json("show a.ifc --id 1 --encoding windows-1251", 0)["attributes"]["Name"], "Д");
    assert!(
        folder.run("validate a.ifc --encoding morse").exits(2).stderr.contains("no text encoding is called")
    );
}

#[test]
fn show_names_the_entity_behind_each_reference() {
    let ran = Folder::new().run("show curves.ifc --id 35").exits(0);
    ran.prints("#35 IfcCompositeCurveSegment (IFC4X3_ADD2, line 31)\n").prints("  #33 IfcTrimmedCurve\n");
}

#[test]
fn show_says_why_an_attribute_has_no_value() {
    let cycle = "#1=IFCCOMPOSITECURVE((#2),.F.);\n#2=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#1);";
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", cycle);
    let curve = folder.json("show a.ifc --id 1", 0);
    assert_eq!(curve["derived"], json!({"Dim": null, "NSegments": 1, "ClosedCurve": false}));
    assert!(curve["not_evaluated"]["Dim"].as_str().unwrap().contains("cycle"));
    folder.run("show a.ifc --id 1").exits(0).prints("cycle");
}

#[test]
fn show_tells_a_bad_file_from_a_bad_request() {
    let folder = Folder::new().with("empty.ifc", "");
    folder.run("show empty.ifc --id 1").exits(1).complains("empty.ifc: not a Part 21 file");
    folder.run("show missing.ifc --id 1").exits(2).complains("missing.ifc");
    folder.run("show curves.ifc --id 999").exits(2).complains("curves.ifc has no instance #999");
}

#[test]
fn rewrite_normalises_in_place_and_keeps_what_is_invalid() {
    let records = "#7 = IfcCartesianPoint( (1.50, 0.) ); /* gone */ #3=MYSTERY('ä',#99);";
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", records);
    folder.run("rewrite a.ifc -o a.ifc").exits(0);
    let written = folder.read("a.ifc");
    assert!(
        written.contains("\n#7=IFCCARTESIANPOINT((1.5,0.));\n#3=MYSTERY('\\X2\\00E4\\X0\\',#99);\n"),
        "{written}"
    );
    assert_eq!(folder.run_with_stdin("rewrite - -o -", "a.ifc").exits(0).stdout, written);
}

#[test]
fn a_rewrite_that_fails_leaves_the_target_alone() {
    let folder = Folder::new().with("empty.ifc", "").with("out.ifc", "kept").with("out.ifcxml", "kept");
    let folder = folder.with_model("odd.ifc", "IFC4X3_ADD2", "#1=MYSTERY();");
    folder.run("rewrite empty.ifc -o out.ifc").exits(1);
    folder.run("rewrite odd.ifc -o out.ifcxml").exits(1).complains("would lose data");
    folder.run("rewrite curves.ifc -o missing/out.ifc").exits(2).complains("missing/out.ifc");
    assert_eq!([folder.read("out.ifc"), folder.read("out.ifcxml")], ["kept"; 2]);
}

#[test]
fn a_rewrite_says_that_it_voids_a_signature() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", "");
    let signed = folder.read("a.ifc") + "SIGNATURE\nAAAA\nENDSEC;\n";
    folder
        .with("a.ifc", signed)
        .run("rewrite a.ifc -o -")
        .exits(0)
        .prints("21;\nSIGNATURE")
        .complains("voids");
}
