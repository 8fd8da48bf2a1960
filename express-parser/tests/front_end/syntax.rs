//! Reading text: tokens, precedence, encodings and syntax errors.

use express_parser::ast::{Declaration, Expr, ExprKind};
use express_parser::{Source, analyze, diff, parse};

use crate::*;

/// An expression with every operation in parentheses.
fn grouped(expression: &str) -> String {
    fn show(expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Operation(operator, left, right) => {
                format!("({} {operator:?} {})", show(left), show(right))
            }
            ExprKind::Unary(operator, operand) => format!("({operator:?} {})", show(operand)),
            ExprKind::Dot(base, name) => format!("{}.{}", show(base), name.text),
            ExprKind::Query { source, condition, .. } => {
                format!("query {} {}", show(source), show(condition))
            }
            ExprKind::Name(name) => name.text.clone(),
            other => format!("{other:?}"),
        }
    }
    let text = format!("SCHEMA s; ENTITY e; WHERE {expression}; END_ENTITY; END_SCHEMA;");
    let file = parse(&Source::new("test.exp", text)).unwrap();
    let Declaration::Entity(entity) = &file.schemas[0].declarations[0] else { panic!("not an entity") };
    show(&entity.rules[0].condition)
}

#[test]
fn every_construct_is_accepted() {
    assert_eq!(reports(&analyze_text(EVERYTHING)), [""; 0]);
}

#[test]
fn and_binds_like_times_and_or_like_plus() {
    assert_eq!(grouped("a = b AND c"), "(a Equal (b And c))");
    assert_eq!(grouped("a OR b = c"), "((a Or b) Equal c)");
    assert_eq!(grouped("a + b OR c AND d * e"), "((a Add b) Or ((c And d) Multiply e))");
    assert_eq!(grouped("NOT a.x IN b - c - d"), "((Not a.x) In ((b Subtract c) Subtract d))");
    assert_eq!(grouped("-a ** b / c"), "(((Minus a) Power b) Divide c)");
}

#[test]
fn operators_of_several_characters_are_one_token() {
    assert_eq!(grouped("a:=:b"), "(a Same b)");
    assert_eq!(grouped("label:a:<>:b"), "(a NotSame b)");
    assert_eq!(grouped("a:<>:b"), "(a NotSame b)");
    assert_eq!(grouped("QUERY(x<*a||b|x<>c)"), "query (a Combine b) (x NotEqual c)");
}

