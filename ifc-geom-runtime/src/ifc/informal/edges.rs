//! Whether the vertices of an advanced face's edges lie on their curves.

use foldhash::HashMap;

use super::precision::exceeds;
use super::{Checker, VERTICES_ON_CURVE, rounded};
use crate::ifc::curve::math::Vector;
use crate::ifc::curve::read::{Attributes, point};
use crate::{Instance, Result};

impl<'m> Checker<'m> {
    /// What is not laid out as the schema says is passed over: it has a finding of its own.
    pub(super) fn check_faces(&mut self, faces: impl Iterator<Item = Instance<'m>>) {
        let references =
            |owner: Instance<'m>, name| owner.attribute::<Vec<Instance<'m>>>(name).unwrap_or_default();
        let mut of_edge: HashMap<u64, Option<String>> = HashMap::default();
        // A loop that faces share repeats only its first fault, or the report could be quadratic.
        let mut of_loop: HashMap<u64, Option<String>> = HashMap::default();
        for face in faces {
            for edge_loop in references(face, "Bounds").iter().filter_map(|it| it.reference("Bound").ok()) {
                let mut faults = Vec::new();
                if let Some(first) = of_loop.get(&edge_loop.number()) {
                    faults.extend(first.clone());
                } else {
                    let oriented = references(edge_loop, "EdgeList");
                    for edge in oriented.iter().filter_map(|it| it.reference("EdgeElement").ok()) {
                        faults.extend(
                            of_edge.entry(edge.number()).or_insert_with(|| self.edge_fault(edge)).clone(),
                        );
                    }
                    of_loop.insert(edge_loop.number(), faults.first().cloned());
                }
                faults.into_iter().for_each(|fault| self.warn(face, &VERTICES_ON_CURVE, fault));
            }
        }
    }

    fn edge_fault(&mut self, edge: Instance<'m>) -> Option<String> {
        let (curve, precision) = (edge.reference("EdgeGeometry").ok()?, self.precisions.of(edge));
        self.shapes.work.next_job();
        let mut vertices = vec![edge.reference("EdgeStart").ok()?, edge.reference("EdgeEnd").ok()?];
        vertices.dedup();
        let mut strays = Vec::new();
        for vertex in vertices {
            let Ok((place, _)) = vertex.reference("VertexGeometry").and_then(point) else { continue };
            match self.distance(curve, place, precision) {
                Ok(gap) if exceeds(gap, precision, place) => {
                    strays.push(format!("vertex #{} is {}", vertex.number(), rounded(gap)));
                }
                Ok(_) => {}
                Err(_) => drop(self.unevaluated.insert(curve)),
            }
        }
        let (edge, curve, precision) = (edge.number(), curve.number(), rounded(precision));
        let strays = Some(strays.join(" and ")).filter(|strays| !strays.is_empty())?;
        Some(format!("on edge #{edge}, {strays} from the curve #{curve} (precision {precision})"))
    }

    /// The least distance, or any that is within the precision.
    fn distance(&mut self, curve: Instance<'m>, place: Vector, precision: f64) -> Result<f64> {
        // Most vertices are at an end of their curve, which needs no search.
        let ends = self.shapes.get(curve)?.path.ends(&self.shapes.work);
        match ends.into_iter().flatten().map(|end| end.distance(place)).find(|&gap| gap <= precision) {
            Some(gap) => Ok(gap),
            None => Ok(self.shapes.nearest(curve, place, precision)?.1),
        }
    }
}
