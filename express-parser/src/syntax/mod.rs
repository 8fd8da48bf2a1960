//! Text to syntax tree.

mod declarations;
mod entities;
mod expected;
mod expressions;
mod reserved;
mod scan;
mod statements;
mod types;

use pest::Parser;

use self::grammar::{Grammar, Rule};
use self::scan::Piece;
use crate::diagnostic::Problem;
use crate::{Span, ast, limits, stack};

#[allow(dead_code, clippy::all)]
mod grammar {
    pub(super) struct Grammar;

    include!("generated.rs");
}

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Built<T> = Result<T, Box<Problem>>;

/// Less text than this is not worth another thread.
const BYTES_PER_THREAD: usize = 64 << 10;
const MOST_THREADS: usize = 8;

pub(crate) fn parse(text: &str, file: u32) -> Result<ast::File, Vec<Problem>> {
    if text.len() > limits::FILE_BYTES {
        return Err(vec![Problem::error(Span::new(file, 0..0), "limit", limits::file_too_large())]);
    }
    let scanned = scan::scan(text, file);
    let parse_piece =
        |piece: &Piece| Builder { text, file, offset: piece.range.start }.piece(piece, &scanned.text);
    let batches = stack::map_on_threads(&batches(&scanned.pieces, text.len()), |batch| {
        let mut failures = 0;
        let items = batch.iter().map(parse_piece).take_while(|item| {
            failures += usize::from(item.is_err());
            failures <= limits::DIAGNOSTICS + 1
        });
        items.collect::<Vec<_>>()
    });
    let end = text.trim_end().len();
    assemble(batches.into_iter().flatten(), Span::new(file, end..end))
}

/// Runs of pieces with about the same amount of text, one for each thread.
fn batches(pieces: &[Piece], bytes: usize) -> Vec<&[Piece]> {
    let threads = match bytes / BYTES_PER_THREAD {
        0 | 1 => 1,
        wanted => wanted.min(MOST_THREADS).min(std::thread::available_parallelism().map_or(1, usize::from)),
    };
    let share = bytes / threads + 1;
    pieces.chunk_by(|a, b| a.range.start / share == b.range.start / share).collect()
}

enum Item {
    Head(ast::Schema),
    Interface(ast::Interface),
    Declarations(Vec<ast::Declaration>),
    End,
}

fn assemble(items: impl Iterator<Item = Built<Item>>, end: Span) -> Result<ast::File, Vec<Problem>> {
    let mut schemas = Vec::new();
    let mut problems = Vec::new();
    let mut open: Option<ast::Schema> = None;
    for item in items {
        match (item, &mut open) {
            (Err(problem), _) => problems.push(*problem),
            (Ok(Item::Head(schema)), _) => open = Some(schema),
            (Ok(Item::Interface(interface)), Some(schema)) => schema.interfaces.push(interface),
            (Ok(Item::Declarations(declarations)), Some(schema)) => schema.declarations.extend(declarations),
            (Ok(Item::End), _) => schemas.extend(open.take()),
            // The head was broken, and has been reported.
            (Ok(_), None) => {}
        }
    }
    if open.is_some() && problems.is_empty() {
        problems.push(Problem::error(
            end,
            "syntax",
            "expected a declaration or `END_SCHEMA`, found the end of the file",
        ));
    }
    if problems.is_empty() { Ok(ast::File { schemas }) } else { Err(problems) }
}

/// Turns the pairs of one piece into syntax nodes.
struct Builder<'a> {
    /// The whole file, as written.
    text: &'a str,
    file: u32,
    /// Where the piece starts in the file.
    offset: usize,
}

impl Builder<'_> {
    fn piece(&self, piece: &Piece, scanned: &str) -> Built<Item> {
        if let Some(problem) = &piece.problem {
            return Err(problem.clone());
        }
        let rule = if piece.inside_schema { Rule::inside_schema } else { Rule::outside_schema };
        match Grammar::parse(rule, &scanned[piece.range.clone()]) {
            Ok(mut pairs) => self.item(pairs.next().expect("a piece holds one item")),
            Err(error) => Err(Box::new(self.explain(&error, piece, scanned))),
        }
    }

    fn span(&self, pair: &Pair) -> Span {
        let start = self.offset + pair.as_span().start();
        // A rule that ends in an absent option has taken in the layout after it.
        Span::new(self.file, start..start + pair.as_str().trim_end_matches(' ').len())
    }

    fn name(&self, pair: Pair) -> ast::Name {
        let span = self.span(&pair);
        ast::Name { text: self.text[span.range()].to_owned(), span }
    }

    /// One copy for each name of what `a, b : ...` declares. `rest` starts at the colon.
    fn copies<T: Clone>(shared: T, names: usize, rest: Span) -> Built<std::iter::RepeatN<T>> {
        if (names - 1).saturating_mul(rest.range().len()) > limits::REPEATED_BYTES {
            let message = format!(
                "repeating this for {names} names takes more than {} KiB",
                limits::REPEATED_BYTES >> 10
            );
            return Err(Problem::error(rest, "limit", message).into());
        }
        Ok(std::iter::repeat_n(shared, names))
    }

    fn names(&self, list: Option<Pair>) -> Vec<ast::Name> {
        let Some(list) = list else { return Vec::new() };
        Children::of(list).all(Rule::simple_id).map(|pair| self.name(pair)).collect()
    }
}

/// The children of a pair, picked by rule and in order. Tokens in between are passed over.
struct Children<'a>(std::vec::IntoIter<(Rule, Pair<'a>)>);

impl<'a> Children<'a> {
    fn of(pair: Pair<'a>) -> Self {
        Children(pair.into_inner().map(|child| (child.as_rule(), child)).collect::<Vec<_>>().into_iter())
    }

    /// The next child of a rule, if there is one; otherwise nothing is passed over.
    fn optional(&mut self, rule: Rule) -> Option<Pair<'a>> {
        let position = self.0.as_slice().iter().position(|(found, _)| *found == rule)?;
        self.0.nth(position).map(|(_, pair)| pair)
    }

    fn required(&mut self, rule: Rule) -> Pair<'a> {
        self.optional(rule).unwrap_or_else(|| unreachable!("the grammar requires {rule:?} here"))
    }

    fn has(&mut self, rule: Rule) -> bool {
        self.optional(rule).is_some()
    }

    fn all(&mut self, rule: Rule) -> impl Iterator<Item = Pair<'a>> {
        std::iter::from_fn(move || self.optional(rule))
    }

    fn first(&mut self) -> (Rule, Pair<'a>) {
        self.0.next().expect("no rule is empty")
    }
}
