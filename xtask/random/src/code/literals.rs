//! Values that are spelt out: literals, items, aggregate initializers and entity constructors.

use super::Scope;
use crate::types::{Aggregate, Kind, Type, USUAL_SIZE};

const EXTREME_INTEGERS: &str = "2147483648 (-2147483649) 9007199254740993 9223372036854775807";
const EXTREME_REALS: &str = "1.0E308 1.E-320 1.0E21 (-0.0)";

impl Scope<'_> {
    /// `depth` is that of the expressions inside it.
    pub(super) fn literal(&self, ty: &Type, depth: usize) -> String {
        let dice = self.dice;
        let words = match self.declared.underlying(ty) {
            Type::Integer if dice.one_in(40) => EXTREME_INTEGERS,
            Type::Real if dice.one_in(40) => EXTREME_REALS,
            Type::Integer => "0 1 1 2 2 3 4 12 (-1) (-7)",
            Type::Real => "0.0 1.0 2. 0.5 3.25 1.E2 (-1.5) PI CONST_E",
            Type::Number => "1 2 3 0.5 2.0",
            Type::Boolean => "TRUE FALSE",
            Type::Logical => "TRUE FALSE TRUE FALSE UNKNOWN",
            Type::String => r#"'a' 'abc' 'Oak' '12' '1.5' 'it''s' '' '{"\n}' "000000E400000062""#,
            Type::Binary => "%1 %10 %1010 %1011111",
            Type::Label => return self.path_to(ty, 0).unwrap_or_else(|| "?".to_owned()),
            Type::Aggregate(aggregate) => return self.initializer(aggregate, depth),
            Type::Entity(entity) => return self.construction(*entity, depth),
            &Type::Named(id) => {
                let named = &self.declared.types[id];
                return match dice.any(self.declared.items(id)) {
                    Some(item) if item == "shared" || dice.one_in(2) => format!("{}.{item}", named.name),
                    Some(item) => item.to_owned(),
                    None if id < self.constants => named.constant.clone(),
                    None => "?".to_owned(),
                };
            }
        };
        dice.word(words).to_owned()
    }

    pub(super) fn initializer(&self, aggregate: &Aggregate, depth: usize) -> String {
        let element = || self.expression(&aggregate.element, depth);
        let is_open = aggregate.bounds.is_empty();
        match self.dice.below(10) {
            1 if is_open => format!("[{}, {} : {}]", element(), element(), self.small_integer(depth)),
            2 if aggregate.kind != Kind::Set => format!("[{} : {USUAL_SIZE}]", element()),
            _ => format!("[{}]", self.dice.several(USUAL_SIZE, USUAL_SIZE, element).join(", ")),
        }
    }

    /// Some parts may be taken from another instance.
    pub(super) fn construction(&self, entity: usize, depth: usize) -> String {
        let declared = self.declared;
        let part = |owner: usize| {
            let name = &declared.entities[owner].name;
            if let Some(donor) = self.dice.one_in(5).then(|| self.path_to(&Type::Entity(owner), 0)).flatten()
            {
                return format!("{donor}\\{name}");
            }
            let values = declared
                .explicit_attributes(owner)
                .map(|it| self.part_value(declared.type_in(entity, it), depth));
            format!("{name}({})", values.collect::<Vec<_>>().join(", "))
        };
        let parts: Vec<_> = declared.lineage(entity).into_iter().map(part).collect();
        match &parts[..] {
            [only] => only.clone(),
            _ => format!("({})", parts.join(" || ")),
        }
    }

    /// It holds no further constructor, since an entity may refer to itself.
    fn part_value(&self, ty: &Type, depth: usize) -> String {
        let mut innermost = self.declared.underlying(ty);
        while let Type::Aggregate(aggregate) = innermost {
            innermost = self.declared.underlying(&aggregate.element);
        }
        match innermost {
            Type::Entity(_) => self.path_to(ty, 0).unwrap_or_else(|| "?".to_owned()),
            _ => self.expression(ty, depth.saturating_sub(1)),
        }
    }
}
