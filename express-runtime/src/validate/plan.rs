//! What there is to check on the instances of each layout, worked out once for a run.

use std::sync::Arc;

use foldhash::HashMap;

use crate::eval::Rule;
use crate::schema::tables::{AggregateKind, Attr, AttributeKind, Bound, Item, Ty, TypeKind};
use crate::schema::{Field, Kind, Layout};
use crate::store::{Cell, Referrers, Segment, Store, Stored};

/// Up to this many references are compared pairwise.
pub(super) const PAIRWISE_LIMIT: usize = 12;

/// By layout. Only those in use have one.
pub(super) struct Plans<'m>(Box<[Option<Box<Plan<'m>>>]>);

pub(super) struct Plan<'m> {
    pub layout: &'m Layout,
    /// For each attribute that a file gives.
    pub usual: Box<[Usual]>,
    /// The inverse attributes that can hold too few or too many.
    pub inverses: Box<[Attr]>,
    /// Whether one of them can be at fault although nothing refers to the instance.
    needs_referrers: bool,
    /// With their owners.
    pub rules: Box<[(Ty, &'static Rule)]>,
}

/// The values that an attribute nearly always has, which need no further look.
pub(super) struct Usual {
    may_be_unset: bool,
    form: Form,
}

enum Form {
    /// Every value takes the full check.
    Other,
    Star,
    Real,
    /// Of at most so many bytes.
    Text(usize),
    Item(&'static [Item]),
    Reference(Kinds),
    Reals(Sizes),
    /// With whether they must differ.
    References(Sizes, Kinds, bool),
}

type Sizes = std::ops::RangeInclusive<usize>;

/// A bit for each layout.
#[derive(Clone)]
struct Kinds(Arc<[u64]>);

impl<'m> Plans<'m> {
    pub fn new(store: &'m Store, identifier: Option<Attr>) -> Self {
        let mut plans: Vec<_> = (0..store.layouts.count()).map(|_| None).collect();
        let mut known = HashMap::default();
        for kind in store.by_kind().iter().map(|it| it.kind) {
            let (schema, layout) = (store.schema, store.layouts.get(kind));
            let usual = |field: &Field| Usual {
                may_be_unset: matches!(field.kind, AttributeKind::Optional),
                form: match field.is_explicit() {
                    false => Form::Star,
                    true if !field.narrowed.is_empty() || Some(field.root) == identifier => Form::Other,
                    true => Form::new(store, field.ty, &mut known).unwrap_or(Form::Other),
                },
            };
            let bounds = |attr| schema.levels(schema.attribute(attr).ty).next().map(|it| (it.low, it.high));
            let may_be_empty = |attr| bounds(attr).is_some_and(|(low, _)| low.fixed() == Some(0));
            let is_free = |attr| may_be_empty(attr) && matches!(bounds(attr), Some((_, Bound::Open)));
            let rules = |&owner| schema.logic().rules(owner).map(move |rule| (owner, rule));
            plans[usize::from(kind.0)] = Some(Box::new(Plan {
                layout,
                usual: layout.fields[..layout.arity].iter().map(usual).collect(),
                inverses: layout.inverses.iter().copied().filter(|&attr| !is_free(attr)).collect(),
                needs_referrers: !layout.inverses.iter().all(|&attr| may_be_empty(attr)),
                rules: layout.entities.iter().flat_map(rules).collect(),
            }));
        }
        Self(plans.into())
    }

    #[inline]
    pub fn get(&self, kind: Kind) -> Option<&Plan<'m>> {
        self.0[usize::from(kind.0)].as_deref()
    }
}

impl Plan<'_> {
    #[inline]
    pub fn has_inverses_to_check(&self, roles: &Referrers, index: u32) -> bool {
        self.needs_referrers
            || (!self.inverses.is_empty() && roles.find(index, None).is_none_or(|it| !it.is_empty()))
    }
}

impl Usual {
    #[inline(always)]
    pub fn includes(&self, store: &Store, segment: &Segment, cell: Cell) -> bool {
        if cell == Cell::UNSET {
            return self.may_be_unset;
        }
        let list =
            |sizes: &Sizes| cell.list().map(|at| segment.list(at)).filter(|it| sizes.contains(&it.len()));
        match &self.form {
            Form::Other => false,
            Form::Star => cell == Cell::new(Stored::Star),
            Form::Real => cell.is_real(),
            Form::Text(most) => cell.string().is_some_and(|at| segment.text_len(at) <= *most),
            Form::Item(items) => matches!(cell.get(), Stored::Item(item) if items.contains(&item)),
            Form::Reference(kinds) => kinds.include(store, cell),
            Form::Reals(sizes) => list(sizes).is_some_and(|cells| cells.iter().all(|it| it.is_real())),
            Form::References(sizes, kinds, must_differ) => list(sizes).is_some_and(|cells| {
                let all_differ = || (1..cells.len()).all(|at| cells[..at].iter().all(|&it| it != cells[at]));
                (!must_differ || (cells.len() <= PAIRWISE_LIMIT && all_differ()))
                    && cells.iter().all(|&it| kinds.include(store, it))
            }),
        }
    }
}

impl Form {
    fn new(store: &Store, ty: Ty, known: &mut HashMap<Ty, Kinds>) -> Option<Self> {
        let mut reference =
            || Self::Reference(known.entry(ty).or_insert_with(|| Kinds::fitting(store, ty)).clone());
        if store.schema.is_entity(ty) {
            return Some(reference());
        }
        let is_nested = |element| store.schema.levels(element).next().is_some();
        let size = |bound: Bound, open: usize| match bound {
            Bound::Open => Some(open),
            _ => usize::try_from(bound.fixed()?).ok(),
        };
        Some(match &store.schema.type_def(ty).filter(|def| !def.ruled)?.kind {
            TypeKind::Real | TypeKind::Number => Self::Real,
            TypeKind::String(width) if !width.fixed => Self::Text(size(width.limit, usize::MAX)?),
            TypeKind::Enumeration(items, _) => Self::Item(items),
            TypeKind::Boolean | TypeKind::Logical => Self::Item(&Item::BOOLEANS),
            TypeKind::Select(_) | TypeKind::Entity(_) => reference(),
            TypeKind::Aggregate(it) if it.kind != AggregateKind::Array && !is_nested(it.element) => {
                let sizes = size(it.low, 0)?..=size(it.high, usize::MAX)?;
                let must_differ = it.unique || it.kind == AggregateKind::Set;
                match Self::new(store, it.element, known)? {
                    Self::Real if !must_differ => Self::Reals(sizes),
                    Self::Reference(kinds) => Self::References(sizes, kinds, must_differ),
                    _ => return None,
                }
            }
            _ => return None,
        })
    }
}

impl Kinds {
    /// The layouts in use that an attribute of this type may refer to.
    fn fitting(store: &Store, ty: Ty) -> Self {
        let mut words = Vec::new();
        let kinds = store.by_kind().iter().map(|it| it.kind);
        for kind in kinds.filter(|&kind| store.layouts.get(kind).fits(store.schema, ty)) {
            words.resize(words.len().max(usize::from(kind.0 / 64) + 1), 0);
            words[usize::from(kind.0 / 64)] |= 1 << (kind.0 % 64);
        }
        Self(words.into())
    }

    #[inline(always)]
    fn include(&self, store: &Store, cell: Cell) -> bool {
        cell.reference().is_some_and(|index| {
            let kind = store.record(index).kind().0;
            self.0.get(usize::from(kind / 64)).is_some_and(|word| word >> (kind % 64) & 1 == 1)
        })
    }
}
