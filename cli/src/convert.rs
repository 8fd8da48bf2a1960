//! `convert`: write a model in another format or schema, and say what that does to it.

use std::collections::BTreeMap;
use std::io::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;

use ifc_express::{Change, ChangeKind, ErrorKind, Format};
use serde::Serialize;

use crate::input::{self, ReadOptions};
use crate::json;
use crate::outcome::{Failure, Outcome, Status};
use crate::terminal::{self, counted, printable};

/// How many instances or values are named for each sort of change.
const EXAMPLES: usize = 3;

#[derive(clap::Args)]
pub struct Args {
    /// A model, or - for standard input
    file: PathBuf,
    /// Where to write it; the name ends in .ifc, .ifcxml, .ifczip or .gz
    #[arg(short, long, value_name = "OUT")]
    out: PathBuf,
    /// Upgrade to IFC4 or IFC4X3, or to the schema in this EXPRESS file; repeat it for the files that one uses
    #[arg(long, value_name = "SCHEMA")]
    to: Vec<PathBuf>,
    /// Write nothing if anything would be dropped
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    read: ReadOptions,
    /// How to print the changes
    #[arg(long, value_enum, default_value_t)]
    format: terminal::Format,
}

#[derive(Serialize)]
struct Conversion<'a> {
    from: &'a str,
    to: &'a str,
    written: bool,
    /// With `--to`.
    #[serde(skip_serializing_if = "Option::is_none")]
    errors: Option<Errors>,
    changes: &'a [Change],
}

#[derive(Clone, Copy, Serialize)]
struct Errors {
    before: usize,
    after: usize,
}

pub fn run(args: Args) -> Outcome {
    let format = format_of(&args)?;
    let (to, input) = (input::target_schema(&args.to)?, args.read.open_for_good(&args.file)?);
    let (upgraded, mut changes, errors) = match to {
        Some(to) => {
            let (before, upgrade) = std::thread::scope(|scope| {
                let before = scope.spawn(|| input.validate().errors().count());
                let upgrade = ifc_express::upgrade(&input, to);
                (before.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), upgrade)
            });
            let upgrade = upgrade.map_err(|error| match error.kind() {
                ErrorKind::Unsupported => Failure::new(Status::CouldNotRun, error),
                _ => error.into(),
            })?;
            let errors = Errors { before, after: upgrade.report.errors().count() };
            (Some(ManuallyDrop::new(upgrade.model)), upgrade.changes, Some(errors))
        }
        None => (None, Vec::new(), None),
    };
    let model = upgraded.as_ref().unwrap_or(&input);
    let expected = if args.strict { model.changes_as(format)? } else { Vec::new() };
    let written =
        !args.strict || !changes.iter().chain(&expected).any(|change| change.kind == ChangeKind::Dropped);
    changes.extend(if written { model.save_as(format, &args.out)? } else { expected });
    let (from, to) = (input.schema().name(), model.schema().name());
    let conversion = Conversion { from, to, written, errors, changes: &changes };
    match args.format {
        terminal::Format::Json => json::print(&conversion)?,
        terminal::Format::Text => print(&conversion, &args)?,
    }
    Ok(Status::failing_if(!written))
}

/// A name that says nothing is refused, since plain text under it would pass for a conversion.
fn format_of(args: &Args) -> Outcome<Format> {
    let ending = args.out.extension().unwrap_or_default().to_ascii_lowercase();
    let is_plain = ["ifc", "stp", "step", "p21"].iter().any(|it| ending == *it);
    match Format::of_path(&args.out) {
        Format::Part21 if ending == "xml" => Ok(Format::Xml),
        Format::Part21 if !is_plain || input::is_standard_stream(&args.out) => {
            let message =
                format!("{:?} names no format: end it in .ifc, .stp, .ifcxml, .ifczip or .gz", args.out);
            Err(Failure::new(Status::CouldNotRun, message))
        }
        format => Ok(format),
    }
}

fn print(conversion: &Conversion<'_>, args: &Args) -> std::io::Result<()> {
    let mut out = terminal::stdout();
    for line in summarise(conversion.changes) {
        writeln!(out, "{}", printable(&line))?;
    }
    let dropped = conversion.changes.iter().filter(|change| change.kind == ChangeKind::Dropped).count();
    let verdict = if conversion.written { "written" } else { "not written, because of --strict" };
    let (path, changes) = (args.out.to_string_lossy(), counted(conversion.changes.len(), "change"));
    writeln!(
        out,
        "{}: {verdict} ({}); {changes}, of which {dropped} drop data",
        printable(&path),
        conversion.to
    )?;
    if let Some(Errors { before, after }) = conversion.errors {
        writeln!(
            out,
            "{} as {}, and {after} as {}",
            counted(before, "error"),
            conversion.from,
            conversion.to
        )?;
    }
    out.flush()
}

/// A line for each sort of change, the losses first.
pub fn summarise(changes: &[Change]) -> Vec<String> {
    let mut groups: BTreeMap<_, Vec<&Change>> = BTreeMap::new();
    for change in changes {
        groups.entry((change.kind, &change.entity, &change.message)).or_default().push(change);
    }
    let line = |group: Vec<&Change>| {
        let example =
            |it: &&Change| it.instance.map(|number| format!("#{number}")).or_else(|| it.value.clone());
        let mut examples: Vec<_> = group.iter().take(EXAMPLES).filter_map(example).collect();
        examples.extend((group.len() > EXAMPLES).then(|| format!("{} in all", group.len())));
        let examples =
            if examples.is_empty() { String::new() } else { format!(" ({})", examples.join(", ")) };
        let entity = group[0].entity.as_ref().map_or(String::new(), |entity| format!("{entity}: "));
        format!("{}: {entity}{}{examples}", group[0].kind, group[0].message)
    };
    groups.into_values().map(line).collect()
}
