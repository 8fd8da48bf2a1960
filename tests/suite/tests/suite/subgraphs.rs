//! Instances together with what they refer to, and values on their way between instances.

use express_suite::depot::Model;
use ifc_geom_runtime::{ErrorKind, Value};

use crate::{depot, records};

const STOCK: &str = "#1=CRATE('a',1,1.);#2=(CRATE()FRAGILE(3.)ITEM($,$,2.));#3=SHELF((#2,#1));#4=SHELF((#1));\
    #5=LINK(#6);#6=LINK(#5);#7=LINK(#99);";

#[test]
fn a_deep_removal_takes_what_nothing_else_uses() {
    let mut model = depot(STOCK);
    assert_eq!(model.remove_deep(1u64).unwrap_err().referrers(), [3, 4]);
    assert_eq!([3u64, 5].map(|id| model.remove_deep(id).unwrap()), [2, 2]);
    assert_eq!(model.instances().map(|it| it.number()).collect::<Vec<_>>(), [1, 4, 7]);
}

#[test]
fn a_copy_brings_what_it_refers_to_once() {
    let (source, mut target) = (depot(STOCK), depot("#10=(DRUM()FRAGILE(9.)ITEM($,$,*));"));
    let originals = [4u64, 3, 6].map(|id| source.instance(id).unwrap());
    assert_eq!(originals[1].references().map(|it| it.number()).collect::<Vec<_>>(), [2, 1]);
    assert_eq!(target.copy_from(originals).unwrap(), [14, 13, 16]);
    let copies = "#11=CRATE('a',1,1.);\n#12=(CRATE()FRAGILE(3.)ITEM($,$,2.));\n#13=SHELF((#12,#11));\n#14=SHELF((#11));\n\
        #15=LINK(#16);\n#16=LINK(#15);";
    assert!(records(&target).ends_with(copies), "{}", records(&target));
}

#[test]
fn what_would_point_elsewhere_is_not_copied_or_set() {
    let (source, mut target) = (depot(STOCK), depot("#5=LINK($);#6=LINK($);"));
    assert_eq!(target.copy_from(source.instance(7u64)).unwrap_err().kind(), ErrorKind::Malformed);
    assert_eq!(
        express_suite::fleet::Model::new().copy_from(source.instance(1u64)).unwrap_err().kind(),
        ErrorKind::Schema
    );
    let refusal = target.set(6u64, "next", source.instance(5u64)).unwrap_err();
    assert!(refusal.to_string().contains("#5 (link) belongs to another model"), "{refusal}");
    assert_eq!(records(&target), "#5=LINK($);\n#6=LINK($);");
}

#[test]
fn a_value_that_was_read_can_be_set_in_the_same_model() {
    let mut model = depot(
        "#1=CRATE($,$,1.);#2=SAMPLE($,.RED.,$,$,(#1,TEXT('a'),COLOUR(.T.)),\"0F\");#3=SAMPLE($,$,$,$,$,$);",
    );
    for attribute in ["shade", "notes", "mask"] {
        let value = model.instance(2u64).unwrap().get(attribute).unwrap().detach();
        model.set(3u64, attribute, value).unwrap();
    }
    model.set(1u64, "name", String::from("box")).unwrap();
    assert_eq!(model.instance(2u64).unwrap().parameters(), model.instance(3u64).unwrap().parameters());
    assert_eq!(model.instance(1u64).unwrap().get("name").unwrap(), Value::String("box"));
}

#[test]
fn a_clone_is_edited_apart() {
    let original = depot(STOCK);
    let mut copy: Model = original.clone();
    assert_eq!((records(&copy), copy.validate()), (records(&original), original.validate()));
    copy.remove(7u64).unwrap();
    assert_eq!((original.len(), copy.len()), (7, 6));
}

#[test]
fn an_io_error_gives_its_cause_once() {
    let error = Model::open("no/such/file").unwrap_err();
    let cause = std::error::Error::source(&error).unwrap().to_string();
    let counts =
        [format!("{error}"), format!("{error:#}"), format!("{error:?}")].map(|it| it.matches(&cause).count());
    assert_eq!(counts, [0, 1, 1]);
}
