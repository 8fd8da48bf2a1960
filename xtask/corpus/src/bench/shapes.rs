//! Valid models in the shapes that make a careless validator quadratic.

use std::io::{self, Write};

use anyhow::Result;
use ifc_express::GlobalId;

/// Writes instances from #10 on.
pub type Shape = fn(&mut dyn Write, usize) -> io::Result<()>;

/// Each is measured at this size and at ten times it.
pub const SHAPES: [(&str, usize, Shape); 6] = [
    ("members of a relationship", 100_000, relationship),
    ("curve segments", 100_000, composite_curve),
    ("faces in a set", 100_000, shell),
    ("users of one point", 100_000, shared_point),
    ("properties in a set", 10_000, property_set),
    ("triangles", 1_000_000, mesh),
];

pub fn write(mut out: impl Write, size: usize, shape: Shape) -> Result<()> {
    writeln!(
        out,
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');"
    )?;
    writeln!(out, "FILE_SCHEMA(('IFC4X3_ADD2'));\nENDSEC;\nDATA;")?;
    writeln!(
        out,
        "#1=IFCCARTESIANPOINT((0.,0.,0.));\n#2=IFCCARTESIANPOINT((1.,0.,0.));\n#3=IFCCARTESIANPOINT((0.,1.,0.));"
    )?;
    shape(&mut out, size)?;
    writeln!(out, "ENDSEC;\nEND-ISO-10303-21;")?;
    Ok(out.flush()?)
}

fn global_id(name: usize) -> GlobalId {
    GlobalId::from_u128(name as u128)
}

/// Writes `size` instances, and returns the list of references to them.
fn many(out: &mut dyn Write, size: usize, record: impl Fn(usize) -> String) -> io::Result<String> {
    (10..10 + size).try_for_each(|name| writeln!(out, "#{name}={};", record(name)))?;
    Ok((10..10 + size).map(|name| format!("#{name}")).collect::<Vec<_>>().join(","))
}

fn relationship(out: &mut dyn Write, size: usize) -> io::Result<()> {
    let walls = many(out, size, |name| format!("IFCWALL('{}',$,$,$,$,$,$,$,$)", global_id(name)))?;
    writeln!(out, "#4=IFCWALLTYPE('{}',$,'',$,$,$,$,$,$,.STANDARD.);", global_id(4))?;
    writeln!(out, "#5=IFCRELDEFINESBYTYPE('{}',$,$,$,({walls}),#4);", global_id(5))
}

fn composite_curve(out: &mut dyn Write, size: usize) -> io::Result<()> {
    let segments = many(out, size, |_| "IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#4)".into())?;
    writeln!(out, "#4=IFCPOLYLINE((#1,#2,#3,#1));\n#5=IFCCOMPOSITECURVE(({segments}),.U.);")
}

fn shell(out: &mut dyn Write, size: usize) -> io::Result<()> {
    let faces = many(out, size, |_| "IFCFACE((#5))".into())?;
    writeln!(out, "#4=IFCPOLYLOOP((#1,#2,#3));\n#5=IFCFACEOUTERBOUND(#4,.T.);\n#6=IFCOPENSHELL(({faces}));")
}

fn shared_point(out: &mut dyn Write, size: usize) -> io::Result<()> {
    many(out, size, |_| "IFCAXIS2PLACEMENT3D(#1,$,$)".into()).map(drop)
}

fn property_set(out: &mut dyn Write, size: usize) -> io::Result<()> {
    let properties = many(out, size, |name| format!("IFCPROPERTYSINGLEVALUE('P{name}',$,IFCREAL(1.),$)"))?;
    writeln!(out, "#4=IFCPROPERTYSET('{}',$,'Many',$,({properties}));", global_id(4))
}

fn mesh(out: &mut dyn Write, size: usize) -> io::Result<()> {
    write!(out, "#4=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.)")?;
    (0..size / 2).try_for_each(|at| write!(out, ",({}.25,{}.5,1.)", at % 1000, at / 1000))?;
    write!(out, "),$);\n#5=IFCTRIANGULATEDFACESET(#4,$,$,((1,2,3)")?;
    (1..size).try_for_each(|at| write!(out, ",({},{},{})", at / 2 + 1, at / 2 + 2, at / 2 + 3))?;
    writeln!(out, "),$);")
}
