//! EXPRESS values, operators and built-in functions, as generated rules and the interpreter call them.
//!
//! `None` is `?`. Every value is `Copy`: it points into the store or into an arena that is emptied
//! between rules, so generated code has nothing to clone or drop.

mod aggregate;
mod attributes;
mod buffer;
mod cache;
mod collections;
mod compare;
mod conform;
mod context;
mod entities;
mod extensions;
mod format;
mod logic;
mod methods;
mod numbering;
mod numbers;
mod queries;
mod read;
mod render;
mod text;
mod trace;
mod type_names;
mod value;

pub use aggregate::{Aggregate, Shape, hi_index, lo_index, share, size};
pub use attributes::*;
pub(crate) use cache::Cache;
pub use cache::Cached;
pub use compare::Ends;
pub use context::Cx;
pub(crate) use context::{ARENA_BYTES, Fault};
pub use extensions::{Extensions, Intrinsic, Mentions};
pub use logic::{
    Check, Derivation, DeriveFn, EntityRuleFn, GlobalRule, GlobalRuleFn, InformalFn, InformalJob, Logic,
    Remarks, Routine, Routines, Rule, TypeRuleFn,
};
pub use numbering::running_sums;
pub use numbers::{Arithmetic, odd, to_integer, to_real};
pub use queries::Once;
pub use text::{length, value_of};
pub(crate) use trace::Diagnosis;
pub use value::{Entity, Val};

pub use crate::schema::tables::{Attr, Item, Ty};

/// All that the code of a rule names without a path.
pub mod prelude {
    pub use super::methods::*;
    pub use super::{Aggregate, Cached, Cx, Ends, Entity, Item, Once, Shape, Ty, Val};
    pub use crate::Logical::{self, False, True, Unknown};
}
