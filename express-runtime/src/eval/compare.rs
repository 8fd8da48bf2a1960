//! Value comparison (`=`, `<`) and instance comparison (`:=:`).
//!
//! They differ only on entities. The defined type of a number or a string plays no part in either.

use std::cmp::Ordering;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;
use crate::schema::tables::{AggregateKind, Item, Ty, TypeKind};

/// Which ends belong to an interval.
#[derive(Clone, Copy)]
pub enum Ends {
    Neither,
    Low,
    High,
    Both,
}

impl Ends {
    pub fn new(low: bool, high: bool) -> Self {
        [[Self::Neither, Self::High], [Self::Low, Self::Both]][usize::from(low)][usize::from(high)]
    }

    /// From how the item compares with each end. Unlike `AND`, it is UNKNOWN if any operand is `?`.
    #[inline]
    pub(super) fn admit(self, to_low: Option<Ordering>, to_high: Option<Ordering>) -> Logical {
        let is_within = |(to_low, to_high): (Ordering, Ordering)| {
            (to_low.is_gt() || (to_low.is_eq() && matches!(self, Self::Low | Self::Both)))
                && (to_high.is_lt() || (to_high.is_eq() && matches!(self, Self::High | Self::Both)))
        };
        to_low.zip(to_high).map(is_within).into()
    }
}

/// The pairs of instances being compared, which are taken as equal if met again.
struct Assumed<'a, 'm> {
    pair: (Entity<'m>, Entity<'m>),
    outer: Option<&'a Assumed<'a, 'm>>,
}

#[derive(Clone, Copy)]
enum Mode<'a, 'm> {
    Instance,
    Value(Option<&'a Assumed<'a, 'm>>),
}

impl<'m> Cx<'m> {
    /// `left = right`: deep, and safe on cycles.
    pub fn equals(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.compare(left, right, Mode::Value(None))
    }

    /// `left :=: right`.
    pub fn is_same_as(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.compare(left, right, Mode::Instance)
    }

    /// `left < right`.
    pub fn less_than(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.order(left, right).map(Ordering::is_lt).into()
    }

    /// `left <= right`, which on aggregates asks for a subset.
    pub fn at_most(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        match (left, right) {
            (Val::Aggregate(left), Val::Aggregate(right)) => self.is_subset(left, right),
            _ => self.order(left, right).map(Ordering::is_le).into(),
        }
    }

    /// `left > right`.
    pub fn greater_than(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.less_than(right, left)
    }

    /// `left >= right`.
    pub fn at_least(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.at_most(right, left)
    }

    /// `{low < item < high}`.
    pub fn is_between(&self, item: Val<'m>, low: Val<'m>, high: Val<'m>, ends: Ends) -> Logical {
        ends.admit(self.order(item, low), self.order(item, high))
    }

    fn order(&self, left: Val<'m>, right: Val<'m>) -> Option<Ordering> {
        match (left, right) {
            (Val::Integer(left, _), Val::Integer(right, _)) => Some(left.cmp(&right)),
            (Val::Logical(left, _), Val::Logical(right, _)) => Some(left.cmp(&right)),
            (Val::Text(left, _), Val::Text(right, _)) | (Val::Binary(left, _), Val::Binary(right, _)) => {
                Some(left.cmp(right))
            }
            (Val::Item(first, _), Val::Item(second, _)) => self
                .item_order(left.tag(), first, second)
                .or_else(|| self.item_order(right.tag(), first, second)),
            _ => left.real()?.partial_cmp(&right.real()?),
        }
    }

    fn item_order(&self, ty: Ty, left: Item, right: Item) -> Option<Ordering> {
        let TypeKind::Enumeration(items, _) = self.schema.type_kind(ty)? else { return None };
        let rank = |item| items.iter().position(|&it| it == item);
        Some(rank(left)?.cmp(&rank(right)?))
    }

    fn compare(&self, left: Val<'m>, right: Val<'m>, mode: Mode<'_, 'm>) -> Logical {
        match (left, right) {
            (Val::Unset, _) | (_, Val::Unset) => Logical::Unknown,
            (Val::Item(left, of_left), Val::Item(right, of_right)) => {
                (left == right && self.are_one_enumeration(of_left, of_right)).into()
            }
            (Val::Entity(left), Val::Entity(right)) => match mode {
                Mode::Value(assumed) if left != right => {
                    self.recurse(|| self.compare_entities(left, right, assumed))
                }
                _ => (left == right).into(),
            },
            (Val::Aggregate(left), Val::Aggregate(right)) => {
                self.recurse(|| self.compare_aggregates(left, right, mode))
            }
            _ => (self.order(left, right) == Some(Ordering::Equal)).into(),
        }
    }

