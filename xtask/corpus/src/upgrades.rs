//! Upgrades: every change between releases that breaks data has a step, and the corpus arrives whole and valid.

use std::collections::{BTreeSet, HashSet};

use anyhow::Result;
use express_codegen::Config;
use express_parser::diff::{Change, ChangeKind, diff};
use ifc_express::{FindingKind, Model, Report, Schema, Upgrade, ifc4, ifc4x3};

use crate::corpus::{Corpus, expect_none};

/// The models of `older` that keep errors, with the one code of those. The reasons are model-labelled.
const STAY_INVALID: [(&str, &str, &str); 2] = [
    ("IFC2X3/japanesechars_ac16_bimserver.ifc", "broken_escape", BROKEN_ESCAPES),
    ("IFC2X3/japanesechars_revit2014_bimserver.ifc", "broken_escape", BROKEN_ESCAPES),
];
const BROKEN_ESCAPES: &str = "its strings have ten digits to a character, which is invalid in any release";

pub fn check(corpus: &Corpus) -> Result<()> {
    let mut problems = unaccounted(corpus, ["IFC2X3_TC1", "IFC4_ADD2_TC1"], &ifc4::SCHEMA)?;
    problems.extend(unaccounted(corpus, ["IFC4_ADD2_TC1", "IFC4X3_ADD2"], &ifc4x3::SCHEMA)?);
    for (folder, must_be_valid) in [("corpus/older", true), ("corpus/models/exports", false)] {
        let (mut models, mut changes) = (0, 0);
        for (name, path) in corpus.files(folder)? {
            let Ok(model) = ifc_express::open(&path) else { continue };
            let upgrade = ifc_express::upgrade(&model, &ifc4x3::SCHEMA)?;
            let mut faults = losses(&model, &upgrade);
            if must_be_valid {
                faults.extend(unexplained_errors(&name, &upgrade.model)?);
            }
            problems.extend(faults.into_iter().take(5).map(|fault| format!("{name}: {fault}")));
            (models, changes) = (models + 1, changes + upgrade.changes.len());
        }
        println!("  {models} models of {folder} upgraded, with {changes} changes");
    }
    expect_none(&problems)
}

fn unaccounted(corpus: &Corpus, releases: [&str; 2], to: &Schema) -> Result<Vec<String>> {
    let [old, new] =
        releases.map(|it| Config::new().load(&[corpus.path(&format!("corpus/schemas/ifc/{it}.exp"))]));
    let mut changes = diff(&old?, &new?).changes;
    changes.retain(|change| change.breaks_data.is_breaking());
    let all = changes.len();
    changes.retain(|change| !follows_from_names(change));
    println!(
        "  {} to {}: {all} changes break data, and {} need a step",
        releases[0],
        releases[1],
        changes.len()
    );
    changes.retain(|change| !ifc_express::is_accounted_for(to, &change.path));
    Ok(changes.iter().map(|it| format!("no step for {} ({})", it.path, it.kind.as_str())).collect())
}

/// Matching attributes by name deals with these, whatever the schema.
fn follows_from_names(change: &Change) -> bool {
    match change.kind {
        ChangeKind::AttributeAdded => change.new.as_ref().is_some_and(|it| it.starts_with("OPTIONAL ")),
        ChangeKind::AttributeMoved
        | ChangeKind::AttributeMovedToSupertype
        | ChangeKind::AttributeMovedToSubtype => true,
        _ => false,
    }
}

/// The instances that are gone, or have another entity or GlobalId, with nothing said.
fn losses(model: &Model, upgrade: &Upgrade) -> Vec<String> {
    let reported: HashSet<_> = upgrade.changes.iter().filter_map(|change| change.instance).collect();
    let identity = |it: ifc_express::Instance<'_>| {
        (it.entity().to_ascii_uppercase(), it.get("GlobalId").ok().map(|id| id.to_string()))
    };
    let lost = model.instances().filter(|old| {
        !reported.contains(&old.number())
            && upgrade.model.instance(old.number()).map(identity) != Some(identity(*old))
    });
    lost.map(|old| format!("{} is lost unreported", old.label())).collect()
}

/// Of the model as its file reads.
fn unexplained_errors(name: &str, model: &Model) -> Result<Vec<String>> {
    let mut file = Vec::new();
    model.write_as(ifc_express::Format::Part21, &mut file)?;
    let report: Report = ifc_express::reader().read_bytes(&file)?.validate();
    let errors: Vec<_> = report.errors().filter(|it| it.kind != FindingKind::Header).collect();
    let Some((_, code, reason)) = STAY_INVALID.iter().find(|it| it.0 == name) else {
        return Ok(errors.iter().map(ToString::to_string).collect());
    };
    println!("  {name} keeps {} errors: {reason}", errors.len());
    let codes: BTreeSet<_> = errors.iter().map(|it| it.code).collect();
    Ok(Vec::from_iter((codes != BTreeSet::from([*code])).then(|| format!("its errors are {codes:?}"))))
}
