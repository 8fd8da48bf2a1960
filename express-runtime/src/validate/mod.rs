//! Checking a model against everything its schema states.
//!
//! One fault gives one finding: a rule that reads a malformed value, which has a finding of its
//! own, gives no verdict.

mod elements;
mod header;
mod informal;
mod instances;
mod inverses;
mod plan;
mod rules;
mod sections;
mod unique;
mod values;

use std::sync::atomic::{AtomicU64, Ordering};

use crate::eval::{GlobalRule, InformalJob, Remarks};
use crate::schema::tables::Attr;
use crate::store::{Scope, Store};
use crate::workers::{Stack, Workers};
use crate::{Finding, FindingKind, Logical, Model, Progress, Report};

/// Records that share their limits. It is fixed, so that findings do not depend on the number of threads.
const BLOCK: usize = 4096;
/// The blocks of a job share a cache. A job has more of them, up to a limit, once there are this many jobs.
const JOBS: usize = 16;
const BLOCKS_IN_A_JOB: usize = 8;

/// Told the owner, label and verdict of each rule that is evaluated.
type Observer<'a> = &'a (dyn Fn(&'static str, &'static str, Logical) + Sync);

/// Validates models, with options.
#[derive(Clone, Copy, Default)]
#[must_use]
pub struct Validator<'a> {
    threads: usize,
    informal: bool,
    progress: Option<Progress<'a>>,
    observer: Option<Observer<'a>>,
}

/// What all jobs share.
#[derive(Clone, Copy)]
struct Run<'a> {
    store: &'a Store,
    plans: &'a plan::Plans<'a>,
    stack: usize,
    identifier: Option<Attr>,
    observer: Option<Observer<'a>>,
}

enum Job<'m> {
    Blocks(std::ops::Range<u32>),
    Global(&'static GlobalRule),
    Informal(InformalJob<'m>),
}

/// What a job found. Each finding comes with the index of its record.
#[derive(Default)]
struct Found {
    findings: Vec<(u32, Finding)>,
    keys: Vec<unique::Key>,
    remarks: Remarks,
}

/// Stands for the index of a finding that follows all instances.
const AFTER_INSTANCES: u32 = u32::MAX;

impl<'a> Validator<'a> {
    /// A validator that checks all that the schema states, on every core.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the number of threads. The default, zero, is one for each core. The report does not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Also checks the geometric propositions that the IFC specification states only in prose.
    pub fn informal(self, informal: bool) -> Self {
        Self { informal, ..self }
    }

    /// Reports the instances checked so far.
    pub fn progress(self, progress: Progress<'a>) -> Self {
        Self { progress: Some(progress), ..self }
    }

    #[doc(hidden)]
    pub fn observe(self, observer: Observer<'a>) -> Self {
        Self { observer: Some(observer), ..self }
    }

    /// Validates `model`.
    pub fn run<S>(&self, model: &Model<S>) -> Report {
        self.validate(&model.store)
    }

    fn validate(&self, store: &Store) -> Report {
        let count = store.records.len();
        let workers = Workers::new(if count <= BLOCK { 1 } else { self.threads }, Stack::Deep);
        let identifier = store.identifier();
        // Every job would otherwise wait on the thread that builds these.
        let (_, plans) =
            workers.join(|| store.referrers(Scope::Roles), || plan::Plans::new(store, identifier));
        let run =
            Run { store, plans: &plans, stack: workers.usable_stack(), identifier, observer: self.observer };
        let size = (count / BLOCK / JOBS).clamp(1, BLOCKS_IN_A_JOB) * BLOCK;
        let blocks =
            (0..count).step_by(size).map(|start| Job::Blocks(start as u32..count.min(start + size) as u32));
        let global_rules = store.schema.logic().routines.global_rules.iter().filter(|it| it.applies);
        // The jobs that may be long start first.
        let informal = store.schema.logic().routines.informal.filter(|_| self.informal);
        let mut jobs: Vec<_> = informal.into_iter().flat_map(|it| it(store)).map(Job::Informal).collect();
        let informals = jobs.len();
        jobs.extend(global_rules.map(Job::Global));
        let globals = jobs.len() - informals;
        jobs.extend(blocks);

        let done = AtomicU64::new(0);
        let mut results = workers.map(jobs, |job| match job {
            Job::Blocks(range) => {
                let (size, found) = (range.len() as u64, instances::check(run, range));
                self.progress.inspect(|progress| {
                    progress(done.fetch_add(size, Ordering::Relaxed) + size, count as u64)
                });
                found
            }
            Job::Global(rule) => rules::check_global(run, rule),
            Job::Informal(job) => Found { remarks: job(), ..Found::default() },
        });

        let remarks = results.drain(..informals).map(|found| found.remarks).collect();
        let (mut scattered, unevaluated_curves) =
            informal::merge(remarks, results.iter().flat_map(|found| &found.findings));
        results.rotate_left(globals);
        let keys = results.iter_mut().flat_map(|found| std::mem::take(&mut found.keys)).collect();
        scattered.splice(..0, workers.map(vec![keys], |keys| unique::check(run, keys)).into_iter().flatten());
        scattered.sort_by_key(|&(index, _)| index);

        let mut findings = store.file_notes.clone();
        findings.extend(header::check(&store.header));
        let (on_sections, foreign) = sections::check(store);
        findings.extend(on_sections);
        findings.sort_by_key(|finding| finding.line);
        if !foreign.is_empty() {
            let is_judged = |(index, finding): &(u32, Finding)| {
                let section = foreign.get(foreign.partition_point(|it| it.end <= *index));
                finding.kind == FindingKind::Syntax || !section.is_some_and(|it| it.contains(index))
            };
            scattered.retain(is_judged);
            results.iter_mut().for_each(|found| found.findings.retain(is_judged));
        }
        // The jobs' findings are in order already, so a merge spares a second copy of them all.
        findings
            .reserve_exact(results.iter().map(|found| found.findings.len()).sum::<usize>() + scattered.len());
        let mut scattered = scattered.into_iter().peekable();
        for (index, finding) in results.into_iter().flat_map(|found| found.findings) {
            findings
                .extend(std::iter::from_fn(|| scattered.next_if(|earlier| earlier.0 < index)).map(|it| it.1));
            findings.push(finding);
        }
        findings.extend(scattered.map(|it| it.1));
        elements::attach(store, &workers, &mut findings);
        Report { findings, unevaluated_curves }
    }
}

impl<S> Model<S> {
    /// Checks everything that the schema states. [`Validator`] has options.
    pub fn validate(&self) -> Report {
        Validator::new().run(self)
    }
}
