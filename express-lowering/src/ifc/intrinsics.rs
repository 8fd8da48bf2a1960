//! Which functions have a handwritten twin in the runtime, and for exactly which bodies.

use std::collections::BTreeSet;

use express_parser::Analysis;
use express_parser::ir::{ExprKind, FunctionId, Named, Schema, TypeName};

use crate::Repr::{self, Aggregate, Entity, Integer, Logical, Real};
use crate::usage::{Usage, walk_body};
use crate::{Attr, Numbering, Ty};

/// A function's twin, and the numbers of what the function's body mentions. So the twin cannot see more than the body does.
pub struct Binding {
    /// In snake case, as are the names of the entities and attributes.
    pub name: String,
    pub entities: Vec<(String, Option<Ty>)>,
    /// Each list is sorted.
    pub attributes: Vec<(String, Vec<Attr>)>,
}

struct Intrinsic {
    /// The function's name without `Ifc`, in snake case, as the runtime has it.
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
        name: "point_dim",
        fingerprints: &[0x29d5_78ca_2501_af3f],
        signature: &[Entity, Integer],
        entities: "cartesian_point point_by_distance_expression point_on_curve point_on_surface",
        attributes: "coordinates basis_curve basis_surface dim",
    },
    Intrinsic {
        name: "segment_dim",
        fingerprints: &[0x405e_95e7_f129_f2a5],
        signature: &[Entity, Integer],
        entities: "",
        attributes: "parent_curve dim",
    },
    Intrinsic {
        name: "curve_dim",
        fingerprints: &[0xe51d_e26a_272b_d74f, 0x7c11_62a6_c539_a5c5, 0xc5da_23bc_04f1_eda5],
        signature: &[Entity, Integer],
        entities: "line conic polyline trimmed_curve gradient_curve segmented_reference_curve \
            composite_curve b_spline_curve offset_curve_2d offset_curve_3d offset_curve_by_distances \
            curve_segment_2d polynomial_curve pcurve indexed_poly_curve spiral",
        attributes: "pnt position points basis_curve segments control_points_list coefficients_z dim",
    },
    Intrinsic {
        name: "list_to_array",
        fingerprints: &[0xdcec_c837_4d60_29b3],
        signature: &[Aggregate, Integer, Integer, Aggregate],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "make_array_of_array",
        fingerprints: &[0x8f4e_ae9b_b937_e2f2],
        signature: &[Aggregate, Integer, Integer, Integer, Integer, Aggregate],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "curve_weights_positive",
        fingerprints: &[0xfe74_bf55_8195_09e5, 0x0fb5_c64b_7147_4b0b],
        signature: &[Entity, Logical],
        entities: "",
        attributes: "upper_index_on_control_points weights",
    },
    Intrinsic {
        name: "surface_weights_positive",
        fingerprints: &[0x89b5_3419_8a63_60cb],
        signature: &[Entity, Logical],
        entities: "",
        attributes: "u_upper v_upper weights",
    },
    Intrinsic {
        name: "constraints_param_b_spline",
        fingerprints: &[0x1c62_5ed4_62e3_f7e5],
        signature: &[Integer, Integer, Integer, Aggregate, Aggregate, Logical],
        entities: "",
        attributes: "",
    },
    Intrinsic {
        name: "cross_product",
        fingerprints: &[0xb13e_a84f_a8ae_d46f, 0x1012_9b56_3a84_ceff],
        signature: &[Entity, Entity, Entity],
        entities: "direction vector",
        attributes: "direction_ratios orientation magnitude dim",
    },
    Intrinsic {
        name: "dot_product",
        fingerprints: &[0x13b8_0ab1_9929_fea1, 0x9a17_7bab_a617_ea71],
        signature: &[Entity, Entity, Real],
        entities: "",
        attributes: "direction_ratios dim",
    },
];

/// The names of the functions that are handed to the runtime's intrinsics.
pub fn bound_intrinsics(analysis: &Analysis) -> Vec<String> {
    let schema = analysis.schema();
    if schema.modules.is_empty() {
        return Vec::new();
    }
    let numbering = Numbering::new(schema);
    let bound =
        (0..schema.functions.len()).map(FunctionId).filter(|&id| find(schema, &numbering, id).is_some());
    bound.map(|id| schema[id].name.clone()).collect()
}

fn find(schema: &Schema, numbering: &Numbering, id: FunctionId) -> Option<&'static Intrinsic> {
    let function = Some(&schema[id]).filter(|function| !function.nested)?;
    let found =
        INTRINSICS.iter().find(|it| function.name.get(3..).is_some_and(|name| is_spelt(name, it.name)))?;
    let types = function.parameters.iter().map(|&parameter| &schema[parameter].ty).chain(&function.returns);
    let has_signature = types.map(|ty| Repr::of(schema, numbering, ty)).eq(found.signature.iter().copied());
    (has_signature && found.fingerprints.contains(&schema.fingerprint(id))).then_some(found)
}

pub(crate) fn bind(schema: &Schema, numbering: &Numbering, usage: &Usage, id: FunctionId) -> Option<Binding> {
    let intrinsic = find(schema, numbering, id)?;
    let (mut types, mut attributes) = (BTreeSet::new(), BTreeSet::new());
    for function in usage.reachable(id).into_iter().chain([id]) {
        walk_body(&schema[function].body, &mut |expr| match &expr.kind {
            ExprKind::String(text) if let Some(TypeName::Named(named)) = schema.type_name(text) => {
                _ = types.insert(named)
            }
            ExprKind::Construct(entity, _) => _ = types.insert(Named::Entity(*entity)),
            ExprKind::Attribute { candidates, .. } => {
                attributes.extend(candidates.iter().map(|&id| (numbering.attr(id), id)))
            }
            _ => {}
        });
    }
    let entity = |name: &str| {
        let found =
            types.iter().find(|&&it| schema.name_of(it).get(3..).is_some_and(|it| is_spelt(it, name)));
        (name.to_owned(), found.map(|&named| numbering.ty(named)))
    };
    let namesakes = |name: &str| {
        let found = attributes.iter().filter(|(_, id)| is_spelt(&schema[*id].name, name));
        (name.to_owned(), found.map(|&(attr, _)| attr).collect())
    };
    Some(Binding {
        name: intrinsic.name.to_owned(),
        entities: intrinsic.entities.split_whitespace().map(entity).collect(),
        attributes: intrinsic.attributes.split_whitespace().map(namesakes).collect(),
    })
}

fn is_spelt(name: &str, in_snake_case: &str) -> bool {
    name.bytes().map(|byte| byte.to_ascii_lowercase()).eq(in_snake_case.bytes().filter(|&byte| byte != b'_'))
}
