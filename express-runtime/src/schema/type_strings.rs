//! The strings by which rules name types and roles. One means the same as a literal and as a computed value.

use super::Schema;
use super::index::TypeStrings;
use super::tables::Ty;

/// Longer names are copied to the heap.
const SHORT_NAME: usize = 160;

impl Schema {
    fn type_strings(&self) -> &TypeStrings {
        self.index().type_strings.get_or_init(|| TypeStrings::new(&self.tables))
    }

    /// `'SCHEMA.NAME'`, with the schema that declares it and the name that it has there.
    pub(crate) fn type_string(&self, ty: Ty) -> &str {
        &self.type_strings().spelt[usize::from(ty.0)]
    }

    /// Case is ignored, and so is a prefix that names no schema.
    pub(crate) fn named_by(&self, text: &str) -> Option<Ty> {
        let (dot, meanings) = (memchr::memchr(b'.', text.as_bytes())?, &self.type_strings().meanings);
        let find = |text: &[u8]| {
            let mut short = [0; SHORT_NAME];
            match short.get_mut(..text.len()) {
                Some(copy) => {
                    copy.copy_from_slice(text);
                    copy.make_ascii_uppercase();
                    meanings.get(&*copy).copied()
                }
                None => meanings.get(&*text.to_ascii_uppercase()).copied(),
            }
        };
        let whole = (!self.tables.type_strings.is_empty()).then(|| find(text.as_bytes()));
        whole.flatten().or_else(|| find(&text.as_bytes()[dot..]))
    }
}
