//! Everything that a schema states beside its rules. One fault gives one finding.

use crate::{depot, file, findings};

#[track_caller]
fn assert_findings(cases: &[(&str, &[&str])]) {
    for (records, expected) in cases {
        assert_eq!(findings(&depot(records)), *expected, "{records}");
    }
}

#[test]
fn a_sound_model_has_no_findings() {
    let records = "#1=CRATE('a',1,2.);#2=DRUM('a',2,*);#3=SHELF((#1,#2));#4=(CRATE()FRAGILE(3.)ITEM($,$,2.));
        #5=TAG();#6=HANGER(#5);#7=RACK(2,(1,$));
        #8=SAMPLE('äbc',.T.,.T.,((1.),(1.,1.)),(TEXT(''),MASS(1.),COLOUR(.RED.),#4),\"0FF\");";
    assert_eq!(findings(&depot(&records.replace('ä', r"\X\E4"))), [""; 0]);
}

#[test]
fn attributes_have_their_count_type_and_optionality() {
    assert_findings(&[
        ("#1=CRATE('a',1);#2=SHELF((#1));", &["#1 attribute_count"]),
        ("#1=CRATE('a',1,-2.,3);", &["#1 attribute_count"]),
        ("#1=CRATE(1,1,2.);", &["#1 wrong_type"]),
        ("#1=CRATE('a',1.5,2.);", &["#1 wrong_type"]),
        ("#1=CRATE('a',1,MASS(2.));", &["#1 wrong_type"]),
        ("#1=CRATE('a',1,$);", &["#1 missing_value"]),
        ("#1=CRATE('a',1,*);", &["#1 unexpected_star"]),
        ("#1=DRUM('a',1,$);", &["#1 derived_attribute"]),
        ("#1=DRUM('a',1,-1.);", &["#1 derived_attribute"]),
        ("#1=SAMPLE($,$,.U.,$,$,$);", &["#1 wrong_type"]),
    ]);
}

#[test]
fn aggregates_strings_and_binaries_keep_their_bounds() {
    assert_findings(&[
        (
            "#1=CRATE($,$,1.);#2=DRUM($,$,*);#3=DRUM($,$,*);#4=DRUM($,$,*);#5=SHELF((#1,#2,#3,#4));",
            &["#5 aggregate_size"],
        ),
        ("#1=CRATE($,$,1.);#2=SHELF((#1,#1));", &["#2 aggregate_repeat"]),
        ("#1=SAMPLE($,$,$,((1.,2.),(1.,2.)),$,$);", &["#1 aggregate_repeat"]),
        ("#1=SAMPLE($,$,$,((1.,$)),$,$);", &["#1 missing_value"]),
        ("#1=RACK(3,(1,2));", &["#1 aggregate_size"]),
        ("#1=CRATE('123456789',$,1.);", &["#1 string_width"]),
        ("#1=SAMPLE('ab',$,$,$,$,$);", &["#1 string_width"]),
        ("#1=SAMPLE($,$,$,$,$,\"3100\");", &["#1 string_width"]),
    ]);
}

#[test]
fn enumerations_and_selects_have_their_members() {
    assert_findings(&[
        ("#1=SAMPLE($,.BLUE.,$,$,$,$);", &["#1 enumeration_item"]),
        ("#1=SAMPLE($,.F.,$,$,$,$);", &["#1 enumeration_item"]),
        ("#1=SAMPLE($,$,$,$,(LABEL('a')),$);", &["#1 select_member"]),
        ("#1=SAMPLE($,$,$,$,(LIGHT_MASS(1.)),$);", &["#1 select_member"]),
        ("#1=SAMPLE($,$,$,$,(VOLUME(1.)),$);", &["#1 select_member"]),
        ("#1=SAMPLE($,$,$,$,(#2),$);#2=DRUM($,$,*);", &["#1 select_member"]),
        ("#1=SAMPLE($,$,$,$,('bare'),$);", &["#1 wrong_type"]),
        ("#1=SAMPLE($,$,$,$,(MASS('1')),$);", &["#1 wrong_type"]),
    ]);
}

#[test]
fn a_bad_reference_or_target_does_not_cascade() {
    assert_findings(&[
        ("#2=SHELF((#1));", &["#2 dangling_reference"]),
        ("#3=SHELF((#1,#2));", &["#3 dangling_reference", "#3 dangling_reference"]),
        ("#1=MEMO('');#2=SHELF((#1));", &["#2 wrong_type"]),
        ("#1=BARREL();#2=SHELF((#1));", &["#1 unknown_entity"]),
        ("#1=ITEM($,$,1.);#2=SHELF((#1));", &["#1 abstract_entity"]),
        ("#1=CRATE($,,1.);#2=SHELF((#1));", &["#1 broken_record"]),
        ("#1=CRATE('a',1,1.);#1=CRATE('a',1,-1.);#2=SHELF((#1));", &["#1 duplicate_name"]),
        ("#1=TAG();#2=HANGER(#1);#2=HANGER(#1);", &["#2 duplicate_name"]),
        ("#1=TAG();#2=HOOK(#1);", &["#2 unknown_entity"]),
        ("#1=TAG();#2=HANGER($,#1);", &["#2 attribute_count"]),
        ("#1=TAG();#2=HANGER(#1;", &["#2 broken_record"]),
    ]);
}

