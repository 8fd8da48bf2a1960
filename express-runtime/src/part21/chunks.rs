//! Cutting a file for threads, and putting the pieces together.
//!
//! A cut is a guess: text that looks like the start of a record may be in a string or a comment. A
//! chunk is therefore accepted only if it starts where the one before it ended, and is read again
//! from there if not. Cuts depend on the data alone, so the model is the same for any thread count.

use std::ops::Range;

use super::parser::{Chunk, Marker, Parser};
use super::recovery::starts_instance;
use super::source::Window;
use crate::store::{Cell, MAX_SEGMENTS, Names, Segment, Store, Stored, mentioned_names};
use crate::workers::{Stack, Workers};
use crate::{Error, ErrorKind, Progress, Result, limits};

const CHUNK_BYTES: usize = 256 << 10;
const WINDOW_BYTES: usize = 32 * CHUNK_BYTES;
const NAMES_IN_A_JOB: usize = 1 << 16;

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
    pub fn new(store: Store, line: u64, markers: Vec<(usize, u64, Marker)>) -> Self {
        Self { store, line, markers, lowest_name: u64::MAX, broken: 0 }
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
        self.resolve_names(&workers);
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
        for (before, line, marker) in chunk.markers {
            if let Marker::Data(parameters) = &marker {
                store.sections.push(((first + before) as u32, parameters.clone()));
            }
            self.markers.push((first + before, self.line + u64::from(line), marker));
        }
        self.line += u64::from(chunk.lines);
        self.broken += chunk.broken;
        if self.broken > limits::BROKEN_RECORDS {
            let first = store.record_notes.values().find(|note| note.code == "broken_record");
            let example = first
                .map_or(String::new(), |note| format!(", the first on line {}: {}", note.line, note.message));
            return Err(Error::new(
                ErrorKind::Limit,
                format!("more than {} records cannot be parsed{example}", limits::BROKEN_RECORDS),
            ));
        }
        Ok(())
    }

    fn resolve_names(&mut self, workers: &Workers) {
        let store = &mut self.store;
        let vacant = || Names::new(self.lowest_name, store.highest_name, store.records.len());
        let mut names = vacant();
        if self.broken > 0 || !name_at_once(store, &mut names, workers) {
            names = vacant();
            name_in_turn(store, &mut names);
        }
        let dangling = workers.map(store.segments.iter_mut().collect(), |segment| resolve(segment, &names));
        store.highest_name = dangling.into_iter().fold(store.highest_name, u64::max);
        store.names = names;
    }
}

/// False if two records have one name, or if the names are far apart.
fn name_at_once(store: &Store, names: &mut Names, workers: &Workers) -> bool {
    let count = store.records.len() as u32;
    let blocks = (0..count).step_by(NAMES_IN_A_JOB).collect();
    workers.map(blocks, |start| {
        (start..count).take(NAMES_IN_A_JOB).for_each(|index| names.offer(store.name(index), index))
    });
    store.gaps == 0 && names.count_offered() == store.records.len()
}

fn name_in_turn(store: &mut Store, names: &mut Names) {
    for index in 0..store.records.len() as u32 {
        let record = store.record(index);
        if store.is_instance(record) && !names.claim(store.name(index), index) {
            store.records[index as usize] = record.irregular_if(true);
            store.duplicates.push(index);
        }
        if record.is_irregular()
            && let crate::store::Content::Broken(text) = store.content(record)
        {
            store.highest_name = mentioned_names(text).fold(store.highest_name, u64::max);
        }
    }
}

/// Turns names into indices, and returns the highest name that has none.
fn resolve(segment: &mut Segment, names: &Names) -> u64 {
    let mut highest_dangling = 0;
    for at in 0..segment.cells.len() {
        let cell = segment.cells[at];
        if cell.is_name()
            && let Some(name) = segment.name(cell)
        {
            match names.get(name) {
                Some(index) => segment.cells[at] = Cell::new(Stored::Reference(index)),
                None => highest_dangling = highest_dangling.max(name),
            }
        }
    }
    highest_dangling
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
