//! What resolution refuses, and in which words.

use crate::*;

#[test]
fn names_that_mean_nothing() {
    assert_reports(&[
        (
            "ENTITY Point; next : Piont; END_ENTITY;",
            "2:22 unknown_name: unknown type or entity `Piont` (did you mean `Point`?)",
        ),
        (
            "ENTITY e; width : REAL; WHERE widht > 0; END_ENTITY;",
            "2:31 unknown_name: unknown value `widht` (did you mean `width`?)",
        ),
        (
            "ENTITY e; width : REAL; WHERE SELF.widht > 0; END_ENTITY;",
            "2:36 unknown_attribute: `e` has no attribute `widht` (did you mean `width`?)",
        ),
        (
            "ENTITY e; WHERE SIZOF([]) > 0; END_ENTITY;",
            "2:17 unknown_name: unknown function `SIZOF` (did you mean `SIZEOF`?)",
        ),
        (
            "TYPE t = ENUMERATION OF (green); WHERE SELF = t.gren; END_TYPE;",
            "2:49 unknown_name: `t` has no item `gren` (did you mean `green`?)",
        ),
        ("ENTITY e; a : REAL; UNIQUE b; END_ENTITY;", "2:28 unknown_attribute: `e` has no attribute `b`"),
        (
            "ENTITY e; owner : e; INVERSE parts : SET OF e FOR ownr; END_ENTITY;",
            "2:51 unknown_attribute: `e` has no attribute `ownr` (did you mean `owner`?)",
        ),
        (
            "USE FROM t; END_SCHEMA; SCHEMA t; USE FROM s (nothing);",
            "2:47 unknown_name: schema `s` has no `nothing` to interface",
        ),
        (
            "ENTITY e; a : f; END_ENTITY; END_SCHEMA; SCHEMA t; ENTITY f; END_ENTITY;",
            "2:15 unknown_name: unknown type or entity `f` (add `REFERENCE FROM t (f);`)",
        ),
    ]);
}

#[test]
fn one_fault_gives_one_error() {
    assert_reports(&[
        (
            "USE FROM gone (colour); TYPE t = colour; WHERE SELF = red; END_TYPE;",
            "2:10 unknown_schema: unknown schema `gone` (give the file that declares it together with this one)",
        ),
        (
            "ENTITY e; SELF\\gone.a : e; WHERE e() = SELF; END_ENTITY;",
            "2:16 unknown_name: unknown entity `gone`",
        ),
        (
            "USE FROM gone; ENTITY e SUBTYPE OF (base); a : other; WHERE a.b > c; END_ENTITY;",
            "2:10 unknown_schema: unknown schema `gone` (give the file that declares it together with this one)",
        ),
        (
            "ENTITY e SUBTYPE OF (base); WHERE inherited > SELF.too; END_ENTITY;",
            "2:22 unknown_name: unknown entity `base`",
        ),
        ("ENTITY e; a, b : gone; END_ENTITY;", "2:18 unknown_name: unknown type or entity `gone`"),
        (
            "ENTITY e; a : gone; WHERE a.b.c > 0; END_ENTITY;",
            "2:15 unknown_name: unknown type or entity `gone`",
        ),
    ]);
}

#[test]
fn declarations_that_contradict() {
    assert_reports(&[
        ("ENTITY e; END_ENTITY; TYPE E = REAL; END_TYPE;", "2:28 duplicate_name: `E` is declared twice"),
        ("ENTITY e; a, A : REAL; END_ENTITY;", "2:14 duplicate_name: `A` is declared twice"),
        (
            "ENTITY e; a : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); a : REAL; END_ENTITY;",
            "2:58 duplicate_name: `a` is already inherited from `e` (to narrow it, write `SELF\\e.a`)",
        ),
        (
            "ENTITY e SUBTYPE OF (f); END_ENTITY; ENTITY f SUBTYPE OF (e); END_ENTITY;",
            "2:59 cycle: `f` would be a subtype of itself",
        ),
        ("TYPE t = u; END_TYPE; TYPE u = t; END_TYPE;", "2:6 cycle: `t` is defined in terms of itself"),
        (
            "TYPE t = REAL; END_TYPE; ENTITY e SUBTYPE OF (t); END_ENTITY;",
            "2:47 wrong_kind: expected an entity, but `t` is a type",
        ),
        (
            "ENTITY e SUPERTYPE OF (f); END_ENTITY; ENTITY f; END_ENTITY;",
            "2:24 not_a_subtype: `f` is not a subtype of `e`",
        ),
        (
            "ENTITY e; a : REAL; END_ENTITY; ENTITY f; SELF\\e.a : REAL; END_ENTITY;",
            "2:48 not_a_subtype: `f` is not a subtype of `e`",
        ),
        (
            "TYPE t = ENUMERATION OF (a); END_TYPE; TYPE u = ENUMERATION BASED_ON t; END_TYPE;",
            "2:70 wrong_kind: `t` is not an EXTENSIBLE ENUMERATION",
        ),
        (
            "ENTITY e; a : ARRAY OF REAL; END_ENTITY;",
            "2:11 invalid_type: the type of `a` is an ARRAY without bounds",
        ),
        (
            "ENTITY e; a : LIST [3:1] OF REAL; END_ENTITY;",
            "2:11 invalid_type: the type of `a` has a lower bound above its upper bound",
        ),
        (
            "CONSTANT a : REAL := b; b : REAL := a + 1; END_CONSTANT;",
            "2:10 cycle: the value of `a` rests on a circular definition\n2:25 cycle: the value of `b` rests on a circular definition",
        ),
    ]);
}

#[test]
fn code_in_the_wrong_place() {
    assert_reports(&[
        (
            "ENTITY e; WHERE ABS(1, 2) > 0; END_ENTITY;",
            "2:17 argument_count: `ABS` takes 1 argument, but is given 2",
        ),
        (
            "RULE r FOR (e); ESCAPE; WHERE TRUE; END_RULE; ENTITY e; END_ENTITY;",
            "2:17 misplaced: `ESCAPE` has a meaning only inside a `REPEAT`",
        ),
        (
            "RULE r FOR (e); e := []; WHERE TRUE; END_RULE; ENTITY e; END_ENTITY;",
            "2:17 not_assignable: only a variable, or a part of one, can be changed",
        ),
        (
            "RULE r FOR (e); RETURN (1); WHERE EXISTS(SELF); END_RULE; ENTITY e; END_ENTITY;",
            "2:17 misplaced: only a function can `RETURN` a value\n2:42 misplaced: `SELF` has a meaning only inside an entity or a type",
        ),
        (
            "ENTITY e; WHERE SIZEOF(e) > 0; END_ENTITY;",
            "2:24 wrong_kind: expected a value, but `e` is an entity",
        ),
    ]);
}
