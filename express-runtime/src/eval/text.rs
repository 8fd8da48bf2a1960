//! Strings and binaries.

use super::{Cx, Fault, Val};
use crate::Logical;
use crate::schema::tables::Ty;

/// `LENGTH`, in characters.
pub fn length(text: Option<&str>) -> Option<i64> {
    Some(text?.chars().count() as i64)
}

impl Val<'_> {
    /// `BLENGTH`.
    pub fn bit_length(self) -> Option<i64> {
        if let Val::Binary(bits, _) = self { Some(bits.len() as i64) } else { None }
    }
}

/// `VALUE`: the number that a string spells as an EXPRESS literal.
pub fn value_of(text: Option<&str>) -> Val<'_> {
    let Some(text) = text.map(str::trim) else { return Val::Unset };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let whole = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    match unsigned.as_bytes().get(whole) {
        None => text.parse::<i64>().ok().into(),
        Some(b'.') if whole > 0 => text.parse::<f64>().ok().filter(|value| value.is_finite()).into(),
        Some(_) => Val::Unset,
    }
}

impl<'m> Cx<'m> {
    /// `+` on strings.
    pub fn concat(&self, left: Option<&'m str>, right: Option<&'m str>) -> Option<&'m str> {
        self.alloc_str(&[left?, right?].concat())
    }

    /// `value[index]`, where the types do not tell what is indexed.
    pub fn index(&self, value: Val<'m>, index: Option<i64>) -> Val<'m> {
        match value {
            Val::Aggregate(aggregate) => self.at(Some(aggregate), index),
            _ => self.slice(value, index, index),
        }
    }

    /// `value[from : to]` on a string or binary.
    pub fn slice(&self, value: Val<'m>, from: Option<i64>, to: Option<i64>) -> Val<'m> {
        let (Val::Text(text, _) | Val::Binary(text, _)) = value else { return Val::Unset };
        same_kind(value, self.byte_range(text, from, to).map(|range| &text[range]))
    }

    /// `value[index] := element`, where the types do not tell what is indexed.
    pub fn with_index(&self, value: Val<'m>, index: Option<i64>, element: Val<'m>) -> Val<'m> {
        match value {
            Val::Text(..) | Val::Binary(..) => self.with_slice(value, index, index, element),
            _ => self.with_element(value.aggregate(), index, element).into(),
        }
    }

    /// `value[from : to] := part`.
    pub fn with_slice(&self, value: Val<'m>, from: Option<i64>, to: Option<i64>, part: Val<'m>) -> Val<'m> {
        let ((Val::Text(text, _), Val::Text(part, _)) | (Val::Binary(text, _), Val::Binary(part, _))) =
            (value, part)
        else {
            return Val::Unset;
        };
        let range = self.byte_range(text, from, to).or_else(|| self.fail(Fault::Index));
        same_kind(
            value,
            range
                .and_then(|range| self.alloc_str(&[&text[..range.start], part, &text[range.end..]].concat())),
        )
    }

    fn byte_range(&self, text: &str, from: Option<i64>, to: Option<i64>) -> Option<std::ops::Range<usize>> {
        let (from, to) = (usize::try_from(from?).ok()?, usize::try_from(to?).ok()?);
        self.spend(to.min(text.len()) / 16).then_some(())?;
        let mut boundaries = text.char_indices().map(|(at, _)| at).chain([text.len()]);
        Some(boundaries.nth(from.checked_sub(1)?)?..boundaries.nth(to.checked_sub(from)?)?)
    }

    /// `text LIKE pattern`.
    pub fn like(&self, text: Option<&str>, pattern: Option<&str>) -> Logical {
        let Some((text, pattern)) = text.zip(pattern) else { return Logical::Unknown };
        let text: Vec<char> = text.chars().collect();
        // Where the text could have got to; carrying them all avoids backtracking.
        let mut reached: Vec<bool> = (0..=text.len()).map(|at| at == 0).collect();
        let mut pattern = pattern.chars();
        while let Some(mut symbol) = pattern.next().filter(|_| self.spend(reached.len())) {
            let negated = symbol == '!';
            if negated {
                symbol = pattern.next().unwrap_or('!');
            }
            let escaped = symbol == '\\';
            if escaped {
                symbol = pattern.next().unwrap_or('\\');
            }
            let accepts = |character: char| match symbol {
                _ if escaped => character == symbol,
                '@' => character.is_alphabetic(),
                '^' => character.is_uppercase(),
                '#' => character.is_ascii_digit(),
                '?' => true,
                _ => character == symbol,
            };
            let (mut carried, mut is_in_word) = (false, false);
            for (at, slot) in reached.iter_mut().enumerate() {
                let (was_reached, next) = (*slot, text.get(at).copied());
                (*slot, carried) = match symbol {
                    '*' if !escaped => (carried || was_reached, carried || was_reached),
                    '&' if !escaped => ((carried || was_reached) && next.is_none(), carried || was_reached),
                    // A word, with the space that ends it.
                    '$' if !escaped => {
                        let has_ended = is_in_word && text[at - 1] == ' ';
                        is_in_word = was_reached || (is_in_word && !has_ended);
                        (has_ended || (is_in_word && next.is_none()), false)
                    }
                    _ => (carried, was_reached && next.is_some_and(|next| accepts(next) != negated)),
                };
            }
        }
        reached[text.len()].into()
    }
}

fn same_kind<'m>(model: Val<'m>, text: Option<&'m str>) -> Val<'m> {
    match (model, text) {
        (Val::Binary(..), Some(bits)) => Val::Binary(bits, Ty::NONE),
        _ => text.into(),
    }
}
