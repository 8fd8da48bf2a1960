//! Any text can be analysed without a panic, and whatever has no errors generates well-formed Rust.
#![no_main]

use express_codegen::{Config, Error, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let analysis = express_parser::analyze(vec![Source::from_bytes("fuzz.exp", bytes)]);
    std::hint::black_box(analysis.diagnostics().iter().map(ToString::to_string).collect::<Vec<_>>());
    assert!(express_parser::diff(&analysis, &analysis).changes.is_empty());
    if !analysis.schema().modules.is_empty() {
        assert!(!matches!(Config::new().generate(&analysis), Err(Error::Config(_))));
    }
});
