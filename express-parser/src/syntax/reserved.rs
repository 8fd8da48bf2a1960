//! The words that cannot be names.

use std::collections::HashSet;
use std::sync::LazyLock;

/// Built-in functions and constants are left out: schemas do use `value` or `length` as names, and
/// the resolver can tell them apart.
const WORDS: &str = "\
    ABSTRACT AGGREGATE ALIAS AND ANDOR ARRAY AS BAG BEGIN BINARY BOOLEAN BY CASE CONSTANT DERIVE DIV \
    ELSE END END_ALIAS END_CASE END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE \
    END_REPEAT END_RULE END_SCHEMA END_SUBTYPE_CONSTRAINT END_TYPE ENTITY ENUMERATION ESCAPE FIXED FOR \
    FROM FUNCTION GENERIC IF IN INTEGER INVERSE LIKE LIST LOCAL LOGICAL MOD NOT NUMBER OF ONEOF OPTIONAL \
    OR OTHERWISE PROCEDURE QUERY REAL REFERENCE REPEAT RETURN RULE SCHEMA SELECT SELF SET SKIP STRING \
    SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE THEN TO TYPE UNIQUE UNTIL USE VAR WHERE WHILE XOR";

/// `word` must be in upper case.
pub(super) fn is_reserved(word: &[u8]) -> bool {
    static SET: LazyLock<HashSet<&[u8]>> = LazyLock::new(|| words().map(str::as_bytes).collect());
    SET.contains(word)
}

pub(super) fn words() -> impl Iterator<Item = &'static str> {
    WORDS.split(' ')
}
