//! Unusual files, each with the schema that reads it and its findings, before and after a rewrite.

const CASES: [(&str, &str, &[&str]); 19] = [
    ("line_break_in_token.ifc", "IFC4", &[]),
    ("print_colon.ifc", "IFC4", &[]),
    ("reference.ifc", "IFC4", &["warning external_reference"]),
    ("signature.ifc", "IFC4", &[]),
    ("utf8_ed3.ifc", "IFC4", &[]),
    ("nodata.ifc", "IFC4", &[]),
    ("oid.ifc", "IFC4", &[]),
    ("user_kw.ifc", "IFC4", &["warning user_defined", "warning user_defined"]),
    ("data_wrong_schema.ifc", "IFC4", &["error section_parameters"]),
    ("unknown_header_record.ifc", "IFC4", &["error unknown_header_record"]),
    ("instance_zero.ifc", "IFC4", &["warning instance_zero"]),
    ("second_schema_name.ifc", "IFC4", &["warning unused_schema"]),
    ("two_ifc.ifc", "IFC4", &["error section_schema"]),
    ("bad_x2_escape.ifc", "IFC4", &["error broken_escape"; 3]),
    ("att.ifczip", "IFC4", &[]),
    ("dot.ifczip", "IFC4", &[]),
    ("ed3.zip", "IFC4", &[]),
    ("schema_ifc2x_final.ifc", "IFC2X3", &["warning schema_substituted"]),
    ("schema_ifc4x3rc1.ifc", "IFC4X3_ADD2", &["warning schema_substituted"]),
];

#[test]
fn each_file_has_its_findings_and_keeps_them_when_written() {
    for (name, schema, expected) in CASES {
        let (model, mut text) = (ifc_express::open(format!("tests/ifc/files/{name}")).unwrap(), Vec::new());
        model.write(&mut text).unwrap();
        for model in [model, ifc_express::reader().read_bytes(text).unwrap()] {
            let findings = model.validate().findings;
            let found: Vec<_> = findings.iter().map(|it| format!("{} {}", it.severity, it.code)).collect();
            assert_eq!(found, expected, "{name}");
            assert_eq!(model.schema().name(), schema);
        }
    }
}
