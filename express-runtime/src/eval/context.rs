//! The state of one evaluation: its arena, its budgets, and what went wrong.

use std::cell::{Cell, RefCell};
use std::fmt;

use bumpalo::Bump;
use foldhash::HashMap;

use super::trace::Trace;
use super::{Cache, Val, logic};
use crate::schema::tables::Attr;
use crate::store::Store;
use crate::{Schema, limits};

/// The limits that apply after one has been hit nearby, so that a file full of runaway rules ends soon.
const REDUCED_DEPTH: u32 = 64;
const REDUCED_STEPS: u64 = 5_000;
/// An arena is emptied, at the next chance, once it has grown past this.
pub(crate) const ARENA_BYTES: usize = 256 << 10;

/// What every generated function is given.
pub struct Cx<'m> {
    pub(crate) store: &'m Store,
    pub(crate) schema: &'static Schema,
    pub(crate) logic: &'static logic::Index,
    pub(super) cache: &'m Cache,
    arena: &'m Bump,
    max_steps: Cell<u64>,
    max_depth: Cell<u32>,
    max_bytes: u64,
    stack_floor: usize,
    steps: Cell<u64>,
    depth: Cell<u32>,
    bytes: Cell<u64>,
    fault: Cell<Option<Fault>>,
    tainted: Cell<bool>,
    memo: RefCell<HashMap<Memo, (Val<'m>, bool)>>,
    has_memo: Cell<bool>,
    pub(super) tracing: Cell<bool>,
    pub(super) trace: RefCell<Trace>,
}

/// A call in progress. It counts towards the depth limit until it is dropped.
pub struct Call<'a>(&'a Cell<u32>);

/// Why an evaluation could not finish.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Depth,
    Steps,
    Memory,
    DivisionByZero,
    Overflow,
    Domain,
    Index,
    Format,
}

/// A value that is worth computing only once in a rule.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Memo {
    Attribute(u32, Attr),
    Constant(&'static str),
}

impl<'m> Cx<'m> {
    /// `stack` is how many bytes of the thread's stack evaluation may use.
    pub(crate) fn new(store: &'m Store, arena: &'m Bump, cache: &'m Cache, stack: usize) -> Self {
        let max_steps = limits::STEPS + limits::STEPS_PER_VALUE * store.size();
        Self {
            store,
            schema: store.schema,
            logic: store.schema.logic(),
            cache,
            arena,
            max_steps: Cell::new(max_steps),
            max_depth: Cell::new(limits::CALL_DEPTH),
            max_bytes: limits::TEMPORARY_BYTES + limits::TEMPORARY_BYTES_PER_VALUE * store.size(),
            stack_floor: stack_position().saturating_sub(stack),
            steps: Cell::new(max_steps),
            depth: Cell::new(0),
            bytes: Cell::new(0),
            fault: Cell::new(None),
            tainted: Cell::new(false),
            memo: RefCell::default(),
            has_memo: Cell::new(false),
            tracing: Cell::new(false),
            trace: RefCell::default(),
        }
    }

    /// Carries on in another arena, with what is left of the budgets. The memory that it uses there is given back.
    #[inline]
    pub(super) fn continued_in<T>(&self, arena: &Bump, run: impl FnOnce(&Cx<'_>) -> T) -> T {
        let inner = Cx {
            store: self.store,
            schema: self.schema,
            logic: self.logic,
            cache: self.cache,
            arena,
            max_steps: self.max_steps.clone(),
            max_depth: self.max_depth.clone(),
            max_bytes: self.max_bytes,
            stack_floor: self.stack_floor,
            steps: self.steps.clone(),
            depth: self.depth.clone(),
            bytes: self.bytes.clone(),
            fault: self.fault.clone(),
            tainted: self.tainted.clone(),
            memo: RefCell::default(),
            has_memo: Cell::new(false),
            tracing: self.tracing.clone(),
            trace: RefCell::new(self.trace.take()),
        };
        let result = run(&inner);
        self.fault.set(inner.fault.get().or(self.fault.get()));
        self.steps.set(if self.fault.get().is_some() { 0 } else { inner.steps.get() });
        self.tainted.set(inner.tainted.get());
        self.trace.swap(&inner.trace);
        result
    }

    pub(super) fn grant(&self, steps: u64) {
        self.steps.set(self.steps.get() + steps);
    }

    /// Starts a rule with full budgets.
    #[inline]
    pub(crate) fn begin(&self) {
        self.steps.set(self.max_steps.get());
        self.bytes.set(0);
        self.fault.set(None);
        self.tainted.set(false);
        if self.has_memo.replace(false) {
            self.memo.take();
        }
    }

    pub(crate) fn reduce_limits(&self) {
        self.max_depth.set(REDUCED_DEPTH);
        self.max_steps.set(REDUCED_STEPS);
    }

    pub(crate) fn has_reduced_limits(&self) -> bool {
        self.max_depth.get() == REDUCED_DEPTH
    }

    #[inline]
    pub(crate) fn fault(&self) -> Option<Fault> {
        self.fault.get()
    }

    /// Whether it read something that has a finding of its own, so that its verdict means little.
    #[inline]
    pub(crate) fn is_tainted(&self) -> bool {
        self.tainted.get()
    }

    #[cold]
    pub(super) fn taint(&self) {
        self.tainted.set(true);
    }

    /// Also tells whether this part alone taints the evaluation.
    #[inline]
    pub(super) fn with_own_taint<T>(&self, run: impl FnOnce() -> T) -> (T, bool) {
        let before = self.tainted.replace(false);
        let (result, is_tainted) = (run(), self.tainted.get());
        self.tainted.set(before || is_tainted);
        (result, is_tainted)
    }

    /// The result, unless it would taint the evaluation.
    pub(super) fn untainted<T>(&self, run: impl FnOnce() -> T) -> Option<T> {
        let before = self.tainted.replace(false);
        let result = run();
        (!self.tainted.replace(before)).then_some(result)
    }

    /// Gives up: every loop and call ends at its next step.
    #[cold]
    pub(crate) fn fail<T>(&self, fault: Fault) -> Option<T> {
        self.fault.set(self.fault.get().or(Some(fault)));
        self.steps.set(0);
        None
    }

    /// Pays for one turn of a loop. False once evaluation has to stop.
    #[inline]
    pub fn proceeds(&self) -> bool {
        self.spend(1)
    }

    #[inline]
    pub(crate) fn spend(&self, steps: usize) -> bool {
        match self.steps.get().checked_sub(steps as u64) {
            Some(left) => self.steps.set(left),
            None => return self.fail::<()>(Fault::Steps).is_some(),
        }
        true
    }

    /// Runs something that may come back to itself. Past a limit the result is `?`.
    #[inline]
    pub fn recurse<T: Default>(&self, body: impl FnOnce() -> T) -> T {
        let Some(_call) = self.enter() else { return T::default() };
        body()
    }

    /// Goes one level deeper, if the limits allow.
    pub fn enter(&self) -> Option<Call<'_>> {
        if self.depth.get() >= self.max_depth.get() {
            return self.fail(Fault::Depth);
        }
        (self.has_stack() && self.proceeds()).then(|| {
            self.depth.set(self.depth.get() + 1);
            Call(&self.depth)
        })
    }

