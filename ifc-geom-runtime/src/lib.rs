//! The runtime behind Rust generated from EXPRESS schemas.
//!
//! It stores instances, reads and writes Part 21, evaluates rules and drives validation, for any
//! schema. The [`ifc`] module adds what is particular to IFC. Most programs reach it through
//! `ifc-express`, or through a module that `express-codegen` generated.

mod error;
#[doc(hidden)]
pub mod eval;
pub mod ifc;
pub mod limits;
mod logical;
mod model;
mod part21;
mod schema;
mod store;
mod validate;
mod workers;

pub use error::{Error, ErrorKind, Result};
pub use logical::Logical;
pub use model::{
    AnyEntity, AnySchema, Arg, Attribute, AttributeKind, Binary, Concrete, Entity, Id, Instance, Instances,
    IsA, List, ListIter, Model, SchemaType, Value, View,
};
pub use part21::{Header, Reader};
pub use schema::Schema;
pub use validate::{AttributeValue, Finding, FindingKind, Report, Severity, Validator};

/// Told how much of a long job is done, and how much there is. It may be called from any thread.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// Includes the module that `express_codegen::Config::compile` generated, by the file stem of its first schema.
///
/// ```ignore
/// pub mod garden {
///     ifc_geom_runtime::include_schema!("garden");
/// }
/// ```
#[macro_export]
macro_rules! include_schema {
    ($name:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $name, "/mod.rs"));
    };
}

/// What only generated code uses. It may change in any release.
#[doc(hidden)]
pub mod private {
    pub use crate::model::calls::{call, check_entity, check_global, check_type};
    pub use crate::model::fields::{
        Field, Fields, FromArg, Member, ToValue, debug, equal, member_for, members, set, typed,
    };
    pub use crate::model::raw::{Raw, Read};
    pub use crate::schema::tables;
    #[cfg(feature = "serde")]
    pub use serde;
}
