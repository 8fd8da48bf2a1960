//! Expressions, apart from operators, built-in functions and queries.

use express_parser::ir::{
    self, AttributeId, BinaryOp, EntityId, FunctionId, Named, Schema, Type, UnaryOp, VariableId,
};

use super::frame::Frame;
use crate::flow::Holder;
use crate::{Expr, ExprKind, Op, QueryForm, Repr};

/// The value of an integer literal, a negated one, or a constant that is one.
pub fn literal_integer(schema: &Schema, expr: &ir::Expr) -> Option<i64> {
    let plain = |expr: &ir::Expr| match &expr.kind {
        ir::ExprKind::Integer(value) => Some(*value),
        ir::ExprKind::Unary(UnaryOp::Minus, operand) if let ir::ExprKind::Integer(value) = operand.kind => {
            value.checked_neg()
        }
        _ => None,
    };
    if let ir::ExprKind::Constant(id) = expr.kind { plain(&schema[id].value) } else { plain(expr) }
}

impl<'a> Frame<'a> {
    /// A dynamic result may have lost its defined type; see [`typed`](Self::typed).
    pub(super) fn emit(&mut self, expr: &'a ir::Expr, repr: Repr) -> Expr {
        self.lower(expr).to(repr)
    }

    /// The expression in whichever representation comes cheapest.
    pub(super) fn lower(&mut self, expr: &'a ir::Expr) -> Expr {
        use Repr::{Aggregate, Dynamic, Entity, Integer};
        let numbering = self.lowering.numbering;
        match &expr.kind {
            // An unresolved name comes with an error, which stops the lowering.
            ir::ExprKind::Indeterminate | ir::ExprKind::Unresolved(_) => Dynamic.unset(),
            ir::ExprKind::Integer(value) => Expr::integer(*value),
            ir::ExprKind::Real(value) => Repr::Real.of_kind(ExprKind::Real(*value)),
            ir::ExprKind::Logical(value) => Repr::Truth.of_kind(ExprKind::Truth(*value)),
            ir::ExprKind::String(text) => Repr::Text.of_kind(ExprKind::Text(text.clone())),
            ir::ExprKind::Binary(bits) => Dynamic.of_kind(ExprKind::Binary(bits.clone())),
            ir::ExprKind::Item(_, name) => Repr::Item.of_kind(ExprKind::Item(numbering.item(name))),
            // The bounds of a type are evaluated before there is a value.
            ir::ExprKind::SelfValue
                if !self.open_bounds.is_empty() && matches!(expr.ty, Type::Named(Named::Type(_))) =>
            {
                Dynamic.unset()
            }
            ir::ExprKind::SelfValue => self.this.of_kind(ExprKind::This),
            ir::ExprKind::Variable(id) => self.read(&self.place_of(*id)),
            ir::ExprKind::Constant(id) => Dynamic.of_kind(ExprKind::Constant(id.0)),
            ir::ExprKind::Population(id) => Aggregate.apply(Op::Population(numbering.entity(*id)), []),
            ir::ExprKind::Attribute { base, candidates } => {
                let owner = self.owner(base, candidates);
                self.attribute(owner, candidates)
            }
            ir::ExprKind::Group(base, id) if self.is_known_to_be(base, *id) => self.lower(base),
            ir::ExprKind::Group(base, id) => {
                Entity.apply(Op::Group(numbering.entity(*id)), [self.emit(base, Entity)])
            }
            ir::ExprKind::Index(base, index) if self.repr(&base.ty) == Aggregate => {
                Dynamic.apply(Op::At, [self.inspected(base), self.emit(index, Integer)])
            }
            ir::ExprKind::Index(base, index) => {
                Dynamic.apply(Op::Index, [self.emit(base, Dynamic), self.emit(index, Integer)])
            }
            ir::ExprKind::Slice(base, from, to) => Dynamic.apply(
                Op::Slice,
                [self.emit(base, Dynamic), self.emit(from, Integer), self.emit(to, Integer)],
            ),
            ir::ExprKind::Unary(op, operand) => self.unary(*op, operand),
            ir::ExprKind::Operation(BinaryOp::Combine, ..) | ir::ExprKind::Construct(..) => {
                self.combination(expr)
            }
            ir::ExprKind::Operation(op, left, right) => self.binary(*op, left, right),
            ir::ExprKind::Interval { low, low_inclusive, item, high_inclusive, high } => Repr::Truth
                .apply(Op::IsBetween(*low_inclusive, *high_inclusive), self.ordered(&[item, low, high])),
            ir::ExprKind::Aggregate(elements) => self.initializer(elements, &Type::Generic),
            ir::ExprKind::Query { variable, source, condition } => {
                self.query(QueryForm::Elements, *variable, source, condition)
            }
            ir::ExprKind::Call(id, arguments) => {
                let parameters = &self.schema[*id].parameters;
                let arguments = arguments
                    .iter()
                    .zip(parameters)
                    .map(|(it, &parameter)| self.argument(it, parameter))
                    .collect();
                self.call(*id, arguments)
            }
            ir::ExprKind::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
        }
    }

    /// An aggregate that is only indexed or measured, so that no second reference to it is made.
    pub(super) fn inspected(&mut self, expr: &'a ir::Expr) -> Expr {
        match self.emit(expr, Repr::Aggregate) {
            Expr { kind: ExprKind::Apply(Op::Share, mut operands), .. } => operands.remove(0),
            other => other,
        }
    }

