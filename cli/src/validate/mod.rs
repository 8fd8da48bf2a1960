//! `validate`: check models, and report on each in the order given.

mod bcf;
mod checked;
mod filed;
mod html;
mod sarif;
mod text;

use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use self::checked::{Checked, Tally};
use self::filed::Filed;
use crate::input::{self, Opener, ReadOptions};
use crate::json;
use crate::outcome::{Failure, Outcome, Status};
use crate::progress::Progress;
use crate::terminal::{self, Palette};
use crate::threads::on_threads;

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
    /// Count the findings of this rule, code or kind, and leave them out of the report and the verdict
    #[arg(long, value_name = "NAME")]
    allow: Vec<String>,
    /// How many threads to use; 0 is one for each core
    #[arg(long, value_name = "N", default_value_t = 0)]
    threads: usize,
    /// How to print the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the report to this file
    #[arg(short, long, value_name = "OUT")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    /// For code hosts and CI
    Sarif,
    /// One page for a browser
    Html,
    /// For BIM viewers: a topic for each rule
    Bcf,
}

pub fn run(args: Args) -> Outcome {
    let (opener, path) =
        (args.read.opener(&args.files)?, args.out.as_ref().filter(|it| !input::is_standard_stream(it)));
    let refusal = |message| Err(Failure::new(Status::CouldNotRun, message));
    let is_target = |file: &PathBuf| {
        path.is_some_and(|path| path.canonicalize().is_ok_and(|it| Some(it) == file.canonicalize().ok()))
    };
    if args.files.iter().chain(&args.read.express).any(is_target) {
        return refusal("the report would replace one of the inputs");
    }
    if args.format == Format::Bcf && path.is_none() && io::stdout().is_terminal() {
        return refusal("BCF is a zip archive: name a file for it with -o");
    }
    let palette = if path.is_some() { Palette { color: false } } else { Palette::stdout() };
    let (filed, unused) = (Mutex::default(), Mutex::new(args.allow.clone()));
    let run = Run { args: &args, opener, palette, progress: Progress::new(), filed, unused };
    let mut total = Tally::default();
    match path {
        Some(path) => ifc_express::save_bytes(path, |out| {
            run.report(&mut io::BufWriter::new(out)).map(|it| total = it)
        })?,
        None => total = run.report(&mut terminal::stdout())?,
    }
    if path.is_some() {
        text::write_total(&mut io::stderr(), &total, &args, Palette::stderr())?;
    }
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
    /// For the formats that are written at the end.
    filed: Mutex<Vec<Filed>>,
    /// What `--allow` has not matched so far.
    unused: Mutex<Vec<String>>,
}

impl<'a> File<'a> {
    fn new(position: usize, path: &'a Path) -> Self {
        let is_small = !input::is_standard_stream(path)
            && path.metadata().is_ok_and(|it| it.is_file() && it.len() <= SMALL_FILE_BYTES);
        Self { position, path, is_small }
    }
}

impl Run<'_> {
    fn report(self, out: &mut impl Write) -> io::Result<Tally> {
        let (args, mut total) = (self.args, Tally::default());
        let files: Vec<_> =
            args.files.iter().enumerate().map(|(position, path)| File::new(position, path)).collect();
        for batch in files.chunk_by(|a, b| a.is_small && b.is_small).flat_map(|files| files.chunks(BATCH)) {
            total += match batch {
                [file] => self.check_alone(file, out)?,
                _ => self.check_side_by_side(batch, out)?,
            };
        }
        drop(self.progress);
        for name in self.unused.into_inner().unwrap_or_default() {
            terminal::warn(&format!("--allow {name} matches no finding"));
        }
        let mut filed = self.filed.into_inner().unwrap_or_default();
        filed.sort_by_key(|it| it.position);
        match args.format {
            Format::Json => writeln!(out, "]}}")?,
            Format::Text if files.len() > 1 => text::write_total(out, &total, args, self.palette)?,
            Format::Text => {}
            Format::Sarif => sarif::write(out, &filed)?,
            Format::Html => html::write(out, &filed)?,
            Format::Bcf => bcf::write(out, &filed)?,
        }
        out.flush().map(|()| total)
    }

    fn check<'p>(&self, path: &'p Path, threads: usize, progress: checked::Progress<'_>) -> Checked<'p> {
        let mut checked = Checked::new(path, self.opener, self.args.informal, threads, progress);
        let used = checked.allow(&self.args.allow);
        self.unused.lock().into_iter().for_each(|mut unused| unused.retain(|name| !used.contains(&name)));
        checked
    }

    /// Gives one file all the threads.
    fn check_alone(&self, file: &File<'_>, out: &mut impl Write) -> io::Result<Tally> {
        let name = file.path.to_string_lossy();
        let progress = |action, done, total| self.progress.update(action, &name, done, total);
        let mut checked = ManuallyDrop::new(self.check(file.path, self.args.threads, &progress));
        let tally = checked.tally();
        self.progress.suspend(|| self.write_entry(out, file, &mut checked).and_then(|()| out.flush()))?;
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
            let (mut checked, mut entry) = (self.check(file.path, 1, &|_, _, _| {}), Vec::new());
            let tally = checked.tally();
            self.write_entry(&mut entry, file, &mut checked)?;
            let (done, total) = (done.fetch_add(1, Ordering::Relaxed) + 1, self.args.files.len() as u64);
            self.progress.update("Checking", &format!("{done} of {total} files"), done, total);
            Ok((tally, entry))
        };
        let entries: io::Result<Vec<_>> = on_threads(batch, self.args.threads, check).into_iter().collect();
        self.progress.suspend(|| {
            let mut total = Tally::default();
            for (tally, entry) in entries? {
                out.write_all(&entry)?;
                total += tally;
            }
            out.flush().map(|()| total)
        })
    }

    fn write_entry(
        &self,
        out: &mut impl Write,
        file: &File<'_>,
        checked: &mut Checked<'_>,
    ) -> io::Result<()> {
        match self.args.format {
            Format::Text => text::write_entry(out, checked, self.args, self.palette),
            Format::Json => {
                // Each batch ends with a whole line, which the progress bar cannot overwrite.
                out.write_all(if file.position == 0 { b"{\"files\":[\n" } else { b"" })?;
                json::write_compact(out, &checked.to_json(self.args.informal))?;
                out.write_all(if file.position + 1 < self.args.files.len() { b",\n" } else { b"\n" })
            }
            Format::Sarif | Format::Html | Format::Bcf => {
                let filed = Filed::new(file.position, checked, self.args.format == Format::Bcf);
                self.filed.lock().map(|mut all| all.push(filed)).map_err(|_| io::ErrorKind::Other.into())
            }
        }
    }
}
