//! Places for the values that the schemas alone give none.

use ifc_geom_runtime::private::Leftover;

use super::dates;
use super::job::Job;
use super::step::Step;
use crate::objects::links::Links;
use crate::{ChangeKind, Instance, ModelExt, ObjectExt, Value};

/// Returns whether the value has been dealt with and reported.
pub(super) fn place(job: &mut Job<'_>, leftover: &Leftover<'_>) -> bool {
    let (instance, attribute) = (leftover.instance, leftover.attribute);
    let Some(own) = instance.attributes().find(|it| it.name() == attribute) else { return false };
    let Ok(value) = own.value() else { return false };
    let mut steps = job.steps(&format!("{}.{attribute}", instance.entity()));
    steps.extend(job.steps(&format!("{}.{attribute}", own.owner())));
    let case = Case { number: instance.number(), attribute, old_type: &leftover.old_type, value };
    match (&leftover.place, steps.first()) {
        // The step has read it from the old model.
        (_, Some(Step::Then(_))) => true,
        (_, Some(Step::Redundant)) => {
            job.report(
                ChangeKind::Altered,
                case.number,
                format!("{attribute} follows from the rest, and is left out"),
                &case.value,
            );
            true
        }
        (None, Some(&Step::Refused(reason))) => {
            job.report(ChangeKind::Dropped, case.number, format!("{attribute}: {reason}"), &case.value);
            true
        }
        (Some((place, ty)), _) => case.retype(job, place, ty).is_some(),
        (None, Some(&Step::Property(set, name))) => case.as_property_of_object(job, set, name).is_some(),
        (None, _) => case.as_own_property(job, instance).is_some(),
    }
}

struct Case<'a> {
    number: u64,
    attribute: &'a str,
    old_type: &'a str,
    value: Value<'a>,
}

