//! The whole front end: sources in, a resolved schema and its diagnostics out.

use crate::diagnostic::{Problem, locate_all};
use crate::{Diagnostic, Severity, Source, Span, ast, check, ir, lint, resolve, stack, syntax};

/// Checks the syntax of one file, without looking up any name.
///
/// # Errors
///
/// The first syntax error of each declaration that has one.
pub fn parse(source: &Source) -> Result<ast::File, Vec<Diagnostic>> {
    syntax::parse(source.text(), 0).map_err(|problems| locate_all(problems, std::slice::from_ref(source)))
}

/// Parses, resolves, type-checks and lints a set of files, whose schemas may `USE` and `REFERENCE` one another.
///
/// It keeps going after semantic errors. If any file has a syntax error, only syntax errors are
/// reported, since the names in the broken declarations would all seem to be missing.
pub fn analyze(sources: Vec<Source>) -> Analysis {
    let mut files = Vec::new();
    let mut problems = Vec::new();
    if sources.is_empty() {
        problems.push(Problem::error(Span::default(), "syntax", "no schema file was given"));
    }
    for (source, position) in sources.iter().zip(0..) {
        match syntax::parse(source.text(), position) {
            Ok(file) => files.push(file),
            Err(errors) => problems.extend(errors),
        }
    }
    let (schema, problems) = match problems.is_empty() {
        true => stack::with_deep_stack(|| {
            let (schema, notes, mut problems) = resolve::resolve(&files);
            let ill_typed = check::run(&schema, &notes, &problems);
            lint::run(&schema, &mut problems);
            problems.extend(ill_typed);
            (schema, problems)
        }),
        false => (ir::Schema::default(), problems),
    };
    Analysis { diagnostics: locate_all(problems, &sources), schema, sources }
}

/// A resolved set of schemas, and what is wrong with it. Made by [`analyze`].
#[derive(Clone, Debug)]
pub struct Analysis {
    sources: Vec<Source>,
    schema: ir::Schema,
    diagnostics: Vec<Diagnostic>,
}

impl Analysis {
    /// Errors and warnings, in file order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Whether some file could not be parsed, in which case nothing was resolved.
    pub fn has_syntax_errors(&self) -> bool {
        self.schema.modules.is_empty()
    }

    #[doc(hidden)]
    pub fn schema(&self) -> &ir::Schema {
        &self.schema
    }

    #[doc(hidden)]
    pub fn text(&self, span: Span) -> &str {
        let source = self.sources.get(span.file as usize);
        source.and_then(|source| source.text().get(span.range())).unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn error_at(&self, span: Span, code: &'static str, message: String) -> Diagnostic {
        Problem::error(span, code, message).locate(&self.sources)
    }
}
