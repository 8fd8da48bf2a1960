//! The project's unit of plane angle.

use std::f64::consts::PI;

use super::{Attributes, instances_of};
use crate::private::Store;
use crate::{Instance, Result, Value};

const PREFIXES: [(&str, i32); 16] = [
    ("EXA", 18),
    ("PETA", 15),
    ("TERA", 12),
    ("GIGA", 9),
    ("MEGA", 6),
    ("KILO", 3),
    ("HECTO", 2),
    ("DECA", 1),
    ("DECI", -1),
    ("CENTI", -2),
    ("MILLI", -3),
    ("MICRO", -6),
    ("NANO", -9),
    ("PICO", -12),
    ("FEMTO", -15),
    ("ATTO", -18),
];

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
    let factor = in_radians(unit)?;
    // Exporters round the factor of a degree or a gon, but mean the exact one.
    let exact = [PI / 180.0, PI / 200.0].into_iter().find(|exact| (factor / exact - 1.0).abs() < 5e-4);
    let factor = Some(exact.unwrap_or(factor)).filter(|&it| it.is_normal() && it > 0.0);
    factor.ok_or_else(|| unit.malformed("its conversion factor is not a positive number"))
}

fn in_radians(assigned: Instance<'_>) -> Result<f64> {
    let (mut unit, mut factor) = (assigned, 1.0);
    for _ in 0..16 {
        if unit.is_a("IfcSIUnit") {
            let prefix = unit.get("Prefix")?.as_str();
            let power = PREFIXES.iter().find(|(name, _)| Some(*name) == prefix).map_or(0, |it| it.1);
            return Ok(factor * 10f64.powi(power));
        }
        let measure = unit.reference("ConversionFactor")?;
        factor *= measure.attribute::<f64>("ValueComponent")?;
        unit = measure.reference("UnitComponent")?;
    }
    Err(assigned.malformed("its conversions never reach the radian"))
}
