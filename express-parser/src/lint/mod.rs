//! Warnings about schemas that resolve, but probably do not say what was meant.

mod strings;

use std::collections::HashSet;

use crate::diagnostic::Problem;
use crate::ir::{ExprKind, FunctionId, Schema, Site, StmtKind};

pub(crate) fn run(schema: &Schema, problems: &mut Vec<Problem>) {
    // With a schema missing, any string may name something in it, and any function may serve it.
    if problems.iter().all(|problem| problem.code != "unknown_schema") {
        strings::check(schema, problems);
        unused_functions(schema, problems);
    }
}

fn unused_functions(schema: &Schema, problems: &mut Vec<Problem>) {
    let mentioned = if problems.is_empty() { HashSet::new() } else { names_in_unresolved_code(schema) };
    let is_root = |site: &Site| match *site {
        Site::Function(id) => mentioned.contains(&schema[id].name.to_ascii_lowercase()),
        _ => true,
    };
    let used = schema.reachable(schema.sites().filter(is_root).collect());
    let is_used = |id: FunctionId| used.contains(&Site::Function(id));
    for (id, function) in schema.functions.iter().enumerate() {
        if !is_used(FunctionId(id)) && function.parent.is_none_or(is_used) {
            let kind = if function.returns.is_some() { "function" } else { "procedure" };
            let message = format!("no rule, attribute or constant uses the {kind} `{}`", function.name);
            problems.push(Problem::warning(function.name_span, "unused_function", message));
        }
    }
}

fn names_in_unresolved_code(schema: &Schema) -> HashSet<String> {
    let mut names = HashSet::new();
    let mut add = |text: &str| {
        names.extend(
            text.split(|character: char| !character.is_alphanumeric() && character != '_').map(String::from),
        );
    };
    for site in schema.sites() {
        schema.walk_site(site, &mut |expr| {
            if let ExprKind::Unresolved(text) = &expr.kind {
                add(text);
            }
        });
        for statement in schema.body_of(site).iter().flat_map(|body| &body.statements) {
            statement.walk_statements(&mut |statement| {
                if let StmtKind::Unresolved(text) = &statement.kind {
                    add(text);
                }
            });
        }
    }
    names
}
