//! A curve as SVG: segments in two colours, with joints, control polygons and faults marked.
//!
//! Its only words are ours and the schema's, so nothing needs escaping.

use std::io::{self, Write};

use ifc_express::Sketch;

use super::Point;
use super::projection::{Projection, ROOM, round_down};

const MARGIN: f64 = 40.0;
const WIDTH: f64 = ROOM[0] + 2.0 * MARGIN;
/// Above each view, for its caption.
const HEADROOM: f64 = 60.0;
const FOOTROOM: f64 = 20.0;
/// The width of a character of a label, near enough to keep labels apart.
const LETTER: f64 = 8.0;

const STYLE: &str = "text{font:13px sans-serif;fill:#333}.title{font-size:16px;font-weight:bold}\
    polyline,path{fill:none;stroke-linejoin:round;stroke-linecap:round}\
    .even{stroke:#1f5fa8;stroke-width:2}.odd{stroke:#2ba08a;stroke-width:2}.rule{stroke:#333}\
    .control{stroke:#888;fill:none}polyline.control{stroke-dasharray:4 4}\
    .joint{fill:#fff;stroke:#333}.start{fill:#333}.point{fill:#e69500}\
    .fault{stroke:#d62728;stroke-width:2;fill:none}polyline.fault{stroke-dasharray:5 4}.label{fill:#d62728}";

