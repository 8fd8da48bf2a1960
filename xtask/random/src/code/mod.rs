//! Random expressions and statements of the right types.

mod aggregates;
mod algorithms;
mod conditions;
mod expressions;
mod literals;
mod paths;
mod scalars;
mod statements;
mod walker;

use self::algorithms::Signature;
use crate::declarations::Declarations;
use crate::dice::Dice;
use crate::types::Type;

/// The levels of operators in one expression.
const DEPTH: usize = 3;

/// What the code at some point may use.
#[derive(Clone)]
pub struct Scope<'a> {
    pub dice: &'a Dice,
    pub declared: &'a Declarations,
    /// Only so many of the first attributes are read.
    pub readable_attributes: usize,
    constants: usize,
    variables: Vec<Variable>,
    algorithms: Vec<Signature>,
    /// What `RETURN` may be given. There is no `RETURN` in a global rule.
    returns: Option<Option<Type>>,
    /// The variable that ends loops which have no counter.
    fuel: String,
    is_in_loop: bool,
    /// Of the algorithms around it.
    nesting: usize,
}

/// Anything that has a name and a value.
#[derive(Clone)]
pub struct Variable {
    name: String,
    ty: Type,
    is_writable: bool,
}

impl Variable {
    pub fn fixed(name: &str, ty: Type) -> Self {
        Self { name: name.to_owned(), ty, is_writable: false }
    }
}

impl<'a> Scope<'a> {
    pub fn new(dice: &'a Dice, declared: &'a Declarations) -> Self {
        Self {
            dice,
            declared,
            readable_attributes: 0,
            constants: 0,
            variables: Vec::new(),
            algorithms: Vec::new(),
            returns: None,
            fuel: String::new(),
            is_in_loop: false,
            nesting: 0,
        }
    }

    pub fn with(&self, variable: Variable) -> Self {
        let mut inner = self.clone();
        inner.variables.push(variable);
        inner
    }

    pub fn in_entity(&self, entity: usize, readable_attributes: usize) -> Self {
        let mut inner =
            Self { readable_attributes, ..self.with(Variable::fixed("SELF", Type::Entity(entity))) };
        let own = self.declared.attributes[..readable_attributes]
            .iter()
            .filter(|it| self.declared.is_a(entity, it.owner));
        inner
            .variables
            .extend(own.map(|it| Variable::fixed(&it.name, self.declared.type_in(entity, it).clone())));
        inner
    }

    /// Declares the constant of the next named type.
    pub fn add_constant(&mut self, id: usize) -> String {
        let (named, ty) = (&self.declared.types[id], Type::Named(id));
        let value = self.member(&ty, 0).unwrap_or_else(|| self.literal(&ty, 1));
        self.variables.push(Variable::fixed(&named.constant, ty));
        self.constants += 1;
        format!("  {} : {} := {value};\n", named.constant, named.name)
    }

    pub fn rule(&self) -> String {
        self.condition(DEPTH - 1)
    }

    /// What a variable or an attribute of type `ty` can be given.
    pub fn assignable(&self, ty: &Type) -> String {
        self.argument(ty, DEPTH)
    }
}
