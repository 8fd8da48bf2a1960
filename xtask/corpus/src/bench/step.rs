//! AP242, compiled and interpreted.

use std::fs::File;
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use express_codegen::Config;

use super::measure::side_by_side;
use super::{Bench, print_costs, row, solid, tenfold};
use crate::corpus::root;
use crate::scratch::Scratch;

const SCHEMA: &str = "corpus/cad/ap242e4.exp";
const MODEL: &str = "corpus/cad/dw-nist_ctc_02_asme1_ap242.stp";
const SMALLEST: &str = "corpus/cad/dw-if_step_flat_across_cylinder.step";
const SIDES: usize = 4000;

const PROGRAM: &str = r#"mod schema;

use std::io::Write;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let model = schema::Model::open(std::env::args_os().nth(1).ok_or("expected a file")?)?;
    let mut out = std::io::BufWriter::new(std::io::stdout());
    model.validate().findings.iter().try_for_each(|finding| writeln!(out, "{finding}"))?;
    std::mem::forget(model);
    Ok(out.flush()?)
}
"#;

impl Bench {
    pub(super) fn step(&self, large: bool) -> Result<()> {
        let (program, file) = (self.compile_ap242()?, self.copies("step", MODEL, 40)?);
        let compiled = |file: &Path| {
            let mut command = Command::new(&program);
            command.arg(file);
            command
        };
        let interpreted = |file: &Path| -> Result<Command> {
            let mut command = self.validate(file)?;
            command.arg("--express").arg(self.corpus.path(SCHEMA));
            Ok(command)
        };
        let costs = side_by_side([self.decode(&file), compiled(&file), interpreted(&file)?], 5)?;
        let [decode, fast, slow] = costs;
        print_costs(
            "STEP",
            &file,
            ["ifc-lite decode", "validate, compiled", "validate, interpreted"],
            costs,
        )?;
        row("compiled / decode", fast.seconds / decode.seconds, "×", 2.0);
        row("interpreted / decode", slow.seconds / decode.seconds, "×", 6.0);
        let [smallest] = side_by_side([interpreted(&self.corpus.path(SMALLEST))?], 5)?;
        row("the smallest file, interpreted", smallest.seconds, " s", 1.5);

        println!("ten times the input, compiled");
        let copies = if large { 40 } else { 4 };
        let pair = [self.copies("step", MODEL, copies)?, self.copies("step", MODEL, copies * 10)?];
        tenfold(&format!("part, {copies} copies"), pair.map(|file| compiled(&file)))?;
        let prism = |sides| {
            self.input(&format!("prism-{sides}"), |out| {
                Ok(solid::write(BufWriter::new(File::create(out)?), sides)?)
            })
        };
        tenfold(
            &format!("{SIDES} faces of one solid"),
            [prism(SIDES)?, prism(SIDES * 10)?].map(|it| compiled(&it)),
        )
    }

    fn compile_ap242(&self) -> Result<PathBuf> {
        let (scratch, config) =
            (Scratch::new(root(), "ap242", "ifc-geom-runtime", "ifc-geom-runtime")?, Config::new());
        config
            .generate(&config.load(&[self.corpus.path(SCHEMA)])?)?
            .write_to(scratch.folder.join("src/schema"))?;
        scratch.write("src/main.rs", PROGRAM)?;
        scratch.cargo(&["build", "--release"])?;
        Ok(scratch.folder.with_file_name("target").join("release/ap242"))
    }
}
