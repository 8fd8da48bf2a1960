//! The runtime behind EXPRESS schemas, compiled or interpreted.
//!
//! It stores instances, reads and writes Part 21 and XML, evaluates rules and drives validation, for any
//! schema. Most programs reach it through `ifc-express` or `ifc-geom-runtime`, which re-export it.

mod binary;
mod change;
mod error;
#[doc(hidden)]
pub mod eval;
mod file;
mod finding;
mod header;
pub mod limits;
mod logical;
mod model;
mod part21;
mod schema;
mod store;
mod validate;
mod wording;
mod workers;
#[cfg(feature = "xml")]
mod xml;

pub use binary::Binary;
pub use change::{Change, ChangeKind};
pub use error::{Error, ErrorKind, Result};
pub use finding::{AttributeValue, Element, Finding, FindingKind, Report, Severity};
pub use header::Header;
pub use logical::Logical;
pub use model::{
    AnyEntity, AnySchema, Arg, Attribute, AttributeKind, Concrete, Entity, Format, Id, Instance, Instances,
    IsA, List, ListIter, Model, OwnedValue, Reader, SchemaType, Settable, Value, View,
};
pub use schema::Schema;
pub use validate::Validator;
pub use workers::Progress;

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

/// What only generated code and the packages of this project use. It may change in any release.
#[doc(hidden)]
pub mod private {
    pub use crate::file::save_bytes;
    pub use crate::model::calls::{call, check_global, check_type};
    pub use crate::model::excision::{Excision, Ties};
    pub use crate::model::fields::{
        Field, Fields, FromArg, Member, ToValue, debug, equal, members, set, take,
    };
    pub use crate::model::migration::{Hints, Leftover, Migration};
    pub use crate::model::raw::{Raw, Read};
    #[cfg(feature = "serde")]
    pub use crate::model::serde::generated::*;
    pub use crate::model::variants::*;
    pub use crate::model::views::*;
    pub use crate::schema::tables;
    pub use crate::store::Store;
    #[cfg(feature = "serde")]
    pub use serde;
}
