//! `check`: errors and lints in schemas.

use std::io::{self, Write};
use std::path::PathBuf;

use express_parser::{Diagnostic, Severity};
use serde::Serialize;

use crate::outcome::{Outcome, Status};
use crate::terminal::{self, Format, Palette, counted};
use crate::{input, json};

#[derive(clap::Args)]
pub struct Args {
    /// EXPRESS files, which may USE and REFERENCE each other, or - for standard input
    #[arg(required = true, value_name = "SCHEMA.exp")]
    schemas: Vec<PathBuf>,
    /// Look up no names, so that a schema can be checked without those it uses
    #[arg(long)]
    syntax_only: bool,
    /// Exit with status 1 on these too
    #[arg(long, value_enum, value_name = "WHAT")]
    deny: Option<Denied>,
    /// How to print the diagnostics
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Denied {
    Warnings,
}

#[derive(Serialize)]
struct Document<'a> {
    diagnostics: &'a [Diagnostic],
}

pub fn run(args: Args) -> Outcome {
    let sources = input::read_schemas(&args.schemas)?;
    let diagnostics = match args.syntax_only {
        true => sources.iter().filter_map(|source| express_parser::parse(source).err()).flatten().collect(),
        false => express_parser::analyze(sources).diagnostics().to_vec(),
    };
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error).count();
    match args.format {
        Format::Json => json::print(&Document { diagnostics: &diagnostics })?,
        Format::Text => {
            let mut out = terminal::stdout();
            write_diagnostics(&mut out, &diagnostics, Palette::stdout())?;
            let (files, warnings) = (counted(args.schemas.len(), "file"), diagnostics.len() - errors);
            writeln!(out, "{files}: {}, {}", counted(errors, "error"), counted(warnings, "warning"))?;
            out.flush()?;
        }
    }
    Ok(Status::failing_if(errors > 0 || (args.deny.is_some() && !diagnostics.is_empty())))
}

/// For commands whose result is something else: prints on standard error, if it is still open.
pub fn tell_diagnostics(diagnostics: &[Diagnostic]) {
    _ = write_diagnostics(&mut io::stderr().lock(), diagnostics, Palette::stderr());
}

fn write_diagnostics(out: &mut impl Write, diagnostics: &[Diagnostic], palette: Palette) -> io::Result<()> {
    diagnostics.iter().try_for_each(|diagnostic| writeln!(out, "{}\n", diagnostic.render(palette.color)))
}
