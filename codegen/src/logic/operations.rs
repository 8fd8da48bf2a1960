//! Each operation of the program, as a method of its first operand.

use express_lowering::{Comparison, Expr, ExprKind, Math, Op, Repr, Types};
use express_parser::ir::AggregateKind;

use super::routine::Printer;
use crate::layout::Code;

/// How a method takes what follows its receiver.
#[derive(Clone, Copy, PartialEq)]
enum Takes {
    /// `cx`, then the operands.
    Context,
    /// Likewise, with literals bare.
    ContextAndBare,
    /// The operands alone, with literals bare.
    Bare,
}

impl Printer<'_> {
    pub fn apply(&mut self, op: &Op, operands: &[Expr], repr: Repr, is_leading: bool) -> Code {
        let Some((first, others)) = operands.split_first().filter(|_| !starts_from_nothing(op)) else {
            return self.creation(op, operands);
        };
        let receiver = match &first.kind {
            // These methods take a dynamic value too.
            ExprKind::Convert(inner) if first.repr == Repr::Entity && reads_instance(op) => inner,
            _ => first,
        };
        let receiver = self.first_operand(receiver, is_leading);
        let (name, takes, fixed) = self.method(op, first.repr, repr);
        let mut arguments: Vec<Code> =
            (takes != Takes::Bare).then(|| "cx".into()).into_iter().chain(fixed).collect();
        let mut others =
            others.iter().map(|it| if takes == Takes::Context { self.value(it) } else { self.bare(it) });
        match op {
            Op::IsAmong | Op::GetWithBounds(_) => arguments.push(Code::slice(others)),
            Op::Shape(kinds) => arguments.push(Code::slice(kinds.iter().map(|kind| match kind {
                AggregateKind::Array => Code::call("Shape::Array", others.next()),
                _ => format!("Shape::{kind:?}").into(),
            }))),
            Op::IsBetween(low, high) => {
                let ends = [["Neither", "High"], ["Low", "Both"]][usize::from(*low)][usize::from(*high)];
                arguments.extend(others.chain([format!("Ends::{ends}").into()]));
            }
            _ => arguments.extend(others),
        }
        receiver.method(name, arguments)
    }

    fn creation(&mut self, op: &Op, operands: &[Expr]) -> Code {
        let values: Vec<_> = operands.iter().map(|operand| self.value(operand)).collect();
        match op {
            Op::Population(entity) => Code::call("cx.population", [self.logic.symbols.ty(*entity).into()]),
            Op::BlankArray => Code::call("cx.blank_array", values),
            Op::Repeated => Code::call(
                "cx.repeated",
                [Code::slice(values.chunks(2).map(|pair| Code::tuple(pair.to_vec())))],
            ),
            Op::Construct(entities, attrs) => {
                let pairs = attrs
                    .iter()
                    .zip(values)
                    .map(|(&attr, value)| Code::tuple([(self.getter(attr) + ".0").into(), value]));
                let pairs = Code::slice(pairs);
                Code::call("cx.construct", [self.types(*entities), pairs])
            }
            _ => Code::call("cx.aggregate", [Code::slice(values)]),
        }
    }

    fn types(&self, types: Types) -> Code {
        Code::slice(self.logic.program.type_lists[types.0].iter().map(|&ty| self.logic.symbols.ty(ty).into()))
    }

    /// Its name, how it takes its operands, and the arguments that come before them.
    fn method(&mut self, op: &Op, receiver: Repr, result: Repr) -> (&'static str, Takes, Vec<Code>) {
        use Takes::{Bare, Context, ContextAndBare};
        let (symbols, program) = (self.logic.symbols, self.logic.program);
        let comparing = if receiver == Repr::Dynamic { Context } else { Bare };
        let with = |name, fixed: String| (name, Context, vec![fixed.into()]);
        let (name, takes) = match *op {
            Op::Get(attr) if program.tables.attributes[usize::from(attr.0)].repr == result => {
                return with("get", self.getter(attr));
            }
            Op::Get(attr) => return with("get_dynamic", self.getter(attr)),
            Op::GetAny(list) => return with("get_any", symbols.any(list)),
            Op::GetWithBounds(list) => return with("get_with_bounds", symbols.any(list)),
            Op::WithAttribute(list) => return with("with_attribute", symbols.any(list)),
            Op::Has(attr) => return with("has", self.getter(attr)),
            Op::Group(ty) => return with("group", symbols.ty(ty)),
            Op::Part(ty) => return with("part", symbols.ty(ty)),
            Op::PartEquals(ty) => return with("part_equals", symbols.ty(ty)),
            Op::Is(ty) => return with("is", symbols.ty(ty)),
            Op::Clause(position) => return with("clause", position.to_string()),
            Op::Conform(ty) => return with("conform", symbols.ty(ty)),
            Op::Tag(ty) => return ("tagged", Bare, vec![symbols.ty(ty).into()]),
            Op::IsOneOf(types) => return ("is_one_of", Context, vec![self.types(types)]),
            Op::CountTypes(types) => return ("count_types", Context, vec![self.types(types)]),
            Op::UsedIn(Some((ty, attr))) => {
                return ("used_in", Context, vec![symbols.ty(ty).into(), self.getter(attr).into()]);
            }
            Op::Math(Math::Log) => return with("apply", "f64::ln".to_owned()),
            Op::Math(function) => return with("apply", format!("f64::{function:?}").to_ascii_lowercase()),
            Op::UsedIn(None) => ("used_anywhere", Context),
            Op::UsedInNamed => ("used_in_named", Context),
            Op::Combine => ("combine", Context),
            Op::IsNamed => ("is_named", Context),
            Op::TypeOf => ("type_of", Context),
            Op::RolesOf => ("roles_of", Context),
            Op::Exists => ("exists", Bare),

            Op::Shape(_) => ("shape", Context),
            Op::Size => ("size", Bare),
            Op::LoIndex => ("lo_index", Bare),
            Op::HiIndex => ("hi_index", Bare),
            Op::LoBound => ("lo_bound", Context),
            Op::HiBound => ("hi_bound", Context),
            Op::WithBounds => ("with_bounds", Context),
            Op::Share => ("shared", Bare),
            Op::At => ("at", ContextAndBare),
            Op::Started => ("started", Context),
            Op::AssignElement => ("assign_element", Context),
            Op::Inserted => ("inserted", Context),
            Op::Removed => ("removed", Context),
            Op::Append => ("append", Context),
            Op::Without => ("without", Context),
            Op::Union => ("union", Context),
            Op::Difference => ("difference", Context),
            Op::Intersection => ("intersection", Context),
            Op::ValueIn => ("value_in", Context),
            Op::ValueUnique => ("value_unique", Context),
            Op::PrependTo => ("prepend_to", Context),
            Op::IsIn => ("is_in", Context),
            Op::WasVisited => ("was_visited", Context),

            Op::Xor => ("xor", Bare),
            Op::Compare(Comparison::Equal) => ("equals", comparing),
            Op::Compare(Comparison::NotEqual) => ("differs_from", comparing),
            Op::Compare(Comparison::Less) => ("less_than", comparing),
            Op::Compare(Comparison::AtMost) => ("at_most", comparing),
            Op::Compare(Comparison::Greater) => ("greater_than", comparing),
            Op::Compare(Comparison::AtLeast) => ("at_least", comparing),
            Op::IsSameAs => ("is_same_as", comparing),
            Op::IsBetween(..) => ("is_between", comparing),
            Op::IsAmong => ("is_among", Bare),

            Op::Plus => ("plus", ContextAndBare),
            Op::Minus => ("minus", ContextAndBare),
            Op::Times => ("times", ContextAndBare),
            Op::Negated => ("negated", Context),
            Op::Absolute => ("absolute", Context),
            Op::DividedBy => ("divided_by", ContextAndBare),
            Op::Div => ("div", Context),
            Op::Modulo => ("modulo", Context),
            Op::Power => ("power", Context),
            Op::Atan => ("atan", Context),
            Op::IsOdd => ("is_odd", Bare),

            Op::Concat => ("concat", Context),
            Op::Like => ("like", Context),
            Op::Length => ("length", Bare),
            Op::Number => ("number", Bare),
            Op::BitLength => ("bit_length", Bare),
            Op::Format => ("format", Context),
            Op::Index => ("index", Context),
            Op::Slice => ("slice", Context),
            Op::WithIndex => ("with_index", Context),
            Op::WithSlice => ("with_slice", Context),

            Op::Not
            | Op::Population(_)
            | Op::Construct(..)
            | Op::Initializer
            | Op::Repeated
            | Op::BlankArray => {
                unreachable!("{op:?} is not a method")
            }
        };
        (name, takes, Vec::new())
    }
}

fn starts_from_nothing(op: &Op) -> bool {
    matches!(op, Op::Population(_) | Op::Construct(..) | Op::Initializer | Op::Repeated | Op::BlankArray)
}

fn reads_instance(op: &Op) -> bool {
    matches!(
        op,
        Op::Get(_)
            | Op::GetAny(_)
            | Op::GetWithBounds(_)
            | Op::Has(_)
            | Op::Group(_)
            | Op::Part(_)
            | Op::WithAttribute(_)
    )
}
