//! The bounds that keep an absurd curve from exhausting time or the stack. `docs/curves.md` states them.

/// Curves, segments and surfaces built on one another.
pub(super) const CURVE_NESTING: usize = 64;
/// The degree of a B-spline or a polynomial curve.
pub(super) const CURVE_DEGREE: usize = 32;
/// Evaluations of simple curves in one call on a curve.
pub(super) const CURVE_STEPS: u64 = 10_000_000;
/// What each of a curve's points and parts adds to [`CURVE_STEPS`].
pub(super) const CURVE_STEPS_PER_VALUE: u64 = 500;
