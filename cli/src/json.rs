//! JSON that is also safe to print on a terminal.

use std::io::{self, Write};

use serde::Serialize;

use crate::terminal::{self, escape_hazards, is_hazard};

/// Prints an indented document on standard output.
pub fn print(value: &impl Serialize) -> io::Result<()> {
    let mut out = terminal::stdout();
    serde_json::to_writer_pretty(Escaping(&mut out), value)?;
    writeln!(out)?;
    out.flush()
}

/// Writes a value without line breaks.
pub fn write_compact(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    Ok(serde_json::to_writer(Escaping(out), value)?)
}

/// Escapes the hazards that JSON allows in strings. `serde_json` never splits a character between writes.
struct Escaping<W>(W);

impl<W: Write> Write for Escaping<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.iter().all(|&byte| byte < 0x7f) {
            self.0.write_all(bytes)?;
        } else {
            let (text, is_left) = (String::from_utf8_lossy(bytes), |it| it > '~' && is_hazard(it));
            let escaped = escape_hazards(&text, is_left, |it| format!("\\u{:04x}", u32::from(it)));
            self.0.write_all(escaped.as_bytes())?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
