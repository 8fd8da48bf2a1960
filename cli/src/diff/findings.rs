//! The findings that a model has under one schema and not under the other.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Write};

use ifc_express::{Finding, Report};
use serde::Serialize;

use crate::terminal::{ERROR, GOOD, Palette, STRONG, counted, printable};

/// How many findings of one rule the text spells out.
const REPEATS: usize = 3;

#[derive(Serialize)]
pub struct Shift {
    path: String,
    appear: Vec<Finding>,
    disappear: Vec<Finding>,
}

impl Shift {
    pub fn new(path: String, old: &Report, new: &Report) -> Self {
        Self { path, appear: only_in(new, old), disappear: only_in(old, new) }
    }

    pub fn write_text(&self, out: &mut impl Write, palette: Palette) -> io::Result<()> {
        writeln!(out, "\n{}", palette.paint(STRONG, self.title()))?;
        for (findings, sign, style) in [(&self.appear, '+', ERROR), (&self.disappear, '-', GOOD)] {
            lines(findings)
                .iter()
                .try_for_each(|line| writeln!(out, "{} {line}", palette.paint(style, sign)))?;
        }
        Ok(())
    }

    /// The text in a code block, where nothing from the file can be markup.
    pub fn write_markdown(&self, out: &mut impl Write) -> io::Result<()> {
        let mut text = Vec::new();
        self.write_text(&mut text, Palette { color: false })?;
        let longest_run = text.split(|&byte| byte != b'`').map(<[u8]>::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run.max(2) + 1);
        writeln!(out, "\n{fence}diff{}{fence}", String::from_utf8_lossy(&text))
    }

    fn title(&self) -> String {
        let (appear, disappear) = (counted(self.appear.len(), "finding"), self.disappear.len());
        format!("In {}: {appear} new, {disappear} gone", printable(&self.path))
    }
}

/// Findings are matched by place and rule, since a message may name the schema or what it expects.
fn only_in(report: &Report, other: &Report) -> Vec<Finding> {
    let key = |it: &Finding| {
        (it.instance, it.line, it.severity, it.code, it.rule.as_deref().map(str::to_ascii_lowercase))
    };
    let mut counts = HashMap::<_, usize>::new();
    other.findings.iter().for_each(|finding| *counts.entry(key(finding)).or_default() += 1);
    let is_unmatched = |finding: &&Finding| match counts.get_mut(&key(finding)) {
        Some(count @ 1..) => {
            *count -= 1;
            false
        }
        // A file can name only one of the two schemas.
        _ => finding.code != "schema_substituted",
    };
    report.findings.iter().filter(is_unmatched).cloned().collect()
}

fn lines(findings: &[Finding]) -> Vec<String> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    findings
        .iter()
        .for_each(|finding| groups.entry((&finding.rule, finding.code)).or_default().push(finding));
    let mut lines = Vec::new();
    for group in groups.into_values() {
        lines.extend(group.iter().take(REPEATS).map(|finding| printable(&finding.to_string()).into_owned()));
        lines.extend(group.get(REPEATS).map(|_| format!("… and {} more like this", group.len() - REPEATS)));
    }
    lines
}
