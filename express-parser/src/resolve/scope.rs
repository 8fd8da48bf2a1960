//! What names mean where, and the errors for those that mean nothing.

use std::collections::HashMap;

use super::Resolver;
use crate::ast::Name;
use crate::diagnostic::Problem;
use crate::ir::{ConstantId, EntityId, FunctionId, ModuleId, Named, VariableId};
use crate::suggest;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ScopeId(pub usize);

/// A schema or an algorithm.
pub(super) struct Scope {
    pub parent: Option<ScopeId>,
    pub module: ModuleId,
    pub function: Option<FunctionId>,
    /// Whether it is a global rule, or inside one.
    pub in_rule: bool,
    pub names: HashMap<String, Symbol>,
    /// Whether it interfaces the whole of a missing schema, which might have declared any name.
    pub incomplete: bool,
    /// Whether any of its names is [`Symbol::Missing`].
    pub lacks_names: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Symbol {
    Named(Named),
    Function(FunctionId),
    Constant(ConstantId),
    Variable(VariableId),
    /// A rule or a subtype constraint: it takes up a name, but nothing can refer to it.
    Label,
    /// An interfaced name that could not be found, which has been reported.
    Missing,
}

impl Symbol {
    pub fn named(self) -> Option<Named> {
        if let Symbol::Named(named) = self { Some(named) } else { None }
    }

    pub fn entity(self) -> Option<EntityId> {
        if let Symbol::Named(Named::Entity(id)) = self { Some(id) } else { None }
    }
}

impl Resolver<'_> {
    fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::successors(Some(&self.scopes[scope.0]), |scope| Some(&self.scopes[scope.parent?.0]))
    }

    /// The innermost meaning that `pick` accepts. So a parameter `point : point` does not hide its type.
    pub(super) fn find<T>(&self, scope: ScopeId, key: &str, pick: impl Fn(Symbol) -> Option<T>) -> Option<T> {
        self.enclosing(scope).find_map(|scope| pick(*scope.names.get(key)?))
    }

    pub(super) fn named(&mut self, scope: ScopeId, name: &Name) -> Option<Named> {
        let found = self.require(scope, name, "type or entity", Symbol::named);
        self.has_missing_names |= found.is_none();
        found
    }

    pub(super) fn entity(&mut self, scope: ScopeId, name: &Name) -> Option<EntityId> {
        self.require(scope, name, "entity", Symbol::entity)
    }

    pub(super) fn require<T>(
        &mut self,
        scope: ScopeId,
        name: &Name,
        what: &str,
        pick: impl Fn(Symbol) -> Option<T>,
    ) -> Option<T> {
        let found = self.find(scope, &name.key(), &pick);
        if found.is_none() {
            self.unknown(scope, name, what, |symbol| pick(symbol).is_some(), Vec::new());
        }
        found
    }

    /// Reports a name that is not a `what`, and suggests a symbol that `fits` or one of `others`.
    pub(super) fn unknown(
        &mut self,
        scope: ScopeId,
        name: &Name,
        what: &str,
        fits: impl Fn(Symbol) -> bool,
        others: Vec<String>,
    ) {
        let problem = match self.find(scope, &name.key(), Some) {
            Some(Symbol::Missing) => return,
            Some(symbol) => {
                let article = if what.starts_with('e') { "an" } else { "a" };
                let message =
                    format!("expected {article} {what}, but `{}` is {}", name.text, self.describe(symbol));
                Problem::error(name.span, "wrong_kind", message)
            }
            None if self.enclosing(scope).any(|scope| scope.incomplete) => return,
            None => {
                let symbols =
                    self.enclosing(scope).flat_map(|scope| &scope.names).filter(|(_, symbol)| fits(**symbol));
                let known = symbols.map(|(key, symbol)| self.spelling(key, *symbol));
                let help = self
                    .declared_elsewhere(scope, name)
                    .or_else(|| self.suggest(name, known.chain(others.iter().map(String::as_str))));
                Problem::error(name.span, "unknown_name", format!("unknown {what} `{}`", name.text))
                    .with_help(help)
            }
        };
        self.problems.push(problem);
    }

    pub(super) fn suggest<'n>(
        &self,
        name: &Name,
        known: impl IntoIterator<Item = &'n str>,
    ) -> Option<String> {
        self.wants_suggestions().then(|| suggest::did_you_mean(&name.text, known))?
    }

    pub(super) fn wants_suggestions(&self) -> bool {
        self.problems.len() < suggest::MOST
    }

    fn declared_elsewhere(&self, scope: ScopeId, name: &Name) -> Option<String> {
        let module = match *self.schema.index.named.get(&name.key())? {
            Named::Entity(id) => self.schema[id].module,
            Named::Type(id) => self.schema[id].module,
        };
        (module != self.scopes[scope.0].module)
            .then(|| format!("add `REFERENCE FROM {} ({});`", self.schema[module].name, name.text))
    }

    /// As declared, unless `key` is an alias.
    pub(super) fn spelling<'s>(&'s self, key: &'s str, symbol: Symbol) -> &'s str {
        let declared = match symbol {
            Symbol::Named(named) => self.schema.name_of(named),
            Symbol::Function(id) => &self.schema[id].name,
            Symbol::Constant(id) => &self.schema[id].name,
            Symbol::Variable(id) => &self.schema[id].name,
            Symbol::Label | Symbol::Missing => key,
        };
        if declared.eq_ignore_ascii_case(key) { declared } else { key }
    }

    pub(super) fn describe(&self, symbol: Symbol) -> &'static str {
        match symbol {
            Symbol::Named(Named::Entity(_)) => "an entity",
            Symbol::Named(Named::Type(_)) => "a type",
            Symbol::Function(id) if self.schema[id].returns.is_some() => "a function",
            Symbol::Function(_) => "a procedure",
            Symbol::Constant(_) => "a constant",
            Symbol::Variable(_) => "a variable of the enclosing algorithm",
            Symbol::Label | Symbol::Missing => "a rule or constraint",
        }
    }
}
