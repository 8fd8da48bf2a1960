"""Upgrades models to IFC4X3, and compares what IfcOpenShell says of their products before and after.

Usage: compare_upgrades.py IFC_EXPRESS MODEL...
"""

import collections
import math
import pathlib
import subprocess
import sys
import tempfile

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.util.shape


def properties(product):
    sets = ifcopenshell.util.element.get_psets(product)
    return {(name, key): plain(value) for name, values in sets.items() for key, value in values.items() if key != "id"}


def plain(value):
    """Without what names an instance or an attribute of one release."""
    if isinstance(value, dict):
        named = {key.replace("Specification", "Description"): it for key, it in value.items()}
        return {key: plain(it) for key, it in named.items() if key not in ("id", "type") and it is not None}
    return value.id() if isinstance(value, ifcopenshell.entity_instance) else value


def volumes(model):
    found, shapes = {}, ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), model, 2)
    more = shapes.initialize()
    while more:
        shape = shapes.get()
        found[shape.id] = ifcopenshell.util.shape.get_volume(shape.geometry)
        more = shapes.next()
    return found


def compare(name, old, new, totals):
    for product in old.by_type("IfcProduct"):
        before, after = properties(product), properties(new.by_id(product.id()))
        totals["products"] += 1
        totals["properties"] += len(before)
        totals["properties added"] += len(after.keys() - before.keys())
        for key in before:
            if key not in after or after[key] != before[key]:
                totals["properties that differ"] += 1
                print(f"{name}: #{product.id()} {key}: {before[key]!r}, then {after.get(key)!r}")
    before, after = volumes(old), volumes(new)
    for number in before.keys() | after.keys():
        totals["volumes"] += 1
        if not math.isclose(before.get(number, -1), after.get(number, -1), rel_tol=1e-6, abs_tol=1e-12):
            totals["volumes that differ"] += 1
            print(f"{name}: #{number} has the volume {before.get(number)}, then {after.get(number)}")


def main(program, *models):
    totals = collections.Counter()
    with tempfile.TemporaryDirectory() as folder:
        out = str(pathlib.Path(folder) / "upgraded.ifc")
        for model in models:
            subprocess.run([program, "convert", model, "--out", out, "--to", "IFC4X3"], check=True, capture_output=True)
            compare(pathlib.Path(model).name, ifcopenshell.open(model), ifcopenshell.open(out), totals)
    print(dict(totals))
    return bool(totals["properties that differ"] or totals["volumes that differ"])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
