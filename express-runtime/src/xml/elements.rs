//! What each element of an XML file stands for: an instance, one of its attributes, or a value.
//!
//! Open elements are kept on a stack of our own, since instances nest as deep as the file likes.

use foldhash::HashMap;

use super::header::{is_about_the_file, is_container};
use super::open::{Holder, Instance, Open, Place};
use super::records::{Link, Records};
use super::tokens::{Role, Tag, Token, Tokens, malformed, too_long};
use super::values::{self, Flat};
use crate::schema::Kind;
use crate::schema::tables::{AggregateKind, AttributeKind, Ty};
use crate::store::{Cell, Segment, Store, Stored};
use crate::wording::excerpt;
use crate::{Result, Schema, Severity, limits};

const UNKNOWN: (Severity, &str) = (Severity::Error, "unknown_attribute");
const UNEXPECTED: (Severity, &str) = (Severity::Error, "unexpected_content");
const IGNORED: (Severity, &str) = (Severity::Warning, "ignored_content");

struct Elements {
    schema: &'static Schema,
    records: Records,
    open: Vec<Open>,
    /// The values of the open instances. An inner one ends first, so both are stacks.
    scratch: Segment,
    cells: Vec<Cell>,
    places: HashMap<u16, HashMap<String, (Place, Ty)>>,
    line: u64,
}

pub(super) fn read(tokens: &mut Tokens<'_, '_>, mut token: Token, records: Records) -> Result<Store> {
    let (open, scratch, cells, places) = Default::default();
    let mut elements =
        Elements { schema: records.store.schema, records, open, scratch, cells, places, line: 1 };
    while token != Token::EndOfFile {
        elements.line = tokens.line;
        match token {
            Token::Start if !elements.start(&tokens.tag)? => tokens.skip_element()?,
            Token::End => elements.end()?,
            Token::Text => elements.text(&tokens.text)?,
            Token::Start | Token::EndOfFile => {}
        }
        if elements.scratch.bytes() > limits::RECORD_BYTES {
            return Err(too_long(tokens.line));
        }
        token = tokens.next()?;
    }
    elements.records.finish()
}

impl Elements {
    /// Returns false for an element that is to be skipped.
    fn start(&mut self, tag: &Tag) -> Result<bool> {
        match self.open.last() {
            None if is_container(&tag.name) => {}
            None if is_about_the_file(&tag.name) => return Ok(false),
            None => self.start_instance(tag, &tag.name, false)?,
            Some(Open::Instance(_)) => return self.start_attribute(tag),
            Some(Open::Holder(holder)) => {
                let (name, expected) = (&tag.name, self.schema.innermost(holder.ty));
                let is_entity = self.schema.find_entity(name.as_bytes()).is_some();
                let is_own_attribute = self.schema.is_entity(expected) && holder.items.is_empty();
                if is_own_attribute && !is_entity && self.place(Kind(expected.0), name).is_some() {
                    self.start_shared_instance(expected)?;
                    return self.start_attribute(tag);
                }
                match self.wrapped_type(name) {
                    None if is_entity || self.schema.is_entity(expected) || is_instance(tag) => {
                        self.start_instance(tag, name, false)?
                    }
                    _ if tag.is_reference() => {
                        return self.refuse(UNEXPECTED, "a value cannot be a reference");
                    }
                    _ => self.start_value(tag, name, false)?,
                }
            }
        }
        Ok(true)
    }

    fn start_instance(&mut self, tag: &Tag, entity_name: &str, shares_element: bool) -> Result<()> {
        let entity_name = tag.type_name().unwrap_or(entity_name);
        let name = match (tag.get(Role::Ref), tag.get(Role::Href)) {
            (None, Some(address)) => self.records.name_at(address, self.line),
            (id, _) => self.records.name(id.or(tag.get(Role::Id))),
        };
        let entity = self.schema.find_entity(entity_name.as_bytes());
        let position = if shares_element { Vec::new() } else { tag.numbers(Role::Position) };
        let instance = self.new_instance(name, entity, !tag.is_reference())?;
        let instance = Instance { position, shares_element, ..instance };
        if entity.is_none() {
            let keyword = self.keyword(entity_name);
            self.cells.push(keyword);
        }
        self.open.push(Open::Instance(instance.clone()));
        // Serialisers leave empty values on a reference.
        for (attribute, text) in tag.values().filter(|it| instance.index.is_some() || !it.1.is_empty()) {
            if let Some((place, ty)) = self.place_in(&instance, attribute)? {
                let value = self.parse(text, ty, &[], 0);
                self.assign(place, value, self.line)?;
            }
        }
        Ok(())
    }

