//! Tokens and attribute values: the inner loop of reading.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::parser::{Parser, Step, Stop};
use super::strings;
use crate::limits;
use crate::schema::Schema;
use crate::store::{Cell, Stored};

/// The kinds of name that a file spells out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Namespace {
    Entity,
    Type,
    Item,
}

/// Remembers recent look-ups, since a file uses few names many times over.
#[derive(Default)]
pub(super) struct NameCache<'a>(Box<[LookUp<'a>]>);

type LookUp<'a> = (&'a [u8], Namespace, Option<u16>);

const CACHE_BITS: u32 = 10;
const CACHE_ENTRIES: usize = 1 << CACHE_BITS;

const fn byte_class(plain_text: bool) -> [bool; 256] {
    let mut table = [false; 256];
    let mut byte = 0u8;
    while byte < 0x80 {
        table[byte as usize] = match plain_text {
            true => !matches!(byte, b'\'' | b'\\' | b'\r' | b'\n'),
            false => byte.is_ascii_alphanumeric() || byte == b'_',
        };
        byte += 1;
    }
    table
}

static PLAIN_TEXT: [bool; 256] = byte_class(true);
static WORD: [bool; 256] = byte_class(false);

/// The powers of ten that a double holds exactly.
static POWERS_OF_TEN: [f64; 19] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

