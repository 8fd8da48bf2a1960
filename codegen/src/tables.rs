//! The static descriptions that the runtime's reader, writer and checker run on.

use std::collections::{BTreeSet, HashMap, HashSet};

use express_parser::ir::{
    AggregateKind, AttributeId, AttributeKind, EntityId, Expr, ExprKind, Named, Schema, SupertypeExpr, Type,
    TypeId, TypeKind, WhereRule, Width,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::ifc;
use crate::logic::{Logic, literal_integer};
use crate::plan::{Plan, number};

pub struct Tables<'a, 'l> {
    plan: &'a Plan<'a>,
    logic: &'l mut Logic<'a>,
    anonymous: Vec<TokenStream>,
    anonymous_numbers: HashMap<String, usize>,
}

/// An upper bound on the entities, named types and anonymous types.
pub fn most_types(schema: &Schema) -> usize {
    fn anonymous(ty: &Type) -> usize {
        match ty {
            Type::Aggregate(aggregate) => 1 + anonymous(&aggregate.element),
            _ => usize::from(!matches!(ty, Type::Named(_))),
        }
    }
    let defined = schema
        .types
        .iter()
        .filter_map(|it| if let TypeKind::Defined(ty) = &it.kind { Some(ty) } else { None });
    let written = schema.attributes.iter().map(|attribute| &attribute.ty).chain(defined);
    schema.entities.len() + schema.types.len() + written.map(anonymous).sum::<usize>()
}

impl<'a, 'l> Tables<'a, 'l> {
    /// Each file's name and content. All rule code must have been emitted, since it adds to the roles.
    pub fn emit(plan: &'a Plan<'a>, logic: &'l mut Logic<'a>) -> [(&'static str, TokenStream); 4] {
        let mut tables = Self { plan, logic, anonymous: Vec::new(), anonymous_numbers: HashMap::new() };
        let attributes: Vec<_> = plan.attributes.iter().map(|&id| tables.attribute(id)).collect();
        let entities: Vec<_> = plan.entities.iter().map(|&id| tables.entity(id)).collect();
        let mut types: Vec<_> = plan.types.iter().map(|&id| tables.named_type(id)).collect();
        types.append(&mut tables.anonymous);
        [
            ("tables_attributes", quote!(static ATTRIBUTES: &[AttributeDef] = &[#(#attributes),*];)),
            ("tables_entities", quote!(static ENTITIES: &[EntityDef] = &[#(#entities),*];)),
            ("tables_types", quote!(static TYPES: &[TypeDef] = &[#(#types),*];)),
            ("tables_schema", tables.schema()),
        ]
    }

    fn schema(&self) -> TokenStream {
        let (plan, schema) = (self.plan, self.plan.schema);
        let name = &schema.modules[0].name;
        let named_types = number(plan.types.len());
        let aliases =
            plan.named().filter(|&named| plan.of(named).express != schema.name_of(named)).map(|named| {
                let (declared, ty) = (schema.name_of(named), self.ty_of(named));
                quote!((#declared, #ty))
            });
        let inverted = schema.attributes.iter().filter_map(|it| match it.kind {
            AttributeKind::Inverse { role, .. } => Some(role),
            _ => None,
        });
        let roles: BTreeSet<_> =
            inverted.chain(self.logic.roles()).map(|role| plan.attribute_number(role)).collect();
        let roles = roles.into_iter().map(number);
        let items = plan.items.iter().map(|(item, _)| item);
        let rules = schema.rules.iter().zip(&self.logic.names.global_rules).map(|(rule, functions)| {
            let (name, rules) = (&rule.name, self.rules(&rule.rules, functions));
            quote!(GlobalRuleDef { name: #name, rules: #rules })
        });
        let documentation =
            option(plan.documentation.as_ref().map(|[entities, others]| quote!([#entities, #others])));
        let conventions = option(ifc::conventions(schema));
        let doc = format!(" The compiled schema `{name}`.");
        quote! {
            #[doc = #doc]
            pub static SCHEMA: rt::Schema = rt::Schema::new(Tables {
                name: #name,
                entities: ENTITIES,
                types: TYPES,
                named_types: #named_types,
                aliases: &[#(#aliases),*],
                attributes: ATTRIBUTES,
                roles: &[#(Attr(#roles)),*],
                items: &[#(#items),*],
                rules: &[#(#rules),*],
                documentation: #documentation,
                conventions: #conventions,
            });
        }
    }

    fn entity(&self, id: EntityId) -> TokenStream {
        let (plan, schema, entity) = (self.plan, self.plan.schema, &self.plan.schema[id]);
        let (name, module, is_abstract) =
            (&plan.entity(id).express, &schema[entity.module].name, entity.is_abstract);
        let supertypes = self.entities(&entity.supertypes);
        let selects = self.selects(Named::Entity(id));
        let start = entity.attributes.first().map_or(0, |&first| plan.attribute_number(first));
        let (start, end) = (number(start), number(start + entity.attributes.len()));
        let rules = self.rules(&entity.rules, &self.logic.names.rules[&Named::Entity(id)]);
        let uniques = entity.uniques.iter().map(|unique| {
            let (label, attributes) = (&unique.label, unique.attributes.iter().map(|&it| self.attr(it)));
            quote!(UniqueDef { label: #label, attributes: &[#(#attributes),*] })
        });
        let constraints = schema.subtype_constraints.iter().filter(|it| it.entity == id).flat_map(|it| {
            let cover = Some(self.entities(&it.total_over)).filter(|_| !it.total_over.is_empty());
            it.expression
                .iter()
                .map(|expression| self.subtypes(expression))
                .chain(cover.map(|cover| quote!(Subtypes::TotalOver(#cover))))
        });
        quote!(EntityDef {
            name: #name,
            schema: #module,
            is_abstract: #is_abstract,
            supertypes: #supertypes,
            selects: #selects,
            attributes: (#start, #end),
            rules: #rules,
            uniques: &[#(#uniques),*],
            constraints: &[#(#constraints),*],
        })
    }

    fn subtypes(&self, expression: &SupertypeExpr) -> TokenStream {
        let (variant, parts) = match expression {
            SupertypeExpr::Entity(id) => {
                let ty = self.ty_of(Named::Entity(*id));
                return quote!(Subtypes::Entity(#ty));
            }
            SupertypeExpr::OneOf(parts) => (quote!(OneOf), parts),
            SupertypeExpr::And(parts) => (quote!(And), parts),
            SupertypeExpr::AndOr(parts) => (quote!(AndOr), parts),
        };
        let parts = parts.iter().map(|part| self.subtypes(part));
        quote!(Subtypes::#variant(&[#(#parts),*]))
    }

    fn attribute(&mut self, id: AttributeId) -> TokenStream {
        let attribute = &self.plan.schema[id];
        let (name, owner) = (&attribute.name, self.ty_of(Named::Entity(attribute.owner)));
        let (ty, root) = (self.ty(&attribute.ty), self.attr(self.plan.schema.first_declaration(id)));
        let kind = match attribute.kind {
            AttributeKind::Explicit { optional: false } => quote!(Mandatory),
            AttributeKind::Explicit { optional: true } => quote!(Optional),
            AttributeKind::Derived(_) => {
                let function = &self.logic.names.derived[&id];
                quote!(Derived(logic::derived::#function))
            }
            AttributeKind::Inverse { source, role } => {
                let (source, role) = (self.ty_of(Named::Entity(source)), self.attr(role));
                quote!(Inverse(#source, #role))
            }
        };
        quote!(AttributeDef { name: #name, owner: #owner, ty: #ty, root: #root, kind: AttributeKind::#kind })
    }

    fn named_type(&mut self, id: TypeId) -> TokenStream {
        let (plan, declaration) = (self.plan, &self.plan.schema[id]);
        let renamed = match declaration.kind {
            TypeKind::Defined(Type::Named(base @ Named::Type(_))) => Some(self.ty_of(base)),
            _ => None,
        };
        let (kind, parent) = match &renamed {
            // A renamed SELECT is one with a single member, so both have their rules applied alike.
            Some(base) if plan.is_select(id) => (quote!(Select(&[#base])), None),
            _ => (self.kind(&id.into()), renamed),
        };
        let (name, module, parent) =
            (&plan.named_type(id).express, &plan.schema[declaration.module].name, option(parent));
        let selects = self.selects(Named::Type(id));
        let rules = self.rules(&declaration.rules, &self.logic.names.rules[&Named::Type(id)]);
        let ruled = self.is_ruled(id, &mut HashSet::new());
        quote!(TypeDef {
            name: #name, schema: #module, kind: TypeKind::#kind, parent: #parent, selects: #selects, rules: #rules, ruled: #ruled
        })
    }

    fn is_ruled(&self, id: TypeId, seen: &mut HashSet<TypeId>) -> bool {
        let declaration = &self.plan.schema[id];
        seen.insert(id)
            && (!declaration.rules.is_empty() || match &declaration.kind {
                TypeKind::Defined(Type::Named(Named::Type(base))) => self.is_ruled(*base, seen),
                TypeKind::Select(members) => members.iter().any(
                    |member| matches!(*member, Named::Type(it) if self.plan.is_select(it) && self.is_ruled(it, seen)),
                ),
                _ => false,
            })
    }

    /// Numbers an anonymous type on first sight.
    fn ty(&mut self, ty: &Type) -> TokenStream {
        if let Type::Named(named) = ty {
            return self.ty_of(*named);
        }
        let kind = self.kind(ty);
        let next = self.plan.entities.len() + self.plan.types.len() + self.anonymous.len();
        let assigned = *self.anonymous_numbers.entry(kind.to_string()).or_insert(next);
        if assigned == next {
            self.anonymous.push(quote!(TypeDef::anonymous(TypeKind::#kind)));
        }
        let assigned = number(assigned);
        quote!(Ty(#assigned))
    }

    fn kind(&mut self, ty: &Type) -> TokenStream {
        let schema = self.plan.schema;
        match schema.underlying(ty) {
            Type::Integer => quote!(Integer),
            Type::Real => quote!(Real),
            Type::Number => quote!(Number),
            Type::Boolean => quote!(Boolean),
            Type::Logical => quote!(Logical),
            Type::Generic | Type::Label(_) | Type::GenericEntity => quote!(Generic),
            Type::String(width) => self.width(quote!(String), width.as_ref()),
            Type::Binary(width) => self.width(quote!(Binary), width.as_ref()),
            Type::Named(entity @ Named::Entity(_)) => {
                let entity = self.ty_of(*entity);
                quote!(Entity(#entity))
            }
            Type::Named(Named::Type(id)) => match &schema[*id].kind {
                TypeKind::Select(members) => {
                    let members = members.iter().map(|&member| self.ty_of(self.plan.member(member)));
                    quote!(Select(&[#(#members),*]))
                }
                TypeKind::Enumeration(items) => {
                    let items = items.iter().map(|item| number(self.plan.item_number(item)));
                    quote!(Enumeration(&[#(Item(#items)),*]))
                }
                TypeKind::Defined(inner) => self.kind(inner),
            },
            Type::Aggregate(aggregate) => {
                let kind = match aggregate.kind {
                    AggregateKind::Array => quote!(Array),
                    AggregateKind::List => quote!(List),
                    AggregateKind::Set => quote!(Set),
                    AggregateKind::Bag => quote!(Bag),
                    AggregateKind::Any => quote!(Any),
                };
                let (low, high) = match &aggregate.bounds {
                    Some((low, high)) => (self.bound(low), self.bound(high)),
                    None if aggregate.kind == AggregateKind::Array => {
                        (quote!(Bound::Open), quote!(Bound::Open))
                    }
                    None => (quote!(Bound::Fixed(0)), quote!(Bound::Open)),
                };
                let (unique, optional, element) =
                    (aggregate.unique, aggregate.optional, self.ty(&aggregate.element));
                quote!(Aggregate(AggregateDef {
                    kind: AggregateKind::#kind, low: #low, high: #high, unique: #unique, optional: #optional, element: #element
                }))
            }
        }
    }

    fn width(&mut self, variant: TokenStream, width: Option<&Width>) -> TokenStream {
        let (limit, fixed) =
            width.map_or((quote!(Bound::Open), false), |it| (self.bound(&it.width), it.fixed));
        quote!(#variant(Width { limit: #limit, fixed: #fixed }))
    }

    fn bound(&mut self, bound: &Expr) -> TokenStream {
        match literal_integer(self.plan.schema, bound).map(Literal::i64_unsuffixed) {
            Some(value) => quote!(Bound::Fixed(#value)),
            None if matches!(bound.kind, ExprKind::Indeterminate) => quote!(Bound::Open),
            None => {
                let function = self.logic.bound(bound);
                quote!(Bound::Computed(logic::derived::#function))
            }
        }
    }

    fn rules(&self, rules: &[WhereRule], functions: &[Ident]) -> TokenStream {
        let rules = rules.iter().zip(functions).map(|(rule, function)| {
            let (label, express) =
                (&rule.label, crate::api::express_text(self.plan, rule.condition.span).unwrap_or_default());
            quote!(RuleDef { label: #label, check: logic::rules::#function, express: #express })
        });
        quote!(&[#(#rules),*])
    }

    fn selects(&self, member: Named) -> TokenStream {
        let selects = self.plan.of(member).selects.iter().map(|&id| self.ty_of(Named::Type(id)));
        quote!(&[#(#selects),*])
    }

    fn entities(&self, entities: &[EntityId]) -> TokenStream {
        let entities = entities.iter().map(|&id| self.ty_of(Named::Entity(id)));
        quote!(&[#(#entities),*])
    }

    fn ty_of(&self, named: Named) -> TokenStream {
        let assigned = number(self.plan.of(named).number);
        quote!(Ty(#assigned))
    }

    fn attr(&self, id: AttributeId) -> TokenStream {
        let assigned = number(self.plan.attribute_number(id));
        quote!(Attr(#assigned))
    }
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}
