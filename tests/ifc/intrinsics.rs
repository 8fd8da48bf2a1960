//! Each intrinsic gives what the schema's own body gives, `?` and malformed data included.

use ifc_express::{Result, Value};
use proptest::collection::vec;
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::false_rules::model;

const CURVES: [&str; 19] = [
    "IfcLine",
    "IfcCircle",
    "IfcEllipse",
    "IfcPolyline",
    "IfcTrimmedCurve",
    "IfcGradientCurve",
    "IfcSegmentedReferenceCurve",
    "IfcCompositeCurve",
    "IfcOuterBoundaryCurve",
    "IfcBSplineCurveWithKnots",
    "IfcBezierCurve",
    "IfcOffsetCurve2D",
    "IfcOffsetCurve3D",
    "IfcOffsetCurveByDistances",
    "IfcPolynomialCurve",
    "IfcPcurve",
    "IfcIndexedPolyCurve",
    "IfcClothoid",
    "IfcSeamCurve",
];

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(16739),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// In full, temporary instances too, with every error alike.
fn shown(result: Result<impl std::fmt::Debug>) -> String {
    result.map_or_else(|error| format!("{:?}", error.kind()), |value| format!("{value:?}"))
}

fn reals(len: std::ops::Range<usize>) -> impl Strategy<Value = String> {
    let real = prop_oneof![8 => select(vec!["0.", "1.", "1.", "-1.", "0.5", "3.25", "1.E-9"]), 1 => select(vec!["$", "1.E200"])];
    vec(real, len).prop_map(|reals| format!("({})", reals.join(",")))
}

fn small() -> impl Strategy<Value = Option<i64>> {
    weighted(0.9, -1..5i64)
}

/// Three curves that refer to each other at random, and one of everything that they can rest on.
fn curves() -> impl Strategy<Value = String> {
    let curve = (select(&CURVES[..]), 1..4, 4..6, any::<bool>()).prop_map(|(entity, basis, point, flag)| {
        let points = if entity == "IfcIndexedPolyCurve" { "#11".into() } else { format!("(#{point})") };
        let (position, z) = if flag { (6, "$") } else { (6 + point % 2, "(1.)") };
        format!(
            "{entity}|IfcLine Pnt=#{point} Position=#{position} Points={points} BasisCurve=#{basis} Segments=(#{}) \
             ControlPointsList=(#{point}) CoefficientsZ={z}",
            8 + usize::from(flag)
        )
    });
    (vec(curve, 3), 1..4).prop_map(|(curves, parent)| {
        format!(
            "{}; IfcCartesianPoint Coordinates=(0.,0.); IfcCartesianPoint Coordinates=(0.,0.,0.); IfcAxis2Placement2D Location=#4; \
             IfcAxis2Placement3D Location=#5; IfcCompositeCurveSegment ParentCurve=#{parent}; \
             IfcCurveSegment|IfcCompositeCurveSegment ParentCurve=#3; IfcPointOnCurve BasisCurve=#1; \
             IfcCartesianPointList2D|IfcPlane; IfcPointByDistanceExpression|IfcPointOnCurve BasisCurve=#2; \
             IfcPointOnSurface BasisSurface=#14; IfcPlane Position=#7",
            curves.join("; ")
        )
    })
}

macro_rules! agree {
    ($function:ident($($argument:expr),*)) => {
        prop_assert_eq!(shown(functions::$function($($argument),*)), shown(functions::compiled::$function($($argument),*)))
    };
}

