//! From identifiers, such as IFC's GlobalIds, to records. The index follows edits, so that a loop
//! which looks an instance up and changes it stays linear.

use foldhash::HashMap;

use super::{Record, Store};
use crate::schema::tables::Attr;

/// Each identifier's records in file order. A valid model has one.
pub(crate) type Identifiers = HashMap<Box<str>, Vec<u32>>;

impl Store {
    /// The attribute that identifies an instance across files, where the schema's conventions name one.
    pub(crate) fn identifier(&self) -> Option<Attr> {
        let (entity, attribute) = self.schema.tables.conventions?.identifier;
        self.layouts
            .of_entity(self.schema.find_entity(entity.as_bytes())?)
            .find_attribute(self.schema, attribute)
    }

    pub(crate) fn find_identified(&self, identifier: &str) -> Option<u32> {
        let index = self.identifiers.get_or_init(|| {
            let (mut index, attr) = (Identifiers::default(), self.identifier());
            for (position, record) in self.live() {
                if let Some(text) = attr.and_then(|attr| self.identifier_of(record, attr)) {
                    index.entry(text.into()).or_default().push(position);
                }
            }
            index
        });
        index.get(identifier)?.first().copied()
    }

    /// Notes that the record at `position` has come or gone.
    pub(super) fn track_identifier(&mut self, position: u32, record: Record, is_present: bool) {
        let Some(mut index) = self.identifiers.take() else { return };
        if let Some(text) = self.identifier().and_then(|attr| self.identifier_of(record, attr)) {
            let positions = index.entry(text.into()).or_default();
            match (positions.binary_search(&position), is_present) {
                (Err(at), true) => positions.insert(at, position),
                (Ok(at), false) => _ = positions.remove(at),
                _ => {}
            }
        }
        self.identifiers = index.into();
    }

    fn identifier_of(&self, record: Record, attr: Attr) -> Option<&str> {
        let (position, _) = self.layouts.get(record.kind()).field(attr)?;
        let (segment, cells) = self.body(record);
        Some(segment.text(cells.get(position)?.string()?))
    }
}
