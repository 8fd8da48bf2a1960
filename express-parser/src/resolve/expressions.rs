//! Expressions, and the names that stand alone in them.

use super::scope::{ScopeId, Symbol};
use super::{Resolver, typing};
use crate::ir::*;
use crate::{Span, ast};

/// Where a piece of code stands.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub scope: ScopeId,
    /// The type of `SELF`.
    pub owner: Option<Named>,
    /// An entity or type declared inside an algorithm outlives that algorithm's variables.
    pub sees_variables: bool,
    pub in_loop: bool,
}

impl Context {
    pub fn declaration(scope: ScopeId, owner: Option<Named>) -> Self {
        Context { scope, owner, sees_variables: false, in_loop: false }
    }

    pub fn algorithm(scope: ScopeId) -> Self {
        Context { sees_variables: true, ..Context::declaration(scope, None) }
    }
}

/// An expression without its span.
pub(super) type Typed = (ExprKind, Type);

pub(super) fn unresolved(text: String) -> Typed {
    (ExprKind::Unresolved(text), Type::Generic)
}

impl Resolver<'_> {
    pub(super) fn expr(&mut self, context: &Context, syntax: &ast::Expr) -> Expr {
        self.expr_for(context, syntax, &Type::Generic)
    }

    fn boxed(&mut self, context: &Context, syntax: &ast::Expr) -> Box<Expr> {
        Box::new(self.expr(context, syntax))
    }

    /// `expected` only settles which enumeration a bare item belongs to.
    pub(super) fn expr_for(&mut self, context: &Context, syntax: &ast::Expr, expected: &Type) -> Expr {
        let span = syntax.span;
        let (kind, ty) = match &syntax.kind {
            ast::ExprKind::Indeterminate => (ExprKind::Indeterminate, Type::Generic),
            ast::ExprKind::Integer(value) => (ExprKind::Integer(*value), Type::Integer),
            ast::ExprKind::Real(value) => (ExprKind::Real(*value), Type::Real),
            ast::ExprKind::String(text) => (ExprKind::String(text.clone()), Type::String(None)),
            ast::ExprKind::Binary(digits) => (ExprKind::Binary(digits.clone()), Type::Binary(None)),
            ast::ExprKind::SelfValue => self.self_value(context, span),
            ast::ExprKind::Name(name) => {
                let value = self.bare_name(context, name, span, expected);
                if let ExprKind::Item(..) = value.0 {
                    self.note_rival(context, &name.key(), span, expected);
                }
                value
            }
            ast::ExprKind::Call(name, arguments) => self.call(context, name, arguments),
            ast::ExprKind::Dot(base, name) => self.dot(context, base, name),
            ast::ExprKind::Group(base, name) => {
                let base = self.boxed(context, base);
                match self.entity(context.scope, name) {
                    Some(entity) => (ExprKind::Group(base, entity), entity.into()),
                    None => unresolved(format!("{}\\{}", self.printer().expr(&base), name.key())),
                }
            }
            ast::ExprKind::Index(base, index) => {
                let base = self.boxed(context, base);
                let ty = typing::element(&self.schema, &base.ty);
                (ExprKind::Index(base, self.boxed(context, index)), ty)
            }
            ast::ExprKind::Slice(base, from, to) => {
                let base = self.boxed(context, base);
                let ty = typing::part(&self.schema, &base.ty);
                (ExprKind::Slice(base, self.boxed(context, from), self.boxed(context, to)), ty)
            }
            ast::ExprKind::Unary(operator, operand) => {
                let operand = self.boxed(context, operand);
                let ty = if *operator == UnaryOp::Not {
                    Type::Logical
                } else {
                    typing::numeric(&self.schema, &operand.ty)
                };
                (ExprKind::Unary(*operator, operand), ty)
            }
            ast::ExprKind::Operation(operator, left, right) => {
                self.operation(context, *operator, left, right)
            }
            ast::ExprKind::Interval { low, low_inclusive, item, high_inclusive, high } => {
                let item = self.boxed(context, item);
                let [low, high] = [low, high].map(|bound| Box::new(self.expr_for(context, bound, &item.ty)));
                (
                    ExprKind::Interval {
                        low,
                        low_inclusive: *low_inclusive,
                        item,
                        high_inclusive: *high_inclusive,
                        high,
                    },
                    Type::Logical,
                )
            }
            ast::ExprKind::Aggregate(elements) => self.initializer(context, elements, expected),
            ast::ExprKind::Query { variable, source, condition } => {
                let source = self.boxed(context, source);
                let ty = typing::part(&self.schema, &source.ty);
                let element = typing::element(&self.schema, &source.ty);
                let (variable, condition) =
                    self.with_variable(variable, element, |this| this.boxed(context, condition));
                (ExprKind::Query { variable, source, condition }, ty)
            }
        };
        Expr { kind, ty, span }
    }

    pub(super) fn printer(&self) -> Printer<'_> {
        Printer::canonical(&self.schema)
    }

    pub(super) fn with_variable<T>(
        &mut self,
        name: &ast::Name,
        ty: Type,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (VariableId, T) {
        let id = VariableId(self.schema.variables.len());
        self.schema.variables.push(Variable { name: name.text.clone(), ty, by_reference: false });
        self.bound.push((name.key(), id));
        let result = inside(self);
        self.bound.pop();
        (id, result)
    }

    fn self_value(&mut self, context: &Context, span: Span) -> Typed {
        let Some(owner) = context.owner else {
            self.error(span, "misplaced", "`SELF` has a meaning only inside an entity or a type".to_owned());
            return unresolved("SELF".to_owned());
        };
        (ExprKind::SelfValue, Type::Named(owner))
    }

    fn operation(
        &mut self,
        context: &Context,
        operator: BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
    ) -> Typed {
        let mut first = self.expr(context, left);
        let second = self.expr_for(context, right, &first.ty);
        if let (ast::ExprKind::Name(_), ExprKind::Item(..)) = (&left.kind, &first.kind) {
            first = self.expr_for(context, left, &second.ty);
        }
        let ty = typing::operation(&self.schema, operator, &first, &second);
        (ExprKind::Operation(operator, Box::new(first), Box::new(second)), ty)
    }

    fn initializer(
        &mut self,
        context: &Context,
        elements: &[(ast::Expr, Option<ast::Expr>)],
        expected: &Type,
    ) -> Typed {
        let elements: Vec<_> = (elements.iter())
            .map(|(value, count)| {
                (
                    self.expr_for(context, value, expected),
                    count.as_ref().map(|count| self.expr(context, count)),
                )
            })
            .collect();
        let element = typing::common(elements.iter().map(|(value, _)| &value.ty));
        (ExprKind::Aggregate(elements), Type::aggregate(AggregateKind::Any, element))
    }

    /// A variable, attribute or constant.
    pub(super) fn value_named(&self, context: &Context, key: &str, span: Span) -> Option<Typed> {
        let variable = |id: VariableId| (ExprKind::Variable(id), typing::of_value(&self.schema[id].ty));
        if let Some((_, id)) = self.bound.iter().rev().find(|(name, _)| name == key) {
            return Some(variable(*id));
        }
        if let Some(Named::Entity(entity)) = context.owner
            && let Some(id) = self.schema.attribute_of(entity, key)
        {
            let base = Box::new(Expr { kind: ExprKind::SelfValue, ty: entity.into(), span });
            return Some((
                ExprKind::Attribute { base, candidates: vec![id] },
                typing::of_value(&self.schema[id].ty),
            ));
        }
        self.find(context.scope, key, |symbol| match symbol {
            Symbol::Variable(id) if context.sees_variables => Some(variable(id)),
            Symbol::Constant(id) => Some((ExprKind::Constant(id), typing::of_value(&self.schema[id].ty))),
            _ => None,
        })
    }

    fn bare_name(&mut self, context: &Context, name: &ast::Name, span: Span, expected: &Type) -> Typed {
        let key = name.key();
        if let Some(value) = self.value_named(context, &key, span) {
            return value;
        }
        if let Some(item) = self.expected_item(&key, expected) {
            return item;
        }
        match key.as_str() {
            "true" => return (ExprKind::Logical(Some(true)), Type::Boolean),
            "false" => return (ExprKind::Logical(Some(false)), Type::Boolean),
            "unknown" => return (ExprKind::Logical(None), Type::Logical),
            "pi" => return (ExprKind::Real(std::f64::consts::PI), Type::Real),
            "const_e" => return (ExprKind::Real(std::f64::consts::E), Type::Real),
            _ => {}
        }
        let in_rule = context.sees_variables && self.scopes[context.scope.0].in_rule;
        match self.find(context.scope, &key, Some) {
            Some(Symbol::Named(Named::Entity(id))) if in_rule => {
                (ExprKind::Population(id), Type::aggregate(AggregateKind::Set, id.into()))
            }
            Some(Symbol::Function(id)) if self.schema[id].parameters.is_empty() => {
                self.call(context, name, &[])
            }
            _ => self.any_item(context, &key).unwrap_or_else(|| self.unknown_value(context, name)),
        }
    }

    fn unknown_value(&mut self, context: &Context, name: &ast::Name) -> Typed {
        // It may be an item of an enumeration that could not be interfaced.
        if self.scopes[self.scopes[context.scope.0].module.0].lacks_names {
            return unresolved(name.key());
        }
        let mut others: Vec<_> = self.bound.iter().map(|(_, id)| self.schema[*id].name.clone()).collect();
        others.extend(["TRUE", "FALSE", "UNKNOWN"].map(String::from));
        if let Some(Named::Entity(entity)) = context.owner {
            if self.lacks_supertypes(entity) {
                return unresolved(name.key());
            }
            if self.wants_suggestions() {
                others.extend(self.attribute_names(entity).map(String::from));
            }
        }
        if self.wants_suggestions() {
            others.extend(self.items.values().map(|owners| owners[0].1.clone()));
        }
        self.unknown(
            context.scope,
            name,
            "value",
            |symbol| matches!(symbol, Symbol::Variable(_) | Symbol::Constant(_)),
            others,
        );
        unresolved(name.key())
    }
}
