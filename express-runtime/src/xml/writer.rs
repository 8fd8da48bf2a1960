//! Writing a model as ifcXML: one element for each instance, in order, and a reference wherever one is used.

use std::io::{self, Write};
use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::plan::{Form, Forms, Step};
use super::written_values::Values;
use super::{INSTRUCTION, header};
use crate::part21::Encoder;
use crate::schema::Layout;
use crate::schema::tables::AttributeKind;
use crate::store::{Cell, Content, Segment, Store, Stored};
use crate::{Change, ChangeKind, Error, ErrorKind, Result};

const PIECE_BYTES: usize = 256 << 10;

pub(crate) struct Writer<'m> {
    store: &'m Store,
    namespace: &'static str,
    /// The schema that a reader takes the namespace for.
    schema_name: Option<&'static str>,
    forms: Forms,
    steps: HashMap<u16, Rc<[Step]>>,
    values: Values<'m>,
    changes: Vec<Change>,
}

impl<'m> Writer<'m> {
    pub fn new(store: &'m Store) -> Result<Self> {
        let (name, configuration) = (store.schema.name(), store.schema.tables.conventions.map(|it| it.xml));
        let Some((configuration, namespace)) = configuration.and_then(|it| Some((it, (it.namespace)(name)?)))
        else {
            let message = format!("ifcXML is written for IFC4 and IFC4X3, and this model is {name}");
            return Err(Error::new(ErrorKind::Unsupported, message));
        };
        let (forms, schema_name) = (Forms::new(store, configuration), (configuration.schema_name)(namespace));
        let (steps, changes) = Default::default();
        Ok(Self { store, namespace, schema_name, forms, steps, values: Values::new(store), changes })
    }

    /// Returns what the file does not hold as it is.
    pub fn write(mut self, out: &mut dyn Write) -> io::Result<Vec<Change>> {
        let store = self.store;
        self.start();
        for (index, record) in store.live() {
            match store.content(record) {
                Content::Known(layout, cells) if self.is_written(index) => {
                    self.instance(index, layout, store.segment(record), cells)
                }
                _ => {
                    let message =
                        "ifcXML holds only instances of one known entity, with its number of attributes";
                    let change = Change::new(ChangeKind::Dropped, message);
                    self.changes.push(change.on(store, index).of_value(&Encoder::record_text(store, index)));
                }
            }
            if self.values.out.len() >= PIECE_BYTES {
                out.write_all(self.values.out.as_bytes())?;
                self.values.out.clear();
            }
        }
        self.values.put(&["</ifcXML>\n"]);
        out.write_all(self.values.out.as_bytes())?;
        out.flush().map(|()| self.changes)
    }

    fn start(&mut self) {
        let (namespace, header, envelope) = (self.namespace, &self.store.header, &self.store.envelope);
        self.values.put(&["<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ifcXML xmlns=\"", namespace]);
        self.values.put(&[
            "\" xmlns:ifc=\"",
            namespace,
            "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">\n",
        ]);
        self.values.put(&["  <header>\n"]);
        for (name, text) in header::fields(header, &mut self.changes) {
            self.values.put(&["    <", name, ">"]);
            self.values.string(&text);
            self.values.put(&["</", name, ">\n"]);
            let alteration = self.values.alteration.take();
            self.changes.extend(
                alteration.map(|(kind, what)| Change::new(kind, format!("the header's {name} {what}"))),
            );
        }
        self.values.put(&["  </header>\n"]);

        let own = self.schema_name.unwrap_or_default();
        for name in header.schemas().into_iter().filter(|name| !name.eq_ignore_ascii_case(own)) {
            let message = format!("the namespace names the schema, and stands for {own}");
            self.changes.push(Change::new(ChangeKind::Altered, message).of_value(name));
        }
        let sections = envelope.sections.iter().map(|it| &it.parameters).filter(|it| !it.is_empty());
        let others = (sections.map(|text| ("the name of a data section", text)))
            .chain(envelope.anchors.iter().map(|it| ("an anchor", &it.text)))
            .chain(envelope.signatures.iter().map(|text| ("a signature", text)));
        for (what, text) in others {
            self.changes
                .push(Change::new(ChangeKind::Dropped, format!("ifcXML cannot hold {what}")).of_value(text));
        }
    }

    fn is_written(&self, index: u32) -> bool {
        !self.store.record(index).is_irregular() && !self.store.layout(index).complex
    }

    fn steps(&mut self, layout: &Layout) -> Rc<[Step]> {
        self.steps
            .entry(layout.kind.0)
            .or_insert_with(|| self.forms.steps(self.store.schema, layout).into())
            .clone()
    }

