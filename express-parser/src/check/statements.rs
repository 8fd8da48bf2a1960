//! Statements (ISO 10303-11, clause 13).

use std::collections::HashSet;

use super::{Checked, Checker, Faulty, all};
use crate::diagnostic::Problem;
use crate::ir::{
    AttributeId, AttributeKind, Expr, ExprKind, Function, Repeat, Stmt, StmtKind, Type, VariableId,
};

/// A place, and the places that it is a part of.
fn wholes(place: &Expr) -> impl Iterator<Item = &Expr> {
    std::iter::successors(Some(place), |place| match &place.kind {
        ExprKind::Attribute { base, .. }
        | ExprKind::Group(base, _)
        | ExprKind::Index(base, _)
        | ExprKind::Slice(base, ..) => Some(base),
        _ => None,
    })
}

impl Checker<'_> {
    /// `function` is `None` in a global rule.
    pub(super) fn block(&mut self, statements: &[Stmt], function: Option<&Function>) {
        for statement in statements {
            // No statement's type depends on another's.
            self.statement(statement, function).ok();
        }
    }

    fn statement(&mut self, statement: &Stmt, function: Option<&Function>) -> Checked {
        let schema = self.schema;
        match &statement.kind {
            StmtKind::Assign { place, value } => {
                self.settle_items(place, value);
                self.expr(place).and(self.expr(value))?;
                self.changeable(place)?;
                self.report(self.misfit(value, &place.ty, &|| "the assigned value".to_owned()))
            }
            StmtKind::If { condition, then, otherwise } => {
                self.block(then, function);
                self.block(otherwise, function);
                self.condition(condition, "IF")
            }
            StmtKind::Case { selector, arms, otherwise } => {
                arms.iter().for_each(|(_, body)| self.block(body, function));
                self.block(otherwise, function);
                self.case_labels(selector, &arms.iter().flat_map(|(labels, _)| labels).collect::<Vec<_>>())
            }
            StmtKind::Repeat(repeat) => {
                let checked = self.loop_controls(repeat);
                self.block(&repeat.body, function);
                checked
            }
            StmtKind::Alias { variable, target, body } => {
                let checked = self.expr(target);
                self.doubtful_variables.extend(checked.is_err().then_some(*variable));
                if self.read_only_root(target).is_some() {
                    self.read_only.insert(*variable, "an alias of something that is fixed");
                }
                self.block(body, function);
                checked
            }
            StmtKind::Return(Some(value))
                if let Some(Function { name, returns: Some(ty), .. }) = function =>
            {
                self.expect(value, ty, &|| format!("the result of `{name}`"))
            }
            StmtKind::Call(procedure, arguments) => {
                self.call(*procedure, arguments)?;
                let pairs = schema[*procedure].parameters.iter().zip(arguments);
                all(pairs
                    .filter(|(id, _)| schema[**id].by_reference)
                    .map(|(_, place)| self.changeable(place)))
            }
            StmtKind::Insert { list, element, position } => {
                self.list_procedure(list, Some(element), position)
            }
            StmtKind::Remove { list, position } => self.list_procedure(list, None, position),
            StmtKind::Return(_) | StmtKind::Escape | StmtKind::Skip => Ok(()),
            StmtKind::Unresolved(_) => Err(Faulty),
        }
    }

    fn case_labels(&mut self, selector: &Expr, labels: &[&Expr]) -> Checked {
        labels.iter().for_each(|label| self.settle_items(selector, label));
        self.expr(selector).and(all(labels.iter().map(|label| self.expr(label))))?;
        let misfits: Vec<_> =
            labels.iter().filter_map(|label| self.incomparable(label, selector, label)).collect();
        if misfits.len() > 1 && misfits.len() == labels.len() {
            return self.report(self.incomparable(selector, selector, labels[0]));
        }
        all(misfits.into_iter().map(|problem| self.report(problem)))?;
        let mut seen = HashSet::new();
        all(labels.iter().map(|label| {
            let is_repeat = self.literal_key(label).is_some_and(|key| !seen.insert(key));
            let message = "an earlier label of this `CASE` has the same value";
            self.report(is_repeat.then(|| Problem::warning(label.span, "duplicate_case", message)))
        }))
    }

    fn loop_controls(&mut self, repeat: &Repeat) -> Checked {
        let mut checked = Ok(());
        if let Some(counter) = &repeat.counter {
            self.read_only.insert(counter.variable, "the counter of a `REPEAT`");
            let parts = [
                ("a bound", Some(&counter.from)),
                ("a bound", Some(&counter.to)),
                ("the step", counter.by.as_ref()),
            ];
            checked = all(parts.into_iter().filter_map(|(what, part)| {
                Some(self.expect(part?, &Type::Number, &|| format!("{what} of `REPEAT`")))
            }));
        }
        let conditions = [(&repeat.while_condition, "WHILE"), (&repeat.until_condition, "UNTIL")];
        checked.and(all(conditions
            .into_iter()
            .filter_map(|(it, keyword)| Some(self.condition(it.as_ref()?, keyword)))))
    }

    /// For the target of an assignment, and for a `VAR` argument.
    pub(super) fn changeable(&mut self, place: &Expr) -> Checked {
        let schema = self.schema;
        let is_computed = |id: &AttributeId| !matches!(schema[*id].kind, AttributeKind::Explicit { .. });
        let (name, what) = match (self.read_only_root(place), &place.kind) {
            (Some((variable, what)), _) => (&schema[variable].name, what),
            (_, ExprKind::Attribute { candidates, .. }) if candidates.iter().all(is_computed) => {
                (&schema[candidates[0]].name, "a derived or inverse attribute")
            }
            _ => return Ok(()),
        };
        self.report(Problem::warning(
            place.span,
            "read_only",
            format!("`{name}` is {what}, so it cannot be changed"),
        ))
    }

    fn read_only_root(&self, place: &Expr) -> Option<(VariableId, &'static str)> {
        let ExprKind::Variable(id) = wholes(place).last()?.kind else { return None };
        Some((id, self.read_only.get(&id)?))
    }
}
