//! `BINARY` values.

/// A sequence of bits, owned or borrowed from a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Binary<S = String>(S);

impl Binary {
    /// The bits of `bytes`, most significant first.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self::from_bits(bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1)))
    }

    /// Any number of bits, most significant first.
    pub fn from_bits(bits: impl IntoIterator<Item = bool>) -> Self {
        let bits: Vec<bool> = bits.into_iter().collect();
        let padding = (4 - bits.len() % 4) % 4;
        let digits = groups(&bits, 4).into_iter().map(u32::from);
        Self(
            [padding as u32]
                .into_iter()
                .chain(digits)
                .filter_map(|it| char::from_digit(it, 16))
                .collect::<String>()
                .to_uppercase(),
        )
    }
}

impl<S: AsRef<str>> Binary<S> {
    pub(crate) fn from_encoded(encoded: S) -> Self {
        Self(encoded)
    }

    /// As Part 21 writes it: the count of unused leading bits, then hexadecimal digits.
    pub fn as_str(&self) -> &str {
        self.0.as_ref()
    }

    /// The bits, most significant first.
    pub fn bits(&self) -> impl Iterator<Item = bool> {
        let mut digits = self.as_str().chars().filter_map(|digit| digit.to_digit(16));
        let padding = digits.next().unwrap_or(0) as usize;
        digits.flat_map(|digit| (0..4).rev().map(move |bit| digit >> bit & 1 == 1)).skip(padding)
    }

    /// The bits as bytes, with zeros in front to fill the first.
    pub fn to_bytes(&self) -> Vec<u8> {
        groups(&self.bits().collect::<Vec<_>>(), 8)
    }
}

fn groups(bits: &[bool], size: usize) -> Vec<u8> {
    bits.rchunks(size)
        .rev()
        .map(|group| group.iter().fold(0, |value, &bit| value << 1 | u8::from(bit)))
        .collect()
}
