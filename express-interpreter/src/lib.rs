#![doc = include_str!("../README.md")]

mod error;
mod expressions;
mod machine;
mod operations;
mod statements;
mod tables;

use std::path::Path;

use express_lowering::Options;
use express_runtime::Schema;
use express_runtime::eval::Extensions;

pub use error::Error;
pub use express_parser::{Analysis, Diagnostic, Source, analyze};

/// Makes schemas from EXPRESS text, with options.
///
/// A schema is never freed, like one that is compiled in. Load each once, and keep the reference.
#[derive(Clone, Default)]
#[must_use]
pub struct Loader {
    options: Options,
    extensions: Option<&'static Extensions>,
}

impl Loader {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether findings show their rule's EXPRESS text. On by default.
    pub fn express_text(mut self, express_text: bool) -> Self {
        self.options.express_text = express_text;
        self
    }

    #[doc(hidden)]
    pub fn extensions(self, extensions: &'static Extensions) -> Self {
        Self { extensions: Some(extensions), ..self }
    }

    /// Reads files that may `USE` and `REFERENCE` each other. To see their warnings, [`analyze`] and then [`load`](Self::load) them.
    pub fn open(&self, paths: &[impl AsRef<Path>]) -> Result<&'static Schema, Error> {
        let read = |path: &Path| Source::read(path).map_err(|error| Error::Io(path.to_owned(), error));
        self.load(&analyze(paths.iter().map(|path| read(path.as_ref())).collect::<Result<_, _>>()?))
    }

    /// Fails if the schema has errors. It fails in just the cases where generating code does.
    pub fn load(&self, analysis: &Analysis) -> Result<&'static Schema, Error> {
        let program =
            Box::leak(Box::new(express_lowering::lower(analysis, &self.options).map_err(Error::Schema)?));
        let extensions = self.extensions.filter(|_| program.tables.has_extensions);
        let logic = Box::leak(Box::new(machine::logic(program, extensions)));
        Ok(Box::leak(Box::new(Schema::new(tables::of(program, extensions), logic))))
    }
}

impl std::fmt::Debug for Loader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Loader").field("express_text", &self.options.express_text).finish_non_exhaustive()
    }
}
