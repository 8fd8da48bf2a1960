//! `validate` for teams: `--allow`, `-o`, SARIF, BCF and HTML.

use std::io::Read;

use serde_json::{Value, json};

use crate::Folder;

const MARKUP: &str = "</script><img src=x onerror=alert(1)>&[a](b){0}";

/// A wall whose name holds markup, and which breaks one rule.
fn with_wall() -> Folder {
    let wall = format!("#1=IFCWALL('0000000000000000000001',$,'{MARKUP}',$,$,$,$,$,.USERDEFINED.);");
    Folder::new().with_model("a b.ifc", "IFC4X3_ADD2", &wall).with_model("w.ifc", "IFC4X3_ADD2", &wall)
}

#[test]
fn text_and_json_say_what_is_required_and_where() {
    let (folder, sentence) = (with_wall(), "If PredefinedType is USERDEFINED, ObjectType must be set.");
    folder
        .run("validate w.ifc")
        .exits(1)
        .prints(&format!("= required: {sentence}"))
        .prints("= element: #1 IfcWall '<");
    let finding = &folder.json("validate w.ifc", 1)["files"][0]["findings"][0];
    assert_eq!(finding["requirement"], sentence);
    assert_eq!(
        finding["element"],
        json!({"id": 1, "entity": "IfcWall", "global_id": "0000000000000000000001", "name": MARKUP})
    );
}

#[test]
fn allowed_findings_are_counted_and_do_not_fail() {
    let folder = with_wall().with("empty.ifc", "");
    for name in ["ifcwall.correctpredefinedtype", "rule_violated", "where"] {
        let file = &folder.json(&format!("validate w.ifc --allow {name}"), 0)["files"][0];
        assert_eq!(
            (&file["valid"], &file["allowed"], &file["findings"]),
            (&json!(true), &json!(1), &json!([]))
        );
    }
    folder
        .run("validate w.ifc --allow where --allow wher")
        .exits(0)
        .prints("0 warnings, 1 allowed")
        .complains("--allow wher matches no");
    folder.run("validate empty.ifc --allow not_part21").exits(1);
}

#[test]
fn a_report_never_replaces_its_model() {
    let folder = with_wall();
    folder.run("validate w.ifc -o ./w.ifc").exits(2).complains("would replace");
    assert_eq!(folder.run("validate w.ifc -o report.txt").exits(1).complains("1 error").stdout, "");
    assert_eq!(folder.read("report.txt"), folder.run("validate w.ifc").stdout);
}

#[test]
fn sarif_has_rules_locations_and_no_links_from_the_model() {
    let output = with_wall().command("validate --format sarif").arg("a b.ifc").output().unwrap();
    let run = &serde_json::from_slice::<Value>(&output.stdout).unwrap()["runs"][0];
    let result = &run["results"][0];
    assert_eq!(
        [&result["ruleId"], &run["tool"]["driver"]["rules"][0]["id"]],
        ["IfcWall.CorrectPredefinedType"; 2]
    );
    let place = json!({"artifactLocation": {"uri": "a%20b.ifc"}, "region": {"startLine": 8}});
    assert_eq!(result["locations"][0]["physicalLocation"], place);
    assert!(result["message"]["text"].as_str().unwrap().contains(r"\[a\](b){{0}}"));
}

#[test]
fn bcf_has_a_topic_that_selects_the_element() {
    let folder = with_wall();
    folder.run("validate w.ifc --format bcf -o a.bcf").exits(1);
    let mut archive = zip::ZipArchive::new(std::fs::File::open(folder.path("a.bcf")).unwrap()).unwrap();
    let [version, markup, viewpoint] = [0, 1, 2].map(|index| {
        let mut text = String::new();
        archive.by_index(index).unwrap().read_to_string(&mut text).unwrap();
        text
    });
    assert!(
        archive.len() == 3
            && version.contains("2.1")
            && viewpoint.contains(r#"IfcGuid="0000000000000000000001""#)
    );
    assert!(
        markup.contains("<Title>IfcWall.CorrectPredefinedType</Title>")
            && markup.contains("&lt;img")
            && !markup.contains("<img")
    );
}

#[test]
fn the_page_holds_names_only_as_data() {
    let page = with_wall().run("validate w.ifc --format html").exits(1).stdout;
    let (_, data) = page.split_once(r#"type="application/json">"#).unwrap();
    let data: Value = serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap();
    assert!(data[2][0][1].as_str().unwrap().contains(MARKUP));
    assert!(!page.contains("<img") && !page.contains("innerHTML"));
}
