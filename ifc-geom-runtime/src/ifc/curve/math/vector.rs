//! Points, directions and right-handed frames. Two dimensions are three with z at zero.

use std::ops::{Add, Mul, Sub};

use super::{Fault, Outcome};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector(pub [f64; 3]);

/// An origin and three orthonormal axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub origin: Vector,
    pub x: Vector,
    pub y: Vector,
    pub z: Vector,
}

impl Vector {
    pub const ZERO: Self = Self([0.0; 3]);
    pub const X: Self = Self([1.0, 0.0, 0.0]);
    pub const Y: Self = Self([0.0, 1.0, 0.0]);
    pub const Z: Self = Self([0.0, 0.0, 1.0]);

    pub fn dot(self, other: Self) -> f64 {
        let ([x, y, z], [u, v, w]) = (self.0, other.0);
        x * u + y * v + z * w
    }

    pub fn cross(self, other: Self) -> Self {
        let ([x, y, z], [u, v, w]) = (self.0, other.0);
        Self([y * w - z * v, z * u - x * w, x * v - y * u])
    }

    pub fn norm(self) -> f64 {
        let square = self.dot(self);
        if square.is_normal() { square.sqrt() } else { self.0[0].hypot(self.0[1]).hypot(self.0[2]) }
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).norm()
    }

    pub fn unit(self) -> Option<Self> {
        let norm = self.norm();
        norm.is_normal().then(|| Self(self.0.map(|it| it / norm)))
    }

    /// In radians, and accurate near zero, which an arc cosine is not.
    pub fn angle(self, other: Self) -> f64 {
        self.cross(other).norm().atan2(self.dot(other))
    }

    pub fn is_finite(self) -> bool {
        self.0.iter().all(|it| it.is_finite())
    }

    /// Itself, unless products of its coordinates could overflow, which a spatial index does not allow for.
    pub fn moderate(self) -> Outcome<Self> {
        if self.0.iter().all(|it| it.abs() < 1e60) { Ok(self) } else { Err(Fault::OVERFLOW) }
    }

    /// The direction of its part that is square to the unit vector `axis`.
    pub fn square_to(self, axis: Self) -> Option<Self> {
        let rest = self - axis * self.dot(axis);
        rest.unit().filter(|_| rest.norm() > 1e-12 * self.norm())
    }

    pub fn distance_to_chord(self, start: Self, end: Self) -> f64 {
        let along = (end - start).unit().unwrap_or_default();
        let reach = (self - start).dot(along).min(start.distance(end)).max(0.0);
        (self - start).distance(along * reach)
    }

    pub fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let ([x, y, z], [u, v, w]) = (self.0, other.0);
        Self([combine(x, u), combine(y, v), combine(z, w)])
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self([self.0[0] * factor, self.0[1] * factor, self.0[2] * factor])
    }
}

impl Frame {
    pub const WORLD: Self = Self { origin: Vector::ZERO, x: Vector::X, y: Vector::Y, z: Vector::Z };

    /// `x` and `z` are unit vectors, square to each other.
    pub fn new(origin: Vector, x: Vector, z: Vector) -> Self {
        Self { origin, x, y: z.cross(x), z }
    }

    pub fn turn(&self, Vector([x, y, z]): Vector) -> Vector {
        self.x * x + self.y * y + self.z * z
    }

    pub fn place(&self, local: Vector) -> Vector {
        self.origin + self.turn(local)
    }

    /// A frame that is given within this one.
    pub fn carry(&self, local: &Self) -> Self {
        Self {
            origin: self.place(local.origin),
            x: self.turn(local.x),
            y: self.turn(local.y),
            z: self.turn(local.z),
        }
    }

    /// The opposite of [`turn`](Self::turn).
    pub fn components(&self, direction: Vector) -> Vector {
        Vector([direction.dot(self.x), direction.dot(self.y), direction.dot(self.z)])
    }
}
