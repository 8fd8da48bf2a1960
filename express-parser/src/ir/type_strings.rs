//! Finds the strings that are meant to name a type or a role.

use super::{BinaryOp, Builtin, Expr, ExprKind, Schema};
use crate::Span;

pub(crate) struct TypeString {
    pub text: String,
    pub span: Span,
    pub purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Compared with the result of `TYPEOF`.
    Type,
    /// Given to `USEDIN`, or compared with the result of `ROLESOF`.
    Role,
    /// The start of such a string, with more added at run time.
    Start,
}

impl Schema {
    /// The string literals whose place in an expression shows that they name something.
    pub(crate) fn type_strings(&self) -> Vec<TypeString> {
        let mut found = Vec::new();
        let visit = &mut |expr: &Expr| match &expr.kind {
            ExprKind::Builtin(Builtin::UsedIn, arguments) => {
                literals(&arguments[1], Purpose::Role, &mut found)
            }
            ExprKind::Operation(operator, left, right) if *operator != BinaryOp::Like => {
                for (names, other) in [(left, right), (right, left)] {
                    if let Some(purpose) = names_in(names) {
                        literals(other, purpose, &mut found);
                    }
                }
            }
            ExprKind::Call(_, arguments) => {
                let mut passed = Vec::new();
                arguments.iter().for_each(|argument| literals(argument, Purpose::Type, &mut passed));
                found.extend(passed.into_iter().filter(|string| self.names_one_of_ours(&string.text)));
            }
            _ => {}
        };
        self.sites().for_each(|site| self.walk_site(site, visit));
        found
    }

    fn names_one_of_ours(&self, text: &str) -> bool {
        text.contains('.') && self.type_name(text).is_some()
    }

    pub(crate) fn index_prefixes(&mut self) {
        let strings = self.type_strings();
        let prefixes = strings.iter().filter_map(|string| Some(string.text.split_once('.')?.0));
        self.index.prefixes =
            prefixes.filter(|prefix| !prefix.is_empty()).map(str::to_ascii_lowercase).collect();
    }

    /// Splits a string into its schema prefix and the rest, if it starts as type strings do here.
    pub(crate) fn split_type_string<'a>(&self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let (prefix, rest) = text.split_once('.')?;
        (self.is_schema_name(prefix) || self.index.prefixes.contains(&prefix.to_ascii_lowercase()))
            .then_some((prefix, rest))
    }

    pub(crate) fn is_schema_name(&self, name: &str) -> bool {
        self.index.visible.contains_key(&name.to_ascii_lowercase())
    }
}

/// What kind of names an expression is a set of, if any.
fn names_in(expr: &Expr) -> Option<Purpose> {
    match &expr.kind {
        ExprKind::Builtin(Builtin::TypeOf, _) => Some(Purpose::Type),
        ExprKind::Builtin(Builtin::RolesOf, _) => Some(Purpose::Role),
        ExprKind::Operation(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, left, right) => {
            names_in(left).or_else(|| names_in(right))
        }
        _ => None,
    }
}

fn literals(expr: &Expr, purpose: Purpose, found: &mut Vec<TypeString>) {
    match &expr.kind {
        ExprKind::String(text) => found.push(TypeString { text: text.clone(), span: expr.span, purpose }),
        ExprKind::Aggregate(elements) => {
            elements.iter().for_each(|(value, _)| literals(value, purpose, found))
        }
        ExprKind::Operation(BinaryOp::Add, left, _) => literals(left, Purpose::Start, found),
        _ => {}
    }
}
