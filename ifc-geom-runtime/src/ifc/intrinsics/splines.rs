//! The constraints on B-spline weights and knots.

use super::Attrs;
use crate::Logical;
use crate::eval::{Aggregate, Cx, Entity, Shape, gt, le, lt, ne};

pub struct CurveWeightsPositive {
    pub upper_index_on_control_points: Attrs,
    pub weights: Attrs,
}

pub struct SurfaceWeightsPositive {
    pub u_upper: Attrs,
    pub v_upper: Attrs,
    pub weights: Attrs,
}

pub fn curve_weights_positive<'m>(
    cx: &Cx<'m>,
    names: &CurveWeightsPositive,
    curve: Option<Entity<'m>>,
) -> Option<Logical> {
    let last = cx.get_any(curve, names.upper_index_on_control_points).integer();
    Some(none_fails(cx, cx.get_any(curve, names.weights).aggregate(), last).into())
}

pub fn surface_weights_positive<'m>(
    cx: &Cx<'m>,
    names: &SurfaceWeightsPositive,
    surface: Option<Entity<'m>>,
) -> Option<Logical> {
    let from_zero = |aggregate| cx.shape(aggregate, &[Shape::Array(Some(0))]);
    let rows = from_zero(cx.get_any(surface, names.weights).aggregate());
    let [last_row, last_column] =
        [names.u_upper, names.v_upper].map(|attrs| cx.get_any(surface, attrs).integer());
    let mut indices = cx.range(Some(0), last_row, Some(1));
    Some(indices.all(|index| none_fails(cx, from_zero(cx.at(rows, index).aggregate()), last_column)).into())
}

/// A weight that is `?` does not fail.
fn none_fails<'m>(cx: &Cx<'m>, weights: Option<Aggregate<'m>>, last: Option<i64>) -> bool {
    cx.range(Some(0), last, Some(1)).all(|index| !le(cx.at(weights, index).real(), Some(0.0)).is_true())
}

pub fn constraints_param_b_spline<'m>(
    cx: &Cx<'m>,
    degree: Option<i64>,
    last_knot: Option<i64>,
    last_point: Option<i64>,
    multiplicities: Option<Aggregate<'m>>,
    knots: Option<Aggregate<'m>>,
) -> Option<Logical> {
    let [multiplicities, knots] = [multiplicities, knots].map(|list| cx.shape(list, &[Shape::List]));
    let (multiplicity, knot) =
        (|index| cx.at(multiplicities, index).integer(), |index| cx.at(knots, index).real());
    let later = || cx.range(Some(2), last_knot, Some(1));
    let total = later().fold(multiplicity(Some(1)), |total, index| cx.add(total, multiplicity(index)));
    let is_miscounted = || ne(total, cx.add(cx.add(degree, last_point), Some(2)));
    let has_bad_sizes =
        lt(degree, Some(1)).or(|| lt(last_knot, Some(2))).or(|| lt(last_point, degree)).or(is_miscounted);

    // An end knot may be repeated once more than an inner one.
    let is_out_of_range = |index: Option<i64>| {
        let most = || if index == Some(1) || index == last_knot { cx.add(degree, Some(1)) } else { degree };
        lt(multiplicity(index), Some(1)).or(|| gt(multiplicity(index), most())).is_true()
    };
    let is_out_of_order = |index: Option<i64>| le(knot(index), knot(index.map(|index| index - 1))).is_true();
    let fails = has_bad_sizes.is_true()
        || is_out_of_range(Some(1))
        || later().any(|it| is_out_of_order(it) || is_out_of_range(it));
    Some((!fails).into())
}
