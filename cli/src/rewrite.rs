//! `rewrite`: read a model and write it again.

use std::path::PathBuf;

use crate::input::{self, ReadOptions};
use crate::outcome::{Failure, Outcome, Status};
use crate::terminal;

#[derive(clap::Args)]
pub struct Args {
    /// A model, or - for standard input
    file: PathBuf,
    /// Where to write it, which may be FILE itself, or - for standard output
    #[arg(short, long, value_name = "OUT")]
    out: PathBuf,
    #[command(flatten)]
    read: ReadOptions,
}

pub fn run(args: Args) -> Outcome {
    // Plain text under an archive's name would mislead, and in place it would lose the archive's other files.
    if args
        .out
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case("ifczip") || it.eq_ignore_ascii_case("zip"))
    {
        let message = format!("cannot write {:?}: the output is not zipped, so name it .ifc", args.out);
        return Err(Failure::new(Status::CouldNotRun, message));
    }
    let model = args.read.open_for_good(&args.file)?;
    match input::is_standard_stream(&args.out) {
        true => model.write(terminal::stdout())?,
        false => model.save(&args.out)?,
    }
    Ok(Status::Fine)
}
