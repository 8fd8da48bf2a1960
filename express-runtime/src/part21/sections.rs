//! The ANCHOR, REFERENCE and SIGNATURE sections of the third edition. Each is read in one piece.

use super::parser::{Marker, Parser, Step, Stop};
use super::recovery::is_line_break;
use super::strings::{self, unbroken_text};
use crate::Severity;
use crate::store::{Entry, mentioned_names};

const NO_END: &str = "expected `ENDSEC;`";

/// An entry as it is written, and its outline: no blanks, `'` for a string and `<` for an address.
#[derive(Default)]
struct Scanned {
    text: Vec<u8>,
    outline: String,
}

impl Parser<'_> {
    /// The rest of an ANCHOR or REFERENCE section, from the keyword's semicolon.
    pub(super) fn entries(&mut self, are_anchors: bool, line: u32) -> Step<()> {
        self.at += 1;
        let mut entries = Vec::new();
        loop {
            self.next_token();
            let (start, line) = (self.at, self.line);
            let Scanned { text, outline } = self.scan_entry()?;
            if outline.eq_ignore_ascii_case("ENDSEC") {
                break;
            }
            let (is_past_the_end, end) = (is_outside_section(&outline), (self.at, self.line));
            (self.at, self.line) = (start, line);
            if is_past_the_end {
                self.note(start, Severity::Error, "section_order", NO_END.into());
                break;
            }
            let fault = match are_anchors {
                true => (!is_anchor(&outline)).then_some("expected an anchor such as `<name>=#1;`"),
                false => {
                    (!is_reference(&outline)).then_some("expected a reference such as `#1=<a.stp#name>;`")
                }
            };
            fault.inspect(|&fault| self.note(start, Severity::Error, "broken_entry", fault.into()));
            let (text, names) = (unbroken_text(&text), mentioned_names(&outline).collect());
            entries.push(Entry { line: line.into(), text, names });
            (self.at, self.line) = end;
        }
        let marker = if are_anchors { Marker::Anchors(entries) } else { Marker::References(entries) };
        self.chunk.markers.push((self.chunk.records.len(), line, marker));
        Ok(())
    }

    /// Reads up to and including a semicolon.
    fn scan_entry(&mut self) -> Step<Scanned> {
        let mut scanned = Scanned::default();
        loop {
            let first = self.next_token();
            let rest = self.input.get(self.at + 1..).ok_or(Stop(NO_END))?;
            let len = match first {
                b';' => {
                    self.at += 1;
                    return Ok(scanned);
                }
                b'\'' => strings::decode(rest, &mut Vec::new(), &mut Vec::new()),
                b'<' => memchr::memchr(b'>', rest).map(|at| at + 1),
                _ => Some(0),
            };
            let Some(len) = len else {
                self.skip_to(self.input.len());
                return Err(Stop(NO_END));
            };
            scanned.text.extend(&self.input[self.at..=self.at + len]);
            scanned.outline.push(char::from(first));
            self.skip_to(self.at + len + 1);
        }
    }

    /// The rest of a SIGNATURE section, after its keyword.
    pub(super) fn signature(&mut self) -> Step<()> {
        let (line, mut content) = (self.line, String::new());
        // The standard's grammar has no semicolon here, but its examples do.
        self.at += usize::from(self.next_token() == b';');
        loop {
            match self.peek() {
                b';' if content.ends_with("ENDSEC") => break,
                byte if byte.is_ascii_alphanumeric() || b"+/=".contains(&byte) => content.push(byte.into()),
                byte if is_line_break(byte) || matches!(byte, b' ' | b'\t') => {}
                _ => return Err(Stop("expected Base64 text, and then `ENDSEC;`")),
            }
            self.skip_to(self.at + 1);
        }
        self.at += 1;
        content.truncate(content.len() - "ENDSEC".len());
        self.chunk.markers.push((self.chunk.records.len(), line, Marker::Signature(content)));
        Ok(())
    }
}

/// Whether it is a section keyword or an instance.
fn is_outside_section(outline: &str) -> bool {
    let keyword = outline.split('(').next().unwrap_or(outline);
    ["DATA", "ANCHOR", "REFERENCE", "END-ISO-10303-21"].iter().any(|it| it.eq_ignore_ascii_case(keyword))
        || (outline.starts_with('#') && outline.ends_with(')'))
}

fn is_reference(outline: &str) -> bool {
    let number = outline.strip_prefix(['#', '@']).and_then(|rest| rest.strip_suffix("=<"));
    number.is_some_and(|number| number.parse::<u64>().is_ok())
}

/// A name, then an item and any tags, with their brackets in pairs.
fn is_anchor(outline: &str) -> bool {
    let Some(item) = outline.strip_prefix("<=") else { return false };
    let mut open = Vec::new();
    let fits = |character| match character {
        '(' | '{' => {
            open.push(character);
            true
        }
        ')' => open.pop() == Some('('),
        '}' => open.pop() == Some('{'),
        ',' => open.last() == Some(&'('),
        ':' => open.last() == Some(&'{'),
        other => other.is_ascii_alphanumeric() || "#@$'<\"._+-".contains(other),
    };
    item.chars().all(fits) && open.is_empty() && !item.is_empty() && !item.starts_with('{')
}
