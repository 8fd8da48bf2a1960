//! `generate`: schemas to a Rust module.

use std::io::Write;
use std::path::PathBuf;

use express_codegen::{Config, Diagnostic, Error};
use serde::Serialize;

use crate::outcome::{Failure, Outcome, Status};
use crate::terminal::{self, Format, counted, printable};
use crate::{check, input, json};

#[derive(clap::Args)]
pub struct Args {
    /// EXPRESS files, which may USE and REFERENCE each other, or - for standard input
    #[arg(required = true, value_name = "SCHEMA.exp")]
    schemas: Vec<PathBuf>,
    /// The folder for mod.rs and its submodules; only generated files in it are replaced
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
    /// Leave the rules' EXPRESS text out of documentation and findings
    #[arg(long)]
    no_express_text: bool,
    /// Link to a page for each declaration; {Name} stands for its name, {name} for that in lower case
    #[arg(long, value_name = "URL")]
    documentation_url: Option<String>,
    /// How to print the diagnostics and the files
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Serialize)]
struct Document<'a> {
    diagnostics: &'a [Diagnostic],
    files: Vec<String>,
}

pub fn run(args: Args) -> Outcome {
    let analysis = express_parser::analyze(input::read_schemas(&args.schemas)?);
    let mut config = Config::new().express_text(!args.no_express_text);
    if let Some(template) = &args.documentation_url {
        config = config.documentation_url(template);
    }
    let written = config.generate(&analysis).and_then(|output| output.write_to(&args.out).map(|()| output));
    let (diagnostics, files) = match &written {
        Ok(output) => {
            let paths = output.files().map(|(name, _)| args.out.join(name).display().to_string());
            (analysis.diagnostics(), paths.collect())
        }
        Err(Error::Schema(errors)) => (&errors[..], Vec::new()),
        Err(error) => return Err(Failure::new(Status::CouldNotRun, error)),
    };
    if args.format == Format::Json {
        json::print(&Document { diagnostics, files })?;
        return Ok(Status::failing_if(written.is_err()));
    }
    check::tell_diagnostics(diagnostics);
    if written.is_err() {
        let errors = counted(diagnostics.len(), "error");
        return Err(Failure::new(
            Status::InputHasErrors,
            format!("nothing was generated, because of {errors}"),
        ));
    }
    let (mut out, folder) = (terminal::stdout(), args.out.to_string_lossy());
    writeln!(out, "Generated {} in {}", counted(files.len(), "file"), printable(&folder))?;
    out.flush()?;
    Ok(Status::Fine)
}
