//! What comes before the first instance: the header, and the namespaces that name the schema.

use super::tokens::{Tag, Token, Tokens};
use crate::header::Parameter;
use crate::wording::excerpt;
use crate::{Change, ChangeKind, Error, ErrorKind, Header, Result, Schema};

/// The XML attributes that may name the schema, the most telling first.
const HINTS: [&str; 6] = ["schema_name", "xmlns", "schemaLocation", "express", "xmlns:", "configuration"];

/// Whether an element holds instances.
pub(super) fn is_container(name: &str) -> bool {
    ["ifcXML", "iso_10303_28", "uos"].iter().any(|it| it.eq_ignore_ascii_case(name))
}

/// Whether an element beside the instances says something about the file as a whole.
pub(super) fn is_about_the_file(name: &str) -> bool {
    matches!(name, "header" | "iso_10303_28_header" | "express" | "schema_population" | "configuration")
}

/// Returns the header, and the token that the instances start with.
pub(super) fn read(tokens: &mut Tokens<'_, '_>, schemas: &[&'static Schema]) -> Result<(Header, Token)> {
    let mut header = Header::default();
    header.set_description([""]).set_name("");
    let (mut hints, mut has_container) = (Hints { schemas, best: None }, false);
    let first = loop {
        let token = tokens.next()?;
        match (token, &*tokens.tag.name) {
            (Token::Start, "header" | "iso_10303_28_header") => read_fields(tokens, &mut header)?,
            (Token::Start, name) => {
                hints.consider(&tokens.tag, tokens.line);
                has_container |= is_container(name);
                if is_about_the_file(name) {
                    tokens.skip_element()?;
                } else if !is_container(name) {
                    break token;
                }
            }
            (Token::Text, _) if tokens.text.trim_ascii().is_empty() => {}
            (Token::End, _) => {}
            (Token::Text | Token::EndOfFile, _) => break token,
        }
    };
    match hints.best {
        Some((_, name, line)) => {
            header.set_schemas([name]).records.last_mut().into_iter().for_each(|it| it.line = Some(line));
        }
        None if !has_container => {
            let root = excerpt(&tokens.tag.name, 60);
            let message =
                format!("not a Part 21 file, and not ifcXML: it is XML with the root element <{root}>");
            return Err(Error::new(ErrorKind::Format, message));
        }
        None => {}
    }
    Ok((header, first))
}

/// The likeliest name of the schema, with its rank and line.
struct Hints<'a> {
    schemas: &'a [&'static Schema],
    best: Option<(usize, String, u64)>,
}

impl Hints<'_> {
    fn consider(&mut self, tag: &Tag, line: u64) {
        let configurations = self.schemas.iter().filter_map(|schema| Some(schema.tables.conventions?.xml));
        for (_, name, value) in tag.all() {
            let name =
                if name.starts_with("xmlns:") { "xmlns:" } else { name.rsplit(':').next().unwrap_or(name) };
            let Some(rank) = HINTS.iter().position(|&hint| hint == name) else { continue };
            let known = configurations.clone().find_map(|it| (it.schema_name)(value));
            if let Some(schema) = known.or((rank == 0).then_some(value))
                && self.best.as_ref().is_none_or(|best| rank <= best.0)
            {
                self.best = Some((rank, schema.to_owned(), line));
            }
        }
    }
}

/// XML has one string where Part 21 has a list, so each line of it is an element.
fn read_fields(tokens: &mut Tokens<'_, '_>, header: &mut Header) -> Result<()> {
    let line = tokens.line;
    loop {
        match tokens.next()? {
            Token::Start => {}
            Token::Text => continue,
            Token::End | Token::EndOfFile => break,
        }
        let (name, text) = (tokens.tag.name.clone(), tokens.element_text()?);
        let lines = text.split('\n');
        match &*name {
            "name" => header.set_name(text),
            "time_stamp" => header.set_time_stamp(text.trim()),
            "author" => header.set_authors(lines),
            "organization" => header.set_organizations(lines),
            "preprocessor_version" => header.set_preprocessor_version(text),
            "originating_system" => header.set_originating_system(text),
            "authorization" => header.set_authorization(text),
            "documentation" => header.set_description(lines),
            _ => header,
        };
    }
    header.records.iter_mut().for_each(|record| record.line = Some(line));
    Ok(())
}

/// The header's elements in their order, each with its text. What they cannot hold goes to `changes`.
pub(super) fn fields(header: &Header, changes: &mut Vec<Change>) -> Vec<(&'static str, String)> {
    let mut report =
        |kind, message: &str, value: &str| changes.push(Change::new(kind, message).of_value(value));
    for record in &header.records {
        let is_text = |it: &Parameter| !matches!(it, Parameter::Other(token) if token != "$");
        let is_held = |it: &Parameter| {
            if let Parameter::List(items) = it { items.iter().all(is_text) } else { is_text(it) }
        };
        if !matches!(&*record.name, "FILE_DESCRIPTION" | "FILE_NAME" | "FILE_SCHEMA") {
            report(ChangeKind::Dropped, "ifcXML has no place for this header record", &record.name);
        } else if !record.parameters.as_ref().is_ok_and(|all| all.iter().all(is_held)) {
            report(
                ChangeKind::Dropped,
                "ifcXML holds only the sound strings of this header record",
                &record.name,
            );
        }
    }
    let time_stamp = header.time_stamp().filter(|text| {
        if !text.is_empty() && !is_date_time(text) {
            report(ChangeKind::Dropped, "ifcXML needs a time stamp such as 2024-01-31T12:00:00", text);
        }
        is_date_time(text)
    });
    let mut lines = |texts: Vec<&str>| {
        for text in texts.iter().filter(|text| text.contains('\n')) {
            report(ChangeKind::Altered, "each line of this header string becomes a string of its own", text);
        }
        texts.join("\n")
    };
    let text = |text: Option<&str>| text.unwrap_or_default().to_owned();
    let mut fields = vec![
        ("name", text(header.name())),
        ("time_stamp", text(time_stamp)),
        ("author", lines(header.authors())),
        ("organization", lines(header.organizations())),
        ("preprocessor_version", text(header.preprocessor_version())),
        ("originating_system", text(header.originating_system())),
        ("authorization", text(header.authorization())),
        ("documentation", lines(header.description())),
    ];
    fields.retain(|(_, text)| !text.is_empty());
    fields
}

/// Whether it is an `xs:dateTime`.
fn is_date_time(text: &str) -> bool {
    let outline: String = text.chars().map(|it| if it.is_ascii_digit() { '0' } else { it }).collect();
    let Some(rest) = outline.strip_prefix("0000-00-00T00:00:00") else { return false };
    let zone = rest.strip_prefix(".0").map_or(rest, |rest| rest.trim_start_matches('0'));
    let number = |at: usize, digits: usize| text[at..at + digits].parse::<u64>().unwrap_or_default();
    let (year, month) = (number(0, 4), number(5, 2) as usize);
    let is_zone = matches!(zone, "" | "Z")
        || (matches!(zone, "+00:00" | "-00:00")
            && text[text.len() - 5..] <= *"14:00"
            && number(text.len() - 2, 2) < 60);
    is_zone
        && year > 0
        && (1..=12).contains(&month)
        && (1..=crate::header::days_in(year, month)).contains(&number(8, 2))
        && (number(11, 2) < 24 && number(14, 2) < 60 && number(17, 2) < 60)
}
