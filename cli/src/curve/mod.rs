//! `curve`: the points of one curve, as numbers or as a drawing.

mod projection;
mod svg;

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use clap::ArgGroup;
use ifc_express::{Curve, ErrorKind, Sketch};
use serde::Serialize;

use crate::input::{self, ReadOptions};
use crate::outcome::{Failure, Outcome, Status};
use crate::{json, terminal};

type Point = [f64; 3];

#[derive(clap::Args)]
#[command(group(ArgGroup::new("points")))]
pub struct Args {
    /// A model, or - for standard input
    file: PathBuf,
    /// The number of a curve or a curve segment: 12 for #12
    #[arg(long, value_name = "N", value_parser = input::instance_number)]
    id: u64,
    /// The points at these parameters
    #[arg(long, group = "points", value_name = "T,T,...", value_delimiter = ',', allow_hyphen_values = true)]
    at: Vec<f64>,
    /// This many points at evenly spaced parameters, from start to end
    #[arg(long, group = "points", value_name = "N", value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    samples: Option<u32>,
    /// The points of a polyline within this distance of the curve
    #[arg(long, group = "points", value_name = "DISTANCE", allow_hyphen_values = true)]
    tolerance: Option<f64>,
    /// Print the unit tangent at each point too
    #[arg(long, conflicts_with = "tolerance")]
    tangents: bool,
    #[command(flatten)]
    read: ReadOptions,
    /// How to print it; svg draws the whole curve, and marks any points that were asked for
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[default]
    Json,
    Csv,
    Svg,
}

/// The points that were asked for. A polyline has no parameters.
struct Table {
    parameters: Option<Vec<f64>>,
    points: Vec<Point>,
    tangents: Option<Vec<Point>>,
}

/// Infinite numbers come out as `null`.
#[derive(Serialize)]
struct Document<'a> {
    id: u64,
    entity: &'a str,
    domain: [f64; 2],
    length: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    parameters: Option<&'a [f64]>,
    points: Vec<&'a [f64]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tangents: Option<Vec<&'a [f64]>>,
}

pub fn run(args: Args) -> Outcome {
    if args.at.is_empty() && args.samples.is_none() && args.tolerance.is_none() && args.format != Format::Svg
    {
        return Err(Failure::new(
            Status::CouldNotRun,
            "say which points with --at, --samples or --tolerance",
        ));
    }
    let model = args.read.open_for_good(&args.file)?;
    let instance = input::find_instance(&model, &args.file, args.id)?;
    let failure = |error| failure(&args.file, &error);
    let curve = Curve::new(&instance).map_err(failure)?;
    let domain: [f64; 2] = curve.domain().into_inner().into();
    if domain[1].is_infinite() && (args.at.is_empty() || args.format == Format::Svg) {
        let name = format!("#{} {}", args.id, instance.entity());
        let reason =
            format_args!("{name} is unbounded, so only its points --at given parameters can be printed");
        return Err(Failure::new(Status::CouldNotRun, reason));
    }

    let (table, dimension) = (Table::new(&curve, &args).map_err(failure)?, curve.dimension());
    let mut out = terminal::stdout();
    match args.format {
        Format::Json => {
            let document = Document {
                id: args.id,
                entity: instance.entity(),
                domain,
                length: curve.length().map_err(failure)?,
                parameters: table.parameters.as_deref(),
                points: coordinates(&table.points, dimension),
                tangents: table.tangents.as_deref().map(|tangents| coordinates(tangents, dimension)),
            };
            json::write_compact(&mut out, &document)?;
            writeln!(out)?;
        }
        Format::Csv => table.write_csv(&mut out, dimension)?,
        Format::Svg => {
            let length = svg::short(curve.length().map_err(failure)?);
            let title = format!("#{} {}, length {length}", args.id, instance.entity());
            let sketches = Sketch::of(&instance).map_err(failure)?;
            if !sketches.iter().all(projection::can_show) {
                return Err(Failure::new(Status::InputHasErrors, "its coordinates are too large to draw"));
            }
            svg::write(&mut out, &title, &sketches, &table.points)?;
        }
    }
    out.flush()?;
    Ok(Status::Fine)
}

/// Of a curve or a surface.
pub fn failure(file: &Path, error: &ifc_express::Error) -> Failure {
    let is_request_at_fault = matches!(error.kind(), ErrorKind::InvalidValue | ErrorKind::Unsupported);
    let status = if is_request_at_fault { Status::CouldNotRun } else { Status::InputHasErrors };
    Failure::new(status, format_args!("{}: {error}", file.display()))
}

/// Evenly spaced parameters, with both ends.
pub fn spaced(domain: RangeInclusive<f64>, count: u32) -> impl Iterator<Item = f64> {
    let ((start, end), steps) = (domain.into_inner(), f64::from(count.max(2) - 1));
    let inner = move |step| start + (end - start) * (step / steps);
    (0..count).map(f64::from).map(move |step| if step == steps { end } else { inner(step) })
}

fn coordinates(points: &[Point], dimension: usize) -> Vec<&[f64]> {
    points.iter().map(|point| &point[..dimension]).collect()
}

impl Table {
    fn new(curve: &Curve, args: &Args) -> ifc_express::Result<Self> {
        if let Some(tolerance) = args.tolerance {
            return Ok(Self { parameters: None, points: curve.polyline(tolerance)?, tangents: None });
        }
        let parameters: Vec<f64> =
            args.samples.map_or_else(|| args.at.clone(), |count| spaced(curve.domain(), count).collect());
        let evaluate = |at: fn(&Curve, f64) -> ifc_express::Result<Point>| {
            // Adding zero turns a negative zero into the plain one.
            parameters
                .iter()
                .map(|&t| Ok(at(curve, t)?.map(|it| it + 0.0)))
                .collect::<ifc_express::Result<_>>()
        };
        Ok(Self {
            points: evaluate(Curve::point)?,
            tangents: args.tangents.then(|| evaluate(Curve::tangent)).transpose()?,
            parameters: Some(parameters),
        })
    }

    fn write_csv(&self, out: &mut impl Write, dimension: usize) -> io::Result<()> {
        let mut heading = Vec::from_iter(self.parameters.as_ref().map(|_| "t"));
        heading.extend(&["x", "y", "z"][..dimension]);
        heading.extend(self.tangents.iter().flat_map(|_| &["dx", "dy", "dz"][..dimension]));
        writeln!(out, "{}", heading.join(","))?;
        for (row, point) in self.points.iter().enumerate() {
            let parameter = self.parameters.iter().map(|parameters| &parameters[row]);
            let tangent = self.tangents.iter().flat_map(|tangents| &tangents[row][..dimension]);
            let cells: Vec<_> =
                parameter.chain(&point[..dimension]).chain(tangent).map(|it| format!("{it:?}")).collect();
            writeln!(out, "{}", cells.join(","))?;
        }
        Ok(())
    }
}
