//! A diff as plain text, and as a change log in Markdown.

use std::fmt;

use super::{Breaks, Change, ChangeKind, Diff};
use crate::diagnostic::printable;

/// Up to this many characters, the old and new text share a line with the change.
const INLINE: usize = 72;
const WIDTH: usize = 110;

impl Diff {
    /// A summary, then the changes of each declaration. With ANSI colours if asked for.
    pub fn to_text(&self, color: bool) -> String {
        let paint = |style: &str, text: &str| match color && !text.is_empty() {
            true => format!("\x1b[{style}m{text}\x1b[0m"),
            false => text.to_owned(),
        };
        let mut lines = vec![paint("1", &self.title()), self.totals()];
        let summary = self.summary();
        lines.extend(summary.first().map(|_| String::new()));
        lines.extend(summary.iter().map(|(kind, count)| format!("{count:>6}  {kind}")));
        for group in self.groups() {
            lines.extend([String::new(), paint("1", group[0].declaration())]);
            for change in group {
                let inline = change.inline(printable).map(|text| format!(": {text}")).unwrap_or_default();
                let verdict = change.verdict().map(|verdict| format!("  [{verdict}]")).unwrap_or_default();
                let style = if change.breaks_data == Breaks::Yes { "31" } else { "33" };
                lines.push(format!("  {} {}{inline}{}", change.kind, change.path, paint(style, &verdict)));
                for line in change.block() {
                    let style = match line.as_bytes().first() {
                        Some(b'-') => "31",
                        Some(b'+') => "32",
                        _ => "0",
                    };
                    lines.push(format!("      {}", paint(style, &line)));
                }
                for remark in change.remarks(printable) {
                    lines.extend(wrap(&remark, "      ", "        "));
                }
            }
        }
        lines.join("\n") + "\n"
    }

    /// A change log: a summary, then a section for each entity, type, function and rule.
    pub fn to_markdown(&self) -> String {
        let mut lines = vec![format!("# {}", escape(&self.title())), String::new(), self.totals()];
        if !self.changes.is_empty() {
            lines.extend(["", "| Kind | Changes |", "|---|--:|"].map(String::from));
            lines.extend(self.summary().iter().map(|(kind, count)| format!("| `{kind}` | {count} |")));
        }
        for group in self.groups() {
            lines.extend([String::new(), format!("## {}", escape(group[0].declaration())), String::new()]);
            for change in group {
                let inline = change.inline(code_span).map(|text| format!(": {text}")).unwrap_or_default();
                let verdict = change.verdict().map(|verdict| format!(" (**{verdict}**)")).unwrap_or_default();
                let kind = change.kind.as_str().replace('_', " ");
                lines.push(format!("- {}, {kind}{inline}{verdict}", code_span(&change.path)));
                let block = change.block();
                if !block.is_empty() {
                    let fence = "`".repeat(longest_backtick_run(&block.concat()).max(2) + 1);
                    lines.push(format!("  {fence}diff"));
                    lines.extend(block.iter().chain([&fence]).map(|line| format!("  {line}")));
                }
                lines.extend(change.remarks(escape).iter().map(|remark| format!("  - {remark}")));
            }
        }
        lines.join("\n") + "\n"
    }

    fn title(&self) -> String {
        format!("{} to {}", self.old_schema, self.new_schema)
    }

    fn totals(&self) -> String {
        let tally = |what: &str, verdict: fn(&Change) -> Breaks| {
            let count = |wanted| self.changes.iter().filter(|change| verdict(change) == wanted).count();
            format!("Breaking {what}: {}, and {} that may.", count(Breaks::Yes), count(Breaks::May))
        };
        let count = match self.changes.len() {
            0 => return "No changes.".to_owned(),
            1 => "1 change".to_owned(),
            count => format!("{count} changes"),
        };
        let mut text = format!(
            "{count}. {} {}",
            tally("data", |change| change.breaks_data),
            tally("the API", |change| change.breaks_api)
        );
        let counted: Vec<_> = self.changes.iter().filter_map(|change| change.occurrences).collect();
        if !counted.is_empty() {
            text += &format!(" Touching the models: {}.", counted.iter().filter(|&&count| count > 0).count());
        }
        text
    }

