//! Which combinations of entities a schema allows (ISO 10303-11, annex B).

use super::Schema;
use super::tables::{Subtypes, Ty};

/// Why these entities, which include all their supertypes, cannot make one instance.
pub(super) fn fault(schema: &Schema, entities: &[Ty]) -> Option<(&'static str, String)> {
    let has_subtype =
        |entity: Ty| entities.iter().any(|&other| schema.entity(other).supertypes.contains(&entity));
    for &entity in entities {
        let def = schema.entity(entity);
        if schema.tables.outsiders.binary_search(&entity).is_ok() {
            let (origin, root) = (schema.type_string(entity), schema.name());
            return Some((
                "unknown_entity",
                format!("{root} has no entity {}: it does not interface {origin}", def.name),
            ));
        }
        if def.is_abstract && !has_subtype(entity) {
            return Some(("abstract_entity", format!("{} is abstract: use one of its subtypes", def.name)));
        }
        if let Some(problem) = def.constraints.iter().find_map(|it| violation(schema, it, entities)) {
            return Some(("supertype_constraint", format!("the subtypes of {} {problem}", def.name)));
        }
    }
    let message = "its parts share no supertype, so they cannot make one instance";
    (!connected(schema, entities)).then(|| ("supertype_constraint", message.to_owned()))
}

fn violation(schema: &Schema, constraint: &Subtypes, entities: &[Ty]) -> Option<String> {
    let names = |types: &[Ty]| types.iter().map(|&ty| schema.name_of(ty)).collect::<Vec<_>>().join(", ");
    if let Subtypes::TotalOver(cover) = constraint {
        let covered = cover.iter().any(|entity| entities.contains(entity));
        return (!covered).then(|| format!("must include one of {}", names(cover)));
    }
    let present = present(constraint, entities);
    let allowed = present.is_empty() || allows(constraint, entities);
    (!allowed).then(|| format!("do not allow the combination {{{}}}", names(&present)))
}

/// Those of `entities` that the expression mentions.
fn present(expression: &Subtypes, entities: &[Ty]) -> Vec<Ty> {
    fn mentions(expression: &Subtypes, entity: Ty) -> bool {
        match expression {
            Subtypes::Entity(named) => *named == entity,
            Subtypes::OneOf(parts) | Subtypes::And(parts) | Subtypes::AndOr(parts) => {
                parts.iter().any(|part| mentions(part, entity))
            }
            Subtypes::TotalOver(_) => false,
        }
    }
    entities.iter().copied().filter(|&entity| mentions(expression, entity)).collect()
}

/// Whether the entities it mentions are one of the expression's non-empty combinations.
fn allows(expression: &Subtypes, entities: &[Ty]) -> bool {
    let count = |part| present(part, entities).len();
    match expression {
        Subtypes::Entity(entity) => entities.contains(entity),
        Subtypes::OneOf(parts) => {
            let all = count(expression);
            parts.iter().any(|part| count(part) == all && allows(part, entities))
        }
        Subtypes::And(parts) => parts.iter().all(|part| allows(part, entities)),
        Subtypes::AndOr(parts) => {
            count(expression) > 0 && parts.iter().all(|part| count(part) == 0 || allows(part, entities))
        }
        Subtypes::TotalOver(_) => true,
    }
}

fn connected(schema: &Schema, entities: &[Ty]) -> bool {
    let adjacent =
        |a: Ty, b: Ty| schema.entity(a).supertypes.contains(&b) || schema.entity(b).supertypes.contains(&a);
    let mut unreached = entities.to_vec();
    let mut frontier: Vec<Ty> = unreached.pop().into_iter().collect();
    while let Some(entity) = frontier.pop() {
        frontier.extend(unreached.extract_if(.., |other| adjacent(entity, *other)));
    }
    unreached.is_empty()
}
