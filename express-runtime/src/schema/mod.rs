//! A compiled schema, and look-ups in its tables.

mod index;
mod layout;
mod subtypes;
#[allow(missing_docs, reason = "only generated code sees these")]
pub mod tables;
mod type_strings;

use std::any::Any;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::OnceLock;

use index::Index;
pub(crate) use layout::{Field, Kind, Layout, Layouts, Shortcut};
use tables::{AggregateDef, Attr, AttributeDef, Bound, EntityDef, Fit, Item, Tables, Ty, TypeDef, TypeKind};

/// An EXPRESS schema, ready to read and check models. Each generated module has one, named `SCHEMA`.
pub struct Schema {
    pub(crate) tables: Tables,
    pub(crate) logic: Opaque,
    index: OnceLock<Index>,
}

/// The code of a schema. Only the evaluator, which is built on this module, knows its type.
type Opaque = &'static (dyn Any + Sync + RefUnwindSafe);

/// Reads header records, whose entities belong to no schema.
pub(crate) static EMPTY: Schema = Schema::new(
    Tables {
        name: "",
        entities: &[],
        types: &[],
        named_types: 0,
        aliases: &[],
        origins: &[],
        type_strings: &[],
        outsiders: &[],
        renamed_selects: &[],
        attributes: &[],
        roles: &[],
        items: &["F", "U", "T"],
        documentation: None,
        conventions: None,
    },
    &(),
);

const LOGICAL_ITEMS: usize = 3;

impl Schema {
    #[doc(hidden)]
    pub const fn new(tables: Tables, logic: Opaque) -> Self {
        Self { tables, logic, index: OnceLock::new() }
    }

