//! Writing loses nothing.

use express_suite::depot::{Memo, Model, Reading};
use ifc_geom_runtime::ErrorKind;

use crate::{depot, file, findings, records, written};

#[test]
fn names_order_and_faults_are_kept() {
    let text = "#9=DRUM('a',1,*);\n#2=BARREL(#9,VOLUME(1.),.HUGE.,(\"0F\",$));\n#2=MEMO(#77);\n#5=(CRATE()FRAGILE(3.)ITEM($,$,2));\n\
        #6=(BARREL(1)ITEM());\nstray text\n#7=MEMO('a' 'b');\n#8=READING(-1.#IND);\nENDSEC;\nDATA('more',('DEPOT'));\n#3=MEMO('');";
    let model = depot(text);
    assert_eq!(written(&model), file("DEPOT", text));
    assert_eq!(model.len(), 8);
}

/// Enough for several threads, with a section that starts within a block, and one record of many pieces.
fn many_records() -> String {
    let memo = |name: usize| {
        format!("#{name}=MEMO('{}');", "x".repeat(if name == 9000 { 600_000 } else { name % 70 }))
    };
    let [first, second] =
        [1..20_000, 20_000..50_000].map(|names| names.map(memo).collect::<Vec<_>>().join("\n"));
    format!("{first}\nENDSEC;\nDATA('b',('DEPOT'));\n{second}")
}

#[test]
fn a_large_model_is_written_in_order() {
    assert!(records(&depot(&many_records())) == many_records());
}

#[test]
fn writing_a_large_model_ends_at_the_first_error() {
    let error = depot(&many_records()).write(&mut [0; 300_000][..]).unwrap_err();
    assert_eq!(error.kind(), ifc_geom_runtime::ErrorKind::Io);
}

#[test]
fn reals_are_short_and_have_a_point() {
    let mut model = Model::new();
    for amount in [0.1, -0.0, 100.0, 1e-5, 1.5e300, 0.1 + 0.2, 1e-4, 999_999_999_999_999.9, 1e15] {
        model.insert(Reading::new(amount, 0)).unwrap();
    }
    let amounts: Vec<_> = records(&model).lines().map(|line| line[11..line.len() - 4].to_owned()).collect();
    assert_eq!(
        amounts,
        [
            "0.1",
            "-0.",
            "100.",
            "1.E-5",
            "1.5E300",
            "0.30000000000000004",
            "0.0001",
            "999999999999999.9",
            "1.E15"
        ]
    );
}

#[test]
fn strings_are_ascii_with_the_narrowest_escape() {
    let mut model = Model::new();
    model.insert(Memo::new("it's \\ äΩ\n😀!")).unwrap();
    assert_eq!(records(&model), r"#1=MEMO('it''s \\ \X2\00E403A9000A\X0\\X4\0001F600\X0\!');");
    assert_eq!(findings(&Model::from_bytes(written(&model)).unwrap()), [""; 0]);
}

#[test]
fn a_number_that_is_not_finite_is_refused() {
    let mut model = Model::new();
    assert_eq!(model.insert(Reading::new(f64::NAN, 0)).unwrap_err().kind(), ErrorKind::InvalidValue);
    assert!(model.is_empty());
}

#[test]
fn the_header_can_be_changed_and_keeps_the_rest() {
    let mut model =
        Model::from_bytes(file("DEPOT", "").replace("ENDSEC;\nDATA", "!OWN(1.5,.X.);\nENDSEC;\nDATA"))
            .unwrap();
    model.header_mut().set_name("ä.stp").set_authors(["A", "B"]);
    assert!(written(&model).contains(r"FILE_NAME('\X2\00E4\X0\.stp','',('A','B'),(''),'','','');"));
    assert!(written(&model).contains("!OWN(1.5,.X.);"));
    assert_eq!(model.header().schemas(), ["DEPOT"]);
}

#[test]
fn instances_and_findings_serialise() {
    let model = depot("#1=SAMPLE('ab',.RED.,.T.,((1.)),(MASS(2.),#2),$);#2=CRATE($,$,1.);");
    let sample = serde_json::to_value(model.all::<express_suite::depot::Sample>().next().unwrap()).unwrap();
    let attributes = serde_json::json!({
        "id": "ab", "shade": "RED", "sealed": true, "masses": [[1.0]], "notes": [{"type": "mass", "value": 2.0}, "#2"], "mask": null,
    });
    assert_eq!(sample, serde_json::json!({"id": 1, "entity": "sample", "attributes": attributes}));
    let finding = serde_json::to_value(&model.validate().findings[0]).unwrap();
    assert_eq!((&finding["kind"], &finding["rule"]), (&"structure".into(), &"sample.id".into()));
}
