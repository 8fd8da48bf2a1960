//! Operations that give a LOGICAL. `depth` is that of their operands.

use super::Scope;
use crate::declarations::Definition;
use crate::schema::NAME;
use crate::types::{Kind, Type};

const ORDERINGS: &str = "= <> < <= > >=";

impl Scope<'_> {
    pub(super) fn condition(&self, depth: usize) -> String {
        let dice = self.dice;
        match dice.below(20) {
            0..3 => self.infix(&Type::Logical, "AND OR AND OR XOR", depth),
            3 => self.prefix("NOT", &Type::Logical, depth),
            4 => self.prefix("ODD", &Type::Integer, depth),
            5 => {
                let pattern = dice.word(r"'a*' '@@@' '^&' '#?' '!a*' '$' '*\?' '?.#'");
                format!("({} LIKE {pattern})", self.expression(&Type::String, depth))
            }
            6 => {
                let ty = dice.pick(&[Type::Integer, Type::Real, Type::Number, Type::String, Type::Binary]);
                let [low, item, high] = [0, depth, 0].map(|depth| self.expression(&ty, depth));
                format!("{{{low} {} {item} {} {high}}}", dice.word("< <="), dice.word("< <="))
            }
            7..11 => self.test_of_aggregate(depth),
            11..14 if let Some(path) = self.path(depth, |_| true) => {
                self.test_of(&path.text, &path.ty, depth)
            }
            14..17 if let Some((call, ty)) = self.any_call(depth) => self.test_of(&call, &ty, depth),
            _ => {
                let ty = self.any_type();
                self.test_of(&self.expression(&ty, depth), &ty, depth)
            }
        }
    }

    /// A condition on a value of type `ty`.
    pub(super) fn test_of(&self, value: &str, ty: &Type, depth: usize) -> String {
        let dice = self.dice;
        let operators = match self.declared.underlying(ty) {
            _ if dice.one_in(5) => return self.type_test(value),
            _ if dice.one_in(10) => return format!("EXISTS({value})"),
            _ if dice.one_in(8) => {
                return format!("({value} IN [{}])", dice.several(1, 3, || self.literal(ty, 0)).join(", "));
            }
            Type::Aggregate(it) if matches!(it.kind, Kind::Set | Kind::Bag) => "= <> :=: <= >=",
            &Type::Named(id) if self.is_ordered_enumeration(id) => ORDERINGS,
            Type::Aggregate(_) | Type::Entity(_) | Type::Named(_) | Type::Label => "= <> :=: :<>:",
            _ if dice.one_in(6) => ":=: :<>:",
            _ => ORDERINGS,
        };
        format!("({value} {} {})", dice.word(operators), self.expression(ty, depth))
    }

    fn is_ordered_enumeration(&self, id: usize) -> bool {
        matches!(
            self.declared.types[id].definition,
            Definition::Enumeration { is_extensible: false, base: None, .. }
        )
    }

    fn test_of_aggregate(&self, depth: usize) -> String {
        let (dice, (all, element)) = (self.dice, self.any_aggregate(depth));
        match dice.below(7) {
            0 | 1 => format!("({} IN {all})", self.expression(&element, depth)),
            2 => format!("VALUE_IN({all}, {})", self.expression(&element, depth)),
            3 => format!("VALUE_UNIQUE({all})"),
            _ => self.size_test(&self.query(&all, &element, depth.saturating_sub(1))),
        }
    }

    fn size_test(&self, aggregate: &str) -> String {
        let (operator, size) = (self.dice.word(ORDERINGS), self.dice.word("0 0 1 2"));
        match self.dice.one_in(4) {
            true => format!("({size} {operator} SIZEOF({aggregate}))"),
            false => format!("(SIZEOF({aggregate}) {operator} {size})"),
        }
    }

    fn type_test(&self, value: &str) -> String {
        let (dice, declared) = (self.dice, self.declared);
        let name = || match dice.below(5) {
            0 => format!(
                "'{}'",
                dice.word("INTEGER REAL NUMBER STRING LOGICAL BOOLEAN BINARY LIST SET BAG ARRAY")
            ),
            1 | 2 => format!("'{NAME}.{}'", declared.types[dice.below(declared.types.len())].name),
            _ => format!("'{NAME}.{}'", declared.entities[dice.below(declared.entities.len())].name),
        };
        match dice.below(4) {
            0 => self.size_test(&format!("TYPEOF({value}) * [{}]", dice.several(1, 3, name).join(", "))),
            1 => format!("(NVL({}, '') IN TYPEOF({value}))", name()),
            _ => format!("({} IN TYPEOF({value}))", name().to_ascii_uppercase()),
        }
    }
}