    /// The holder that is open turns out to be an instance of its attribute's type.
    fn start_shared_instance(&mut self, entity: Ty) -> Result<()> {
        let Some(Open::Holder(holder)) = self.open.last() else { return Ok(()) };
        let (name, line) = (self.records.name(holder.id.as_deref()), holder.line);
        let instance = self.new_instance(name, Some(entity), true)?;
        self.open.push(Open::Instance(Instance { line, shares_element: true, ..instance }));
        Ok(())
    }

    fn new_instance(&mut self, name: u64, entity: Option<Ty>, is_defined: bool) -> Result<Instance> {
        let starts = [self.cells.len(), self.scratch.cells.len(), self.scratch.text.len()];
        let layouts = &self.records.store.layouts;
        let kind = entity.map_or(layouts.unknown(), |entity| Kind(entity.0));
        if is_defined {
            self.cells.extend(std::iter::repeat_n(Cell::SPARE, layouts.get(kind).arity));
        }
        let index = is_defined.then(|| self.records.reserve()).transpose()?;
        Ok(Instance {
            name,
            kind,
            index,
            line: self.line,
            position: Vec::new(),
            shares_element: false,
            starts,
        })
    }

    fn start_attribute(&mut self, tag: &Tag) -> Result<bool> {
        let Some(Open::Instance(instance)) = self.open.last() else { return Ok(false) };
        let instance = instance.clone();
        let (place, ty) = match self.place_in(&instance, &tag.name)? {
            Some(found) => found,
            // Instances in it may be referred to from elsewhere.
            None if instance.index.is_some() => (Place::Nowhere, Ty::NONE),
            None => return Ok(false),
        };
        self.open.push(Open::Holder(Holder::new(tag, place, ty, instance.name, self.line)));
        let expected = self.schema.innermost(ty);
        let names_entity = |name: &str| self.schema.find_entity(name.as_bytes()).is_some();
        match tag.type_name() {
            Some(name) if self.schema.is_select(ty) && self.wrapped_type(name).is_some() => {
                self.start_value(tag, name, true)?
            }
            Some(name) if names_entity(name) => self.start_instance(tag, name, true)?,
            _ if !is_instance(tag) => {}
            _ if self.schema.is_entity(expected) => {
                self.start_instance(tag, self.schema.name_of(expected), true)?
            }
            _ if self.schema.is_select(expected) || ty == Ty::NONE => {
                self.start_instance(tag, &tag.name, true)?
            }
            _ => {
                _ = self.refuse(UNEXPECTED, "the element of a simple value has a reference or attributes")?
            }
        }
        Ok(true)
    }

    /// `<IfcLabel-wrapper>`, `<IfcLabel>`, `<double-wrapper>`, or a row as `<Seq-IfcReal-wrapper>`.
    fn start_value(&mut self, tag: &Tag, name: &str, shares_element: bool) -> Result<()> {
        let Some(Open::Holder(outer)) = self.open.last() else { return Ok(()) };
        if outer.depth == limits::NESTING / 4 {
            return Err(malformed(self.line, "values are nested too deeply"));
        }
        let (outer_ty, owner, depth) = (outer.ty, outer.owner, outer.depth + 1);
        let (named, expected) = (self.wrapped_type(name), self.schema.innermost(outer_ty));
        let row = self.schema.levels(outer_ty).next().map(|level| level.element);
        let (type_name, ty) = match named {
            _ if name.starts_with("Seq-") => (None, row.unwrap_or(outer_ty)),
            Some(named) if named == outer_ty || (Some(named) == row && !self.schema.is_select(named)) => {
                (None, named)
            }
            Some(named) if self.schema.is_select(expected) || expected == Ty::NONE => {
                (Some(Ok(named)), named)
            }
            None if self.schema.is_select(expected) => (Some(Err(self.keyword(unwrapped(name)))), Ty::NONE),
            _ => (None, expected),
        };
        let holder = Holder {
            depth,
            shares_element,
            ..Holder::new(tag, Place::Item(type_name), ty, owner, self.line)
        };
        self.open.push(Open::Holder(holder));
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        match self.open.last_mut() {
            Some(Open::Holder(holder)) if holder.items.is_empty() => {
                holder.text.push_str(text);
                if holder.text.len() > limits::RECORD_BYTES { Err(too_long(holder.line)) } else { Ok(()) }
            }
            _ => self.refuse_text(text),
        }
    }

