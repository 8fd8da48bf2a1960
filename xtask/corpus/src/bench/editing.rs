//! Loops that edit every wall of a model, here and in IfcOpenShell. Each process times its loop alone.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, bail};
use ifc_express::ifc4x3::*;
use ifc_express::{GlobalId, Id, ModelExt};

use super::measure::side_by_side;
use super::{Bench, MEBIBYTE, row, shapes};

const WALLS: usize = 10_000;
const LOOPS: [(&str, &str); 3] = [
    ("properties", "a property set for each wall"),
    ("members", "each wall into one relationship"),
    ("removal", "removing each wall"),
];
const PEER: &str = include_str!("editing.py");

/// What the rows run.
pub fn edit(name: &str, file: &str) -> Result<()> {
    let mut model = Model::open(file)?;
    let walls: Vec<_> = model.all::<IfcWall>().map(|it| it.id()).collect();
    let group = model.insert(IfcGroup::new(GlobalId::generate()))?;
    let relationship = model.insert(IfcRelAssignsToGroup::new(GlobalId::generate(), [walls[0]], group))?;
    let start = Instant::now();
    for wall in walls {
        match name {
            "properties" => add_properties(&mut model, wall)?,
            "members" => _ = model.add_member(relationship, "RelatedObjects", wall)?,
            "updates" => model.update(relationship, |it| it.related_objects.push(wall.upcast()))?,
            "removal" => _ = model.remove_object(wall)?,
            _ => bail!("there is no loop called {name}"),
        }
    }
    println!("{}", start.elapsed().as_secs_f64());
    Ok(())
}

fn add_properties(model: &mut Model, wall: Id<IfcWall>) -> Result<()> {
    if model.get(wall)?.is_defined_by().next().is_none() {
        let property =
            model.insert(IfcPropertySingleValue::new("IsExternal").with_nominal_value(IfcBoolean(true)))?;
        let set = model
            .insert(IfcPropertySet::new(GlobalId::generate(), [property]).with_name("Pset_WallCommon"))?;
        model.insert(IfcRelDefinesByProperties::new(GlobalId::generate(), [wall], set))?;
    }
    Ok(())
}

impl Bench {
    pub(super) fn editing(&self) -> Result<()> {
        println!("editing {WALLS} walls");
        let model = |count| {
            self.input(&format!("walls-{count}"), |out| {
                shapes::write(BufWriter::new(File::create(out)?), count, walls)
            })
        };
        let (small, big) = (model(WALLS)?, model(WALLS * 10)?);
        let own = |arguments: &[&str], file: &Path| -> Result<Command> {
            let mut command = Command::new(std::env::current_exe()?);
            command.args(arguments).arg(file);
            Ok(command)
        };
        for (name, what) in LOOPS {
            let [few, many] = [&small, &big].map(|file| median(own(&["edit", name], file)?, 5));
            let few = few?;
            row(&format!("{what}: {:.1} ms, then", few * 1e3), many? / few, "×", 11.0);
            let mut peer = Command::new("python3");
            peer.args(["-c", PEER, name]).arg(&small);
            match median(peer, 1) {
                Ok(seconds) => {
                    row(&format!("  against IfcOpenShell's {seconds:.1} s"), few / seconds * 100.0, "%", 5.0)
                }
                Err(_) => println!("    not compared: python3 cannot run ifcopenshell"),
            }
        }
        for name in ["removal", "updates"] {
            let [loaded, edited] = side_by_side([own(&["load"], &small)?, own(&["edit", name], &small)?], 1)?;
            row(
                &format!("peak of {name} / the model's {:.0} MiB", loaded.bytes / MEBIBYTE),
                edited.bytes / loaded.bytes,
                "×",
                3.0,
            );
        }
        Ok(())
    }
}

/// Of the seconds that a command prints.
fn median(mut command: Command, rounds: usize) -> Result<f64> {
    let run = |_| String::from_utf8(command.output()?.stdout)?.trim().parse().context("a loop failed");
    let mut times = (0..rounds).map(run).collect::<Result<Vec<f64>>>()?;
    times.sort_by(f64::total_cmp);
    Ok(times[rounds / 2])
}

/// Each has a placement and a solid of its own, and all are in one storey.
fn walls(out: &mut dyn Write, count: usize) -> io::Result<()> {
    let id = |name: usize| GlobalId::from_u128(name as u128);
    writeln!(out, "#10=IFCPROJECT('{}',$,'Project',$,$,$,$,(#11),$);", id(10))?;
    writeln!(
        out,
        "#11=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#12,$);\n#12=IFCAXIS2PLACEMENT3D(#1,$,$);"
    )?;
    writeln!(out, "#13=IFCBUILDINGSTOREY('{}',$,$,$,$,#14,$,$,$,$);\n#14=IFCLOCALPLACEMENT($,#12);", id(13))?;
    writeln!(out, "#15=IFCRELAGGREGATES('{}',$,$,$,#10,(#13));\n#16=IFCDIRECTION((0.,0.,1.));", id(15))?;
    let names = (0..count).map(|wall| 20 + wall * 8);
    for wall in names.clone() {
        let [placement, axes, point, shape, body, solid, profile] = [1, 2, 3, 4, 5, 6, 7].map(|it| wall + it);
        writeln!(out, "#{wall}=IFCWALL('{}',$,'Wall',$,$,#{placement},#{shape},$,$);", id(wall))?;
        writeln!(
            out,
            "#{placement}=IFCLOCALPLACEMENT(#14,#{axes});\n#{axes}=IFCAXIS2PLACEMENT3D(#{point},$,$);"
        )?;
        writeln!(
            out,
            "#{point}=IFCCARTESIANPOINT(({wall}.,0.,0.));\n#{shape}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}));"
        )?;
        writeln!(out, "#{body}=IFCSHAPEREPRESENTATION(#11,'Body','SweptSolid',(#{solid}));")?;
        writeln!(out, "#{solid}=IFCEXTRUDEDAREASOLID(#{profile},$,#16,2.5);")?;
        writeln!(out, "#{profile}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,6.,0.2);")?;
    }
    let all: Vec<_> = names.map(|wall| format!("#{wall}")).collect();
    writeln!(out, "#17=IFCRELCONTAINEDINSPATIALSTRUCTURE('{}',$,$,$,({}),#13);", id(17), all.join(","))
}
