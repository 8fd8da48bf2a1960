//! Naming a file that is not an exchange file.

use super::recovery::{is_line_break, starts_instance};
use crate::{Error, ErrorKind, Result};

/// `is_whole` says whether the file ends with `start`.
pub(super) fn refuse_other_kinds(start: &[u8], is_whole: bool) -> Result<()> {
    if start.starts_with(b"ISO-") {
        return Ok(());
    }
    let unbroken: Vec<u8> = start.iter().copied().filter(|&byte| !is_line_break(byte)).collect();
    other_kind(&unbroken, is_whole).map_or(Ok(()), |what| {
        Err(Error::new(ErrorKind::Format, format!("not a Part 21 file: it is {what}")))
    })
}

fn other_kind(start: &[u8], is_whole: bool) -> Option<&'static str> {
    let text = start.trim_ascii_start();
    let holds = |word: &[u8]| text.windows(word.len()).any(|window| window.eq_ignore_ascii_case(word));
    match text {
        [b'I', b'S', b'O', b'-', ..] | [b'/', b'*', ..] => None,
        [] if is_whole => Some("empty"),
        [] => None,
        [b'<', ..] if holds(b"<html") => Some("an HTML page"),
        [b'<', ..] => Some("XML, and reading that needs the `xml` feature"),
        [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'{' | b'"', ..]) => Some("JSON"),
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => Some("an archive inside an archive"),
        _ if text.starts_with(b"%PDF") => Some("a PDF document"),
        _ if text.starts_with(b"version https://git-lfs") => {
            Some("a Git LFS pointer; fetch the model with `git lfs pull`")
        }
        _ if holds(b"ISO-10303-21;") || holds(b"FILE_SCHEMA") || holds(b"DATA;") => None,
        _ if starts_instance(text) => None,
        _ => Some("of an unknown kind; an exchange file starts with `ISO-10303-21;`"),
    }
}
