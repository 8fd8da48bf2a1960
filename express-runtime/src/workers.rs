//! The threads that read, validate and write.

use std::sync::mpsc::sync_channel;
use std::sync::{Mutex, PoisonError};

/// Told how much of a long job is done, and how much there is. It may be called from any thread.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// The stack that evaluation may use on a thread that is not ours.
pub(crate) const BORROWED_STACK_BYTES: usize = 1 << 20;

/// How many pieces a thread may be ahead of the one that takes them.
const PIECES_AHEAD: usize = 8;

/// A stack's size in bytes. Only the pages that are touched take memory.
#[derive(Clone, Copy)]
pub(crate) enum Stack {
    Shallow = 2 << 20,
    /// Enough for [`CALL_DEPTH`](crate::limits::CALL_DEPTH).
    Deep = 32 << 20,
}

/// A pool, or the calling thread where none can be started.
pub(crate) struct Workers(Option<rayon_core::ThreadPool>, Stack);

impl Workers {
    /// Zero threads means one for each core.
    pub fn new(threads: usize, stack: Stack) -> Self {
        Self(
            rayon_core::ThreadPoolBuilder::new()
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

    /// Jobs start in their order, and the results keep it.
    pub fn map<J: Send, R: Send>(&self, jobs: Vec<J>, work: impl Fn(J) -> R + Sync + Send) -> Vec<R> {
        match &self.0 {
            Some(pool) => pool.install(|| self.map_beside(jobs, work, || ()).0),
            None => jobs.into_iter().map(work).collect(),
        }
    }

    /// Likewise, but the calling thread is one of the workers, once it has done something else.
    pub fn map_beside<J: Send, R: Send, T>(
        &self,
        jobs: Vec<J>,
        work: impl Fn(J) -> R + Sync + Send,
        other: impl FnOnce() -> T,
    ) -> (Vec<R>, T) {
        let Some(pool) = &self.0 else { return (self.map(jobs, work), other()) };
        let (waiting, done) = (Mutex::new(jobs.into_iter().enumerate()), Mutex::new(Vec::new()));
        let next = || waiting.lock().unwrap_or_else(PoisonError::into_inner).next();
        let drain = || {
            let own: Vec<_> = std::iter::from_fn(next).map(|(number, job)| (number, work(job))).collect();
            done.lock().unwrap_or_else(PoisonError::into_inner).extend(own);
        };
        let other = pool.in_place_scope(|scope| {
            (1..pool.current_num_threads()).for_each(|_| scope.spawn(|_| drain()));
            (other(), drain()).0
        });
        let mut results = done.into_inner().unwrap_or_else(PoisonError::into_inner);
        results.sort_unstable_by_key(|&(number, _)| number);
        (results.into_iter().map(|(_, result)| result).collect(), other)
    }

    /// Each job sends pieces, which the calling thread takes in the order of the jobs, up to its first error.
    pub fn stream<J: Sync, P: Send, E>(
        &self,
        jobs: &[J],
        work: impl Fn(&J, &mut dyn FnMut(P)) + Sync,
        mut take: impl FnMut(P) -> Result<(), E>,
    ) -> Result<(), E> {
        let Some(pool) = &self.0 else {
            return jobs.iter().try_for_each(|job| {
                let mut result = Ok(());
                work(job, &mut |piece| {
                    result = std::mem::replace(&mut result, Ok(())).and_then(|()| take(piece))
                });
                result
            });
        };
        let (threads, work) = (pool.current_num_threads(), &work);
        pool.in_place_scope(|scope| {
            // `None` ends a job.
            let start = |first: usize| {
                let (sender, receiver) = sync_channel(PIECES_AHEAD);
                scope.spawn(move |_| {
                    jobs.iter().skip(first).step_by(threads).all(|job| {
                        work(job, &mut |piece| _ = sender.send(Some(piece)));
                        sender.send(None).is_ok()
                    });
                });
                receiver
            };
            let receivers: Vec<_> = (0..threads).map(start).collect();
            let turns = receivers.iter().cycle().take(jobs.len());
            turns.flat_map(|receiver| receiver.iter().map_while(|piece| piece)).try_for_each(&mut take)
        })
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
