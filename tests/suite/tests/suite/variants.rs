//! Generated enums behave as if their traits were derived.

use express_suite::depot::{Colour, Crate, CrateRef, ItemSubtype, Mass, Note, NoteRef};
use express_suite::fleet::{Boat, Car, Cargo};
use ifc_geom_runtime::{Id, Value};

use crate::depot;

#[test]
fn variants_print_by_their_rust_names() {
    assert_eq!(format!("{:?}", Colour::ALL), "[Red, Green, T]");
    assert_eq!(format!("{:?}", Note::from(Mass(2.0))), "Mass(Mass(2.0))");
    assert_eq!(format!("{:?}", Note::from(Id::<Crate>::new(7))), "Crate(#7)");
    assert_eq!(format!("{:#?}", NoteRef::Colour(Colour::Red)), "Colour(\n    Red,\n)");
}

#[test]
fn a_selects_view_gives_its_value_or_its_instance() {
    let model = depot("#1=CRATE($,$,1.);");
    let view: CrateRef<'_> = model.get(Id::<Crate>::new(1)).unwrap();
    let (reference, mass) = (NoteRef::Crate(view), NoteRef::Mass(2.0));
    assert_eq!(
        (reference.value(), reference.cast::<Crate>()),
        (Value::Instance(view.instance()), Some(view))
    );
    assert_eq!((mass.value(), mass.instance()), (Value::typed("mass", 2.0), None));
    assert!(matches!(view.subtype(), ItemSubtype::Crate(found) if found == view));
}

#[test]
fn references_in_a_select_are_equal_by_their_instance() {
    let [car, boat] = [Cargo::from(Id::<Car>::new(1)), Cargo::from(Id::<Boat>::new(2))];
    assert_eq!(car, Cargo::Vehicle(Id::new(1)));
    assert_ne!(car, boat);
}

#[test]
fn a_constant_of_a_select_is_a_pattern() {
    const RED: NoteRef<'_> = NoteRef::Colour(Colour::Red);
    assert_eq!([RED, NoteRef::Mass(1.0)].map(|note| matches!(note, RED)), [true, false]);
}
