//! Operations that give numbers, strings and binaries. `depth` is that of their operands.

use super::Scope;
use crate::types::Type;

impl Scope<'_> {
    pub(super) fn integer(&self, depth: usize) -> String {
        match self.dice.below(14) {
            0..3 => self.infix(&Type::Integer, "+ - *", depth),
            3 if self.dice.one_in(3) => self.infix(&Type::Integer, "DIV MOD", depth),
            3 => format!("({} {} 3)", self.expression(&Type::Integer, depth), self.dice.word("DIV MOD")),
            4 => self.prefix("- + ABS", &Type::Integer, depth),
            5 => format!("({} ** 2)", self.expression(&Type::Integer, depth)),
            6 => self.prefix("LENGTH", &Type::String, depth),
            7 => self.prefix("BLENGTH", &Type::Binary, depth),
            8..10 => format!(
                "{}({})",
                self.dice.word("LOINDEX HIINDEX LOBOUND HIBOUND"),
                self.any_aggregate(depth).0
            ),
            _ => format!("SIZEOF({})", self.any_aggregate(depth).0),
        }
    }

    /// One that is safe as a count of turns or elements.
    pub(super) fn small_integer(&self, depth: usize) -> String {
        match self.dice.one_in(2) {
            true => self.dice.word("1 1 2 2 3").to_owned(),
            false => self.computed_count(depth),
        }
    }

    /// From one to three.
    pub(super) fn computed_count(&self, depth: usize) -> String {
        format!("(ABS({}) MOD 3 + 1)", self.expression(&Type::Integer, depth))
    }

    pub(super) fn real(&self, depth: usize) -> String {
        let real = || self.expression(&Type::Real, depth);
        match self.dice.below(10) {
            0..3 => self.infix(&Type::Real, "+ - *", depth),
            3 => self.infix(&Type::Number, "/", depth),
            4 => self.prefix("- + ABS", &Type::Real, depth),
            5 => self.prefix("SIN COS TAN EXP", &Type::Number, depth),
            6 => format!("{}(ABS({}) + 0.5)", self.dice.word("SQRT LOG LOG2 LOG10"), real()),
            7 => format!("{}(SIN({}))", self.dice.word("ACOS ASIN"), real()),
            8 => format!("ATAN({}, {})", real(), real()),
            _ => format!("(1.5 ** {})", real()),
        }
    }

    pub(super) fn number(&self, depth: usize) -> String {
        match self.dice.below(8) {
            0 | 1 => self.integer(depth),
            2 => self.real(depth),
            3 => self.prefix("VALUE", &Type::String, depth),
            4 => self.prefix("- + ABS", &Type::Number, depth),
            _ => self.infix(&Type::Number, "+ - * + - * ** DIV MOD", depth),
        }
    }

    pub(super) fn string(&self, depth: usize) -> String {
        match self.dice.below(4) {
            0 if let Some(part) = self.slice(&Type::String, depth) => part,
            1 => {
                let pattern = self.dice.word("'+7I' '8.2F' '10.3E' '###.##' '(#,###)' ''");
                format!("FORMAT({}, {pattern})", self.expression(&Type::Number, depth))
            }
            _ => self.infix(&Type::String, "+", depth),
        }
    }

    pub(super) fn binary(&self, depth: usize) -> String {
        let part = self.dice.one_in(2).then(|| self.slice(&Type::Binary, depth)).flatten();
        part.unwrap_or_else(|| self.infix(&Type::Binary, "+", depth))
    }

    fn slice(&self, ty: &Type, depth: usize) -> Option<String> {
        let (whole, last) = (self.path_to(ty, depth)?, self.small_integer(depth));
        Some(format!("{whole}[{}{last}]", self.dice.pick(&["", "1 : "])))
    }
}
