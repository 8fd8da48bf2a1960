//! Whether one type narrows another (ISO 10303-11, 9.2.7).

use super::Checker;
use super::aggregates::layers;
use super::domains::Budget;
use crate::ir::{AggregateKind, Named, Type, TypeKind};

impl Checker<'_> {
    /// It is not so if no value is of both types, or if the new one is plainly the wider. Types that only
    /// overlap pass: published schemas redeclare so to ask for a complex instance.
    pub(super) fn may_specialise(&self, new: &Type, old: &Type) -> bool {
        self.domains.overlap(new, old)
            && !self.kinds_differ(new, old)
            && !layers(self.schema, new).zip(layers(self.schema, old)).any(|(new, old)| self.widens(new, old))
    }

    /// At the outermost level of aggregates only.
    fn widens(&self, new: &Type, old: &Type) -> bool {
        let is_above = |a: Option<f64>, b: Option<f64>| a.zip(b).is_some_and(|(a, b)| a > b);
        match (self.schema.underlying(new), self.schema.underlying(old)) {
            (Type::Aggregate(new), Type::Aggregate(old)) => {
                let ((low, high), (old_low, old_high)) = (self.known_bounds(new), self.known_bounds(old));
                is_above(old_low, low)
                    || is_above(high, old_high)
                    || (new.optional && !old.optional)
                    || (old.unique && !new.unique)
                    || (new.kind, old.kind) == (AggregateKind::Bag, AggregateKind::Set)
            }
            (Type::String(Some(new)), Type::String(Some(old)))
            | (Type::Binary(Some(new)), Type::Binary(Some(old))) => {
                let (width, old_width) = (self.number(&new.width), self.number(&old.width));
                is_above(width, old_width) || (old.fixed && is_above(old_width, width))
            }
            _ if let (Some((new, TypeKind::Enumeration(_))), Some((old, TypeKind::Enumeration(_)))) =
                (self.schema.constructed(new), self.schema.constructed(old)) =>
            {
                !self.notes.is_incomplete && self.schema.bases(new).last() != self.schema.bases(old).last()
            }
            _ => {
                let budget = Budget::new();
                self.is_within(old, new, &budget) && !self.is_within(new, old, &budget) && !budget.is_spent()
            }
        }
    }

    /// Whether every value of `part` may be one of `whole`, bounds and rules aside.
    fn is_within(&self, part: &Type, whole: &Type, budget: &Budget) -> bool {
        let schema = self.schema;
        let members = |ty| match schema.constructed(ty) {
            Some((id, TypeKind::Select(members))) => Some((id, members.iter().map(|&it| Type::Named(it)))),
            _ => None,
        };
        match (schema.underlying(part), schema.underlying(whole)) {
            _ if budget.is_spent() => true,
            (Type::Generic, _) | (_, Type::Generic) => true,
            (Type::Named(a), Type::Named(b)) if a == b => true,
            _ if let Some((_, mut parts)) = members(part) => {
                parts.all(|it| self.is_within(&it, whole, budget))
            }
            _ if let Some((select, mut choices)) = members(whole) => {
                self.domains.extension(select).is_some()
                    || choices.any(|it| self.is_within(part, &it, budget))
            }
            (&Type::Named(Named::Entity(a)), &Type::Named(Named::Entity(b))) => schema.is_a(a, b),
            (Type::GenericEntity, Type::Named(_))
            | (Type::Real | Type::Number, Type::Integer)
            | (Type::Number, Type::Real)
            | (Type::Logical, Type::Boolean) => false,
            (a, b) => self.domains.overlap(a, b),
        }
    }
}
