//! What a schema declares, by number. The runtime's tables have the same parts.

use std::collections::{BTreeSet, HashSet};

use express_parser::ir::{self, AggregateKind, AttributeId, EntityId, Named, SupertypeExpr, Type, TypeId};

use crate::code::{Lowering, literal_integer};
use crate::{Attr, Item, Repr, Ty, ifc};

pub struct Tables {
    pub name: String,
    pub entities: Vec<EntityDef>,
    /// The named ones, then the anonymous ones.
    pub types: Vec<TypeDef>,
    pub attributes: Vec<AttributeDef>,
    pub aliases: Vec<(String, Ty)>,
    pub origins: Vec<(Ty, String)>,
    pub type_strings: Vec<(String, Ty)>,
    pub outsiders: Vec<Ty>,
    pub renamed_selects: Vec<Ty>,
    pub roles: Vec<Attr>,
    /// Link templates for entities and for all else.
    pub documentation: Option<[String; 2]>,
    /// Whether it is of a family that handwritten checks and intrinsics exist for.
    pub has_extensions: bool,
}

pub struct EntityDef {
    pub name: String,
    pub is_abstract: bool,
    pub supertypes: Vec<Ty>,
    pub uniques: Vec<(String, Vec<Attr>)>,
    pub constraints: Vec<Subtypes>,
}

pub enum Subtypes {
    Entity(Ty),
    OneOf(Vec<Subtypes>),
    And(Vec<Subtypes>),
    AndOr(Vec<Subtypes>),
    TotalOver(Vec<Ty>),
}

