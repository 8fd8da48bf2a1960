//! Handwritten twins of the IFC functions that rules lean on most.
//!
//! The generator binds one only to a body with a known fingerprint, and tells it the numbers of the
//! entities and attributes that this body mentions. An entity that it does not mention is
//! [`Ty::NONE`](crate::eval::Ty::NONE), which nothing is an instance of, so one function serves
//! every release. Each gives the body's result for all arguments, `?` included.

mod arrays;
mod dimensions;
mod splines;
mod vectors;

pub use arrays::*;
pub use dimensions::*;
pub use splines::*;
pub use vectors::*;

/// The attributes of one name that the body reads.
type Attrs = &'static [crate::eval::Attr];
