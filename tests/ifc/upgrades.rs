//! Taking models to a newer release.

use ifc_express::{ChangeKind, ErrorKind, GlobalId, Model, ObjectExt, Upgrade, ifc2x3, ifc4x3, upgrade};

/// `@` stands for a new GlobalId and the owner history.
fn read(schema: &str, records: &str) -> Model {
    let mut parts = records.split('@');
    let start = parts.next().unwrap().to_owned();
    let records =
        (1..).zip(parts).fold(start, |all, (n, rest)| format!("{all}'{}',#1{rest}", GlobalId::from_u128(n)));
    let text = format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{schema}'));\
         ENDSEC;DATA;#1=IFCOWNERHISTORY(#2,#5,$,.NOCHANGE.,$,$,$,7);#2=IFCPERSONANDORGANIZATION(#3,#4,$);\
         #3=IFCPERSON($,'A',$,$,$,$,$,$);#4=IFCORGANIZATION($,'B',$,$,$);#5=IFCAPPLICATION(#4,'1','C','C');\
         #6=IFCCARTESIANPOINT((0.,0.));#7=IFCCARTESIANPOINT((1.,0.));#8=IFCPOLYLINE((#6,#7));\
         {records}ENDSEC;END-ISO-10303-21;"
    );
    ifc_express::reader().read_bytes(text).unwrap()
}

/// Of a valid model, which must stay so.
fn upgraded(schema: &str, records: &str) -> Upgrade {
    let model = read(schema, records);
    assert_eq!(model.validate().errors().map(ToString::to_string).collect::<Vec<_>>(), [""; 0]);
    let upgrade = upgrade(&model, &ifc4x3::SCHEMA).unwrap();
    assert_eq!(upgrade.report.errors().map(ToString::to_string).collect::<Vec<_>>(), [""; 0]);
    upgrade
}

fn record(upgrade: &Upgrade, number: u64) -> String {
    upgrade.model.instance(number).map_or("gone".to_owned(), |it| it.to_string())
}

fn value(upgrade: &Upgrade, number: u64, attribute: &str) -> String {
    upgrade.model.instance(number).unwrap().get(attribute).unwrap().to_string()
}

fn changed(upgrade: &Upgrade, kind: ChangeKind) -> Vec<u64> {
    let mut all: Vec<_> =
        upgrade.changes.iter().filter(|it| it.kind == kind).filter_map(|it| it.instance).collect();
    all.dedup();
    all
}

#[test]
fn what_both_releases_have_is_kept_under_its_number() {
    let upgrade = upgraded("IFC2X3", "#90=IFCWALL(@,'Wall',$,$,$,$,'tag');");
    assert_eq!(record(&upgrade, 90), "#90=IFCWALL('0000000000000000000001',#1,'Wall',$,$,$,$,'tag',$);");
    assert!(upgrade.changes.is_empty());
    assert_eq!(upgrade.model.header().schemas(), ["IFC4X3_ADD2"]);
}

#[test]
fn a_style_becomes_a_type_and_keeps_its_construction_as_a_property() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCDOORSTYLE(@,'Oak',$,$,$,$,$,.SINGLE_SWING_LEFT.,.WOOD.,.T.,.F.);#11=IFCDOOR(@,$,$,$,$,$,$,2.,1.);\
         #12=IFCRELDEFINESBYTYPE(@,$,$,(#11),#10);",
    );
    let door = upgrade.model.instance(11u64).unwrap();
    assert_eq!(door.type_object().unwrap().entity(), "IfcDoorType");
    assert_eq!(door.property("IFC2X3_Attributes", "ConstructionType").unwrap().as_str(), Some("WOOD"));
    assert_eq!(value(&upgrade, 10, "OperationType"), "SINGLE_SWING_LEFT");
    assert_eq!(
        (changed(&upgrade, ChangeKind::Supplied), changed(&upgrade, ChangeKind::Dropped)),
        (vec![10], vec![])
    );
}

#[test]
fn a_general_type_becomes_the_one_that_its_objects_ask_for() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCTYPEPRODUCT(@,'I',$,$,$,$,'tag');#11=IFCBEAM(@,$,$,$,$,$,$);#12=IFCRELDEFINESBYTYPE(@,$,$,(#11),#10);",
    );
    assert_eq!(
        record(&upgrade, 10),
        "#10=IFCBEAMTYPE('0000000000000000000001',#1,'I',$,$,$,$,'tag',$,.NOTDEFINED.);"
    );
}

#[test]
fn style_assignments_are_inlined_and_standard_cases_give_way() {
    let upgrade = upgraded(
        "IFC4",
        "#10=IFCCOLOURRGB($,1.,0.,0.);#11=IFCCURVESTYLE($,$,$,#10,$);#12=IFCPRESENTATIONSTYLEASSIGNMENT((#11));\
         #13=IFCSTYLEDITEM(#8,(#12),$);#14=IFCDOORSTANDARDCASE(@,$,$,$,$,$,$,2.,1.,$,$,$);",
    );
    assert_eq!([record(&upgrade, 12), record(&upgrade, 13)], ["gone", "#13=IFCSTYLEDITEM(#8,(#11),$);"]);
    assert_eq!(upgrade.model.instance(14u64).unwrap().entity(), "IfcDoor");
    assert_eq!(changed(&upgrade, ChangeKind::Altered), [12, 14]);
}

