//! Comments, and finding the next record after a broken one.

use std::ops::Range;

use super::parser::{Checkpoint, Parser, Stop};
use super::strings::decode_raw;
use super::unfolding::Unfolded;
use crate::Severity;
use crate::store::{Cell, Stored, leading_name};
use crate::wording::excerpt;

/// Rereading may cost this much, and eight times the input, before recovery stops looking back.
const REREAD_ALLOWANCE: usize = 1 << 20;

/// The last search for `*/`, so that many openers cost one search.
#[derive(Default)]
pub(super) struct Comments {
    searched: Range<usize>,
}

impl Comments {
    /// Where the comment whose text starts at `body` ends.
    fn end(&mut self, input: &[u8], body: usize) -> Option<usize> {
        if !self.searched.contains(&body) {
            let text = &input[body..];
            let follows_star =
                |&slash: &usize| text[..slash].iter().rfind(|&&it| !is_line_break(it)) == Some(&b'*');
            let slash = memchr::memchr_iter(b'/', text).find(follows_star);
            self.searched = body..slash.map_or(usize::MAX, |slash| body + slash);
        }
        self.searched.end.checked_add(1)
    }
}

pub(super) fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Where the text of the comment that opens at `at` starts, if one does.
fn comment_body(input: &[u8], at: usize) -> Option<usize> {
    let rest = input[at..].strip_prefix(b"/")?;
    let breaks = rest.iter().take_while(|&&byte| is_line_break(byte)).count();
    (rest.get(breaks) == Some(&b'*')).then_some(at + breaks + 2)
}

/// Line breaks of any convention that end inside `range`.
pub(super) fn count_lines(input: &[u8], range: Range<usize>) -> u32 {
    let breaks = memchr::memchr2_iter(b'\n', b'\r', &input[range.clone()]).map(|at| range.start + at);
    breaks.filter(|&at| input[at] == b'\n' || input.get(at + 1) != Some(&b'\n')).count() as u32
}

/// Whether `text` starts with `#123=`.
pub(super) fn starts_instance(text: &[u8]) -> bool {
    let Some(rest) = text.strip_prefix(b"#") else { return false };
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    digits > 0 && rest[digits..].trim_ascii_start().starts_with(b"=")
}

impl Parser<'_> {
    /// Returns whether there was a whole comment to skip.
    #[cold]
    pub(super) fn skip_comment(&mut self) -> bool {
        let Some(body) = comment_body(self.input, self.at) else { return false };
        let end = self.comments.end(self.input, body);
        self.reached_end |= end.is_none();
        end.inspect(|&end| self.skip_to(end)).is_some()
    }

    pub(super) fn starts_record(&self, at: usize) -> bool {
        let text = &self.input[at..];
        let keywords: [&[u8]; 6] =
            [b"ENDSEC", b"DATA;", b"HEADER;", b"END-ISO-10303-21", b"ANCHOR;", b"REFERENCE;"];
        starts_instance(text)
            || keywords.iter().any(|word| text.starts_with(word))
            || (self.in_header && text.starts_with(b"FILE_"))
    }

    /// Reads a record that line breaks have cut, or keeps a broken one as text, and moves on to the next.
    /// Returns false if more input may mend it.
    #[cold]
    pub(super) fn recover(&mut self, start: &Checkpoint, Stop(expected): Stop) -> bool {
        let (failed_at, failed_line) = (self.at.min(self.input.len()), self.line);

        if !self.is_last && (failed_at == self.input.len() || self.reached_end) {
            return false;
        }
        let may_reread = self.wasted <= REREAD_ALLOWANCE + 8 * self.input.len();
        if may_reread && !self.starts_record(failed_at) {
            match self.read_unfolded(start, failed_at) {
                Unfolded::Read => return true,
                Unfolded::Starved => return false,
                Unfolded::Broken => {}
            }
        }
        let from = if may_reread { start.at } else { failed_at.saturating_sub(1).max(start.at) };
        let (end, next) = self.find_next_record(from);
        if !self.is_last && (next == self.input.len() || self.reached_end) {
            return false;
        }
        self.wasted += failed_at.saturating_sub(next);

        self.roll_back(start);
        let rest = &self.input[failed_at..];
        let (at, line, message) = if rest.starts_with(b"/*") {
            (failed_at, failed_line, "this comment never ends".to_owned())
        } else if rest.is_empty() {
            (failed_at, failed_line, format!("the file is cut off: {expected}"))
        } else if failed_at > next {
            (start.at, start.line, "a string in this record never ends".to_owned())
        } else {
            let word = rest.iter().take(64).take_while(|byte| !byte.is_ascii_whitespace()).count().max(1);
            let shown = word + rest[word..].iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count();
            (
                failed_at,
                failed_line,
                format!("{expected}, found `{}`", excerpt(&decode_raw(&rest[..shown]), 16)),
            )
        };
        self.line = line;
        self.note(at, Severity::Error, "broken_record", message.into());
        self.chunk.broken += 1;
        self.line = start.line;

        let text = decode_raw(&self.input[start.at..end]);
        let kept = Cell::new(Stored::Invalid(self.push_text(text.as_bytes())));
        self.stack.push(kept);
        self.push_record(leading_name(&text), start.line, self.layouts.unknown());
        self.skip_to(next);
        true
    }

    /// The end of the text that starts at `from`, and the start of the next record: the first that
    /// follows a line break, a semicolon or a comment. A string does not hide it, as it may be the fault.
    fn find_next_record(&mut self, from: usize) -> (usize, usize) {
        let (mut at, mut end) = (from, from + 1);
        let (mut in_string, mut may_start) = (false, false);
        while let Some(&byte) = self.input.get(at) {
            if may_start && self.starts_record(at) {
                break;
            }
            if let Some(body) = comment_body(self.input, at).filter(|_| !in_string && at > from) {
                if let Some(after) = self.comments.end(self.input, body) {
                    (at, may_start) = (after, true);
                    continue;
                }
                self.reached_end = true;
            }
            at += 1;
            in_string ^= byte == b'\'';
            if byte.is_ascii_whitespace() {
                may_start |= matches!(byte, b'\n' | b'\r');
            } else {
                (end, may_start) = (at, byte == b';');
            }
        }
        (end, at)
    }
}
