//! The type checker. It warns only about what can never be right, whatever the values are.
//!
//! The resolver's types are never narrower than the truth, so two types that have no value in common
//! prove a mistake. Where a question is too costly, the answer is that they may have one.

mod aggregates;
mod ambiguity;
mod assignments;
mod bounds;
mod calls;
mod coverage;
mod declarations;
mod derivations;
mod domains;
mod expressions;
mod inverses;
mod labels;
mod literals;
mod operators;
mod precedence;
mod redeclarations;
mod returns;
mod specialisation;
mod statements;

use std::collections::{HashMap, HashSet};

use self::domains::Domains;
use self::redeclarations::Redeclarations;
use crate::Span;
use crate::diagnostic::Problem;
use crate::ir::{Schema, Type, VariableId};
use crate::resolve::Notes;

/// `reported` is what the resolver found. Nothing that follows from it is reported again.
pub(crate) fn run(schema: &Schema, notes: &Notes, reported: &[Problem]) -> Vec<Problem> {
    let mut reported: Vec<_> = reported.iter().map(|it| (it.span.file, it.span.start)).collect();
    reported.sort_unstable();
    let mut checker = Checker {
        schema,
        notes,
        domains: &Domains::new(schema, notes),
        redeclarations: &Redeclarations::new(schema),
        reported,
        problems: Vec::new(),
        doubtful_variables: HashSet::new(),
        read_only: HashMap::new(),
        settled_items: HashSet::new(),
        guessed_items: Vec::new(),
    };
    checker.declarations().ok();
    checker.redeclarations();
    checker.circular_derivations();
    checker.ambiguous_items();
    // `a, b : T := value` is checked once for each name.
    let mut seen = HashSet::new();
    checker.problems.retain(|problem| seen.insert((problem.span, problem.code)));
    checker.problems
}

struct Checker<'a> {
    schema: &'a Schema,
    notes: &'a Notes<'a>,
    domains: &'a Domains<'a>,
    redeclarations: &'a Redeclarations<'a>,
    /// The file and offset of each of the resolver's problems, in order.
    reported: Vec<(u32, u32)>,
    problems: Vec<Problem>,
    /// Those whose type was taken from a faulty expression.
    doubtful_variables: HashSet<VariableId>,
    /// Each with what it is, for the message.
    read_only: HashMap<VariableId, &'static str>,
    /// Bare items that several enumerations have, each with its warning.
    guessed_items: Vec<Problem>,
    /// Those of them that turn out to need none.
    settled_items: HashSet<Span>,
}

/// A mistake has been reported, so the type of what holds it says nothing.
#[derive(Clone, Copy)]
struct Faulty;

type Checked = Result<(), Faulty>;

/// Unlike `collect`, it does not stop at the first fault.
fn all(checks: impl IntoIterator<Item = Checked>) -> Checked {
    checks.into_iter().reduce(Result::and).unwrap_or(Ok(()))
}

fn mismatch(span: Span, message: String) -> Problem {
    Problem::warning(span, "type_mismatch", message)
}

impl Checker<'_> {
    fn report(&mut self, problem: impl Into<Option<Problem>>) -> Checked {
        let Some(problem) = problem.into() else { return Ok(()) };
        self.problems.push(problem);
        Err(Faulty)
    }

    fn resolver_reported(&self, span: Span) -> bool {
        let next = self.reported.partition_point(|&place| place < (span.file, span.start));
        self.reported.get(next).is_some_and(|&place| place < (span.file, span.end))
    }

    fn quote(&self, ty: &Type) -> String {
        format!("`{}`", self.schema.type_text(ty))
    }
}
