//! The shapes that are named for their faults, the rail curves against their tables, and every curve of a valid model.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use ifc_express::{Curve, FindingKind, Validator};

use crate::continuity::informal;
use crate::corpus::{Corpus, expect_none};

/// Each rule of buildingSMART's that a file is named for, and our code for it.
const RULES: [(&str, &str); 9] = [
    ("brp001", "self_intersection"),
    ("tas001", "self_intersection"),
    ("swe001", "self_intersection"),
    ("brp002", "disconnected_shell"),
    ("brp003", "non_planar_face"),
    ("gem001", "shell_edge_use"),
    ("gem111", "duplicate_point"),
    ("gem112", "duplicate_point"),
    ("gem113", "collinear_arc"),
];
const RAIL_TOLERANCE: f64 = 1e-6;

pub fn check(corpus: &Corpus) -> Result<()> {
    expect_none(&[shapes(corpus)?, rail(corpus)?, real_models(corpus)?].concat())
}

fn shapes(corpus: &Corpus) -> Result<Vec<String>> {
    let (files, mut problems) = (corpus.files("corpus/shapes")?, Vec::new());
    for (name, path) in &files {
        let (_, code) =
            RULES.iter().find(|it| name.contains(it.0)).context("a shape is named for no known rule")?;
        let fails = informal(&ifc_express::open(path)?).iter().any(|warning| warning.code == *code);
        problems.extend(
            (fails != name.starts_with("fail-")).then(|| format!("{name}: `{code}` belies the name")),
        );
    }
    println!("  {} shapes checked against their names", files.len());
    Ok(problems)
}

fn table(model: &Path, kind: &str) -> Result<Vec<Vec<f64>>> {
    let stem = model.file_stem().unwrap_or_default().to_string_lossy();
    let text = std::fs::read_to_string(model.with_file_name(format!("{stem}-{kind}.txt")))?;
    let rows =
        text.lines().map(|line| line.split_whitespace().map(str::parse).collect::<Result<Vec<_>, _>>());
    Ok(rows.filter(|row| !row.as_ref().is_ok_and(Vec::is_empty)).collect::<Result<_, _>>()?)
}

fn rail(corpus: &Corpus) -> Result<Vec<String>> {
    let (mut problems, mut worst, mut count) = (Vec::new(), [0.0_f64; 3], 0);
    for (name, path) in corpus.files("corpus/rail")?.into_iter().filter(|it| it.0.ends_with(".ifc")) {
        let model = ifc_express::open(&path)?;
        let curve =
            Curve::new(&model.instances_of("IfcSegmentedReferenceCurve")?.next().context("it has no cant")?)?;
        let (cants, mut errors) = (table(&path, "cant")?, [0.0_f64; 3]);
        for row in table(&path, "plan")? {
            let [x, y, _] = curve.point(row[0])?;
            errors[0] = errors[0].max((x - row[1]).hypot(y - row[2]));
        }
        for (position, row) in cants.iter().enumerate() {
            let error = &mut errors[if position == 0 || position + 1 == cants.len() { 1 } else { 2 }];
            *error = error.max((curve.point(row[0])?[2] - row[1].abs() / 2.0).abs());
        }
        problems.extend(
            errors.iter().any(|&it| it > RAIL_TOLERANCE).then(|| format!("{name} is off by {errors:?}")),
        );
        (worst, count) = ([0, 1, 2].map(|it| worst[it].max(errors[it])), count + 1);
    }
    let [plan, ends, between] = worst;
    println!(
        "  {count} rail curves: {plan:.0e} off in plan; {ends:.0e} off half the cant at the ends, {between:.0e} between"
    );
    Ok(problems)
}

fn real_models(corpus: &Corpus) -> Result<Vec<String>> {
    let (mut problems, mut models, mut warnings) = (Vec::new(), 0, BTreeMap::new());
    for folder in ["older", "models/exports", "models/samples", "rail"] {
        for (name, path) in
            corpus.files(&format!("corpus/{folder}"))?.into_iter().filter(|it| !it.0.ends_with(".txt"))
        {
            let Ok(model) = ifc_express::open(&path) else { continue };
            let report = Validator::new().informal(true).run(&model);
            if report.errors().any(|it| it.kind != FindingKind::Header) {
                continue;
            }
            models += 1;
            for warning in report.findings.iter().filter(|it| it.kind == FindingKind::Informal) {
                *warnings.entry(warning.code).or_insert(0) += 1;
                problems
                    .extend((warning.code == "unevaluated_geometry").then(|| format!("{name}: {warning}")));
            }
            let left = report.unevaluated_curves;
            problems.extend((left > 0).then(|| format!("{name}: {left} curves are not evaluated")));
        }
    }
    println!("  {models} valid models, with the warnings {warnings:?}");
    Ok(problems)
}
