//! The syntax tree that [`parse`](crate::parse) gives. Names are as written, and not yet looked up.

// Fields and variants are named after the clauses they hold.
#![allow(missing_docs)]

use crate::Span;
#[doc(inline)]
pub use crate::ir::{AggregateKind, BinaryOp, UnaryOp};

/// One source file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct File {
    pub schemas: Vec<Schema>,
}

/// An identifier.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Name {
    pub text: String,
    pub span: Span,
}

impl Name {
    /// EXPRESS ignores the case of names.
    pub(crate) fn key(&self) -> String {
        self.text.to_ascii_lowercase()
    }
}

/// A `SCHEMA` block.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Schema {
    pub name: Name,
    pub version: Option<String>,
    pub interfaces: Vec<Interface>,
    pub declarations: Vec<Declaration>,
}

/// `USE FROM` or `REFERENCE FROM`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Interface {
    pub is_use: bool,
    pub schema: Name,
    /// Each name with its `AS` name. Empty when the whole schema is interfaced.
    pub items: Vec<(Name, Option<Name>)>,
}

/// Something declared in a schema or in an algorithm.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Declaration {
    Constant(Variable),
    Entity(Entity),
    Type(TypeDecl),
    Algorithm(Algorithm),
    SubtypeConstraint(SubtypeConstraint),
}

/// An `ENTITY`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entity {
    pub name: Name,
    pub is_abstract: bool,
    pub supertype_of: Option<SupertypeExpr>,
    pub subtype_of: Vec<Name>,
    pub attributes: Vec<Attribute>,
    pub uniques: Vec<UniqueRule>,
    pub rules: Vec<WhereRule>,
    pub span: Span,
}

/// An explicit, derived or inverse attribute. `a, b : T` gives two.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attribute {
    pub name: AttributeRef,
    pub renamed: Option<Name>,
    pub ty: Type,
    pub kind: AttributeKind,
    pub span: Span,
}

/// An attribute's name, and the entity that qualifies it, as in `SELF\entity.name`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AttributeRef {
    pub entity: Option<Name>,
    pub name: Name,
}

/// The clause that an attribute stands in.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AttributeKind {
    Explicit { optional: bool },
    Derived(Expr),
    Inverse(AttributeRef),
}

/// One rule of a `UNIQUE` clause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UniqueRule {
    pub label: Option<Name>,
    pub attributes: Vec<AttributeRef>,
}

/// One rule of a `WHERE` clause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WhereRule {
    pub label: Option<Name>,
    pub condition: Expr,
}

/// Which subtypes may be combined in one instance.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SupertypeExpr {
    Entity(Name),
    OneOf(Vec<SupertypeExpr>),
    And(Vec<SupertypeExpr>),
    AndOr(Vec<SupertypeExpr>),
}

/// A `SUBTYPE_CONSTRAINT`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SubtypeConstraint {
    pub name: Name,
    pub entity: Name,
    pub is_abstract: bool,
    pub total_over: Vec<Name>,
    pub expression: Option<SupertypeExpr>,
}

/// A `TYPE`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TypeDecl {
    pub name: Name,
    pub kind: TypeKind,
    pub rules: Vec<WhereRule>,
    pub span: Span,
}

/// What follows the `=` of a `TYPE`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum TypeKind {
    Defined(Type),
    Enumeration(Choices),
    Select(Choices),
}

/// The items of an `ENUMERATION` or the members of a `SELECT`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Choices {
    pub extensible: bool,
    pub generic_entity: bool,
    pub based_on: Option<Name>,
    pub names: Vec<Name>,
}

/// The type of an attribute, constant, parameter, variable or result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Type {
    Integer,
    /// With its precision.
    Real(Option<Box<Expr>>),
    Number,
    Boolean,
    Logical,
    String(Option<Width>),
    Binary(Option<Width>),
    Named(Name),
    Aggregate(Box<AggregateType>),
    /// With its type label.
    Generic(Option<Name>),
    /// With its type label.
    GenericEntity(Option<Name>),
}

/// The width of a `STRING` or `BINARY`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Width {
    pub width: Box<Expr>,
    pub fixed: bool,
}

/// `ARRAY`, `LIST`, `SET`, `BAG` or `AGGREGATE`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AggregateType {
    pub kind: AggregateKind,
    pub label: Option<Name>,
    pub bounds: Option<(Expr, Expr)>,
    pub unique: bool,
    pub optional: bool,
    pub element: Type,
}

/// A `FUNCTION`, `PROCEDURE` or `RULE`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Algorithm {
    pub name: Name,
    pub kind: AlgorithmKind,
    pub parameters: Vec<Variable>,
    pub declarations: Vec<Declaration>,
    pub locals: Vec<Variable>,
    pub statements: Vec<Stmt>,
    pub span: Span,
}

/// What only one kind of algorithm has.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AlgorithmKind {
    Function { returns: Type },
    Procedure,
    Rule { entities: Vec<Name>, rules: Vec<WhereRule> },
}

/// A constant, parameter or local variable. `a, b : T` gives two.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    pub value: Option<Expr>,
    /// A procedure's `VAR` parameter.
    pub by_reference: bool,
    pub span: Span,
}

/// A statement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

/// The forms of statement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum StmtKind {
    Null,
    Compound(Vec<Stmt>),
    Assign { place: Expr, value: Expr },
    Call(Name, Vec<Expr>),
    If { condition: Expr, then: Vec<Stmt>, otherwise: Vec<Stmt> },
    Case { selector: Expr, arms: Vec<(Vec<Expr>, Stmt)>, otherwise: Option<Box<Stmt>> },
    Repeat(Box<Repeat>),
    Alias { name: Name, target: Expr, body: Vec<Stmt> },
    Return(Option<Expr>),
    Escape,
    Skip,
}

/// A `REPEAT` statement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Repeat {
    pub counter: Option<Counter>,
    pub while_condition: Option<Expr>,
    pub until_condition: Option<Expr>,
    pub body: Vec<Stmt>,
}

/// The increment control of a `REPEAT`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counter {
    pub name: Name,
    pub from: Expr,
    pub to: Expr,
    pub by: Option<Expr>,
}

/// An expression. Its span takes in the parentheses around it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

/// The forms of expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ExprKind {
    Indeterminate,
    Integer(i64),
    Real(f64),
    /// Decoded. Literals joined by `+` are folded into one.
    String(String),
    /// The digits `0` and `1`.
    Binary(String),
    SelfValue,
    /// Also `TRUE`, `FALSE`, `UNKNOWN`, `PI` and `CONST_E`.
    Name(Name),
    /// A function, a built-in or an entity constructor.
    Call(Name, Vec<Expr>),
    /// An attribute, or an enumeration item after its type.
    Dot(Box<Expr>, Name),
    Group(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Slice(Box<Expr>, Box<Expr>, Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Operation(BinaryOp, Box<Expr>, Box<Expr>),
    Interval {
        low: Box<Expr>,
        low_inclusive: bool,
        item: Box<Expr>,
        high_inclusive: bool,
        high: Box<Expr>,
    },
    /// Elements, each with its repetition.
    Aggregate(Vec<(Expr, Option<Expr>)>),
    Query {
        variable: Name,
        source: Box<Expr>,
        condition: Box<Expr>,
    },
}
