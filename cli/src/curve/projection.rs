//! From model coordinates to a panel of the page.

use ifc_express::Sketch;

use super::Point;

/// The most room that a view may take, across and down.
pub const ROOM: [f64; 2] = [720.0, 420.0];
const PROFILE_HEIGHT: f64 = 160.0;

pub struct Projection {
    /// What the view is called.
    pub name: &'static str,
    /// The directions in the model that run to the right and up.
    axes: [Point; 2],
    /// The range along each of those.
    ranges: [[f64; 2]; 2],
    /// Page units for one model unit, across and up.
    pub scales: [f64; 2],
}

impl Projection {
    /// A flat curve is seen face on if it lies square to an axis, and any other isometrically.
    pub fn fit(sketch: &Sketch) -> Self {
        let range = |axis: Point| {
            let points = sketch.strokes.iter().chain(&sketch.control_polygons).flatten();
            let along = points.map(|&point| dot(point, axis));
            along.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it), high.max(it)])
        };
        let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let sizes = [x, y, z].map(|axis| width(range(axis)));
        let is_flat = sizes.map(|size| size <= 1e-6 * sizes.into_iter().fold(0.0, f64::max));
        let (half, sixth) = (0.5f64.sqrt(), 6f64.sqrt().recip());
        let (name, axes) = match is_flat {
            _ if sketch.is_profile => ("Profile", [x, y]),
            [_, _, true] => ("Plan (x, y)", [x, y]),
            [_, true, _] => ("Front (x, z)", [x, z]),
            [true, _, _] => ("Side (y, z)", [y, z]),
            _ => ("Isometric", [[half, half, 0.0], [-sixth, sixth, 2.0 * sixth]]),
        };

        let ranges = axes.map(range);
        let [across, up] = [0, 1].map(|axis| ROOM[axis] / width(ranges[axis]));
        let scale = Some(across.min(up)).filter(|&scale| scale < 1e100).unwrap_or(1.0);
        let stretch = if sketch.is_profile { PROFILE_HEIGHT / width(ranges[1]) / scale } else { 1.0 };
        Self { name, axes, ranges, scales: [scale, scale * round_down(stretch.clamp(1.0, 1000.0))] }
    }

    pub fn height(&self) -> f64 {
        width(self.ranges[1]) * self.scales[1]
    }

    /// From the top left of the room, with the view centred across it.
    pub fn place(&self, point: Point) -> [f64; 2] {
        let [across, up] = self.axes.map(|axis| dot(point, axis));
        let middle = self.ranges[0][0].midpoint(self.ranges[0][1]);
        [ROOM[0] / 2.0 + (across - middle) * self.scales[0], (self.ranges[1][1] - up) * self.scales[1]]
    }
}

/// Whether the page's arithmetic is safe from overflow.
pub fn can_show(sketch: &Sketch) -> bool {
    sketch.strokes.iter().chain(&sketch.control_polygons).flatten().flatten().all(|it| it.abs() < 1e100)
}

/// The nearest of 1, 2 and 5 times a power of ten, at or below it.
pub fn round_down(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    [5.0, 2.0].map(|it| it * power).into_iter().find(|&it| it <= value).unwrap_or(power)
}

fn width([low, high]: [f64; 2]) -> f64 {
    high - low
}

fn dot(a: Point, b: Point) -> f64 {
    a.into_iter().zip(b).map(|(a, b)| a * b).sum()
}
