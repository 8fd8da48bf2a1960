//! From EXPRESS names to Rust ones: casing, keywords and collisions.

use std::collections::HashSet;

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

    pub fn claim(&mut self, mut name: String) -> String {
        while self.has(&name) {
            name.push('_');
        }
        self.taken.insert(name.clone());
        name
    }
}

/// Whether `use` can take it.
pub fn is_path(path: &str) -> bool {
    let is_identifier = |word: &str| {
        word != "_"
            && word.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && word.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let (path, keywords) = (path.trim(), Scope::new(""));
    path.strip_prefix("::").unwrap_or(path).split("::").map(str::trim).all(|segment| match segment {
        "crate" | "self" | "super" | "union" => true,
        _ => {
            segment.strip_prefix("r#").map_or(is_identifier(segment) && !keywords.has(segment), is_identifier)
        }
    })
}

/// A name that is in camel case already keeps its spelling: `IfcSIUnit` stays as IFC users know it.
pub fn camel(name: &str) -> String {
    let is_camel =
        name.starts_with(|c: char| c.is_ascii_uppercase()) && name.contains(|c: char| c.is_ascii_lowercase());
    if is_camel && !name.contains('_') {
        return name.to_owned();
    }
    words(name).iter().map(|word| word[..1].to_ascii_uppercase() + &word[1..].to_ascii_lowercase()).collect()
}

pub fn snake(name: &str) -> String {
    words(name).join("_").to_ascii_lowercase()
}

/// As [`snake`], but `3D` is a word: `curve_3d`, where that gives `curve3_d`.
pub fn snake_with_dimensions(name: &str) -> String {
    let mut mended: Vec<String> = Vec::new();
    for part in name.replace("2Dor3D", "_2d_or_3d").split('_') {
        for (position, word) in words(part).into_iter().enumerate() {
            let is_dimension = |last: &mut String| {
                position > 0 && word == "D" && last.ends_with(|c: char| c.is_ascii_digit())
            };
            match mended.pop_if(is_dimension) {
                Some(last) => {
                    let (letters, digits) = last.split_at(last.trim_end_matches(char::is_numeric).len());
                    mended.push(format!("{letters}_{digits}d"));
                }
                None => mended.push(word.to_owned()),
            }
        }
    }
    mended.join("_").to_ascii_lowercase()
}

/// A digit has the case of the letter before it. Released names depend on every detail of this.
fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for part in name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty()) {
        let (bytes, mut start) = (part.as_bytes(), 0);
        for at in (1..bytes.len()).filter(|&at| bytes[at].is_ascii_uppercase()) {
            let letter_before = bytes[start..at].iter().rfind(|byte| byte.is_ascii_alphabetic());
            let starts_lower_case = bytes.get(at + 1).is_some_and(u8::is_ascii_lowercase);
            if letter_before.is_some_and(|before| before.is_ascii_lowercase() || starts_lower_case) {
                words.push(&part[start..at]);
                start = at;
            }
        }
        words.push(&part[start..]);
    }
    words
}

/// For a name that is not public. Any number starts a word, but a label such as `WR21` stays whole.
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

#[cfg(test)]
mod tests {
    use heck::{ToSnakeCase, ToUpperCamelCase};

    use super::*;

    /// The first release took its names from `heck`.
    #[test]
    fn every_short_name_is_spelt_as_released() {
        let mut names = vec![String::new()];
        for _ in 0..7 {
            names =
                names.iter().flat_map(|name| ['a', 'B', '3', '_'].map(|c| format!("{name}{c}"))).collect();
            for name in &names {
                assert_eq!(snake(name), name.to_snake_case(), "{name}");
                assert_eq!(camel(&format!("{name}_")), name.to_upper_camel_case(), "{name}");
            }
        }
    }

    #[test]
    fn only_dimensions_are_spelt_anew() {
        let names = ["Curve3D", "Axis1Is2D", "CP2Dor3D", "Axis1", "WR21", "Build2Axes", "Curve3_D", "a2Dim"];
        let spelt =
            ["curve_3d", "axis1_is_2d", "cp_2d_or_3d", "axis1", "wr21", "build2_axes", "curve3_d", "a2_dim"];
        assert_eq!(names.map(snake_with_dimensions), spelt);
    }

    #[test]
    fn a_path_is_identifiers_between_colons() {
        assert!(["::rt", "crate::rt", "super::super::a_1", "r#type::rt", " a :: b"].into_iter().all(is_path));
        assert!(
            !["", "::", "a::", "a b", "1a", "fn", "_", "a<b>", "a; fn b() {}", "a:::b"]
                .into_iter()
                .any(is_path)
        );
    }
}
