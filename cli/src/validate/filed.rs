//! What the reports that are written at the end keep of each file, and how they all group findings.

use std::collections::HashMap;

use ifc_express::{Finding, Instance, Severity};

use super::checked::{Checked, Tally};

pub struct Filed {
    pub position: usize,
    pub path: String,
    pub schema: Option<&'static str>,
    pub tally: Tally,
    pub findings: Vec<Finding>,
    /// The GlobalIds of the products that a viewer can show for each element, if they were asked for.
    pub products: HashMap<u64, Vec<String>>,
}

impl Filed {
    /// Takes the findings.
    pub fn new(position: usize, checked: &mut Checked<'_>, with_products: bool) -> Self {
        let (tally, findings) = (checked.tally(), std::mem::take(&mut checked.report.findings));
        let (model, mut products) = (checked.model.as_ref(), HashMap::new());
        for element in findings.iter().filter(|_| with_products).filter_map(|it| it.element.as_ref()) {
            let global_id = |it: Instance<'_>| Some(it.get("GlobalId").ok()?.as_str()?.to_owned());
            let shown =
                || model.and_then(|it| it.instance(element.id)).map(|it| shown_as(it, 0)).unwrap_or_default();
            products.entry(element.id).or_insert_with(|| shown().into_iter().filter_map(global_id).collect());
        }
        let schema = model.map(|model| model.schema().name());
        Self { position, path: checked.path.to_string(), schema, tally, findings, products }
    }
}

/// A viewer shows only products, so a type, a property set or a relationship stands for those that it applies to.
fn shown_as(instance: Instance<'_>, depth: usize) -> Vec<Instance<'_>> {
    let is_definition = |it: &Instance<'_>| it.is_a("IfcRelDefines") || it.is_a("IfcTypeObject");
    let next = match () {
        () if instance.is_a("IfcProduct") => return vec![instance],
        () if depth == 3 => return Vec::new(),
        () if instance.is_a("IfcRelationship") => {
            instance.references().filter(|it| it.is_a("IfcProduct")).collect()
        }
        () => instance.referrers().filter(is_definition).collect::<Vec<_>>(),
    };
    next.into_iter().flat_map(|it| shown_as(it, depth + 1)).collect()
}

/// Every finding of every file.
pub fn all(files: &[Filed]) -> impl Iterator<Item = (&Filed, &Finding)> {
    files.iter().flat_map(|file| file.findings.iter().map(move |finding| (file, finding)))
}

/// Findings of one rule and code, in the order of each group's first.
pub fn groups<'a, T: Copy>(all: impl IntoIterator<Item = T>, finding: fn(T) -> &'a Finding) -> Vec<Vec<T>> {
    let (mut groups, mut positions) = (Vec::<Vec<_>>::new(), HashMap::<(Severity, _, _), _>::new());
    for item in all {
        let Finding { severity, code, rule, .. } = finding(item);
        let position = *positions.entry((*severity, code, rule)).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[position].push(item);
    }
    groups
}

/// What a group is called.
pub fn title(finding: &Finding) -> String {
    match &finding.rule {
        Some(rule) if finding.code == "rule_violated" => rule.clone(),
        Some(rule) => format!("{rule} ({})", finding.code),
        None => finding.code.to_owned(),
    }
}

/// `#12 IfcWall`, or nothing.
pub fn subject(finding: &Finding) -> String {
    let entity = finding.entity.as_deref().unwrap_or_default();
    finding.instance.map_or(String::new(), |number| format!("#{number} {entity}").trim_end().to_owned())
}

/// The clause and the values, a line each.
pub fn details(finding: &Finding) -> Vec<String> {
    let values = finding.values.iter().map(|read| format!("{} = {}", read.name, read.value));
    finding.clause.map(|clause| format!("Failed: {clause}")).into_iter().chain(values).collect()
}
