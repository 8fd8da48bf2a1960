//! Curves that lie on a surface.

use super::{Attributes, Shape, Shapes};
use crate::ifc::surface::math::on_sheet;
use crate::{Instance, Result};

impl<'m> Shapes<'m> {
    pub(super) fn pcurve(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let sheet = self.surface(curve.reference("BasisSurface")?)?;
        Ok(Shape::shared(on_sheet(sheet, self.get(curve.reference("ReferenceCurve")?)?.path), 3))
    }

    /// It is whichever of its curves MasterRepresentation names.
    pub(super) fn surface_curve(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let position = match curve.get("MasterRepresentation")?.as_str() {
            Some("PCURVE_S1") => 0,
            Some("PCURVE_S2") => 1,
            _ => return self.get(curve.reference("Curve3D")?),
        };
        let master = curve.attribute::<Vec<Instance<'m>>>("AssociatedGeometry")?.get(position).copied();
        self.get(
            master.ok_or_else(|| curve.malformed("its MasterRepresentation names a curve that it lacks"))?,
        )
    }
}
