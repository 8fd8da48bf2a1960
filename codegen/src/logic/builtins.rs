//! The built-in functions.

use express_parser::ir::{AggregateKind, BinaryOp, Builtin, Expr, ExprKind, Named, Type, TypeName};
use proc_macro2::TokenStream;
use quote::quote;

use super::frame::Frame;
use super::operators::type_of;
use super::repr::{Code, Repr};

impl<'a> Frame<'a> {
    pub fn builtin(&mut self, builtin: Builtin, arguments: &'a [Expr]) -> Code {
        use Repr::{Aggregate, Dynamic, Integer, Real, Text, Truth};
        let first = &arguments[0];
        let real =
            |function: TokenStream| (quote!(cx.apply), Some(quote!(f64::#function,)), &[Real][..], Real);
        let plain = |function, parameters, result| (function, None, parameters, result);
        let (function, leading, parameters, result) = match builtin {
            Builtin::Abs => return self.numeric(quote!(abs), first),
            Builtin::Exists
                if let ExprKind::Attribute { base, candidates } = &first.kind
                    && let [only] = candidates[..] =>
            {
                return Truth.code(self.get(quote!(has), base, only));
            }
            Builtin::Exists => {
                let code = self.code(first);
                let value = if code.repr == Truth { code.to(Repr::Logical) } else { code.tokens };
                return Truth.code(quote!(Logical::from(#value.is_some())));
            }
            Builtin::Nvl => {
                let repr = self.common_repr(first, &arguments[1]);
                let (value, substitute) = (self.emit(first, repr), self.emit(&arguments[1], repr));
                return repr.code(quote!(#value.or_else(|| #substitute)));
            }
            Builtin::SizeOf => return Integer.code(self.size(first)),
            Builtin::LoIndex | Builtin::HiIndex => {
                let aggregate = self.inspected(first);
                return Integer.code(if builtin == Builtin::LoIndex {
                    quote!(lo_index(#aggregate))
                } else {
                    quote!(hi_index(#aggregate))
                });
            }
            Builtin::LoBound | Builtin::HiBound => {
                return Integer.code(self.declared_bound(first, builtin == Builtin::HiBound));
            }
            Builtin::UsedIn if let Some(role) = self.role(&arguments[1]) => {
                let value = self.emit(first, Dynamic);
                return Aggregate.code(quote!(cx.used_in(#value, #role)));
            }
            Builtin::Acos => real(quote!(acos)),
            Builtin::Asin => real(quote!(asin)),
            Builtin::Cos => real(quote!(cos)),
            Builtin::Exp => real(quote!(exp)),
            Builtin::Log => real(quote!(ln)),
            Builtin::Log2 => real(quote!(log2)),
            Builtin::Log10 => real(quote!(log10)),
            Builtin::Sin => real(quote!(sin)),
            Builtin::Sqrt => real(quote!(sqrt)),
            Builtin::Tan => real(quote!(tan)),
            Builtin::Atan => plain(quote!(cx.atan), &[Real, Real][..], Real),
            Builtin::BLength => plain(quote!(bit_length), &[Dynamic], Integer),
            Builtin::Format => plain(quote!(cx.format), &[Dynamic, Text], Text),
            Builtin::Length => plain(quote!(length), &[Text], Integer),
            Builtin::Odd => plain(quote!(odd), &[Integer], Truth),
            Builtin::RolesOf => plain(quote!(cx.roles_of), &[Dynamic], Aggregate),
            Builtin::TypeOf => plain(quote!(cx.type_of), &[Dynamic], Aggregate),
            Builtin::UsedIn => plain(quote!(cx.used_in_named), &[Dynamic, Text], Aggregate),
            Builtin::Value => plain(quote!(value_of), &[Text], Dynamic),
            Builtin::ValueIn => plain(quote!(cx.value_in), &[Aggregate, Dynamic], Truth),
            Builtin::ValueUnique => plain(quote!(cx.value_unique), &[Aggregate], Truth),
        };
        let arguments = arguments.iter().zip(parameters).map(|(argument, &repr)| self.emit(argument, repr));
        result.code(quote!(#function(#leading #(#arguments),*)))
    }

    /// `SIZEOF`, which counts without building the aggregate where it can.
    fn size(&mut self, aggregate: &'a Expr) -> TokenStream {
        if let ExprKind::Query { variable, source, condition } = &aggregate.kind {
            return self.count(*variable, source, condition);
        }
        if let ExprKind::Operation(BinaryOp::Multiply, left, right) = &aggregate.kind
            && let Some((subject, types)) =
                type_of(right).zip(self.type_list(left)).or_else(|| type_of(left).zip(self.type_list(right)))
        {
            let (subject, types) =
                (self.emit(subject, Repr::Dynamic), types.into_iter().map(|named| self.plan.ty(named)));
            return quote!(cx.count_types(#subject, &[#(#types),*]));
        }
        let aggregate = self.inspected(aggregate);
        quote!(size_of(#aggregate))
    }

    /// The distinct entities and types in a list of strings, less those that name nothing.
    fn type_list(&self, list: &Expr) -> Option<Vec<Named>> {
        let ExprKind::Aggregate(elements) = &list.kind else { return None };
        let mut types = Vec::new();
        for element in elements {
            let (Expr { kind: ExprKind::String(text), .. }, None) = element else { return None };
            match self.schema.type_name(text) {
                Some(TypeName::Simple(_)) => return None,
                Some(TypeName::Named(named)) if !types.contains(&named) => types.push(named),
                _ => {}
            }
        }
        Some(types)
    }

    fn role(&self, role: &Expr) -> Option<TokenStream> {
        let ExprKind::String(text) = &role.kind else { return None };
        if text.is_empty() {
            return Some(quote!(None));
        }
        let (entity, attribute) = self.schema.role(text)?;
        self.logic.roles.borrow_mut().insert(attribute);
        let (entity, attribute) = (self.plan.ty(Named::Entity(entity)), self.plan.attr(attribute));
        Some(quote!(Some((#entity, #attribute))))
    }

    /// A value knows its type's bounds only if it came from the store, and not those that need `SELF`.
    fn declared_bound(&mut self, aggregate: &'a Expr, upper: bool) -> TokenStream {
        let declared = match &aggregate.kind {
            ExprKind::Variable(id) if self.logic.usage.is_declared(*id) => Some(&self.schema[*id].ty),
            ExprKind::Attribute { base, candidates }
                if matches!((&base.kind, candidates.len()), (ExprKind::SelfValue, 1)) =>
            {
                Some(&self.schema[candidates[0]].ty)
            }
            _ => None,
        };
        let value = self.inspected(aggregate);
        match declared.map(|ty| self.schema.underlying(ty)) {
            Some(Type::Aggregate(it))
                if let Some((low, high)) = it.bounds.as_ref().filter(|_| it.kind != AggregateKind::Array) =>
            {
                let bound = self.emit(if upper { high } else { low }, Repr::Integer);
                quote!(#value.and(#bound))
            }
            _ if upper => quote!(cx.bounds(#value).1),
            _ => quote!(cx.bounds(#value).0),
        }
    }
}
