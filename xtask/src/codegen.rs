//! Writes or checks the committed output.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use express_codegen::Config;

use crate::root;

const SCHEMAS: [(&str, &str); 3] = include!("../../src/schema_files.in");

pub fn run(check: bool) -> Result<ExitCode> {
    // The official text must not end up in the repository.
    let config = Config::new().express_text(false);
    let chosen = std::env::var_os("IFC_SCHEMA_DIR").map(PathBuf::from);
    let folders: Vec<_> = chosen
        .into_iter()
        .chain([root().join("schemas"), root().join("../shared/corpus/schemas/ifc")])
        .collect();
    let mut outputs = Vec::new();
    for (module, file) in SCHEMAS {
        let text = folders.iter().map(|folder| folder.join(file)).find(|path| path.exists());
        let text = text.with_context(|| {
            format!("{file} is in neither $IFC_SCHEMA_DIR nor schemas/; see schemas/README.md")
        })?;
        outputs.push((root().join("src/generated").join(module), config.generate(&config.load(&[text])?)?));
    }
    if !check {
        outputs.iter().try_for_each(|(folder, output)| output.write_to(folder))?;
        return Ok(ExitCode::SUCCESS);
    }
    let stale: Vec<_> = outputs.iter().flat_map(|(folder, output)| output.stale_files(folder)).collect();
    stale.iter().for_each(|path| eprintln!("stale: {}", path.strip_prefix(root()).unwrap_or(path).display()));
    anyhow::ensure!(stale.is_empty(), "the committed output is stale; run `cargo xtask codegen`");
    println!("the committed output is up to date");
    Ok(ExitCode::SUCCESS)
}
