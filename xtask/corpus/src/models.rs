//! Every IFC model: its verdicts, its name, and whether it survives being written.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use ifc_express::{ErrorKind, FindingKind, Logical, Model, Reader, Report, Validator};

use crate::corpus::{Corpus, expect_none, root};
use crate::peer::{Differences, read_verdicts};

const OWN_CASES: &str = "tests/support/false_rules.txt";
const NEVER_FALSE: &str = "xtask/never-false.tsv";

/// Each schema, owner, label and verdict that was seen.
#[derive(Default)]
struct Coverage(Mutex<HashSet<(&'static str, &'static str, &'static str, Logical)>>);

pub fn check(corpus: &Corpus) -> Result<()> {
    let (verdicts, coverage) = (read_verdicts(corpus)?, Coverage::default());
    let (mut differences, mut problems, mut read) = (Differences::default(), Vec::new(), 0);
    let is_ifc = |name: &str| name.to_ascii_lowercase().contains(".ifc");
    for (name, path) in corpus.files("corpus/models")?.into_iter().filter(|(name, _)| is_ifc(name)) {
        let model = match ifc_express::open(&path) {
            Ok(model) => model,
            Err(error)
                if !verdicts.contains_key(&name)
                    && matches!(error.kind(), ErrorKind::Format | ErrorKind::Schema) =>
            {
                println!("  refused {name}: {error}");
                continue;
            }
            Err(error) => {
                problems.push(format!("{name}: {error}"));
                continue;
            }
        };
        let report = coverage.validate(&model);
        read += 1;
        if let Some(peer) = verdicts.get(&name) {
            differences.compare(&name, &report, peer);
        }
        if contradicts_its_name(&name, &report) {
            differences.add(
                &name,
                format!(
                    "the verdict contradicts the name: {:?}",
                    report.errors().next().map(ToString::to_string)
                ),
            );
        }
        if Validator::new().threads(1).run(&model) != report {
            problems.push(format!("{name}: one thread gives another report"));
        }
        problems.extend(round_trip(&model, &report).err().map(|error| format!("{name}: {error}")));
    }
    println!(
        "  {read} models validated, written and read again; the peer has verdicts on {}",
        verdicts.len()
    );
    problems.extend(differences.unexplained(corpus.verbose)?);
    for (_, model) in ifc_express::SCHEMAS.iter().flat_map(|schema| crate::false_rules::cases(schema)) {
        coverage.validate(&model);
    }
    problems.extend(coverage.unexplained()?);
    expect_none(&problems)
}

/// The names in `rules` speak of WHERE and global rules, and those in `structure` of all else.
fn contradicts_its_name(name: &str, report: &Report) -> bool {
    let about_rules = match name.split('/').next() {
        Some("rules") => true,
        Some("structure") => false,
        _ => return false,
    };
    let fails =
        report.errors().any(|it| matches!(it.kind, FindingKind::Where | FindingKind::Global) == about_rules);
    fails != name.contains("/fail-")
}

/// Writing mends spelling and punctuation, and moves lines. Nothing else may change.
pub fn round_trip(model: &Model, report: &Report) -> Result<()> {
    let mut written = Vec::new();
    model.write(&mut written)?;
    let again = Reader::new(ifc_express::SCHEMAS).read_bytes(&written)?;
    let content = |model: &Model| -> Vec<_> {
        model
            .instances()
            .map(|it| {
                (it.number(), it.entity().to_owned(), it.parameters().iter().map(shallow).collect::<Vec<_>>())
            })
            .collect()
    };
    anyhow::ensure!(content(model) == content(&again), "the instances differ after writing");
    let lasting = |report: &Report| {
        let findings = report.findings.iter().filter(|it| !MENDED_BY_WRITING.contains(&it.code));
        findings.map(|it| (it.kind, it.severity, it.code, it.instance, it.rule.clone())).collect::<Vec<_>>()
    };
    anyhow::ensure!(lasting(report) == lasting(&again.validate()), "the findings differ after writing");
    Ok(())
}

const MENDED_BY_WRITING: [&str; 9] = [
    "lowercase_hex",
    "lowercase_name",
    "stray_backslash",
    "unescaped_text",
    "real_syntax",
    "part_order",
    "missing_semicolon",
    "section_order",
    "cut_off",
];

/// A value in full, but a referenced instance by name only.
fn shallow(value: &ifc_express::Value<'_>) -> String {
    use ifc_express::Value;
    match value {
        Value::Instance(_) => value.to_string(),
        Value::List(elements) => format!("{:?}", elements.iter().map(shallow).collect::<Vec<_>>()),
        Value::Typed(name, value) => format!("{name}({})", shallow(value)),
        _ => format!("{value:?}"),
    }
}

impl Coverage {
    fn validate(&self, model: &Model) -> Report {
        let schema = model.schema().name();
        let observe = |owner, label, verdict| {
            _ = self.0.lock().unwrap_or_else(PoisonError::into_inner).insert((schema, owner, label, verdict))
        };
        Validator::new().observe(&observe).run(model)
    }

    /// Prints the counts, and returns each rule that was never FALSE without a reason, or in spite of one.
    fn unexplained(self) -> Result<Vec<String>> {
        let seen = self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        let seen: HashSet<_> = seen
            .into_iter()
            .map(|(schema, owner, label, verdict)| (schema, format!("{owner}.{label}"), verdict))
            .collect();
        let listed = std::fs::read_to_string(root().join(NEVER_FALSE))?;
        let rows = listed
            .lines()
            .filter_map(|line| line.split_once('\t'))
            .filter_map(|(rule, rest)| Some((rule, rest.split_once('\t')?.0)));
        let excused: BTreeMap<_, _> = rows
            .flat_map(|(rule, schemas)| schemas.split(' ').map(move |schema| ((schema, rule), ())))
            .collect();
        let mut problems = Vec::new();
        for schema in ifc_express::SCHEMAS {
            let (name, rules) = (schema.name(), schema.rules().collect::<Vec<_>>());
            let was = |rule: &String, verdict| seen.contains(&(name, rule.clone(), verdict));
            let count = |wanted: &[Logical]| {
                rules.iter().filter(|rule| wanted.iter().all(|&verdict| was(rule, verdict))).count()
            };
            let (both, held, failed) =
                (count(&[Logical::True, Logical::False]), count(&[Logical::True]), count(&[Logical::False]));
            println!(
                "  {name}: of {} rules, {both} were seen both TRUE and FALSE ({held} TRUE, {failed} FALSE)",
                rules.len()
            );
            for rule in &rules {
                match (was(rule, Logical::False), excused.contains_key(&(name, &**rule))) {
                    (false, false) => problems
                        .push(format!("{name}: {rule} was never FALSE: add to {OWN_CASES} or {NEVER_FALSE}")),
                    (true, true) => problems
                        .push(format!("{name}: {rule} was FALSE, though {NEVER_FALSE} says it cannot be")),
                    _ => {}
                }
            }
        }
        Ok(problems)
    }
}
