//! Runs recursive work on threads whose stack fits the [limits](crate::limits), whatever the caller's.

use std::thread;

/// Only the pages that are touched take memory.
const STACK_BYTES: usize = 32 << 20;

/// Maps each input on a thread of its own, or on this one where no thread can be started.
pub(crate) fn map_on_threads<I: Sync, O: Send>(inputs: &[I], work: impl Fn(&I) -> O + Sync) -> Vec<O> {
    thread::scope(|scope| {
        let spawn = |input| {
            let work = &work;
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, move || work(input))
        };
        let threads: Vec<_> = inputs.iter().map(spawn).collect();
        std::iter::zip(threads, inputs)
            .map(|(thread, input)| match thread {
                Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                Err(_) => work(input),
            })
            .collect()
    })
}

pub(crate) fn with_deep_stack<O: Send>(work: impl Fn() -> O + Sync) -> O {
    map_on_threads(&[()], |()| work()).remove(0)
}
