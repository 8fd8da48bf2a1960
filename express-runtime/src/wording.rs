//! Pieces of messages.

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

/// `1 element`, `2 elements`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many a pair of bounds allows.
pub(crate) fn allowed(low: i64, high: Option<i64>) -> String {
    match high {
        Some(high) if high == low => format!("exactly {low}"),
        Some(high) if low <= 0 => format!("at most {high}"),
        Some(high) => format!("{low} to {high}"),
        None => format!("at least {low}"),
    }
}
