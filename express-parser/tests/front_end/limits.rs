//! Input at and far past each limit, on a test thread's ordinary stack.

use express_parser::{diff, limits};

use crate::*;

fn rule(expression: &str) -> String {
    format!("ENTITY probe; a : probe; WHERE\n{expression}; END_ENTITY;")
}

fn nest(open: &str, middle: &str, close: &str, depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

fn function(statements: &str) -> String {
    format!("FUNCTION f : LOGICAL;\n{statements} END_FUNCTION;")
}

/// Also shows that parse time is not exponential in nesting: this would never end.
#[test]
fn the_deepest_code_allowed_can_be_walked_copied_and_compared() {
    let depth = limits::EXPRESSION_DEPTH - 1;
    let shapes = [
        ("ABS(", ")"),
        ("[", "]"),
        ("(", ")"),
        ("a[", "]"),
        ("QUERY(x <* a | ", ")"),
        ("{1 < ", " < 2}"),
        ("", ".a"),
        ("", " + 1"),
    ];
    for (open, close) in shapes {
        let expression = nest(open, "a", close, depth - 1);
        let statements =
            nest("IF TRUE THEN ", &format!("RETURN ({expression});"), " END_IF;", limits::BLOCK_DEPTH - 1);
        let analysis = valid(&format!(
            "{} FUNCTION f(a : probe) : LOGICAL; {statements} END_FUNCTION;",
            rule(&expression)
        ));
        let mut nodes = 0;
        analysis.schema().functions[0].body.statements[0].walk(&mut |_| nodes += 1);
        assert!(nodes >= limits::BLOCK_DEPTH);
        assert_ne!(analysis.schema().fingerprint(express_parser::ir::FunctionId(0)), 0);
        assert!(diff(&analysis, &analysis.clone()).changes.is_empty());
    }
}

#[test]
fn past_a_limit_comes_one_located_error() {
    let chain = |link: fn(usize) -> String| (1..=limits::INHERITANCE + 1).map(link).collect::<String>();
    assert_reports(&[
        (&rule(&"(".repeat(1_000_000)), "3:257 limit: brackets are nested more than 256 deep"),
        (
            &rule(&nest("", "1", " + 1", 20_000)),
            "3:1023 limit: operators, qualifiers and calls are chained more than 256 deep (group a long chain into parts with parentheses)",
        ),
        (
            &rule(&nest("", "a", ".a", 20_000)),
            "3:512 limit: operators, qualifiers and calls are chained more than 256 deep (group a long chain into parts with parentheses)",
        ),
        (&function(&"BEGIN ".repeat(100_000)), "3:379 limit: blocks are nested more than 64 deep"),
        (&"FUNCTION f : REAL;\n".repeat(20_000), "66:1 limit: blocks are nested more than 64 deep"),
        (
            &format!("TYPE t = {}REAL; END_TYPE;", "SET OF ".repeat(20_000)),
            "2:234 limit: aggregate types are nested more than 32 deep",
        ),
        (
            &("ENTITY e0; END_ENTITY;\n".to_owned()
                + &chain(|n| format!("ENTITY e{n} SUBTYPE OF (e{}); END_ENTITY;\n", n - 1))),
            "259:25 limit: `e257` has more than 256 supertypes",
        ),
        (
            &("TYPE t0 = REAL; END_TYPE;\n".to_owned()
                + &chain(|n| format!("TYPE t{n} = t{}; END_TYPE;\n", n - 1))),
            "259:6 limit: `t257` rests on more than 256 other types",
        ),
        (
            &"(*".repeat(1_000_000),
            "2:1 syntax: this remark is never closed (remarks nest, so each `(*` needs a `*)` of its own)",
        ),
        (
            &function(&format!(
                "LOCAL a{}\n: SET OF REAL := [1{}]; END_LOCAL; ;",
                ", a".repeat(2999),
                ", 1".repeat(3000)
            )),
            "4:1 limit: repeating this for 3000 names takes more than 64 KiB",
        ),
    ]);
}

#[test]
fn a_long_string_in_many_parts_is_no_chain() {
    let analysis = valid(&rule(&nest("", "'x'", " + 'x'", 1000)));
    assert!(
        matches!(&probe(&analysis).kind, express_parser::ir::ExprKind::String(text) if text.len() == 1001)
    );
}

#[test]
fn a_flood_of_errors_is_cut_short_and_long_lines_are_clipped() {
    let analysis = analyze_body(&"TYPE; ".repeat(5000));
    let last = analysis.diagnostics().last().unwrap();
    assert_eq!(analysis.diagnostics().len(), limits::DIAGNOSTICS + 1);
    assert_eq!(last.message, "more than 500 errors; the rest are not shown");
    assert!(last.to_string().len() < 500);
}
