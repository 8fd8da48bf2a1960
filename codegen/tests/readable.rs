//! The output as a reader meets it: whole, and as a diff.

use std::path::Path;

use express_codegen::{Config, Output, Source};
use similar::{ChangeTag, TextDiff};

const SCHEMAS: [&str; 2] = ["garden.exp", "measures.exp"];

fn schema_text(name: &str) -> String {
    std::fs::read_to_string(Path::new("../examples/own-schema/schemas").join(name)).unwrap()
}

fn generate(edit: impl Fn(String) -> String) -> Output {
    let sources = SCHEMAS.map(|name| Source::new(name, edit(schema_text(name))));
    Config::new().generate(&express_parser::analyze(sources.into())).unwrap()
}

#[test]
fn the_output_is_the_reviewed_one() {
    let select = "TYPE shade = SELECT (tree, metres); END_TYPE;\nTYPE season";
    let (output, folder) = (generate(|text| text.replacen("TYPE season", select, 1)), "tests/snapshot");
    if std::env::var_os("UPDATE_SNAPSHOT").is_some() {
        output.write_to(folder).unwrap();
    }
    let stale = output.stale_files(folder);
    assert!(stale.is_empty(), "{stale:#?} changed; run with UPDATE_SNAPSHOT=1, and read the diff");
}

/// The files that an edit adds, and how many lines it adds to and removes from the others.
fn effect(old: &str, new: &str) -> (Vec<String>, usize, usize) {
    let (before, after) = (generate(|text| text), generate(|text| text.replacen(old, new, 1)));
    let (mut new_files, mut added, mut removed) = (Vec::new(), 0, 0);
    for (name, text) in after.files() {
        let Some((_, old_text)) = before.files().find(|file| file.0 == name) else {
            new_files.push(name.to_owned());
            continue;
        };
        for change in TextDiff::from_lines(old_text, text).iter_all_changes() {
            added += usize::from(change.tag() == ChangeTag::Insert);
            removed += usize::from(change.tag() == ChangeTag::Delete);
        }
    }
    (new_files, added, removed)
}

// Each new name sorts before the others, so that all their numbers move.

#[test]
fn a_new_entity_is_one_file_and_a_row_in_each_list() {
    let added = effect("ENTITY bed", "ENTITY arbour; span : metres; END_ENTITY;\nENTITY bed");
    assert_eq!(added, (vec!["entities/arbour.rs".to_owned()], 5, 0));
}

#[test]
fn a_new_attribute_changes_little_but_its_entity() {
    assert_eq!(effect("rectangle);\n  plants", "rectangle); age : OPTIONAL metres; plants"), (vec![], 13, 4));
}

#[test]
fn a_new_item_changes_little_but_its_enumeration() {
    assert_eq!(effect("ENUMERATION OF (", "ENUMERATION OF (advent, "), (vec![], 5, 2));
}

#[test]
fn a_dimension_is_one_word_unless_that_name_is_taken() {
    let with = |attributes: &str| {
        let output = generate(|text| text.replacen("  plants :", &format!("{attributes} plants :"), 1));
        output.files().find(|file| file.0 == "entities/bed.rs").unwrap().1.to_owned()
    };
    let (hidden, respelt) = ("#[doc(hidden)]\n    #[inline]\n    pub fn plan2_d(", with("Plan2D : REAL;"));
    assert!(
        respelt.contains("pub fn plan_2d(")
            && respelt.contains(hidden)
            && respelt.contains("pub plan2_d: f64")
    );
    let taken = with("Plan2D : REAL; plan_2d : INTEGER;");
    assert!(taken.contains("pub fn plan_2d(&self) -> rt::Result<i64>") && !taken.contains("#[doc(hidden)]"));
}
