//! `TYPEOF`, and the tests that the lowering turns most uses of it into.
//!
//! A set of names holds each in one spelling, and what meets such a set is respelt to match.

use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;
use crate::schema::tables::{AggregateKind, Ty, TypeKind};

impl<'m> Cx<'m> {
    /// `'SCHEMA.NAME' IN TYPEOF(entity)`.
    pub fn is_a(&self, entity: Option<Entity<'m>>, ty: Ty) -> Logical {
        entity.is_some_and(|entity| self.layout(entity).is_a(ty)).into()
    }

    /// `'SCHEMA.NAME' IN TYPEOF(value)`.
    pub fn is(&self, value: Val<'m>, ty: Ty) -> Logical {
        match value {
            Val::Entity(entity) => self.is_a(Some(entity), ty),
            Val::Unset => Logical::False,
            _ => self.schema.specialises(value.tag(), ty).into(),
        }
    }

    /// `SIZEOF(['SCHEMA.A', 'SCHEMA.B'] * TYPEOF(value))`.
    pub fn count_types(&self, value: Val<'m>, types: &[Ty]) -> Option<i64> {
        let count = match value.entity().map(|entity| self.layout(entity)) {
            Some(layout) => types.iter().filter(|&&ty| layout.is_a(ty)).count(),
            None => types.iter().filter(|&&ty| self.is(value, ty).is_true()).count(),
        };
        Some(count as i64)
    }

    /// Whether [`count_types`](Self::count_types) is above zero.
    pub fn is_one_of(&self, value: Val<'m>, types: &[Ty]) -> Logical {
        (self.count_types(value, types) > Some(0)).into()
    }

    /// `name IN TYPEOF(value)`, for a simple type or a name that is computed.
    pub fn is_named(&self, value: Val<'m>, name: Option<&str>) -> Logical {
        let Some(name) = name else { return Logical::Unknown };
        match self.schema.named_by(name) {
            Some(ty) => self.is(value, ty),
            None => self.simple_types(value).iter().any(|simple| simple.eq_ignore_ascii_case(name)).into(),
        }
    }

    /// `TYPEOF`.
    pub fn type_of(&self, value: Val<'m>) -> Option<Aggregate<'m>> {
        let schema = self.schema;
        let mut set = if let Val::Entity(entity) = value {
            let (segment, names) = self.store.type_strings(self.layout(entity));
            Aggregate::stored(segment, names, AggregateKind::Set, Ty::NONE)
        } else {
            let defined = schema.chain(value.tag()).map(|(ty, _)| ty).filter(|&ty| schema.is_named(ty));
            let named = schema.with_selects(defined).into_iter().map(|ty| schema.type_string(ty));
            let names = named.chain(self.simple_types(value).iter().copied());
            self.collect(AggregateKind::Set, names.map(|name| Some(name).into()))?
        };
        set.holds_names = true;
        Some(set)
    }

    /// `'SCHEMA.NAME.ATTRIBUTE'`.
    pub(super) fn role_string(&self, entity: Ty, attribute: &str) -> Option<&'m str> {
        self.alloc_str(&format!("{}.{}", self.schema.type_string(entity), attribute.to_ascii_uppercase()))
    }

    /// A string as a set of names would hold it. Any other value stays as it is.
    pub(super) fn as_name(&self, value: Val<'m>) -> Val<'m> {
        let Val::Text(text, _) = value else { return value };
        let role = || {
            let (entity, attribute) = text.rsplit_once('.')?;
            self.role_string(self.schema.named_by(entity)?, attribute)
        };
        let other = || match text.bytes().any(|byte| byte.is_ascii_lowercase()) {
            true => self.alloc_str(&text.to_ascii_uppercase()),
            false => Some(text),
        };
        self.schema.named_by(text).map(|ty| self.schema.type_string(ty)).or_else(role).or_else(other).into()
    }

    /// Both operands as sets of names, if one of them is.
    #[inline]
    pub(super) fn spelt_alike(&self, operands: [Aggregate<'m>; 2]) -> Option<[Aggregate<'m>; 2]> {
        let respelt = |all: Aggregate<'m>| {
            let names = self.filled(all.kind, all.len(), all.len(), |at| self.as_name(self.element(all, at)));
            names.map(|names| Aggregate { holds_names: true, ..names })
        };
        match operands {
            [left, right] if left.holds_names == right.holds_names => Some(operands),
            [left, right] if left.holds_names => Some([left, respelt(right)?]),
            [left, right] => Some([respelt(left)?, right]),
        }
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