#[test]
fn dates_and_durations_become_text() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCCALENDARDATE(3,2,2001);#11=IFCCOORDINATEDUNIVERSALTIMEOFFSET(5,30,.BEHIND.);\
         #12=IFCLOCALTIME(4,5,6.5,#11,1);#13=IFCDATEANDTIME(#10,#12);\
         #14=IFCWORKPLAN(@,$,$,$,'P',#13,$,$,3600.,$,#10,$,$,$);",
    );
    assert_eq!(
        ["Identification", "CreationDate", "StartTime", "Duration"].map(|it| value(&upgrade, 14, it)),
        ["P", "2001-02-03T04:05:06.5-04:30", "2001-02-03T00:00:00", "PT3600S"]
    );
    assert_eq!(changed(&upgrade, ChangeKind::Altered), [10, 11, 12, 13]);
}

#[test]
fn a_bezier_curve_gets_its_knots() {
    let upgrade =
        upgraded("IFC2X3", "#10=IFCRATIONALBEZIERCURVE(2,(#6,#7,#6),.UNSPECIFIED.,.F.,.F.,(1.,2.,1.));");
    assert_eq!(
        record(&upgrade, 10),
        "#10=IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#6,#7,#6),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),\
         .PIECEWISE_BEZIER_KNOTS.,(1.,2.,1.));"
    );
}

#[test]
fn material_properties_become_a_set_and_an_empty_one_goes() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCMATERIAL('Oak');#11=IFCGENERALMATERIALPROPERTIES(#10,$,$,700.);#12=IFCFUELPROPERTIES(#10,$,$,$,$);",
    );
    let properties = upgrade.model.instance(11u64).unwrap().get("Properties").unwrap();
    let only = properties.as_list().unwrap()[0].as_instance().unwrap().to_string();
    assert!(
        only.ends_with("=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(700.),$);"),
        "{only}"
    );
    assert_eq!(
        (value(&upgrade, 11, "Name").as_str(), record(&upgrade, 12).as_str()),
        ("Pset_MaterialCommon", "gone")
    );
    assert_eq!(changed(&upgrade, ChangeKind::Dropped), [12]);
}

#[test]
fn a_count_with_a_fraction_is_not_rounded() {
    let upgrade = upgraded("IFC4", "#10=IFCQUANTITYCOUNT('a',$,$,2.,$);#11=IFCQUANTITYCOUNT('b',$,$,2.5,$);");
    assert_eq!(
        [record(&upgrade, 10), record(&upgrade, 11)],
        ["#10=IFCQUANTITYCOUNT('a',$,$,2,$);", "#11=IFCQUANTITYNUMBER('b',$,$,2.5,$);"]
    );
}

#[test]
fn what_a_new_rule_asks_for_is_supplied() {
    let proxy = upgraded("IFC2X3", "#10=IFCELECTRICALELEMENT(@,$,$,$,$,$,$);");
    assert_eq!(value(&proxy, 10, "Name"), "ElectricalElement");
    let feature = upgraded(
        "IFC4",
        "#10=IFCBEAM(@,$,$,$,$,$,$,$);#11=IFCSURFACEFEATURE(@,$,$,$,$,$,$,$);#12=IFCRELAGGREGATES(@,$,$,#10,(#11));",
    );
    assert!(record(&feature, 13).ends_with(",#10,(#11));"));
    assert_eq!(changed(&feature, ChangeKind::Supplied), [11]);
}

#[test]
fn priorities_keep_their_order() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCWALL(@,$,$,$,$,$,$);#11=IFCWALL(@,$,$,$,$,$,$);\
         #12=IFCRELCONNECTSPATHELEMENTS(@,$,$,$,#10,#11,(900,-1),(500,900),.ATEND.,.ATSTART.);",
    );
    assert_eq!(
        ["RelatingPriorities", "RelatedPriorities"].map(|it| value(&upgrade, 12, it)),
        ["(2, 0)", "(1, 2)"]
    );
}

#[test]
fn what_has_no_successor_is_reported_with_all_that_needed_it() {
    let upgrade = upgraded(
        "IFC2X3",
        "#10=IFCWALL(@,$,$,$,$,$,$);#11=IFCSERVICELIFE(@,$,$,$,.ACTUALSERVICELIFE.,5.);\
         #12=IFCRELASSIGNSTOCONTROL(@,$,$,(#10),$,#11);",
    );
    assert_eq!(changed(&upgrade, ChangeKind::Dropped), [11, 12]);
    assert!(upgrade.changes[0].value.as_ref().unwrap().contains(".ACTUALSERVICELIFE.,5."));
    assert_eq!([record(&upgrade, 11), record(&upgrade, 12)], ["gone", "gone"]);
}

#[test]
fn faults_of_the_input_are_kept_and_reported_again() {
    let model = read("IFC2X3", "#10=IFCWALL(@,5,$,$,#99,$,$);#11=MYSTERY(#10);#12=IFCWALL(1);");
    let upgrade = upgrade(&model, &ifc4x3::SCHEMA).unwrap();
    let faults =
        |report: &ifc_express::Report| report.errors().map(|it| (it.instance, it.code)).collect::<Vec<_>>();
    assert_eq!(faults(&upgrade.report), faults(&model.validate()));
    assert_eq!([record(&upgrade, 11), record(&upgrade, 12)], ["#11=MYSTERY(#10);", "#12=IFCWALL(1);"]);
}

#[test]
fn a_downgrade_is_refused() {
    let error = upgrade(&read("IFC4", ""), &ifc2x3::SCHEMA).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(error.to_string().contains("IFC4 to IFC2X3"));
}
