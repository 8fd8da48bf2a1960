//! Removing an element from a valid model, or copying it to an empty one, leaves valid models.

use anyhow::{Context, Result, ensure};
use ifc_express::{FindingKind, Instance, Model, ModelExt, ObjectExt};

use crate::corpus::{Corpus, expect_none};

/// Without `--all-elements`, this many of each entity in each model are tried.
const SAMPLE: usize = 2;

pub fn check(corpus: &Corpus) -> Result<()> {
    let (mut problems, mut models, mut elements) = (Vec::new(), 0, 0);
    for folder in ["corpus/older", "corpus/models/exports", "corpus/models/samples"] {
        for (name, path) in corpus.files(folder)? {
            let Some(model) = ifc_express::open(&path).ok().filter(|model| ensure_valid(model).is_ok())
            else {
                continue;
            };
            let mut tried = std::collections::HashMap::<_, usize>::new();
            for element in model.instances_of("IfcElement")? {
                let tried = tried.entry(element.entity()).or_default();
                *tried += 1;
                if *tried <= SAMPLE || corpus.all_elements {
                    let outcomes =
                        [remove(&model, element).context("removed"), extract(element).context("extracted")];
                    let errors = outcomes.into_iter().filter_map(Result::err);
                    problems.extend(errors.map(|error| format!("{name}: {}, {error:#}", element.label())));
                    elements += 1;
                }
            }
            problems.extend(rename(&model, &path).err().map(|error| format!("{name}: {error:#}")));
            models += 1;
        }
    }
    println!("  {elements} elements of {models} valid models removed and extracted");
    expect_none(&problems)
}

fn ensure_valid(model: &Model) -> Result<()> {
    let report = model.validate();
    let fault = report.errors().find(|it| it.kind != FindingKind::Header);
    fault.map_or(Ok(()), |fault| Err(anyhow::anyhow!("{fault}")))
}

fn remove(original: &Model, element: Instance<'_>) -> Result<()> {
    let mut model = original.clone();
    model.remove_object(element.number())?;
    ensure!(model.instance(element.number()).is_none(), "it is still there");
    for filling in element.children().into_iter().flat_map(|opening| opening.children()) {
        model.instance(filling.number()).map_or(Ok(()), |now| ensure_alike(filling, now))?;
    }
    ensure_valid(&model)
}

fn extract(element: Instance<'_>) -> Result<()> {
    let mut model = Model::with_schema(element.schema());
    let number = model.copy_objects([element])?[0];
    ensure_alike(element, model.instance(number).context("the copy is missing")?)?;
    let size = model.len();
    ensure!(model.copy_objects([element])? == [number] && model.len() == size, "a second copy was made");
    ensure_valid(&model)
}

fn ensure_alike(before: Instance<'_>, after: Instance<'_>) -> Result<()> {
    let facts = |it: Instance<'_>| {
        let names: Vec<_> =
            it.type_object().iter().chain(&it.object_materials()).map(ObjectExt::display_name).collect();
        let values =
            it.property_sets().into_values().flatten().filter(|(_, value)| value.as_instance().is_none());
        format!("{names:?} {:?}", values.collect::<Vec<_>>())
    };
    ensure!(facts(before) == facts(after), "{} has other facts", before.label());
    let [old, new] =
        [before, after].map(|it| it.world_placement().ok().flatten().unwrap_or_default().concat());
    let is_near = |(old, new): (&f64, &f64)| (old - new).abs() <= 1e-9 * (1e3 + old.abs());
    ensure!(old.iter().zip(&new).all(is_near), "{} has moved", before.label());
    Ok(())
}

/// Unchanged, a model gives its file again, and with a new name for its project all but one record of it.
fn rename(original: &Model, path: &std::path::Path) -> Result<()> {
    let (text, mut written, mut model) = (std::fs::read(path)?, Vec::new(), original.clone());
    let Some(project) = original.project().filter(|_| !text.starts_with(b"PK")) else { return Ok(()) };
    model.write_changes(&text, &mut written)?;
    ensure!(written == text, "it is not written as it was read");
    model.set(project.number(), "Name", "Renamed")?;
    written.clear();
    model.write_changes(&text, &mut written)?;
    let same = |(a, b): &(&u8, &u8)| a == b;
    let head = text.iter().zip(&written).take_while(same).count();
    let tail = text[head..].iter().rev().zip(written[head..].iter().rev()).take_while(same).count();
    let record = model.instance(project.number()).context("the project is missing")?.to_string();
    ensure!((1..=record.len()).contains(&(written.len() - head - tail)), "more than the project changed");
    Ok(())
}
