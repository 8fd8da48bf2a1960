//! The everyday jobs, on one small building in each release.

use ifc_express::{ErrorKind, GlobalId, Instance, Model, ModelExt, ObjectExt, Schema, Value};

/// Two walls of one type in a storey, with a door in the first.
struct House {
    model: Model,
    storey: u64,
    walls: [u64; 2],
    kind: u64,
    door: u64,
}

struct Builder(Model, Option<Value<'static>>);

fn to(number: u64) -> Value<'static> {
    Value::Reference(number)
}

impl Builder {
    fn make(&mut self, entity: &str, attributes: &[(&str, Value<'_>)]) -> u64 {
        self.0.create(entity, attributes).unwrap()
    }

    fn rooted(&mut self, entity: &str, name: &str, attributes: &[(&str, Value<'_>)]) -> u64 {
        let number = self.make(entity, attributes);
        self.0.set(number, "GlobalId", GlobalId::generate()).unwrap();
        self.0.set(number, "OwnerHistory", self.1.clone()).unwrap();
        self.0.set(number, "Name", name).unwrap();
        number
    }

    fn relate(&mut self, entity: &str, [one, many]: [&str; 2], relating: u64, related: Value<'_>) {
        self.rooted(entity, "", &[(one, to(relating)), (many, related)]);
    }

    fn axes(&mut self, x: f64) -> Value<'static> {
        let point = self.make("IfcCartesianPoint", &[("Coordinates", [x, 0.0, 0.0].into())]);
        to(self.make("IfcAxis2Placement3D", &[("Location", to(point))]))
    }

    /// At 1 along the x axis of another product.
    fn product(&mut self, entity: &str, name: &str, base: Option<u64>) -> u64 {
        let base = base.map(|it| self.0.instance(it).unwrap().get("ObjectPlacement").unwrap().detach());
        let attributes = [("PlacementRelTo", base.as_ref().into()), ("RelativePlacement", self.axes(1.0))];
        let placement = self.make("IfcLocalPlacement", &attributes);
        self.rooted(entity, name, &[("ObjectPlacement", to(placement))])
    }
}

fn house(schema: &'static Schema) -> House {
    let mut it = Builder(Model::with_schema(schema), None);
    let (person, firm) = (
        it.make("IfcPerson", &[("FamilyName", "A".into())]),
        it.make("IfcOrganization", &[("Name", "B".into())]),
    );
    let user =
        it.make("IfcPersonAndOrganization", &[("ThePerson", to(person)), ("TheOrganization", to(firm))]);
    let names =
        ["Version", "ApplicationFullName", "ApplicationIdentifier"].map(|name| (name, Value::from("1")));
    let program = it.make("IfcApplication", &[&names[..], &[("ApplicationDeveloper", to(firm))]].concat());
    let history = [
        ("OwningUser", to(user)),
        ("OwningApplication", to(program)),
        ("ChangeAction", "NOCHANGE".into()),
        ("CreationDate", 0.into()),
    ];
    it.1 = Some(to(it.make("IfcOwnerHistory", &history)));

    let unit = it.make(
        "IfcSIUnit",
        &[("UnitType", "LENGTHUNIT".into()), ("Prefix", "MILLI".into()), ("Name", "METRE".into())],
    );
    let (units, axes) = (it.make("IfcUnitAssignment", &[("Units", [to(unit)].into())]), it.axes(0.0));
    let context = it.make(
        "IfcGeometricRepresentationContext",
        &[("CoordinateSpaceDimension", 3.into()), ("WorldCoordinateSystem", axes)],
    );
    let project = it.rooted(
        "IfcProject",
        "Project",
        &[("UnitsInContext", to(units)), ("RepresentationContexts", [to(context)].into())],
    );
    let storey = it.product("IfcBuildingStorey", "Ground", None);
    it.0.set(storey, "CompositionType", "ELEMENT").unwrap();
    it.relate("IfcRelAggregates", ["RelatingObject", "RelatedObjects"], project, [to(storey)].into());

    let walls = ["North", "South"].map(|name| it.product("IfcWall", name, Some(storey)));
    let opening = it.product("IfcOpeningElement", "Gap", Some(walls[0]));
    let door = it.product("IfcDoor", "Door", Some(opening));
    it.relate(
        "IfcRelVoidsElement",
        ["RelatingBuildingElement", "RelatedOpeningElement"],
        walls[0],
        to(opening),
    );
    it.relate("IfcRelFillsElement", ["RelatingOpeningElement", "RelatedBuildingElement"], opening, to(door));
    let (kind, brick) = (
        it.rooted("IfcWallType", "Solid", &[("PredefinedType", "STANDARD".into())]),
        it.make("IfcMaterial", &[("Name", "Brick".into())]),
    );
    it.relate("IfcRelAssociatesMaterial", ["RelatingMaterial", "RelatedObjects"], brick, [to(kind)].into());
    let height = it.make("IfcQuantityLength", &[("Name", "Height".into()), ("LengthValue", 2.0.into())]);
    let sizes = it.rooted("IfcElementQuantity", "Sizes", &[("Quantities", [to(height)].into())]);
    it.relate(
        "IfcRelDefinesByProperties",
        ["RelatingPropertyDefinition", "RelatedObjects"],
        sizes,
        walls.map(to).into(),
    );

    let mut model = it.0;
    model.set_property(kind, "Common", "Width", Value::typed("IfcLengthMeasure", 0.2)).unwrap();
    for wall in walls {
        model.set_container(wall, storey).unwrap();
        model.set_type(wall, kind).unwrap();
    }
    assert_eq!(model.validate().findings, []);
    House { model, storey, walls, kind, door }
}

fn houses() -> impl Iterator<Item = House> {
    ifc_express::SCHEMAS.iter().map(|schema| house(schema))
}

fn names(all: impl IntoIterator<Item = Instance<'static>>) -> Vec<&'static str> {
    all.into_iter().map(|it| it.display_name().unwrap()).collect()
}

fn leaked(model: Model) -> &'static Model {
    Box::leak(Box::new(model))
}

fn world_x(model: &Model, object: u64) -> f64 {
    model.instance(object).unwrap().world_placement().unwrap().unwrap()[0][3]
}

#[test]
fn an_object_knows_where_it_is_and_what_its_type_gives_it() {
    for House { model, walls, door, storey, .. } in houses() {
        let model = leaked(model);
        let [wall, door, storey] = [walls[0], door, storey].map(|it| model.instance(it).unwrap());
        assert_eq!(
            names([door.container(), door.parent(), wall.type_object()].map(Option::unwrap)),
            ["Ground", "Gap", "Solid"]
        );
        assert_eq!(
            names(model.project().unwrap().children().into_iter().chain(storey.children())),
            ["Ground", "North", "South"]
        );
        assert_eq!(names(wall.object_materials()), ["Brick"]);
        assert_eq!(format!("{:?}", wall.property_sets().keys()), r#"["Common", "Sizes"]"#);
        assert_eq!(
            (wall.property("Sizes", "Height"), world_x(model, door.number())),
            (Some(2.0.into()), 4.0)
        );
        let unit = model.unit("LengthUnit").unwrap();
        assert_eq!((&*unit.name, unit.scale), ("MILLIMETRE", Some(0.001)));
    }
}

#[test]
fn a_property_is_set_on_one_object_alone() {
    for House { mut model, walls, kind, .. } in houses() {
        model.set_property(walls[0], "Sizes", "Height", 3.0).unwrap();
        model.set_property(walls[0], "Common", "Width", 0.3).unwrap();
        model.set_property(walls[0], "Common", "Note", "new".to_owned()).unwrap();
        let size = model.len();
        model.set_property(walls[0], "Common", "Note", true).unwrap();
        assert_eq!(
            model.set_property(walls[1], "Sizes", "Height", "tall").unwrap_err().kind(),
            ErrorKind::InvalidValue
        );
        assert_eq!(
            model.set_property(walls[1], "Sizes", "Depth", 1.0).unwrap_err().kind(),
            ErrorKind::NotFound
        );
        assert_eq!(
            model.set_property(walls[1], "Other", "Far", f64::NAN).unwrap_err().kind(),
            ErrorKind::InvalidValue
        );
        assert_eq!((model.len(), model.validate().findings), (size, vec![]));

        let read = |object, set, name| model.instance(object).unwrap().property(set, name);
        assert_eq!(walls.map(|it| read(it, "Sizes", "Height")), [3.0, 2.0].map(|it| Some(it.into())));
        let widths = [0.3, 0.2, 0.2].map(|it| Some(Value::typed("IfcLengthMeasure", it)));
        assert_eq!([walls[0], walls[1], kind].map(|it| read(it, "Common", "Width")), widths);
        assert_eq!(read(walls[0], "Common", "Note"), Some(Value::typed("IfcBoolean", true)));
    }
}

#[test]
fn a_new_container_replaces_the_old_one() {
    for House { mut model, walls, storey, kind, .. } in houses() {
        let upper = model.create("IfcBuildingStorey", &[]).unwrap();
        assert_eq!(model.set_container(walls[0], kind).unwrap_err().kind(), ErrorKind::InvalidValue);
        walls.into_iter().for_each(|wall| model.set_container(wall, upper).unwrap());
        assert_eq!([storey, upper].map(|it| model.instance(it).unwrap().children().len()), [0, 2]);
        assert_eq!(model.instances_of("IfcRelContainedInSpatialStructure").unwrap().len(), 1);
    }
}

#[test]
fn a_wall_goes_with_its_opening_and_leaves_the_door_in_place() {
    for House { mut model, walls, door, .. } in houses() {
        walls.into_iter().for_each(|wall| _ = model.remove_object(wall).unwrap());
        assert_eq!((world_x(&model, door), model.validate().findings), (4.0, vec![]));
        assert_eq!(
            names(leaked(model).instances_of("IfcRoot").unwrap()),
            ["Project", "Ground", "", "Door", "Solid", "", "Common"]
        );
    }
}

#[test]
fn copies_join_what_the_target_has() {
    for House { model, walls, door, .. } in houses() {
        let mut target = Model::with_schema(model.schema());
        let copies = walls.map(|wall| target.copy_objects(model.instance(wall)).unwrap()[0]);
        let door = target.copy_objects(model.instance(door)).unwrap()[0];
        assert_eq!((world_x(&target, door), target.validate().findings), (4.0, vec![]));
        let counts = [
            "IfcProject",
            "IfcBuildingStorey",
            "IfcWallType",
            "IfcOpeningElement",
            "IfcElementQuantity",
            "IfcRelFillsElement",
        ];
        assert_eq!(counts.map(|it| target.instances_of(it).unwrap().len()), [1; 6]);
        for copy in copies.map(|it| target.instance(it).unwrap()) {
            assert_eq!((copy.container().unwrap().children().len(), copy.property_sets().len()), (2, 2));
        }

        let unit = target.unit("LENGTHUNIT").unwrap().instance.number();
        target.set(unit, "Prefix", Value::Unset).unwrap();
        assert_eq!(target.copy_objects(model.instance(walls[0])).unwrap_err().kind(), ErrorKind::Unsupported);
    }
}

#[test]
fn a_file_of_another_release_names_its_module() {
    let mut text = Vec::new();
    Model::with_schema(&ifc_express::ifc2x3::SCHEMA).write(&mut text).unwrap();
    let message = ifc_express::ifc4x3::Model::from_bytes(text).unwrap_err().to_string();
    assert!(
        message.contains("`ifc_express::ifc2x3::Model`") && message.contains("`ifc_express::open`"),
        "{message}"
    );
}
