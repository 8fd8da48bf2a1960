//! One instance, read by name or on behalf of a generated view.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::fields::Fields;
use super::raw::{Raw, Read};
use super::{calls, transfer};
use crate::part21::Encoder;
use crate::schema::tables::{self, Attr, Ty};
use crate::schema::{Field, Kind, Layout};
use crate::store::{Cell, Content, Segment, Store};
use crate::{Concrete, Entity, Error, ErrorKind, Instances, Logical, Result, Schema, Value, View};

/// A `Copy` handle on an instance of any entity. Every generated view dereferences to it.
///
/// Two handles are equal if they are the same instance. `Display` gives the record in Part 21.
#[derive(Clone, Copy)]
pub struct Instance<'m> {
    #[doc(hidden)]
    pub store: &'m Store,
    /// Where a temporary instance is; `position` is then within it, and otherwise a record's index.
    segment: Option<&'m Segment>,
    position: u32,
}

/// One of an instance's attributes.
#[derive(Clone, Copy)]
pub struct Attribute<'m> {
    instance: Instance<'m>,
    field: &'m Field,
}

/// Where an attribute's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AttributeKind {
    /// It is written in the file.
    Explicit,
    /// It is computed.
    Derived,
    /// It lists the instances that refer to this one.
    Inverse,
}

impl<'m> Instance<'m> {
    /// The number after `#`; zero for a [temporary](Self::is_temporary) instance.
    pub fn number(&self) -> u64 {
        self.index().map_or(0, |index| self.store.name(index))
    }

    /// Whether a derived attribute or a function made it, so that it is not part of the model.
    pub fn is_temporary(&self) -> bool {
        self.segment.is_some()
    }

