//! What changed between two versions of a schema, and what each change breaks.
//!
//! Resolved schemas are compared, so layout, remarks, letter case, declaration order and the schema's
//! name inside type strings are not changes.

mod algorithms;
mod attribute_details;
mod attributes;
mod change;
mod compatibility;
mod declarations;
mod entities;
mod kind;
mod renames;
mod render;
mod rules;
mod side;
mod touch;
mod types;

pub use self::change::{Breaks, Change};
pub use self::kind::ChangeKind;
use self::side::Side;
pub use self::touch::{Touch, Touched};
use crate::{Analysis, stack};

/// Compares two schemas. Semantic errors do no harm, but a side with
/// [syntax errors](Analysis::has_syntax_errors) counts as empty, so check for those first.
pub fn diff(old: &Analysis, new: &Analysis) -> Diff {
    stack::with_deep_stack(|| {
        let (old, new) = (Side::new(old.schema()), Side::new(new.schema()));
        let mut changes = Versions { old: &old, new: &new }.compare();
        changes.sort_by_cached_key(|change| {
            (change.kind != ChangeKind::SchemaRenamed, change.path.to_ascii_lowercase(), change.kind)
        });
        Diff { old_schema: old.schema_name().to_owned(), new_schema: new.schema_name().to_owned(), changes }
    })
}

/// The result of [`diff`]. It displays as plain text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diff {
    /// The name of the old schema.
    pub old_schema: String,
    /// The name of the new schema.
    pub new_schema: String,
    /// Ordered by path.
    pub changes: Vec<Change>,
}

impl Diff {
    /// Whether any change does or may break data.
    pub fn breaks_data(&self) -> bool {
        self.changes.iter().any(|change| change.breaks_data.is_breaking())
    }

    /// Whether any change does or may break code written against the generated API.
    pub fn breaks_api(&self) -> bool {
        self.changes.iter().any(|change| change.breaks_api.is_breaking())
    }

    /// Keeps the changes whose path contains `name`, in any letter case.
    pub fn retain_named(&mut self, name: &str) {
        let name = name.to_ascii_lowercase();
        self.changes.retain(|change| change.path.to_ascii_lowercase().contains(&name));
    }

    /// Adds a note to each change of a function, and of the functions and constants that it uses.
    /// These are the changes that can alter its fingerprint.
    pub fn note_function(&mut self, function: &str, note: &str) {
        for change in &mut self.changes {
            if change.functions.iter().any(|name| name.eq_ignore_ascii_case(function)) {
                change.notes.push(note.to_owned());
            }
        }
    }

    /// Sets [`Change::occurrences`] on each change that breaks data, to the sum of `count` over its
    /// [touches](Change::touches).
    pub fn count_occurrences(&mut self, mut count: impl FnMut(&Touch) -> u64) {
        for change in self.changes.iter_mut().filter(|change| change.breaks_data.is_breaking()) {
            change.occurrences = Some(change.touches.iter().map(&mut count).sum());
        }
    }

    /// How many changes there are of each kind that occurs.
    pub fn summary(&self) -> Vec<(ChangeKind, usize)> {
        let count = |kind| self.changes.iter().filter(|change| change.kind == kind).count();
        ChangeKind::ALL.iter().map(|&kind| (kind, count(kind))).filter(|(_, count)| *count > 0).collect()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Diff {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let summary: std::collections::BTreeMap<_, _> = self.summary().into_iter().collect();
        let mut fields = serializer.serialize_struct("Diff", 4)?;
        fields.serialize_field("old_schema", &self.old_schema)?;
        fields.serialize_field("new_schema", &self.new_schema)?;
        fields.serialize_field("summary", &summary)?;
        fields.serialize_field("changes", &self.changes)?;
        fields.end()
    }
}

/// The two schemas being compared.
#[derive(Clone, Copy)]
struct Versions<'a> {
    old: &'a Side<'a>,
    new: &'a Side<'a>,
}

/// The same thing in the old schema and in the new.
type Both<T> = (T, T);

/// What is only in the old map, what is in both, and what is only in the new.
enum Paired<T> {
    Removed(T),
    Kept(T, T),
    Added(T),
}

fn pair_up<K: Ord, T: Copy>(
    old: &std::collections::BTreeMap<K, T>,
    new: &std::collections::BTreeMap<K, T>,
) -> Vec<Paired<T>> {
    let from_old = old
        .iter()
        .map(|(key, &old)| new.get(key).map_or(Paired::Removed(old), |&new| Paired::Kept(old, new)));
    let added = new.iter().filter(|(key, _)| !old.contains_key(key)).map(|(_, &new)| Paired::Added(new));
    from_old.chain(added).collect()
}