static WHOLE_POWERS_OF_TEN: [u64; 9] =
    [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// How many of eight bytes are digits before the first that is not, and their number. All are handled at once.
#[inline(always)]
fn leading_digits(bytes: [u8; 8]) -> (usize, u64) {
    let each = |byte: u8| u64::from_le_bytes([byte; 8]);
    let digits = u64::from_le_bytes(bytes) ^ each(b'0');
    let others = (digits.wrapping_add(each(0x80 - 10)) | digits) & each(0x80);
    let count = others.trailing_zeros() / 8;
    let digits = digits.checked_shl(64 - 8 * count).unwrap_or(0);
    let pairs = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    (count as usize, (fours.wrapping_mul(10_000) + (fours >> 32)) & 0xFFFF_FFFF)
}

impl<'a> NameCache<'a> {
    pub fn new() -> Self {
        Self(vec![(&[][..], Namespace::Entity, None); CACHE_ENTRIES].into())
    }
}

impl<'a> Parser<'a> {
    /// Zero at the end of the input.
    #[inline(always)]
    pub(super) fn peek(&self) -> u8 {
        self.input.get(self.at).copied().unwrap_or(0)
    }

    /// The next byte that is not white space or in a comment.
    #[inline(always)]
    pub(super) fn next_token(&mut self) -> u8 {
        loop {
            match self.peek() {
                b'/' if self.skip_comment() => continue,
                byte @ b'!'.. => return byte,
                b' ' | b'\t' | 0x0B | 0x0C => {}
                b'\n' => self.line += 1,
                b'\r' => self.line += u32::from(self.input.get(self.at + 1) != Some(&b'\n')),
                byte => return byte,
            }
            self.at += 1;
        }
    }

    #[inline(always)]
    pub(super) fn expect(&mut self, byte: u8, expected: &'static str) -> Step<()> {
        if self.next_token() != byte {
            return Err(Stop(expected));
        }
        self.at += 1;
        Ok(())
    }

    #[inline(always)]
    fn take_while(&mut self, class: &[bool; 256]) -> &'a [u8] {
        let rest = &self.input[self.at..];
        let len = rest.iter().position(|&byte| !class[usize::from(byte)]).unwrap_or(rest.len());
        self.at += len;
        &rest[..len]
    }

    /// An entity or type name; `!` marks a user-defined one.
    #[inline(always)]
    pub(super) fn keyword(&mut self) -> &'a [u8] {
        let start = self.at;
        self.at += usize::from(self.peek() == b'!');
        if self.peek().is_ascii_digit() || self.take_while(&WORD).is_empty() {
            self.at = start;
        }
        &self.input[start..self.at]
    }

    /// Adds digits to `value`, wrapping, and returns how many there were.
    #[inline(always)]
    fn digits(&mut self, value: &mut u64) -> usize {
        let (input, start) = (self.input, self.at);
        let mut at = start;
        while let Some(&bytes) = input[at..].first_chunk() {
            let (count, number) = leading_digits(bytes);
            *value = value.wrapping_mul(WHOLE_POWERS_OF_TEN[count]).wrapping_add(number);
            at += count;
            if count < bytes.len() {
                self.at = at;
                return at - start;
            }
        }
        while let Some(digit) = input.get(at).map(|byte| byte.wrapping_sub(b'0')).filter(|&digit| digit < 10)
        {
            *value = value.wrapping_mul(10).wrapping_add(digit.into());
            at += 1;
        }
        self.at = at;
        at - start
    }

    /// The number after `#`.
    #[inline(always)]
    pub(super) fn instance_name(&mut self) -> Step<u64> {
        self.at += 1;
        let mut name = 0;
        match self.digits(&mut name) {
            0 => Err(Stop("expected digits after `#`")),
            1..=19 => Ok(name),
            count => {
                let digits = String::from_utf8_lossy(&self.input[self.at - count..self.at]);
                digits.parse().map_err(|_| Stop("expected an instance name that fits in 64 bits"))
            }
        }
    }

    #[inline(always)]
    pub(super) fn look_up(&mut self, namespace: Namespace, word: &'a [u8]) -> Option<u16> {
        let entry = (FixedState::default().hash_one(word) >> (64 - CACHE_BITS)) as usize;
        match self.names.0.get(entry) {
            Some(&(known, within, id)) if known == word && within == namespace => id,
            _ => self.look_up_in_schema(namespace, word, entry),
        }
    }

    #[cold]
    fn look_up_in_schema(&mut self, namespace: Namespace, word: &'a [u8], entry: usize) -> Option<u16> {
        let schema: &Schema = self.schema;
        let id = match namespace {
            Namespace::Entity => schema.find_entity(word).map(|ty| ty.0),
            Namespace::Type => schema.find_type(word).map(|ty| ty.0),
            Namespace::Item => schema.find_item(word).map(|item| item.0),
        };
        // Lowercase spellings stay out of the cache, so that each use gets its warning.
        if id.is_some() && word.iter().any(u8::is_ascii_lowercase) {
            self.warn(
                self.at - word.len(),
                "lowercase_name",
                "names and enumeration items must be in upper case",
            );
        } else if let Some(entry) = self.names.0.get_mut(entry) {
            *entry = (word, namespace, id);
        }
        id
    }

    /// Reads up to and including the closing bracket, leaving the values on the stack.
    pub(super) fn parameters(&mut self, depth: usize) -> Step<()> {
        if depth > limits::NESTING {
            return Err(Stop("expected at most 64 brackets open at once"));
        }
        if self.next_token() == b')' {
            self.at += 1;
            return Ok(());
        }
        loop {
            let cell = self.value(depth)?;
            self.stack.push(cell);
            match self.next_token() {
                b',' => self.at += 1,
                b')' => break self.at += 1,
                _ => return Err(Stop("expected `,` or `)`")),
            }
        }
        Ok(())
    }

    /// Reads the rest of a list whose opening bracket is behind.
    #[inline(always)]
    pub(super) fn list(&mut self, depth: usize) -> Step<Cell> {
        let base = self.stack.len();
        self.parameters(depth + 1)?;
        let list = self.segment.push_list(&self.stack[base..]);
        self.stack.truncate(base);
        Ok(list)
    }

    #[inline(always)]
    fn value(&mut self, depth: usize) -> Step<Cell> {
        match self.next_token() {
            b'#' => match self.instance_name() {
                Ok(name) => Ok(self.segment.push_name(name)),
                Err(stop) => self.outside_name().ok_or(stop),
            },
            b'0'..=b'9' | b'-' | b'+' => Ok(self.number()),
            byte @ (b'$' | b'*') => {
                self.at += 1;
                Ok(if byte == b'$' { Cell::UNSET } else { Cell::new(Stored::Star) })
            }
            b'(' => {
                self.at += 1;
                self.list(depth)
            }
            b'\'' => self.string(),
            b'.' => self.item(),
            b'"' => self.binary(),
            _ => self.typed(depth),
        }
    }

    /// The rest of `#NAME`, `@NAME` or `@1`: a constant of the schema, or a value in another file.
    #[cold]
    fn outside_name(&mut self) -> Option<Cell> {
        let start = self.at - 1;
        let is_name = matches!(self.input[start], b'#' | b'@') && !self.take_while(&WORD).is_empty();
        is_name.then(|| Cell::new(Stored::Invalid(self.push_text(&self.input[start..self.at]))))
    }

    #[inline(always)]
    fn number(&mut self) -> Cell {
        let start = self.at;
        let sign = self.peek();
        self.at += usize::from(sign < b'0');
        let mut mantissa = 0;
        let whole = self.digits(&mut mantissa);
        let has_point = self.peek() == b'.';
        self.at += usize::from(has_point);
        let fraction = self.digits(&mut mantissa);
        if whole > 0 && matches!(self.peek(), b',' | b')') {
            if !has_point && whole < 19 {
                return self.segment.push_integer(if sign == b'-' {
                    -(mantissa as i64)
                } else {
                    mantissa as i64
                });
            }
            // Both operands are exact, so the quotient is correctly rounded.
            if has_point && whole + fraction < 19 && mantissa < 1 << 53 {
                let magnitude = mantissa as f64 / POWERS_OF_TEN[fraction];
                return Cell::new(Stored::Real(if sign == b'-' { -magnitude } else { magnitude }));
            }
        }
        self.long_number(start)
    }

    /// Anything else that starts like a number: exponents, many digits, and what exporters make of NaN.
    fn long_number(&mut self, start: usize) -> Cell {
        let input = self.input;
        while matches!(self.peek(), b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'.' | b'+' | b'-' | b'#') {
            self.at += 1;
            if self.peek() == b'(' && input[start..self.at].to_ascii_lowercase().ends_with(b"nan") {
                let close = input[self.at..].iter().take(8).position(|&byte| byte == b')');
                self.at += close.map_or(0, |close| close + 1);
            }
        }
        let token = &input[start..self.at];
        let unsigned = token.strip_prefix(b"-").or(token.strip_prefix(b"+")).unwrap_or(token);
        let whole = unsigned.iter().take_while(|byte| byte.is_ascii_digit()).count();
        if whole == unsigned.len() {
            if let Ok(value) = String::from_utf8_lossy(token).parse() {
                return self.segment.push_integer(value);
            }
        } else if let Ok((value, used)) = fast_float2::parse_partial::<f64, _>(token)
            && value.is_finite()
            && matches!(token[used..], [] | [b'.'])
        {
            if used < token.len() || whole == 0 || unsigned[whole] != b'.' || token.contains(&b'e') {
                self.warn(start, "real_syntax", "a REAL must be written like `1.5` or `1.E-5`");
            }
            return Cell::new(Stored::Real(value));
        }
        Cell::new(Stored::Invalid(self.push_text(token)))
    }

    #[inline]
    fn string(&mut self) -> Step<Cell> {
        let opening = self.at;
        self.at += 1;
        let plain = self.take_while(&PLAIN_TEXT);
        if self.peek() == b'\'' && self.input.get(self.at + 1) != Some(&b'\'') {
            self.at += 1;
            return Ok(Cell::new(Stored::String(self.push_text(plain))));
        }
        self.escaped_string(opening)
    }

    fn escaped_string(&mut self, opening: usize) -> Step<Cell> {
        let (start, mut oddities) = (self.text.len(), Vec::new());
        let Some(used) = strings::decode(&self.input[opening + 1..], &mut self.text, &mut oddities) else {
            self.at = opening;
            self.reached_end = true;
            return Err(Stop("expected this string to end"));
        };
        self.at = opening;
        if oddities.iter().any(strings::is_broken_escape) {
            // No reading of it can be trusted, so it is kept as it is written.
            self.text.truncate(start);
            self.skip_to(opening + 1 + used);
            let written = strings::unbroken_text(&self.input[opening..self.at]);
            return Ok(Cell::new(Stored::Invalid(self.push_text(written.as_bytes()))));
        }
        oddities.into_iter().for_each(|(code, message)| self.warn(opening, code, message));
        self.skip_to(opening + 1 + used);
        Ok(Cell::new(Stored::String(self.segment.push_span(start, self.text.len() - start))))
    }

    fn item(&mut self) -> Step<Cell> {
        let start = self.at;
        self.at += 1;
        let word = self.take_while(&WORD);
        if self.peek() != b'.' && word.first().is_some_and(u8::is_ascii_digit) {
            return Ok(self.long_number(start));
        }
        if self.peek() != b'.' || word.is_empty() {
            return Err(Stop("expected an enumeration item between dots"));
        }
        let cell = match self.look_up(Namespace::Item, word) {
            Some(item) => Stored::Item(crate::schema::tables::Item(item)),
            None => Stored::UnknownItem(self.push_text(word)),
        };
        self.at += 1;
        Ok(Cell::new(cell))
    }

    fn binary(&mut self) -> Step<Cell> {
        let start = self.at;
        let rest = &self.input[start + 1..];
        let len =
            rest.iter().take_while(|byte| byte.is_ascii_hexdigit() || matches!(byte, b'\r' | b'\n')).count();
        let mut digits: Vec<u8> = rest[..len].iter().copied().filter(u8::is_ascii_hexdigit).collect();
        if digits.iter().any(u8::is_ascii_lowercase) {
            self.warn(start, "lowercase_hex", "a binary value has lowercase hexadecimal digits");
            digits.make_ascii_uppercase();
        }
        self.skip_to(start + 1 + len);
        if self.peek() != b'"' {
            return Err(Stop("expected hexadecimal digits and a closing `\"`"));
        }
        self.at += 1;
        Ok(Cell::new(match digits[..] {
            [b'0'] | [b'0'..=b'3', _, ..] => Stored::Binary(self.push_text(&digits)),
            _ => Stored::Invalid(self.push_text(&[b"\"", &digits[..], b"\""].concat())),
        }))
    }

    fn typed(&mut self, depth: usize) -> Step<Cell> {
        let start = self.at;
        let word = self.keyword();
        if word.is_empty() && self.peek() == b'@' {
            self.at += 1;
            return self.outside_name().ok_or(Stop("expected a name or digits after `@`"));
        }
        if word.is_empty() {
            return Err(Stop("expected a value"));
        }
        let ty = self.look_up(Namespace::Type, word).map(crate::schema::tables::Ty);
        let spells = |name: &&str| word.eq_ignore_ascii_case(name.as_bytes());
        if ty.is_none() && ["nan", "inf", "infinity"].iter().any(spells) {
            self.at -= 1;
            return Ok(self.long_number(start));
        }
        self.expect(b'(', "expected `(` after a type name")?;
        let base = self.stack.len();
        self.parameters(depth + 1)?;
        let [value] = self.stack[base..] else {
            return Err(Stop("expected exactly one value after a type name"));
        };
        self.stack.truncate(base);
        let ty = ty.ok_or_else(|| Cell::new(Stored::String(self.push_text(word))));
        Ok(self.segment.push_typed(ty, value))
    }

    /// `text` must be UTF-8.
    #[inline]
    pub(super) fn push_text(&mut self, text: &[u8]) -> usize {
        let start = self.text.len();
        self.text.extend_from_slice(text);
        self.segment.push_span(start, text.len())
    }
}
