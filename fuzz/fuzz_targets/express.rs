//! Any text can be analysed without a panic. Whatever has no errors generates, loads, and runs its global rules.
#![no_main]

use express_codegen::{Config, Error, Source};
use express_interpreter::Loader;
use ifc_geom_runtime::Model;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let analysis = express_parser::analyze(vec![Source::from_bytes("fuzz.exp", bytes)]);
    std::hint::black_box(analysis.diagnostics().iter().map(ToString::to_string).collect::<Vec<_>>());
    assert!(express_parser::diff(&analysis, &analysis).changes.is_empty());
    if !analysis.schema().modules.is_empty() {
        let (generated, loaded) = (Config::new().generate(&analysis), Loader::new().load(&analysis));
        assert!(!matches!(generated, Err(Error::Config(_))));
        assert_eq!(generated.is_ok(), loaded.is_ok());
        std::hint::black_box(loaded.map(|schema| Model::with_schema(schema).validate()).ok());
    }
});
