//! `build.rs` follows the schema text.

#[path = "support/scratch.rs"]
mod scratch;

use std::path::Path;

use scratch::Scratch;

const SCHEMA: &str = "SCHEMA IFC4X3_ADD2;\nENTITY Post;\n  Height : REAL;\nWHERE\n  Tall : Height > 1.0;\nEND_ENTITY;\nEND_SCHEMA;\n";
const PROGRAM: &str = r#"
fn main() -> ifc_express::Result<()> {
    let mut model = ifc_express::ifc4x3::Model::new();
    let post = model.insert(ifc_express::ifc4x3::Post::new(2.0))?;
    print!("{}", model.get(post)?.check_tall()?);
    Ok(())
}
"#;

#[test]
fn a_changed_rule_changes_the_verdict_and_no_change_builds_nothing() {
    let scratch = Scratch::new(Path::new(env!("CARGO_MANIFEST_DIR")), "post", "ifc-express", ".").unwrap();
    scratch.write("src/main.rs", PROGRAM).unwrap();
    let run = |schema: &str| {
        scratch.write("schemas/IFC4X3_ADD2.exp", schema).and_then(|()| scratch.cargo(&["run"]))
    };

    assert_eq!(run(SCHEMA).unwrap().output, "TRUE");
    let stricter = SCHEMA.replace("1.0", "3.0");
    assert_eq!(run(&stricter).unwrap().output, "FALSE");
    let unchanged = run(&stricter).unwrap();
    assert!(!unchanged.log.contains("Compiling"), "{}", unchanged.log);

    let broken = run(&SCHEMA.replace("Height >", "Heigth >")).err().unwrap().to_string();
    assert!(broken.contains("IFC4X3_ADD2.exp:5:10"), "{broken}");
}
