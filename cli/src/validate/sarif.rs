//! Findings as SARIF 2.1.0.

use std::collections::HashMap;
use std::io::{self, Write};

use ifc_express::Finding;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::filed::{self, Filed};
use crate::json;

const ESCAPED_IN_A_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

/// Results are written one by one, since there may be millions.
pub fn write(out: &mut impl Write, files: &[Filed]) -> io::Result<()> {
    let (mut rules, mut positions) = (Vec::new(), HashMap::new());
    out.write_all(br#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"results":["#)?;
    for (count, (file, finding)) in filed::all(files).enumerate() {
        let position = *positions.entry(rule_id(finding)).or_insert_with(|| {
            rules.push(rule(finding));
            rules.len() - 1
        });
        out.write_all(if count == 0 { b"\n" } else { b",\n" })?;
        json::write_compact(out, &result(file, finding, position))?;
    }
    out.write_all(b"\n],\"tool\":")?;
    let driver = json!({"name": "ifc-express", "version": env!("CARGO_PKG_VERSION"), "rules": rules});
    json::write_compact(out, &json!({"driver": driver}))?;
    let allowed: usize = files.iter().map(|file| file.tally.allowed).sum();
    writeln!(out, ",\"properties\":{{\"allowed\":{allowed}}}}}]}}")
}

/// The name that `--allow` takes: the rule where one is violated, and otherwise the code.
fn rule_id(finding: &Finding) -> &str {
    finding
        .rule
        .as_deref()
        .filter(|_| matches!(finding.code, "rule_violated" | "not_unique"))
        .unwrap_or(finding.code)
}

fn rule(finding: &Finding) -> Value {
    let is_of_schema = rule_id(finding) != finding.code;
    let requirement = finding.requirement.as_deref().filter(|_| is_of_schema);
    let summary = requirement.map_or_else(|| rule_id(finding).replace('_', " "), str::to_owned);
    let mut rule = json!({"id": rule_id(finding), "shortDescription": message(&summary), "properties": {"tags": [finding.kind]}});
    if let Some(link) = finding.link.as_ref().filter(|_| is_of_schema) {
        rule["helpUri"] = json!(link);
    }
    rule
}

fn result(file: &Filed, finding: &Finding, rule_index: usize) -> Value {
    let subject = Some(filed::subject(finding)).filter(|it| !it.is_empty());
    let mut lines = vec![subject.iter().chain([&finding.message]).cloned().collect::<Vec<_>>().join(": ")];
    lines.extend(finding.requirement.as_deref().map(str::to_owned));
    lines.extend(filed::details(finding));
    lines.extend(finding.element.as_ref().map(|element| format!("Element: {element}")));

    let mut location = json!({"physicalLocation": {"artifactLocation": {"uri": uri(&file.path)}}});
    if let Some(line) = finding.line {
        location["physicalLocation"]["region"] = json!({"startLine": line});
    }
    if let Some(subject) = subject {
        location["logicalLocations"] = json!([{"name": subject, "kind": "object"}]);
    }
    json!({
        "ruleId": rule_id(finding), "ruleIndex": rule_index, "level": finding.severity,
        "message": message(&lines.join("\n")), "locations": [location],
        "properties": {"code": finding.code, "instance": finding.instance, "element": finding.element},
    })
}

/// Even in plain text, SARIF takes braces for placeholders and brackets for links.
fn message(text: &str) -> Value {
    let unlinked = if text.contains("](") {
        text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]")
    } else {
        text.to_owned()
    };
    json!({"text": unlinked.replace('{', "{{").replace('}', "}}")})
}

fn uri(path: &str) -> String {
    let path = path.replace(std::path::MAIN_SEPARATOR, "/");
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    format!("{scheme}{}", utf8_percent_encode(&path, ESCAPED_IN_A_PATH))
}
