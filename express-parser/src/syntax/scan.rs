//! One pass ahead of the grammar. It blanks out remarks, settles letter case, cuts the file at
//! declarations, and refuses nesting that would exhaust the stack. Offsets stay as they were.

use std::ops::Range;

use super::reserved::is_reserved;
use crate::diagnostic::Problem;
use crate::{Span, limits};

pub(super) struct Scanned {
    pub text: String,
    pub pieces: Vec<Piece>,
}

/// A schema's head or end, an interface, a block of constants, or a top-level declaration.
#[derive(Default)]
pub(super) struct Piece {
    pub range: Range<usize>,
    pub inside_schema: bool,
    /// Set if the grammar must not see this piece.
    pub problem: Option<Box<Problem>>,
    /// The first string that has no end, or holds a line break, which is the usual sign of a missing quote.
    pub multiline_string: Option<usize>,
}

pub(super) fn scan(text: &str, file: u32) -> Scanned {
    let mut scanner = Scanner { bytes: text.as_bytes().to_vec(), file, ..Scanner::default() };
    while scanner.at < text.len() {
        scanner.step();
    }
    scanner.end_piece(text.len());
    let text = String::from_utf8(scanner.bytes).expect("only whole characters are replaced");
    Scanned { text, pieces: scanner.pieces }
}

#[derive(Default)]
struct Scanner {
    bytes: Vec<u8>,
    file: u32,
    at: usize,
    pieces: Vec<Piece>,
    piece: Piece,
    piece_has_tokens: bool,
    inside_schema: bool,
    after_semicolon: bool,
    brackets: usize,
    blocks: usize,
    algorithms: usize,
}

impl Scanner {
    fn step(&mut self) {
        let start = self.at;
        match self.bytes[start..] {
            // 0x1a ends files written on DOS, and C2 A0 is a no-break space.
            [b' ' | b'\t'..=b'\r' | 0x1a, ..] => return self.blank(start + 1),
            [0xc2, 0xa0, ..] => return self.blank(start + 2),
            [b'-', b'-', ..] => return self.blank(self.find(start, |byte| matches!(byte, b'\n' | b'\r'))),
            [b'(', b'*', ..] => return self.embedded_remark(),
            [b'a'..=b'z' | b'A'..=b'Z', ..] => self.word(),
            [quote @ (b'\'' | b'"'), ..] => self.string(quote),
            [b'(' | b'[' | b'{', ..] => {
                self.at += 1;
                self.brackets += 1;
                if self.brackets > limits::BRACKET_DEPTH {
                    self.refuse(start, |span| {
                        Problem::too_deep(span, "brackets are nested", limits::BRACKET_DEPTH)
                    });
                }
            }
            [b')' | b']' | b'}', ..] => {
                self.at += 1;
                self.brackets = self.brackets.saturating_sub(1);
            }
            _ => self.at += 1,
        }
        self.piece_has_tokens = true;
        self.after_semicolon = self.bytes[start] == b';';
    }

    fn find(&self, from: usize, stop: impl Fn(u8) -> bool) -> usize {
        self.bytes[from..].iter().position(|&byte| stop(byte)).map_or(self.bytes.len(), |found| from + found)
    }

    fn blank(&mut self, end: usize) {
        self.bytes[self.at..end].fill(b' ');
        self.at = end;
    }

    fn refuse(&mut self, start: usize, problem: impl FnOnce(Span) -> Problem) {
        let span = Span::new(self.file, start..self.at.max(start + 1));
        self.piece.problem.get_or_insert_with(|| Box::new(problem(span)));
    }

    fn embedded_remark(&mut self) {
        let (mut end, mut depth) = (self.at + 2, 1_usize);
        while depth > 0 {
            match self.bytes[end..] {
                [b'(', b'*', ..] => (end, depth) = (end + 2, depth + 1),
                [b'*', b')', ..] => (end, depth) = (end + 2, depth - 1),
                [_, ..] => end += 1,
                [] => {
                    let help = "remarks nest, so each `(*` needs a `*)` of its own".to_owned();
                    self.refuse(self.at, |span| {
                        Problem::error(span, "syntax", "this remark is never closed").with_help(help)
                    });
                    break;
                }
            }
        }
        self.blank(end);
    }

    fn string(&mut self, quote: u8) {
        let start = self.at;
        let end = self.find(start + 1, |byte| byte == quote);
        if end == self.bytes.len() || self.bytes[start..end].iter().any(|byte| matches!(byte, b'\n' | b'\r'))
        {
            self.piece.multiline_string.get_or_insert(start);
        }
        self.at = (end + 1).min(self.bytes.len());
    }

    fn word(&mut self) {
        let start = self.at;
        self.at = self.find(start, |byte| !byte.is_ascii_alphanumeric() && byte != b'_');
        let word = &mut self.bytes[start..self.at];
        word.make_ascii_uppercase();
        if !is_reserved(word) {
            return word.make_ascii_lowercase();
        }
        match &*word {
            b"SCHEMA" | b"END_SCHEMA" if self.after_semicolon || !self.piece_has_tokens => {
                let opens = word == b"SCHEMA";
                self.end_piece(start);
                self.inside_schema = opens;
            }
            b"ENTITY" | b"TYPE" | b"CONSTANT" | b"SUBTYPE_CONSTRAINT" | b"USE" | b"REFERENCE" => {
                self.start_declaration(start);
            }
            b"FUNCTION" | b"PROCEDURE" | b"RULE" if self.after_semicolon => {
                self.start_declaration(start);
                self.algorithms += 1;
                self.open_block(start);
            }
            b"END_FUNCTION" | b"END_PROCEDURE" | b"END_RULE" => {
                self.algorithms = self.algorithms.saturating_sub(1);
                self.blocks = self.blocks.saturating_sub(1);
            }
            b"IF" | b"CASE" | b"REPEAT" | b"BEGIN" | b"ALIAS" => self.open_block(start),
            b"END_IF" | b"END_CASE" | b"END_REPEAT" | b"END" | b"END_ALIAS" => {
                self.blocks = self.blocks.saturating_sub(1);
            }
            _ => {}
        }
    }

    fn open_block(&mut self, start: usize) {
        self.blocks += 1;
        if self.blocks > limits::BLOCK_DEPTH {
            self.refuse(start, |span| Problem::too_deep(span, "blocks are nested", limits::BLOCK_DEPTH));
        }
    }

    fn start_declaration(&mut self, start: usize) {
        if !self.after_semicolon || self.algorithms > 0 {
            return;
        }
        // `type : T;` is an attribute with a forbidden name, and one error rather than two.
        let next = self.bytes.get(self.find(self.at, |byte| !byte.is_ascii_whitespace()));
        if !matches!(next, Some(b':' | b',')) {
            self.end_piece(start);
        }
    }

    fn end_piece(&mut self, end: usize) {
        if !self.piece_has_tokens && end < self.bytes.len() {
            return;
        }
        let next = Piece { range: end..end, inside_schema: self.inside_schema, ..Piece::default() };
        let mut piece = std::mem::replace(&mut self.piece, next);
        piece.range.end = end;
        // Past a piece that should have been a head, carry on as if it had been one.
        if !piece.inside_schema {
            self.inside_schema = true;
            self.piece.inside_schema = true;
        }
        self.pieces.push(piece);
        (self.brackets, self.blocks, self.algorithms) = (0, 0, 0);
    }
}