macro_rules! in_every_release {
    ($($module:ident $feature:literal $rational:ident,)*) => {$(
        #[cfg(feature = $feature)]
        mod $module {
            use ifc_express::$module::*;

            use super::*;

            pub fn typed(text: &str) -> Model {
                model(&SCHEMA, text).unwrap().into_typed().unwrap()
            }

            proptest! {
                #![proptest_config(config())]

                #[test]
                fn curve_dim(text in curves()) {
                    let model = typed(&text);
                    for curve in model.all::<IfcCurve>().map(Some).chain([None]) {
                        agree!(ifc_curve_dim(&model, curve));
                    }
                }

                #[test]
                fn products(left in reals(0..5), right in reals(2..4)) {
                    let model = typed(&format!("IfcDirection DirectionRatios={left}; IfcDirection DirectionRatios={right}; IfcDirection"));
                    let all: Vec<_> = model.all::<IfcDirection>().map(Some).chain([None]).collect();
                    for (&left, &right) in all.iter().flat_map(|left| all.iter().map(move |right| (left, right))) {
                        agree!(ifc_dot_product(&model, left, right));
                        agree!(ifc_cross_product(&model, left, right));
                    }
                }

                #[test]
                fn list_to_array(list in vec(small(), 0..4), low in small(), high in small()) {
                    let (model, list) = (Model::new(), list.into_iter().map(Value::from).collect::<Vec<_>>());
                    let indexed = |it: Option<ifc_express::List<'_, Value<'_>>>| it.map(|it| (it.lower_index(), format!("{it:?}")));
                    prop_assert_eq!(
                        shown(functions::ifc_list_to_array(&model, &list, low, high).map(indexed)),
                        shown(functions::compiled::ifc_list_to_array(&model, &list, low, high).map(indexed))
                    );
                }

                #[test]
                fn curve_weights(points in select(vec!["$", "()", "(#2,#2)", "(#2,#2,#2)"]), weights in reals(0..4)) {
                    let model = typed(&format!("{} ControlPointsList={points} WeightsData={weights}; IfcCartesianPoint", stringify!($rational)));
                    for curve in [model.all::<$rational>().next(), None] {
                        agree!(ifc_curve_weights_positive(&model, curve));
                    }
                }
            }
        }
    )*};
}

in_every_release! {
    ifc4x3 "ifc4x3" IfcRationalBSplineCurveWithKnots,
    ifc4 "ifc4" IfcRationalBSplineCurveWithKnots,
    ifc2x3 "ifc2x3" IfcRationalBezierCurve,
}

/// IFC4 has the last three too, with the same fingerprints.
mod newest {
    use ifc_express::ifc4x3::{IfcPoint, IfcRationalBSplineSurfaceWithKnots, IfcSegment, Model, functions};

    use super::ifc4x3::typed;
    use super::*;

    proptest! {
        #![proptest_config(config())]

        #[test]
        fn point_and_segment_dim(text in curves()) {
            let model = typed(&text);
            for point in model.all::<IfcPoint>().map(Some).chain([None]) {
                agree!(ifc_point_dim(&model, point));
            }
            for segment in model.all::<IfcSegment>().map(Some).chain([None]) {
                agree!(ifc_segment_dim(&model, segment));
            }
        }

        #[test]
        fn array_of_array(rows in vec(vec(0..9i64, 1..3), 0..3), lows in [weighted(0.9, 0..2i64), weighted(0.9, 0..2i64)], highs in [weighted(0.9, 0..3i64), weighted(0.9, 0..3i64)]) {
            let rows: Vec<Vec<_>> = rows.into_iter().map(|row| row.into_iter().map(Value::from).collect()).collect();
            let model = Model::new();
            agree!(ifc_make_array_of_array(&model, &rows, lows[0], highs[0], lows[1], highs[1]));
        }

        #[test]
        fn surface_weights(points in select(vec!["$", "((#2,#2),(#2,#2))", "((#2),(#2,#2))"]), weights in vec(reals(1..3), 1..4)) {
            let weights = weights.join(",");
            let model = typed(&format!("IfcRationalBSplineSurfaceWithKnots ControlPointsList={points} WeightsData=({weights}); IfcCartesianPoint"));
            for surface in [model.all::<IfcRationalBSplineSurfaceWithKnots>().next(), None] {
                agree!(ifc_surface_weights_positive(&model, surface));
            }
        }

        #[test]
        fn knots(degree in small(), counts in vec(0..4i64, 0..4), knots in vec(0..9u8, 0..4), slack in [small(), small()]) {
            let (model, knots) = (Model::new(), knots.into_iter().map(f64::from).collect::<Vec<_>>());
            // Mostly the sizes that fit, so that the later conditions are reached.
            let nudged = |value: i64, slack: Option<i64>| slack.map(|slack| value + slack / 4);
            let last_point = nudged(counts.iter().sum::<i64>() - degree.unwrap_or(0) - 2, slack[0]);
            agree!(ifc_constraints_param_b_spline(&model, degree, nudged(counts.len() as i64, slack[1]), last_point, &counts, &knots));
        }
    }
}
