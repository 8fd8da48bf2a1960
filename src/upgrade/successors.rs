//! What an instance needs, beyond its old values, to be one of its new entity.

use std::collections::HashMap;

use super::Upgrade;
use super::job::Job;
use crate::objects::links::Links;
use crate::{ChangeKind, ObjectExt, Result, Value};

/// The types that are too general for their objects, each with the one subtype that all of those ask for.
pub(super) fn narrower_types(upgrade: &Upgrade) -> Vec<(u64, &'static str)> {
    let mut wishes = HashMap::<u64, Option<&'static str>>::new();
    for finding in upgrade.report.errors() {
        let owner = finding.rule.as_deref().and_then(|rule| {
            rule.strip_suffix(".CorrectTypeAssigned").or(rule.strip_suffix(".CorrectStyleAssigned"))
        });
        let type_object =
            owner.and(finding.instance).and_then(|it| upgrade.model.instance(it)?.type_object());
        if let (Some(owner), Some(it)) = (owner, type_object) {
            let wish = it.schema().concrete_subtype(&format!("{owner}Type"), it.entity());
            let agreed = wishes.entry(it.number()).or_insert(wish);
            *agreed = agreed.filter(|_| *agreed == wish);
        }
    }
    wishes.into_iter().filter_map(|(number, wish)| Some((number, wish?))).collect()
}

/// A Bézier curve is a B-spline with a knot of full multiplicity at each end of each span.
pub(super) fn knots(job: &mut Job<'_>, number: u64) -> Result<()> {
    let curve = job.instance(number)?;
    let (degree, points) =
        (curve.get("Degree")?.as_i64().unwrap_or(0), curve.member_count("ControlPointsList") as i64);
    if !(1..points).contains(&degree) || (points - 1) % degree != 0 {
        return Ok(());
    }
    let spans = (points - 1) / degree;
    let multiplicities: Vec<_> = (0..=spans).map(|at| degree + i64::from(at == 0 || at == spans)).collect();
    job.new.set(number, "KnotMultiplicities", multiplicities)?;
    job.new.set(number, "KnotSpec", "PIECEWISE_BEZIER_KNOTS")?;
    job.supply(
        number,
        "Knots",
        (0..=spans).map(|at| at as f64).collect::<Vec<_>>(),
        "are those of a Bézier curve",
    )
}

/// What needs a name now, such as a set of properties that was an entity of its own, takes that of its old entity.
pub(super) fn name_after_entity(job: &mut Job<'_>, number: u64) -> Result<()> {
    let Some(old) =
        job.old(number).filter(|_| job.instance(number).is_ok_and(|it| it.text("Name").is_none()))
    else {
        return Ok(());
    };
    let name = match old.entity() {
        "IfcGeneralMaterialProperties" => "Pset_MaterialCommon",
        "IfcMechanicalMaterialProperties" => "Pset_MaterialMechanical",
        "IfcMechanicalSteelMaterialProperties" => "Pset_MaterialSteel",
        "IfcMechanicalConcreteMaterialProperties" => "Pset_MaterialConcrete",
        "IfcThermalMaterialProperties" => "Pset_MaterialThermal",
        "IfcHygroscopicMaterialProperties" => "Pset_MaterialHygroscopic",
        "IfcOpticalMaterialProperties" => "Pset_MaterialOptical",
        "IfcWaterProperties" => "Pset_MaterialWater",
        "IfcFuelProperties" => "Pset_MaterialFuel",
        "IfcProductsOfCombustionProperties" => "Pset_MaterialCombustion",
        other => other.trim_start_matches("Ifc"),
    };
    job.supply(number, "Name", name, "follows from the old entity")
}

/// A document or library listed its references, and now each of them points to it.
pub(super) fn point_back(job: &mut Job<'_>, number: u64) -> Result<()> {
    let Some(old) = job.old(number) else { return Ok(()) };
    for (list, pointer) in
        [("DocumentReferences", "ReferencedDocument"), ("LibraryReference", "ReferencedLibrary")]
    {
        for reference in old.all(list) {
            job.new.set(reference.number(), pointer, Value::Reference(number))?;
            job.report(
                ChangeKind::Altered,
                number,
                format!("{list} becomes the {pointer} of each member"),
                reference.number(),
            );
        }
    }
    Ok(())
}

/// A relationship gave a task its times, and now the task has them.
pub(super) fn task_time(job: &mut Job<'_>, number: u64) -> Result<()> {
    let Some((old, time)) = job.old(number).and_then(|it| Some((it, it.one("TimeForTask")?))) else {
        return Ok(());
    };
    for task in old.all("RelatedObjects") {
        job.new.set(task.number(), "TaskTime", Value::Reference(time.number()))?;
        job.report(
            ChangeKind::Altered,
            number,
            "TimeForTask becomes the TaskTime of its task",
            format!("#{}", time.number()),
        );
    }
    Ok(())
}

/// A stiffness of -1 meant a rigid support, which is now TRUE.
pub(super) fn rigid_supports(job: &mut Job<'_>, number: u64) -> Result<()> {
    let is_rigid = |it: &crate::Attribute<'_>| it.value().is_ok_and(|it| it.as_f64() == Some(-1.0));
    for name in job.instance(number)?.attributes().filter(is_rigid).map(|it| it.name()).collect::<Vec<_>>() {
        job.new.set(number, name, Value::typed("IfcBoolean", true))?;
        job.report(ChangeKind::Altered, number, format!("{name} is TRUE for a rigid support"), -1);
    }
    Ok(())
}
