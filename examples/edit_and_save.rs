//! Raises a model's extrusions, gives its walls a fire rating, and saves it:
//! `cargo run --example edit_and_save [FILE [OUT]]`.

use ifc_express::ifc4x3::*;
use ifc_express::{GlobalId, Result};

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1);
    let mut model = Model::open(arguments.next().unwrap_or("examples/house.ifc".into()))?;
    edit(&mut model)?;
    for finding in model.validate().findings {
        eprintln!("{finding}");
    }
    let path = arguments.next().unwrap_or("edited.ifc".into());
    model.save(&path)?;
    println!("Wrote {} instances to {path}", model.len());
    Ok(())
}

pub(crate) fn edit(model: &mut Model) -> Result<()> {
    // A view borrows the model. An id does not, so collect the ids before an edit.
    let solids: Vec<_> = model.all::<IfcExtrudedAreaSolid>().map(|solid| solid.id()).collect();
    for id in solids {
        model.update(id, |solid| solid.depth.0 *= 1.2)?;
    }

    let walls: Vec<_> = model.all::<IfcWall>().map(|wall| wall.id()).collect();
    let rating = model
        .insert(IfcPropertySingleValue::new("FireRating").with_nominal_value(IfcLabel::from("REI 30")))?;
    let set = model.insert(IfcPropertySet::new(GlobalId::generate(), [rating]).with_name("Fire safety"))?;
    model.insert(IfcRelDefinesByProperties::new(GlobalId::generate(), walls, set))?;

    model.header_mut().set_originating_system("edit_and_save");
    Ok(())
}
