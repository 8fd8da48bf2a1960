//! The escapes and character sets of Part 21 strings.

use std::io::Write;

use encoding_rs::Encoding;

use super::recovery::is_line_break;
use crate::store::Note;

/// A string that could be read, but is not written as the standard says: a finding's code and message.
pub(super) type Oddity = (&'static str, &'static str);

const LOWERCASE_HEX: Oddity = ("lowercase_hex", "a string escape has lowercase hexadecimal digits");
const STRAY_BACKSLASH: Oddity =
    ("stray_backslash", "a backslash that starts no escape was kept as text; write it twice");
const RAW_UTF8: Oddity = ("unescaped_text", "a string has non-ASCII text that is not escaped");
const RAW_LEGACY: Oddity = (
    "unescaped_text",
    "a string has non-ASCII text that is not escaped; it was read as Windows-1252, so name the encoding if it is another",
);

const BROKEN_ESCAPE: &str = "broken_escape";

/// The third edition allows UTF-8.
pub(super) fn is_excused(note: &Note, is_third_edition: bool) -> bool {
    is_third_edition && note.message == RAW_UTF8.1
}

pub(super) fn is_broken_escape(oddity: &Oddity) -> bool {
    oddity.0 == BROKEN_ESCAPE
}

/// What is wrong with a token, if it is a string with an escape that cannot be decoded.
pub(crate) fn escape_fault(token: &str) -> Option<&'static str> {
    let mut oddities = Vec::new();
    decode(token.strip_prefix('\'')?.as_bytes(), &mut Vec::new(), &mut oddities);
    oddities.into_iter().find(is_broken_escape).map(|(_, message)| message)
}

/// Text as it is written, but on one line.
pub(super) fn unbroken_text(bytes: &[u8]) -> String {
    decode_raw(&bytes.iter().copied().filter(|&byte| !is_line_break(byte)).collect::<Vec<_>>()).into_owned()
}

/// Decodes the string whose opening apostrophe precedes `input` into `out`, as UTF-8. Returns the
/// bytes used, the closing apostrophe included, or `None` if there is none.
pub(super) fn decode(input: &[u8], out: &mut Vec<u8>, oddities: &mut Vec<Oddity>) -> Option<usize> {
    let mut decoder = Decoder { start: out.len(), out, oddities, page: b'A', raw: Vec::new() };
    let mut at = 0;
    loop {
        let byte = *input.get(at)?;
        if byte < 0x80 && !matches!(byte, b'\r' | b'\n') {
            decoder.flush_raw();
        }
        at += match byte {
            b'\'' if input.get(at + 1) == Some(&b'\'') => decoder.push('\'', 2),
            b'\'' => return Some(at + 1),
            b'\r' | b'\n' => 1,
            b'\\' => decoder.escape(&input[at..]),
            0x80.. => {
                decoder.raw.push(byte);
                1
            }
            _ => decoder.push(char::from(byte), 1),
        };
    }
}