    fn refuse_text(&mut self, text: &str) -> Result<()> {
        match text.trim_ascii() {
            "" => Ok(()),
            text => {
                self.refuse(UNEXPECTED, &format!("the text '{}' is no value", excerpt(text, 40))).map(drop)
            }
        }
    }

    fn end(&mut self) -> Result<()> {
        if let Some(Open::Holder(holder)) = self.open.last()
            && let Some(entity) = holder.bare_instance(self.schema)
        {
            self.start_shared_instance(entity)?;
        }
        loop {
            let shares_element = match self.open.pop() {
                Some(Open::Instance(instance)) => self.end_instance(instance)?,
                Some(Open::Holder(holder)) => self.end_holder(holder)?,
                None => false,
            };
            if !shares_element {
                return Ok(());
            }
        }
    }

    /// Returns whether the holder around it ends too.
    fn end_instance(&mut self, instance: Instance) -> Result<bool> {
        let Instance { name, kind, line, starts: [first, scratch_cells, scratch_text], .. } = instance;
        if let Some(index) = instance.index {
            let layouts = &self.records.store.layouts;
            for (cell, field) in self.cells[first..].iter_mut().zip(&layouts.get(kind).fields) {
                if *cell == Cell::SPARE {
                    *cell = if field.is_explicit() { Cell::UNSET } else { Cell::new(Stored::Star) };
                }
            }
            if kind == layouts.unknown() {
                let values = self.scratch.push_list(&self.cells[first + 1..]);
                self.cells[first] = self.scratch.push_typed(Err(self.cells[first]), values);
                self.cells.truncate(first + 1);
            }
            self.records.put(index, name, line, kind, &self.scratch, &mut self.cells[first..])?;
        }
        self.cells.truncate(first);
        self.scratch.cells.truncate(scratch_cells);
        self.scratch.text.truncate(scratch_text);
        if let Some(Open::Holder(holder)) = self.open.last_mut() {
            holder.items.push((instance.position, self.scratch.push_name(name)));
        }
        Ok(instance.shares_element)
    }

    /// Returns whether the holder around it ends too.
    fn end_holder(&mut self, mut holder: Holder) -> Result<bool> {
        let levels: Vec<_> = self.schema.levels(holder.ty).collect();
        if !holder.items.is_empty() {
            self.refuse_text(&holder.text)?;
        }
        let value = match holder.items[..] {
            [] if holder.is_nil => Cell::UNSET,
            [] => self.parse(&holder.text, holder.ty, &holder.sizes, holder.extra_bits),
            [(_, only)] if levels.is_empty() || (levels.len() == 1 && only.list().is_some()) => only,
            _ => {
                if holder.items.iter().all(|(position, _)| !position.is_empty()) {
                    holder.items.sort_by(|a, b| a.0.cmp(&b.0));
                }
                let (positions, cells): (Vec<_>, Vec<_>) = holder.items.into_iter().unzip();
                Flat { cells: &cells, positions: &positions, sizes: &holder.sizes }
                    .nest(&mut self.scratch, &levels)
            }
        };
        match (holder.place, self.open.last_mut()) {
            (Place::Item(type_name), Some(Open::Holder(outer))) => {
                let value = type_name.map_or(value, |name| self.scratch.push_typed(name, value));
                outer.items.push((holder.position, value));
            }
            (place, _) => self.assign(place, value, holder.line)?,
        }
        Ok(holder.shares_element)
    }

    /// Gives the instance that is open one of its values.
    fn assign(&mut self, place: Place, value: Cell, line: u64) -> Result<()> {
        let Some(Open::Instance(instance)) = self.open.last() else { return Ok(()) };
        match place {
            Place::Field(position) if self.cells[instance.starts[0] + position] == Cell::SPARE => {
                self.cells[instance.starts[0] + position] = value
            }
            Place::Field(position) => {
                let (name, field) =
                    (instance.name, &self.records.store.layouts.get(instance.kind).fields[position]);
                let is_set =
                    self.schema.levels(field.ty).next().is_some_and(|it| it.kind == AggregateKind::Set);
                let (role, shown) = (field.root, self.schema.attribute(field.attr).name);
                // A set of instances may come in pieces.
                if !(is_set && self.link(value, |target| Link { source: name, role, target, line })) {
                    self.refuse(UNEXPECTED, &format!("{shown} is given twice"))?;
                }
            }
            Place::Inverse(role) => {
                let target = instance.name;
                if !self.link(value, |source| Link { source, role, target, line }) {
                    self.refuse(UNEXPECTED, "an inverse attribute holds something other than instances")?;
                }
            }
            Place::Next => self.cells.push(value),
            Place::Nowhere | Place::Item(_) => {}
        }
        Ok(())
    }

