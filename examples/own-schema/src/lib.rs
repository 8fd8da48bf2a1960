//! A crate whose `build.rs` compiles the two schemas in `schemas/`.
//!
//! A bed takes the id of a plant, or of any subtype:
//!
//! ```
//! # use own_schema::garden::*;
//! let mut model = Model::new();
//! let oak = model.insert(Tree::new("Oak", 8.0, 20.0)).unwrap();
//! let lawn = model.insert(Rectangle::new(10.0, 10.0)).unwrap();
//! Bed::new("Park", 10.0, 10.0, [oak]);
//! ```
//!
//! With the id of anything else, the same code does not compile:
//!
//! ```compile_fail,E0277
//! # use own_schema::garden::*;
//! let mut model = Model::new();
//! let oak = model.insert(Tree::new("Oak", 8.0, 20.0)).unwrap();
//! let lawn = model.insert(Rectangle::new(10.0, 10.0)).unwrap();
//! Bed::new("Park", 10.0, 10.0, [lawn]);
//! ```

/// The types and rules of `garden.exp`, and what it uses from `measures.exp`.
pub mod garden {
    ifc_geom_runtime::include_schema!("garden");
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/own-schemas.md")]
struct Manual;
