//! What schemas other than IFC need.

use express_suite::collisions;
use express_suite::fleet::{self, Amphibian, Boat, BoatRef, Engine, Fuel, Model, Trailer};
use ifc_geom_runtime::{Logical, Value};

use crate::{file, findings, records};

#[test]
fn multiple_inheritance_renaming_and_redeclaration() {
    let mut model = Model::new();
    let engine = model.insert(Engine::new(100, Fuel::Hydrogen)).unwrap();
    let id = model.insert(Amphibian::new("duck", engine, 7, 80, 9.5, 0.4)).unwrap();
    assert_eq!(records(&model), "#1=ENGINE(100,.HYDROGEN.);\n#2=AMPHIBIAN('duck',#1,COUNT(7),80,9.5,0.4);");
    assert_eq!(findings(&model), [""; 0]);

    let duck = model.get(id).unwrap();
    assert_eq!((duck.speed().unwrap(), duck.boat_speed().unwrap(), duck.draught().unwrap()), (80, 9.5, 0.4));
    assert_eq!((duck.propulsion().unwrap().id(), duck.score().unwrap()), (engine, 7));
    assert_eq!(duck.upcast::<BoatRef>().speed().unwrap(), 9.5);
    assert_eq!(
        (duck.get("boat.speed").unwrap(), duck.get("drive").unwrap()),
        (Value::Real(9.5), duck.get("propulsion").unwrap())
    );
    assert_eq!(model.all::<Boat>().len(), 1);
    assert_eq!(fleet::functions::doubled(&model, 4).unwrap(), Some(8));
}

#[test]
fn constraints_hold_across_files_and_extensions() {
    for (records, expected) in [
        ("#1=ENGINE(300,.DIESEL.);#2=CAR('',#1,GRADE(''),1);", &["#2 vehicle.modest"][..]),
        ("#1=AMPHIBIAN('',$,COUNT(1),2,1.,1.);", &["#1 missing_value"]),
        ("#1=MOTOR(1,.DIESEL.);#2=AMPHIBIAN('',#1,GRADE(''),2,1.,1.);", &["#2 wrong_type"]),
        ("#1=ENGINE(1,.DIESEL.);#2=AMPHIBIAN('',#1,COUNT(1),2,3.,1.);", &["#2 amphibian.faster_on_land"]),
        ("#1=VEHICLE('',$,COUNT(1));", &["#1 abstract_entity"]),
        ("#1=LEASED('',$,COUNT(1),3);", &["#1 supertype_constraint"]),
        ("#1=(CAR(1)LEASED(3)VEHICLE('',$,COUNT(1)));#2=TRAILER(#1);", &[]),
        ("#1=BOAT('',$,COUNT(1),1.,1.);#2=TRAILER(#1);", &["#2 light_cargo.no_boats"]),
    ] {
        assert_eq!(
            findings(&Model::from_bytes(file("FLEET { 1 0 }", records)).unwrap()),
            expected,
            "{records}"
        );
    }
}

#[test]
fn a_subtype_of_an_extension_fits_the_select() {
    let mut model = Model::new();
    let boat = model.insert(Boat::new("skiff", fleet::Count(1), 2.0, 0.2)).unwrap();
    model.insert(Trailer::new(boat)).unwrap();
    assert_eq!(fleet::rules::light_cargo_no_boats(&model, &boat.into()).unwrap(), Logical::False);
}

#[test]
fn colliding_names_stay_apart() {
    use collisions::{Box, Option_, Vec_};
    let mut model = collisions::Model::new();
    let nested = Vec_(vec![Vec_(vec![])]);
    let id = model
        .insert(Box::new(5).with_impl(Option_::Crate).with_id(nested).with_my_name(true).with_my_name_("x"))
        .unwrap();
    assert_eq!(records(&model), "#1=BOX(5,OPTION(.CRATE.),(()),$,.T.,'x',$);");
    let view = model.get(id).unwrap();
    assert_eq!(
        (view.fn_().unwrap(), view.into_().unwrap(), view.check_loop_().unwrap()),
        (5, 17, Logical::True)
    );
    assert_eq!(collisions::constants::match_(&model).unwrap(), "a \"quote\", a \\, a */, ``` and \u{202E}");
}
