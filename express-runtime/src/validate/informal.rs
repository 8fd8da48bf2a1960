//! Putting together what the informal jobs found.

use foldhash::HashSet;

use crate::eval::Remarks;
use crate::{Finding, Severity};

/// The warnings, and how many curves could not be evaluated. `formal` are the findings of the schema's checks.
pub(super) fn merge<'a>(
    jobs: Vec<Remarks>,
    formal: impl Iterator<Item = &'a (u32, Finding)>,
) -> (Vec<(u32, Finding)>, usize) {
    let mut explained = HashSet::default();
    if jobs.iter().any(|job| !job.obstacles.is_empty()) {
        explained.extend(formal.filter(|it| it.1.severity == Severity::Error).map(|it| it.0));
    }
    let (mut findings, mut curves) = (Vec::new(), HashSet::default());
    for job in jobs {
        findings.extend(job.findings);
        findings.extend(job.obstacles.into_iter().filter(|it| explained.insert(it.0)));
        curves.extend(job.unevaluated_curves);
    }
    (findings, curves.len())
}
