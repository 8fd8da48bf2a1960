//! Arithmetic. Overflow, division by zero and domain errors stop the rule.

use super::{Cx, Fault, Val};
use crate::Logical;
use crate::schema::tables::Ty;

/// The operands of `+`, `-` and `*`.
pub trait Arithmetic<'m>: Sized {
    fn plus(cx: &Cx<'m>, left: Self, right: Self) -> Self;
    fn minus(cx: &Cx<'m>, left: Self, right: Self) -> Self;
    fn times(cx: &Cx<'m>, left: Self, right: Self) -> Self;
    fn negated(cx: &Cx<'m>, value: Self) -> Self;
    fn abs(cx: &Cx<'m>, value: Self) -> Self;
}

#[inline]
pub fn to_real(value: Option<i64>) -> Option<f64> {
    Some(value? as f64)
}

/// `?` unless the number is whole.
#[inline]
pub fn to_integer(value: Option<f64>) -> Option<i64> {
    value.filter(|value| value.fract() == 0.0 && value.abs() < i64::MAX as f64).map(|value| value as i64)
}

/// `ODD`.
pub fn odd(value: Option<i64>) -> Logical {
    value.map(|value| value % 2 != 0).into()
}

impl<'m> Cx<'m> {
    #[inline]
    pub fn plus<T: Arithmetic<'m>>(&self, left: T, right: T) -> T {
        T::plus(self, left, right)
    }

    #[inline]
    pub fn minus<T: Arithmetic<'m>>(&self, left: T, right: T) -> T {
        T::minus(self, left, right)
    }

    #[inline]
    pub fn times<T: Arithmetic<'m>>(&self, left: T, right: T) -> T {
        T::times(self, left, right)
    }

    #[inline]
    pub fn negated<T: Arithmetic<'m>>(&self, value: T) -> T {
        T::negated(self, value)
    }

    #[inline]
    pub fn abs<T: Arithmetic<'m>>(&self, value: T) -> T {
        T::abs(self, value)
    }

    /// `/`, which is always real.
    #[inline]
    pub fn divided_by(&self, left: Option<f64>, right: Option<f64>) -> Option<f64> {
        let (left, right) = (left?, right?);
        if right == 0.0 { self.fail(Fault::DivisionByZero) } else { self.finite(left / right) }
    }

    /// `DIV`.
    pub fn div(&self, left: Val<'m>, right: Val<'m>) -> Option<i64> {
        self.div_mod(left, right).0
    }

    /// `MOD`.
    pub fn modulo(&self, left: Val<'m>, right: Val<'m>) -> Option<i64> {
        self.div_mod(left, right).1
    }

    /// Reals are truncated first, and the remainder has the divisor's sign.
    fn div_mod(&self, left: Val<'m>, right: Val<'m>) -> (Option<i64>, Option<i64>) {
        let truncated = |value: Val<'m>| match value {
            Val::Real(value, _) => self.exact(to_integer(Some(value.trunc()))),
            _ => value.integer(),
        };
        let both = || {
            let (left, right) = (truncated(left)?, truncated(right)?);
            let quotient = if right == 0 {
                self.fail(Fault::DivisionByZero)
            } else {
                self.exact(left.checked_div(right))
            }?;
            let remainder = left % right;
            Some(if remainder != 0 && (remainder < 0) != (right < 0) {
                (quotient - 1, remainder + right)
            } else {
                (quotient, remainder)
            })
        };
        both().unzip()
    }

    /// `**`.
    pub fn power(&self, base: Val<'m>, exponent: Val<'m>) -> Val<'m> {
        if let (Val::Integer(base, _), Val::Integer(exponent @ 0.., _)) = (base, exponent) {
            return self
                .exact(u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent)))
                .into();
        }
        let real = |(base, exponent): (f64, f64)| match base == 0.0 && exponent < 0.0 {
            true => self.fail(Fault::DivisionByZero),
            false => self.finite(base.powf(exponent)),
        };
        base.real().zip(exponent.real()).and_then(real).into()
    }

    /// `SQRT`, `SIN`, `LOG` and their like.
    #[inline]
    pub fn apply(&self, function: fn(f64) -> f64, value: Option<f64>) -> Option<f64> {
        let result = function(value?);
        if result == f64::NEG_INFINITY { self.fail(Fault::Domain) } else { self.finite(result) }
    }

    /// `ATAN`, from -π/2 to π/2.
    pub fn atan(&self, opposite: Option<f64>, adjacent: Option<f64>) -> Option<f64> {
        // Adding zero turns -0 into 0, so the sign of a right angle is that of `opposite`.
        self.finite((opposite? / (adjacent? + 0.0)).atan())
    }

    /// The values of a `REPEAT` variable; none if a bound is `?`.
    #[inline]
    pub fn range(
        &self,
        from: impl Into<Option<i64>>,
        to: impl Into<Option<i64>>,
        by: impl Into<Option<i64>>,
    ) -> Counter<'_, 'm> {
        let (from, to, by) = (from.into(), to.into(), by.into());
        let next = from.filter(|_| to.is_some() && by.is_some_and(|by| by != 0));
        Counter { cx: self, next, to: to.unwrap_or(0), by: by.unwrap_or(0) }
    }

    /// As [`range`](Self::range), for any numbers. The values are integers if the first and the step are.
    pub fn number_range(&self, from: Val<'m>, to: Val<'m>, by: Val<'m>) -> impl Iterator<Item = Val<'m>> {
        let limits = to.real().zip(by.real().filter(|&by| by != 0.0));
        let values = (0..)
            .take_while(|_| self.proceeds())
            .map(move |turn| self.plus(from, self.times(Val::from(turn), by)));
        values.take_while(move |value| {
            value
                .real()
                .zip(limits)
                .is_some_and(|(value, (to, by))| if by > 0.0 { value <= to } else { value >= to })
        })
    }

    #[inline]
    fn finite(&self, value: f64) -> Option<f64> {
        match value.is_finite() {
            true => Some(value),
            false => self.fail(if value.is_nan() { Fault::Domain } else { Fault::Overflow }),
        }
    }

    #[inline]
    fn exact(&self, value: Option<i64>) -> Option<i64> {
        value.or_else(|| self.fail(Fault::Overflow))
    }
}

