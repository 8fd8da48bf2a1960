//! From EXPRESS names to Rust ones: casing, keywords and collisions.

use std::collections::HashSet;

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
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
/// What rule code calls without a path, and the variables that it makes for itself.
pub const RESERVED_IN_LOGIC: &str = "bit_length cx eq ge gt hi_index le length lo_index lt model ne not odd one_of \
    selector share size_of this to_integer to_real truth value_of which within xor";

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

    pub fn release(&mut self, name: &Ident) {
        self.taken.remove(&name.to_string());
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

pub fn shouty(name: &str) -> String {
    name.to_shouty_snake_case()
}
