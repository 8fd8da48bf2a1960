//! Segments, and the curves made of them.

use std::sync::Arc;

use super::{Attributes, Shape, Shapes, spirals};
use crate::ifc::curve::math::{
    ByLength, Chain, Fault, Frame, Gradient, Line, Outcome, Shared, Side, Span, Vector, Window, Work,
    advance, finite,
};
use crate::{Instance, List, Result, Value};

/// The parameter at which a clothoid has turned full circle.
const CLOTHOID_TURN: f64 = 2.0;

/// A place on a parent curve, or a way along it.
#[derive(Clone, Copy)]
pub(super) enum Measure {
    Length(f64),
    Parameter(f64),
}

impl<'m> Shapes<'m> {
    pub(super) fn composite(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let segments = self.segments(curve)?;
        let dimension = segments.iter().map(|segment| segment.dimension).max().unwrap_or(2);
        let links = segments.into_iter().map(|segment| segment.path).collect();
        Ok(Shape::new(curve.blame(Chain::new(links))?, dimension))
    }

    pub(super) fn gradient(&mut self, curve: Instance<'m>) -> Result<Shape> {
        let base = self.get(curve.reference("BaseCurve")?)?;
        if base.dimension > 2 && !curve.blame(is_level(&base.path, &self.work))? {
            return Err(curve.malformed("its base curve is not level"));
        }
        let profile = self.segments(curve)?.iter().map(|segment| segment.outline().clone()).collect();
        let plan = Some(base.path.clone());
        Ok(Shape { plan, ..Shape::new(curve.blame(Gradient::new(base.path, profile, &self.work))?, 3) })
    }

    pub(super) fn composite_segment(&mut self, segment: Instance<'m>, width: Option<f64>) -> Result<Shape> {
        let parent = self.get(segment.reference("ParentCurve")?)?;
        let domain = parent.path.domain();
        if !domain.is_bounded() {
            return Err(segment.malformed("its parent curve is unbounded"));
        }
        let window = match (segment.attribute("SameSense")?, width) {
            (true, None) => return Ok(parent),
            (true, _) => Window::new(parent.path, domain.start, domain.width()),
            (false, _) => Window::new(parent.path, domain.end, -domain.width()),
        };
        match width {
            None => Ok(Shape::new(window, parent.dimension)),
            Some(width) if width > 0.0 => Ok(Shape::new(window.stretched(width), parent.dimension)),
            Some(_) => Err(segment.malformed("its ParamLength is not positive")),
        }
    }

    /// Part of the parent curve, moved so that it starts at the placement and sets off along its x axis.
    pub(super) fn curve_segment(&mut self, segment: Instance<'m>) -> Result<Shape> {
        let (target, dimension) = self.frame(segment.reference("Placement")?)?;
        let parent_curve = segment.reference("ParentCurve")?;
        let [start, extent] = measures(segment, parent_curve)?;
        if extent.value() == 0.0 {
            let heading = Arc::new(Line { origin: target.origin, step: target.x });
            return Ok(Shape::new(Window::new(heading, 0.0, 0.0), dimension));
        }
        let parent = self.parent(parent_curve, extent)?;
        let (basis, length) = segment.blame(cut(&parent, [start, extent], target, &self.work))?;
        let quick = Some(basis.clone());
        Ok(Shape { quick, ..Shape::new(ByLength { basis, length }, dimension.max(parent.dimension)) })
    }

    /// The segment places its parent, which therefore needs no Position.
    pub(super) fn parent(&mut self, curve: Instance<'m>, extent: Measure) -> Result<Shape> {
        let position = match curve.has("Position").then(|| curve.attribute("Position")) {
            Some(Ok(Some(position))) if spirals::needs_segment_length(curve) => self.frame(position)?,
            Some(_) if curve.get("Position")?.is_unset() => (Frame::WORLD, 2),
            _ => return self.get(curve),
        };
        self.positioned(curve, position, Some(extent.value().abs()))
    }

    fn segments(&mut self, curve: Instance<'m>) -> Result<Vec<Shape>> {
        let segments: List<'m, Instance<'m>> = curve.attribute("Segments")?;
        segments.iter().map(|segment| self.get(segment)).collect()
    }
}

impl Measure {
    pub fn value(self) -> f64 {
        let (Self::Length(value) | Self::Parameter(value)) = self;
        value
    }
}

pub(super) fn measures(segment: Instance<'_>, parent: Instance<'_>) -> Result<[Measure; 2]> {
    let measure = |name| {
        let value: f64 = segment.attribute(name)?;
        let is_parameter = matches!(segment.get(name)?, Value::Typed("IfcParameterValue", _));
        Result::<_>::Ok(if is_parameter { Measure::Parameter(value) } else { Measure::Length(value) })
    };
    let measures = [measure("SegmentStart")?, measure("SegmentLength")?];
    // Drafts of IFC 4.3 had no signed length here, so their exporters wrote lengths as parameters.
    let winds = |it: &Measure| matches!(it, Measure::Parameter(value) if value.abs() > CLOTHOID_TURN);
    let are_lengths = parent.entity() == "IfcClothoid" && measures.iter().any(winds);
    Ok(if are_lengths { measures.map(|it| Measure::Length(it.value())) } else { measures })
}

/// The parameters of the parent that a start and an extent mark.
pub(super) fn range(path: &Shared, [start, extent]: [Measure; 2], work: &Work) -> Outcome<[f64; 2]> {
    let reach = |from: f64, measure| match measure {
        Measure::Length(distance) => advance(&**path, from, distance, work),
        Measure::Parameter(step) => {
            path.admit(from + step).ok_or(Fault::malformed("it is off its parent curve"))
        }
    };
    if path.speed() == Some(0.0) {
        return Err(Fault::malformed("its parent curve has no length"));
    }
    let from = reach(if matches!(start, Measure::Length(_)) { path.origin() } else { 0.0 }, start)?;
    Ok([from, reach(from, extent)?])
}

/// The part that a start and an extent mark, moved to `target`, and its length.
fn cut(parent: &Shape, [start, extent]: [Measure; 2], target: Frame, work: &Work) -> Outcome<(Shared, f64)> {
    let path = &parent.path;
    let [from, to] = range(path, [start, extent], work)?;
    let length = match extent {
        Measure::Length(distance) => distance.abs(),
        Measure::Parameter(_) => finite(path.length(Span::between(from, to), work)?)?,
    };

    let (side, sense) = if extent.value() < 0.0 { (Side::Before, -1.0) } else { (Side::After, 1.0) };
    let axes = path.tangent(from, side, work)?.and_then(|tangent| {
        Some((tangent * sense, parent.normal.square_to(tangent).or(Vector::X.square_to(tangent))?))
    });
    let (x, z) = axes.ok_or(Fault::malformed("its parent curve has no direction where it starts"))?;
    let source = Frame::new(path.point(from, side, work)?, x, z);
    Ok((Arc::new(Window::new(path.clone(), from, to - from).moved(source, target)), length))
}

fn is_level(path: &Shared, work: &Work) -> Outcome<bool> {
    let [start, _] = path.ends(work)?;
    let slack = 1e-9 * path.whole_length(work)?;
    (1..=16).try_fold(true, |level, step| {
        let point = path.point(path.domain().at(f64::from(step) / 16.0), Side::Before, work)?;
        Ok(level && (point.0[2] - start.0[2]).abs() <= slack)
    })
}
