//! The result for one file, and sums over several.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::AddAssign;
use std::path::Path;

use ifc_express::{ErrorKind, Finding, FindingKind, Model, Report, Validator};
use serde::Serialize;

use crate::input::Opener;
use crate::outcome::Status;

/// A file that was validated, or that has one finding to say why it could not be.
pub struct Checked<'a> {
    pub path: Cow<'a, str>,
    pub model: Option<Model>,
    pub report: Report,
    /// How many findings `--allow` took out of the report.
    allowed: usize,
    /// Why there is no model, if there is none.
    failure: Option<Status>,
}

/// Told the action under way, how much of it is done, and how much there is.
pub type Progress<'a> = &'a (dyn Fn(&'static str, u64, u64) + Sync);

/// The counts for a summary.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub status: Status,
    pub valid: usize,
    pub invalid: usize,
    pub unread: usize,
    pub errors: usize,
    pub warnings: usize,
    pub allowed: usize,
    pub unevaluated_curves: usize,
}

#[derive(Serialize)]
struct Entry<'a> {
    path: &'a str,
    schema: Option<&'static str>,
    instances: usize,
    valid: bool,
    errors: usize,
    warnings: usize,
    allowed: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    unevaluated_curves: Option<usize>,
    findings: &'a [Finding],
}

impl<'a> Checked<'a> {
    pub fn new(
        path: &'a Path,
        opener: Opener<'_>,
        informal: bool,
        threads: usize,
        progress: Progress<'_>,
    ) -> Self {
        let read = opener.read(path, threads, &|done, total| progress("Reading", done, total));
        let path = path.to_string_lossy();
        match read {
            Ok(model) => {
                let validator = Validator::new().threads(threads).informal(informal);
                let report = validator.progress(&|done, total| progress("Checking", done, total)).run(&model);
                Self { path, model: Some(model), report, allowed: 0, failure: None }
            }
            Err(error) => {
                let mut report = Report::default();
                report.findings.push(why_unread(&error));
                Self { path, model: None, report, allowed: 0, failure: Some(Status::of(&error)) }
            }
        }
    }

    /// Takes out the findings of these rules, codes and kinds, and returns the names that had any.
    /// A file that was not read cannot be allowed.
    pub fn allow<'n>(&mut self, names: &'n [String]) -> HashSet<&'n String> {
        let (mut used, before) = (HashSet::new(), self.report.findings.len());
        if names.is_empty() || self.model.is_none() {
            return used;
        }
        self.report.findings.retain(|finding| {
            let own = [finding.rule.as_deref(), Some(finding.code), Some(finding.kind.as_str())];
            let matches =
                names.iter().filter(|name| own.iter().flatten().any(|it| it.eq_ignore_ascii_case(name)));
            matches.inspect(|&name| _ = used.insert(name)).count() == 0
        });
        self.allowed = before - self.report.findings.len();
        used
    }

    pub fn tally(&self) -> Tally {
        let errors = self.report.errors().count();
        Tally {
            status: self.failure.unwrap_or(Status::failing_if(errors > 0)),
            valid: usize::from(errors == 0),
            invalid: usize::from(errors > 0 && self.model.is_some()),
            unread: usize::from(self.model.is_none()),
            errors,
            warnings: self.report.findings.len() - errors,
            allowed: self.allowed,
            unevaluated_curves: self.report.unevaluated_curves,
        }
    }

    pub fn to_json(&self, informal: bool) -> impl Serialize {
        let Tally { errors, warnings, allowed, unevaluated_curves, .. } = self.tally();
        Entry {
            path: &self.path,
            schema: self.model.as_ref().map(|model| model.schema().name()),
            instances: self.model.as_ref().map_or(0, Model::len),
            valid: errors == 0,
            errors,
            warnings,
            allowed,
            unevaluated_curves: informal.then_some(unevaluated_curves),
            findings: &self.report.findings,
        }
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.status = self.status.max(other.status);
        self.valid += other.valid;
        self.invalid += other.invalid;
        self.unread += other.unread;
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.allowed += other.allowed;
        self.unevaluated_curves += other.unevaluated_curves;
    }
}

fn why_unread(error: &ifc_express::Error) -> Finding {
    let (kind, code) = match error.kind() {
        ErrorKind::Io => (FindingKind::NotEvaluated, "unreadable"),
        ErrorKind::Limit => (FindingKind::NotEvaluated, "limit"),
        ErrorKind::Schema => (FindingKind::Header, "unknown_schema"),
        _ => (FindingKind::Syntax, "not_part21"),
    };
    Finding::new(kind, code, format!("{error:#}"))
}
