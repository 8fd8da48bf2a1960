//! Statements.

use express_lowering::{Expr, ExprKind, Op, Repeat, Repr, Stmt};

use super::routine::{Printer, rust_type};
use crate::layout::Code;

/// rustc nests each `else if` in the one before, so a longer chain becomes a `match` with guards.
const CHAINED_BRANCHES: usize = 32;

impl Printer<'_> {
    pub fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn nested(&mut self, statements: &[Stmt]) {
        self.scoped(|this| this.statements(statements));
    }

    /// Prints what `make` has to declare, and returns what it makes. `exprs` are all that it will look at.
    fn prepared<'e, T>(
        &mut self,
        exprs: impl IntoIterator<Item = &'e Expr>,
        make: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.lends = false;
        exprs.into_iter().for_each(|expr| {
            expr.walk(&mut |part| self.lends |= matches!(part.kind, ExprKind::Reference(_)))
        });
        let made = make(self);
        std::mem::take(&mut self.declarations)
            .into_iter()
            .for_each(|declaration| self.page().line(declaration));
        made
    }

    pub fn line(&mut self, value: &Expr, before: &str, after: &str) {
        let value = self.prepared([value], |this| this.leading(value));
        self.page().line(value.between(before, after));
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Declare(var, value) => {
                let code = self.prepared([value], |this| this.leading(value));
                let needs_type = value.is_literal()
                    || matches!(value.kind, ExprKind::Unset) && value.repr != Repr::Dynamic;
                let ty = if needs_type { format!(": {}", rust_type(value.repr)) } else { String::new() };
                let pattern = self.declare(*var);
                self.page().line(code.between(format!("let {pattern}{ty} = "), ";"));
            }
            Stmt::Assign(var, value) => self.line(value, &format!("{} = ", self.place(*var)), ";"),
            Stmt::Run(call) => self.line(call, "", ";"),
            Stmt::Return(Some(value)) => self.line(value, "return ", ";"),
            Stmt::Return(None) => self.page().line("return;"),
            Stmt::If(branches, otherwise) => self.branches(branches, otherwise),
            Stmt::Case { selector, arms, otherwise } => {
                let selector = self.prepared([selector], |this| this.receiver(selector));
                let patterns = arms.iter().map(|(labels, body)| {
                    let labels: Vec<_> = labels.iter().map(|label| self.bare(label).on_one_line()).collect();
                    (Code::from(format!("Some({})", labels.join(" | "))), &body[..])
                });
                let arms = patterns.collect();
                self.arms(selector, arms, otherwise);
            }
            Stmt::Repeat(repeat) => self.scoped(|this| this.repeat(repeat)),
            Stmt::Escape => {
                let label = self.label("repeat").map_or(String::new(), |label| format!(" {label}"));
                self.page().line(format!("break{label};"));
            }
            Stmt::Skip => {
                let skip =
                    self.label("turn").map_or("continue;".to_owned(), |label| format!("break {label};"));
                self.page().line(skip);
            }
        }
    }

    fn is_true(&mut self, condition: &Expr) -> Code {
        match &condition.kind {
            ExprKind::Apply(Op::Not, operands) => self.receiver(&operands[0]).method("is_false", []),
            _ => self.receiver(condition).method("is_true", []),
        }
    }

    fn branches(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) {
        let conditions = branches.iter().map(|(condition, _)| condition);
        let tests: Vec<_> =
            self.prepared(conditions.clone(), |this| conditions.map(|it| this.is_true(it)).collect());
        let tested = tests.into_iter().zip(branches).map(|(test, (_, body))| (test, &body[..]));
        if branches.len() > CHAINED_BRANCHES || branches.is_empty() {
            return self.arms(
                "()".into(),
                tested.map(|(test, body)| (test.after("() if "), body)).collect(),
                otherwise,
            );
        }
        for (position, (test, body)) in tested.enumerate() {
            match position {
                0 => self.page().open(test.after("if ")),
                _ => self.page().reopen(test.after("else if ")),
            }
            self.nested(body);
        }
        if !otherwise.is_empty() {
            self.page().reopen("else");
            self.nested(otherwise);
        }
        self.page().close();
    }

    fn arms(&mut self, selector: Code, arms: Vec<(Code, &[Stmt])>, otherwise: &[Stmt]) {
        self.page().open(selector.after("match "));
        for (pattern, body) in arms.into_iter().chain([("_".into(), otherwise)]) {
            if body.is_empty() {
                self.page().line(pattern.between("", " => {}"));
                continue;
            }
            self.page().open(pattern.between("", " =>"));
            self.nested(body);
            self.page().close();
        }
        self.page().close();
    }

    fn repeat(&mut self, repeat: &Repeat) {
        // SKIP must still reach the UNTIL test, so there it leaves a labelled block.
        self.loops.push(repeat.until_condition.is_some() && skips(&repeat.body));
        let label = self.label("repeat").map_or(String::new(), |label| format!("{label}: "));
        let head = match &repeat.counter {
            None => "while cx.proceeds()".into(),
            Some((var, bounds)) => {
                let is_whole = bounds[0].repr == Repr::Integer;
                let bound = |this: &mut Self, it| if is_whole { this.bare(it) } else { this.value(it) };
                let bounds = self.prepared(bounds, |this| bounds.each_ref().map(|it| bound(this, it)));
                let range = Code::call(if is_whole { "cx.range" } else { "cx.number_range" }, bounds);
                range.after(format!("for {} in ", self.declare(*var)))
            }
        };
        self.page().open(head.after(label));
        repeat.while_condition.iter().for_each(|condition| self.leave_if(condition, "if !"));
        let turn = self.label("turn");
        turn.iter().for_each(|label| self.page().open(format!("{label}:")));
        self.nested(&repeat.body);
        turn.iter().for_each(|_| self.page().close());
        repeat.until_condition.iter().for_each(|condition| self.leave_if(condition, "if "));
        self.page().close();
        self.loops.pop();
    }

    fn leave_if(&mut self, condition: &Expr, keyword: &str) {
        let test = self.prepared([condition], |this| this.is_true(condition));
        self.page().open(test.after(keyword));
        self.page().line("break;");
        self.page().close();
    }

    fn label(&self, stem: &str) -> Option<String> {
        self.loops.last()?.then(|| format!("'{stem}_{}", self.loops.len()))
    }
}

/// Whether there is a `SKIP` for the loop that these statements are in.
fn skips(statements: &[Stmt]) -> bool {
    statements.iter().any(|statement| match statement {
        Stmt::Skip => true,
        Stmt::If(branches, otherwise) => branches.iter().any(|(_, body)| skips(body)) || skips(otherwise),
        Stmt::Case { arms, otherwise, .. } => arms.iter().any(|(_, body)| skips(body)) || skips(otherwise),
        _ => false,
    })
}
