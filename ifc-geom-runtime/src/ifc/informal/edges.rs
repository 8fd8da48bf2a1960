//! The edges of advanced faces: where they run, and whether their vertices lie on their curves.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::precision::exceeds;
use super::{Checker, rounded};
use crate::ifc::curve::math::{Side, Vector};
use crate::ifc::curve::read::Attributes;
use crate::{Instance, Result};

/// Where an edge is probed between its vertices. They are uneven, so as not to fall on knots or in step with a wave.
const PROBES: [f64; 7] = [0.11, 0.24, 0.38, 0.5, 0.63, 0.77, 0.9];

#[derive(Default)]
pub(super) struct Known<'m> {
    courses: HashMap<Instance<'m>, Rc<Course<'m>>>,
    /// The first stray vertex of each loop that has been checked.
    pub loops: HashMap<Instance<'m>, Option<String>>,
    /// Each loop that has been held against a surface.
    pub on_surfaces: HashSet<[Instance<'m>; 2]>,
}

/// What could be evaluated of an edge.
#[derive(Default)]
pub(super) struct Course<'m> {
    /// Its start and its end.
    pub vertices: Vec<(Instance<'m>, Vector)>,
    /// Points between them, in order.
    pub inner: Vec<Vector>,
    /// Which vertices are off its curve, in words.
    pub strays: Option<String>,
}

impl<'m> Checker<'m, '_> {
    pub(super) fn course(&mut self, edge: Instance<'m>) -> Rc<Course<'m>> {
        if let Some(known) = self.edges.courses.get(&edge) {
            return known.clone();
        }
        self.shapes.work.next_job();
        let mut course = Course::default();
        for vertex in ["EdgeStart", "EdgeEnd"].into_iter().filter_map(|it| edge.reference(it).ok()) {
            match vertex.reference("VertexGeometry").and_then(|it| self.shapes.locate(it)) {
                Ok(place) => course.vertices.push((vertex, place)),
                Err(error) => self.give_up(vertex, &error),
            }
        }
        if let Ok(curve) = edge.reference("EdgeGeometry")
            && let Err(error) = self.follow(edge, curve, &mut course)
        {
            self.give_up(curve, &error);
        }
        self.edges.courses.entry(edge).or_insert(Rc::new(course)).clone()
    }

    fn follow(&mut self, edge: Instance<'m>, curve: Instance<'m>, course: &mut Course<'m>) -> Result<()> {
        let (precision, is_forward) =
            (self.precisions.of(edge), edge.attribute::<bool>("SameSense").unwrap_or(true));
        let (mut strays, mut parameters) = (Vec::new(), Vec::new());
        for &(vertex, place) in &course.vertices {
            let (parameter, gap) = self.foot(curve, place, precision)?;
            parameters.push(parameter);
            if exceeds(gap, precision, place) {
                strays.push(format!("vertex #{} is {}", vertex.number(), rounded(gap)));
            }
        }
        strays.dedup();
        course.strays = (!strays.is_empty()).then(|| {
            let (edge, curve, precision) = (edge.number(), curve.number(), rounded(precision));
            format!(
                "on edge #{edge}, {} from the curve #{curve} (precision {precision})",
                strays.join(" and ")
            )
        });
        let (&[from, to], &[start, end]) = (&parameters[..], &course.vertices[..]) else { return Ok(()) };

        let (path, work) = (self.shapes.get(curve)?.path, &self.shapes.work);
        let (domain, sense) = (path.domain(), if is_forward { 1.0 } else { -1.0 });
        let is_closed = path.is_periodic() || path.ends(work).is_ok_and(|[a, b]| a.distance(b) <= precision);
        let sweep = match is_closed && domain.width() > 0.0 {
            true if start.1.distance(end.1) <= precision => sense * domain.width(),
            true => sense * (sense * (to - from)).rem_euclid(domain.width()),
            false => to - from,
        };
        for probe in PROBES {
            let t = from + sweep * probe;
            let t = if domain.clamp(t) == t {
                t
            } else {
                domain.start + (t - domain.start).rem_euclid(domain.width())
            };
            course.inner.push(curve.blame(path.point(t, Side::After, work))?);
        }
        Ok(())
    }

    /// The parameter and the distance of the nearest point, or of any that is within the precision.
    fn foot(&mut self, curve: Instance<'m>, place: Vector, precision: f64) -> Result<(f64, f64)> {
        // Most vertices are at an end of their curve, which needs no search.
        let path = self.shapes.get(curve)?.path;
        let (domain, ends) = (path.domain(), path.ends(&self.shapes.work));
        let gaps = ends.into_iter().flatten().map(|end| end.distance(place));
        let at_end = [domain.start, domain.end].into_iter().zip(gaps).find(|it| it.1 <= precision);
        at_end.map_or_else(|| self.shapes.nearest(curve, place, precision), Ok)
    }
}
