//! The dimensionality of points, curves and segments.

use super::Attrs;
use crate::eval::{Cx, Entity, Ty, hi_index};

pub struct PointDim {
    pub cartesian_point: Ty,
    pub point_by_distance_expression: Ty,
    pub point_on_curve: Ty,
    pub point_on_surface: Ty,
    pub coordinates: Attrs,
    pub basis_curve: Attrs,
    pub basis_surface: Attrs,
    pub dim: Attrs,
}

pub struct SegmentDim {
    pub parent_curve: Attrs,
    pub dim: Attrs,
}

pub struct CurveDim {
    pub line: Ty,
    pub conic: Ty,
    pub polyline: Ty,
    pub trimmed_curve: Ty,
    pub gradient_curve: Ty,
    pub segmented_reference_curve: Ty,
    pub composite_curve: Ty,
    pub b_spline_curve: Ty,
    pub offset_curve2_d: Ty,
    pub offset_curve3_d: Ty,
    pub offset_curve_by_distances: Ty,
    pub curve_segment2_d: Ty,
    pub polynomial_curve: Ty,
    pub pcurve: Ty,
    pub indexed_poly_curve: Ty,
    pub spiral: Ty,
    pub pnt: Attrs,
    pub position: Attrs,
    pub points: Attrs,
    pub basis_curve: Attrs,
    pub segments: Attrs,
    pub control_points_list: Attrs,
    pub coefficients_z: Attrs,
    pub dim: Attrs,
}

#[inline]
pub fn point_dim<'m>(cx: &Cx<'m>, names: &PointDim, point: Option<Entity<'m>>) -> Option<i64> {
    let layout = cx.layout(point?);
    if layout.is_a(names.cartesian_point) {
        return hi_index(cx.get_aggregate(point, cx.any_of(point, names.coordinates)));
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
        () if is(&[names.offset_curve2_d, names.curve_segment2_d]) => Some(2),
        () if is(&[names.offset_curve3_d, names.offset_curve_by_distances, names.pcurve]) => Some(3),
        () if is(&[names.polynomial_curve]) => {
            let is_flat = !cx.get_any(curve, names.coefficients_z).is_some() && of(names.position) == Some(2);
            Some(if is_flat { 2 } else { 3 })
        }
        () if is(&[names.indexed_poly_curve]) => of(names.points),
        () => None,
    }
}
