//! The everyday questions and edits on IFC objects, written once for every release.

mod copying;
mod editing;
pub(crate) mod links;
mod properties;
mod removal;
mod structure;
mod units;

use std::collections::BTreeMap;

use self::links::Links;
use crate::{Instance, Model, Result, Settable, Value};

pub use units::Unit;

/// Values by the name of their set, and then by their own.
pub type PropertySets<'m> = BTreeMap<&'m str, BTreeMap<&'m str, Value<'m>>>;

mod sealed {
    pub trait Sealed {}

    impl Sealed for crate::Instance<'_> {}
    impl<S> Sealed for crate::Model<S> {}
}

/// What an IFC object's relationships say about it. Every view has these methods, through [`Instance`].
///
/// A relationship that is malformed is passed over: [`Model::validate`] reports it.
pub trait ObjectExt<'m>: sealed::Sealed {
    /// Its `Name`, if it has one that is text.
    fn display_name(&self) -> Option<&'m str>;

    /// The storey, space or other spatial element that contains it, or else its [`parent`](Self::parent).
    fn container(&self) -> Option<Instance<'m>>;

    /// What it is directly in: its container, the whole that it is a part of, the opening that it fills,
    /// or the element that it is a feature of.
    fn parent(&self) -> Option<Instance<'m>>;

    /// Those whose [`parent`](Self::parent) it is. From [the project](ModelExt::project) down, this is the spatial tree.
    fn children(&self) -> Vec<Instance<'m>>;

    /// The type that defines it.
    fn type_object(&self) -> Option<Instance<'m>>;

    /// The `IfcMaterial` of each layer, profile or constituent in turn: its own, or else its type's.
    fn object_materials(&self) -> Vec<Instance<'m>>;

    /// Its properties and quantities, over those of its type.
    ///
    /// A single value or a quantity is a scalar, and a list or an enumerated value a list. Any other
    /// property is given as its instance.
    fn property_sets(&self) -> PropertySets<'m>;

    /// One of its [`property_sets`](Self::property_sets)' values.
    fn property(&self, set: &str, name: &str) -> Option<Value<'m>>;

    /// The matrix from its coordinates to the world's, as four rows in the file's length unit. It follows
    /// local, grid and linear placements, and is `None` for an object that has none.
    ///
    /// Fails if a placement is malformed, is relative to itself, or needs a curve that cannot be evaluated.
    fn world_placement(&self) -> Result<Option<[[f64; 4]; 4]>>;
}

/// IFC's everyday jobs on a model, typed or not. Objects are named by id or by number.
pub trait ModelExt: sealed::Sealed {
    /// The first `IfcProject`.
    fn project(&self) -> Option<Instance<'_>>;

    /// The units that the project assigns.
    fn units(&self) -> Vec<Unit<'_>>;

    /// The unit of a [kind](Unit::kind), such as `"LENGTHUNIT"`.
    fn unit(&self, kind: &str) -> Option<Unit<'_>>;

    /// Sets a single value, or a quantity that exists, on this object or type alone.
    ///
    /// The set and the property are made if need be, and copied first if others share them. A plain value
    /// takes the type of the one that it replaces, or else `IfcLabel`, `IfcReal`, `IfcInteger` or `IfcBoolean`.
    fn set_property<'v>(
        &mut self,
        object: impl Into<u64>,
        set: &str,
        name: &str,
        value: impl Settable<'v>,
    ) -> Result<()>;

    /// Moves an element into a spatial element, out of any other. Its placement stays as it is.
    fn set_container(&mut self, element: impl Into<u64>, container: impl Into<u64>) -> Result<()>;

    /// Gives an object a type, in place of any other. Its geometry stays as it is.
    fn set_type(&mut self, object: impl Into<u64>, type_object: impl Into<u64>) -> Result<()>;

    /// Removes an object with its parts, openings and ports, takes it out of its relationships, and removes
    /// what only it used. Returns how many instances went.
    ///
    /// Types, materials, classifications and contexts stay. So do the contents of a spatial element and the
    /// door in a wall, each where it was.
    fn remove_object(&mut self, object: impl Into<u64>) -> Result<usize>;

    /// Copies objects from another model of the same schema, and returns their numbers here.
    ///
    /// Each brings its parts, openings, type, materials, properties, styles and layers, and all that it is in,
    /// up to the project. Connections come if both their ends do. What is here already, by GlobalId or for
    /// materials and layers by name, is not copied again. If this model has a
    /// project, it takes the place of the other, and their units must agree.
    fn copy_objects<'a>(&mut self, objects: impl IntoIterator<Item = Instance<'a>>) -> Result<Vec<u64>>;
}

impl<'m> ObjectExt<'m> for Instance<'m> {
    fn display_name(&self) -> Option<&'m str> {
        self.text("Name")
    }

    fn container(&self) -> Option<Self> {
        structure::container(*self)
    }

    fn parent(&self) -> Option<Self> {
        structure::parent(*self)
    }

    fn children(&self) -> Vec<Self> {
        structure::children(*self)
    }

    fn type_object(&self) -> Option<Self> {
        links::TYPING.relating(*self).next()
    }

    fn object_materials(&self) -> Vec<Self> {
        structure::materials(*self)
    }

    fn property_sets(&self) -> PropertySets<'m> {
        properties::sets(*self, None)
    }

    fn property(&self, set: &str, name: &str) -> Option<Value<'m>> {
        properties::sets(*self, Some(set)).remove(set)?.remove(name)
    }

    fn world_placement(&self) -> Result<Option<[[f64; 4]; 4]>> {
        structure::world_placement(*self)
    }
}

impl<S> ModelExt for Model<S> {
    fn project(&self) -> Option<Instance<'_>> {
        self.instances_of("IfcProject").ok()?.next()
    }

    fn units(&self) -> Vec<Unit<'_>> {
        self.project().map(units::of).unwrap_or_default()
    }

    fn unit(&self, kind: &str) -> Option<Unit<'_>> {
        self.units().into_iter().find(|unit| unit.kind.eq_ignore_ascii_case(kind))
    }

    fn set_property<'v>(
        &mut self,
        object: impl Into<u64>,
        set: &str,
        name: &str,
        value: impl Settable<'v>,
    ) -> Result<()> {
        value.with_value(|value| editing::set_property(self, object.into(), set, name, value))
    }

    fn set_container(&mut self, element: impl Into<u64>, container: impl Into<u64>) -> Result<()> {
        editing::relate(self, &links::CONTAINMENT, element.into(), container.into())
    }

    fn set_type(&mut self, object: impl Into<u64>, type_object: impl Into<u64>) -> Result<()> {
        editing::relate(self, &links::TYPING, object.into(), type_object.into())
    }

    fn remove_object(&mut self, object: impl Into<u64>) -> Result<usize> {
        removal::remove(self, object.into())
    }

    fn copy_objects<'a>(&mut self, objects: impl IntoIterator<Item = Instance<'a>>) -> Result<Vec<u64>> {
        copying::copy(self, &objects.into_iter().collect::<Vec<_>>())
    }
}
