//! Statements.

use super::expressions::Context;
use super::scope::Symbol;
use super::{Resolver, typing};
use crate::diagnostic::Problem;
use crate::ir::{Counter, Expr, ExprKind, Repeat, Stmt, StmtKind, Type};
use crate::{Span, ast};

impl Resolver<'_> {
    pub(super) fn block<'s>(
        &mut self,
        context: &Context,
        statements: impl IntoIterator<Item = &'s ast::Stmt>,
    ) -> Vec<Stmt> {
        let mut block = Vec::new();
        for statement in statements {
            self.statement(context, statement, &mut block);
        }
        block
    }

    fn statement(&mut self, context: &Context, syntax: &ast::Stmt, block: &mut Vec<Stmt>) {
        let span = syntax.span;
        let kind = match &syntax.kind {
            ast::StmtKind::Null => return,
            ast::StmtKind::Compound(inner) => return block.extend(self.block(context, inner)),
            ast::StmtKind::Assign { place, value } => {
                let place = self.expr(context, place);
                let value = self.expr_for(context, value, &place.ty);
                match self.require_place(&place) {
                    true => StmtKind::Assign { place, value },
                    false => StmtKind::Unresolved(format!(
                        "{} := {}",
                        self.printer().expr(&place),
                        self.printer().expr(&value)
                    )),
                }
            }
            ast::StmtKind::Call(name, arguments) => {
                self.procedure_call(context, name, arguments).unwrap_or_else(StmtKind::Unresolved)
            }
            ast::StmtKind::If { condition, then, otherwise } => StmtKind::If {
                condition: self.expr(context, condition),
                then: self.block(context, then),
                otherwise: self.block(context, otherwise),
            },
            ast::StmtKind::Case { selector, arms, otherwise } => {
                let selector = self.expr(context, selector);
                let arm = |(labels, body): &(Vec<ast::Expr>, ast::Stmt)| {
                    (
                        labels.iter().map(|label| self.expr_for(context, label, &selector.ty)).collect(),
                        self.block(context, [body]),
                    )
                };
                let arms = arms.iter().map(arm).collect();
                StmtKind::Case { selector, arms, otherwise: self.block(context, otherwise.as_deref()) }
            }
            ast::StmtKind::Repeat(repeat) => StmtKind::Repeat(Box::new(self.repeat(context, repeat))),
            ast::StmtKind::Alias { name, target, body } => {
                let target = self.expr(context, target);
                let (variable, body) =
                    self.with_variable(name, target.ty.clone(), |this| this.block(context, body));
                StmtKind::Alias { variable, target, body }
            }
            ast::StmtKind::Return(value) => self.return_statement(context, value.as_ref(), span),
            ast::StmtKind::Escape if context.in_loop => StmtKind::Escape,
            ast::StmtKind::Skip if context.in_loop => StmtKind::Skip,
            ast::StmtKind::Escape | ast::StmtKind::Skip => {
                let keyword = if let ast::StmtKind::Skip = syntax.kind { "SKIP" } else { "ESCAPE" };
                self.error(span, "misplaced", format!("`{keyword}` has a meaning only inside a `REPEAT`"));
                StmtKind::Unresolved(keyword.to_owned())
            }
        };
        block.push(Stmt { kind, span });
    }

    fn require_place(&mut self, place: &Expr) -> bool {
        let mut root = place;
        while let ExprKind::Attribute { base, .. }
        | ExprKind::Group(base, _)
        | ExprKind::Index(base, _)
        | ExprKind::Slice(base, ..) = &root.kind
        {
            root = base;
        }
        if !matches!(root.kind, ExprKind::Variable(_) | ExprKind::Unresolved(_)) {
            self.error(
                place.span,
                "not_assignable",
                "only a variable, or a part of one, can be changed".to_owned(),
            );
        }
        matches!(root.kind, ExprKind::Variable(_))
    }

    fn procedure_call(
        &mut self,
        context: &Context,
        name: &ast::Name,
        arguments: &[ast::Expr],
    ) -> Result<StmtKind, String> {
        let key = name.key();
        let procedure = self.find(context.scope, &key, |symbol| match symbol {
            Symbol::Function(id) if self.schema[id].returns.is_none() => Some(id),
            _ => None,
        });
        let (arguments, changed): (_, Vec<_>) = match (procedure, key.as_str()) {
            (Some(id), _) => (
                self.function_arguments(context, name, id, arguments)?,
                self.schema[id]
                    .parameters
                    .iter()
                    .map(|&parameter| self.schema[parameter].by_reference)
                    .collect(),
            ),
            (None, "insert") => (
                self.arguments(context, name, &[Type::Generic, Type::Generic, Type::Integer], arguments)?,
                vec![true],
            ),
            (None, "remove") => {
                (self.arguments(context, name, &[Type::Generic, Type::Integer], arguments)?, vec![true])
            }
            _ => {
                let builtins = vec!["INSERT".to_owned(), "REMOVE".to_owned()];
                self.unknown(
                    context.scope,
                    name,
                    "procedure",
                    |symbol| matches!(symbol, Symbol::Function(_)),
                    builtins,
                );
                return Err(self.unresolved_call(context, name, arguments));
            }
        };
        if arguments.iter().zip(changed).any(|(argument, changed)| changed && !self.require_place(argument)) {
            return Err(format!("{key}({})", self.printer().list(&arguments)));
        }
        if let Some(id) = procedure {
            return Ok(StmtKind::Call(id, arguments));
        }
        let mut arguments = arguments.into_iter();
        let (list, position) = arguments.next().zip(arguments.next_back()).expect("the count was checked");
        Ok(match arguments.next() {
            Some(element) => StmtKind::Insert { list, element, position },
            None => StmtKind::Remove { list, position },
        })
    }

    fn repeat(&mut self, context: &Context, syntax: &ast::Repeat) -> Repeat {
        let inside = |this: &mut Self| Repeat {
            counter: None,
            while_condition: syntax.while_condition.as_ref().map(|condition| this.expr(context, condition)),
            until_condition: syntax.until_condition.as_ref().map(|condition| this.expr(context, condition)),
            body: this.block(&Context { in_loop: true, ..*context }, &syntax.body),
        };
        let Some(counter) = &syntax.counter else { return inside(self) };
        let (from, to) = (self.expr(context, &counter.from), self.expr(context, &counter.to));
        let by = counter.by.as_ref().map(|by| self.expr(context, by));
        let ty = typing::counter(&self.schema, &from, by.as_ref());
        let (variable, repeat) = self.with_variable(&counter.name, ty, inside);
        Repeat { counter: Some(Counter { variable, from, to, by }), ..repeat }
    }

    fn return_statement(&mut self, context: &Context, value: Option<&ast::Expr>, span: Span) -> StmtKind {
        let returns = self.scopes[context.scope.0]
            .function
            .and_then(|id| self.schema[id].returns.as_ref().map(typing::of_value));
        match (value, returns) {
            (Some(value), Some(ty)) => StmtKind::Return(Some(self.expr_for(context, value, &ty))),
            (None, None) => StmtKind::Return(None),
            (None, Some(_)) => {
                self.problems.push(Problem::warning(
                    span,
                    "missing_result",
                    "this `RETURN` has no value, so the function gives `?`",
                ));
                StmtKind::Return(Some(Expr { kind: ExprKind::Indeterminate, ty: Type::Generic, span }))
            }
            (Some(value), None) => {
                self.error(span, "misplaced", "only a function can `RETURN` a value".to_owned());
                let value = self.expr(context, value);
                StmtKind::Unresolved(format!("RETURN ({})", self.printer().expr(&value)))
            }
        }
    }
}
