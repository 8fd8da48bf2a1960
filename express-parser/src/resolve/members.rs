//! What follows a dot: attributes and enumeration items.

use super::expressions::{Context, Typed, unresolved};
use super::scope::Symbol;
use super::{Resolver, typing};
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, ExprKind, Named, Type, TypeId, TypeKind};
use crate::{Span, ast, limits};

/// An enumeration that has an item, and the item's spelling there.
type Owner = (TypeId, String);

fn item((enumeration, spelling): &Owner) -> Typed {
    (ExprKind::Item(*enumeration, spelling.clone()), (*enumeration).into())
}

impl Resolver<'_> {
    pub(super) fn dot(&mut self, context: &Context, base: &ast::Expr, name: &ast::Name) -> Typed {
        if let ast::ExprKind::Name(type_name) = &base.kind
            && let Some(item) = self.qualified_item(context, type_name, name)
        {
            return item;
        }
        let base = Box::new(self.expr(context, base));
        let key = name.key();
        let mut candidates = match *self.schema.underlying(&base.ty) {
            Type::Named(named) => self.candidates(named, &key),
            Type::Generic | Type::GenericEntity => self.distinct(self.schema.attributes_named(&key).to_vec()),
            _ => Vec::new(),
        };
        if candidates.is_empty() {
            if let Some(item) = self.item_after_value(&base.ty, name) {
                return item;
            }
            candidates = self.distinct(self.schema.attributes_named(&key).to_vec());
            if !matches!(base.kind, ExprKind::Unresolved(_)) {
                self.report_missing(&base.ty, name, !candidates.is_empty());
            }
        }
        if candidates.is_empty() {
            return unresolved(format!("{}.{key}", self.printer().expr(&base)));
        }
        let ty = typing::common(candidates.iter().map(|&id| &self.schema[id].ty));
        (ExprKind::Attribute { base, candidates }, ty)
    }

    /// `value.item`, where the value is of an enumeration or a select of them. The standard wants the
    /// type's name before the dot, but published schemas have this form.
    fn item_after_value(&mut self, ty: &Type, name: &ast::Name) -> Option<Typed> {
        let is_enumeration =
            |ty: &Type| matches!(self.schema.constructed(ty), Some((_, TypeKind::Enumeration(_))));
        let leaves = self.schema.select_leaves(self.schema.constructed(ty)?.0);
        if !is_enumeration(ty)
            && (leaves.is_empty() || !leaves.into_iter().all(|leaf| is_enumeration(&Type::Named(leaf))))
        {
            return None;
        }
        let found = self.expected_item(&name.key(), ty);
        let message = match &found {
            Some((_, owner)) => format!(
                "an item follows the name of its type, as in `{}.{}`",
                self.schema.type_text(owner),
                name.text
            ),
            None => format!("`{}` has no item `{}`, so this is `?`", self.schema.type_text(ty), name.text),
        };
        self.problems.push(Problem::warning(name.span, "item_after_value", message));
        found.or(Some((ExprKind::Indeterminate, Type::Generic)))
    }

    fn report_missing(&mut self, ty: &Type, name: &ast::Name, exists_elsewhere: bool) {
        let everything = self.schema.attributes.iter().map(|attribute| attribute.name.as_str());
        let (help, message) = match *self.schema.underlying(ty) {
            Type::Named(Named::Entity(entity)) if self.lacks_supertypes(entity) => return,
            // What was not found may have had the attribute.
            Type::Generic | Type::GenericEntity | Type::Named(Named::Type(_)) if self.has_missing_names => {
                return;
            }
            Type::Named(Named::Entity(_)) if self.scopes.iter().any(|scope| scope.incomplete) => return,
            Type::Generic | Type::GenericEntity => {
                (self.suggest(name, everything), format!("no entity has an attribute `{}`", name.text))
            }
            ref underlying => {
                let help = match *underlying {
                    Type::Named(Named::Entity(entity)) => self.suggest(name, self.attribute_names(entity)),
                    _ => None,
                };
                let help = help.or_else(|| (!exists_elsewhere).then(|| self.suggest(name, everything))?);
                (help, format!("`{}` has no attribute `{}`", self.schema.type_text(ty), name.text))
            }
        };
        let problem = match exists_elsewhere {
            true => {
                Problem::warning(name.span, "unlikely_attribute", message + ", so this is `?` in valid data")
            }
            false => Problem::error(name.span, "unknown_attribute", message),
        };
        self.problems.push(problem.with_help(help));
    }

    /// The attributes of one name that a value of an entity or select type can have.
    fn candidates(&mut self, named: Named, key: &str) -> Vec<AttributeId> {
        if let Named::Entity(entity) = named
            && let Some(own) = self.schema.attribute_of(entity, key)
        {
            return vec![own];
        }
        let question = (named, key.to_owned());
        if let Some(known) = self.candidates.get(&question) {
            return known.clone();
        }
        let leaves = match named {
            Named::Entity(_) => vec![named],
            Named::Type(select) => self.schema.select_leaves(select),
        };
        let (mut found, mut lacking) = (Vec::new(), Vec::new());
        for leaf in leaves {
            if let Type::Named(Named::Entity(entity)) = *self.schema.underlying(&Type::Named(leaf)) {
                match self.schema.attribute_of(entity, key) {
                    Some(own) => found.push(own),
                    None => lacking.push(entity),
                }
            }
        }
        found.extend(self.schema.attributes_named(key).iter().filter(|&&id| {
            let owner = self.schema[id].owner;
            lacking.iter().any(|&entity| self.combinations.may_meet(&self.schema, entity, owner))
        }));
        let found = self.distinct(found);
        self.candidates.insert(question, found.clone());
        found
    }

    /// Drops repeats, and redeclarations of an attribute that is itself in the list.
    fn distinct(&self, mut attributes: Vec<AttributeId>) -> Vec<AttributeId> {
        attributes.sort_unstable();
        attributes.dedup();
        let is_covered = |id: AttributeId| {
            self.schema[id].redeclares.is_some_and(|first| attributes.binary_search(&first).is_ok())
        };
        attributes.iter().copied().filter(|&id| !is_covered(id)).collect()
    }

    /// `type.item`, unless `type` is better read as a value.
    fn qualified_item(
        &mut self,
        context: &Context,
        type_name: &ast::Name,
        name: &ast::Name,
    ) -> Option<Typed> {
        let type_key = type_name.key();
        let ty = Type::Named(self.find(context.scope, &type_key, Symbol::named)?);
        let (enumeration, TypeKind::Enumeration(items)) = self.schema.constructed(&ty)? else { return None };
        let found = items.iter().find(|item| item.eq_ignore_ascii_case(&name.text));
        if let Some((_, value_type)) = self.value_named(context, &type_key, type_name.span) {
            let has_no_attributes =
                matches!(self.schema.constructed(&value_type), Some((_, TypeKind::Enumeration(_))));
            if !has_no_attributes
                && (found.is_none() || !self.schema.attributes_named(&name.key()).is_empty())
            {
                return None;
            }
        }
        if let Some(spelling) = found {
            return Some((ExprKind::Item(enumeration, spelling.clone()), ty.clone()));
        }
        let help = self.suggest(name, items.iter().map(String::as_str));
        let message = format!("`{}` has no item `{}`", type_name.text, name.text);
        self.problems.push(Problem::error(name.span, "unknown_name", message).with_help(help));
        Some(unresolved(format!(".{}.", name.key())))
    }

    /// A bare item of the enumeration that is expected, alone, in a select or in an aggregate.
    pub(super) fn expected_item(&self, key: &str, expected: &Type) -> Option<Typed> {
        self.expected_owners(key, expected)?.next().map(item)
    }

    fn expected_owners(&self, key: &str, expected: &Type) -> Option<impl Iterator<Item = &Owner>> {
        let owners = self.items.get(key)?;
        let layers = std::iter::successors(Some(expected), |ty| self.schema.element_type(ty));
        let (id, kind) = self.schema.constructed(layers.take(limits::TYPE_DEPTH + 1).last()?)?;
        let choices = match kind {
            TypeKind::Select(_) if !matches!(key, "true" | "false" | "unknown") => {
                self.schema.select_leaves(id)
            }
            _ => vec![Named::Type(id)],
        };
        let choices = choices.into_iter().filter_map(|choice| self.schema.constructed(&Type::Named(choice)));
        Some(choices.filter_map(|(id, _)| owners.iter().find(|(owner, _)| *owner == id)))
    }

    /// A bare item of any enumeration, one that is in scope if possible.
    pub(super) fn any_item(&self, context: &Context, key: &str) -> Option<Typed> {
        self.owners_in_scope(context, key).next().or(self.items.get(key)?.first()).map(item)
    }

    fn owners_in_scope(&self, context: &Context, key: &str) -> impl Iterator<Item = &Owner> {
        self.items.get(key).into_iter().flatten().filter(|(id, _)| {
            self.find(context.scope, &self.schema[*id].name.to_ascii_lowercase(), Symbol::named)
                == Some(Named::Type(*id))
        })
    }

    /// Notes whether a bare item could as well be of another enumeration. An operand may be resolved
    /// twice, and the second time counts.
    pub(super) fn note_rival(&mut self, context: &Context, key: &str, span: Span, expected: &Type) {
        let root = |id| self.schema.bases(id).last();
        let rival_among = |owners: &mut dyn Iterator<Item = &Owner>| {
            let first = owners.next()?.0;
            Some(owners.map(|owner| owner.0).find(|&other| root(other) != root(first)))
        };
        let among_expected =
            self.expected_owners(key, expected).and_then(|mut owners| rival_among(&mut owners));
        match among_expected.or_else(|| rival_among(&mut self.owners_in_scope(context, key))).flatten() {
            Some(rival) => self.rival_enumerations.insert(span, rival),
            None => self.rival_enumerations.remove(&span),
        };
    }
}
