//! Which changes break data, and where they show in a file.

use express_parser::diff;
use express_parser::diff::Breaks::{May, No, Yes};
use express_parser::diff::{Change, Touched};

use crate::*;

const TYPES: &str = "
    TYPE length = REAL; END_TYPE; TYPE angle = REAL; END_TYPE;
    TYPE positive = length; WHERE SELF > 0; END_TYPE;
    TYPE few = ENUMERATION OF (x); END_TYPE; TYPE many = ENUMERATION OF (x, y); END_TYPE;
    TYPE any = SELECT (b, c, length); END_TYPE;
    ENTITY a ABSTRACT; END_ENTITY;
    ENTITY b SUBTYPE OF (a); END_ENTITY; ENTITY c SUBTYPE OF (a); END_ENTITY;";

/// The changes made by one replacement in some declarations.
fn edit(declarations: &str, from: &str, to: &str) -> Vec<Change> {
    diff(&valid(declarations), &valid(&declarations.replace(from, to))).changes
}

fn retype(old: &str, new: &str) -> Change {
    let schema = |ty| valid(&format!("{TYPES} ENTITY e; id : STRING; v : {ty}; END_ENTITY;"));
    diff(&schema(old), &schema(new)).changes.remove(0)
}

fn touches(change: &Change) -> Vec<(&str, Option<usize>, Touched)> {
    change.touches.iter().map(|touch| (touch.entity.as_str(), touch.position, touch.value.clone())).collect()
}

#[test]
fn a_new_type_breaks_data_only_if_it_refuses_an_old_value() {
    for (old, new, data, api) in [
        ("REAL", "length", No, Yes),
        ("positive", "length", No, Yes),
        ("length", "positive", May, Yes),
        ("length", "angle", May, Yes),
        ("length", "any", Yes, Yes),
        ("INTEGER", "NUMBER", No, Yes),
        ("REAL", "NUMBER", No, No),
        ("REAL", "INTEGER", Yes, Yes),
        ("BOOLEAN", "LOGICAL", No, Yes),
        ("LOGICAL", "BOOLEAN", Yes, Yes),
        ("STRING(5)", "STRING(9)", No, No),
        ("STRING(5)", "STRING(9) FIXED", Yes, No),
        ("STRING", "STRING(9)", Yes, No),
        ("few", "many", No, Yes),
        ("many", "few", Yes, Yes),
        ("b", "a", No, Yes),
        ("a", "b", Yes, Yes),
        ("a", "any", No, Yes),
        ("any", "a", Yes, Yes),
        ("b", "SET OF b", Yes, Yes),
        ("SET OF b", "LIST OF b", No, No),
        ("LIST OF b", "SET OF b", Yes, No),
        ("LIST OF b", "BAG OF b", May, No),
        ("LIST [2:2] OF b", "ARRAY [0:1] OF b", No, No),
        ("ARRAY [1:2] OF b", "ARRAY [0:1] OF b", May, No),
        ("ARRAY [1:2] OF b", "ARRAY [1:3] OF b", Yes, No),
        ("LIST OF LIST [1:3] OF b", "LIST OF LIST [2:3] OF b", Yes, No),
        ("LIST [1:3] OF b", "LIST [1:LENGTH(id)] OF b", May, No),
    ] {
        let change = retype(old, new);
        assert_eq!((change.breaks_data, change.breaks_api), (data, api), "{old} to {new}");
    }
}

#[test]
fn a_narrowed_select_touches_only_the_values_it_loses() {
    let lost = [
        ("e", Some(1), Touched::Typed("length".into())),
        ("e", Some(1), Touched::Reference(vec!["c".into()])),
    ];
    assert_eq!(touches(&retype("SET OF any", "SET OF b")), lost);
    let holder = format!("{TYPES} ENTITY e; id : STRING; v : LIST OF any; END_ENTITY;");
    let changes = edit(&holder, "(b, c, length)", "(b)");
    assert_eq!([touches(&changes[1]), touches(&changes[0])].concat(), lost);
    assert!(edit(&holder, "(b, c, length)", "(a, length)").iter().all(|change| change.breaks_data == No));
}

