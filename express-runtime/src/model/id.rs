//! Typed references, and the traits that tie generated types to their schema.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use super::fields::{Fields, Member};
use crate::schema::tables::Ty;
use crate::{Instance, Schema};

/// The type that stands for a generated schema, as in `Model<S>`. Only generated code implements it.
pub trait SchemaType: 'static {
    /// The compiled schema.
    fn schema() -> &'static Schema;
}

/// A generated entity type, such as `IfcWall`. Only generated code implements it.
pub trait Entity: Sized + 'static {
    /// The schema that declares it.
    type Schema: SchemaType;
    /// Its view, such as `IfcWallRef`.
    type Ref<'m>: View<'m, Entity = Self>;
    #[doc(hidden)]
    const TY: Ty = <Self::Ref<'static> as View<'static>>::TY;
}

/// An entity that is not abstract, and so has a struct. Only generated code implements it.
pub trait Concrete: Entity {
    #[doc(hidden)]
    fn from_fields(fields: &mut Fields<'_>) -> Self;
    #[doc(hidden)]
    fn fields(&self) -> Vec<&dyn Member>;
}

/// Says that this entity is `T`, a subtype of `T`, or a member of the SELECT `T`. Only generated
/// code implements it.
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a subtype nor a member of `{T}`")]
pub trait IsA<T> {}

/// A `Copy` handle on an instance, with a method for each attribute. Only generated code implements it.
pub trait View<'m>: Copy + 'm {
    /// The entity that it is a view of.
    type Entity;
    #[doc(hidden)]
    const TY: Ty;
    #[doc(hidden)]
    fn wrap(instance: Instance<'m>) -> Self;
    #[doc(hidden)]
    fn as_instance<'a>(&self) -> Instance<'a>
    where
        Self: 'a;
}

/// Stands for any entity, in the id that a `GENERIC_ENTITY` attribute holds.
#[derive(Debug)]
pub enum AnyEntity {}

/// The name of an instance of `T` or one of its subtypes.
pub struct Id<T>(u64, PhantomData<fn() -> T>);

impl<T> Id<T> {
    /// The id written as `#number`. The model checks it when it is used.
    pub const fn new(number: u64) -> Self {
        Self(number, PhantomData)
    }

    /// The number after `#`.
    pub const fn number(self) -> u64 {
        self.0
    }

    /// The same instance, as one of a supertype.
    pub const fn upcast<U: Entity>(self) -> Id<U>
    where
        T: IsA<U>,
    {
        Id::new(self.0)
    }
}

impl<T> From<Id<T>> for u64 {
    fn from(id: Id<T>) -> Self {
        id.0
    }
}

// Deriving these would ask the same of `T`.

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Id<T> {}

impl<T> PartialOrd for Id<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Ord for Id<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<T> fmt::Display for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("#{}", self.0))
    }
}

impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
