//! Past a limit comes a refusal or a `not_evaluated` finding, never a crash, a hang or a pass.

use express_suite::depot::{Link, Model, SCHEMA};
use ifc_geom_runtime::{ErrorKind, FindingKind, Id, Reader, Validator, limits};

use crate::{depot, file, findings};

fn chain(links: u32) -> Model {
    depot(
        &((1..links).map(|name| format!("#{name}=LINK(#{});\n", name + 1)).collect::<String>()
            + &format!("#{links}=LINK($);")),
    )
}

#[test]
fn a_reference_cycle_is_not_evaluated() {
    let model = depot("#1=LINK(#2);#2=LINK(#1);#3=LINK($);");
    assert_eq!(findings(&model), ["#1 not_evaluated", "#2 not_evaluated"]);
    assert!(!model.validate().is_valid());
    assert_eq!(
        model.get(Id::<Link>::new(1)).unwrap().length_to_end().unwrap_err().kind(),
        ErrorKind::NotEvaluated
    );
}

#[test]
fn a_chain_within_the_depth_limit_is_evaluated() {
    assert_eq!(findings(&chain(limits::CALL_DEPTH / 4)), [""; 0]);
}

#[test]
fn a_chain_of_200_000_references_ends_alike_on_any_number_of_threads() {
    let model = chain(200_000);
    let report = Validator::new().threads(1).run(&model);
    assert!(
        report.findings.len() > 190_000
            && report.findings.iter().all(|it| it.kind == FindingKind::NotEvaluated)
    );
    assert!(report == Validator::new().threads(3).run(&model));
}

/// Together these take more steps and memory than any one rule may.
#[test]
fn a_global_rule_pays_for_each_instance_apart() {
    let readings: String =
        (1..=3000).map(|name| format!("#{name}=READING({}.,7000);", name / 3000 * 1000)).collect();
    assert_eq!(findings(&depot(&readings)), ["no_giant_readings.modest"]);
}

#[test]
fn a_million_open_brackets_are_one_located_error() {
    for opening in ["(", "MASS("] {
        let model = depot(&format!("#1=MEMO({}\n#2=MEMO('next');", opening.repeat(1_000_000)));
        let report = model.validate();
        assert_eq!((model.len(), report.findings.len(), report.findings[0].line), (2, 1, Some(8)));
        assert!(report.findings[0].message.contains(&format!("at most {} brackets", limits::NESTING)));
    }
}

#[test]
fn many_records_that_open_comments_are_each_reported() {
    let model = depot(&(1..=50_000).map(|name| format!("#{name}=MEMO(/*\n")).collect::<String>());
    assert_eq!(model.validate().findings.iter().filter(|it| it.code == "broken_record").count(), 50_000);
}

#[test]
fn a_file_of_little_but_broken_records_is_refused() {
    let error = Model::from_bytes(file("DEPOT", &"#1=\n".repeat(limits::BROKEN_RECORDS + 1))).unwrap_err();
    assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("the first on line 9"), "{error}");
}

#[test]
fn a_file_over_the_size_limit_is_refused() {
    let (text, reader) = (file("DEPOT", ""), Reader::new(&[&SCHEMA]));
    assert!(reader.clone().max_bytes(text.len() as u64).read(text.as_bytes()).is_ok());
    assert_eq!(
        reader.clone().max_bytes(text.len() as u64 - 1).read_bytes(&text).unwrap_err().kind(),
        ErrorKind::Limit
    );
    let endless = std::io::Read::chain(text.as_bytes(), std::io::repeat(b' '));
    assert_eq!(reader.max_bytes(1 << 20).read(endless).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn an_archive_that_expands_too_far_is_refused() {
    let bomb = crate::reading::zipped(&[("a.ifc", &vec![b' '; limits::ZIP_ALLOWANCE as usize + 1])]);
    let error = Model::from_bytes(bomb).unwrap_err();
    assert!(
        error.kind() == ErrorKind::Limit && error.to_string().contains("expands past the limit"),
        "{error}"
    );
}
