//! How a computation fails, and the allowance that stops one from running on.

use std::cell::Cell;

use crate::ErrorKind;
use crate::ifc::curve::limits::CURVE_STEPS;

pub(crate) type Outcome<T> = Result<T, Fault>;

/// What is wrong with a curve, worded to follow its name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fault(pub ErrorKind, pub &'static str);

/// The steps that are left. A step is about one evaluation of a simple curve.
pub(crate) struct Work(Cell<u64>);

impl Fault {
    pub const OVERFLOW: Self = Self(ErrorKind::NotEvaluated, "its numbers overflow");
    pub const UNBOUNDED: Self = Self(ErrorKind::NotEvaluated, "it is unbounded");
    pub const TOO_MUCH_WORK: Self = Self(ErrorKind::Limit, "it takes more steps than the limit allows");
    pub const DEGREE: Self = Self(ErrorKind::Limit, "its degree is above the limit");

    pub fn malformed(reason: &'static str) -> Self {
        Self(ErrorKind::Malformed, reason)
    }

    pub fn unless(holds: bool, reason: &'static str) -> Outcome<()> {
        if holds { Ok(()) } else { Err(Self::malformed(reason)) }
    }
}

impl Work {
    pub fn new(extra: u64) -> Self {
        Self(Cell::new(CURVE_STEPS.saturating_add(extra)))
    }

    pub fn spend(&self, steps: u64) -> Outcome<()> {
        self.0.set(self.0.get().checked_sub(steps).ok_or(Fault::TOO_MUCH_WORK)?);
        Ok(())
    }

    pub fn earn(&self, steps: u64) {
        self.0.set(self.0.get().saturating_add(steps));
    }

    /// Starts the next of many jobs. Each earns a little, so one that drains the allowance does not starve
    /// the rest, and the total is linear in their number.
    pub fn next_job(&self) {
        self.0.set(self.0.get().min(CURVE_STEPS) + 10_000);
    }
}
