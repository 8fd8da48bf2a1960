//! The generator's output and errors. What the output does is tested in `express-suite`.

use std::fs;

use express_codegen::{Analysis, Config, Error, Output, Source, bound_intrinsics};

const SHED: &str = "SCHEMA shed;\nENTITY shelf;\n  depth : REAL;\nWHERE\n  usable : depth > 0.125;\nEND_ENTITY;\nEND_SCHEMA;\n";

fn analyze(text: &str) -> Analysis {
    express_parser::analyze(vec![Source::new("shed.exp", text)])
}

fn generate(config: Config, text: &str) -> Output {
    config.generate(&analyze(text)).unwrap()
}

fn all_text(output: &Output) -> String {
    output.files().map(|(_, text)| text).collect()
}

#[test]
fn output_is_deterministic() {
    assert_eq!(generate(Config::new(), SHED), generate(Config::new(), SHED));
}

#[test]
fn rule_text_can_be_left_out() {
    assert!(all_text(&generate(Config::new(), SHED)).contains("depth > 0.125"));
    assert!(!all_text(&generate(Config::new().express_text(false), SHED)).contains("depth > 0.125"));
}

#[test]
fn an_entity_is_documented_with_its_attributes_rules_and_link() {
    let text = all_text(&generate(Config::new().documentation_url("https://example.org/{Name}"), SHED));
    for line in [
        "| 1 | `depth` | `REAL` | mandatory | `shelf` |",
        "- `shelf.usable`",
        "[Specification](<https://example.org/shelf>)",
    ] {
        assert!(text.contains(line), "{line}");
    }
}

#[test]
fn a_comments_end_in_a_rule_stays_text() {
    let output = generate(Config::new(), &SHED.replace("depth > 0.125", "'*/ a /*' <> ''"));
    let (_, entity) = output.files().find(|file| file.0 == "entities/shelf.rs").unwrap();
    let line = entity.lines().find(|line| line.contains("*/ a")).unwrap();
    assert!(line.trim_start().starts_with("#[doc = \""), "{line}");
}

#[test]
fn what_cannot_be_translated_is_a_located_error() {
    let nested = "SCHEMA s;\nFUNCTION f(n : INTEGER) : INTEGER;\n  ENTITY e;\n  WHERE\n    w : n > 0;\n  END_ENTITY;\n  RETURN (n);\nEND_FUNCTION;\nEND_SCHEMA;";
    for (text, place) in [(nested, (5, 9)), (&SHED.replace("depth >", "dpeth >"), (5, 12))] {
        let Err(Error::Schema(errors)) = Config::new().generate(&analyze(text)) else {
            panic!("accepted {text}")
        };
        assert_eq!(errors.iter().map(|it| (it.line, it.column)).collect::<Vec<_>>(), [place]);
    }
    assert!(matches!(
        Config::new().runtime_path("not a path").generate(&analyze(SHED)),
        Err(Error::Config(_))
    ));
}

#[test]
fn an_expression_at_the_depth_limit_is_translated() {
    let deepest = SHED.replace(
        "depth >",
        &format!("depth{} >", " + 1".repeat(express_parser::limits::EXPRESSION_DEPTH - 4)),
    );
    assert_eq!(
        all_text(&generate(Config::new(), &deepest)).matches(".plus(").count(),
        express_parser::limits::EXPRESSION_DEPTH - 4
    );
}

#[test]
fn a_function_that_only_shares_an_intrinsics_name_is_compiled() {
    let namesake = "SCHEMA IFC4; ENTITY IfcCurve; END_ENTITY;
        FUNCTION IfcCurveDim(c : IfcCurve) : INTEGER; RETURN (7); END_FUNCTION; END_SCHEMA;";
    assert_eq!(bound_intrinsics(&analyze(namesake)), [""; 0]);
    assert!(!all_text(&generate(Config::new(), namesake)).contains("intrinsics::"));
}

#[test]
fn writing_touches_only_generated_files_that_changed() {
    let (folder, output) = (tempfile::tempdir().unwrap(), generate(Config::new(), SHED));
    let at = |name: &str| folder.path().join(name);
    fs::write(at("mod.rs"), "// mine").unwrap();
    assert!(matches!(output.write_to(&folder), Err(Error::Io(..))));
    assert_eq!(
        (fs::read_dir(&folder).unwrap().count(), fs::read_to_string(at("mod.rs")).unwrap()),
        (1, "// mine".into())
    );

    fs::rename(at("mod.rs"), at("mine.rs")).unwrap();
    output.write_to(&folder).unwrap();
    assert_eq!(output.stale_files(&folder), [] as [std::path::PathBuf; 0]);
    let modified = fs::metadata(at("mod.rs")).unwrap().modified().unwrap();
    output.write_to(&folder).unwrap();
    assert_eq!(fs::metadata(at("mod.rs")).unwrap().modified().unwrap(), modified);

    let without_rules = generate(Config::new(), "SCHEMA shed; ENTITY shelf; END_ENTITY; END_SCHEMA;");
    assert!(without_rules.stale_files(&folder).contains(&at("logic/shelf.rs")));
    without_rules.write_to(&folder).unwrap();
    assert!(!at("logic/shelf.rs").exists() && at("mine.rs").exists());
}
