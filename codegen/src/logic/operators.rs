//! Operators. Each takes the native form where the operands' types allow, and the dynamic one elsewhere.

use express_parser::ir::{BinaryOp, Builtin, Expr, ExprKind, Named, Type, TypeName, UnaryOp};
use proc_macro2::TokenStream;
use quote::quote;

use super::frame::Frame;
use super::repr::{Code, Repr};

impl<'a> Frame<'a> {
    pub fn unary(&mut self, op: UnaryOp, operand: &'a Expr) -> Code {
        match op {
            UnaryOp::Plus => self.code(operand),
            UnaryOp::Minus => self.numeric(quote!(negate), operand),
            UnaryOp::Not => {
                let operand = self.emit(operand, Repr::Truth);
                Repr::Truth.code(quote!(not(#operand)))
            }
        }
    }

    /// A method that keeps its operand's kind of number.
    pub fn numeric(&mut self, method: TokenStream, operand: &'a Expr) -> Code {
        let repr = Some(self.repr(&operand.ty)).filter(|repr| repr.is_numeric()).unwrap_or(Repr::Dynamic);
        let operand = self.emit(operand, repr);
        repr.code(quote!(cx.#method(#operand)))
    }

    pub fn binary(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Code {
        use BinaryOp::*;
        let common = self.common_repr(left, right);
        let operands = match op {
            And | Or | Xor => Repr::Truth,
            Divide => Repr::Real,
            Div | Mod | Power => Repr::Dynamic,
            Like => Repr::Text,
            Combine => Repr::Entity,
            In => return Repr::Truth.code(self.membership(left, right)),
            Add if self.is_element_for(right, left) => {
                let (left, right) = (self.emit(left, Repr::Aggregate), self.emit(right, Repr::Dynamic));
                return Repr::Aggregate.code(quote!(cx.append(#left, #right)));
            }
            _ if common.is_numeric() => common,
            Add if common == Repr::Text => common,
            Add | Subtract | Multiply => Repr::Dynamic,
            _ if matches!(common, Repr::Text | Repr::Logical) => common,
            Equal | NotEqual | Same | NotSame if common == Repr::Item => common,
            Same | NotSame if common == Repr::Entity => common,
            _ => Repr::Dynamic,
        };
        let (left, right) = (self.emit(left, operands), self.emit(right, operands));
        let verdict = |tokens| Repr::Truth.code(tokens);
        match (op, operands) {
            (And, _) => verdict(quote!(#left.and(|| #right))),
            (Or, _) => verdict(quote!(#left.or(|| #right))),
            (Xor, _) => verdict(quote!(xor(#left, #right))),
            (Like, _) => verdict(quote!(cx.like(#left, #right))),
            (Add, Repr::Text) => operands.code(quote!(cx.concat(#left, #right))),
            (Add, _) => operands.code(quote!(cx.add(#left, #right))),
            (Subtract, _) => operands.code(quote!(cx.subtract(#left, #right))),
            (Multiply, _) => operands.code(quote!(cx.multiply(#left, #right))),
            (Divide, _) => operands.code(quote!(cx.divide(#left, #right))),
            (Power, _) => operands.code(quote!(cx.power(#left, #right))),
            (Combine, _) => operands.code(quote!(cx.combine(#left, #right))),
            (Div, _) => Repr::Integer.code(quote!(cx.div_mod(#left, #right).0)),
            (Mod, _) => Repr::Integer.code(quote!(cx.div_mod(#left, #right).1)),
            (Equal, Repr::Dynamic) => verdict(quote!(cx.equal(#left, #right))),
            (NotEqual, Repr::Dynamic) => verdict(quote!(not(cx.equal(#left, #right)))),
            (Same, Repr::Dynamic) => verdict(quote!(cx.same(#left, #right))),
            (NotSame, Repr::Dynamic) => verdict(quote!(not(cx.same(#left, #right)))),
            (Less, Repr::Dynamic) => verdict(quote!(cx.less(#left, #right))),
            (LessOrEqual, Repr::Dynamic) => verdict(quote!(cx.less_or_equal(#left, #right))),
            (Greater, Repr::Dynamic) => verdict(quote!(cx.less(#right, #left))),
            (GreaterOrEqual, Repr::Dynamic) => verdict(quote!(cx.less_or_equal(#right, #left))),
            (Equal | Same | In, _) => verdict(quote!(eq(#left, #right))),
            (NotEqual | NotSame, _) => verdict(quote!(ne(#left, #right))),
            (Less, _) => verdict(quote!(lt(#left, #right))),
            (LessOrEqual, _) => verdict(quote!(le(#left, #right))),
            (Greater, _) => verdict(quote!(gt(#left, #right))),
            (GreaterOrEqual, _) => verdict(quote!(ge(#left, #right))),
        }
    }

    /// A representation that holds both without loss.
    pub fn common_repr(&self, left: &Expr, right: &Expr) -> Repr {
        match (self.repr(&left.ty), self.repr(&right.ty)) {
            (left, right) if left == right => left,
            (left, right) if left.is_numeric() && right.is_numeric() => Repr::Real,
            _ => Repr::Dynamic,
        }
    }

    /// Whether an aggregate is one level shallower than `whole`, and so an element of it rather than a peer.
    fn is_element_for(&self, element: &'a Expr, whole: &'a Expr) -> bool {
        let depth = |mut ty: &'a Type| {
            for depth in 0..8 {
                match self.schema.underlying(ty) {
                    Type::Aggregate(aggregate) => ty = &aggregate.element,
                    Type::Generic => return None,
                    _ => return Some(depth),
                }
            }
            None
        };
        depth(&element.ty)
            .zip(depth(&whole.ty))
            .is_some_and(|(element, whole)| element > 0 && element + 1 == whole)
    }

    fn membership(&mut self, element: &'a Expr, aggregate: &'a Expr) -> TokenStream {
        if let Some(subject) = type_of(aggregate) {
            return self.type_test(element, subject);
        }
        let repr = self.repr(&element.ty);
        if let ExprKind::Aggregate(options) = &aggregate.kind
            && let Some(literals) =
                self.literals(options.iter().map(|(it, times)| times.is_none().then_some(it)), repr)
        {
            let element = self.emit(element, repr);
            return quote!(one_of(#element, &[#(#literals),*]));
        }
        let (element, aggregate) = (self.emit(element, Repr::Dynamic), self.emit(aggregate, Repr::Aggregate));
        quote!(cx.is_in(#element, #aggregate))
    }

    /// The expressions as literals of one representation, if they all are and there is at least one.
    pub fn literals(
        &self,
        exprs: impl Iterator<Item = Option<&'a Expr>>,
        repr: Repr,
    ) -> Option<Vec<TokenStream>> {
        let literals =
            exprs.map(|expr| self.literal(expr?).filter(|code| code.repr == repr).map(|code| code.tokens));
        literals.collect::<Option<Vec<_>>>().filter(|literals| !literals.is_empty())
    }

    /// `name IN TYPEOF(subject)`.
    fn type_test(&mut self, name: &'a Expr, subject: &'a Expr) -> TokenStream {
        let resolved =
            if let ExprKind::String(text) = &name.kind { Some(self.schema.type_name(text)) } else { None };
        match resolved {
            // The string names nothing, which `check` reports. No value has such a type.
            Some(None) => quote!(False),
            Some(Some(TypeName::Named(Named::Entity(id)))) if self.is_known_to_be(subject, id) => {
                quote!(True)
            }
            Some(Some(TypeName::Named(named)))
                if matches!(named, Named::Entity(_)) || self.repr(&subject.ty) == Repr::Entity =>
            {
                let (subject, ty) = (self.emit(subject, Repr::Entity), self.plan.ty(named));
                quote!(cx.is_a(#subject, #ty))
            }
            Some(Some(TypeName::Named(named))) => {
                let (subject, ty) = (self.emit(subject, Repr::Dynamic), self.plan.ty(named));
                quote!(cx.has_type(#subject, #ty))
            }
            Some(Some(TypeName::Simple(_))) | None => {
                let (subject, name) = (self.emit(subject, Repr::Dynamic), self.emit(name, Repr::Text));
                quote!(cx.has_type_named(#subject, #name))
            }
        }
    }
}

/// The argument, if this is a call of `TYPEOF`.
pub fn type_of(expr: &Expr) -> Option<&Expr> {
    if let ExprKind::Builtin(Builtin::TypeOf, arguments) = &expr.kind { arguments.first() } else { None }
}
