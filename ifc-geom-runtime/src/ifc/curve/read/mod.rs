//! From IFC instances to the curves of [`math`](super::math).

mod basic;
mod cant;
mod located;
mod offsets;
mod on_surface;
mod segments;
mod spirals;
mod surfaces;
mod trimmed;
mod units;
mod values;

use std::collections::hash_map::Entry;
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;
pub(crate) use values::{Attributes, direction, placement, point};

use super::math::{Frame, Locator, Outcome, Path, Polyline, Shared, Vector, Work};
use crate::ifc::curve::limits::{CURVE_NESTING, CURVE_STEPS_PER_VALUE};
use crate::ifc::surface::math::SharedSheet;
use crate::private::Store;
use crate::private::tables::Ty;
use crate::{Error, ErrorKind, Instance, Result};

/// A curve or a segment, ready to evaluate.
#[derive(Clone)]
pub(crate) struct Shape {
    pub path: Shared,
    /// The same points under a parameter that is quicker to evaluate, if there is one.
    quick: Option<Shared>,
    /// The curve with the same parameter along which its stations are measured, if that is another.
    plan: Option<Shared>,
    pub dimension: usize,
    /// The z axis of its own placement.
    normal: Vector,
    /// How many curves and segments deep it is.
    height: usize,
}

/// Reads the curves of one model. Whatever is shared is read once.
pub(crate) struct Shapes<'m> {
    store: &'m Store,
    pub work: Work,
    /// The steps that the size of what was read has earned.
    pub earned: u64,
    /// The entities whose instances have shapes.
    shaped: Vec<Ty>,
    /// `None` while its own parts are being read.
    known: HashMap<u32, Option<Result<Shape>>>,
    /// Each with its height.
    surfaces: HashMap<Instance<'m>, Result<(SharedSheet, usize)>>,
    /// The greatest height among the parts of what is being built.
    tallest: usize,
    /// How many builds are under way.
    depth: usize,
    point_lists: HashMap<Instance<'m>, Result<(Arc<Polyline>, usize)>>,
    locators: HashMap<Instance<'m>, Outcome<Rc<Locator>>>,
    angle_unit: Option<Result<f64>>,
}

impl Shape {
    fn new(path: impl Path + 'static, dimension: usize) -> Self {
        Self::shared(Arc::new(path), dimension)
    }

    fn shared(path: Shared, dimension: usize) -> Self {
        Self { path, quick: None, plan: None, dimension, normal: Vector::Z, height: 0 }
    }

    /// For uses that need its points but not its parameter.
    pub fn outline(&self) -> &Shared {
        self.quick.as_ref().unwrap_or(&self.path)
    }

    fn plan(&self) -> &Shared {
        self.plan.as_ref().unwrap_or(&self.path)
    }
}

impl<'m> Shapes<'m> {
    pub fn new(store: &'m Store) -> Self {
        let entities = ["IfcCurve", "IfcCompositeCurveSegment", "IfcCurveSegment"];
        Self {
            store,
            work: Work::new(0),
            earned: 0,
            shaped: entities.iter().filter_map(|name| store.schema.find_entity(name.as_bytes())).collect(),
            known: HashMap::default(),
            surfaces: HashMap::default(),
            tallest: 0,
            depth: 0,
            point_lists: HashMap::default(),
            locators: HashMap::default(),
            angle_unit: None,
        }
    }

    /// The shape of a curve or a segment, kept for the next call.
    pub fn get(&mut self, instance: Instance<'m>) -> Result<Shape> {
        let index = self.index_of(instance)?;
        if !self.known.contains_key(&index) {
            self.load(index);
        }
        match &self.known[&index] {
            Some(shape) => copy(shape).inspect(|shape| self.tallest = self.tallest.max(shape.height)),
            None => Err(instance.error(ErrorKind::NotEvaluated, "it is defined in terms of itself")),
        }
    }

    /// As [`get`](Self::get), but keeps only its parts: most curves of a model are used once.
    pub fn get_once(&mut self, instance: Instance<'m>) -> Result<Shape> {
        let index = self.index_of(instance)?;
        let was_known = self.known.contains_key(&index);
        let shape = self.get(instance);
        if !was_known {
            self.known.remove(&index);
        }
        shape
    }

    /// The parameter of the point of `curve` that is nearest to `target`, and its distance.
    pub fn nearest(&mut self, curve: Instance<'m>, target: Vector, enough: f64) -> Result<(f64, f64)> {
        let path = self.get(curve)?.path;
        if let Some(index) = curve.index().filter(|_| !self.locators.contains_key(&curve)) {
            // The steps that it earned when it was read may have lapsed since.
            self.store.referred_to_by(index, &mut |_| self.work.earn(CURVE_STEPS_PER_VALUE));
        }
        let locator =
            self.locators.entry(curve).or_insert_with(|| Locator::new(path, &self.work).map(Rc::new));
        let found = curve.blame(locator.clone().and_then(|it| it.nearest(target, enough, &self.work)))?;
        Ok((found.parameter, found.distance))
    }

    fn index_of(&self, instance: Instance<'m>) -> Result<u32> {
        let index = instance.index().filter(|&index| self.is_shaped(index));
        index
            .ok_or_else(|| instance.error(ErrorKind::Malformed, "it stands where a curve should").about(None))
    }

    pub fn is_shaped(&self, index: u32) -> bool {
        let layout = self.store.layout(index);
        self.shaped.iter().any(|&entity| layout.is_a(entity))
    }

