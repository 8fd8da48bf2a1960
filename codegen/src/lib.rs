//! Generates Rust from EXPRESS (ISO 10303-11) schemas.
//!
//! In `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), express_codegen::Error> {
//!     express_codegen::Config::new().compile(&["schemas/garden.exp"])
//! }
//! ```
//!
//! In the crate, which must depend on `ifc-geom-runtime`:
//!
//! ```ignore
//! pub mod garden {
//!     ifc_geom_runtime::include_schema!("garden");
//! }
//! ```

mod api;
mod assemble;
mod config;
mod error;
mod layout;
mod logic;
mod names;
mod output;
mod plan;
mod symbols;
mod tables;

pub use config::Config;
pub use error::Error;
#[doc(inline)]
pub use express_lowering::ifc::bound_intrinsics;
pub use express_parser::{Analysis, Diagnostic, Source};
pub use output::Output;
