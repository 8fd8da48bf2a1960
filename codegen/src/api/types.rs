//! Newtypes for defined types, and enums for ENUMERATIONs and SELECTs.

use std::cmp::Reverse;

use express_parser::ir::{Named, Type, TypeId, TypeKind};

use super::Api;
use super::methods::{self, Method, Name};
use crate::layout::{Code, Page};
use crate::names::{Scope, camel};

impl Api<'_> {
    pub(super) fn named_type(&self, page: &mut Page, id: TypeId) {
        let (declaration, named) = (self.plan.named_type(id), Named::Type(id));
        let chain = std::iter::successors(Some(id), |&it| match self.schema[it].kind {
            TypeKind::Defined(Type::Named(Named::Type(base))) => Some(base),
            _ => None,
        });
        let closing = self.closing(named, &chain.map(Named::Type).collect::<Vec<_>>());
        let (name, docs) =
            (&declaration.rust, |what: &str| format!("`{}`: {what}.{closing}", declaration.express));
        match &self.schema[id].kind {
            TypeKind::Enumeration(items) => {
                page.doc(&docs("an enumeration"));
                self.enumeration(page, id, items);
            }
            TypeKind::Select(members) => {
                let members: Vec<_> = members.iter().map(|&member| self.reference(member)).collect();
                let one_of = format!("one of {}", members.join(", "));
                page.doc(&docs(if members.is_empty() { "an empty SELECT" } else { &one_of }));
                self.select(page, id);
            }
            TypeKind::Defined(base) => {
                page.doc(&docs(&self.linked_type(base)));
                if self.is_alias(id) {
                    return page.line(format!("pub type {name} = {};", self.owned(base)));
                }
                let inner = self.owned(self.schema.underlying(base));
                let copy = if self.is_copy(base) { "Copy, " } else { "" };
                let is_text = matches!(self.schema.underlying(base), Type::String(_));
                let (hashed, text) = if is_text { (", Eq, Hash", ", text") } else { ("", "") };
                page.line(format!("#[derive(Clone, {copy}Debug, PartialEq{hashed})]"));
                page.line(format!("pub struct {name}(pub {inner});"));
                page.blank_line();
                page.line(format!("rt::impl_newtype!({name}({inner}) = {}{text});", self.plan.ty(named)));
            }
        }
        let mut scope = Scope::new("");
        let names = self.schema[id].rules.iter().map(|rule| Name::claim(&mut scope, &["check", &rule.label]));
        let checks = self.type_rules(id, names, "&self, model: &Model", "self");
        if !checks.is_empty() {
            page.blank_line();
            page.open(format!("impl {name}"));
            methods::print_all(page, checks, scope);
            page.close();
        }
    }

    /// A type that renames a SELECT or an entity has no values of its own.
    pub(super) fn is_alias(&self, id: TypeId) -> bool {
        let is_entity = matches!(self.schema.underlying(&id.into()), Type::Named(Named::Entity(_)));
        matches!(self.schema[id].kind, TypeKind::Defined(_)) && (self.plan.is_select(id) || is_entity)
    }

    /// `value` is the one of the `parameters` that is checked.
    pub(super) fn type_rules(
        &self,
        id: TypeId,
        names: impl Iterator<Item = Name>,
        parameters: &str,
        value: &str,
    ) -> Vec<Method> {
        let rules = self.schema[id].rules.iter().zip(self.plan.rule_functions(Named::Type(id)));
        let checks = rules.zip(names).map(|((rule, function), name)| {
            let arguments = ["model", value, &self.plan.ty(Named::Type(id)), &function].map(Code::from);
            Method::new(
                name,
                self.rule_doc(&self.plan.named_type(id).express, rule),
                format!("({parameters}) -> rt::Result<rt::Logical>"),
                Code::call("rt::private::check_type", arguments),
            )
        });
        checks.collect()
    }

    fn enumeration(&self, page: &mut Page, id: TypeId, items: &[String]) {
        let (name, mut scope) = (&self.plan.named_type(id).rust, Scope::new("ALL"));
        let mut variants: Vec<_> = items.iter().map(|item| scope.claim(camel(item))).collect();
        page.line("#[derive(PartialEq, Hash)]");
        page.open(format!("pub enum {name}"));
        for (item, variant) in items.iter().zip(&variants) {
            page.doc(&format!("`.{}.`", item.to_ascii_uppercase()));
            page.line(format!("{variant},"));
        }
        if items.is_empty() {
            empty_variant(page);
            variants.push(EMPTY.to_owned());
        }
        page.close();
        page.blank_line();
        let facts = [
            format!("{name} = {}", self.plan.ty(Named::Type(id))).into(),
            Code::list("[", variants.into_iter().map(Code::from), "]"),
        ];
        page.line(Code::list("rt::impl_enumeration!(", facts, ");"));
    }

    fn select(&self, page: &mut Page, id: TypeId) {
        let declaration = self.plan.named_type(id);
        let (name, leaves, view) = (&declaration.rust, &declaration.leaves, self.viewed(&id.into()));
        let (mut entities, values): (Vec<_>, Vec<_>) =
            leaves.iter().partition(|it| matches!(it, Named::Entity(_)));
        let enumeration = |page: &mut Page, name: &str, is_copy: bool, content: &dyn Fn(&Type) -> String| {
            // A constant can be a pattern only if `PartialEq` is derived, and one that holds a reference never.
            match (is_copy, values.is_empty()) {
                (true, true) => {}
                (true, false) => page.line("#[derive(PartialEq)]"),
                (false, _) => page.line("#[derive(Clone, PartialEq)]"),
            }
            page.open(format!("pub enum {name}"));
            for &leaf in leaves {
                page.doc(&format!("See {}.", self.reference(leaf)));
                page.line(format!("{}({}),", self.plan.of(leaf).rust, content(&Type::Named(leaf))));
            }
            if leaves.is_empty() {
                empty_variant(page);
            }
            page.close();
            page.blank_line();
        };
        let is_copy = self.is_copy(&id.into());
        enumeration(page, name, is_copy, &|ty| self.owned(ty));
        page.doc(&format!("The view of [`{name}`]."));
        enumeration(page, &view, true, &|ty| self.viewed(ty));

        entities.sort_by_cached_key(|&leaf| match leaf {
            Named::Entity(entity) => Reverse(self.schema.ancestors(entity).len()),
            Named::Type(_) => Reverse(0),
        });
        let members = |open, members: &[Named]| {
            let member = |&leaf| format!("{} = {}", self.plan.of(leaf).rust, self.plan.ty(leaf)).into();
            Code::list(open, members.iter().map(member), "]")
        };
        let facts = [
            name.into(),
            view.clone().into(),
            members("entities: [", &entities),
            members("values: [", &values),
        ];
        page.line(Code::list("rt::impl_select!(", facts, ");"));
        if is_copy {
            page.line(format!("rt::impl_copy!({name});"));
        }
    }
}

/// Stands in where a type has no values, since a field of that type needs a placeholder.
const EMPTY: &str = "Empty";

fn empty_variant(page: &mut Page) {
    page.line("#[doc(hidden)]");
    page.line(format!("{EMPTY},"));
}
