//! Lists each wall with its property values: `cargo run --example list_walls [FILE]`.

use std::error::Error;
use std::io::{Write, stdout};

use ifc_express::ifc4x3::{IfcPropertySet, IfcPropertySingleValue, IfcWall, Model};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).unwrap_or("examples/house.ifc".into());
    list_walls(&Model::open(path)?, &mut stdout())
}

pub(crate) fn list_walls(model: &Model, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    for wall in model.all::<IfcWall>() {
        writeln!(out, "{} {}", wall.id(), wall.name()?.unwrap_or("(no name)"))?;
        for relation in wall.is_defined_by() {
            let Some(set) = relation.relating_property_definition()?.cast::<IfcPropertySet>() else {
                continue;
            };
            for property in set.has_properties()?.iter().filter_map(|it| it.cast::<IfcPropertySingleValue>())
            {
                if let Some(value) = property.nominal_value()? {
                    writeln!(out, "  {} = {value}", property.name()?)?;
                }
            }
        }
    }
    Ok(())
}
