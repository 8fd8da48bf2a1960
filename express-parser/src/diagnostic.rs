//! Located errors and warnings, and how they are shown.

use std::fmt;

use crate::{Source, Span, limits};

/// An error or warning about a place in a schema. It displays like a compiler's, with the source line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Diagnostic {
    /// A stable name for the kind of problem, such as `syntax` or `unknown_name`.
    pub code: &'static str,
    /// Whether the schema can still be compiled.
    pub severity: Severity,
    /// The name of the [`Source`].
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    #[cfg_attr(feature = "serde", serde(skip))]
    excerpt: Excerpt,
}

/// How bad a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
pub enum Severity {
    /// The schema cannot be compiled.
    Error,
    /// The schema can be compiled, but probably does not say what its author meant.
    Warning,
}

impl Severity {
    /// `error` or `warning`.
    pub fn as_str(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl Diagnostic {
    /// Several lines without a final line break, with ANSI colours if asked for. Control characters
    /// from the input are escaped.
    pub fn render(&self, color: bool) -> String {
        let paint = |style: &str, text: &str| match color {
            true => format!("\x1b[{style}m{text}\x1b[0m"),
            false => text.to_owned(),
        };
        let accent = if self.severity == Severity::Error { "1;31" } else { "1;33" };
        let frame = |text: &str| paint("1;34", text);
        let Excerpt { text, indent, width } = &self.excerpt;
        let gutter = " ".repeat(self.line.to_string().len());
        let title = paint(accent, &format!("{}[{}]", self.severity, self.code));
        let mut lines = vec![
            format!("{title}: {}", paint("1", &printable(&self.message))),
            format!("{gutter}{} {}:{}:{}", frame("-->"), printable(&self.file), self.line, self.column),
            format!("{gutter} {}", frame("|")),
            format!("{} {text}", frame(&format!("{} |", self.line))).trim_end().to_owned(),
            format!("{gutter} {} {}{}", frame("|"), " ".repeat(*indent), paint(accent, &"^".repeat(*width))),
        ];
        lines.extend(
            self.help.iter().map(|help| format!("{gutter} {} help: {}", frame("="), printable(help))),
        );
        lines.join("\n")
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl std::error::Error for Diagnostic {}

/// The printable part of a source line around a span, and where the span lies in it.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    text: String,
    indent: usize,
    width: usize,
}

impl Excerpt {
    /// How many bytes are shown on either side of the start of the span.
    const REACH: usize = 100;

    fn new(line: &str, start: usize, length: usize) -> Self {
        let first = line.floor_char_boundary(start.saturating_sub(Self::REACH));
        let last = line.floor_char_boundary(start + Self::REACH);
        let end = line.floor_char_boundary(start + length).min(last);
        let ellipsis = |cut: bool| if cut { "..." } else { "" };
        let before = format!("{}{}", ellipsis(first > 0), printable(&line[first..start]));
        let (marked, after) = (printable(&line[start..end]), printable(&line[end..last]));
        Excerpt {
            text: format!("{before}{marked}{after}{}", ellipsis(last < line.len())),
            indent: before.chars().count(),
            width: marked.chars().count().max(1),
        }
    }
}

/// Escapes what would move the cursor or reorder the text on a terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\t' => out.push_str("    "),
            '\0'..='\x1f' | '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                out.extend(character.escape_default())
            }
            _ => out.push(character),
        }
    }
    out
}

/// A diagnostic whose line has not been looked up yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub severity: Severity,
    pub span: Span,
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
}

impl Problem {
    pub fn error(span: Span, code: &'static str, message: impl Into<String>) -> Self {
        Problem { severity: Severity::Error, span, code, message: message.into(), help: None }
    }

    pub fn warning(span: Span, code: &'static str, message: impl Into<String>) -> Self {
        Problem { severity: Severity::Warning, ..Problem::error(span, code, message) }
    }

    pub fn too_deep(span: Span, what: &str, limit: usize) -> Self {
        Problem::error(span, "limit", format!("{what} more than {limit} deep"))
    }

    pub fn with_help(self, help: impl Into<Option<String>>) -> Self {
        Problem { help: help.into(), ..self }
    }

    pub fn locate(self, sources: &[Source]) -> Diagnostic {
        let no_file = Source::new("", "");
        let source = sources.get(self.span.file as usize).unwrap_or(&no_file);
        let offset = source.text().floor_char_boundary(self.span.start as usize);
        let (line, line_start, text) = source.line_at(offset);
        let start = (offset - line_start).min(text.len());
        Diagnostic {
            code: self.code,
            severity: self.severity,
            file: source.name().to_owned(),
            line,
            column: text[..start].chars().count() + 1,
            message: self.message,
            help: self.help,
            excerpt: Excerpt::new(text, start, self.span.range().len()),
        }
    }
}

/// Puts problems in file order, without repeats, and cuts off those past the limit.
pub(crate) fn locate_all(mut problems: Vec<Problem>, sources: &[Source]) -> Vec<Diagnostic> {
    problems.sort_by(|a, b| {
        (a.span.file, a.span.start, &a.message).cmp(&(b.span.file, b.span.start, &b.message))
    });
    problems.dedup_by(|a, b| a.span == b.span && a.message == b.message);
    let mut counts = [0, 0];
    let mut diagnostics = Vec::new();
    for problem in problems {
        let count = &mut counts[problem.severity as usize];
        *count += 1;
        if *count <= limits::DIAGNOSTICS {
            diagnostics.push(problem.locate(sources));
        } else if *count == limits::DIAGNOSTICS + 1 {
            let message =
                format!("more than {} {}s; the rest are not shown", limits::DIAGNOSTICS, problem.severity);
            diagnostics.push(Problem { code: "limit", message, help: None, ..problem }.locate(sources));
        }
    }
    diagnostics
}
