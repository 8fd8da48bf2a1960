//! One stored value in eight bytes.

use crate::schema::tables::Item;

/// A finite real as itself; anything else as a tag and 48 bits inside a NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u64);

/// A cell, unpacked. Each `usize` is a position in the same segment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stored {
    Real(f64),
    Unset,
    /// `*`
    Star,
    Integer(i64),
    Item(Item),
    /// The index of a record.
    Reference(u32),
    /// A name that no record has, or that has not been looked up yet.
    Name(u64),
    /// As `Name`, too wide for a cell.
    WideName(usize),
    WideInteger(usize),
    String(usize),
    Binary(usize),
    /// An enumeration item that the schema does not have.
    UnknownItem(usize),
    /// A token that is no value, such as `-1.#IND`.
    Invalid(usize),
    List(usize),
    /// A type (as an integer, or a string if unknown), then its value.
    Typed(usize),
    /// An instance made by evaluation: its layout, then a list of attributes.
    Temporary(usize),
}

const PAYLOAD_BITS: u32 = 48;
const PAYLOAD: u64 = (1 << PAYLOAD_BITS) - 1;
const FIRST_TAG: u64 = 0xFFF1;

impl Cell {
    pub const UNSET: Self = Self::new(Stored::Unset);
    /// Room for an element after a list. No record holds a temporary instance, so it is no value there.
    pub const SPARE: Self = Self::new(Stored::Temporary(0));

    /// Integers and names must fit: see [`Self::holds_integer`] and [`Self::holds_name`].
    #[inline(always)]
    pub const fn new(value: Stored) -> Self {
        let (tag, payload) = match value {
            Stored::Real(value) => return Self(value.to_bits()),
            Stored::Unset => (0, 0),
            Stored::Star => (1, 0),
            Stored::Integer(value) => (2, value as u64 & PAYLOAD),
            Stored::Item(item) => (3, item.0 as u64),
            Stored::Reference(index) => (4, index as u64),
            Stored::Name(name) => (5, name),
            Stored::WideName(at) => (6, at as u64),
            Stored::WideInteger(at) => (7, at as u64),
            Stored::String(at) => (8, at as u64),
            Stored::Binary(at) => (9, at as u64),
            Stored::UnknownItem(at) => (10, at as u64),
            Stored::Invalid(at) => (11, at as u64),
            Stored::List(at) => (12, at as u64),
            Stored::Typed(at) => (13, at as u64),
            Stored::Temporary(at) => (14, at as u64),
        };
        Self((FIRST_TAG + tag) << PAYLOAD_BITS | payload)
    }

    #[inline(always)]
    pub fn get(self) -> Stored {
        let payload = self.0 & PAYLOAD;
        let at = payload as usize;
        match self.tag() {
            0 => Stored::Unset,
            1 => Stored::Star,
            2 => Stored::Integer((self.0 << (64 - PAYLOAD_BITS)) as i64 >> (64 - PAYLOAD_BITS)),
            3 => Stored::Item(Item(payload as u16)),
            4 => Stored::Reference(payload as u32),
            5 => Stored::Name(payload),
            6 => Stored::WideName(at),
            7 => Stored::WideInteger(at),
            8 => Stored::String(at),
            9 => Stored::Binary(at),
            10 => Stored::UnknownItem(at),
            11 => Stored::Invalid(at),
            12 => Stored::List(at),
            13 => Stored::Typed(at),
            14 => Stored::Temporary(at),
            _ => Stored::Real(f64::from_bits(self.0)),
        }
    }

    #[inline(always)]
    fn tag(self) -> u64 {
        (self.0 >> PAYLOAD_BITS).wrapping_sub(FIRST_TAG)
    }

    // These test one tag without the jump table that `get` compiles to.

    #[inline(always)]
    pub fn is_real(self) -> bool {
        self.0 >> PAYLOAD_BITS < FIRST_TAG
    }

    #[inline(always)]
    pub fn is_name(self) -> bool {
        matches!(self.tag(), 5 | 6)
    }

    #[inline(always)]
    pub fn reference(self) -> Option<u32> {
        (self.tag() == 4).then_some(self.0 as u32)
    }

    #[inline(always)]
    pub fn list(self) -> Option<usize> {
        (self.tag() == 12).then_some((self.0 & PAYLOAD) as usize)
    }

    #[inline(always)]
    pub fn typed(self) -> Option<usize> {
        (self.tag() == 13).then_some((self.0 & PAYLOAD) as usize)
    }

    #[inline(always)]
    pub fn string(self) -> Option<usize> {
        (self.tag() == 8).then_some((self.0 & PAYLOAD) as usize)
    }

    #[inline(always)]
    pub fn holds_integer(value: i64) -> bool {
        (-(1 << (PAYLOAD_BITS - 1))..1 << (PAYLOAD_BITS - 1)).contains(&value)
    }

    #[inline(always)]
    pub fn holds_name(name: u64) -> bool {
        name <= PAYLOAD
    }

    /// Bookkeeping between values. `high` keeps 31 bits, so a scan for tags passes over it.
    #[inline(always)]
    pub fn pair(high: u32, low: u32) -> Self {
        Self(u64::from(high & (u32::MAX >> 1)) << 32 | u64::from(low))
    }

    #[inline(always)]
    pub fn halves(self) -> (u32, u32) {
        ((self.0 >> 32) as u32, self.0 as u32)
    }

    #[inline(always)]
    pub fn bits(self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_survive_packing() {
        let widest = (1 << 47) - 1;
        for value in [
            Stored::Real(f64::MIN),
            Stored::Real(-0.0),
            Stored::Integer(widest),
            Stored::Integer(-widest - 1),
            Stored::Name(PAYLOAD),
            Stored::Reference(u32::MAX),
            Stored::Temporary(7),
            Stored::Unset,
        ] {
            assert_eq!(Cell::new(value).get(), value);
        }
        assert!(!Cell::holds_integer(widest + 1));
        assert!(Cell::pair(u32::MAX, u32::MAX).is_real());
    }
}
