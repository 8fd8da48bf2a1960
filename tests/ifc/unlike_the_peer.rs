//! Our answer for each kind of difference in `xtask/known-differences.tsv`.

use ifc_express::{Logical, Model, Schema, ifc2x3, ifc4, ifc4x3};

use crate::false_rules::model;

fn first_instance(schema: &'static Schema, text: &str, rule: &str) -> Logical {
    model(schema, text).unwrap().instance(1u64).unwrap().check_rule(rule).unwrap()
}

/// The cases leave mandatory attributes unset and have no header, which is beside the point here.
fn findings(model: &Model) -> Vec<String> {
    let all = model.validate().findings.into_iter().filter(|it| it.code != "missing_value");
    all.filter_map(|it| {
        Some(format!(
            "#{} {}",
            it.instance?,
            it.rule.filter(|_| it.code == "rule_violated").unwrap_or(it.code.into())
        ))
    })
    .collect()
}

#[test]
fn equal_instances_are_not_the_same_instance() {
    let vertices = "IfcEdge EdgeStart=#4 EdgeEnd=#5; IfcVertex; IfcVertex";
    let edges = format!(
        "EdgeList=(#2,#6); IfcOrientedEdge EdgeElement=#3 Orientation=.T.; {vertices}; IfcOrientedEdge EdgeElement=#3 Orientation=.T."
    );
    for (schema, entity, rule) in [
        (&ifc4::SCHEMA, "IfcEdgeLoop", "IsClosed"),
        (&ifc4::SCHEMA, "IfcEdgeLoop", "IsContinuous"),
        (&ifc4::SCHEMA, "IfcPath", "IsContinuous"),
        (&ifc2x3::SCHEMA, "IfcEdgeLoop", "WR1"),
        (&ifc2x3::SCHEMA, "IfcEdgeLoop", "WR2"),
        (&ifc2x3::SCHEMA, "IfcPath", "WR1"),
    ] {
        assert_eq!(
            first_instance(schema, &format!("{entity} {edges}"), rule),
            Logical::False,
            "{entity}.{rule}"
        );
    }
    let twins = "IfcPropertyDependencyRelationship DependingProperty=#2 DependantProperty=#3; IfcPropertySingleValue; IfcPropertySingleValue";
    assert_eq!(first_instance(&ifc4x3::SCHEMA, twins, "NoSelfReference"), Logical::True);
}

#[test]
fn equal_numbers_of_two_types_are_one_member() {
    let verdict = |listed| {
        let text = format!(
            "IfcPropertyEnumeratedValue EnumerationValues=(IFCRATIOMEASURE(1.)) EnumerationReference=#2; \
             IfcPropertyEnumeration EnumerationValues=(IFCLENGTHMEASURE({listed}))"
        );
        first_instance(&ifc4::SCHEMA, &text, "WR21")
    };
    assert_eq!([verdict("1."), verdict("2.")], [Logical::True, Logical::False]);
}

#[test]
fn type_of_includes_selects() {
    let colours = "IfcFillAreaStyle FillStyles=(#2,#3); IfcColourRgb; IfcDraughtingPreDefinedColour";
    for (schema, rule) in [
        (&ifc4x3::SCHEMA, "MaxOneColour"),
        (&ifc4::SCHEMA, "ConsistentHatchStyleDef"),
        (&ifc2x3::SCHEMA, "WR11"),
        (&ifc2x3::SCHEMA, "WR13"),
    ] {
        assert_eq!(first_instance(schema, colours, rule), Logical::False, "{rule}");
    }
}

#[test]
fn attribute_names_ignore_case() {
    let callout = "IfcStructuredDimensionCallout Contents=(#2); IfcAnnotationTextOccurrence Name='italic'";
    assert_eq!(first_instance(&ifc2x3::SCHEMA, callout, "WR31"), Logical::False);
}

