//! Code generated from other schemas compiles without warnings, and validates STEP files.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, bail};
use express_codegen::Config;

use crate::corpus::{Corpus, expect_none, root};
use crate::scratch::Scratch;

const KNOWN_FINDINGS: &str = "xtask/step-findings.tsv";
/// The one large schema that every run compiles.
const ALWAYS: &str = "ap214e3";
/// Schemas with the folder of their models.
const MODELS: [(&str, &str); 2] = [("ap214e3", "ap214"), ("ap209", "ap209")];
const PROGRAM: &str = include_str!("generated_program.rs.in");

pub fn check(corpus: &Corpus) -> Result<()> {
    let scratch = Scratch::new(root(), "step", "ifc-geom-runtime", "ifc-geom-runtime")?;
    let generate = |path: &Path, folder: String| -> Result<usize> {
        let config = Config::new();
        let output = config.generate(&config.load(&[path])?)?;
        output.write_to(scratch.folder.join(folder))?;
        Ok(output.files().map(|(_, text)| text.lines().count()).sum())
    };

    let (mut library, mut count) =
        (String::from("//! Small schemas.\n#![deny(warnings, missing_docs)]\n"), 0);
    for (name, path) in
        corpus.files("corpus/schemas/small")?.iter().filter(|(name, _)| !name.starts_with("fail_"))
    {
        let module = name.trim_end_matches(".exp");
        generate(path, format!("src/{module}"))?;
        library += &format!("/// Generated.\npub mod {module};\n");
        count += 1;
    }
    scratch.write("src/lib.rs", &library)?;
    scratch.cargo(&["build", "--lib"])?;
    println!("  {count} small schemas compile");

    let mut problems = Vec::new();
    for (name, path) in corpus.files("corpus/schemas/step")? {
        let name = name.trim_end_matches(".exp");
        if name != ALWAYS && !corpus.all_schemas {
            continue;
        }
        let (lines, start) = (generate(&path, format!("src/bin/{name}/schema"))?, Instant::now());
        scratch.write(&format!("src/bin/{name}/main.rs"), PROGRAM)?;
        scratch.cargo(&["build", "--bin", name])?;
        println!("  {name}: {lines} lines compile ({:.0?})", start.elapsed());
        if let Some((_, folder)) = MODELS.iter().find(|(schema, _)| *schema == name) {
            let mut arguments = ["run", "--bin", name].map(OsString::from).to_vec();
            arguments.extend(
                corpus.files(&format!("corpus/models/{folder}"))?.into_iter().map(|(_, path)| path.into()),
            );
            problems.extend(unexplained(folder, &scratch.cargo(&arguments)?.output, corpus.verbose)?);
        }
    }
    expect_none(&problems)
}

/// Each kind of finding whose count is not the one listed with its explanation.
fn unexplained(folder: &str, printed: &str, verbose: bool) -> Result<Vec<String>> {
    let mut kinds: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (kind, finding) in printed.lines().filter_map(|line| line.split_once('\t')) {
        kinds.entry(kind).or_default().push(finding);
    }
    println!("  {folder}: {} findings of {} kinds", kinds.values().map(Vec::len).sum::<usize>(), kinds.len());
    if verbose {
        printed.lines().for_each(|line| println!("      {line}"));
    }
    let mut problems = Vec::new();
    for line in std::fs::read_to_string(root().join(KNOWN_FINDINGS))?.lines() {
        let [models, kind, count, _why] = line.split('\t').collect::<Vec<_>>()[..] else {
            bail!("bad row in {KNOWN_FINDINGS}: {line}")
        };
        if models == folder {
            let seen = kinds.remove(kind).unwrap_or_default().len();
            problems.extend(
                (seen != count.parse()?)
                    .then(|| format!("{folder}: {kind}: {seen} findings, but {count} are listed")),
            );
        }
    }
    problems.extend(
        kinds.iter().map(|(kind, all)| {
            format!("{folder}: {kind}: {} unlisted findings\n      {}", all.len(), all[0])
        }),
    );
    Ok(problems)
}
