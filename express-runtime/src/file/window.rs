//! From a file's bytes to its text: archives and encodings.

use std::io::{self, Cursor, Read};

use encoding_rs::Encoding;

use crate::store::Attachments;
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
    pub attachments: Option<Attachments>,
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
            attachments: None,
        };
        if total.is_some_and(|total| total > limit) {
            return Err(Error::new(ErrorKind::Limit, window.excess));
        }
        let mut start = window.probe()?;
        if matches!(start[..], [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [0x1F, 0x8B, ..]) {
            window.unpack()?;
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
        if let Some(encoding) = wide.or(named).or_else(|| declared_encoding(&start)) {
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
        Ok(window)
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
    fn unpack(&mut self) -> Result<()> {
        Err(not_part21("compressed, and reading that needs the `zip` feature"))
    }

    #[cfg(feature = "zip")]
    fn unpack(&mut self) -> Result<()> {
        self.fill(usize::MAX)?;
        let packed = std::mem::take(&mut self.buffer);
        let allowed = (packed.len() as u64).saturating_mul(limits::ZIP_RATIO).max(limits::ZIP_ALLOWANCE);
        if allowed < self.limit {
            self.limit = allowed;
            self.excess = format!("this archive expands past the limit of {allowed} bytes for its size");
        }
        let unpacked = super::archive::unpack(&packed, self.limit)?;
        let (text, attachments) = unpacked.ok_or_else(|| Error::new(ErrorKind::Limit, &self.excess))?;
        (self.total, self.read, self.is_last) = (Some(text.len() as u64), 0, false);
        (self.input, self.attachments) = (Box::new(Cursor::new(text)), attachments);
        Ok(())
    }
}

/// The code page that an XML declaration names, unless the text needs no decoding.
fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let declaration = start.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let rest = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = rest.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    // Text that can be read as ASCII is not UTF-16, whatever it says.
    Encoding::for_label_no_replacement(label).filter(|it| it.output_encoding() != encoding_rs::UTF_8)
}

fn not_part21(what: &str) -> Error {
    Error::new(ErrorKind::Format, format!("not a Part 21 file: it is {what}"))
}

fn read_error(error: io::Error) -> Error {
    Error::io("read the file", error)
}
