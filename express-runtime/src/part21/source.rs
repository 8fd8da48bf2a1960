//! From a file's bytes to its text: archives, wide encodings, and files that are something else.

use std::io::{self, Cursor, Read};

use encoding_rs::Encoding;

use crate::{Error, ErrorKind, Result, limits};

const PROBE_BYTES: u64 = 4096;
const SPARE_BYTES: usize = 8 << 20;
const FIRST_WINDOW_BYTES: usize = 64 << 10;

/// The text of a file, a stretch at a time.
pub(crate) struct Window<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    /// An earlier buffer, whose pages are still mapped.
    spare: Vec<u8>,
    pub is_last: bool,
    /// Bytes read so far, and how many there are if that is known.
    pub read: u64,
    pub total: Option<u64>,
    limit: u64,
    /// What going past `limit` means.
    excess: String,
}

impl<'a> Window<'a> {
    /// Opens the input and reads its first stretch.
    pub fn open(
        input: impl Read + 'a,
        total: Option<u64>,
        limit: u64,
        named: Option<&'static Encoding>,
    ) -> Result<Self> {
        let excess = format!("the file is larger than the limit of {limit} bytes");
        let mut window = Self {
            input: Box::new(input),
            buffer: Vec::new(),
            spare: Vec::new(),
            is_last: false,
            read: 0,
            total,
            limit,
            excess,
        };
        if total.is_some_and(|total| total > limit) {
            return Err(Error::new(ErrorKind::Limit, window.excess));
        }
        let mut start = window.probe()?;
        if start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06") {
            window.unzip()?;
            start = window.probe()?;
        }
        let wide = match start[..] {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                return Err(not_part21("UTF-32 text; save it as UTF-8"));
            }
            [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => Some(encoding_rs::UTF_16LE),
            [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => Some(encoding_rs::UTF_16BE),
            _ => None,
        };
        if let Some(encoding) = wide.or(named) {
            let encoded = window.take_input();
            window.input = Box::new(
                encoding_rs_io::DecodeReaderBytesBuilder::new()
                    .encoding(Some(encoding))
                    .bom_override(true)
                    .build(encoded),
            );
            window.total = window.total.map(|total| if wide.is_some() { total / 2 } else { total });
        }
        window.fill(FIRST_WINDOW_BYTES)?;
        while window.buffer.starts_with("\u{FEFF}".as_bytes()) {
            window.consume(3);
        }
        recognise(&window.buffer, window.is_last).map_or(Ok(window), |what| Err(not_part21(what)))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.buffer
    }

    pub fn consume(&mut self, bytes: usize) {
        self.buffer.drain(..bytes);
    }

    /// Takes out all that may be whole records, so that more can be read while they are parsed.
    pub fn lend(&mut self) -> Vec<u8> {
        let mut lent = std::mem::replace(&mut self.buffer, std::mem::take(&mut self.spare));
        if !self.is_last {
            // What follows the last semicolon may be the start of a very long record.
            self.buffer.extend(lent.drain(memchr::memrchr(b';', &lent).map_or(0, |at| at + 1)..));
        }
        lent
    }

    /// Puts back what was lent, but for the bytes that were used.
    pub fn take_back(&mut self, mut lent: Vec<u8>, used: usize) {
        if used < lent.len() {
            lent.drain(..used);
            lent.append(&mut self.buffer);
            std::mem::swap(&mut lent, &mut self.buffer);
        }
        lent.clear();
        // One that grew for a huge record would only hold on to its memory.
        lent.shrink_to(SPARE_BYTES);
        self.spare = lent;
    }

    /// Reads until it holds `size` bytes or the file ends. Where it stops depends on the data alone.
    pub fn fill(&mut self, size: usize) -> Result<()> {
        let wanted = size.saturating_sub(self.buffer.len());
        if self.is_last || wanted == 0 {
            return Ok(());
        }
        let expected =
            self.total.map_or(0, |total| total.saturating_sub(self.read).min(wanted as u64) as usize);
        self.buffer.try_reserve_exact(expected).map_err(|_| read_error(io::ErrorKind::OutOfMemory.into()))?;
        let got =
            self.input.by_ref().take(wanted as u64).read_to_end(&mut self.buffer).map_err(read_error)?;
        self.read += got as u64;
        self.is_last = got < wanted;
        match self.read > self.limit {
            true => Err(Error::new(ErrorKind::Limit, self.excess.clone())),
            false => Ok(()),
        }
    }

    /// Doubles the stretch until it could hold the end of a record that did not fit in it.
    pub fn widen(&mut self, line: u64) -> Result<()> {
        loop {
            let before = self.buffer.len();
            if before >= limits::RECORD_BYTES {
                let message = format!("the record at line {line} is longer than the limit of {before} bytes");
                return Err(Error::new(ErrorKind::Limit, message));
            }
            self.fill((before * 2).clamp(FIRST_WINDOW_BYTES, limits::RECORD_BYTES))?;
            if self.is_last || memchr::memchr(b';', &self.buffer[before..]).is_some() {
                return Ok(());
            }
        }
    }

