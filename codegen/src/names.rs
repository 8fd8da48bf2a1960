//! From EXPRESS names to Rust ones: casing, keywords and collisions.

use std::collections::HashSet;

use heck::{ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span};

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self Self static struct \
    super trait true try type typeof union unsafe unsized use virtual where while yield";

/// What the generated module, or the prelude that it relies on, already calls a type or a constructor.
pub const RESERVED_TYPES: &str = "Clone Copy Debug Default Eq Err From Hash Into Model None Ok Option Ord PartialEq PartialOrd \
    Schema Some String Vec";
/// What every view has, or needs to keep from the instance that it dereferences to.
pub const RESERVED_METHODS: &str =
    "cast clone deref eq fmt hash id instance into is ne subtype to_struct upcast";

/// A namespace. A name that is taken gets underscores at its end until it is free.
#[derive(Clone)]
pub struct Scope {
    taken: HashSet<String>,
    reserved: &'static str,
}

impl Scope {
    /// `reserved` is a list of words.
    pub fn new(reserved: &'static str) -> Self {
        Self { taken: HashSet::new(), reserved }
    }

    pub fn has(&self, name: &str) -> bool {
        let lists = |words: &str| words.contains(name) && words.split(' ').any(|word| word == name);
        self.taken.contains(name) || lists(KEYWORDS) || lists(self.reserved)
    }

    pub fn release(&mut self, name: &str) {
        self.taken.remove(name);
    }

    /// For a name that is not public: one that is taken gets a number.
    pub fn number(&mut self, wanted: String) -> String {
        let mut name = wanted.clone();
        if self.has(&name) && !self.taken.contains(&name) {
            name.push('_');
        }
        let mut count = 1;
        while self.has(&name) {
            count += 1;
            name = format!("{wanted}_{count}");
        }
        self.taken.insert(name.clone());
        name
    }

    pub fn claim(&mut self, mut name: String) -> Ident {
        while self.has(&name) {
            name.push('_');
        }
        let claimed = ident(&name);
        self.taken.insert(name);
        claimed
    }
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A name that is in camel case already keeps its spelling: `IfcSIUnit` stays as IFC users know it.
pub fn camel(name: &str) -> String {
    let is_camel =
        name.starts_with(|c: char| c.is_ascii_uppercase()) && name.contains(|c: char| c.is_ascii_lowercase());
    if is_camel && !name.contains('_') { name.to_owned() } else { name.to_upper_camel_case() }
}

pub fn snake(name: &str) -> String {
    name.to_snake_case()
}

/// As [`snake`], but a number starts a word, and `2D` is one: `curve_3d`. A label such as `WR21` stays whole.
pub fn readable_snake(name: &str) -> String {
    let (bytes, mut words) = (name.as_bytes(), String::with_capacity(name.len() + 8));
    for (at, &byte) in bytes.iter().enumerate() {
        let (before, after) =
            (at.checked_sub(1).map_or(b'_', |it| bytes[it]), bytes.get(at + 1).unwrap_or(&b'_'));
        let starts_word = match byte {
            b'0'..=b'9' => before.is_ascii_lowercase() && name.contains(char::is_uppercase),
            b'A'..=b'Z' => before.is_ascii_lowercase() || (before != b'_' && after.is_ascii_lowercase()),
            _ => false,
        };
        words.extend(starts_word.then_some('_'));
        words.push(char::from(byte.to_ascii_lowercase()));
    }
    words
}