#[test]
fn a_fault_does_not_hide_an_independent_one() {
    assert_findings(&[
        ("#1=DRUM($,*);#2=SHELF((#1));", &["#1 attribute_count", "#2 shelf.holds_a_crate"]),
        ("#1=FRAGILE(7,$,2.,1.);", &["#1 wrong_type", "#1 fragile.bears_itself"]),
    ]);
}

#[test]
fn complex_instances_obey_supertype_constraints() {
    assert_findings(&[
        ("#1=(CRATE()DRUM()ITEM($,$,*));", &["#1 supertype_constraint"]),
        ("#1=(MEMO('')READING(1.,1));", &["#1 supertype_constraint"]),
        ("#1=(CRATE()FRAGILE(3.));", &["#1 complex_parts"]),
        ("#1=(CRATE()CRATE()ITEM($,$,1.));", &["#1 complex_parts"]),
        ("#1=(CRATE(1)ITEM($,$));", &["#1 attribute_count"]),
        ("#1=(BARREL()ITEM($,$,1.));", &["#1 unknown_entity"]),
        ("#1=(ITEM($,$,1.)CRATE());", &["#1 part_order"]),
        ("#1=(DRUM()FRAGILE(4.)ITEM($,$,*));", &["#1 fragile.bears_itself"]),
    ]);
}

#[test]
fn inverse_attributes_have_their_cardinality() {
    assert_findings(&[
        ("#1=TAG();", &["#1 inverse_cardinality"]),
        ("#1=CRATE($,$,1.);#2=SHELF((#1));#3=SHELF((#1));", &["#1 inverse_cardinality"]),
    ]);
}

#[test]
fn unique_compares_whole_tuples_across_subtypes() {
    assert_findings(&[
        ("#1=CRATE('a',1,1.);#2=DRUM('a',1,*);#3=CRATE('a',1,2.);", &["#2 item.once", "#3 item.once"]),
        ("#1=CRATE('a',1,1.);#2=CRATE('a',2,1.);#3=CRATE('A',1,1.);", &[]),
        ("#1=CRATE('a',$,1.);#2=CRATE('a',$,1.);", &[]),
        ("#1=TAG();#2=TAG();#3=HANGER(#1);#4=HANGER(#2);", &[]),
    ]);
}

#[test]
fn type_rules_apply_in_aggregates_in_selects_and_down_chains() {
    assert_findings(&[
        ("#1=CRATE($,$,0.);", &["#1 mass.positive"]),
        ("#1=CRATE($,$,11.);", &["#1 light_mass.light"]),
        ("#1=SAMPLE($,$,$,((1.,-1.),(-2.)),$,$);", &["#1 mass.positive"]),
        ("#1=SAMPLE($,$,$,$,(MASS(-1.)),$);", &["#1 mass.positive"]),
    ]);
    let report = depot("#1=SAMPLE($,$,$,((1.,-1.),(-2.)),$,$);").validate();
    assert_eq!(
        report.findings[0].message,
        "masses[1][2]: mass.positive is violated (and 1 more in this attribute)"
    );
}

#[test]
fn global_rules_see_the_whole_population() {
    assert_findings(&[
        ("#1=RACK(1,(1));#2=RACK(1,(1));#3=RACK(1,(1));", &["few_racks.count"]),
        ("#1=RACK(10,(1,2,3,4,5,6,7,8,9,0));", &["few_racks.room"]),
    ]);
}

#[test]
fn the_header_is_checked() {
    for (from, to, expected) in [
        ("FILE_DESCRIPTION((''),'2;1');\n", "", "missing_header_record"),
        ("'','','');", "'','');", "attribute_count"),
        ("FILE_NAME('',", "FILE_NAME($,", "wrong_type"),
        ("(''),(''),", "(),(''),", "aggregate_size"),
        ("FILE_NAME('',", "FILE_NAME('',,", "broken_record"),
        ("FILE_SCHEMA(('DEPOT'));", "FILE_SCHEMA(('DEPOT');", "broken_record"),
        ("'DEPOT'", "'WAREHOUSE'", "schema_substituted"),
        ("ENDSEC;\nDATA;", "DATA;", "section_order"),
        ("DATA;\n#1=MEMO('');\nENDSEC;", "DATA;\nENDSEC;\n#1=MEMO('');", "section_order"),
    ] {
        let model =
            express_suite::depot::Model::from_bytes(file("DEPOT", "#1=MEMO('');").replace(from, to)).unwrap();
        assert_eq!((findings(&model), model.len()), (vec![expected.to_owned()], 1), "{to}");
    }
}

#[test]
fn any_schema_gets_sentences_where_they_can_be_derived() {
    let requirements: Vec<_> = express_suite::depot::SCHEMA.requirements().collect();
    for (rule, sentence) in [
        ("shelf.holds_a_crate", Some("At least one member of items must be a crate.")),
        ("fragile.bears_itself", Some("limit must be at least weight.")),
        ("mass.positive", Some("The value must be greater than 0.")),
        ("few_racks.room", None),
    ] {
        assert!(requirements.contains(&(rule.to_owned(), sentence)), "{requirements:?}");
    }
}
