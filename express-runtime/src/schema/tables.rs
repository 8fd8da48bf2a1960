//! What a schema declares, as the generator emits it and the interpreter builds it.

use crate::Logical;

/// An entity, or past the last entity a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ty(pub u16);

/// An attribute of any kind, or a redeclaration of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Attr(pub u16);

/// An enumeration item's name, shared by all the enumerations that have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Item(pub u16);

pub struct Tables {
    pub name: &'static str,
    /// Sorted by upper-case name, which is also the order of a complex instance's parts.
    pub entities: &'static [EntityDef],
    /// Named types sorted by upper-case name, then anonymous ones.
    pub types: &'static [TypeDef],
    pub named_types: usize,
    /// The declared names of entities and types that the root schema imports under another.
    pub aliases: &'static [(&'static str, Ty)],
    /// What `TYPEOF` calls those that the root schema does not declare under the names they have here.
    pub origins: &'static [(Ty, &'static str)],
    /// The type strings that the name after the dot does not resolve. One that starts with its dot stands for any prefix.
    pub type_strings: &'static [(&'static str, Ty)],
    /// The entities of other schemas that the root schema does not interface, sorted.
    pub outsiders: &'static [Ty],
    /// The defined types that stand for a SELECT. Each is described as a SELECT of that one member.
    pub renamed_selects: &'static [Ty],
    /// Sorted by owner.
    pub attributes: &'static [AttributeDef],
    /// The attributes that an INVERSE clause or a USEDIN call names, sorted.
    pub roles: &'static [Attr],
    /// `F`, `U` and `T`, then the other upper-case item names, sorted.
    pub items: &'static [&'static str],
    /// Links to the pages of entities and of all else, with `{Name}` or, for lower case, `{name}`.
    pub documentation: Option<[&'static str; 2]>,
    pub conventions: Option<&'static Conventions>,
}

pub struct EntityDef {
    pub name: &'static str,
    pub is_abstract: bool,
    pub supertypes: &'static [Ty],
    pub uniques: &'static [UniqueDef],
    pub constraints: &'static [Subtypes],
}

pub struct TypeDef {
    /// Empty for an anonymous type.
    pub name: &'static str,
    /// What lies at the end of the chain of defined types.
    pub kind: TypeKind,
    /// The next named type in that chain.
    pub parent: Option<Ty>,
    /// Whether this type, its chain, or a SELECT nested in it has rules.
    pub ruled: bool,
}

pub enum TypeKind {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String(Width),
    Binary(Width),
    /// With the first of the enumerations that it extends, or else itself.
    Enumeration(&'static [Item], Ty),
    Select(&'static [Ty]),
    /// A defined type that stands for an entity.
    Entity(Ty),
    Aggregate(AggregateDef),
    Generic,
}

pub struct Width {
    pub limit: Bound,
    pub fixed: bool,
}

pub struct AggregateDef {
    pub kind: AggregateKind,
    pub low: Bound,
    pub high: Bound,
    pub unique: bool,
    pub optional: bool,
    pub element: Ty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AggregateKind {
    Array,
    List,
    Set,
    Bag,
    /// An initializer that has not met a declared type yet.
    Any,
}

#[derive(Clone, Copy)]
pub enum Bound {
    Open,
    Fixed(i64),
    /// A position among the bounds of the schema's logic.
    Computed(u32),
}

pub struct AttributeDef {
    pub name: &'static str,
    pub owner: Ty,
    pub ty: Ty,
    /// The first declaration, if this is not it.
    pub redeclares: Option<Attr>,
    pub kind: AttributeKind,
}

#[derive(Clone, Copy)]
pub enum AttributeKind {
    Mandatory,
    Optional,
    Derived,
    /// The referring entity and its attribute.
    Inverse(Ty, Attr),
}

pub struct UniqueDef {
    pub label: &'static str,
    pub attributes: &'static [Attr],
}

/// A constraint on the subtypes that one instance combines.
pub enum Subtypes {
    Entity(Ty),
    OneOf(&'static [Subtypes]),
    And(&'static [Subtypes]),
    AndOr(&'static [Subtypes]),
    TotalOver(&'static [Ty]),
}

/// What a family of schemas agrees on outside EXPRESS.
pub struct Conventions {
    /// How well a schema (the first name) serves a file that names the second.
    pub serves: fn(&str, &str) -> Fit,
    /// The entity and attribute that identify an instance across files.
    pub identifier: (&'static str, &'static str),
    /// The attribute that names such an instance for people.
    pub name: &'static str,
    /// What the attributes start with that hold the objects of a relationship.
    pub related_prefix: &'static str,
    /// What is wrong with such an identifier.
    pub identifier_fault: fn(&str) -> Option<String>,
    /// What a program can do about a file that names this other schema.
    pub advice: fn(&str) -> Option<String>,
    pub xml: &'static XmlConfiguration,
}

/// How a family of schemas is written as XML (ISO 10303-28). Attributes are named `Entity.Attribute`.
pub struct XmlConfiguration {
    /// The schema that a namespace or another address stands for.
    pub schema_name: fn(&str) -> Option<&'static str>,
    /// The namespace to write a schema with, if this configuration is for it.
    pub namespace: fn(&str) -> Option<&'static str>,
    /// Inverse attributes whose element holds their members. The attribute that they invert is not written.
    pub inverse_sets: &'static [&'static str],
    /// Likewise, but the element is the one member.
    pub inverse_members: &'static [&'static str],
    /// Attributes that are not written, though no inverse is written in their place.
    pub omitted: &'static [&'static str],
    /// Lists of simple values with an element for each value. Others are words in an XML attribute.
    pub wrapped_values: &'static [&'static str],
    /// Lists of lists with an element for each row.
    pub wrapped_rows: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    Near,
    Exact,
}

impl Ty {
    /// The tag of a value with no declared type.
    pub const NONE: Self = Self(u16::MAX);
}

impl Attr {
    /// No layout has it.
    pub(crate) const NONE: Self = Self(u16::MAX);
}

impl TypeDef {
    pub const fn anonymous(kind: TypeKind) -> Self {
        Self { name: "", kind, parent: None, ruled: false }
    }
}

impl Item {
    pub(crate) const BOOLEANS: [Self; 2] = [Self(Logical::False as u16), Self(Logical::True as u16)];

    pub(crate) fn from_logical(value: Logical) -> Self {
        Self(value as u16)
    }

    #[inline]
    pub(crate) fn logical(self) -> Option<Logical> {
        [Logical::False, Logical::Unknown, Logical::True].get(usize::from(self.0)).copied()
    }
}

impl Bound {
    pub(crate) fn fixed(self) -> Option<i64> {
        match self {
            Self::Fixed(value) => Some(value),
            Self::Open | Self::Computed(_) => None,
        }
    }
}

impl AggregateKind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Array => "ARRAY",
            Self::List => "LIST",
            Self::Set => "SET",
            Self::Bag => "BAG",
            Self::Any => "AGGREGATE",
        }
    }
}