pub fn write(out: &mut impl Write, title: &str, sketches: &[Sketch], points: &[Point]) -> io::Result<()> {
    let projections: Vec<_> = sketches.iter().map(Projection::fit).collect();
    let panels: f64 = projections.iter().map(|it| HEADROOM + it.height() + FOOTROOM).sum();
    let height = (2.0 * MARGIN + panels).ceil();
    let size = format!(r#"width="{WIDTH}" height="{height}""#);
    writeln!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {WIDTH} {height}">"#)?;
    writeln!(out, r#"<title>{title}</title><style>{STYLE}</style><rect {size} fill="white"/>"#)?;
    let mut page = Page { out };
    page.text("title", [MARGIN, 30.0], title)?;

    let mut top = MARGIN;
    for (sketch, projection) in sketches.iter().zip(&projections) {
        page.caption(projection, top + 20.0)?;
        top += HEADROOM;
        let place = |point: &Point| {
            let [x, y] = projection.place(*point);
            [x + MARGIN, y + top]
        };
        page.view(sketch, place)?;
        for point in points.iter().filter(|_| !sketch.is_profile) {
            page.dot("point", place(point), 2.5)?;
        }
        top += projection.height() + FOOTROOM;
    }
    page.legend(sketches, height - 15.0)?;
    writeln!(page.out, "</svg>")
}

/// Six significant digits at most.
pub fn short(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}

struct Page<W> {
    out: W,
}

impl<W: Write> Page<W> {
    fn caption(&mut self, projection: &Projection, y: f64) -> io::Result<()> {
        let stretch = short(projection.scales[1] / projection.scales[0]);
        let note = if stretch > 1.0 { format!(", heights × {stretch}") } else { String::new() };
        self.text("caption", [MARGIN, y], &format!("{}{note}", projection.name))?;
        let length = round_down(150.0 / projection.scales[0]);
        let (left, right) = (WIDTH - MARGIN - length * projection.scales[0], WIDTH - MARGIN);
        self.line("rule", [[left, y - 8.0], [left, y - 3.0], [right, y - 3.0], [right, y - 8.0]])?;
        let words = short(length).to_string();
        self.text("caption", [left - 8.0 - LETTER * words.len() as f64, y], &words)
    }

    fn view(&mut self, sketch: &Sketch, place: impl Fn(&Point) -> [f64; 2]) -> io::Result<()> {
        for polygon in &sketch.control_polygons {
            self.line("control", polygon.iter().map(&place))?;
            polygon.iter().try_for_each(|point| self.dot("control", place(point), 3.0))?;
        }
        for (stroke, class) in sketch.strokes.iter().zip(["even", "odd"].into_iter().cycle()) {
            self.line(class, stroke.iter().map(&place))?;
        }
        let ends = sketch.strokes.iter().flat_map(|stroke| [stroke.first(), stroke.last()]).flatten();
        let mut ends: Vec<_> = ends.map(&place).collect();
        ends.dedup_by(|a, b| (a[0] - b[0]).hypot(a[1] - b[1]) < 0.5);
        // The start comes last, to lie over the end of a closed curve.
        for (index, &end) in ends.iter().enumerate().rev() {
            self.dot(if index == 0 { "start" } else { "joint" }, end, 3.5)?;
        }
        self.faults(sketch, place)
    }

    fn faults(&mut self, sketch: &Sketch, place: impl Fn(&Point) -> [f64; 2]) -> io::Result<()> {
        // The left, right and baseline of each label so far.
        let mut labels: Vec<[f64; 3]> = Vec::new();
        let mut strokes = sketch.strokes.iter();
        for (ends, words) in &sketch.faults {
            let [a, b] = ends.each_ref().map(&place);
            writeln!(self.out, "<g><title>{words}</title>")?;
            self.line("fault", [a, b])?;
            [a, b].into_iter().try_for_each(|end| self.dot("fault", end, 7.0))?;
            writeln!(self.out, "</g>")?;

            let width = LETTER * words.chars().count() as f64;
            let left = (a[0].midpoint(b[0]) + 10.0).min(WIDTH - width - 4.0);
            let is_free = |y: &f64| {
                !labels.iter().any(|it| it[0] < left + width && left < it[1] && (it[2] - y).abs() < 14.0)
            };
            // The label goes below a line that climbs to the right: the gap, or else the segment after it.
            let onward = strokes.find(|stroke| stroke[0] == ends[1]).map_or(b, |stroke| place(&stroke[1]));
            let to = if (b[0] - a[0]).hypot(b[1] - a[1]) > 1.0 { b } else { onward };
            let rises = (to[0] - a[0]) * (to[1] - a[1]) < 0.0;
            let shifts = if rises { [21.0, -11.0] } else { [-11.0, 21.0] };
            // A label with no room is left to the tooltip.
            if let Some(y) = shifts.map(|shift| a[1].midpoint(b[1]) + shift).into_iter().find(is_free) {
                labels.push([left, left + width, y]);
                self.text("label", [left, y], words)?;
            }
        }
        Ok(())
    }

    fn legend(&mut self, sketches: &[Sketch], y: f64) -> io::Result<()> {
        let entries = [
            ("start", "start", true),
            ("joint", "end of a segment", true),
            ("control", "control point", sketches.iter().any(|it| !it.control_polygons.is_empty())),
            ("fault", "gap or kink", sketches.iter().any(|it| !it.faults.is_empty())),
        ];
        let mut x = MARGIN;
        for (class, words, _) in entries.into_iter().filter(|entry| entry.2) {
            self.dot(class, [x + 4.0, y - 4.0], if class == "fault" { 6.0 } else { 3.5 })?;
            self.text("caption", [x + 16.0, y], words)?;
            x += 32.0 + LETTER * words.len() as f64;
        }
        Ok(())
    }

    fn line(&mut self, class: &str, points: impl IntoIterator<Item = [f64; 2]>) -> io::Result<()> {
        let points: Vec<_> = points.into_iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
        writeln!(self.out, r#"<polyline class="{class}" points="{}"/>"#, points.join(" "))
    }

    fn dot(&mut self, class: &str, [x, y]: [f64; 2], radius: f64) -> io::Result<()> {
        writeln!(self.out, r#"<circle class="{class}" cx="{x:.2}" cy="{y:.2}" r="{radius}"/>"#)
    }

    fn text(&mut self, class: &str, [x, y]: [f64; 2], words: &str) -> io::Result<()> {
        writeln!(self.out, r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{words}</text>"#)
    }
}