    /// False, and the end of the evaluation, once the thread's stack runs short.
    #[inline]
    pub fn has_stack(&self) -> bool {
        stack_position() >= self.stack_floor || self.fail::<()>(Fault::Depth).is_some()
    }

    /// A schema's `CONSTANT`, which keeps its identity within a rule.
    pub fn constant(&self, name: &'static str, value: &dyn Fn() -> Val<'m>) -> Val<'m> {
        self.memoised(Memo::Constant(name), &|| self.recurse(value))
    }

    pub(super) fn memoised(&self, key: Memo, compute: &dyn Fn() -> Val<'m>) -> Val<'m> {
        let known = self.memo.borrow().get(&key).copied();
        let (value, is_tainted) = known.unwrap_or_else(|| {
            let entry = self.with_own_taint(compute);
            if self.reserve(2 * size_of::<(Memo, Val<'_>, bool)>()) {
                self.memo.borrow_mut().insert(key, entry);
                self.has_memo.set(true);
            }
            entry
        });
        self.tainted.set(self.tainted.get() || is_tainted);
        value
    }

    #[inline]
    pub(super) fn reserve(&self, bytes: usize) -> bool {
        self.bytes.set(self.bytes.get().saturating_add(bytes as u64));
        self.bytes.get() <= self.max_bytes || self.fail::<()>(Fault::Memory).is_some()
    }

    #[inline]
    pub(crate) fn alloc<T>(&self, value: T) -> Option<&'m T> {
        self.reserve(size_of::<T>()).then_some(())?;
        self.arena.try_alloc(value).ok().map(|value| &*value).or_else(|| self.fail(Fault::Memory))
    }

    #[inline]
    pub(crate) fn alloc_slice<T>(&self, len: usize, fill: impl FnMut(usize) -> T) -> Option<&'m mut [T]> {
        self.reserve(len.saturating_mul(size_of::<T>())).then_some(())?;
        self.arena.try_alloc_slice_fill_with(len, fill).ok().or_else(|| self.fail(Fault::Memory))
    }

    pub(crate) fn alloc_str(&self, text: &str) -> Option<&'m str> {
        self.reserve(text.len()).then_some(())?;
        self.arena.try_alloc_str(text).ok().map(|text| &*text).or_else(|| self.fail(Fault::Memory))
    }
}

impl Drop for Call<'_> {
    #[inline]
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

impl Fault {
    pub fn is_limit(self) -> bool {
        matches!(self, Self::Depth | Self::Steps | Self::Memory)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Depth => {
                "it went past the recursion limit; the references may form a cycle or a very long chain"
            }
            Self::Steps => "it went past the limit on evaluation steps",
            Self::Memory => "it went past the limit on temporary values",
            Self::DivisionByZero => "it divides by zero",
            Self::Overflow => "a number overflows",
            Self::Domain => "a function is given a number outside its domain",
            Self::Index => "it assigns to an element that does not exist",
            Self::Format => "FORMAT is given a format that does not exist",
        })
    }
}

/// Stacks grow downwards on every platform that Rust supports.
#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}