/// Appends `text` in apostrophes, in ASCII.
pub(super) fn encode(text: &str, out: &mut Vec<u8>) {
    out.push(b'\'');
    let plain =
        text.bytes().take_while(|&byte| matches!(byte, b' '..=b'~') && byte != b'\'' && byte != b'\\');
    let (plain, text) = text.split_at(plain.count());
    out.extend_from_slice(plain.as_bytes());
    // Hexadecimal digits for each character of the escape that is open, or zero.
    let mut open = 0;
    for character in text.chars() {
        let digits = match character {
            ' '..='~' => 0,
            ..='\u{FFFF}' => 4,
            _ => 8,
        };
        if digits != open && open != 0 {
            out.extend(br"\X0\");
        }
        if digits != open && digits != 0 {
            out.extend(if digits == 4 { br"\X2\" } else { br"\X4\" });
        }
        open = digits;
        match character {
            '\'' | '\\' => out.extend([character as u8; 2]),
            ' '..='~' => out.push(character as u8),
            _ => drop(write!(out, "{:0digits$X}", u32::from(character))),
        }
    }
    if open != 0 {
        out.extend(br"\X0\");
    }
    out.push(b'\'');
}

/// Text of no stated encoding: UTF-8 if it can be, else Windows-1252.
pub(super) fn decode_raw(bytes: &[u8]) -> std::borrow::Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

struct Decoder<'a> {
    out: &'a mut Vec<u8>,
    /// Where this string starts in `out`.
    start: usize,
    oddities: &'a mut Vec<Oddity>,
    /// The part of ISO 8859 that `\S\` selects from, `A` to `I`.
    page: u8,
    /// Non-ASCII bytes that are not decoded yet.
    raw: Vec<u8>,
}

/// Reads an escape, which a line break may cut anywhere.
#[derive(Clone)]
struct Cursor<'a> {
    input: &'a [u8],
    at: usize,
    lowercase: bool,
    /// What is wrong with a hexadecimal escape.
    fault: Option<&'static str>,
}

impl Decoder<'_> {
    fn push(&mut self, character: char, used: usize) -> usize {
        self.out.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
        used
    }

    fn note(&mut self, oddity: Oddity) {
        if !self.oddities.contains(&oddity) {
            self.oddities.push(oddity);
        }
    }

    fn flush_raw(&mut self) {
        if !self.raw.is_empty() {
            self.note(if std::str::from_utf8(&self.raw).is_ok() { RAW_UTF8 } else { RAW_LEGACY });
            self.out.extend(decode_raw(&self.raw).as_bytes());
            self.raw.clear();
        }
    }

    /// Returns the bytes used.
    fn escape(&mut self, input: &[u8]) -> usize {
        let mut cursor = Cursor { input, at: 1, lowercase: false, fault: None };
        let Some(text) = self.escaped_text(&mut cursor) else {
            let fault = cursor.fault.filter(|_| !self.is_in_path());
            self.note(fault.map_or(STRAY_BACKSLASH, |fault| (BROKEN_ESCAPE, fault)));
            return self.push('\\', 1);
        };
        if cursor.lowercase {
            self.note(LOWERCASE_HEX);
        }
        self.out.extend(text.as_bytes());
        cursor.at
    }

    /// After a drive letter or a stray backslash, `\N\` and its like are far likelier to be folders.
    fn is_in_path(&self) -> bool {
        let is_after_drive = match self.out[self.start..] {
            [letter, b':'] | [.., b' ' | b'"' | b'/', letter, b':'] => letter.is_ascii_alphabetic(),
            _ => false,
        };
        is_after_drive || self.oddities.contains(&STRAY_BACKSLASH)
    }

    fn escaped_text(&mut self, cursor: &mut Cursor<'_>) -> Option<String> {
        let letter = cursor.next()?;
        if letter == b'\\' {
            return Some("\\".into());
        }
        let in_path = self.is_in_path();
        match (letter, cursor.next()?) {
            (b'X', b'\\') => {
                cursor.fault = Some(r"`\X\` must be followed by two hexadecimal digits");
                Some(char::from_u32(cursor.hex(2)?)?.into())
            }
            (b'X', width @ (b'2' | b'4')) if cursor.eat(b"\\") => {
                cursor.hex_run(if width == b'2' { 4 } else { 8 })
            }
            (b'S', b'\\') if !self.oddities.contains(&STRAY_BACKSLASH) => self.upper_half(cursor),
            (b'P', page @ b'A'..=b'I') if cursor.eat(b"\\") && (!in_path || cursor.clone().eat(br"\S\")) => {
                self.page = page;
                Some(String::new())
            }
            (b'N' | b'F', b'\\') if !in_path => Some(String::new()),
            _ => None,
        }
    }

    fn upper_half(&self, cursor: &mut Cursor<'_>) -> Option<String> {
        let low = cursor.next().filter(|byte| (b' '..=b'~').contains(byte))?;
        // Some writers double this apostrophe too, which leaves a count that fits neither an end nor more text.
        let rest = &cursor.input[cursor.at..];
        let apostrophes = rest.iter().take_while(|&&byte| byte == b'\'').count();
        if low == b'\'' && apostrophes > 0 {
            let ends_string =
                matches!(rest[apostrophes..].trim_ascii_start(), [] | [b',' | b')', ..] | [b'/', b'*', ..]);
            cursor.at += usize::from(apostrophes.is_multiple_of(2) == ends_string);
        }
        let page: &Encoding = match self.page {
            b'A' => return Some(char::from(low + 0x80).into()),
            b'B' => encoding_rs::ISO_8859_2,
            b'C' => encoding_rs::ISO_8859_3,
            b'D' => encoding_rs::ISO_8859_4,
            b'E' => encoding_rs::ISO_8859_5,
            b'F' => encoding_rs::ISO_8859_6,
            b'G' => encoding_rs::ISO_8859_7,
            b'H' => encoding_rs::ISO_8859_8,
            _ => encoding_rs::WINDOWS_1254,
        };
        Some(page.decode_without_bom_handling(&[low + 0x80]).0.into_owned())
    }
}

impl Cursor<'_> {
    fn next(&mut self) -> Option<u8> {
        loop {
            let byte = *self.input.get(self.at)?;
            self.at += 1;
            if !matches!(byte, b'\r' | b'\n') {
                return Some(byte);
            }
        }
    }

    fn eat(&mut self, expected: &[u8]) -> bool {
        let mut ahead = self.clone();
        let found = expected.iter().all(|&byte| ahead.next() == Some(byte));
        if found {
            *self = ahead;
        }
        found
    }

    fn hex(&mut self, digits: usize) -> Option<u32> {
        (0..digits).try_fold(0, |value, _| {
            let digit = self.next()?;
            self.lowercase |= digit.is_ascii_lowercase();
            Some(value << 4 | char::from(digit).to_digit(16)?)
        })
    }

    fn hex_run(&mut self, digits: usize) -> Option<String> {
        let (mut ahead, mut count) = (self.clone(), 0usize);
        while ahead.clone().next().is_some_and(|byte| byte.is_ascii_hexdigit()) {
            ahead.next();
            count += 1;
        }
        let is_whole = count > 0 && count.is_multiple_of(digits);
        let is_closed = ahead.eat(br"\X0\");
        self.fault = Some(match (is_closed, is_whole, digits) {
            (false, _, 4) => r"the digits after `\X2\` must end with `\X0\`",
            (false, ..) => r"the digits after `\X4\` must end with `\X0\`",
            (_, false, 4) => r"`\X2\` takes hexadecimal digits in groups of 4, and at least one group",
            (_, false, _) => r"`\X4\` takes hexadecimal digits in groups of 8, and at least one group",
            _ => "its digits are not the code of any character",
        });
        if !(is_closed && is_whole) {
            return None;
        }
        let mut units = Vec::new();
        while !self.eat(br"\X0\") {
            let code = self.hex(digits)?;
            match u16::try_from(code) {
                Ok(unit) => units.push(unit),
                Err(_) => units.extend_from_slice(char::from_u32(code)?.encode_utf16(&mut [0; 2])),
            }
        }
        String::from_utf16(&units).ok()
    }
}
