//! What names resolve to, and the questions that the code generator asks.

use express_parser::ir::*;
use express_parser::{Source, analyze};

use crate::*;

fn named(schema: &Schema, text: &str) -> Named {
    let Some(TypeName::Named(named)) = schema.type_name(text) else { panic!("{text} names nothing") };
    named
}

#[test]
fn ancestors_are_in_record_order() {
    let analysis = valid(
        "ENTITY d SUBTYPE OF (c, b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;
         ENTITY c SUBTYPE OF (a); END_ENTITY; ENTITY a; END_ENTITY;",
    );
    let schema = analysis.schema();
    let names: Vec<_> =
        schema.ancestors(EntityId(0)).into_iter().map(|id| schema[id].name.as_str()).collect();
    assert_eq!(names, ["a", "c", "b", "d"]);
}

#[test]
fn interfaces_pass_names_along_across_files() {
    let files = [
        "SCHEMA base; ENTITY a; END_ENTITY; END_SCHEMA;",
        "SCHEMA middle; USE FROM base (a AS b); REFERENCE FROM side; END_SCHEMA;",
        "SCHEMA side; USE FROM middle; ENTITY hidden; END_ENTITY; END_SCHEMA;",
        "SCHEMA top; USE FROM middle; ENTITY c SUBTYPE OF (b); x : hidden; END_ENTITY; END_SCHEMA;",
    ];
    let analysis =
        analyze(files.iter().enumerate().map(|(n, text)| Source::new(n.to_string(), *text)).collect());
    let schema = analysis.schema();
    assert_eq!(schema.modules[0].name, "top");
    assert_eq!(schema[entity(schema, "c").supertypes[0]].name, "a");
    assert_eq!(named(schema, "TOP.B"), named(schema, "BASE.A"));
    let [error] = analysis.diagnostics() else { panic!("what is only referenced is not passed on") };
    assert_eq!((error.file.as_str(), error.message.as_str()), ("3", "unknown type or entity `hidden`"));
}

#[test]
fn extensions_constraints_and_redeclarations() {
    let analysis = analyze_text(EVERYTHING);
    let schema = analysis.schema();
    let Named::Type(medium) = named(schema, "ELSEWHERE.Medium") else { panic!("not a type") };
    assert!(
        matches!(&schema[medium].kind, TypeKind::Enumeration(items) if items == &["paper", "disc", "tape"])
    );
    let Named::Type(holder) = named(schema, "LIBRARY.HOLDER") else { panic!("not a type") };
    assert_eq!(
        schema.select_leaves(holder),
        [named(schema, "LIBRARY.PERSON"), named(schema, "LIBRARY.SHELF")]
    );
    assert!(entity(schema, "thing").is_abstract);

    let title = &schema[entity(schema, "book").attributes[0]];
    let name = entity(schema, "thing").attributes[0];
    assert_eq!((title.name.as_str(), title.redeclares), ("title", Some(name)));
    assert_eq!(
        schema.role("library.book.title").map(|(entity, id)| (&*schema[entity].name, id)),
        Some(("book", name))
    );
    assert_eq!(schema.role("LIBRARY.BOOK.WEIGHT"), None);
    assert_eq!(schema.type_name("real"), Some(TypeName::Simple("REAL")));
    let scores = &schema[entity(schema, "person").attributes[0]];
    assert_eq!(schema.type_text(&scores.ty), "ARRAY [-1:1] OF OPTIONAL UNIQUE REAL");
}

#[test]
fn selects_are_flattened_through_renames_and_cycles() {
    let analysis = valid(
        "TYPE a = SELECT (renamed, e); END_TYPE; TYPE renamed = b; END_TYPE; TYPE b = SELECT (n, a, e); END_TYPE;
         TYPE n = REAL; END_TYPE; ENTITY e; END_ENTITY;",
    );
    let schema = analysis.schema();
    assert_eq!(schema.select_leaves(TypeId(0)), [named(schema, "S.N"), named(schema, "S.E")]);
}

#[test]
fn a_bare_item_belongs_to_the_enumeration_it_meets() {
    for condition in ["x = same", "same = x", "x IN [same]"] {
        let analysis = valid(&format!(
            "TYPE a = ENUMERATION OF (same); END_TYPE; TYPE b = ENUMERATION OF (SAME); END_TYPE;
             ENTITY probe; x : b; WHERE {condition}; END_ENTITY;"
        ));
        let mut items = Vec::new();
        probe(&analysis).walk(&mut |expr| {
            if let ExprKind::Item(ty, item) = &expr.kind {
                items.push((*ty, item.clone()));
            }
        });
        assert_eq!(items, [(TypeId(1), "SAME".to_owned())], "{condition}");
    }
}

#[test]
fn unlabelled_rules_get_labels_of_their_own() {
    let analysis = valid("ENTITY e; WHERE TRUE; wr1 : TRUE; TRUE; END_ENTITY;");
    let labels: Vec<_> = analysis.schema().entities[0].rules.iter().map(|rule| rule.label.as_str()).collect();
    assert_eq!(labels, ["WR1_2", "wr1", "WR3"]);
}

#[test]
fn a_span_gives_back_the_text() {
    let analysis =
        valid("ENTITY probe; a : REAL; WHERE ok : (a > 1) (* or *) OR  NOT EXISTS(A)  ; END_ENTITY;");
    assert_eq!(analysis.text(probe(&analysis).span), "(a > 1) (* or *) OR  NOT EXISTS(A)");
}

#[test]
fn a_fingerprint_follows_meaning_and_not_spelling() {
    let original = "SCHEMA one; CONSTANT k : INTEGER := 1; END_CONSTANT; ENTITY e; END_ENTITY;
        FUNCTION f(x : e) : LOGICAL; RETURN (('ONE.E' IN TYPEOF(x)) AND (g('a') > 0)); END_FUNCTION;
        FUNCTION g(t : STRING) : INTEGER; RETURN (k); END_FUNCTION; END_SCHEMA;";
    let fingerprint = |text: &str| analyze_text(text).schema().fingerprint(FunctionId(0));
    // Intrinsics are bound to values like this one, so it must never change.
    assert_eq!(fingerprint(original), 0x9ea2_5a2e_e7d2_416b);
    for (from, to) in
        [("one", "two"), ("ONE.E", "other.e"), ("(x)", "( (X) (* ! *) )"), ("RETURN", "\nreturn")]
    {
        assert_eq!(fingerprint(&original.replace(from, to)), fingerprint(original), "{to}");
    }
    for (from, to) in
        [(":= 1", ":= 2"), ("(k)", "(-k)"), ("'a'", "'A'"), ("AND", "OR"), ("LOGICAL", "BOOLEAN")]
    {
        assert_ne!(fingerprint(&original.replace(from, to)), fingerprint(original), "{to}");
    }
}
