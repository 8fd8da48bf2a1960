//! Geometry on the surface views of each schema. Every subtype's view has it through `Deref`.

macro_rules! surface_geometry {
    ($($feature:literal => $schema:ident),*) => {$(
        /// Each of these reads the surface afresh. To evaluate one many times, keep its
        /// [`geometry`](Self::geometry).
        #[cfg(surfaces = $feature)]
        impl crate::$schema::IfcSurfaceRef<'_> {
            /// The surface, ready to evaluate. See [`Surface::new`](crate::Surface::new).
            pub fn geometry(&self) -> crate::Result<crate::Surface> {
                crate::Surface::new(self)
            }

            /// The ranges of u and v. See [`Surface::domain`](crate::Surface::domain).
            pub fn domain(&self) -> crate::Result<[std::ops::RangeInclusive<f64>; 2]> {
                Ok(self.geometry()?.domain())
            }

            /// The point at u and v. See [`Surface::point`](crate::Surface::point).
            pub fn point(&self, u: f64, v: f64) -> crate::Result<[f64; 3]> {
                self.geometry()?.point(u, v)
            }

            /// The unit normal at u and v. See [`Surface::normal`](crate::Surface::normal).
            pub fn normal(&self, u: f64, v: f64) -> crate::Result<[f64; 3]> {
                self.geometry()?.normal(u, v)
            }

            /// Its point that is nearest to another. See [`Surface::nearest`](crate::Surface::nearest).
            pub fn nearest(&self, target: [f64; 3]) -> crate::Result<crate::NearestPoint> {
                self.geometry()?.nearest(target)
            }
        }
    )*};
}

surface_geometry!("ifc4x3" => ifc4x3, "ifc4" => ifc4, "ifc2x3" => ifc2x3);

/// Runs the manual's example as a doctest.
#[cfg(all(doctest, feature = "ifc4x3"))]
#[doc = include_str!("../docs/surfaces.md")]
struct Manual;
