//! Expressions, apart from operators and built-in functions.

use express_parser::ir::{
    AttributeId, BinaryOp, EntityId, Expr, ExprKind, FunctionId, Named, Schema, UnaryOp, VariableId,
};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::frame::Frame;
use super::repr::{Code, Repr};

/// The value of an integer literal, a negated one, or a constant that is one.
pub fn literal_integer(schema: &Schema, expr: &Expr) -> Option<i64> {
    let plain = |expr: &Expr| match &expr.kind {
        ExprKind::Integer(value) => Some(*value),
        ExprKind::Unary(UnaryOp::Minus, operand) if let ExprKind::Integer(value) = operand.kind => {
            value.checked_neg()
        }
        _ => None,
    };
    if let ExprKind::Constant(id) = expr.kind { plain(&schema[id].value) } else { plain(expr) }
}

impl<'a> Frame<'a> {
    pub fn emit(&mut self, expr: &'a Expr, repr: Repr) -> TokenStream {
        match (&expr.kind, repr) {
            (ExprKind::Indeterminate, _) => repr.indeterminate(),
            (ExprKind::Integer(value), Repr::Real) => {
                let value = Literal::f64_unsuffixed(*value as f64);
                quote!(Some(#value))
            }
            (ExprKind::Attribute { base, candidates }, _)
                if let ([only], Some(getter)) = (&candidates[..], repr.getter())
                    && !self.is_hoisted(expr) =>
            {
                self.get(getter, base, *only)
            }
            (_, Repr::Dynamic) => self.code(expr).into_dynamic(self.plan, &expr.ty),
            _ => self.code(expr).to(repr),
        }
    }

    /// The expression in whichever representation comes cheapest.
    pub fn code(&mut self, expr: &'a Expr) -> Code {
        if let Some(code) = self.hoisted(expr) {
            return code;
        }
        if let Some(Code { tokens, repr }) = self.literal(expr) {
            return repr.code(quote!(Some(#tokens)));
        }
        let (repr, tokens) = match &expr.kind {
            ExprKind::Logical(Some(true)) => (Repr::Truth, quote!(True)),
            ExprKind::Logical(Some(false)) => (Repr::Truth, quote!(False)),
            ExprKind::Logical(None) => (Repr::Truth, quote!(Unknown)),
            ExprKind::Binary(bits) => (Repr::Dynamic, quote!(Val::Binary(#bits, Ty::NONE))),
            ExprKind::SelfValue => (self.this, quote!(this)),
            ExprKind::Variable(id) => return self.read(*id),
            ExprKind::Constant(id) => {
                let name = &self.logic.names.constants[id.0];
                (Repr::Dynamic, quote!(functions::#name(cx)))
            }
            ExprKind::Population(id) => {
                let ty = self.plan.ty(Named::Entity(*id));
                (Repr::Aggregate, quote!(cx.population(#ty)))
            }
            ExprKind::Attribute { base, candidates } => (Repr::Dynamic, self.attribute(base, candidates)),
            ExprKind::Group(base, id) if self.is_known_to_be(base, *id) => return self.code(base),
            ExprKind::Group(base, id) => {
                let (base, ty) = (self.emit(base, Repr::Entity), self.plan.ty(Named::Entity(*id)));
                (Repr::Entity, quote!(cx.group(#base, #ty)))
            }
            ExprKind::Index(base, index) if self.repr(&base.ty) == Repr::Aggregate => {
                let (base, index) = (self.inspected(base), self.emit(index, Repr::Integer));
                (Repr::Dynamic, quote!(cx.at(#base, #index)))
            }
            ExprKind::Index(base, index) => {
                let (base, index) = (self.emit(base, Repr::Dynamic), self.emit(index, Repr::Integer));
                (Repr::Dynamic, quote!(cx.index(#base, #index)))
            }
            ExprKind::Slice(base, from, to) => {
                let (base, from, to) = (
                    self.emit(base, Repr::Dynamic),
                    self.emit(from, Repr::Integer),
                    self.emit(to, Repr::Integer),
                );
                (Repr::Dynamic, quote!(cx.slice(#base, #from, #to)))
            }
            ExprKind::Unary(op, operand) => return self.unary(*op, operand),
            ExprKind::Operation(op, left, right) => {
                return self.constructors(expr).unwrap_or_else(|| self.binary(*op, left, right));
            }
            ExprKind::Interval { low, low_inclusive, item, high_inclusive, high } => {
                let op = |inclusive: bool| if inclusive { BinaryOp::LessOrEqual } else { BinaryOp::Less };
                let (above, below) = (
                    self.binary(op(*low_inclusive), low, item).tokens,
                    self.binary(op(*high_inclusive), item, high).tokens,
                );
                (Repr::Truth, quote!(within(#above, #below)))
            }
            ExprKind::Aggregate(elements) => (Repr::Aggregate, self.initializer(elements)),
            ExprKind::Query { variable, source, condition } => {
                (Repr::Aggregate, self.query(quote!(query), *variable, source, condition))
            }
            ExprKind::Call(id, arguments) => {
                let arguments = arguments
                    .iter()
                    .zip(&self.schema[*id].parameters)
                    .map(|(it, &parameter)| self.argument(it, parameter));
                let arguments = arguments.collect();
                (
                    self.schema[*id].returns.as_ref().map_or(Repr::Dynamic, |ty| self.repr(ty)),
                    self.call(*id, arguments),
                )
            }
            ExprKind::Builtin(builtin, arguments) => return self.builtin(*builtin, arguments),
            ExprKind::Construct(..) if let Some(code) = self.constructors(expr) => return code,
            // Literals and constructors are dealt with above, and an unresolved name stops generation.
            ExprKind::Indeterminate
            | ExprKind::Integer(_)
            | ExprKind::Real(_)
            | ExprKind::String(_)
            | ExprKind::Item(..)
            | ExprKind::Construct(..)
            | ExprKind::Unresolved(_) => (Repr::Dynamic, quote!(Val::Unset)),
        };
        repr.code(tokens)
    }

    /// A number, string or enumeration item, without the `Some` around it.
    pub fn literal(&self, expr: &Expr) -> Option<Code> {
        Some(match &expr.kind {
            ExprKind::Integer(value) => {
                let value = if i32::try_from(*value).is_ok() {
                    Literal::i64_unsuffixed(*value)
                } else {
                    Literal::i64_suffixed(*value)
                };
                Repr::Integer.code(quote!(#value))
            }
            ExprKind::Real(value) => {
                let value: TokenStream = format!("{value:?}").parse().ok()?;
                Repr::Real.code(value)
            }
            ExprKind::String(text) => Repr::Text.code(quote!(#text)),
            ExprKind::Item(_, name) => {
                let (_, constant) = &self.plan.items[self.plan.item_number(name)];
                Repr::Item.code(quote!(item::#constant))
            }
            ExprKind::Unary(UnaryOp::Minus, operand)
                if matches!(operand.kind, ExprKind::Integer(0..) | ExprKind::Real(_)) =>
            {
                let Code { tokens, repr } = self.literal(operand)?;
                repr.code(quote!(-#tokens))
            }
            _ => return None,
        })
    }

    fn read(&mut self, id: VariableId) -> Code {
        if let Some(&target) = self.aliases.get(&id) {
            return self.code(target);
        }
        let Code { tokens, repr } = self.variable(id);
        repr.code(if self.is_changed_in_place(id) { quote!(share(#tokens)) } else { tokens })
    }

    /// An aggregate that is only indexed or measured, so that no second reference to it is made.
    pub fn inspected(&mut self, expr: &'a Expr) -> TokenStream {
        match expr.kind {
            ExprKind::Variable(id) if !self.aliases.contains_key(&id) => {
                self.variable(id).to(Repr::Aggregate)
            }
            _ => self.emit(expr, Repr::Aggregate),
        }
    }

    /// Whether `expr` is `SELF` in a subtype of `entity`.
    pub fn is_known_to_be(&self, expr: &Expr, entity: EntityId) -> bool {
        use express_parser::ir::Type;
        matches!((&expr.kind, &expr.ty), (ExprKind::SelfValue, &Type::Named(Named::Entity(own))) if self.schema.is_a(own, entity))
    }

    fn attribute(&mut self, base: &'a Expr, candidates: &[AttributeId]) -> TokenStream {
        if let [only] = candidates {
            return self.get(quote!(get), base, *only);
        }
        let (base, attrs) = (self.emit(base, Repr::Entity), candidates.iter().map(|&id| self.plan.attr(id)));
        quote!(cx.get_any(#base, &[#(#attrs),*]))
    }

    pub fn get(&mut self, getter: TokenStream, base: &'a Expr, id: AttributeId) -> TokenStream {
        // Reading an entity's own attribute already gives `?` for an instance of another.
        let base = match &base.kind {
            ExprKind::Group(inner, group)
                if self.schema[id].owner == *group && self.schema[id].redeclares.is_none() =>
            {
                inner
            }
            _ => base,
        };
        let (base, attr) = (self.emit(base, Repr::Entity), self.plan.attr(id));
        quote!(cx.#getter(#base, #attr))
    }

    fn initializer(&mut self, elements: &'a [(Expr, Option<Expr>)]) -> TokenStream {
        let values: Vec<_> = elements.iter().map(|(value, _)| self.emit(value, Repr::Dynamic)).collect();
        if elements.iter().all(|(_, times)| times.is_none()) {
            return quote!(cx.aggregate(&[#(#values),*]));
        }
        let times = elements
            .iter()
            .map(|(_, times)| times.as_ref().map_or(quote!(Some(1)), |it| self.emit(it, Repr::Integer)));
        quote!(cx.repeated(&[#((#values, #times)),*]))
    }

    /// The callee gives an aggregate its shape, since its bounds may name other parameters.
    pub fn argument(&mut self, argument: &'a Expr, parameter: VariableId) -> TokenStream {
        let ty = &self.schema[parameter].ty;
        match self.repr(ty) {
            Repr::Dynamic => self.assignable(argument, ty),
            repr => self.emit(argument, repr),
        }
    }

    pub fn call(&self, id: FunctionId, arguments: Vec<TokenStream>) -> TokenStream {
        let name = &self.logic.names.functions[id.0];
        let outer = self.logic.usage.captures(id).iter().map(|&variable| self.variable(variable).tokens);
        quote!(functions::#name(cx #(, #arguments)* #(, &mut #outer)*))
    }

    /// A constructor, or a chain of them joined by `||`, as one instance.
    fn constructors(&mut self, expr: &'a Expr) -> Option<Code> {
        let (mut parts, mut pending) = (Vec::new(), vec![expr]);
        while let Some(part) = pending.pop() {
            match &part.kind {
                ExprKind::Operation(BinaryOp::Combine, left, right) => pending.extend([&**right, &**left]),
                ExprKind::Construct(entity, values) => parts.push((*entity, values)),
                _ => return None,
            }
        }
        let is_implied = |entity: EntityId| {
            parts.iter().any(|&(other, _)| other != entity && self.schema.is_a(other, entity))
        };
        let leaves: Vec<_> = parts
            .iter()
            .filter(|part| !is_implied(part.0))
            .map(|part| self.plan.ty(Named::Entity(part.0)))
            .collect();
        let values = parts.iter().flat_map(|part| part.1).map(|(attribute, value)| {
            let (attr, value) = (self.plan.attr(*attribute), self.emit(value, Repr::Dynamic));
            quote!((#attr, #value))
        });
        Some(Repr::Entity.code(quote!(cx.construct(&[#(#leaves),*], &[#(#values),*]))))
    }
}
