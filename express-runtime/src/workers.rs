//! The threads that read and validate.

use rayon::prelude::*;

/// Told how much of a long job is done, and how much there is. It may be called from any thread.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// The stack that evaluation may use on a thread that is not ours.
pub(crate) const BORROWED_STACK_BYTES: usize = 1 << 20;

/// A stack's size in bytes. Only the pages that are touched take memory.
#[derive(Clone, Copy)]
pub(crate) enum Stack {
    Shallow = 2 << 20,
    /// Enough for [`CALL_DEPTH`](crate::limits::CALL_DEPTH).
    Deep = 32 << 20,
}

/// A pool, or the calling thread where none can be started.
pub(crate) struct Workers(Option<rayon::ThreadPool>, Stack);

impl Workers {
    /// Zero threads means one for each core.
    pub fn new(threads: usize, stack: Stack) -> Self {
        Self(
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads.min(256))
                .stack_size(stack as usize)
                .build()
                .ok(),
            stack,
        )
    }

    pub fn calling_thread() -> Self {
        Self(None, Stack::Shallow)
    }

    pub fn usable_stack(&self) -> usize {
        if self.0.is_some() { self.1 as usize / 4 * 3 } else { BORROWED_STACK_BYTES }
    }

    /// Results keep the order of the jobs.
    pub fn map<J: Send, R: Send>(&self, jobs: Vec<J>, work: impl Fn(J) -> R + Sync + Send) -> Vec<R> {
        match &self.0 {
            Some(pool) => pool.install(|| jobs.into_par_iter().with_max_len(1).map(work).collect()),
            None => jobs.into_iter().map(work).collect(),
        }
    }

    pub fn join<A: Send, B: Send>(
        &self,
        a: impl FnOnce() -> A + Send,
        b: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        match &self.0 {
            Some(pool) => pool.join(a, b),
            None => (a(), b()),
        }
    }
}
