//! Copying objects into another model, with all that describes them.

use std::collections::{HashMap, HashSet};

use super::links::{
    AGGREGATION, ATTACHMENTS, CONTAINMENT, ELEMENTED, Links, PARTS, PROPERTIES, Relation, TYPING,
    expect_object, instances_in,
};
use super::structure::with_parts;
use super::{ModelExt, removal, units};
use crate::{AttributeKind, Error, ErrorKind, Instance, Model, Result, Value};

/// Two instances of one entity are the same if these attributes are.
const KEYS: [(&str, &[&str]); 6] = [
    (
        "IfcRepresentationContext",
        &["ContextType", "ContextIdentifier", "TargetView", "CoordinateSpaceDimension"],
    ),
    ("IfcApplication", &["ApplicationIdentifier"]),
    ("IfcApplication", &["ApplicationFullName", "Version"]),
    ("IfcMaterial", &["Name"]),
    ("IfcPresentationLayerAssignment", &["Name"]),
    ("IfcPropertyEnumeration", &["Name"]),
];
/// What an instance means nothing outside of, and brings whole.
const OWNERS: [Tie; 4] =
    [("IfcGrid", "UAxes"), ("IfcGrid", "VAxes"), ("IfcGrid", "WAxes"), ("IfcCompositeCurve", "Segments")];

/// An entity and one of its attributes.
type Tie = (&'static str, &'static str);

struct Selection<'a, 't, S> {
    target: &'t Model<S>,
    /// The attributes by which an instance draws in those that refer to it. They keep only the members that are copied.
    ties: Vec<Tie>,
    ties_by_entity: HashMap<&'a str, Vec<Tie>>,
    copied: HashSet<Instance<'a>>,
    pending: Vec<Instance<'a>>,
    /// What stands in the target for an instance of the source.
    numbers: HashMap<Instance<'a>, u64>,
    /// Relationships that the target has already, each with an attribute and a member to add to it.
    additions: Vec<(u64, &'static str, Instance<'a>)>,
}

