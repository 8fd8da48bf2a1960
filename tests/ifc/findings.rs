//! What a finding says: the requirement, the clause and member at fault, and the element.

use ifc_express::{Finding, SCHEMAS};

fn findings(records: &str) -> Vec<Finding> {
    let header =
        "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4X3_ADD2'));";
    let text = format!("ISO-10303-21;HEADER;{header}ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;");
    ifc_express::reader().read_bytes(text).unwrap().validate().findings
}

fn violation(records: &str, rule: &str) -> Finding {
    findings(records).into_iter().find(|it| it.rule.as_deref() == Some(rule)).unwrap()
}

fn values(finding: &Finding) -> Vec<String> {
    finding.values.iter().map(|it| format!("{} = {}", it.name, it.value)).collect()
}

#[test]
fn every_rule_has_one_sentence_without_express() {
    let express = [
        "SIZEOF", "TYPEOF", "QUERY", "EXISTS", "SELF", "HIINDEX", " OR ", " AND ", "NOT ", " IN ", "<", "=",
        "[", "\\",
    ];
    for (rule, sentence) in SCHEMAS.iter().flat_map(|schema| schema.requirements()) {
        let sentence = sentence.unwrap_or_else(|| panic!("{rule} has no sentence"));
        assert!(sentence.ends_with('.') && !sentence.contains(". "), "{rule}: {sentence}");
        assert!(!express.iter().any(|it| sentence.contains(it)), "{rule}: {sentence}");
    }
}

/// A sentence whose rule has changed is not bound, and so is not in the module.
#[cfg(all(feature = "ifc4", feature = "ifc2x3"))]
#[test]
fn no_written_sentence_is_stale() {
    let bound: Vec<_> = SCHEMAS.iter().flat_map(|schema| schema.requirements()).collect();
    let rows = include_str!("../../express-lowering/src/ifc/sentences.tsv")
        .lines()
        .filter(|it| !it.starts_with('#'));
    for row in rows.map(|line| line.split('\t').collect::<Vec<_>>()) {
        for name in row[0].split(' ').filter(|&name| bound.iter().any(|it| it.0 == name)) {
            assert!(bound.contains(&(name.to_owned(), Some(row[2]))), "{name}");
        }
    }
}

#[test]
fn the_one_face_among_many_is_named() {
    let face = |number| {
        format!(
            "#{number}={};",
            if number == 9876 { "IFCFACE((#3))" } else { "IFCADVANCEDFACE((#3),#5,.T.)" }
        )
    };
    let list: Vec<_> = (100..10_100).map(|number| format!("#{number}")).collect();
    let faces: String = (100..10_100).map(face).collect();
    let records = format!("#1=IFCADVANCEDBREP(#2);#2=IFCCLOSEDSHELL(({}));{faces}", list.join(","));
    let finding = violation(&records, "IfcAdvancedBrep.HasAdvancedFaces");
    assert_eq!(finding.message, "IfcAdvancedBrep.HasAdvancedFaces is violated by #9876 (IfcFace)");
    assert_eq!(values(&finding).last().unwrap(), "member at fault = #9876 (IfcFace)");
}

#[test]
fn members_are_found_in_counts_and_inside_functions() {
    let point = "#5=IFCCARTESIANPOINT((0.,0.));#6=IFCCARTESIANPOINT((0.,0.,0.));#7=IFCPOLYLINE((#5,#5));";
    let property = |number, name| format!("#{number}=IFCPROPERTYSINGLEVALUE('{name}',$,$,$);");
    let properties = [property(2, 'a'), property(3, 'b'), property(4, 'a'), property(8, 'b')].concat();
    for (record, rule, culprit, value) in [
        ("IFCPOLYLINE((#5,#5,#6,#5))", "IfcPolyline.SameDim", "#6", "#6.Dim = 3"),
        (
            "IFCSHAPEREPRESENTATION($,'Axis','Curve',(#7,#6))",
            "IfcShapeRepresentation.CorrectItemsForType",
            "#6",
            "RepresentationType = 'Curve'",
        ),
        (
            "IFCPROPERTYSET('0000000000000000000001',$,'p',$,(#2,#3,#4,#8))",
            "IfcPropertySet.UniquePropertyNames",
            "#4",
            "#4.Name = 'a'",
        ),
    ] {
        let finding = violation(&format!("#1={record};{point}{properties}"), rule);
        assert!(
            finding.message.contains(&format!(" by {culprit} "))
                && values(&finding).contains(&value.to_owned()),
            "{finding:?}"
        );
    }
}

#[test]
fn the_clause_that_fails_is_named() {
    let finding = violation(
        "#1=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,10.,2.,1.5,$,$);",
        "IfcRectangleHollowProfileDef.ValidWallThickness",
    );
    assert_eq!(finding.clause, Some("WallThickness must be less than half of YDim."));
    assert_eq!(
        finding.requirement.unwrap(),
        "WallThickness must be less than half of XDim, and must be less than half of YDim."
    );
}

#[test]
fn a_value_in_a_select_shows_its_type() {
    let finding = violation(
        "#1=IFCPROPERTYLISTVALUE('p',$,(IFCLABEL('a'),IFCTEXT('a')),$);",
        "IfcPropertyListValue.WR31",
    );
    assert_eq!(
        values(&finding),
        ["ListValues = (IfcLabel('a'), IfcText('a'))", "member at fault [2] = IfcText('a')"]
    );
}

#[test]
fn the_element_is_the_nearest_rooted_user() {
    let id = |number: u32| format!("'{number:022}'");
    let records = format!(
        "#1=IFCWALLTYPE({},$,'far',$,$,$,(#7),$,$,.SHEAR.);#2=IFCWALL({},$,'near',$,$,$,#3,$,$);\
         #3=IFCPRODUCTDEFINITIONSHAPE($,$,(#4));#4=IFCSHAPEREPRESENTATION($,'a','Point',(#5));#5=IFCCARTESIANPOINT((1.));\
         #7=IFCREPRESENTATIONMAP($,#8);#8=IFCSHAPEREPRESENTATION($,'a','b',(#9));#9=IFCPOLYLINE((#5,#5));\
         #10=IFCMATERIAL($,$,$);#11=IFCRELASSOCIATESMATERIAL({},$,$,$,(#2),#10);#12=IFCDIRECTION((0.,0.));",
        id(1),
        id(2),
        id(3),
    );
    let findings = findings(&records);
    let element = |number| findings.iter().find(|it| it.instance == Some(number)).unwrap().element.clone();
    assert_eq!(
        [2, 5, 8, 10, 12].map(|it| element(it).map(|it| it.id)),
        [Some(2), Some(2), Some(1), Some(2), None]
    );
    assert_eq!(element(5).unwrap().to_string(), "#2 IfcWall 'near' (0000000000000000000002)");
}

#[test]
fn a_long_chain_of_faults_has_one_element() {
    let chain: String =
        (2..2000).map(|number| format!("#{number}=IFCLOCALPLACEMENT(#{},$);", number + 1)).collect();
    let findings = findings(&format!("#1=IFCWALL('0000000000000000000001',$,$,$,$,#2,$,$,$);{chain}"));
    assert!(
        findings.len() > 1997 && findings.iter().all(|it| it.element.as_ref().is_some_and(|it| it.id == 1))
    );
}
