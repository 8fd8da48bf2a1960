//! The header records that ISO 10303-21 requires or allows.

use crate::header::Parameter;
use crate::part21::escape_fault;
use crate::wording::{counted, excerpt};
use crate::{Finding, FindingKind, Header};

/// Each attribute's name, whether it is a list of strings rather than one, and a string's width.
type Attributes = &'static [(&'static str, bool, usize)];

const REQUIRED: [(&str, Attributes); 3] = [
    ("FILE_DESCRIPTION", &[("description", true, 256), ("implementation_level", false, 256)]),
    (
        "FILE_NAME",
        &[
            ("name", false, 256),
            ("time_stamp", false, 256),
            ("author", true, 256),
            ("organization", true, 256),
            ("preprocessor_version", false, 256),
            ("originating_system", false, 256),
            ("authorization", false, 256),
        ],
    ),
    ("FILE_SCHEMA", &[("schema_identifiers", true, 1024)]),
];

const OPTIONAL: [&str; 4] = ["SCHEMA_POPULATION", "FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT"];

pub(super) fn check(header: &Header) -> Vec<Finding> {
    let is_standard = |name: &str| OPTIONAL.contains(&name) || REQUIRED.iter().any(|it| it.0 == name);
    let others = header.records.iter().filter(|it| it.parameters.is_ok() && !is_standard(&it.name));
    let mut findings: Vec<_> = others.map(|it| Finding { line: it.line, ..other_record(&it.name) }).collect();
    let mut previous = 0;
    for (name, attributes) in REQUIRED {
        let mut report = |line, finding: Finding| findings.push(Finding { line, ..finding });
        let mut records = header.records.iter().enumerate().filter(|(_, record)| record.name == name);
        let Some((position, record)) = records.next() else {
            report(None, error("missing_header_record", format!("the header has no {name}")));
            continue;
        };
        for (_, repeat) in records {
            report(
                repeat.line,
                error("repeated_header_record", format!("the header has {name} more than once")),
            );
        }
        if position < std::mem::replace(&mut previous, position) {
            let message = "the header must list FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA in that order";
            report(record.line, error("header_order", message.to_owned()).warning());
        }
        // A broken record has a syntax finding.
        let Ok(parameters) = &record.parameters else { continue };
        if parameters.len() != attributes.len() {
            let message = format!(
                "{name} takes {}, found {}",
                counted(attributes.len(), "attribute"),
                parameters.len()
            );
            report(record.line, error("attribute_count", message));
            continue;
        }
        for (parameter, &(attribute, is_list, width)) in parameters.iter().zip(attributes) {
            let rule = format!("{name}.{attribute}");
            if let Some(finding) = check_parameter(&rule, parameter, is_list, width) {
                report(record.line, Finding { rule: Some(rule), ..finding });
            }
        }
    }
    findings
}

fn other_record(name: &str) -> Finding {
    let name = excerpt(name, 80);
    match name.starts_with('!') {
        true => {
            error("user_defined", format!("{name} is user-defined: it is kept, and not checked")).warning()
        }
        false => error(
            "unknown_header_record",
            format!("Part 21 has no header record {name}; a user-defined one starts with `!`"),
        ),
    }
}

fn broken_escape(parameter: &Parameter) -> Option<&'static str> {
    match parameter {
        Parameter::String(_) => None,
        Parameter::List(items) => items.iter().find_map(broken_escape),
        Parameter::Other(token) => escape_fault(token),
    }
}

fn check_parameter(name: &str, parameter: &Parameter, is_list: bool, width: usize) -> Option<Finding> {
    if let Some(fault) = broken_escape(parameter) {
        return Some(error("broken_escape", format!("{name} has a broken escape: {fault}")));
    }
    let texts: Option<Vec<&str>> = match parameter {
        Parameter::List(items) if is_list => items.iter().map(Parameter::text).collect(),
        Parameter::String(text) if !is_list => Some(vec![text]),
        _ => None,
    };
    match texts {
        None => Some(error(
            "wrong_type",
            format!("{name} must be {}", if is_list { "a list of strings" } else { "a string" }),
        )),
        Some(texts) if texts.is_empty() => {
            Some(error("aggregate_size", format!("{name} must hold at least one string, if only `''`")))
        }
        Some(texts) if texts.iter().any(|text| text.chars().count() > width) => {
            Some(error("string_width", format!("{name} is longer than {width} characters")).warning())
        }
        Some(_) => None,
    }
}

fn error(code: &'static str, message: String) -> Finding {
    Finding::new(FindingKind::Header, code, message)
}
