//! What is particular to IFC, in any of its releases.

mod curve;
mod global_id;
mod informal;
#[doc(hidden)]
pub mod intrinsics;
mod placement;
mod surface;
mod units;
mod xml;

pub use curve::Curve;
pub use global_id::GlobalId;
#[doc(hidden)]
pub use informal::{Sketch, check as check_informal};
#[doc(hidden)]
pub use placement::{relative_placement, world_placement};
pub use surface::{NearestPoint, Surface};
#[doc(hidden)]
pub use units::si_factor;

use crate::eval::Extensions;
use crate::private::tables::{Conventions, Fit};

#[doc(hidden)]
pub static CONVENTIONS: Conventions = Conventions {
    serves,
    identifier: ("IfcRoot", "GlobalId"),
    name: "IfcRoot.Name",
    related_prefix: "Related",
    identifier_fault: |text| global_id::fault(text).map(str::to_owned),
    advice,
    xml: &xml::CONFIGURATION,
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

/// `IFC4X3` for `ifc4x3_add2` and `IFC4X3RC1`. The releases that led to IFC2X3 and IFC4 count as those.
fn release(name: &str) -> String {
    let name = name.split(['_', ' ']).next().unwrap_or_default().to_ascii_uppercase();
    let suffix = ["RC", "ADD", "TC", "FINAL"].iter().filter_map(|suffix| name.find(suffix)).min();
    match &name[..suffix.unwrap_or(name.len())] {
        "IFC2X" | "IFC2X2" => "IFC2X3",
        "IFC2X4" => "IFC4",
        other => other,
    }
    .to_owned()
}

/// Addenda, corrigenda and candidates of one release are near each other. `IFC4X1` is not near `IFC4`.
fn serves(schema: &str, named: &str) -> Fit {
    match release(schema) == release(named) {
        true if schema.eq_ignore_ascii_case(named) => Fit::Exact,
        true => Fit::Near,
        false => Fit::No,
    }
}
