//! One binary, so that the schemas are linked once.

mod cases;
mod changes;
mod conversions;
mod editing;
mod indexes;
mod language;
mod limits;
mod properties;
mod reading;
mod saving;
mod sections;
mod structure;
mod subgraphs;
mod variants;
mod verdicts;
mod walks;
mod writing;

use express_suite::depot;
use ifc_geom_runtime::Model;

/// A whole file around these records. The first of them is on line 8.
fn file(schema: &str, records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
         FILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

fn depot(records: &str) -> depot::Model {
    depot::Model::from_bytes(file("DEPOT", records)).unwrap()
}

/// Each finding as `#instance code`, with a rule's name in place of a code that says only that one was broken.
fn findings<S>(model: &Model<S>) -> Vec<String> {
    let brief = model.validate().findings.into_iter().map(|finding| {
        let what = finding.rule.filter(|_| matches!(finding.code, "rule_violated" | "not_unique"));
        let what = what.unwrap_or(finding.code.to_owned());
        finding.instance.map_or(what.clone(), |instance| format!("#{instance} {what}"))
    });
    brief.collect()
}

fn written<S>(model: &Model<S>) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// The data section as it is written.
fn records<S>(model: &Model<S>) -> String {
    let text = written(model);
    text[text.find("DATA;\n").unwrap() + 6..text.rfind("ENDSEC;").unwrap()].trim_end().to_owned()
}
