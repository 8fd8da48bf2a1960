//! Views, and the enums that tell their subtypes apart.

use std::collections::{BTreeSet, HashSet};

use express_parser::ir::{AttributeKind, EntityId, Named, Type, TypeKind};
use proc_macro2::TokenStream;
use quote::quote;

use super::Api;
use super::docs::doc;
use super::rust_types::optional;
use crate::names::{RESERVED_METHODS, Scope, snake};
use crate::plan::number;
use express_lowering::Field;

/// rustc follows at most 128 `Deref`s, so a view this far down starts afresh, with methods for all that it inherits.
const WRAPPED_LEVELS: usize = 112;

impl Api<'_> {
    pub(super) fn entity(&self, id: EntityId) -> TokenStream {
        let (entity, declaration, fields) = (&self.schema[id], self.plan.entity(id), self.plan.fields(id));
        let (name, view, ty) = (&declaration.rust, &declaration.view, number(declaration.number));
        let docs = self.entity_doc(id, &fields);
        let owned = if entity.is_abstract {
            quote!(#[derive(Debug)] pub enum #name {})
        } else {
            self.entity_struct(id, &fields)
        };
        let parent = self.wrapped(id).map_or(quote!(rt::Instance), |parent| {
            let view = &self.plan.entity(parent).view;
            quote!(#view)
        });

        let ancestors = self.schema.ancestors(id);
        // A renamed SELECT is a type alias, and so covered by the one that it renames.
        let selects = ancestors.iter().flat_map(|&it| &self.plan.entity(it).selects);
        let selects: BTreeSet<_> =
            selects.filter(|&&it| matches!(self.schema[it].kind, TypeKind::Select(_))).collect();
        let is_a = ancestors
            .iter()
            .map(|&it| &self.plan.entity(it).rust)
            .chain(selects.into_iter().map(|&it| &self.plan.named_type(it).rust));

        let mut scope = Scope::new(RESERVED_METHODS);
        let mut methods = self.accessors(id, &fields, &mut scope);
        let unwrapped = self.first_supertypes(id).filter(|_| self.wrapped(id).is_none());
        let rules = [id].into_iter().chain(unwrapped).flat_map(|owner| {
            let functions = self.plan.rule_functions(Named::Entity(owner));
            self.schema[owner]
                .rules
                .iter()
                .zip(functions)
                .map(move |(rule, function)| (owner, rule, function))
        });
        for (owner, rule, function) in rules {
            let method = scope.claim(format!("check_{}", snake(&rule.label)));
            let docs = doc(format!(
                "The verdict of `{}.{}`.{}",
                self.plan.entity(owner).express,
                rule.label,
                self.source_block(rule.condition.span)
            ));
            methods.extend(quote! {
                #docs
                #[inline]
                pub fn #method(&self) -> rt::Result<rt::Logical> { rt::private::check_entity(self, #function) }
            });
        }
        let subtypes = self.subtypes(id, &mut methods);
        let methods = (!methods.is_empty()).then(|| quote!(impl<'m> #view<'m> { #methods }));
        let view_docs = doc(format!("The view of [`{name}`]. Inherited attributes come through `Deref`."));
        quote! {
            #docs
            #owned
            #view_docs
            #[derive(Clone, Copy)]
            pub struct #view<'m>(#parent<'m>);
            rt::impl_entity!(Schema, #name = #ty, #view: #parent, [#(#is_a),*]);
            #methods
            #subtypes
        }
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
    fn accessors(&self, id: EntityId, fields: &[Field], scope: &mut Scope) -> TokenStream {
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
            let name = snake(&attribute.name);
            let is_ambiguous = attribute.owner != id && repeated.contains(&name);
            let method = scope.claim(if is_ambiguous { self.qualified_name(field) } else { name });
            let (docs, attr) = (self.accessor_doc(field), self.plan.attr(field.root));
            let (result, reader) = match attribute.kind {
                AttributeKind::Inverse { source, .. } => {
                    let view = &self.plan.entity(source).view;
                    match attribute.ty {
                        Type::Aggregate(_) => (quote!(rt::Instances<'m, #view<'m>>), quote!(inverse)),
                        _ => (quote!(rt::Result<#view<'m>>), quote!(only_inverse)),
                    }
                }
                _ => {
                    let ty = optional(self.viewed(&attribute.ty), field.optional);
                    (quote!(rt::Result<#ty>), quote!(read))
                }
            };
            quote! {
                #docs
                #[inline]
                pub fn #method(&self) -> #result { rt::Instance::#reader(self, #attr) }
            }
        });
        accessors.collect()
    }

    /// For one of two attributes that have the same name.
    pub(super) fn qualified_name(&self, field: &Field) -> String {
        let attribute = &self.schema[field.attribute];
        format!("{}_{}", snake(&self.plan.entity(attribute.owner).express), snake(&attribute.name))
    }

    /// Adds the method to `methods`, and returns the enum.
    fn subtypes(&self, id: EntityId, methods: &mut TokenStream) -> Option<TokenStream> {
        let (declaration, subtypes) = (self.plan.entity(id), &self.schema[id].subtypes);
        subtypes.first()?;
        let (name, mut scope) = (&declaration.subtypes, Scope::new(""));
        let variants: Vec<_> =
            subtypes.iter().map(|&it| scope.claim(self.plan.entity(it).rust.to_string())).collect();
        let views = subtypes.iter().map(|&it| &self.plan.entity(it).view);
        let numbers: Vec<_> = subtypes.iter().map(|&it| number(self.plan.entity(it).number)).collect();
        let variant_docs =
            subtypes.iter().map(|&it| doc(format!("See {}.", self.reference(Named::Entity(it)))));
        let (other, view) = (scope.claim("Other".to_owned()), &declaration.view);
        methods.extend(quote! {
            /// Which direct subtype it is, to `match` on.
            #[inline]
            pub fn subtype(&self) -> #name<'m> {
                let instance = rt::Instance::instance(self);
                match instance.first_of(&[#(#numbers),*]) {
                    #(#numbers => #name::#variants(rt::View::wrap(instance)),)*
                    _ => #name::#other(*self),
                }
            }
        });
        let docs = doc(format!(
            "The direct subtypes of [`{}`]. A complex instance is the first that it belongs to.",
            declaration.rust
        ));
        Some(quote! {
            #docs
            #[derive(Clone, Copy, Debug)]
            #[non_exhaustive]
            pub enum #name<'m> {
                #(#variant_docs #variants(#views<'m>),)*
                /// An instance of no subtype.
                #other(#view<'m>),
            }
        })
    }
}
