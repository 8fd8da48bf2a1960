//! A compiled schema, and look-ups in its tables.

mod layout;
mod subtypes;
#[allow(missing_docs, reason = "only generated code sees these")]
pub mod tables;

use std::cmp::Ordering;
use std::fmt;

pub(crate) use layout::{Field, Kind, Layout, Layouts, Shortcut};
use tables::{Attr, AttributeDef, Bound, EntityDef, Fit, Item, Tables, Ty, TypeDef, TypeKind};

/// A compiled EXPRESS schema. Each generated module has one, named `SCHEMA`.
pub struct Schema(pub(crate) Tables);

/// Reads header records, whose entities belong to no schema.
pub(crate) static EMPTY: Schema = Schema(Tables {
    name: "",
    entities: &[],
    types: &[],
    named_types: 0,
    aliases: &[],
    attributes: &[],
    roles: &[],
    items: &["F", "U", "T"],
    rules: &[],
    documentation: None,
    conventions: None,
});

const LOGICAL_ITEMS: usize = 3;

impl Schema {
    #[doc(hidden)]
    pub const fn new(tables: Tables) -> Self {
        Self(tables)
    }

    /// The name after `SCHEMA`.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// The names of its entities, in alphabetical order.
    pub fn entities(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.0.entities.iter().map(|entity| entity.name)
    }

    /// Every entity, type and global WHERE rule, as `Owner.Label`.
    pub fn rules(&self) -> impl Iterator<Item = String> + use<> {
        let entities =
            self.0.entities.iter().flat_map(|it| it.rules.iter().map(|rule| (it.name, rule.label)));
        let types = self.0.types.iter().flat_map(|it| it.rules.iter().map(|rule| (it.name, rule.label)));
        let global = self.0.rules.iter().flat_map(|it| it.rules.iter().map(|rule| (it.name, rule.label)));
        entities.chain(types).chain(global).map(|(owner, label)| format!("{owner}.{label}"))
    }

    /// Whether this is the schema for files whose header gives `name`, or the nearest one to it.
    pub fn reads(&self, name: &str) -> bool {
        match self.0.conventions {
            Some(_) => self.fit(name) != Fit::No,
            None => self.fit(name) == Fit::Exact,
        }
    }

