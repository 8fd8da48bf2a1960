//! Handwritten twins of the IFC functions that rules lean on most.
//!
//! The lowering binds one only to a body with a known fingerprint, and tells it the numbers of the
//! entities and attributes that this body mentions. An entity that it does not mention is
//! [`Ty::NONE`](crate::eval::Ty::NONE), which nothing is an instance of, so one function serves
//! every release. Each gives the body's result for all arguments, `?` included.

/// Declares the numbers that an intrinsic is told: entities, then the attributes of each name that the body reads.
macro_rules! mentions {
    ($name:ident { $($entity:ident),*; $($attributes:ident),* }) => {
        pub struct $name {
            $(pub $entity: crate::eval::Ty,)*
            $(pub $attributes: &'static [crate::eval::Attr],)*
        }

        impl From<&crate::eval::Mentions> for $name {
            fn from(mentions: &crate::eval::Mentions) -> Self {
                Self {
                    $($entity: mentions.entity(stringify!($entity)),)*
                    $($attributes: mentions.attributes(stringify!($attributes)),)*
                }
            }
        }
    };
}

mod arrays;
mod dimensions;
mod splines;
mod vectors;

pub use arrays::*;
pub use dimensions::*;
pub use splines::*;
pub use vectors::*;

use crate::eval::{Intrinsic, Mentions, Val};

/// An intrinsic behind the signature that the interpreter calls.
pub(super) fn bind(name: &str, mentions: &Mentions) -> Option<Intrinsic> {
    macro_rules! by_name {
        ($($function:ident $([$names:ident: $mentions:ty])? ($($argument:ident),*))*) => {
            match name {
                $(stringify!($function) => {
                    $(let $names = <$mentions>::from(mentions);)?
                    Some(Box::new(move |cx, arguments| {
                        let mut arguments = arguments.iter().copied();
                        $function(cx, $(&$names,)? $(arguments.next().and_then(Val::$argument)),*).into()
                    }))
                })*
                _ => None,
            }
        };
    }
    by_name! {
        point_dim[names: PointDim](entity)
        segment_dim[names: SegmentDim](entity)
        curve_dim[names: CurveDim](entity)
        list_to_array(aggregate, integer, integer)
        make_array_of_array(aggregate, integer, integer, integer, integer)
        curve_weights_positive[names: CurveWeightsPositive](entity)
        surface_weights_positive[names: SurfaceWeightsPositive](entity)
        constraints_param_b_spline(integer, integer, integer, aggregate, aggregate)
        cross_product[names: CrossProduct](entity, entity)
        dot_product[names: DotProduct](entity, entity)
    }
}
