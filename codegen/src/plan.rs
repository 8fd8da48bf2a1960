//! What every part of the generator must agree on: the numbers and names of declarations.

use std::collections::{BTreeSet, HashMap, HashSet};

use express_parser::ir::{AttributeId, AttributeKind, EntityId, Named, Schema, Type, TypeId, TypeKind};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::names::{self, Scope};
use crate::{Analysis, Config, ifc};

/// The runtime expects the items of `LOGICAL` first, in this order.
const LOGICAL_ITEMS: [&str; 3] = ["F", "U", "T"];

pub struct Plan<'a> {
    pub config: &'a Config,
    pub analysis: &'a Analysis,
    pub schema: &'a Schema,
    /// In the order of the tables, as are `types`, `attributes` and `items`.
    pub entities: Vec<EntityId>,
    pub types: Vec<TypeId>,
    pub attributes: Vec<AttributeId>,
    pub items: Vec<(String, Ident)>,
    /// Link templates for entities and for all else.
    pub documentation: Option<[String; 2]>,
    declarations: HashMap<Named, Declaration>,
    attribute_names: HashMap<AttributeId, (usize, Ident)>,
}

/// An entity or a type.
pub struct Declaration {
    pub number: usize,
    /// Its name in files: the declared one, unless the root schema renames it or has a namesake.
    pub express: String,
    pub rust: Ident,
    /// The name of its view, if it is an entity or a SELECT.
    pub view: Ident,
    /// The name of the enum of its subtypes, if it has any.
    pub subtypes: Ident,
    pub constant: Ident,
    /// Every SELECT that it is a member of, directly or through another.
    pub selects: Vec<TypeId>,
    /// A SELECT's members with nested SELECTs flattened, and a type that stands for an entity as that entity.
    pub leaves: Vec<Named>,
}

/// An attribute as one entity has it, after every redeclaration on the way.
#[derive(Clone, Copy)]
pub struct Field {
    pub root: AttributeId,
    /// The declaration that settles its type and kind.
    pub attribute: AttributeId,
    pub optional: bool,
}

impl<'a> Plan<'a> {
    pub fn new(config: &'a Config, analysis: &'a Analysis) -> Self {
        let schema = analysis.schema();
        let express = express_names(schema);
        let mut entities: Vec<_> = (0..schema.entities.len()).map(EntityId).collect();
        let mut types: Vec<_> = (0..schema.types.len()).map(TypeId).collect();
        entities.sort_by_cached_key(|&id| express[&Named::Entity(id)].to_ascii_uppercase());
        types.sort_by_cached_key(|&id| express[&Named::Type(id)].to_ascii_uppercase());
        let attributes: Vec<_> = entities.iter().flat_map(|&id| &schema[id].attributes).copied().collect();

        let mut constants = Scope::new("");
        let attribute_names = attributes.iter().enumerate().map(|(number, &id)| {
            let name = format!("{}_{}", express[&Named::Entity(schema[id].owner)], schema[id].name);
            (id, (number, constants.claim(names::shouty(&name))))
        });
        let custom = config.documentation_url.clone().map(|template| [template.clone(), template]);
        let mut plan = Self {
            config,
            analysis,
            schema,
            items: items(schema),
            documentation: custom.or_else(|| ifc::documentation(schema)),
            declarations: HashMap::new(),
            attribute_names: attribute_names.collect(),
            entities,
            types,
            attributes,
        };
        plan.declare(express);
        plan
    }

    fn declare(&mut self, express: HashMap<Named, String>) {
        let (mut scope, mut constants) = (Scope::new(names::RESERVED_TYPES), Scope::new(""));
        // The schema's own names come first, so a clash costs only a name that we made up.
        let named: Vec<_> = self.named().map(|it| (it, scope.claim(names::camel(&express[&it])))).collect();
        for (number, (named, rust)) in named.into_iter().enumerate() {
            let stem = rust.to_string().trim_end_matches('_').to_owned();
            let declaration = Declaration {
                number,
                express: express[&named].clone(),
                view: scope.claim(format!("{stem}Ref")),
                subtypes: scope.claim(format!("{stem}Subtype")),
                rust,
                constant: constants.claim(names::shouty(&express[&named])),
                selects: Vec::new(),
                leaves: if let Named::Type(id) = named { self.leaves(id) } else { Vec::new() },
            };
            self.declarations.insert(named, declaration);
        }
        for select in self.types.clone() {
            for leaf in self.named_type(select).leaves.clone() {
                self.declarations.entry(leaf).and_modify(|declaration| declaration.selects.push(select));
            }
        }
    }

    /// Entities, then types, in the order of their numbers.
    pub fn named(&self) -> impl Iterator<Item = Named> {
        self.entities.iter().copied().map(Named::Entity).chain(self.types.iter().copied().map(Named::Type))
    }

    pub fn of(&self, named: Named) -> &Declaration {
        &self.declarations[&named]
    }

    pub fn entity(&self, id: EntityId) -> &Declaration {
        self.of(Named::Entity(id))
    }

    pub fn named_type(&self, id: TypeId) -> &Declaration {
        self.of(Named::Type(id))
    }

