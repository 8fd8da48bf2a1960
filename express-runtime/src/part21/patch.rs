//! Writing a model as a change to a file: what is the same in both keeps its bytes.
//!
//! The file is parsed again and compared with the model, record by record, so that a model need not
//! keep its text, and any earlier state of it will do as the original.

use std::io::{self, BufWriter, Write};
use std::ops::Range;

use foldhash::HashMap;

use super::Encoder;
use super::parser::{Chunk, Marker, Parser};
use crate::header::HeaderRecord;
use crate::schema::EMPTY;
use crate::store::Store;
use crate::{Error, ErrorKind, Header, Result};

const CHUNK_BYTES: usize = 256 << 10;

pub(crate) struct Patched<'a> {
    store: &'a Store,
    original: &'a [u8],
    line_end: &'static [u8],
    /// Each stretch of the original that gives way, in order, with what takes its place.
    changes: Vec<(Range<usize>, Vec<u8>)>,
}

impl<'a> Patched<'a> {
    pub fn new(store: &'a Store, original: &'a [u8]) -> Result<Self> {
        let line_end: &[u8] = match memchr::memchr2(b'\r', b'\n', original).map(|at| &original[at..]) {
            Some([b'\r', b'\n', ..]) => b"\r\n",
            Some([b'\r', ..]) => b"\r",
            _ => b"\n",
        };
        let mut patched = Self { store, original, line_end, changes: Vec::new() };
        let data = patched.header()?;
        patched.data(data)?;
        Ok(patched)
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (mut out, mut copied) = (BufWriter::new(out), 0);
        for (gone, text) in &self.changes {
            out.write_all(&self.original[copied..gone.start])?;
            out.write_all(text)?;
            copied = gone.end;
        }
        out.write_all(&self.original[copied..])?;
        out.flush()
    }

    fn parse(&self, scratch: &Store, range: Range<usize>) -> (Chunk, [Vec<Range<usize>>; 2]) {
        let mut parser = Parser::new(self.original, true, scratch.schema, &scratch.layouts);
        parser.in_header = std::ptr::eq(scratch.schema, &EMPTY);
        parser.chunk.spans = Some(Default::default());
        let mut chunk = parser.run(range);
        let spans = chunk.spans.take().unwrap_or_default();
        (chunk, spans)
    }

    /// Returns where the data starts.
    fn header(&mut self) -> Result<usize> {
        let start = if self.original.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
        let refusal =
            || Error::new(ErrorKind::Format, "the original is not plain Part 21 text with a header");
        let probe = &self.original[..self.original.len().min(4)];
        if probe.contains(&0)
            || matches!(probe, [b'P', b'K', ..] | [0x1F, ..] | [b'<', ..] | [0xEF, _, _, b'<'])
        {
            return Err(refusal());
        }
        let scratch = Store::new(&EMPTY, Header::default());
        let (mut chunk, [spans, _]) = self.parse(&scratch, start..self.original.len());
        let theirs = Header::from_chunk(&mut chunk, scratch);
        let is_whole = matches!(chunk.markers.last(), Some((.., Marker::Data(_))));
        let end =
            spans.last().filter(|_| is_whole && spans.len() == theirs.records.len()).ok_or_else(refusal)?.end;
        let store = self.store;
        let text = |record: &HeaderRecord| {
            let mut encoder = Encoder::new(store);
            encoder.header_record(record);
            encoder.out
        };
        let mut ours = store.header.records.iter().map(text);
        for (span, theirs) in spans.into_iter().zip(theirs.records.iter().map(text)) {
            match ours.next() {
                Some(ours) if ours == theirs => {}
                ours => self.replace(span, ours),
            }
        }
        ours.for_each(|text| self.changes.push((end..end, [self.line_end, &text].concat())));
        Ok(chunk.end)
    }

