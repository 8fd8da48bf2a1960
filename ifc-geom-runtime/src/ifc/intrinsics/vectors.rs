//! Products of directions. The bodies build a dozen temporary instances on the way; these build only the result.

use crate::eval::prelude::*;

mentions!(CrossProduct { direction, vector; direction_ratios, orientation, magnitude, dim });

mentions!(DotProduct {; direction_ratios, dim });

pub fn cross_product<'m>(
    cx: &Cx<'m>,
    names: &CrossProduct,
    left: Option<Entity<'m>>,
    right: Option<Entity<'m>>,
) -> Option<Entity<'m>> {
    let spatial = |direction: Option<Entity<'m>>| {
        let dim = cx.get_any(Some(direction?), names.dim).integer();
        (!dim.equals(2).is_true()).then_some((direction, dim))
    };
    let [a, b] = [spatial(left)?, spatial(right)?].map(|(direction, dim)| {
        let component = unit(cx, cx.get_any(direction, names.direction_ratios), dim);
        [1, 2, 3].map(|index| component(Some(index)))
    });
    let product = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| cx.minus(cx.times(a[i], b[j]), cx.times(a[j], b[i])));
    let square = sum_of_products(cx, product.into_iter().zip(product));
    let (orientation, magnitude) = if square.greater_than(0.0).is_true() {
        let ratios = cx.aggregate(&product.map(Val::from));
        (
            cx.construct(&[names.direction], &[(*names.direction_ratios.first()?, ratios.into())]),
            square.map(f64::sqrt),
        )
    } else {
        (left, Some(0.0))
    };
    cx.construct(
        &[names.vector],
        &[(*names.orientation.first()?, orientation.into()), (*names.magnitude.first()?, magnitude.into())],
    )
}

pub fn dot_product<'m>(
    cx: &Cx<'m>,
    names: &DotProduct,
    left: Option<Entity<'m>>,
    right: Option<Entity<'m>>,
) -> Option<f64> {
    let [left_dim, right_dim] =
        [left?, right?].map(|direction| cx.get_any(Some(direction), names.dim).integer());
    if left_dim.differs_from(right_dim).is_true() {
        return None;
    }
    let [a, b] = [(left, left_dim), (right, right_dim)]
        .map(|(it, dim)| unit(cx, cx.get_any(it, names.direction_ratios), dim));
    sum_of_products(cx, cx.range(1, left_dim, 1).map(|index| (a(index), b(index))))
}

/// It goes on after a `?`, as the bodies do, so that a later overflow is still noticed.
fn sum_of_products(cx: &Cx<'_>, pairs: impl Iterator<Item = (Option<f64>, Option<f64>)>) -> Option<f64> {
    let mut sum = Some(0.0);
    for (left, right) in pairs {
        sum = cx.plus(sum, cx.times(left, right));
    }
    sum
}

/// The components of a direction scaled to length one; all `?` if it has no length.
fn unit<'m>(cx: &Cx<'m>, ratios: Val<'m>, dim: Option<i64>) -> impl Fn(Option<i64>) -> Option<f64> {
    let ratio = move |index| cx.at(ratios.aggregate(), index).real();
    let square = sum_of_products(cx, cx.range(1, dim, 1).map(ratio).map(|ratio| (ratio, ratio)));
    let length = square.filter(|&square| square > 0.0).map(f64::sqrt);
    move |index| cx.divided_by(ratio(index), if index <= dim { length } else { length.and(Some(1.0)) })
}
