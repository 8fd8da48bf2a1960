//! Mending what a rule of the new release objects to, where the intent is clear.

use std::collections::{BTreeSet, HashSet};

use super::job::Job;
use crate::objects::links::Links;
use crate::{ChangeKind, Instance, Logical, ObjectExt, Result, Value};

const LABEL_WIDTH: usize = 255;

/// The most specific first.
const SHAPE_TYPES: [&str; 21] = [
    "MappedRepresentation",
    "BoundingBox",
    "SweptSolid",
    "AdvancedSweptSolid",
    "Brep",
    "AdvancedBrep",
    "Tessellation",
    "Clipping",
    "CSG",
    "SolidModel",
    "SurfaceModel",
    "SectionedSpine",
    "Curve2D",
    "Curve3D",
    "Curve",
    "Point",
    "Surface",
    "FillArea",
    "Text",
    "GeometricCurveSet",
    "GeometricSet",
];

pub(super) fn numbers<'m>(instances: impl IntoIterator<Item = Instance<'m>>) -> Vec<u64> {
    instances.into_iter().map(|it| it.number()).collect()
}

pub(super) fn references(numbers: Vec<u64>) -> Value<'static> {
    Value::List(numbers.into_iter().map(Value::Reference).collect())
}

/// A label that is too long becomes a text where the attribute takes either, and is cut otherwise.
pub(super) fn shorten(job: &mut Job<'_>, number: u64, attribute: &str) -> Result<()> {
    let old = job.instance(number)?.get(attribute)?.detach();
    let value = old.as_value();
    let Some((text, (end, _))) =
        value.as_str().and_then(|it| Some((it, it.char_indices().nth(LABEL_WIDTH)?)))
    else {
        return Ok(());
    };
    if matches!(value, Value::Typed(..))
        && job.new.set(number, attribute, Value::typed("IfcText", text)).is_ok()
    {
        job.report(
            ChangeKind::Altered,
            number,
            format!("{attribute} is too long for a label, and becomes an IfcText"),
            "",
        );
        return Ok(());
    }
    job.new.set(number, attribute, &text[..end])?;
    job.report(
        ChangeKind::Dropped,
        number,
        format!("{attribute} is cut to {LABEL_WIDTH} characters"),
        &text[end..],
    );
    Ok(())
}

pub(super) fn date_of_change(job: &mut Job<'_>, number: u64) -> Result<()> {
    let history = job.instance(number)?;
    let (action, created) =
        (history.text("ChangeAction").unwrap_or_default().to_owned(), history.get("CreationDate")?.detach());
    if action == "ADDED" {
        return job.supply(
            number,
            "LastModifiedDate",
            created,
            "is required for ADDED, and is the CreationDate",
        );
    }
    job.new.set(number, "ChangeAction", "NOTDEFINED")?;
    job.report(ChangeKind::Dropped, number, "ChangeAction has no date, and becomes NOTDEFINED", action);
    Ok(())
}

/// `USERDEFINED` needs a label.
pub(super) fn label_of_type(job: &mut Job<'_>, number: u64) -> Result<()> {
    let instance = job.instance(number)?;
    let labels = ["ElementType", "ProcessType", "ResourceType", "ObjectType", "UserDefinedSequenceType"];
    let Some(label) = labels.into_iter().find(|it| instance.get(it).is_ok_and(|it| it.is_unset())) else {
        return Ok(());
    };
    let name = instance.display_name().unwrap_or("USERDEFINED").to_owned();
    job.supply(number, label, name, "is required for USERDEFINED, and is the Name")
}

pub(super) fn shape_identifier(job: &mut Job<'_>, number: u64) -> Result<()> {
    let identifier = match job.instance(number)?.text("RepresentationType").unwrap_or_default() {
        "BoundingBox" => "Box",
        kind if kind.contains("Curve") || kind.starts_with("Annotation") || kind == "GeometricSet" => {
            "Annotation"
        }
        _ => "Body",
    };
    job.supply(
        number,
        "RepresentationIdentifier",
        identifier,
        "is required now, and follows from the RepresentationType",
    )
}

