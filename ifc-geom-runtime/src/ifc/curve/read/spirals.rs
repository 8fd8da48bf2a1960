//! The subtypes of `IfcSpiral`.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{Attributes, Shape};
use crate::ifc::curve::math::{Frame, Spiral, Wave};
use crate::{ErrorKind, Instance, Result};

/// By the power of the arc length that each brings to the curvature.
const TERMS: [&str; 8] = [
    "ConstantTerm",
    "LinearTerm",
    "QuadraticTerm",
    "CubicTerm",
    "QuarticTerm",
    "QuinticTerm",
    "SexticTerm",
    "SepticTerm",
];

/// The attribute, the angle covered over the segment, and the phase of a sine or cosine spiral.
fn wave_of(spiral: Instance<'_>) -> Option<(&'static str, f64, f64)> {
    match spiral.entity() {
        "IfcSineSpiral" => Some(("SineTerm", TAU, FRAC_PI_2)),
        "IfcCosineSpiral" => Some(("CosineTerm", PI, 0.0)),
        _ => None,
    }
}

pub(super) fn needs_segment_length(spiral: Instance<'_>) -> bool {
    wave_of(spiral).is_some()
}

pub(super) fn spiral(
    spiral: Instance<'_>,
    (frame, dimension): (Frame, usize),
    segment_length: Option<f64>,
) -> Result<Shape> {
    let mut path = Spiral { frame, terms: Vec::new(), wave: None, scale: 1.0 };
    if spiral.entity() == "IfcClothoid" {
        let constant: f64 = spiral.attribute("ClothoidConstant")?;
        if constant == 0.0 {
            return Err(spiral.malformed("its ClothoidConstant is zero"));
        }
        (path.terms, path.scale) = (vec![(1, constant)], constant * PI.sqrt());
    }
    // Exporters write zero for a term that is absent.
    let term = |name| spiral.attribute::<Option<f64>>(name).map(|it| it.filter(|&term| term != 0.0));
    for (power, name) in (0..).zip(TERMS) {
        if spiral.has(name) {
            path.terms.extend(term(name)?.map(|term| (power, term)));
        }
    }
    if let Some((name, angle, phase)) = wave_of(spiral) {
        let reason = "its shape depends on the length of the IfcCurveSegment that uses it";
        let length = segment_length.ok_or_else(|| spiral.error(ErrorKind::NotEvaluated, reason))?;
        path.wave = term(name)?.map(|radius| Wave { radius, frequency: angle / length, phase });
    }
    Ok(Shape { normal: frame.z, ..Shape::new(path, dimension) })
}
