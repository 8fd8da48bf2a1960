//! Reading property sets and quantities.

use super::links::{Links, PROPERTIES};
use super::{ObjectExt, PropertySets};
use crate::{AttributeKind, Instance, Value};

/// All of them, or those of one name.
pub(super) fn sets<'m>(object: Instance<'m>, only: Option<&str>) -> PropertySets<'m> {
    let mut sets = PropertySets::new();
    for set in object.type_object().into_iter().chain([object]).flat_map(own_sets) {
        let name = set.display_name().unwrap_or_default();
        if only.is_none_or(|wanted| wanted == name) {
            sets.entry(name).or_default().extend(values(set));
        }
    }
    sets
}

/// Without those of its type. Later ones prevail.
pub(super) fn own_sets(object: Instance<'_>) -> Vec<Instance<'_>> {
    object.all("HasPropertySets").into_iter().chain(PROPERTIES.relating(object)).collect()
}

/// The attribute that lists a set's members. A predefined set has none, but an attribute for each value.
pub(super) fn members_attribute(set: Instance<'_>) -> Option<&'static str> {
    [("IfcPropertySet", "HasProperties"), ("IfcElementQuantity", "Quantities")]
        .into_iter()
        .find(|it| set.is_a(it.0))
        .map(|it| it.1)
}

/// The attribute that holds the value of a property or a quantity, if one does.
pub(super) fn value_attribute(member: Instance<'_>) -> Option<&'static str> {
    match member.entity() {
        "IfcPropertySingleValue" => Some("NominalValue"),
        "IfcPropertyEnumeratedValue" => Some("EnumerationValues"),
        "IfcPropertyListValue" => Some("ListValues"),
        entity if member.is_a("IfcPhysicalSimpleQuantity") => {
            member.attributes().find(|it| it.owner() == entity).map(|it| it.name())
        }
        _ => None,
    }
}

fn values(set: Instance<'_>) -> Vec<(&str, Value<'_>)> {
    let Some(members) = members_attribute(set) else {
        let own =
            set.attributes().filter(|it| it.kind() == AttributeKind::Explicit && it.owner() != "IfcRoot");
        return own
            .filter_map(|it| Some((it.name(), it.value().ok().filter(|value| !value.is_unset())?)))
            .collect();
    };
    let named = set.all(members).into_iter().filter_map(|member| Some((member.display_name()?, member)));
    let value = |member| {
        value_attribute(member).map_or(Value::Instance(member), |it| member.get(it).unwrap_or_default())
    };
    named.map(|(name, member)| (name, value(member))).collect()
}
