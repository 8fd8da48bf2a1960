//! The builder, and the pipeline that it drives.

use std::path::{Path, PathBuf};

use express_lowering::Options;

use crate::{Analysis, Error, Output, Source, assemble};

/// Options for generating code.
///
/// [`compile`](Self::compile) does it all from a build script. Elsewhere, [`load`](Self::load) the
/// schemas, [`generate`](Self::generate) in memory, and [`write`](Output::write_to) the result.
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    pub(crate) options: Options,
    pub(crate) runtime_path: String,
    out_dir: Option<PathBuf>,
}

impl Config {
    /// The defaults.
    pub fn new() -> Self {
        let runtime_path = "::ifc_geom_runtime".to_owned();
        Self { options: Options::default(), runtime_path, out_dir: None }
    }

    /// Whether each rule's EXPRESS text goes into its documentation and its findings. On by default.
    pub fn express_text(self, express_text: bool) -> Self {
        Self { options: Options { express_text, ..self.options }, ..self }
    }

    /// Whether a function that the runtime has a handwritten twin of is bound to it. On by default.
    pub fn intrinsics(self, intrinsics: bool) -> Self {
        Self { options: Options { intrinsics, ..self.options }, ..self }
    }

    /// Links documentation and findings to a page for each declaration. In `template`, `{Name}`
    /// stands for its name, and `{name}` for that in lower case. IFC schemas have a default.
    pub fn documentation_url(self, template: impl Into<String>) -> Self {
        Self { options: Options { documentation_url: Some(template.into()), ..self.options }, ..self }
    }

    /// The path by which generated code reaches the runtime, if not `::ifc_geom_runtime`.
    pub fn runtime_path(self, path: impl Into<String>) -> Self {
        Self { runtime_path: path.into(), ..self }
    }

    /// Where [`compile`](Self::compile) writes `mod.rs`, if not in a folder under `OUT_DIR` named after the first file.
    pub fn out_dir(self, folder: impl Into<PathBuf>) -> Self {
        Self { out_dir: Some(folder.into()), ..self }
    }

    /// For build scripts: generates one module from these files, passes warnings on to Cargo, and
    /// tells it to run the script again when a file changes.
    pub fn compile(&self, schemas: &[impl AsRef<Path>]) -> Result<(), Error> {
        self.compile_and_analyze(schemas).map(drop)
    }

    /// As [`compile`](Self::compile), for a build script that also wants to look at the schemas.
    #[doc(hidden)]
    pub fn compile_and_analyze(&self, schemas: &[impl AsRef<Path>]) -> Result<Analysis, Error> {
        for schema in schemas {
            println!("cargo::rerun-if-changed={}", schema.as_ref().display());
        }
        let analysis = self.load(schemas)?;
        let output = self.generate(&analysis)?;
        for warning in analysis.diagnostics() {
            println!(
                "cargo::warning={}:{}:{}: {}",
                warning.file, warning.line, warning.column, warning.message
            );
        }
        let under_out_dir =
            || Some(Path::new(&std::env::var_os("OUT_DIR")?).join(schemas.first()?.as_ref().file_stem()?));
        let missing = || Error::Config("OUT_DIR is not set: outside a build script, set `out_dir`".into());
        output.write_to(self.out_dir.clone().or_else(under_out_dir).ok_or_else(missing)?)?;
        Ok(analysis)
    }

    /// Reads, parses and resolves schemas that may `USE` and `REFERENCE` each other. Errors in them
    /// are in the result's diagnostics.
    pub fn load(&self, schemas: &[impl AsRef<Path>]) -> Result<Analysis, Error> {
        let read = |path: &Path| Source::read(path).map_err(|error| Error::Io(path.to_owned(), error));
        Ok(express_parser::analyze(schemas.iter().map(|path| read(path.as_ref())).collect::<Result<_, _>>()?))
    }

    /// Generates a module in memory. The same input always gives the same output.
    pub fn generate(&self, analysis: &Analysis) -> Result<Output, Error> {
        let program = express_lowering::lower(analysis, &self.options).map_err(Error::Schema)?;
        express_lowering::with_deep_stack(|| assemble::module(self, analysis, &program))
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}
