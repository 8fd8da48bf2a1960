//! Value comparison (`=`, `<`) and instance comparison (`:=:`).

use std::cmp::Ordering;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::type_names::names_match;
use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;
use crate::schema::tables::{AggregateKind, Item, Ty, TypeKind};

/// A logical operand, where `?` counts as UNKNOWN.
#[inline]
pub fn truth(value: Option<Logical>) -> Logical {
    value.unwrap_or(Logical::Unknown)
}

/// `NOT`.
#[inline]
pub fn not(value: Logical) -> Logical {
    !value
}

/// `XOR`.
#[inline]
pub fn xor(left: Logical, right: Logical) -> Logical {
    left ^ right
}

/// An interval, from its two comparisons. Unlike `AND`, it is UNKNOWN if any operand is `?`.
#[inline]
pub fn within(above: Logical, below: Logical) -> Logical {
    above.to_bool().zip(below.to_bool()).map(|(above, below)| above && below).into()
}

/// `value IN [a, b]`, where all are literals.
#[inline]
pub fn one_of<T: PartialEq>(value: Option<T>, literals: &[T]) -> Logical {
    value.map(|value| literals.contains(&value)).into()
}

macro_rules! comparisons {
    ($($name:ident $bound:ident $operator:tt;)*) => {$(
        #[inline]
        pub fn $name<T: $bound>(left: Option<T>, right: Option<T>) -> Logical {
            match (left, right) {
                (Some(left), Some(right)) => (left $operator right).into(),
                _ => Logical::Unknown,
            }
        }
    )*};
}

comparisons! {
    eq PartialEq ==;
    ne PartialEq !=;
    lt PartialOrd <;
    le PartialOrd <=;
    gt PartialOrd >;
    ge PartialOrd >=;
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
    pub fn equal(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.compare(left, right, Mode::Value(None))
    }

    /// `left :=: right`.
    pub fn same(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.compare(left, right, Mode::Instance)
    }

    /// `left < right`.
    pub fn less(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        self.order(left, right).map(Ordering::is_lt).into()
    }

    /// `left <= right`, which on aggregates asks for a subset.
    pub fn less_or_equal(&self, left: Val<'m>, right: Val<'m>) -> Logical {
        match (left, right) {
            (Val::Aggregate(left), Val::Aggregate(right)) => self.is_subset(left, right),
            _ => self.order(left, right).map(Ordering::is_le).into(),
        }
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
        let TypeKind::Enumeration(items) = self.schema.type_kind(ty)? else { return None };
        let rank = |item| items.iter().position(|&it| it == item);
        Some(rank(left)?.cmp(&rank(right)?))
    }

    fn compare(&self, left: Val<'m>, right: Val<'m>, mode: Mode<'_, 'm>) -> Logical {
        match (left, right) {
            (Val::Unset, _) | (_, Val::Unset) => Logical::Unknown,
            _ if matches!(mode, Mode::Instance) && self.are_different_choices(left, right) => Logical::False,
            (Val::Item(left, _), Val::Item(right, _)) => (left == right).into(),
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

    /// `BOX_HEIGHT(1.)` is not `BOX_WIDTH(1.)`, or a SET of such a SELECT could not hold both.
    #[inline]
    pub(super) fn are_different_choices(&self, left: Val<'m>, right: Val<'m>) -> bool {
        let specialises = |a: Val<'m>, b: Val<'m>| self.schema.specialises(a.tag(), b.tag());
        left.is_selected() && right.is_selected() && !specialises(left, right) && !specialises(right, left)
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
        let as_names = left.holds_names || right.holds_names;
        let compare = |left, right| match (left, right) {
            (Val::Text(left, _), Val::Text(right, _)) if as_names => names_match(left, right).into(),
            _ => self.compare(left, right, mode),
        };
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
            Val::Entity(Entity::Stored(index)) => state.hash_one(index),
            Val::Entity(Entity::Temporary(temporary)) => state.hash_one(std::ptr::from_ref(temporary)),
            Val::Aggregate(all) => self.recurse(|| {
                self.elements(all).fold(1, |sum: u64, element| {
                    sum.wrapping_add(state.hash_one(self.identity_hash(element)))
                })
            }),
        }
    }
}
