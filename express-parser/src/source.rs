//! Schema text, decoded, with its name.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::limits;

/// The text of one EXPRESS file. Cloning is cheap.
#[derive(Clone)]
pub struct Source(Arc<Contents>);

struct Contents {
    name: String,
    text: String,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    /// Wraps text that is already decoded. `name` is what diagnostics call the file.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut text = text.into();
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        Source(Arc::new(Contents { name: name.into(), text, line_starts: OnceLock::new() }))
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark. Bytes that are not UTF-8 are read as Latin-1.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Self {
        let text = match bytes {
            [0xff, 0xfe, rest @ ..] => decode_utf16(rest, u16::from_le_bytes),
            [0xfe, 0xff, rest @ ..] => decode_utf16(rest, u16::from_be_bytes),
            [1..=127, 0, ..] => decode_utf16(bytes, u16::from_le_bytes),
            [0, 1..=127, ..] => decode_utf16(bytes, u16::from_be_bytes),
            [0xef, 0xbb, 0xbf, rest @ ..] | rest => decode_utf8_or_latin1(rest),
        };
        Source::new(name, text)
    }

    /// Reads and decodes a file, and names it by its path.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is larger than [`limits::FILE_BYTES`].
    pub fn read(path: impl AsRef<Path>) -> io::Result<Source> {
        let path = path.as_ref();
        let mut bytes = Vec::new();
        File::open(path)?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        if bytes.len() > limits::FILE_BYTES {
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, limits::file_too_large()));
        }
        Ok(Source::from_bytes(path.display().to_string(), &bytes))
    }

    /// What diagnostics call this file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The decoded text, without a byte-order mark.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The number (from 1), first byte and text of the line that holds a byte.
    pub(crate) fn line_at(&self, offset: usize) -> (usize, usize, &str) {
        let starts = self.0.line_starts.get_or_init(|| line_starts(self.text().as_bytes()));
        let number = starts.partition_point(|&start| start <= offset);
        let start = starts[number - 1];
        let end = starts.get(number).copied().unwrap_or(self.text().len());
        (number, start, self.text()[start..end].trim_end_matches(['\r', '\n']))
    }
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Source").field("name", &self.name()).field("bytes", &self.text().len()).finish()
    }
}

fn line_starts(text: &[u8]) -> Vec<usize> {
    let ends_line = |at: usize| text[at] == b'\n' || (text[at] == b'\r' && text.get(at + 1) != Some(&b'\n'));
    std::iter::once(0).chain((0..text.len()).filter(|&at| ends_line(at)).map(|at| at + 1)).collect()
}

/// Byte by byte, so that one remark pasted in from a Latin-1 file does not garble the strings.
fn decode_utf8_or_latin1(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}