    /// Whether `expr` is `SELF` in a subtype of `entity`. An attribute proves nothing, since a file may break its type.
    pub(super) fn is_known_to_be(&self, expr: &ir::Expr, entity: EntityId) -> bool {
        matches!((&expr.kind, &expr.ty), (ir::ExprKind::SelfValue, &Type::Named(Named::Entity(own))) if self.schema.is_a(own, entity))
    }

    /// The instance that an attribute is read from.
    pub(super) fn owner(&mut self, base: &'a ir::Expr, candidates: &[AttributeId]) -> Expr {
        match (&base.kind, candidates) {
            // Reading an entity's own attribute already gives `?` for an instance of another.
            (ir::ExprKind::Group(inner, group), &[only]) if self.schema[only].owner == *group => {
                self.emit(inner, Repr::Entity)
            }
            _ => self.emit(base, Repr::Entity),
        }
    }

    pub(super) fn attribute(&self, owner: Expr, candidates: &[AttributeId]) -> Expr {
        match *candidates {
            [only] => {
                self.repr(&self.schema[only].ty).apply(Op::Get(self.lowering.numbering.attr(only)), [owner])
            }
            _ => Repr::Dynamic.apply(Op::GetAny(self.lowering.attrs(candidates)), [owner]),
        }
    }

    /// `ty` is what the elements are declared as where they go.
    pub(super) fn initializer(&mut self, elements: &'a [(ir::Expr, Option<ir::Expr>)], ty: &'a Type) -> Expr {
        let is_plain = elements.iter().all(|(_, times)| times.is_none());
        let mut operands = Vec::new();
        for (value, times) in elements {
            operands.push(self.element(value, ty));
            if !is_plain {
                operands.push(times.as_ref().map_or(Expr::integer(1), |it| self.emit(it, Repr::Integer)));
            }
        }
        Repr::Aggregate.apply(if is_plain { Op::Initializer } else { Op::Repeated }, operands)
    }

    pub(super) fn argument(&mut self, argument: &'a ir::Expr, parameter: VariableId) -> Expr {
        let repr = self.variable_repr(parameter);
        if self.lowering.flow.keeps_its_bounds(parameter) && self.repr(&argument.ty) == Repr::Aggregate {
            return self.with_bounds(argument).to(repr);
        }
        self.for_holder(argument, &self.schema[parameter].ty, repr)
    }

    /// Adds what a nested function needs of the algorithms around it.
    pub(super) fn call(&mut self, id: FunctionId, mut arguments: Vec<Expr>) -> Expr {
        for &outer in self.lowering.usage.captures(id) {
            arguments.push(self.reference(self.var(outer)));
            arguments.extend(self.pass_bounds(outer));
        }
        self.lowering
            .holder_repr(Holder::Result(id))
            .unwrap_or(Repr::Dynamic)
            .of_kind(ExprKind::Call(id.0, arguments))
    }

    /// A constructor, or values joined by `||`. A chain of constructors makes one instance at once.
    fn combination(&mut self, expr: &'a ir::Expr) -> Expr {
        let (mut parts, mut pending) = (Vec::new(), vec![expr]);
        while let Some(part) = pending.pop() {
            match &part.kind {
                ir::ExprKind::Operation(BinaryOp::Combine, left, right) => {
                    pending.extend([&**right, &**left])
                }
                ir::ExprKind::Construct(entity, values) => parts.push((*entity, values)),
                _ if let ir::ExprKind::Operation(_, left, right) = &expr.kind => {
                    return Repr::Entity
                        .apply(Op::Combine, [self.partial_value(left), self.partial_value(right)]);
                }
                _ => {}
            }
        }
        let is_implied =
            |entity| parts.iter().any(|&(other, _)| other != entity && self.schema.is_a(other, entity));
        let leaves = self
            .lowering
            .types(parts.iter().filter(|part| !is_implied(part.0)).map(|part| Named::Entity(part.0)));
        let values = parts.iter().flat_map(|part| part.1);
        let (attrs, values): (_, Vec<_>) = values
            .map(|(id, value)| {
                (
                    self.lowering.numbering.attr(*id),
                    self.for_holder(value, &self.schema[*id].ty, Repr::Dynamic),
                )
            })
            .unzip();
        Repr::Entity.apply(Op::Construct(leaves, attrs), values)
    }

    fn partial_value(&mut self, expr: &'a ir::Expr) -> Expr {
        match self.group_of(expr) {
            Some(id) => {
                Repr::Entity.apply(Op::Part(self.lowering.numbering.entity(id)), [self.ungrouped(expr)])
            }
            None => self.emit(expr, Repr::Entity),
        }
    }

    /// The entity, if this is a group reference or an alias of one.
    pub(super) fn group_of(&self, expr: &ir::Expr) -> Option<EntityId> {
        match expr.kind {
            ir::ExprKind::Group(_, id) => Some(id),
            ir::ExprKind::Variable(id) => self.place_of(id).group(),
            _ => None,
        }
    }

    /// The instance that a group reference is taken from.
    pub(super) fn ungrouped(&mut self, expr: &'a ir::Expr) -> Expr {
        self.emit(if let ir::ExprKind::Group(base, _) = &expr.kind { base } else { expr }, Repr::Entity)
    }
}
