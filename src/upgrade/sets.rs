//! Mending sets of properties and of quantities.

use std::collections::{BTreeMap, HashSet};

use super::job::Job;
use super::repairs::{leave, numbers, references};
use crate::objects::links::Links;
use crate::{ChangeKind, Instance, ObjectExt, Result, Value};

/// An entity with a fixed list of properties could leave all of them out. A set cannot.
pub(super) fn remove_if_empty(job: &mut Job<'_>, number: u64) -> Result<()> {
    let set = job.instance(number)?;
    let Some(old) = job.old(number).filter(|old| old.entity() != set.entity()) else { return Ok(()) };
    let relationships =
        numbers(set.referrers_through("IfcRelDefinesByProperties", "RelatingPropertyDefinition"));
    job.new.remove_all(relationships.iter().copied().chain([number]))?;
    job.report(ChangeKind::Dropped, number, "it has no property, and a set needs one", old);
    Ok(())
}

/// A type holds its property sets itself.
pub(super) fn sets_into_types(job: &mut Job<'_>, number: u64) -> Result<()> {
    let relationship = job.instance(number)?;
    let types = numbers(relationship.all("RelatedObjects").into_iter().filter(|it| it.is_a("IfcTypeObject")));
    let Some(set) = relationship.one("RelatingPropertyDefinition").map(|it| it.number()) else {
        return Ok(());
    };
    for type_object in types {
        job.new.add_member(type_object, "HasPropertySets", Value::Reference(set))?;
        leave(
            job,
            number,
            "RelatedObjects",
            type_object,
            ChangeKind::Altered,
            "a type that holds the set itself now",
        )?;
    }
    Ok(())
}

/// Property sets of one name become one. Of two properties of one name, the later counts.
pub(super) fn merge_sets(job: &mut Job<'_>, number: u64) -> Result<()> {
    let (object, mut by_name) = (job.instance(number)?, BTreeMap::<String, Vec<(Option<u64>, u64)>>::new());
    let related = object
        .all("IsDefinedBy")
        .into_iter()
        .filter_map(|it| Some((Some(it.number()), it.one("RelatingPropertyDefinition")?)));
    for (relationship, set) in related.chain(object.all("HasPropertySets").into_iter().map(|set| (None, set)))
    {
        if let Some(name) = set.display_name().filter(|_| set.is_a("IfcPropertySet")) {
            by_name.entry(name.to_owned()).or_default().push((relationship, set.number()));
        }
    }
    for (name, sets) in by_name.into_iter().filter(|(_, sets)| sets.len() > 1) {
        let all: Vec<_> = sets
            .iter()
            .filter_map(|it| job.new.instance(it.1))
            .flat_map(|it| it.all("HasProperties"))
            .collect();
        let (kept, hidden) = last_of_each_name(&all);
        let members = references(kept);
        let merged = job.create_rooted(
            "IfcPropertySet",
            number,
            &[("Name", (&name).into()), ("HasProperties", members)],
        )?;
        match sets[0].0 {
            Some(_) => {
                let link = [
                    ("RelatedObjects", [Value::Reference(number)].into()),
                    ("RelatingPropertyDefinition", Value::Reference(merged)),
                ];
                job.create_rooted("IfcRelDefinesByProperties", number, &link)?;
            }
            None => _ = job.new.add_member(number, "HasPropertySets", Value::Reference(merged))?,
        }
        for (relationship, set) in sets {
            match relationship {
                Some(it) => leave(
                    job,
                    it,
                    "RelatedObjects",
                    number,
                    ChangeKind::Altered,
                    "whose sets of one name are merged",
                )?,
                None => _ = job.new.remove_member(number, "HasPropertySets", Value::Reference(set))?,
            }
            if job.new.remove(set).is_ok() {
                job.report(
                    ChangeKind::Altered,
                    set,
                    "is merged with another set of its name",
                    format!("#{merged}"),
                );
            }
        }
        report_hidden(job, number, "its property sets of one name are merged", hidden);
    }
    Ok(())
}

/// Of two quantities of one name, the later counts.
pub(super) fn distinct_quantities(job: &mut Job<'_>, number: u64) -> Result<()> {
    let list = if job.instance(number)?.is_a("IfcElementQuantity") { "Quantities" } else { "HasQuantities" };
    let (kept, hidden) = last_of_each_name(&job.instance(number)?.all(list));
    job.new.set(number, list, references(kept))?;
    report_hidden(job, number, "it keeps one quantity of each name", hidden);
    Ok(())
}

/// Also returns the others as text, unless they say the same.
fn last_of_each_name(all: &[Instance<'_>]) -> (Vec<u64>, Vec<String>) {
    let last: BTreeMap<_, _> = all.iter().map(|&it| (it.display_name(), it)).collect();
    let mut seen = HashSet::new();
    let kept = all.iter().filter(|it| last[&it.display_name()] == **it && seen.insert(it.number()));
    let hidden = all.iter().filter(|it| last[&it.display_name()].parameters() != it.parameters());
    (numbers(kept.copied()), hidden.map(ToString::to_string).collect())
}

fn report_hidden(job: &mut Job<'_>, number: u64, message: &str, hidden: Vec<String>) {
    job.report(ChangeKind::Altered, number, message, "");
    hidden.into_iter().for_each(|it| {
        job.report(ChangeKind::Dropped, number, "a later one of the same name takes the place of this", it)
    });
}
