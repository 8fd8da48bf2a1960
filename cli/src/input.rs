//! Reading the models and schemas that the arguments name.

use std::io::{self, Read};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use express_parser::Source;
use ifc_express::interpreter;
use ifc_express::{ErrorKind, Instance, Model, Reader, SCHEMAS, Schema};

use crate::check;
use crate::outcome::{Failure, Outcome, Status};
use crate::progress::Progress;
use crate::terminal::{self, counted};

/// The options of every command that reads a model.
#[derive(clap::Args)]
pub struct ReadOptions {
    /// Read with this schema, whatever the header says: IFC4X3, IFC4 or IFC2X3
    #[arg(long, value_name = "NAME", value_parser = find_schema)]
    pub schema: Option<&'static Schema>,
    /// Read with the schema in this EXPRESS file, whatever the header says; repeat it for those that it uses
    #[arg(long, value_name = "SCHEMA.exp", conflicts_with = "schema")]
    pub express: Vec<PathBuf>,
    /// The code page of text that is not escaped, such as windows-1251 or gbk
    #[arg(long, value_name = "LABEL", value_parser = check_encoding)]
    pub encoding: Option<String>,
}

/// Reads models as the options say.
#[derive(Clone, Copy)]
pub struct Opener<'a> {
    /// `None` leaves the choice to each file's header.
    pub schema: Option<&'static Schema>,
    pub encoding: Option<&'a str>,
}

impl ReadOptions {
    /// Loads the schema of `--express`. `others` are the command's other inputs.
    pub fn opener<'p>(&'p self, others: impl IntoIterator<Item = &'p PathBuf>) -> Outcome<Opener<'p>> {
        refuse_second_stdin(self.express.iter().chain(others))?;
        let given = (!self.express.is_empty()).then(|| load_schema(&self.express)).transpose()?;
        Ok(Opener { schema: given.or(self.schema), encoding: self.encoding.as_deref() })
    }

    /// Opens a model that is needed to the end, when exiting frees it faster.
    pub fn open_for_good(&self, path: &PathBuf) -> Outcome<ManuallyDrop<Model>> {
        self.opener([path])?.open(path, None).map(ManuallyDrop::new)
    }
}

/// What `--to` names: a built-in schema, or EXPRESS files.
pub fn target_schema(names: &[PathBuf]) -> Outcome<Option<&'static Schema>> {
    match names {
        [] => Ok(None),
        [name] if name.extension().is_none() && !name.is_file() => {
            let unknown =
                |why: String| Failure::new(Status::CouldNotRun, format!("--to {}: {why}", name.display()));
            find_schema(&name.to_string_lossy())
                .map(Some)
                .map_err(|why| unknown(why.replace("text with `--express`", "file")))
        }
        paths => load_schema(paths).map(Some),
    }
}

fn load_schema(paths: &[PathBuf]) -> Outcome<&'static Schema> {
    let analysis = ManuallyDrop::new(express_parser::analyze(read_schemas(paths)?));
    match ifc_express::schema_loader().load(&analysis) {
        Ok(schema) => {
            if let warnings @ 1.. = analysis.diagnostics().len() {
                let warnings = counted(warnings, "warning");
                terminal::warn(&format!(
                    "the schema {} has {warnings}, which `ifc-express check` lists",
                    schema.name()
                ));
            }
            Ok(schema)
        }
        Err(interpreter::Error::Schema(errors)) => {
            check::tell_diagnostics(&errors);
            let errors = counted(errors.len(), "error");
            Err(Failure::new(
                Status::InputHasErrors,
                format!("no model was read, because the schema has {errors}"),
            ))
        }
        Err(error) => Err(Failure::new(Status::CouldNotRun, error)),
    }
}