/// Takes the first type that allows the items, if there is one.
pub(super) fn shape_type(job: &mut Job<'_>, number: u64) -> Result<()> {
    let old = job.instance(number)?.get("RepresentationType")?.detach();
    for candidate in SHAPE_TYPES {
        job.new.set(number, "RepresentationType", candidate)?;
        if job.instance(number)?.check_rule("CorrectItemsForType").is_ok_and(|it| it == Logical::True) {
            let message = format!("RepresentationType becomes '{candidate}', which allows its items");
            job.report(ChangeKind::Altered, number, message, old.as_value());
            return Ok(());
        }
    }
    job.new.set(number, "RepresentationType", old)
}

pub(super) fn flat_north(job: &mut Job<'_>, number: u64) -> Result<()> {
    let Some(north) =
        job.instance(number)?.one("TrueNorth").map(|it| it.get("DirectionRatios")).transpose()?
    else {
        return Ok(());
    };
    let ratios: Vec<_> = north.as_list().unwrap_or_default().iter().filter_map(Value::as_f64).collect();
    let (&[x, y, z], false) =
        (&ratios[..], job.instance(number)?.is_a("IfcGeometricRepresentationSubContext"))
    else {
        return Ok(());
    };
    let flat = job.new.create("IfcDirection", &[("DirectionRatios", [x, y].into())])?;
    job.new.set(number, "TrueNorth", Value::Reference(flat))?;
    job.report(
        if z == 0.0 { ChangeKind::Altered } else { ChangeKind::Dropped },
        number,
        "TrueNorth has two components now",
        z,
    );
    Ok(())
}

/// The millionths of a second take the sign of the rest.
pub(super) fn angle_signs(job: &mut Job<'_>, number: u64) -> Result<()> {
    for attribute in ["RefLatitude", "RefLongitude"] {
        let angle = job.instance(number)?.get(attribute)?;
        let parts: Vec<_> = angle.as_list().unwrap_or_default().iter().filter_map(Value::as_i64).collect();
        let sign = parts.iter().map(|it| it.signum()).find(|&it| it != 0).unwrap_or(1);
        if let [degrees, minutes, seconds, millionths] = parts[..]
            && millionths.signum() == -sign
        {
            job.new.set(number, attribute, [degrees, minutes, seconds, millionths.saturating_neg()])?;
            job.report(
                ChangeKind::Altered,
                number,
                format!("the last part of {attribute} takes the sign of the others"),
                millionths,
            );
        }
    }
    Ok(())
}

pub(super) fn curve_font(job: &mut Job<'_>, number: u64) -> Result<()> {
    let font = job.new.create("IfcDraughtingPreDefinedCurveFont", &[("Name", "by layer".into())])?;
    job.supply(number, "CurveFont", Value::Reference(font), "is 'by layer', since a style cannot be empty")
}

pub(super) fn upward_axis(job: &mut Job<'_>, number: u64) -> Result<()> {
    let up = job.new.create("IfcDirection", &[("DirectionRatios", [0.0, 0.0, 1.0].into())])?;
    job.supply(number, "Axis", Value::Reference(up), "is required now, and is the local z direction")
}

/// A boundary with no element is with a virtual one, and is virtual or physical as its element is.
pub(super) fn boundary(job: &mut Job<'_>, number: u64) -> Result<()> {
    let Some(element) = job.instance(number)?.one("RelatedBuildingElement") else {
        let element = job.create_rooted("IfcVirtualElement", number, &[])?;
        return job.supply(
            number,
            "RelatedBuildingElement",
            Value::Reference(element),
            "is required now, and is a new virtual element",
        );
    };
    let kind = if element.is_a("IfcVirtualElement") { "VIRTUAL" } else { "PHYSICAL" };
    job.new.set(number, "PhysicalOrVirtualBoundary", kind)?;
    job.report(
        ChangeKind::Altered,
        number,
        format!("PhysicalOrVirtualBoundary becomes {kind}, as its element is"),
        "",
    );
    Ok(())
}

/// Takes an instance out of a relationship's list. The relationship goes with its last member.
pub(super) fn leave(
    job: &mut Job<'_>,
    relationship: u64,
    list: &str,
    member: u64,
    kind: ChangeKind,
    why: &str,
) -> Result<()> {
    match job.instance(relationship)?.member_count(list) {
        1 => job.new.remove(relationship)?,
        _ => _ = job.new.remove_member(relationship, list, Value::Reference(member))?,
    }
    job.report(kind, relationship, format!("{list} loses a member, {why}"), format!("#{member}"));
    Ok(())
}

