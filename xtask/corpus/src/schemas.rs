//! Every schema parses; lints, diffs and intrinsics say what is known of the official ones.

use anyhow::Result;
use express_codegen::{Analysis, Config, Source};

use crate::corpus::{Corpus, expect_none};

const IFC4X3: &str = "ifc/IFC4X3_ADD2";
const IFC4: &str = "ifc/IFC4_ADD2_TC1";
const IFC2X3: &str = "ifc/IFC2X3_TC1";

/// Two releases, with the entities added and removed and the types added and removed.
const COUNTS: [(&str, &str, [usize; 4]); 2] =
    [(IFC4, IFC4X3, [116, 16, 47, 8]), (IFC2X3, IFC4, [237, 114, 108, 38])];
const DEFECTS: [(&str, &str); 6] = [
    (IFC4X3, "IFCSWEPTDISCSOLID"),
    (IFC4X3, "IFCCURVESEGMENT2D"),
    (IFC4, "IFCSWEPTDISCSOLID"),
    (IFC4, "IFCTRANFORMERTYPE"),
    ("ifc-history/IFC4", "IfcPointDimension"),
    ("ifc-history/IFC4_ADD1", "IfcPointDimension"),
];
const INTRINSICS: [(&str, usize); 4] = [(IFC4X3, 10), ("ifc-history/IFC4X3_DEV", 10), (IFC4, 8), (IFC2X3, 5)];

pub fn check(corpus: &Corpus) -> Result<()> {
    let mut problems = Vec::new();
    let files = corpus.files("corpus/schemas")?;
    for (name, path) in &files {
        let source = Source::read(path)?;
        match (express_parser::parse(&source), name.starts_with("small/fail_")) {
            (Ok(_), true) => problems.push(format!("{name} was accepted")),
            (Err(errors), false) => problems.extend(errors.iter().map(ToString::to_string)),
            (Ok(_), false) if !name.starts_with("iso-") => {
                let analysis = express_parser::analyze(vec![source]);
                if !express_parser::diff(&analysis, &analysis).changes.is_empty() {
                    problems.push(format!("{name} differs from itself"));
                }
            }
            _ => {}
        }
    }
    println!("  {} schemas parsed, or refused as their names say", files.len());
    problems.extend(known_facts(corpus)?);
    expect_none(&problems)
}

fn known_facts(corpus: &Corpus) -> Result<Vec<String>> {
    let load = |name: &str| -> Result<Analysis> {
        Ok(Config::new().load(&[corpus.path(&format!("corpus/schemas/{name}.exp"))])?)
    };
    let changes = |old, new| -> Result<Vec<_>> {
        let diff = express_parser::diff(&load(old)?, &load(new)?);
        Ok(diff
            .changes
            .iter()
            .map(|it| (it.kind.as_str(), it.path.clone(), it.breaks_data.is_breaking()))
            .collect())
    };
    let mut problems = Vec::new();
    let mut expect =
        |holds: bool, fact: String| problems.extend((!holds).then(|| format!("expected {fact}")));
    for (old, new, expected) in COUNTS {
        let all = changes(old, new)?;
        let kinds = ["entity_added", "entity_removed", "type_added", "type_removed"];
        expect(
            kinds.map(|kind| all.iter().filter(|it| it.0 == kind).count()) == expected,
            format!("{old} to {new} to count {expected:?}"),
        );
    }
    expect(
        changes(IFC2X3, IFC4)?.iter().any(|it| it.1 == "IfcCorrectDimensions"),
        "a change in IfcCorrectDimensions".into(),
    );
    let same_sense = ("attribute_type_changed", "IfcCompositeCurveSegment.SameSense".to_owned(), false);
    expect(
        changes("ifc-history/IFC4", "ifc-history/IFC4_ADD1")?.contains(&same_sense),
        format!("{same_sense:?}"),
    );
    expect(
        changes("ifc-history/IFC4X3_DEV", IFC4X3)?.len() == 1,
        "only the name to differ between IFC4X3_DEV and ADD2".into(),
    );
    for (schema, name) in DEFECTS {
        expect(
            load(schema)?.diagnostics().iter().any(|it| it.message.contains(name)),
            format!("`check` to find {name} in {schema}"),
        );
    }
    for (schema, count) in INTRINSICS {
        expect(
            express_codegen::bound_intrinsics(&load(schema)?).len() == count,
            format!("{count} intrinsics in {schema}"),
        );
    }
    Ok(problems)
}
