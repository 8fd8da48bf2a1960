//! The meaning of expressions and statements. The cases are the rules in `schemas/verdicts.exp`.

use express_suite::verdicts::{self, Model, Probe, SCHEMA, Size, constants, functions};
use ifc_geom_runtime::{ErrorKind, FindingKind, Instance, Logical, Reader, Value};

fn model() -> Model {
    Model::from_bytes(text()).unwrap()
}

fn text() -> String {
    let records = "#1=POINT((1.,2.));#2=POINT((1.,2.));#3=POINT((1.,3.));#4=RING(#4);#5=RING(#6);#6=RING(#5);
        #9=PROBE($,$,$,$,.U.,(0.5,$,2.),(10,20,30),(#1,#2,#3,#1),(#4,#5),
            (RADIUS(1.),DISTANCE(1.),#1,INDICES((1,2)),ANGLE(1.)),.MEDIUM.,'Oak',\"22D\");";
    crate::file("VERDICTS", records)
}

#[test]
fn each_rule_gives_the_verdict_in_its_label() {
    let interpreted = express_interpreter::Loader::new().open(&["schemas/verdicts.exp"]).unwrap();
    let models = [&SCHEMA, interpreted].map(|schema| Reader::new(&[schema]).read_bytes(text()).unwrap());
    models.iter().for_each(|model| expect_verdicts(model.instance(9_u64).unwrap()));
    assert_eq!(models[0].validate(), models[1].validate());
}

fn expect_verdicts(probe: Instance<'_>) {
    let wrong = SCHEMA.rules().filter_map(|rule| {
        let expected = match &rule["probe.".len()..][..2] {
            "t_" => Ok(Logical::True),
            "f_" => Ok(Logical::False),
            "u_" => Ok(Logical::Unknown),
            _ => Err(ErrorKind::NotEvaluated),
        };
        let verdict = probe.check_rule(&rule).map_err(|error| error.kind());
        (verdict != expected).then(|| format!("{rule}: {verdict:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn only_false_violates_and_what_cannot_finish_is_reported() {
    let report = model().validate();
    let reported: Vec<_> = report.findings.iter().map(|it| (it.rule.clone().unwrap(), it.kind)).collect();
    let kind = |rule: &str| match &rule["probe.".len()..][..2] {
        "f_" => Some(FindingKind::Where),
        "x_" => Some(FindingKind::NotEvaluated),
        _ => None,
    };
    let expected: Vec<_> = SCHEMA.rules().filter_map(|rule| Some((rule.clone(), kind(&rule)?))).collect();
    assert_eq!(reported, expected);
}

#[test]
fn a_finding_shows_what_the_rule_read_and_its_text() {
    let report = model().validate();
    let finding = report
        .findings
        .iter()
        .find(|it| it.rule.as_deref() == Some("probe.f_other_strings_keep_case"))
        .unwrap();
    assert_eq!((&*finding.values[0].name, &*finding.values[0].value), ("name", "'Oak'"));
    assert_eq!(finding.express, Some("(name = 'oak') OR (name IN ['OAK'])"));
    assert_eq!((finding.instance, finding.line), (Some(9), Some(9)));
}

#[test]
fn functions_constants_and_derived_attributes_can_be_called() {
    let model = model();
    assert_eq!(functions::factorial(&model, 5).unwrap(), Some(120));
    assert_eq!(functions::factorial(&model, -1).unwrap_err().kind(), ErrorKind::NotEvaluated);
    assert_eq!(functions::pick(&model, Size::Large).unwrap(), Some(2));
    assert_eq!(functions::pick_real(&model, 3.0).unwrap(), None);
    assert_eq!(functions::swap(&model, 1, 2).unwrap(), [Value::Integer(2), Value::Integer(1)]);
    assert_eq!(
        functions::has_type(&model, Value::typed("radius", 1.0), "VERDICTS.MEASURE").unwrap(),
        Some(true)
    );
    assert_eq!(constants::dozen(&model).unwrap(), 12);

    let moved = functions::moved(&model, constants::home(&model).unwrap()).unwrap().unwrap();
    assert!(moved.is_temporary());
    assert_eq!((moved.at().unwrap().to_vec(), moved.dim().unwrap()), (vec![9.0, 0.0], 2));
    assert_eq!(model.all::<verdicts::Point>().len(), 3);

    let from_five = model.all::<Probe>().next().unwrap().from_five().unwrap();
    assert_eq!((from_five.lower_index(), from_five.to_vec()), (5, vec![10, 20, 30]));
}
