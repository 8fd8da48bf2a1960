//! `IfcTrimmedCurve`.

use std::sync::Arc;

use super::values::point;
use super::{Attributes, Shape, Shapes};
use crate::ifc::curve::math::{Chain, Shared, Window, finite};
use crate::{Instance, Result, Value};

/// A trim as a parameter of the basis curve.
struct Trim {
    parameter: f64,
    by_point: bool,
}

impl<'m> Shapes<'m> {
    pub(super) fn trimmed(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let basis_curve = curve.reference("BasisCurve")?;
        let basis = self.get(basis_curve)?;
        let (first, second) =
            (self.trim(curve, "Trim1", basis_curve)?, self.trim(curve, "Trim2", basis_curve)?);
        let sense = if curve.attribute("SenseAgreement")? { 1.0 } else { -1.0 };
        let (from, to, domain) = (first.parameter, second.parameter, basis.path.domain());
        let ahead = curve.blame(finite((to - from) * sense))?;
        // One point named twice on a closed curve means all of it.
        let is_whole = (first.by_point || second.by_point) && ahead.abs() <= 1e-12 * domain.width();

        let window = |start, sweep| -> Shared { Arc::new(Window::new(basis.path.clone(), start, sweep)) };
        let path = if basis.path.is_periodic() {
            window(
                from,
                sense * if is_whole { domain.width() } else { within_one_turn(ahead, domain.width()) },
            )
        } else if (ahead < 0.0 || is_whole) && self.is_closed(&basis.path) {
            let (exit, entry) =
                if sense > 0.0 { (domain.end, domain.start) } else { (domain.start, domain.end) };
            Arc::new(curve.blame(Chain::new(vec![window(from, exit - from), window(entry, to - entry)]))?)
        } else if sense < 0.0 && from < to {
            // The trims contradict the flag. The documentation's formula, and its own example, start at the second.
            window(to, from - to)
        } else {
            window(from, to - from)
        };
        Ok(Shape { path, quick: None, plan: None, ..basis })
    }

    fn trim(&mut self, curve: Instance<'m>, name: &str, basis: Instance<'m>) -> Result<Trim> {
        let values: Vec<Value<'m>> = curve.attribute(name)?;
        let parameter = values.iter().find_map(Value::as_f64);
        let prefers_parameter =
            parameter.is_some() && curve.get("MasterRepresentation")?.as_str() == Some("PARAMETER");
        if let Some(target) = values.iter().find_map(Value::as_instance).filter(|_| !prefers_parameter) {
            return Ok(Trim { parameter: self.nearest(basis, point(target)?.0, 0.0)?.0, by_point: true });
        }
        let fault = |reason| curve.malformed(format_args!("{name} {reason}"));
        let parameter = parameter.ok_or_else(|| fault("has neither a point nor a parameter"))?;
        let parameter =
            self.get(basis)?.path.admit(parameter).ok_or_else(|| fault("is off its basis curve"))?;
        Ok(Trim { parameter, by_point: false })
    }

    fn is_closed(&self, path: &Shared) -> bool {
        let (ends, length) = (path.ends(&self.work), path.whole_length(&self.work));
        ends.is_ok_and(|[start, end]| length.is_ok_and(|length| start.distance(end) <= 1e-9 * length))
    }
}

/// Trims a whole number of turns apart mean one turn, even when the file has rounded π.
pub(super) fn within_one_turn(ahead: f64, turn: f64) -> f64 {
    let turns = (ahead / turn).round();
    let excess = ahead / turn - turns;
    // An arc across the seam may really be tiny, and then it is written as almost one turn backwards.
    let slack = if turns < 0.0 && excess > 0.0 { 1e-7 } else { 1e-5 };
    if turns != 0.0 && (0.0..=slack).contains(&excess) { turn } else { ahead.rem_euclid(turn) }
}
