//! Results that are kept change no verdict.

use std::sync::{LazyLock, Mutex};

use express_interpreter::Loader;
use ifc_geom_runtime::{Logical, Reader, Report, Schema, Validator};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::file;

static INTERPRETED: LazyLock<&Schema> = LazyLock::new(|| Loader::new().open(&["schemas/walks.exp"]).unwrap());

/// It is the same compiled and interpreted, on one thread and on several. No rule of `compared` is UNKNOWN.
fn report(records: &str) -> Report {
    let unknown = Mutex::new(Vec::new());
    let observe = |owner, label, verdict| {
        unknown.lock().unwrap().extend((owner == "compared" && verdict == Logical::Unknown).then_some(label))
    };
    let [compiled, interpreted] =
        [(&express_suite::walks::SCHEMA, 1), (*INTERPRETED, 3)].map(|(schema, threads)| {
            let model = Reader::new(&[schema]).read_bytes(file("WALKS", records)).unwrap();
            Validator::new().threads(threads).observe(&observe).run(&model)
        });
    assert_eq!(compiled, interpreted);
    assert_eq!(*unknown.lock().unwrap(), [""; 0]);
    compiled
}

fn broken(records: &str) -> Vec<String> {
    let findings = report(records).findings.into_iter();
    findings.map(|it| format!("{} {}", it.instance.unwrap_or(0), it.rule.unwrap_or_default())).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_cached_walk_agrees_with_a_plain_one_on_any_graph(graph in vec(vec(1..=8, 0..3), 8)) {
        let record = |(name, next): (_, &Vec<_>)| {
            let next: Vec<_> = next.iter().map(|name| format!("#{name}")).collect();
            format!("#{name}=COMPARED(({}),0);", next.join(","))
        };
        prop_assert_eq!(broken(&(1..).zip(&graph).map(record).collect::<String>()), [""; 0]);
    }
}

#[test]
fn a_ladder_with_more_paths_than_steps_is_walked() {
    let rung = |level: u32| {
        let (left, right) = (2 * level, 2 * level + 1);
        let next = format!("(#{},#{})", left - 2, right - 2);
        format!("#{left}=NODE({next},0);#{right}=NODE({next},0);")
    };
    let ladder: String = (2..=151).map(rung).collect();
    assert_eq!(broken(&format!("#2=PROBE((),300);#3=PROBE((),301);{ladder}")), ["2 probe.has_few_users"]);
}

#[test]
fn a_kept_result_remembers_that_it_read_a_faulty_value() {
    let records = "#1=NODE((#2),50);#2=NODE((),'x');#3=SCALE((#1),0);#4=SCALE((#1),0);#5=SCALE((),50);";
    assert_eq!(broken(records), ["2 node.size", "5 scale.is_light"]);
}

#[test]
fn a_finding_shows_what_was_read_although_the_result_was_kept() {
    let findings = report("#1=NODE((),50);#2=SCALE((#1),0);#3=SCALE((#1),0);").findings;
    assert_eq!(findings.len(), 2);
    for finding in findings {
        assert!(finding.values.iter().any(|it| (&*it.name, &*it.value) == ("#1.size", "50")), "{finding:?}");
    }
}

#[test]
fn one_instance_answers_for_its_type_only_where_nothing_else_is_asked() {
    let probes = |sizes: &[u32]| -> String {
        (1..).zip(sizes).map(|(name, size)| format!("#{name}=PROBE((),{size});")).collect()
    };
    let others = "#20=SCALE((),0);#21=SCALE((),0);#22=NODE((),0);#23=(NODE((),1)PROBE()SCALE());";
    assert_eq!(broken(&(probes(&[1, 1, 1, 1]) + others)), ["0 census.by_type"]);
    assert_eq!(broken(&(probes(&[1, 2000, 2000]) + others)), ["0 census.by_value"]);
}
