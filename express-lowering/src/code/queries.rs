//! `QUERY` and `SIZEOF`, and the idioms that are made of them.

use express_parser::ir::{self, Builtin, VariableId};

use super::frame::Frame;
use crate::{Comparison, Expr, ExprKind, Op, Query, QueryForm, Repr, hoist};

impl<'a> Frame<'a> {
    pub(super) fn query(
        &mut self,
        form: QueryForm,
        variable: VariableId,
        source: &'a ir::Expr,
        condition: &'a ir::Expr,
    ) -> Expr {
        self.query_sources.insert(variable, source);
        let (source, variable) = (self.emit(source, Repr::Aggregate), self.declare(variable, Repr::Dynamic));
        let (form, condition) = match (form, self.emit(condition, Repr::Truth)) {
            (QueryForm::None, denial @ Expr { kind: ExprKind::Apply(Op::Not, _), .. }) => {
                (QueryForm::All, denial.negated())
            }
            other => other,
        };
        let mut query = Query { form, source, variable, condition, invariants: Vec::new() };
        hoist::invariants(&mut query, &mut self.variables);
        let repr = match form {
            QueryForm::Elements => Repr::Aggregate,
            QueryForm::Count => Repr::Integer,
            QueryForm::Any | QueryForm::None | QueryForm::All => Repr::Truth,
        };
        repr.of_kind(ExprKind::Query(Box::new(query)))
    }

    /// `SIZEOF`, which counts without building the aggregate where it can.
    pub(super) fn size(&mut self, aggregate: &'a ir::Expr) -> Expr {
        Repr::Integer.of_kind(match &aggregate.kind {
            ir::ExprKind::Query { variable, source, condition } => match self.whole_population(aggregate) {
                Some(entity) => {
                    let variable = self.declare(*variable, Repr::Dynamic);
                    ExprKind::CountInstances(
                        entity,
                        variable,
                        crate::Asked::OfEachInstance,
                        Box::new(self.emit(condition, Repr::Truth)),
                    )
                }
                None => return self.query(QueryForm::Count, *variable, source, condition),
            },
            _ if let Some((subject, types)) = self.listed_types(aggregate) => ExprKind::Apply(
                Op::CountTypes(self.lowering.types(types.into_iter())),
                vec![self.subject(subject)],
            ),
            _ => ExprKind::Apply(Op::Size, vec![self.inspected(aggregate)]),
        })
    }

    /// The entity, if this is a query on all its instances that uses no variable from outside.
    fn whole_population(&self, query: &ir::Expr) -> Option<crate::Ty> {
        let ir::ExprKind::Query { source, .. } = &query.kind else { return None };
        let ir::ExprKind::Population(entity) = source.kind else { return None };
        (!self.lowering.usage.reads_variables(query)).then(|| self.lowering.numbering.entity(entity))
    }

    /// A comparison that asks only whether a query, or a list of types, has anything in it.
    pub(super) fn size_test(
        &mut self,
        comparison: Comparison,
        left: &'a ir::Expr,
        right: &'a ir::Expr,
    ) -> Option<Expr> {
        use Comparison::{AtLeast, AtMost, Equal, Greater, Less, NotEqual};
        let (size, wants_some) = match (&left.kind, comparison, &right.kind) {
            (size, Greater | NotEqual, ir::ExprKind::Integer(0))
            | (size, AtLeast, ir::ExprKind::Integer(1))
            | (ir::ExprKind::Integer(0), Less | NotEqual, size)
            | (ir::ExprKind::Integer(1), AtMost, size) => (size, true),
            (size, Equal | AtMost, ir::ExprKind::Integer(0))
            | (size, Less, ir::ExprKind::Integer(1))
            | (ir::ExprKind::Integer(0), Equal | AtLeast, size) => (size, false),
            _ => return None,
        };
        let ir::ExprKind::Builtin(Builtin::SizeOf, arguments) = size else { return None };
        if let ir::ExprKind::Query { variable, source, condition } = &arguments[0].kind {
            let form = if wants_some { QueryForm::Any } else { QueryForm::None };
            return self
                .whole_population(&arguments[0])
                .is_none()
                .then(|| self.query(form, *variable, source, condition));
        }
        let (subject, types) = self.listed_types(&arguments[0])?;
        let test =
            Repr::Truth.apply(Op::IsOneOf(self.lowering.types(types.into_iter())), [self.subject(subject)]);
        Some(if wants_some { test } else { test.negated() })
    }
}
