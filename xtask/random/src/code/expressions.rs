//! Chooses the form of an expression. Each operation is put in brackets.

use super::Scope;
use crate::types::{SIMPLE_TYPES, Type};

impl Scope<'_> {
    /// An expression whose type fits `ty`, with at most `depth` levels of operators.
    pub(super) fn expression(&self, ty: &Type, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        match self.dice.below(100) {
            0 => "?".to_owned(),
            _ if depth == 0 => self.leaf(ty),
            1..25 => self.path_to(ty, inner).unwrap_or_else(|| self.literal(ty, inner)),
            25..45 if let Some(call) = self.call(ty, inner) => call,
            45..52 => format!("NVL({}, {})", self.expression(ty, inner), self.expression(ty, inner)),
            _ => self.operation(ty, inner),
        }
    }

    pub(super) fn leaf(&self, ty: &Type) -> String {
        (!self.dice.one_in(4)).then(|| self.path_to(ty, 0)).flatten().unwrap_or_else(|| self.literal(ty, 0))
    }

    /// An expression for a holder of type `ty`, where `[]` or the member of a SELECT will do too.
    pub(super) fn argument(&self, ty: &Type, depth: usize) -> String {
        if matches!(ty, Type::Aggregate(it) if it.bounds.is_empty()) && self.dice.one_in(8) {
            return "[]".to_owned();
        }
        self.dice
            .one_in(2)
            .then(|| self.member(ty, depth))
            .flatten()
            .unwrap_or_else(|| self.expression(ty, depth))
    }

    /// A value of one of the members, if `ty` is a SELECT.
    pub(super) fn member(&self, ty: &Type, depth: usize) -> Option<String> {
        Some(match self.dice.pick(self.declared.members(ty)?) {
            member @ Type::Named(id) => match self.path(0, |ty| *ty == member) {
                Some(path) => path.text,
                None => self.declared.types[id].constant.clone(),
            },
            entity => self.expression(&entity, depth),
        })
    }

    pub(super) fn any_type(&self) -> Type {
        self.dice.pick(if self.dice.one_in(3) { &SIMPLE_TYPES } else { &self.declared.common_types })
    }

    fn operation(&self, ty: &Type, depth: usize) -> String {
        match self.declared.underlying(ty) {
            Type::Integer => self.integer(depth),
            Type::Real => self.real(depth),
            Type::Number => self.number(depth),
            Type::String => self.string(depth),
            Type::Binary => self.binary(depth),
            Type::Logical => self.condition(depth),
            Type::Boolean if self.dice.one_in(2) => self.condition(depth),
            Type::Boolean => format!("EXISTS({})", self.expression(&self.any_type(), depth)),
            Type::Aggregate(aggregate) => self.aggregate(aggregate, depth),
            Type::Entity(entity) if self.dice.one_in(3) => self.construction(*entity, depth.min(1)),
            _ => self.path_to(ty, depth).unwrap_or_else(|| self.literal(ty, depth)),
        }
    }

    /// Two operands of one type, with one of the `operators` between them.
    pub(super) fn infix(&self, ty: &Type, operators: &'static str, depth: usize) -> String {
        format!(
            "({} {} {})",
            self.expression(ty, depth),
            self.dice.word(operators),
            self.expression(ty, depth)
        )
    }

    /// One of the `functions` or unary operators, on an operand of type `ty`.
    pub(super) fn prefix(&self, functions: &'static str, ty: &Type, depth: usize) -> String {
        format!("({}({}))", self.dice.word(functions), self.expression(ty, depth))
    }
}
