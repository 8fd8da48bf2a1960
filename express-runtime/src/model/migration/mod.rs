//! Taking a model to another version of its schema, as far as that follows from the two schemas.
//!
//! Records keep their places, so references need no translation. What has no place is left over, for
//! a caller that knows better to deal with before the rest is reported as dropped.

mod matching;
mod pruning;
mod values;

use std::collections::HashMap;

use self::matching::Matching;
use self::values::Conversion;
use crate::part21::Encoder;
use crate::schema::Kind;
use crate::schema::tables::{Attr, AttributeKind};
use crate::store::{Cell, Content, Record, Segment, Store, Stored};
use crate::{Change, ChangeKind, Instance, Model, Result, Schema};

/// What does not follow from the schemas. Names that a schema lacks are ignored.
#[derive(Default)]
pub struct Hints {
    /// An old entity and its successor, or `None` where no supertype is to stand in for it.
    pub successors: Vec<(String, Option<String>)>,
    /// An old entity, its attribute, and the new attribute: several with `|` between them, or none.
    pub renames: Vec<[String; 3]>,
    /// Instances with a successor of their own.
    pub exceptions: HashMap<u64, &'static str>,
}

/// A value that is not in the new model, or only in part.
pub struct Leftover<'m> {
    /// In the old model.
    pub instance: Instance<'m>,
    /// The old attribute.
    pub attribute: &'static str,
    /// The name of its type, or of its elements' type.
    pub old_type: String,
    /// The same for the new attribute, if there is one.
    pub place: Option<(&'static str, String)>,
    position: usize,
}

/// A migration in progress.
pub struct Migration<'m> {
    /// The new model.
    pub model: Model,
    /// In file order.
    pub leftovers: Vec<Leftover<'m>>,
    /// The old instances whose entity has no successor.
    pub removed: Vec<Instance<'m>>,
    /// What has been reported so far.
    pub changes: Vec<Change>,
    old: &'m Store,
    /// Mandatory attributes that have lost an instance.
    bereft: Vec<(u32, Attr)>,
}

impl<S> Model<S> {
    /// The model in another version of its schema, with all that this changes.
    ///
    /// Entities and attributes are matched by name, and an attribute also by its place and type. An
    /// entity that is gone gives way to its nearest supertype. Instances keep their numbers. For IFC,
    /// `ifc_express::upgrade` does much more.
    pub fn migrate(&self, to: &'static Schema) -> Result<(Model, Vec<Change>)> {
        Migration::start(self, to, &Hints::default())?.finish()
    }
}

impl<'m> Migration<'m> {
    /// Moves all that fits.
    pub fn start<S>(model: &'m Model<S>, to: &'static Schema, hints: &Hints) -> Result<Self> {
        let old = &*model.store;
        let mut new = Store::new(to, old.header.clone());
        new.header.set_schemas([to.name().to_ascii_uppercase()]);
        (new.names, new.duplicates) = (old.names.clone(), old.duplicates.clone());
        (new.highest_name, new.gaps, new.envelope) = (old.highest_name, old.gaps, old.envelope.clone());
        // They would name the old schema.
        new.envelope.sections.clear();
        let kinds = matching::kinds(old, &new.layouts, to, hints)?;
        let (leftovers, removed, changes, bereft) = Default::default();
        let mut migration = Self { model: Model::from_store(new), leftovers, removed, changes, old, bereft };
        let (mut matchings, mut conversion) = (HashMap::new(), Conversion::new(old.schema, to, &kinds));
        for (index, &kind) in (0..).zip(&kinds) {
            match kind {
                Some(kind) => {
                    let matching =
                        matchings.entry((old.record(index).kind().0, kind.0)).or_insert_with(|| {
                            Matching::new(
                                old,
                                old.layout(index),
                                to,
                                migration.model.store.layouts.get(kind),
                                hints,
                            )
                        });
                    migration.convert(index, kind, matching, &mut conversion)?
                }
                None => migration.leave_out(index),
            }
        }
        let sections = old.envelope.sections.iter().filter(|it| !it.parameters.is_empty());
        let unnamed = || Change::new(ChangeKind::Dropped, "the data sections become one, without a name");
        migration.changes.extend(sections.map(|it| unnamed().of_value(&it.parameters)));
        Ok(migration)
    }

