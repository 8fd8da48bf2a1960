//! What follows from the tables, worked out on first use so that generated code need not spell it.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::tables::{Attr, Tables, Ty, TypeKind};

pub(super) struct Index {
    /// For each entity and named type, every SELECT that lists it or lists such a SELECT, sorted.
    pub selects: Box<[Vec<Ty>]>,
    /// For each entity and one more, the number of its first attribute.
    first_attributes: Box<[u16]>,
    pub type_strings: OnceLock<TypeStrings>,
}

/// The strings that `TYPEOF` gives, both ways. All are in upper case.
pub(super) struct TypeStrings {
    pub spelt: Box<[String]>,
    /// By the dot and what follows it, or by the whole string where its prefix makes a difference.
    pub meanings: HashMap<Box<[u8]>, Ty>,
}

impl Index {
    pub fn new(tables: &Tables) -> Self {
        let (entities, named) = (tables.entities.len(), tables.entities.len() + tables.named_types);
        let members = |ty: Ty| match tables.types.get(usize::from(ty.0).wrapping_sub(entities))?.kind {
            TypeKind::Select(members) => Some(members),
            _ => None,
        };
        let (mut selects, mut last_visitor) = (vec![Vec::new(); named], vec![Ty::NONE; named]);
        for select in (entities as u16..named as u16).map(Ty) {
            let mut pending = members(select).unwrap_or_default().to_vec();
            while let Some(member) = pending.pop() {
                if std::mem::replace(&mut last_visitor[usize::from(member.0)], select) != select {
                    match members(member) {
                        Some(nested) => pending.extend(nested),
                        None => selects[usize::from(member.0)].push(select),
                    }
                }
            }
        }
        let first = |entity| tables.attributes.partition_point(|it| it.owner.0 < entity) as u16;
        let first_attributes = (0..=entities as u16).map(first).collect();
        Self { selects: selects.into(), first_attributes, type_strings: OnceLock::new() }
    }

    pub fn attributes(&self, entity: Ty) -> impl DoubleEndedIterator<Item = Attr> + use<> {
        let at = usize::from(entity.0);
        (self.first_attributes[at]..self.first_attributes[at + 1]).map(Attr)
    }
}

impl TypeStrings {
    pub fn new(tables: &Tables) -> Self {
        let types = tables.types[..tables.named_types].iter().map(|it| it.name);
        let names = tables.entities.iter().map(|it| it.name).chain(types);
        let mut spelt: Box<[_]> =
            names.map(|name| format!("{}.{name}", tables.name).to_uppercase()).collect();
        let unprefixed = spelt.iter().map(|name| &name[tables.name.len()..]).zip((0..).map(Ty));
        let meanings = unprefixed.chain(tables.type_strings.iter().copied());
        let meanings = meanings.map(|(name, ty)| (name.as_bytes().into(), ty)).collect();
        for &(ty, origin) in tables.origins {
            spelt[usize::from(ty.0)] = origin.to_owned();
        }
        Self { spelt, meanings }
    }
}
