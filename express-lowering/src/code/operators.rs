//! Operators. Each takes a bare form where the operands' types allow, and the dynamic one elsewhere.

use express_parser::ir::{self, BinaryOp, Operands, Type, UnaryOp};

use super::frame::Frame;
use crate::Repr::{Aggregate, Dynamic, Entity, Integer, Real, Text, Truth};
use crate::{Comparison, Expr, ExprKind, Op, QueryForm, Repr};

impl Expr {
    /// `NOT`, folded into its operand where that has an opposite.
    pub(super) fn negated(self) -> Self {
        Truth.of_kind(match self.kind {
            ExprKind::Truth(value) => ExprKind::Truth(value.map(|value| !value)),
            ExprKind::Apply(Op::Not, mut operands) => return operands.remove(0),
            ExprKind::Query(mut query) if matches!(query.form, QueryForm::Any | QueryForm::None) => {
                query.form = if query.form == QueryForm::Any { QueryForm::None } else { QueryForm::Any };
                ExprKind::Query(query)
            }
            kind => ExprKind::Apply(Op::Not, vec![Truth.of_kind(kind)]),
        })
    }

    /// `AND`, which FALSE settles, or `OR`, which TRUE does.
    pub(super) fn junction(settled_by: bool, operands: impl IntoIterator<Item = Self>) -> Self {
        let mut parts = Vec::new();
        for operand in operands {
            match operand.kind {
                ExprKind::And(inner) if !settled_by => parts.extend(inner),
                ExprKind::Or(inner) if settled_by => parts.extend(inner),
                ExprKind::Truth(Some(value)) if value != settled_by => {}
                _ => parts.push(operand),
            }
        }
        let settling = parts.iter().position(|part| matches!(part.kind, ExprKind::Truth(Some(_))));
        parts.truncate(settling.map_or(parts.len(), |at| at + 1));
        match parts.len() {
            0 => Self::truth(!settled_by),
            1 => parts.remove(0),
            _ => Truth.of_kind(if settled_by { ExprKind::Or(parts) } else { ExprKind::And(parts) }),
        }
    }
}

