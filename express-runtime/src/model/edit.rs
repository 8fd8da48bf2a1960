//! Changing a model. An edit that fails leaves it as it was.

use super::encode::encode;
use super::fields::Member;
use crate::schema::tables::{Attr, Ty};
use crate::schema::{Kind, Layout};
use crate::store::{Cell, Segment, Store, Stored};
use crate::{Concrete, Error, ErrorKind, Id, Instance, IsA, Model, Result, SchemaType, Value};

impl<S: SchemaType> Model<S> {
    /// Adds an instance at the end, under a new name.
    ///
    /// Fails if it refers to an instance that is missing or of another type, or holds a number that
    /// is not finite. Bounds and rules are left to [`validate`](Self::validate).
    pub fn insert<T: Concrete<Schema = S>>(&mut self, instance: T) -> Result<Id<T>> {
        let draft = Draft::of_struct(&self.store, T::TY, &instance.fields())?;
        self.store.insert(draft.kind, &draft.segment, &draft.cells).map(Id::new)
    }

    /// Puts a whole new instance in the place of `id`, keeping its name and position.
    ///
    /// Fails as [`insert`](Self::insert) does, or if something refers to it as a type that `U` is not.
    pub fn replace<T, U>(&mut self, id: Id<T>, instance: U) -> Result<Id<U>>
    where
        U: Concrete<Schema = S> + IsA<T>,
    {
        let draft = Draft::of_struct(&self.store, U::TY, &instance.fields())?;
        self.store.replace(self.index_of(id.number())?, draft.kind, &draft.segment, &draft.cells)?;
        Ok(Id::new(id.number()))
    }

    /// Changes some attributes through the struct. An instance of a subtype stays one, and keeps
    /// the attributes that `T` does not have.
    pub fn update<T: Concrete<Schema = S>>(&mut self, id: Id<T>, change: impl FnOnce(&mut T)) -> Result<()> {
        let view = self.get(id)?;
        let instance = crate::View::as_instance(&view);
        let (before, mut after): (T, T) = (instance.copy_out()?, instance.copy_out()?);
        change(&mut after);
        let attrs: Vec<_> = explicit(self.store.layouts.of_entity(T::TY)).collect();
        let pairs = before
            .fields()
            .into_iter()
            .map(|it| it.to_value())
            .zip(after.fields().into_iter().map(|it| it.to_value()));
        let changes: Vec<_> = attrs
            .into_iter()
            .zip(pairs)
            .filter(|(_, (old, new))| old != new)
            .map(|(at, (_, new))| (at, new))
            .collect();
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
        self.store.insert(draft.kind, &draft.segment, &draft.cells)
    }

    /// Sets one explicit attribute by name, and leaves the others as they are, valid or not.
    pub fn set<'v>(
        &mut self,
        id: impl Into<u64>,
        attribute: &str,
        value: impl Into<Value<'v>>,
    ) -> Result<()> {
        let index = self.index_of(id.into())?;
        let attr = Instance::stored(&self.store, index).find_field(attribute)?.1.attr;
        self.change(index, &[(attr, value.into())])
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
        self.store.replace(index, draft.kind, &draft.segment, &draft.cells)
    }
}

/// An instance that is not in the store yet.
struct Draft {
    kind: Kind,
    segment: Segment,
    cells: Vec<Cell>,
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
