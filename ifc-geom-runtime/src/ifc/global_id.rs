//! IFC's 22-character spelling of a UUID.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::str::FromStr;

use crate::private::FromArg;
use crate::{Error, ErrorKind, Settable, Value};

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const LENGTH: usize = 22;

/// The 128 bits that identify an IFC object. Constructors accept it wherever they accept a string.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalId(u128);

impl GlobalId {
    /// A new random one (a version 4 UUID).
    pub fn generate() -> Self {
        // Hashers are seeded by the system too, so they can stand in where it refuses a direct request.
        let half = || u128::from(RandomState::new().hash_one(std::time::SystemTime::now()));
        let mut bytes = [0; 16];
        let bits = getrandom::fill(&mut bytes)
            .map_or_else(|_| half() << 64 | half(), |()| u128::from_ne_bytes(bytes));
        Self(bits & !(0xF << 76 | 0b11 << 62) | 4 << 76 | 0b10 << 62)
    }

    /// The one for a UUID.
    pub const fn from_u128(uuid: u128) -> Self {
        Self(uuid)
    }

    /// The UUID.
    pub const fn to_u128(self) -> u128 {
        self.0
    }
}

/// Why a text is not a GlobalId.
pub(super) fn fault(text: &str) -> Option<&'static str> {
    if !text.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')) {
        Some("is not a GlobalId, which has only digits, letters, `_` and `$`")
    } else if text.len() != LENGTH {
        Some("is not a GlobalId, which has 22 characters")
    } else {
        (!text.starts_with(['0', '1', '2', '3']))
            .then_some("is not a GlobalId, which starts with 0, 1, 2 or 3")
    }
}

impl FromStr for GlobalId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some(problem) = fault(text) {
            return Err(Error::new(ErrorKind::InvalidValue, format!("{text:?} {problem}")));
        }
        let digits = text.bytes().filter_map(|byte| DIGITS.iter().position(|&digit| digit == byte));
        Ok(Self(digits.fold(0, |bits, digit| bits << 6 | digit as u128)))
    }
}

impl fmt::Display for GlobalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = (0..LENGTH).rev().map(|place| char::from(DIGITS[(self.0 >> (6 * place)) as usize & 63]));
        f.pad(&digits.collect::<String>())
    }
}

impl fmt::Debug for GlobalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromArg<GlobalId> for String {
    fn from_arg(id: GlobalId) -> Self {
        id.to_string()
    }
}

impl Settable<'_> for GlobalId {
    fn with_value<T>(self, using: impl FnOnce(&Value<'_>) -> T) -> T {
        using(&Value::String(&self.to_string()))
    }
}

crate::impl_serde!(text GlobalId);
