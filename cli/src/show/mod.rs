//! `show`: one instance, attribute by attribute.

mod object;

use std::io::{self, Write};
use std::path::PathBuf;

use ifc_express::{AttributeKind, Instance, Value};
use serde::{Serialize, Serializer};

use self::object::Summary;
use crate::input::{self, ReadOptions};
use crate::json;
use crate::outcome::{Outcome, Status};
use crate::terminal::{self, FRAME, Format, Palette, STRONG, WARNING, printable, shortened};

/// How many elements of an aggregate the text shows.
const ELEMENTS: usize = 50;
const RECORD_CHARACTERS: usize = 400;

#[derive(clap::Args)]
pub struct Args {
    /// A model, or - for standard input
    file: PathBuf,
    /// The instance's number: 12 for #12
    #[arg(long, value_name = "N", value_parser = input::instance_number)]
    id: u64,
    #[command(flatten)]
    read: ReadOptions,
    /// How to print it; text shortens long aggregates
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args) -> Outcome {
    let model = args.read.open_for_good(&args.file)?;
    let instance = input::find_instance(&model, &args.file, args.id)?;
    let rows: Vec<_> = instance
        .attributes()
        .map(|it| Row { kind: it.kind(), name: it.unique_name(), value: it.value() })
        .collect();
    match args.format {
        Format::Text => print_text(instance, &rows)?,
        Format::Json => print_json(instance, &rows)?,
    }
    Ok(Status::Fine)
}

struct Row<'m> {
    kind: AttributeKind,
    name: String,
    value: ifc_express::Result<Value<'m>>,
}

/// A JSON object that keeps the schema's order.
struct Object<'a, V>(Vec<(&'a str, V)>);

impl<V: Serialize> Serialize for Object<'_, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

#[derive(Serialize)]
struct Document<'a> {
    #[serde(flatten)]
    instance: Instance<'a>,
    derived: Object<'a, Option<&'a Value<'a>>>,
    inverse: Object<'a, Option<&'a Value<'a>>>,
    not_evaluated: Object<'a, String>,
    line: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    object: Option<Summary<'a>>,
}

fn print_json(instance: Instance<'_>, rows: &[Row<'_>]) -> io::Result<()> {
    let values = |kind| {
        let rows = rows.iter().filter(|row| row.kind == kind);
        Object(rows.map(|row| (&*row.name, row.value.as_ref().ok())).collect())
    };
    let reasons = rows.iter().filter_map(|row| Some((&*row.name, row.value.as_ref().err()?.to_string())));
    json::print(&Document {
        instance,
        derived: values(AttributeKind::Derived),
        inverse: values(AttributeKind::Inverse),
        not_evaluated: Object(reasons.collect()),
        line: instance.line(),
        object: Summary::of(instance),
    })
}

fn print_text(instance: Instance<'_>, rows: &[Row<'_>]) -> io::Result<()> {
    let (mut out, palette) = (terminal::stdout(), Palette::stdout());
    let title = palette.paint(STRONG, format!("#{} {}", instance.number(), printable(instance.entity())));
    let line = instance.line().map(|line| format!(", line {line}")).unwrap_or_default();
    writeln!(out, "{title} ({}{line})", instance.schema().name())?;
    writeln!(out, "{}", shortened(&instance.to_string(), RECORD_CHARACTERS))?;

    let width = rows.iter().map(|row| row.name.len()).max().unwrap_or(0);
    for (kind, heading) in [
        (AttributeKind::Explicit, "Attributes"),
        (AttributeKind::Derived, "Derived"),
        (AttributeKind::Inverse, "Inverse"),
    ] {
        for (position, row) in rows.iter().filter(|row| row.kind == kind).enumerate() {
            if position == 0 {
                writeln!(out, "\n{}", palette.paint(FRAME, heading))?;
            }
            let value = match &row.value {
                Ok(Value::Unset) if kind == AttributeKind::Derived => "?".to_owned(),
                Ok(value) => printable(&describe(value)).into_owned(),
                Err(error) => format!("? ({})", palette.paint(WARNING, printable(&error.to_string()))),
            };
            writeln!(out, "  {:width$}  {value}", row.name)?;
        }
    }
    Summary::of(instance).map_or(Ok(()), |it| it.write_text(&mut out, palette))?;
    out.flush()
}

/// Close to Part 21, but with strings decoded and each reference followed by its entity.
fn describe(value: &Value<'_>) -> String {
    match value {
        Value::String(text) => format!("'{text}'"),
        Value::Binary(binary) => format!("\"{}\"", binary.as_str()),
        Value::Enumeration(item) => format!(".{item}."),
        Value::Real(real) => format!("{real:?}"),
        Value::Typed(name, value) => format!("{name}({})", describe(value)),
        Value::Reference(number) => format!("#{number} (not in the model)"),
        Value::Instance(it) if it.is_temporary() => format!("{}{}", it.entity(), list(&it.parameters())),
        Value::Instance(it) => format!("#{} {}", it.number(), it.entity()),
        Value::List(elements) => list(elements),
        _ => value.to_string(),
    }
}

fn list(elements: &[Value<'_>]) -> String {
    let mut shown: Vec<_> = elements.iter().take(ELEMENTS).map(describe).collect();
    shown.extend(elements.get(ELEMENTS).map(|_| format!("… {} more", elements.len() - ELEMENTS)));
    format!("({})", shown.join(", "))
}
