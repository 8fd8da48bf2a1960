"""Compares `curve` and `surface` with SciPy and with closed forms, on seeded random geometry.

Usage: accuracy.py IFC_EXPRESS
"""

import collections
import json
import pathlib
import subprocess
import sys
import tempfile

import numpy as np
from scipy import integrate, interpolate, optimize, special

LIMIT = 1e-9
random = np.random.default_rng(1)
worst = collections.defaultdict(float)


def note(what, found, expected):
    worst[what] = max(worst[what], float(np.abs(np.asarray(found) - np.asarray(expected)).max()))


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def text(value):
    if isinstance(value, (list, tuple, np.ndarray)):
        return "(" + ",".join(map(text, value)) + ")"
    return f"{value:.17E}" if isinstance(value, float) else str(value)


class Model:
    """The last record is the one that is asked about."""

    def __init__(self):
        self.records = []

    def add(self, entity, *values):
        self.records.append(f"#{len(self.records) + 1}={entity}{text(values)};")
        return f"#{len(self.records)}"

    def points(self, array):
        return self.add("IFCCARTESIANPOINT", array) if array.ndim == 1 else [self.points(row) for row in array]

    def frame(self):
        """Also gives its origin, and its axes as rows."""
        origin, z = random.uniform(-10, 10, 3), unit(random.normal(size=3))
        x = unit(np.cross(z, random.normal(size=3)))
        axes = [self.add("IFCDIRECTION", axis) for axis in (z, x)]
        return self.add("IFCAXIS2PLACEMENT3D", self.points(origin), *axes), origin, np.array([x, np.cross(z, x), z])

    def ask(self, command, option, rows):
        header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4X3_ADD2'));"
        with tempfile.TemporaryDirectory() as folder:
            file = pathlib.Path(folder) / "model.ifc"
            file.write_text(f"ISO-10303-21;HEADER;{header}ENDSEC;DATA;{''.join(self.records)}ENDSEC;END-ISO-10303-21;")
            options = [f"--{option}=" + ",".join(repr(float(it)) for it in np.atleast_1d(row)) for row in rows]
            line = [sys.argv[1], command, file, "--id", str(len(self.records)), *options]
            return json.loads(subprocess.run(line, check=True, stdout=subprocess.PIPE).stdout)


class Knots:
    """Of degree 1 to 5, clamped or not, some repeated."""

    def __init__(self):
        self.degree = int(random.integers(1, 6))
        inner = list(random.integers(1, self.degree + 1, random.integers(0, 4)))
        end = [self.degree + 1] if random.random() < 0.7 else [1] * (self.degree + 1)
        self.counts = end + inner + end
        self.distinct = np.cumsum(random.uniform(0.2, 2, len(self.counts)))
        self.all = np.repeat(self.distinct, self.counts)
        self.size = len(self.all) - self.degree - 1
        self.bounds = np.unique(self.all[self.degree : self.size + 1])

    def parameters(self, count):
        return random.uniform(self.bounds[0], self.bounds[-1], count)


def rational(points, weights):
    return np.concatenate([points * weights[..., None], weights[..., None]], axis=-1)


def quotient(value, slope):
    """The point, and its derivative."""
    point = value[..., :3] / value[..., 3:]
    return point, (slope[..., :3] - point * slope[..., 3:]) / value[..., 3:]


def random_curve(model):
    knots = Knots()
    points, weights = random.uniform(-10, 10, (knots.size, 3)), 10 ** random.uniform(-1, 1, knots.size)
    name = model.add("IFCRATIONALBSPLINECURVEWITHKNOTS", knots.degree, model.points(points), ".UNSPECIFIED.", ".F.", ".F.",
                     knots.counts, knots.distinct, ".UNSPECIFIED.", weights)
    spline = interpolate.BSpline(knots.all, rational(points, weights), knots.degree)
    return name, knots, lambda t: quotient(spline(t), spline(t, 1))


def spline_curve():
    model = Model()
    _, knots, curve = random_curve(model)
    at = np.concatenate([knots.bounds[:-1], knots.parameters(50)])
    found = model.ask("curve", "at", at)
    note("B-spline curves: point", found["points"], curve(at)[0])
    speed = lambda t: np.linalg.norm(curve(t)[1])
    spans = zip(knots.bounds, knots.bounds[1:])
    note("B-spline curves: length", found["length"], sum(integrate.quad(speed, *it, epsabs=1e-12, epsrel=1e-12, limit=500)[0] for it in spans))


def clothoid():
    model, constant = Model(), random.uniform(10, 500)
    model.add("IFCCLOTHOID", model.add("IFCAXIS2PLACEMENT2D", model.points(np.zeros(2)), "$"), constant)
    at = random.uniform(-3, 3, 20)
    note("clothoids: point", model.ask("curve", "at", at)["points"], constant * np.pi**0.5 * np.array(special.fresnel(at)[::-1]).T)


def offset_ellipse():
    model, (a, b), distance = Model(), random.uniform(5, 10, 2), random.uniform(-10, 2)
    ellipse = model.add("IFCELLIPSE", model.add("IFCAXIS2PLACEMENT2D", model.points(np.zeros(2)), "$"), a, b)
    model.add("IFCOFFSETCURVE2D", ellipse, distance, ".F.")
    at = random.uniform(0, 2 * np.pi, 20)
    found, outward = model.ask("curve", "at", at), unit(np.array([b * np.cos(at), a * np.sin(at)]).T)
    note("offset ellipses: point", found["points"], np.array([a * np.cos(at), b * np.sin(at)]).T - distance * outward)
    note("offset ellipses: length", found["length"], 4 * a * special.ellipe(1 - (b / a) ** 2) - 2 * np.pi * distance)


