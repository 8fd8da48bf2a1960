//! Findings as one page. They go in as data, and its script shows only those that are looked at.

use std::collections::HashMap;
use std::io::{self, Write};

use ifc_express::Element;
use serde_json::json;

use super::filed::{self, Filed};
use super::text::sums;
use crate::json;
use crate::terminal::printable;

const PAGE: &str = include_str!("report.html");
const PLACE_OF_DATA: &str = "/* data */";

pub fn write(out: &mut impl Write, files: &[Filed]) -> io::Result<()> {
    let groups = filed::groups(filed::all(files), |(_, finding)| finding);
    let (mut elements, mut positions) = (Vec::new(), HashMap::new());
    let mut element = |file: &Filed, element: &Element| {
        *positions.entry((file.position, element.id)).or_insert_with(|| {
            elements.push((file.position, element.to_string()));
            elements.len() - 1
        })
    };
    let mut findings = Vec::new();
    for (rule, group) in groups.iter().enumerate() {
        for &(file, finding) in group {
            let element = finding.element.as_deref().map(|it| element(file, it));
            let (subject, details) = (filed::subject(finding), filed::details(finding));
            findings.push((rule, file.position, element, finding.line, subject, &finding.message, details));
        }
    }
    let rule = |first: &ifc_express::Finding| json!({"title": filed::title(first), "severity": first.severity, "requirement": first.requirement, "link": first.link});
    let file = |it: &Filed| json!({"path": printable(&it.path), "schema": it.schema, "valid": it.tally.errors == 0, "sums": sums(&it.tally, false)});
    let rules: Vec<_> = groups.iter().map(|group| rule(group[0].1)).collect();
    let mut data = Vec::new();
    json::write_compact(&mut data, &(files.iter().map(file).collect::<Vec<_>>(), rules, elements, findings))?;
    // Nothing in the data can then end its script element.
    let data = String::from_utf8_lossy(&data).replace('<', r"\u003c");
    out.write_all(PAGE.replacen(PLACE_OF_DATA, &data, 1).as_bytes())
}
