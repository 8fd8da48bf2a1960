//! The precision that applies to each piece of geometry.

use foldhash::HashMap;

use crate::Instance;
use crate::ifc::curve::math::Vector;
use crate::ifc::curve::read::{Attributes, instances_of};
use crate::private::Store;

/// What the schema gives a subcontext whose parent states none.
const DEFAULT: f64 = 1e-5;

/// An item has the precision of the contexts that it is shown in: the coarsest, if they differ.
pub(super) struct Precisions {
    /// For an item in no context that states one: the coarsest in the model.
    fallback: f64,
    /// By record. Empty where all contexts agree.
    by_item: HashMap<u32, f64>,
}

impl Precisions {
    pub fn new(store: &Store) -> Self {
        let contexts = instances_of(store, "IfcGeometricRepresentationContext");
        let stated: HashMap<u64, f64> = contexts.filter_map(|it| Some((it.number(), stated(it)?))).collect();
        let fallback = stated.values().copied().reduce(f64::max).unwrap_or(DEFAULT);
        let mut precisions = Self { fallback, by_item: HashMap::default() };
        if stated.values().any(|&precision| precision != fallback) {
            precisions.trace(store, &stated);
        }
        precisions
    }

    pub fn of(&self, item: Instance<'_>) -> f64 {
        item.index().and_then(|index| self.by_item.get(&index).copied()).unwrap_or(self.fallback)
    }

    /// Follows references down from each representation, coarsest first, so that each item is visited once.
    fn trace(&mut self, store: &Store, stated: &HashMap<u64, f64>) {
        let precision =
            |it: Instance<'_>| stated.get(&it.reference("ContextOfItems").ok()?.number()).copied();
        let representations = instances_of(store, "IfcRepresentation");
        let mut roots: Vec<_> =
            representations.filter_map(|it| Some((it.index()?, precision(it)?))).collect();
        roots.sort_by(|a, b| b.1.total_cmp(&a.1));
        // A mapped representation has a context of its own, and the others lead to nothing that is checked.
        let stops = ["IfcRepresentation", "IfcCartesianPoint", "IfcDirection"];
        let stops = stops.map(|name| store.schema.find_entity(name.as_bytes()));
        for (root, precision) in roots {
            let mut pending = vec![root];
            while let Some(index) = pending.pop() {
                store.referred_to_by(index, &mut |part| {
                    let is_stop = stops.iter().flatten().any(|&entity| store.layout(part).is_a(entity));
                    if !is_stop && !self.by_item.contains_key(&part) {
                        self.by_item.insert(part, precision);
                        pending.push(part);
                    }
                });
            }
        }
    }
}

/// Whether a distance near `place` is more than the precision, and more than rounding can explain.
pub(super) fn exceeds(distance: f64, precision: f64, place: Vector) -> bool {
    distance > precision + 1e-13 * place.norm()
}

fn stated(context: Instance<'_>) -> Option<f64> {
    let context = context.reference("ParentContext").unwrap_or(context);
    context.attribute::<f64>("Precision").ok().filter(|&precision| precision > 0.0)
}
