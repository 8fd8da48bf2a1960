//! Indexes follow edits, and members come and go in place.

use express_suite::depot::Model;
use ifc_geom_runtime::{ErrorKind, Value};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::{depot, records, written};

const ENTITIES: [&str; 7] = ["item", "crate", "drum", "shelf", "tag", "hanger", "link"];

/// With a long SET, a repeated name, a short record, an unknown one and a broken one.
fn start() -> Model {
    let crates: String = (100..140).map(|name| format!("#{name}=CRATE($,$,1.);\n")).collect();
    let all: Vec<_> = (100..140).map(|name| format!("#{name}")).collect();
    depot(&format!(
        "#1=SHELF(({}));\n#2=SHELF((#100));\n#3=TAG();\n#4=HANGER(#3);\n#5=LINK(#6);\n#6=LINK($);\n#7=MEMO('');\n\
         #8=SAMPLE($,$,$,$,(#101,TEXT('a'),#101),$);\n#9=TAG();\n#9=TAG();\n#10=LINK();\n#11=THING(#102);\n#12=LINK(#6,;\n{crates}",
        all.join(",")
    ))
}

/// All that the indexes answer.
fn answers(model: &Model) -> String {
    let numbers = |all: ifc_geom_runtime::Instances<'_>| all.map(|it| it.number()).collect::<Vec<_>>();
    let of_instance = |it: ifc_geom_runtime::Instance<'_>| {
        let inverses = ["shelves", "holder"].map(|name| it.get(name).map(|value| value.to_string()).ok());
        (it.number(), numbers(it.referrers()), it.reference_count(), inverses)
    };
    let findings = model.validate().findings.into_iter().map(|it| (it.instance, it.code, it.rule));
    format!(
        "{:?} {:?} {:?}",
        ENTITIES.map(|entity| numbers(model.instances_of(entity).unwrap())),
        model.instances().map(of_instance).collect::<Vec<_>>(),
        findings.collect::<Vec<_>>()
    )
}

fn edit(model: &mut Model, (choice, first, second): (u8, Index, Index)) -> ifc_geom_runtime::Result<()> {
    let pick = |entity: &str, index: Index| {
        let all: Vec<_> = model.instances_of(entity).unwrap().map(|it| it.number()).collect();
        if all.is_empty() { 0 } else { *index.get(&all) }
    };
    let (shelf, item, link) = (pick("shelf", first), pick("item", second), pick("link", first));
    let (any, other_link, tag) =
        (pick(ENTITIES[first.index(7)], second), pick("link", second), pick("tag", second));
    let member = Value::Reference(item);
    match choice {
        0 => model.create("crate", &[("weight", 1.0.into())]).map(drop),
        1 => model.create("shelf", &[("items", [member].into())]).map(drop),
        2 => model.create("hanger", &[("held", Value::Reference(tag))]).map(drop),
        3 => model.set(link, "next", Value::Reference(other_link)),
        4 => model.set(shelf, "items", [member.clone(), member]),
        5 | 6 => model.add_member(shelf, "items", member).map(drop),
        7 | 8 => model.remove_member(if choice == 7 { 1 } else { shelf }, "items", member).map(drop),
        9 => model.add_member(8u64, "notes", member).map(drop),
        10 => model.remove_member(8u64, "notes", member).map(drop),
        11 => model.remove(any),
        12 => model.remove_deep(any).map(drop),
        13 => model
            .replace(
                ifc_geom_runtime::Id::<express_suite::depot::Item>::new(item),
                express_suite::depot::Drum::new(),
            )
            .map(drop),
        // Enough waste for the segments to be rewritten.
        _ => model.set(7u64, "body", "x".repeat(150_000)),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn after_any_edits_the_indexes_equal_fresh_ones(rounds in vec(vec((0..15u8, any::<Index>(), any::<Index>()), 1..25), 5)) {
        let mut model = start();
        for round in rounds {
            answers(&model);
            for step in round {
                let before = model.len();
                prop_assert!(edit(&mut model, step).is_ok() || model.len() == before);
            }
            prop_assert_eq!(answers(&model), answers(&model.clone()));
        }
        prop_assert_eq!(answers(&model), answers(&Model::from_bytes(written(&model)).unwrap()));
    }
}

#[test]
fn a_set_takes_a_member_once_and_a_list_keeps_its_order() {
    let mut model = depot("#1=CRATE($,$,1.);#2=CRATE($,$,1.);#3=SHELF((#1));#4=SAMPLE($,$,$,$,$,$);");
    let added = [2, 2, 1].map(|item| model.add_member(3u64, "items", Value::Reference(item)).unwrap());
    assert_eq!(added, [true, false, false]);
    for text in ["a", "b", "a", "c"] {
        assert!(model.add_member(4u64, "notes", Value::typed("text", text)).unwrap());
    }
    let removed =
        ["a", "z"].map(|text| model.remove_member(4u64, "notes", Value::typed("text", text)).unwrap());
    assert_eq!(removed, [true, false]);
    assert!(
        records(&model)
            .ends_with("#3=SHELF((#1,#2));\n#4=SAMPLE($,$,$,$,(TEXT('b'),TEXT('a'),TEXT('c')),$);")
    );
}

#[test]
fn a_member_must_fit() {
    let mut model = depot("#1=TAG();#2=SHELF(());#3=RACK(1,(1));#4=SHELF(7);#5=CRATE($,$,1.);");
    let before = written(&model);
    let attempts = [
        (2u64, "items", Value::Reference(1)),
        (2, "items", Value::Unset),
        (3, "slots", 1.into()),
        (4, "items", Value::Reference(5)),
    ];
    let kinds =
        attempts.map(|(id, attribute, member)| model.add_member(id, attribute, member).unwrap_err().kind());
    assert_eq!(
        kinds,
        [ErrorKind::InvalidValue, ErrorKind::InvalidValue, ErrorKind::InvalidValue, ErrorKind::Malformed]
    );
    assert_eq!(written(&model), before);
}

#[test]
fn a_long_set_loses_just_the_members_that_are_named() {
    let mut model = start();
    for item in (100..140).step_by(3) {
        assert!(model.remove_member(1u64, "items", Value::Reference(item)).unwrap());
    }
    assert!(model.add_member(1u64, "items", Value::Reference(103)).unwrap());
    let mut left: Vec<_> = model.instance(1u64).unwrap().references().map(|it| it.number()).collect();
    left.sort_unstable();
    assert_eq!(left, (100..140).filter(|it| it % 3 != 1 || *it == 103).collect::<Vec<_>>());
}

#[test]
fn records_keep_their_lines_when_space_is_reclaimed() {
    let mut model = depot(&format!("#1=MEMO('{}');\n#2=MEMO('kept');\n#3=LINK(#9,1);", "x".repeat(400_000)));
    model.set(1u64, "body", "short").unwrap();
    assert_eq!(model.instances().map(|it| it.line()).collect::<Vec<_>>(), [None, Some(9), Some(10)]);
    assert_eq!(records(&model), "#1=MEMO('short');\n#2=MEMO('kept');\n#3=LINK(#9,1);");
}
