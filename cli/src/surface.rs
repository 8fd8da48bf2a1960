//! `surface`: points and normals of one surface.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::ArgGroup;
use ifc_express::Surface;
use serde::Serialize;

use crate::curve::{failure, spaced};
use crate::input::{self, ReadOptions};
use crate::outcome::{Failure, Outcome, Status};
use crate::{json, terminal};

#[derive(clap::Args)]
#[command(group(ArgGroup::new("points").required(true)))]
pub struct Args {
    /// A model, or - for standard input
    file: PathBuf,
    /// The number of a surface: 12 for #12
    #[arg(long, value_name = "N", value_parser = input::instance_number)]
    id: u64,
    /// The point at these parameters; repeat it for more
    #[arg(long, group = "points", value_name = "U,V", value_parser = numbers::<2>, allow_hyphen_values = true)]
    at: Vec<[f64; 2]>,
    /// A grid of N by N points, evenly spaced over the domain
    #[arg(long, group = "points", value_name = "N", value_parser = clap::value_parser!(u32).range(1..=2000))]
    samples: Option<u32>,
    /// The point of the surface that is nearest to this one; repeat it for more
    #[arg(long, group = "points", value_name = "X,Y,Z", value_parser = numbers::<3>, allow_hyphen_values = true)]
    nearest: Vec<[f64; 3]>,
    #[command(flatten)]
    read: ReadOptions,
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Json,
    Csv,
}

/// Infinite numbers come out as `null`.
#[derive(Serialize)]
struct Document<'a> {
    id: u64,
    entity: &'a str,
    domain: [[f64; 2]; 2],
    parameters: Vec<[f64; 2]>,
    points: Vec<[f64; 3]>,
    normals: Vec<[f64; 3]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    distances: Vec<f64>,
}

fn numbers<const N: usize>(text: &str) -> Result<[f64; N], String> {
    let numbers: Option<Vec<f64>> = text.split(',').map(|it| it.trim().parse().ok()).collect();
    numbers
        .and_then(|all| all.try_into().ok())
        .ok_or_else(|| format!("expected {N} numbers with commas between"))
}

pub fn run(args: Args) -> Outcome {
    let model = args.read.open_for_good(&args.file)?;
    let instance = input::find_instance(&model, &args.file, args.id)?;
    let surface = Surface::new(&instance).map_err(|error| failure(&args.file, &error))?;
    if args.samples.is_some() && surface.domain().iter().any(|range| range.end().is_infinite()) {
        let reason =
            format!("#{} {} is unbounded, so it has no --samples; use --at", args.id, instance.entity());
        return Err(Failure::new(Status::CouldNotRun, reason));
    }
    let document =
        Document::new(&surface, instance.entity(), &args).map_err(|error| failure(&args.file, &error))?;
    let mut out = terminal::stdout();
    match args.format {
        Format::Json => {
            json::write_compact(&mut out, &document)?;
            writeln!(out)?;
        }
        Format::Csv => document.write_csv(&mut out)?,
    }
    out.flush()?;
    Ok(Status::Fine)
}

impl<'a> Document<'a> {
    fn new(surface: &Surface, entity: &'a str, args: &Args) -> ifc_express::Result<Self> {
        let nearest = args.nearest.iter().map(|&it| surface.nearest(it)).collect::<Result<Vec<_>, _>>()?;
        let ([across, along], count) = (surface.domain(), args.samples.unwrap_or(0));
        let grid = spaced(across, count).flat_map(|u| spaced(along.clone(), count).map(move |v| [u, v]));
        let parameters: Vec<_> =
            grid.chain(args.at.clone()).chain(nearest.iter().map(|it| it.parameters)).collect();
        let evaluate = |at: fn(&Surface, f64, f64) -> ifc_express::Result<[f64; 3]>| {
            // Adding zero turns a negative zero into the plain one.
            parameters
                .iter()
                .map(|&[u, v]| Ok(at(surface, u, v)?.map(|it| it + 0.0)))
                .collect::<ifc_express::Result<_>>()
        };
        Ok(Self {
            id: args.id,
            entity,
            domain: surface.domain().map(|range| range.into_inner().into()),
            points: evaluate(Surface::point)?,
            normals: evaluate(Surface::normal)?,
            distances: nearest.iter().map(|it| it.distance).collect(),
            parameters,
        })
    }

    fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "u,v,x,y,z,nx,ny,nz{}", if self.distances.is_empty() { "" } else { ",distance" })?;
        for (row, parameters) in self.parameters.iter().enumerate() {
            let numbers = parameters.iter().chain(&self.points[row]).chain(&self.normals[row]);
            let cells: Vec<_> = numbers.chain(self.distances.get(row)).map(|it| format!("{it:?}")).collect();
            writeln!(out, "{}", cells.join(","))?;
        }
        Ok(())
    }
}
