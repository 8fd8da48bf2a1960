//! What the generated code costs to build, against that of the first release.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::measure::{Cost, run_to_end, side_by_side};
use super::{MEBIBYTE, row};
use crate::corpus::{Corpus, root};

const RELEASED: &str = "be69f4e";
/// Eight levels.
const DEEP: &str = "                                ";

pub fn run(corpus: &Corpus, folder: &Path) -> Result<()> {
    let trees = [("released", check_out_release(folder)?), ("current", root().to_owned())];
    println!("the IFC4X3 module");
    let module = |tree: &Path| tree.join("src/generated/ifc4x3");
    let [released, current] = trees.each_ref().map(|(_, tree)| count_lines(&module(tree)));
    let ((released_lines, released_deep), (lines, deep)) = (released?, current?);
    row(
        &format!("thousands of lines: {} at {RELEASED}, now", released_lines / 1000),
        lines as f64 / 1e3,
        "",
        130.0,
    );
    row(&format!("indented eight levels: {released_deep} at {RELEASED}, now"), deep as f64, "", 200.0);

    println!("compiling a module, with its dependencies built, against {RELEASED}");
    let ap242 = corpus.path("corpus/cad/ap242e4.exp");
    let [released, current] =
        trees.map(|(name, tree)| Package::new(folder.join("compile").join(name), tree, &ap242));
    let packages = [released?, current?];
    let ifc = |package: &Package| format!("include!({:?});", module(&package.tree).join("mod.rs"));
    compare("IFC4X3, debug", &packages, "dev", 3, ifc)?;
    compare("IFC4X3, release", &packages, "release", 3, ifc)?;
    compare("AP242, release", &packages, "release", 1, |_| {
        "ifc_geom_runtime::include_schema!(\"ap242e4\");".into()
    })
}

/// Never leaves half of it.
fn check_out_release(folder: &Path) -> Result<PathBuf> {
    let (tree, draft, archive) = (folder.join(RELEASED), folder.join("draft-tree"), folder.join("draft.tar"));
    if !tree.exists() {
        run_to_end(
            Command::new("git").current_dir(root()).args(["archive", RELEASED, "--output"]).arg(&archive),
        )?;
        fs::create_dir_all(&draft)?;
        run_to_end(Command::new("tar").current_dir(&draft).arg("-xf").arg(&archive))?;
        fs::remove_file(archive)?;
        fs::rename(draft, &tree)?;
    }
    Ok(tree)
}

/// All of them, and the deep ones.
fn count_lines(module: &Path) -> Result<(usize, usize)> {
    let (mut all, mut deep) = (0, 0);
    for entry in walkdir::WalkDir::new(module) {
        let path = entry?.into_path();
        if path.is_file() {
            let text = fs::read_to_string(path)?;
            all += text.lines().count();
            deep += text.lines().filter(|line| line.starts_with(DEEP)).count();
        }
    }
    Ok((all, deep))
}

/// The best of some rounds, in which the packages take turns.
fn compare(
    what: &str,
    packages: &[Package; 2],
    profile: &str,
    rounds: usize,
    module: impl Fn(&Package) -> String,
) -> Result<()> {
    let mut best = [Cost { seconds: f64::INFINITY, bytes: 0.0 }; 2];
    for _ in 0..rounds {
        for (package, best) in packages.iter().zip(&mut best) {
            let cost = package.cost(profile, &module(package))?;
            *best = if cost.seconds < best.seconds { cost } else { *best };
        }
    }
    let [released, current] = best;
    let times = format!("{what}: {:.1} s, now {:.1} s", released.seconds, current.seconds);
    row(&times, current.seconds / released.seconds, "×", 0.5);
    let peaks =
        format!("{what}: {:.0} MiB, now {:.0} MiB", released.bytes / MEBIBYTE, current.bytes / MEBIBYTE);
    row(&peaks, current.bytes / released.bytes, "×", 1.0);
    Ok(())
}

/// A user's package, on the runtime and the generator of one tree.
struct Package {
    folder: PathBuf,
    tree: PathBuf,
}

impl Package {
    fn new(folder: PathBuf, tree: PathBuf, schema: &Path) -> Result<Self> {
        let manifest = format!(
            "[package]\nname = \"measured\"\nedition = \"2024\"\n\n\
             [dependencies]\nifc-geom-runtime = {{ path = {:?} }}\n\n\
             [build-dependencies]\nexpress-codegen = {{ path = {:?} }}\n\n\
             [profile.dev]\ndebug = \"line-tables-only\"\nincremental = false\n\n[workspace]\n",
            tree.join("ifc-geom-runtime"),
            tree.join("codegen"),
        );
        let script =
            format!("fn main() {{ express_codegen::Config::new().compile(&[{schema:?}]).unwrap() }}\n");
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::write(folder.join("build.rs"), script)?;
        fs::copy(tree.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { folder, tree })
    }

    /// Building it empty first leaves only the module to be timed.
    fn cost(&self, profile: &str, module: &str) -> Result<Cost> {
        let mut build = Command::new(env!("CARGO"));
        build
            .args(["build", "--quiet", "--profile", profile, "--manifest-path"])
            .arg(self.folder.join("Cargo.toml"));
        build.arg("--target-dir").arg(self.folder.join("target"));
        let library = self.folder.join("src/lib.rs");
        fs::write(&library, "")?;
        run_to_end(&mut build)?;
        fs::write(&library, format!("pub mod schema {{ {module} }}\n"))?;
        let [cost] = side_by_side([build], 1)?;
        Ok(cost)
    }
}
