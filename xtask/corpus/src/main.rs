//! `cargo xtask conformance` and `cargo xtask bench`: the tasks that need the generated schemas and the corpus.

mod bench;
mod continuity;
mod corpus;
#[path = "../../../tests/support/false_rules.rs"]
mod false_rules;
mod formats;
mod generated;
mod geometry;
mod interpreted;
mod models;
mod objects;
mod peer;
mod regeneration;
mod schemas;
#[path = "../../../tests/support/scratch.rs"]
mod scratch;
mod sentences;
mod upgrades;

use anyhow::{Result, bail, ensure};

use corpus::{Corpus, FLAGS};

type Check = fn(&Corpus) -> Result<()>;

/// In the order they run. Each prints what it saw, and fails on what it cannot explain.
const CHECKS: &[(&str, Check)] = &[
    ("schemas", schemas::check),
    ("sentences", sentences::check),
    ("models", models::check),
    ("formats", formats::check),
    ("upgrades", upgrades::check),
    ("interpreted", interpreted::check),
    ("objects", objects::check),
    ("continuity", continuity::check),
    ("geometry", geometry::check),
    ("regeneration", regeneration::check),
    ("generated", generated::check),
];

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [task, options @ ..] if task == "conformance" => conformance(options),
        [task, options @ ..] if task == "bench" => bench::run(options),
        [task, program, arguments @ ..] if task == "cost" => bench::print_cost(program, arguments),
        [task, name, file] if task == "edit" => bench::edit(name, file),
        [task, file] if task == "load" => bench::load(file),
        _ => bail!("run this through `cargo xtask`"),
    }
}

/// Options are flags, and the names of the checks to run, if not all.
fn conformance(options: &[String]) -> Result<()> {
    let (flags, chosen): (Vec<_>, Vec<_>) =
        options.iter().map(String::as_str).partition(|it| it.starts_with("--"));
    let names: Vec<_> = CHECKS.iter().map(|(name, _)| *name).collect();
    ensure!(flags.iter().all(|it| FLAGS.contains(it)), "the flags are {}", FLAGS.join(", "));
    ensure!(chosen.iter().all(|it| names.contains(it)), "the checks are {}", names.join(", "));
    let corpus = Corpus::find(&flags)?;

    let (mut passed, mut failed) = (0, 0);
    for (name, check) in CHECKS.iter().filter(|(name, _)| chosen.is_empty() || chosen.contains(name)) {
        println!("== {name}");
        match check(&corpus) {
            Ok(()) => passed += 1,
            Err(error) => {
                println!("FAILED: {error:#}");
                failed += 1;
            }
        }
    }
    println!("conformance: {passed} passed, {failed} failed");
    ensure!(failed == 0, "the conformance run failed");
    Ok(())
}