    /// Reads parts before wholes, without recursion: references may run to any depth.
    fn load(&mut self, root: u32) {
        let mut pending = vec![(root, false)];
        while let Some((index, has_parts)) = pending.pop() {
            if has_parts {
                let shape = self.build(index);
                self.known.insert(index, Some(shape));
            } else if let Entry::Vacant(entry) = self.known.entry(index) {
                entry.insert(None);
                pending.push((index, true));
                self.store.referred_to_by(index, &mut |part| {
                    pending.extend(self.is_shaped(part).then_some((part, false)));
                });
            }
        }
    }

    fn build(&mut self, index: u32) -> Result<Shape> {
        let instance = Instance::stored(self.store, index);
        let mut values = 4;
        self.store.referred_to_by(index, &mut |_| values += 1);
        self.earn(values);
        let (shape, height) = self.nested(instance, |this| this.interpret(instance))?;
        Ok(Shape { height, ..shape })
    }

    /// Builds a curve or a surface, and gives its height too.
    fn nested<T>(
        &mut self,
        it: Instance<'m>,
        build: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<(T, usize)> {
        let too_deep = || {
            it.error(
                ErrorKind::Limit,
                format_args!("its curves and segments are nested more than {CURVE_NESTING} deep"),
            )
        };
        if self.depth >= CURVE_NESTING {
            return Err(too_deep());
        }
        let outer = std::mem::take(&mut self.tallest);
        self.depth += 1;
        let built = build(self);
        self.depth -= 1;
        let (built, height) = (built, std::mem::replace(&mut self.tallest, outer) + 1);
        built.and_then(|built| if height > CURVE_NESTING { Err(too_deep()) } else { Ok((built, height)) })
    }

    /// Goes by the exact entity, since a subtype may mean other points than its supertype.
    fn interpret(&mut self, it: Instance<'m>) -> Result<Shape> {
        match it.entity() {
            "IfcLine" => basic::line(it),
            "IfcPolyline" => basic::polyline(it),
            "IfcIndexedPolyCurve" => self.indexed_poly_curve(it),
            "IfcBSplineCurveWithKnots" => basic::spline(it, None),
            "IfcRationalBSplineCurveWithKnots" => basic::spline(it, Some(it.attribute("WeightsData")?)),
            "IfcBezierCurve" => basic::bezier(it, None),
            "IfcRationalBezierCurve" => basic::bezier(it, Some(it.attribute("WeightsData")?)),
            "IfcTrimmedCurve" => self.trimmed(it),
            "IfcCompositeCurveSegment" => self.composite_segment(it, None),
            "IfcReparametrisedCompositeCurveSegment" => {
                self.composite_segment(it, Some(it.attribute("ParamLength")?))
            }
            "IfcCurveSegment" => self.curve_segment(it),
            "IfcGradientCurve" => self.gradient(it),
            "IfcSegmentedReferenceCurve" => self.canted(it),
            "IfcOffsetCurve2D" | "IfcOffsetCurve3D" => self.offset(it),
            "IfcOffsetCurveByDistances" => self.offset_by_distances(it),
            "IfcPcurve" => self.pcurve(it),
            "IfcSurfaceCurve" | "IfcIntersectionCurve" | "IfcSeamCurve" => self.surface_curve(it),
            _ if is_plain_composite(it) => self.composite(it),
            _ if it.has("Position") => {
                let position = self.frame(it.reference("Position")?)?;
                self.positioned(it, position, None)
            }
            _ => Err(it.unsupported()),
        }
    }

    /// A curve that has a Position. Some spirals need the length of the segment that uses them.
    fn positioned(
        &mut self,
        it: Instance<'m>,
        position: (Frame, usize),
        length: Option<f64>,
    ) -> Result<Shape> {
        match it.entity() {
            "IfcCircle" => basic::conic(it, position, ["Radius"; 2], self.angle_unit()?),
            "IfcEllipse" => basic::conic(it, position, ["SemiAxis1", "SemiAxis2"], self.angle_unit()?),
            "IfcPolynomialCurve" => basic::polynomial(it, position),
            "IfcClothoid"
            | "IfcSecondOrderPolynomialSpiral"
            | "IfcThirdOrderPolynomialSpiral"
            | "IfcSeventhOrderPolynomialSpiral"
            | "IfcSineSpiral"
            | "IfcCosineSpiral" => spirals::spiral(it, position, length),
            _ => Err(it.unsupported()),
        }
    }

    fn earn(&mut self, values: usize) {
        let steps = values as u64 * CURVE_STEPS_PER_VALUE;
        self.earned += steps;
        self.work.earn(steps);
    }

    fn angle_unit(&mut self) -> Result<f64> {
        copy(self.angle_unit.get_or_insert_with(|| units::radians_per_unit(self.store)))
    }
}

/// Whether it is its segments end to end, which the subtypes that have a base curve are not.
pub(crate) fn is_plain_composite(curve: Instance<'_>) -> bool {
    matches!(
        curve.entity(),
        "IfcCompositeCurve"
            | "Ifc2DCompositeCurve"
            | "IfcCompositeCurveOnSurface"
            | "IfcBoundaryCurve"
            | "IfcOuterBoundaryCurve"
    )
}

/// The instances of an entity that the schema may not have.
pub(crate) fn instances_of<'m>(
    store: &'m Store,
    entity: &str,
) -> impl Iterator<Item = Instance<'m>> + use<'m> {
    let indices = store.schema.find_entity(entity.as_bytes()).map(|entity| store.population(entity));
    indices.into_iter().flatten().map(move |index| Instance::stored(store, index))
}

fn copy<T: Clone>(result: &Result<T>) -> Result<T> {
    result
        .as_ref()
        .cloned()
        .map_err(|error| Error::new(error.kind(), error.to_string()).about(error.subject()))
}
