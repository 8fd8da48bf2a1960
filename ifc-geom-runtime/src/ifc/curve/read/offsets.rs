//! The subtypes of `IfcOffsetCurve`.

use super::located::Along;
use super::values::direction;
use super::{Attributes, Shape, Shapes};
use crate::ifc::curve::limits::CURVE_STEPS_PER_VALUE;
use crate::ifc::curve::math::{Fault, Offset, Outcome, Side, Vector, Work};
use crate::{Instance, List, Result};

/// A smooth stretch of an offset curve takes about the steps of this many points.
const VALUES_PER_STRETCH: u64 = 200;

impl<'m> Shapes<'m> {
    /// In the plane it is to the left, and in space along the RefDirection crossed with the tangent.
    pub(super) fn offset(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let (basis, distance) =
            (self.get(curve.reference("BasisCurve")?)?, curve.attribute::<f64>("Distance")?);
        let (up, dimension) = match curve.has("RefDirection") {
            true => (direction(curve.reference("RefDirection")?)?.0, 3),
            false => (Vector::Z, basis.dimension),
        };
        let path = basis.path.clone();
        let aside = move |t, side, work: &Work| {
            let across = path.tangent(t, side, work)?.map(|tangent| up.cross(tangent));
            let across = across.filter(|it| it.norm() > 1e-12).and_then(Vector::unit);
            Ok(across.ok_or(Fault::malformed("its basis curve has no direction to be offset from"))?
                * distance)
        };
        Ok(Shape { plan: None, dimension, ..self.displaced(curve, &basis, Vec::new(), aside)? })
    }

    /// The offsets change evenly from each station to the next, and go on unchanged at both ends.
    pub(super) fn offset_by_distances(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let basis = self.get(curve.reference("BasisCurve")?)?;
        let (mut stations, mut offsets, mut joints) = (Vec::new(), Vec::new(), Vec::new());
        for point in curve.attribute::<List<'m, Instance<'m>>>("OffsetValues")? {
            let along = Along::of(point)?;
            stations.push(point.blame(along.station(&basis, &self.work))?);
            offsets.push(along.offsets);
            joints.extend(along.parameter(&basis, &self.work).ok());
        }
        if stations.is_empty() || !stations.is_sorted() {
            return Err(curve.malformed("its OffsetValues do not run forwards along its basis curve"));
        }
        let (path, plan) = (basis.path.clone(), basis.plan().clone());
        let aside = move |t, side: Side, work: &Work| {
            let station = plan.station(t, work)?;
            let next = side.pick(&stations, station);
            let [from, to] = [next.saturating_sub(1), next.min(stations.len() - 1)];
            let share = (station - stations[from]) / (stations[to] - stations[from]);
            let share = if share.is_finite() { share.clamp(0.0, 1.0) } else { 0.0 };
            Ok(path.upright_frame(t, side, work)?.turn(offsets[from] + (offsets[to] - offsets[from]) * share))
        };
        self.displaced(curve, &basis, joints, aside)
    }

    /// In space, with the stations of its basis.
    pub(super) fn displaced(
        &mut self,
        curve: Instance<'m>,
        basis: &Shape,
        joints: Vec<f64>,
        displacement: impl Fn(f64, Side, &Work) -> Outcome<Vector> + Send + Sync + 'static,
    ) -> Result<Shape> {
        let path = curve.blame(Offset::new(basis.path.clone(), joints, displacement, &self.work))?;
        self.earned += path.joint_count() as u64 * VALUES_PER_STRETCH * CURVE_STEPS_PER_VALUE;
        Ok(Shape { plan: Some(basis.plan().clone()), normal: basis.normal, ..Shape::new(path, 3) })
    }
}