    fn data(&mut self, mut at: usize) -> Result<()> {
        let (store, mut end) = (self.store, None);
        let (mut scratch, mut counterparts) =
            (Store::new(store.schema, Header::default()), Counterparts::new(store));
        let mut ours = Encoder::new(store);
        while at < self.original.len() {
            let (chunk, [spans, markers]) =
                self.parse(&scratch, at..self.original.len().min(at + CHUNK_BYTES));
            let mut ends = chunk.markers.iter().zip(markers).filter(|(it, _)| it.2 == Marker::EndSection);
            end = ends.next_back().map(|(_, span)| span.start).or(end);
            (scratch.segments, scratch.records, at) =
                (vec![chunk.segment], chunk.records, chunk.end.max(at + 1));
            let mut theirs = Encoder::new(&scratch);
            for ((index, record), span) in scratch.live().zip(spans) {
                ours.out.clear();
                theirs.out.clear();
                theirs.record(index, record);
                let name = scratch.is_instance(record).then(|| scratch.name(index));
                let own =
                    counterparts.take(name, &theirs.out).inspect(|&own| ours.record(own, store.record(own)));
                if ours.out != theirs.out {
                    self.replace(span, own.map(|_| ours.out.clone()));
                }
            }
        }
        ours.out.clear();
        for (index, record) in store.live().filter(|&(index, _)| !counterparts.is_taken[index as usize]) {
            ours.record(index, record);
            ours.out.extend(self.line_end);
        }
        if !ours.out.is_empty() {
            let cut_off = || {
                Error::new(ErrorKind::Format, "the original has no `ENDSEC;` for new instances to go before")
            };
            let end = end.ok_or_else(cut_off)?;
            let position = self.changes.partition_point(|(gone, _)| gone.start < end);
            self.changes.insert(position, (end..end, ours.out));
        }
        Ok(())
    }

    /// A record that goes, and had its line to itself, takes the line along.
    fn replace(&mut self, mut span: Range<usize>, text: Option<Vec<u8>>) {
        let is_blank = |byte: &&u8| matches!(byte, b' ' | b'\t');
        let start = span.start - self.original[..span.start].iter().rev().take_while(is_blank).count();
        let end = span.end + self.original[span.end..].iter().take_while(is_blank).count();
        let is_alone = self.original[..start].ends_with(self.line_end)
            && self.original[end..].starts_with(self.line_end);
        if text.is_none() && is_alone && self.changes.last().is_none_or(|(gone, _)| gone.end <= start) {
            span = start..end + self.line_end.len();
        }
        self.changes.push((span, text.unwrap_or_default()));
    }
}

/// Pairs the original's records with the model's.
struct Counterparts<'a> {
    store: &'a Store,
    is_taken: Vec<bool>,
    /// Last first: records whose name an earlier one has, and stray text.
    duplicates: HashMap<u64, Vec<u32>>,
    strays: HashMap<Vec<u8>, Vec<u32>>,
}

impl<'a> Counterparts<'a> {
    fn new(store: &'a Store) -> Self {
        let (mut duplicates, mut strays) = (HashMap::<_, Vec<_>>::default(), HashMap::<_, Vec<_>>::default());
        store
            .duplicates
            .iter()
            .rev()
            .for_each(|&index| duplicates.entry(store.name(index)).or_default().push(index));
        for (index, _) in store.live().filter(|&(_, record)| !store.is_instance(record)) {
            strays.entry(Encoder::record_text(store, index).into_bytes()).or_default().push(index);
        }
        Self { store, is_taken: vec![false; store.records.len()], duplicates, strays }
    }

    fn take(&mut self, name: Option<u64>, text: &[u8]) -> Option<u32> {
        let index = match name {
            Some(name) => {
                let first = self.store.names.get(name).filter(|&index| !self.is_taken[index as usize]);
                first.or_else(|| self.duplicates.get_mut(&name)?.pop())?
            }
            None => self.strays.get_mut(text)?.pop()?,
        };
        self.is_taken[index as usize] = true;
        Some(index)
    }
}
