//! The static descriptions that the generator emits.

use crate::eval::{Cx, Entity, Val};
use crate::store::Store;
use crate::{Finding, Logical};

/// An entity, or past the last entity a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ty(pub u16);

/// An attribute of any kind, or a redeclaration of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Attr(pub u16);

/// An enumeration item's name, shared by all the enumerations that have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Item(pub u16);

pub type EntityRuleFn = for<'m> fn(&Cx<'m>, Option<Entity<'m>>) -> Logical;
pub type TypeRuleFn = for<'m> fn(&Cx<'m>, Val<'m>) -> Logical;
pub type GlobalRuleFn = for<'m> fn(&Cx<'m>) -> Logical;
pub type DeriveFn = for<'m> fn(&Cx<'m>, Option<Entity<'m>>) -> Val<'m>;
pub type BoundFn = for<'m> fn(&Cx<'m>, Option<Entity<'m>>) -> Option<i64>;

pub struct Tables {
    pub name: &'static str,
    /// Sorted by upper-case name, which is also the order of a complex instance's parts.
    pub entities: &'static [EntityDef],
    /// Named types sorted by upper-case name, then anonymous ones.
    pub types: &'static [TypeDef],
    pub named_types: usize,
    /// The declared names of entities and types that the root schema imports under another.
    pub aliases: &'static [(&'static str, Ty)],
    pub attributes: &'static [AttributeDef],
    /// The attributes that an INVERSE clause or a USEDIN call names, sorted.
    pub roles: &'static [Attr],
    /// `F`, `U` and `T`, then the other upper-case item names, sorted.
    pub items: &'static [&'static str],
    pub rules: &'static [GlobalRuleDef],
    /// Links to the pages of entities and of all else, with `{Name}` or, for lower case, `{name}`.
    pub documentation: Option<[&'static str; 2]>,
    pub conventions: Option<&'static Conventions>,
}

pub struct EntityDef {
    pub name: &'static str,
    /// The `SCHEMA` block that declares it.
    pub schema: &'static str,
    pub is_abstract: bool,
    pub supertypes: &'static [Ty],
    /// Every SELECT that lists this entity, or lists such a SELECT.
    pub selects: &'static [Ty],
    /// Its own attributes, as a range of [`Tables::attributes`].
    pub attributes: (u16, u16),
    pub rules: &'static [RuleDef<EntityRuleFn>],
    pub uniques: &'static [UniqueDef],
    pub constraints: &'static [Subtypes],
}

pub struct TypeDef {
    /// Empty for an anonymous type.
    pub name: &'static str,
    pub schema: &'static str,
    /// What lies at the end of the chain of defined types.
    pub kind: TypeKind,
    /// The next named type in that chain.
    pub parent: Option<Ty>,
    pub selects: &'static [Ty],
    pub rules: &'static [RuleDef<TypeRuleFn>],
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
    Enumeration(&'static [Item]),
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
    Computed(BoundFn),
}

pub struct AttributeDef {
    pub name: &'static str,
    pub owner: Ty,
    pub ty: Ty,
    /// The first declaration: the attribute itself, unless it redeclares one.
    pub root: Attr,
    pub kind: AttributeKind,
}

#[derive(Clone, Copy)]
pub enum AttributeKind {
    Mandatory,
    Optional,
    Derived(DeriveFn),
    /// The referring entity and its attribute.
    Inverse(Ty, Attr),
}

pub struct RuleDef<F> {
    pub label: &'static str,
    pub check: F,
    /// Empty if the generator was told to leave it out.
    pub express: &'static str,
}

pub struct GlobalRuleDef {
    pub name: &'static str,
    pub rules: &'static [RuleDef<GlobalRuleFn>],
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
    pub(crate) serves: fn(&str, &str) -> Fit,
    /// The entity and attribute that identify an instance across files.
    pub(crate) identifier: (&'static str, &'static str),
    /// What is wrong with such an identifier.
    pub(crate) identifier_fault: fn(&str) -> Option<String>,
    /// Checks what the specification says in prose. Also counts what it could not evaluate.
    pub(crate) informal: fn(&Store) -> (Vec<Finding>, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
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
        Self { name: "", schema: "", kind, parent: None, selects: &[], rules: &[], ruled: false }
    }
}

impl Item {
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
