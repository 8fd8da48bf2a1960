//! Statements. `levels` is how deeply they may still nest. Every loop ends within a few turns.

use std::collections::HashSet;

use super::{DEPTH, Scope, Variable};
use crate::types::{Kind, Type};

impl Scope<'_> {
    pub(super) fn statements(&self, least: usize, most: usize, levels: usize) -> String {
        self.dice.several(least, most, || self.statement(levels) + "\n").concat()
    }

    fn statement(&self, levels: usize) -> String {
        let compound = levels.checked_sub(1).filter(|_| self.dice.one_in(2));
        let statement = match (compound, self.dice.below(10)) {
            (Some(inner), 0..3) => Some(self.branch(inner)),
            (Some(inner), 3..6) => Some(self.repeat(inner)),
            (Some(inner), 6 | 7) => Some(self.case(inner)),
            (Some(inner), 8) => self.alias(inner),
            (Some(inner), _) => Some(format!("BEGIN\n{}END;", self.statements(1, 2, inner))),
            (None, 0..3) => self.procedure_call().map(|call| call + ";"),
            (None, 3) => self.list_change(),
            (None, 4) => self.slice_assignment(),
            (None, 5 | 6) => self.jump(),
            (None, _) => None,
        };
        statement.or_else(|| self.assignment()).unwrap_or_else(|| ";".to_owned())
    }

    fn assignment(&self) -> Option<String> {
        let place = self.place(|_| true)?;
        Some(format!("{} := {};", place.text, self.argument(&place.ty, DEPTH - 1)))
    }

    fn slice_assignment(&self) -> Option<String> {
        let place = self.place(|ty| matches!(self.declared.underlying(ty), Type::String | Type::Binary))?;
        Some(format!("{}[{}] := {};", place.text, self.dice.word("1 1:1 1:2"), self.leaf(&place.ty)))
    }

    fn list_change(&self) -> Option<String> {
        let element_of = |ty: &Type| match self.declared.underlying(ty) {
            Type::Aggregate(it) if it.kind == Kind::List => Some(it.element.clone()),
            _ => None,
        };
        let list = self.place(|ty| element_of(ty).is_some())?;
        let element = self.argument(&element_of(&list.ty)?, 1);
        Some(match self.dice.below(3) {
            0 => format!("REMOVE({}, 1);", list.text),
            1 => format!("INSERT({0}, {element}, SIZEOF({0}));", list.text),
            _ => format!("INSERT({}, {element}, {});", list.text, self.dice.below(2)),
        })
    }

    fn jump(&self) -> Option<String> {
        let jump = match &self.returns {
            _ if self.is_in_loop && !self.dice.one_in(4) => self.dice.word("ESCAPE; SKIP;").to_owned(),
            Some(Some(ty)) => format!("RETURN ({});", self.argument(ty, 1)),
            Some(None) => "RETURN;".to_owned(),
            None => return None,
        };
        Some(if self.dice.one_in(6) { jump } else { format!("IF {} THEN {jump} END_IF;", self.condition(0)) })
    }

    fn branch(&self, levels: usize) -> String {
        let otherwise =
            self.dice.several(0, 1, || format!("ELSE\n{}", self.statements(1, 2, levels))).concat();
        format!("IF {} THEN\n{}{otherwise}END_IF;", self.condition(1), self.statements(1, 2, levels))
    }

    fn case(&self, levels: usize) -> String {
        let (dice, ty) = (self.dice, self.any_type());
        let is_simple = !matches!(self.declared.underlying(&ty), Type::Aggregate(_) | Type::Entity(_));
        let ty = if is_simple { ty } else { Type::Integer };
        let computed = || format!("NVL({}, {})", self.expression(&ty, 1), self.literal(&ty, 0));
        let mut labels =
            dice.several(1, 4, || if dice.one_in(6) { computed() } else { self.literal(&ty, 0) });
        let mut values = HashSet::new();
        labels.retain(|label| values.insert(plain_spelling(label)));
        let arms = labels
            .chunks(1 + dice.below(2))
            .map(|it| format!("{} : {}\n", it.join(", "), self.statement(levels)));
        let arms: String = arms.collect();
        let otherwise = dice.several(0, 1, || format!("OTHERWISE : {}\n", self.statement(levels))).concat();
        format!("CASE {} OF\n{arms}{otherwise}END_CASE;", self.expression(&ty, 1))
    }

    fn repeat(&self, levels: usize) -> String {
        let (dice, name, fuel) = (self.dice, self.dice.name(), &self.fuel);
        let counting =
            |ty, range| (self.with(Variable::fixed(&name, ty)), format!("{name} := {range}"), String::new());
        let (mut inside, counter, guard) = match dice.below(6) {
            0 => (
                self.clone(),
                String::new(),
                format!("{fuel} := {fuel} - 1; IF {fuel} < 0 THEN ESCAPE; END_IF;\n"),
            ),
            1 => counting(Type::Number, format!("0.5 TO {} BY 0.75", self.small_integer(1))),
            2 => counting(
                Type::Integer,
                format!("{} TO 1 BY -{}", self.small_integer(1), self.small_integer(0)),
            ),
            _ => counting(Type::Integer, format!("1 TO {}", self.small_integer(1))),
        };
        inside.is_in_loop = true;
        let control =
            |word| if dice.one_in(3) { format!(" {word} {}", inside.condition(1)) } else { String::new() };
        let controls = control("WHILE") + &control("UNTIL");
        format!("REPEAT {counter}{controls};\n{guard}{}END_REPEAT;", inside.statements(1, 3, levels))
    }

    fn alias(&self, levels: usize) -> Option<String> {
        let (name, place) = (self.dice.name(), self.place(|_| true)?);
        let inside = self.with(Variable { name: name.clone(), ty: place.ty, is_writable: true });
        Some(format!("ALIAS {name} FOR {};\n{}END_ALIAS;", place.text, inside.statements(1, 3, levels)))
    }
}

/// The same for `2` and `2.0`, and for an item with and without its enumeration.
fn plain_spelling(label: &str) -> String {
    let unqualified = label.split_once('.').map_or(label, |(_, item)| item);
    label.parse::<f64>().map_or_else(|_| unqualified.to_owned(), |number| number.to_string())
}
