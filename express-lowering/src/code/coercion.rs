//! What a value keeps of its type on the way, and what a declared type does to it.

use express_parser::ir::{self, AggregateKind, AttributeKind, BinaryOp, Named, Operands, Type};

use super::bounds::SHAPED_LEVELS;
use super::frame::Frame;
use crate::{Expr, ExprKind, Op, QueryForm, Repr, Var};

impl<'a> Frame<'a> {
    /// A dynamic value that has its defined type.
    pub(super) fn typed(&mut self, expr: &'a ir::Expr) -> Expr {
        match &expr.kind {
            ir::ExprKind::Item(..) if self.is_ambiguous_item(expr) => self.emit(expr, Repr::Dynamic),
            ir::ExprKind::Builtin(ir::Builtin::Nvl, choices) => Repr::Dynamic
                .of_kind(ExprKind::OrElse(Box::new([self.typed(&choices[0]), self.typed(&choices[1])]))),
            _ => {
                let value = self.lower(expr);
                self.with_type(value, &expr.ty, self.is_loose_element(expr))
            }
        }
    }

    /// A dynamic value to compare. Only items are told apart by their type.
    pub(super) fn comparable(&mut self, expr: &'a ir::Expr) -> Expr {
        if self.repr(&expr.ty) == Repr::Item { self.typed(expr) } else { self.emit(expr, Repr::Dynamic) }
    }

    /// An entity if it can only be one, and otherwise [typed](Self::typed).
    pub(super) fn subject(&mut self, expr: &'a ir::Expr) -> Expr {
        if self.repr(&expr.ty) != Repr::Entity {
            return self.typed(expr);
        }
        let value = self.lower(expr);
        if value.repr == Repr::Entity { value } else { value.to(Repr::Dynamic) }
    }

    /// A name that several enumerations have, without the name of one before it. It equals the item of any.
    fn is_ambiguous_item(&self, expr: &ir::Expr) -> bool {
        let ir::ExprKind::Item(_, name) = &expr.kind else { return false };
        let lowering = self.lowering;
        lowering.shared_items.contains(&lowering.numbering.item(name))
            && !lowering.analysis.text(expr.span).contains('.')
    }

    /// Whether it may come from a computed aggregate, whose elements are not given its element type one by one.
    fn is_loose_element(&self, expr: &ir::Expr) -> bool {
        match &expr.kind {
            ir::ExprKind::Variable(id) => !self.lowering.usage.is_declared(*id),
            ir::ExprKind::Index(base, _) => !matches!(&base.kind, ir::ExprKind::Attribute { candidates, .. }
                if candidates.iter().all(|&id| matches!(self.schema[id].kind, AttributeKind::Explicit { .. }))),
            _ => false,
        }
    }

    /// `ty` is the static type of `value`.
    pub(super) fn with_type(&self, value: Expr, ty: &Type, is_loose: bool) -> Expr {
        let defined = match *ty {
            Type::Named(named) if self.is_defined(ty) => Some(self.lowering.numbering.ty(named)),
            _ => None,
        };
        match (value, defined) {
            (Expr { kind: kind @ ExprKind::Apply(Op::Get(_), _), .. }, _) => Repr::Dynamic.of_kind(kind),
            (value, Some(ty)) if value.repr.is_bare() => {
                Repr::Dynamic.apply(Op::Tag(ty), [value.to(Repr::Dynamic)])
            }
            (value, Some(ty)) if is_loose => Repr::Dynamic.apply(Op::Conform(ty), [value.to(Repr::Dynamic)]),
            (value, _) => value.to(Repr::Dynamic),
        }
    }

    /// `value` as a holder of type `ty` and representation `repr` has it.
    pub(super) fn assignable(&mut self, value: &'a ir::Expr, ty: &'a Type, repr: Repr) -> Expr {
        let value = self.for_holder(value, ty, repr);
        self.coerce(value, ty, repr)
    }

    /// `value` on its way to such a holder.
    pub(super) fn for_holder(&mut self, value: &'a ir::Expr, ty: &'a Type, repr: Repr) -> Expr {
        match value.kind {
            _ if let Some(aggregate) = self.gathered(value, ty) => aggregate.to(repr),
            _ if let Some(elements) = self.defined_elements(ty)
                && self.repr(&value.ty) == Repr::Aggregate
                && self.defined_elements(&value.ty).is_none() =>
            {
                let conform = Op::Conform(self.lowering.ty(&elements));
                Repr::Dynamic.apply(conform, [self.emit(value, Repr::Dynamic)]).to(repr)
            }
            _ if repr != Repr::Dynamic => self.emit(value, repr),
            // The holder's type has settled which enumeration is meant.
            ir::ExprKind::Item(..) if self.schema.constructed(ty).is_some() => {
                let item = self.lower(value);
                self.with_type(item, &value.ty, false)
            }
            _ => self.typed(value),
        }
    }

    /// An aggregate's levels down to a defined type, if it has one, without their kinds and bounds.
    fn defined_elements(&self, ty: &Type) -> Option<Type> {
        let levels = std::iter::successors(self.schema.element_type(ty), |it| self.schema.element_type(it));
        let (depth, element) = levels.take(SHAPED_LEVELS).enumerate().find(|(_, it)| self.is_defined(it))?;
        Some((0..=depth).fold(element.clone(), |element, _| Type::aggregate(AggregateKind::Any, element)))
    }