    /// The entity's name. A complex instance joins those of its leaves with `+`.
    pub fn entity(&self) -> &'m str {
        self.index().map_or(&self.layout().name, |index| self.store.entity_name(self.store.record(index)))
    }

    /// The line that it was read from; `None` once it has been edited.
    pub fn line(&self) -> Option<u64> {
        self.store.line(self.index()?)
    }

    /// The schema of its model.
    pub fn schema(&self) -> &'static Schema {
        self.store.schema
    }

    /// The untyped handle inside a view.
    pub fn instance(&self) -> Self {
        *self
    }

    /// Whether it belongs to the entity or SELECT called `name`, in any letter case.
    pub fn is_a(&self, name: &str) -> bool {
        self.schema().find_named(name).is_some_and(|ty| self.layout().is_a(ty))
    }

    /// Whether it is a `T` or one of its subtypes.
    pub fn is<T: Entity>(&self) -> bool {
        std::ptr::eq(self.schema(), <T::Schema as crate::SchemaType>::schema()) && self.layout().is_a(T::TY)
    }

    /// Its view as a `T`, if it is one.
    pub fn cast<T: Entity>(&self) -> Option<T::Ref<'m>> {
        self.is::<T>().then(|| View::wrap(*self))
    }

    /// An explicit, derived or inverse attribute, by `Name` or `Entity.Name` in any letter case.
    ///
    /// A malformed value comes back as it was written. Fails if there is no such attribute, or a
    /// derived one cannot be evaluated.
    pub fn get(&self, name: &str) -> Result<Value<'m>> {
        Attribute { instance: *self, field: self.find_field(name)?.1 }.value()
    }

    /// Its attributes: those written in a file in their order, then the other derived and inverse ones.
    pub fn attributes(&self) -> impl Iterator<Item = Attribute<'m>> + use<'m> {
        let instance = *self;
        self.layout().fields.iter().map(move |field| Attribute { instance, field })
    }

    /// The values as they are written, whatever the schema says. An unknown complex instance gives
    /// one [`Value::Typed`] for each part, and a record that could not be parsed one [`Value::Invalid`].
    pub fn parameters(&self) -> Vec<Value<'m>> {
        let (segment, mut cells) = self.body();
        if let Some(Content::Foreign { complex, parts }) =
            self.index().map(|it| self.store.content(self.store.record(it)))
        {
            let only_part = Raw { store: self.store, segment, cell: parts[0], ty: Ty::NONE };
            cells = only_part.elements().filter(|_| !complex).map_or(parts, |(attributes, _)| attributes);
        }
        let types = self.layout().fields.iter().map(|field| field.ty).chain(std::iter::repeat(Ty::NONE));
        cells
            .iter()
            .zip(types)
            .map(|(&cell, ty)| Raw { store: self.store, segment, cell, ty }.value())
            .collect()
    }

    /// The verdict of one of its WHERE rules, by `Label` or `Entity.Label`.
    pub fn check_rule(&self, name: &str) -> Result<Logical> {
        let (logic, owners) = (self.schema().logic(), self.layout().entities.iter());
        let mut rules = owners.flat_map(|&owner| logic.rules(owner).map(move |rule| (owner, rule))).rev();
        let found = rules.find(|(owner, rule)| {
            rule.label.eq_ignore_ascii_case(name)
                || calls::is_named(name, self.schema().name_of(*owner), rule.label)
        });
        calls::check_on(self, found.ok_or_else(|| self.lacks("rule", name))?.1.check)
    }

    #[doc(hidden)]
    pub fn read<T: Read<'m>>(&self, attr: Attr) -> Result<T> {
        let raw = self.raw(attr)?;
        raw.read().ok_or_else(|| self.unreadable(attr, raw))
    }

    #[doc(hidden)]
    pub fn inverse<V>(&self, attr: Attr) -> Instances<'m, V> {
        let place = self.index().zip(self.layout().field(attr));
        let members =
            place.into_iter().flat_map(|(index, (_, field))| self.store.inverse_members(index, field.attr));
        Instances::new(self.store, members.collect())
    }

    #[doc(hidden)]
    pub fn only_inverse<V: View<'m>>(&self, attr: Attr) -> Result<V> {
        let mut users = self.inverse(attr);
        let count = users.len();
        users.next().filter(|_| count == 1).ok_or_else(|| {
            let name = self.schema().attribute(attr).name;
            Error::new(
                ErrorKind::Malformed,
                format!("{}: {name} has {count} instances, not exactly one", self.label()),
            )
        })
    }

    #[doc(hidden)]
    pub fn copy_out<T: Concrete>(&self) -> Result<T> {
        let mut fields = Fields::new(*self, T::TY);
        let owned = T::from_fields(&mut fields);
        fields.finish().map(|()| owned)
    }

    #[inline]
    #[doc(hidden)]
    pub fn stored(store: &'m Store, index: u32) -> Self {
        Self { store, segment: None, position: index }
    }

    pub(super) fn temporary(store: &'m Store, segment: &'m Segment, at: usize) -> Self {
        Self { store, segment: Some(segment), position: at as u32 }
    }

    #[inline]
    #[doc(hidden)]
    pub fn index(&self) -> Option<u32> {
        self.segment.is_none().then_some(self.position)
    }

    #[inline]
    #[doc(hidden)]
    pub fn layout(&self) -> &'m Layout {
        match self.segment {
            None => self.store.layout(self.position),
            Some(segment) => {
                self.store.layouts.get(Kind(segment.cells[self.position as usize].bits() as u16))
            }
        }
    }

    #[inline]
    pub(super) fn body(&self) -> (&'m Segment, &'m [Cell]) {
        match self.segment {
            None => self.store.body(self.store.record(self.position)),
            Some(segment) => (segment, segment.list(self.position as usize + 1)),
        }
    }

    #[doc(hidden)]
    pub fn label(&self) -> String {
        self.index().map_or_else(|| format!("a temporary {}", self.entity()), |index| self.store.label(index))
    }

    pub(super) fn find_field(&self, name: &str) -> Result<(usize, &'m Field)> {
        let layout = self.layout();
        layout
            .find_attribute(self.schema(), name)
            .and_then(|it| layout.field(it))
            .ok_or_else(|| self.lacks("attribute", name))
    }

    fn lacks(&self, what: &str, name: &str) -> Error {
        Error::new(ErrorKind::NotFound, format!("{} has no {what} {name:?}", self.label()))
    }

    /// An explicit or derived attribute. One missing from a short record is unset.
    pub(super) fn raw(&self, attr: Attr) -> Result<Raw<'m>> {
        let Some((position, field)) = self.layout().field(attr) else {
            return Err(self.lacks("attribute", self.schema().attribute(attr).name));
        };
        if !field.is_explicit() {
            return transfer::derived(*self, field);
        }
        let (segment, cells) = self.body();
        let cell = cells.get(position).copied().unwrap_or(Cell::UNSET);
        Ok(Raw {
            store: self.store,
            segment,
            cell,
            ty: field.encoding(self.schema(), cell.typed().is_some()),
        })
    }

    #[cold]
    pub(super) fn unreadable(&self, attr: Attr, raw: Raw<'m>) -> Error {
        let (schema, def) = (self.schema(), self.schema().attribute(attr));
        let is_derived = self.layout().field(attr).is_some_and(|(_, field)| !field.is_explicit());
        if is_derived && raw.cell == Cell::UNSET {
            return Error::new(
                ErrorKind::Indeterminate,
                format!("{}: {} is indeterminate", self.label(), def.name),
            );
        }
        let found = crate::part21::describe(self.store, raw.segment, raw.cell);
        let message =
            format!("{}: {} should be {}, but is {found}", self.label(), def.name, schema.describe(def.ty));
        Error::new(ErrorKind::Malformed, message)
    }
}

