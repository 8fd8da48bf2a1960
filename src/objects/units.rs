//! The project's units.

use super::links::Links;
use crate::Instance;

/// A unit that the project assigns to one kind of measure.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unit<'m> {
    /// Its `UnitType`, such as `LENGTHUNIT`, or `MONETARYUNIT`.
    pub kind: &'m str,
    /// Such as `MILLIMETRE`, `inch` or `EUR`. A derived unit is spelt out, as in `METRE*SECOND^-1`.
    pub name: String,
    /// One of it in metres, kilograms, radians and so on. It is `None` for money, and for a unit that the
    /// file does not relate to those. The zero of a temperature scale is not part of it.
    pub scale: Option<f64>,
    /// Its definition.
    pub instance: Instance<'m>,
}

pub(super) fn of(project: Instance<'_>) -> Vec<Unit<'_>> {
    let unit = |instance| Unit {
        kind: Links::text(&instance, "UnitType").unwrap_or("MONETARYUNIT"),
        name: derived_name(instance).unwrap_or_else(|| own_name(instance)),
        scale: ifc_geom_runtime::ifc::si_factor(instance).ok().filter(|scale| scale.is_normal()),
        instance,
    };
    project.one("UnitsInContext").into_iter().flat_map(|it| it.all("Units")).map(unit).collect()
}

fn own_name(unit: Instance<'_>) -> String {
    let (name, prefix) =
        (unit.text("Name").or(unit.text("Currency")).unwrap_or_default(), unit.text("Prefix"));
    match (name.split_once('_'), prefix) {
        (Some((power @ ("SQUARE" | "CUBIC"), base)), Some(prefix)) => format!("{power}_{prefix}{base}"),
        _ => format!("{}{name}", prefix.unwrap_or_default()),
    }
}

fn derived_name(unit: Instance<'_>) -> Option<String> {
    let factor = |element: Instance<'_>| {
        Some(match (own_name(element.one("Unit")?), element.get("Exponent").ok()?.as_i64()?) {
            (name, 1) => name,
            (name, exponent) => format!("{name}^{exponent}"),
        })
    };
    let factors: Vec<_> = unit.all("Elements").into_iter().map(factor).collect::<Option<_>>()?;
    (!factors.is_empty()).then(|| factors.join("*"))
}
