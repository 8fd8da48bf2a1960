//! Type labels, as in `GENERIC : t` (ISO 10303-11, 9.5.3.4).

use std::collections::{HashMap, HashSet};

use super::aggregates::{are_exclusive, kind_clash, layers};
use super::{Checked, Checker, mismatch};
use crate::ast;
use crate::diagnostic::Problem;
use crate::ir::{AggregateKind, Expr, FunctionId, Type};

/// The labels in a type, each with the number of aggregates around it and whether it is `AGGREGATE`'s.
fn labels(ty: &ast::Type) -> impl Iterator<Item = (&ast::Name, usize, bool)> {
    let layers = std::iter::successors(Some(ty), |ty| match ty {
        ast::Type::Aggregate(aggregate) => Some(&aggregate.element),
        _ => None,
    });
    layers.enumerate().filter_map(|(depth, layer)| match layer {
        ast::Type::Aggregate(aggregate) => Some((aggregate.label.as_ref()?, depth, true)),
        ast::Type::Generic(label) | ast::Type::GenericEntity(label) => Some((label.as_ref()?, depth, false)),
        _ => None,
    })
}

impl Checker<'_> {
    /// Reports the labels that no parameter declares, in an algorithm and in those nested in it.
    pub(super) fn undeclared_labels(
        &mut self,
        algorithm: &ast::Algorithm,
        scopes: &mut Vec<HashSet<String>>,
    ) {
        let declared = algorithm.parameters.iter().flat_map(|parameter| labels(&parameter.ty));
        let mut own: HashSet<_> = declared.map(|(label, ..)| label.key()).collect();
        let result = match &algorithm.kind {
            ast::AlgorithmKind::Function { returns } => Some(returns),
            _ => None,
        };
        for (label, ..) in result.into_iter().chain(algorithm.locals.iter().map(|it| &it.ty)).flat_map(labels)
        {
            if scopes.iter().all(|outer| !outer.contains(&label.key())) && own.insert(label.key()) {
                let message = format!(
                    "no parameter of `{}` declares the type label `{}`",
                    algorithm.name.text, label.text
                );
                self.problems.push(Problem::warning(label.span, "unknown_label", message));
            }
        }
        scopes.push(own);
        for declaration in &algorithm.declarations {
            if let ast::Declaration::Algorithm(nested) = declaration {
                self.undeclared_labels(nested, scopes);
            }
        }
        scopes.pop();
    }

    /// Reports an argument that gives a label another type than an earlier argument did.
    pub(super) fn label_bindings(&mut self, function: FunctionId, arguments: &[Expr]) -> Checked {
        let mut bindings = HashMap::new();
        for (parameter, argument) in self.notes.functions[function.0].parameters.iter().zip(arguments) {
            for (label, depth, is_aggregate) in labels(&parameter.ty) {
                let Some(ty) = layers(self.schema, &argument.ty).nth(depth) else { continue };
                let is_known = match is_aggregate {
                    true => self.kind(ty).is_some_and(|kind| kind != AggregateKind::Any),
                    false => !matches!(self.schema.underlying(ty), Type::Generic),
                };
                if !is_known {
                    continue;
                }
                let (earlier, first) = *bindings.entry((label.key(), is_aggregate)).or_insert((argument, ty));
                if earlier.span == argument.span {
                    continue;
                }
                self.settle_items(earlier, argument);
                let message = || {
                    let (first, second) = (self.quote(first), self.quote(ty));
                    format!(
                        "the type label `{}` stands for {first} in this call, but here for {second}",
                        label.text
                    )
                };
                if is_aggregate && self.kind(first).zip(self.kind(ty)).is_some_and(are_exclusive) {
                    return self.report(kind_clash(argument.span, message()));
                } else if !is_aggregate && !self.domains.are_akin(first, ty) {
                    return self.report(mismatch(argument.span, message()));
                }
            }
        }
        Ok(())
    }
}
