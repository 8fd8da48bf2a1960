//! Where the test data is.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

pub const FLAGS: [&str; 3] = ["--all-schemas", "--all-elements", "--verbose"];

/// The `shared` folder beside the checkout, and the options of this run.
pub struct Corpus {
    shared: PathBuf,
    pub all_schemas: bool,
    pub all_elements: bool,
    pub verbose: bool,
}

/// The checkout.
pub fn root() -> &'static Path {
    let manifest = Path::new(env!("CARGO_MANIFEST_DIR"));
    manifest.ancestors().nth(2).unwrap_or(manifest)
}

impl Corpus {
    pub fn find(flags: &[&str]) -> Result<Self> {
        let shared = root().with_file_name("shared");
        ensure!(
            shared.join("corpus").is_dir(),
            "the corpus is missing: expected it at {}",
            shared.join("corpus").display()
        );
        let [all_schemas, all_elements, verbose] = FLAGS.map(|flag| flags.contains(&flag));
        Ok(Self { shared, all_schemas, all_elements, verbose })
    }

    /// A path under `shared`, such as `corpus/models`.
    pub fn path(&self, relative: &str) -> PathBuf {
        self.shared.join(relative)
    }

    /// The files under a folder, sorted, each with its name below that folder. There must be some.
    pub fn files(&self, folder: &str) -> Result<Vec<(String, PathBuf)>> {
        let (folder, mut files) = (self.path(folder), Vec::new());
        for entry in walkdir::WalkDir::new(&folder).sort_by_file_name() {
            let path = entry?.into_path();
            if path.is_file() {
                let name = path
                    .strip_prefix(&folder)?
                    .to_str()
                    .context("a file name is not UTF-8")?
                    .replace('\\', "/");
                files.push((name, path));
            }
        }
        ensure!(!files.is_empty(), "{} holds no files", folder.display());
        Ok(files)
    }
}

/// Prints the problems, and fails if there are any.
pub fn expect_none(problems: &[String]) -> Result<()> {
    problems.iter().for_each(|problem| println!("  {problem}"));
    ensure!(problems.is_empty(), "{} problems", problems.len());
    Ok(())
}
