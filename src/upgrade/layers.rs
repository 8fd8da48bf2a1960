//! Mending presentation layers, which take fewer kinds of member than in IFC2X3.

use std::collections::HashSet;

use super::job::Job;
use super::repairs::{numbers, references};
use crate::objects::links::Links;
use crate::{ChangeKind, Instance, Result};

const ITEMS: [&str; 2] = ["IfcGeometricRepresentationItem", "IfcMappedItem"];

/// A layer goes with its last member.
fn set_members(job: &mut Job<'_>, layer: u64, members: Vec<u64>) -> Result<()> {
    if !members.is_empty() {
        return job.new.set(layer, "AssignedItems", references(members));
    }
    let record = job.instance(layer)?.to_string();
    job.new.remove(layer)?;
    job.report(ChangeKind::Dropped, layer, "the layer has no member left", record);
    Ok(())
}

/// Only shapes and their items are on a layer.
pub(super) fn applicable_members(job: &mut Job<'_>, number: u64) -> Result<()> {
    let is_allowed = |it: &Instance<'_>| it.is_any(&ITEMS) || it.is_a("IfcShapeRepresentation");
    let (kept, others): (Vec<_>, Vec<_>) =
        job.instance(number)?.all("AssignedItems").into_iter().partition(is_allowed);
    let (kept, others) = (numbers(kept), numbers(others));
    for other in others {
        let message = "AssignedItems loses a member that is neither a shape nor geometry";
        job.report(ChangeKind::Dropped, number, message, format!("#{other}"));
    }
    set_members(job, number, kept)
}

/// A layer with a style takes items alone. It takes those of its shapes, which go to a plain layer of its name.
pub(super) fn style_for_items(job: &mut Job<'_>, number: u64) -> Result<()> {
    applicable_members(job, number)?;
    let layer = job.instance(number)?;
    let (items, shapes): (Vec<_>, Vec<_>) =
        layer.all("AssignedItems").into_iter().partition(|it| it.is_any(&ITEMS));
    if shapes.is_empty() {
        return Ok(());
    }
    let is_free = |it: &Instance<'_>| {
        it.is_any(&ITEMS)
            && it.referrers_through("IfcPresentationLayerAssignment", "AssignedItems").count() == 0
    };
    let (inner, mut seen) = (shapes.iter().flat_map(|it| it.all("Items")).filter(is_free), HashSet::new());
    let items = numbers(items.into_iter().chain(inner).filter(|it| seen.insert(it.number())));
    let [name, description, identifier] =
        ["Name", "Description", "Identifier"].map(|it| layer.text(it).map(str::to_owned));
    let plain = [
        ("Name", name.as_deref().into()),
        ("Description", description.as_deref().into()),
        ("AssignedItems", references(numbers(shapes))),
        ("Identifier", identifier.as_deref().into()),
    ];
    let plain = job.new.create("IfcPresentationLayerAssignment", &plain)?;
    let message =
        "a layer with a style holds the items of its shapes, and a plain one of its name holds the shapes";
    job.report(ChangeKind::Altered, number, message, format!("#{plain}"));
    set_members(job, number, items)
}
