//! What `--informal` adds to validation, and how its checks of shapes scale.

use std::f64::consts::TAU;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::measure::side_by_side;
use super::shapes::{self, Shape};
use super::{Bench, print_costs, row, tenfold_within};

/// Each is sound, so that no check can stop early.
const SHAPES: [(&str, usize, Shape); 3] = [
    ("triangles in a closed mesh", 200_000, torus),
    ("points on a circle", 50_000, |out, size| poly_loop(out, size, 0.0)),
    ("points on a star", 50_000, |out, size| poly_loop(out, size, 500.0)),
];

impl Bench {
    pub(super) fn informal(&self) -> Result<()> {
        let informal = |file: &Path| -> Result<Command> {
            let mut command = self.validate(file)?;
            command.arg("--informal");
            Ok(command)
        };
        let house = self.house(40)?;
        let costs = side_by_side([self.validate(&house)?, informal(&house)?], 5)?;
        print_costs("informal checks", &house, ["validate", "validate --informal"], costs)?;
        row("with / without", costs[1].seconds / costs[0].seconds, "×", 3.0);
        for (name, size, write) in SHAPES {
            let make = |size| {
                self.input(&format!("{}-{size}", name.replace(' ', "-")), |out| {
                    shapes::write(BufWriter::new(File::create(out)?), size, write)
                })
            };
            tenfold_within(
                13.0,
                &format!("{size} {name}"),
                [informal(&make(size)?)?, informal(&make(size * 10)?)?],
            )?;
        }
        Ok(())
    }
}

/// Every other point is further out by `spike`.
fn poly_loop(out: &mut dyn Write, size: usize, spike: f64) -> io::Result<()> {
    for at in 0..size {
        let ((sine, cosine), radius) =
            ((TAU * at as f64 / size as f64).sin_cos(), 500.0 + spike * (at % 2) as f64);
        writeln!(out, "#{}=IFCCARTESIANPOINT(({:.6},{:.6},0.));", at + 10, radius * cosine, radius * sine)?;
    }
    let members: Vec<_> = (10..10 + size).map(|name| format!("#{name}")).collect();
    writeln!(
        out,
        "#4=IFCPOLYLOOP(({}));\n#5=IFCFACEOUTERBOUND(#4,.T.);\n#6=IFCFACE((#5));",
        members.join(",")
    )
}

fn torus(out: &mut dyn Write, size: usize) -> io::Result<()> {
    let (around, rings) = (100, size / 200);
    let point = |at: usize| {
        let (u, v) = (TAU * (at / around) as f64 / rings as f64, TAU * (at % around) as f64 / around as f64);
        let radius = 100.0 + 10.0 * v.cos();
        format!("({:.5},{:.5},{:.5})", radius * u.cos(), radius * u.sin(), 10.0 * v.sin())
    };
    let triangles = |at: usize| {
        let index = |(ring, step)| (at / around + ring) % rings * around + (at + step) % around + 1;
        let [a, b, c, d] = [(0, 0), (1, 0), (1, 1), (0, 1)].map(index);
        format!("({a},{b},{c}),({a},{c},{d})")
    };
    let all = |text: &dyn Fn(usize) -> String| (0..rings * around).map(text).collect::<Vec<_>>().join(",");
    writeln!(out, "#4=IFCCARTESIANPOINTLIST3D(({}),$);", all(&point))?;
    writeln!(out, "#5=IFCTRIANGULATEDFACESET(#4,$,.T.,({}),$);", all(&triangles))
}