    fn instance(&mut self, index: u32, layout: &Layout, segment: &Segment, cells: &[Cell]) {
        let (store, steps) = (self.store, self.steps(layout));
        let (attributes, elements) = steps.split_at(steps.partition_point(|step| step.form == Form::Text));
        let number = itoa::Buffer::new().format(store.name(index)).to_owned();
        self.values.put(&["  <", &layout.name, " id=\"i", &number, "\""]);
        attributes.iter().for_each(|step| self.explicit(index, step, segment, cells[step.position]));
        self.values.put(&[">"]);
        let (empty, mut further) = (self.values.out.len(), Vec::new());
        for step in elements {
            let name = store.schema.attribute(step.attr).name;
            if !matches!(step.form, Form::InverseSet | Form::InverseMember) {
                self.explicit(index, step, segment, cells[step.position]);
                continue;
            }
            let members: Vec<_> =
                store.inverse_members(index, step.attr).filter(|&it| self.is_written(it)).collect();
            match (step.form, members.split_first()) {
                (_, None) => {}
                (Form::InverseMember, Some((&first, others))) => {
                    self.values.put(&["\n    "]);
                    self.values.instance_as(name, first);
                    further.extend(others.iter().map(|&other| (name, other)));
                }
                _ => {
                    self.values.put(&["\n    <", name, ">"]);
                    members.iter().for_each(|&member| self.values.instance(member));
                    self.values.put(&["</", name, ">"]);
                }
            }
        }
        if self.values.out.len() == empty {
            self.values.out.pop();
            self.values.put(&["/>\n"]);
        } else {
            self.values.put(&["\n  </", &layout.name, ">\n"]);
        }
        // The XSD allows a wall one opening, so each further one goes into a reference to the wall.
        for (name, member) in further {
            self.values.put(&["  <", &layout.name, " ref=\"i", &number, "\">"]);
            self.values.instance_as(name, member);
            self.values.put(&["</", &layout.name, ">\n"]);
        }
    }

    fn explicit(&mut self, index: u32, step: &Step, segment: &Segment, cell: Cell) {
        let (store, def) = (self.store, self.store.schema.attribute(step.attr));
        let is_derived = !store.layout(index).fields[step.position].is_explicit();
        if cell == Cell::UNSET || (is_derived && cell.get() == Stored::Star) {
            return;
        }
        let before = self.values.out.len();
        let written = match step.form {
            Form::Omitted => self.omitted(index, step, segment, cell),
            form => self.values.attribute(def.name, form, segment, cell, def.ty),
        };
        let mut change = self.values.alteration.take();
        if written.is_none() {
            self.values.out.truncate(before);
            change = Some((ChangeKind::Dropped, "does not have the form of its type, which ifcXML needs"));
        }
        if let Some((kind, what)) = change {
            let change = Change::new(kind, format!("{} {what}", def.name));
            self.changes.push(change.on(store, index).of_value(&Encoder::text(store, segment, cell)));
        }
    }

    /// Writes nothing where the targets have the inverse. Otherwise no XSD-valid element can hold it.
    fn omitted(&mut self, index: u32, step: &Step, segment: &Segment, cell: Cell) -> Option<()> {
        let (store, def) = (self.store, self.store.schema.attribute(step.attr));
        let is_aggregate = store.schema.levels(def.ty).next().is_some();
        let targets = if is_aggregate { segment.list(cell.list()?) } else { std::slice::from_ref(&cell) };
        let mut seen = HashSet::default();
        let mut left = Vec::new();
        for &target in targets {
            if targets.len() > 1 && !seen.insert(target.bits()) {
                self.values.alteration =
                    Some((ChangeKind::Dropped, "holds an instance twice, and keeps it once"));
            } else if !target.reference().is_some_and(|target| self.has_inverse(target, step, index)) {
                left.push(self.values.target(segment, target)?);
            }
        }
        if targets.is_empty() {
            self.values.alteration = Some((ChangeKind::Altered, "is empty, and becomes unset"));
        }
        for target in left {
            self.values.put(&["\n    <?", INSTRUCTION, " ", def.name, &target, "?>"]);
            let what =
                "has no place in the XSD: it is kept in a processing instruction, which other programs skip";
            self.values.alteration.get_or_insert((ChangeKind::Altered, what));
        }
        Some(())
    }

    fn has_inverse(&mut self, target: u32, role: &Step, source: u32) -> bool {
        let (store, schema) = (self.store, self.store.schema);
        let inverts = |step: &Step| {
            matches!(schema.attribute(step.attr).kind, AttributeKind::Inverse(entity, attr)
                if schema.root(attr) == role.attr && store.layout(source).is_a(entity))
        };
        self.is_written(target) && self.steps(store.layout(target)).iter().any(inverts)
    }
}
