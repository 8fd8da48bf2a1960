//! Removing an object and tidying up after it.

use ifc_geom_runtime::ifc::relative_placement;
use ifc_geom_runtime::private::{Excision, Ties};

use super::links::{AGGREGATION, ATTACHMENTS, ELEMENTED, Links, find_object};
use super::structure::with_parts;
use crate::{Error, ErrorKind, Instance, Model, Result, Value};

/// What a model offers for use, whether or not anything uses it.
const RESOURCES: [&str; 7] = [
    "IfcRepresentationContext",
    "IfcMaterial",
    "IfcMaterialLayerSet",
    "IfcMaterialDefinition",
    "IfcExternalReference",
    "IfcExternalInformation",
    "IfcClassification",
];

static TIES: Ties = Ties {
    attachments: ATTACHMENTS,
    is_kept: |it| {
        if it.is_a("IfcRoot") { !it.is_a("IfcPropertySetDefinition") } else { it.is_any(&RESOURCES) }
    },
    needs: |it, attribute| attribute.starts_with("Relat") && it.is_a("IfcRelationship"),
};

pub(super) fn remove<S>(model: &mut Model<S>, object: u64) -> Result<usize> {
    let instance = find_object(model, object)?;
    let only_part = AGGREGATION.above(instance).filter(|it| it.member_count(AGGREGATION.many) == 1);
    let emptied = only_part
        .filter_map(|it| it.one(AGGREGATION.one))
        .find(|it| it.is_any(&ELEMENTED) && AGGREGATION.below(*it).len() == 1);
    let objects = with_parts(&[emptied.unwrap_or(instance)]);
    let grids = objects.iter().filter(|it| it.is_a("IfcGrid"));
    let axes: Vec<_> =
        grids.flat_map(|grid| ["UAxes", "VAxes", "WAxes"].map(|it| grid.all(it))).flatten().collect();
    if let Some(used) = axes.iter().find(|axis| axis.reference_count() > 1) {
        let message =
            format!("#{object} cannot be removed: something is placed on the axis {}", used.label());
        return Err(Error::new(ErrorKind::Referenced, message));
    }
    let numbers: Vec<_> = objects.iter().map(Instance::number).collect();
    excise(model, &numbers)
}

pub(super) fn excise_if_unused<S>(model: &mut Model<S>, number: u64) -> Result<()> {
    let is_unused = model.instance(number).is_some_and(|it| it.reference_count() == 0);
    if is_unused { excise(model, &[number]).map(drop) } else { Ok(()) }
}

/// IFC2X3 allows no placement without a product, so those that were relative to one that goes are tied to the next above.
pub(super) fn excise<S>(model: &mut Model<S>, numbers: &[u64]) -> Result<usize> {
    let roots: Vec<_> = numbers.iter().filter_map(|&number| model.instance(number)).collect();
    let plan = Excision::of(&roots, &TIES)?;
    let orphans = plan.bereft(model).filter(|it| it.is_a("IfcLocalPlacement"));
    let moves = orphans.map(|orphan| Move::new(orphan, &plan)).collect::<Result<Vec<_>>>()?;
    let removed = plan.carry_out(model)?;
    moves.into_iter().try_for_each(|it| it.carry_out(model))?;
    Ok(removed)
}

/// A placement with its new base, and the axes that keep it where it is.
struct Move {
    placement: u64,
    base: Option<u64>,
    old_axes: Option<u64>,
    axes: [[f64; 3]; 3],
}

impl Move {
    fn new(placement: Instance<'_>, plan: &Excision) -> Result<Self> {
        // This fails on a cycle, before the search for a base could run around it.
        relative_placement(placement, None)?;
        let mut above = std::iter::successors(placement.one("PlacementRelTo"), |it| it.one("PlacementRelTo"));
        let base = above.find(|&it| !plan.removes(it));
        Ok(Self {
            placement: placement.number(),
            base: base.map(|it| it.number()),
            old_axes: placement.one("RelativePlacement").map(|it| it.number()),
            axes: relative_placement(placement, base)?,
        })
    }

    fn carry_out<S>(self, model: &mut Model<S>) -> Result<()> {
        let [origin, z, x] = self.axes;
        let mut make = |entity, attribute, numbers: [f64; 3]| {
            model.create(entity, &[(attribute, numbers.into())]).map(Value::Reference)
        };
        let attributes = [
            ("Location", make("IfcCartesianPoint", "Coordinates", origin)?),
            ("Axis", make("IfcDirection", "DirectionRatios", z)?),
            ("RefDirection", make("IfcDirection", "DirectionRatios", x)?),
        ];
        let axes = model.create("IfcAxis2Placement3D", &attributes)?;
        model.set(self.placement, "RelativePlacement", Value::Reference(axes))?;
        model.set(self.placement, "PlacementRelTo", self.base.map(Value::Reference))?;
        self.old_axes.map_or(Ok(()), |old| excise_if_unused(model, old))
    }
}
