//! Putting a file's content into messages safely.

use crate::part21::Encoder;
use crate::store::{Cell, Segment, Store, Stored};

/// At most `limit` characters, with whatever could disturb a terminal escaped.
pub(crate) fn excerpt(text: &str, limit: usize) -> String {
    let mut shown = String::new();
    for character in text.chars().take(limit) {
        let is_bidirectional =
            matches!(character, '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        match character.is_control() || is_bidirectional {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown.extend(text.chars().nth(limit).map(|_| '…'));
    shown
}

/// What a stored value is, to follow the word "found".
pub(crate) fn describe(store: &Store, segment: &Segment, cell: Cell) -> String {
    match cell.get() {
        Stored::Reference(index) => excerpt(&store.label(index), 200),
        Stored::Name(_) | Stored::WideName(_) => {
            format!("{}, which is not in the model", Encoder::text(store, segment, cell))
        }
        Stored::String(at) => format!("the string '{}'", excerpt(segment.text(at), 40)),
        Stored::Temporary(_) => "a temporary instance".to_owned(),
        _ => format!("`{}`", excerpt(&Encoder::text(store, segment, cell), 60)),
    }
}

/// `1 element`, `2 elements`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many a pair of bounds allows.
pub(super) fn allowed(low: i64, high: Option<i64>) -> String {
    match high {
        Some(high) if high == low => format!("exactly {low}"),
        Some(high) if low <= 0 => format!("at most {high}"),
        Some(high) => format!("{low} to {high}"),
        None => format!("at least {low}"),
    }
}
