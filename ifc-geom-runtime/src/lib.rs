//! The runtime behind Rust generated from EXPRESS schemas.
//!
//! All that suits any schema comes from `express-runtime`, and is re-exported here. The [`ifc`]
//! module adds what is particular to IFC. Most programs reach both through `ifc-express`, or
//! through a module that `express-codegen` generated.

pub mod ifc;

#[doc(inline)]
pub use express_runtime::*;
