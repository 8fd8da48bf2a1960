//! Any bytes can be read, validated, inspected and written without a panic, and writing is stable.
#![no_main]

use express_suite::{depot, fleet};
use ifc_geom_runtime::{Model, Reader};

fn written(model: &Model) -> Vec<u8> {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    bytes
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let schema = if bytes.windows(5).any(|word| word == b"FLEET") { &fleet::SCHEMA } else { &depot::SCHEMA };
    let reader = Reader::new(&[]).schema(schema);
    let Ok(mut model) = reader.read_bytes(bytes) else { return };
    let report = model.validate();
    assert!(report.findings.iter().all(|finding| !finding.to_string().contains(char::is_control)));
    for instance in model.instances() {
        let values: Vec<_> = instance.attributes().map(|attribute| attribute.value().ok()).collect();
        std::hint::black_box((instance.to_string(), instance.parameters(), instance.referrers(), values));
    }

    let first = written(&model);
    let again = reader.read_bytes(&first).unwrap();
    // Broken text is copied as it is, and may read differently beside its rewritten neighbours.
    if report.findings.iter().all(|finding| !finding.code.starts_with("broken_")) {
        assert!(written(&again) == first && again.len() == model.len());
    }

    for number in model.instances().map(|instance| instance.number()).collect::<Vec<_>>() {
        let _ = model.set(number, "name", "edited");
        let _ = if number % 2 == 0 { model.remove(number) } else { Ok(()) };
    }
    std::hint::black_box((model.validate(), written(&model)));
});
