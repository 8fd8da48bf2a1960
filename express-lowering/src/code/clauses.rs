//! The parts of a rule that a finding can name: those that must all hold.

use express_parser::ir::{self, BinaryOp};

use super::frame::Frame;
use crate::{Expr, ExprKind, Op, Repr, sentences};

impl<'a> Frame<'a> {
    /// Lowers a rule's condition, and adds a sentence for each clause that it marks.
    pub(super) fn condition(&mut self, expr: &'a ir::Expr, sentences: &mut Vec<String>) -> Expr {
        let choices = operands(expr, BinaryOp::Or);
        let conjunctions = choices.iter().filter(|it| operands(it, BinaryOp::And).len() > 1).count();
        let is_choice = choices.len() > 1;
        let mut lowered = Vec::new();
        for (position, &choice) in choices.iter().enumerate() {
            let parts = operands(choice, BinaryOp::And);
            // Among several conjunctions, or after its own denial, the first part only says which one applies.
            let guards = usize::from(
                conjunctions > 1 || (is_choice && position > 0 && denies(choices[position - 1], parts[0])),
            );
            let is_marked = parts.len() > guards + usize::from(conjunctions == 1);
            let mut clauses = Vec::new();
            for (at, part) in parts.into_iter().enumerate() {
                let verdict = self.emit(part, Repr::Truth);
                let is_named = is_marked
                    && conjunctions > 0
                    && at >= guards
                    && !matches!(verdict.kind, ExprKind::Truth(_));
                clauses.push(match is_named.then(|| sentences::requirement(self.schema, part)).flatten() {
                    Some(sentence) => {
                        sentences.push(sentence);
                        Repr::Truth.apply(Op::Clause(sentences.len() - 2), [verdict])
                    }
                    None => verdict,
                });
            }
            lowered.push(Expr::junction(false, clauses));
        }
        Expr::junction(true, lowered)
    }
}

/// Whether one is like `a <> b` and the other like `a = b`.
fn denies(first: &ir::Expr, second: &ir::Expr) -> bool {
    use ir::ExprKind::Operation;
    matches!((&first.kind, &second.kind), (Operation(BinaryOp::NotEqual, ..), Operation(BinaryOp::Equal, ..)))
}

/// What a chain of one operator joins.
fn operands(expr: &ir::Expr, operator: BinaryOp) -> Vec<&ir::Expr> {
    match &expr.kind {
        ir::ExprKind::Operation(own, left, right) if *own == operator => {
            let mut all = operands(left, operator);
            all.extend(operands(right, operator));
            all
        }
        _ => vec![expr],
    }
}
