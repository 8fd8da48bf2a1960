//! Curves, surfaces and the informal propositions, on small models with known answers.
#![cfg(feature = "ifc4x3")]

mod alignments;
mod bad_input;
mod basic;
mod derived;
mod faces;
mod informal;
mod shapes;
mod splines;
mod surfaces;

use ifc_express::{Curve, Error, FindingKind, Model, Severity, Validator};

/// Points, an origin in two and three dimensions, and the x axis as a line.
const COMMON: &str = "#901=IFCCARTESIANPOINT((0.,0.));#902=IFCCARTESIANPOINT((1.,0.));
    #903=IFCCARTESIANPOINT((1.,1.));#904=IFCCARTESIANPOINT((0.,1.));#905=IFCAXIS2PLACEMENT2D(#901,$);
    #906=IFCDIRECTION((1.,0.));#907=IFCVECTOR(#906,1.);#908=IFCLINE(#901,#907);
    #909=IFCCARTESIANPOINT((0.,0.,0.));#910=IFCAXIS2PLACEMENT3D(#909,$,$);";

const DEGREES: &str = "#921=IFCPROJECT('0YvctVUKr0kugbFTf53O9L',$,'P',$,$,$,$,$,#922);#922=IFCUNITASSIGNMENT((#923));
    #923=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'degree',#924);
    #924=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174533),#925);#925=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";

fn model_in(schema: &str, records: &str) -> Model {
    let header = format!(
        "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{schema}'));"
    );
    let text = format!("ISO-10303-21;HEADER;{header}ENDSEC;DATA;{COMMON}{records}ENDSEC;END-ISO-10303-21;");
    ifc_express::reader().read_bytes(text).unwrap()
}

fn model(records: &str) -> Model {
    model_in("IFC4X3_ADD2", records)
}

/// The curve `#1` among the records.
fn read(records: &str) -> Result<Curve, Error> {
    Curve::new(&model(records).instance(1u64).unwrap())
}

fn curve(records: &str) -> Curve {
    read(records).unwrap()
}

/// An `IfcCurveSegment` numbered `id`, which also takes the three numbers after that.
fn segment(
    id: u32,
    transition: &str,
    [x, y, dx, dy]: [f64; 4],
    [start, length]: [f64; 2],
    parent: u32,
) -> String {
    let [placement, point, direction] = [id + 1, id + 2, id + 3];
    format!(
        "#{id}=IFCCURVESEGMENT(.{transition}.,#{placement},IFCLENGTHMEASURE({start:?}),IFCLENGTHMEASURE({length:?}),#{parent});
        #{placement}=IFCAXIS2PLACEMENT2D(#{point},#{direction});
        #{point}=IFCCARTESIANPOINT(({x:?},{y:?}));#{direction}=IFCDIRECTION(({dx:?},{dy:?}));"
    )
}

fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
}

#[track_caller]
fn assert_near(found: Result<f64, Error>, expected: f64) {
    let found = found.unwrap();
    assert!((found - expected).abs() <= 1e-9, "{found} is not {expected}");
}

#[track_caller]
fn assert_at<const N: usize>(found: Result<[f64; 3], Error>, expected: [f64; N]) {
    let (found, padded) =
        (found.unwrap(), std::array::from_fn(|axis| expected.get(axis).copied().unwrap_or(0.0)));
    assert!(distance(found, padded) <= 1e-9, "{found:?} is not {expected:?}");
}

/// The polyline has the curve's ends, and passes within the tolerance of a thousand of its points.
#[track_caller]
fn assert_polyline_follows(curve: &Curve, tolerance: f64) {
    let (polyline, (start, end)) = (curve.polyline(tolerance).unwrap(), curve.domain().into_inner());
    assert_at(curve.point(start), polyline[0]);
    assert_at(curve.point(end), polyline[polyline.len() - 1]);
    for step in 0..1000 {
        let point = curve.point(start + (end - start) * f64::from(step) / 1000.0).unwrap();
        let is_near = |edge: &[[f64; 3]]| {
            let [a, b, length] =
                [distance(point, edge[0]), distance(point, edge[1]), distance(edge[0], edge[1])];
            let along = ((a * a - b * b + length * length) / (2.0 * length * length)).clamp(0.0, 1.0);
            distance(point, [0, 1, 2].map(|it| edge[0][it] + (edge[1][it] - edge[0][it]) * along))
                <= tolerance
        };
        assert!(polyline.windows(2).any(is_near), "{point:?} is off the polyline");
    }
}

/// Each warning as `#instance code: message`.
fn warnings(model: &Model) -> Vec<String> {
    let findings = Validator::new().informal(true).run(model).findings;
    let informal = findings.into_iter().filter(|finding| finding.kind == FindingKind::Informal);
    let informal = informal.inspect(|finding| assert_eq!(finding.severity, Severity::Warning));
    informal.map(|it| format!("#{} {}: {}", it.instance.unwrap(), it.code, it.message)).collect()
}

#[track_caller]
fn assert_warns(records: &str, beginnings: &[&str]) {
    let found = warnings(&model(records));
    let is_match =
        found.len() == beginnings.len() && found.iter().zip(beginnings).all(|(a, b)| a.starts_with(b));
    assert!(is_match, "{found:#?}");
}
