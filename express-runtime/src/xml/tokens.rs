//! The tags and text of an XML file, with their lines. Only XML's own five entities are ever expanded.

use std::io::{self, BufRead, Read};
use std::ops::Range;

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use super::INSTRUCTION;
use crate::file::Window;
use crate::wording::excerpt;
use crate::{Error, ErrorKind, Finding, FindingKind, Progress, Result, limits};

const WINDOW_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    Start,
    End,
    Text,
    EndOfFile,
}

pub(super) struct Tokens<'a, 'p> {
    reader: quick_xml::Reader<Input<'a, 'p>>,
    buffer: Vec<u8>,
    /// The last [`Token::Start`] and [`Token::Text`].
    pub tag: Tag,
    pub text: String,
    /// Where the last token starts.
    pub line: u64,
    pub warning: Option<Finding>,
    depth: usize,
    is_in_instruction: bool,
}

/// What an XML attribute is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// The value of an attribute in the schema.
    Value,
    Id,
    Ref,
    Href,
    Type,
    Nil,
    Position,
    Sizes,
    ExtraBits,
    Other,
}

#[derive(Default)]
pub(super) struct Tag {
    /// Without its prefix.
    pub name: String,
    text: String,
    attributes: Vec<(Role, Range<usize>, Range<usize>)>,
}

impl<'a, 'p> Tokens<'a, 'p> {
    pub fn new(window: Window<'a>, progress: Option<Progress<'p>>) -> Self {
        let input = Input { window, progress, at: 0, line: 1, previous: 0, in_token: 0, failure: None };
        let mut reader = quick_xml::Reader::from_reader(input);
        reader.config_mut().expand_empty_elements = true;
        let (buffer, tag, text) = Default::default();
        Self { reader, buffer, tag, text, line: 1, warning: None, depth: 0, is_in_instruction: false }
    }

    pub fn next(&mut self) -> Result<Token> {
        if std::mem::take(&mut self.is_in_instruction) {
            return Ok(Token::End);
        }
        loop {
            self.buffer.clear();
            self.text.clear();
            self.reader.get_mut().in_token = 0;
            self.line = self.reader.get_ref().line;
            let line = self.line;
            let event = match self.reader.read_event_into(&mut self.buffer) {
                Ok(event) => event,
                Err(error) => {
                    return Err(self.reader.get_mut().failure.take().unwrap_or_else(|| broken(line, error)));
                }
            };
            match event {
                Event::Start(_) if self.depth == limits::XML_DEPTH => {
                    let message = format!("more than {} elements are open at line {line}", self.depth);
                    return Err(Error::new(ErrorKind::Limit, message));
                }
                Event::Start(start) | Event::Empty(start) => {
                    self.depth += 1;
                    return self.tag.set(&start).map(|()| Token::Start).map_err(|error| broken(line, error));
                }
                Event::PI(instruction) if instruction.target() == INSTRUCTION && self.depth > 0 => {
                    let content = instruction.content().trim();
                    let start = BytesStart::from_content(content, content.find(' ').unwrap_or(content.len()));
                    self.is_in_instruction = true;
                    return self.tag.set(&start).map(|()| Token::Start).map_err(|error| broken(line, error));
                }
                Event::End(_) => {
                    self.depth -= 1;
                    return Ok(Token::End);
                }
                Event::Text(text) => self.text.push_str(&text.xml10_content()),
                Event::CData(text) => self.text.push_str(&text.xml10_content()),
                Event::GeneralRef(name) => match name.resolve_char_ref().map_err(|it| broken(line, it))? {
                    Some(character) => self.text.push(character),
                    None => {
                        self.text.push_str(resolve_xml_entity(&name).ok_or_else(|| unexpanded(line, &name))?)
                    }
                },
                Event::DocType(_) => {
                    let message = "the document type declaration is not read";
                    let finding = Finding::new(FindingKind::Syntax, "xml_doctype", message).warning();
                    self.warning = Some(Finding { line: Some(line), ..finding });
                    continue;
                }
                Event::Eof if self.depth > 0 => return Err(malformed(line, "the file is cut off")),
                Event::Eof => return Ok(Token::EndOfFile),
                Event::Decl(_) | Event::Comment(_) | Event::PI(_) => continue,
            }
            return Ok(Token::Text);
        }
    }

    /// Reads to the end of the element that has just started.
    pub fn skip_element(&mut self) -> Result<()> {
        self.through_element(|_| {})
    }

    /// Likewise, and returns the text in it.
    pub fn element_text(&mut self) -> Result<String> {
        let mut all = String::new();
        self.through_element(|text| all.push_str(text))?;
        Ok(all)
    }

    fn through_element(&mut self, mut visit: impl FnMut(&str)) -> Result<()> {
        let mut open = 1;
        while open > 0 {
            match self.next()? {
                Token::Start => open += 1,
                Token::End | Token::EndOfFile => open -= 1,
                Token::Text => visit(&self.text),
            }
        }
        Ok(())
    }
}