impl Opener<'_> {
    fn reader(self, threads: usize, progress: ifc_express::Progress<'_>) -> Reader<'_> {
        let mut reader = ifc_express::reader().threads(threads).progress(progress);
        if let Some(schema) = self.schema {
            reader = reader.schema(schema);
        }
        if let Some(label) = self.encoding {
            reader = reader.encoding(label);
        }
        reader
    }

    /// Reads a file, or standard input for `-`. Zero threads means one for each core.
    pub fn read(
        self,
        path: &Path,
        threads: usize,
        progress: ifc_express::Progress,
    ) -> ifc_express::Result<Model> {
        let reader = self.reader(threads, progress);
        if is_standard_stream(path) { reader.read(io::stdin().lock()) } else { reader.open(path) }
    }

    /// Reads a model with a progress bar, and names the file in any error. `content` is the file's, if it has been read.
    pub fn open(self, path: &Path, content: Option<&[u8]>) -> Outcome<Model> {
        let (progress, name) = (Progress::new(), path.to_string_lossy());
        let progress = &|done, total| progress.update("Reading", &name, done, total);
        let model = match content {
            Some(bytes) => self.reader(0, progress).read_bytes(bytes),
            None => self.read(path, 0, progress),
        };
        model.map_err(|error| match error.kind() {
            ErrorKind::Io if error.to_string().contains(&format!("{path:?}")) => error.into(),
            _ => Failure::new(Status::of(&error), format_args!("{name}: {error:#}")),
        })
    }
}

/// Whether the path is `-`.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Refuses a second `-`, which would find standard input empty.
pub fn refuse_second_stdin<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Outcome<()> {
    match paths.into_iter().filter(|path| is_standard_stream(path)).nth(1) {
        Some(_) => Err(Failure::new(Status::CouldNotRun, "standard input (`-`) can be read only once")),
        None => Ok(()),
    }
}

/// Parses `12` or `#12`.
pub fn instance_number(text: &str) -> Result<u64, &'static str> {
    text.strip_prefix('#').unwrap_or(text).parse().map_err(|_| "expected an instance's number, such as 12")
}

/// The instance `#number` of the model that was read from `path`.
pub fn find_instance<'m>(model: &'m Model, path: &Path, number: u64) -> Outcome<Instance<'m>> {
    let missing =
        || Failure::new(Status::CouldNotRun, format!("{} has no instance #{number}", path.display()));
    model.instance(number).ok_or_else(missing)
}

/// Reads EXPRESS files, or standard input for `-`.
pub fn read_schemas(paths: &[PathBuf]) -> Outcome<Vec<Source>> {
    refuse_second_stdin(paths)?;
    let read = |path: &PathBuf| {
        let source = if is_standard_stream(path) { schema_from_stdin() } else { Source::read(path) };
        source.map_err(|error| {
            let is_too_large = error.kind() == io::ErrorKind::FileTooLarge;
            let status = if is_too_large { Status::InputHasErrors } else { Status::CouldNotRun };
            Failure::new(status, format_args!("cannot read {path:?}: {error}"))
        })
    };
    paths.iter().map(read).collect()
}

fn schema_from_stdin() -> io::Result<Source> {
    let (mut bytes, limit) = (Vec::new(), express_parser::limits::FILE_BYTES);
    if io::stdin().take(limit as u64 + 1).read_to_end(&mut bytes)? > limit {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, format!("it is over {} MiB", limit >> 20)));
    }
    Ok(Source::from_bytes("-", &bytes))
}

/// The reader refuses an unknown label before it looks at the input.
fn check_encoding(label: &str) -> Result<String, String> {
    match ifc_express::reader().encoding(label).read_bytes([]) {
        Err(error) if error.kind() == ErrorKind::InvalidValue => Err(error.to_string()),
        _ => Ok(label.to_owned()),
    }
}

fn find_schema(name: &str) -> Result<&'static Schema, String> {
    SCHEMAS.iter().copied().find(|schema| schema.reads(name)).ok_or_else(|| {
        let known: Vec<_> = SCHEMAS.iter().map(|schema| schema.name()).collect();
        let known = if known.is_empty() { "no schema".into() } else { known.join(", ") };
        format!("this build has {known}; for another, give its text with `--express`")
    })
}
