//! Whether the labels of a `CASE`, or a row of `IF`s, leave no value out. `?` is not counted as one.

use std::collections::{HashMap, HashSet};

use super::Checker;
use super::domains::{Budget, Sort};
use crate::ir::{BinaryOp, Builtin, Expr, ExprKind, Named, Printer, Type, TypeKind, TypeName, UnaryOp};

/// The outcomes of a comparison, a bit for each.
type Outcomes = u8;
const LESS: Outcomes = 1;
const EQUAL: Outcomes = 2;
const GREATER: Outcomes = 4;
const ALL: Outcomes = LESS | EQUAL | GREATER;

/// What earlier `IF`s have dealt with, by the text of what they test.
#[derive(Default)]
pub(super) struct Handled<'e> {
    outcomes: HashMap<String, Outcomes>,
    items: HashMap<String, Vec<&'e Expr>>,
    types: HashMap<String, HashSet<Named>>,
}

impl Checker<'_> {
    /// Adds a condition to those handled, and says whether one of them must then hold.
    pub(super) fn completes<'e>(&self, condition: &'e Expr, handled: &mut Handled<'e>) -> bool {
        let text = |expr| Printer::canonical(self.schema).expr(expr);
        let (test, outcomes) = self.test(condition);
        let so_far = handled.outcomes.entry(test).or_default();
        *so_far |= outcomes;
        let ExprKind::Operation(operator, left, right) = &condition.kind else { return *so_far == ALL };
        match (operator, &left.kind, &right.kind) {
            _ if *so_far == ALL => true,
            (BinaryOp::Equal, _, ExprKind::Item(..)) => {
                let items = handled.items.entry(text(left)).or_default();
                items.push(right);
                self.covers(left, items)
            }
            (BinaryOp::In, ExprKind::String(name), ExprKind::Builtin(Builtin::TypeOf, subject))
                if let (Some(TypeName::Named(tested)), Type::Named(declared)) =
                    (self.schema.type_name(name), &subject[0].ty) =>
            {
                let types = handled.types.entry(text(&subject[0])).or_default();
                types.insert(tested);
                self.is_always_among(*declared, types, &Budget::new())
            }
            _ => false,
        }
    }

    fn is_always_among(&self, named: Named, types: &HashSet<Named>, budget: &Budget) -> bool {
        let schema = self.schema;
        let is_among = |part| self.is_always_among(part, types, budget);
        match named {
            _ if budget.is_spent() || schema.chain(named).any(|it| types.contains(&it)) => true,
            Named::Entity(id) => {
                schema.lineage(id).iter().any(|&it| types.contains(&Named::Entity(it)))
                    || (schema[id].is_abstract
                        && schema[id].subtypes.iter().all(|&it| is_among(Named::Entity(it))))
            }
            Named::Type(_) => match schema.constructed(&Type::Named(named)) {
                Some((_, TypeKind::Select(members))) => members.iter().copied().all(is_among),
                _ => false,
            },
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
    pub(super) fn covers(&self, selector: &Expr, labels: &[&Expr]) -> bool {
        if let ExprKind::Logical(_) = selector.kind {
            // The labels are conditions, and one of them may always hold.
            return labels.len() > 1;
        }
        if let ExprKind::Operation(BinaryOp::Mod, _, divisor) = &selector.kind {
            return self.number(divisor).is_some_and(|divisor| labels.len() as f64 >= divisor);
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
        let ty = match (self.schema.underlying(&selector.ty), labels) {
            (Type::Generic, [first, ..]) => &first.ty,
            _ => &selector.ty,
        };
        let of_sort = |sort| match sort {
            Sort::Enumeration(id) => count(&id.into()),
            Sort::Logical => Some(2),
            _ => None,
        };
        let count = count(ty).or_else(|| self.domains.sorts(ty).map(of_sort).sum());
        count.is_some_and(|count| labels.len() >= count)
    }
}
