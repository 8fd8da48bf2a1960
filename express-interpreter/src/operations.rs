//! Each operation of the program, handed to the runtime.
//!
//! The dynamic form of an operator gives the same as the bare one on bare values, so one serves for both.

use express_lowering::{Comparison, Expr, Math, Op, Repr};
use express_parser::ir::AggregateKind;
use express_runtime::Logical;
use express_runtime::eval::{self, Ends, Shape, Val};

use crate::expressions::convert;
use crate::machine::Frame;
use crate::tables::{attr, ty};

impl<'m> Frame<'_, 'm> {
    pub fn apply(&mut self, op: &'static Op, operands: &'static [Expr], repr: Repr) -> Val<'m> {
        match (op, operands) {
            (Op::Get(wanted), [owner]) => convert(self.cx.get(self.entity(owner), attr(*wanted)), repr),
            (Op::IsAmong, [value, literals @ ..]) => {
                let value = self.value(value);
                self.is_among(value, literals).into()
            }
            (Op::Construct(..) | Op::GetWithBounds(_) | Op::Initializer | Op::Repeated | Op::Shape(_), _) => {
                self.variadic(op, operands)
            }
            _ => {
                let mut values = [Val::Unset; 4];
                values.iter_mut().zip(operands).for_each(|(value, operand)| *value = self.value(operand));
                self.fixed(op, &values)
            }
        }
    }

    pub fn is_among(&mut self, value: Val<'m>, literals: &'static [Expr]) -> Logical {
        literals
            .iter()
            .fold(Logical::False, |found, literal| found.or(|| self.cx.equals(value, self.value(literal))))
    }

    #[inline(never)]
    fn variadic(&mut self, op: &'static Op, operands: &'static [Expr]) -> Val<'m> {
        let (cx, machine) = (self.cx, self.machine);
        self.with_values(operands, |values| match op {
            Op::Construct(entities, attrs) => {
                let values: Vec<_> = attrs.iter().map(|&it| attr(it)).zip(values.iter().copied()).collect();
                cx.construct(machine.type_lists[entities.0], &values).into()
            }
            Op::GetWithBounds(candidates) => {
                let indices: Vec<_> = values[1..].iter().map(|index| index.integer()).collect();
                cx.get_with_bounds(values[0].entity(), machine.attribute_lists[candidates.0], &indices).into()
            }
            Op::Repeated => {
                cx.repeated(&values.chunks(2).map(|it| (it[0], it[1].integer())).collect::<Vec<_>>()).into()
            }
            Op::Shape(kinds) => {
                let mut lows = values[1..].iter().map(|low| low.integer());
                let mut shapes = kinds.iter().map(|kind| match kind {
                    AggregateKind::Array => Shape::Array(lows.next().flatten()),
                    AggregateKind::List => Shape::List,
                    AggregateKind::Set => Shape::Set,
                    AggregateKind::Bag => Shape::Bag,
                    AggregateKind::Any => Shape::Any,
                });
                match kinds.len() {
                    1 => cx.shape(values[0].aggregate(), shapes.next().as_slice()).into(),
                    _ => cx.shape(values[0].aggregate(), &shapes.collect::<Vec<_>>()).into(),
                }
            }
            _ => cx.aggregate(values).into(),
        })
    }

    #[inline(never)]
    fn fixed(&self, op: &Op, &[a, b, c, d]: &[Val<'m>; 4]) -> Val<'m> {
        let (cx, types, attrs) = (self.cx, self.machine.type_lists, self.machine.attribute_lists);
        match *op {
            Op::GetAny(candidates) => cx.get_any(a.entity(), attrs[candidates.0]),
            Op::Has(wanted) => cx.has(a.entity(), attr(wanted)).into(),
            Op::Group(entity) => cx.group(a.entity(), ty(entity)).into(),
            Op::Part(entity) => cx.part(a.entity(), ty(entity)).into(),
            Op::PartEquals(entity) => cx.part_equals(a.entity(), ty(entity), b.entity()).into(),
            Op::Combine => cx.combine(a.entity(), b.entity()).into(),
            Op::WithAttribute(candidates) => cx.with_attribute(a.entity(), attrs[candidates.0], b).into(),
            Op::Population(entity) => cx.population(ty(entity)).into(),

            Op::Is(wanted) => cx.is(a, ty(wanted)).into(),
            Op::IsOneOf(wanted) => cx.is_one_of(a, types[wanted.0]).into(),
            Op::CountTypes(wanted) => cx.count_types(a, types[wanted.0]).into(),
            Op::IsNamed => cx.is_named(a, b.text()).into(),
            Op::TypeOf => cx.type_of(a).into(),
            Op::RolesOf => cx.roles_of(a).into(),
            Op::UsedIn(role) => cx.used_in(a, role.map(|(entity, role)| (ty(entity), attr(role)))).into(),
            Op::UsedInNamed => cx.used_in_named(a, b.text()).into(),
            Op::Tag(declared) => a.tagged(ty(declared)),
            Op::Conform(declared) => cx.conform(a, ty(declared)),
            Op::Exists => Logical::from(a.is_some()).into(),

            Op::BlankArray => cx.blank_array(a.integer(), b.integer(), c).into(),
            Op::Size => eval::size(a.aggregate()).into(),
            Op::LoIndex => eval::lo_index(a.aggregate()).into(),
            Op::HiIndex => eval::hi_index(a.aggregate()).into(),
            Op::LoBound => cx.lo_bound(a.aggregate()).into(),
            Op::HiBound => cx.hi_bound(a.aggregate()).into(),
            Op::WithBounds => cx.with_bounds(a.aggregate(), b.integer(), c.integer()).into(),
            Op::Share => eval::share(a.aggregate()).into(),
            Op::At => cx.at(a.aggregate(), b.integer()),
            Op::Started => cx.started(a.aggregate(), b.integer()).into(),
            Op::AssignElement => cx.assign_element(a.aggregate(), b.integer(), c).into(),
            Op::Inserted => cx.inserted(a.aggregate(), b, c.integer()).into(),
            Op::Removed => cx.removed(a.aggregate(), b.integer()).into(),
            Op::Append => cx.append(a.aggregate(), b).into(),
            Op::Without => cx.without(a.aggregate(), b).into(),
            Op::Union => cx.union(a.aggregate(), b.aggregate()).into(),
            Op::Difference => cx.difference(a.aggregate(), b.aggregate()).into(),
            Op::Intersection => cx.intersection(a.aggregate(), b.aggregate()).into(),
            Op::ValueIn => cx.value_in(a.aggregate(), b).into(),
            Op::ValueUnique => cx.value_unique(a.aggregate()).into(),
            Op::PrependTo => cx.prepend_to(a, b.aggregate()).into(),
            Op::WasVisited => cx.was_visited(a, b.aggregate()).into(),
            Op::IsIn => cx.is_in(a, b.aggregate()).into(),

            Op::Not => a.logical().map(|value| !value).into(),
            Op::Clause(position) => cx.clause(a.logical().unwrap_or_default(), position).into(),
            Op::Xor => a.logical().zip(b.logical()).map(|(a, b)| a ^ b).into(),
            Op::Compare(Comparison::Equal) => cx.equals(a, b).into(),
            Op::Compare(Comparison::NotEqual) => (!cx.equals(a, b)).into(),
            Op::Compare(Comparison::Less) => cx.less_than(a, b).into(),
            Op::Compare(Comparison::AtMost) => cx.at_most(a, b).into(),
            Op::Compare(Comparison::Greater) => cx.greater_than(a, b).into(),
            Op::Compare(Comparison::AtLeast) => cx.at_least(a, b).into(),
            Op::IsSameAs => cx.is_same_as(a, b).into(),
            Op::IsBetween(low, high) => cx.is_between(a, b, c, Ends::new(low, high)).into(),

            Op::Plus => cx.plus(a, b),
            Op::Minus => cx.minus(a, b),
            Op::Times => cx.times(a, b),
            Op::Negated => cx.negated(a),
            Op::Absolute => cx.abs(a),
            Op::DividedBy => cx.divided_by(a.real(), b.real()).into(),
            Op::Div => cx.div(a, b).into(),
            Op::Modulo => cx.modulo(a, b).into(),
            Op::Power => cx.power(a, b),
            Op::Math(function) => cx.apply(math(function), a.real()).into(),
            Op::Atan => cx.atan(a.real(), b.real()).into(),
            Op::IsOdd => eval::odd(a.integer()).into(),

            Op::Concat => cx.concat(a.text(), b.text()).into(),
            Op::Like => cx.like(a.text(), b.text()).into(),
            Op::Length => eval::length(a.text()).into(),
            Op::Number => eval::value_of(a.text()),
            Op::BitLength => a.bit_length().into(),
            Op::Format => cx.format(a, b.text()).into(),
            Op::Index => cx.index(a, b.integer()),
            Op::Slice => cx.slice(a, b.integer(), c.integer()),
            Op::WithIndex => cx.with_index(a, b.integer(), c),
            Op::WithSlice => cx.with_slice(a, b.integer(), c.integer(), d),

            Op::Get(_)
            | Op::IsAmong
            | Op::Construct(..)
            | Op::GetWithBounds(_)
            | Op::Initializer
            | Op::Repeated
            | Op::Shape(_) => {
                unreachable!("`apply` deals with these")
            }
        }
    }
}

fn math(function: Math) -> fn(f64) -> f64 {
    match function {
        Math::Acos => f64::acos,
        Math::Asin => f64::asin,
        Math::Cos => f64::cos,
        Math::Exp => f64::exp,
        Math::Log => f64::ln,
        Math::Log2 => f64::log2,
        Math::Log10 => f64::log10,
        Math::Sin => f64::sin,
        Math::Sqrt => f64::sqrt,
        Math::Tan => f64::tan,
    }
}
