//! One fixture for each kind of change, in `tests/changes`. Lines marked `-` are in the old schema, lines
//! marked `+` in the new, and the first line is the one change expected.

use express_parser::diff;
use express_parser::diff::ChangeKind;

use crate::*;

#[test]
fn each_fixture_gives_its_one_change() {
    for &kind in ChangeKind::ALL {
        let path = format!("{}/tests/changes/{kind}.diff", env!("CARGO_MANIFEST_DIR"));
        let fixture = std::fs::read_to_string(&path).expect(&path);
        let version = |mark| {
            let lines: Vec<_> = fixture.lines().filter_map(|line| line.strip_prefix([' ', mark])).collect();
            let analysis = analyze_text(&lines.join("\n"));
            assert!(!analysis.has_errors(), "{kind}: {:?}", reports(&analysis));
            analysis
        };
        let found = diff(&version('-'), &version('+'));
        let [change] = found.changes.as_slice() else { panic!("{kind}: {found}") };
        let header =
            format!("# {}, data: {:?}, api: {:?}", change.path, change.breaks_data, change.breaks_api);
        assert_eq!((change.kind, Some(&*header.to_lowercase())), (kind, fixture.lines().next()));
    }
}

#[test]
fn layout_case_order_and_the_prefix_of_type_strings_are_not_changes() {
    let old = valid(
        "TYPE t = ENUMERATION OF (x, y); END_TYPE; TYPE u = SELECT (b, c); END_TYPE;
         ENTITY a SUPERTYPE OF (ONEOF (b, c)); p, q : LIST OF t; UNIQUE p, q;
         WHERE 'S.B' IN TYPEOF(SELF); p[1] = x; END_ENTITY;
         ENTITY b SUBTYPE OF (a); END_ENTITY; ENTITY c SUBTYPE OF (a); END_ENTITY;",
    );
    let new = valid(
        "entity C subtype of (A); end_entity; entity B subtype of (A); end_entity; -- moved up
         entity A; P : list [0:?] of T; Q : list of T; unique Q, P;
         where (self.P[1] = T.X); 'draft_7.b' in typeof(self); end_entity;
         subtype_constraint one for A; oneof (C, B); end_subtype_constraint;
         type U = select (C, B); end_type; type T = enumeration of (Y, X); end_type;",
    );
    assert_eq!(diff(&old, &new).to_string(), "s to s\nNo changes.\n");
}
