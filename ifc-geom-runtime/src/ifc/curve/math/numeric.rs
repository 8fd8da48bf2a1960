//! Quadrature and root finding.

use std::f64::consts::PI;
use std::ops::{Add, Mul};
use std::sync::LazyLock;

use super::{Fault, Outcome, Path, Sample, Side, Span, Work, finite};

pub(super) const GAUSS_POINTS: usize = 12;

/// Gauss-Legendre nodes and weights on 0 to 1.
static GAUSS: LazyLock<[(f64, f64); GAUSS_POINTS]> = LazyLock::new(|| {
    let order = GAUSS_POINTS as f64;
    let legendre = |x: f64| {
        let (below, value) = (2..=GAUSS_POINTS).map(|n| n as f64).fold((1.0, x), |(below, value), n| {
            (value, ((2.0 * n - 1.0) * x * value - (n - 1.0) * below) / n)
        });
        (value, order * (x * value - below) / (x * x - 1.0))
    };
    std::array::from_fn(|index| {
        let guess = (PI * (index as f64 + 0.75) / (order + 0.5)).cos();
        let root = (0..8).fold(guess, |x, _| x - legendre(x).0 / legendre(x).1);
        ((1.0 - root) / 2.0, 1.0 / ((1.0 - root * root) * legendre(root).1.powi(2)))
    })
});

type Sampler<'a> = &'a dyn Fn(f64, Side) -> Outcome<Sample>;

/// The integral of a smooth function, by one Gauss rule.
pub(super) fn integrate<T>(span: Span, function: impl Fn(f64) -> Outcome<T>) -> Outcome<T>
where
    T: Default + Add<Output = T> + Mul<f64, Output = T>,
{
    let add = |sum, &(node, weight): &(f64, f64)| Ok(sum + function(span.at(node))? * weight);
    Ok(GAUSS.iter().try_fold(T::default(), add)? * span.width())
}

/// The arc length over cells in which the curve is smooth.
pub(super) fn measure(cells: &[Span], sample: Sampler<'_>) -> Outcome<f64> {
    measure_within(1e-12, cells, sample)
}

/// Halves a cell until that changes the length by no more than the share `error`.
pub(super) fn measure_within(error: f64, cells: &[Span], sample: Sampler<'_>) -> Outcome<f64> {
    let estimate = |span| finite(integrate(span, |t| Ok(sample(t, Side::After)?.velocity.norm()))?);
    let mut total = 0.0;
    let mut pending = Vec::new();
    for &cell in cells {
        let rough = estimate(cell)?;
        pending.push((cell, rough, 0));
        while let Some((span, coarse, depth)) = pending.pop() {
            let halves = span.halves();
            let parts = [estimate(halves[0])?, estimate(halves[1])?];
            let fine = parts[0] + parts[1];
            // Uneven weights can hide all the motion between the nodes; the chord gives that away.
            let (start, end) =
                (sample(span.start, Side::After)?.point, sample(span.end, Side::Before)?.point);
            let covers_chord = fine * (1.0 + 1e-6) >= start.distance(end) - 1e-12 * (start.norm() + rough);
            // Between breakpoints that nearly coincide, every part may seem to hold the gap at the joint.
            let is_indivisible = depth == 60 || span.is_hairline();
            if is_indivisible || (covers_chord && (fine - coarse).abs() <= error * rough.max(total).max(fine))
            {
                total += fine;
            } else {
                pending.extend([0, 1].map(|half| (halves[half], parts[half], depth + 1)));
            }
        }
    }
    Ok(total)
}

/// Where a function, negative at the bracket's start and positive at its end, is zero.
/// It gives its value and its slope. Newton's method does the work, and bisection keeps it honest.
pub(super) fn solve(
    mut bracket: Span,
    guess: f64,
    function: impl Fn(f64) -> Outcome<(f64, f64)>,
) -> Outcome<f64> {
    let mut t = bracket.clamp(guess);
    let floor = 1e-3 * bracket.width();
    for turn in 0..200 {
        let (value, slope) = function(t)?;
        if finite(value)? == 0.0 {
            break;
        }
        *(if value < 0.0 { &mut bracket.start } else { &mut bracket.end }) = t;
        let next = t - value / slope;
        let resolution = 1e-14 * (t.abs() + floor);
        if (next - t).abs() <= resolution || bracket.width() <= resolution {
            return Ok(if next.is_finite() { bracket.clamp(next) } else { t });
        }
        let trusted = bracket.start < next && next < bracket.end && (turn < 8 || turn % 2 == 0);
        t = if trusted { next } else { bracket.at(0.5) };
    }
    Ok(t)
}

/// The parameter that is `distance` along the curve from `from`, backwards if that is negative.
pub(crate) fn advance(path: &dyn Path, from: f64, distance: f64, work: &Work) -> Outcome<f64> {
    if distance == 0.0 {
        return Ok(from);
    }
    let range = if path.is_periodic() { Span::EVERYTHING } else { path.domain() };
    let covered = |t: f64| finite(path.length(Span::between(from, t), work)?.copysign(t - from));
    let speed = |t| Ok(path.at(t, Side::After, work)?.velocity.norm());
    let mut step = Some(distance / speed(from)?).filter(|step| step.is_normal()).unwrap_or(distance);
    loop {
        let far = range.clamp(finite(from + step)?);
        let reach = covered(far)?;
        if reach.abs() >= distance.abs() {
            let guess = from + (far - from) * (distance / reach);
            return solve(Span::between(from, far), guess, |t| Ok((covered(t)? - distance, speed(t)?)));
        }
        if far != from + step {
            // Lengths in files are rounded, so one may end just past its curve.
            let is_close = reach / distance >= 1.0 - 1e-6;
            return if is_close {
                Ok(far)
            } else {
                Err(Fault::malformed("it runs past the end of its curve"))
            };
        }
        step *= 2.0;
    }
}
