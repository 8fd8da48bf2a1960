//! The third edition's sections, and data sections with parameters.

use express_suite::depot::{Memo, Model};
use ifc_geom_runtime::Format;

use crate::{file, findings, written};

pub fn third_edition(sections: &str, records: &str, signature: &str) -> String {
    file("DEPOT", records).replace("'2;1'", "'4;3'").replace("DATA;", &format!("{sections}DATA;")) + signature
}

pub const SECTIONS: &str = "ANCHOR;\n<top;1>=#1{note:'a;b'};\n<more>=(#20,1.5,<a.stp#b>);\nENDSEC;\n\
    REFERENCE;\n#20=<other.stp#tag>;\n@1=<other.stp#count>;\nENDSEC;\n";
pub const SIGNATURE: &str = "SIGNATURE\nMIIG+pg/YJKo==\nENDSEC;\n";

#[test]
fn each_section_is_read_and_written_in_its_place() {
    let text = third_edition(SECTIONS, "#1=HANGER(#20);\n#2=READING(1.,@1);", &SIGNATURE.repeat(2));
    let mut model = Model::from_bytes(&text).unwrap();
    assert_eq!((written(&model), findings(&model)), (text.clone(), vec!["external_reference".to_owned()]));
    assert!(model.validate().is_valid());
    assert_eq!(model.anchored("top;1").unwrap().number(), 1);
    assert_eq!(model.external_address(20), Some("other.stp#tag"));
    assert!(model.changes_as(Format::Part21).unwrap()[0].message.contains("voids"));

    assert_eq!(model.insert(Memo::new("new")).unwrap().number(), 21);
    let mut patched = Vec::new();
    model.write_changes(&text, &mut patched).unwrap();
    assert_eq!(String::from_utf8(patched).unwrap(), text.replace("@1);\n", "@1);\n#21=MEMO('new');\n"));
}

#[test]
fn faults_in_them_are_found_and_kept() {
    for (sections, records, expected) in [
        ("ANCHOR;\n<a>=#9;\nENDSEC;\n", "", &["dangling_reference"][..]),
        ("ANCHOR;\n<a>=1;\n<a>=2;\nENDSEC;\n", "", &["duplicate_name"]),
        ("ANCHOR;\n<a>=(1;\nENDSEC;\n", "", &["broken_entry"]),
        ("REFERENCE;\n#1=<a>;\nENDSEC;\n", "#1=MEMO('');", &["duplicate_name", "external_reference"]),
        ("REFERENCE;\n#1='a';\nENDSEC;\n", "", &["broken_entry", "external_reference"]),
        ("", "#1=READING(@2,1);", &["#1 dangling_reference"]),
        ("", "#1=READING(@PI,1);", &["#1 not_evaluated"]),
    ] {
        let model = Model::from_bytes(third_edition(sections, records, "")).unwrap();
        assert_eq!(findings(&model), expected, "{sections}");
        assert!(written(&model).contains(sections) && written(&model).contains(records));
    }
}

#[test]
fn a_section_without_its_end_hides_no_instance() {
    let model = Model::from_bytes(file("DEPOT", "REFERENCE;\n#5=<a>;\n#1=MEMO('a');")).unwrap();
    assert_eq!(model.len(), 1);
    assert!(findings(&model).iter().any(|it| it.ends_with("section_order")));
}

#[test]
fn only_the_third_edition_allows_utf8_and_no_data() {
    let (utf8, empty) = (file("DEPOT", "#1=MEMO('ä');"), file("DEPOT", "").replace("DATA;\n\nENDSEC;\n", ""));
    for (text, fault) in [(utf8, "#1 unescaped_text"), (empty, "section_order")] {
        assert_eq!(findings(&Model::from_bytes(&text).unwrap()), [fault]);
        assert_eq!(findings(&Model::from_bytes(text.replace("'2;1'", "'4;1'")).unwrap()), [""; 0]);
    }
}
