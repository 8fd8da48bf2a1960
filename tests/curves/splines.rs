//! B-splines against their definition.

use super::*;

/// A basis function, by the recurrence of Cox and de Boor.
fn basis(knots: &[f64], index: usize, degree: usize, u: f64) -> f64 {
    if degree == 0 {
        return f64::from((knots[index]..knots[index + 1]).contains(&u));
    }
    let ramp =
        |at: usize| Some((u - knots[at]) / (knots[at + degree] - knots[at])).filter(|it| it.is_finite());
    ramp(index).unwrap_or(0.0) * basis(knots, index, degree - 1, u)
        + (1.0 - ramp(index + 1).unwrap_or(0.0)) * basis(knots, index + 1, degree - 1, u)
}

fn spline(degree: usize, points: &[[f64; 3]], weights: &[f64], knots: &[f64]) -> Curve {
    let list = |items: Vec<String>| format!("({})", items.join(","));
    let reals = |values: &[f64]| list(values.iter().map(|it| format!("{it:?}")).collect());
    let runs = || knots.chunk_by(|a, b| a == b);
    let records: String =
        (10..).zip(points).map(|(id, point)| format!("#{id}=IFCCARTESIANPOINT({});", reals(point))).collect();
    curve(&format!(
        "{records}#1=IFCRATIONALBSPLINECURVEWITHKNOTS({degree},{},.UNSPECIFIED.,.F.,.F.,{},{},.UNSPECIFIED.,{});",
        list((10..10 + points.len()).map(|id| format!("#{id}")).collect()),
        list(runs().map(|run| run.len().to_string()).collect()),
        reals(&runs().map(|run| run[0]).collect::<Vec<_>>()),
        reals(weights),
    ))
}

#[test]
fn rational_splines_are_weighted_sums_of_their_basis() {
    let mut state = 1u64;
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 40) as f64 / f64::from(1 << 24)
    };
    for (degree, is_clamped) in (1..=5).flat_map(|degree| [(degree, true), (degree, false)]) {
        let outwards = (0..=degree).map(|step| if is_clamped { 0.0 } else { step as f64 });
        let mut knots: Vec<f64> = outwards.flat_map(|step| [-1.0 - step, 4.0 + step]).chain([0.0]).collect();
        knots.extend(vec![1.5; degree]);
        knots.sort_by(f64::total_cmp);
        let count = knots.len() - degree - 1;
        let points: Vec<[f64; 3]> = (0..count).map(|_| [random(), random(), random()]).collect();
        let weights: Vec<f64> = (0..count).map(|_| 0.2 + 3.0 * random()).collect();
        let defined = |u: f64| {
            let terms = || (0..count).map(|at| (at, weights[at] * basis(&knots, at, degree, u)));
            let total: f64 = terms().map(|term| term.1).sum();
            [0, 1, 2].map(|axis| terms().map(|(at, weight)| weight * points[at][axis]).sum::<f64>() / total)
        };

        let curve = spline(degree, &points, &weights, &knots);
        assert_eq!(curve.domain(), -1.0..=4.0);
        for u in [-1.0, -0.3, 0.0, 0.7, 1.5, 2.2, 3.99] {
            assert_at(curve.point(u), defined(u));
            let (here, ahead) = (defined(u), defined(u + 1e-7));
            let secant = [0, 1, 2].map(|axis| (ahead[axis] - here[axis]) / distance(here, ahead));
            assert!(distance(curve.tangent(u).unwrap(), secant) < 1e-4);
        }
        let chords: f64 = curve.polyline(1e-6).unwrap().windows(2).map(|it| distance(it[0], it[1])).sum();
        assert!((-1e-12..1e-4).contains(&(curve.length().unwrap() - chords)));
        assert_polyline_follows(&curve, 1e-2);
    }
}

#[test]
fn a_huge_weight_pulls_the_curve_onto_its_control_polygon() {
    let corner = [[0.0; 3], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0]];
    let curve = spline(2, &corner, &[1.0, 1e6, 1.0], &[0.0, 0.0, 0.0, 1.0, 1.0, 1.0]);
    assert!((curve.length().unwrap() - 2.0).abs() < 1e-5);
    assert_polyline_follows(&curve, 1e-3);
}

#[test]
fn a_doubled_control_point_still_has_a_tangent() {
    let curve = spline(2, &[[0.0; 3], [0.0; 3], [3.0, 4.0, 0.0]], &[1.0; 3], &[0.0, 0.0, 0.0, 1.0, 1.0, 1.0]);
    assert_at(curve.tangent(0.0), [0.6, 0.8]);
    assert_near(curve.length(), 5.0);
}
