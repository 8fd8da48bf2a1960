//! What is particular to IFC files: their schema names and GlobalIds.

use ifc_express::{ErrorKind, GlobalId, Model, ifc2x3, ifc4, ifc4x3};

fn read(schema: &str, records: &str) -> ifc_express::Result<Model> {
    ifc_express::reader().read_bytes(format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\
         FILE_SCHEMA(('{schema}'));ENDSEC;DATA;{records}ENDSEC;END-ISO-10303-21;"
    ))
}

fn codes(model: &Model) -> Vec<&'static str> {
    model.validate().findings.iter().map(|finding| finding.code).collect()
}

#[test]
fn every_rule_and_entity_is_there() {
    let counts = [&ifc4x3::SCHEMA, &ifc4::SCHEMA, &ifc2x3::SCHEMA]
        .map(|it| (it.entities().count(), it.rules().count()));
    assert_eq!(counts, [(876, 779), (776, 679), (653, 365)]);
}

#[test]
fn the_header_picks_the_nearest_schema() {
    for (named, chosen, substituted) in [
        ("IFC4X3_ADD2", "IFC4X3_ADD2", false),
        ("ifc2x3", "IFC2X3", false),
        ("IFC4", "IFC4", false),
        ("IFC4X3", "IFC4X3_ADD2", true),
        ("IFC4X3_ADD1", "IFC4X3_ADD2", true),
        ("IFC4X3_TC1", "IFC4X3_ADD2", true),
        ("IFC4X3_RC4", "IFC4X3_ADD2", true),
        ("IFC2X3_FINAL", "IFC2X3", true),
        ("IFC4 { 1 0 10303 }", "IFC4", false),
    ] {
        let model = read(named, "").unwrap();
        assert_eq!(
            (model.schema().name(), codes(&model) == ["schema_substituted"]),
            (chosen, substituted),
            "{named}"
        );
        assert!(model.validate().is_valid());
    }
    for named in ["IFC4X1", "IFC4X2", "AUTOMOTIVE_DESIGN", ""] {
        let error = read(named, "").unwrap_err();
        assert!(error.kind() == ErrorKind::Schema && error.to_string().contains("--schema"), "{error}");
    }
}

#[test]
fn a_typed_model_refuses_another_release() {
    let mut bytes = Vec::new();
    ifc2x3::Model::new().write(&mut bytes).unwrap();
    assert_eq!(ifc4::Model::from_bytes(&bytes).unwrap_err().kind(), ErrorKind::Schema);
    let forced = ifc_express::reader().schema(&ifc4::SCHEMA).read_bytes(&bytes).unwrap();
    assert!(forced.into_typed::<ifc4x3::Schema>().unwrap_err().into_typed::<ifc4::Schema>().is_ok());
}

#[test]
fn a_global_id_has_one_finding_for_one_fault() {
    let group = |id: &str| read("IFC4", &format!("#1=IFCGROUP('{id}',$,$,$,$);")).unwrap();
    assert_eq!(codes(&group("4YvctVUKr0kugbFTf53O9L")), ["global_id"]);
    assert_eq!(codes(&group("0YvctVUKr0kugbFTf53O9-")), ["global_id"]);
    assert_eq!(codes(&group("0Yvct")), ["string_width"]);
    let id = GlobalId::generate().to_string();
    let model = group(&id);
    assert_eq!((codes(&model), model.by_global_id(&id).map(|it| it.number())), (vec![], Some(1)));
    assert_eq!(GlobalId::from_u128(u128::MAX).to_string(), "3$$$$$$$$$$$$$$$$$$$$$");
}

#[test]
fn a_look_up_by_global_id_follows_edits() {
    let [first, second] = [1, 2].map(|uuid| GlobalId::from_u128(uuid).to_string());
    let mut model = ifc4x3::Model::new();
    let found =
        |model: &ifc4x3::Model| [&first, &second].map(|id| model.by_global_id(id).map(|it| it.number()));
    let wall = model.insert(ifc4x3::IfcWall::new(&first)).unwrap();
    assert_eq!(found(&model), [Some(1), None]);
    let twin = model.insert(ifc4x3::IfcSlab::new(&first)).unwrap();
    assert_eq!(found(&model), [Some(1), None]);
    model.set(wall, "GlobalId", &second).unwrap();
    assert_eq!(found(&model), [Some(2), Some(1)]);
    model.remove(twin).unwrap();
    assert_eq!(found(&model), [None, Some(1)]);
}

#[test]
fn derived_geometry_is_made_of_temporary_instances() {
    let records = "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCDIRECTION((0.,0.,2.));#3=IFCDIRECTION((0.,3.,3.));#4=IFCAXIS2PLACEMENT3D(#1,#2,#3);";
    let model: ifc4x3::Model = read("IFC4X3_ADD2", records).unwrap().into_typed().unwrap();
    let axes = model.all::<ifc4x3::IfcAxis2Placement3D>().next().unwrap().p().unwrap();
    let ratios: Vec<_> = axes.iter().map(|axis| axis.direction_ratios().unwrap().to_vec()).collect();
    assert_eq!(ratios, [[0.0, 1.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]);
    assert_eq!((axes.first().unwrap().dim().unwrap(), model.len()), (3, 4));
}

#[test]
fn a_rational_surface_has_its_weights_checked() {
    let surface = |weights: &str| {
        let points = "#1=IFCCARTESIANPOINT((0.,0.,0.));";
        let knots = "(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.";
        let record = format!(
            "#2=IFCRATIONALBSPLINESURFACEWITHKNOTS(1,1,((#1,#1),(#1,#1)),.PLANE_SURF.,.F.,.F.,.F.,{knots},{weights});"
        );
        crate::broken_rules(&read("IFC4X3_ADD2", &format!("{points}{record}")).unwrap())
    };
    assert_eq!(surface("((1.,1.),(1.,2.))"), [""; 0]);
    assert_eq!(surface("((1.,1.),(1.,0.))"), ["IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero"]);
}
