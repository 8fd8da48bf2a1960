//! Views, and the enums that tell their subtypes apart.

use std::collections::{BTreeSet, HashSet};

use express_lowering::Field;
use express_parser::ir::{AttributeKind, EntityId, Named, Type, TypeKind};

use super::Api;
use super::methods::{self, Method, Name};
use super::rust_types::optional;
use crate::layout::{Code, Page};
use crate::names::{RESERVED_METHODS, Scope, snake};
use crate::plan::Plan;

/// rustc follows at most 128 `Deref`s, so a view this far down starts afresh, with methods for all that it inherits.
const WRAPPED_LEVELS: usize = 112;

/// What a method of some view may be called. A new spelling avoids them all, lest it hide an inherited one.
pub(super) fn method_names(plan: &Plan<'_>) -> HashSet<String> {
    let attributes = plan.schema.attributes.iter().flat_map(|attribute| {
        let name = snake(&attribute.name);
        [format!("{}_{name}", snake(&plan.entity(attribute.owner).express)), name]
    });
    let rules = plan.schema.entities.iter().flat_map(|entity| &entity.rules);
    attributes.chain(rules.map(|rule| format!("check_{}", snake(&rule.label)))).collect()
}

impl Api<'_> {
    pub(super) fn entity(&self, page: &mut Page, id: EntityId) {
        let (declaration, fields) = (self.plan.entity(id), self.plan.fields(id));
        let (name, view) = (&declaration.rust, &declaration.view);
        let parent = self.wrapped(id).map_or("rt::Instance", |parent| &self.plan.entity(parent).view);
        let mut facts = vec![
            format!("{name} = {}", self.plan.ty(Named::Entity(id))).into(),
            format!("view: {view}({parent})").into(),
            Code::list("is_a: [", self.kinds(id).map(Code::from), "]"),
        ];
        page.doc(&self.entity_doc(id, &fields));
        if self.schema[id].is_abstract {
            page.line("#[derive(Debug)]");
            page.line(format!("pub enum {name} {{}}"));
        } else {
            let members = self.entity_struct(page, id, &fields);
            facts.push(Code::list("fields: [", members.into_iter().map(Code::from), "]"));
        }

        page.blank_line();
        page.doc(&format!("The view of [`{name}`]. Inherited attributes come through `Deref`."));
        page.line(format!("pub struct {view}<'m>({parent}<'m>);"));
        let mut scope = Scope::new(RESERVED_METHODS);
        let mut methods = self.accessors(id, &fields, &mut scope);
        methods.extend(self.checks(id, &mut scope));
        methods.iter_mut().for_each(|it| it.name.give_way(|name| self.view_methods.contains(name)));
        if !methods.is_empty() {
            page.blank_line();
            page.open(format!("impl<'m> {view}<'m>"));
            methods::print_all(page, methods, scope);
            page.close();
        }
        page.blank_line();
        page.line(Code::list("rt::impl_entity!(", facts, ");"));
        self.subtypes(page, id);
    }

    /// Itself, its supertypes, and the SELECTs that any of them is a member of.
    fn kinds(&self, id: EntityId) -> impl Iterator<Item = &String> {
        let ancestors = self.schema.ancestors(id);
        // A renamed SELECT is a type alias, and so covered by the one that it renames.
        let selects = ancestors.iter().flat_map(|&it| &self.plan.entity(it).selects);
        let selects = selects.filter(|&&it| matches!(self.schema[it].kind, TypeKind::Select(_)));
        let selects: BTreeSet<_> = selects.map(|&it| &self.plan.named_type(it).rust).collect();
        ancestors.into_iter().map(|it| &self.plan.entity(it).rust).chain(selects)
    }

    fn checks(&self, id: EntityId, scope: &mut Scope) -> Vec<Method> {
        let unwrapped = self.first_supertypes(id).filter(|_| self.wrapped(id).is_none());
        let mut checks = Vec::new();
        for owner in [id].into_iter().chain(unwrapped) {
            let functions = self.plan.rule_functions(Named::Entity(owner));
            checks.extend(self.schema[owner].rules.iter().zip(functions).map(|(rule, function)| {
                Method::new(
                    Name::claim(scope, &["check", &rule.label]),
                    self.rule_doc(&self.plan.entity(owner).express, rule),
                    "(&self) -> rt::Result<rt::Logical>",
                    format!("check(self, {function})"),
                )
            }));
        }
        checks
    }

    /// The supertype whose view its own view wraps and dereferences to.
    fn wrapped(&self, id: EntityId) -> Option<EntityId> {
        let depth = self.first_supertypes(id).count();
        self.first_supertypes(id).next().filter(|_| !depth.is_multiple_of(WRAPPED_LEVELS))
    }

    fn first_supertypes(&self, id: EntityId) -> impl Iterator<Item = EntityId> {
        std::iter::successors(Some(id), |&it| self.schema[it].supertypes.first().copied()).skip(1)
    }

    /// What the wrapped view does not have: own attributes, and those of other supertypes.
    fn accessors(&self, id: EntityId, fields: &[Field], scope: &mut Scope) -> Vec<Method> {
        let inherited = self.wrapped(id).map_or(Vec::new(), |parent| self.plan.fields(parent));
        let is_new = |field: &&Field| {
            !inherited.iter().any(|it| (it.attribute, it.optional) == (field.attribute, field.optional))
        };
        let mut seen = HashSet::new();
        let repeated: HashSet<_> = fields
            .iter()
            .map(|it| snake(&self.schema[it.attribute].name))
            .filter(|it| !seen.insert(it.clone()))
            .collect();
        let accessors = fields.iter().filter(is_new).map(|field| {
            let attribute = &self.schema[field.attribute];
            let is_ambiguous = attribute.owner != id && repeated.contains(&snake(&attribute.name));
            let (result, reader) = match attribute.kind {
                AttributeKind::Inverse { source, .. } => {
                    let view = &self.plan.entity(source).view;
                    match attribute.ty {
                        Type::Aggregate(_) => (format!("rt::Instances<'m, {view}<'m>>"), "inverse"),
                        _ => (format!("rt::Result<{view}<'m>>"), "only_inverse"),
                    }
                }
                _ => {
                    (format!("rt::Result<{}>", optional(self.viewed(&attribute.ty), field.optional)), "read")
                }
            };
            Method::new(
                Name::claim(scope, &self.name_parts(field, is_ambiguous)),
                self.accessor_doc(field),
                format!("(&self) -> {result}"),
                format!("{reader}(self, {})", self.plan.attr(field.root)),
            )
        });
        accessors.collect()
    }

    /// One of two attributes that have the same name is called after its owner too.
    pub(super) fn name_parts(&self, field: &Field, is_ambiguous: bool) -> Vec<&str> {
        let attribute = &self.schema[field.attribute];
        let owner = is_ambiguous.then(|| self.plan.entity(attribute.owner).express.as_str());
        owner.into_iter().chain([attribute.name.as_str()]).collect()
    }

    fn subtypes(&self, page: &mut Page, id: EntityId) {
        let (declaration, subtypes) = (self.plan.entity(id), &self.schema[id].subtypes);
        if subtypes.is_empty() {
            return;
        }
        let (name, view, mut scope) = (&declaration.subtypes, &declaration.view, Scope::new(""));
        page.blank_line();
        page.doc(&format!(
            "The direct subtypes of [`{}`]. A complex instance is the first that it belongs to.",
            declaration.rust
        ));
        page.line("#[derive(Debug)]");
        page.line("#[non_exhaustive]");
        page.open(format!("pub enum {name}<'m>"));
        let mut variants = Vec::new();
        for &subtype in subtypes {
            let variant = scope.claim(self.plan.entity(subtype).rust.clone());
            page.doc(&format!("See {}.", self.reference(Named::Entity(subtype))));
            page.line(format!("{variant}({}<'m>),", self.plan.entity(subtype).view));
            variants.push(variant.into());
        }
        let other = scope.claim("Other".to_owned());
        page.doc("An instance of no subtype.");
        page.line(format!("{other}({view}<'m>),"));
        page.close();
        page.blank_line();
        let facts = [format!("{view} => {name}::{other}").into(), Code::list("[", variants, "]")];
        page.line(Code::list("rt::impl_subtypes!(", facts, ");"));
    }
}
