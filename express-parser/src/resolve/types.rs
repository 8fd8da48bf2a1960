//! Types and `TYPE` declarations.
//!
//! A bound can be any expression, and typing an expression needs the types. So a type first gets its
//! *outline*, without bounds and widths, and these are filled in along with the rest of the code.

use std::collections::HashSet;

use super::Resolver;
use super::expressions::Context;
use super::scope::ScopeId;
use crate::ir::{AggregateType, Named, Schema, Type, TypeId, TypeKind, Width};
use crate::{ast, limits};

fn fault_in_stored(syntax: &ast::Type) -> Option<&'static str> {
    let ast::Type::Aggregate(aggregate) = syntax else { return None };
    match aggregate.bounds.as_ref().map(|(low, high)| (&low.kind, &high.kind)) {
        None if aggregate.kind == ast::AggregateKind::Array => Some("is an ARRAY without bounds"),
        Some((ast::ExprKind::Indeterminate, _)) => Some("has `?` as a lower bound"),
        Some((ast::ExprKind::Integer(low), ast::ExprKind::Integer(high))) if low > high => {
            Some("has a lower bound above its upper bound")
        }
        _ => fault_in_stored(&aggregate.element),
    }
}

impl Schema {
    /// An enumeration or select, and those that it is `BASED_ON`.
    pub(crate) fn bases(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| self[id].based_on)
    }
}