    /// Reports what is still left over, and removes the instances that cannot do without it.
    pub fn finish(mut self) -> Result<(Model, Vec<Change>)> {
        let (old, schema) = (self.old, self.model.schema().name());
        for instance in std::mem::take(&mut self.removed) {
            let change = Change::new(ChangeKind::Dropped, format!("{schema} has no such entity"));
            self.report(change.of_value(&instance.to_string()), instance);
        }
        for Leftover { instance, attribute, place, position, .. } in std::mem::take(&mut self.leftovers) {
            let message = match place {
                Some((_, ty)) => format!("{attribute} has a value that does not fit {ty} in {schema}"),
                None => format!("{attribute} has no place in {schema}"),
            };
            let (segment, cells) = old.body(old.record(instance.index().unwrap_or_default()));
            let value = Encoder::text(old, segment, cells[position]);
            self.report(Change::new(ChangeKind::Dropped, message).of_value(&value), instance);
        }
        pruning::prune(&mut self.model.store, self.bereft, &mut self.changes)?;
        self.changes.sort_by_key(|change| change.instance.map(|name| old.names.get(name)));
        Ok((self.model, self.changes))
    }

    fn report(&mut self, change: Change, instance: Instance<'_>) {
        self.changes.push(instance.index().iter().fold(change, |change, &index| change.on(self.old, index)));
    }

    fn leave_out(&mut self, index: u32) {
        let (old, new) = (self.old, &mut *self.model.store);
        new.records.push(Record::REMOVED);
        if old.record(index).is_live() {
            new.names.release(old.name(index));
            new.gaps += 1;
            self.removed.push(Instance::stored(old, index));
        }
    }

    fn convert(
        &mut self,
        index: u32,
        kind: Kind,
        matching: &mut Matching,
        conversion: &mut Conversion<'_>,
    ) -> Result<()> {
        let (old, new, record) = (self.old, &mut *self.model.store, self.old.record(index));
        let position = new.segment_with_room()?;
        let (from, cells) = old.body(record);
        let (layout, instance) = (new.layouts.get(kind), Instance::stored(old, index));
        let mut values = conversion.between(from, &mut new.segments[position], &new.layouts);
        let mut converted = Vec::with_capacity(layout.arity);
        if record.is_irregular() {
            converted.extend(cells.iter().map(|&cell| values.verbatim(cell)));
            if let (Content::Known(old_layout, _), true) =
                (old.content(record), kind == new.layouts.unknown())
            {
                converted = vec![values.foreign(&old_layout.name, &converted)];
            }
            let change = Change::new(ChangeKind::Altered, "the record is not sound, and is copied as it is");
            self.changes.push(change.on(old, index));
        } else {
            let old_layout = old.layout(index);
            let mut leave = |position: usize, place: Option<Attr>| {
                let field = &old_layout.fields[position];
                let element = |schema: &Schema, ty| schema.describe(schema.innermost(ty));
                let place =
                    place.map(|it| new.schema.attribute(it)).map(|it| (it.name, element(new.schema, it.ty)));
                let (attribute, old_type) =
                    (old.schema.attribute(field.attr).name, element(old.schema, field.ty));
                self.leftovers.push(Leftover { instance, attribute, old_type, place, position });
            };
            for (field, &source) in layout.fields.iter().zip(&matching.sources) {
                let Some(source) =
                    source.filter(|&it| cells[it] != Cell::UNSET && cells[it].get() != Stored::Star)
                else {
                    converted.push(Cell::new(if field.is_explicit() { Stored::Unset } else { Stored::Star }));
                    continue;
                };
                let (cell, loss) = values.convert(cells[source], old_layout.fields[source].ty, field.ty);
                if loss.is_any {
                    leave(source, Some(field.attr));
                }
                if loss.is_of_a_type_name {
                    let name = new.schema.attribute(field.attr).name;
                    let change =
                        Change::new(ChangeKind::Altered, format!("{name} is written with another type"));
                    self.changes
                        .push(change.of_value(&Encoder::text(old, from, cells[source])).on(old, index));
                }
                if loss.is_of_an_instance && matches!(field.kind, AttributeKind::Mandatory) {
                    self.bereft.push((index, field.attr));
                }
                converted.push(cell);
            }
            let is_set = |&&at: &&usize| cells[at] != Cell::UNSET && cells[at].get() != Stored::Star;
            matching.unplaced.iter().filter(is_set).for_each(|&at| leave(at, None));
            self.changes.extend(matching.guesses.drain(..).map(|it| Change::new(ChangeKind::Altered, it)));
            if !layout.name.eq_ignore_ascii_case(&old_layout.name) {
                self.changes.push(
                    Change::new(ChangeKind::Altered, format!("becomes {}", layout.name)).on(old, index),
                );
            }
        }
        let is_irregular = record.is_irregular()
            && (converted.len() != layout.arity || layout.entities.is_empty() || old.is_duplicate(index));
        let segment: &mut Segment = &mut new.segments[position];
        let at = segment.push_record(old.name(index), 0, &converted);
        new.records.push(Record::new(kind, at).in_segment(position).irregular_if(is_irregular));
        Ok(())
    }
}