    #[inline]
    fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::new(&self.tables))
    }

    /// The name after `SCHEMA`.
    pub fn name(&self) -> &'static str {
        self.tables.name
    }

    /// The names of its entities, in alphabetical order.
    pub fn entities(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.tables.entities.iter().map(|entity| entity.name)
    }

    /// Whether this is the schema for files whose header gives `name`, or the nearest one to it.
    pub fn reads(&self, name: &str) -> bool {
        match self.tables.conventions {
            Some(_) => self.fit(name) != Fit::No,
            None => self.fit(name) == Fit::Exact,
        }
    }

    /// Whether a SELECT lists an entity or a type, directly or not.
    #[doc(hidden)]
    pub fn has_in_select(&self, select: &str, member: &str) -> bool {
        self.find_named(select)
            .zip(self.find_named(member))
            .is_some_and(|(select, it)| self.lists(select, it))
    }

    /// The entity's own spelling of its name, if it can have instances and is a subtype of `ancestor`.
    #[doc(hidden)]
    pub fn concrete_subtype(&self, name: &str, ancestor: &str) -> Option<&'static str> {
        let (entity, ancestor) = (self.find_entity(name.as_bytes())?, self.find_entity(ancestor.as_bytes())?);
        let def = self.entity(entity);
        (entity != ancestor && !def.is_abstract && self.inherits(entity, ancestor)).then_some(def.name)
    }

    #[doc(hidden)]
    pub fn item_at(&self, enumeration: u16, position: usize) -> &'static str {
        match self.type_kind(Ty(enumeration)) {
            Some(TypeKind::Enumeration(items, _)) => {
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
        match self.tables.conventions {
            Some(conventions) => (conventions.serves)(self.name(), bare),
            None if bare.eq_ignore_ascii_case(self.name()) => Fit::Exact,
            None => Fit::Near,
        }
    }

    pub(crate) fn link(&self, name: &str) -> Option<String> {
        let template = self.tables.documentation?[usize::from(self.find_entity(name.as_bytes()).is_none())];
        Some(template.replace("{Name}", name).replace("{name}", &name.to_ascii_lowercase()))
    }

    #[inline]
    pub(crate) fn entity(&self, ty: Ty) -> &'static EntityDef {
        &self.tables.entities[usize::from(ty.0)]
    }

    /// `None` for an entity.
    #[inline]
    pub(crate) fn type_def(&self, ty: Ty) -> Option<&'static TypeDef> {
        self.tables.types.get(usize::from(ty.0).wrapping_sub(self.tables.entities.len()))
    }

    #[inline]
    pub(crate) fn is_entity(&self, ty: Ty) -> bool {
        usize::from(ty.0) < self.tables.entities.len()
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
        &self.tables.attributes[usize::from(attr.0)]
    }

    /// The first declaration of an attribute.
    #[inline]
    pub(crate) fn root(&self, attr: Attr) -> Attr {
        self.attribute(attr).redeclares.unwrap_or(attr)
    }

    /// What an entity itself declares or redeclares.
    pub(crate) fn own_attributes(&self, entity: Ty) -> impl DoubleEndedIterator<Item = Attr> + use<> {
        self.index().attributes(entity)
    }

    /// Whether it is an entity or a type with a name.
    #[inline]
    pub(crate) fn is_named(&self, ty: Ty) -> bool {
        usize::from(ty.0) < self.tables.entities.len() + self.tables.named_types
    }

    /// Every SELECT that lists an entity or a type, or lists such a SELECT.
    #[inline]
    pub(crate) fn selects(&self, member: Ty) -> &[Ty] {
        self.index().selects.get(usize::from(member.0)).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub(crate) fn lists(&self, select: Ty, member: Ty) -> bool {
        self.selects(member).binary_search(&select).is_ok()
    }

    /// These entities or types and the SELECTs that they are in, sorted.
    pub(crate) fn with_selects(&self, members: impl Iterator<Item = Ty>) -> Vec<Ty> {
        let mut all: Vec<_> = members.flat_map(|ty| self.selects(ty).iter().copied().chain([ty])).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    pub(crate) fn item_name(&self, item: Item) -> &'static str {
        self.tables.items[usize::from(item.0)]
    }

    pub(crate) fn name_of(&self, ty: Ty) -> &'static str {
        match self.type_def(ty) {
            Some(def) => def.name,
            None => self.tables.entities.get(usize::from(ty.0)).map_or("", |entity| entity.name),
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

    /// The aggregates that a type nests, from the outside in.
    pub(crate) fn levels(&self, ty: Ty) -> impl Iterator<Item = &'static AggregateDef> {
        let level = |ty| if let TypeKind::Aggregate(it) = self.type_kind(ty)? { Some(it) } else { None };
        // A type may be an aggregate of itself.
        std::iter::successors(level(ty), move |outer| level(outer.element)).take(crate::limits::NESTING)
    }

    /// The element type under any number of aggregates.
    pub(crate) fn innermost(&self, ty: Ty) -> Ty {
        self.levels(ty).last().map_or(ty, |level| level.element)
    }

    /// Whether a value of the defined type `ty` is also one of `wanted`, a defined type or SELECT.
    #[inline]
    pub(crate) fn specialises(&self, ty: Ty, wanted: Ty) -> bool {
        self.chain(ty).any(|(ty, _)| ty == wanted || self.lists(wanted, ty))
    }

    /// What a value that is written as `written` is, in a place of type `wanted`. A redeclaration
    /// narrows the type but not the way it is written, so that may be a type built on `written`.
    #[inline]
    pub(crate) fn read_as(&self, written: Ty, wanted: Ty) -> Option<Ty> {
        match self.specialises(written, wanted) {
            true => Some(written),
            false => self.narrowing(written, wanted),
        }
    }

    #[cold]
    fn narrowing(&self, written: Ty, wanted: Ty) -> Option<Ty> {
        let types = (self.tables.entities.len() as u16..).map(Ty).take(self.tables.named_types);
        let mut choices = [wanted].into_iter().chain(types.filter(|&ty| self.lists(wanted, ty)));
        choices.find(|&choice| self.chain(choice).any(|(base, _)| base == written))
    }

    /// The types that rename a SELECT on the way from `select` to its `member`, outermost first.
    /// Part 21 writes their names around the value. Where there are several ways, one with fewest counts.
    pub(crate) fn wrappers(&self, select: Ty, member: Ty) -> Vec<Ty> {
        if self.tables.renamed_selects.is_empty() {
            return Vec::new();
        }
        let (mut pending, mut seen) = (VecDeque::from([(select, Vec::new())]), vec![select]);
        while let Some((select, around)) = pending.pop_front() {
            let (members, is_renamed) = match self.type_kind(select) {
                Some(TypeKind::Select(members)) => (*members, self.renames_select(select)),
                _ => continue,
            };
            if members.contains(&member) {
                return around;
            }
            for &inner in members.iter().filter(|&&inner| self.lists(inner, member)) {
                match () {
                    () if seen.contains(&inner) => {}
                    () if self.renames_select(inner) && !is_renamed => {
                        pending.push_back((inner, [&around[..], &[inner]].concat()))
                    }
                    () => pending.push_front((inner, around.clone())),
                }
                seen.push(inner);
            }
        }
        Vec::new()
    }

    /// Whether one SELECT is a member of another, directly or not.
    pub(crate) fn nests(&self, outer: Ty, inner: Ty) -> bool {
        let (mut found, mut next) = (vec![outer], 0);
        while let Some(&select) = found.get(next) {
            let members =
                if let Some(TypeKind::Select(members)) = self.type_kind(select) { *members } else { &[] };
            for &member in members {
                found.extend((self.is_select(member) && !found.contains(&member)).then_some(member));
            }
            next += 1;
        }
        found[1..].contains(&inner)
    }

    /// Whether it is a defined type whose underlying type is a SELECT.
    #[inline]
    pub(crate) fn renames_select(&self, ty: Ty) -> bool {
        self.tables.renamed_selects.contains(&ty)
    }

    #[doc(hidden)]
    pub fn find_entity(&self, name: &[u8]) -> Option<Ty> {
        let found = self.tables.entities.binary_search_by(|entity| compare_names(entity.name, name));
        found.ok().map(|at| Ty(at as u16)).or_else(|| self.find_alias(name).filter(|&ty| self.is_entity(ty)))
    }

    pub(crate) fn find_type(&self, name: &[u8]) -> Option<Ty> {
        let found = self.tables.types[..self.tables.named_types]
            .binary_search_by(|def| compare_names(def.name, name));
        let found = found.ok().map(|at| Ty((at + self.tables.entities.len()) as u16));
        found.or_else(|| self.find_alias(name).filter(|&ty| !self.is_entity(ty)))
    }

    pub(crate) fn find_named(&self, name: &str) -> Option<Ty> {
        self.find_entity(name.as_bytes()).or_else(|| self.find_type(name.as_bytes()))
    }

    pub(crate) fn find_item(&self, name: &[u8]) -> Option<Item> {
        let (logical, others) = self.tables.items.split_at(LOGICAL_ITEMS);
        let found = logical.iter().position(|item| item.as_bytes().eq_ignore_ascii_case(name));
        let sorted = || Some(others.binary_search_by(|item| compare_names(item, name)).ok()? + LOGICAL_ITEMS);
        found.or_else(sorted).map(|at| Item(at as u16))
    }

    fn find_alias(&self, name: &[u8]) -> Option<Ty> {
        self.tables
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
