//! The generated IFC modules, for whichever schemas are enabled.

#[path = "../support/false_rules.rs"]
mod false_rules;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3", feature = "zip"))]
mod files;
#[cfg(feature = "ifc4x3")]
mod findings;
#[cfg(feature = "ifc4x3")]
mod intrinsics;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3"))]
mod objects;
#[cfg(feature = "ifc4x3")]
mod placements;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3"))]
mod releases;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3"))]
mod unlike_the_peer;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3"))]
mod upgrades;
#[cfg(all(feature = "ifc4x3", feature = "ifc4", feature = "ifc2x3", feature = "xml"))]
mod xml;

/// The rules that a model breaks.
fn broken_rules<S>(model: &ifc_express::Model<S>) -> Vec<String> {
    let findings = model.validate().findings.into_iter();
    findings.filter(|it| matches!(it.code, "rule_violated" | "not_unique")).filter_map(|it| it.rule).collect()
}

#[test]
fn each_case_breaks_its_rule() {
    for schema in ifc_express::SCHEMAS {
        let cases = false_rules::cases(schema);
        let unbroken: Vec<_> = cases
            .iter()
            .filter(|(rule, model)| !broken_rules(model).contains(rule))
            .map(|it| &it.0)
            .collect();
        assert!(cases.len() > 30 && unbroken.is_empty(), "{schema:?}: {unbroken:?}");
    }
}
