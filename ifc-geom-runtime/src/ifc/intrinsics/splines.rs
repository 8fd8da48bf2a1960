//! The constraints on B-spline weights and knots.

use crate::eval::prelude::*;

mentions!(CurveWeightsPositive {; upper_index_on_control_points, weights });

mentions!(SurfaceWeightsPositive {; u_upper, v_upper, weights });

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
    let mut indices = cx.range(0, last_row, 1);
    Some(indices.all(|index| none_fails(cx, from_zero(cx.at(rows, index).aggregate()), last_column)).into())
}

/// A weight that is `?` does not fail.
fn none_fails<'m>(cx: &Cx<'m>, weights: Option<Aggregate<'m>>, last: Option<i64>) -> bool {
    cx.range(0, last, 1).all(|index| !cx.at(weights, index).real().at_most(0.0).is_true())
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
    let later = || cx.range(2, last_knot, 1);
    let total = later().fold(multiplicity(Some(1)), |total, index| cx.plus(total, multiplicity(index)));
    let is_miscounted = || total.differs_from(cx.plus(cx.plus(degree, last_point), Some(2)));
    let has_bad_sizes = degree
        .less_than(1)
        .or(|| last_knot.less_than(2))
        .or(|| last_point.less_than(degree))
        .or(is_miscounted);

    // An end knot may be repeated once more than an inner one.
    let is_out_of_range = |index: Option<i64>| {
        let most = || if index == Some(1) || index == last_knot { cx.plus(degree, Some(1)) } else { degree };
        multiplicity(index).less_than(1).or(|| multiplicity(index).greater_than(most())).is_true()
    };
    let is_out_of_order =
        |index: Option<i64>| knot(index).at_most(knot(index.map(|index| index - 1))).is_true();
    let fails = has_bad_sizes.is_true()
        || is_out_of_range(Some(1))
        || later().any(|it| is_out_of_order(it) || is_out_of_range(it));
    Some((!fails).into())
}
