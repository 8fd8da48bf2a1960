//! What an IFC object's relationships say about it.

use std::collections::BTreeMap;
use std::io::{self, Write};

use ifc_express::{Instance, ObjectExt, Value};
use serde::Serialize;

use crate::terminal::{FRAME, Palette, WARNING, printable};

/// A longer name does not widen its column.
const NAME_WIDTH: usize = 48;

#[derive(Serialize)]
pub struct Summary<'m> {
    container: Value<'m>,
    #[serde(rename = "type")]
    type_object: Value<'m>,
    materials: Vec<Option<&'m str>>,
    property_sets: BTreeMap<&'m str, BTreeMap<&'m str, Value<'m>>>,
    placement: Option<[[f64; 4]; 4]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    placement_error: Option<String>,
}

impl<'m> Summary<'m> {
    pub fn of(object: Instance<'m>) -> Option<Self> {
        object.is_a("IfcObjectDefinition").then(|| {
            let (mut property_sets, placement) = (object.property_sets(), object.world_placement());
            property_sets.values_mut().flat_map(BTreeMap::values_mut).for_each(|value| *value = plain(value));
            Self {
                container: object.container().into(),
                type_object: object.type_object().into(),
                materials: object.object_materials().iter().map(ObjectExt::display_name).collect(),
                property_sets,
                placement_error: placement.as_ref().err().map(ToString::to_string),
                placement: placement.unwrap_or_default(),
            }
        })
    }

    pub fn write_text(&self, out: &mut impl Write, palette: Palette) -> io::Result<()> {
        let materials: Vec<_> = self.materials.iter().map(|name| name.unwrap_or("$")).collect();
        let column = |at: usize| {
            self.placement.map(|rows| format!("({}, {}, {})", rows[0][at], rows[1][at], rows[2][at]))
        };
        let rows = [
            ("Container", named(&self.container)),
            ("Type", named(&self.type_object)),
            ("Materials", Some(materials.join(", ")).filter(|it| !it.is_empty())),
            ("World origin", column(3)),
            ("World x axis", column(0)),
            ("World z axis", column(2)),
        ];
        write_section(
            out,
            palette,
            "Object",
            rows.into_iter().filter_map(|(name, value)| Some((name, value?))).collect(),
        )?;
        if let Some(error) = &self.placement_error {
            writeln!(out, "\nPlacement ? ({})", palette.paint(WARNING, printable(error)))?;
        }
        self.property_sets.iter().try_for_each(|(set, values)| {
            let rows = values.iter().map(|(&name, value)| (name, super::describe(value)));
            write_section(out, palette, set, rows.collect())
        })
    }
}

fn write_section(
    out: &mut impl Write,
    palette: Palette,
    heading: &str,
    rows: Vec<(&str, String)>,
) -> io::Result<()> {
    if let Some(width) = rows.iter().map(|(name, _)| name.chars().count().min(NAME_WIDTH)).max() {
        writeln!(out, "\n{}", palette.paint(FRAME, printable(heading)))?;
        rows.iter().try_for_each(|(name, value)| {
            writeln!(out, "  {:width$}  {}", printable(name), printable(value))
        })?;
    }
    Ok(())
}

fn named(value: &Value<'_>) -> Option<String> {
    let name = value.as_instance()?.display_name().map(|name| format!(" '{name}'"));
    Some(super::describe(value) + &name.unwrap_or_default())
}

/// Without the names of types.
fn plain<'m>(value: &Value<'m>) -> Value<'m> {
    value
        .as_list()
        .map_or_else(|| value.untyped().clone(), |all| Value::List(all.iter().map(plain).collect()))
}
