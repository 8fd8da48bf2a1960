//! Visits the expressions and statements inside things, in pre-order.

use super::{Expr, ExprKind, Stmt, StmtKind, Type};

impl Expr {
    /// Visits this expression and every one inside it.
    pub fn walk(&self, visit: &mut dyn FnMut(&Expr)) {
        visit(self);
        match &self.kind {
            ExprKind::Indeterminate
            | ExprKind::Integer(_)
            | ExprKind::Real(_)
            | ExprKind::Logical(_)
            | ExprKind::String(_)
            | ExprKind::Binary(_)
            | ExprKind::Item(..)
            | ExprKind::SelfValue
            | ExprKind::Variable(_)
            | ExprKind::Constant(_)
            | ExprKind::Population(_)
            | ExprKind::Unresolved(_) => {}
            ExprKind::Attribute { base, .. } | ExprKind::Group(base, _) | ExprKind::Unary(_, base) => {
                base.walk(visit)
            }
            ExprKind::Index(a, b)
            | ExprKind::Operation(_, a, b)
            | ExprKind::Query { source: a, condition: b, .. } => {
                walk_all([&**a, b], visit);
            }
            ExprKind::Slice(a, b, c) | ExprKind::Interval { low: a, item: b, high: c, .. } => {
                walk_all([&**a, b, c], visit)
            }
            ExprKind::Aggregate(elements) => {
                walk_all(
                    elements.iter().flat_map(|(value, count)| std::iter::once(value).chain(count)),
                    visit,
                );
            }
            ExprKind::Call(_, arguments) | ExprKind::Builtin(_, arguments) => walk_all(arguments, visit),
            ExprKind::Construct(_, arguments) => walk_all(arguments.iter().map(|(_, value)| value), visit),
        }
    }
}

fn walk_all<'a>(expressions: impl IntoIterator<Item = &'a Expr>, visit: &mut dyn FnMut(&Expr)) {
    expressions.into_iter().for_each(|expr| expr.walk(visit));
}

impl Stmt {
    /// Visits every expression in this statement and in those inside it.
    pub fn walk(&self, visit: &mut dyn FnMut(&Expr)) {
        self.walk_statements(&mut |statement| match &statement.kind {
            StmtKind::Assign { place: a, value: b } | StmtKind::Remove { list: a, position: b } => {
                walk_all([a, b], visit)
            }
            StmtKind::If { condition: only, .. } | StmtKind::Alias { target: only, .. } => only.walk(visit),
            StmtKind::Case { selector, arms, .. } => {
                walk_all(std::iter::once(selector).chain(arms.iter().flat_map(|(labels, _)| labels)), visit);
            }
            StmtKind::Repeat(repeat) => {
                let counter = repeat
                    .counter
                    .iter()
                    .flat_map(|counter| [&counter.from, &counter.to].into_iter().chain(&counter.by));
                walk_all(counter.chain(&repeat.while_condition).chain(&repeat.until_condition), visit);
            }
            StmtKind::Return(value) => walk_all(value, visit),
            StmtKind::Call(_, arguments) => walk_all(arguments, visit),
            StmtKind::Insert { list, element, position } => walk_all([list, element, position], visit),
            StmtKind::Escape | StmtKind::Skip | StmtKind::Unresolved(_) => {}
        });
    }

    /// Visits this statement and every one inside it.
    pub fn walk_statements(&self, visit: &mut dyn FnMut(&Stmt)) {
        visit(self);
        let mut block =
            |statements: &[Stmt]| statements.iter().for_each(|inner| inner.walk_statements(visit));
        match &self.kind {
            StmtKind::If { then, otherwise, .. } => {
                block(then);
                block(otherwise);
            }
            StmtKind::Case { arms, otherwise, .. } => {
                arms.iter().for_each(|(_, body)| block(body));
                block(otherwise);
            }
            StmtKind::Repeat(repeat) => block(&repeat.body),
            StmtKind::Alias { body, .. } => block(body),
            _ => {}
        }
    }
}

impl Type {
    /// Visits every expression in the bounds and widths.
    pub fn walk(&self, visit: &mut dyn FnMut(&Expr)) {
        match self {
            Type::String(Some(width)) | Type::Binary(Some(width)) => width.width.walk(visit),
            Type::Aggregate(aggregate) => {
                walk_all(aggregate.bounds.iter().flat_map(|(low, high)| [low, high]), visit);
                aggregate.element.walk(visit);
            }
            _ => {}
        }
    }
}
