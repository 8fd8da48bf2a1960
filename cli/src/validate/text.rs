//! Findings as a compiler would print them.

use std::io::{self, Write};

use anstyle::Style;
use ifc_express::{Finding, Severity};

use super::Args;
use super::checked::{Checked, Tally};
use super::filed::{groups, title};
use crate::terminal::{ERROR, FRAME, GOOD, Palette, STRONG, WARNING, counted, printable, shortened};

/// How many findings of one rule are shown without `--all`.
const REPEATS: usize = 3;
/// How many instances are named of those that are not shown.
const NAMED: usize = 8;
const RECORD_CHARACTERS: usize = 160;

/// A file's findings, grouped by rule, then its summary.
pub fn write_entry(
    out: &mut impl Write,
    checked: &Checked<'_>,
    args: &Args,
    palette: Palette,
) -> io::Result<()> {
    let groups = groups(&checked.report.findings, |finding| finding);
    let last_line = checked.report.findings.iter().filter_map(|finding| finding.line).max();
    let gutter = " ".repeat(last_line.unwrap_or(0).to_string().len());
    let mut page = Page { out, checked, palette, gutter };
    for group in &groups {
        page.group(group, if args.all { group.len() } else { REPEATS.min(group.len()) })?;
    }
    if groups.len() > 1 {
        page.counts(&groups)?;
    }
    page.verdict(args.informal)?;
    if args.files.len() > 1 && !groups.is_empty() {
        writeln!(page.out)?;
    }
    Ok(())
}

/// The last line of a report on several files.
pub fn write_total(out: &mut impl Write, total: &Tally, args: &Args, palette: Palette) -> io::Result<()> {
    let Tally { valid, invalid, unread, .. } = *total;
    let files = palette.paint(STRONG, counted(args.files.len(), "file"));
    let unread = if unread > 0 { format!(", {unread} not read") } else { String::new() };
    writeln!(out, "{files}: {valid} valid, {invalid} invalid{unread}; {}", sums(total, args.informal))
}

struct Page<'a, W> {
    out: &'a mut W,
    checked: &'a Checked<'a>,
    palette: Palette,
    /// As wide as the highest line number.
    gutter: String,
}

impl<W: Write> Page<'_, W> {
    /// The first few findings of a rule. What they have in common follows the last that has it.
    fn group(&mut self, group: &[&Finding], shown: usize) -> io::Result<()> {
        for (position, finding) in group[..shown].iter().enumerate() {
            if position > 0 {
                writeln!(self.out)?;
            }
            self.finding(finding)?;
            if group[..shown].get(position + 1).is_none_or(|next| next.link != finding.link) {
                finding.requirement.as_ref().map_or(Ok(()), |sentence| self.note("required", sentence))?;
                finding.express.map_or(Ok(()), |express| self.note("rule", express))?;
                finding.link.as_ref().map_or(Ok(()), |link| self.note("see", link))?;
            }
        }
        if shown < group.len() {
            self.note("note", &left_out(&group[shown..]))?;
        }
        writeln!(self.out)
    }

    fn finding(&mut self, finding: &Finding) -> io::Result<()> {
        let (palette, gutter) = (self.palette, &self.gutter);
        let title = palette.paint(accent(finding), format!("{}[{}]", finding.severity, finding.kind));
        writeln!(self.out, "{title}: {}", palette.paint(STRONG, printable(&finding.message)))?;

        write!(self.out, "{gutter}{} {}", palette.paint(FRAME, "-->"), printable(&self.checked.path))?;
        for number in finding.line.iter().chain(&finding.column) {
            write!(self.out, ":{number}")?;
        }
        if let Some(number) = finding.instance {
            let entity = finding.entity.as_deref().unwrap_or_default();
            write!(self.out, ", {}", format!("#{number} {}", printable(entity)).trim_end())?;
        }
        writeln!(self.out)?;

        if let Some((line, record)) = self.record(finding) {
            let margin = palette.paint(FRAME, format!("{line:>0$} |", gutter.len()));
            writeln!(self.out, "{margin} {}", shortened(&record, RECORD_CHARACTERS))?;
        }
        for read in &finding.values {
            let bar = palette.paint(FRAME, '|');
            writeln!(self.out, "{gutter} {bar}   {} = {}", printable(&read.name), printable(&read.value))?;
        }
        finding.clause.map_or(Ok(()), |clause| self.note("failed", clause))?;
        finding.element.as_ref().map_or(Ok(()), |element| self.note("element", &element.to_string()))
    }

    /// The line on which the finding's record starts, and its text.
    fn record(&self, finding: &Finding) -> Option<(u64, String)> {
        let instance = self.checked.model.as_ref()?.instance(finding.instance?)?;
        // Where two records share a number, this may be the other one.
        let is_same = instance.line() == finding.line || finding.column.is_some();
        is_same.then(|| Some((instance.line()?, instance.to_string())))?
    }

    fn note(&mut self, label: &str, text: &str) -> io::Result<()> {
        let (mark, heading) = (self.palette.paint(FRAME, '='), self.palette.paint(STRONG, label));
        let lines: Vec<_> =
            text.lines().map(|line| printable(line.replace('\t', " ").trim()).into_owned()).collect();
        let line_break = format!("\n{}{}", self.gutter, " ".repeat(" = : ".len() + label.len()));
        writeln!(self.out, "{} {mark} {heading}: {}", self.gutter, lines.join(&line_break))
    }

    fn counts(&mut self, groups: &[Vec<&Finding>]) -> io::Result<()> {
        for group in groups {
            let first = group[0];
            let severity = self.palette.paint(accent(first), format!("{:7}", first.severity));
            writeln!(self.out, "{:>7}  {severity}  {}", group.len(), printable(&title(first)))?;
        }
        writeln!(self.out)
    }

    fn verdict(&mut self, informal: bool) -> io::Result<()> {
        let (path, tally) = (printable(&self.checked.path), self.checked.tally());
        let Some(model) = &self.checked.model else {
            return writeln!(self.out, "{path}: {}", self.palette.paint(ERROR, "not read"));
        };
        let (style, verdict) = if tally.errors == 0 { (GOOD, "valid") } else { (ERROR, "invalid") };
        let (schema, instances) = (model.schema().name(), counted(model.len(), "instance"));
        let verdict = self.palette.paint(style, verdict);
        writeln!(self.out, "{path}: {verdict} ({schema}, {instances}); {}", sums(&tally, informal))
    }
}

fn left_out(rest: &[&Finding]) -> String {
    let place = |it: &&Finding| {
        it.instance.map(|number| format!("#{number}")).or_else(|| Some(format!("line {}", it.line?)))
    };
    let mut places: Vec<_> = rest.iter().take(NAMED).filter_map(place).collect();
    places.extend(rest.get(NAMED).map(|_| "…".to_owned()));
    let places = if places.is_empty() { String::new() } else { format!(" ({})", places.join(", ")) };
    format!("{} more like this{places}; --all shows them", rest.len())
}

pub fn sums(tally: &Tally, informal: bool) -> String {
    let mut text = format!("{}, {}", counted(tally.errors, "error"), counted(tally.warnings, "warning"));
    if tally.allowed > 0 {
        text += &format!(", {} allowed", tally.allowed);
    }
    if informal {
        text += &format!(", {} not evaluated", counted(tally.unevaluated_curves, "curve"));
    }
    text
}

fn accent(finding: &Finding) -> Style {
    if finding.severity == Severity::Error { ERROR } else { WARNING }
}
