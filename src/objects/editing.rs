//! Setting a property, a container or a type. Each takes the step that may be refused first.

use super::links::{Links, PROPERTIES, Relation, find_object};
use super::properties::{members_attribute, own_sets, value_attribute};
use super::{ObjectExt, removal};
use crate::{Error, ErrorKind, GlobalId, Instance, Logical, Model, Result, Value};

/// The most characters that an `IfcLabel` holds.
const LABEL_WIDTH: usize = 255;

/// Relates an object to `one`, and to no other.
pub(super) fn relate<S>(model: &mut Model<S>, relation: &Relation, object: u64, one: u64) -> Result<()> {
    let old: Vec<_> = relation.above(find_object(model, object)?).map(|it| it.number()).collect();
    let existing =
        relation.below(find_object(model, one)?).map(|it| it.number()).min_by_key(|it| !old.contains(it));
    match existing {
        Some(relationship) => _ = model.add_member(relationship, relation.many, Value::Reference(object))?,
        None => _ = new_relationship(model, relation, object, one)?,
    }
    old.into_iter().filter(|&it| Some(it) != existing).try_for_each(|it| leave(model, relation, it, object))
}

fn new_relationship<S>(model: &mut Model<S>, relation: &Relation, object: u64, one: u64) -> Result<u64> {
    let attributes =
        [(relation.one, Value::Reference(one)), (relation.many, [Value::Reference(object)].into())];
    create_rooted(model, relation.entity, object, attributes)
}

/// With a new GlobalId, and the owner history of `object`.
fn create_rooted<S>(
    model: &mut Model<S>,
    entity: &str,
    object: u64,
    [a, b]: [(&str, Value<'_>); 2],
) -> Result<u64> {
    let history = find_object(model, object)?.one("OwnerHistory").map(|it| Value::Reference(it.number()));
    let id = GlobalId::generate().to_string();
    model.create(entity, &[("GlobalId", id.as_str().into()), ("OwnerHistory", history.into()), a, b])
}

/// A relationship goes with its last member.
fn leave<S>(model: &mut Model<S>, relation: &Relation, relationship: u64, object: u64) -> Result<()> {
    match model.instance(relationship).is_some_and(|it| it.member_count(relation.many) > 1) {
        true => model.remove_member(relationship, relation.many, Value::Reference(object)).map(drop),
        false => removal::excise(model, &[relationship]).map(drop),
    }
}

pub(super) fn set_property<S>(
    model: &mut Model<S>,
    object: u64,
    set_name: &str,
    name: &str,
    value: &Value<'_>,
) -> Result<()> {
    let instance = find_object(model, object)?;
    let inherited = instance.property(set_name, name);
    let types = [inherited.as_ref().and_then(type_of), default_type(value)];
    let candidates: Vec<_> =
        own_sets(instance).into_iter().filter(|it| it.display_name() == Some(set_name)).collect();
    let holder = candidates.iter().rev().find_map(|&set| Some((set, Some(member_named(set, name)?))));
    let Some((set, member)) = holder.or(candidates.last().map(|&set| (set, None))) else {
        let property = new_property(model, name, value, &types)?;
        let attributes = [("Name", set_name.into()), ("HasProperties", [Value::Reference(property)].into())];
        let set = create_rooted(model, "IfcPropertySet", object, attributes)
            .or_else(|it| undo(model, property, it))?;
        return attach(model, object, set)
            .or_else(|error| model.remove(set).and_then(|()| undo(model, property, error)));
    };
    let (list, old) = (members_attribute(set), member.map(|it| it.number()));
    let scalar =
        member.and_then(value_attribute).filter(|&it| it == "NominalValue" || list == Some("Quantities"));
    let is_own = !is_shared(instance, set) && member.is_none_or(|it| it.reference_count() == 1);
    let (set, label) = (set.number(), set.label());
    let new = match (list, old.zip(scalar)) {
        (None, _) if is_own => return model.set(set, name, value.clone()),
        (None, _) => {
            let copy = changed_copy(model, set, name, value, &[])?;
            return swap_set(model, object, set, copy);
        }
        (_, Some((old, attribute))) if is_own => return assign(model, old, attribute, value, &types),
        (_, Some((old, attribute))) => changed_copy(model, old, attribute, value, &types)?,
        (Some("HasProperties"), None) => new_property(model, name, value, &types)?,
        _ => return Err(Error::new(ErrorKind::NotFound, format!("{label} has no simple quantity {name:?}"))),
    };
    let is_shared =
        model.instance(set).is_some_and(|set| find_object(model, object).is_ok_and(|it| is_shared(it, set)));
    let own_set = if is_shared { model.duplicate(set).or_else(|it| undo(model, new, it))? } else { set };
    let list = list.unwrap_or_default();
    model.add_member(own_set, list, Value::Reference(new)).or_else(|error| undo(model, new, error))?;
    if let Some(old) = old {
        model.remove_member(own_set, list, Value::Reference(old))?;
        removal::excise_if_unused(model, old)?;
    }
    if is_shared { swap_set(model, object, set, own_set) } else { Ok(()) }
}

fn undo<S, T>(model: &mut Model<S>, made: u64, error: Error) -> Result<T> {
    model.remove(made).and(Err(error))
}

fn member_named<'m>(set: Instance<'m>, name: &str) -> Option<Instance<'m>> {
    set.all(members_attribute(set)?).into_iter().rev().find(|it| it.display_name() == Some(name))
}

