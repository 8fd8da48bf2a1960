//! Corners of the language. `cases/expected.tsv` gives the instances and global rules that each model has errors on.

use std::collections::BTreeSet;
use std::sync::Mutex;

use express_interpreter::Loader;
use express_suite::cases::{ALL, wrapped};
use ifc_geom_runtime::{Logical, Model, Reader, Report, Validator, Value};

use crate::records;

/// The report, and the rules that were UNKNOWN.
fn validate(name: &str, schema: &'static ifc_geom_runtime::Schema) -> (Report, Vec<String>) {
    let (model, unknown) =
        (Reader::new(&[schema]).open(format!("cases/{name}.stp")).unwrap(), Mutex::new(Vec::new()));
    let observe = |owner, label, verdict| {
        unknown.lock().unwrap().extend((verdict == Logical::Unknown).then(|| format!("{owner}.{label}")))
    };
    (Validator::new().observe(&observe).run(&model), unknown.into_inner().unwrap())
}

#[test]
fn each_case_has_its_expected_errors_compiled_and_interpreted() {
    let mut wrong = Vec::new();
    for (row, &(name, compiled)) in include_str!("../../cases/expected.tsv").lines().zip(ALL) {
        let expected: BTreeSet<_> =
            row[name.len() + 1..].split(',').filter(|&it| it != "-").map(String::from).collect();
        let (report, unknown) = validate(name, compiled);
        let faulty =
            report.errors().map(|it| it.instance.map(|it| it.to_string()).or(it.rule.clone()).unwrap());
        if faulty.collect::<BTreeSet<_>>() != expected || (expected.is_empty() && !unknown.is_empty()) {
            let findings: Vec<_> = report.findings.iter().map(ToString::to_string).collect();
            wrong.push(format!("{name}: {findings:#?}, and UNKNOWN: {unknown:?}"));
        }
        let interpreted = Loader::new().open(&[format!("cases/{name}.exp")]).unwrap();
        assert_eq!(validate(name, interpreted), (report, unknown), "{name}");
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_renamed_select_is_read_through_its_name_and_written_with_it() {
    let mut model = wrapped::Model::open("cases/wrapped.stp").unwrap();
    let depth = |number| model.instance(number as u64).unwrap().cast::<wrapped::Spot>().unwrap().d().unwrap();
    assert_eq!((depth(2), depth(9)), (wrapped::DepthRef::Metres(4.5), wrapped::DepthRef::Metres(1.0)));
    let warnings: Vec<_> = model.validate().warnings().map(|it| (it.instance, it.code)).collect();
    assert_eq!(warnings, [(Some(9), "select_form")]);

    model = wrapped::Model::new();
    model.insert(wrapped::Spot::new(wrapped::Metres(2.0)).with_direct(wrapped::Metres(3.0))).unwrap();
    let spelt_out = Value::typed("checked", Value::typed("sounded", Value::typed("metres", 4.0)));
    model.create("spot", &[("d", spelt_out)]).unwrap();
    assert_eq!(
        records(&model),
        "#1=SPOT(CHECKED(SOUNDED(METRES(2.))),METRES(3.));\n#2=SPOT(CHECKED(SOUNDED(METRES(4.))),$);"
    );
    assert_eq!(model.validate().findings, []);
}

#[test]
fn the_deepest_subtype_has_what_it_inherits() {
    use express_suite::deep::{self, E0Ref, E256};
    let mut model = deep::Model::new();
    let id = model.insert(E256::new(-4)).unwrap();
    let deepest = model.get(id).unwrap();
    assert_eq!((deepest.size().unwrap(), deepest.check_positive().unwrap()), (-4, Logical::False));
    assert_eq!(deepest.upcast::<E0Ref>().number(), 1);
}

#[test]
fn an_interpreted_model_is_edited_by_name() {
    let mut model = Model::with_schema(Loader::new().open(&["cases/group_combine.exp"]).unwrap());
    let sub = model.create("sub", &[("name", "old".into()), ("n", 7.into())]).unwrap();
    let user = model.create("e", &[("x", Value::Reference(sub))]).unwrap();
    let copy = model.instance(user).unwrap().get("copy").unwrap().as_instance().unwrap();
    assert_eq!(copy.parameters(), [Value::String("new"), Value::Integer(7)]);
}
