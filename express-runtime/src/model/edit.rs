//! Changing a model. An edit that fails leaves it as it was.

use super::encode::{encode, encode_member};
use super::fields::{Fields, Member};
use crate::schema::Layout;
use crate::schema::tables::{AggregateKind, Attr, Ty};
use crate::store::{Cell, Draft, ListOf, Segment, Store, Stored};
use crate::{Concrete, Error, ErrorKind, Id, Instance, IsA, Model, Result, SchemaType, Settable, Value};

impl<S: SchemaType> Model<S> {
    /// Adds an instance at the end, under a new name.
    ///
    /// Fails if it refers to an instance that is missing or of another type, or holds a number that
    /// is not finite. Bounds and rules are left to [`validate`](Self::validate).
    pub fn insert<T: Concrete<Schema = S>>(&mut self, instance: T) -> Result<Id<T>> {
        let draft = Draft::of_struct(&self.store, T::TY, &instance.fields())?;
        self.store.insert([draft].into_iter()).map(Id::new)
    }

    /// Puts a whole new instance in the place of `id`, keeping its name and position.
    ///
    /// Fails as [`insert`](Self::insert) does, or if something refers to it as a type that `U` is not.
    pub fn replace<T, U>(&mut self, id: Id<T>, instance: U) -> Result<Id<U>>
    where
        U: Concrete<Schema = S> + IsA<T>,
    {
        let draft = Draft::of_struct(&self.store, U::TY, &instance.fields())?;
        self.store.replace(self.index_of(id.number())?, &draft)?;
        Ok(Id::new(id.number()))
    }

    /// Changes some attributes through the struct. An instance of a subtype stays one, and keeps
    /// the attributes that `T` does not have.
    ///
    /// A field whose stored value is malformed holds a stand-in, such as NaN or U+FFFD. Setting it mends
    /// the value, and leaving it keeps the value as it was written. Where the type has no unlikely value,
    /// as an enumeration has not, leaving it is an error, since the stand-in may have been meant.
    pub fn update<T: Concrete<Schema = S>>(&mut self, id: Id<T>, change: impl FnOnce(&mut T)) -> Result<()> {
        let instance = crate::View::as_instance(&self.get(id)?);
        let mut fields = Fields::new(instance, T::TY);
        let (before, mut after) =
            (T::from_fields(&mut fields), T::from_fields(&mut Fields::new(instance, T::TY)));
        change(&mut after);
        let (attrs, mut changes) = (explicit(self.store.layouts.of_entity(T::TY)), Vec::new());
        for (attr, (old, new)) in attrs.zip(before.fields().into_iter().zip(after.fields())) {
            let (old, new) = (old.to_value(), new.to_value());
            let is_nan = |value: &Value<'_>| value.as_f64().is_some_and(f64::is_nan);
            let could_be_meant = matches!(
                old.untyped(),
                Value::Logical(_) | Value::Enumeration(_) | Value::List(_) | Value::Binary(_)
            );
            if old != new && !(is_nan(&old) && is_nan(&new)) {
                changes.push((attr, new));
            } else if let Some(at) = fields.errors.iter().position(|it| it.0 == attr && could_be_meant) {
                let error = fields.errors.swap_remove(at).1;
                return Err(Error::new(error.kind(), format!("{error}; `Model::set` gives it any value")));
            }
        }
        self.change(self.index_of(id.number())?, &changes)
    }
}

impl<S> Model<S> {
    /// Adds an instance by name and returns its number. Attributes left out are unset.
    ///
    /// A complex instance joins its entities with `+`, as in `"LengthUnit+SiUnit"`.
    pub fn create(&mut self, entity: &str, attributes: &[(&str, Value<'_>)]) -> Result<u64> {
        let schema = self.schema();
        let find = |name: &str| {
            schema.find_entity(name.trim().as_bytes()).ok_or_else(|| self.no_such("entity", name))
        };
        let entities = entity.split('+').map(find).collect::<Result<Vec<_>>>()?;
        let full = || Error::new(ErrorKind::Limit, "the model combines entities in too many ways");
        let layout = self.store.layouts.combining(&entities).ok_or_else(full)?;
        if let Some((_, why)) = &layout.fault {
            return Err(Error::new(ErrorKind::InvalidValue, why.clone()));
        }
        let mut draft = Draft::blank(layout);
        for (name, value) in attributes {
            let missing =
                || Error::new(ErrorKind::NotFound, format!("{} has no attribute {name:?}", layout.name));
            draft.set(&self.store, layout.find_attribute(schema, name).ok_or_else(missing)?, value)?;
        }
        self.store.insert([draft].into_iter())
    }

    /// Sets one explicit attribute by name, and leaves the others as they are, valid or not.
    pub fn set<'v>(&mut self, id: impl Into<u64>, attribute: &str, value: impl Settable<'v>) -> Result<()> {
        let index = self.index_of(id.into())?;
        let attr = Instance::stored(&self.store, index).find_field(attribute)?.1.attr;
        value.with_value(|value| self.change(index, &[(attr, value.clone())]))
    }

    /// Adds a member at the end of a `LIST`, `SET` or `BAG`, which may be unset, in constant amortised time.
    ///
    /// Returns false, and changes nothing, if it is a `SET` that has the member already.
    pub fn add_member<'v>(
        &mut self,
        id: impl Into<u64>,
        attribute: &str,
        member: impl Settable<'v>,
    ) -> Result<bool> {
        let index = self.index_of(id.into())?;
        member.with_value(|member| match self.member(index, attribute, member)? {
            (Ok(list), segment, cell) => self.store.add_member(list, &segment, cell),
            (Err(unset), ..) => {
                self.change(index, &[(unset, Value::List(vec![member.clone()]))]).map(|()| true)
            }
        })
    }

