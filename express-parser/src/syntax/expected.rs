//! Words a parse failure in the terms of EXPRESS.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::scan::Piece;
use super::{Builder, Rule, reserved};
use crate::diagnostic::Problem;
use crate::{Span, suggest};

/// A longer token is cut short in a message.
const LONGEST_QUOTE: usize = 40;
const NAME: &str = "a name";
const ATTRIBUTE: &str = "an attribute";

impl Builder<'_> {
    pub(super) fn explain(&self, error: &Error<Rule>, piece: &Piece, scanned: &str) -> Problem {
        let (InputLocation::Pos(position) | InputLocation::Span((position, _))) = error.location;
        let at = self.offset + position;
        let previous_end = scanned[..at].trim_end_matches(' ').len();
        if !piece.inside_schema
            && previous_end == 0
            && let Some(kind) = other_kind_of_file(self.text)
        {
            return Problem::error(
                Span::new(self.file, 0..0),
                "syntax",
                format!("expected an EXPRESS schema, found {kind}"),
            );
        }
        if let Some(quote) = piece.multiline_string.filter(|&quote| self.ran_away(quote, at)) {
            return Problem::error(
                Span::new(self.file, quote..quote + 1),
                "syntax",
                "this string is not closed on its line",
            )
            .with_help("an apostrophe inside a string is written twice".to_owned());
        }

        let expected = match &error.variant {
            ErrorVariant::ParsingError { positives, .. } => {
                describe_all(positives, scanned[self.offset..].starts_with("END_SCHEMA"))
            }
            ErrorVariant::CustomError { message } => {
                return Problem::error(Span::new(self.file, at..at), "limit", message.clone());
            }
        };
        let token = token_at(&self.text[at..]);
        let message = format!("expected {}, found {}", either(&expected), quote(token));
        let on_a_later_line = self.text[previous_end..at].contains(['\n', '\r']);
        // What is missing at the end of a line is shown there, not at whatever comes next.
        let span = match token.is_empty() || (on_a_later_line && expected.iter().any(|what| what == "`;`")) {
            true => previous_end..previous_end,
            false => at..at + token.len(),
        };
        let previous =
            scanned[..previous_end].rsplit(|character| !is_word(character)).next().unwrap_or_default();
        let previous_start = previous_end - previous.len();
        let starts_clause = scanned[..previous_start].trim_end_matches(' ').ends_with(';');
        let next = scanned[at + token.len()..].trim_start_matches(' ');
        let help =
            misspelt_keyword(token, &expected, previous_end == 0 || scanned[..previous_end].ends_with(';'))
                .or_else(|| {
                    starts_clause
                        .then(|| misspelt_keyword(&self.text[previous_start..previous_end], &[], true))?
                })
                .or_else(|| reserved_as_name(token, next, &expected));
        Problem::error(Span::new(self.file, span), "syntax", message).with_help(help)
    }

    /// Whether the failure at `at` is best explained by the string that opens at `quote`.
    fn ran_away(&self, quote: usize, at: usize) -> bool {
        let closing = self.text[quote + 1..].find(self.text.as_bytes()[quote] as char);
        match closing {
            None => at == quote && !self.text[self.offset..at].trim_end().ends_with(';'),
            Some(length) => quote < at && self.text[quote..quote + 1 + length].contains(';'),
        }
    }
}

fn other_kind_of_file(text: &str) -> Option<&'static str> {
    Some(match text.trim_start() {
        "" => "an empty file",
        text if text.starts_with("ISO-10303-21") => "a model (ISO 10303-21)",
        text if text.starts_with("version https://git-lfs") => "a Git LFS pointer",
        text if text.starts_with('<') => "XML or HTML",
        text if text.starts_with("PK\x03\x04") => "a zip archive",
        _ => return None,
    })
}

fn misspelt_keyword(word: &str, expected: &[String], starts_clause: bool) -> Option<String> {
    if !word.starts_with(char::is_alphabetic) || reserved::is_reserved(word.to_ascii_uppercase().as_bytes()) {
        return None;
    }
    let keywords = expected.iter().filter_map(|what| what.strip_prefix('`')?.strip_suffix('`'));
    suggest::did_you_mean(word, keywords)
        .or_else(|| starts_clause.then(|| suggest::did_you_mean(word, reserved::words()))?)
}

