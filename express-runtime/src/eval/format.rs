//! The `FORMAT` function.

use super::{Cx, Fault, Val};

/// Keeps a width or a precision from asking for gigabytes.
const MAX_DIGITS: usize = 1000;

impl<'m> Cx<'m> {
    /// `FORMAT`, with a symbolic format (`+7.2F`), a picture (`###,###.##`), or none.
    pub fn format(&self, number: Val<'m>, format: Option<&str>) -> Option<&'m str> {
        let value = number.real()?;
        let text = match format? {
            "" if matches!(number, Val::Integer(..)) => symbolic(value, "7I"),
            "" => symbolic(value, "10E"),
            format if format.contains('#') => Some(picture(value, format)),
            format => symbolic(value, format),
        };
        self.alloc_str(&text.or_else(|| self.fail(Fault::Format))?)
    }
}

fn symbolic(value: f64, format: &str) -> Option<String> {
    let (size, kind) = format
        .trim_start_matches(['+', '-'])
        .split_at_checked(format.trim_start_matches(['+', '-']).len().checked_sub(1)?)?;
    let (width_text, decimals) =
        size.split_once('.').map_or((size, None), |(width, decimals)| (width, Some(decimals)));
    let number = |text: &str| text.parse::<usize>().ok().filter(|&number| number <= MAX_DIGITS);
    let width = number(width_text)?;
    let decimals = match decimals {
        Some(text) => Some(number(text)?),
        None => None,
    };
    let digits = match kind {
        "I" => format!("{:.0}", value.abs().round()),
        "F" => format!("{:.*}", decimals.unwrap_or(2), value.abs()),
        "E" => {
            let text = format!("{:.*E}", decimals.unwrap_or(width.saturating_sub(7).max(1)), value.abs());
            let (mantissa, exponent) = text.split_once('E')?;
            format!("{mantissa}E{:+03}", exponent.parse::<i32>().ok()?)
        }
        _ => return None,
    };
    let sign = match (value < 0.0, format.starts_with('+')) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => " ",
    };
    Some(match width_text.starts_with('0') {
        true => format!("{sign}{digits:0>0$}", width.saturating_sub(1)),
        false => format!("{:>width$}", format!("{sign}{digits}")),
    })
}

fn picture(value: f64, format: &str) -> String {
    // With both marks present, the later one separates the decimals.
    let point = format.rfind('.').map(|dot| format.rfind(',').map_or(dot, |comma| comma.max(dot)));
    let (whole_format, fraction_format) = format.split_at(point.unwrap_or(format.len()));
    let text = format!("{:.*}", fraction_format.matches('#').count().min(MAX_DIGITS), value.abs());
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let signed = |symbol: char| match symbol {
        '+' | '-' if value < 0.0 => '-',
        '-' => ' ',
        '(' | ')' if value >= 0.0 => ' ',
        _ => symbol,
    };

    let mut digits = whole.chars().rev().peekable();
    let mut places = whole_format.matches('#').count();
    let mut reversed = Vec::new();
    for symbol in whole_format.chars().rev() {
        reversed.push(match symbol {
            '#' => digits.next().unwrap_or(' '),
            ',' | '.' if digits.peek().is_none() => ' ',
            _ => signed(symbol),
        });
        places -= usize::from(symbol == '#');
        if places == 0 {
            reversed.extend(&mut digits);
        }
    }
    if value < 0.0 && !format.contains(['+', '-', '(']) {
        // The sign takes the place before the first digit, or else makes one.
        let first = reversed.iter().rposition(char::is_ascii_digit).map_or(0, |at| at + 1);
        let blank = usize::from(reversed.get(first) == Some(&' '));
        reversed.splice(first..first + blank, ['-']);
    }
    let mut fraction = fraction.chars();
    let tail = fraction_format
        .chars()
        .map(|symbol| if symbol == '#' { fraction.next().unwrap_or('0') } else { signed(symbol) });
    reversed.into_iter().rev().chain(tail).collect()
}
