//! Schemas loaded at run time: they agree with the compiled ones, and serve the files that have none.

use std::time::Instant;

use anyhow::Result;
use ifc_express::{FindingKind, Model, Reader, Report, Schema, Validator};

use crate::corpus::{Corpus, expect_none};

/// The text of each of [`ifc_express::SCHEMAS`].
pub const BUILT_IN: [&str; 3] = ["IFC4X3_ADD2", "IFC4_ADD2_TC1", "IFC2X3_TC1"];

pub fn check(corpus: &Corpus) -> Result<()> {
    let mut problems = against_compiled(corpus)?;
    problems.extend(cad_files(corpus)?);
    expect_none(&problems)
}

fn load(corpus: &Corpus, path: &str) -> Result<&'static Schema> {
    Ok(ifc_express::schema_loader().express_text(false).open(&[corpus.path(path)])?)
}

fn report(model: &Model) -> Report {
    Validator::new().informal(true).run(model)
}

fn against_compiled(corpus: &Corpus) -> Result<Vec<String>> {
    let twins = BUILT_IN.iter().map(|name| load(corpus, &format!("corpus/schemas/ifc/{name}.exp")));
    let twins = twins.collect::<Result<Vec<_>>>()?;
    let ifc4x1 = [load(corpus, "corpus/schemas/ifc-history/IFC4X1.exp")?];
    let (mut problems, mut compared, mut findings, mut others) = (Vec::new(), 0, 0, 0);
    let mut compare = |name: &str, compiled: &Model, interpreted: &Model| {
        let reports = [compiled, interpreted].map(report);
        compared += 1;
        findings += reports[0].findings.len();
        problems.extend(first_difference(&reports).map(|difference| format!("{name}: {difference}")));
    };

    let is_ifc = |name: &str| [".ifc", ".ifczip"].iter().any(|it| name.to_ascii_lowercase().ends_with(it));
    for (name, path) in corpus.files("corpus")?.into_iter().filter(|(name, _)| is_ifc(name)) {
        if let Ok(compiled) = ifc_express::open(&path) {
            compare(&name, &compiled, &Reader::new(&twins).open(&path)?);
        } else if let Ok(model) = Reader::new(&ifc4x1).open(&path) {
            println!("  {name}: {} instances, {} findings", model.len(), report(&model).findings.len());
            others += 1;
        }
    }
    for (compiled, twin) in ifc_express::SCHEMAS.iter().zip(twins) {
        let [compiled, interpreted] = [compiled, twin].map(crate::false_rules::cases);
        for ((name, compiled), (_, interpreted)) in compiled.iter().zip(&interpreted) {
            compare(name, compiled, interpreted);
        }
    }
    println!("  {compared} models with {findings} findings compared; {others} validated as IFC4X1");
    problems.extend((others == 0).then(|| "no model was read as IFC4X1".to_owned()));
    Ok(problems)
}

fn first_difference([compiled, interpreted]: &[Report; 2]) -> Option<String> {
    let pair = |at| (compiled.findings.get(at), interpreted.findings.get(at));
    let count = compiled.findings.len().max(interpreted.findings.len());
    (compiled != interpreted).then(|| {
        let (left, right) = (0..count).map(pair).find(|(left, right)| left != right).unwrap_or_default();
        format!("compiled gives {left:?}, interpreted {right:?}")
    })
}

/// Each ends with a report that does not depend on the number of threads, and no rule meets a limit.
fn cad_files(corpus: &Corpus) -> Result<Vec<String>> {
    let (reader, start) =
        (ifc_express::reader().schema(load(corpus, "corpus/cad/ap242e4.exp")?), Instant::now());
    let (mut problems, mut count, mut findings) = (Vec::new(), 0, 0);
    for (name, path) in corpus.files("corpus/cad")?.iter().filter(|(name, _)| !name.ends_with(".exp")) {
        let model = reader.open(path)?;
        let report = model.validate();
        if Validator::new().threads(1).run(&model) != report {
            problems.push(format!("{name}: one thread gives another report"));
        }
        let unfinished = report.findings.iter().find(|it| it.kind == FindingKind::NotEvaluated);
        problems.extend(unfinished.map(|finding| format!("{name}: {finding}")));
        count += 1;
        findings += report.findings.len();
    }
    println!("  {count} CAD files validated as AP242, with {findings} findings ({:.0?})", start.elapsed());
    Ok(problems)
}
