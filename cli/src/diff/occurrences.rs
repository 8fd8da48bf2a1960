//! Counting what the changes of a diff touch in models.

use std::collections::HashMap;

use express_parser::Diff;
use express_parser::diff::{Touch, Touched};
use ifc_express::{Model, Value};

/// A count for each touch, filed under its entity's name in upper case.
pub struct Occurrences(HashMap<String, HashMap<Touch, u64>>);

impl Occurrences {
    pub fn of(diff: &Diff) -> Self {
        let mut counts = HashMap::<_, HashMap<_, _>>::new();
        for touch in diff.changes.iter().flat_map(|change| &change.touches) {
            counts.entry(touch.entity.to_ascii_uppercase()).or_default().insert(touch.clone(), 0);
        }
        Self(counts)
    }

    /// Goes by the records as they are written, since the old schema need not be the one they were read with.
    pub fn add(&mut self, model: &Model) {
        for instance in model.instances() {
            let Some(counts) = self.0.get_mut(&instance.entity().to_ascii_uppercase()) else { continue };
            let mut parameters = None;
            for (touch, count) in counts {
                *count += match touch.position {
                    None => 1,
                    Some(position) => {
                        let parameters = parameters.get_or_insert_with(|| instance.parameters());
                        parameters.get(position).map_or(0, |value| matches(&touch.value, value))
                    }
                };
            }
        }
    }

    pub fn get(&self, touch: &Touch) -> u64 {
        self.0
            .get(&touch.entity.to_ascii_uppercase())
            .and_then(|counts| counts.get(touch))
            .map_or(0, |&it| it)
    }
}

/// How many of the values in one attribute are touched.
fn matches(touched: &Touched, value: &Value<'_>) -> u64 {
    match (touched, value) {
        (Touched::Any, _) => 1,
        (Touched::Set, _) => u64::from(!value.is_unset()),
        (Touched::Unset, _) => u64::from(value.is_unset()),
        _ => matches_within(touched, value, None),
    }
}

/// `around` is the name of the nearest type that is written around the value.
fn matches_within(touched: &Touched, value: &Value<'_>, around: Option<&str>) -> u64 {
    match (touched, value) {
        (_, Value::List(elements)) => elements.iter().map(|it| matches_within(touched, it, around)).sum(),
        (Touched::Typed(wanted), Value::Typed(name, _)) if name.eq_ignore_ascii_case(wanted) => 1,
        (_, Value::Typed(name, inner)) => matches_within(touched, inner, Some(name)),
        (Touched::Item { name, typed }, Value::Enumeration(item)) => {
            let is_in_type =
                typed.as_deref().unwrap_or_default().eq_ignore_ascii_case(around.unwrap_or_default());
            u64::from(is_in_type && item.eq_ignore_ascii_case(name))
        }
        (Touched::Reference(entities), Value::Instance(instance)) => {
            u64::from(entities.iter().any(|entity| entity.eq_ignore_ascii_case(instance.entity())))
        }
        _ => 0,
    }
}
