//! Products of directions. The bodies build a dozen temporary instances on the way; these build only the result.

use super::Attrs;
use crate::eval::{Cx, Entity, Ty, Val, eq, gt, ne};

pub struct CrossProduct {
    pub direction: Ty,
    pub vector: Ty,
    pub direction_ratios: Attrs,
    pub orientation: Attrs,
    pub magnitude: Attrs,
    pub dim: Attrs,
}

pub struct DotProduct {
    pub direction_ratios: Attrs,
    pub dim: Attrs,
}

pub fn cross_product<'m>(
    cx: &Cx<'m>,
    names: &CrossProduct,
    left: Option<Entity<'m>>,
    right: Option<Entity<'m>>,
) -> Option<Entity<'m>> {
    let spatial = |direction: Option<Entity<'m>>| {
        let dim = cx.get_any(Some(direction?), names.dim).integer();
        (!eq(dim, Some(2)).is_true()).then_some((direction, dim))
    };
    let [a, b] = [spatial(left)?, spatial(right)?].map(|(direction, dim)| {
        let component = unit(cx, cx.get_any(direction, names.direction_ratios), dim);
        [1, 2, 3].map(|index| component(Some(index)))
    });
    let product =
        [(1, 2), (2, 0), (0, 1)].map(|(i, j)| cx.subtract(cx.multiply(a[i], b[j]), cx.multiply(a[j], b[i])));
    let square =
        product.iter().fold(Some(0.0), |sum, &component| cx.add(sum, cx.multiply(component, component)));
    let (orientation, magnitude) = if gt(square, Some(0.0)).is_true() {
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
    if ne(left_dim, right_dim).is_true() {
        return None;
    }
    let [a, b] = [(left, left_dim), (right, right_dim)]
        .map(|(it, dim)| unit(cx, cx.get_any(it, names.direction_ratios), dim));
    cx.range(Some(1), left_dim, Some(1))
        .fold(Some(0.0), |sum, index| cx.add(sum, cx.multiply(a(index), b(index))))
}

/// The components of a direction scaled to length one; all `?` if it has no length.
fn unit<'m>(cx: &Cx<'m>, ratios: Val<'m>, dim: Option<i64>) -> impl Fn(Option<i64>) -> Option<f64> {
    let ratio = move |index| cx.at(ratios.aggregate(), index).real();
    let square = cx.range(Some(1), dim, Some(1)).fold(Some(0.0), |sum, index| {
        let ratio = ratio(index);
        cx.add(sum, cx.multiply(ratio, ratio))
    });
    let length = square.filter(|&square| square > 0.0).map(f64::sqrt);
    move |index| cx.divide(ratio(index), if index <= dim { length } else { length.and(Some(1.0)) })
}
