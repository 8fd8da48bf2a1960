//! Planes, cylinders, spheres and tori.

use std::f64::consts::{FRAC_PI_4, TAU};

use super::{Place, Sheet, Spot};
use crate::ifc::curve::math::{Frame, Outcome, Side, Span, Vector, Work};

pub(crate) struct Plane(pub Frame);

/// A section turned about the z axis by the angle u.
pub(crate) struct Round {
    pub frame: Frame,
    pub section: Section,
    pub radians_per_unit: f64,
}

#[derive(Clone, Copy)]
pub(crate) enum Section {
    /// v is the height.
    Straight { radius: f64 },
    /// v is the angle above the equator. A sphere has its centre on the axis.
    Circle { centre: f64, radius: f64 },
}

impl Sheet for Plane {
    fn domain(&self) -> [Span; 2] {
        [Span::EVERYTHING; 2]
    }

    fn at(&self, [u, v]: Place, _: [Side; 2], work: &Work) -> Outcome<Spot> {
        work.spend(1)?;
        Ok(Spot { point: self.0.place(Vector([u, v, 0.0])), slopes: [self.0.x, self.0.y] })
    }

    fn cuts(&self, _: usize, _: Span, _: &mut Vec<f64>, _: &Work) -> Outcome<()> {
        Ok(())
    }

    fn nearest(&self, target: Vector, _: f64, _: &Work) -> Outcome<Place> {
        let Vector([u, v, _]) = self.0.components(target - self.0.origin);
        Ok([u, v])
    }

    fn exact_normal(&self, _: Place) -> Option<Vector> {
        Some(self.0.z)
    }
}

/// Cuts a range of angles into eighths of a turn.
pub(super) fn cut_angles(span: Span, radians_per_unit: f64, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
    span.divide(span.width() * radians_per_unit / FRAC_PI_4 - 1e-9, cuts, work)
}

impl Round {
    /// Away from the axis at the angle u.
    fn outward(&self, u: f64) -> Vector {
        let (sine, cosine) = (u * self.radians_per_unit).sin_cos();
        self.frame.turn(Vector([cosine, sine, 0.0]))
    }

    /// The normal, and the direction of the section.
    fn directions(&self, [u, v]: Place) -> [Vector; 2] {
        let (outward, up) = (self.outward(u), self.frame.z);
        let (sine, cosine) = match self.section {
            Section::Straight { .. } => (0.0, 1.0),
            Section::Circle { .. } => (v * self.radians_per_unit).sin_cos(),
        };
        [outward * cosine + up * sine, up * cosine - outward * sine]
    }
}

impl Sheet for Round {
    fn domain(&self) -> [Span; 2] {
        let turn = Span { start: 0.0, end: TAU / self.radians_per_unit };
        match self.section {
            Section::Straight { .. } => [turn, Span::EVERYTHING],
            Section::Circle { centre: 0.0, .. } => [turn, Span::between(-turn.end / 4.0, turn.end / 4.0)],
            Section::Circle { .. } => [turn; 2],
        }
    }

    fn at(&self, place: Place, _: [Side; 2], work: &Work) -> Outcome<Spot> {
        work.spend(1)?;
        let [normal, along] = self.directions(place);
        let (offset, speed) = match self.section {
            Section::Straight { radius } => (normal * radius + along * place[1], 1.0),
            Section::Circle { centre, radius } => {
                (self.outward(place[0]) * centre + normal * radius, radius * self.radians_per_unit)
            }
        };
        let around = self.frame.z.cross(offset) * self.radians_per_unit;
        Ok(Spot { point: self.frame.origin + offset, slopes: [around, along * speed] })
    }

    fn cuts(&self, axis: usize, span: Span, cuts: &mut Vec<f64>, work: &Work) -> Outcome<()> {
        match (axis, self.section) {
            (1, Section::Straight { .. }) => Ok(()),
            _ => cut_angles(span, self.radians_per_unit, cuts, work),
        }
    }

    fn nearest(&self, target: Vector, _: f64, _: &Work) -> Outcome<Place> {
        let Vector([x, y, z]) = self.frame.components(target - self.frame.origin);
        let v = match self.section {
            Section::Straight { .. } => z,
            Section::Circle { centre: 0.0, .. } => z.atan2(x.hypot(y)) / self.radians_per_unit,
            Section::Circle { centre, .. } => {
                z.atan2(x.hypot(y) - centre).rem_euclid(TAU) / self.radians_per_unit
            }
        };
        Ok([y.atan2(x).rem_euclid(TAU) / self.radians_per_unit, v])
    }

    fn repeats(&self) -> [bool; 2] {
        [true, matches!(self.section, Section::Circle { centre, .. } if centre != 0.0)]
    }

    fn exact_normal(&self, place: Place) -> Option<Vector> {
        Some(self.directions(place)[0])
    }
}
