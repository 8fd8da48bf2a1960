//! Small models that each break one rule, for the rules that no corpus file breaks.

use ifc_express::{AttributeKind, Model, Reader, Schema, Value};

const CASES: &str = include_str!("false_rules.txt");

/// Each rule of the schema that has a case, with the case.
pub fn cases(schema: &'static Schema) -> Vec<(String, Model)> {
    let lines: Vec<_> = CASES
        .lines()
        .filter(|line| !line.starts_with("--"))
        .filter_map(|line| line.split_once(": "))
        .collect();
    let case = |rule: &str| {
        let (owner, label) = rule.split_once('.')?;
        let names = |(rules, _): &&(&str, &str)| {
            rules.split(' ').any(|it| it == rule || it.strip_prefix("*.") == Some(label))
        };
        let text = lines.iter().find(names)?.1.replace('*', owner);
        model(schema, &text)
    };
    schema.rules().filter_map(|rule| Some((rule.clone(), case(&rule)?))).collect()
}

/// Builds `Entity Name=value; Entity …`, numbered from 1, with all else unset. `None` if the schema
/// lacks an entity or has it abstract; an attribute that the entity lacks is passed over.
pub fn model(schema: &'static Schema, text: &str) -> Option<Model> {
    let mut file = format!("ISO-10303-21;HEADER;FILE_SCHEMA(('{}'));ENDSEC;DATA;", schema.name());
    let mut blank = Model::with_schema(schema);
    for (position, record) in text.split("; ").enumerate() {
        let mut words = record.split(' ');
        let entity = words.next()?.split('|').find(|entity| blank.create(entity, &[]).is_ok())?;
        let given: Vec<_> = words.filter_map(|word| word.split_once('=')).collect();
        let instance = blank.instances().last()?;
        let values =
            instance.attributes().zip(instance.parameters()).map(|(attribute, unset): (_, Value<'_>)| {
                let value = given.iter().find(|(name, _)| {
                    *name == attribute.name() && attribute.kind() == AttributeKind::Explicit
                });
                value.map_or(unset.to_string(), |(_, value)| (*value).to_owned())
            });
        file += &format!(
            "#{}={}({});\n",
            position + 1,
            entity.to_uppercase(),
            values.collect::<Vec<_>>().join(",")
        );
    }
    Reader::new(&[schema]).read_bytes(file + "ENDSEC;END-ISO-10303-21;").ok()
}
