//! `rewrite`: read a model and write it again.

use std::path::PathBuf;

use ifc_express::Format;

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
    let changes = model.changes_as(Format::of_path(&args.out))?;
    crate::convert::summarise(&changes).iter().for_each(|line| terminal::warn(line));
    Ok(Status::Fine)
}
