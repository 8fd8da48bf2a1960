//! `--express`, and what else runs a schema from its text.

use crate::{Folder, columns};

const YARD: &str = "SCHEMA yard; REFERENCE FROM sums (twice);
ENTITY part; mass : OPTIONAL REAL; DERIVE double : REAL := twice(mass); WHERE light : double < 10; END_ENTITY;
ENTITY painted SUBTYPE OF (part); END_ENTITY;
ENTITY welded SUBTYPE OF (part); seams : INTEGER; END_ENTITY;
END_SCHEMA;";
const SUMS: &str = "SCHEMA sums; FUNCTION twice(x : REAL) : REAL; RETURN (2 * x); END_FUNCTION; END_SCHEMA;";
const BOTH: &str = "--express yard.exp --express sums.exp";

fn yard() -> Folder {
    let records = "#1=PART(7.);\n#2=(PAINTED()PART($)WELDED(0));\n#3=PART(2.);";
    Folder::new().with("yard.exp", YARD).with("sums.exp", SUMS).with_model("a.stp", "YARD", records)
}

#[test]
fn every_command_that_reads_a_model_takes_a_schema() {
    let folder = yard();
    let report = &folder.json(&format!("validate a.stp {BOTH}"), 1)["files"][0];
    assert_eq!(report["schema"], "yard");
    assert_eq!(columns(&report["findings"], &["instance", "rule", "express"]), ["1 part.light double < 10"]);
    assert_eq!(folder.json(&format!("show a.stp --id 3 {BOTH}"), 0)["derived"]["double"], 4.0);
    folder.run(&format!("rewrite a.stp -o - {BOTH}")).exits(0).prints("#2=(PAINTED()PART($)WELDED(0));");
    folder.run(&format!("curve a.stp --id 1 --samples 2 {BOTH}")).exits(2).complains("#1 (part)");
}

#[test]
fn the_header_is_overruled_with_a_warning() {
    let folder = yard().with_model("b.stp", "OTHER", "#1=PART(1.);");
    let findings = &folder.json(&format!("validate b.stp {BOTH}"), 0)["files"][0]["findings"];
    assert_eq!(columns(findings, &["severity", "code"]), ["warning schema_substituted"]);
    folder.run("validate b.stp").exits(1).prints("`--express`");
}

#[test]
fn a_schema_with_faults_is_refused_or_pointed_out() {
    let folder = yard().with(
        "odd.exp",
        SUMS.replace("END_SCHEMA", "FUNCTION idle : REAL; RETURN (1); END_FUNCTION; END_SCHEMA"),
    );
    folder
        .run("validate a.stp --express yard.exp")
        .exits(1)
        .complains("--> yard.exp:1:29")
        .complains("no model was read");
    folder.run("validate a.stp --express missing.exp").exits(2).complains("missing.exp");
    folder.run("validate - --express -").exits(2).complains("only once");
    folder.run("show a.stp --id 1 --express yard.exp --express odd.exp").exits(0).complains("has 1 warning");
    folder.run("check yard.exp odd.exp").exits(0);
    folder.run("check yard.exp odd.exp --deny warnings").exits(1).prints("0 errors, 1 warning");
    folder.run("check yard.exp sums.exp --deny warnings").exits(0);
}

#[test]
fn diff_lists_the_findings_that_come_and_go() {
    let new = YARD
        .replace("< 10", "< 20")
        .replace("OPTIONAL ", "")
        .replace("seams : INTEGER;", "seams : INTEGER; WHERE joined : seams > 0;");
    let folder = yard().with("old.exp", format!("{YARD}{SUMS}")).with("new.exp", format!("{new}{SUMS}"));
    let document = folder.json("diff old.exp new.exp --models a.stp", 0);
    let findings = |key: &str| columns(&document["models"][0][key], &["instance", "rule"]);
    assert_eq!(findings("appear"), ["2 part.mass", "2 welded.joined"]);
    assert_eq!(findings("disappear"), ["1 part.light"]);
    assert_eq!(
        columns(&document["changes"], &["path", "occurrences"]),
        ["part.light 3", "part.mass 1", "welded.joined 1"]
    );

    let text = folder.run_with_stdin("diff old.exp new.exp --models -", "a.stp").exits(0);
    text.prints("In -: 2 findings new, 1 gone")
        .prints("- line 8: error[where]: #1 part: part.light is violated");
    folder.run("diff old.exp new.exp --models a.stp --format md").prints("```diff\nIn a.stp");
    folder.run("diff old.exp yard.exp --models a.stp").exits(0).complains("no findings are compared");
}
