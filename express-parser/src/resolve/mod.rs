//! Syntax trees to a resolved schema. Each pass reports what it cannot resolve, and carries on.

mod attributes;
mod bodies;
mod calls;
mod declare;
mod expressions;
mod inheritance;
mod interfaces;
mod members;
mod scope;
mod statements;
mod types;
mod typing;

use std::collections::{HashMap, HashSet};

use self::inheritance::Combinations;
use self::scope::{Scope, ScopeId};
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, EntityId, Named, Schema, TypeId, VariableId};
use crate::{Span, ast};

pub(crate) fn resolve(files: &[ast::File]) -> (Schema, Vec<Problem>) {
    let mut resolver = Resolver::default();
    let blocks = resolver.declare_schemas(files);
    resolver.resolve_interfaces(&blocks);
    resolver.index_names();
    resolver.resolve_inheritance();
    resolver.resolve_type_declarations();
    resolver.resolve_attributes();
    resolver.resolve_signatures();
    resolver.resolve_bodies();
    resolver.schema.index_prefixes();
    (resolver.schema, resolver.problems)
}

/// A piece of syntax and the scope that its names are looked up in.
type Scoped<'a, T> = (&'a T, ScopeId);

/// The lists of syntax run parallel to the schema's tables of the same name.
#[derive(Default)]
struct Resolver<'a> {
    schema: Schema,
    problems: Vec<Problem>,
    /// The first are the schemas', in the order of `schema.modules`.
    scopes: Vec<Scope>,
    entities: Vec<Scoped<'a, ast::Entity>>,
    types: Vec<Scoped<'a, ast::TypeDecl>>,
    attributes: Vec<Scoped<'a, ast::Attribute>>,
    constants: Vec<Scoped<'a, ast::Variable>>,
    /// Parameters and locals only; the variables of queries and statements come after them.
    variables: Vec<Scoped<'a, ast::Variable>>,
    functions: Vec<Scoped<'a, ast::Algorithm>>,
    rules: Vec<Scoped<'a, ast::Algorithm>>,
    constraints: Vec<Scoped<'a, ast::SubtypeConstraint>>,
    /// The enumerations that have each item, and its spelling there.
    items: HashMap<String, Vec<(TypeId, String)>>,
    /// Whether an interfaced schema, an entity or a type could not be found.
    has_missing_names: bool,
    combinations: Combinations,
    /// A cache: the entities that have a subtype in common with each.
    shares_subtype: HashMap<EntityId, HashSet<EntityId>>,
    /// A cache: the attributes of a name that a value of a type can have.
    candidates: HashMap<(Named, String), Vec<AttributeId>>,
    /// The variables of the queries and statements around the code being resolved, innermost last.
    bound: Vec<(String, VariableId)>,
}

impl Resolver<'_> {
    fn error(&mut self, span: Span, code: &'static str, message: String) {
        self.problems.push(Problem::error(span, code, message));
    }

    /// Reports each name that an earlier one in the list already has.
    fn reject_repeats<'n>(&mut self, names: impl IntoIterator<Item = &'n ast::Name>) {
        let mut seen = HashSet::new();
        for name in names {
            if !seen.insert(name.key()) {
                self.duplicate(name);
            }
        }
    }

    fn duplicate(&mut self, name: &ast::Name) {
        self.error(name.span, "duplicate_name", format!("`{}` is declared twice", name.text));
    }
}
