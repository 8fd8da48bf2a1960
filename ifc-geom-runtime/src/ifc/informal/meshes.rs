//! Triangulated and polygonal face sets.

use super::polygon::weld;
use super::shells::{Edge, Misuse};
use super::{Checker, Proposition};
use crate::ifc::curve::math::Vector;
use crate::ifc::curve::read::Attributes;
use crate::{Instance, List, Result};

const WATERTIGHT: Proposition = Proposition("shell_edge_use", "IfcTessellatedFaceSet", "EdgeUse");
const FACE: &str = "IfcIndexedPolygonalFace";

/// Turns the indices of a face set into positions in its point list.
struct Indexing {
    points: usize,
    indirection: Option<Vec<i64>>,
}

pub(super) fn check<'m>(checker: &mut Checker<'m, '_>, mesh: Instance<'m>) -> Result<()> {
    let list = checker.shapes.point_list(mesh.reference("Coordinates")?)?.0;
    let (points, precision) = (list.points(), checker.precisions.of(mesh));
    let indirection = mesh.has("PnIndex").then(|| mesh.attribute("PnIndex")).transpose()?.flatten();
    let indexing = Indexing { points: points.len(), indirection };
    let is_closed = mesh.attribute::<Option<bool>>("Closed")? == Some(true);
    let (mut edges, mut ring) = (Vec::<Edge>::new(), Vec::new());
    let mut add = |ring: &[u32]| {
        let next = ring.iter().cycle().skip(1);
        edges.extend(ring.iter().zip(next).filter(|_| is_closed).map(|(&from, &to)| [from, to]));
    };
    if mesh.has("CoordIndex") {
        for triangle in mesh.attribute::<List<'m, List<'m, i64>>>("CoordIndex")? {
            indexing.read(mesh, triangle, &mut ring)?;
            add(&ring);
        }
    } else {
        for face in mesh.attribute::<List<'m, Instance<'m>>>("Faces")? {
            let mut loops: Vec<List<'m, i64>> = vec![face.attribute("CoordIndex")?];
            if face.has("InnerCoordIndices") {
                loops.extend(face.attribute::<List<'m, List<'m, i64>>>("InnerCoordIndices")?);
            }
            let mut corners = Vec::new();
            for &indices in &loops {
                checker.pay_for_loop(mesh, indices.len())?;
                indexing.read(face, indices, &mut ring)?;
                add(&ring);
                let start = corners.len();
                corners.extend(located(face, ring.iter(), points)?);
                let name = |at: usize| format!("{} (index {})", at + 1, indices.get(at).unwrap_or_default());
                checker.check_ring(face, FACE, &corners[start..], name, precision);
            }
            if corners.len() > 3 {
                checker.check_planar(face, FACE, &corners, loops[0].len(), precision);
            }
        }
    }
    if let Some(message) = leak(mesh, edges, points, precision)? {
        checker.warn(mesh, &WATERTIGHT, message);
    }
    Ok(())
}

fn located<'a>(
    owner: Instance<'_>,
    used: impl Iterator<Item = &'a u32>,
    points: &[Vector],
) -> Result<Vec<Vector>> {
    owner.blame(used.map(|&at| points[at as usize].moderate()).collect())
}

/// A mesh with normals repeats its points along each sharp edge, so they are welded before it is faulted.
fn leak(
    mesh: Instance<'_>,
    mut edges: Vec<Edge>,
    points: &[Vector],
    precision: f64,
) -> Result<Option<String>> {
    let Some(mut misuse) = Misuse::among(&edges, |end| end) else { return Ok(None) };
    // Face sets may share a list that is much longer than any of them needs.
    let mut used: Vec<_> = edges.iter().map(|edge| edge[0]).collect();
    used.sort_unstable();
    used.dedup();
    let renumber = |end: &mut u32| *end = used.partition_point(|it| it < end) as u32;
    edges.iter_mut().flatten().chain(&mut misuse.example).for_each(renumber);
    let points = located(mesh, used.iter(), points)?;
    for reach in [0.0, precision] {
        let same = weld(&points, reach);
        let Some(welded) = Misuse::among(&edges, |end| same[end as usize]) else { return Ok(None) };
        misuse = misuse.least(welded);
    }
    Ok(Some(misuse.describe(&points)))
}

impl Indexing {
    fn read(&self, owner: Instance<'_>, indices: List<'_, i64>, ring: &mut Vec<u32>) -> Result<()> {
        let position = |index: i64, count: usize, list: &str| {
            let position =
                usize::try_from(index).ok().and_then(|it| it.checked_sub(1)).filter(|&it| it < count);
            position.ok_or_else(|| {
                owner
                    .malformed(format_args!("it has an index that is not in its {list}: {index}, of {count}"))
            })
        };
        ring.clear();
        for mut index in indices {
            if let Some(indirection) = &self.indirection {
                index = indirection[position(index, indirection.len(), "PnIndex")?];
            }
            ring.push(position(index, self.points, "point list")? as u32);
        }
        Ok(())
    }
}
