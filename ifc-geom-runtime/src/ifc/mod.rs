//! What is particular to IFC, in any of its releases.

mod curve;
mod global_id;
mod informal;
#[doc(hidden)]
pub mod intrinsics;
mod placement;
mod units;

pub use curve::Curve;
pub use global_id::GlobalId;
#[doc(hidden)]
pub use informal::{Sketch, check as check_informal};
#[doc(hidden)]
pub use placement::{relative_placement, world_placement};
#[doc(hidden)]
pub use units::si_factor;

use crate::eval::Extensions;
use crate::private::tables::{Conventions, Fit};

#[doc(hidden)]
pub static CONVENTIONS: Conventions = Conventions {
    serves,
    identifier: ("IfcRoot", "GlobalId"),
    identifier_fault: |text| global_id::fault(text).map(str::to_owned),
    advice,
};

#[doc(hidden)]
pub static EXTENSIONS: Extensions =
    Extensions { conventions: &CONVENTIONS, informal: check_informal, intrinsic: intrinsics::bind };

fn advice(named: &str) -> Option<String> {
    let module = ["ifc4x3", "ifc4", "ifc2x3"].into_iter().find(|module| serves(module, named) != Fit::No)?;
    Some(format!(
        "open it as `ifc_express::{module}::Model`, from the feature `{module}`, or with `ifc_express::open`, \
         which picks the release"
    ))
}

/// Addenda, corrigenda and candidates of one release are near each other. `IFC4X1` is not near `IFC4`.
fn serves(schema: &str, named: &str) -> Fit {
    let release = |name: &str| name.split(['_', ' ']).next().unwrap_or_default().to_ascii_uppercase();
    match release(schema) == release(named) {
        true if schema.eq_ignore_ascii_case(named) => Fit::Exact,
        true => Fit::Near,
        false => Fit::No,
    }
}