def compare_surface(what, model, ranges, evaluate):
    """`evaluate` gives the points and both derivatives. `ranges` holds the nearest points too."""
    low, high = np.array(ranges, float).T
    at = random.uniform(low, high, (30, 2))
    found, (points, by_u, by_v) = model.ask("surface", "at", at), evaluate(at)
    note(f"{what}: point", found["points"], points)
    note(f"{what}: normal", found["normals"], unit(np.cross(by_u, by_v)))

    targets = points[:3] + random.normal(size=(3, 3)) * [[0], [0.1], [2]]
    found = model.ask("surface", "nearest", targets)
    note(f"{what}: point", found["points"], evaluate(np.array(found["parameters"]))[0])
    grid = np.stack(np.meshgrid(*np.linspace(low, high, 120).T), axis=-1).reshape(-1, 2)
    samples = evaluate(grid)[0]
    for target, distance in zip(targets, found["distances"]):
        seeds = grid[np.argsort(np.linalg.norm(samples - target, axis=1))[:3]]
        gap = lambda place: evaluate(place[None])[0][0] - target
        fits = [optimize.least_squares(gap, seed, bounds=(low, high), xtol=1e-15, ftol=1e-15, gtol=1e-15) for seed in seeds]
        # SciPy's search is local, so ours may be nearer.
        note(f"{what}: nearest, beyond SciPy's", max(distance - min(np.linalg.norm(it.fun) for it in fits), 0), 0)


def spline_surface():
    model, u, v = Model(), Knots(), Knots()
    points, weights = random.uniform(-10, 10, (u.size, v.size, 3)), 10 ** random.uniform(-0.5, 0.5, (u.size, v.size))
    model.add("IFCRATIONALBSPLINESURFACEWITHKNOTS", u.degree, v.degree, model.points(points), ".UNSPECIFIED.", ".F.", ".F.",
              ".F.", u.counts, v.counts, u.distinct, v.distinct, ".UNSPECIFIED.", weights)
    spline = interpolate.NdBSpline((u.all, v.all), rational(points, weights), (u.degree, v.degree))
    slope = lambda at, order: quotient(spline(at), spline(at, nu=order))
    compare_surface("B-spline surfaces", model, [it.bounds[[0, -1]] for it in (u, v)], lambda at: (*slope(at, (1, 0)), slope(at, (0, 1))[1]))


def turned(at, centre, axis, point, slope):
    """A point and its derivative, turned about an axis by u."""
    turn = lambda it: it * np.cos(at[:, :1]) + np.cross(axis, it) * np.sin(at[:, :1]) + np.outer(it @ axis, axis) * (1 - np.cos(at[:, :1]))
    return centre + turn(point - centre), np.cross(axis, turn(point - centre)), turn(slope)


def placed(origin, axes, local):
    return lambda at: [it @ axes + (origin if order == 0 else 0) for order, it in enumerate(local(at))]


def swept():
    for entity in ("IFCSURFACEOFREVOLUTION", "IFCSURFACEOFLINEAREXTRUSION"):
        model, centre, axis = Model(), random.uniform(-10, 10, 3), unit(random.normal(size=3))
        name, knots, curve = random_curve(model)
        profile, (frame, origin, axes) = model.add("IFCARBITRARYOPENPROFILEDEF", ".CURVE.", "$", name), model.frame()
        direction, span = model.add("IFCDIRECTION", axis), knots.bounds[[0, -1]]
        if entity == "IFCSURFACEOFREVOLUTION":
            model.add(entity, profile, frame, model.add("IFCAXIS1PLACEMENT", model.points(centre), direction))
            ranges, local = [(-7, 7), span], lambda at: turned(at, centre, axis, *curve(at[:, 1]))
        else:
            model.add(entity, profile, frame, direction, 3.0)
            ranges, local = [span, (-9, 9)], lambda at: (curve(at[:, 0])[0] + 3 * np.outer(at[:, 1], axis), curve(at[:, 0])[1], 3 * axis + 0 * at[:, :1])
        compare_surface("swept surfaces", model, ranges, placed(origin, axes, local))


def elementary():
    x, z = np.eye(3)[[0, 2]]
    circle = lambda centre: lambda v: (np.outer(centre + 2 * np.cos(v), x) + np.outer(2 * np.sin(v), z), np.outer(-np.sin(v), x) + np.outer(np.cos(v), z))
    for entity, radii, span, section in [
        ("IFCCYLINDRICALSURFACE", [2.0], (-9, 9), lambda v: (2 * x + np.outer(v, z), np.outer(1 + 0 * v, z))),
        ("IFCSPHERICALSURFACE", [2.0], (-1.57, 1.57), circle(0)),
        ("IFCTOROIDALSURFACE", [5.0, 2.0], (-7, 7), circle(5)),
    ]:
        model = Model()
        frame, origin, axes = model.frame()
        basis = model.add(entity, frame, *radii)
        whole = placed(origin, axes, lambda at: turned(at, 0, z, *section(at[:, 1])))
        compare_surface("elementary surfaces", model, [(-7, 7), span], whole)

        model.add("IFCRECTANGULARTRIMMEDSURFACE", basis, 1.0, -0.5, 5.0, 1.0, ".F.", ".T.")
        part = lambda at: [it * sign for it, sign in zip(whole(at * [-1, 1] + [1, -0.5]), (1, -1, 1))]
        compare_surface("trimmed surfaces", model, [(0, 2 * np.pi - 4), (0, 1.5)], part)


if __name__ == "__main__":
    for check, count in [(spline_curve, 200), (clothoid, 20), (offset_ellipse, 20), (spline_surface, 60), (swept, 15), (elementary, 5)]:
        for _ in range(count):
            check()
    for what, error in worst.items():
        print(f"{what:<48}{error:8.0e}")
    sys.exit(max(worst.values()) > LIMIT)
