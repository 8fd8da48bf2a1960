//! An edited function takes effect, and its intrinsic steps aside.

use anyhow::{Context, Result, ensure};
use express_codegen::{Source, bound_intrinsics};

use crate::corpus::{Corpus, root};
use crate::scratch::Scratch;

const FUNCTION: &str = "IfcCurveWeightsPositive";
const PROGRAM: &str = r#"
fn main() -> ifc_express::Result<()> {
    let report = ifc_express::open(std::env::args_os().nth(1).unwrap_or_default())?.validate();
    let on_weights = report.errors().filter(|it| it.rule.as_ref().is_some_and(|rule| rule.ends_with("WeightsGreaterZero")));
    print!("{:?}", on_weights.filter_map(|it| it.instance).collect::<Vec<_>>());
    Ok(())
}
"#;

pub fn check(corpus: &Corpus) -> Result<()> {
    let text = Source::read(corpus.path("corpus/schemas/ifc/IFC4X3_ADD2.exp"))?.text().to_owned();
    let (before, body) =
        text.split_at(text.find(&format!("FUNCTION {FUNCTION}")).context("the function is missing")?);
    let edited = before.to_owned() + &body.replacen("<= 0.0", "<= 0.9", 1);
    let bound = bound_intrinsics(&express_parser::analyze(vec![Source::new("edited", &edited)]));
    ensure!(
        !bound.is_empty() && !bound.iter().any(|name| name == FUNCTION),
        "the edit left these bound: {bound:?}"
    );

    let scratch = Scratch::new(root(), "weights", "ifc-express", ".")?;
    scratch.write("src/main.rs", PROGRAM)?;
    scratch.write("schemas/IFC4X3_ADD2.exp", &edited)?;
    let printed = scratch.cargo(&["run".as_ref(), corpus.path("cases/curves.ifc").as_os_str()])?;
    // The quarter circle, #110, has a weight of 0.707. Unedited, only #111 is reported.
    ensure!(
        printed.output == "[110, 111]",
        "the edited rule was broken by {}\n{}",
        printed.output,
        printed.log
    );
    println!("  with {FUNCTION} edited, its intrinsic steps aside and #110 fails too");
    Ok(())
}
