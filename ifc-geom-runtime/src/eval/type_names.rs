//! `TYPEOF`, and the tests that the generator turns most uses of it into.

use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;
use crate::schema::tables::{AggregateKind, Ty, TypeKind};

/// Whether two type or role names are the same, but for case and the schema that qualifies them.
pub(super) fn names_match(left: &str, right: &str) -> bool {
    unqualified(left).eq_ignore_ascii_case(unqualified(right))
}

/// Keeps the dot, so that a bare name never matches a qualified one.
fn unqualified(name: &str) -> &str {
    &name[name.find('.').unwrap_or(0)..]
}

impl<'m> Cx<'m> {
    /// `'SCHEMA.NAME' IN TYPEOF(entity)`.
    #[inline]
    pub fn is_a(&self, entity: Option<Entity<'m>>, ty: Ty) -> Logical {
        entity.is_some_and(|entity| self.layout(entity).is_a(ty)).into()
    }

    /// `'SCHEMA.NAME' IN TYPEOF(value)`.
    #[inline]
    pub fn has_type(&self, value: Val<'m>, ty: Ty) -> Logical {
        match value {
            Val::Entity(entity) => self.is_a(Some(entity), ty),
            _ => self.schema.specialises(value.tag(), ty).into(),
        }
    }

    /// `SIZEOF(['SCHEMA.A', 'SCHEMA.B'] * TYPEOF(value))`.
    pub fn count_types(&self, value: Val<'m>, types: &[Ty]) -> Option<i64> {
        Some(types.iter().filter(|&&ty| self.has_type(value, ty).is_true()).count() as i64)
    }

    /// `name IN TYPEOF(value)`, for a simple type or a name that is computed.
    pub fn has_type_named(&self, value: Val<'m>, name: Option<&str>) -> Logical {
        let Some(name) = name else { return Logical::Unknown };
        match name.split_once('.').and_then(|(_, name)| self.schema.find_named(name)) {
            Some(ty) => self.has_type(value, ty),
            None => self.simple_types(value).iter().any(|simple| names_match(simple, name)).into(),
        }
    }

    /// `TYPEOF`.
    pub fn type_of(&self, value: Val<'m>) -> Option<Aggregate<'m>> {
        let schema = self.schema;
        let mut types: Vec<Ty> = Vec::new();
        if let Val::Entity(entity) = value {
            let entities = &self.layout(entity).entities;
            types.extend(entities.iter().chain(entities.iter().flat_map(|&it| schema.entity(it).selects)));
        }
        for (ty, def) in schema.chain(value.tag()).filter(|(_, def)| !def.name.is_empty()) {
            types.extend([ty].iter().chain(def.selects));
        }
        types.sort_unstable();
        types.dedup();
        let named = types.into_iter().map(|ty| self.qualified_name(ty, None));
        self.name_set(named.chain(self.simple_types(value).iter().copied().map(Some)))
    }

    /// `'SCHEMA.NAME'` or `'SCHEMA.NAME.ATTRIBUTE'`.
    pub(super) fn qualified_name(&self, ty: Ty, attribute: Option<&str>) -> Option<&'m str> {
        let module = self.schema.type_def(ty).map_or_else(|| self.schema.entity(ty).schema, |def| def.schema);
        let parts: Vec<_> = [module, self.schema.name_of(ty)].into_iter().chain(attribute).collect();
        self.alloc_str(&parts.join(".").to_ascii_uppercase())
    }

    pub(super) fn name_set(&self, names: impl Iterator<Item = Option<&'m str>>) -> Option<Aggregate<'m>> {
        let mut set = self.collect(AggregateKind::Set, names.map(Val::from))?;
        set.holds_names = true;
        self.spend(set.len()).then_some(set)
    }

    fn simple_types(&self, value: Val<'m>) -> &'static [&'static str] {
        let is_logical = matches!(self.schema.type_kind(value.tag()), Some(TypeKind::Logical));
        match value {
            Val::Integer(..) => &["INTEGER", "REAL", "NUMBER"],
            Val::Real(..) => &["REAL", "NUMBER"],
            Val::Logical(value, _) if is_logical || value == Logical::Unknown => &["LOGICAL"],
            Val::Logical(..) => &["BOOLEAN", "LOGICAL"],
            Val::Text(..) => &["STRING"],
            Val::Binary(..) => &["BINARY"],
            Val::Aggregate(aggregate) => match aggregate.kind {
                AggregateKind::Array => &["ARRAY"],
                AggregateKind::List => &["LIST"],
                AggregateKind::Set => &["SET", "BAG"],
                AggregateKind::Bag => &["BAG"],
                AggregateKind::Any => &["ARRAY", "BAG", "LIST", "SET"],
            },
            Val::Unset | Val::Item(..) | Val::Entity(_) => &[],
        }
    }
}
