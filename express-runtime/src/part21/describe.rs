//! Stored values as messages show them.

use super::Encoder;
use crate::store::{Cell, Segment, Store, Stored};
use crate::wording::excerpt;

/// What a stored value is, to follow the word "found".
pub(crate) fn describe(store: &Store, segment: &Segment, cell: Cell) -> String {
    match cell.get() {
        Stored::Reference(index) => excerpt(&store.label(index), 200),
        Stored::Name(name) if let Some(id) = store.envelope.missing_ids.get(&name) => {
            format!("the id \"{}\", which is not in the model", excerpt(id, 80))
        }
        Stored::Name(_) | Stored::WideName(_) => {
            format!("{}, which is not in the model", Encoder::text(store, segment, cell))
        }
        Stored::String(at) => format!("the string '{}'", excerpt(segment.text(at), 40)),
        Stored::Temporary(_) => "a temporary instance".to_owned(),
        _ => format!("`{}`", excerpt(&Encoder::text(store, segment, cell), 60)),
    }
}