impl<'m> Attribute<'m> {
    /// Its name as the schema spells it.
    pub fn name(&self) -> &'static str {
        self.instance.schema().attribute(self.field.attr).name
    }

    /// The entity that first declares it.
    pub fn owner(&self) -> &'static str {
        let schema = self.instance.schema();
        schema.name_of(schema.attribute(self.field.root).owner)
    }

    /// Its name, or `Owner.Name` where the instance inherits two attributes of that name.
    pub fn unique_name(&self) -> String {
        let namesakes =
            self.instance.attributes().filter(|other| other.name().eq_ignore_ascii_case(self.name()));
        if namesakes.count() > 1 {
            format!("{}.{}", self.owner(), self.name())
        } else {
            self.name().to_owned()
        }
    }

    /// Where its value comes from, for this instance.
    pub fn kind(&self) -> AttributeKind {
        match self.field.kind {
            tables::AttributeKind::Mandatory | tables::AttributeKind::Optional => AttributeKind::Explicit,
            tables::AttributeKind::Derived => AttributeKind::Derived,
            tables::AttributeKind::Inverse(..) => AttributeKind::Inverse,
        }
    }

    /// Its value, as [`Instance::get`] gives it.
    pub fn value(&self) -> Result<Value<'m>> {
        if self.kind() != AttributeKind::Inverse {
            return self.instance.raw(self.field.attr).map(Raw::value);
        }
        let mut users: Vec<Instance<'m>> = self.instance.inverse(self.field.attr).collect();
        let is_single = self.instance.schema().is_entity(self.field.ty) && users.len() <= 1;
        Ok(if is_single { users.pop().into() } else { users.into() })
    }
}

impl<'m> View<'m> for Instance<'m> {
    type Entity = crate::AnyEntity;
    const TY: Ty = Ty::NONE;

    #[inline]
    fn wrap(instance: Self) -> Self {
        instance
    }

    #[inline]
    fn as_instance<'a>(&self) -> Instance<'a>
    where
        Self: 'a,
    {
        *self
    }
}

impl PartialEq for Instance<'_> {
    fn eq(&self, other: &Self) -> bool {
        let place = |it: &Self| {
            (std::ptr::from_ref(it.store).addr(), it.segment.map(std::ptr::from_ref), it.position)
        };
        place(self) == place(other)
    }
}

impl Eq for Instance<'_> {}

impl Hash for Instance<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.position.hash(state);
    }
}

impl fmt::Display for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.index() {
            Some(index) => f.pad(&Encoder::record_text(self.store, index)),
            None => write!(f, "{}{}", self.entity().to_ascii_uppercase(), Value::List(self.parameters())),
        }
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Attribute<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.owner(), self.name())
    }
}