pub struct TypeDef {
    /// Empty for an anonymous type.
    pub name: String,
    pub kind: TypeKind,
    pub parent: Option<Ty>,
    pub ruled: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum TypeKind {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    /// With its width, and whether that is fixed.
    String(Bound, bool),
    Binary(Bound, bool),
    /// With the first of the enumerations that it extends, or else itself.
    Enumeration(Vec<Item>, Ty),
    Select(Vec<Ty>),
    Entity(Ty),
    Aggregate {
        kind: AggregateKind,
        low: Bound,
        high: Bound,
        unique: bool,
        optional: bool,
        element: Ty,
    },
    Generic,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bound {
    Open,
    Fixed(i64),
    /// A position in [`Program::bounds`](crate::Program::bounds).
    Computed(usize),
}

pub struct AttributeDef {
    pub name: String,
    pub owner: Ty,
    pub ty: Ty,
    pub redeclares: Option<Attr>,
    pub kind: AttributeKind,
    /// What [`Op::Get`](crate::Op::Get) gives, unless it is asked for a dynamic value.
    pub repr: Repr,
}

pub enum AttributeKind {
    Mandatory,
    Optional,
    Derived,
    Inverse(Ty, Attr),
}

/// A SELECT's member, with a type that stands for an entity as that entity.
pub fn select_member(schema: &ir::Schema, named: Named) -> Named {
    match *schema.underlying(&Type::Named(named)) {
        Type::Named(entity @ Named::Entity(_)) => entity,
        _ => named,
    }
}

/// Whether a type is a SELECT, or renames one.
pub fn is_select(schema: &ir::Schema, id: TypeId) -> bool {
    matches!(schema.constructed(&id.into()), Some((_, ir::TypeKind::Select(_))))
}

impl Lowering<'_> {
    /// All code must have been lowered, since it adds to the roles and to the anonymous types.
    pub(crate) fn tables(&self, domain: &HashSet<EntityId>) -> Tables {
        let (schema, numbering) = (self.schema, self.numbering);
        let attributes: Vec<_> = numbering.attributes.iter().map(|&id| self.attribute_def(id)).collect();
        let ruled = ruled_types(schema);
        let mut types: Vec<_> =
            numbering.types.iter().map(|&id| self.type_def(id, ruled.contains(&id))).collect();
        let anonymous = self.anonymous_types.take().into_list().into_iter();
        types.extend(anonymous.map(|kind| TypeDef { name: String::new(), kind, parent: None, ruled: false }));

        let inverted = attributes
            .iter()
            .filter_map(|it| if let AttributeKind::Inverse(_, role) = it.kind { Some(role) } else { None });
        let roles: BTreeSet<_> = inverted.chain(self.roles.take()).collect();
        let renamed = numbering.named().filter(|&named| numbering.name(named) != schema.name_of(named));
        let renames_select =
            |&&id: &&TypeId| matches!(schema[id].kind, ir::TypeKind::Defined(_)) && is_select(schema, id);
        let custom = self.options.documentation_url.clone().map(|template| [template.clone(), template]);
        Tables {
            name: schema.modules[0].name.clone(),
            entities: self.entity_defs(),
            types,
            attributes,
            aliases: renamed.map(|named| (schema.name_of(named).to_owned(), numbering.ty(named))).collect(),
            origins: numbering.named().filter_map(|named| self.origin(named)).collect(),
            type_strings: self.type_strings(),
            outsiders: numbering
                .entities
                .iter()
                .filter(|id| !domain.contains(id))
                .map(|&id| numbering.entity(id))
                .collect(),
            renamed_selects: numbering
                .types
                .iter()
                .filter(renames_select)
                .map(|&id| self.ty(&id.into()))
                .collect(),
            roles: roles.into_iter().collect(),
            documentation: custom.or_else(|| ifc::documentation(schema)),
            has_extensions: ifc::is_ifc(schema),
        }
    }

    fn origin(&self, named: Named) -> Option<(Ty, String)> {
        let (schema, name) = (self.schema, self.schema.name_of(named));
        let module = match named {
            Named::Entity(id) => schema[id].module,
            Named::Type(id) => schema[id].module,
        };
        (module.0 != 0 || self.numbering.name(named) != name).then(|| {
            (self.numbering.ty(named), format!("{}.{name}", schema[module].name).to_ascii_uppercase())
        })
    }

    /// Where the runtime, going by the name after the dot, would not resolve a string as a literal is resolved.
    fn type_strings(&self) -> Vec<(String, Ty)> {
        let differs = |&(prefix, name, named): &(&str, &str, Named)| match prefix {
            "" => !self.numbering.name(named).eq_ignore_ascii_case(name),
            _ => self.schema.type_name(&format!(".{name}")) != Some(ir::TypeName::Named(named)),
        };
        let spelt = |(prefix, name, named)| {
            (format!("{prefix}.{name}").to_ascii_uppercase(), self.numbering.ty(named))
        };
        let mut strings: Vec<_> = self.schema.type_names().filter(differs).map(spelt).collect();
        strings.sort_unstable();
        strings
    }

    fn entity_defs(&self) -> Vec<EntityDef> {
        let (schema, numbering) = (self.schema, self.numbering);
        let numbers = |entities: &[EntityId]| entities.iter().map(|&id| numbering.entity(id)).collect();
        let unique = |it: &ir::UniqueRule| {
            (it.label.clone(), it.attributes.iter().map(|&id| numbering.attr(id)).collect())
        };
        let def = |&id: &EntityId| EntityDef {
            name: numbering.name(Named::Entity(id)).to_owned(),
            is_abstract: schema[id].is_abstract,
            supertypes: numbers(&schema[id].supertypes),
            uniques: schema[id].uniques.iter().map(unique).collect(),
            constraints: Vec::new(),
        };
        let mut defs: Vec<_> = numbering.entities.iter().map(def).collect();
        for constraint in &schema.subtype_constraints {
            let constraints = &mut defs[usize::from(numbering.entity(constraint.entity).0)].constraints;
            constraints.extend(constraint.expression.iter().map(|expression| self.subtypes(expression)));
            if !constraint.total_over.is_empty() {
                constraints.push(Subtypes::TotalOver(numbers(&constraint.total_over)));
            }
        }
        defs
    }

    fn subtypes(&self, expression: &SupertypeExpr) -> Subtypes {
        let all = |parts: &[SupertypeExpr]| parts.iter().map(|part| self.subtypes(part)).collect();
        match expression {
            SupertypeExpr::Entity(id) => Subtypes::Entity(self.numbering.entity(*id)),
            SupertypeExpr::OneOf(parts) => Subtypes::OneOf(all(parts)),
            SupertypeExpr::And(parts) => Subtypes::And(all(parts)),
            SupertypeExpr::AndOr(parts) => Subtypes::AndOr(all(parts)),
        }
    }

    fn attribute_def(&self, id: AttributeId) -> AttributeDef {
        let (attribute, numbering) = (&self.schema[id], self.numbering);
        AttributeDef {
            name: attribute.name.clone(),
            owner: numbering.entity(attribute.owner),
            ty: self.ty(&attribute.ty),
            redeclares: attribute.redeclares.map(|first| numbering.attr(first)),
            kind: match attribute.kind {
                ir::AttributeKind::Explicit { optional: false } => AttributeKind::Mandatory,
                ir::AttributeKind::Explicit { optional: true } => AttributeKind::Optional,
                ir::AttributeKind::Derived(_) => AttributeKind::Derived,
                ir::AttributeKind::Inverse { source, role } => {
                    AttributeKind::Inverse(numbering.entity(source), numbering.attr(role))
                }
            },
            repr: self.repr(&attribute.ty),
        }
    }

    fn type_def(&self, id: TypeId, ruled: bool) -> TypeDef {
        let base = match self.schema[id].kind {
            ir::TypeKind::Defined(Type::Named(base @ Named::Type(_))) => Some(self.numbering.ty(base)),
            _ => None,
        };
        let (kind, parent) = match base {
            // A renamed SELECT is one with a single member, so both have their rules applied alike.
            Some(base) if is_select(self.schema, id) => (TypeKind::Select(vec![base]), None),
            _ => (self.kind(&id.into()), base),
        };
        TypeDef { name: self.numbering.name(Named::Type(id)).to_owned(), kind, parent, ruled }
    }

    /// Numbers an anonymous type on first sight.
    pub(crate) fn ty(&self, ty: &Type) -> Ty {
        if let Type::Named(named) = ty {
            return self.numbering.ty(*named);
        }
        let (kind, named) = (self.kind(ty), self.schema.entities.len() + self.schema.types.len());
        Ty((named + self.anonymous_types.borrow_mut().position(kind)) as u16)
    }

    fn kind(&self, ty: &Type) -> TypeKind {
        let (schema, numbering) = (self.schema, self.numbering);
        let limit =
            |width: &Option<ir::Width>| width.as_ref().map_or(Bound::Open, |it| self.bound(&it.width));
        let is_fixed = |width: &Option<ir::Width>| width.as_ref().is_some_and(|it| it.fixed);
        match schema.underlying(ty) {
            Type::Integer => TypeKind::Integer,
            Type::Real => TypeKind::Real,
            Type::Number => TypeKind::Number,
            Type::Boolean => TypeKind::Boolean,
            Type::Logical => TypeKind::Logical,
            Type::Generic | Type::Label(_) | Type::GenericEntity => TypeKind::Generic,
            Type::String(width) => TypeKind::String(limit(width), is_fixed(width)),
            Type::Binary(width) => TypeKind::Binary(limit(width), is_fixed(width)),
            Type::Named(Named::Entity(id)) => TypeKind::Entity(numbering.entity(*id)),
            Type::Named(Named::Type(id)) => match &schema[*id].kind {
                ir::TypeKind::Select(members) => TypeKind::Select(
                    members.iter().map(|&it| numbering.ty(select_member(schema, it))).collect(),
                ),
                ir::TypeKind::Enumeration(items) => {
                    let first =
                        std::iter::successors(Some(*id), |&it| schema[it].based_on).last().unwrap_or(*id);
                    TypeKind::Enumeration(
                        items.iter().map(|item| numbering.item(item)).collect(),
                        self.ty(&first.into()),
                    )
                }
                ir::TypeKind::Defined(inner) => self.kind(inner),
            },
            Type::Aggregate(aggregate) => {
                let (low, high) = match &aggregate.bounds {
                    Some((low, high)) => (self.bound(low), self.bound(high)),
                    None if aggregate.kind == AggregateKind::Array => (Bound::Open, Bound::Open),
                    None => (Bound::Fixed(0), Bound::Open),
                };
                let ir::AggregateType { kind, unique, optional, .. } = **aggregate;
                TypeKind::Aggregate {
                    kind,
                    low,
                    high,
                    unique,
                    optional,
                    element: self.ty(&aggregate.element),
                }
            }
        }
    }

    fn bound(&self, bound: &ir::Expr) -> Bound {
        match literal_integer(self.schema, bound) {
            Some(value) => Bound::Fixed(value),
            None if matches!(bound.kind, ir::ExprKind::Indeterminate) => Bound::Open,
            None => Bound::Computed(self.computed_bound(bound)),
        }
    }
}

/// Those with rules of their own, down their chain, or in a SELECT that is nested in them.
fn ruled_types(schema: &ir::Schema) -> HashSet<TypeId> {
    let mut users = vec![Vec::new(); schema.types.len()];
    for (user, declaration) in (0..).map(TypeId).zip(&schema.types) {
        match &declaration.kind {
            ir::TypeKind::Defined(Type::Named(Named::Type(base))) => users[base.0].push(user),
            ir::TypeKind::Select(members) => {
                for member in members {
                    if let Named::Type(nested) = *member
                        && is_select(schema, nested)
                    {
                        users[nested.0].push(user);
                    }
                }
            }
            _ => {}
        }
    }
    let with_rules = (0..schema.types.len()).map(TypeId).filter(|&id| !schema[id].rules.is_empty());
    ir::closure(with_rules.collect(), |id| users[id.0].iter().copied())
}
