//! Writing a model as a change to its file.

use express_suite::depot::Model;
use ifc_geom_runtime::ErrorKind;

use crate::{file, written};

/// In no normal form: spaces, comments, a long way to write a number, raw text, faults and CRLF.
fn original() -> Vec<u8> {
    let records = "#1 = MEMO( 'caf\u{E9}' ); /* a; */\n  #2= READING(1.50E0,\n 2);\n#3=TAG(); #4=TAG();\nstray;\n#4=TAG( );\n#5=LINK(,;";
    format!("\u{FEFF}{}", file("DEPOT", records).replace("FILE_NAME(", "FILE_NAME (").replace('\n', "\r\n"))
        .into_bytes()
}

fn changed(edit: impl FnOnce(&mut Model)) -> String {
    let (mut model, mut out) = (Model::from_bytes(original()).unwrap(), Vec::new());
    edit(&mut model);
    model.write_changes(original(), &mut out).unwrap();
    assert_eq!(written(&Model::from_bytes(&out).unwrap()), written(&model));
    String::from_utf8(out).unwrap()
}

fn original_with(old: &str, new: &str) -> String {
    let text = String::from_utf8(original()).unwrap();
    assert_eq!(text.matches(old).count(), 1);
    text.replace(old, new)
}

#[test]
fn what_is_the_same_keeps_its_bytes() {
    assert_eq!(changed(|model| model.set(2u64, "amount", 1.5).unwrap()).as_bytes(), original());
}

#[test]
fn only_the_records_that_differ_are_written() {
    assert_eq!(
        changed(|model| model.set(1u64, "body", "tea").unwrap()),
        original_with("#1 = MEMO( 'caf\u{E9}' );", "#1=MEMO('tea');")
    );
    assert_eq!(
        changed(|model| model.remove(2u64).unwrap()),
        original_with("  #2= READING(1.50E0,\r\n 2);\r\n", "")
    );
    assert_eq!(changed(|model| model.remove(3u64).unwrap()), original_with("#3=TAG();", ""));
    assert_eq!(
        changed(|model| _ = model.create("tag", &[]).unwrap()),
        original_with(",;\r\nENDSEC", ",;\r\n#6=TAG();\r\nENDSEC")
    );
    assert_eq!(
        changed(|model| _ = model.header_mut().set_name("n")),
        original_with("FILE_NAME ('',", "FILE_NAME('n',")
    );
}

#[test]
fn a_file_is_changed_in_place_again_and_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("depot.stp");
    std::fs::write(&path, original()).unwrap();
    let mut model = Model::open(&path).unwrap();
    for count in [3, 4] {
        model.set(2u64, "count", count).unwrap();
        model.save_changes(&path, &path).unwrap();
    }
    assert_eq!(
        std::fs::read_to_string(path).unwrap(),
        original_with("#2= READING(1.50E0,\r\n 2);", "#2=READING(1.5,4);")
    );
}

#[test]
fn the_original_must_be_plain_text() {
    let wide: Vec<u8> = file("DEPOT", "").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for original in [&wide[..], b"PK\x03\x04", b"", b"a letter"] {
        assert_eq!(Model::new().write_changes(original, Vec::new()).unwrap_err().kind(), ErrorKind::Format);
    }
}
