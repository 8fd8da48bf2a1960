//! Values as ifcXML. A function returns `None` for a value that does not have the form of its type.

use super::plan::Form;
use super::values::{fixed_size, may_be_empty};
use super::{EMPTY_WORD, INNER_SPACE};
use crate::schema::tables::{Ty, TypeKind};
use crate::store::{Cell, Segment, Store, Stored};
use crate::{Binary, ChangeKind, Logical};

pub(super) struct Values<'m> {
    store: &'m Store,
    pub out: String,
    /// What happened to the value just written, to follow its attribute's name.
    pub alteration: Option<(ChangeKind, &'static str)>,
}

impl<'m> Values<'m> {
    pub fn new(store: &'m Store) -> Self {
        Self { store, out: String::new(), alteration: None }
    }

    #[inline]
    pub fn put(&mut self, pieces: &[&str]) {
        pieces.iter().for_each(|piece| self.out.push_str(piece));
    }

    pub fn attribute(&mut self, name: &str, form: Form, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        if cell.list().is_some_and(|at| segment.list(at).is_empty()) && !may_be_empty(self.store.schema, ty) {
            self.alter(Some((ChangeKind::Altered, "is empty, and becomes unset")));
            return Some(());
        }
        if form == Form::Text {
            self.put(&[" ", name, "=\""]);
            self.text(segment, cell, ty)?;
            self.put(&["\""]);
            return Some(());
        }
        self.put(&["\n    "]);
        let schema = self.store.schema;
        match (form, cell.reference()) {
            (Form::Single, Some(index)) if schema.is_entity(ty) => self.instance_as(name, index),
            (Form::Single, None) if schema.is_entity(ty) => {
                self.put(&["<", name, &self.target(segment, cell)?, NIL])
            }
            (Form::Rows, _) => {
                let (row, wrapper) =
                    (schema.levels(ty).next()?.element, schema.name_of(schema.innermost(ty)));
                self.put(&["<", name, ">"]);
                for &cell in segment.list(cell.list()?) {
                    self.element(&format!("Seq-{wrapper}-wrapper"), "", segment, cell, row)?;
                }
                self.put(&["</", name, ">"]);
            }
            (Form::Wrapped, _) => self.holder(name, "", segment, cell, ty)?,
            _ => self.element(name, "", segment, cell, ty)?,
        }
        Some(())
    }

    /// A reference under the name of its entity.
    pub fn instance(&mut self, index: u32) {
        let (store, mut number) = (self.store, itoa::Buffer::new());
        self.put(&["<", self.entity(index), " ref=\"i", number.format(store.name(index)), "\"", NIL]);
    }

    /// A reference under the name of an attribute.
    pub fn instance_as(&mut self, name: &str, index: u32) {
        let (store, mut number) = (self.store, itoa::Buffer::new());
        self.put(&[
            "<",
            name,
            " xsi:type=\"",
            self.entity(index),
            "\" ref=\"i",
            number.format(store.name(index)),
            "\"",
            NIL,
        ]);
    }

