//! IFC's relationships, by the names that all releases share. One that a release lacks relates nothing.

use crate::{Error, ErrorKind, Instance, Instances, Model, Result, Value};

/// An entity that relates some objects to one.
pub(super) struct Relation {
    pub entity: &'static str,
    pub one: &'static str,
    pub many: &'static str,
}

const fn relation(entity: &'static str, one: &'static str, many: &'static str) -> Relation {
    Relation { entity, one, many }
}

pub(super) const CONTAINMENT: Relation =
    relation("IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements");
pub(super) const TYPING: Relation = relation("IfcRelDefinesByType", "RelatingType", "RelatedObjects");
pub(super) const PROPERTIES: Relation =
    relation("IfcRelDefinesByProperties", "RelatingPropertyDefinition", "RelatedObjects");
pub(super) const MATERIAL: Relation =
    relation("IfcRelAssociatesMaterial", "RelatingMaterial", "RelatedObjects");
pub(super) const FILLING: Relation =
    relation("IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement");

pub(super) const AGGREGATION: Relation = relation("IfcRelAggregates", "RelatingObject", "RelatedObjects");

/// What is nothing but its parts.
pub(super) const ELEMENTED: [&str; 2] = ["IfcWallElementedCase", "IfcSlabElementedCase"];

/// What goes wherever its whole goes.
pub(super) const PARTS: [Relation; 6] = [
    AGGREGATION,
    relation("IfcRelNests", "RelatingObject", "RelatedObjects"),
    relation("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement"),
    relation("IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement"),
    relation("IfcRelAdheresToElement", "RelatingElement", "RelatedSurfaceFeatures"),
    relation("IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort"),
];

/// What describes an instance by referring to it, and so is removed and copied with it.
pub(super) const ATTACHMENTS: &[(&str, &str)] = &[
    ("IfcStyledItem", "Item"),
    ("IfcPresentationLayerAssignment", "AssignedItems"),
    ("IfcShapeAspect", "PartOfProductDefinitionShape"),
    ("IfcIndexedColourMap", "MappedTo"),
    ("IfcIndexedTextureMap", "MappedTo"),
    ("IfcTextureMap", "MappedTo"),
    ("IfcTextureCoordinateIndices", "TexCoordsOf"),
    ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
    ("IfcMaterialProperties", "Material"),
    ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
    ("IfcProfileProperties", "ProfileDefinition"),
    ("IfcCoordinateOperation", "SourceCRS"),
    ("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
    ("IfcResourceApprovalRelationship", "RelatedResourceObjects"),
    ("IfcResourceConstraintRelationship", "RelatedResourceObjects"),
    ("IfcRelAssociates", "RelatedObjects"),
    ("IfcRelDeclares", "RelatedDefinitions"),
    ("IfcRelDefinesByTemplate", "RelatedPropertySets"),
];

impl Relation {
    /// The relationships in which the object is among the many.
    pub fn above<'m>(&self, object: Instance<'m>) -> Instances<'m> {
        object.referrers_through(self.entity, self.many)
    }

    /// Those in which it is the one.
    pub fn below<'m>(&self, object: Instance<'m>) -> Instances<'m> {
        object.referrers_through(self.entity, self.one)
    }

    pub fn relating<'m>(&self, object: Instance<'m>) -> impl Iterator<Item = Instance<'m>> {
        self.above(object).flat_map(|relationship| relationship.all(self.one))
    }

    pub fn related<'m>(&self, object: Instance<'m>) -> impl Iterator<Item = Instance<'m>> {
        self.below(object).flat_map(|relationship| relationship.all(self.many))
    }
}

/// Attributes by name. One that is missing, unset or of another type gives nothing.
pub(crate) trait Links<'m> {
    fn text(&self, attribute: &str) -> Option<&'m str>;

    fn one(&self, attribute: &str) -> Option<Instance<'m>>;

    /// The instances in it, be it an aggregate or not.
    fn all(&self, attribute: &str) -> Vec<Instance<'m>>;

    fn is_any(&self, entities: &[&str]) -> bool;
}

impl<'m> Links<'m> for Instance<'m> {
    fn text(&self, attribute: &str) -> Option<&'m str> {
        self.get(attribute).ok()?.as_str()
    }

    fn one(&self, attribute: &str) -> Option<Self> {
        self.get(attribute).ok()?.as_instance()
    }

    fn all(&self, attribute: &str) -> Vec<Self> {
        instances_in(&self.get(attribute).unwrap_or_default())
    }

    fn is_any(&self, entities: &[&str]) -> bool {
        entities.iter().any(|entity| self.is_a(entity))
    }
}

pub(super) fn instances_in<'m>(value: &Value<'m>) -> Vec<Instance<'m>> {
    value
        .as_list()
        .map_or(Vec::from_iter(value.as_instance()), |all| all.iter().flat_map(instances_in).collect())
}

/// An object, a type or the project.
pub(super) fn find_object<S>(model: &Model<S>, number: u64) -> Result<Instance<'_>> {
    let missing = || Error::new(ErrorKind::NotFound, format!("the model has no #{number}"));
    expect_object(model.instance(number).ok_or_else(missing)?)
}

pub(super) fn expect_object(instance: Instance<'_>) -> Result<Instance<'_>> {
    match instance.is_a("IfcObjectDefinition") {
        true => Ok(instance),
        false => {
            Err(Error::new(ErrorKind::InvalidValue, format!("{} is not an IFC object", instance.label())))
        }
    }
}
