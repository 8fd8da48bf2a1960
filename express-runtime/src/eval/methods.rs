//! The operations again, as methods of their first operand, so that generated rules read from left to right.
//!
//! `a.name(cx, b)` is `cx.name(a, b)`.

// Every receiver is `Copy`, and one macro serves those that are dynamic already.
#![allow(clippy::wrong_self_convention, clippy::useless_conversion)]

use super::{Aggregate, Attr, Cx, Ends, Entity, Getter, Shape, Ty, Val};
use crate::Logical;

pub use crate::{express_and as and, express_or as or};

type Integer = Option<i64>;

/// `AND`. An operand is evaluated only if it can change the result.
#[doc(hidden)]
#[macro_export]
macro_rules! express_and {
    ($($operand:expr),+ $(,)?) => { $crate::express_junction!(True, is_false, min, $($operand),+) };
}

/// `OR`, likewise.
#[doc(hidden)]
#[macro_export]
macro_rules! express_or {
    ($($operand:expr),+ $(,)?) => { $crate::express_junction!(False, is_true, max, $($operand),+) };
}

/// Closures would cost rustc two functions for each operand.
#[doc(hidden)]
#[macro_export]
macro_rules! express_junction {
    ($neutral:ident, $is_settled:ident, $join:ident, $($operand:expr),+) => {{
        let mut verdict = $crate::Logical::$neutral;
        _ = $($crate::eval::prelude::$join(&mut verdict, $operand).$is_settled())||+;
        verdict
    }};
}

#[inline]
pub fn min(verdict: &mut Logical, operand: Logical) -> Logical {
    *verdict = operand.min(*verdict);
    *verdict
}

#[inline]
pub fn max(verdict: &mut Logical, operand: Logical) -> Logical {
    *verdict = operand.max(*verdict);
    *verdict
}

/// `NOT`, where `!` would need brackets.
#[inline]
pub fn not(value: Logical) -> Logical {
    !value
}

