//! Syntax trees to a resolved schema. Each pass reports what it cannot resolve, and carries on.

mod attributes;
mod bodies;
mod calls;
mod combinations;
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

pub(crate) use self::combinations::Combinations;
use self::scope::{Scope, ScopeId};
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, EntityId, Expr, Named, Schema, TypeId, VariableId};
use crate::{Span, ast};

pub(crate) fn resolve(files: &[ast::File]) -> (Schema, Notes<'_>, Vec<Problem>) {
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
    let lacks_supertypes = (0..resolver.entities.len()).any(|id| resolver.lacks_supertypes(EntityId(id)));
    let notes = Notes {
        entities: unscoped(resolver.entities),
        types: unscoped(resolver.types),
        attributes: unscoped(resolver.attributes),
        functions: unscoped(resolver.functions),
        rules: unscoped(resolver.rules),
        precisions: resolver.precisions,
        rival_enumerations: resolver.rival_enumerations,
        combinations: resolver.combinations,
        is_incomplete: resolver.has_missing_names || lacks_supertypes,
    };
    (resolver.schema, notes, resolver.problems)
}

/// What the type checker needs and the schema does not keep. The lists of syntax run parallel to the
/// schema's tables of the same name.
pub(crate) struct Notes<'a> {
    pub entities: Vec<&'a ast::Entity>,
    pub types: Vec<&'a ast::TypeDecl>,
    pub attributes: Vec<&'a ast::Attribute>,
    pub functions: Vec<&'a ast::Algorithm>,
    pub rules: Vec<&'a ast::Algorithm>,
    /// Of `REAL` types. They constrain no value.
    pub precisions: Vec<Expr>,
    /// For a bare item whose enumeration was a guess, another that has it.
    pub rival_enumerations: HashMap<Span, TypeId>,
    pub combinations: Combinations,
    /// Whether a type, a member of a select or a supertype may be missing.
    pub is_incomplete: bool,
}

fn unscoped<T>(list: Vec<Scoped<'_, T>>) -> Vec<&T> {
    list.into_iter().map(|(syntax, _)| syntax).collect()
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
    precisions: Vec<Expr>,
    rival_enumerations: HashMap<Span, TypeId>,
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
