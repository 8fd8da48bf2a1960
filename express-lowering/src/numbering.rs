//! The numbers and names by which the tables know a schema's declarations.

use std::collections::{BTreeSet, HashSet};

use express_parser::ir::{AttributeId, AttributeKind, EntityId, Named, Schema, Type, TypeId, TypeKind};

/// The runtime expects the items of `LOGICAL` first, in this order.
const LOGICAL_ITEMS: [&str; 3] = ["F", "U", "T"];

/// An entity, or past the last entity a named type, or past those an anonymous one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ty(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Attr(pub u16);

/// The name of an enumeration item, whichever enumerations have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item(pub u16);

pub struct Numbering {
    /// In the order of their numbers, as are `types`, `attributes` and `items`.
    pub entities: Vec<EntityId>,
    pub types: Vec<TypeId>,
    pub attributes: Vec<AttributeId>,
    pub items: Vec<String>,
    /// Entities, then types, in the schema's order, as are `numbers`.
    names: Vec<String>,
    numbers: Vec<Ty>,
    attribute_numbers: Vec<Attr>,
    /// For each type, in the schema's order.
    holds_values: Vec<bool>,
}

/// An attribute as one entity has it, after every redeclaration on the way.
#[derive(Clone, Copy)]
pub struct Field {
    pub root: AttributeId,
    /// The declaration that settles its type and kind.
    pub attribute: AttributeId,
    pub optional: bool,
}

impl Numbering {
    pub fn new(schema: &Schema) -> Self {
        let names = names_in_files(schema);
        let mut entities: Vec<_> = (0..schema.entities.len()).map(EntityId).collect();
        let mut types: Vec<_> = (0..schema.types.len()).map(TypeId).collect();
        entities.sort_by_cached_key(|id| names[id.0].to_ascii_uppercase());
        types.sort_by_cached_key(|id| names[schema.entities.len() + id.0].to_ascii_uppercase());
        let attributes: Vec<_> = entities.iter().flat_map(|&id| &schema[id].attributes).copied().collect();

        let (mut numbers, mut attribute_numbers) =
            (vec![Ty(0); names.len()], vec![Attr(0); attributes.len()]);
        let places = entities.iter().map(|id| id.0).chain(types.iter().map(|id| entities.len() + id.0));
        places.enumerate().for_each(|(number, place)| numbers[place] = Ty(number as u16));
        attributes.iter().enumerate().for_each(|(number, id)| attribute_numbers[id.0] = Attr(number as u16));
        let (items, holds_values) = (items(schema), holds_values(schema));
        Self { entities, types, attributes, items, names, numbers, attribute_numbers, holds_values }
    }

    /// Entities, then types, in the order of their numbers.
    pub fn named(&self) -> impl Iterator<Item = Named> {
        self.entities.iter().copied().map(Named::Entity).chain(self.types.iter().copied().map(Named::Type))
    }

    fn place(&self, named: Named) -> usize {
        match named {
            Named::Entity(id) => id.0,
            Named::Type(id) => self.entities.len() + id.0,
        }
    }

    pub fn ty(&self, named: Named) -> Ty {
        self.numbers[self.place(named)]
    }

    pub fn entity(&self, id: EntityId) -> Ty {
        self.ty(Named::Entity(id))
    }

    /// Its name in files: the declared one, unless the root schema renames it or has a namesake.
    pub fn name(&self, named: Named) -> &str {
        &self.names[self.place(named)]
    }

    pub fn attr(&self, id: AttributeId) -> Attr {
        self.attribute_numbers[id.0]
    }

    pub fn item(&self, name: &str) -> Item {
        let name = name.to_ascii_uppercase();
        let sorted =
            || self.items[LOGICAL_ITEMS.len()..].partition_point(|item| *item < name) + LOGICAL_ITEMS.len();
        Item(LOGICAL_ITEMS.iter().position(|&item| item == name).unwrap_or_else(sorted) as u16)
    }

    pub(crate) fn holds_only_entities(&self, select: TypeId) -> bool {
        !self.holds_values[select.0]
    }
}

impl Field {
    /// The attributes written in a file, in order, then the other derived and inverse ones. The
    /// runtime's layouts follow the same rules.
    pub fn all_of(schema: &Schema, entity: EntityId) -> Vec<Self> {
        let is_explicit = |id: AttributeId| matches!(schema[id].kind, AttributeKind::Explicit { .. });
        let mut fields: Vec<Self> = Vec::new();
        for id in schema.lineage(entity).iter().flat_map(|&owner| schema[owner].attributes.iter().copied()) {
            let optional = matches!(schema[id].kind, AttributeKind::Explicit { optional: true });
            match fields.iter_mut().find(|field| Some(field.root) == schema[id].redeclares) {
                None => fields.push(Self { root: id, attribute: id, optional }),
                Some(field) if is_explicit(id) && !is_explicit(field.attribute) => {}
                Some(field) => (field.attribute, field.optional) = (id, field.optional && optional),
            }
        }
        fields.sort_by_key(|field| !is_explicit(field.root));
        fields
    }
}

fn names_in_files(schema: &Schema) -> Vec<String> {
    let entities =
        schema.entities.iter().enumerate().map(|(at, it)| (Named::Entity(EntityId(at)), it.module));
    let types = schema.types.iter().enumerate().map(|(at, it)| (Named::Type(TypeId(at)), it.module));
    let alias = |named| {
        schema.modules[0].aliases.iter().find(|(_, it)| *it == named).map(|(alias, _)| alias.as_str())
    };
    let mut all: Vec<_> = entities.chain(types).enumerate().collect();
    // What the root schema declares or renames has first claim on a name.
    all.sort_by_key(|&(_, (named, module))| module.0 != 0 && alias(named).is_none());
    let (mut taken, mut names) = (HashSet::new(), vec![String::new(); all.len()]);
    for (place, (named, module)) in all {
        let mut name = alias(named).unwrap_or(schema.name_of(named)).to_owned();
        while !taken.insert(name.to_ascii_uppercase()) {
            name = format!("{}_{name}", schema[module].name);
        }
        names[place] = name;
    }
    names
}

fn items(schema: &Schema) -> Vec<String> {
    let declared = schema
        .types
        .iter()
        .flat_map(|it| if let TypeKind::Enumeration(items) = &it.kind { &items[..] } else { &[] });
    let sorted: BTreeSet<_> =
        declared.map(|item| item.to_ascii_uppercase()).filter(|it| !LOGICAL_ITEMS.contains(&&**it)).collect();
    LOGICAL_ITEMS.map(String::from).into_iter().chain(sorted).collect()
}

/// Whether each type has a value that is not an entity. It spreads from such types to those built on them.
fn holds_values(schema: &Schema) -> Vec<bool> {
    let (mut users, mut pending) = (vec![Vec::new(); schema.types.len()], Vec::new());
    for (at, declaration) in schema.types.iter().enumerate() {
        let parts = match &declaration.kind {
            TypeKind::Select(members) => members,
            TypeKind::Defined(Type::Named(base)) => std::slice::from_ref(base),
            _ => {
                pending.push(at);
                continue;
            }
        };
        for part in parts {
            if let Named::Type(id) = part {
                users[id.0].push(at);
            }
        }
    }
    let mut holds = vec![false; users.len()];
    while let Some(at) = pending.pop() {
        if !std::mem::replace(&mut holds[at], true) {
            pending.extend(&users[at]);
        }
    }
    holds
}
