//! Whether faces hang together, and whether a closed set of them uses each edge once in each direction.

use foldhash::HashMap;

use super::polygon::weld;
use super::{Checker, Proposition, coordinates};
use crate::ifc::curve::math::Vector;
use crate::ifc::curve::read::Attributes;
use crate::{Instance, List, Result};

const CONNECTED: Proposition = Proposition("disconnected_shell", "IfcConnectedFaceSet", "Connected");
const WATERTIGHT: Proposition = Proposition("shell_edge_use", "IfcClosedShell", "EdgeUse");

/// From one vertex to another, by their numbers.
pub(super) type Edge = [u32; 2];

/// The edges that are not used once in each direction.
pub(super) struct Misuse {
    count: usize,
    pub example: Edge,
    /// Of the example: forwards and backwards.
    uses: [usize; 2],
}

#[derive(Default)]
struct Shell<'m> {
    /// Points, and the vertices of edge loops.
    vertices: Vec<Instance<'m>>,
    numbers: HashMap<Instance<'m>, u32>,
    /// Of the polygons.
    edges: Vec<Edge>,
    /// Of the edge loops, where two edges may have the same ends: each use, with its instance and its sense.
    named_edges: Vec<(u64, bool, Edge)>,
    /// Each joins two loops of one face.
    ties: Vec<Edge>,
}

pub(super) fn check<'m>(checker: &mut Checker<'m, '_>, it: Instance<'m>) -> Result<()> {
    let (shell, is_closed) = (Shell::read(checker, it)?, it.entity() == "IfcClosedShell");
    let own: Vec<u32> = (0..).take(shell.vertices.len()).collect();
    let (mut parts, mut misuse) = (shell.parts(&own), is_closed.then(|| shell.misuse(&own, false)).flatten());
    if parts <= 1 && misuse.is_none() {
        return Ok(());
    }
    // Many exporters give each face points of its own.
    let mut locate = |&vertex: &Instance<'m>| {
        let point = if vertex.has("VertexGeometry") { vertex.reference("VertexGeometry")? } else { vertex };
        it.blame(checker.shapes.locate(point)?.moderate())
    };
    let points = shell.vertices.iter().map(&mut locate).collect::<Result<Vec<_>>>()?;
    for reach in [0.0, checker.precisions.of(it)] {
        if parts > 1 || misuse.is_some() {
            let welded = weld(&points, reach);
            parts = shell.parts(&welded);
            misuse = misuse.and_then(|before| Some(before.least(shell.misuse(&welded, true)?)));
        }
    }
    if parts > 1 {
        checker.warn(it, &CONNECTED, format!("its faces make {parts} parts that share no vertex"));
    }
    if let Some(misuse) = misuse {
        checker.warn(it, &WATERTIGHT, misuse.describe(&points));
    }
    Ok(())
}

impl<'m> Shell<'m> {
    fn read(checker: &Checker<'m, '_>, it: Instance<'m>) -> Result<Self> {
        let mut shell = Self::default();
        for face in it.attribute::<List<'m, Instance<'m>>>("CfsFaces")? {
            let mut anchor = None;
            for bound in face.attribute::<List<'m, Instance<'m>>>("Bounds")? {
                let (ring, is_forward) = (bound.reference("Bound")?, bound.attribute("Orientation")?);
                let vertex = match checker.polygon(it, ring)? {
                    Some(points) => shell.add_polygon(points, is_forward),
                    None if ring.has("LoopVertex") => Some(shell.number(ring.reference("LoopVertex")?)),
                    None => {
                        let edges: List<'m, Instance<'m>> = ring.attribute("EdgeList")?;
                        checker.pay_for_loop(it, edges.len())?;
                        shell.add_edges(edges, is_forward)?
                    }
                };
                shell.ties.extend(anchor.zip(vertex).map(Edge::from));
                anchor = vertex.or(anchor);
            }
        }
        Ok(shell)
    }

    fn number(&mut self, vertex: Instance<'m>) -> u32 {
        *self.numbers.entry(vertex).or_insert_with(|| {
            self.vertices.push(vertex);
            self.vertices.len() as u32 - 1
        })
    }

    /// Gives one of its vertices.
    fn add_polygon(&mut self, points: List<'m, Instance<'m>>, is_forward: bool) -> Option<u32> {
        let mut from = self.number(points.last()?);
        for point in points {
            let to = self.number(point);
            self.edges.push(if is_forward { [from, to] } else { [to, from] });
            from = to;
        }
        Some(from)
    }

    fn add_edges(&mut self, edges: List<'m, Instance<'m>>, is_forward: bool) -> Result<Option<u32>> {
        let mut vertex = None;
        for oriented in edges {
            let (edge, sense) =
                (oriented.reference("EdgeElement")?, oriented.attribute::<bool>("Orientation")?);
            let ends = [self.number(edge.reference("EdgeStart")?), self.number(edge.reference("EdgeEnd")?)];
            self.named_edges.push((edge.number(), sense == is_forward, ends));
            vertex = Some(ends[0]);
        }
        Ok(vertex)
    }

