//! `check`, `generate` and `diff`.

use crate::{Folder, columns};

const OLD: &str = "SCHEMA shop;
TYPE size = ENUMERATION OF (small, large); END_TYPE;
TYPE code = STRING; END_TYPE;
TYPE weight = REAL; END_TYPE;
TYPE detail = SELECT (code, weight, item, voucher); END_TYPE;
ENTITY item; price : OPTIONAL REAL; sizes : LIST OF size; details : LIST OF detail;
WHERE priced : price > 0.0; END_ENTITY;
ENTITY voucher; END_ENTITY;
ENTITY coupon; END_ENTITY;
END_SCHEMA;";

fn shop() -> Folder {
    let new = OLD.replace("OPTIONAL ", "").replace("small, ", "").replace("ENTITY coupon; END_ENTITY;", "");
    Folder::new()
        .with("old.exp", OLD)
        .with("new.exp", new.replace("(code, weight, item, voucher)", "(weight, item)"))
        .with("misspelt.exp", OLD.replace("OF size", "OF sise"))
        .with("broken.exp", OLD.replace("price :", "price"))
}

#[test]
fn check_locates_errors() {
    let folder = shop();
    assert_eq!(folder.run("check old.exp").exits(0).stdout, "1 file: 0 errors, 0 warnings\n");
    folder.run("check misspelt.exp").exits(1).prints("--> misspelt.exp:6:53").prints("1 error,");
    let diagnostics = &folder.json("check misspelt.exp", 1)["diagnostics"];
    assert_eq!(columns(diagnostics, &["severity", "file", "line", "column"]), ["error misspelt.exp 6 53"]);
    folder.run("check misspelt.exp --syntax-only").exits(0);
    folder.run_with_stdin("check - --syntax-only", "broken.exp").exits(1).prints("error[syntax]");
    folder.run("check missing.exp").exits(2).complains("missing.exp");
}

#[test]
fn generate_writes_a_module_or_nothing() {
    let folder = shop();
    folder.run("generate misspelt.exp --out shop").exits(1).complains("misspelt.exp:6:53");
    assert_eq!(
        columns(&folder.json("generate broken.exp --out shop", 1)["diagnostics"], &["code"]),
        ["syntax"]
    );
    assert!(!folder.path("shop").exists());

    let generated = |flags: &str| -> String {
        let files = folder.json(&format!("generate old.exp --out shop{flags}"), 0)["files"].take();
        files.as_array().unwrap().iter().map(|file| folder.read(file.as_str().unwrap())).collect()
    };
    let (plain, linked) = (generated(""), generated(" --no-express-text --documentation-url /manual/{Name}"));
    assert!(plain.contains("pub struct Item") && plain.contains("price > 0.0"));
    assert!(linked.contains("/manual/item") && !linked.contains("price > 0.0"));
}

#[test]
fn generate_does_not_replace_a_handwritten_file() {
    let folder = shop().with("mod.rs", "// Mine.");
    folder.run("generate old.exp --out .").exits(2).complains("was not generated");
    assert_eq!(folder.read("mod.rs"), "// Mine.");
}

#[test]
fn diff_prints_three_formats_and_filters_by_name() {
    let folder = shop();
    folder.run("diff old.exp new.exp").exits(0).prints("attribute_made_mandatory item.price");
    folder.run("diff old.exp new.exp --format markdown").exits(0).prints("\n## item\n");
    let changes = &folder.json("diff old.exp new.exp --name COUP", 0)["changes"];
    assert_eq!(
        columns(changes, &["kind", "path", "breaks_data", "breaks_api"]),
        ["entity_removed coupon true true"]
    );
}

#[test]
fn diff_denies_only_what_is_asked() {
    let folder = shop().with("renamed.exp", OLD.replace("priced", "has_price"));
    folder.run("diff old.exp new.exp --deny data").exits(1);
    folder.run("diff old.exp renamed.exp --deny data").exits(0);
    folder.run("diff old.exp renamed.exp --deny data --deny api").exits(1);
    folder.run("diff old.exp old.exp --deny data,api").exits(0).prints("No changes");
}

#[test]
fn diff_stops_at_syntax_errors_only() {
    let folder = shop();
    folder.run("diff old.exp misspelt.exp").exits(0).prints("item.sizes");
    assert_eq!(folder.run("diff old.exp broken.exp").exits(1).complains("broken.exp:6").stdout, "");
}

#[test]
#[cfg(feature = "ifc4x3")]
fn diff_counts_what_changes_touch_in_models() {
    let records = "#1=ITEM($,(.SMALL.,.LARGE.,.SMALL.),(CODE('a'),WEIGHT(1.),#3,#2));\n\
                   #2=ITEM(2.,(.SMALL.),(CODE('b')));\n#3=VOUCHER();";
    let folder = shop().with_model("a.stp", "SHOP", records).with_model("b.stp", "OTHER", "#1=COUPON();");
    assert_eq!(
        columns(
            &folder.json("diff old.exp new.exp --models a.stp a.stp b.stp", 0)["changes"],
            &["path", "occurrences"]
        ),
        ["coupon 1", "detail.code 4", "detail.voucher 2", "item.price 2", "size.small 6"]
    );
    assert_eq!(folder.run("diff old.exp new.exp --models a.stp").prints("in the models: 3").stderr, "");
    folder
        .run("diff old.exp new.exp --models b.stp")
        .exits(0)
        .complains("b.stp does not name the schema shop");
    folder.run("diff old.exp new.exp --models missing.stp").exits(2);
}