pub struct Counter<'a, 'm> {
    cx: &'a Cx<'m>,
    next: Option<i64>,
    to: i64,
    by: i64,
}

impl Iterator for Counter<'_, '_> {
    type Item = Option<i64>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let value =
            self.next.filter(|&value| if self.by > 0 { value <= self.to } else { value >= self.to })?;
        self.next = value.checked_add(self.by);
        self.cx.proceeds().then_some(Some(value))
    }
}

macro_rules! native_arithmetic {
    ($native:ty, $check:ident: $($binary:ident $binary_op:path),*; $($unary:ident $unary_op:path),*) => {
        impl<'m> Arithmetic<'m> for Option<$native> {
            $(#[inline]
            fn $binary(cx: &Cx<'m>, left: Self, right: Self) -> Self {
                cx.$check($binary_op(left?, right?))
            })*
            $(#[inline]
            fn $unary(cx: &Cx<'m>, value: Self) -> Self {
                cx.$check($unary_op(value?))
            })*
        }
    };
}

native_arithmetic!(i64, exact: plus i64::checked_add, minus i64::checked_sub, times i64::checked_mul;
    negated i64::checked_neg, abs i64::checked_abs);
native_arithmetic!(f64, finite: plus std::ops::Add::add, minus std::ops::Sub::sub, times std::ops::Mul::mul;
    negated std::ops::Neg::neg, abs f64::abs);

impl<'m> Arithmetic<'m> for Val<'m> {
    fn plus(cx: &Cx<'m>, left: Self, right: Self) -> Self {
        match (left, right) {
            (Val::Aggregate(all), _) if cx.is_element_for(right, all) => cx.append(Some(all), right).into(),
            (_, Val::Aggregate(all)) if cx.is_element_for(left, all) => cx.prepend_to(left, Some(all)).into(),
            (Val::Aggregate(left), Val::Aggregate(right)) => cx.union(Some(left), Some(right)).into(),
            (Val::Text(..), _) => cx.concat(left.text(), right.text()).into(),
            (Val::Binary(left, _), Val::Binary(right, _)) => {
                cx.concat(Some(left), Some(right)).map_or(Val::Unset, |bits| Val::Binary(bits, Ty::NONE))
            }
            (Val::Integer(..), Val::Integer(..)) => cx.plus(left.integer(), right.integer()).into(),
            _ => cx.plus(left.real(), right.real()).into(),
        }
    }

    fn minus(cx: &Cx<'m>, left: Self, right: Self) -> Self {
        match (left, right) {
            (Val::Aggregate(all), _) if cx.is_element_for(right, all) => cx.without(Some(all), right).into(),
            (Val::Aggregate(all), _) => cx.difference(Some(all), right.aggregate()).into(),
            (Val::Integer(..), Val::Integer(..)) => cx.minus(left.integer(), right.integer()).into(),
            _ => cx.minus(left.real(), right.real()).into(),
        }
    }

    fn times(cx: &Cx<'m>, left: Self, right: Self) -> Self {
        match (left, right) {
            (Val::Aggregate(left), Val::Aggregate(right)) => cx.intersection(Some(left), Some(right)).into(),
            (Val::Integer(..), Val::Integer(..)) => cx.times(left.integer(), right.integer()).into(),
            _ => cx.times(left.real(), right.real()).into(),
        }
    }

    fn negated(cx: &Cx<'m>, value: Self) -> Self {
        if let Val::Integer(..) = value {
            cx.negated(value.integer()).into()
        } else {
            cx.negated(value.real()).into()
        }
    }

    fn abs(cx: &Cx<'m>, value: Self) -> Self {
        if let Val::Integer(..) = value {
            cx.abs(value.integer()).into()
        } else {
            cx.abs(value.real()).into()
        }
    }
}
