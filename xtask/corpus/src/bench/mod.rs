//! Makes the benchmark inputs and prints ratios, all measured in one run.

mod compile;
mod editing;
mod informal;
mod measure;
mod shapes;
mod solid;
mod step;
mod upgrading;

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use express_codegen::Config;

use crate::corpus::{Corpus, root};
pub use editing::edit;
pub use measure::print_cost;
use measure::{Cost, fastest, run_to_end, side_by_side};

const PEER: &str = "ifc-lite-decode";
const MEBIBYTE: f64 = (1 << 20) as f64;

struct Bench {
    corpus: Corpus,
    folder: PathBuf,
}

/// What the "load" row runs: opening a model and nothing else.
pub fn load(file: &str) -> Result<()> {
    let model = ifc_express::open(file)?;
    println!("{}", model.len());
    // The command line does not free its last model either.
    std::mem::forget(model);
    Ok(())
}

pub fn run(options: &[String]) -> Result<()> {
    let has = |flag: &str| options.iter().any(|option| option == flag);
    ensure!(
        options.iter().all(|it| it == "--large" || it == "--compile"),
        "the flags are --large and --compile"
    );
    let bench = Bench { corpus: Corpus::find(&[])?, folder: root().join("target/bench") };
    fs::create_dir_all(&bench.folder)?;
    run_to_end(cargo().args(["build", "--release", "--package", "ifc-express-cli"]))?;

    bench.build_the_peer()?;
    bench.against_the_peer()?;
    bench.scaling(has("--large"))?;
    bench.step(has("--large"))?;
    bench.editing()?;
    bench.upgrading()?;
    bench.informal()?;
    bench.small_things()?;
    if has("--compile") {
        compile::run(&bench.corpus, &bench.folder)?;
    }
    Ok(())
}

fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root()).arg("--quiet").env_remove("IFC_SCHEMA_DIR");
    command
}

fn row(what: &str, value: f64, unit: &str, target: f64) {
    println!(
        "  {what:<50} {value:>8.2}{unit:<3} target {target}{unit}{}",
        if value > target { "  MISSED" } else { "" }
    );
}

fn print_costs<const N: usize>(title: &str, file: &Path, names: [&str; N], costs: [Cost; N]) -> Result<()> {
    let size = fs::metadata(file)?.len() as f64;
    println!("{title}, {:.0} MB, {} cores", size / 1e6, std::thread::available_parallelism()?);
    for (what, cost) in names.into_iter().zip(costs) {
        println!("  {what:<50} {:>8.3} s  {:>6.0} MiB", cost.seconds, cost.bytes / MEBIBYTE);
    }
    Ok(())
}

/// The second command has ten times the input of the first.
fn tenfold(name: &str, commands: [Command; 2]) -> Result<()> {
    tenfold_within(11.0, name, commands)
}

fn tenfold_within(target: f64, name: &str, commands: [Command; 2]) -> Result<()> {
    let [small, big] = side_by_side(commands, 5)?;
    row(&format!("{name}: {:.3} s, then", small.seconds), big.seconds / small.seconds, "×", target);
    row(&format!("{name}: {:.0} MiB, then", small.bytes / MEBIBYTE), big.bytes / small.bytes, "×", target);
    Ok(())
}

fn command_line() -> Result<Command> {
    Ok(Command::new(std::env::current_exe()?.with_file_name("ifc-express")))
}

impl Bench {
    fn decode(&self, file: &Path) -> Command {
        let mut command = Command::new(self.folder.join(PEER).join("target/release").join(PEER));
        command.arg(file);
        command
    }

    fn validate(&self, file: &Path) -> Result<Command> {
        let mut command = command_line()?;
        command.args(["validate", "--format", "json"]).arg(file);
        Ok(command)
    }

    /// Makes an input unless an earlier run has, and never leaves half of one.
    fn input(&self, name: &str, make: impl FnOnce(&Path) -> Result<()>) -> Result<PathBuf> {
        let (path, draft) = (self.folder.join(format!("{name}.ifc")), self.folder.join("draft"));
        if !path.exists() {
            make(&draft)?;
            fs::rename(draft, &path)?;
        }
        Ok(path)
    }

