#![doc = include_str!("../README.md")]
#![doc(hidden)]

mod by_type;
mod caching;
mod code;
mod flow;
mod hoist;
pub mod ifc;
mod numbering;
mod ops;
mod program;
mod repr;
mod sentences;
mod tables;
mod unsupported;
mod usage;

use express_parser::{Analysis, Diagnostic, Severity, Span};

pub use numbering::{Attr, Field, Item, Numbering, Ty};
pub use ops::*;
pub use program::*;
pub use repr::Repr;
pub use sentences::Subject;
pub use tables::*;

/// Lowering and printing recurse once for each level of an expression, with large frames in a debug build.
const STACK_BYTES: usize = 256 << 20;

#[derive(Clone, Debug)]
pub struct Options {
    /// Whether rules keep their text.
    pub express_text: bool,
    /// Whether a function with a handwritten twin is bound to it.
    pub intrinsics: bool,
    /// In place of the links that IFC has by default.
    pub documentation_url: Option<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self { express_text: true, intrinsics: true, documentation_url: None }
    }
}

/// Fails with the schema's errors, or else with what cannot be translated. What follows cannot fail.
pub fn lower(analysis: &Analysis, options: &Options) -> Result<Program, Vec<Diagnostic>> {
    let errors: Vec<_> =
        analysis.diagnostics().iter().filter(|it| it.severity == Severity::Error).cloned().collect();
    if !errors.is_empty() {
        return Err(errors);
    }
    if analysis.schema().modules.is_empty() {
        return Err(vec![analysis.error_at(Span::default(), "syntax", "there is no schema".to_owned())]);
    }
    with_deep_stack(|| {
        let usage = usage::Usage::new(analysis.schema());
        let errors = unsupported::find(analysis, &usage);
        if errors.is_empty() { Ok(code::program(analysis, options, usage)) } else { Err(errors) }
    })
}

/// Runs `work` with room for the deepest expression that a schema may have.
pub fn with_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
    })
}

/// The source of a rule or a function, without blank lines, and with control characters escaped.
pub fn express_text(analysis: &Analysis, span: Span) -> String {
    let lines = analysis.text(span).split(['\r', '\n']).map(str::trim_end).filter(|line| !line.is_empty());
    lines.map(|line| printable(&line.replace('\t', "  "))).collect::<Vec<_>>().join("\n")
}

pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            ' '..='~' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown
}

/// The errors of [`lower`], for an error message.
pub fn report(errors: &[Diagnostic]) -> String {
    errors
        .iter()
        .fold("the schema has errors".to_owned(), |text, error| text + "\n\n" + error.to_string().trim_end())
}
