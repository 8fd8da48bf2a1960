//! EXPRESS values, operators and built-in functions, as generated rules call them.
//!
//! `None` is `?`. Every value is `Copy`: it points into the store or into an arena that is emptied
//! between rules, so generated code has nothing to clone or drop.

mod aggregate;
mod collections;
mod compare;
mod context;
mod entities;
mod format;
mod numbers;
mod read;
mod render;
mod text;
mod type_names;
mod value;

pub use aggregate::{Aggregate, Shape, hi_index, lo_index, share, size_of};
pub use compare::{eq, ge, gt, le, lt, ne, not, one_of, truth, within, xor};
pub use context::Cx;
pub(crate) use context::{ARENA_BYTES, Fault};
pub use numbers::{Arithmetic, odd, to_integer, to_real};
pub use text::{bit_length, length, value_of};
pub use value::{Entity, Val};

pub use crate::Logical;
pub use crate::Logical::{False, True, Unknown};
pub use crate::schema::tables::{Attr, Item, Ty};
