//! Whether the values of an old type are still good for a new one, in files and in generated Rust.

use std::collections::BTreeSet;

use super::side::{Side, innermost};
use super::{Both, Breaks, Touched, Versions};
use crate::ir::{AggregateKind, AggregateType, Expr, ExprKind, Named, Type, TypeId, TypeKind, Width};
use crate::limits;

/// How much of a type is spelt out by [`Side::spell`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    /// What decides the generated Rust type.
    Rust,
    AllButBounds,
    All,
}

impl Side<'_> {
    /// Text that is equal for two types exactly when they agree in the given detail.
    pub(super) fn spell(&self, ty: &Type, detail: Detail) -> String {
        match (ty, detail) {
            (Type::Named(named), _) => self.key(*named).to_owned(),
            (Type::Number, Detail::Rust) => "REAL".to_owned(),
            (Type::String(_), Detail::Rust) => "STRING".to_owned(),
            (Type::Binary(_), Detail::Rust) => "BINARY".to_owned(),
            (Type::Aggregate(aggregate), _) => {
                let AggregateType { kind, unique, optional, element, .. } = &**aggregate;
                let outline = (detail != Detail::Rust).then_some((kind, unique));
                let bounds = (detail == Detail::All).then(|| self.bounds_text(aggregate));
                format!("{outline:?} {bounds:?} {optional} {}", self.spell(element, detail))
            }
            _ => self.canonical.ty(ty),
        }
    }

    fn bounds_text(&self, aggregate: &AggregateType) -> Both<String> {
        match &aggregate.bounds {
            Some((low, high)) => (self.canonical.expr(low), self.canonical.expr(high)),
            None => ("0".to_owned(), "?".to_owned()),
        }
    }

    /// The defined types that a type goes through, the enumeration or select at the end included.
    fn chain(&self, ty: &Type) -> Vec<TypeId> {
        let named_type = |ty: &Type| if let Type::Named(Named::Type(id)) = ty { Some(*id) } else { None };
        let next = |id: &TypeId| {
            if let TypeKind::Defined(inner) = &self.schema[*id].kind { named_type(inner) } else { None }
        };
        std::iter::successors(named_type(ty), next).collect()
    }

    fn conditions(&self, ty: &Type) -> BTreeSet<String> {
        let rules = self.chain(ty).into_iter().flat_map(|id| &self.schema[id].rules);
        rules.map(|rule| self.canonical.expr(&rule.condition)).collect()
    }

    /// The entities and types that a value can be, if the type is an entity or a select.
    pub(super) fn leaves(&self, ty: &Type) -> Option<Vec<Named>> {
        match (self.schema.underlying(ty), self.schema.constructed(ty)) {
            (Type::Named(entity @ Named::Entity(_)), _) => Some(vec![*entity]),
            (_, Some((select, TypeKind::Select(_)))) => Some(self.schema.select_leaves(select)),
            _ => None,
        }
    }

    /// The names that such values go by in a file: concrete entities, and types.
    pub(super) fn forms(&self, leaves: &[Named]) -> BTreeSet<Named> {
        let forms = |&leaf: &Named| match *self.schema.underlying(&Type::Named(leaf)) {
            Type::Named(Named::Entity(entity)) => {
                self.concrete(entity).into_iter().map(Named::Entity).collect()
            }
            _ => vec![leaf],
        };
        leaves.iter().flat_map(forms).collect()
    }

    /// The values that are written with one of these names.
    pub(super) fn touched_forms(&self, forms: &[Named]) -> Vec<Touched> {
        let (entities, types): (Vec<_>, Vec<_>) =
            forms.iter().partition(|form| matches!(form, Named::Entity(_)));
        let names = |forms: Vec<&Named>| {
            forms.into_iter().map(|&form| self.schema.name_of(form).to_owned()).collect::<Vec<_>>()
        };
        let references = (!entities.is_empty()).then(|| Touched::Reference(names(entities)));
        names(types).into_iter().map(Touched::Typed).chain(references).collect()
    }
}

