//! What is particular to IFC, in any of its releases.

mod curve;
mod global_id;
mod informal;
#[doc(hidden)]
pub mod intrinsics;

pub use curve::Curve;
pub use global_id::GlobalId;
#[doc(hidden)]
pub use informal::{Sketch, check as check_informal};

use crate::eval::Extensions;
use crate::private::tables::{Conventions, Fit};

#[doc(hidden)]
pub static CONVENTIONS: Conventions = Conventions {
    serves,
    identifier: ("IfcRoot", "GlobalId"),
    identifier_fault: |text| global_id::fault(text).map(str::to_owned),
};

#[doc(hidden)]
pub static EXTENSIONS: Extensions =
    Extensions { conventions: &CONVENTIONS, informal: check_informal, intrinsic: intrinsics::bind };

/// Addenda, corrigenda and candidates of one release are near each other. `IFC4X1` is not near `IFC4`.
fn serves(schema: &str, named: &str) -> Fit {
    let release = |name: &str| name.split(['_', ' ']).next().unwrap_or_default().to_ascii_uppercase();
    match release(schema) == release(named) {
        true if schema.eq_ignore_ascii_case(named) => Fit::Exact,
        true => Fit::Near,
        false => Fit::No,
    }
}
