//! `diff`: what changed between two schemas, and what it breaks.

mod occurrences;

use std::io::Write;
use std::path::PathBuf;

use express_codegen::bound_intrinsics;
use express_parser::{Analysis, Diff};
use ifc_express::SCHEMAS;

use self::occurrences::Occurrences;
use crate::input::{self, ReadOptions};
use crate::outcome::{Failure, Outcome, Status};
use crate::terminal::{self, Palette, counted};
use crate::{check, json};

const UNBINDS: &str = "no longer bound to its intrinsic: the schema's own body is compiled instead";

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
    /// Count what each change that breaks data touches in these models of the earlier schema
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

pub fn run(args: Args) -> Outcome {
    input::refuse_second_stdin([&args.old, &args.new].into_iter().chain(&args.models))?;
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
    if !args.models.is_empty() {
        count_in_models(&mut diff, &args)?;
    }

    let mut out = terminal::stdout();
    match args.format {
        Format::Text => out.write_all(diff.to_text(Palette::stdout().color).as_bytes())?,
        Format::Markdown => out.write_all(diff.to_markdown().as_bytes())?,
        Format::Json => json::print(&diff)?,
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

fn count_in_models(diff: &mut Diff, args: &Args) -> Outcome<()> {
    // Records are counted as they are written, so any built-in schema can read a model of any other.
    let nearest = SCHEMAS.iter().copied().find(|schema| schema.reads(&diff.old_schema));
    let read = ReadOptions {
        schema: args.read.schema.or(nearest).or(SCHEMAS.first().copied()),
        encoding: args.read.encoding.clone(),
    };
    let is_old = |name: &&str| {
        let name = name.split('{').next().unwrap_or_default().trim();
        name.eq_ignore_ascii_case(&diff.old_schema) || nearest.is_some_and(|schema| schema.reads(name))
    };
    let mut occurrences = Occurrences::of(diff);
    for path in &args.models {
        let model = read.open(path)?;
        if args.read.schema.is_none() && !model.header().schemas().iter().any(is_old) {
            let (path, old) = (path.display(), &diff.old_schema);
            terminal::warn(&format!("{path} does not name the schema {old}, so its counts may be off"));
        }
        occurrences.add(&model);
    }
    diff.count_occurrences(|touch| occurrences.get(touch));
    Ok(())
}