impl Tag {
    fn set(&mut self, start: &BytesStart<'_>) -> Result<(), quick_xml::Error> {
        start.local_name().into_inner().clone_into(&mut self.name);
        self.text.clear();
        self.attributes.clear();
        // The check for repeats is quadratic, and a repeated value is reported anyway.
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute?;
            let mut push = |text: &str| {
                self.text.push_str(text);
                self.text.len() - text.len()..self.text.len()
            };
            let value = attribute.normalized_value_with(XmlVersion::Implicit1_0, 1, resolve_xml_entity)?;
            let (name, value) = (push(attribute.key.0), push(&value));
            self.attributes.push((Role::of(attribute.key.0), name, value));
        }
        Ok(())
    }

    pub fn get(&self, role: Role) -> Option<&str> {
        self.attributes.iter().find(|it| it.0 == role).map(|(_, _, value)| self.text[value.clone()].trim())
    }

    /// Each name with its value.
    pub fn all(&self) -> impl Iterator<Item = (Role, &str, &str)> {
        self.attributes
            .iter()
            .map(|(role, name, value)| (*role, &self.text[name.clone()], &self.text[value.clone()]))
    }

    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.all().filter(|it| it.0 == Role::Value).map(|(_, name, value)| (name, value))
    }

    /// What `xsi:type` names, without a prefix.
    pub fn type_name(&self) -> Option<&str> {
        self.get(Role::Type)?.rsplit(':').next()
    }

    pub fn is_reference(&self) -> bool {
        self.get(Role::Ref).or(self.get(Role::Href)).is_some()
    }

    pub fn is_nil(&self) -> bool {
        matches!(self.get(Role::Nil), Some("true" | "1"))
    }

    /// A list of whole numbers; empty if it is anything else.
    pub fn numbers(&self, role: Role) -> Vec<i64> {
        let words = self.get(role).unwrap_or_default().split_ascii_whitespace();
        words.map(str::parse).collect::<Result<_, _>>().unwrap_or_default()
    }
}

impl Role {
    /// Exporters bind prefixes to all manner of namespaces, so only the name counts.
    fn of(qualified: &str) -> Self {
        let (prefix, name) = qualified.split_once(':').unwrap_or(("", qualified));
        match name {
            _ if prefix == "xmlns" => Self::Other,
            "id" => Self::Id,
            "ref" => Self::Ref,
            "href" => Self::Href,
            "type" if !prefix.is_empty() => Self::Type,
            "nil" => Self::Nil,
            "pos" => Self::Position,
            "arraySize" => Self::Sizes,
            "extraBits" => Self::ExtraBits,
            "xmlns" | "path" | "cType" | "itemType" | "proxy" | "edo" => Self::Other,
            _ if prefix.is_empty() => Self::Value,
            _ => Self::Other,
        }
    }
}

pub(super) fn malformed(line: u64, problem: &str) -> Error {
    Error::new(
        ErrorKind::Format,
        format!("the XML is not well-formed at line {line}: {}", excerpt(problem, 200)),
    )
}

fn broken(line: u64, error: quick_xml::Error) -> Error {
    use quick_xml::escape::EscapeError::UnrecognizedEntity;
    match error {
        quick_xml::Error::Escape(UnrecognizedEntity(_, name)) => unexpanded(line, &name),
        quick_xml::Error::Encoding(_) => {
            malformed(line, "it is not UTF-8; name its code page with `--encoding`")
        }
        error => malformed(line, &error.to_string()),
    }
}

fn unexpanded(line: u64, name: &str) -> Error {
    let message =
        format!("line {line} uses the entity &{};, and those of a DTD are never expanded", excerpt(name, 60));
    Error::new(ErrorKind::Format, message)
}

/// The file as the XML parser wants it, with a count of the lines that it has taken.
struct Input<'a, 'p> {
    window: Window<'a>,
    progress: Option<Progress<'p>>,
    at: usize,
    line: u64,
    previous: u8,
    in_token: usize,
    /// The parser passes on only I/O errors, so the real one waits here.
    failure: Option<Error>,
}

impl Input<'_, '_> {
    fn refill(&mut self) -> Result<()> {
        if self.in_token > limits::RECORD_BYTES {
            return Err(too_long(self.line));
        }
        self.window.consume(std::mem::take(&mut self.at));
        self.window.fill(WINDOW_BYTES)?;
        let (read, total) = (self.window.read, self.window.total.unwrap_or(0));
        self.progress.inspect(|progress| progress(read, total.max(read)));
        Ok(())
    }
}

pub(super) fn too_long(line: u64) -> Error {
    let message =
        format!("the element at line {line} is longer than the limit of {} bytes", limits::RECORD_BYTES);
    Error::new(ErrorKind::Limit, message)
}

impl BufRead for Input<'_, '_> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.at == self.window.bytes().len()
            && let Err(error) = self.refill()
        {
            self.failure = Some(error);
            return Err(io::ErrorKind::Other.into());
        }
        Ok(&self.window.bytes()[self.at..])
    }

    #[inline]
    fn consume(&mut self, bytes: usize) {
        for &byte in &self.window.bytes()[self.at..self.at + bytes] {
            self.line += u64::from(byte == b'\r' || (byte == b'\n' && self.previous != b'\r'));
            self.previous = byte;
        }
        self.at += bytes;
        self.in_token += bytes;
    }
}

impl Read for Input<'_, '_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let bytes = self.fill_buf()?.read(into)?;
        self.consume(bytes);
        Ok(bytes)
    }
}
