//! The `ifc-express` command: arguments and rendering for the libraries.

mod check;
mod convert;
mod curve;
mod diff;
mod generate;
mod input;
mod json;
mod outcome;
mod progress;
mod rewrite;
mod show;
mod surface;
mod terminal;
mod threads;
mod validate;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use outcome::{Outcome, Status};

const EXIT_STATUS: &str = "Exit status: 0 fine, 1 the input has errors, 2 the command could not run.";

/// Validate, inspect and convert IFC models. Check, compile and compare EXPRESS schemas.
#[derive(Parser)]
#[command(name = "ifc-express", bin_name = "ifc-express", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check models against everything their schema states
    Validate(validate::Args),
    /// Print one instance with its explicit, derived and inverse attributes
    Show(show::Args),
    /// Print points of a curve, or draw it
    Curve(curve::Args),
    /// Print points and normals of a surface
    Surface(surface::Args),
    /// Read a model and write it again in normal form
    Rewrite(rewrite::Args),
    /// Write a model as .ifc, .ifcxml or .ifczip, or upgrade it, and list what that changes
    Convert(convert::Args),
    /// Find errors and likely mistakes in EXPRESS schemas
    Check(check::Args),
    /// Compile EXPRESS schemas to a Rust module
    Generate(generate::Args),
    /// List what changed between two versions of a schema, and what it breaks
    Diff(diff::Args),
}

fn main() -> ExitCode {
    let outcome = match Cli::try_parse() {
        Ok(cli) => run(cli.command),
        Err(error) => usage(&error),
    };
    outcome.unwrap_or_else(|failure| failure.report()).into()
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Validate(args) => validate::run(args),
        Command::Show(args) => show::run(args),
        Command::Curve(args) => curve::run(args),
        Command::Surface(args) => surface::run(args),
        Command::Rewrite(args) => rewrite::run(args),
        Command::Convert(args) => convert::run(args),
        Command::Check(args) => check::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Diff(args) => diff::run(args),
    }
}

/// Prints help, the version or a usage error. That may quote an argument, which may be any file's name.
fn usage(error: &clap::Error) -> Outcome {
    let is_hazardous =
        |argument: std::ffi::OsString| argument.to_string_lossy().contains(terminal::is_hazard);
    if !error.use_stderr() || !std::env::args_os().any(is_hazardous) {
        error.exit();
    }
    error.to_string().lines().for_each(|line| terminal::tell(terminal::printable(line)));
    Ok(Status::CouldNotRun)
}
