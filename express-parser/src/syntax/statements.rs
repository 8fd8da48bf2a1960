//! Builds statements.

use super::{Builder, Built, Children, Pair, Rule};
use crate::Span;
use crate::ast::{Counter, Expr, ExprKind, Repeat, Stmt, StmtKind};
use crate::diagnostic::Problem;

impl Builder<'_> {
    pub(super) fn statements(&self, parent: &mut Children) -> Built<Vec<Stmt>> {
        parent.all(Rule::stmt).map(|pair| self.statement(pair)).collect()
    }

    fn statement(&self, pair: Pair) -> Built<Stmt> {
        let span = self.span(&pair);
        let (rule, form) = Children::of(pair).first();
        let mut parts = Children::of(form);
        let kind = match rule {
            Rule::assignment_or_call => self.assignment_or_call(parts)?,
            Rule::if_stmt => self.if_statement(parts)?,
            Rule::case_stmt => self.case_statement(parts)?,
            Rule::repeat_stmt => self.repeat_statement(parts)?,
            Rule::return_stmt => StmtKind::Return(self.optional_expression(&mut parts)?),
            Rule::compound_stmt => StmtKind::Compound(self.statements(&mut parts)?),
            Rule::alias_stmt => StmtKind::Alias {
                name: self.name(parts.required(Rule::simple_id)),
                target: self.expression(parts.required(Rule::general_ref))?,
                body: self.statements(&mut parts)?,
            },
            Rule::kw_escape => StmtKind::Escape,
            Rule::kw_skip => StmtKind::Skip,
            _ => StmtKind::Null,
        };
        Ok(Stmt { kind, span })
    }

    fn assignment_or_call(&self, mut parts: Children) -> Built<StmtKind> {
        let place = self.expression(parts.required(Rule::general_ref))?;
        if let Some(value) = self.optional_expression(&mut parts)? {
            return Ok(StmtKind::Assign { place, value });
        }
        let ExprKind::Name(name) = place.kind else {
            let after = Span { start: place.span.end, ..place.span };
            return Err(Problem::error(after, "syntax", "expected `:=` after a qualified name").into());
        };
        let arguments =
            parts.optional(Rule::actual_parameter_list).map(|list| self.expressions(&mut Children::of(list)));
        Ok(StmtKind::Call(name, arguments.transpose()?.unwrap_or_default()))
    }

    fn expressions(&self, parent: &mut Children) -> Built<Vec<Expr>> {
        parent.all(Rule::expression).map(|pair| self.expression(pair)).collect()
    }

    fn if_statement(&self, mut parts: Children) -> Built<StmtKind> {
        let condition = self.next_expression(&mut parts)?;
        let before_else = parts.0.by_ref().take_while(|(rule, _)| *rule != Rule::kw_else);
        let then = self.statements(&mut Children(before_else.collect::<Vec<_>>().into_iter()))?;
        Ok(StmtKind::If { condition, then, otherwise: self.statements(&mut parts)? })
    }

    fn case_statement(&self, mut parts: Children) -> Built<StmtKind> {
        let arm = |pair| {
            let mut parts = Children::of(pair);
            Ok((self.expressions(&mut parts)?, self.statement(parts.required(Rule::stmt))?))
        };
        Ok(StmtKind::Case {
            selector: self.next_expression(&mut parts)?,
            arms: parts.all(Rule::case_action).map(arm).collect::<Built<_>>()?,
            otherwise: self.statements(&mut parts)?.pop().map(Box::new),
        })
    }

    fn repeat_statement(&self, mut parts: Children) -> Built<StmtKind> {
        let counter = match parts.optional(Rule::increment_control).map(Children::of) {
            Some(mut control) => Some(Counter {
                name: self.name(control.required(Rule::simple_id)),
                from: self.next_expression(&mut control)?,
                to: self.next_expression(&mut control)?,
                by: self.optional_expression(&mut control)?,
            }),
            None => None,
        };
        let mut condition =
            |rule| parts.optional(rule).map(|pair| self.next_expression(&mut Children::of(pair))).transpose();
        let (while_condition, until_condition) =
            (condition(Rule::while_control)?, condition(Rule::until_control)?);
        let body = self.statements(&mut parts)?;
        Ok(StmtKind::Repeat(Box::new(Repeat { counter, while_condition, until_condition, body })))
    }
}