impl Versions<'_> {
    pub(super) fn differ(&self, (old, new): Both<&Type>, detail: Detail) -> bool {
        self.old.spell(old, detail) != self.new.spell(new, detail)
    }

    pub(super) fn type_texts(&self, (old, new): Both<&Type>) -> Both<String> {
        (self.old.readable.ty(old), self.new.readable.ty(new))
    }

    /// The forms of the old leaves that the new leaves do not accept. What is gone from the schema is
    /// reported where it was declared, so it counts only if it is a leaf itself or nothing else is left.
    pub(super) fn lost_forms(&self, old: &[Named], new: &[Named]) -> Vec<Named> {
        let accepts = |form: Named, leaf: Named| match (form, self.new.schema.underlying(&Type::Named(leaf)))
        {
            (Named::Entity(entity), Type::Named(Named::Entity(supertype))) => {
                self.new.schema.is_a(entity, *supertype)
            }
            (Named::Type(_), _) => {
                self.new.chain(&Type::Named(form)).into_iter().any(|id| Named::Type(id) == leaf)
            }
            _ => false,
        };
        let forms = self.old.forms(old);
        let any_left = forms.iter().any(|&form| self.new.counterpart(self.old, form).is_some());
        let is_lost = |form: &Named| match self.new.counterpart(self.old, *form) {
            Some(kept) => !new.iter().any(|&leaf| accepts(kept, leaf)),
            None => !any_left || old.contains(form),
        };
        forms.iter().copied().filter(is_lost).collect()
    }

    /// Which values a change of type breaks: where only references or typed values are lost, just those.
    pub(super) fn touched_values(&self, (old, new): Both<&Type>) -> Vec<Touched> {
        let leaves = |side: &Side, ty| side.leaves(&Type::Named(innermost(ty)?));
        let wrapping = |side: &Side, ty| {
            let text = side.spell(ty, Detail::All);
            text.strip_suffix(side.key(innermost(ty)?)).map(String::from)
        };
        let lost = match (leaves(self.old, old), leaves(self.new, new)) {
            (Some(from), Some(to)) if wrapping(self.old, old) == wrapping(self.new, new) => {
                self.lost_forms(&from, &to)
            }
            _ => Vec::new(),
        };
        if lost.is_empty() { vec![Touched::Set] } else { self.old.touched_forms(&lost) }
    }

    /// Whether a value of the old type, as written in a file, can be wrong for the new type.
    pub(super) fn narrows(&self, types: Both<&Type>) -> Breaks {
        self.narrows_within(types, limits::TYPE_DEPTH)
    }

    fn narrows_within(&self, (old, new): Both<&Type>, depth: usize) -> Breaks {
        // A named type's own changes are reported at its declaration.
        if !self.differ((old, new), Detail::All) {
            return Breaks::No;
        }
        let Some(depth) = depth.checked_sub(1) else { return Breaks::May };
        let gains_rules = !self.new.conditions(new).is_subset(&self.old.conditions(old));
        let values = match (self.old.schema.underlying(old), self.new.schema.underlying(new)) {
            (Type::Generic | Type::Label(_), _) | (_, Type::Generic | Type::Label(_)) => Breaks::May,
            (Type::Integer, Type::Integer)
            | (Type::Real, Type::Real)
            | (Type::Integer | Type::Real | Type::Number, Type::Number) => {
                Breaks::May.when(self.is_another_measure((old, new)))
            }
            // Part 21 wants a decimal point in a real, though many readers let it pass.
            (Type::Integer | Type::Number, Type::Real) => Breaks::May,
            (Type::Boolean, Type::Boolean | Type::Logical) | (Type::Logical, Type::Logical) => Breaks::No,
            (Type::String(old), Type::String(new)) | (Type::Binary(old), Type::Binary(new)) => {
                self.narrows_width((old.as_ref(), new.as_ref()))
            }
            (Type::Aggregate(old), Type::Aggregate(new)) => self
                .narrows_aggregate((old, new))
                .max(self.narrows_within((&old.element, &new.element), depth)),
            _ => self.narrows_choices((old, new)),
        };
        values.max(Breaks::May.when(gains_rules))
    }

    /// The same number means something else under a defined type that is unrelated to the old one.
    fn is_another_measure(&self, (old, new): Both<&Type>) -> bool {
        let root = |side: &Side, ty| side.chain(ty).last().map(|&id| side.key(Named::Type(id)).to_owned());
        root(self.old, old).zip(root(self.new, new)).is_some_and(|(old, new)| old != new)
    }

    fn narrows_choices(&self, (old, new): Both<&Type>) -> Breaks {
        let fits = match (self.old.schema.constructed(old), self.new.schema.constructed(new)) {
            (Some((_, TypeKind::Enumeration(old))), Some((_, TypeKind::Enumeration(new)))) => {
                let items: BTreeSet<_> = new.iter().map(|item| item.to_ascii_lowercase()).collect();
                old.iter().all(|item| items.contains(&item.to_ascii_lowercase()))
            }
            _ => self
                .old
                .leaves(old)
                .zip(self.new.leaves(new))
                .is_some_and(|(old, new)| self.lost_forms(&old, &new).is_empty()),
        };
        Breaks::Yes.when(!fits)
    }

    fn narrows_width(&self, widths: Both<Option<&Width>>) -> Breaks {
        let (old, new) = match widths {
            (_, None) => return Breaks::No,
            (None, Some(_)) => return Breaks::Yes,
            (Some(old), Some(new)) => (old, new),
        };
        if self.old.canonical.expr(&old.width) == self.new.canonical.expr(&new.width) {
            return Breaks::Yes.when(new.fixed && !old.fixed);
        }
        match (literal(&old.width), literal(&new.width)) {
            (Some(before), Some(after)) => Breaks::Yes.when(new.fixed || after < before),
            _ => Breaks::May,
        }
    }

    fn narrows_aggregate(&self, (old, new): Both<&AggregateType>) -> Breaks {
        let is_unique = |aggregate: &AggregateType| aggregate.unique || aggregate.kind == AggregateKind::Set;
        let is_ordered =
            |aggregate: &AggregateType| matches!(aggregate.kind, AggregateKind::List | AggregateKind::Array);
        let is_array = |aggregate: &AggregateType| aggregate.kind == AggregateKind::Array;
        let (before, after) = (self.old.bounds_text(old), self.new.bounds_text(new));
        let size = match (sizes(old), sizes(new)) {
            _ if before == after && is_array(old) == is_array(new) => Breaks::No,
            (Some(before), Some(after)) => Breaks::Yes.when(after.0 > before.0 || after.1 < before.1),
            (None, Some((0, UNBOUNDED))) => Breaks::No,
            _ => Breaks::May,
        };
        Breaks::worst([
            size,
            Breaks::Yes.when((is_unique(new) && !is_unique(old)) || (old.optional && !new.optional)),
            // The order stops meaning anything, or each element has another index.
            Breaks::May.when(
                (is_ordered(old) && !is_ordered(new))
                    || (is_array(old) && is_array(new) && before.0 != after.0),
            ),
        ])
    }
}

pub(super) const UNBOUNDED: i128 = i128::MAX;

fn literal(expr: &Expr) -> Option<i128> {
    match &expr.kind {
        ExprKind::Integer(value) => Some(i128::from(*value)),
        ExprKind::Indeterminate => Some(UNBOUNDED),
        _ => None,
    }
}

/// The fewest and the most elements, where the bounds are plain numbers.
fn sizes(aggregate: &AggregateType) -> Option<Both<i128>> {
    let Some((low, high)) = &aggregate.bounds else { return Some((0, UNBOUNDED)) };
    let (low, high) = (literal(low)?, literal(high)?);
    let length = (high - low).saturating_add(1);
    Some(if aggregate.kind == AggregateKind::Array { (length, length) } else { (low, high) })
}

/// The fewest and the most instances that an inverse attribute of this type allows.
pub(super) fn referrers(ty: &Type) -> Option<Both<i128>> {
    if let Type::Aggregate(aggregate) = ty { sizes(aggregate) } else { Some((1, 1)) }
}

pub(super) fn limits_referrers(ty: &Type) -> bool {
    referrers(ty) != Some((0, UNBOUNDED))
}
