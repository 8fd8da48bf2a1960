//! Operations that give aggregates. `depth` is that of their operands.

use super::{Scope, Variable};
use crate::schema::NAME;
use crate::types::{Aggregate, Kind, Type};

impl Scope<'_> {
    pub(super) fn aggregate(&self, aggregate: &Aggregate, depth: usize) -> String {
        let (dice, ty) = (self.dice, Type::Aggregate(Box::new(aggregate.clone())));
        let (whole, element) =
            (|| self.expression(&ty, depth), || self.expression(&aggregate.element, depth));
        match (aggregate.kind, dice.below(8)) {
            (Kind::Any, _) => self.aggregate(&Aggregate { kind: Kind::List, ..aggregate.clone() }, depth),
            (_, 0) => self.query(&whole(), &aggregate.element, depth),
            (Kind::Array, _) | (_, 1) => self.initializer(aggregate, depth),
            (Kind::List, 2 | 3) => self.infix(&ty, "+", depth),
            (_, 2 | 3) => self.infix(&ty, "+ - *", depth),
            (Kind::Set | Kind::Bag, 4) => format!("({} - {})", whole(), element()),
            (_, 5) => format!("({} + {})", element(), whole()),
            _ => format!("({} + {})", whole(), element()),
        }
    }

    /// An aggregate, and the type of its elements.
    pub(super) fn any_aggregate(&self, depth: usize) -> (String, Type) {
        let element_of = |ty: &Type| match self.declared.underlying(ty) {
            Type::Aggregate(aggregate) => Some(aggregate.element.clone()),
            _ => None,
        };
        let (text, element) = match self.dice.below(10) {
            // `NVL` keeps the lints from holding other strings to be names of types and roles.
            0 => (format!("NVL(TYPEOF({}), [])", self.expression(&self.any_type(), depth)), Type::String),
            1 if let Some(users) = self.users(depth) => users,
            2 if let Some(instance) = self.path(depth, |ty| matches!(ty, Type::Entity(_))) => {
                (format!("NVL(ROLESOF({}), [])", instance.text), Type::String)
            }
            3..8 if let Some(path) = self.path(depth, |ty| element_of(ty).is_some())
                && let Some(element) = element_of(&path.ty) =>
            {
                (if self.dice.one_in(3) { self.expression(&path.ty, depth) } else { path.text }, element)
            }
            _ => {
                let (kind, element) = (self.dice.pick(&[Kind::List, Kind::Set, Kind::Bag]), self.any_type());
                (self.expression(&Type::unbounded(kind, element.clone()), depth), element)
            }
        };
        (
            if depth > 0 && self.dice.one_in(3) { self.query(&text, &element, depth - 1) } else { text },
            element,
        )
    }

    pub(super) fn query(&self, source: &str, element: &Type, depth: usize) -> String {
        let name = self.dice.name();
        let inside = self.with(Variable::fixed(&name, element.clone()));
        let condition = match self.dice.below(3) {
            0 => inside.condition(depth),
            1 => inside.test_of(&name, element, depth),
            _ => format!(
                "{} {} {}",
                inside.test_of(&name, element, depth),
                self.dice.word("AND OR"),
                inside.condition(0)
            ),
        };
        format!("QUERY({name} <* {source} | {condition})")
    }

    fn users(&self, depth: usize) -> Option<(String, Type)> {
        let references = self.declared.attributes.iter().filter(|it| it.is_explicit());
        let role = self.dice.any(references.filter(|it| matches!(it.ty.innermost(), Type::Entity(_))))?;
        let (used, owner) =
            (self.path_to(role.ty.innermost(), depth)?, &self.declared.entities[role.owner].name);
        let role_name = format!("{owner}.{}", role.name).to_ascii_uppercase();
        let spelt = match self.dice.below(4) {
            0 => "''".to_owned(),
            1 => format!("NVL('{NAME}.', '') + '{role_name}'"),
            _ => format!("'{NAME}.{role_name}'"),
        };
        Some((format!("USEDIN({used}, {spelt})"), Type::Entity(role.owner)))
    }
}
