//! Finding out why a rule is FALSE, by running it again.
//!
//! A query notes the members that could be to blame, each with the result that it would have without
//! them. The rule is then run with that result forced, and the members are to blame if it holds.

use super::{Aggregate, Cx, Entity, Val};
use crate::Logical;
use crate::schema::tables::{Attr, Ty};

/// How many attribute values are kept: half from the start, and half from the end, which settled the verdict.
const READS: usize = 8;
const MEMBERS: usize = 3;
const SUSPICIONS: usize = 6;
/// Queries inside this many others run untraced, since each level runs its members again.
const DEPTH: usize = 4;
/// Stands for all additions of an element that a set already has.
const REPEATS: usize = usize::MAX;

#[derive(Default)]
pub(super) struct Trace {
    evidence: Evidence,
    clause: Option<usize>,
    /// How many queries are in progress, and how many outermost ones have started.
    depth: usize,
    queries: usize,
    suspicions: Vec<(Forced, Evidence)>,
    forced: Option<Forced>,
}

/// A query, by its turn, and the count that it is to give.
type Forced = (usize, i64);

#[derive(Default)]
pub(crate) struct Evidence {
    pub reads: Vec<(u32, Attr)>,
    /// Outermost first.
    pub members: Vec<Member>,
    /// The innermost instance among those that the reads are of.
    pub culprit: Option<u32>,
}

pub(crate) struct Member {
    pub name: String,
    pub value: String,
}

pub(crate) struct Diagnosis {
    /// The attributes that the rule read, apart from those of members.
    pub reads: Vec<(u32, Attr)>,
    pub culprits: Evidence,
    pub clause: Option<usize>,
}

/// The members that a query visits, and its test on the one at a position.
pub(super) struct Visit<'a, 'm> {
    pub len: usize,
    pub element: &'a dyn Fn(usize) -> (Val<'m>, Ty),
    pub passes: &'a mut dyn FnMut(usize) -> bool,
}

impl<'m> Cx<'m> {
    /// Marks one of a rule's clauses, so that a finding can say which is FALSE.
    #[inline]
    pub fn clause(&self, verdict: Logical, position: usize) -> Logical {
        if self.tracing.get() && verdict.is_false() {
            self.trace.borrow_mut().clause = Some(position);
        }
        verdict
    }

    pub(crate) fn diagnose(&self, rule: impl Fn() -> Logical) -> Diagnosis {
        let run = |forced| {
            self.begin();
            self.trace.replace(Trace { forced, ..Trace::default() });
            self.tracing.set(true);
            let verdict = self.cache.aside(&rule);
            self.tracing.set(false);
            (verdict.is_false() || self.fault().is_some(), self.trace.take())
        };
        let (_, Trace { evidence, clause, suspicions, .. }) = run(None);
        let mends_it = |(forced, _): &(Forced, Evidence)| {
            let (still_fails, trace) = run(Some(*forced));
            !still_fails || trace.clause > clause
        };
        let culprits = suspicions.into_iter().find(mends_it).map(|it| it.1).unwrap_or_default();
        self.begin();
        Diagnosis { reads: evidence.reads, culprits, clause }
    }

    pub(super) fn record_read(&self, index: u32, attr: Attr) {
        let (reads, root) = (&mut self.trace.borrow_mut().evidence.reads, self.schema.root(attr));
        if !reads.iter().any(|read| (read.0, self.schema.root(read.1)) == (index, root)) {
            if reads.len() == READS {
                reads.remove(READS / 2);
            }
            reads.push((index, attr));
        }
    }

