//! Warnings.

use crate::*;

#[test]
fn strings_that_name_nothing() {
    assert_reports(&[
        (
            "ENTITY Disk; WHERE 'S.DISC' IN TYPEOF(SELF); END_ENTITY;",
            "2:20 unknown_type_name: 'S.DISC' names no entity or type (did you mean `Disk`?)",
        ),
        (
            "ENTITY disk; WHERE SIZEOF(['s.Disk', 'REAL', 'DISK'] * TYPEOF(SELF)) = 1; END_ENTITY;",
            "2:46 unknown_type_name: 'DISK' names no entity or type (did you mean 'S.DISK'?)",
        ),
        (
            "ENTITY disk; DERIVE kind : STRING := 'S.' + 'DISC'; END_ENTITY;",
            "2:38 unknown_type_name: 'S.DISC' names no entity or type (did you mean `disk`?)",
        ),
        (
            "ENTITY e; owner : e; WHERE USEDIN(SELF, 'S.E.OWNR') = []; END_ENTITY;",
            "2:41 unknown_role: 'S.E.OWNR' is not a role: `e` has no explicit attribute `OWNR` (did you mean `owner`?)",
        ),
        (
            "ENTITY disk; WHERE USEDIN(SELF, 'S.DISC.A') = USEDIN(SELF, 'DISK'); END_ENTITY;",
            "2:33 unknown_role: 'S.DISC.A' is not a role: there is no entity `DISC` (did you mean `disk`?)\n2:60 unknown_role: 'DISK' is not a role: a role has the form 'SCHEMA.ENTITY.ATTRIBUTE'",
        ),
        (
            "ENTITY e; WHERE 'OLD.E' IN TYPEOF(SELF); 'old.e' IN TYPEOF(SELF); END_ENTITY;",
            "2:17 unknown_schema_prefix: the prefix 'OLD' names no schema (the schema is `s`; the 2 strings with this prefix are resolved by the name after the dot)",
        ),
    ]);
}

#[test]
fn other_strings_are_left_alone() {
    let rules =
        "a <> 'file.e'; 'S.' + a IN TYPEOF(SELF); a LIKE 'S.*'; USEDIN(SELF, '') = USEDIN(SELF, 'S.E.A');";
    assert_eq!(reports(&valid(&format!("ENTITY e; a : STRING; WHERE {rules} END_ENTITY;"))), [""; 0]);
}

#[test]
fn code_that_does_nothing() {
    assert_reports(&[
        (
            "FUNCTION again(n : REAL) : REAL; RETURN (again(n)); END_FUNCTION;",
            "2:10 unused_function: no rule, attribute or constant uses the function `again`",
        ),
        (
            "FUNCTION f : INTEGER; RETURN; END_FUNCTION; TYPE t = STRING(f); END_TYPE;",
            "2:23 missing_result: this `RETURN` has no value, so the function gives `?`",
        ),
        (
            "FUNCTION f : REAL; RETURN (1); END_FUNCTION; ENTITY e; WHERE gone(f()); END_ENTITY;",
            "2:62 unknown_name: unknown function `gone`",
        ),
        (
            "ENTITY e; a : REAL; END_ENTITY; ENTITY f; WHERE SELF.a > 0; END_ENTITY;",
            "2:54 unlikely_attribute: `f` has no attribute `a`, so this is `?` in valid data",
        ),
        (
            "TYPE t = ENUMERATION OF (x); WHERE SELF = SELF.x; SELF <> SELF.y; END_TYPE;",
            "2:48 item_after_value: an item follows the name of its type, as in `t.x`\n2:64 item_after_value: `t` has no item `y`, so this is `?`",
        ),
    ]);
}
