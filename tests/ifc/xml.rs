//! ifcXML in both forms, and what writing it keeps.

use ifc_express::{ChangeKind, ErrorKind, Format, Model};

/// The first element is on line 2.
fn xml(elements: &str) -> String {
    format!("<ifcXML xmlns='http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2'>\n{elements}\n</ifcXML>")
}

fn read(text: impl AsRef<[u8]>) -> Model {
    ifc_express::reader().read_bytes(text).unwrap()
}

fn part21(records: &str) -> Model {
    let header = "FILE_DESCRIPTION(('a','b'),'2;1');FILE_NAME('n','2024-02-29T10:00:00+01:00',('A','B'),(''),'','','');";
    read(format!(
        "ISO-10303-21;HEADER;{header}FILE_SCHEMA(('IFC4'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;"
    ))
}

fn records(model: &Model) -> String {
    model.instances().map(|it| it.to_string()).collect()
}

#[test]
fn the_ifc4_form_has_nested_instances_inverses_and_flat_lists() {
    for (elements, expected) in [
        (
            "<IfcAxis2Placement3D id='i7'><Location Coordinates='0 1.5 -2E3'/><Axis href='#z' xsi:nil='true'/>\
             </IfcAxis2Placement3D><IfcDirection id='z' DirectionRatios='0 0 1'/>",
            "#7=IFCAXIS2PLACEMENT3D(#8,#9,$);#8=IFCCARTESIANPOINT((0.,1.5,-2000.));#9=IFCDIRECTION((0.,0.,1.));",
        ),
        (
            "<IfcPersonAndOrganization id='i1'><ThePerson><Roles><IfcActorRole Role='owner'/></Roles></ThePerson>\
             </IfcPersonAndOrganization>",
            "#1=IFCPERSONANDORGANIZATION(#2,$,$);#2=IFCPERSON($,$,$,$,$,$,(#3),$);#3=IFCACTORROLE(.OWNER.,$,$);",
        ),
        (
            "<IfcGroup id='i1'><IsDefinedBy><IfcRelDefinesByProperties id='i3'/></IsDefinedBy></IfcGroup>\
             <IfcGroup id='i2'><IsDefinedBy><IfcRelDefinesByProperties ref='i3'/></IsDefinedBy></IfcGroup>",
            "#1=IFCGROUP($,$,$,$,$);#3=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1,#2),$);#2=IFCGROUP($,$,$,$,$);",
        ),
        (
            "<IfcCartesianPointList2D CoordList='1 2 3 4'/><IfcSIUnit UnitType='lengthunit' Name='metre'/>",
            "#1=IFCCARTESIANPOINTLIST2D(((1.,2.),(3.,4.)));#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);",
        ),
        (
            "<IfcTableRow><RowCells><IfcLabel-wrapper pos='1'> a &amp; <![CDATA[<b>]]></IfcLabel-wrapper>\
             <IfcComplexNumber-wrapper pos='0'>1 2</IfcComplexNumber-wrapper></RowCells></IfcTableRow>",
            "#1=IFCTABLEROW((IFCCOMPLEXNUMBER((1.,2.)),IFCLABEL(' a & <b>')),$);",
        ),
        (
            "<IfcStructuralLoadConfiguration><Locations ifc:arraySize='2 1'><IfcLengthMeasure-wrapper>1\
             </IfcLengthMeasure-wrapper><IfcLengthMeasure-wrapper>2</IfcLengthMeasure-wrapper></Locations>\
             </IfcStructuralLoadConfiguration>",
            "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.),(2.)));",
        ),
    ] {
        assert_eq!(records(&read(xml(elements))), expected);
    }
}

