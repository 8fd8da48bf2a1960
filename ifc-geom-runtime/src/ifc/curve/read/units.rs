//! The project's unit of plane angle.

use std::f64::consts::PI;

use super::{Attributes, instances_of};
use crate::ifc::si_factor;
use crate::private::Store;
use crate::{Instance, Result, Value};

/// One, unless the project (or failing that, a project library) assigns another unit than the radian.
pub(super) fn radians_per_unit(store: &Store) -> Result<f64> {
    let contexts = instances_of(store, "IfcProject").chain(instances_of(store, "IfcProjectLibrary"));
    let mut units = contexts
        .filter_map(|context| context.reference("UnitsInContext").ok()?.get("Units").ok())
        .flat_map(|units| if let Value::List(units) = units { units } else { Vec::new() })
        .filter_map(|unit| unit.as_instance());
    let is_angle =
        |unit: &Instance<'_>| unit.get("UnitType").is_ok_and(|it| it.as_str() == Some("PLANEANGLEUNIT"));
    let Some(unit) = units.find(is_angle) else { return Ok(1.0) };
    let factor = si_factor(unit)?;
    // Exporters round the factor of a degree or a gon, but mean the exact one.
    let exact = [PI / 180.0, PI / 200.0].into_iter().find(|exact| (factor / exact - 1.0).abs() < 5e-4);
    let factor = Some(exact.unwrap_or(factor)).filter(|&it| it.is_normal() && it > 0.0);
    factor.ok_or_else(|| unit.malformed("its conversion factor is not a positive number"))
}
