//! The built-in functions.

use express_parser::ir::{self, Builtin};

use super::frame::Frame;
use crate::Repr::{Aggregate, Dynamic, Integer, Real, Text, Truth};
use crate::{Expr, ExprKind, Math, Op, Repr};

impl<'a> Frame<'a> {
    pub(super) fn builtin(&mut self, builtin: Builtin, arguments: &'a [ir::Expr]) -> Expr {
        let first = &arguments[0];
        let math = |function| (Op::Math(function), &[Real][..], Real);
        let (op, parameters, result) = match builtin {
            Builtin::Abs => return self.numeric(Op::Absolute, first),
            Builtin::Exists => return self.exists(first),
            Builtin::Nvl => return self.or_else(first, &arguments[1]),
            Builtin::SizeOf => return self.size(first),
            Builtin::LoIndex => return Integer.apply(Op::LoIndex, [self.inspected(first)]),
            Builtin::HiIndex => return Integer.apply(Op::HiIndex, [self.inspected(first)]),
            Builtin::LoBound => return Integer.apply(Op::LoBound, [self.with_bounds(first)]),
            Builtin::HiBound => return Integer.apply(Op::HiBound, [self.with_bounds(first)]),
            Builtin::TypeOf => return Aggregate.apply(Op::TypeOf, [self.subject(first)]),
            Builtin::RolesOf => return Aggregate.apply(Op::RolesOf, [self.subject(first)]),
            Builtin::UsedIn => return self.used_in(first, &arguments[1]),
            Builtin::ValueIn => {
                return Truth
                    .apply(Op::ValueIn, [self.emit(first, Aggregate), self.comparable(&arguments[1])]);
            }
            Builtin::Acos => math(Math::Acos),
            Builtin::Asin => math(Math::Asin),
            Builtin::Cos => math(Math::Cos),
            Builtin::Exp => math(Math::Exp),
            Builtin::Log => math(Math::Log),
            Builtin::Log2 => math(Math::Log2),
            Builtin::Log10 => math(Math::Log10),
            Builtin::Sin => math(Math::Sin),
            Builtin::Sqrt => math(Math::Sqrt),
            Builtin::Tan => math(Math::Tan),
            Builtin::Atan => (Op::Atan, &[Real, Real][..], Real),
            Builtin::BLength => (Op::BitLength, &[Dynamic][..], Integer),
            Builtin::Format => (Op::Format, &[Dynamic, Text][..], Text),
            Builtin::Length => (Op::Length, &[Text][..], Integer),
            Builtin::Odd => (Op::IsOdd, &[Integer][..], Truth),
            Builtin::Value => (Op::Number, &[Text][..], Dynamic),
            Builtin::ValueUnique => (Op::ValueUnique, &[Aggregate][..], Truth),
        };
        result.apply(
            op,
            arguments.iter().zip(parameters).map(|(it, &repr)| self.emit(it, repr)).collect::<Vec<_>>(),
        )
    }

    fn exists(&mut self, expr: &'a ir::Expr) -> Expr {
        match self.lower(expr) {
            Expr { kind: ExprKind::Apply(Op::Get(attr), owner), .. } => Truth.apply(Op::Has(attr), owner),
            value @ Expr { repr: Truth, .. } => Truth.apply(Op::Exists, [value.to(Repr::Logical)]),
            value => Truth.apply(Op::Exists, [value]),
        }
    }

    /// An integer stays one beside a real.
    fn or_else(&mut self, value: &'a ir::Expr, substitute: &'a ir::Expr) -> Expr {
        let repr = self.repr(&value.ty);
        let choices = match repr == self.repr(&substitute.ty) && repr != Dynamic {
            true => [self.emit(value, repr), self.emit(substitute, repr)],
            false => [self.comparable(value), self.comparable(substitute)],
        };
        choices[0].repr.of_kind(ExprKind::OrElse(Box::new(choices)))
    }
}
