//! Every wall with its storey, type, materials and properties: `cargo run --example walls_to_csv [FILE]`.

use std::io::{Write, stdout};

use ifc_express::{Instance, Model, ObjectExt};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).unwrap_or("examples/house.ifc".into());
    tabulate(&ifc_express::open(path)?, &mut stdout())
}

pub(crate) fn tabulate(model: &Model, out: &mut impl Write) -> Result<(), Box<dyn std::error::Error>> {
    writeln!(out, "GlobalId,Name,Storey,Type,Materials,Properties")?;
    let name = |it: Option<Instance<'_>>| it.and_then(|it| it.display_name()).unwrap_or("").to_owned();
    for wall in model.instances_of("IfcWall")? {
        let materials: Vec<_> = wall.object_materials().into_iter().map(|it| name(Some(it))).collect();
        let mut properties = Vec::new();
        for (set, values) in wall.property_sets() {
            properties.extend(values.iter().map(|(key, value)| format!("{set}.{key}={value}")));
        }
        let [own, storey, kind] = [Some(wall), wall.container(), wall.type_object()].map(name);
        let id = wall.get("GlobalId")?.to_string();
        let row = [id, own, storey, kind, materials.join("; "), properties.join("; ")];
        writeln!(out, "{}", row.map(|cell| format!("\"{}\"", cell.replace('"', "\"\""))).join(","))?;
    }
    Ok(())
}