    fn entity(&self, index: u32) -> &'m str {
        let layout = self.store.layout(index);
        if layout.complex || layout.name.is_empty() { "Entity" } else { &layout.name }
    }

    /// The XML attribute that points to an instance, whether it is here, in another file or missing.
    pub fn target(&self, segment: &Segment, cell: Cell) -> Option<String> {
        let name = cell.reference().map(|index| self.store.name(index)).or_else(|| segment.name(cell))?;
        let Some(address) = self.store.envelope.address(name).filter(|_| cell.is_name()) else {
            return Some(format!(" ref=\"i{name}\""));
        };
        // Without a mark of its own, an address would be taken for an id in this file.
        let mut escaped = Self::new(self.store);
        escaped.string(&format!("{}{address}", if address.contains(['#', '/', ':']) { "" } else { "./" }));
        Some(format!(" href=\"{}\"", escaped.out))
    }

    /// An element with one inside for each instance or value.
    fn holder(&mut self, name: &str, position: &str, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        let schema = self.store.schema;
        self.put(&["<", name, position]);
        match (schema.levels(ty).count(), schema.innermost(ty)) {
            (0, element) => {
                self.put(&[">"]);
                self.item("", segment, cell, element)?;
            }
            (1, element) => {
                self.put(&[">"]);
                segment
                    .list(cell.list()?)
                    .iter()
                    .try_for_each(|&cell| self.item("", segment, cell, element))?;
            }
            (2, element) => {
                let rows = segment.list(cell.list()?).iter().map(|row| Some(segment.list(row.list()?)));
                let rows: Vec<_> =
                    rows.map(|row| row.filter(|row| !row.is_empty())).collect::<Option<_>>()?;
                if let Some(first) =
                    rows.first().filter(|first| rows.iter().all(|row| row.len() == first.len()))
                {
                    self.put(&[&format!(" ifc:arraySize=\"{} {}\"", rows.len(), first.len())]);
                }
                self.put(&[">"]);
                for (row, cells) in rows.iter().enumerate() {
                    for (column, &cell) in cells.iter().enumerate() {
                        self.item(&format!(" pos=\"{row} {column}\""), segment, cell, element)?;
                    }
                }
            }
            _ => return None,
        }
        self.put(&["</", name, ">"]);
        Some(())
    }

    fn item(&mut self, position: &str, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        let schema = self.store.schema;
        let holds_instances = |ty| schema.is_entity(ty) || schema.is_select(ty);
        let (ty, cell) = match cell.get() {
            Stored::Reference(index) if holds_instances(ty) && position.is_empty() => {
                self.instance(index);
                return Some(());
            }
            _ if holds_instances(ty)
                && let Some(target) = self.target(segment, cell) =>
            {
                let unknown = if schema.is_entity(ty) { schema.name_of(ty) } else { "Entity" };
                self.put(&[
                    "<",
                    cell.reference().map_or(unknown, |it| self.entity(it)),
                    position,
                    &target,
                    NIL,
                ]);
                return Some(());
            }
            Stored::Typed(at) if schema.is_select(ty) => (segment.typed(at).0.ok()?, segment.typed(at).1),
            _ if holds_instances(ty) => return None,
            _ => (ty, cell),
        };
        let name = format!("{}-wrapper", schema.name_of(ty));
        match holds_instances(schema.innermost(ty)) {
            true if !holds_instances(ty) => self.holder(&name, position, segment, cell, ty),
            true => None,
            false => self.element(&name, position, segment, cell, ty),
        }
    }

    /// An element around a simple value, or a list of them.
    fn element(&mut self, name: &str, position: &str, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        self.put(&["<", name, position]);
        match (cell.get(), self.store.schema.type_kind(ty)) {
            (Stored::Binary(at), Some(TypeKind::Binary(_))) => {
                let (digits, extra_bits) = octets(segment.text(at));
                let padding =
                    if extra_bits > 0 { format!(" extraBits=\"{extra_bits}\"") } else { String::new() };
                self.put(&[&padding, ">", &digits]);
            }
            _ => {
                self.put(&[">"]);
                self.text(segment, cell, ty)?;
            }
        }
        self.put(&["</", name, ">"]);
        Some(())
    }

    fn text(&mut self, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        let schema = self.store.schema;
        if schema.levels(ty).next().is_none() {
            return self.simple(segment, cell, ty);
        }
        let start = self.out.len();
        self.words(segment, cell, ty, false)?;
        self.out.truncate((self.out.len() - 1).max(start));
        Some(())
    }

    /// Each is followed by a space. Rows can be told apart only if the type fixes their length.
    fn words(&mut self, segment: &Segment, cell: Cell, ty: Ty, is_row: bool) -> Option<()> {
        match (self.store.schema.type_kind(ty), cell.string()) {
            (Some(TypeKind::Aggregate(level)), _) => {
                let cells = segment.list(cell.list()?);
                (!is_row || fixed_size(level) == Some(cells.len())).then_some(())?;
                return cells.iter().try_for_each(|&cell| self.words(segment, cell, level.element, true));
            }
            (Some(TypeKind::String(_)), Some(at)) => self.word(segment.text(at)),
            _ => self.simple(segment, cell, ty)?,
        }
        self.out.push(' ');
        Some(())
    }

    fn word(&mut self, text: &str) {
        let breaks = [' ', '\t', '\n', '\r'];
        let word = if text.is_empty() { EMPTY_WORD.to_owned() } else { text.replace(breaks, INNER_SPACE) };
        if text.contains(&breaks[1..]) || text.contains(INNER_SPACE) || text == EMPTY_WORD {
            self.alter(Some((ChangeKind::Dropped, "is a list of words, which keeps no blank but the space")));
        } else if word != text {
            let what = "is a list of words: other programs see a special space for each blank or empty one";
            self.alter(Some((ChangeKind::Altered, what)));
        }
        self.string(&word);
    }

    /// Keeps the graver of two.
    fn alter(&mut self, alteration: Option<(ChangeKind, &'static str)>) {
        self.alteration = self.alteration.into_iter().chain(alteration).min();
    }

    fn simple(&mut self, segment: &Segment, cell: Cell, ty: Ty) -> Option<()> {
        let (schema, mut whole) = (self.store.schema, itoa::Buffer::new());
        match (cell.get(), schema.type_kind(ty)?) {
            (Stored::String(at), TypeKind::String(_)) => self.string(segment.text(at)),
            (Stored::Real(real), TypeKind::Integer) if real.fract() == 0.0 && real.abs() < 1e18 => {
                self.put(&[whole.format(real as i64)])
            }
            (Stored::Real(real), TypeKind::Real | TypeKind::Number | TypeKind::Integer) => {
                self.put(&[zmij::Buffer::new().format_finite(real)])
            }
            (_, TypeKind::Real | TypeKind::Number | TypeKind::Integer) => {
                self.put(&[whole.format(segment.integer(cell)?)])
            }
            (Stored::Item(item), TypeKind::Boolean | TypeKind::Logical) => {
                self.put(&[match item.logical()? {
                    Logical::True => "true",
                    Logical::False => "false",
                    Logical::Unknown => "unknown",
                }])
            }
            (Stored::Item(item), TypeKind::Enumeration(..)) => {
                self.put(&[&schema.item_name(item).to_ascii_lowercase()])
            }
            (Stored::UnknownItem(at), TypeKind::Enumeration(..)) => {
                self.put(&[&segment.text(at).to_ascii_lowercase()])
            }
            (Stored::Binary(at), TypeKind::Binary(_)) => {
                let (digits, extra_bits) = octets(segment.text(at));
                (!digits.is_empty()).then_some(())?;
                self.alter(
                    (extra_bits > 0).then_some((ChangeKind::Altered, "is filled with zeros to whole bytes")),
                );
                self.put(&[&digits]);
            }
            _ => return None,
        }
        Some(())
    }

    pub fn string(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '&' => self.put(&["&amp;"]),
                '<' => self.put(&["&lt;"]),
                '>' => self.put(&["&gt;"]),
                '"' => self.put(&["&quot;"]),
                '\t' | '\n' | '\r' | '\u{7F}'..='\u{9F}' => {
                    self.put(&[&format!("&#{};", u32::from(character))])
                }
                ..' ' | '\u{FFFE}' | '\u{FFFF}' => {
                    self.alter(Some((ChangeKind::Dropped, "has a control character, which XML cannot hold")));
                    self.out.push(char::REPLACEMENT_CHARACTER);
                }
                _ => self.out.push(character),
            }
        }
    }
}

const NIL: &str = " xsi:nil=\"true\"/>";

/// A binary value in whole bytes, and how many bits fill the last.
fn octets(encoded: &str) -> (String, usize) {
    if let Some(digits) = encoded.strip_prefix('0').filter(|digits| digits.len().is_multiple_of(2)) {
        return (digits.to_owned(), 0);
    }
    let binary = Binary::from_encoded(encoded);
    let extra_bits = (8 - binary.bits().count() % 8) % 8;
    let filled = Binary::from_bits(binary.bits().chain(std::iter::repeat_n(false, extra_bits)));
    (filled.as_str()[1..].to_owned(), extra_bits)
}
