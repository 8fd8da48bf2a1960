//! The parameters of the data sections, the anchors, and the references to other files.

use std::ops::Range;

use foldhash::HashSet;

use crate::part21::section_schema;
use crate::schema::tables::Fit;
use crate::store::Store;
use crate::wording::{counted, excerpt};
use crate::{Finding, FindingKind};

/// The findings, and the records that follow another schema and so cannot be judged.
pub(super) fn check(store: &Store) -> (Vec<Finding>, Vec<Range<u32>>) {
    let (mut findings, mut foreign) = (Vec::new(), Vec::new());
    let sections = &store.envelope.sections;
    let listed: HashSet<_> = store.header.schemas().into_iter().collect();
    let (mut names, mut used) = (HashSet::default(), HashSet::default());
    // The reader chose the schema by the first section, or else by the header as a whole.
    let own = sections.first().and_then(|first| section_schema(&first.parameters)).map(|(_, schema)| schema);
    let own = own.as_deref().filter(|own| listed.contains(own));
    let own = own.or_else(|| store.header.schemas().into_iter().rev().max_by_key(|it| store.schema.fit(it)));
    for (position, section) in sections.iter().enumerate().filter(|(_, it)| !it.parameters.is_empty()) {
        let mut report = |kind, code, message: String| {
            findings.push(Finding { line: Some(section.line), ..Finding::new(kind, code, message) })
        };
        let mut wrong = |message| report(FindingKind::Syntax, "section_parameters", message);
        let Some((name, schema)) = section_schema(&section.parameters) else {
            let found = excerpt(&section.parameters, 60);
            wrong(format!("`DATA` takes a name and one schema, as in `('a',('SCHEMA'))`, found `{found}`"));
            continue;
        };
        let (shown_name, shown_schema) = (excerpt(&name, 60), excerpt(&schema, 60));
        if !names.insert(name) {
            wrong(format!("two data sections are called '{shown_name}'"));
        }
        if !listed.contains(&*schema) && store.schema.fit(&schema) != Fit::Exact {
            wrong(format!(
                "the section '{shown_name}' follows {shown_schema}, which FILE_SCHEMA does not list"
            ));
        } else if Some(&*schema) != own && store.schema.fit(&schema) != Fit::Exact {
            let message = format!(
                "the section '{shown_name}' follows {shown_schema}, but a model has one schema, here {}; \
                 its instances are kept, and not checked",
                store.schema.name()
            );
            report(FindingKind::NotEvaluated, "section_schema", message);
            foreign.push(
                section.first..sections.get(position + 1).map_or(store.records.len() as u32, |it| it.first),
            );
        }
        used.insert(schema);
    }
    for name in store.header.schemas().into_iter().filter(|&it| Some(it) != own && !used.contains(it)) {
        let message = format!("FILE_SCHEMA also lists '{}', which is not checked", excerpt(name, 60));
        let line = store.header.record("FILE_SCHEMA").and_then(|record| record.line);
        findings
            .push(Finding { line, ..Finding::new(FindingKind::Header, "unused_schema", message).warning() });
    }
    check_anchors(store, &mut findings);
    check_references(store, &mut findings);
    (findings, foreign)
}

fn structure(line: u64, code: &'static str, message: String) -> Finding {
    Finding { line: Some(line), ..Finding::new(FindingKind::Structure, code, message) }
}

fn check_anchors(store: &Store, findings: &mut Vec<Finding>) {
    let mut seen = HashSet::default();
    for anchor in &store.envelope.anchors {
        let shown = excerpt(anchor.anchor_name(), 60);
        if !seen.insert(anchor.anchor_name()) {
            findings.push(structure(
                anchor.line,
                "duplicate_name",
                format!("<{shown}> is already an anchor"),
            ));
        }
        let is_missing =
            |&&name: &&u64| store.names.get(name).is_none() && store.envelope.address(name).is_none();
        if let Some(name) = anchor.names.iter().find(is_missing) {
            let message = format!("the anchor <{shown}> names #{name}, which is not in the model");
            findings.push(structure(anchor.line, "dangling_reference", message));
        }
    }
}

fn check_references(store: &Store, findings: &mut Vec<Finding>) {
    let (references, mut seen) = (&store.envelope.references, HashSet::default());
    for reference in references {
        if let Some(name) =
            reference.names.iter().find(|&&it| !seen.insert(it) || store.names.get(it).is_some())
        {
            findings.push(structure(
                reference.line,
                "duplicate_name",
                format!("#{name} is defined more than once"),
            ));
        }
    }
    if let Some(first) = references.first() {
        let message = format!(
            "the file has {} to others, which are never opened: a rule that needs them gives no verdict",
            counted(references.len(), "reference")
        );
        findings.push(structure(first.line, "external_reference", message).warning());
    }
}
