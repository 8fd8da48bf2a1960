//! Seeded property tests.

use std::collections::HashMap;

use express_suite::depot::{Memo, Model, Reading};
use ifc_geom_runtime::Logical::{self, False, True, Unknown};
use ifc_geom_runtime::Reader;
use ifc_geom_runtime::ifc::GlobalId;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::sections::{SECTIONS, SIGNATURE, third_edition};
use crate::{depot, file, findings, records, written};

const SAMPLE: &str = "#1=CRATE('a\\X2\\00E4\\X0\\',1,2.E0);\n#2=DRUM('\\S\\d',2,*);/* c */\n#3=SHELF((#1,#2));\n\
    #4=(CRATE()FRAGILE(3.)ITEM($,$,2.));\n#5=TAG();\n#6=HANGER(#5);\n#7=RACK(2,(1,$));\n#9=LINK(#10);\n#10=LINK($);\n\
    #8=SAMPLE('abc',.T.,.T.,((1.),(1.,1.)),(TEXT(''),MASS(1.),COLOUR(.RED.),#4),\"0FF\");";
const SPLINTERS: [&[u8]; 20] = [
    b"",
    b"'",
    b"(",
    b")",
    b",",
    b";",
    b"\\",
    b"#",
    b"#1",
    b"#9=",
    b"/*",
    b"*/",
    b"$",
    b"*",
    b".",
    b"\"",
    b"\n",
    b"\xFF",
    b"99999999999999999999",
    b"ENDSEC;",
];

fn logical() -> impl Strategy<Value = Logical> {
    select(vec![False, Unknown, True])
}

fn line_break() -> impl Strategy<Value = &'static str> {
    select(vec!["\n", "\r\n", "\r"])
}

fn with_breaks(text: &str, breaks: Vec<(Index, &str)>) -> Vec<u8> {
    let breaks: HashMap<_, _> = breaks.into_iter().map(|(at, it)| (at.index(text.len()), it)).collect();
    let with_break = |(at, byte)| breaks.get(&at).copied().unwrap_or_default().bytes().chain([byte]);
    text.bytes().enumerate().flat_map(with_break).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4, rng_seed: RngSeed::Fixed(21), failure_persistence: None, ..ProptestConfig::default() })]

    /// The file is long enough to be cut for several threads.
    #[test]
    fn a_long_file_with_line_breaks_anywhere_is_the_same_on_any_thread_count(
        breaks in prop::collection::vec((any::<Index>(), line_break()), 30_000),
    ) {
        let numbered = |copy: usize| SAMPLE.replace('#', &format!("#{copy}00"));
        let text = file("DEPOT", &(1..2000).map(numbered).collect::<String>());
        let (expected, broken) = (written(&Model::from_bytes(&text)?), with_breaks(&text, breaks));
        let read = |threads| Reader::new(&[&depot::SCHEMA]).threads(threads).read_bytes(&broken);
        let (one, many) = (read(1)?, read(3)?);
        prop_assert!(written(&one) == expected && written(&many) == expected);
        prop_assert!(one.instances().map(|it| it.line()).eq(many.instances().map(|it| it.line())));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(10303), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_laws_of_three_valued_logic(a in logical(), b in logical(), c in logical()) {
        let (and, or) = (|x: Logical, y| x.and(|| y), |x: Logical, y| x.or(|| y));
        prop_assert_eq!(!!a, a);
        prop_assert_eq!((and(a, b), or(a, b), a ^ b), (and(b, a), or(b, a), b ^ a));
        prop_assert_eq!(and(and(a, b), c), and(a, and(b, c)));
        prop_assert_eq!(!and(a, b), or(!a, !b));
        prop_assert_eq!(and(a, or(b, c)), or(and(a, b), and(a, c)));
        prop_assert_eq!((and(a, True), or(a, False), or(a, and(a, b))), (a, a, a));
        prop_assert_eq!(a ^ b, or(and(a, !b), and(!a, b)));
    }

    #[test]
    fn strings_and_numbers_survive_writing(text in any::<String>(), bits in any::<u64>(), count in any::<i64>()) {
        let amount = Some(f64::from_bits(bits)).filter(|it| it.is_finite()).unwrap_or(0.0);
        let mut model = Model::new();
        let (memo, reading) = (model.insert(Memo::new(&text))?, model.insert(Reading::new(amount, count))?);
        let again = Model::from_bytes(written(&model))?;
        prop_assert_eq!(again.get(memo)?.body()?, text);
        prop_assert_eq!((again.get(reading)?.amount()?.to_bits(), again.get(reading)?.count()?), (amount.to_bits(), count));
        prop_assert_eq!(again.validate().findings, []);
    }

    #[test]
    fn decimals_are_read_as_the_nearest_double(decimal in "-?[0-9]{1,12}\\.[0-9]{0,20}") {
        let model = depot(&format!("#1=READING({decimal},0);"));
        prop_assert_eq!(model.all::<Reading>().next().unwrap().amount()?.to_bits(), decimal.parse::<f64>()?.to_bits());
    }

    #[test]
    fn global_ids_survive_spelling(uuid in any::<u128>()) {
        prop_assert_eq!(GlobalId::from_u128(uuid).to_string().parse::<GlobalId>()?.to_u128(), uuid);
    }

    #[test]
    fn line_breaks_anywhere_change_nothing(breaks in prop::collection::vec((any::<Index>(), line_break()), 1..60)) {
        let text = third_edition(SECTIONS, SAMPLE, SIGNATURE);
        let (whole, broken) = (Model::from_bytes(&text)?, Model::from_bytes(with_breaks(&text, breaks))?);
        prop_assert_eq!((written(&broken), findings(&broken)), (written(&whole), findings(&whole)));
    }

    #[test]
    fn mutated_input_never_panics_and_loses_no_sound_instance(
        edits in prop::collection::vec((any::<Index>(), 0..4usize, select(&SPLINTERS[..])), 1..4),
    ) {
        let mut bytes = file("DEPOT", SAMPLE).into_bytes();
        for (at, removed, inserted) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + removed), inserted.iter().copied());
        }
        let Ok(model) = Model::from_bytes(&bytes) else { return Ok(()) };
        let report = model.validate();
        prop_assert!(report.findings.iter().all(|it| !it.to_string().contains(char::is_control)));
        for attribute in model.instances().flat_map(|instance| instance.attributes()) {
            let _ = attribute.value();
        }
        let again = Model::from_bytes(written(&model))?;
        if report.findings.iter().all(|it| !it.code.starts_with("broken_")) {
            prop_assert_eq!(again.len(), model.len());
            prop_assert!(written(&again) == written(&model), "{}", records(&model));
        }
    }
}