    fn copies(&self, name: &str, model: &str, copies: usize) -> Result<PathBuf> {
        let paths = ["tools/scale_model.py", model].map(|path| self.corpus.path(path));
        self.input(&format!("{name}-{copies}"), |out| {
            run_to_end(Command::new("python3").args(paths).arg(copies.to_string()).arg(out))
        })
    }

    fn house(&self, copies: usize) -> Result<PathBuf> {
        self.copies("house", "corpus/models/exports/AC20-FZK-Haus.ifc", copies)
    }

    fn build_the_peer(&self) -> Result<()> {
        let peer = self.folder.join(PEER);
        fs::create_dir_all(peer.join("src"))?;
        for name in ["Cargo.toml", "src/main.rs"] {
            fs::write(peer.join(name), fs::read(self.corpus.path("tools").join(PEER).join(name))?)?;
        }
        run_to_end(cargo().current_dir(&peer).args(["build", "--release", "--target-dir", "target"]))
    }

    fn against_the_peer(&self) -> Result<()> {
        let file = self.house(40)?;
        let (mut load, mut alone) = (Command::new(std::env::current_exe()?), self.validate(&file)?);
        load.arg("load").arg(&file);
        alone.args(["--threads", "1"]);
        let mut rewrite = command_line()?;
        rewrite.arg("rewrite").arg(&file).arg("--out").arg(self.folder.join("rewritten.ifc"));
        let costs = side_by_side([self.decode(&file), load, self.validate(&file)?, alone, rewrite], 9)?;
        let [decode, load, validate, _, rewrite] = costs;
        print_costs(
            "IFC",
            &file,
            ["ifc-lite decode", "load", "validate", "validate, one thread", "rewrite"],
            costs,
        )?;
        row("validate / decode", validate.seconds / decode.seconds, "×", 0.4);
        row("load / decode", load.seconds / decode.seconds, "×", 0.5);
        row("rewrite / decode", rewrite.seconds / decode.seconds, "×", 0.5);
        row("peak memory / file", validate.bytes / fs::metadata(&file)?.len() as f64, "×", 2.5);
        Ok(())
    }

    fn scaling(&self, large: bool) -> Result<()> {
        println!("ten times the input");
        let copies = if large { 40 } else { 4 };
        let mut pairs =
            vec![(format!("house, {copies} copies"), [self.house(copies)?, self.house(copies * 10)?])];
        // The reader goes by content, so the name of these need not say that they are XML.
        let xml = |copies| {
            let model = self.house(copies)?;
            self.input(&format!("house-xml-{copies}"), |out| {
                Ok(ifc_express::open(model)?.save_as(ifc_express::Format::Xml, out).map(drop)?)
            })
        };
        pairs.push(("house as ifcXML, 4 copies".to_owned(), [xml(4)?, xml(40)?]));
        for (name, size, write) in shapes::SHAPES {
            let make = |size| {
                self.input(&format!("{}-{size}", name.replace(' ', "-")), |out| {
                    shapes::write(BufWriter::new(File::create(out)?), size, write)
                })
            };
            pairs.push((format!("{size} {name}"), [make(size)?, make(size * 10)?]));
        }
        for (name, [small, big]) in pairs {
            tenfold(&name, [self.validate(&small)?, self.validate(&big)?])?;
        }
        Ok(())
    }

    fn small_things(&self) -> Result<()> {
        println!("small files and schemas");
        let [small] = side_by_side([self.validate(&self.corpus.path("cases/curves.ifc"))?], 21)?;
        row("validate curves.ifc", small.seconds * 1e3, " ms", 10.0);
        let (config, path) = (Config::new(), [self.corpus.path("corpus/schemas/ifc/IFC4X3_ADD2.exp")]);
        row("IFC4X3: parse and resolve", fastest(|| Ok(config.load(&path)?))? * 1e3, " ms", 60.0);
        let analysis = config.load(&path)?;
        row("IFC4X3: generate", fastest(|| Ok(config.generate(&analysis)?))?, " s", 1.0);
        Ok(())
    }
}
