//! Writes or checks the committed output.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use express_codegen::{Analysis, Config};
use express_lowering::Subject;
use express_parser::ir::FunctionId;

use crate::{delegate, root};

const SCHEMAS: [(&str, &str); 3] = include!("../../src/schema_files.in");

/// Each module's name with its schema.
fn load() -> Result<Vec<(&'static str, Analysis)>> {
    let chosen = std::env::var_os("IFC_SCHEMA_DIR").map(PathBuf::from);
    let folders: Vec<_> = chosen
        .into_iter()
        .chain([root().join("schemas"), root().join("../shared/corpus/schemas/ifc")])
        .collect();
    let schemas = SCHEMAS.into_iter().map(|(module, file)| {
        let text = folders.iter().map(|folder| folder.join(file)).find(|path| path.exists());
        let text = text.with_context(|| {
            format!("{file} is in neither $IFC_SCHEMA_DIR nor schemas/; see schemas/README.md")
        })?;
        Ok((module, Config::new().load(&[text])?))
    });
    schemas.collect()
}

/// For the generator's table of intrinsics.
pub fn fingerprint(function: &str) -> Result<ExitCode> {
    for (module, analysis) in load()? {
        let schema = analysis.schema();
        if let Some(at) = schema.functions.iter().position(|it| it.name.eq_ignore_ascii_case(function)) {
            println!("{module}\t{:#018x}", schema.fingerprint(FunctionId(at)));
        }
    }
    Ok(ExitCode::SUCCESS)
}

pub fn run(check: bool) -> Result<ExitCode> {
    let parser = delegate(&["--package", "xtask-grammar"], check.then(|| "--check".into()).as_slice())?;
    if parser != ExitCode::SUCCESS {
        return Ok(parser);
    }
    // The official text must not end up in the repository.
    let config = Config::new().express_text(false);
    let mut outputs = Vec::new();
    for (module, analysis) in load()? {
        outputs.push((root().join("src/generated").join(module), config.generate(&analysis)?));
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

/// For the table of written sentences: every rule and derived attribute, with its fingerprint and its sentence.
pub fn sentences() -> Result<ExitCode> {
    let mut out = std::io::stdout().lock();
    for (module, analysis) in load()? {
        let schema = analysis.schema();
        for subject in Subject::all(schema) {
            let origin = if subject.written(schema).is_some() { "written" } else { "derived" };
            let (fingerprint, sentence) =
                (subject.fingerprint(schema), subject.sentence(schema).unwrap_or_default());
            writeln!(out, "{module}\t{}\t{fingerprint:016x}\t{origin}\t{sentence}", subject.name)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
