//! A diff as text, Markdown and JSON.

use express_parser::{Diff, diff};

use crate::*;

fn example() -> Diff {
    let old = "
        ENTITY item; price : OPTIONAL REAL; DERIVE fair : LOGICAL := is_fair(price); WHERE ok : fair; END_ENTITY;
        FUNCTION is_fair(price : REAL) : LOGICAL; RETURN (price < ceiling); END_FUNCTION;
        FUNCTION ceiling : REAL; RETURN (100); END_FUNCTION;";
    let new = old
        .replace("OPTIONAL", "")
        .replace("100", "50")
        .replace("ok : fair;", "ok : fair; odd : '`<b>' <> '';");
    let mut found = diff(&valid(old), &valid(&new));
    found.note_function("IS_FAIR", "is_fair loses its *fast* version");
    found.count_occurrences(|touch| if touch.position.is_some() { 7 } else { 0 });
    found
}

#[test]
fn text() {
    assert_eq!(example().to_string(), include_str!("diff_output.txt"));
}

#[test]
fn markdown() {
    assert_eq!(example().to_markdown(), include_str!("diff_output.md"));
}

#[test]
fn a_filter_narrows_the_verdict_too() {
    let mut found = example();
    assert!(found.breaks_api());
    found.retain_named("CEIL");
    assert_eq!((found.changes.len(), found.breaks_data(), found.breaks_api()), (1, true, false));
}

#[cfg(feature = "serde")]
#[test]
fn json() {
    let json = serde_json::to_value(example()).unwrap();
    assert_eq!(json["summary"]["function_changed"], 1);
    assert_eq!(json["changes"][0]["may"], serde_json::json!(["data"]));
    let expected = serde_json::json!({
        "kind": "attribute_made_mandatory", "path": "item.price", "old": "OPTIONAL REAL", "new": "REAL",
        "breaks_data": true, "breaks_api": true, "may": [], "notes": [], "affects": [], "occurrences": 7,
    });
    assert_eq!(json["changes"][2], expected);

    let expected = serde_json::json!({
        "code": "unknown_name", "severity": "error", "file": "test.exp", "line": 2, "column": 10,
        "message": "unknown type or entity `u`", "help": null,
    });
    assert_eq!(
        serde_json::to_value(&analyze_body("TYPE t = u; END_TYPE;").diagnostics()[0]).unwrap(),
        expected
    );
}
