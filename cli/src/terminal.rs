//! The standard streams: buffering, colour, and text that is safe to show.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

pub const ERROR: Style = AnsiColor::Red.on_default().bold();
pub const WARNING: Style = AnsiColor::Yellow.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const FRAME: Style = AnsiColor::Blue.on_default().bold();
pub const STRONG: Style = Style::new().bold();

/// How a command prints its result.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

/// Buffered standard output. Flush it to learn whether all was written.
pub fn stdout() -> BufWriter<impl Write> {
    BufWriter::with_capacity(64 << 10, IgnoreClosedPipe(io::stdout()))
}

/// Writes a line on standard error, if it is still open.
pub fn tell(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}

/// Writes a warning on standard error.
pub fn warn(message: &str) {
    tell(format_args!("{}: {}", Palette::stderr().paint(WARNING, "warning"), printable(message)));
}

/// Whether a stream takes colour.
#[derive(Clone, Copy)]
pub struct Palette {
    pub color: bool,
}

impl Palette {
    pub fn stdout() -> Self {
        Self::of(AutoStream::auto(io::stdout()).current_choice())
    }

    pub fn stderr() -> Self {
        Self::of(AutoStream::auto(io::stderr()).current_choice())
    }

    pub fn paint<T: Display>(self, style: Style, text: T) -> impl Display + use<T> {
        let style = if self.color { style } else { Style::new() };
        fmt::from_fn(move |f| write!(f, "{style}{text}{style:#}"))
    }

    fn of(choice: ColorChoice) -> Self {
        Self { color: choice == ColorChoice::AlwaysAnsi }
    }
}

/// Whether a character can move the cursor or reorder the text around it.
pub fn is_hazard(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text with its [hazards](is_hazard) escaped.
pub fn printable(text: &str) -> Cow<'_, str> {
    escape_hazards(text, is_hazard, |character| character.escape_default().to_string())
}

pub fn escape_hazards(text: &str, is_hazard: fn(char) -> bool, escape: fn(char) -> String) -> Cow<'_, str> {
    if !text.contains(is_hazard) {
        return text.into();
    }
    text.chars().map(|it| if is_hazard(it) { escape(it) } else { it.into() }).collect::<String>().into()
}

/// The first `limit` characters, printable, with an ellipsis if there are more.
pub fn shortened(text: &str, limit: usize) -> Cow<'_, str> {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", printable(&text[..end])).into(),
        None => printable(text),
    }
}

/// `1 error`, `2 errors`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A reader such as `head` may leave early. The exit status should still be the verdict.
struct IgnoreClosedPipe<W>(W);

impl<W: Write> Write for IgnoreClosedPipe<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).or_else(|error| unless_closed(error, bytes.len()))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().or_else(|error| unless_closed(error, ()))
    }
}

fn unless_closed<T>(error: io::Error, success: T) -> io::Result<T> {
    if error.kind() == io::ErrorKind::BrokenPipe { Ok(success) } else { Err(error) }
}
