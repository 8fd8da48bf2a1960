//! A Part 21 file for a schema. It is mostly valid.

use crate::declarations::{Attribute, Declarations, Definition, Role};
use crate::dice::Dice;
use crate::schema::NAME;
use crate::types::{Kind, Type, USUAL_SIZE};

const INSTANCES_PER_ENTITY: usize = 3;
const COMPLEX_INSTANCES: usize = 2;
const FAULTY_VALUES: &str = "$ * #999 #1 'text' 1.5 .NOTHING. () (1,'a') NOTHING(1)";

struct Model<'a> {
    dice: &'a Dice,
    declared: &'a Declarations,
    /// The entities that each instance is made of.
    instances: Vec<Vec<usize>>,
}

pub fn text(dice: &Dice, declared: &Declarations) -> String {
    let entities = declared.entities.len();
    let simple = (0..entities * INSTANCES_PER_ENTITY).map(|number| declared.lineage(number % entities));
    let complex = (0..COMPLEX_INSTANCES).map(|_| {
        let root = dice.below(entities);
        let mut parts: Vec<_> = declared.subtypes(root).flat_map(|it| declared.lineage(it)).collect();
        parts.sort_by_key(|&it| declared.entities[it].name.to_ascii_uppercase());
        parts.dedup();
        parts
    });
    let model = Model { dice, declared, instances: simple.chain(complex).collect() };
    let records =
        (1..).zip(&model.instances).map(|(number, parts)| format!("#{number}={};\n", model.record(parts)));
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
         FILE_SCHEMA(('{NAME}'));\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
        records.collect::<String>()
    )
}

impl Model<'_> {
    fn record(&self, parts: &[usize]) -> String {
        let declared = self.declared;
        let written = |entity: usize, owners: &[usize]| {
            let attributes = owners.iter().flat_map(|&owner| declared.explicit_attributes(owner));
            let values: Vec<_> = attributes.map(|it| self.parameter(it, parts)).collect();
            format!("{}({})", declared.entities[entity].name.to_ascii_uppercase(), values.join(","))
        };
        match parts.iter().find(|&&leaf| parts.iter().all(|&it| declared.is_a(leaf, it))) {
            Some(&leaf) => written(leaf, &declared.lineage(leaf)),
            None => format!("({})", parts.iter().map(|&it| written(it, &[it])).collect::<String>()),
        }
    }

    fn parameter(&self, attribute: &Attribute, parts: &[usize]) -> String {
        match attribute.redeclaration.as_ref().filter(|it| parts.contains(&it.entity)) {
            _ if self.dice.one_in(60) => self.dice.word(FAULTY_VALUES).to_owned(),
            Some(narrower) if narrower.is_derived => "*".to_owned(),
            Some(narrower) if self.declared.members(&attribute.ty).is_some() => self.choice(&narrower.ty),
            Some(narrower) => self.value(&narrower.ty),
            None if attribute.role == Role::Size => USUAL_SIZE.to_string(),
            None if attribute.role == Role::Optional && self.dice.one_in(3) => "$".to_owned(),
            None => self.value(&attribute.ty),
        }
    }

    fn value(&self, ty: &Type) -> String {
        let dice = self.dice;
        let words = match ty {
            Type::Integer => "0 1 1 2 2 3 4 -1 -7 12",
            Type::Real | Type::Number => "0. 1. 2. 0.5 -1.5 3.25 100.",
            Type::Boolean => ".T. .F.",
            Type::Logical => ".T. .F. .T. .F. .U.",
            Type::String => r"'a' 'abc' 'Oak' '12' '1.5' 'it''s' '\X\E4b' ''",
            Type::Binary => r#""31" "22" "0A" "15F""#,
            Type::Label => unreachable!("no attribute is generic"),
            Type::Entity(entity) => {
                let numbers = (1..).zip(&self.instances).filter(|(_, parts)| parts.contains(entity));
                return format!("#{}", dice.any(numbers).map_or(0, |(number, _)| number));
            }
            Type::Aggregate(it) => {
                let is_usual = it.kind == Kind::Array || !dice.one_in(3);
                let size = if is_usual { USUAL_SIZE } else { dice.pick(&[0, 1, 1, 3, 3]) };
                let is_missing = || it.modifier == "OPTIONAL" && dice.one_in(4);
                let element = |_| if is_missing() { "$".to_owned() } else { self.value(&it.element) };
                return format!("({})", (0..size).map(element).collect::<Vec<_>>().join(","));
            }
            Type::Named(id) => {
                return match &self.declared.types[*id].definition {
                    Definition::Defined(base) => self.value(base),
                    Definition::Select(members) => self.choice(&dice.pick(members)),
                    Definition::Enumeration { .. } => {
                        format!(".{}.", dice.pick(&self.declared.items(*id)).to_ascii_uppercase())
                    }
                };
            }
        };
        dice.word(words).to_owned()
    }

    /// A value in a SELECT.
    fn choice(&self, member: &Type) -> String {
        let value = self.value(member);
        match *member {
            Type::Named(id)
                if !matches!(self.declared.types[id].definition, Definition::Select(_))
                    && !value.starts_with('#') =>
            {
                format!("{}({value})", self.declared.types[id].name.to_ascii_uppercase())
            }
            _ => value,
        }
    }
}