    /// An initializer or a union, whose new elements take on the defined type that `ty` gives them.
    fn gathered(&mut self, value: &'a ir::Expr, ty: &'a Type) -> Option<Expr> {
        let element = self.schema.element_type(ty)?;
        self.defined_elements(ty)?;
        let (left, right) = match &value.kind {
            ir::ExprKind::Aggregate(elements) => return Some(self.initializer(elements, element)),
            ir::ExprKind::Operation(BinaryOp::Add, left, right) => (left, right),
            _ => return None,
        };
        let whole = |this: &mut Self, operand| this.for_holder(operand, ty, Repr::Aggregate);
        let (op, operands) = match self.schema.operands(left, right) {
            Operands::Peers => (Op::Union, [whole(self, left), whole(self, right)]),
            Operands::RightIsElement => (Op::Append, [whole(self, left), self.element(right, element)]),
            Operands::LeftIsElement => (Op::PrependTo, [self.element(left, element), whole(self, right)]),
            Operands::Undecided => return None,
        };
        Some(Repr::Aggregate.apply(op, operands))
    }

    /// A dynamic value on its way into an aggregate whose elements are declared as `ty`.
    pub(super) fn element(&mut self, value: &'a ir::Expr, ty: &'a Type) -> Expr {
        let has_the_type = matches!(
            (&value.kind, &value.ty, ty),
            (ir::ExprKind::Attribute { .. }, Type::Named(own), Type::Named(wanted)) if own == wanted
        );
        match self.is_defined(ty) && !has_the_type {
            true => self.assignable(value, ty, Repr::Dynamic),
            false => self.gathered(value, ty).map_or_else(|| self.typed(value), |it| it.to(Repr::Dynamic)),
        }
    }

    /// Whether it is a named type that its values carry with them.
    fn is_defined(&self, ty: &Type) -> bool {
        matches!(*ty, Type::Named(Named::Type(id)) if !crate::is_select(self.schema, id) && self.repr(ty) != Repr::Entity)
    }

    /// The value of a derived attribute or a constant.
    pub(super) fn declared_value(&mut self, value: &'a ir::Expr, ty: &'a Type) -> Expr {
        let repr = Some(self.repr(ty)).filter(|repr| !repr.is_bare()).unwrap_or(Repr::Dynamic);
        self.assignable(value, ty, repr).to(Repr::Dynamic)
    }

    /// A width plays no part in evaluation, and may name a variable.
    fn simple_or_named(&self, ty: &Type) -> crate::Ty {
        self.lowering.ty(if let Type::String(_) = ty { &Type::String(None) } else { ty })
    }

    pub(super) fn coerce(&mut self, value: Expr, ty: &'a Type, repr: Repr) -> Expr {
        let natural = self.repr(ty);
        let is_defined = matches!(*ty, Type::Named(Named::Type(id)) if !crate::is_select(self.schema, id));
        match (&value.kind, repr) {
            (ExprKind::Unset, _) => repr.unset(),
            // A bare value has no type of its own to keep.
            (ExprKind::Convert(bare), Repr::Dynamic) if bare.repr.is_bare() && natural.is_bare() => {
                self.with_type(value.to(natural), ty, false)
            }
            (_, Repr::Aggregate | Repr::Dynamic) if is_defined || natural.is_bare() => {
                let ty = self.simple_or_named(ty);
                match value.kind {
                    ExprKind::Apply(Op::Tag(has) | Op::Conform(has), _) if has == ty => value.to(repr),
                    _ => Repr::Dynamic.apply(Op::Conform(ty), [value.to(Repr::Dynamic)]).to(repr),
                }
            }
            _ if natural == Repr::Aggregate => self.shaped(value.to(Repr::Aggregate), ty).to(repr),
            _ => value.to(repr),
        }
    }

    /// Shapes the outer level, and the inner ones down to the last whose kind changes its content or indices.
    fn shaped(&mut self, value: Expr, ty: &'a Type) -> Expr {
        let schema = self.schema;
        let level =
            |ty| if let Type::Aggregate(aggregate) = schema.underlying(ty) { Some(aggregate) } else { None };
        let mut levels: Vec<_> =
            std::iter::successors(level(ty), |it| level(&it.element)).take(SHAPED_LEVELS).collect();
        let matters = |kind| matches!(kind, AggregateKind::Array | AggregateKind::Set);
        levels.truncate(levels.iter().rposition(|it| matters(it.kind)).unwrap_or(0) + 1);
        if let [only] = levels[..]
            && (only.kind == AggregateKind::Any || self.known_kind(&value) == Some(only.kind))
        {
            return value;
        }
        let mut operands = vec![value];
        for array in levels.iter().filter(|it| it.kind == AggregateKind::Array) {
            operands.push(array.bounds.as_ref().map_or(Repr::Integer.unset(), |(low, _)| self.bound(low)));
        }
        Repr::Aggregate.apply(Op::Shape(levels.iter().map(|it| it.kind).collect()), operands)
    }

    /// Notes that `var` holds only what has been coerced to `ty`.
    pub(super) fn note_kind(&mut self, var: Var, ty: &Type) {
        if let Type::Aggregate(aggregate) = self.schema.underlying(ty)
            && !matches!(aggregate.kind, AggregateKind::Array | AggregateKind::Any)
        {
            self.kinds.insert(var, aggregate.kind);
        }
    }

    fn known_kind(&self, value: &Expr) -> Option<AggregateKind> {
        use Op::{Append, Difference, Inserted, Removed, Share, Union, Without};
        match &value.kind {
            ExprKind::Local(var) => self.kinds.get(var).copied(),
            ExprKind::Apply(Append | Union | Without | Difference | Inserted | Removed | Share, operands) => {
                self.known_kind(&operands[0])
            }
            ExprKind::Apply(Op::TypeOf, _) => Some(AggregateKind::Set),
            ExprKind::Apply(Op::UsedIn(_), _) => Some(AggregateKind::Bag),
            ExprKind::Query(query) if query.form == QueryForm::Elements => self.known_kind(&query.source),
            _ => None,
        }
    }
}
