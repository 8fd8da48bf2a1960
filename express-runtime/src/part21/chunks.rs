//! Cutting a file for threads, and putting the pieces together.
//!
//! A cut is a guess: text that looks like the start of a record may be in a string or a comment. A
//! chunk is therefore accepted only if it starts where the one before it ended, and is read again
//! from there if not. Cuts depend on the data alone, so the model is the same for any thread count.

use std::ops::Range;

use super::parser::{Chunk, Marker, Parser};
use super::recovery::starts_instance;
use super::strings::is_excused;
use crate::file::Window;
use crate::store::{Entry, MAX_SEGMENTS, Section, Store};
use crate::workers::{Stack, Workers};
use crate::{Error, ErrorKind, Progress, Result, limits};

const CHUNK_BYTES: usize = 256 << 10;
const WINDOW_BYTES: usize = 32 * CHUNK_BYTES;

/// The data sections, as they are read.
pub(super) struct Assembly {
    pub store: Store,
    /// The line that the next chunk starts on.
    pub line: u64,
    /// Each section keyword with the number of records before it, and its line.
    pub markers: Vec<(usize, u64, Marker)>,
    lowest_name: u64,
    broken: usize,
}

impl Assembly {
    pub fn new(store: Store) -> Self {
        Self { store, line: 1, markers: Vec::new(), lowest_name: u64::MAX, broken: 0 }
    }

    pub fn read(
        &mut self,
        window: &mut Window<'_>,
        threads: usize,
        progress: Option<Progress<'_>>,
    ) -> Result<()> {
        window.fill(WINDOW_BYTES)?;
        let is_small = window.bytes().len() <= CHUNK_BYTES || threads == 1;
        let workers =
            if is_small { Workers::calling_thread() } else { Workers::new(threads, Stack::Shallow) };
        loop {
            let (is_last, read, input) = (window.is_last, window.read, window.lend());
            let mut unused = input.len() + window.bytes().len();
            let used = self.read_window(&input, is_last, &workers, || window.fill(WINDOW_BYTES))?;
            if let Some(progress) = progress {
                progress(read, window.total.unwrap_or(0).max(read));
            }
            if is_last {
                break;
            }
            window.take_back(input, used);
            unused -= used;
            if unused > WINDOW_BYTES / 2 {
                window.widen(self.line)?;
            }
        }
        self.store.resolve_names(self.lowest_name, self.broken > 0, &workers);
        Ok(())
    }

    /// Returns how many bytes were whole records.
    fn read_window(
        &mut self,
        input: &[u8],
        is_last: bool,
        workers: &Workers,
        read_ahead: impl FnOnce() -> Result<()>,
    ) -> Result<usize> {
        let parse =
            |store: &Store, range| Parser::new(input, is_last, store.schema, &store.layouts).run(range);
        let ranges = cut(input);
        let (chunks, read) =
            workers.map_beside(ranges.clone(), |range| parse(&self.store, range), read_ahead);
        let mut at = 0;
        for (range, guess) in ranges.into_iter().zip(chunks) {
            let chunk = match guess.start == at {
                true => guess,
                false if at >= range.end => continue,
                false => parse(&self.store, at..range.end),
            };
            let starved = chunk.starved;
            at = chunk.end;
            self.add(chunk)?;
            if starved {
                break;
            }
        }
        read.map(|()| at)
    }

    fn add(&mut self, mut chunk: Chunk) -> Result<()> {
        let store = &mut self.store;
        let first = store.records.len();
        if chunk.too_many_complex_types {
            let message = format!("the file combines entities in more than {} ways", limits::COMPLEX_TYPES);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if first + chunk.records.len() >= u32::MAX as usize || store.segments.len() == MAX_SEGMENTS {
            return Err(Error::new(ErrorKind::Limit, "the file has more instances than a model can hold"));
        }
        let position = store.segments.len();
        store.records.extend(chunk.records.iter().map(|record| record.in_segment(position)));
        chunk.segment.first_line = self.line;
        store.segments.push(chunk.segment);
        store.gaps += chunk.strays;
        store.highest_name = store.highest_name.max(chunk.highest_name);
        self.lowest_name = self.lowest_name.min(chunk.lowest_name);

        let is_third_edition = store.header.is_third_edition();
        chunk.notes.retain(|(_, note)| !is_excused(note, is_third_edition));
        for (order, (record, mut note)) in (0..).zip(chunk.notes) {
            note.line += self.line;
            // A note on a section keyword has no record of its own.
            let index = (first + record) as u32;
            if first + record < store.records.len() && store.line(index) <= Some(note.line) {
                store.record_notes.insert((index, order), note);
            } else {
                store.file_notes.push(note.finding());
            }
        }
        chunk.markers.into_iter().for_each(|(before, line, marker)| self.mark(first + before, line, marker));
        self.line += u64::from(chunk.lines);
        self.broken += chunk.broken;
        if self.broken > limits::BROKEN_RECORDS {
            let first = self.store.record_notes.values().find(|note| note.code == "broken_record");
            let example = first
                .map_or(String::new(), |note| format!(", the first on line {}: {}", note.line, note.message));
            return Err(Error::new(
                ErrorKind::Limit,
                format!("more than {} records cannot be parsed{example}", limits::BROKEN_RECORDS),
            ));
        }
        Ok(())
    }

    /// Notes a section keyword that has this many records before it.
    pub fn mark(&mut self, records: usize, line: u32, mut marker: Marker) {
        let (envelope, first_line) = (&mut self.store.envelope, self.line);
        let line = first_line + u64::from(line);
        let placed = |entry: Entry| Entry { line: first_line + entry.line, ..entry };
        match &mut marker {
            Marker::Data(parameters) => {
                let parameters = std::mem::take(parameters);
                envelope.sections.push(Section { first: records as u32, line, parameters });
            }
            Marker::Anchors(entries) => envelope.anchors.extend(entries.drain(..).map(placed)),
            Marker::References(entries) => {
                entries.drain(..).for_each(|it| envelope.add_reference(placed(it)))
            }
            Marker::Signature(content) => envelope.signatures.push(std::mem::take(content)),
            Marker::Start | Marker::Header | Marker::EndSection | Marker::End => {}
        }
        self.markers.push((records, line, marker));
    }
}

fn cut(input: &[u8]) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    let mut start = 0;
    loop {
        let from = input.len().min(start + CHUNK_BYTES);
        let mut candidates = memchr::memchr_iter(b';', &input[from..])
            .map(|semicolon| input.len() - input[from + semicolon + 1..].trim_ascii_start().len());
        let end = candidates.find(|&at| starts_instance(&input[at..])).unwrap_or(input.len());
        ranges.push(start..end);
        if end == input.len() {
            return ranges;
        }
        start = end;
    }
}
