//! Counting what the changes of a diff touch in models.

use std::collections::{HashMap, HashSet};

use express_parser::diff::{Touch, Touched};
use express_parser::ir::{EntityId, Schema};
use express_parser::{Analysis, Diff};
use ifc_express::{Instance, Model, Value};

pub struct Occurrences<'a> {
    old: &'a Schema,
    /// By the entity's name in upper case, each with the position of its change.
    touches: HashMap<String, Vec<(usize, &'a Touch)>>,
    entities: HashMap<&'a str, EntityId>,
    counts: Vec<u64>,
}

impl<'a> Occurrences<'a> {
    pub fn of(diff: &'a Diff, old: &'a Analysis) -> Self {
        let (mut touches, old) = (HashMap::<_, Vec<_>>::new(), old.schema());
        for (position, change) in diff.changes.iter().enumerate() {
            for touch in &change.touches {
                touches.entry(touch.entity.to_ascii_uppercase()).or_default().push((position, touch));
            }
        }
        let entities = old.entities.iter().map(|entity| &*entity.name).zip((0..).map(EntityId)).collect();
        Self { old, touches, entities, counts: vec![0; diff.changes.len()] }
    }

    pub fn add(&mut self, model: &Model) {
        for instance in model.instances() {
            if instance.entity().contains('+') {
                self.add_complex(instance)
            } else {
                self.add_simple(instance)
            }
        }
    }

    /// For each change.
    pub fn into_counts(self) -> Vec<u64> {
        self.counts
    }

    /// Goes by the record as it is written, since the old schema need not be the one it was read with.
    fn add_simple(&mut self, instance: Instance<'_>) {
        let mut parameters = None;
        for (change, touch) in self.touches.get(&instance.entity().to_ascii_uppercase()).into_iter().flatten()
        {
            self.counts[*change] += touch.position.map_or(1, |position| {
                let parameters = parameters.get_or_insert_with(|| instance.parameters());
                parameters.get(position).map_or(0, |value| matches(&touch.value, value))
            });
        }
    }

    /// What several of its leaves have in common counts once.
    fn add_complex(&mut self, instance: Instance<'_>) {
        let (old, mut seen) = (self.old, HashSet::new());
        for leaf in instance.entity().to_ascii_uppercase().split('+') {
            for &(change, touch) in self.touches.get(leaf).into_iter().flatten() {
                let attribute = touch.position.zip(self.entities.get(&*touch.entity));
                let attribute =
                    attribute.and_then(|(at, &entity)| old.explicit_attributes(entity).get(at).copied());
                if seen.insert((change, attribute, &touch.value)) {
                    self.counts[change] += attribute.map_or(1, |id| {
                        let value = instance.get(&format!("{}.{}", old[old[id].owner].name, old[id].name));
                        value.map_or(0, |value| matches(&touch.value, &value))
                    });
                }
            }
        }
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
        (Touched::Reference(entities), Value::Instance(instance)) => u64::from(
            instance.entity().split('+').any(|leaf| entities.iter().any(|it| it.eq_ignore_ascii_case(leaf))),
        ),
        _ => 0,
    }
}