    /// `ty::IFC_WALL`.
    pub fn ty(&self, named: Named) -> TokenStream {
        let constant = &self.of(named).constant;
        quote!(ty::#constant)
    }

    pub fn attribute_number(&self, id: AttributeId) -> usize {
        self.attribute_names[&id].0
    }

    pub fn attribute_constant(&self, id: AttributeId) -> &Ident {
        &self.attribute_names[&id].1
    }

    /// `attr::IFC_ROOT_NAME`.
    pub fn attr(&self, id: AttributeId) -> TokenStream {
        let constant = self.attribute_constant(id);
        quote!(attr::#constant)
    }

    pub fn item_number(&self, name: &str) -> usize {
        let name = name.to_ascii_uppercase();
        let sorted = || {
            self.items[LOGICAL_ITEMS.len()..].partition_point(|(item, _)| *item < name) + LOGICAL_ITEMS.len()
        };
        LOGICAL_ITEMS.iter().position(|&item| item == name).unwrap_or_else(sorted)
    }

    /// The enumeration or SELECT that a type is, or merely renames.
    pub fn constructed(&self, ty: &Type) -> Option<(TypeId, &'a TypeKind)> {
        let Type::Named(Named::Type(id)) = *self.schema.underlying(ty) else { return None };
        Some((id, &self.schema[id].kind))
    }

    /// Whether a type is a SELECT, or renames one.
    pub fn is_select(&self, id: TypeId) -> bool {
        matches!(self.constructed(&id.into()), Some((_, TypeKind::Select(_))))
    }

    /// A SELECT's member, with a type that stands for an entity as that entity.
    pub fn member(&self, named: Named) -> Named {
        match *self.schema.underlying(&Type::Named(named)) {
            Type::Named(entity @ Named::Entity(_)) => entity,
            _ => named,
        }
    }

    fn leaves(&self, id: TypeId) -> Vec<Named> {
        let mut seen = HashSet::new();
        let members = self.schema.select_leaves(id).into_iter().map(|leaf| self.member(leaf));
        members.filter(|&leaf| seen.insert(leaf)).collect()
    }

    /// The attributes written in a file, in order, then the other derived and inverse ones. The
    /// runtime's layouts follow the same rules.
    pub fn fields(&self, entity: EntityId) -> Vec<Field> {
        let schema = self.schema;
        let mut fields: Vec<Field> = Vec::new();
        for id in
            schema.ancestors(entity).into_iter().flat_map(|owner| schema[owner].attributes.iter().copied())
        {
            let optional = matches!(schema[id].kind, AttributeKind::Explicit { optional: true });
            match fields.iter_mut().find(|field| Some(field.root) == schema[id].redeclares) {
                None => fields.push(Field { root: id, attribute: id, optional }),
                Some(field) if self.is_explicit(id) && !self.is_explicit(field.attribute) => {}
                Some(field) => (field.attribute, field.optional) = (id, field.optional && optional),
            }
        }
        fields.sort_by_key(|field| !self.is_explicit(field.root));
        fields
    }

    pub fn is_explicit(&self, id: AttributeId) -> bool {
        matches!(self.schema[id].kind, AttributeKind::Explicit { .. })
    }

    pub fn link(&self, name: &str, is_entity: bool) -> Option<String> {
        let template = &self.documentation.as_ref()?[usize::from(!is_entity)];
        Some(template.replace("{Name}", name).replace("{name}", &name.to_ascii_lowercase()))
    }
}

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn express_names(schema: &Schema) -> HashMap<Named, String> {
    let entities =
        schema.entities.iter().enumerate().map(|(at, it)| (Named::Entity(EntityId(at)), it.module));
    let types = schema.types.iter().enumerate().map(|(at, it)| (Named::Type(TypeId(at)), it.module));
    let alias = |named| {
        schema.modules[0].aliases.iter().find(|(_, it)| *it == named).map(|(alias, _)| alias.as_str())
    };
    let mut all: Vec<_> = entities.chain(types).collect();
    // What the root schema declares or renames has first claim on a name.
    all.sort_by_key(|&(named, module)| module.0 != 0 && alias(named).is_none());
    let mut taken = HashSet::new();
    let names = all.into_iter().map(|(named, module)| {
        let mut name = alias(named).unwrap_or(schema.name_of(named)).to_owned();
        while !taken.insert(name.to_ascii_uppercase()) {
            name = format!("{}_{name}", schema[module].name);
        }
        (named, name)
    });
    names.collect()
}

fn items(schema: &Schema) -> Vec<(String, Ident)> {
    let declared = schema
        .types
        .iter()
        .flat_map(|it| if let TypeKind::Enumeration(items) = &it.kind { &items[..] } else { &[] });
    let sorted: BTreeSet<_> =
        declared.map(|item| item.to_ascii_uppercase()).filter(|it| !LOGICAL_ITEMS.contains(&&**it)).collect();
    let mut scope = Scope::new("");
    LOGICAL_ITEMS
        .map(String::from)
        .into_iter()
        .chain(sorted)
        .map(|item| (item.clone(), scope.claim(item)))
        .collect()
}