    fn groups(&self) -> impl Iterator<Item = &[Change]> {
        self.changes.chunk_by(|a, b| a.declaration().eq_ignore_ascii_case(b.declaration()))
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(false))
    }
}

impl Change {
    fn declaration(&self) -> &str {
        self.path.split('.').next().unwrap_or_default()
    }

    fn verdict(&self) -> Option<String> {
        let phrase = |(verdict, what)| match verdict {
            Breaks::No => None,
            Breaks::May => Some(format!("may break {what}")),
            Breaks::Yes => Some(format!("breaks {what}")),
        };
        let phrases: Vec<_> =
            [(self.breaks_data, "data"), (self.breaks_api, "API")].into_iter().filter_map(phrase).collect();
        (!phrases.is_empty()).then(|| phrases.join(", "))
    }

    fn is_short(&self) -> bool {
        self.excerpt.is_empty() && self.old.iter().chain(&self.new).map(String::len).sum::<usize>() <= INLINE
    }

    fn inline(&self, quote: fn(&str) -> String) -> Option<String> {
        let names_the_member =
            |text: &str| self.path.rsplit_once('.').is_some_and(|(_, member)| member == text);
        let can_be_none =
            matches!(self.kind, ChangeKind::SupertypeChanged | ChangeKind::SubtypeConstraintChanged);
        let side = |text: &Option<String>| text.as_deref().map_or("none".to_owned(), quote);
        match (&self.old, &self.new) {
            _ if !self.is_short() => None,
            (Some(only), None) | (None, Some(only)) if !can_be_none => {
                (!names_the_member(only)).then(|| quote(only))
            }
            (old, new) => Some(format!("{} -> {}", side(old), side(new))),
        }
    }

    /// What is too long for the change's own line, marked as in a patch.
    fn block(&self) -> Vec<String> {
        let marked = [("- ", &self.old), ("+ ", &self.new)]
            .into_iter()
            .filter_map(|(mark, text)| Some(format!("{mark}{}", text.as_ref()?)));
        let lines =
            if self.excerpt.is_empty() && !self.is_short() { marked.collect() } else { self.excerpt.clone() };
        let wrapped = |line: &String| {
            let text = line[1..].trim_start();
            let lead = &line[..line.len() - text.len()];
            wrap(&printable(text), lead, &format!("{lead}    "))
        };
        lines.iter().flat_map(wrapped).collect()
    }

    fn remarks(&self, quote: fn(&str) -> String) -> Vec<String> {
        let mut remarks: Vec<_> = self.notes.iter().map(|note| format!("note: {}", quote(note))).collect();
        if !self.affects.is_empty() {
            remarks.push(format!("affects: {}", quote(&self.affects.join(", "))));
        }
        remarks.extend(
            self.occurrences.filter(|&count| count > 0).map(|count| format!("in the models: {count}")),
        );
        remarks
    }
}

/// Breaks a line at spaces.
fn wrap(text: &str, first_lead: &str, later_lead: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = first_lead.to_owned();
    for (position, word) in text.split(' ').enumerate() {
        if position > 0 && line.len() + word.len() >= WIDTH {
            lines.push(std::mem::replace(&mut line, later_lead.to_owned()));
        } else if position > 0 {
            line.push(' ');
        }
        line.push_str(word);
    }
    lines.push(line);
    lines
}

fn escape(text: &str) -> String {
    let escaped = |character| ["\\`*_[]<>#|~&!".contains(character).then_some('\\'), Some(character)];
    printable(text).chars().flat_map(escaped).flatten().collect()
}

fn longest_backtick_run(text: &str) -> usize {
    text.split(|character| character != '`').map(str::len).max().unwrap_or(0)
}

fn code_span(text: &str) -> String {
    let ticks = "`".repeat(longest_backtick_run(text) + 1);
    let padding = if ticks.len() > 1 { " " } else { "" };
    format!("{ticks}{padding}{}{padding}{ticks}", printable(text))
}
