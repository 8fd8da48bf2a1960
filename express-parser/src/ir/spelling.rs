//! How operators and built-ins are written.

use super::{AggregateKind, BinaryOp, Builtin};

/// With the precedence, from the loosest.
const OPERATORS: [(BinaryOp, &str, u8); 21] = {
    use BinaryOp::*;
    [
        (Equal, "=", 1),
        (NotEqual, "<>", 1),
        (Less, "<", 1),
        (LessOrEqual, "<=", 1),
        (Greater, ">", 1),
        (GreaterOrEqual, ">=", 1),
        (Same, ":=:", 1),
        (NotSame, ":<>:", 1),
        (In, "IN", 1),
        (Like, "LIKE", 1),
        (Add, "+", 2),
        (Subtract, "-", 2),
        (Or, "OR", 2),
        (Xor, "XOR", 2),
        (Multiply, "*", 3),
        (Divide, "/", 3),
        (Div, "DIV", 3),
        (Mod, "MOD", 3),
        (And, "AND", 3),
        (Combine, "||", 3),
        (Power, "**", 4),
    ]
};

const BUILTINS: [(Builtin, &str); 29] = {
    use Builtin::*;
    [
        (Abs, "ABS"),
        (Acos, "ACOS"),
        (Asin, "ASIN"),
        (Atan, "ATAN"),
        (BLength, "BLENGTH"),
        (Cos, "COS"),
        (Exists, "EXISTS"),
        (Exp, "EXP"),
        (Format, "FORMAT"),
        (HiBound, "HIBOUND"),
        (HiIndex, "HIINDEX"),
        (Length, "LENGTH"),
        (LoBound, "LOBOUND"),
        (Log, "LOG"),
        (Log2, "LOG2"),
        (Log10, "LOG10"),
        (LoIndex, "LOINDEX"),
        (Nvl, "NVL"),
        (Odd, "ODD"),
        (RolesOf, "ROLESOF"),
        (Sin, "SIN"),
        (SizeOf, "SIZEOF"),
        (Sqrt, "SQRT"),
        (Tan, "TAN"),
        (TypeOf, "TYPEOF"),
        (UsedIn, "USEDIN"),
        (Value, "VALUE"),
        (ValueIn, "VALUE_IN"),
        (ValueUnique, "VALUE_UNIQUE"),
    ]
};

impl BinaryOp {
    pub(crate) fn from_symbol(symbol: &str) -> Option<Self> {
        OPERATORS.iter().find(|row| row.1 == symbol).map(|row| row.0)
    }

    pub(crate) fn symbol_and_precedence(self) -> (&'static str, u8) {
        OPERATORS
            .iter()
            .find(|row| row.0 == self)
            .map(|row| (row.1, row.2))
            .expect("every operator is listed")
    }
}

impl Builtin {
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        BUILTINS.iter().find(|row| row.1.eq_ignore_ascii_case(name)).map(|row| row.0)
    }

    pub(crate) fn names<'a>() -> impl Iterator<Item = &'a str> {
        BUILTINS.iter().map(|row| row.1)
    }

    pub(crate) fn name(self) -> &'static str {
        BUILTINS.iter().find(|row| row.0 == self).expect("every built-in is listed").1
    }

    pub(crate) fn arity(self) -> usize {
        match self {
            Builtin::Atan | Builtin::Format | Builtin::Nvl | Builtin::UsedIn | Builtin::ValueIn => 2,
            _ => 1,
        }
    }
}

impl AggregateKind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            AggregateKind::Array => "ARRAY",
            AggregateKind::List => "LIST",
            AggregateKind::Set => "SET",
            AggregateKind::Bag => "BAG",
            AggregateKind::Any => "AGGREGATE",
        }
    }
}