    /// Takes the first such member out of a `LIST`, `SET` or `BAG`, and returns whether there was one.
    ///
    /// For a `SET` of instances this takes constant amortised time, and in a long one the last member
    /// fills the gap. Anything else keeps its order.
    pub fn remove_member<'v>(
        &mut self,
        id: impl Into<u64>,
        attribute: &str,
        member: impl Settable<'v>,
    ) -> Result<bool> {
        let index = self.index_of(id.into())?;
        match member.with_value(|member| self.member(index, attribute, member))? {
            (Ok(list), segment, cell) => self.store.remove_member(list, &segment, cell),
            (Err(_), ..) => Ok(false),
        }
    }

    /// The list, or else its attribute if that is unset, and the member as it is stored.
    fn member(
        &self,
        index: u32,
        attribute: &str,
        member: &Value<'_>,
    ) -> Result<(Result<ListOf, Attr>, Segment, Cell)> {
        let (instance, mut segment) = (Instance::stored(&self.store, index), Segment::default());
        let (position, field) = instance.find_field(attribute)?;
        let (kind, cell) = encode_member(&self.store, &mut segment, field, member)?;
        if self.store.record(index).is_irregular() {
            let message = format!("{} has the wrong number of attributes", instance.label());
            return Err(Error::new(ErrorKind::Malformed, message));
        }
        let list = match instance.raw(field.attr)? {
            raw if raw.cell.list().is_some() => {
                Ok(ListOf { index, position, is_set: kind == AggregateKind::Set })
            }
            raw if raw.cell == Cell::UNSET => Err(field.attr),
            raw => return Err(instance.unreadable(field.attr, raw)),
        };
        Ok((list, segment, cell))
    }

    /// Removes an instance. If others refer to it, the error [names them](Error::referrers).
    pub fn remove(&mut self, id: impl Into<u64>) -> Result<()> {
        self.remove_all([id])
    }

    /// Removes several instances, which may refer to each other, or none if anything else refers to one.
    pub fn remove_all(&mut self, ids: impl IntoIterator<Item = impl Into<u64>>) -> Result<()> {
        let group = ids.into_iter().map(|id| self.index_of(id.into())).collect::<Result<_>>()?;
        self.store.remove(&group)
    }

    fn change(&mut self, index: u32, changes: &[(Attr, Value<'_>)]) -> Result<()> {
        let mut draft = Draft::blank(self.store.layout(index));
        let (segment, cells) = self.store.body(self.store.record(index));
        let kept = cells.iter().map(|&cell| draft.segment.push_copy(segment, cell));
        draft.cells.splice(..cells.len().min(draft.cells.len()), kept);
        changes.iter().try_for_each(|(attr, value)| draft.set(&self.store, *attr, value))?;
        self.store.replace(index, &draft)
    }
}

impl Draft {
    fn blank(layout: &Layout) -> Self {
        let written = layout.fields[..layout.arity].iter();
        let cells =
            written.map(|field| Cell::new(if field.is_explicit() { Stored::Unset } else { Stored::Star }));
        Self { kind: layout.kind, segment: Segment::default(), cells: cells.collect() }
    }

    fn of_struct(store: &Store, entity: Ty, fields: &[&dyn Member]) -> Result<Self> {
        let layout = store.layouts.of_entity(entity);
        let mut draft = Self::blank(layout);
        explicit(layout)
            .zip(fields)
            .try_for_each(|(attr, field)| draft.set(store, attr, &field.to_value()))?;
        Ok(draft)
    }

    fn set(&mut self, store: &Store, attr: Attr, value: &Value<'_>) -> Result<()> {
        let missing = || {
            Error::new(ErrorKind::NotFound, format!("the instance has no {}", store.schema.qualified(attr)))
        };
        let (position, field) = store.layouts.get(self.kind).field(attr).ok_or_else(missing)?;
        let cell = encode(store, &mut self.segment, field, value)?;
        self.cells[position] = cell;
        Ok(())
    }
}

fn explicit(layout: &Layout) -> impl Iterator<Item = Attr> {
    layout.fields.iter().filter(|field| field.is_explicit()).map(|field| field.root)
}
