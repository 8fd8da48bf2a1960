//! The types, entities and attributes of a schema, without their code.

use crate::types::{Kind, Type};

#[derive(Default)]
pub struct Declarations {
    pub types: Vec<NamedType>,
    /// Supertypes come first.
    pub entities: Vec<Entity>,
    /// Derived ones come last.
    pub attributes: Vec<Attribute>,
    /// The types that attributes and variables draw on. There are few, so that they often meet.
    pub common_types: Vec<Type>,
}

pub struct NamedType {
    pub name: String,
    /// The name of a constant of this type.
    pub constant: String,
    pub definition: Definition,
}

pub enum Definition {
    Defined(Type),
    Enumeration { items: Vec<String>, is_extensible: bool, base: Option<usize> },
    Select(Vec<Type>),
}

pub struct Entity {
    pub name: String,
    pub supertypes: Vec<usize>,
}

pub struct Attribute {
    pub name: String,
    pub owner: usize,
    pub ty: Type,
    pub role: Role,
    pub redeclaration: Option<Redeclaration>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Mandatory,
    Optional,
    /// A mandatory integer that the bounds of other attributes name.
    Size,
    /// Of the attribute at this position.
    Inverse(usize),
    Derived,
}

pub struct Redeclaration {
    pub entity: usize,
    pub ty: Type,
    pub is_derived: bool,
}

impl Attribute {
    pub fn is_explicit(&self) -> bool {
        matches!(self.role, Role::Mandatory | Role::Optional | Role::Size)
    }
}

impl Declarations {
    pub fn underlying<'a>(&'a self, ty: &'a Type) -> &'a Type {
        match *ty {
            Type::Named(id) if let Definition::Defined(base) = &self.types[id].definition => {
                self.underlying(base)
            }
            _ => ty,
        }
    }

    /// The members, if it is a SELECT or renames one.
    pub fn members(&self, ty: &Type) -> Option<&[Type]> {
        match *self.underlying(ty) {
            Type::Named(id) if let Definition::Select(members) = &self.types[id].definition => Some(members),
            _ => None,
        }
    }

    /// The items of an enumeration, with those of its base.
    pub fn items(&self, id: usize) -> Vec<&str> {
        let Definition::Enumeration { items, base, .. } = &self.types[id].definition else {
            return Vec::new();
        };
        base.iter().flat_map(|&base| self.items(base)).chain(items.iter().map(String::as_str)).collect()
    }

    pub fn is_a(&self, entity: usize, other: usize) -> bool {
        entity == other || self.entities[entity].supertypes.iter().any(|&it| self.is_a(it, other))
    }

    pub fn subtypes(&self, entity: usize) -> impl Iterator<Item = usize> {
        (0..self.entities.len()).filter(move |&it| self.is_a(it, entity))
    }

    /// The entity and its supertypes, in the order in which Part 21 lists their attributes.
    pub fn lineage(&self, entity: usize) -> Vec<usize> {
        let mut lineage = Vec::new();
        for ancestor in self.entities[entity].supertypes.iter().flat_map(|&it| self.lineage(it)) {
            if !lineage.contains(&ancestor) {
                lineage.push(ancestor);
            }
        }
        lineage.push(entity);
        lineage
    }

    pub fn explicit_attributes(&self, entity: usize) -> impl Iterator<Item = &Attribute> {
        self.attributes.iter().filter(move |it| it.owner == entity && it.is_explicit())
    }

    /// The type that `entity` gives an attribute.
    pub fn type_in<'a>(&self, entity: usize, attribute: &'a Attribute) -> &'a Type {
        attribute
            .redeclaration
            .as_ref()
            .filter(|it| self.is_a(entity, it.entity))
            .map_or(&attribute.ty, |it| &it.ty)
    }

    /// Whether an expression of type `ty` can stand wherever one of type `wanted` can.
    pub fn fits(&self, ty: &Type, wanted: &Type) -> bool {
        match (self.underlying(ty), self.underlying(wanted)) {
            (Type::Integer, Type::Real) | (Type::Integer | Type::Real, Type::Number) => true,
            (Type::Boolean, Type::Logical) => true,
            (&Type::Entity(entity), &Type::Entity(wanted)) => self.is_a(entity, wanted),
            (Type::Aggregate(it), Type::Aggregate(wanted)) => {
                let has_shape = match (it.kind, wanted.kind) {
                    (_, Kind::Any) | (Kind::Set, Kind::Bag) => true,
                    (Kind::Array, Kind::Array) => it.bounds == wanted.bounds,
                    (kind, wanted) => kind == wanted,
                };
                has_shape && self.fits(&it.element, &wanted.element)
            }
            (ty, wanted) => ty == wanted,
        }
    }

    pub fn spell(&self, ty: &Type) -> String {
        let word = match ty {
            Type::Integer => "INTEGER",
            Type::Real => "REAL",
            Type::Number => "NUMBER",
            Type::Boolean => "BOOLEAN",
            Type::Logical => "LOGICAL",
            Type::String => "STRING",
            Type::Binary => "BINARY",
            Type::Label => "GENERIC : t",
            Type::Named(id) => &self.types[*id].name,
            Type::Entity(id) => &self.entities[*id].name,
            Type::Aggregate(it) => {
                let kind = match it.kind {
                    Kind::Array => "ARRAY",
                    Kind::List => "LIST",
                    Kind::Set => "SET",
                    Kind::Bag => "BAG",
                    Kind::Any => "AGGREGATE",
                };
                return format!("{kind} {} OF {} {}", it.bounds, it.modifier, self.spell(&it.element));
            }
        };
        word.to_owned()
    }
}
