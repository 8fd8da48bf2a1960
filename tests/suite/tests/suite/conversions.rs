//! The generated types with the standard traits, with `set` and with serde.

use std::collections::HashSet;

use express_suite::depot::*;
use ifc_geom_runtime::ifc::GlobalId;
use ifc_geom_runtime::{Binary, ErrorKind, Id, Logical, Value};
use serde_json::json;

use crate::{depot, records};

#[test]
fn text_and_items_print_hash_and_parse() {
    let labels: HashSet<_> = ["a", "b", "a"].map(Label::from).into();
    assert_eq!((labels.len(), format!("{:>3}", Label::from("a"))), (2, "  a".to_owned()));
    assert_eq!(["red", ".GREEN."].map(|it| it.parse::<Colour>().unwrap()), [Colour::Red, Colour::Green]);
    assert_eq!("blue".parse::<Colour>().unwrap_err().to_string(), "colour has no item \"blue\"");
    assert_eq!(format!("{}", depot("#1=TAG();").all::<Tag>().next().unwrap()), "#1=TAG();");
}

#[test]
fn the_value_of_a_select_outlives_its_view() {
    let model = depot("#1=CRATE($,$,1.);#2=SAMPLE($,$,$,$,(TEXT('a'),MASS(2.),COLOUR(.RED.),#1),$);");
    let sample = model.all::<Sample>().next().unwrap();
    let values: Vec<Value<'_>> = sample.notes().unwrap().unwrap().iter().map(|note| note.value()).collect();
    assert_eq!(Value::List(values), sample.get("notes").unwrap());
}

#[test]
fn set_takes_the_generated_types() {
    let mut model = depot("#1=SAMPLE($,$,$,$,$,$);#2=MEMO($);");
    model.set(1u64, "id", Code::from("abc")).unwrap();
    model.set(1u64, "shade", Colour::Green).unwrap();
    model.add_member(1u64, "notes", Note::from(Mass(2.0))).unwrap();
    model.add_member(1u64, "notes", Colour::Red).unwrap();
    model.set(2u64, "body", GlobalId::from_u128(1)).unwrap();
    assert_eq!(
        records(&model),
        "#1=SAMPLE('abc',.GREEN.,$,$,(MASS(2.),COLOUR(.RED.)),$);\n#2=MEMO('0000000000000000000001');"
    );
}

#[test]
fn an_update_mends_what_is_malformed_and_keeps_the_rest() {
    let mut model = depot("#1=CRATE(7,'x',.T.);#2=SAMPLE($,.BLUE.,$,$,$,$);");
    model.update(Id::<Crate>::new(1), |it| it.name = None).unwrap();
    assert!(records(&model).starts_with("#1=CRATE($,'x',.T.);"));
    model.update(Id::<Crate>::new(1), |it| it.weight = 2.0.into()).unwrap();
    assert_eq!(
        model.update(Id::<Sample>::new(2), |it| it.sealed = Some(true)).unwrap_err().kind(),
        ErrorKind::Malformed
    );
    model.update(Id::<Sample>::new(2), |it| it.shade = Some(Colour::Green)).unwrap();
    assert_eq!(records(&model), "#1=CRATE($,'x',2.);\n#2=SAMPLE($,.GREEN.,$,$,$,$);");
}

#[test]
fn structs_and_enums_go_through_serde_and_back() {
    let notes = [Note::from(Text::from("a")), Colour::Red.into(), Id::<Crate>::new(4).into()];
    let sample = Sample::new()
        .with_shade(Colour::T)
        .with_masses([[1.5]])
        .with_notes(notes)
        .with_mask(Binary::from_bytes(&[255]));
    let form = json!({"id": null, "shade": "T", "sealed": null, "masses": [[1.5]], "mask": "0FF",
        "notes": [{"Text": "a"}, {"Colour": "RED"}, {"Crate": "#4"}]});
    assert_eq!(serde_json::to_value(&sample).unwrap(), form);
    assert_eq!(serde_json::from_value::<Sample>(form).unwrap(), sample);
    assert_eq!(serde_json::from_value::<Crate>(json!({"weight": 2.0})).unwrap(), Crate::new(2.0));
    assert_eq!(serde_json::from_value::<Reading>(json!([1.5, 2])).unwrap(), Reading::new(1.5, 2));
    let plain = (GlobalId::from_u128(9), [Logical::True, Logical::Unknown]);
    assert_eq!(serde_json::from_value::<(GlobalId, [Logical; 2])>(json!(plain)).unwrap(), plain);

    let complaint = |form| serde_json::from_value::<Crate>(form).unwrap_err().to_string();
    assert_eq!(complaint(json!({"name": "a"})), "missing field `weight`");
    assert!(complaint(json!({"wieght": 2.0})).ends_with("expected one of name, batch, weight"));
}
