//! One STEP solid of any number of faces: a prism whose sides share their directions, as exporters have them.

use std::f64::consts::TAU;
use std::io::{self, Write};

const START: &str = "\
ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('A prism'),'2;1');
FILE_NAME('prism','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));
ENDSEC;
DATA;
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
#3=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#4),#2);
#4=MANIFOLD_SOLID_BREP('',#5);
#6=DIRECTION('',(0.,0.,1.));
#7=VECTOR('',#6,1.);
";
/// The names that each side may use, and so the first name of the first.
const NAMES: usize = 40;

/// The name of one of the instances of a side.
fn name(side: usize, part: usize) -> String {
    format!("#{}", (side + 1) * NAMES + part)
}

fn list(names: impl Iterator<Item = String>) -> String {
    names.collect::<Vec<_>>().join(",")
}

pub fn write(mut out: impl Write, sides: usize) -> io::Result<()> {
    out.write_all(START.as_bytes())?;
    for side in 0..sides {
        write_side(&mut out, side, sides)?;
    }
    let rims =
        [list((0..sides).rev().map(|side| name(side, 26))), list((0..sides).map(|side| name(side, 27)))];
    for (level, (rim, sense)) in rims.iter().zip([".F.", ".T."]).enumerate() {
        let [axes, plane, edges, bound, face] = [10, 12, 14, 16, 18].map(|first| first + level);
        writeln!(out, "#{axes}=AXIS2_PLACEMENT_3D('',{},#6,$);", name(0, level))?;
        writeln!(out, "#{plane}=PLANE('',#{axes});\n#{edges}=EDGE_LOOP('',({rim}));")?;
        writeln!(out, "#{bound}=FACE_OUTER_BOUND('',#{edges},.T.);")?;
        writeln!(out, "#{face}=ADVANCED_FACE('',(#{bound}),#{plane},{sense});")?;
    }
    writeln!(out, "#5=CLOSED_SHELL('',(#18,#19,{}));", list((0..sides).map(|side| name(side, 25))))?;
    out.write_all(b"ENDSEC;\nEND-ISO-10303-21;\n")?;
    out.flush()
}

fn write_side(out: &mut impl Write, side: usize, sides: usize) -> io::Result<()> {
    let (own, next) = (|part| name(side, part), |part| name((side + 1) % sides, part));
    let [(y, x), (sin, cos)] = [0.0, 0.5].map(|along| ((side as f64 + along) * TAU / sides as f64).sin_cos());
    let oriented = |edge: String, sense: &str| format!("ORIENTED_EDGE('',*,*,{edge},{sense})");
    let parts = [
        (0, format!("CARTESIAN_POINT('',({x:.9},{y:.9},0.))")),
        (1, format!("CARTESIAN_POINT('',({x:.9},{y:.9},1.))")),
        (2, format!("VERTEX_POINT('',{})", own(0))),
        (3, format!("VERTEX_POINT('',{})", own(1))),
        (4, format!("DIRECTION('',({:.9},{cos:.9},0.))", -sin)),
        (5, format!("VECTOR('',{},1.)", own(4))),
        (6, format!("LINE('',{},{})", own(0), own(5))),
        (7, format!("LINE('',{},{})", own(1), own(5))),
        (8, format!("LINE('',{},#7)", own(0))),
        (10, format!("EDGE_CURVE('',{},{},{},.T.)", own(2), next(2), own(6))),
        (11, format!("EDGE_CURVE('',{},{},{},.T.)", own(3), next(3), own(7))),
        (12, format!("EDGE_CURVE('',{},{},{},.T.)", own(2), own(3), own(8))),
        (13, oriented(own(10), ".T.")),
        (14, oriented(next(12), ".T.")),
        (15, oriented(own(11), ".F.")),
        (16, oriented(own(12), ".F.")),
        (20, format!("EDGE_LOOP('',({}))", list((13..17).map(own)))),
        (21, format!("FACE_OUTER_BOUND('',{},.T.)", own(20))),
        (22, format!("DIRECTION('',({cos:.9},{sin:.9},0.))")),
        (23, format!("AXIS2_PLACEMENT_3D('',{},{},#6)", own(0), own(22))),
        (24, format!("PLANE('',{})", own(23))),
        (25, format!("ADVANCED_FACE('',({}),{},.T.)", own(21), own(24))),
        (26, oriented(own(10), ".F.")),
        (27, oriented(own(11), ".T.")),
    ];
    parts.into_iter().try_for_each(|(part, record)| writeln!(out, "{}={record};", own(part)))
}
