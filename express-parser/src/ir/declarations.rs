//! Entities, types and the other named things of a resolved schema.

use super::{AttributeId, EntityId, Expr, FunctionId, ModuleId, Named, Stmt, TypeId, VariableId};
use crate::Span;

/// The type of an attribute, a variable or an expression.
#[derive(Clone, Debug)]
pub enum Type {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String(Option<Width>),
    Binary(Option<Width>),
    Named(Named),
    Aggregate(Box<AggregateType>),
    GenericEntity,
    /// `GENERIC`, and whatever has no single static type.
    Generic,
    /// `GENERIC : label` in an algorithm, with the label in lower case. [`Schema::underlying`](super::Schema::underlying)
    /// sees `Generic` in it.
    Label(String),
}

#[derive(Clone, Debug)]
pub struct Width {
    pub width: Box<Expr>,
    pub fixed: bool,
}

#[derive(Clone, Debug)]
pub struct AggregateType {
    pub kind: AggregateKind,
    /// Lower and upper bound, where written. An open upper bound is `ExprKind::Indeterminate`.
    pub bounds: Option<(Expr, Expr)>,
    pub unique: bool,
    pub optional: bool,
    pub element: Type,
}

impl Type {
    /// Without bounds.
    pub fn aggregate(kind: AggregateKind, element: Self) -> Self {
        Self::Aggregate(Box::new(AggregateType {
            kind,
            bounds: None,
            unique: false,
            optional: false,
            element,
        }))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AggregateKind {
    Array,
    List,
    Set,
    Bag,
    /// `AGGREGATE OF`, and aggregate initializers.
    Any,
}

#[derive(Clone, Debug)]
pub struct TypeDecl {
    pub name: String,
    pub module: ModuleId,
    pub kind: TypeKind,
    /// The enumeration or select that it extends.
    pub based_on: Option<TypeId>,
    pub rules: Vec<WhereRule>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// Chains of defined types never form a cycle, except through an aggregate.
    Defined(Type),
    /// The whole domain: items of the `BASED_ON` chain, own items, then those of extensions.
    Enumeration(Vec<String>),
    /// The whole domain, likewise. Nested SELECTs are not flattened, and may form cycles.
    Select(Vec<Named>),
}

#[derive(Clone, Debug)]
pub struct Entity {
    pub name: String,
    pub module: ModuleId,
    /// By its own clause or by a `SUBTYPE_CONSTRAINT`.
    pub is_abstract: bool,
    /// Direct supertypes as written. Never cyclic.
    pub supertypes: Vec<EntityId>,
    /// Direct subtypes.
    pub subtypes: Vec<EntityId>,
    /// What this entity declares or redeclares, in source order.
    pub attributes: Vec<AttributeId>,
    pub uniques: Vec<UniqueRule>,
    pub rules: Vec<WhereRule>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    /// The new name if `RENAMED`, else the inherited or declared one.
    pub name: String,
    pub owner: EntityId,
    /// For `SELF\Super.Name`: the first declaration of all, which itself redeclares nothing.
    pub redeclares: Option<AttributeId>,
    pub ty: Type,
    pub kind: AttributeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum AttributeKind {
    Explicit {
        optional: bool,
    },
    Derived(Expr),
    /// Instances of `source` whose attribute `role` (a first declaration) refers to this one.
    Inverse {
        source: EntityId,
        role: AttributeId,
    },
}

#[derive(Clone, Debug)]
pub struct WhereRule {
    /// As written; an unlabelled rule gets `WR` and its position, made unique.
    pub label: String,
    /// Whether the label is written in the schema.
    pub is_labelled: bool,
    pub condition: Expr,
}

#[derive(Clone, Debug)]
pub struct UniqueRule {
    /// As written; an unlabelled rule gets `UR` and its position, made unique.
    pub label: String,
    /// Whether the label is written in the schema.
    pub is_labelled: bool,
    pub attributes: Vec<AttributeId>,
}

#[derive(Clone, Debug)]
pub struct SubtypeConstraint {
    /// `None` for the entity's own `SUPERTYPE OF` clause.
    pub name: Option<String>,
    pub entity: EntityId,
    pub total_over: Vec<EntityId>,
    pub expression: Option<SupertypeExpr>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SupertypeExpr {
    Entity(EntityId),
    OneOf(Vec<SupertypeExpr>),
    And(Vec<SupertypeExpr>),
    AndOr(Vec<SupertypeExpr>),
}

/// A `FUNCTION`, or a `PROCEDURE` if it returns nothing.
#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub module: ModuleId,
    /// Whether it is declared inside another algorithm, whose variables it may then use.
    pub nested: bool,
    /// The enclosing function, unless there is none or it is a global rule.
    pub parent: Option<FunctionId>,
    pub parameters: Vec<VariableId>,
    pub returns: Option<Type>,
    pub body: Body,
    pub name_span: Span,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    /// Local constants, then `LOCAL` variables, each with its initial value.
    pub locals: Vec<(VariableId, Option<Expr>)>,
    pub statements: Vec<Stmt>,
}

/// A parameter, local, local constant, or the variable of a `QUERY`, `REPEAT` or `ALIAS`.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    /// A procedure's `VAR` parameter.
    pub by_reference: bool,
}

/// A schema-level `CONSTANT`.
#[derive(Clone, Debug)]
pub struct Constant {
    pub name: String,
    pub module: ModuleId,
    pub ty: Type,
    pub value: Expr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct GlobalRule {
    pub name: String,
    pub module: ModuleId,
    pub entities: Vec<EntityId>,
    pub body: Body,
    pub rules: Vec<WhereRule>,
    pub span: Span,
}

impl From<TypeId> for Type {
    fn from(id: TypeId) -> Self {
        Type::Named(Named::Type(id))
    }
}

impl From<EntityId> for Type {
    fn from(id: EntityId) -> Self {
        Type::Named(Named::Entity(id))
    }
}