#[test]
fn the_ifc2x3_form_has_an_element_for_everything() {
    let text = b"<?xml version='1.0' encoding='ISO-8859-1'?><ex:iso_10303_28><ex:iso_10303_28_header><ex:name>\xE4</ex:name>\
        </ex:iso_10303_28_header><uos xmlns='http://www.iai-tech.org/ifcXML/IFC2x3/FINAL'><IfcVector id='i2'><Orientation>\
        <IfcDirection id='i1'><DirectionRatios ex:cType='list'><ex:double-wrapper pos='0'>1.</ex:double-wrapper>\
        <ex:double-wrapper pos='1'>0</ex:double-wrapper></DirectionRatios></IfcDirection></Orientation>\
        <Magnitude>2</Magnitude></IfcVector></uos></ex:iso_10303_28>";
    let model = read(text);
    assert_eq!((model.schema().name(), model.header().name()), ("IFC2X3", Some("ä")));
    assert_eq!(records(&model), "#2=IFCVECTOR(#1,2.);#1=IFCDIRECTION((1.,0.));");
    assert_eq!(model.validate().findings, []);
    assert_eq!(model.changes_as(Format::Xml).unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn faults_are_findings_with_their_lines() {
    for (elements, code, message) in [
        ("\r\n<IfcMaterial Name='a' Colour='red'/>", "unknown_attribute", "has no attribute Colour"),
        ("\n<IfcMaterial Name='a'><Name>b</Name></IfcMaterial>", "unexpected_content", "Name is given twice"),
        ("\n<IfcGizmo Size='1'/>", "unknown_entity", "IfcGizmo"),
        (
            "\n<IfcVertexPoint><VertexGeometry ref='gone'/></IfcVertexPoint>",
            "dangling_reference",
            "the id \"gone\"",
        ),
        (
            "\n<IfcVertexPoint><VertexGeometry href='b.xml#p'/></IfcVertexPoint>",
            "external_reference",
            "never opened",
        ),
        ("\n<IfcCartesianPoint Coordinates='1 one'/>", "wrong_type", "the string 'one'"),
        ("\n<IfcCartesianPoint Coordinates='1 NaN'/>", "invalid_token", "NaN"),
        ("\n<IfcMaterial Name='a'><HasRepresentation ref='x'/></IfcMaterial>", "misplaced_inverse", "\"x\""),
    ] {
        let findings = read(xml(elements)).validate().findings;
        let [finding] = &findings[..] else { panic!("{elements}: {findings:?}") };
        assert!(
            (finding.code, finding.line) == (code, Some(3)) && finding.message.contains(message),
            "{finding}"
        );
    }
}

#[test]
fn broken_xml_and_entities_are_refused_with_their_line() {
    let dtd = "<!DOCTYPE ifcXML [<!ENTITY a SYSTEM 'secret.txt'><!ENTITY b 'text'>]>";
    for (text, kind, message) in [
        (xml("<IfcMaterial></IfcWall>"), ErrorKind::Format, "not well-formed at line 2"),
        (xml("<IfcMaterial>").replace("</ifcXML>", ""), ErrorKind::Format, "cut off"),
        (
            dtd.to_owned() + &xml("<IfcMaterial><Name>&a;</Name></IfcMaterial>"),
            ErrorKind::Format,
            "line 2 uses the entity &a;",
        ),
        (dtd.to_owned() + &xml("<IfcMaterial Name='&b;'/>"), ErrorKind::Format, "never expanded"),
        (
            xml(&"<PlacementRelTo xsi:type='IfcLocalPlacement'>".repeat(100_001)),
            ErrorKind::Limit,
            "elements are open",
        ),
    ] {
        let error = ifc_express::reader().read_bytes(text).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(message), "{error}");
    }
    assert_eq!(
        ifc_express::reader().max_bytes(50).read(xml("").as_bytes()).unwrap_err().kind(),
        ErrorKind::Limit
    );
}

/// Returns the records after the trip, and the kinds of change.
fn trip(model: &Model) -> (String, Vec<ChangeKind>) {
    let mut text = Vec::new();
    let changes = model.write_as(Format::Xml, &mut text).unwrap();
    let again = read(text);
    assert_eq!(format!("{:?}", again.header().authors()), format!("{:?}", model.header().authors()));
    assert_eq!(again.header().time_stamp(), model.header().time_stamp());
    (records(&again), changes.iter().map(|it| it.kind).collect())
}

#[test]
fn a_trip_keeps_what_the_xsd_makes_awkward() {
    for (text, changes) in [
        (r#"#5=IFCMATERIAL(' <a> & "b"\X2\000A00E4\X0\ ','',$);"#, 0),
        ("#1=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),((4,5,6),(7,8,9,10)));", 0),
        ("#1=IFCSTRUCTURALLOADCONFIGURATION($,(#9),((1.),(2.,3.)));", 0),
        (
            r#"#1=IFCTABLEROW((IFCBINARY("17"),IFCCOUNTMEASURE(2),IFCCOUNTMEASURE(2.),IFCLOGICAL(.U.)),.F.);"#,
            0,
        ),
        (
            "#1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCRELVOIDSELEMENT($,$,$,$,#1,$);#3=IFCRELVOIDSELEMENT($,$,$,$,#1,$);",
            0,
        ),
        ("#1=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#3,#4),IFCPROPERTYSETDEFINITIONSET((#5)));", 1),
        ("#1=IFCREPRESENTATIONMAP($,$);#2=IFCSHAPEASPECT($,$,$,.T.,#1);", 1),
        ("#1=IFCPERSON($,$,$,('Mary Ann','Lou'),(''),$,$,$);", 2),
    ] {
        let model = part21(text);
        assert_eq!(trip(&model), (records(&model), vec![ChangeKind::Altered; changes]));
    }
}

#[test]
fn what_xml_cannot_hold_is_reported_and_save_refuses_it() {
    for (text, after) in [
        ("#1=MYSTERY(1);", ""),
        ("#1=IFCMATERIAL('a');", ""),
        ("#1=IFCMATERIAL(5,'b',$);", "#1=IFCMATERIAL($,'b',$);"),
        (r"#1=IFCMATERIAL('\X\07',$,$);", r"#1=IFCMATERIAL('\X2\FFFD\X0\',$,$);"),
        ("#1=IFCCARTESIANPOINTLIST2D(((1.),(2.,3.,4.)));", "#1=IFCCARTESIANPOINTLIST2D($);"),
    ] {
        let model = part21(text);
        assert_eq!(trip(&model), (after.to_owned(), vec![ChangeKind::Dropped]));
        let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("lossy.ifcxml");
        assert!(model.save(&path).unwrap_err().to_string().contains("would lose data") && !path.exists());
    }
}
