//! The facts of ifcXML: its namespaces, and where the IFC4 configuration departs from a plain mapping.

use crate::private::tables::XmlConfiguration;

pub(super) static CONFIGURATION: XmlConfiguration = XmlConfiguration {
    schema_name,
    namespace,
    inverse_sets: &[
        "IfcClassification.HasReferences",
        "IfcClassificationReference.HasReferences",
        "IfcContext.IsDefinedBy",
        "IfcContext.Declares",
        "IfcGeometricRepresentationContext.HasSubContexts",
        "IfcMaterialDefinition.HasProperties",
        "IfcObject.IsDefinedBy",
        "IfcObjectDefinition.IsNestedBy",
        "IfcObjectDefinition.IsDecomposedBy",
        "IfcProductDefinitionShape.HasShapeAspects",
        "IfcProfileDef.HasProperties",
        "IfcSpatialElement.ContainsElements",
        "IfcSpatialElement.ReferencesElements",
        "IfcTessellatedFaceSet.HasTextures",
    ],
    inverse_members: &[
        "IfcElement.HasProjections",
        "IfcElement.HasOpenings",
        "IfcGeometricRepresentationContext.HasCoordinateOperation",
        "IfcMaterial.HasRepresentation",
        "IfcObject.IsTypedBy",
        "IfcOpeningElement.HasFillings",
        "IfcRepresentationItem.StyledByItem",
        "IfcTessellatedFaceSet.HasColours",
    ],
    omitted: &["IfcRelDefinesByObject.RelatingObject"],
    wrapped_values: &[
        "IfcClassification.ReferenceTokens",
        "IfcPostalAddress.AddressLines",
        "IfcRationalBSplineSurfaceWithKnots.WeightsData",
        "IfcStructuralLoadConfiguration.Locations",
        "IfcTextStyleFontModel.FontFamily",
    ],
    wrapped_rows: &[
        "IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices",
        "IfcTextureCoordinateIndicesWithVoids.InnerTexCoordIndices",
    ],
};

/// Addresses spell a release as `IFC4x3`, `IFC4_3` or `IFC4/3`.
fn schema_name(address: &str) -> Option<&'static str> {
    let address = address.to_ascii_uppercase().replace(['_', '/'], "X");
    let releases = [
        ("IFC4X3", "IFC4X3_ADD2"),
        ("IFC4X2", "IFC4X2"),
        ("IFC4X1", "IFC4X1"),
        ("IFC4", "IFC4"),
        ("IFCXML4", "IFC4"),
        ("IFC2X4", "IFC2X4"),
        ("IFC2X3", "IFC2X3"),
        ("IFC2X2", "IFC2X2_FINAL"),
    ];
    releases.into_iter().find(|(spelling, _)| address.contains(spelling)).map(|(_, schema)| schema)
}

fn namespace(schema: &str) -> Option<&'static str> {
    match &*super::release(schema) {
        "IFC4" => Some("http://www.buildingsmart-tech.org/ifc/IFC4/Add2TC1"),
        "IFC4X3" => Some("https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2"),
        _ => None,
    }
}
