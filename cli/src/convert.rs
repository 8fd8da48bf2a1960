//! `convert`: write a model in another format, and say what that does to it.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use ifc_express::{Change, ChangeKind, Format};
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
    changes: &'a [Change],
}

pub fn run(args: Args) -> Outcome {
    let format = format_of(&args)?;
    let model = args.read.open_for_good(&args.file)?;
    let expected = if args.strict { model.changes_as(format)? } else { Vec::new() };
    let written = !expected.iter().any(|change| change.kind == ChangeKind::Dropped);
    let changes = if written { model.save_as(format, &args.out)? } else { expected };
    let schema = model.schema().name();
    let conversion = Conversion { from: schema, to: schema, written, changes: &changes };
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