/// An opening is placed by the element that it voids.
pub(super) fn uncontain(job: &mut Job<'_>, number: u64) -> Result<()> {
    let relationships = numbers(job.instance(number)?.all("ContainedInStructure"));
    let why = "since a feature is in no spatial structure of its own";
    relationships
        .into_iter()
        .try_for_each(|it| leave(job, it, "RelatedElements", number, ChangeKind::Altered, why))
}

/// A surface feature was a part of its element, and adheres to it now.
pub(super) fn adhere(job: &mut Job<'_>, number: u64) -> Result<()> {
    let whole = job.instance(number)?.all("Decomposes").first().and_then(|it| it.one("RelatingObject"));
    let Some(element) = whole.map(|it| it.number()) else { return Ok(()) };
    let link = [
        ("RelatingElement", Value::Reference(element)),
        ("RelatedSurfaceFeatures", [Value::Reference(number)].into()),
    ];
    job.create_rooted("IfcRelAdheresToElement", number, &link)?;
    job.report(
        ChangeKind::Supplied,
        number,
        "it adheres to the element that it is a part of",
        format!("#{element}"),
    );
    Ok(())
}

/// Of several materials, types or layers, the first stays.
pub(super) fn keep_first(job: &mut Job<'_>, number: u64) -> Result<()> {
    for (entity, list, one) in [
        ("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"),
        ("IfcRelDefinesByType", "RelatedObjects", "RelatingType"),
        ("IfcPresentationLayerAssignment", "AssignedItems", "Name"),
    ] {
        let all: Vec<_> = job.instance(number)?.referrers_through(entity, list).collect();
        let kind = |it: &Instance<'_>| {
            if it.get(one).ok() == all[0].get(one).ok() { ChangeKind::Altered } else { ChangeKind::Dropped }
        };
        for (relationship, kind) in all.iter().skip(1).map(|it| (it.number(), kind(it))).collect::<Vec<_>>() {
            leave(job, relationship, list, number, kind, "which may be in only one such")?;
        }
    }
    Ok(())
}

/// Priorities go from 0 to 100 now. Only their order counts.
pub(super) fn rank_priorities(job: &mut Job<'_>, number: u64) -> Result<()> {
    const LISTS: [&str; 2] = ["RelatingPriorities", "RelatedPriorities"];
    let joint = job.instance(number)?;
    let wholes =
        |list: Value<'_>| list.as_list().unwrap_or_default().iter().filter_map(Value::as_i64).collect();
    let lists: [Vec<_>; 2] = [wholes(joint.get(LISTS[0])?), wholes(joint.get(LISTS[1])?)];
    let ranks: Vec<_> = lists.iter().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect();
    if ranks.len() > 101 || ranks.iter().all(|it| (0..=100).contains(it)) {
        return Ok(());
    }
    for (attribute, list) in LISTS.into_iter().zip(lists) {
        let ranked: Vec<_> = list.iter().map(|it| ranks.partition_point(|lower| lower < it) as i64).collect();
        job.new.set(number, attribute, ranked)?;
        let message = format!("{attribute} are ranks from 0, in the same order");
        job.report(ChangeKind::Altered, number, message, format!("{list:?}"));
    }
    Ok(())
}

/// A reference has a name of its own, or else a document.
pub(super) fn name_or_document(job: &mut Job<'_>, number: u64) -> Result<()> {
    let reference = job.instance(number)?;
    let Some(name) =
        reference.text("Name").filter(|_| reference.text("Description").is_none()).map(str::to_owned)
    else {
        return Ok(());
    };
    job.new.set(number, "Description", &name)?;
    job.new.set(number, "Name", Value::Unset)?;
    job.report(ChangeKind::Altered, number, "Name becomes Description, since it refers to a document", name);
    Ok(())
}

pub(super) fn distinct_faces(job: &mut Job<'_>, number: u64) -> Result<()> {
    let (mut faces, mut seen) = (numbers(job.instance(number)?.all("Faces")), HashSet::new());
    let before = faces.len();
    faces.retain(|&face| seen.insert(face));
    if faces.len() < before && job.instance(number)?.all("HasColours").is_empty() {
        job.new.set(number, "Faces", references(faces))?;
        job.report(ChangeKind::Altered, number, "Faces lists each face once", "");
    }
    Ok(())
}
