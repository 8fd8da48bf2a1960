//! `rewrite`: read a model and write it again.

use std::path::PathBuf;

use crate::input::{self, ReadOptions};
use crate::outcome::{Outcome, Status};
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
    let model = args.read.open_for_good(&args.file)?;
    match input::is_standard_stream(&args.out) {
        true => model.write(terminal::stdout())?,
        false => model.save(&args.out)?,
    }
    Ok(Status::Fine)
}
