//! Tests of the crate from the outside, built as one program.

mod diff_kinds;
mod diff_output;
mod diff_verdicts;
mod limits;
mod lints;
mod mutation;
mod resolution;
mod semantic_errors;
mod syntax;
mod type_check;
mod typing;

use express_parser::ir::{Entity, Expr, Schema};
use express_parser::{Analysis, Diagnostic, Source, analyze};

/// Uses every construct of the language.
const EVERYTHING: &str = include_str!("everything.exp");

fn analyze_text(text: &str) -> Analysis {
    analyze(vec![Source::new("test.exp", text)])
}

/// The declarations start on line 2.
fn analyze_body(declarations: &str) -> Analysis {
    analyze_text(&format!("SCHEMA s;\n{declarations}\nEND_SCHEMA;"))
}

#[track_caller]
fn valid(declarations: &str) -> Analysis {
    let analysis = analyze_body(declarations);
    assert!(!analysis.has_errors(), "{:#?}", reports(&analysis));
    analysis
}

fn report(diagnostic: &Diagnostic) -> String {
    let Diagnostic { line, column, code, message, help, .. } = diagnostic;
    let help = help.as_ref().map(|help| format!(" ({help})")).unwrap_or_default();
    format!("{line}:{column} {code}: {message}{help}")
}

fn reports(analysis: &Analysis) -> Vec<String> {
    analysis.diagnostics().iter().map(report).collect()
}

/// Each case is some declarations and all that is reported about them, a line each.
#[track_caller]
fn assert_reports(cases: &[(&str, &str)]) {
    for (declarations, expected) in cases {
        assert_eq!(reports(&analyze_body(declarations)).join("\n"), *expected);
    }
}

fn entity<'a>(schema: &'a Schema, name: &str) -> &'a Entity {
    schema.entities.iter().find(|entity| entity.name == name).expect("the entity is declared")
}

/// The first WHERE rule of the entity `probe`.
fn probe(analysis: &Analysis) -> &Expr {
    &entity(analysis.schema(), "probe").rules[0].condition
}