pub(super) fn copy<S>(target: &mut Model<S>, objects: &[Instance<'_>]) -> Result<Vec<u64>> {
    objects.iter().try_for_each(|&object| expect_object(object).map(drop))?;
    let Some(first) = objects.first() else { return Ok(Vec::new()) };
    if let Some(other) = objects.iter().find(|it| !std::ptr::eq(it.schema(), target.schema())) {
        let message = format!(
            "{} is of {}, and not of {}",
            other.label(),
            other.schema().name(),
            target.schema().name()
        );
        return Err(Error::new(ErrorKind::Schema, message));
    }
    let relations = PARTS.iter().chain([&CONTAINMENT, &TYPING, &PROPERTIES]).map(|it| (it.entity, it.many));
    let mut selection = Selection {
        target,
        ties: relations.chain(ATTACHMENTS.iter().copied()).collect(),
        ties_by_entity: HashMap::new(),
        copied: HashSet::new(),
        pending: with_parts(objects),
        numbers: HashMap::new(),
        additions: Vec::new(),
    };
    let projects =
        first.schema().find_entity(b"IfcProject").map(|it| first.store.population(it)).unwrap_or_default();
    projects.first().map_or(Ok(()), |&index| selection.meet_project(Instance::stored(first.store, index)))?;
    selection.close();
    selection.add_connections();
    selection.close();

    let Selection { copied, mut numbers, additions, .. } = selection;
    let placements: Vec<_> = copied.iter().copied().filter(|it| it.is_a("IfcObjectPlacement")).collect();
    target.graft(copied.into_iter().collect(), &mut numbers)?;
    for (holder, attribute, member) in additions {
        numbers
            .get(&member)
            .map(|&it| target.add_member(holder, attribute, Value::Reference(it)))
            .transpose()?;
    }
    if target.schema().reads("IFC2X3") {
        let is_idle = |&it: &u64| target.instance(it).is_some_and(|it| it.all("PlacesObject").is_empty());
        let idle: Vec<_> = placements.iter().map(|it| numbers[it]).filter(is_idle).collect();
        removal::excise(target, &idle)?;
    }
    Ok(objects.iter().map(|object| numbers[object]).collect())
}

impl<'a, S> Selection<'a, '_, S> {
    fn meet_project(&mut self, theirs: Instance<'a>) -> Result<()> {
        let Some(ours) = self.target.project() else {
            self.pending.push(theirs);
            return Ok(());
        };
        for unit in units::of(theirs) {
            let differs = |own: &units::Unit<'_>| {
                own.scale.zip(unit.scale).is_some_and(|(a, b)| (a / b - 1.0).abs() > 1e-3)
            };
            if let Some(own) = self.target.unit(unit.kind).filter(differs) {
                let message = format!(
                    "the models differ in their {}: {} here, and {} there",
                    unit.kind, own.name, unit.name
                );
                return Err(Error::new(ErrorKind::Unsupported, message));
            }
        }
        self.numbers.insert(theirs, ours.number());
        let contexts =
            theirs.all("RepresentationContexts").into_iter().filter(|&it| self.counterpart(it).is_none());
        let additions: Vec<_> =
            contexts.map(|context| (ours.number(), "RepresentationContexts", context)).collect();
        self.additions.extend(additions);
        Ok(())
    }

    fn close(&mut self) {
        while let Some(instance) = self.pending.pop() {
            self.visit(instance);
        }
    }

    /// Those whose objects are all copied, or are in the target already.
    fn add_connections(&mut self) {
        let is_object = |it: &Instance<'a>| it.is_a("IfcObjectDefinition");
        let users = self.copied.iter().copied().filter(is_object).flat_map(|object| object.referrers());
        let connections: HashSet<_> =
            users.filter(|it| it.is_a("IfcRelConnects") && !self.copied.contains(it)).collect();
        let is_present = |it| self.copied.contains(&it) || self.counterpart(it).is_some();
        let whole = connections.into_iter().filter(|it| it.references().filter(is_object).all(is_present));
        self.pending = whole.collect();
    }

    fn visit(&mut self, instance: Instance<'a>) {
        if self.copied.contains(&instance) || self.numbers.contains_key(&instance) {
            return;
        }
        if let Some(own) = self.counterpart(instance) {
            self.numbers.insert(instance, own);
            return;
        }
        self.copied.insert(instance);
        let is_tie = |name: &str| self.ties.iter().any(|&(entity, it)| it == name && instance.is_a(entity));
        let followed =
            instance.attributes().filter(|it| it.kind() == AttributeKind::Explicit && !is_tie(it.name()));
        let targets: Vec<_> = followed.flat_map(|it| instances_in(&it.value().unwrap_or_default())).collect();
        self.pending.extend(targets);
        let ties = self.ties_by_entity.entry(instance.entity()).or_insert_with(|| {
            self.ties
                .iter()
                .copied()
                .filter(|&(entity, attribute)| instance.fits(entity, attribute))
                .collect()
        });
        let users = |&(entity, attribute): &Tie| {
            instance.referrers_through(entity, attribute).map(move |it| (attribute, it))
        };
        for (attribute, user) in ties.iter().flat_map(users).collect::<Vec<_>>() {
            match self.numbers.get(&user).copied().or_else(|| self.counterpart(user)) {
                Some(own) if user.member_count(attribute) > 0 => {
                    self.additions.push((own, attribute, instance))
                }
                _ => self.pending.push(user),
            }
        }
        if instance.is_any(&ELEMENTED) {
            self.pending.extend(AGGREGATION.related(instance));
        }
        if instance.is_any(&["IfcGridAxis", "IfcSegment", "IfcCompositeCurveSegment"]) {
            let owners: Vec<_> =
                OWNERS.iter().flat_map(|(entity, it)| instance.referrers_through(entity, it)).collect();
            let is_drawn_in = |owner: &Instance<'a>| self.copied.contains(owner);
            self.pending.extend(owners.first().filter(|_| !owners.iter().any(is_drawn_in)));
        }
    }

    /// What the target has in its place.
    fn counterpart(&self, instance: Instance<'a>) -> Option<u64> {
        let by_id = |it: Instance<'a>| {
            self.target.by_global_id(it.text("GlobalId")?).filter(|own| own.entity() == it.entity())
        };
        let own = if instance.is_a("IfcRoot") {
            // A type has one such relationship at most, and one for each container is the custom.
            let same_one = |relation: &Relation| {
                relation
                    .below(by_id(instance.is_a(relation.entity).then(|| instance.one(relation.one))??)?)
                    .next()
            };
            by_id(instance).or_else(|| [&TYPING, &CONTAINMENT].into_iter().find_map(same_one))
        } else if instance.is_a("IfcObjectPlacement") {
            instance
                .referrers_through("IfcProduct", "ObjectPlacement")
                .find_map(by_id)?
                .one("ObjectPlacement")
        } else {
            KEYS.iter().filter(|(entity, _)| instance.is_a(entity)).find_map(|(entity, keys)| {
                let text = |it: Instance<'_>, key| it.get(key).unwrap_or_default().to_string();
                let is_same =
                    |own: &Instance<'_>| keys.iter().all(|key| text(*own, key) == text(instance, key));
                self.target
                    .instances_of(entity)
                    .ok()?
                    .filter(|own| own.entity() == instance.entity())
                    .find(is_same)
            })
        };
        own.map(|it| it.number())
    }
}
