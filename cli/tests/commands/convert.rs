//! `convert`.

use serde_json::json;

use crate::{Folder, columns};

#[test]
fn every_command_reads_every_format() {
    let folder = Folder::new();
    for (from, to) in [
        ("curves.ifc", "a.ifcxml"),
        ("a.ifcxml", "b.ifczip"),
        ("b.ifczip", "c.ifc.gz"),
        ("c.ifc.gz", "d.ifc"),
    ] {
        let conversion = folder.json(&format!("convert {from} -o {to}"), 0);
        assert_eq!(
            conversion,
            json!({"from": "IFC4X3_ADD2", "to": "IFC4X3_ADD2", "written": true, "changes": []})
        );
        assert_eq!(folder.json(&format!("validate {to}"), 1)["files"][0]["errors"], 10);
        assert_eq!(folder.json(&format!("show {to} --id 100"), 0)["derived"]["NSegments"], 2);
    }
    assert_eq!(folder.read("d.ifc"), folder.run("rewrite curves.ifc -o -").stdout);
}

#[test]
fn losses_are_listed_and_strict_refuses_them() {
    let folder = Folder::new().with_model("a.ifc", "IFC4X3_ADD2", "#1=MYSTERY();\n#2=MYSTERY();");
    let refused = folder.json("convert a.ifc -o a.ifcxml --strict", 1);
    assert_eq!(
        columns(&refused["changes"], &["kind", "instance", "entity"]),
        ["dropped 1 MYSTERY", "dropped 2 MYSTERY"]
    );
    assert!(!folder.path("a.ifcxml").exists());
    folder
        .run("convert a.ifc -o a.ifcxml")
        .exits(0)
        .prints("dropped: MYSTERY: ifcXML holds only")
        .prints("(#1, #2)");
    assert!(folder.path("a.ifcxml").exists());
    folder.run("convert a.ifc -o a.json").exits(2).complains("names no format");
}

#[test]
fn an_upgrade_gives_the_errors_before_and_after() {
    let records = "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3=IFCMATERIAL($);\
                   #4=IFCTSHAPEPROFILEDEF(.AREA.,$,#2,9.,9.,1.,1.,$,$,$,$,$,2.);";
    let folder = Folder::new().with_model("a.ifc", "IFC2X3", records);
    let refused = folder.json("convert a.ifc -o b.ifc --to ifc4x3 --strict", 1);
    assert_eq!(columns(&refused["changes"], &["kind", "instance", "value"]), ["dropped 4 2"]);
    assert!(!folder.path("b.ifc").exists());
    folder
        .run("convert a.ifc -o b.ifc --to IFC4X3")
        .exits(0)
        .prints("1 error as IFC2X3, and 1 as IFC4X3_ADD2");
    assert!(folder.read("b.ifc").contains("#3=IFCMATERIAL($,$,$);"));
    folder.run("convert b.ifc -o c.ifc --to IFC4").exits(2).complains("not downgraded");
    folder.run("convert b.ifc -o c.ifc --to IFC9").exits(2).complains("--to IFC9");
}

#[test]
fn a_schema_of_ones_own_is_migrated_by_names() {
    let old = "SCHEMA shop; TYPE tone = ENUMERATION OF (red, blue, teal); END_TYPE; TYPE code = STRING; END_TYPE;
        ENTITY part; name : STRING; mass : INTEGER; colour : OPTIONAL tone; id : code; note : STRING; END_ENTITY;
        ENTITY bolt SUBTYPE OF (part); END_ENTITY; ENTITY memo; END_ENTITY; ENTITY pin; it : memo; END_ENTITY; END_SCHEMA;";
    let new = "SCHEMA shop2; TYPE tone = ENUMERATION OF (blue, red); END_TYPE; TYPE code = STRING; END_TYPE;
        TYPE key = SELECT (code, part); END_TYPE;
        ENTITY thing; id : key; title : OPTIONAL BOOLEAN; END_ENTITY;
        ENTITY part SUBTYPE OF (thing); name : LIST OF STRING; weight : INTEGER; colour : OPTIONAL tone; END_ENTITY;
        ENTITY pin; it : part; END_ENTITY; END_SCHEMA;";
    let records = "#1=PART('a',2,.RED.,'x','n');#2=BOLT('b',3,.TEAL.,'y','m');#3=MEMO();#4=PIN(#3);";
    let folder = Folder::new().with("old.exp", old).with("new.exp", new).with_model("a.stp", "SHOP", records);
    let conversion = folder.json("convert a.stp -o b.stp --express old.exp --to new.exp", 0);
    assert_eq!(conversion["errors"], json!({"before": 0, "after": 0}));
    assert!(
        folder
            .read("b.stp")
            .contains("\n#1=PART(CODE('x'),$,('a'),2,.RED.);\n#2=PART(CODE('y'),$,('b'),3,$);\nENDSEC;")
    );
    let mut dropped = columns(&conversion["changes"], &["kind", "instance", "value"]);
    dropped.retain(|it| it.starts_with("dropped"));
    assert_eq!(
        dropped,
        [
            "dropped 1 'n'",
            "dropped 2 .TEAL.",
            "dropped 2 'm'",
            "dropped 3 #3=MEMO();",
            "dropped 4 #3",
            "dropped 4 null"
        ]
    );
}