fn reserved_as_name(token: &str, next: &str, expected: &[String]) -> Option<String> {
    let word = token.to_ascii_uppercase();
    let meant_as_name =
        expected.iter().any(|what| what == NAME || (what == ATTRIBUTE && next.starts_with(':')));
    (meant_as_name && !word.starts_with("END") && reserved::is_reserved(word.as_bytes()))
        .then(|| format!("`{word}` is a reserved word, and cannot be a name"))
}

fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn token_at(text: &str) -> &str {
    let symbols = [":<>:", ":=:", ":=", "<*", "<>", "<=", ">=", "**", "||", "*)"];
    let length = match text.chars().next() {
        None => 0,
        Some(first) if is_word(first) => text.find(|character| !is_word(character)).unwrap_or(text.len()),
        Some(first) => symbols
            .iter()
            .find(|symbol| text.starts_with(**symbol))
            .map_or(first.len_utf8(), |symbol| symbol.len()),
    };
    &text[..length]
}

fn quote(token: &str) -> String {
    match token {
        "" => "the end of the file".to_owned(),
        "'" | "\"" => "a string".to_owned(),
        _ if token.len() > LONGEST_QUOTE => format!("`{}...`", &token[..LONGEST_QUOTE]),
        _ => format!("`{token}`"),
    }
}

fn either(choices: &[String]) -> String {
    match choices {
        [] => "something else".to_owned(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}

fn describe_all(rules: &[Rule], ends_schema: bool) -> Vec<String> {
    let after_operand = rules.contains(&Rule::add_like_op);
    let before_operand = rules.contains(&Rule::unary_op);
    let mut described = Vec::new();
    for &rule in rules {
        let description = match rule {
            _ if rules.contains(&Rule::kw_end_schema) => "a declaration or `END_SCHEMA`".to_owned(),
            // Any name could be followed by arguments; saying so only distracts.
            Rule::open if after_operand => continue,
            _ if before_operand => "an expression".to_owned(),
            Rule::EOI if ends_schema => "`SCHEMA` or the end of the file".to_owned(),
            Rule::EOI => "a declaration".to_owned(),
            _ => describe(rule),
        };
        if !described.contains(&description) {
            described.push(description);
        }
    }
    described
}

fn describe(rule: Rule) -> String {
    let text = match rule {
        Rule::assign => "`:=`",
        Rule::backslash => "`\\`",
        Rule::bar => "`|`",
        Rule::close => "`)`",
        Rule::close_curly => "`}`",
        Rule::close_square => "`]`",
        Rule::colon => "`:`",
        Rule::comma => "`,`",
        Rule::dot => "`.`",
        Rule::drawn_from => "`<*`",
        Rule::equals => "`=`",
        Rule::open => "`(`",
        Rule::open_square => "`[`",
        Rule::semicolon => "`;`",
        Rule::interval_op => "`<` or `<=`",
        Rule::simple_id => NAME,
        Rule::string_literal => "a string",
        Rule::rel_op | Rule::add_like_op | Rule::multiplication_like_op | Rule::power_op => "an operator",
        Rule::expression | Rule::simple_expression | Rule::element => "an expression",
        Rule::parameter_type | Rule::underlying_type | Rule::element_type | Rule::aggregation => "a type",
        Rule::inverse_type => "an entity, `SET` or `BAG`",
        Rule::attribute_decl => ATTRIBUTE,
        Rule::supertype_factor | Rule::supertype_expression => "a subtype or `ONEOF`",
        Rule::unique_rule | Rule::domain_rule => "a rule",
        Rule::procedure_parameter => "a parameter",
        Rule::stmt => "a statement",
        Rule::declaration => "a declaration",
        _ => {
            let name = format!("{rule:?}");
            return match name.strip_prefix("kw_") {
                Some(keyword) => format!("`{}`", keyword.to_ascii_uppercase()),
                None => name.replace('_', " "),
            };
        }
    };
    text.to_owned()
}
