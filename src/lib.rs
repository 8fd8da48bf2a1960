//! Typed IFC models: read them, validate them against every rule of their schema, edit and write them.
//!
//! Each schema is a module and a feature: `ifc4x3` (the default), `ifc4` and `ifc2x3`.
//!
//! ```
//! # #[cfg(feature = "ifc4x3")] {
//! use ifc_express::GlobalId;
//! use ifc_express::ifc4x3::{IfcWall, Model};
//!
//! let mut model = Model::new();
//! model.insert(IfcWall::new(GlobalId::generate()).with_name("North"))?;
//! for wall in model.all::<IfcWall>() {
//!     assert_eq!(wall.name()?, Some("North"));
//! }
//! assert!(model.validate().is_valid());
//! # }
//! # Ok::<(), ifc_express::Error>(())
//! ```
//!
//! An entity has a struct (`IfcWall`) for creating and editing, and a view (`IfcWallRef`) for
//! reading. An accessor returns an error where the file's value does not have the attribute's
//! type; nothing panics on bad data.
//!
//! For a file of unknown schema, [`open`] gives a [`Model`] that is read by name, and
//! [`Model::into_typed`] turns that into a typed one. With the feature `interpreter`, `schema_loader`
//! makes any other schema from its text.

mod curves;
mod objects;
mod surfaces;
mod upgrade;

#[cfg(feature = "interpreter")]
pub use express_interpreter as interpreter;
#[doc(hidden)]
pub use ifc_geom_runtime::ifc::Sketch;
pub use ifc_geom_runtime::ifc::{Curve, GlobalId, NearestPoint, Surface};
#[doc(hidden)]
pub use ifc_geom_runtime::private::save_bytes;
pub use ifc_geom_runtime::{
    AnyEntity, AnySchema, Arg, Attribute, AttributeKind, AttributeValue, Binary, Change, ChangeKind,
    Concrete, Element, Entity, Error, ErrorKind, Finding, FindingKind, Format, Header, Id, Instance,
    Instances, IsA, List, ListIter, Logical, Model, OwnedValue, Progress, Reader, Report, Result, Schema,
    SchemaType, Settable, Severity, Validator, Value, View, limits,
};
pub use objects::{ModelExt, ObjectExt, PropertySets, Unit};
#[doc(hidden)]
pub use upgrade::is_accounted_for;
pub use upgrade::{Upgrade, upgrade};

/// IFC 4.3 ADD2, translated from the schema of buildingSMART International.
#[cfg(feature = "ifc4x3-untyped")]
pub mod ifc4x3 {
    include!(env!("IFC_EXPRESS_IFC4X3"));
}

/// IFC4 ADD2 TC1, translated from the schema of buildingSMART International.
#[cfg(feature = "ifc4-untyped")]
pub mod ifc4 {
    include!(env!("IFC_EXPRESS_IFC4"));
}

/// IFC2x3 TC1, translated from the schema of buildingSMART International.
#[cfg(feature = "ifc2x3-untyped")]
pub mod ifc2x3 {
    include!(env!("IFC_EXPRESS_IFC2X3"));
}

/// The schemas that this build has, newest first.
pub static SCHEMAS: &[&Schema] = &[
    #[cfg(feature = "ifc4x3-untyped")]
    &ifc4x3::SCHEMA,
    #[cfg(feature = "ifc4-untyped")]
    &ifc4::SCHEMA,
    #[cfg(feature = "ifc2x3-untyped")]
    &ifc2x3::SCHEMA,
];

/// Reads a file with whichever of [`SCHEMAS`] its header names.
pub fn open(path: impl AsRef<std::path::Path>) -> Result<Model> {
    reader().open(path)
}

/// A reader that picks among [`SCHEMAS`], for bytes, streams and options.
pub fn reader<'a>() -> Reader<'a> {
    Reader::new(SCHEMAS)
}

/// Makes schemas from EXPRESS text at run time. A release of IFC gets the checks and intrinsics that the
/// built-in ones have.
///
/// ```
/// let garden = ["examples/own-schema/schemas/garden.exp", "examples/own-schema/schemas/measures.exp"];
/// let schema = ifc_express::schema_loader().open(&garden)?;
/// let model = ifc_express::reader().schema(schema).open("examples/own-schema/tests/allotment.stp")?;
/// assert_eq!(model.schema().name(), "garden");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "interpreter")]
pub fn schema_loader() -> interpreter::Loader {
    interpreter::Loader::new().extensions(&ifc_geom_runtime::ifc::EXTENSIONS)
}

/// Runs the manual's examples as doctests.
#[cfg(all(doctest, feature = "ifc4x3"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/library.md")]
#[doc = include_str!("../docs/objects.md")]
struct Manual;