/// Whether another object or type has the set too.
fn is_shared(object: Instance<'_>, set: Instance<'_>) -> bool {
    let relationships = PROPERTIES.below(set).map(|it| it.member_count(PROPERTIES.many));
    let mut types = set.referrers_through("IfcTypeObject", "HasPropertySets");
    relationships.sum::<usize>() > usize::from(!object.is_a("IfcTypeObject")) || types.any(|it| it != object)
}

/// The type of a value that was read, in a spelling that does not borrow the model.
fn type_of(value: &Value<'_>) -> Option<String> {
    if let Value::Typed(name, _) = value { Some((*name).to_owned()) } else { None }
}

fn default_type(value: &Value<'_>) -> Option<String> {
    let name = match value {
        Value::String(text) if text.chars().count() > LABEL_WIDTH => "IfcText",
        Value::String(_) | Value::Enumeration(_) => "IfcLabel",
        Value::Real(_) => "IfcReal",
        Value::Integer(_) => "IfcInteger",
        Value::Logical(Logical::Unknown) => "IfcLogical",
        Value::Logical(_) => "IfcBoolean",
        _ => return None,
    };
    Some(name.to_owned())
}

/// A plain value in a SELECT takes the first of `types` that fits it.
fn assign<S>(
    model: &mut Model<S>,
    number: u64,
    attribute: &str,
    value: &Value<'_>,
    types: &[Option<String>],
) -> Result<()> {
    let plain = if let Value::Enumeration(item) = *value { Value::String(item) } else { value.clone() };
    let is_too_long = |name: &&String| {
        *name != "IfcText" && plain.as_str().is_some_and(|it| it.chars().count() > LABEL_WIDTH)
    };
    let typed = types
        .iter()
        .flatten()
        .filter(|it| attribute == "NominalValue" && default_type(value).is_some() && !is_too_long(it));
    match typed
        .into_iter()
        .any(|name| model.set(number, attribute, Value::typed(name, plain.clone())).is_ok())
    {
        true => Ok(()),
        false => model.set(number, attribute, value.clone()),
    }
}

fn new_property<S>(
    model: &mut Model<S>,
    name: &str,
    value: &Value<'_>,
    types: &[Option<String>],
) -> Result<u64> {
    let property = model.create("IfcPropertySingleValue", &[("Name", name.into())])?;
    assign(model, property, "NominalValue", value, types)
        .map(|()| property)
        .or_else(|it| undo(model, property, it))
}

fn changed_copy<S>(
    model: &mut Model<S>,
    original: u64,
    attribute: &str,
    value: &Value<'_>,
    types: &[Option<String>],
) -> Result<u64> {
    let copy = model.duplicate(original)?;
    assign(model, copy, attribute, value, types).map(|()| copy).or_else(|error| undo(model, copy, error))
}

fn attach<S>(model: &mut Model<S>, object: u64, set: u64) -> Result<()> {
    match find_object(model, object)?.is_a("IfcTypeObject") {
        true => model.add_member(object, "HasPropertySets", Value::Reference(set)).map(drop),
        false => new_relationship(model, &PROPERTIES, object, set).map(drop),
    }
}

/// Gives the object a copy in place of a shared set.
fn swap_set<S>(model: &mut Model<S>, object: u64, shared: u64, copy: u64) -> Result<()> {
    model.set(copy, "GlobalId", GlobalId::generate())?;
    attach(model, object, copy)?;
    let instance = find_object(model, object)?;
    if instance.is_a("IfcTypeObject") {
        return model.remove_member(object, "HasPropertySets", Value::Reference(shared)).map(drop);
    }
    // One relationship may give several sets, and the object keeps the others.
    let sets = |relationship: Instance<'_>| -> Vec<_> {
        relationship.all(PROPERTIES.one).iter().map(Instance::number).collect()
    };
    let old = PROPERTIES
        .above(instance)
        .map(|it| (it.number(), sets(it)))
        .filter(|(_, sets)| sets.contains(&shared));
    for (relationship, sets) in old.collect::<Vec<_>>() {
        sets.into_iter().filter(|&set| set != shared).try_for_each(|set| attach(model, object, set))?;
        leave(model, &PROPERTIES, relationship, object)?;
    }
    Ok(())
}
