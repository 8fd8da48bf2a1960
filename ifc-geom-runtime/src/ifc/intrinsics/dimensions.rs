//! The dimensionality of points, curves and segments.

use crate::eval::prelude::*;

mentions!(PointDim {
    cartesian_point, point_by_distance_expression, point_on_curve, point_on_surface;
    coordinates, basis_curve, basis_surface, dim
});

mentions!(SegmentDim {; parent_curve, dim });

mentions!(CurveDim {
    line, conic, polyline, trimmed_curve, gradient_curve, segmented_reference_curve, composite_curve,
    b_spline_curve, offset_curve_2d, offset_curve_3d, offset_curve_by_distances, curve_segment_2d,
    polynomial_curve, pcurve, indexed_poly_curve, spiral;
    pnt, position, points, basis_curve, segments, control_points_list, coefficients_z, dim
});

#[inline]
pub fn point_dim<'m>(cx: &Cx<'m>, names: &PointDim, point: Option<Entity<'m>>) -> Option<i64> {
    let layout = cx.layout(point?);
    if layout.is_a(names.cartesian_point) {
        return cx.get_aggregate(point, cx.any_of(point, names.coordinates)).hi_index();
    }
    let is_on_curve = layout.is_a(names.point_by_distance_expression) || layout.is_a(names.point_on_curve);
    let basis = if is_on_curve {
        names.basis_curve
    } else {
        layout.is_a(names.point_on_surface).then_some(names.basis_surface)?
    };
    cx.get_any(cx.get_any(point, basis).entity(), names.dim).integer()
}

/// Only the two kinds of segment that the body tests for have a parent curve that it reads.
pub fn segment_dim<'m>(cx: &Cx<'m>, names: &SegmentDim, segment: Option<Entity<'m>>) -> Option<i64> {
    cx.get_any(cx.get_any(segment, names.parent_curve).entity(), names.dim).integer()
}

pub fn curve_dim<'m>(cx: &Cx<'m>, names: &CurveDim, curve: Option<Entity<'m>>) -> Option<i64> {
    let layout = cx.layout(curve?);
    let is = |types: &[Ty]| types.iter().any(|&ty| layout.is_a(ty));
    let of = |attrs| cx.get_any(cx.get_any(curve, attrs).entity(), names.dim).integer();
    let of_first = |attrs| {
        cx.get_any(cx.at(cx.get_any(curve, attrs).aggregate(), Some(1)).entity(), names.dim).integer()
    };
    match () {
        () if is(&[names.line]) => of(names.pnt),
        () if is(&[names.conic, names.spiral]) => of(names.position),
        () if is(&[names.polyline]) => of_first(names.points),
        () if is(&[names.trimmed_curve]) => {
            cx.recurse(|| curve_dim(cx, names, cx.get_any(curve, names.basis_curve).entity()))
        }
        // These are composite curves too, so they come first.
        () if is(&[names.gradient_curve, names.segmented_reference_curve]) => Some(3),
        () if is(&[names.composite_curve]) => of_first(names.segments),
        () if is(&[names.b_spline_curve]) => of_first(names.control_points_list),
        () if is(&[names.offset_curve_2d, names.curve_segment_2d]) => Some(2),
        () if is(&[names.offset_curve_3d, names.offset_curve_by_distances, names.pcurve]) => Some(3),
        () if is(&[names.polynomial_curve]) => {
            let is_flat = !cx.get_any(curve, names.coefficients_z).is_some() && of(names.position) == Some(2);
            Some(if is_flat { 2 } else { 3 })
        }
        () if is(&[names.indexed_poly_curve]) => of(names.points),
        () => None,
    }
}
