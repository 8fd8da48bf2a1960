//! Records with a line break inside a token, which the standard allows.
//!
//! Such a record always fails to parse as it stands, since two values then follow each other. It is
//! parsed again from a copy without line breaks, so the inner loop need not look for them.

use std::mem::swap;

use super::parser::{Checkpoint, Parser};
use super::recovery::is_line_break;

/// How far past the failure the first copy reaches, at least.
const FIRST_REACH: usize = 64;

pub(super) enum Unfolded {
    Read,
    /// More input may tell.
    Starved,
    Broken,
}

impl Parser<'_> {
    #[cold]
    pub(super) fn read_unfolded(&mut self, start: &Checkpoint, failed_at: usize) -> Unfolded {
        let rest = &self.input[start.at..];
        let mut reach = failed_at - start.at + FIRST_REACH;
        loop {
            reach = reach.min(rest.len());
            reach = memchr::memchr(b';', &rest[reach..]).map_or(rest.len(), |at| reach + at + 1);
            let copy: Vec<u8> = rest[..reach].iter().copied().filter(|&byte| !is_line_break(byte)).collect();
            self.roll_back(start);
            match self.read_copy(&copy, start) {
                Ok(used) => {
                    let mut kept = (0..reach).filter(|&at| !is_line_break(rest[at]));
                    self.skip_to(start.at + kept.nth(used - 1).map_or(reach, |last| last + 1));
                    return Unfolded::Read;
                }
                Err(Unfolded::Starved) if reach < rest.len() => reach *= 2,
                Err(Unfolded::Starved) if !self.is_last => return Unfolded::Starved,
                Err(_) => {
                    self.wasted += reach;
                    return Unfolded::Broken;
                }
            }
        }
    }

    /// Returns how many bytes of the copy the record takes.
    fn read_copy(&mut self, copy: &[u8], start: &Checkpoint) -> Result<usize, Unfolded> {
        let mut inner = Parser::for_one_record(copy, false, self.schema, self.layouts);
        (inner.line, inner.in_header) = (start.line, self.in_header);
        let mut exchange = |inner: &mut Parser<'_>| {
            swap(&mut self.segment, &mut inner.segment);
            swap(&mut self.text, &mut inner.text);
            swap(&mut self.chunk, &mut inner.chunk);
        };
        exchange(&mut inner);
        let read = inner.record(inner.peek());
        exchange(&mut inner);
        match read {
            Ok(()) => Ok(inner.at),
            Err(_) if inner.reached_end || inner.at >= copy.len() => Err(Unfolded::Starved),
            Err(_) => Err(Unfolded::Broken),
        }
    }
}