#[test]
fn literals_are_decoded() {
    assert_eq!(grouped(r#"'it''s ' + "000000E40001F600""#), r#"String("it's ä😀")"#);
    assert_eq!(grouped("1.5E-3 + 2."), "(Real(0.0015) Add Real(2.0))");
}

#[test]
fn case_is_ignored_and_names_may_start_with_keywords() {
    let analysis = valid(
        "eNtItY generic_expression; in_plane, end_point, order, selfish : Real; end_entity;
         Entity probe Subtype Of (GENERIC_EXPRESSION); not_x : generic_expression; Where IN_PLANE < Order; End_Entity;",
    );
    assert_eq!(analysis.schema().attributes.len(), 5);
}

#[test]
fn words_of_the_second_edition_can_be_names() {
    let analysis = valid(
        "ENTITY extensible; with, renamed : based_on; END_ENTITY; TYPE based_on = extensible; END_TYPE;",
    );
    assert_eq!(analysis.schema().types[0].name, "based_on");
}

#[test]
fn remarks_nest_and_do_not_start_in_strings() {
    assert_eq!(grouped("a (* ' (* ENTITY *) -- *) + -- ' (*\r b"), "(a Add b)");
    assert_eq!(grouped("'(* -- ' = a"), r#"(String("(* -- ") Equal a)"#);
}

#[test]
fn encodings_and_line_ends_give_the_same_schema_and_places() {
    let text = "SCHEMA s; -- größe\nENTITY e;\nWHERE 'ä\n' = oops;\nEND_ENTITY;\nEND_SCHEMA;\n";
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(unit).collect()
    };
    let variants: [Vec<u8>; 9] = [
        [b"(* \xdf *)", text.as_bytes()].concat(),
        format!("\u{feff}{text}").into(),
        text.chars().map(|character| character as u8).collect(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
    ];
    for bytes in variants {
        let analysis = analyze(vec![Source::from_bytes("test.exp", &bytes)]);
        assert_eq!(reports(&analysis), ["4:5 unknown_name: unknown value `oops`"]);
        assert!(diff(&analyze_text(text), &analysis).changes.is_empty());
    }
}

#[test]
fn an_error_is_shown_with_its_line() {
    let analysis =
        analyze_body("ENTITY e;\n\tä\x1b : INTEGER;\nEND_ENTITY;\nENTITY f SUBTYP OF (e); END_ENTITY;");
    assert_eq!(
        analysis.diagnostics()[1].to_string(),
        "error[syntax]: expected `;`, `ABSTRACT`, `SUBTYPE` or `SUPERTYPE`, found `SUBTYP`
 --> test.exp:5:10
  |
5 | ENTITY f SUBTYP OF (e); END_ENTITY;
  |          ^^^^^^
  = help: did you mean `SUBTYPE`?"
    );
    assert!(analysis.diagnostics()[0].render(true).contains("    ä\\u{1b} : INTEGER;"));
}

#[test]
fn syntax_errors_speak_express() {
    assert_reports(&[
        ("ENTITY e;\n a : INTEGER\n b : REAL;\nEND_ENTITY;", "3:13 syntax: expected `;`, found `b`"),
        ("ENTITY e; a : ; END_ENTITY;", "2:15 syntax: expected a type or `OPTIONAL`, found `;`"),
        ("ENTITY e; a : LIST [1:?] REAL; END_ENTITY;", "2:26 syntax: expected `OF`, found `REAL`"),
        (
            "ENTITY e; a : SET OF OPTIONAL REAL; END_ENTITY;",
            "2:22 syntax: only the elements of an `ARRAY` can be `OPTIONAL`",
        ),
        (
            "ENTITY select; END_ENTITY;",
            "2:8 syntax: expected a name, found `select` (`SELECT` is a reserved word, and cannot be a name)",
        ),
        (
            "ENTITY e; type : REAL; END_ENTITY;",
            "2:11 syntax: expected an attribute, `DERIVE`, `END_ENTITY`, `INVERSE`, `UNIQUE` or `WHERE`, found `type` (`TYPE` is a reserved word, and cannot be a name)",
        ),
        (
            "ENTITY e; a : REAL;\nENTITY f; END_ENTITY;",
            "3:1 syntax: expected an attribute, `DERIVE`, `END_ENTITY`, `INVERSE`, `UNIQUE` or `WHERE`, found `ENTITY`",
        ),
        (
            "ENTITY e; a : REAL; END_ENTITI;",
            "2:31 syntax: expected `:` or `,`, found `;` (did you mean `END_ENTITY`?)",
        ),
        (
            "ENTTY e; END_ENTITY;",
            "2:1 syntax: expected a declaration, found `ENTTY` (did you mean `ENTITY`?)",
        ),
        (
            "ENTITY e; END_ENTITY; ENTTY f; END_ENTITY;",
            "2:23 syntax: expected a declaration, found `ENTTY` (did you mean `ENTITY`?)",
        ),
        ("ENTITY e; WHERE 1 + ; END_ENTITY;", "2:21 syntax: expected an expression, found `;`"),
        ("ENTITY e; WHERE (1 + 2; END_ENTITY;", "2:23 syntax: expected an operator or `)`, found `;`"),
        ("ENTITY e; WHERE 1 < 2 < 3; END_ENTITY;", "2:23 syntax: expected an operator or `;`, found `<`"),
        (
            "ENTITY e; WHERE 'a' = 'b;\nEND_ENTITY;",
            "2:23 syntax: this string is not closed on its line (an apostrophe inside a string is written twice)",
        ),
        (
            "ENTITY e; WHERE 'a' = 'b;\n'c' = 'd'; END_ENTITY;",
            "2:23 syntax: this string is not closed on its line (an apostrophe inside a string is written twice)",
        ),
        (
            "ENTITY e; WHERE \"abc\" = ''; END_ENTITY;",
            "2:17 syntax: expected eight hexadecimal digits for each character of an encoded string (an ordinary string stands between apostrophes)",
        ),
        (
            "ENTITY e; WHERE 99999999999999999999 > 1; END_ENTITY;",
            "2:17 limit: this integer does not fit in 64 bits",
        ),
        ("ENTITY e; WHERE 1.E999 > 1; END_ENTITY;", "2:17 limit: this real does not fit in 64 bits"),
        (
            "TYPE t = SELECT; END_TYPE;",
            "2:10 syntax: expected a list of names, since the type is not `EXTENSIBLE`",
        ),
        ("TYPE t = ENUMERATION OF (a, b,); END_TYPE;", "2:31 syntax: expected a name, found `)`"),
        (
            "(* (* *)",
            "2:1 syntax: this remark is never closed (remarks nest, so each `(*` needs a `*)` of its own)",
        ),
        (
            "FUNCTION f : REAL; IF TRUE THEN RETURN (1); END_FUNCTION;",
            "2:45 syntax: expected a statement, `ELSE` or `END_IF`, found `END_FUNCTION`",
        ),
        ("FUNCTION f : REAL; x = 1; END_FUNCTION;", "2:22 syntax: expected `:=`, `(` or `;`, found `=`"),
        ("FUNCTION f : REAL; RETURN 1; END_FUNCTION;", "2:27 syntax: expected `(` or `;`, found `1`"),
        (
            "FUNCTION f : REAL; END_FUNCTION;",
            "2:20 syntax: expected a declaration, a statement, `CONSTANT` or `LOCAL`, found `END_FUNCTION`",
        ),
        (
            "TYPE t = ; END_TYPE;\nENTITY e; END_ENTITY;\nENTITY 1; END_ENTITY;",
            "2:10 syntax: expected a type, found `;`\n4:8 syntax: expected a name, found `1`",
        ),
    ]);
}

#[test]
fn what_is_not_a_whole_schema_is_named() {
    for (text, expected) in [
        ("", "1:1 syntax: expected an EXPRESS schema, found an empty file"),
        ("ISO-10303-21;\nHEADER;", "1:1 syntax: expected an EXPRESS schema, found a model (ISO 10303-21)"),
        ("<html>", "1:1 syntax: expected an EXPRESS schema, found XML or HTML"),
        ("ENTITY e; END_ENTITY;", "1:1 syntax: expected `SCHEMA`, found `ENTITY`"),
        ("SCHEMA s;\n", "1:10 syntax: expected a declaration or `END_SCHEMA`, found the end of the file"),
        (
            "SCHEMA s; SCHEMA t; END_SCHEMA;",
            "1:11 syntax: expected a declaration or `END_SCHEMA`, found `SCHEMA`",
        ),
        ("SCHEMA s; END_SCHEMA; TYPE t = REAL; END_TYPE;", "1:23 syntax: expected `SCHEMA`, found `TYPE`"),
        (
            "SCHEMA s; END_SCHEMA; stray",
            "1:23 syntax: expected `SCHEMA` or the end of the file, found `stray`",
        ),
    ] {
        assert_eq!(reports(&analyze_text(text)), [expected]);
    }
    assert_eq!(reports(&analyze(Vec::new())), ["1:1 syntax: no schema file was given"]);
}

#[test]
fn a_file_large_enough_for_threads_keeps_its_order() {
    let entities: String = (0..4000).map(|n| format!("ENTITY e{n}; (* ENTITY x; *) END_ENTITY;\n")).collect();
    let analysis = valid(&entities);
    assert!(
        analysis
            .schema()
            .entities
            .iter()
            .map(|entity| entity.name.clone())
            .eq((0..4000).map(|n| format!("e{n}")))
    );
}
