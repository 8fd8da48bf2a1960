//! The public face of the store: models, instances, values and typed ids.

pub(crate) mod calls;
mod edit;
mod encode;
pub(crate) mod excision;
pub(crate) mod fields;
mod id;
mod instance;
mod lists;
mod macros;
pub(crate) mod migration;
mod neighbours;
pub(crate) mod raw;
mod reader;
mod saving;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod serde_macros;
mod settable;
mod subgraph;
mod transfer;
mod value;
pub(crate) mod variants;
pub(crate) mod views;

use std::io::Read;
use std::marker::PhantomData;
use std::path::Path;

pub use fields::Arg;
pub use id::{AnyEntity, Concrete, Entity, Id, IsA, SchemaType, View};
pub use instance::{Attribute, AttributeKind, Instance};
pub use lists::{Instances, List, ListIter};
pub use reader::Reader;
pub use saving::Format;
pub use settable::{OwnedValue, Settable};
pub use value::Value;

use crate::store::Store;
use crate::{Error, ErrorKind, Header, Logical, Result, Schema};

/// A set of instances with a header: the content of one exchange file.
///
/// `S` names the schema, as in `ifc4x3::Model`, and brings the generated types with it. A plain
/// `Model` learns its schema at run time and is read and edited by name.
pub struct Model<S = AnySchema> {
    pub(crate) store: Box<Store>,
    schema: PhantomData<fn() -> S>,
}

/// Stands for a schema that is known only at run time.
#[derive(Debug)]
pub enum AnySchema {}

impl<S: SchemaType> Model<S> {
    /// An empty model, with a header that is valid as it stands.
    pub fn new() -> Self {
        Model::with_schema(S::schema()).retag()
    }

    /// Reads the file at `path`, which must name this schema or a close relative. [`Reader`] has options.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Reader::new(&[S::schema()]).open(path).map(Model::retag)
    }

    /// As [`open`](Self::open), from memory.
    pub fn from_bytes(bytes: impl AsRef<[u8]>) -> Result<Self> {
        Reader::new(&[S::schema()]).read_bytes(bytes).map(Model::retag)
    }

    /// As [`open`](Self::open), from a reader.
    pub fn from_reader(reader: impl Read) -> Result<Self> {
        Reader::new(&[S::schema()]).read(reader).map(Model::retag)
    }

    /// The instances of an entity and its subtypes, in file order.
    pub fn all<T: Entity<Schema = S>>(&self) -> Instances<'_, T::Ref<'_>> {
        Instances::new(&self.store, self.store.population(T::TY))
    }

    /// The instance that an id names. Fails if there is none, or it is not a `T`.
    pub fn get<T: Entity<Schema = S>>(&self, id: Id<T>) -> Result<T::Ref<'_>> {
        let instance = Instance::stored(&self.store, self.index_of(id.number())?);
        let wanted = S::schema().name_of(T::TY);
        let mismatch = || {
            Error::new(ErrorKind::NotFound, format!("{} is not an instance of {wanted}", instance.label()))
        };
        instance.cast::<T>().ok_or_else(mismatch)
    }
}

impl<S: SchemaType> Default for Model<S> {
    fn default() -> Self {
        Self::new()
    }
}

impl Model {
    /// An empty model, with a header that is valid as it stands.
    pub fn with_schema(schema: &'static Schema) -> Self {
        Self::from_store(Store::new(schema, Header::for_new_model(schema.name())))
    }

    /// The same model with the generated types of `S`, or the model back if it has another schema.
    pub fn into_typed<S: SchemaType>(self) -> Result<Model<S>, Self> {
        if std::ptr::eq(self.schema(), S::schema()) { Ok(self.retag()) } else { Err(self) }
    }

    pub(crate) fn from_store(store: Store) -> Self {
        Self { store: Box::new(store), schema: PhantomData }
    }
}

impl<S> Model<S> {
    /// The schema that it is read with.
    pub fn schema(&self) -> &'static Schema {
        self.store.schema
    }

    /// The header section.
    pub fn header(&self) -> &Header {
        &self.store.header
    }

    /// The header section, to change.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.store.header
    }

    /// The number of instances, unknown and invalid ones included.
    pub fn len(&self) -> usize {
        self.store.records.len() - self.store.gaps
    }

    /// Whether it has no instances.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every instance, in file order.
    pub fn instances(&self) -> impl Iterator<Item = Instance<'_>> {
        let store = &*self.store;
        store
            .live()
            .filter(|&(_, record)| store.is_instance(record))
            .map(|(index, _)| Instance::stored(store, index))
    }

    /// The instances of the entity or SELECT called `name`, subtypes included, in file order.
    pub fn instances_of(&self, name: &str) -> Result<Instances<'_>> {
        let ty = self.schema().find_named(name).ok_or_else(|| self.no_such("entity", name))?;
        Ok(Instances::new(&self.store, self.store.population(ty)))
    }

    /// The instance written as `#number`.
    pub fn instance(&self, number: impl Into<u64>) -> Option<Instance<'_>> {
        Some(Instance::stored(&self.store, self.store.names.get(number.into())?))
    }

    /// The first instance with this `GlobalId`. Only IFC schemas have one.
    pub fn by_global_id(&self, global_id: &str) -> Option<Instance<'_>> {
        Some(Instance::stored(&self.store, self.store.find_identified(global_id)?))
    }

    /// The instance that the file's ANCHOR section offers to other files as `<name>`.
    pub fn anchored(&self, name: &str) -> Option<Instance<'_>> {
        let anchor = self.store.envelope.anchors.iter().find(|anchor| anchor.anchor_name() == name)?;
        let (_, item) = anchor.text.split_once(">=")?;
        self.instance(crate::store::leading_name(item)?)
    }

    /// Where the file's REFERENCE section says that `#number` is, such as `site.ifc#origin`. It is never opened.
    pub fn external_address(&self, number: u64) -> Option<&str> {
        self.store.envelope.address(number)
    }

    /// The verdict of one rule of a global `RULE`, such as `IfcSingleProjectInstance.WR1`.
    pub fn check_global_rule(&self, name: &str) -> Result<Logical> {
        let mut rules = self
            .schema()
            .logic()
            .routines
            .global_rules
            .iter()
            .flat_map(|it| it.rules.iter().map(move |rule| (it.name, rule)));
        let found = rules.find(|(owner, rule)| calls::is_named(name, owner, rule.label));
        calls::check_in(&self.store, found.ok_or_else(|| self.no_such("global rule", name))?.1.check)
    }

    /// The same model, without its schema in the type.
    pub fn into_untyped(self) -> Model {
        self.retag()
    }

    fn retag<T>(self) -> Model<T> {
        Model { store: self.store, schema: PhantomData }
    }

    fn index_of(&self, number: u64) -> Result<u32> {
        self.store
            .names
            .get(number)
            .ok_or_else(|| Error::new(ErrorKind::NotFound, format!("the model has no #{number}")))
    }

    fn no_such(&self, what: &str, name: &str) -> Error {
        Error::new(ErrorKind::NotFound, format!("{} has no {what} {name:?}", self.schema().name()))
    }
}

impl<S> Clone for Model<S> {
    fn clone(&self) -> Self {
        Self { store: self.store.clone(), schema: PhantomData }
    }
}

impl<S> std::fmt::Debug for Model<S> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Model")
            .field("schema", &self.schema().name())
            .field("instances", &self.len())
            .finish()
    }
}