    /// How many members pass, or with `stops_early` whether any does.
    #[cold]
    pub(super) fn traced_count(&self, mut visit: Visit<'_, 'm>, stops_early: bool) -> i64 {
        let (turn, depth, forced, has_room) = {
            let trace = &mut *self.trace.borrow_mut();
            trace.queries += usize::from(trace.depth == 0);
            (trace.queries, trace.depth, trace.forced, trace.suspicions.len() < SUSPICIONS)
        };
        let is_watched = forced.is_none() && depth < DEPTH && has_room && visit.len > 0;
        match forced {
            Some((query, count)) if query == turn => return count,
            _ if is_watched && depth == 0 => self.record_invariants(&mut visit),
            _ => {}
        }
        let (mut count, mut sides) = (0, [Vec::new(), Vec::new()]);
        self.tracing.set(false);
        for at in (0..visit.len).take_while(|_| self.proceeds()) {
            let passes = (visit.passes)(at);
            count += i64::from(passes);
            let side = &mut sides[usize::from(passes)];
            side.extend((side.len() < MEMBERS).then_some(at));
            if passes && stops_early {
                break;
            }
        }
        self.tracing.set(true);
        let [failing, passing] = sides;
        if is_watched && depth > 0 && stops_early && count > 0 {
            let evidence = self.evidence_against(&mut visit, &passing);
            self.trace.borrow_mut().evidence = evidence;
        } else if is_watched && depth == 0 {
            let all = (!stops_early && !failing.is_empty()).then_some((visit.len as i64, &failing));
            let fewer = [1, 0].into_iter().filter(|&fewer| fewer < count).map(|fewer| (fewer, &passing));
            for (count, positions) in fewer.chain(all) {
                let evidence = self.evidence_against(&mut visit, positions);
                self.trace.borrow_mut().suspicions.push(((turn, count), evidence));
            }
        }
        count
    }

    /// What does not depend on the member is read only the first time.
    fn record_invariants(&self, visit: &mut Visit<'_, 'm>) {
        let [first, again] = [(); 2].map(|()| self.apart(DEPTH, || _ = (visit.passes)(visit.len - 1)).reads);
        let once = first.into_iter().filter(|read| !again.contains(read));
        once.for_each(|(index, attr)| self.record_read(index, attr));
    }

    /// The members at these positions, and what the test reads of the first.
    fn evidence_against(&self, visit: &mut Visit<'_, 'm>, positions: &[usize]) -> Evidence {
        let mut evidence = self.apart(1, || _ = (visit.passes)(positions[0]));
        self.tracing.set(false);
        let member = |&at: &usize| {
            let (value, ty) = (visit.element)(at);
            let place = if value.stored().is_some() { String::new() } else { format!(" [{}]", at + 1) };
            Member { name: format!("member at fault{place}"), value: self.render(value, ty) }
        };
        let outer: Vec<_> = positions.iter().map(member).collect();
        let first = (visit.element)(positions[0]).0.stored();
        self.tracing.set(true);
        evidence.culprit = evidence.culprit.or(first);
        if let Some((inner, index)) = evidence.members.first_mut().zip(first) {
            inner.name += &format!(" in #{}", self.store.name(index));
        }
        evidence.members.splice(..0, outer);
        evidence
    }

    fn apart(&self, deeper: usize, run: impl FnOnce()) -> Evidence {
        let outer = std::mem::take(&mut self.trace.borrow_mut().evidence);
        self.trace.borrow_mut().depth += deeper;
        run();
        let trace = &mut *self.trace.borrow_mut();
        trace.depth -= deeper;
        std::mem::replace(&mut trace.evidence, outer)
    }

    /// A set is given a value that it has, as when names are checked for repeats. The last instance read had it.
    #[cold]
    pub(super) fn traced_repeat(&self, set: Aggregate<'m>, value: Val<'m>) -> Option<Aggregate<'m>> {
        if self.trace.borrow().forced == Some((REPEATS, 0)) {
            return self.push(set, value);
        }
        let trace = &mut *self.trace.borrow_mut();
        let is_first = trace.suspicions.iter().all(|(forced, _)| forced.0 != REPEATS);
        if let Some(&read) = trace.evidence.reads.last().filter(|_| is_first && value.entity().is_none()) {
            let (name, value) = ("member at fault".to_owned(), self.store.label(read.0));
            let members = vec![Member { name, value }];
            trace
                .suspicions
                .push(((REPEATS, 0), Evidence { reads: vec![read], members, culprit: Some(read.0) }));
        }
        Some(set)
    }

    /// An attribute as a finding shows it.
    pub(crate) fn render_attribute(&self, index: u32, attr: Attr) -> String {
        self.render(self.get(Some(Entity::Stored(index)), attr), self.schema.attribute(attr).ty)
    }
}
