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
