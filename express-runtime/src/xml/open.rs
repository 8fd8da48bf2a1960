//! The elements of an XML file that have started and not yet ended.

use super::tokens::{Role, Tag};
use crate::Schema;
use crate::schema::Kind;
use crate::schema::tables::{Attr, Ty};
use crate::store::Cell;

pub(super) enum Open {
    Instance(Instance),
    Holder(Holder),
}

#[derive(Clone)]
pub(super) struct Instance {
    pub name: u64,
    pub kind: Kind,
    /// `None` for a reference.
    pub index: Option<u32>,
    pub line: u64,
    pub position: Vec<i64>,
    /// Whether its element is that of the attribute that holds it.
    pub shares_element: bool,
    /// Where its part of `cells`, and of the scratch cells and text, starts.
    pub starts: [usize; 3],
}

/// An element that holds the value of an attribute, or one value in it.
pub(super) struct Holder {
    pub place: Place,
    pub ty: Ty,
    /// The instance that it is in.
    pub owner: u64,
    pub line: u64,
    pub position: Vec<i64>,
    pub sizes: Vec<i64>,
    pub extra_bits: usize,
    /// Its own, should it turn out to be an instance.
    pub id: Option<String>,
    pub is_nil: bool,
    pub text: String,
    /// The values in it so far, each with its `pos`.
    pub items: Vec<(Vec<i64>, Cell)>,
    /// How many holders are around it, within its instance.
    pub depth: usize,
    pub shares_element: bool,
}

/// Where a value goes.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Field(usize),
    /// Each member refers to the owner through this attribute.
    Inverse(Attr),
    /// After the other values of an unknown entity.
    Next,
    Nowhere,
    /// Into the holder around it, with this type name if any.
    Item(Option<Result<Ty, Cell>>),
}

impl Holder {
    pub fn new(tag: &Tag, place: Place, ty: Ty, owner: u64, line: u64) -> Self {
        Self {
            place,
            ty,
            owner,
            line,
            position: tag.numbers(Role::Position),
            sizes: tag.numbers(Role::Sizes),
            extra_bits: tag.get(Role::ExtraBits).and_then(|bits| bits.parse().ok()).unwrap_or(0),
            id: tag.get(Role::Id).map(str::to_owned),
            is_nil: tag.is_nil(),
            text: String::new(),
            items: Vec::new(),
            depth: 0,
            shares_element: false,
        }
    }

    /// Its entity, if it has no content and yet is an instance, as `<ThePerson id="i1"/>` is.
    pub fn bare_instance(&self, schema: &Schema) -> Option<Ty> {
        let is_bare = self.items.is_empty() && !self.is_nil && self.text.trim_ascii().is_empty();
        let is_field = matches!(self.place, Place::Field(_));
        Some(self.ty).filter(|&ty| is_bare && is_field && self.id.is_some() && schema.is_entity(ty))
    }
}
