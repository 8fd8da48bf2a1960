//! Our findings beside IfcOpenShell's verdicts, and the list of differences that have a reason.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;

use anyhow::{Context, Result, bail};
use ifc_express::{Finding, FindingKind, Report};

use crate::corpus::{Corpus, root};

const KNOWN_DIFFERENCES: &str = "xtask/known-differences.tsv";

/// An instance, or zero for the whole file, and a rule as `expected.tsv` spells it.
type Row = (u64, String);

/// What the peer said of one file that it could open.
#[derive(Default)]
pub struct Verdicts {
    violated: BTreeSet<Row>,
    crashed: BTreeSet<Row>,
    structure: BTreeSet<Row>,
}

/// For each rule, where the two disagree.
#[derive(Default)]
pub struct Differences(BTreeMap<String, Vec<String>>);

pub fn read_verdicts(corpus: &Corpus) -> Result<HashMap<String, Verdicts>> {
    let mut files: HashMap<String, Verdicts> = HashMap::new();
    for line in fs::read_to_string(corpus.path("corpus/models/expected.tsv"))?.lines() {
        let [file, instance, rule, verdict] = line.split('\t').collect::<Vec<_>>()[..] else {
            bail!("bad row: {line}")
        };
        let (verdicts, row) =
            (files.entry(file.to_owned()).or_default(), (instance.parse()?, rule.to_owned()));
        match verdict {
            "violated" => verdicts.violated.insert(row),
            "crashed" => verdicts.crashed.insert(row),
            "structure" => verdicts.structure.insert(row),
            _ => true,
        };
    }
    Ok(files)
}

impl Differences {
    /// Rule violations are compared one by one. The peer words its other findings too loosely for
    /// that, so there the question is whether both find fault with the same instances.
    pub fn compare(&mut self, file: &str, report: &Report, peer: &Verdicts) {
        let is_rule = |finding: &&Finding| {
            matches!(finding.kind, FindingKind::Where | FindingKind::Global | FindingKind::NotEvaluated)
        };
        let (rules, others): (Vec<_>, Vec<_>) = report.errors().partition(is_rule);
        let ours: BTreeMap<Row, _> = rules.into_iter().map(|finding| (row(finding), finding)).collect();
        for (row, finding) in
            ours.iter().filter(|(row, _)| !peer.violated.contains(row) && !peer.crashed.contains(row))
        {
            self.add(&row.1, format!("{file}: only we: {finding}"));
        }
        for (instance, rule) in peer
            .violated
            .iter()
            .filter(|row| ours.get(row).is_none_or(|it| it.kind == FindingKind::NotEvaluated))
        {
            self.add(rule, format!("{file}: only the peer: #{instance}"));
        }

        // The peer drops what it cannot parse, and reports that on the file rather than on the instance.
        let peer_faulted: BTreeSet<_> = peer.structure.iter().map(|row| row.0).collect();
        let is_dropped = |finding: &Finding| {
            ["dangling_reference", "unknown_entity", "enumeration_item"].contains(&finding.code)
        };
        let places = |finding: &Finding| {
            [finding.instance.unwrap_or(0)].into_iter().chain(is_dropped(finding).then_some(0))
        };
        for finding in
            others.iter().filter(|finding| !places(finding).any(|place| peer_faulted.contains(&place)))
        {
            self.add(finding.rule.as_deref().unwrap_or("-"), format!("{file}: only we: {finding}"));
        }
        // What we read with a warning is an error to the peer.
        let faulted: BTreeSet<_> = others.into_iter().chain(report.warnings()).flat_map(places).collect();
        for (instance, attribute) in peer.structure.iter().filter(|row| !faulted.contains(&row.0)) {
            self.add(attribute, format!("{file}: only the peer: structure of #{instance}"));
        }
    }

    pub fn add(&mut self, rule: &str, place: String) {
        self.0.entry(rule.to_owned()).or_default().push(place);
    }

    /// Every disagreement that is not listed with its exact count.
    pub fn unexplained(mut self, verbose: bool) -> Result<Vec<String>> {
        let (mut problems, mut explained) = (Vec::new(), 0);
        let listed = fs::read_to_string(root().join(KNOWN_DIFFERENCES)).context(KNOWN_DIFFERENCES)?;
        let examples = |places: &[String]| {
            places
                .iter()
                .take(if verbose { usize::MAX } else { 3 })
                .map(|it| format!("\n      {it}"))
                .collect::<String>()
        };
        for line in listed.lines() {
            let [rule, count, _reason] = line.split('\t').collect::<Vec<_>>()[..] else {
                bail!("bad row in {KNOWN_DIFFERENCES}: {line}")
            };
            let places = self.0.remove(rule).unwrap_or_default();
            explained += places.len();
            if places.len() != count.parse()? {
                problems.push(format!(
                    "{rule}: {} disagreements, but {count} are listed{}",
                    places.len(),
                    examples(&places)
                ));
            } else if verbose {
                println!("  {rule}: {count} listed{}", examples(&places));
            }
        }
        println!(
            "  {explained} disagreements with the peer, on {} rules, are listed in {KNOWN_DIFFERENCES}",
            listed.lines().count()
        );
        problems.extend(self.0.iter().map(|(rule, places)| {
            format!("{rule}: {} unlisted disagreements{}", places.len(), examples(places))
        }));
        Ok(problems)
    }
}

/// The peer names a global rule without its label.
fn row(finding: &Finding) -> Row {
    let rule = finding.rule.as_deref().unwrap_or("-");
    match finding.instance {
        Some(instance) => (instance, rule.to_owned()),
        None => (0, rule.split('.').next().unwrap_or(rule).to_owned()),
    }
}
