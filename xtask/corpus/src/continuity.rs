//! Curve geometry: the worked examples, and the alignments that are named for whether their segments meet.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

use anyhow::{Context, Result};
use ifc_express::{Curve, Finding, FindingKind, Model, Validator};

use crate::corpus::{Corpus, expect_none};

pub fn check(corpus: &Corpus) -> Result<()> {
    let mut problems = worked_examples(&ifc_express::open(corpus.path("cases/curves.ifc"))?)?;
    let files = corpus.files("corpus/models/continuity")?;
    for (name, path) in &files {
        let entity = if name.contains("als017") { "IfcGradientCurve" } else { "IfcCompositeCurve" };
        let mut warnings = informal(&ifc_express::open(path)?);
        warnings.retain(|warning| warning.entity.as_deref() == Some(entity));
        let fault = if name.contains("scenario01") { "apart" } else { "differ in direction" };
        let is_as_named = match name.starts_with("pass-") {
            true => warnings.is_empty(),
            false => warnings.iter().any(|warning| warning.message.contains(fault)),
        };
        if corpus.verbose {
            warnings.iter().for_each(|warning| println!("  {name}: {warning}"));
        }
        if !is_as_named {
            problems
                .push(format!("{name}: its {entity} has {} warnings, which belies the name", warnings.len()));
        }
    }
    println!("{} alignments checked against their names", files.len());
    expect_none(&problems)
}

pub fn informal(model: &Model) -> Vec<Finding> {
    let findings = Validator::new().informal(true).run(model).findings;
    findings.into_iter().filter(|finding| finding.kind == FindingKind::Informal).collect()
}

/// The geometry table of `cases/README.md`.
fn worked_examples(model: &Model) -> Result<Vec<String>> {
    let curve = |id: u64| anyhow::Ok(Curve::new(&model.instance(id).context("an example is missing")?)?);
    let mut errors = Vec::new();
    let (arc, root) = (1.0 + FRAC_PI_2, FRAC_1_SQRT_2);
    for (id, end, length) in [(100, 91.0, arc), (105, 100.0, arc), (110, 1.0, FRAC_PI_2), (113, 1.0, 0.0)] {
        let curve = curve(id)?;
        errors.extend(
            [*curve.domain().start(), curve.domain().end() - end, curve.length()? - length]
                .map(|it| (id, it)),
        );
    }
    for (id, t, [x, y]) in [
        (100, 0.5, [0.0, 0.5]),
        (100, 1.0, [0.0, 1.0]),
        (100, 46.0, [1.0 - root, 1.0 + root]),
        (100, 91.0, [1.0, 2.0]),
        (105, 5.0, [0.0, 0.5]),
        (105, 100.0, [1.0, 2.0]),
        (110, 0.5, [root, root]),
    ] {
        let point = curve(id)?.point(t)?;
        errors.push((id, (point[0] - x).hypot(point[1] - y)));
    }
    errors.extend(curve(110)?.polyline(1e-6)?.iter().map(|point| (110, point[0].hypot(point[1]) - 1.0)));
    println!("worked examples: worst error {:.1e}", errors.iter().map(|it| it.1.abs()).fold(0.0, f64::max));

    let wrong = errors.iter().filter(|(_, error)| error.abs() > 1e-9);
    let mut problems: Vec<_> =
        wrong.map(|(id, error)| format!("curves.ifc #{id} is off by {error:e}")).collect();
    let warned: Vec<_> = informal(model).iter().filter_map(|warning| warning.instance).collect();
    if warned != [104, 113] {
        problems.push(format!("curves.ifc has informal warnings on {warned:?}, not on #104 and #113"));
    }
    Ok(problems)
}