    /// An item that is not told its enumeration belongs to any.
    fn are_one_enumeration(&self, left: Ty, right: Ty) -> bool {
        match [left, right].map(|ty| self.schema.type_kind(ty)) {
            [Some(TypeKind::Enumeration(_, left)), Some(TypeKind::Enumeration(_, right))] => left == right,
            _ => true,
        }
    }

    fn compare_entities(
        &self,
        left: Entity<'m>,
        right: Entity<'m>,
        outer: Option<&Assumed<'_, 'm>>,
    ) -> Logical {
        let mut assumptions =
            std::iter::successors(outer, |assumed| assumed.outer).take_while(|_| self.proceeds());
        if assumptions.any(|assumed| assumed.pair == (left, right)) {
            return Logical::True;
        }
        let (layout, other) = (self.layout(left), self.layout(right));
        if layout.entities.len() != other.entities.len() || !layout.entities.iter().all(|&it| other.is_a(it))
        {
            return Logical::False;
        }
        let assumed = Assumed { pair: (left, right), outer };
        layout.fields[..layout.arity].iter().filter(|field| field.is_explicit()).fold(
            Logical::True,
            |equal, field| {
                equal.and(|| {
                    let (left, right) = (self.get(Some(left), field.root), self.get(Some(right), field.root));
                    self.compare(left, right, Mode::Value(Some(&assumed)))
                })
            },
        )
    }

    fn compare_aggregates(&self, left: Aggregate<'m>, right: Aggregate<'m>, mode: Mode<'_, 'm>) -> Logical {
        use AggregateKind::{Array, Bag, Set};
        if left.len() != right.len()
            || (left.kind == Array && right.kind == Array && left.low() != right.low())
        {
            return Logical::False;
        }
        let Some([left, right]) = self.spelt_alike([left, right]) else { return Logical::Unknown };
        let compare = |left, right| self.compare(left, right, mode);
        if !matches!(left.kind, Set | Bag) && !matches!(right.kind, Set | Bag) {
            let pairs = self.elements(left).zip(self.elements(right));
            return pairs.fold(Logical::True, |equal, (left, right)| equal.and(|| compare(left, right)));
        }
        // The same instances on both sides is the usual case, and hashing settles it in linear time.
        if self.is_subset(left, right).is_true() {
            return Logical::True;
        }
        let mut unpaired: Vec<_> = self.elements(right).collect();
        self.elements(left).fold(Logical::True, |equal, element| {
            equal.and(|| {
                let verdicts =
                    unpaired.iter().take_while(|_| self.proceeds()).map(|&other| compare(element, other));
                let mut best = Logical::False;
                let partner =
                    verdicts.inspect(|&verdict| best = best.max(verdict)).position(Logical::is_true);
                partner.map(|at| unpaired.swap_remove(at));
                best
            })
        })
    }

    /// Equal for values that are instance equal.
    pub(crate) fn identity_hash(&self, value: Val<'m>) -> u64 {
        let state = FixedState::default();
        match value {
            Val::Unset => 0,
            Val::Logical(value, _) => state.hash_one(value),
            // Adding zero turns -0 into 0.
            Val::Integer(..) | Val::Real(..) => {
                state.hash_one(value.real().map(|real| (real + 0.0).to_bits()))
            }
            Val::Text(text, _) | Val::Binary(text, _) => state.hash_one(text),
            Val::Item(item, _) => state.hash_one(item),
            Val::Entity(Entity::Stored(index)) => instance_hash(index),
            Val::Entity(Entity::Temporary(temporary)) => state.hash_one(std::ptr::from_ref(temporary)),
            Val::Aggregate(all) => self.recurse(|| {
                self.elements(all).fold(1, |sum: u64, element| {
                    sum.wrapping_add(state.hash_one(self.identity_hash(element)))
                })
            }),
        }
    }
}

#[inline]
pub(super) fn instance_hash(index: u32) -> u64 {
    FixedState::default().hash_one(index)
}
