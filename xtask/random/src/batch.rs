//! Takes some seeds through both back ends, with one scratch crate for them all.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use express_parser::Source;

use crate::dice::Dice;
use crate::scratch::Scratch;
use crate::tally::Tally;
use crate::{invent, model, schema, transcript};

/// Ends each transcript that the scratch program prints. It is empty if the compiled schema panicked.
const END: char = '\0';

const PROGRAM: &str = r#"
mod transcript;

fn main() {
    for &(schema, model) in ALL {
        let transcript = std::thread::spawn(move || transcript::of(schema, model.as_ref())).join();
        print!("{}\0", transcript.unwrap_or_default());
    }
}
"#;

pub fn check(seeds: impl Iterator<Item = u64>, tally: &mut Tally) -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("no workspace")?;
    let scratch = Scratch::new(root, "random", "ifc-geom-runtime", "ifc-geom-runtime")?;
    let failure = |seed| format!("seed {seed} fails; its files are in {}", folder(&scratch, seed).display());
    let mut interpreted = Vec::new();
    for seed in seeds {
        let outcome = catch_unwind(AssertUnwindSafe(|| generate_and_interpret(&scratch, seed)));
        let transcript = outcome.unwrap_or_else(|_| Err(anyhow!("it panicked")));
        interpreted.push((seed, transcript.with_context(|| failure(seed))?));
    }
    let seeds: Vec<_> = interpreted.iter().map(|&(seed, _)| seed).collect();
    scratch.write("src/transcript.rs", include_str!("transcript.rs"))?;
    scratch.write("src/main.rs", &program(&seeds))?;
    let printed = scratch.cargo(&["run", "--quiet"]).map_err(|error| {
        let log = error.to_string();
        let blamed = seeds.iter().find(|seed| log.contains(&format!("seeds/{seed}/")));
        anyhow!(log).context(blamed.map_or_else(|| format!("one of {seeds:?} fails"), |&seed| failure(seed)))
    })?;
    for ((seed, interpreted), compiled) in interpreted.iter().zip(printed.output.split(END)) {
        if compiled != interpreted {
            scratch.write(&format!("seeds/{seed}/compiled.txt"), compiled)?;
            scratch.write(&format!("seeds/{seed}/interpreted.txt"), interpreted)?;
            bail!("{}\n{}{}", failure(*seed), first_difference(compiled, interpreted), printed.log);
        }
        tally.add(compiled);
    }
    Ok(())
}

fn folder(scratch: &Scratch, seed: u64) -> PathBuf {
    scratch.folder.join(format!("seeds/{seed}"))
}

/// Saves the schema, the model and the generated module, and returns the interpreter's transcript.
fn generate_and_interpret(scratch: &Scratch, seed: u64) -> Result<String> {
    let (dice, folder) = (Dice::new(seed), folder(scratch, seed));
    let declarations = invent::declarations(&dice);
    let text = schema::text(&dice, &declarations);
    scratch.write(&format!("seeds/{seed}/schema.exp"), &text)?;
    scratch.write(&format!("seeds/{seed}/model.stp"), &model::text(&dice, &declarations))?;

    let analysis = express_parser::analyze(vec![Source::new("schema.exp", text)]);
    let unexpected = analysis.diagnostics().iter().filter(|it| it.code != "unused_function");
    let rendered: String = unexpected.map(|it| it.render(false)).collect();
    ensure!(rendered.is_empty(), rendered);
    express_codegen::Config::new().generate(&analysis)?.write_to(folder.join("generated"))?;
    Ok(transcript::of(express_interpreter::Loader::new().load(&analysis)?, &folder.join("model.stp")))
}

fn program(seeds: &[u64]) -> String {
    let module =
        |seed| format!("pub mod seed_{seed} {{ include!(\"../seeds/{seed}/generated/mod.rs\"); }}\n");
    let row = |seed| format!("(&seed_{seed}::SCHEMA, \"seeds/{seed}/model.stp\"),");
    let (modules, rows): (String, String) = seeds.iter().map(|seed| (module(seed), row(seed))).unzip();
    format!(
        "#![deny(warnings)]\n{modules}static ALL: &[(&ifc_geom_runtime::Schema, &str)] = &[{rows}];{PROGRAM}"
    )
}

fn first_difference(compiled: &str, interpreted: &str) -> String {
    let same = compiled.lines().zip(interpreted.lines()).take_while(|(left, right)| left == right).count();
    let [compiled, interpreted] = [compiled, interpreted].map(|it| it.lines().nth(same).unwrap_or("nothing"));
    format!("compiled:    {compiled}\ninterpreted: {interpreted}\n")
}
