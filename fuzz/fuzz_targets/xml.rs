//! Any XML can be read, validated and written both ways without a panic, and no instance goes unreported.
#![no_main]

use ifc_express::{Format, SCHEMAS};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let reader = ifc_express::reader().schema(SCHEMAS[0]);
    let Ok(model) = reader.read_bytes(bytes) else { return };
    let report = model.validate();
    assert!(report.findings.iter().all(|finding| !finding.to_string().contains(char::is_control)));

    let mut part21 = Vec::new();
    model.write(&mut part21).unwrap();
    let again = reader.read_bytes(&part21).unwrap();
    if bytes.starts_with(b"<") && !bytes.contains(&0) {
        assert_eq!(again.len(), model.len());
        assert!(again.validate().findings.iter().all(|finding| finding.code != "broken_record"));
    }

    let mut xml = Vec::new();
    let changes = model.write_as(Format::Xml, &mut xml).unwrap();
    let again = reader.read_bytes(&xml).unwrap();
    assert!(again.len() == model.len() || !changes.is_empty());
});
