//! A polyline within a tolerance of a curve.

use super::{Fault, Outcome, Path, Side, Span, Vector, Work, cells};
use crate::ErrorKind;

/// Where a chord is compared with its arc. The worst place lies between them, which [`MARGIN`] allows for.
const PROBES: [f64; 5] = [0.5, 0.3, 0.7, 0.1, 0.9];
const MARGIN: f64 = 0.8;
const TOO_FINE: Fault = Fault(ErrorKind::Limit, "the tolerance is finer than its coordinates can hold");

/// Points on the curve, its ends and corners among them. A gap between pieces becomes an edge.
pub(crate) fn flatten(path: &(dyn Path + 'static), tolerance: f64, work: &Work) -> Outcome<Vec<Vector>> {
    let [first, last] = path.ends(work)?;
    let mut points = vec![first];
    let mut pending = Vec::new();
    for cell in cells(path, path.domain(), work)? {
        let mut from = path.point(cell.start, Side::After, work)?;
        if points[points.len() - 1].distance(from) > tolerance * (1.0 - MARGIN) {
            points.push(from);
        }
        pending.push((cell, path.point(cell.end, Side::Before, work)?));
        while let Some((span, to)) = pending.pop() {
            let halves = span.halves();
            let is_indivisible = span.is_hairline() || halves.iter().any(|half| half.width() <= 0.0);
            if is_indivisible || is_flat(path, span, [from, to], tolerance * MARGIN, work)? {
                points.push(to);
                from = to;
            } else if tolerance < 16.0 * f64::EPSILON * from.norm().max(to.norm()) {
                return Err(TOO_FINE);
            } else {
                pending
                    .extend([(halves[1], to), (halves[0], path.point(halves[0].end, Side::Before, work)?)]);
            }
        }
    }
    if points.len() == 1 {
        points.push(last);
    }
    Ok(points)
}

fn is_flat(
    path: &(dyn Path + 'static),
    span: Span,
    [from, to]: [Vector; 2],
    tolerance: f64,
    work: &Work,
) -> Outcome<bool> {
    let mut probes = Vec::with_capacity(PROBES.len());
    for fraction in PROBES {
        let probe = path.point(span.at(fraction), Side::After, work)?;
        if probe.distance_to_chord(from, to) > tolerance {
            return Ok(false);
        }
        probes.push(probe);
    }
    // With uneven weights the probes can all crowd at one end, and say nothing of the rest.
    let chord = from.distance(to);
    let is_midway = |probe: &Vector| probe.distance(from).min(probe.distance(to)) >= 0.3 * chord;
    Ok(chord <= tolerance || probes.iter().any(is_midway))
}