#[test]
fn touches_follow_inheritance_and_selects() {
    let schema = "TYPE t = ENUMERATION OF (x, y); END_TYPE; TYPE u = SELECT (t); END_TYPE;
        ENTITY a ABSTRACT; p : OPTIONAL t; END_ENTITY; ENTITY z; q : u; END_ENTITY;
        ENTITY b SUBTYPE OF (z, a); END_ENTITY;";
    let item = |typed: Option<&str>| Touched::Item { name: "y".into(), typed: typed.map(String::from) };
    assert_eq!(
        touches(&edit(schema, "x, y", "x")[0]),
        [("b", Some(0), item(Some("t"))), ("b", Some(1), item(None)), ("z", Some(0), item(Some("t")))]
    );
    assert_eq!(touches(&edit(schema, "OPTIONAL", "")[0]), [("b", Some(1), Touched::Unset)]);
}

#[test]
fn a_supertype_breaks_data_by_what_it_brings_or_takes() {
    let schema = "ENTITY a; n : REAL; END_ENTITY; ENTITY plain SUBTYPE OF (a); END_ENTITY;
        ENTITY strict SUBTYPE OF (a); WHERE n > 0; END_ENTITY; ENTITY wanted SUBTYPE OF (a); END_ENTITY;
        ENTITY z; w : wanted; END_ENTITY;";
    for (old, new, data, api) in [
        ("a", "plain", No, Yes),
        ("a", "a, plain", No, No),
        ("plain", "a", No, Yes),
        ("a", "strict", May, Yes),
        ("wanted", "a", Yes, Yes),
        ("a, z", "z, a", Yes, Yes),
    ] {
        let version =
            |supertypes| valid(&format!("{schema} ENTITY e SUBTYPE OF ({supertypes}); END_ENTITY;"));
        let changes = diff(&version(old), &version(new)).changes;
        assert_eq!(
            changes.iter().map(|change| (change.breaks_data, change.breaks_api)).collect::<Vec<_>>(),
            [(data, api)],
            "{old} to {new}"
        );
    }
}

#[test]
fn an_attribute_moved_up_breaks_only_the_subtypes_that_lacked_it() {
    let version = |up: &str, down: &str| {
        valid(&format!(
            "ENTITY a ABSTRACT; {up} END_ENTITY; ENTITY b SUBTYPE OF (a); {down} END_ENTITY; ENTITY c SUBTYPE OF (a); END_ENTITY;"
        ))
    };
    let changes = diff(&version("", "n : REAL;"), &version("n : REAL;", "")).changes;
    let found: Vec<_> = changes.iter().map(|change| (change.kind.as_str(), touches(change))).collect();
    assert_eq!(
        found,
        [("attribute_added", vec![("c", None, Touched::Any)]), ("attribute_moved_to_supertype", vec![])]
    );
}

#[test]
fn a_likely_rename_is_a_hint_on_both_sides() {
    let schema = "ENTITY building_part; END_ENTITY; ENTITY other; END_ENTITY;
        ENTITY wall SUBTYPE OF (building_part); END_ENTITY; ENTITY roof SUBTYPE OF (building_part); END_ENTITY;";
    let changes =
        diff(&valid(schema), &valid(&schema.replace("building", "built").replace("other", "unrelated")))
            .changes;
    let notes = |path| changes.iter().find(|change| change.path == path).unwrap().notes.clone();
    assert_eq!(notes("building_part"), ["likely renamed to built_part"]);
    assert_eq!(notes("built_part"), ["likely renamed from building_part"]);
    assert_eq!(notes("other"), [""; 0]);
}

#[test]
fn semantic_errors_do_not_hide_changes() {
    let version = |n| analyze_body(&format!("ENTITY e; DERIVE d : REAL := gone({n}); END_ENTITY;"));
    let changes = diff(&version(1), &version(2)).changes;
    assert_eq!(changes[0].new.as_deref(), Some("REAL := gone(2)"));
}
