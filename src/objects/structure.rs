//! What an object is in, what it is made of, and where it is.

use std::collections::HashSet;

use super::ObjectExt;
use super::links::{CONTAINMENT, FILLING, Links, MATERIAL, PARTS, Relation};
use crate::{Error, ErrorKind, Instance, Result, Value};

/// Where a material definition holds others. The sets in a usage hold parts, and those hold materials.
const MATERIAL_PARTS: [(&str, &str); 9] = [
    ("IfcMaterialLayerSetUsage", "ForLayerSet"),
    ("IfcMaterialProfileSetUsage", "ForProfileSet"),
    ("IfcMaterialLayerSet", "MaterialLayers"),
    ("IfcMaterialProfileSet", "MaterialProfiles"),
    ("IfcMaterialConstituentSet", "MaterialConstituents"),
    ("IfcMaterialList", "Materials"),
    ("IfcMaterialLayer", "Material"),
    ("IfcMaterialProfile", "Material"),
    ("IfcMaterialConstituent", "Material"),
];

/// The first that an object is in gives its parent.
fn hierarchy() -> impl Iterator<Item = &'static Relation> {
    [&CONTAINMENT].into_iter().chain(&PARTS).chain([&FILLING])
}

pub(super) fn parent(object: Instance<'_>) -> Option<Instance<'_>> {
    hierarchy().find_map(|relation| relation.relating(object).next())
}

pub(super) fn children(object: Instance<'_>) -> Vec<Instance<'_>> {
    let mut seen = HashSet::new();
    let related = hierarchy().flat_map(|relation| relation.related(object));
    related.filter(|&child| parent(child) == Some(object) && seen.insert(child)).collect()
}

pub(super) fn container(object: Instance<'_>) -> Option<Instance<'_>> {
    let mut seen = HashSet::new();
    let mut ancestors =
        std::iter::successors(Some(object), |&it| parent(it)).take_while(|&it| seen.insert(it));
    ancestors.find_map(|it| CONTAINMENT.relating(it).next())
}

/// The objects and all their parts, at any depth.
pub(super) fn with_parts<'m>(objects: &[Instance<'m>]) -> Vec<Instance<'m>> {
    let (mut all, mut seen, mut pending) = (Vec::new(), HashSet::new(), objects.to_vec());
    while let Some(object) = pending.pop() {
        if seen.insert(object) {
            all.push(object);
            pending.extend(PARTS.iter().flat_map(|relation| relation.related(object)));
        }
    }
    all
}

pub(super) fn materials(object: Instance<'_>) -> Vec<Instance<'_>> {
    let assigned =
        [object].into_iter().chain(object.type_object()).find_map(|it| MATERIAL.relating(it).next());
    // Each row of the table applies once, so that a cycle in a faulty file ends.
    let mut found = Vec::from_iter(assigned);
    for (entity, attribute) in MATERIAL_PARTS {
        found = found
            .into_iter()
            .flat_map(|it| if it.is_a(entity) { it.all(attribute) } else { vec![it] })
            .collect();
    }
    found.retain(|it| it.is_a("IfcMaterial"));
    found
}

pub(super) fn world_placement(object: Instance<'_>) -> Result<Option<[[f64; 4]; 4]>> {
    match object.get("ObjectPlacement").unwrap_or_default() {
        Value::Unset => Ok(None),
        Value::Instance(placement) => ifc_geom_runtime::ifc::world_placement(placement).map(Some),
        other => Err(Error::new(
            ErrorKind::Malformed,
            format!("{}: ObjectPlacement is {other}, which is no placement", object.label()),
        )),
    }
}
