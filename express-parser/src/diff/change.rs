//! One change.

use super::{ChangeKind, Touch};

/// Whether a change breaks something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Breaks {
    /// It cannot.
    No,
    /// It cannot be decided, as for an edited rule. This counts as breaking.
    May,
    /// Some valid file, or some code that compiles, is broken by it.
    Yes,
}

impl Breaks {
    /// True for [`May`](Breaks::May) and [`Yes`](Breaks::Yes).
    pub fn is_breaking(self) -> bool {
        self != Breaks::No
    }

    pub(super) fn when(self, condition: bool) -> Breaks {
        if condition { self } else { Breaks::No }
    }

    pub(super) fn worst(verdicts: impl IntoIterator<Item = Breaks>) -> Breaks {
        verdicts.into_iter().max().unwrap_or(Breaks::No)
    }
}

/// One difference between two schemas, reported where it is declared and not again for each subtype.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Change {
    /// What happened.
    pub kind: ChangeKind,
    /// What it happened to: a declaration, then any attribute, label, item or member after a dot. It has
    /// the new spelling, unless the thing is gone or renamed.
    pub path: String,
    /// What the old schema says, mostly in EXPRESS. `None` for an addition.
    pub old: Option<String>,
    /// What the new schema says. `None` for a removal.
    pub new: Option<String>,
    /// Can a file that was valid become invalid, or mean something else?
    pub breaks_data: Breaks,
    /// Can Rust written against the generated code stop compiling?
    pub breaks_api: Breaks,
    /// Hints for the reader, such as a likely rename.
    pub notes: Vec<String>,
    /// The rules and attributes that depend on a changed function, constant or derived attribute.
    pub affects: Vec<String>,
    /// Where a change that breaks data shows in files of the old schema.
    pub touches: Vec<Touch>,
    /// How often it shows in some models. Set by [`Diff::count_occurrences`](super::Diff::count_occurrences).
    pub occurrences: Option<u64>,
    /// The functions of the old schema whose fingerprint covers what changed.
    pub(super) functions: Vec<String>,
    /// For code of several lines: those that differ, marked `-` and `+`, among a few that do not.
    pub(super) excerpt: Vec<String>,
}

impl Change {
    /// A change that breaks nothing, so far.
    pub(super) fn new(kind: ChangeKind, path: String, old: Option<String>, new: Option<String>) -> Self {
        Change {
            kind,
            path,
            old,
            new,
            breaks_data: Breaks::No,
            breaks_api: Breaks::No,
            notes: Vec::new(),
            affects: Vec::new(),
            touches: Vec::new(),
            occurrences: None,
            functions: Vec::new(),
            excerpt: Vec::new(),
        }
    }

    pub(super) fn added(kind: ChangeKind, path: String, new: String) -> Self {
        Change::new(kind, path, None, Some(new))
    }

    /// Whatever is removed had a name in the generated code.
    pub(super) fn removed(kind: ChangeKind, path: String, old: String) -> Self {
        Change::new(kind, path, Some(old), None).api(Breaks::Yes)
    }

    pub(super) fn edited(
        kind: ChangeKind,
        path: String,
        (old, new): (impl Into<String>, impl Into<String>),
    ) -> Self {
        Change::new(kind, path, Some(old.into()), Some(new.into()))
    }

    pub(super) fn api(self, breaks_api: Breaks) -> Self {
        Change { breaks_api, ..self }
    }

    pub(super) fn data(mut self, breaks_data: Breaks, touches: impl FnOnce() -> Vec<Touch>) -> Self {
        self.breaks_data = breaks_data;
        if breaks_data.is_breaking() {
            self.touches = touches();
            self.touches.sort();
            self.touches.dedup();
        }
        self
    }

    pub(super) fn note(mut self, note: impl Into<Option<String>>) -> Self {
        self.notes.extend(note.into());
        self
    }
}

/// The verdicts are booleans, and `may` lists those of them that could not be decided.
#[cfg(feature = "serde")]
impl serde::Serialize for Change {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let verdicts = [("data", self.breaks_data), ("api", self.breaks_api)];
        let may: Vec<_> =
            verdicts.iter().filter(|(_, verdict)| *verdict == Breaks::May).map(|(name, _)| name).collect();
        let mut fields = serializer.serialize_struct("Change", 10)?;
        fields.serialize_field("kind", &self.kind)?;
        fields.serialize_field("path", &self.path)?;
        fields.serialize_field("old", &self.old)?;
        fields.serialize_field("new", &self.new)?;
        fields.serialize_field("breaks_data", &self.breaks_data.is_breaking())?;
        fields.serialize_field("breaks_api", &self.breaks_api.is_breaking())?;
        fields.serialize_field("may", &may)?;
        fields.serialize_field("notes", &self.notes)?;
        fields.serialize_field("affects", &self.affects)?;
        fields.serialize_field("occurrences", &self.occurrences)?;
        fields.end()
    }
}