    /// `same` gives the first vertex that each counts as.
    fn parts(&self, same: &[u32]) -> usize {
        let mut parents = same.to_vec();
        let root = |parents: &mut [u32], mut at: u32| {
            while parents[at as usize] != at {
                parents[at as usize] = parents[parents[at as usize] as usize];
                at = parents[at as usize];
            }
            at
        };
        for edge in self.edges.iter().chain(&self.ties).chain(self.named_edges.iter().map(|it| &it.2)) {
            let [a, b] = edge.map(|end| root(&mut parents, end));
            parents[a.max(b) as usize] = a.min(b);
        }
        (0..).zip(&parents).filter(|&(at, &parent)| at == parent).count()
    }

    /// Where `may_pair`, edges that are used once each count as one if they have the same ends.
    fn misuse(&self, same: &[u32], may_pair: bool) -> Option<Misuse> {
        let (mut named, mut single, mut faults) = (self.named_edges.clone(), Vec::new(), Vec::new());
        named.sort_unstable();
        for uses in named.chunk_by(|a, b| a.0 == b.0) {
            let ([from, to], forwards) = (uses[0].2, uses.iter().filter(|it| it.1).count());
            match [forwards, uses.len() - forwards] {
                [1, 1] => {}
                [1, 0] if may_pair => single.push([from, to]),
                [0, 1] if may_pair => single.push([to, from]),
                uses => faults.push(Misuse { count: 1, example: [from, to], uses }),
            }
        }
        // Curved edges can share both ends, or have one vertex for both, so they need only balance.
        let balance = |edge: Edge, [forwards, backwards]: [usize; 2]| {
            if edge[0] == edge[1] { (forwards + backwards) % 2 == 0 } else { forwards == backwards }
        };
        if single.is_empty() {
            faults.extend(Misuse::among(&self.edges, |end| same[end as usize]));
        } else {
            let all = single.iter().chain(&self.edges).map(|edge| edge.map(|end| same[end as usize]));
            faults.extend(Misuse::unless(all, balance));
        }
        faults.into_iter().reduce(Misuse::and)
    }
}

impl Misuse {
    /// `same` gives the first vertex that each counts as. An edge that shrinks to a point by that is none.
    pub fn among(edges: &[Edge], same: impl Fn(u32) -> u32) -> Option<Self> {
        let welded = edges.iter().map(|edge| (edge, edge.map(&same)));
        let proper = welded.filter(|(own, [from, to])| from != to || own[0] == own[1]);
        Self::unless(proper.map(|it| it.1), |_, uses| uses == [1, 1])
    }

    fn unless(
        edges: impl Iterator<Item = Edge>,
        is_right: impl Fn(Edge, [usize; 2]) -> bool,
    ) -> Option<Self> {
        // No model has 2³¹ vertices, so the lowest bit is free for the direction.
        let key = |[from, to]: Edge| {
            u64::from(from.min(to)) << 32 | u64::from(from.max(to)) << 1 | u64::from(from > to)
        };
        let mut keys: Vec<_> = edges.map(key).collect();
        keys.sort_unstable();
        let judge = |uses: &[u64]| {
            let (example, backwards) = (
                [(uses[0] >> 32) as u32, uses[0] as u32 >> 1],
                uses.iter().filter(|&it| it & 1 == 1).count(),
            );
            let uses = [uses.len() - backwards, backwards];
            (!is_right(example, uses)).then_some(Self { count: 1, example, uses })
        };
        keys.chunk_by(|a, b| a >> 1 == b >> 1).filter_map(judge).reduce(Self::and)
    }

    fn and(self, other: Self) -> Self {
        Self { count: self.count + other.count, ..self }
    }

    pub fn least(self, other: Self) -> Self {
        if other.count < self.count { other } else { self }
    }

    pub fn describe(&self, points: &[Vector]) -> String {
        let (mut ends, mut uses) = (self.example.map(|end| coordinates(points[end as usize])), self.uses);
        if uses[0] < uses[1] {
            ends.reverse();
            uses.reverse();
        }
        let [there, back] = uses.map(|count| match count {
            0 => "never".to_owned(),
            1 => "once".to_owned(),
            2 => "twice".to_owned(),
            _ => format!("{count} times"),
        });
        let others = match self.count - 1 {
            0 => String::new(),
            1 => "; 1 more edge is not used once each way".to_owned(),
            more => format!("; {more} more edges are not used once each way"),
        };
        format!("it is closed, but goes from {} to {} {there}, and back {back}{others}", ends[0], ends[1])
    }
}
