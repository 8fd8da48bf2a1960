//! Jobs side by side, on plain threads. A pool's thread that waits for the library would start further jobs meanwhile.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// The result of each job, in order. Zero threads means one for each core.
pub fn on_threads<J: Sync, R: Send + Sync>(
    jobs: &[J],
    threads: usize,
    work: impl Fn(&J) -> R + Sync,
) -> Vec<R> {
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let (next, results) = (AtomicUsize::new(0), Vec::from_iter(jobs.iter().map(|_| OnceLock::new())));
    let take_jobs = || {
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        turns.take_while(|&at| at < jobs.len()).for_each(|at| _ = results[at].set(work(&jobs[at])));
    };
    thread::scope(|scope| {
        // Where no thread can be started, this one does it all.
        for _ in 1..jobs.len().min(if threads == 0 { cores() } else { threads }) {
            _ = thread::Builder::new().spawn_scoped(scope, take_jobs);
        }
        take_jobs();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}
