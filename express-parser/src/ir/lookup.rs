//! Questions about inheritance, types and names.

use std::collections::{HashMap, HashSet};

use super::{AttributeId, AttributeKind, EntityId, Named, Schema, Type, TypeId, TypeKind};

/// What a string from `TYPEOF` can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeName {
    Named(Named),
    /// A simple or aggregate type's keyword, in upper case.
    Simple(&'static str),
}

const SIMPLE: [&str; 11] =
    ["INTEGER", "REAL", "NUMBER", "BOOLEAN", "LOGICAL", "STRING", "BINARY", "ARRAY", "LIST", "SET", "BAG"];

/// Tables that the resolver fills. Keys are in lower case.
#[derive(Clone, Debug, Default)]
pub(crate) struct Index {
    /// For each schema, the entities and types that it declares or interfaces.
    pub visible: HashMap<String, HashMap<String, Named>>,
    /// The first entity or type of each name in any schema.
    pub named: HashMap<String, Named>,
    pub attributes: HashMap<String, Vec<AttributeId>>,
    /// For each entity, the result of [`Schema::ancestors`].
    pub ancestors: Vec<Vec<EntityId>>,
    /// What stands before the dot in strings that name a type, whether or not it is a schema's name.
    pub prefixes: HashSet<String>,
}

impl Schema {
    /// In Part 21 order: supertypes depth first, left to right, each once, and the entity itself last.
    pub fn ancestors(&self, entity: EntityId) -> Vec<EntityId> {
        self.lineage(entity).to_vec()
    }

    /// [`ancestors`](Self::ancestors), without a copy.
    pub fn lineage(&self, entity: EntityId) -> &[EntityId] {
        &self.index.ancestors[entity.0]
    }

    /// The entities and all their subtypes.
    pub(crate) fn descendants(&self, entities: Vec<EntityId>) -> HashSet<EntityId> {
        super::closure(entities, |entity| self[entity].subtypes.iter().copied())
    }

    /// Whether `entity` is `ancestor` or one of its subtypes.
    pub fn is_a(&self, entity: EntityId, ancestor: EntityId) -> bool {
        self.lineage(entity).contains(&ancestor)
    }

    /// Goes through defined types, and stops at enumerations and selects.
    pub fn underlying<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        while let Type::Named(Named::Type(id)) = ty
            && let TypeKind::Defined(inner) = &self[*id].kind
        {
            ty = inner;
        }
        if let Type::Label(_) = ty { &Type::Generic } else { ty }
    }

    /// The enumeration or select that a type is, or merely renames.
    pub fn constructed(&self, ty: &Type) -> Option<(TypeId, &TypeKind)> {
        match self.underlying(ty) {
            Type::Named(Named::Type(id)) => Some((*id, &self[*id].kind)),
            _ => None,
        }
    }

    /// The members of a select, with nested selects flattened and without repeats.
    pub fn select_leaves(&self, select: TypeId) -> Vec<Named> {
        let mut leaves = Vec::new();
        let mut seen = HashSet::new();
        let mut pending = vec![Named::Type(select)];
        while let Some(member) = pending.pop() {
            if !seen.insert(member) {
                continue;
            }
            match self.constructed(&Type::Named(member)) {
                Some((_, TypeKind::Select(members))) => pending.extend(members.iter().rev()),
                _ if member == Named::Type(select) => {}
                _ => leaves.push(member),
            }
        }
        leaves
    }

    /// The declared spelling.
    pub fn name_of(&self, named: Named) -> &str {
        match named {
            Named::Entity(id) => &self[id].name,
            Named::Type(id) => &self[id].name,
        }
    }

    /// Resolves a string as `TYPEOF` gives them. Case is ignored, and so is a prefix that names no schema.
    pub fn type_name(&self, text: &str) -> Option<TypeName> {
        let Some((prefix, name)) = text.split_once('.') else {
            return SIMPLE.into_iter().find(|simple| simple.eq_ignore_ascii_case(text)).map(TypeName::Simple);
        };
        let name = name.to_ascii_lowercase();
        let visible = self.index.visible.get(&prefix.to_ascii_lowercase()).and_then(|names| names.get(&name));
        visible.or_else(|| self.index.named.get(&name)).copied().map(TypeName::Named)
    }

    /// All that [`type_name`](Self::type_name) resolves, as a prefix and a name in lower case. The empty prefix
    /// stands for any that names no schema, or a schema without that name.
    pub fn type_names(&self) -> impl Iterator<Item = (&str, &str, Named)> {
        let scopes = self.index.visible.iter().map(|(prefix, names)| (prefix.as_str(), names));
        scopes.chain([("", &self.index.named)]).flat_map(|(prefix, names)| {
            names.iter().map(move |(name, &named)| (prefix, name.as_str(), named))
        })
    }

    /// Resolves the role of a `USEDIN`: the entity named, and the first declaration of the explicit attribute.
    pub fn role(&self, text: &str) -> Option<(EntityId, AttributeId)> {
        let (entity, attribute) = text.rsplit_once('.')?;
        let TypeName::Named(Named::Entity(entity)) = self.type_name(entity)? else { return None };
        let attribute = self.first_declaration(self.attribute_of(entity, &attribute.to_ascii_lowercase())?);
        matches!(self[attribute].kind, AttributeKind::Explicit { .. }).then_some((entity, attribute))
    }

    /// What an attribute redeclares, or else the attribute itself.
    pub fn first_declaration(&self, attribute: AttributeId) -> AttributeId {
        self[attribute].redeclares.unwrap_or(attribute)
    }

    pub(crate) fn attributes_named(&self, key: &str) -> &[AttributeId] {
        self.index.attributes.get(key).map_or(&[], Vec::as_slice)
    }

    /// The declaration that a name means in an entity: the nearest, and of unrelated ones the leftmost.
    pub(crate) fn attribute_of(&self, entity: EntityId, key: &str) -> Option<AttributeId> {
        let lineage = self.lineage(entity);
        let mut inherited: Vec<_> = (self.attributes_named(key).iter())
            .filter_map(|&id| Some((lineage.iter().position(|&owner| owner == self[id].owner)?, id)))
            .collect();
        inherited.sort_unstable();
        let hides = |new: AttributeId, old: AttributeId| {
            self[new].owner != self[old].owner && self.is_a(self[new].owner, self[old].owner)
        };
        inherited
            .into_iter()
            .map(|(_, id)| id)
            .reduce(|best, next| if hides(next, best) { next } else { best })
    }

    /// The first declarations of an entity's explicit attributes, inherited ones too, in Part 21 order.
    pub fn explicit_attributes(&self, entity: EntityId) -> Vec<AttributeId> {
        let declared = self.lineage(entity).iter().flat_map(|&owner| &self[owner].attributes).copied();
        declared
            .filter(|&id| {
                self[id].redeclares.is_none() && matches!(self[id].kind, AttributeKind::Explicit { .. })
            })
            .collect()
    }
}
