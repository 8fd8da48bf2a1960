//! The static types of expressions, which generated code relies on.

use crate::*;

const DECLARATIONS: &str = "
    TYPE length = REAL; END_TYPE;
    TYPE reals = LIST OF REAL; END_TYPE;
    TYPE counts = LIST OF INTEGER; END_TYPE;
    TYPE numbers = SELECT (reals, counts); END_TYPE;
    TYPE either = SELECT (round, square); END_TYPE;
    ENTITY shape SUPERTYPE OF (ONEOF (round, square) ANDOR coloured); END_ENTITY;
    ENTITY round SUBTYPE OF (shape); size : REAL; side : round; id : STRING; END_ENTITY;
    ENTITY square SUBTYPE OF (shape); size : INTEGER; side : square; id : STRING; END_ENTITY;
    ENTITY coloured SUBTYPE OF (shape); hue : INTEGER; END_ENTITY;
    ENTITY paint; hue : REAL; END_ENTITY;
    FUNCTION same(x : GENERIC:t) : GENERIC:t; RETURN (x); END_FUNCTION;
    FUNCTION unlabelled(x : GENERIC) : GENERIC; RETURN (x); END_FUNCTION;
    ENTITY probe;
      i : INTEGER; l : length; s : shape; r : round; e : either; n : numbers; rows : LIST OF reals; ns : LIST OF numbers;
      rounds : SET [1:i] OF round; squares : SET OF square;";

#[test]
fn types_are_never_narrower_than_the_truth() {
    for (expression, expected) in [
        ("i + 1", "INTEGER"),
        ("i * l", "REAL"),
        ("i / 2", "REAL"),
        ("i ** 2", "INTEGER"),
        ("2 ** i", "NUMBER"),
        ("-l", "REAL"),
        ("same(i) + 1", "INTEGER"),
        ("NVL(i, l)", "GENERIC"),
        ("r.size", "REAL"),
        ("s.size", "GENERIC"),
        ("e.id", "STRING"),
        ("e.side", "GENERIC_ENTITY"),
        ("r.hue", "INTEGER"),
        ("same(r).hue", "INTEGER"),
        ("unlabelled(r).hue", "GENERIC"),
        ("s\\square.size", "INTEGER"),
        ("n[1]", "GENERIC"),
        ("rounds[1]", "round"),
        ("rounds + r", "SET OF round"),
        ("rounds + squares", "SET OF GENERIC_ENTITY"),
        ("rounds + same(r)", "SET OF round"),
        ("rounds + unlabelled(r)", "AGGREGATE OF GENERIC"),
        ("rows + rows[1]", "LIST OF reals"),
        ("rows[1] + rows", "LIST OF reals"),
        ("rows + rows", "LIST OF reals"),
        ("rows + []", "LIST OF reals"),
        ("rows - rows[1]", "LIST OF reals"),
        ("ns + n", "LIST OF numbers"),
        ("[1, 2.5]", "AGGREGATE OF GENERIC"),
        ("QUERY(x <* rounds | x.size > 0)", "SET OF round"),
        ("USEDIN(s, 'S.ROUND.SIDE')", "BAG OF round"),
        ("USEDIN(s, '')", "BAG OF GENERIC_ENTITY"),
        ("shape() || coloured(1)", "coloured"),
    ] {
        let analysis = valid(&format!("{DECLARATIONS} WHERE {expression}; END_ENTITY;"));
        assert_eq!(analysis.schema().type_text(&probe(&analysis).ty), expected, "{expression}");
    }
}

#[test]
fn a_counter_is_an_integer_if_its_start_and_step_are() {
    let analysis = valid(
        "PROCEDURE p; REPEAT i := 1 TO 2.5; REPEAT x := i TO 2 BY 0.5; ; END_REPEAT; END_REPEAT; END_PROCEDURE;",
    );
    let schema = analysis.schema();
    let types: Vec<_> = schema.variables.iter().map(|variable| schema.type_text(&variable.ty)).collect();
    assert_eq!(types, ["INTEGER", "REAL"]);
}