    /// Makes a link of each instance in a value. Returns false if it holds anything else.
    fn link(&mut self, value: Cell, link: impl Fn(u64) -> Link) -> bool {
        let mut is_sound = true;
        self.scratch.leaves(value, &mut |member| match self.scratch.name(member) {
            Some(name) => self.records.link(link(name)),
            None => is_sound &= member == Cell::UNSET,
        });
        is_sound
    }

    fn parse(&mut self, text: &str, ty: Ty, sizes: &[i64], extra_bits: usize) -> Cell {
        let levels: Vec<_> = self.schema.levels(ty).collect();
        let cells: Vec<_> = match self.schema.is_entity(self.schema.innermost(ty)) {
            true => {
                let names = text.split_ascii_whitespace().map(|id| self.records.name(Some(id)));
                names.map(|name| self.scratch.push_name(name)).collect()
            }
            false if levels.is_empty() => {
                return values::simple(self.schema, &mut self.scratch, text, ty, extra_bits);
            }
            false => values::words(self.schema, &mut self.scratch, text, ty),
        };
        match cells[..] {
            [] if !values::may_be_empty(self.schema, ty) => Cell::UNSET,
            [only] if levels.is_empty() => only,
            _ => Flat { cells: &cells, positions: &[], sizes }.nest(&mut self.scratch, &levels),
        }
    }

    /// Where an attribute of the open instance goes. Reports it if that is nowhere.
    fn place_in(&mut self, instance: &Instance, name: &str) -> Result<Option<(Place, Ty)>> {
        let place = self.place(instance.kind, name);
        let (problem, message) = match (place, instance.index) {
            (Some((Place::Inverse(_), _)), _) | (Some(_), Some(_)) => return Ok(place),
            (None, Some(_)) if instance.kind == self.records.store.layouts.unknown() => {
                return Ok(Some((Place::Next, Ty::NONE)));
            }
            (_, None) => (IGNORED, format!("a reference to it has {}, which is not read", excerpt(name, 80))),
            (None, _) => {
                let entity = &self.records.store.layouts.get(instance.kind).name;
                (UNKNOWN, format!("{entity} has no attribute {}", excerpt(name, 80)))
            }
        };
        self.refuse(problem, &message).map(|_| None)
    }

    fn place(&mut self, kind: Kind, name: &str) -> Option<(Place, Ty)> {
        let known = self.places.entry(kind.0).or_default();
        if let Some(&place) = known.get(name) {
            return Some(place);
        }
        let layout = self.records.store.layouts.get(kind);
        let (position, field) = layout.field(layout.find_attribute(self.schema, name)?)?;
        let place = match field.kind {
            AttributeKind::Inverse(_, role) => Place::Inverse(self.schema.root(role)),
            _ if position < layout.arity => Place::Field(position),
            // It is derived, so it says nothing new.
            _ => Place::Nowhere,
        };
        Some(*known.entry(name.to_owned()).or_insert((place, field.ty)))
    }

    fn wrapped_type(&self, element: &str) -> Option<Ty> {
        self.schema.find_type(unwrapped(element).as_bytes())
    }

    /// A name that the schema does not have, as Part 21 can write it.
    fn keyword(&mut self, name: &str) -> Cell {
        let letters = name.chars().map(|it| if it.is_ascii_alphanumeric() { it } else { '_' });
        let start = if name.starts_with(|first: char| first.is_ascii_alphabetic()) { "" } else { "_" };
        Cell::new(Stored::String(self.scratch.push_text(&start.chars().chain(letters).collect::<String>())))
    }

    /// Reports something that is not read. Returns false.
    fn refuse(&mut self, problem: (Severity, &'static str), message: &str) -> Result<bool> {
        let instance = self.open.last().map(|open| match open {
            Open::Instance(instance) => instance.name,
            Open::Holder(holder) => holder.owner,
        });
        self.records.remark(instance, self.line, problem, message.to_owned()).map(|()| false)
    }
}

fn unwrapped(element: &str) -> &str {
    element.strip_suffix("-wrapper").unwrap_or(element)
}

/// Whether only an instance could have this tag.
fn is_instance(tag: &Tag) -> bool {
    tag.is_reference() || tag.values().next().is_some()
}
