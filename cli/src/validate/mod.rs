//! `validate`: check models, and report on each in the order given.

mod checked;
mod text;

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use self::checked::{Checked, Tally};
use crate::input::{self, Opener, ReadOptions};
use crate::json;
use crate::outcome::Outcome;
use crate::progress::Progress;
use crate::terminal::{self, Format, Palette};

/// Up to this size, a file gains more from a thread of its own than from sharing all of them.
const SMALL_FILE_BYTES: u64 = 4 << 20;
/// How many small files are checked before their reports are printed.
const BATCH: usize = 128;

#[derive(clap::Args)]
pub struct Args {
    /// Models (Part 21 or ifcXML, zipped or not), or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    read: ReadOptions,
    /// Also check the geometry that the specification describes only in prose
    #[arg(long)]
    informal: bool,
    /// Show every repeat of a rule in text, as JSON always does
    #[arg(long)]
    all: bool,
    /// How many threads to use; 0 is one for each core
    #[arg(long, value_name = "N", default_value_t = 0)]
    threads: usize,
    /// How to print the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args) -> Outcome {
    let opener = args.read.opener(&args.files)?;
    let run = Run { args: &args, opener, palette: Palette::stdout(), progress: Progress::new() };
    let (mut out, mut total) = (terminal::stdout(), Tally::default());
    let files: Vec<_> =
        args.files.iter().enumerate().map(|(position, path)| File::new(position, path)).collect();
    for batch in files.chunk_by(|a, b| a.is_small && b.is_small).flat_map(|files| files.chunks(BATCH)) {
        total += match batch {
            [file] => run.check_alone(file, &mut out)?,
            _ => run.check_side_by_side(batch, &mut out)?,
        };
    }
    let Run { palette, progress, .. } = run;
    drop(progress);
    match args.format {
        Format::Json => writeln!(out, "]}}")?,
        Format::Text if files.len() > 1 => text::write_total(&mut out, &total, &args, palette)?,
        Format::Text => {}
    }
    out.flush()?;
    Ok(total.status)
}

struct File<'a> {
    position: usize,
    path: &'a Path,
    is_small: bool,
}

struct Run<'a> {
    args: &'a Args,
    opener: Opener<'a>,
    palette: Palette,
    progress: Progress,
}

impl<'a> File<'a> {
    fn new(position: usize, path: &'a Path) -> Self {
        let is_small = !input::is_standard_stream(path)
            && path.metadata().is_ok_and(|it| it.is_file() && it.len() <= SMALL_FILE_BYTES);
        Self { position, path, is_small }
    }
}

impl Run<'_> {
    /// Gives one file all the threads.
    fn check_alone(&self, file: &File<'_>, out: &mut impl Write) -> io::Result<Tally> {
        let name = file.path.to_string_lossy();
        let progress = |action, done, total| self.progress.update(action, &name, done, total);
        let checked = ManuallyDrop::new(Checked::new(
            file.path,
            self.opener,
            self.args.informal,
            self.args.threads,
            &progress,
        ));
        self.progress.suspend(|| self.write_entry(out, file, &checked).and_then(|()| out.flush()))?;
        let tally = checked.tally();
        // Exiting frees the last model faster.
        if file.position + 1 < self.args.files.len() {
            drop(ManuallyDrop::into_inner(checked));
        }
        Ok(tally)
    }

    /// Gives each file one thread.
    fn check_side_by_side(&self, batch: &[File<'_>], out: &mut impl Write) -> io::Result<Tally> {
        let done = AtomicU64::new(batch[0].position as u64);
        let check = |file: &File<'_>| {
            let (checked, mut entry) =
                (Checked::new(file.path, self.opener, self.args.informal, 1, &|_, _, _| {}), Vec::new());
            self.write_entry(&mut entry, file, &checked)?;
            let (done, total) = (done.fetch_add(1, Ordering::Relaxed) + 1, self.args.files.len() as u64);
            self.progress.update("Checking", &format!("{done} of {total} files"), done, total);
            Ok((checked.tally(), entry))
        };
        let threads = rayon::ThreadPoolBuilder::new().num_threads(self.args.threads.min(batch.len()));
        let entries: io::Result<Vec<_>> = match threads.build() {
            Ok(pool) => pool.install(|| batch.par_iter().with_max_len(1).map(check).collect()),
            Err(_) => batch.iter().map(check).collect(),
        };
        self.progress.suspend(|| {
            let mut total = Tally::default();
            for (tally, entry) in entries? {
                out.write_all(&entry)?;
                total += tally;
            }
            out.flush().map(|()| total)
        })
    }

    fn write_entry(&self, out: &mut impl Write, file: &File<'_>, checked: &Checked<'_>) -> io::Result<()> {
        match self.args.format {
            Format::Text => text::write_entry(out, checked, self.args, self.palette),
            Format::Json => {
                // Each batch ends with a whole line, which the progress bar cannot overwrite.
                out.write_all(if file.position == 0 { b"{\"files\":[\n" } else { b"" })?;
                json::write_compact(out, &checked.to_json(self.args.informal))?;
                out.write_all(if file.position + 1 < self.args.files.len() { b",\n" } else { b"\n" })
            }
        }
    }
}
