//! The type checker's warnings, and the near misses that get none. The expected results are model-labelled.
//!
//! A case is one line. `«` and `»` enclose what the one warning points at.

use std::fmt::Write;

use crate::*;

/// On one line, so that each case is on line 3.
const PRELUDE: &str = "\
    TYPE col = ENUMERATION OF (red, green); END_TYPE; TYPE wn = ENUMERATION OF (white, rose); END_TYPE; \
    TYPE flower = ENUMERATION OF (rose, lily); END_TYPE; TYPE metres = REAL; END_TYPE; \
    TYPE tag = STRING; END_TYPE; TYPE either = SELECT (metres, tag, z); END_TYPE; \
    ENTITY a; i : INTEGER; s : STRING; o : OPTIONAL INTEGER; l : SET OF INTEGER; c : col; r : REAL; \
    f : BOOLEAN; q : LIST [1:3] OF REAL; v : either; u : z; sh : shape; ci : circle; w : wn; \
    DERIVE d : INTEGER := 1; END_ENTITY; \
    ENTITY z; t : INTEGER; END_ENTITY; ENTITY shape SUPERTYPE OF (ONEOF (circle, square)); END_ENTITY; \
    ENTITY circle SUBTYPE OF (shape); END_ENTITY; ENTITY square SUBTYPE OF (shape); END_ENTITY; \
    ENTITY filled SUBTYPE OF (shape); END_ENTITY; \
    FUNCTION same(x, y : GENERIC : g) : GENERIC : g; RETURN (x); END_FUNCTION; \
    FUNCTION pad(n : INTEGER; text : STRING) : STRING; RETURN (text); END_FUNCTION; \
    PROCEDURE bump(VAR n : INTEGER); n := n + 1; END_PROCEDURE;";

const RULE: &str = "ENTITY b SUBTYPE OF (a); WHERE @; END_ENTITY;";
const SUBTYPE: &str = "ENTITY b SUBTYPE OF (a); @ END_ENTITY;";
const STATEMENTS: &str = "FUNCTION g(n : INTEGER; e : a) : INTEGER; CONSTANT k : INTEGER := 1; END_CONSTANT; \
    LOCAL m : INTEGER; ms : LIST OF INTEGER; cs : SET OF circle; vs : SET OF either; END_LOCAL; \
    @ RETURN (1); END_FUNCTION;";
const BODY: &str = "FUNCTION «g»(n : INTEGER; e : a) : INTEGER; @ END_FUNCTION;";
const ANYWHERE: &str = "@";

fn unmarked(text: &str) -> String {
    text.replace(['«', '»'], "")
}

fn findings(declarations: &str) -> Vec<Diagnostic> {
    let analysis = analyze_body(&format!("{PRELUDE}\n{}", unmarked(declarations)));
    analysis.diagnostics().iter().filter(|it| it.code != "unused_function").cloned().collect()
}

