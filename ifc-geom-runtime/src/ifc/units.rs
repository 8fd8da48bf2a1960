//! How large a unit is.

use super::curve::read::Attributes;
use crate::{Instance, List, Result};

/// How many units may go into the definition of one.
const DEFINITIONS: u32 = 256;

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

/// One of this unit in the SI unit of its kind, where that of mass is the kilogram.
pub fn si_factor(unit: Instance<'_>) -> Result<f64> {
    factor(unit, &mut { DEFINITIONS })
}

fn factor(unit: Instance<'_>, allowed: &mut u32) -> Result<f64> {
    *allowed =
        allowed.checked_sub(1).ok_or_else(|| unit.malformed("its conversions never reach an SI unit"))?;
    if unit.is_a("IfcSIUnit") {
        let prefix = unit.get("Prefix")?.as_str();
        let power = PREFIXES.iter().find(|(name, _)| Some(*name) == prefix).map_or(0, |it| it.1);
        return Ok(10f64.powi(match unit.get("Name")?.as_str() {
            Some("SQUARE_METRE") => power * 2,
            Some("CUBIC_METRE") => power * 3,
            Some("GRAM") => power - 3,
            _ => power,
        }));
    }
    if unit.is_a("IfcDerivedUnit") {
        let power = |element: Instance<'_>| {
            Ok(factor(element.reference("Unit")?, allowed)?.powf(element.attribute("Exponent")?))
        };
        return unit.attribute::<List<'_, Instance<'_>>>("Elements")?.iter().map(power).product();
    }
    let measure = unit.reference("ConversionFactor")?;
    Ok(measure.attribute::<f64>("ValueComponent")? * factor(measure.reference("UnitComponent")?, allowed)?)
}
