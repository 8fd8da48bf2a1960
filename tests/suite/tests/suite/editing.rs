//! Creating and changing models.

use express_suite::depot::{
    Colour, Crate, Drum, Fragile, Item, ItemSubtype, Link, Mass, Model, Note, NoteRef, Sample, Shelf,
};
use ifc_geom_runtime::{Binary, ErrorKind, Id, Logical, Value};

use crate::{depot, findings, records};

#[test]
fn structs_go_in_and_come_out_the_same() {
    let mut model = Model::new();
    let item = model.insert(Crate::new(2.0).with_name("a")).unwrap();
    let sample = Sample::new()
        .with_shade(Colour::T)
        .with_masses([[1.0, 2.0]])
        .with_notes([Note::from(item), Mass(3.0).into(), Colour::Red.into()])
        .with_mask(Binary::from_bytes(&[0xA5]));
    let id = model.insert(sample.clone()).unwrap();
    model.insert(Drum::new()).unwrap();
    assert_eq!(
        records(&model),
        "#1=CRATE('a',$,2.);\n#2=SAMPLE($,.T.,$,((1.,2.)),(#1,MASS(3.),COLOUR(.RED.)),\"0A5\");\n#3=DRUM($,$,*);"
    );
    let view = model.get(id).unwrap();
    assert_eq!(view.to_struct().unwrap(), sample);
    assert_ne!(sample.clone().with_sealed(true), sample);
    assert_eq!(format!("{:?}", Crate::new(2.0)), "Crate { name: None, batch: None, weight: LightMass(2.0) }");
    assert_eq!(view.mask().unwrap().unwrap().to_bytes(), [0xA5]);
    assert_eq!(view.notes().unwrap().unwrap().get(1), Some(NoteRef::Mass(3.0)));
    assert_eq!(view.get("SHADE").unwrap(), Value::Enumeration("T"));
    assert_eq!(findings(&model), [""; 0]);
}

#[test]
fn derived_values_inverses_and_findings_follow_an_edit() {
    let mut model = depot("#1=LINK($);#2=LINK(#1);#3=CRATE($,$,1.);#4=DRUM($,$,*);#5=SHELF((#3));");
    let (link, drum) = (Id::<Link>::new(2), Id::<Drum>::new(4));
    assert_eq!(
        (model.get(link).unwrap().length_to_end().unwrap(), model.get(drum).unwrap().shelves().len()),
        (2, 0)
    );
    model.update(link, |link| link.next = None).unwrap();
    model.replace(Id::<Shelf>::new(5), Shelf::new([drum])).unwrap();
    assert_eq!(
        (model.get(link).unwrap().length_to_end().unwrap(), model.get(drum).unwrap().shelves().len()),
        (1, 1)
    );
    assert_eq!(findings(&model), ["#5 shelf.holds_a_crate"]);
    assert_eq!(model.all::<Shelf>().next().unwrap().check_holds_a_crate().unwrap(), Logical::False);
}

#[test]
fn an_update_keeps_what_the_struct_does_not_have() {
    let mut model = depot("#1=(CRATE()FRAGILE(3.)ITEM($,$,2));#2=SAMPLE(1,.BLUE.,$,$,(#99),$);");
    model.update(Id::<Crate>::new(1), |it| it.name = Some("a".into())).unwrap();
    model.set(2u64, "sealed", true).unwrap();
    assert_eq!(records(&model), "#1=(CRATE()FRAGILE(3.)ITEM('a',$,2));\n#2=SAMPLE(1,.BLUE.,.T.,$,(#99),$);");
    assert_eq!(model.update(Id::<Sample>::new(2), |_| ()).unwrap_err().kind(), ErrorKind::Malformed);
    // A new name must not capture the dangling reference.
    assert_eq!(model.insert(Drum::new()).unwrap().number(), 100);
}

#[test]
fn removal_names_the_referrers() {
    let mut model = depot("#1=CRATE($,$,1.);#2=SHELF((#1));#3=BARREL(#1);#4=LINK(#5);#5=LINK(#4);");
    let error = model.remove(1u64).unwrap_err();
    assert_eq!(
        error.to_string(),
        "#1 (crate) cannot be removed: it is referenced by #2 (shelf), #3 (BARREL)"
    );
    assert_eq!((error.kind(), error.referrers()), (ErrorKind::Referenced, &[2, 3][..]));
    assert_eq!(model.remove(4u64).unwrap_err().referrers(), [5]);
    model.remove_all([2u64, 3, 4, 5]).unwrap();
    let shelf = model.insert(Shelf::new([Id::<Crate>::new(1)])).unwrap();
    assert_eq!(model.remove(1u64).unwrap_err().referrers(), [shelf.number()]);
    model.remove(shelf).unwrap();
    model.remove(1u64).unwrap();
    assert_eq!((model.len(), records(&model), findings(&model)), (0, String::new(), vec![]));
    assert_eq!(model.get(shelf).unwrap_err().kind(), ErrorKind::NotFound);
}

#[test]
fn removing_the_first_of_a_name_leaves_the_second() {
    let mut model = depot("#1=MEMO('a');#1=MEMO('b');");
    model.remove(1u64).unwrap();
    assert_eq!(
        (model.instance(1u64).unwrap().get("body").unwrap().as_str(), findings(&model)),
        (Some("b"), vec![])
    );
}

#[test]
fn a_replacement_must_still_suit_its_referrers() {
    let mut model = depot("#1=CRATE($,$,1.);#2=SHELF((#1));#3=SAMPLE($,$,$,$,(#1),$);");
    let item = Id::<Item>::new(1);
    assert_eq!(model.replace(item, Drum::new()).unwrap_err().referrers(), [3]);
    model.remove(3u64).unwrap();
    model.replace(item, Fragile::new(1.0, 2.0)).unwrap();
    assert!(
        matches!(model.get(item).unwrap().subtype(), ItemSubtype::Fragile(it) if it.limit().unwrap() == 2.0)
    );
}

#[test]
fn values_by_name_are_held_to_their_type() {
    let mut model = Model::new();
    let both = model.create("fragile+crate", &[("weight", 1.into()), ("limit", 2.0.into())]).unwrap();
    let sample = model
        .create("Sample", &[("notes", [Value::typed("mass", 1.5), Value::Reference(both)].into())])
        .unwrap();
    let before = records(&model);
    assert_eq!(before, "#1=(CRATE()FRAGILE(2.)ITEM($,$,1.));\n#2=SAMPLE($,$,$,$,(MASS(1.5),#1),$);");
    for (attribute, value) in [
        ("shade", "blue".into()),
        ("sealed", 1.into()),
        ("notes", Value::from([1.5])),
        ("notes", [Value::Reference(2)].into()),
    ] {
        assert_eq!(
            model.set(sample, attribute, value).unwrap_err().kind(),
            ErrorKind::InvalidValue,
            "{attribute}"
        );
    }
    assert_eq!(model.create("item", &[]).unwrap_err().kind(), ErrorKind::InvalidValue);
    assert_eq!(model.set(both, "shelves", Value::Unset).unwrap_err().kind(), ErrorKind::InvalidValue);
    assert_eq!(records(&model), before);
}