/// Each line is a case, then ` => ` and a part of its message or help.
#[track_caller]
fn assert_warns(frame: &str, code: &str, cases: &str) {
    let mut failures = String::new();
    for (case, gist) in cases.trim().lines().map(|line| line.trim().split_once(" => ").unwrap()) {
        let text = frame.replace('@', case);
        let (before, rest) = text.split_once('«').unwrap();
        let underline = format!(" {}", "^".repeat(rest.find('»').unwrap()));
        let found = findings(&text);
        let is_right = matches!(&found[..], [only] if only.severity == express_parser::Severity::Warning
            && (only.code, only.line, only.column) == (code, 3, before.len() + 1)
            && only.to_string().lines().any(|line| line.ends_with(&underline))
            && report(only).contains(gist));
        if !is_right {
            writeln!(failures, "{case}: {:?}", found.iter().map(report).collect::<Vec<_>>()).unwrap();
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[track_caller]
fn assert_silent(frame: &str, cases: &str) {
    let noise = |case: &str| {
        let found = findings(&frame.replace('@', case));
        found.iter().map(|it| format!("{case}: {}\n", report(it))).collect::<String>()
    };
    let failures: String = cases.trim().lines().map(str::trim).map(noise).collect();
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn operands() {
    assert_warns(
        RULE,
        "type_mismatch",
        r"
        «i + 'a'» = 2 => `+` cannot be applied to `INTEGER` and `STRING`
        «s - s» = '' => `STRING` and `STRING`
        «l * 2» = [] => `SET OF INTEGER` and `INTEGER`
        «l + 'a'» = [] => `SET OF INTEGER` and `STRING`
        «l + ['a']» = [] => `SET OF INTEGER` and `AGGREGATE OF STRING`
        «1 - l» = [] => `INTEGER` and `SET OF INTEGER`
        «s» / 2 = 1 => an operand of `/` must be `NUMBER`, but this is `STRING`
        i ** «f» = 1 => `BOOLEAN`
        -«s» = 1 => the operand of a sign
        «s = 5» => `STRING` cannot be compared with `INTEGER`
        «s > 5» => `STRING` cannot be compared with `INTEGER`
        «c = 'red'» => without quotes
        «c = white» => `col` has no item `white`
        «c <> w» => `col` cannot be compared with `wn`
        «v = TRUE» => `either` cannot be compared with `BOOLEAN`
        «u :=: sh» => `z` cannot be compared with `shape`
        «u < u» => no order between `z` and `z`
        «l > l» => no order
        l = [1, «'a'»] => `INTEGER` cannot be compared with `STRING`
        {1 < «s» < 2} => `STRING` cannot be compared with `INTEGER`
        {1 < i <= «'z'»} => `INTEGER` cannot be compared with `STRING`
        1 IN «i» => must be an aggregate, but this is `INTEGER`
        «s» IN l => `STRING` is never an element of `SET OF INTEGER`
        c IN [red, «white»] => no item `white`
        «i» LIKE 'a' => must be `STRING`, but this is `INTEGER`
        EXISTS(u || «1») => must be `GENERIC_ENTITY`
        EXISTS(«circle() || square()») => one instance of `circle` and `square`
        EXISTS(«ci\square») => `circle` is never `square`
        «i»[1] = 1 => can be indexed, but this is `INTEGER`
        q[«'a'»] = 1 => an index must be `INTEGER`
        q[«1.5»] = 1 => the `REAL` value 1.5
        EXISTS(«q»[1:2]) => can be sliced
        l = [1 : «s»] => a repetition must be `INTEGER`
        SIZEOF(QUERY(x <* l | «x»)) = 0 => the condition of `QUERY` must be `LOGICAL`, but this is `INTEGER`
        SIZEOF(QUERY(x <* «s» | x > 1)) = 0 => the source of `QUERY`
        «i + 1» => the condition of `WHERE` must be `LOGICAL`, but this is `INTEGER`
    ",
    );
    assert_silent(
        RULE,
        r"
        (i + r > 1) AND (v + 1 > 0) AND (v + 'a' = s) AND (i = ?) AND (r MOD 2 = 0) AND (%1 + %0 = %10)
        (v :=: u) AND (v > 1) AND (sh = ci) AND (c < green) AND (f < UNKNOWN) AND (w = flower.rose)
        EXISTS(ci\filled) AND EXISTS(sh\square) AND EXISTS(v\z.t) AND EXISTS(circle() || filled())
        (l + 1 - 2 <= l * [1]) AND (0 + q + q = q) AND (l + q >= []) AND (SIZEOF([1] + 'a') = 2)
        SIZEOF(USEDIN(u, 'S.A.U') + USEDIN(u, '') + [u] + sh) > 0
        (v IN [1, 'a']) AND (s[1:2] LIKE v) AND (q[r] = q[2.0]) AND {0 < v <= r}
    ",
    );
}

#[test]
fn precedence_slips() {
    assert_warns(
        RULE,
        "type_mismatch",
        "
        NOT «s» = 'x' => write `NOT (a = b)`
        NOT «i» IN l => write `NOT (a IN b)`
        «NOT same(?, ?)» IN l => write `NOT (a IN b)`
        i > «0» AND i => `AND` binds tighter than `>`
        f OR «i» = 1 => `OR` binds tighter than `=`
        «i = same(?, ?) XOR f» => `XOR` binds tighter than `=`
    ",
    );
    for rule in ["(NOT s) = f", "f = (i AND f)", "NOT s"] {
        assert_eq!(findings(&RULE.replace('@', rule))[0].help, None);
    }
}

#[test]
fn arguments() {
    assert_warns(
        RULE,
        "type_mismatch",
        "
        pad(«s», s) = s => the argument `n` of `pad` must be `INTEGER`, but this is `STRING`
        pad(«s», i) = s => swapped
        EXISTS(z(«'a'»)) => the argument `t` of `z`
        EXISTS(same(1, «'a'»)) => `g` stands for `INTEGER` in this call, but here for `STRING`
        EXISTS(same(u, «ci»)) => stands for `z`
        LENGTH(«l») > 1 => must be `STRING`, but this is `SET OF INTEGER`
        SIZEOF(«i») > 1 => must be an aggregate, but this is `INTEGER`
        SIZEOF(«s») > 1 => `LENGTH` counts
        HIINDEX(«u») > 1 => must be an aggregate
        SIZEOF(USEDIN(«'S.A.I'», SELF)) = 0 => swapped
        SIZEOF(ROLESOF(«i»)) = 0 => `GENERIC_ENTITY`
        ATAN(1, «s») > 0 => argument 2 of `ATAN`
        SQRT(«f») > 0 => `NUMBER`
        BLENGTH(«s») > 0 => `BINARY`
        ODD(«0.5») => `INTEGER`
        VALUE(«i») > 0 => `STRING`
        FORMAT(i, «i») = s => argument 2 of `FORMAT`
        NVL(o, «'a'») = 1 => `STRING` in the place of `INTEGER`
        VALUE_IN(l, «s») => never an element
    ",
    );
    assert_silent(
        RULE,
        "
        (pad(r, v) = s) AND (pad(?, ?) = s) AND (same(1, 2.5) > 0) AND EXISTS(same(ci, square()))
        (NVL(o, 0.5) > 0) AND (LENGTH(v) > ABS(v)) AND VALUE_IN(q, 1) AND (SIZEOF(USEDIN(v, '')) = 0)
    ",
    );
}

#[test]
fn statements() {
    assert_warns(
        STATEMENTS,
        "type_mismatch",
        "
        m := «'a'»; => the assigned value must be `INTEGER`, but this is `STRING`
        m := «0.5»; => the `REAL` value 0.5
        e.f := «UNKNOWN»; => must be `BOOLEAN`, but this is the `LOGICAL` value UNKNOWN
        e.c := «white»; => no item `white`
        ms := «1»; => must be `LIST OF INTEGER`
        ms := [1, «'a'»]; => an element of the assigned value
        cs := cs + «square()» + e.ci; => must be `circle`, but this is `square`
        ms := ms + [1, «'a'»]; => an element of the assigned value
        RETURN («'a'»); => the result of `g` must be `INTEGER`, but this is `STRING`
        IF «n» THEN ; END_IF; => the condition of `IF` must be `LOGICAL`, but this is `INTEGER`
        REPEAT WHILE «n»; ; END_REPEAT; => `WHILE`
        REPEAT UNTIL «e»; ; END_REPEAT; => `UNTIL`
        REPEAT j := 1 TO «ms»; ; END_REPEAT; => a bound of `REPEAT`
        REPEAT j := 1 TO 2 BY «'a'»; ; END_REPEAT; => the step of `REPEAT`
        CASE n OF 1 : ; «'a'» : ; END_CASE; => `INTEGER` cannot be compared with `STRING`
        CASE «e.s» OF 1 : ; 2 : ; END_CASE; => `STRING` cannot be compared with `INTEGER`
        CASE e.c OF red : ; «white» : ; END_CASE; => no item `white`
        bump(«e.s»); => the argument `n` of `bump`
        INSERT(ms, «'a'», 0); => the element for `INSERT`
        INSERT(«m», 1, 0); => changes a `LIST`
        REMOVE(ms, «'a'»); => the position for `REMOVE`
    ",
    );
    assert_warns(
        STATEMENTS,
        "read_only",
        "
        REPEAT j := 1 TO 2; «j» := 5; END_REPEAT; => `j` is the counter of a `REPEAT`
        REPEAT j := 1 TO 2; bump(«j»); END_REPEAT; => counter
        «k» := 2; => `k` is a constant
        ALIAS x FOR k; «x» := 2; END_ALIAS; => an alias
        «e.d» := 2; => derived
    ",
    );
    assert_warns(STATEMENTS, "duplicate_case", "CASE n OF 1, 2 : ; «1» : ; END_CASE; => same value");
    assert_silent(
        STATEMENTS,
        "
        m := e.r; m := e.v; m := ?; m := 2.0; n := 1; e.f := n > 1; e.sh := e.ci; e.ci := e.sh; bump(ms[1]);
        cs := cs + e.sh + filled(); vs := [1] + 'a' + e.u; vs := [1.5, 'a']; ms := []; INSERT(ms, e.r, 0);
        REPEAT j := 0.5 TO e.v; ; END_REPEAT; CASE e.v OF 1 : ; 'a' : ; END_CASE;
    ",
    );
}

#[test]
fn kinds_of_aggregates() {
    assert_warns(
        STATEMENTS,
        "aggregate_kind",
        "
        ms := «e.l»; => must be `LIST OF INTEGER`, but this is `SET OF INTEGER`
        ms := «ms» - 1; => `-` takes a `SET` or a `BAG`
        e.l := e.l * «ms»; => `*` takes a `SET` or a `BAG`
        ms := ms + «e.l»; => takes a `LIST` after a `LIST`
        e.f := «ms = e.l»; => cannot be compared
        REMOVE(«e.l», 1); => changes a `LIST`
    ",
    );
    assert_silent(
        ANYWHERE,
        "
        ENTITY b; x : SET OF LIST OF REAL; y : LIST OF REAL; WHERE x - y = y + x; END_ENTITY;
        ENTITY b; x : BAG OF REAL; DERIVE y : SET OF REAL := x; END_ENTITY;
    ",
    );
}

#[test]
fn declared_values() {
    assert_warns(ANYWHERE, "type_mismatch", "
        CONSTANT k : INTEGER := «'a'»; END_CONSTANT; => the value of `k` must be `INTEGER`, but this is `STRING`
        ENTITY b; DERIVE e : INTEGER := «'a'»; END_ENTITY; => the value of `e` must be `INTEGER`
        PROCEDURE p; LOCAL x, y : z := «1»; END_LOCAL; END_PROCEDURE; => must be `z`
        TYPE t = REAL; WHERE «SELF»; END_TYPE; => but this is `t`
        RULE g FOR (z); WHERE «SIZEOF(z)»; END_RULE; => `WHERE`
        TYPE t = EXTENSIBLE GENERIC_ENTITY SELECT (z, «col»); END_TYPE; => but this is `col`
        TYPE t = EXTENSIBLE GENERIC_ENTITY SELECT; END_TYPE; TYPE x = SELECT BASED_ON t WITH («tag»); END_TYPE; => `tag`
    ");
    assert_silent(
        ANYWHERE,
        "TYPE t = EXTENSIBLE SELECT (z); END_TYPE; ENTITY b; x : t; WHERE x > 1; END_ENTITY;",
    );
}

#[test]
fn bounds_and_widths() {
    assert_warns(
        SUBTYPE,
        "type_mismatch",
        "
        x : LIST [1:«'a'»] OF INTEGER; => a bound must be `INTEGER`, but this is `STRING`
        x : LIST OF SET [«0.5»:2] OF INTEGER; => 0.5
        x : STRING(«s»); => a width must be `INTEGER`
        x : REAL(«TRUE»); => a precision must be `INTEGER`
    ",
    );
    assert_warns(
        SUBTYPE,
        "invalid_bound",
        "
        x : LIST [«-1»:2] OF INTEGER; => a bound must be at least 0, but this is -1
        x : ARRAY [«1:-1»] OF INTEGER; => above the upper bound
        x : ARRAY [1:«?»] OF INTEGER; => cannot be `?`
        x : BINARY(«0»); => at least 1
        WHERE l = [1 : «-2»]; => a repetition
        WHERE q[«0»] > 0; => `LIST [1:3] OF REAL` has no index 0
        WHERE q[«4»] > 0; => no index 4
    ",
    );
    assert_silent(
        SUBTYPE,
        "
        x : ARRAY [-2:-1] OF STRING(i); y : SET [0:r] OF z; WHERE x[-1] > ''; q[3] > 0; NOT EXISTS(q[4]);
    ",
    );
}

#[test]
fn redeclarations() {
    assert_warns(
        SUBTYPE,
        "invalid_redeclaration",
        r"
        SELF\a.«i» : STRING; => `i` is `INTEGER` in `a`, so it cannot be redeclared as `STRING`
        SELF\a.«i» : REAL; => `REAL`
        SELF\a.«ci» : shape; => `shape`
        SELF\a.«ci» : square; => `square`
        SELF\a.«u» : either; => `either`
        SELF\a.«w» : flower; => `flower`
        SELF\a.«l» : BAG OF INTEGER; => `BAG OF INTEGER`
        SELF\a.«l» : LIST OF INTEGER; => `LIST OF INTEGER`
        SELF\a.«q» : LIST [4:5] OF REAL; => `LIST [4:5] OF REAL`
        SELF\a.«q» : LIST [1:?] OF REAL; => `LIST [1:?] OF REAL`
        SELF\a.«i» : OPTIONAL INTEGER; => mandatory
        SELF\a.«d» : INTEGER; => is derived in `a`, so it cannot be redeclared as explicit
        x : b; INVERSE SELF\a.«l» : SET OF b FOR x; => is explicit in `a`, so it cannot be redeclared as inverse
        SELF\a.i : INTEGER; SELF\a.«i» : INTEGER; => redeclared twice
        SELF\a.i RENAMED «s» : INTEGER; => `s` is already inherited from `a`
        SELF\a.r : INTEGER; END_ENTITY; ENTITY e SUBTYPE OF (b); SELF\a.«r» : REAL; => `INTEGER` in `b`
        SELF\a.«i» : STRING; END_ENTITY; ENTITY e SUBTYPE OF (b); SELF\a.i : INTEGER; => `STRING`
    ",
    );
    assert_silent(
        SUBTYPE,
        r"
        SELF\a.o : INTEGER; SELF\a.r : metres; SELF\a.v : tag; SELF\a.sh : circle; SELF\a.ci : filled;
        SELF\a.q : LIST [2:2] OF UNIQUE INTEGER; DERIVE SELF\a.i : INTEGER := 1; SELF\a.d : INTEGER := 2;
        SELF\a.i RENAMED s : INTEGER; SELF\a.s RENAMED text : STRING;
    ",
    );
}

#[test]
fn inverse_roles() {
    assert_warns(
        ANYWHERE,
        "invalid_inverse",
        r"
        ENTITY b; INVERSE x : SET [1:?] OF z FOR «t»; END_ENTITY; => `z.t` is `INTEGER`, so it never refers to `b`
        ENTITY b SUBTYPE OF (square); INVERSE x : a FOR «ci»; END_ENTITY; => `circle`
        ENTITY b; INVERSE x : a FOR «v»; END_ENTITY; => `either`
    ",
    );
    assert_silent(
        ANYWHERE,
        "
        ENTITY b SUBTYPE OF (z); INVERSE x : a FOR v; y : a FOR u; END_ENTITY;
        ENTITY b; n : LIST OF SET OF b; INVERSE x : SET OF b FOR n; END_ENTITY;
    ",
    );
}

#[test]
fn type_labels() {
    assert_warns(ANYWHERE, "unknown_label", "
        FUNCTION g(x : GENERIC) : GENERIC : «t»; LOCAL y : GENERIC : t; END_LOCAL; RETURN (y); END_FUNCTION; => `t`
        PROCEDURE p(x : GENERIC : t); LOCAL y : AGGREGATE : «k» OF GENERIC : t; END_LOCAL; END_PROCEDURE; => `k`
    ");
    assert_silent(ANYWHERE, "
        PROCEDURE p(x : GENERIC_ENTITY : t); FUNCTION g : GENERIC_ENTITY : T; RETURN (x); END_FUNCTION; END_PROCEDURE;
    ");
}

#[test]
fn ambiguous_names() {
    let two_supertypes = "ENTITY y; i : STRING; END_ENTITY; ENTITY b SUBTYPE OF (a, y); @ END_ENTITY;";
    assert_warns(
        two_supertypes,
        "ambiguous_name",
        "
        WHERE «i» = 1; => `b` inherits `i` from both `a` and `y`
        WHERE «SELF.i» = 'a'; => from both
        UNIQUE «i»; => from both
    ",
    );
    assert_silent(
        two_supertypes,
        r"
        WHERE SELF\a.i = 1; SELF\y.i = s;
        SELF\y.i RENAMED j : STRING; WHERE i = 1; j = s;
    ",
    );
    assert_silent(ANYWHERE, "
        ENTITY x SUBTYPE OF (z); END_ENTITY; ENTITY y SUBTYPE OF (z); END_ENTITY; ENTITY b SUBTYPE OF (x, y); WHERE t > 0; END_ENTITY;
    ");
    assert_warns(RULE, "ambiguous_name", "SIZEOF(TYPEOF(«rose»)) > 0 => both `wn` and `flower`");
    assert_warns(ANYWHERE, "ambiguous_name", "
        TYPE t = SELECT (wn, flower); END_TYPE; ENTITY b; x : t; WHERE x = «rose»; END_ENTITY; => write `wn.rose` or `flower.rose`
    ");
    assert_silent(
        RULE,
        "
        (w = rose) AND (rose <> w) AND (w IN [rose]) AND ([rose] = [w]) AND (NVL(w, rose) = white)
        (rose > lily) AND {rose <= w <= rose} AND EXISTS(same(w, rose))
    ",
    );
}

#[test]
fn paths_without_return() {
    assert_warns(
        BODY,
        "missing_return",
        "
        ; => has no `RETURN`
        IF n > 0 THEN RETURN (1); END_IF; => a path through `g` ends without `RETURN`
        IF n > 0 THEN RETURN (1); END_IF; IF n < 0 THEN RETURN (2); END_IF; => a path
        CASE e.c OF red : RETURN (1); END_CASE; => a path
        CASE e.c OF red : RETURN (1); green : ; END_CASE; => a path
        IF 'S.CIRCLE' IN TYPEOF(e.sh) THEN RETURN (1); END_IF; => a path
        IF 'S.Z' IN TYPEOF(e.v) THEN RETURN (1); END_IF; IF 'S.TAG' IN TYPEOF(e.v) THEN RETURN (1); END_IF; => a path
        CASE n OF 1, 2 : RETURN (1); END_CASE; => a path
        REPEAT j := 1 TO n; RETURN (1); END_REPEAT; => a path
        REPEAT; IF n > 0 THEN ESCAPE; END_IF; RETURN (1); END_REPEAT; => a path
    ",
    );
    assert_silent(
        BODY,
        "
        IF n > 0 THEN RETURN (1); ELSE RETURN (2); END_IF;
        IF n > 0 THEN RETURN (1); END_IF; IF n <= 0 THEN RETURN (2); END_IF;
        IF e.f THEN RETURN (1); ELSE IF NOT e.f THEN RETURN (2); END_IF; END_IF;
        CASE e.c OF red : RETURN (1); green : RETURN (2); END_CASE;
        IF e.c = red THEN RETURN (1); END_IF; IF e.c = green THEN RETURN (2); END_IF;
        IF 'S.Z' IN TYPEOF(e.u) THEN RETURN (1); END_IF;
        CASE e.f OF TRUE, FALSE : RETURN (1); END_CASE;
        CASE n MOD 2 OF 0, 1 : RETURN (1); END_CASE;
        CASE n OF 1 : RETURN (1); OTHERWISE : RETURN (2); END_CASE;
        REPEAT WHILE TRUE; IF n > 0 THEN RETURN (1); END_IF; n := n + 1; END_REPEAT;
        REPEAT UNTIL n > 0; RETURN (1); END_REPEAT;
        REPEAT j := 1 TO 2; ALIAS x FOR n; RETURN (x); END_ALIAS; END_REPEAT;
    ",
    );
}

#[test]
fn circular_derivations() {
    assert_warns(
        SUBTYPE,
        "circular_derivation",
        r"
        DERIVE e : INTEGER := «e» + 1; => `e` is derived from itself
        DERIVE e : INTEGER := g; g : INTEGER := «SELF.e» + e; => `g` is derived from itself, through `e`
        DERIVE SELF\a.i : INTEGER := «SELF\a.i»; => from itself
        DERIVE e : INTEGER := i; END_ENTITY; ENTITY y SUBTYPE OF (b); DERIVE SELF\a.i : INTEGER := «e»; => through `e`
    ",
    );
    assert_silent(
        SUBTYPE,
        "
        next : OPTIONAL b; DERIVE e : INTEGER := next.e + d + g; g : INTEGER := d;
        DERIVE e : INTEGER := NVL(o, g); g : INTEGER := NVL(i, e);
    ",
    );
}

#[test]
fn nothing_follows_from_an_error() {
    for declarations in [
        "ENTITY b; WHERE NOT (gone / 2); END_ENTITY;",
        "ENTITY b; x : gone; WHERE x + 1 > SIZEOF(x); END_ENTITY;",
        "ENTITY b SUBTYPE OF (gone); DERIVE x : z := SELF; END_ENTITY;",
        "TYPE t = SELECT (z, gone); END_TYPE; ENTITY b; x : t; WHERE x > 1; END_ENTITY;",
        "ENTITY b; x : LIST [2:1] OF REAL; WHERE x[2] > 0; END_ENTITY;",
        "ENTITY b; x : z; WHERE x.s > 1; END_ENTITY;",
        "FUNCTION g : REAL; RETRUN (1); END_FUNCTION;",
    ] {
        assert_eq!(findings(declarations).len(), 1, "{declarations}");
    }
}

#[test]
fn recursive_types_and_long_chains() {
    let recursive = "TYPE p = LIST OF p; END_TYPE; TYPE k = LIST OF k; END_TYPE; \
        TYPE x = SELECT (y, p); END_TYPE; TYPE y = SELECT (x, k, xs); END_TYPE; TYPE xs = SET OF x; END_TYPE; \
        ENTITY b; m : p; n : k; j : x; INVERSE back : SET OF b FOR j; WHERE m = n; j + m = n; END_ENTITY; \
        ENTITY e SUBTYPE OF (b); SELF\\b.j : y; SELF\\b.m : k; END_ENTITY;";
    assert_silent(ANYWHERE, recursive);

    let count = 20_000;
    let derivations: String = (0..count).map(|n| format!("d{n} : REAL := d{};\n", (n + 1) % count)).collect();
    let selects: String =
        (0..count).map(|n| format!("TYPE t{n} = SELECT (t{}); END_TYPE;\n", n + 1)).collect();
    let found = findings(&format!(
        "{selects} TYPE t{count} = REAL; END_TYPE; ENTITY b; x : t0; DERIVE {derivations} WHERE x > 0; END_ENTITY;"
    ));
    assert_eq!(found.iter().map(|it| it.code).collect::<Vec<_>>(), ["circular_derivation"]);
}