impl Resolver<'_> {
    pub(super) fn outline(&mut self, scope: ScopeId, syntax: &ast::Type) -> Type {
        match syntax {
            ast::Type::Integer => Type::Integer,
            ast::Type::Real(_) => Type::Real,
            ast::Type::Number => Type::Number,
            ast::Type::Boolean => Type::Boolean,
            ast::Type::Logical => Type::Logical,
            ast::Type::String(_) => Type::String(None),
            ast::Type::Binary(_) => Type::Binary(None),
            ast::Type::Named(name) => self.named(scope, name).map_or(Type::Generic, Type::Named),
            ast::Type::Aggregate(aggregate) => Type::Aggregate(Box::new(AggregateType {
                kind: aggregate.kind,
                bounds: None,
                unique: aggregate.unique,
                optional: aggregate.optional,
                element: self.outline(scope, &aggregate.element),
            })),
            ast::Type::Generic(Some(label)) if self.scopes[scope.0].function.is_some() => {
                Type::Label(label.key())
            }
            ast::Type::Generic(_) => Type::Generic,
            ast::Type::GenericEntity(_) => Type::GenericEntity,
        }
    }

    /// The outline of a type that values are stored under, which must say exactly what they are.
    pub(super) fn stored_outline(&mut self, scope: ScopeId, owner: &ast::Name, syntax: &ast::Type) -> Type {
        if let Some(fault) = fault_in_stored(syntax) {
            self.error(owner.span, "invalid_type", format!("the type of `{}` {fault}", owner.text));
        }
        self.outline(scope, syntax)
    }

    /// Adds the bounds and widths to an outline.
    pub(super) fn complete(&mut self, context: &Context, syntax: &ast::Type, mut ty: Type) -> Type {
        match (syntax, &mut ty) {
            (ast::Type::String(Some(written)), Type::String(width))
            | (ast::Type::Binary(Some(written)), Type::Binary(width)) => {
                *width =
                    Some(Width { width: Box::new(self.expr(context, &written.width)), fixed: written.fixed });
            }
            (ast::Type::Aggregate(written), Type::Aggregate(aggregate)) => {
                aggregate.bounds = written
                    .bounds
                    .as_ref()
                    .map(|(low, high)| (self.expr(context, low), self.expr(context, high)));
                let element = std::mem::replace(&mut aggregate.element, Type::Generic);
                aggregate.element = self.complete(context, &written.element, element);
            }
            (ast::Type::Real(Some(precision)), _) => {
                let precision = self.expr(context, precision);
                self.precisions.push(precision);
            }
            _ => {}
        }
        ty
    }

    pub(super) fn resolve_type_declarations(&mut self) {
        let mut bases = Vec::new();
        for (id, (syntax, scope)) in self.types.clone().into_iter().enumerate() {
            self.schema.types[id].kind = match &syntax.kind {
                ast::TypeKind::Defined(ty) => TypeKind::Defined(self.stored_outline(scope, &syntax.name, ty)),
                ast::TypeKind::Enumeration(choices) => {
                    self.reject_repeats(&choices.names);
                    TypeKind::Enumeration(choices.names.iter().map(|name| name.text.clone()).collect())
                }
                ast::TypeKind::Select(choices) => TypeKind::Select(
                    choices.names.iter().filter_map(|name| self.named(scope, name)).collect(),
                ),
            };
            bases.push(match (&syntax.kind, &self.schema.types[id].kind) {
                (ast::TypeKind::Enumeration(choices) | ast::TypeKind::Select(choices), _) => {
                    choices.based_on.as_ref().and_then(|base| self.extended_type(scope, &syntax.kind, base))
                }
                (_, TypeKind::Defined(Type::Named(Named::Type(base)))) => Some(*base),
                _ => None,
            });
        }
        self.cut_endless_chains(&mut bases);
        self.merge_extensions(&bases);
        for (id, ty) in self.schema.types.iter().enumerate() {
            if let TypeKind::Enumeration(items) = &ty.kind {
                for item in items {
                    self.items.entry(item.to_ascii_lowercase()).or_default().push((TypeId(id), item.clone()));
                }
            }
        }
    }

    fn extended_type(
        &mut self,
        scope: ScopeId,
        extension: &ast::TypeKind,
        name: &ast::Name,
    ) -> Option<TypeId> {
        if let Named::Type(base) = self.named(scope, name)?
            && let (ast::TypeKind::Enumeration(choices), ast::TypeKind::Enumeration(_))
            | (ast::TypeKind::Select(choices), ast::TypeKind::Select(_)) =
                (&self.types[base.0].0.kind, extension)
            && choices.extensible
        {
            return Some(base);
        }
        let kind = if let ast::TypeKind::Select(_) = extension { "SELECT" } else { "ENUMERATION" };
        self.error(name.span, "wrong_kind", format!("`{}` is not an EXTENSIBLE {kind}", name.text));
        None
    }

    /// `bases` holds what each type renames or extends.
    fn cut_endless_chains(&mut self, bases: &mut [Option<TypeId>]) {
        for id in 0..bases.len() {
            let chain =
                || std::iter::successors(bases[id], |base| bases[base.0]).take(limits::INHERITANCE + 1);
            let name = &self.types[id].0.name;
            if chain().any(|base| base.0 == id) {
                self.error(name.span, "cycle", format!("`{}` is defined in terms of itself", name.text));
            } else if chain().collect::<HashSet<_>>().len() > limits::INHERITANCE {
                self.error(
                    name.span,
                    "limit",
                    format!("`{}` rests on more than {} other types", name.text, limits::INHERITANCE),
                );
            } else {
                continue;
            }
            bases[id] = None;
            if let TypeKind::Defined(ty) = &mut self.schema.types[id].kind {
                *ty = Type::Generic;
            }
        }
    }

    /// Gives each enumeration and select its whole domain.
    fn merge_extensions(&mut self, bases: &[Option<TypeId>]) {
        let own: Vec<_> = self.schema.types.iter().map(|ty| ty.kind.clone()).collect();
        let mut contributors = vec![Vec::new(); own.len()];
        let chain = |id| std::iter::successors(Some(id), |id: &usize| bases[*id].map(|base| base.0));
        let constructed = || (0..own.len()).filter(|&id| !matches!(own[id], TypeKind::Defined(_)));
        for id in constructed() {
            self.schema.types[id].based_on = bases[id];
            contributors[id].extend(chain(id));
            contributors[id].reverse();
        }
        for id in constructed() {
            chain(id).skip(1).for_each(|base| contributors[base].push(id));
        }
        for (ty, contributors) in self.schema.types.iter_mut().zip(contributors) {
            let (mut items, mut members) = (Vec::new(), Vec::new());
            for contributor in contributors {
                match &own[contributor] {
                    TypeKind::Enumeration(more) => items.extend(more),
                    TypeKind::Select(more) => members.extend(more),
                    TypeKind::Defined(_) => {}
                }
            }
            let (mut seen_items, mut seen_members) = (HashSet::new(), HashSet::new());
            match &mut ty.kind {
                TypeKind::Enumeration(all) => {
                    *all = items
                        .into_iter()
                        .filter(|item| seen_items.insert(item.to_ascii_lowercase()))
                        .cloned()
                        .collect();
                }
                TypeKind::Select(all) => {
                    *all = members.into_iter().filter(|member| seen_members.insert(*member)).collect()
                }
                TypeKind::Defined(_) => {}
            }
        }
    }

    pub(super) fn resolve_signatures(&mut self) {
        for (id, (syntax, scope)) in self.variables.clone().into_iter().enumerate() {
            self.schema.variables[id].ty = self.outline(scope, &syntax.ty);
        }
        for (id, (syntax, scope)) in self.constants.clone().into_iter().enumerate() {
            self.schema.constants[id].ty = self.outline(scope, &syntax.ty);
        }
        for (id, (syntax, scope)) in self.functions.clone().into_iter().enumerate() {
            if let ast::AlgorithmKind::Function { returns } = &syntax.kind {
                self.schema.functions[id].returns = Some(self.outline(scope, returns));
            }
        }
    }
}
