//! Whether an advanced face's bounds lie on its surface, and suit it.

use std::rc::Rc;

use foldhash::HashSet;

use super::edges::Course;
use super::precision::exceeds;
use super::{Checker, Proposition, coordinates, rounded};
use crate::ifc::curve::math::{Outcome, Vector, Work};
use crate::ifc::curve::read::Attributes;
use crate::ifc::surface::math::{SharedSheet, Spot};
use crate::{Instance, Result};

const VERTICES_ON_CURVE: Proposition = Proposition("vertex_off_curve", "IfcEdgeCurve", "IP7");
const ON_SURFACE: Proposition = Proposition("off_surface", "IfcFaceSurface", "BoundsOnSurface");
const PERIODIC: Proposition = Proposition("periodic_face", "IfcAdvancedFace", "OuterBound");

/// What a point of a bound earns for the search of its surface.
const STEPS_PER_POINT: u64 = 5000;

/// One bound of a face.
struct Ring<'m> {
    instance: Instance<'m>,
    is_outer: bool,
    /// Whether no face had it before. Only then does it earn steps, or sharing could make the work quadratic.
    is_first: bool,
    /// Each with whether the loop follows its sense.
    edges: Vec<(Instance<'m>, bool, Rc<Course<'m>>)>,
}

/// The point of a face's bounds that is furthest from its surface.
struct Stray<'m> {
    distance: f64,
    place: Vector,
    /// A vertex or an edge.
    owner: Instance<'m>,
}

impl<'m> Checker<'m, '_> {
    /// What is not laid out as the schema says is passed over: it has a finding of its own.
    pub(super) fn check_advanced_face(&mut self, face: Instance<'m>) -> Result<()> {
        let (bounds, surface) =
            (face.attribute::<Vec<Instance<'m>>>("Bounds")?, face.reference("FaceSurface"));
        let mut rings = Vec::new();
        for &bound in &bounds {
            let Ok(instance) = bound.reference("Bound") else { continue };
            // A loop that faces share repeats only its first fault, or the report could be quadratic.
            let earlier = self.edges.loops.get(&instance).cloned();
            earlier.iter().flatten().for_each(|fault| self.warn(face, &VERTICES_ON_CURVE, fault.clone()));
            let is_new = surface.as_ref().is_ok_and(|&it| self.edges.on_surfaces.insert([instance, it]));
            if is_new || earlier.is_none() {
                rings.push(self.ring(face, bound, instance, earlier.is_none())?);
            }
        }

        let (surface, precision) = (surface?, self.precisions.of(face));
        let sheet = self.shapes.surface(surface)?;
        let periods = surface.blame(periods(&sheet, precision, &self.shapes.work))?;
        let (mut worst, mut winding) = (None::<Stray<'m>>, Vec::new());
        for ring in &rings {
            let mut track = Vec::new();
            for (owner, place) in self.points(ring)? {
                self.shapes.work.earn(if ring.is_first { STEPS_PER_POINT } else { 0 });
                let parameters = surface.blame(sheet.nearest(place, precision, &self.shapes.work))?;
                let spot = surface.blame(sheet.spot(parameters, &self.shapes.work))?;
                let distance = spot.point.distance(place);
                if exceeds(distance, worst.as_ref().map_or(precision, |it| it.distance), place) {
                    worst = Some(Stray { distance, place, owner });
                }
                track.push((parameters, spot));
            }
            let goes_round = |axis: usize| periods[axis].is_some_and(|period| winds(&track, axis, period));
            winding.extend(((goes_round(0) || goes_round(1)) && !ring.has_seam()).then_some(ring));
        }
        if let Some(Stray { distance, place, owner }) = worst {
            let what = if owner.has("VertexGeometry") { "vertex" } else { "edge" };
            let message = format!(
                "{what} #{} is {} from the surface #{} at {} (precision {})",
                owner.number(),
                rounded(distance),
                surface.number(),
                coordinates(place),
                rounded(precision)
            );
            self.warn(face, &ON_SURFACE, message);
        }

        let fault = match periods {
            [None, None] if bounds.iter().any(|it| it.entity() == "IfcFaceOuterBound") => None,
            [None, None] => Some(format!(
                "it has no IfcFaceOuterBound, and its surface #{} is not periodic",
                surface.number()
            )),
            _ => rings.iter().find_map(|ring| ring.split_vertex(precision)).or_else(|| seamless(&winding)),
        };
        fault.into_iter().for_each(|message| self.warn(face, &PERIODIC, message));
        Ok(())
    }

    fn ring(
        &mut self,
        face: Instance<'m>,
        bound: Instance<'m>,
        instance: Instance<'m>,
        is_first: bool,
    ) -> Result<Ring<'m>> {
        let mut ring =
            Ring { instance, is_outer: bound.entity() == "IfcFaceOuterBound", is_first, edges: Vec::new() };
        let members = instance.attribute::<Vec<Instance<'m>>>("EdgeList").unwrap_or_default();
        self.pay_for_loop(face, if is_first { 0 } else { members.len() })?;
        for oriented in members {
            if let Ok(edge) = oriented.reference("EdgeElement") {
                ring.edges.push((edge, oriented.attribute("Orientation").unwrap_or(true), self.course(edge)));
            }
        }
        if is_first {
            let faults: Vec<_> = ring.edges.iter().filter_map(|edge| edge.2.strays.clone()).collect();
            self.edges.loops.insert(instance, faults.first().cloned());
            faults.into_iter().for_each(|fault| self.warn(face, &VERTICES_ON_CURVE, fault));
        }
        Ok(ring)
    }

    /// In order, each with its vertex or edge.
    fn points(&mut self, ring: &Ring<'m>) -> Result<Vec<(Instance<'m>, Vector)>> {
        let mut points = Vec::new();
        if ring.instance.has("LoopVertex") {
            let vertex = ring.instance.reference("LoopVertex")?;
            points.push((vertex, self.shapes.locate(vertex.reference("VertexGeometry")?)?));
        }
        for (edge, is_forward, course) in &ring.edges {
            let start = points.len();
            points.extend(course.vertices.first());
            points.extend(course.inner.iter().map(|&place| (*edge, place)));
            points.extend(course.vertices.get(1));
            if !is_forward {
                points[start..].reverse();
            }
        }
        points.dedup();
        Ok(points)
    }
}