    #[doc(hidden)]
    pub fn item_at(&self, enumeration: u16, position: usize) -> &'static str {
        match self.type_kind(Ty(enumeration)) {
            Some(TypeKind::Enumeration(items)) => {
                items.get(position).map_or("", |&item| self.item_name(item))
            }
            _ => "",
        }
    }

    pub(crate) fn inherits(&self, entity: Ty, ancestor: Ty) -> bool {
        layout::with_supertypes(self, &[entity]).contains(&ancestor)
    }

    pub(crate) fn fit(&self, named: &str) -> Fit {
        let bare = named.split('{').next().unwrap_or(named).trim();
        match self.0.conventions {
            Some(conventions) if bare == named => (conventions.serves)(self.name(), bare),
            Some(conventions) => (conventions.serves)(self.name(), bare).min(Fit::Near),
            None if bare.eq_ignore_ascii_case(self.name()) => Fit::Exact,
            None => Fit::Near,
        }
    }

    pub(crate) fn link(&self, name: &str) -> Option<String> {
        let template = self.0.documentation?[usize::from(self.find_entity(name.as_bytes()).is_none())];
        Some(template.replace("{Name}", name).replace("{name}", &name.to_ascii_lowercase()))
    }

    #[inline]
    pub(crate) fn entity(&self, ty: Ty) -> &'static EntityDef {
        &self.0.entities[usize::from(ty.0)]
    }

    /// `None` for an entity.
    #[inline]
    pub(crate) fn type_def(&self, ty: Ty) -> Option<&'static TypeDef> {
        self.0.types.get(usize::from(ty.0).wrapping_sub(self.0.entities.len()))
    }

    #[inline]
    pub(crate) fn is_entity(&self, ty: Ty) -> bool {
        usize::from(ty.0) < self.0.entities.len()
    }

    #[inline]
    pub(crate) fn is_select(&self, ty: Ty) -> bool {
        matches!(self.type_kind(ty), Some(TypeKind::Select(_)))
    }

    #[inline]
    pub(crate) fn type_kind(&self, ty: Ty) -> Option<&'static TypeKind> {
        self.type_def(ty).map(|def| &def.kind)
    }

    #[inline]
    pub(crate) fn attribute(&self, attr: Attr) -> &'static AttributeDef {
        &self.0.attributes[usize::from(attr.0)]
    }

    pub(crate) fn item_name(&self, item: Item) -> &'static str {
        self.0.items[usize::from(item.0)]
    }

    pub(crate) fn name_of(&self, ty: Ty) -> &'static str {
        match self.type_def(ty) {
            Some(def) => def.name,
            None => self.0.entities.get(usize::from(ty.0)).map_or("", |entity| entity.name),
        }
    }

    /// `Owner.Name`.
    pub(crate) fn qualified(&self, attr: Attr) -> String {
        let attribute = self.attribute(attr);
        format!("{}.{}", self.name_of(attribute.owner), attribute.name)
    }

    /// A type and the defined types it is built on.
    pub(crate) fn chain(&self, ty: Ty) -> impl Iterator<Item = (Ty, &'static TypeDef)> {
        let link = |ty| Some((ty, self.type_def(ty)?));
        std::iter::successors(link(ty), move |(_, def)| link(def.parent?))
    }

    /// The element type under any number of aggregates.
    pub(crate) fn innermost(&self, ty: Ty) -> Ty {
        let element = |&ty: &Ty| match self.type_kind(ty)? {
            TypeKind::Aggregate(aggregate) => Some(aggregate.element),
            _ => None,
        };
        // A type may be an aggregate of itself.
        std::iter::successors(Some(ty), element).take(crate::limits::NESTING).last().unwrap_or(ty)
    }

    /// Whether a value of the defined type `ty` is also one of `wanted`, a defined type or SELECT.
    pub(crate) fn specialises(&self, ty: Ty, wanted: Ty) -> bool {
        self.chain(ty).any(|(ty, def)| ty == wanted || def.selects.contains(&wanted))
    }

    pub(crate) fn find_entity(&self, name: &[u8]) -> Option<Ty> {
        let found = self.0.entities.binary_search_by(|entity| compare_names(entity.name, name));
        found.ok().map(|at| Ty(at as u16)).or_else(|| self.find_alias(name).filter(|&ty| self.is_entity(ty)))
    }

    pub(crate) fn find_type(&self, name: &[u8]) -> Option<Ty> {
        let found = self.0.types[..self.0.named_types].binary_search_by(|def| compare_names(def.name, name));
        let found = found.ok().map(|at| Ty((at + self.0.entities.len()) as u16));
        found.or_else(|| self.find_alias(name).filter(|&ty| !self.is_entity(ty)))
    }

    pub(crate) fn find_named(&self, name: &str) -> Option<Ty> {
        self.find_entity(name.as_bytes()).or_else(|| self.find_type(name.as_bytes()))
    }

    pub(crate) fn find_item(&self, name: &[u8]) -> Option<Item> {
        let (logical, others) = self.0.items.split_at(LOGICAL_ITEMS);
        let found = logical.iter().position(|item| item.as_bytes().eq_ignore_ascii_case(name));
        let sorted = || Some(others.binary_search_by(|item| compare_names(item, name)).ok()? + LOGICAL_ITEMS);
        found.or_else(sorted).map(|at| Item(at as u16))
    }

    fn find_alias(&self, name: &[u8]) -> Option<Ty> {
        self.0
            .aliases
            .iter()
            .find(|(alias, _)| alias.as_bytes().eq_ignore_ascii_case(name))
            .map(|&(_, ty)| ty)
    }

    /// A type's name, or its EXPRESS notation if it has none.
    pub(crate) fn describe(&self, ty: Ty) -> String {
        let name = self.name_of(ty);
        let Some(kind) = self.type_kind(ty).filter(|_| name.is_empty()) else { return name.to_owned() };
        let bound = |bound: Bound| match bound {
            Bound::Open => "?".to_owned(),
            Bound::Fixed(value) => value.to_string(),
            Bound::Computed(_) => "…".to_owned(),
        };
        match kind {
            TypeKind::Aggregate(it) => {
                let element = self.describe(it.element);
                format!("{} [{}:{}] OF {element}", it.kind.keyword(), bound(it.low), bound(it.high))
            }
            TypeKind::Integer => "INTEGER".into(),
            TypeKind::Real => "REAL".into(),
            TypeKind::Number => "NUMBER".into(),
            TypeKind::Boolean => "BOOLEAN".into(),
            TypeKind::Logical => "LOGICAL".into(),
            TypeKind::String(_) => "STRING".into(),
            TypeKind::Binary(_) => "BINARY".into(),
            _ => "GENERIC".into(),
        }
    }
}

impl fmt::Debug for Schema {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Schema").field(&self.name()).finish()
    }
}

fn compare_names(known: &str, name: &[u8]) -> Ordering {
    known.as_bytes().iter().map(u8::to_ascii_uppercase).cmp(name.iter().map(u8::to_ascii_uppercase))
}
