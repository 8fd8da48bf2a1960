//! Three-valued logic.

use std::fmt;
use std::ops::{BitXor, Not};

/// An EXPRESS `LOGICAL`, ordered `False < Unknown < True`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Logical {
    /// `FALSE`, the only verdict that violates a rule.
    False,
    /// `UNKNOWN`.
    #[default]
    Unknown,
    /// `TRUE`.
    True,
}

impl Logical {
    /// Whether this is `TRUE`.
    #[inline]
    pub fn is_true(self) -> bool {
        matches!(self, Self::True)
    }

    /// Whether this is `FALSE`.
    #[inline]
    pub fn is_false(self) -> bool {
        matches!(self, Self::False)
    }

    /// The `BOOLEAN` value, or `None` for `UNKNOWN`.
    #[inline]
    pub fn to_bool(self) -> Option<bool> {
        (self != Self::Unknown).then_some(self.is_true())
    }

    /// `AND`. The right side is evaluated only if it can change the result.
    #[inline]
    pub fn and(self, right: impl FnOnce() -> Self) -> Self {
        if self.is_false() { self } else { self.min(right()) }
    }

    /// `OR`. The right side is evaluated only if it can change the result.
    #[inline]
    pub fn or(self, right: impl FnOnce() -> Self) -> Self {
        if self.is_true() { self } else { self.max(right()) }
    }
}

impl Not for Logical {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        self.to_bool().map(bool::not).into()
    }
}

impl BitXor for Logical {
    type Output = Self;

    #[inline]
    fn bitxor(self, right: Self) -> Self {
        self.to_bool().zip(right.to_bool()).map(|(left, right)| left != right).into()
    }
}

impl From<bool> for Logical {
    #[inline]
    fn from(value: bool) -> Self {
        if value { Self::True } else { Self::False }
    }
}

impl From<Option<bool>> for Logical {
    #[inline]
    fn from(value: Option<bool>) -> Self {
        value.map_or(Self::Unknown, Self::from)
    }
}

impl fmt::Display for Logical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::False => "FALSE",
            Self::Unknown => "UNKNOWN",
            Self::True => "TRUE",
        })
    }
}
