//! Functions with a path that ends without `RETURN` (ISO 10303-11, 9.5.1).

use std::collections::{HashMap, HashSet};

use super::Checker;
use super::domains::Sort;
use crate::diagnostic::Problem;
use crate::ir::{
    BinaryOp, Expr, ExprKind, Function, Named, Printer, Repeat, Stmt, StmtKind, Type, TypeKind, UnaryOp,
};

/// The ways out of a statement other than `RETURN`, a bit for each.
type Exits = u8;
const NONE: Exits = 0;
const ONWARD: Exits = 1;
const ESCAPE: Exits = 2;
const SKIP: Exits = 4;

/// The outcomes of a comparison, a bit for each.
type Outcomes = u8;
const LESS: Outcomes = 1;
const EQUAL: Outcomes = 2;
const GREATER: Outcomes = 4;
const ALL: Outcomes = LESS | EQUAL | GREATER;

/// For the text of each test, the outcomes that earlier `IF`s have dealt with.
type Handled = HashMap<String, Outcomes>;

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
        self.exits_after(block, &mut Handled::new())
    }

    fn exits_after(&self, block: &[Stmt], handled: &mut Handled) -> Exits {
        let mut exits = ONWARD;
        for statement in block {
            if exits & ONWARD != 0 {
                exits = exits & !ONWARD | self.exits_of(statement, handled);
            }
        }
        exits
    }

    fn exits_of(&self, statement: &Stmt, handled: &mut Handled) -> Exits {
        match &statement.kind {
            StmtKind::Return(_) => NONE,
            StmtKind::Escape => ESCAPE,
            StmtKind::Skip => SKIP,
            StmtKind::Alias { body, .. } => self.exits_after(body, handled),
            StmtKind::If { condition, then, otherwise } => {
                let exits = self.exits(then);
                let (test, outcomes) = self.test(condition);
                let earlier = handled.get(&test).copied().unwrap_or(0);
                if is_literal(condition, true) || earlier | outcomes == ALL {
                    return exits;
                }
                if exits & ONWARD != 0 {
                    return exits | self.exits(otherwise);
                }
                handled.insert(test, earlier | outcomes);
                exits | self.exits_after(otherwise, handled)
            }
            StmtKind::Case { selector, arms, otherwise } => {
                let is_covered = self.covers(selector, arms.iter().flat_map(|(labels, _)| labels));
                let rest = if is_covered { NONE } else { self.exits(otherwise) };
                arms.iter().fold(rest, |exits, (_, body)| exits | self.exits(body))
            }
            StmtKind::Repeat(repeat) if self.loop_is_endless_or_returns(repeat) => NONE,
            _ => ONWARD,
        }
    }

    /// What a condition compares, and the outcomes for which it holds.
    fn test(&self, condition: &Expr) -> (String, Outcomes) {
        let printer = Printer::canonical(self.schema);
        let whole = || (printer.expr(condition), EQUAL);
        match &condition.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let (test, outcomes) = self.test(operand);
                (test, ALL & !outcomes)
            }
            ExprKind::Operation(operator, left, right) => {
                let outcomes = match operator {
                    BinaryOp::Less => LESS,
                    BinaryOp::LessOrEqual => LESS | EQUAL,
                    BinaryOp::Equal | BinaryOp::Same => EQUAL,
                    BinaryOp::NotEqual | BinaryOp::NotSame => LESS | GREATER,
                    BinaryOp::GreaterOrEqual => GREATER | EQUAL,
                    BinaryOp::Greater => GREATER,
                    _ => return whole(),
                };
                (printer.list([&**left, right]), outcomes)
            }
            _ => whole(),
        }
    }

    /// Whether the labels may be all the values that the selector can have.
    fn covers<'e>(&self, selector: &Expr, labels: impl Iterator<Item = &'e Expr>) -> bool {
        let mut values = HashSet::new();
        for label in labels {
            let Some(key) = self.literal_key(label) else { return true };
            values.insert(key);
        }
        if let ExprKind::Operation(BinaryOp::Mod, _, divisor) = &selector.kind {
            return self.number(divisor).is_some_and(|divisor| values.len() as f64 >= divisor);
        }
        let has_rules = |named| self.schema.chain(named).any(|it| !self.schema.where_rules(it).is_empty());
        let count = |ty: &Type| match (ty, self.schema.underlying(ty), self.schema.constructed(ty)) {
            // A rule may leave as few values as there are labels.
            (&Type::Named(named @ Named::Type(_)), ..) if has_rules(named) => Some(0),
            (_, Type::Boolean, _) => Some(2),
            // A comparison is UNKNOWN only for `?`, which no label matches.
            (_, Type::Logical, _) => Some(if let ExprKind::Operation(..) = selector.kind { 2 } else { 3 }),
            (.., Some((_, TypeKind::Enumeration(items)))) => Some(items.len()),
            _ => None,
        };
        let count = count(&selector.ty).or_else(|| {
            let counts = self.domains.sorts(&selector.ty).map(|sort| match sort {
                Sort::Enumeration(id) => count(&id.into()),
                Sort::Logical => Some(2),
                _ => None,
            });
            counts.sum()
        });
        count.is_some_and(|count| values.len() >= count)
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
