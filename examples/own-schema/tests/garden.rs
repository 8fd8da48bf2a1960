//! Uses the generated module as a program would.

use ifc_geom_runtime::{Id, Logical, Result};
use own_schema::garden::{Bed, Crop, Model, Plant, Season, Tree, functions};

fn allotment() -> Result<Model> {
    Model::from_bytes(include_bytes!("allotment.stp"))
}

fn broken_rules(model: &Model) -> Vec<String> {
    model.validate().findings.into_iter().map(|finding| finding.rule.unwrap_or(finding.message)).collect()
}

#[test]
fn a_bed_has_the_attributes_of_both_supertypes() -> Result<()> {
    let model = allotment()?;
    let bed = model.get(Id::<Bed>::new(3))?;
    assert_eq!((bed.name()?, bed.width()?, bed.area()?), ("South bed", 2.0, 8.0));
    assert_eq!(functions::ground_needed(&model, &bed.plants()?.to_vec())?, Some(9.25));
    Ok(())
}

#[test]
fn a_fruit_tree_is_both_a_tree_and_a_crop() -> Result<()> {
    let model = allotment()?;
    let apple = model.all::<Tree>().next().unwrap();
    assert_eq!(apple.height()?, 4.0);
    assert_eq!(apple.cast::<Crop>().unwrap().harvest()?, Season::Autumn);
    assert_eq!(apple.beds().next().unwrap().name()?, "South bed");
    assert_eq!(model.all::<Plant>().len(), 2);
    Ok(())
}

#[test]
fn a_finding_quotes_its_rule_and_goes_once_the_fault_is_mended() -> Result<()> {
    let (mut model, bed) = (allotment()?, Id::<Bed>::new(3));
    assert_eq!(broken_rules(&model), ["bed.not_crowded"]);
    assert!(model.validate().findings[0].express.unwrap().contains("ground_needed(plants) <= area"));

    model.update(bed, |bed| bed.width = 3.0.into())?;
    assert_eq!(model.get(bed)?.check_not_crowded()?, Logical::True);
    assert!(model.validate().is_valid());
    Ok(())
}

#[test]
fn a_new_model_is_written_and_checked_against_both_schemas() -> Result<()> {
    let mut model = Model::new();
    model.insert(Plant::new("Rose", 1.0).with_flowers_in(Season::Summer))?;
    model.insert(Plant::new("Rose", -1.0))?;
    let mut text = Vec::new();
    model.write(&mut text)?;
    assert!(String::from_utf8_lossy(&text).contains("#1=PLANT('Rose',1.,.SUMMER.);"));
    assert_eq!(broken_rules(&Model::from_bytes(text)?), ["metres.positive", "named.one_of_a_name"]);
    Ok(())
}