impl Ring<'_> {
    fn has_seam(&self) -> bool {
        let mut seen = HashSet::default();
        let is_seam =
            |edge: Instance<'_>| edge.reference("EdgeGeometry").is_ok_and(|it| it.entity() == "IfcSeamCurve");
        self.edges.iter().any(|edge| !seen.insert(edge.0) || is_seam(edge.0))
    }

    /// An edge that goes all round, but has two vertices.
    fn split_vertex(&self, precision: f64) -> Option<String> {
        self.edges.iter().find_map(|(edge, _, course)| {
            let &[(start, from), (end, to)] = &course.vertices[..] else { return None };
            let goes_round =
                from.distance(to) <= precision && course.inner.iter().any(|it| it.distance(from) > precision);
            let [edge, start, end] = [*edge, start, end].map(|it| it.number());
            (goes_round && start != end).then(|| {
                format!(
                    "the closed edge #{edge} has the vertices #{start} and #{end}, and should use one twice"
                )
            })
        })
    }
}

/// Of two loops round a surface, neither encloses the other.
fn seamless(winding: &[&Ring<'_>]) -> Option<String> {
    let outer = winding.iter().find(|ring| ring.is_outer && winding.len() > 1)?.instance.number();
    Some(format!(
        "it goes all round its surface, and its outer bound #{outer} has no seam: make that an IfcFaceBound, or join the loops with a seam"
    ))
}

/// For u and for v, the range after which the surface closes.
fn periods(sheet: &SharedSheet, precision: f64, work: &Work) -> Outcome<[Option<f64>; 2]> {
    let (domain, mut periods) = (sheet.domain(), [None; 2]);
    for (axis, other) in [(0, 1), (1, 0)].into_iter().filter(|it| domain[it.0].is_bounded()) {
        let mut is_closed = true;
        for fraction in [0.0, 0.37, 1.0] {
            let mut ends = [[domain[axis].start; 2], [domain[axis].end; 2]];
            let across = if domain[other].is_bounded() { domain[other].at(fraction) } else { fraction };
            (ends[0][other], ends[1][other]) = (across, across);
            is_closed &= sheet.point(ends[0], work)?.distance(sheet.point(ends[1], work)?) <= precision;
        }
        periods[axis] = (is_closed || sheet.repeats()[axis]).then_some(domain[axis].width());
    }
    Ok(periods)
}

/// Whether a closed track surely goes round the surface. Near a pole, or with long steps, there is no telling.
fn winds(track: &[([f64; 2], Spot)], axis: usize, period: f64) -> bool {
    let girths = || track.iter().map(|it| it.1.slopes[axis].norm());
    let steps =
        track.iter().zip(track.iter().cycle().skip(1)).map(|(from, to)| (to.0[axis] - from.0[axis]) / period);
    let steps: Vec<_> = steps.map(|step| step - step.round()).collect();
    let is_clear = girths().fold(f64::INFINITY, f64::min) > 1e-3 * girths().fold(0.0, f64::max);
    is_clear && steps.iter().all(|step| step.abs() < 0.4) && steps.iter().sum::<f64>().abs() > 0.5
}
