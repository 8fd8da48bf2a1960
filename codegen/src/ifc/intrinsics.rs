//! Which functions have a handwritten twin in the runtime, and for exactly which bodies.

use std::collections::BTreeSet;

use express_parser::ir::{ExprKind, FunctionId, TypeName};
use proc_macro2::TokenStream;
use quote::quote;

use crate::logic::Repr::{self, Aggregate, Entity, Integer, Logical, Real};
use crate::logic::each_expression;
use crate::names::{ident, snake};
use crate::plan::Plan;
use crate::{Analysis, Config};

pub struct Intrinsic {
    /// The function's name without `Ifc`, which in snake case is also the runtime's.
    name: &'static str,
    /// The bodies that it was written for.
    fingerprints: &'static [u64],
    /// The parameters, then the result. A fingerprint covers the names of types, but not what they stand for.
    signature: &'static [Repr],
    /// The entities and attributes that the runtime is told the numbers of, as lists of words.
    entities: &'static str,
    attributes: &'static str,
}

/// `cargo xtask fingerprint NAME` prints a function's fingerprints.
const INTRINSICS: &[Intrinsic] = &[
    Intrinsic {
        name: "PointDim",
        fingerprints: &[0x29d5_78ca_2501_af3f],
        signature: &[Entity, Integer],
        entities: "CartesianPoint PointByDistanceExpression PointOnCurve PointOnSurface",
        attributes: "Coordinates BasisCurve BasisSurface Dim",
    },
    Intrinsic {
        name: "SegmentDim",
        fingerprints: &[0x405e_95e7_f129_f2a5],
        signature: &[Entity, Integer],
        entities: "",
        attributes: "ParentCurve Dim",
    },
    Intrinsic {
        name: "CurveDim",
        fingerprints: &[0xe51d_e26a_272b_d74f, 0x7c11_62a6_c539_a5c5, 0xc5da_23bc_04f1_eda5],
        signature: &[Entity, Integer],
        entities: "Line Conic Polyline TrimmedCurve GradientCurve SegmentedReferenceCurve CompositeCurve \
            BSplineCurve OffsetCurve2D OffsetCurve3D OffsetCurveByDistances CurveSegment2D PolynomialCurve \
            Pcurve IndexedPolyCurve Spiral",
        attributes: "Pnt Position Points BasisCurve Segments ControlPointsList CoefficientsZ Dim",
    },
    Intrinsic {
        name: "ListToArray",
        fingerprints: &[0xdcec_c837_4d60_29b3],
        signature: &[Aggregate, Integer, Integer, Aggregate],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "MakeArrayOfArray",
        fingerprints: &[0x8f4e_ae9b_b937_e2f2],
        signature: &[Aggregate, Integer, Integer, Integer, Integer, Aggregate],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "CurveWeightsPositive",
        fingerprints: &[0xfe74_bf55_8195_09e5, 0x0fb5_c64b_7147_4b0b],
        signature: &[Entity, Logical],
        entities: "",
        attributes: "UpperIndexOnControlPoints Weights",
    },
    Intrinsic {
        name: "SurfaceWeightsPositive",
        fingerprints: &[0x89b5_3419_8a63_60cb],
        signature: &[Entity, Logical],
        entities: "",
        attributes: "UUpper VUpper Weights",
    },
    Intrinsic {
        name: "ConstraintsParamBSpline",
        fingerprints: &[0x1c62_5ed4_62e3_f7e5],
        signature: &[Integer, Integer, Integer, Aggregate, Aggregate, Logical],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "CrossProduct",
        fingerprints: &[0xb13e_a84f_a8ae_d46f, 0x1012_9b56_3a84_ceff],
        signature: &[Entity, Entity, Entity],
        entities: "Direction Vector",
        attributes: "DirectionRatios Orientation Magnitude Dim",
    },
    Intrinsic {
        name: "DotProduct",
        fingerprints: &[0x13b8_0ab1_9929_fea1, 0x9a17_7bab_a617_ea71],
        signature: &[Entity, Entity, Real],
        entities: "",
        attributes: "DirectionRatios Dim",
    },
];

/// The names of the functions that generated code would hand to the runtime's intrinsics.
pub fn bound_intrinsics(analysis: &Analysis) -> Vec<String> {
    if analysis.schema().modules.is_empty() {
        return Vec::new();
    }
    let config = Config::new();
    let plan = Plan::new(&config, analysis);
    let functions = plan.schema.functions.iter().enumerate();
    functions
        .filter(|&(at, _)| intrinsic(&plan, FunctionId(at)).is_some())
        .map(|(_, it)| it.name.clone())
        .collect()
}

pub fn intrinsic(plan: &Plan<'_>, id: FunctionId) -> Option<&'static Intrinsic> {
    let function = Some(&plan.schema[id]).filter(|function| plan.config.intrinsics && !function.nested)?;
    let found = INTRINSICS
        .iter()
        .find(|it| function.name.get(3..).is_some_and(|name| name.eq_ignore_ascii_case(it.name)))?;
    let types =
        function.parameters.iter().map(|&parameter| &plan.schema[parameter].ty).chain(&function.returns);
    let has_signature = types.map(|ty| Repr::of(plan, ty)).eq(found.signature.iter().copied());
    (has_signature && found.fingerprints.contains(&plan.schema.fingerprint(id))).then_some(found)
}

impl Intrinsic {
    /// The call. It passes only what `functions` mention, so the intrinsic cannot see more than the body does.
    pub fn call(
        &self,
        plan: &Plan<'_>,
        functions: impl Iterator<Item = FunctionId>,
        arguments: TokenStream,
    ) -> TokenStream {
        let schema = plan.schema;
        let (mut types, mut attributes) = (BTreeSet::new(), BTreeSet::new());
        for function in functions {
            each_expression(&schema[function].body, &mut |expr| match &expr.kind {
                ExprKind::String(text) if let Some(TypeName::Named(named)) = schema.type_name(text) => {
                    _ = types.insert(named)
                }
                ExprKind::Construct(entity, _) => {
                    _ = types.insert(express_parser::ir::Named::Entity(*entity))
                }
                ExprKind::Attribute { candidates, .. } => attributes.extend(candidates.iter().copied()),
                _ => {}
            });
        }
        let entities = self.entities.split_whitespace().map(|name| {
            let found = types
                .iter()
                .find(|&&it| schema.name_of(it).get(3..).is_some_and(|it| it.eq_ignore_ascii_case(name)));
            let (field, ty) = (ident(&snake(name)), found.map_or(quote!(Ty::NONE), |&named| plan.ty(named)));
            quote!(#field: #ty)
        });
        let attributes = self.attributes.split_whitespace().map(|name| {
            let found = attributes
                .iter()
                .filter(|&&id| schema[id].name.eq_ignore_ascii_case(name))
                .map(|&id| plan.attr(id));
            let field = ident(&snake(name));
            quote!(#field: &[#(#found),*])
        });
        let fields: Vec<_> = entities.chain(attributes).collect();
        let (function, names) = (ident(&snake(self.name)), ident(self.name));
        let names = (!fields.is_empty()).then(|| quote!(&rt::ifc::intrinsics::#names { #(#fields),* },));
        quote!(rt::ifc::intrinsics::#function(cx, #names #arguments))
    }
}