impl<'a> Frame<'a> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'a ir::Expr) -> Expr {
        match (op, &operand.kind) {
            (UnaryOp::Plus, _) => self.lower(operand),
            (UnaryOp::Minus, ir::ExprKind::Integer(value @ 0..)) => Expr::integer(-value),
            (UnaryOp::Minus, ir::ExprKind::Real(value)) => Real.of_kind(ExprKind::Real(-value)),
            (UnaryOp::Minus, _) => self.numeric(Op::Negated, operand),
            (UnaryOp::Not, _) => self.emit(operand, Truth).negated(),
        }
    }

    /// An operation that keeps its operand's kind of number.
    pub(super) fn numeric(&mut self, op: Op, operand: &'a ir::Expr) -> Expr {
        let repr = Some(self.repr(&operand.ty)).filter(|repr| repr.is_numeric()).unwrap_or(Dynamic);
        repr.apply(op, [self.emit(operand, repr)])
    }

    pub(super) fn binary(&mut self, op: BinaryOp, left: &'a ir::Expr, right: &'a ir::Expr) -> Expr {
        let mut both = |repr| [self.emit(left, repr), self.emit(right, repr)];
        match op {
            BinaryOp::And => Expr::junction(false, both(Truth)),
            BinaryOp::Or => Expr::junction(true, both(Truth)),
            BinaryOp::Xor => Truth.apply(Op::Xor, both(Truth)),
            BinaryOp::Divide => Real.apply(Op::DividedBy, both(Real)),
            BinaryOp::Div => Integer.apply(Op::Div, both(Dynamic)),
            BinaryOp::Mod => Integer.apply(Op::Modulo, both(Dynamic)),
            BinaryOp::Power => Dynamic.apply(Op::Power, both(Dynamic)),
            BinaryOp::Like => Truth.apply(Op::Like, both(Text)),
            BinaryOp::Combine => Entity.apply(Op::Combine, both(Entity)),
            BinaryOp::Add => self.arithmetic(Op::Plus, left, right),
            BinaryOp::Subtract => self.arithmetic(Op::Minus, left, right),
            BinaryOp::Multiply => self.arithmetic(Op::Times, left, right),
            BinaryOp::In => self.membership(left, right),
            BinaryOp::Same => self.identity(left, right),
            BinaryOp::NotSame => self.identity(left, right).negated(),
            BinaryOp::Equal => self.comparison(Comparison::Equal, left, right),
            BinaryOp::NotEqual => self.comparison(Comparison::NotEqual, left, right),
            BinaryOp::Less => self.comparison(Comparison::Less, left, right),
            BinaryOp::LessOrEqual => self.comparison(Comparison::AtMost, left, right),
            BinaryOp::Greater => self.comparison(Comparison::Greater, left, right),
            BinaryOp::GreaterOrEqual => self.comparison(Comparison::AtLeast, left, right),
        }
    }

    /// A representation that holds them all without loss. `?` fits any.
    pub(super) fn common_repr(&self, operands: &[&ir::Expr]) -> Repr {
        let known = operands.iter().filter(|it| !matches!(it.kind, ir::ExprKind::Indeterminate));
        let common = known.map(|it| self.repr(&it.ty)).reduce(|left, right| match () {
            () if left == right => left,
            () if left.is_numeric() && right.is_numeric() => Real,
            () => Dynamic,
        });
        common.unwrap_or(Dynamic)
    }

    fn arithmetic(&mut self, op: Op, left: &'a ir::Expr, right: &'a ir::Expr) -> Expr {
        let common = self.common_repr(&[left, right]);
        let operands = match op {
            Op::Times if common == Aggregate => Operands::Peers,
            Op::Times => Operands::Undecided,
            _ => self.schema.operands(left, right),
        };
        let (op, repr) = match (op, operands) {
            (Op::Plus, Operands::RightIsElement) => {
                return Aggregate.apply(Op::Append, [self.emit(left, Aggregate), self.typed(right)]);
            }
            (Op::Minus, Operands::RightIsElement) => {
                return Aggregate.apply(Op::Without, [self.emit(left, Aggregate), self.typed(right)]);
            }
            (Op::Plus, Operands::LeftIsElement) => {
                return Aggregate.apply(Op::PrependTo, [self.subject(left), self.emit(right, Aggregate)]);
            }
            (Op::Plus, Operands::Peers) => (Op::Union, Aggregate),
            (Op::Minus, Operands::Peers) => (Op::Difference, Aggregate),
            (Op::Times, Operands::Peers) => (Op::Intersection, Aggregate),
            (Op::Plus, _) if common == Text => (Op::Concat, Text),
            (op, _) if common.is_numeric() => (op, common),
            (op, _) if [left, right].iter().any(|it| self.may_be_aggregate(&it.ty)) => {
                return Dynamic.apply(op, [self.typed(left), self.typed(right)]);
            }
            (op, _) => (op, Dynamic),
        };
        repr.apply(op, [self.emit(left, repr), self.emit(right, repr)])
    }

    fn may_be_aggregate(&self, ty: &Type) -> bool {
        !matches!(self.schema.underlying(ty), Type::Number | Type::Binary(_))
            && matches!(self.repr(ty), Aggregate | Dynamic)
    }

    /// Operands in a representation that has their order.
    pub(super) fn ordered(&mut self, operands: &[&'a ir::Expr]) -> Vec<Expr> {
        let common = self.common_repr(operands);
        let operand = |expr: &&'a ir::Expr| match common {
            Integer | Real | Text | Repr::Logical => self.emit(expr, common),
            // The order is the enumeration's, so every item needs one.
            _ if self.repr(&expr.ty) == Repr::Item => self.for_holder(expr, &expr.ty, Dynamic),
            _ => self.emit(expr, Dynamic),
        };
        operands.iter().map(operand).collect()
    }

    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: &'a ir::Expr,
        right: &'a ir::Expr,
    ) -> Expr {
        if let Some(test) = self.size_test(comparison, left, right) {
            return test;
        }
        if !matches!(comparison, Comparison::Equal | Comparison::NotEqual) {
            return Truth.apply(Op::Compare(comparison), self.ordered(&[left, right]));
        }
        let equal = match self.common_repr(&[left, right]) {
            common if common.is_bare() => {
                return Truth
                    .apply(Op::Compare(comparison), [self.emit(left, common), self.emit(right, common)]);
            }
            _ if let Some(entity) = self.common_group(left, right) => {
                let op = Op::PartEquals(self.lowering.numbering.entity(entity));
                Truth.apply(op, [self.ungrouped(left), self.ungrouped(right)])
            }
            _ => Truth.apply(Op::Compare(Comparison::Equal), [self.comparable(left), self.comparable(right)]),
        };
        if comparison == Comparison::Equal { equal } else { equal.negated() }
    }

    /// The entity, if one is a group reference to it and the other is too, or is its constructor.
    fn common_group(&self, left: &ir::Expr, right: &ir::Expr) -> Option<ir::EntityId> {
        let group = self.group_of(left).or(self.group_of(right))?;
        let is_part = |it: &ir::Expr| {
            self.group_of(it) == Some(group)
                || matches!(it.kind, ir::ExprKind::Construct(id, _) if id == group)
        };
        (is_part(left) && is_part(right)).then_some(group)
    }

    fn identity(&mut self, left: &'a ir::Expr, right: &'a ir::Expr) -> Expr {
        match self.common_repr(&[left, right]) {
            Aggregate | Dynamic => Truth.apply(Op::IsSameAs, [self.comparable(left), self.comparable(right)]),
            Entity => Truth.apply(Op::IsSameAs, [self.emit(left, Entity), self.emit(right, Entity)]),
            common => Truth
                .apply(Op::Compare(Comparison::Equal), [self.emit(left, common), self.emit(right, common)]),
        }
    }

    fn membership(&mut self, element: &'a ir::Expr, aggregate: &'a ir::Expr) -> Expr {
        if let Some(test) = self.type_test(element, aggregate) {
            return test;
        }
        let repr = self.repr(&element.ty);
        if let ir::ExprKind::Aggregate(options) = &aggregate.kind
            && options.iter().all(|(_, times)| times.is_none())
            && let Some(literals) = self.literals(options.iter().map(|(it, _)| it), repr)
        {
            return Truth.apply(
                Op::IsAmong,
                [self.emit(element, repr)].into_iter().chain(literals).collect::<Vec<_>>(),
            );
        }
        let element = if repr == Entity { self.subject(element) } else { self.comparable(element) };
        Truth.apply(Op::IsIn, [element, self.emit(aggregate, Aggregate)])
    }

    /// The expressions as literals of one representation, if they all are and there is at least one.
    pub(super) fn literals(
        &mut self,
        exprs: impl Iterator<Item = &'a ir::Expr>,
        repr: Repr,
    ) -> Option<Vec<Expr>> {
        use ir::ExprKind::{Integer, Item, Real, String, Unary};
        let literal = |expr: &'a ir::Expr| {
            let unsigned = if let Unary(UnaryOp::Minus, operand) = &expr.kind { operand } else { expr };
            let value = matches!(unsigned.kind, Integer(_) | Real(_) | String(_) | Item(..))
                .then(|| self.lower(expr))?;
            (value.is_literal() && value.repr == repr).then_some(value)
        };
        exprs.map(literal).collect::<Option<Vec<_>>>().filter(|literals| !literals.is_empty())
    }
}