/// Declares a trait whose methods call those of `Cx`. They are not generic, so that a debug build compiles them once.
macro_rules! methods {
    ($name:ident for $($receiver:ty),+ as |$this:ident| $operand:expr, $methods:tt) => {
        methods!(@trait $name $methods);
        $(methods!(@impl $name $receiver, $this, $operand, $methods);)+
    };
    (@trait $name:ident { $($method:ident($($argument:ident: $ty:ty),*) -> $result:ty;)* }) => {
        pub trait $name<'m>: Sized {
            $(fn $method(self, cx: &Cx<'m> $(, $argument: $ty)*) -> $result;)*
        }
    };
    (@impl $name:ident $receiver:ty, $this:ident, $operand:expr, {
        $($method:ident($($argument:ident: $ty:ty),*) -> $result:ty;)*
    }) => {
        impl<'m> $name<'m> for $receiver {
            $(#[cfg_attr(not(debug_assertions), inline)]
            fn $method(self, cx: &Cx<'m> $(, $argument: $ty)*) -> $result {
                let $this = self;
                cx.$method($operand $(, $argument)*)
            })*
        }
    };
}

methods!(InstanceMethods for Option<Entity<'m>>, Val<'m> as |this| Val::from(this).entity(), {
    get_any(candidates: &[Attr]) -> Val<'m>;
    get_with_bounds(candidates: &[Attr], indices: &[Integer]) -> Option<Aggregate<'m>>;
    group(ty: Ty) -> Option<Entity<'m>>;
    part(ty: Ty) -> Option<Entity<'m>>;
    part_equals(ty: Ty, other: Option<Entity<'m>>) -> Logical;
    combine(other: Option<Entity<'m>>) -> Option<Entity<'m>>;
    with_attribute(candidates: &[Attr], value: Val<'m>) -> Option<Entity<'m>>;
});

methods!(TypeMethods for Option<Entity<'m>>, Val<'m> as |this| Val::from(this), {
    is(ty: Ty) -> Logical;
    is_one_of(types: &[Ty]) -> Logical;
    count_types(types: &[Ty]) -> Integer;
    is_named(name: Option<&str>) -> Logical;
    type_of() -> Option<Aggregate<'m>>;
    roles_of() -> Option<Aggregate<'m>>;
    used_in_named(role: Option<&str>) -> Option<Aggregate<'m>>;
    is_in(aggregate: Option<Aggregate<'m>>) -> Logical;
    was_visited(visited: Option<Aggregate<'m>>) -> Logical;
    prepend_to(aggregate: Option<Aggregate<'m>>) -> Option<Aggregate<'m>>;
});

methods!(AggregateMethods for Option<Aggregate<'m>> as |this| this, {
    lo_bound() -> Integer;
    hi_bound() -> Integer;
    with_bounds(low: Integer, high: Integer) -> Self;
    shape(levels: &[Shape]) -> Self;
    started(index: Integer) -> Self;
    assign_element(index: Integer, value: Val<'m>) -> Self;
    inserted(element: Val<'m>, position: Integer) -> Self;
    removed(position: Integer) -> Self;
    append(element: Val<'m>) -> Self;
    without(element: Val<'m>) -> Self;
    union(other: Self) -> Self;
    difference(other: Self) -> Self;
    intersection(other: Self) -> Self;
    value_in(value: Val<'m>) -> Logical;
    value_unique() -> Logical;
});

methods!(DynamicMethods for Val<'m> as |this| this, {
    conform(ty: Ty) -> Self;
    equals(other: Self) -> Logical;
    is_same_as(other: Self) -> Logical;
    less_than(other: Self) -> Logical;
    at_most(other: Self) -> Logical;
    greater_than(other: Self) -> Logical;
    at_least(other: Self) -> Logical;
    is_between(low: Self, high: Self, ends: Ends) -> Logical;
    div(divisor: Self) -> Integer;
    modulo(divisor: Self) -> Integer;
    power(exponent: Self) -> Self;
    format(format: Option<&str>) -> Option<&'m str>;
    index(index: Integer) -> Self;
    slice(from: Integer, to: Integer) -> Self;
    with_index(index: Integer, element: Self) -> Self;
    with_slice(from: Integer, to: Integer, part: Self) -> Self;
});

methods!(TextMethods for Option<&'m str> as |this| this, {
    concat(other: Self) -> Self;
    like(pattern: Self) -> Logical;
});

/// Any value, as the operand that EXPRESS has no static type for.
pub trait Operand<'m>: Into<Val<'m>> {
    #[inline]
    fn dynamic(self) -> Val<'m> {
        self.into()
    }

    /// `EXISTS`.
    #[inline]
    fn exists(self) -> Logical {
        self.into().is_some().into()
    }

    /// As a logical operand, where `?` counts as UNKNOWN.
    #[inline]
    fn truth(self) -> Logical {
        self.into().logical().unwrap_or_default()
    }

    #[inline]
    fn get<G: Getter<'m>>(self, cx: &Cx<'m>, attribute: G) -> G::Value {
        attribute.read(cx, self.into().entity())
    }

    /// An attribute with the defined type that it has in this instance.
    #[inline]
    fn get_dynamic(self, cx: &Cx<'m>, attribute: impl Getter<'m>) -> Val<'m> {
        cx.get(self.into().entity(), attribute.attr())
    }

    #[inline]
    fn has(self, cx: &Cx<'m>, attribute: impl Getter<'m>) -> Logical {
        cx.has(self.into().entity(), attribute.attr())
    }

    #[inline]
    fn used_in(self, cx: &Cx<'m>, entity: Ty, attribute: impl Getter<'m>) -> Option<Aggregate<'m>> {
        cx.used_in(self.into(), Some((entity, attribute.attr())))
    }

    #[inline]
    fn used_anywhere(self, cx: &Cx<'m>) -> Option<Aggregate<'m>> {
        cx.used_in(self.into(), None)
    }
}

impl<'m> Operand<'m> for Val<'m> {}
impl<'m, T> Operand<'m> for Option<T> where Self: Into<Val<'m>> {}

pub trait Exclusive: Into<Logical> {
    /// Marks one of a rule's clauses, so that a finding can say which is FALSE.
    #[inline]
    fn clause(self, cx: &Cx<'_>, position: usize) -> Logical {
        cx.clause(self.into(), position)
    }

    /// `XOR`.
    #[inline]
    fn xor(self, other: Logical) -> Logical {
        self.into() ^ other
    }
}

impl Exclusive for Logical {}

/// Comparisons of values whose types are known. A literal needs no `Some` around it.
pub trait Comparisons<T: PartialEq>: Into<Option<T>> {
    #[inline]
    fn equals(self, other: impl Into<Option<T>>) -> Logical {
        self.into().zip(other.into()).map(|(left, right)| left == right).into()
    }

    #[inline]
    fn differs_from(self, other: impl Into<Option<T>>) -> Logical {
        !self.equals(other)
    }

    /// `:=:` on instances, whose `PartialEq` is identity.
    #[inline]
    fn is_same_as(self, other: Option<T>) -> Logical {
        self.equals(other)
    }

    /// `IN`, where all the elements are literals.
    #[inline]
    fn is_among(self, literals: &[T]) -> Logical {
        self.into().map(|value| literals.contains(&value)).into()
    }
}

impl<T: PartialEq> Comparisons<T> for Option<T> {}

/// As [`Comparisons`], for the types that have an order.
pub trait Order<T: PartialOrd + Copy>: Into<Option<T>> + Copy {
    #[inline]
    fn order(self, other: impl Into<Option<T>>) -> Option<std::cmp::Ordering> {
        self.into()?.partial_cmp(&other.into()?)
    }

    #[inline]
    fn less_than(self, other: impl Into<Option<T>>) -> Logical {
        self.order(other).map(|order| order.is_lt()).into()
    }

    #[inline]
    fn at_most(self, other: impl Into<Option<T>>) -> Logical {
        self.order(other).map(|order| order.is_le()).into()
    }

    #[inline]
    fn greater_than(self, other: impl Into<Option<T>>) -> Logical {
        !self.at_most(other)
    }

    #[inline]
    fn at_least(self, other: impl Into<Option<T>>) -> Logical {
        !self.less_than(other)
    }

    #[inline]
    fn is_between(self, low: impl Into<Option<T>>, high: impl Into<Option<T>>, ends: Ends) -> Logical {
        ends.admit(self.order(low), self.order(high))
    }
}

impl<T: PartialOrd + Copy> Order<T> for Option<T> {}

/// Arithmetic on integers, on reals, and on dynamic values.
pub trait Numbers<'m>: super::Arithmetic<'m> {
    #[inline]
    fn plus(self, cx: &Cx<'m>, other: impl Into<Self>) -> Self {
        cx.plus(self, other.into())
    }

    #[inline]
    fn minus(self, cx: &Cx<'m>, other: impl Into<Self>) -> Self {
        cx.minus(self, other.into())
    }

    #[inline]
    fn times(self, cx: &Cx<'m>, other: impl Into<Self>) -> Self {
        cx.times(self, other.into())
    }

    #[inline]
    fn negated(self, cx: &Cx<'m>) -> Self {
        cx.negated(self)
    }

    #[inline]
    fn absolute(self, cx: &Cx<'m>) -> Self {
        cx.abs(self)
    }
}

impl<'m, T: super::Arithmetic<'m>> Numbers<'m> for T {}

/// What only reals have.
pub trait Reals: Into<Option<f64>> {
    #[inline]
    fn divided_by(self, cx: &Cx<'_>, divisor: impl Into<Option<f64>>) -> Option<f64> {
        cx.divided_by(self.into(), divisor.into())
    }

    #[inline]
    fn apply(self, cx: &Cx<'_>, function: fn(f64) -> f64) -> Option<f64> {
        cx.apply(function, self.into())
    }

    #[inline]
    fn atan(self, cx: &Cx<'_>, adjacent: Option<f64>) -> Option<f64> {
        cx.atan(self.into(), adjacent)
    }

    #[inline]
    fn integer(self) -> Integer {
        super::to_integer(self.into())
    }
}

impl Reals for Option<f64> {}

/// What only integers have.
pub trait Integers: Into<Integer> {
    #[inline]
    fn real(self) -> Option<f64> {
        super::to_real(self.into())
    }

    #[inline]
    fn is_odd(self) -> Logical {
        super::odd(self.into())
    }
}

impl Integers for Integer {}

/// What needs no context, of strings.
pub trait Texts<'m>: Into<Option<&'m str>> {
    #[inline]
    fn length(self) -> Integer {
        super::length(self.into())
    }

    /// `VALUE`.
    #[inline]
    fn number(self) -> Val<'m> {
        super::value_of(self.into())
    }
}

impl<'m> Texts<'m> for Option<&'m str> {}

/// Measuring, indexing and searching aggregates.
pub trait Elements<'m>: Into<Option<Aggregate<'m>>> {
    #[inline]
    fn size(self) -> Integer {
        super::size(self.into())
    }

    #[inline]
    fn lo_index(self) -> Integer {
        super::lo_index(self.into())
    }

    #[inline]
    fn hi_index(self) -> Integer {
        super::hi_index(self.into())
    }

    #[inline]
    fn shared(self) -> Option<Aggregate<'m>> {
        super::share(self.into())
    }

    #[inline]
    fn at(self, cx: &Cx<'m>, index: impl Into<Integer>) -> Val<'m> {
        cx.at(self.into(), index.into())
    }

    #[inline]
    fn query(self, cx: &Cx<'m>, mut condition: impl FnMut(Val<'m>) -> Logical) -> Option<Aggregate<'m>> {
        cx.query(self.into(), &mut condition)
    }

    #[inline]
    fn count(self, cx: &Cx<'m>, mut condition: impl FnMut(Val<'m>) -> Logical) -> Integer {
        cx.count(self.into(), &mut condition)
    }

    #[inline]
    fn any(self, cx: &Cx<'m>, mut condition: impl FnMut(Val<'m>) -> Logical) -> Logical {
        cx.any(self.into(), &mut condition)
    }

    #[inline]
    fn none(self, cx: &Cx<'m>, mut condition: impl FnMut(Val<'m>) -> Logical) -> Logical {
        cx.none(self.into(), &mut condition)
    }

    #[inline]
    fn all(self, cx: &Cx<'m>, mut condition: impl FnMut(Val<'m>) -> Logical) -> Logical {
        cx.all(self.into(), &mut condition)
    }
}

impl<'m> Elements<'m> for Option<Aggregate<'m>> {}