#[test]
fn a_comparison_with_an_indeterminate_value_is_unknown() {
    let flat_axis = "IfcRevolvedAreaSolid Axis=#2; IfcAxis1Placement Location=#3 Axis=#4; \
        IfcCartesianPoint Coordinates=(0.,0.); IfcDirection DirectionRatios=(1.,0.)";
    for (schema, text, rule) in [
        (&ifc4::SCHEMA, flat_axis, "AxisStartInXY"),
        (&ifc4::SCHEMA, flat_axis, "AxisDirectionInXY"),
        (&ifc2x3::SCHEMA, flat_axis, "WR31"),
        (&ifc2x3::SCHEMA, flat_axis, "WR32"),
        (
            &ifc4::SCHEMA,
            "IfcSeamCurve AssociatedGeometry=(#2); IfcPcurve BasisSurface=#3; IfcPlane",
            "SameSurface",
        ),
        (&ifc4::SCHEMA, "IfcStructuralLoadGroup PredefinedType=.LOAD_CASE.", "HasObjectType"),
    ] {
        assert_eq!(first_instance(schema, text, rule), Logical::Unknown, "{rule}");
    }
    let orphan = "IfcGeometricRepresentationContext WorldCoordinateSystem=#3; IfcGeometricRepresentationSubContext; IfcAxis2Placement3D";
    assert_eq!(
        model(&ifc4::SCHEMA, orphan)
            .unwrap()
            .check_global_rule("IfcRepresentationContextSameWCS.WR1")
            .unwrap(),
        Logical::True
    );
}

#[test]
fn every_unique_clause_repeat_and_width_is_checked() {
    let (id, long) = ("GlobalId='0YvctVUKr0kugbFTf53O9L'", "x".repeat(256));
    for (text, expected) in [
        ("IfcPropertyEnumeration Name='a'; IfcPropertyEnumeration Name='a'", "#2 not_unique"),
        (&format!("IfcGroup {id}; IfcGroup {id}"), "#2 not_unique"),
        ("IfcRecurrencePattern MonthComponent=(3,3)", "#1 aggregate_repeat"),
        ("IfcPolyLoop Polygon=(#2,#3,#2); IfcCartesianPoint; IfcCartesianPoint", "#1 aggregate_repeat"),
        (&format!("IfcPropertySingleValue NominalValue=IFCLABEL('{long}')"), "#1 string_width"),
    ] {
        assert_eq!(findings(&model(&ifc4::SCHEMA, text).unwrap()), [expected], "{text}");
    }
}

#[test]
fn a_rule_that_reads_a_malformed_value_adds_no_finding() {
    for (text, expected) in [
        (
            "IfcAxis2Placement3D Location=#2 Axis=#99 RefDirection=#3; IfcCartesianPoint; IfcDirection",
            "#1 dangling_reference",
        ),
        ("IfcReferent ObjectPlacement=#99", "#1 dangling_reference"),
        ("IfcRigidOperation FirstCoordinate=0. SecondCoordinate=IFCLENGTHMEASURE(0.)", "#1 wrong_type"),
        (
            "IfcBuilding; IfcRelAggregates RelatingObject=#3 RelatedObjects=(#1); IfcPerson FamilyName='a'",
            "#2 wrong_type",
        ),
    ] {
        assert_eq!(findings(&model(&ifc4x3::SCHEMA, text).unwrap()), [expected], "{text}");
    }
}

#[test]
fn an_unknown_or_miscounted_record_still_counts_as_a_referrer() {
    for (record, expected) in
        [("IFCRAILWAY(#1)", "#2 unknown_entity"), ("IFCWALL($,$,$,$,$,$,#1)", "#2 attribute_count")]
    {
        let text = format!(
            "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCPRODUCTDEFINITIONSHAPE($,$,$);#2={record};"
        );
        assert_eq!(findings(&ifc_express::reader().read_bytes(text).unwrap()), [expected]);
    }
}
