//! `diff`: what changed between two schemas, and what it breaks.

mod findings;
mod occurrences;

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use express_codegen::bound_intrinsics;
use express_parser::{Analysis, Diff};
use ifc_express::{SCHEMAS, Schema};
use serde::Serialize;

use self::findings::Shift;
use self::occurrences::Occurrences;
use crate::input::{self, Opener, ReadOptions};
use crate::outcome::{Failure, Outcome, Status};
use crate::terminal::{self, Palette, counted};
use crate::{check, json};

const UNBINDS: &str = "no longer bound to its intrinsic: the schema's own body is compiled instead";

/// What is kept of a model that is piped in. One that is longer is reported as cut off.
const PIPED_BYTES: u64 = 4 << 30;

#[derive(clap::Args)]
pub struct Args {
    /// The earlier schema
    #[arg(value_name = "OLD.exp")]
    old: PathBuf,
    /// The later schema
    #[arg(value_name = "NEW.exp")]
    new: PathBuf,
    /// Exit with status 1 if a listed change does or may break this; give it twice for both
    #[arg(long, value_enum, value_name = "WHAT", value_delimiter = ',')]
    deny: Vec<Breakage>,
    /// List only the changes whose path contains this, in any letter case
    #[arg(long, visible_alias = "filter", value_name = "NAME")]
    name: Option<String>,
    /// Models of the earlier schema: count what each change touches, and list the findings that come and go
    #[arg(long, value_name = "FILE", num_args = 1..)]
    models: Vec<PathBuf>,
    #[command(flatten)]
    read: ReadOptions,
    /// How to print the changes
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Breakage {
    /// Files that were valid
    Data,
    /// Rust written against the generated code
    Api,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    #[value(alias = "md")]
    Markdown,
}

#[derive(Serialize)]
struct Document<'a> {
    #[serde(flatten)]
    diff: &'a Diff,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    models: &'a [Shift],
}

pub fn run(args: Args) -> Outcome {
    let opener = args.read.opener([&args.old, &args.new].into_iter().chain(&args.models))?;
    let (old, new) = (analyze(&args.old)?, analyze(&args.new)?);
    let mut diff = express_parser::diff(&old, &new);
    let still_bound = bound_intrinsics(&new);
    for function in bound_intrinsics(&old) {
        if !still_bound.iter().any(|name| name.eq_ignore_ascii_case(&function)) {
            diff.note_function(&function, &format!("{function} is {UNBINDS}"));
        }
    }
    if let Some(name) = &args.name {
        diff.retain_named(name);
    }
    let shifts =
        if args.models.is_empty() { Vec::new() } else { try_models(&mut diff, [&old, &new], opener, &args)? };

    let (mut out, palette) = (terminal::stdout(), Palette::stdout());
    match args.format {
        Format::Text => {
            out.write_all(diff.to_text(palette.color).as_bytes())?;
            shifts.iter().try_for_each(|shift| shift.write_text(&mut out, palette))?;
        }
        Format::Markdown => {
            out.write_all(diff.to_markdown().as_bytes())?;
            out.write_all(if shifts.is_empty() { b"" } else { b"\n# Findings in the models\n" })?;
            shifts.iter().try_for_each(|shift| shift.write_markdown(&mut out))?;
        }
        Format::Json => json::print(&Document { diff: &diff, models: &shifts })?,
    }
    out.flush()?;
    let is_broken = |what: &Breakage| match what {
        Breakage::Data => diff.breaks_data(),
        Breakage::Api => diff.breaks_api(),
    };
    Ok(Status::failing_if(args.deny.iter().any(is_broken)))
}

/// Published schemas have semantic errors, so only syntax errors stop the comparison.
fn analyze(path: &PathBuf) -> Outcome<Analysis> {
    let analysis = express_parser::analyze(input::read_schemas(std::slice::from_ref(path))?);
    if analysis.has_syntax_errors() {
        check::tell_diagnostics(analysis.diagnostics());
        let errors = counted(analysis.diagnostics().len(), "syntax error");
        return Err(Failure::new(Status::InputHasErrors, format!("{} has {errors}", path.display())));
    }
    Ok(analysis)
}

/// A schema that has errors can be compared, but not run.
fn load(analysis: &Analysis, path: &Path) -> Option<&'static Schema> {
    let schema = ifc_express::schema_loader().load(analysis).ok();
    if schema.is_none() {
        terminal::warn(&format!(
            "{} has errors, which `ifc-express check` lists, so no findings are compared",
            path.display()
        ));
    }
    schema
}

/// Counts what the changes touch in each model, and validates it under both schemas.
fn try_models(
    diff: &mut Diff,
    [old, new]: [&Analysis; 2],
    opener: Opener<'_>,
    args: &Args,
) -> Outcome<Vec<Shift>> {
    let (old_schema, new_schema) = (load(old, &args.old), load(new, &args.new));
    // Simple instances are counted as they are written, so failing the old schema, any will do.
    let nearest =
        || SCHEMAS.iter().copied().find(|schema| schema.reads(&diff.old_schema)).or(SCHEMAS.first().copied());
    let counted_with = opener.schema.or(old_schema).or_else(nearest);
    let is_old = |name: &&str| {
        let is_relative = |schema: &Schema| schema.reads(&diff.old_schema) && schema.reads(name);
        name.split('{').next().unwrap_or_default().trim().eq_ignore_ascii_case(&diff.old_schema)
            || counted_with.is_some_and(is_relative)
    };
    let (mut occurrences, mut shifts) = (Occurrences::of(diff, old), Vec::new());
    for path in &args.models {
        let content = once_only(path)?;
        let open = |schema| Opener { schema, ..opener }.open(path, content.as_deref());
        let model = open(counted_with)?;
        if opener.schema.is_none() && !model.header().schemas().iter().any(is_old) {
            let (path, old) = (path.display(), &diff.old_schema);
            terminal::warn(&format!("{path} does not name the schema {old}, so its counts may be off"));
        }
        occurrences.add(&model);
        if old_schema.is_some() && new_schema.is_some() {
            let before = if opener.schema.is_none() { model } else { open(old_schema)? }.validate();
            shifts.push(Shift::new(path.display().to_string(), &before, &open(new_schema)?.validate()));
        }
    }
    let counts = occurrences.into_counts();
    for (change, count) in diff.changes.iter_mut().zip(counts).filter(|(it, _)| it.breaks_data.is_breaking())
    {
        change.occurrences = Some(count);
    }
    Ok(shifts)
}

/// The content of standard input or a pipe, which cannot be opened a second time.
fn once_only(path: &Path) -> Outcome<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let read = match path.metadata() {
        _ if input::is_standard_stream(path) => io::stdin().take(PIPED_BYTES).read_to_end(&mut bytes),
        Ok(it) if !it.is_file() && !it.is_dir() => {
            File::open(path).and_then(|it| it.take(PIPED_BYTES).read_to_end(&mut bytes))
        }
        _ => return Ok(None),
    };
    read.map(|_| Some(bytes))
        .map_err(|error| Failure::new(Status::CouldNotRun, format!("cannot read {path:?}: {error}")))
}