    fn take_input(&mut self) -> Box<dyn Read + 'a> {
        std::mem::replace(&mut self.input, Box::new(io::empty()))
    }

    /// The first bytes, which stay in the input.
    fn probe(&mut self) -> Result<Vec<u8>> {
        let mut start = Vec::new();
        self.input.by_ref().take(PROBE_BYTES).read_to_end(&mut start).map_err(read_error)?;
        self.input = Box::new(Cursor::new(start.clone()).chain(self.take_input()));
        Ok(start)
    }

    #[cfg(not(feature = "zip"))]
    fn unzip(&mut self) -> Result<()> {
        Err(not_part21("a zip archive, and reading those needs the `zip` feature"))
    }

    #[cfg(feature = "zip")]
    fn unzip(&mut self) -> Result<()> {
        let damaged =
            |error| Error::new(ErrorKind::Format, format!("this zip archive cannot be read: {error}"));
        self.fill(usize::MAX)?;
        let packed = std::mem::take(&mut self.buffer);
        let allowed = (packed.len() as u64).saturating_mul(limits::ZIP_RATIO).max(limits::ZIP_ALLOWANCE);
        if allowed < self.limit {
            self.limit = allowed;
            self.excess = format!("this zip archive expands past the limit of {allowed} bytes for its size");
        }
        let mut archive = zip::ZipArchive::new(Cursor::new(&packed[..])).map_err(damaged)?;
        let names: Vec<_> = archive.file_names().flatten().collect();
        let name = model_in_archive(names.iter().map(|name| &**name))?;
        let mut entry = archive.by_name(&name).map_err(damaged)?;
        if entry.size() > self.limit {
            return Err(Error::new(ErrorKind::Limit, self.excess.clone()));
        }
        let mut text = Vec::new();
        entry
            .by_ref()
            .take(self.limit.saturating_add(1))
            .read_to_end(&mut text)
            .map_err(|it| damaged(it.into()))?;
        if text.len() as u64 > self.limit {
            return Err(Error::new(ErrorKind::Limit, self.excess.clone()));
        }
        (self.total, self.read, self.is_last) = (Some(text.len() as u64), 0, false);
        self.input = Box::new(Cursor::new(text));
        Ok(())
    }
}

/// The one exchange file among an archive's entries, or else the one file that may say what it is.
#[cfg(feature = "zip")]
fn model_in_archive<'n>(names: impl Iterator<Item = &'n str>) -> Result<String> {
    let files: Vec<_> = names.filter(|name| !name.ends_with('/') && !name.starts_with("__MACOSX/")).collect();
    let ending_in = |endings: &[&str]| -> Vec<&str> {
        let matches = |name: &&str| endings.iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
        files.iter().copied().filter(matches).collect()
    };
    let choices = [ending_in(&[".ifc", ".stp", ".step", ".p21"]), ending_in(&["xml"]), files.clone()];
    match choices.iter().find(|names| !names.is_empty()).map(Vec::as_slice) {
        Some([name]) => Ok((*name).to_owned()),
        Some(names) => {
            let shown: Vec<_> = names.iter().take(5).map(|name| format!("{name:?}")).collect();
            let message = format!(
                "this zip archive holds several files ({}); unpack it and pick one",
                shown.join(", ")
            );
            Err(Error::new(ErrorKind::Format, message))
        }
        None => Err(not_part21("an empty zip archive")),
    }
}

/// What the file is, if it is not an exchange file.
fn recognise(start: &[u8], is_whole: bool) -> Option<&'static str> {
    let text = start.trim_ascii_start();
    let holds = |word: &[u8]| text.windows(word.len()).any(|window| window.eq_ignore_ascii_case(word));
    match text {
        [b'I', b'S', b'O', b'-', ..] | [b'/', b'*', ..] => None,
        [] if is_whole => Some("empty"),
        [] => None,
        [b'<', ..] if holds(b"<html") => Some("an HTML page"),
        [b'<', ..] if holds(b"ifc") => Some("ifcXML; export the model as .ifc"),
        [b'<', ..] => Some("XML"),
        [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'{' | b'"', ..]) => Some("JSON"),
        [0x1F, 0x8B, ..] => Some("gzip-compressed; unpack it first"),
        [b'P', b'K', 3, 4, ..] => Some("a zip archive inside a zip archive"),
        _ if text.starts_with(b"%PDF") => Some("a PDF document"),
        _ if text.starts_with(b"version https://git-lfs") => {
            Some("a Git LFS pointer; fetch the model with `git lfs pull`")
        }
        _ if holds(b"ISO-10303-21;") || holds(b"FILE_SCHEMA") || holds(b"DATA;") => None,
        _ if super::recovery::starts_instance(text) => None,
        _ => Some("of an unknown kind; an exchange file starts with `ISO-10303-21;`"),
    }
}

fn not_part21(what: &str) -> Error {
    Error::new(ErrorKind::Format, format!("not a Part 21 file: it is {what}"))
}

fn read_error(error: io::Error) -> Error {
    Error::io("read the file", error)
}
