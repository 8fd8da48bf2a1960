//! All that a schema says about a model, as text. The scratch crate compiles this file too.

use std::path::Path;
use std::sync::Mutex;

use ifc_geom_runtime::{AttributeKind, FindingKind, Logical, Reader, Schema, Validator, Value};

/// What the line for one evaluation of a rule starts with.
pub const OUTCOMES: [&str; 4] = ["TRUE", "FALSE", "UNKNOWN", "not evaluated"];

pub fn of(schema: &'static Schema, model: &Path) -> String {
    let [is_true, is_false, is_unknown, is_not_evaluated] = OUTCOMES;
    let model = Reader::new(&[schema]).open(model).expect("the model is well-formed");
    let verdicts = Mutex::new(Vec::new());
    let observe = |owner, label, verdict| {
        let outcome = match verdict {
            Logical::True => is_true,
            Logical::False => is_false,
            Logical::Unknown => is_unknown,
        };
        verdicts.lock().unwrap().push(format!("{outcome}: {owner}.{label}"));
    };
    let report = Validator::new().observe(&observe).run(&model);
    let mut lines = verdicts.into_inner().unwrap();
    for finding in &report.findings {
        let start = if finding.kind == FindingKind::NotEvaluated { is_not_evaluated } else { "finding" };
        lines.push(format!("{start}: {finding:?}"));
    }
    for instance in model.instances() {
        for attribute in instance.attributes().filter(|it| it.kind() == AttributeKind::Derived) {
            let value = attribute.value().map_or_else(|error| error.to_string(), |value| spell(&value));
            lines.push(format!("#{}.{} = {value}", instance.number(), attribute.name()));
        }
    }
    lines.join("\n")
}

fn spell(value: &Value<'_>) -> String {
    let all = |values: &[Value<'_>]| values.iter().map(spell).collect::<Vec<_>>().join(",");
    match value {
        Value::Instance(it) if it.is_temporary() => format!("{}({})", it.entity(), all(&it.parameters())),
        Value::Instance(it) => format!("#{}", it.number()),
        Value::List(elements) => format!("({})", all(elements)),
        Value::Typed(name, value) => format!("{name}({})", spell(value)),
        simple => format!("{simple:?}"),
    }
}