impl Case<'_> {
    /// The attribute is still there, with another type.
    fn retype(&self, job: &mut Job<'_>, place: &str, ty: &str) -> Option<()> {
        let (number, mut set) = (self.number, |value: Value<'_>| job.new.set(self.number, place, value).ok());
        match &self.value {
            Value::Instance(old) if let Some((text, own_type, is_whole)) = dates::text(*old, ty) => {
                set(Value::typed(own_type, &text))?;
                if !is_whole {
                    job.report(
                        ChangeKind::Dropped,
                        number,
                        format!("{place} is a date now, without a time of day"),
                        old,
                    );
                }
            }
            Value::Instance(format) if format.entity() == "IfcDocumentElectronicFormat" => {
                let media_type =
                    format.text("MimeContentType").map(|it| [Some(it), format.text("MimeSubtype")]);
                let media_type =
                    media_type.map(|parts| parts.into_iter().flatten().collect::<Vec<_>>().join("/"));
                set(media_type.as_deref().or(format.text("FileExtension"))?.into())?;
                if let Some(extension) = format.text("FileExtension").filter(|_| media_type.is_some()) {
                    job.report(
                        ChangeKind::Dropped,
                        number,
                        format!("{place} holds the media type alone"),
                        extension,
                    );
                }
            }
            seconds if ty == "IfcDuration" => set((&dates::duration(seconds.as_f64()?)).into())?,
            seconds if ty == "IfcLagTime" => {
                let text = dates::duration(seconds.as_f64()?);
                let lag =
                    [("LagValue", Value::typed("IfcDuration", &text)), ("DurationType", "NOTDEFINED".into())];
                let lag = job.new.create("IfcLagTime", &lag).ok()?;
                job.new.set(number, place, Value::Reference(lag)).ok()?;
            }
            Value::Enumeration(item) => self.replace_item(job, place, item)?,
            value => {
                let inlined = inlined(value);
                let only = if let [only] = &inlined[..] { set(only.clone()) } else { None };
                only.or_else(|| (!inlined.is_empty()).then(|| set(Value::List(inlined)))?)?;
                if !matches!(value, Value::Instance(_))
                    && value.as_list().is_none_or(|all| all.iter().any(|it| it.as_instance().is_none()))
                {
                    job.report(
                        ChangeKind::Altered,
                        number,
                        format!("{place} is written with a type that the release allows"),
                        value,
                    );
                }
            }
        }
        Some(())
    }

    fn replace_item(&self, job: &mut Job<'_>, place: &str, item: &str) -> Option<()> {
        let named = job.steps(&format!("{}.{item}", self.old_type)).into_iter();
        let successor =
            named.filter_map(|step| if let Step::Item(it) = step { Some(it) } else { None }).next();
        let successor = successor.unwrap_or("USERDEFINED");
        job.new.set(self.number, place, successor).ok()?;
        let (mut kind, mut message) = (ChangeKind::Altered, format!("{place} {item} becomes {successor}"));
        if successor == "USERDEFINED" {
            let is_free = |label: &&str| {
                job.instance(self.number).and_then(|it| it.get(label)).is_ok_and(|it| it.is_unset())
            };
            match ["ElementType", "ObjectType"].into_iter().find(is_free) {
                Some(label) => {
                    job.new.set(self.number, label, item).ok()?;
                    message += &format!(", with the old name in {label}");
                }
                None => kind = ChangeKind::Dropped,
            }
        }
        job.report(kind, self.number, message, "");
        Some(())
    }

    fn as_own_property(&self, job: &mut Job<'_>, old: Instance<'_>) -> Option<()> {
        let new = job.new.instance(self.number)?;
        let Some(list) = ["HasProperties", "Properties"]
            .into_iter()
            .find(|it| new.is_a("IfcPropertySet") == (*it == "HasProperties") && new.get(it).is_ok())
        else {
            let release = old.schema().name().split('_').next().unwrap_or_default();
            return self.as_property_of_object(job, &format!("{release}_Attributes"), self.attribute);
        };
        let (entity, attribute, value) = match &self.value {
            Value::Instance(it) if it.is_a("IfcMaterial") || it.is_a("IfcTimeSeries") => {
                ("IfcPropertyReferenceValue", "PropertyReference", Value::Reference(it.number()))
            }
            _ => ("IfcPropertySingleValue", "NominalValue", self.nominal(job)?),
        };
        let property = job.new.create(entity, &[("Name", self.attribute.into()), (attribute, value)]).ok()?;
        job.new.add_member(self.number, list, Value::Reference(property)).ok()?;
        job.report(
            ChangeKind::Altered,
            self.number,
            format!("{} becomes a property", self.attribute),
            &self.value,
        );
        Some(())
    }

    fn as_property_of_object(&self, job: &mut Job<'_>, set: &str, name: &str) -> Option<()> {
        let value = match (name, self.value.as_str(), self.value.as_bool()) {
            // It says nothing.
            (_, Some("NOTDEFINED"), _) => return Some(()),
            ("CompositionType", Some("ELEMENT"), _) | ("Sizeable", _, Some(false)) => {
                job.report(
                    ChangeKind::Altered,
                    self.number,
                    format!("{name} has its usual value, and is left out"),
                    &self.value,
                );
                return Some(());
            }
            ("IsExternal", Some(side), _) => Value::typed("IfcBoolean", side == "EXTERNAL"),
            _ => self.nominal(job)?,
        };
        let object = job.new.instance(self.number).filter(|it| it.is_a("IfcObjectDefinition"))?;
        match object.property(set, name).map(|present| present.untyped() == value.untyped()) {
            Some(is_same) => is_same.then_some(())?,
            None => job.new.set_property(self.number, set, name, value).ok()?,
        }
        job.report(
            ChangeKind::Altered,
            self.number,
            format!("{} is the property {set}.{name} now", self.attribute),
            &self.value,
        );
        Some(())
    }

    /// As the value of a property: under its own type if that is one of IfcValue.
    fn nominal(&self, job: &Job<'_>) -> Option<Value<'_>> {
        let plain = match self.value {
            Value::Typed(..) => return Some(self.value.clone()),
            Value::Enumeration(item) => return Some(Value::typed("IfcLabel", item)),
            Value::String(_) => "IfcText",
            Value::Integer(_) => "IfcInteger",
            Value::Real(_) => "IfcReal",
            Value::Logical(_) if self.value.as_bool().is_some() => "IfcBoolean",
            Value::Logical(_) => "IfcLogical",
            _ => return None,
        };
        let is_fractional_count = self.old_type == "IfcCountMeasure" && self.value.as_i64().is_none();
        let ty = if job.new.schema().has_in_select("IfcValue", self.old_type) && !is_fractional_count {
            self.old_type
        } else {
            plain
        };
        Some(Value::typed(ty, self.value.clone()))
    }
}

/// The members of a value, with those that only wrap others unwrapped, and each once.
fn inlined<'m>(value: &Value<'m>) -> Vec<Value<'m>> {
    let inner = |instance: Instance<'m>, attributes: &[&str]| -> Vec<_> {
        attributes.iter().filter_map(|it| instance.get(it).ok()).flat_map(|it| members(&it)).collect()
    };
    let mut all = match value {
        Value::List(all) => all.iter().flat_map(inlined).collect(),
        Value::Instance(it) if it.is_a("IfcPresentationStyleAssignment") => inner(*it, &["Styles"]),
        Value::Instance(it) if it.is_a("IfcOneDirectionRepeatFactor") => {
            inner(*it, &["RepeatFactor", "SecondRepeatFactor"])
        }
        other => members(other),
    };
    let mut seen = std::collections::HashSet::new();
    all.retain(|it| if let Value::Reference(number) = it { seen.insert(*number) } else { true });
    all
}

/// As they can be set in the new model.
fn members<'m>(value: &Value<'m>) -> Vec<Value<'m>> {
    match value {
        Value::List(all) => all.iter().flat_map(members).collect(),
        Value::Instance(it) => vec![Value::Reference(it.number())],
        Value::Typed("IfcNullStyle", _) => Vec::new(),
        Value::Typed("IfcCountMeasure", count) if count.as_i64().is_none() => {
            vec![Value::Typed("IfcReal", count.clone())]
        }
        Value::Typed("IfcCountMeasure", count) => vec![Value::typed("IfcCountMeasure", count.as_i64())],
        other => vec![other.clone()],
    }
}
