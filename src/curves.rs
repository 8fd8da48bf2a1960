//! Geometry on the curve views of each schema. Every subtype's view has it through `Deref`.

macro_rules! curve_geometry {
    ($($feature:literal => $schema:ident),*) => {$(
        /// Each of these reads the curve afresh. To evaluate one many times, keep its
        /// [`geometry`](Self::geometry).
        #[cfg(curves = $feature)]
        impl crate::$schema::IfcCurveRef<'_> {
            /// The curve, ready to evaluate. See [`Curve::new`](crate::Curve::new).
            pub fn geometry(&self) -> crate::Result<crate::Curve> {
                crate::Curve::new(self)
            }

            /// The range of its parameter. See [`Curve::domain`](crate::Curve::domain).
            pub fn domain(&self) -> crate::Result<std::ops::RangeInclusive<f64>> {
                Ok(self.geometry()?.domain())
            }

            /// The point at a parameter. See [`Curve::point`](crate::Curve::point).
            pub fn point(&self, t: f64) -> crate::Result<[f64; 3]> {
                self.geometry()?.point(t)
            }

            /// The unit tangent at a parameter. See [`Curve::tangent`](crate::Curve::tangent).
            pub fn tangent(&self, t: f64) -> crate::Result<[f64; 3]> {
                self.geometry()?.tangent(t)
            }

            /// The arc length. See [`Curve::length`](crate::Curve::length).
            pub fn length(&self) -> crate::Result<f64> {
                self.geometry()?.length()
            }

            /// A polyline within a tolerance. See [`Curve::polyline`](crate::Curve::polyline).
            pub fn polyline(&self, tolerance: f64) -> crate::Result<Vec<[f64; 3]>> {
                self.geometry()?.polyline(tolerance)
            }
        }
    )*};
}

curve_geometry!("ifc4x3" => ifc4x3, "ifc4" => ifc4, "ifc2x3" => ifc2x3);

/// Runs the manual's example as a doctest.
#[cfg(all(doctest, feature = "ifc4x3"))]
#[doc = include_str!("../docs/curves.md")]
struct Manual;
