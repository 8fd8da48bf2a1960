//! Functions with a path that ends without `RETURN` (ISO 10303-11, 9.5.1).

use super::Checker;
use super::coverage::Handled;
use crate::diagnostic::Problem;
use crate::ir::{Expr, ExprKind, Function, Repeat, Stmt, StmtKind};

/// The ways out of a statement other than `RETURN`, a bit for each.
type Exits = u8;
const NONE: Exits = 0;
const ONWARD: Exits = 1;
const ESCAPE: Exits = 2;
const SKIP: Exits = 4;

fn is_literal(condition: &Expr, value: bool) -> bool {
    matches!(condition.kind, ExprKind::Logical(Some(it)) if it == value)
}

impl Checker<'_> {
    pub(super) fn missing_return(&mut self, function: &Function) {
        let (name, statements) = (&function.name, &function.body.statements);
        let ends_in_return = matches!(statements.last(), Some(Stmt { kind: StmtKind::Return(_), .. }));
        if ends_in_return || self.resolver_reported(function.span) || self.exits(statements) & ONWARD == 0 {
            return;
        }
        let mut has_return = false;
        for statement in statements {
            statement.walk_statements(&mut |it| has_return |= matches!(it.kind, StmtKind::Return(_)));
        }
        let message = match has_return {
            true => format!("a path through `{name}` ends without `RETURN`, and would give `?`"),
            false => format!("`{name}` has no `RETURN`, so it always gives `?`"),
        };
        self.problems.push(Problem::warning(function.name_span, "missing_return", message));
    }

    fn exits(&self, block: &[Stmt]) -> Exits {
        self.exits_after(block, &mut Handled::default())
    }

    fn exits_after<'e>(&self, block: &'e [Stmt], handled: &mut Handled<'e>) -> Exits {
        let mut exits = ONWARD;
        for statement in block {
            if exits & ONWARD != 0 {
                exits = exits & !ONWARD | self.exits_of(statement, handled);
            }
        }
        exits
    }

    fn exits_of<'e>(&self, statement: &'e Stmt, handled: &mut Handled<'e>) -> Exits {
        match &statement.kind {
            StmtKind::Return(_) => NONE,
            StmtKind::Escape => ESCAPE,
            StmtKind::Skip => SKIP,
            StmtKind::Alias { body, .. } => self.exits_after(body, handled),
            StmtKind::If { condition, then, otherwise } => {
                let exits = self.exits(then);
                if exits & ONWARD != 0 {
                    exits | self.exits(otherwise)
                } else if is_literal(condition, true) || self.completes(condition, handled) {
                    exits
                } else {
                    exits | self.exits_after(otherwise, handled)
                }
            }
            StmtKind::Case { selector, arms, otherwise } => {
                let labels: Vec<_> = arms.iter().flat_map(|(labels, _)| labels).collect();
                let is_covered = otherwise.is_empty() && self.covers(selector, &labels);
                let rest = if is_covered { NONE } else { self.exits(otherwise) };
                arms.iter().fold(rest, |exits, (_, body)| exits | self.exits(body))
            }
            StmtKind::Repeat(repeat) if self.loop_is_endless_or_returns(repeat) => NONE,
            _ => ONWARD,
        }
    }

    fn loop_is_endless_or_returns(&self, repeat: &Repeat) -> bool {
        let exits = self.exits(&repeat.body);
        let goes_on = repeat.while_condition.as_ref().is_none_or(|it| is_literal(it, true));
        let never_stops = repeat.counter.is_none()
            && repeat.until_condition.as_ref().is_none_or(|it| is_literal(it, false));
        let starts = repeat.counter.as_ref().is_none_or(|counter| {
            let step = counter.by.as_ref().map_or(Some(1.0), |by| self.number(by));
            let distance =
                self.number(&counter.to).zip(self.number(&counter.from)).map(|(to, from)| to - from);
            distance.zip(step).is_some_and(|(distance, step)| distance * step >= 0.0)
        });
        goes_on && ((never_stops && exits & ESCAPE == 0) || (starts && exits == NONE))
    }
}
