//! Resolved expressions and statements.

use super::{AttributeId, ConstantId, EntityId, FunctionId, Type, TypeId, VariableId};
use crate::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    /// Never narrower than the truth: `Type::Generic` where it is not known.
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Indeterminate,
    Integer(i64),
    /// Finite. Also `PI` and `CONST_E`.
    Real(f64),
    /// `None` is `UNKNOWN`.
    Logical(Option<bool>),
    /// Decoded. Literals joined by `+` are folded into one.
    String(String),
    /// The digits `0` and `1`.
    Binary(String),
    /// An enumeration item, spelt as declared.
    Item(TypeId, String),
    SelfValue,
    Variable(VariableId),
    Constant(ConstantId),
    /// All instances of an entity, inside a global rule.
    Population(EntityId),
    /// `base.name`; a bare attribute name has `SelfValue` as its base. There is one candidate where
    /// the static type has the attribute. Otherwise they are all the attributes of that name that
    /// a value of that type could have. A candidate may be a redeclaration.
    Attribute {
        base: Box<Expr>,
        candidates: Vec<AttributeId>,
    },
    Group(Box<Expr>, EntityId),
    Index(Box<Expr>, Box<Expr>),
    /// `base[from : to]`
    Slice(Box<Expr>, Box<Expr>, Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Operation(BinaryOp, Box<Expr>, Box<Expr>),
    /// `{low < item <= high}`; a flag is set for `<=`.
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
        variable: VariableId,
        source: Box<Expr>,
        condition: Box<Expr>,
    },
    /// As many arguments as the function has parameters.
    Call(FunctionId, Vec<Expr>),
    /// As many arguments as the built-in takes.
    Builtin(Builtin, Vec<Expr>),
    /// An entity constructor, each argument with the explicit attribute (a first declaration) it sets.
    Construct(EntityId, Vec<(AttributeId, Expr)>),
    /// What could not be resolved, as normalised text. It always comes with an error diagnostic.
    Unresolved(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Div,
    Mod,
    Power,
    And,
    Or,
    Xor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    /// `:=:`
    Same,
    /// `:<>:`
    NotSame,
    In,
    Like,
    /// `||`
    Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Abs,
    Acos,
    Asin,
    Atan,
    BLength,
    Cos,
    Exists,
    Exp,
    Format,
    HiBound,
    HiIndex,
    Length,
    LoBound,
    Log,
    Log2,
    Log10,
    LoIndex,
    Nvl,
    Odd,
    RolesOf,
    Sin,
    SizeOf,
    Sqrt,
    Tan,
    TypeOf,
    UsedIn,
    Value,
    ValueIn,
    ValueUnique,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

/// Compound statements are spliced into their parent, and null statements are dropped.
///
/// A *place* is a `Variable` under any number of `Attribute`, `Group`, `Index` and `Slice` nodes.
#[derive(Clone, Debug)]
pub enum StmtKind {
    Assign {
        place: Expr,
        value: Expr,
    },
    If {
        condition: Expr,
        then: Vec<Stmt>,
        otherwise: Vec<Stmt>,
    },
    Case {
        selector: Expr,
        arms: Vec<(Vec<Expr>, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    Repeat(Box<Repeat>),
    Alias {
        variable: VariableId,
        target: Expr,
        body: Vec<Stmt>,
    },
    /// Has a value exactly when it is in a function.
    Return(Option<Expr>),
    /// Only inside a `REPEAT`.
    Escape,
    /// Only inside a `REPEAT`.
    Skip,
    Call(FunctionId, Vec<Expr>),
    Insert {
        list: Expr,
        element: Expr,
        position: Expr,
    },
    Remove {
        list: Expr,
        position: Expr,
    },
    /// As `ExprKind::Unresolved`.
    Unresolved(String),
}

#[derive(Clone, Debug)]
pub struct Repeat {
    pub counter: Option<Counter>,
    pub while_condition: Option<Expr>,
    pub until_condition: Option<Expr>,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Counter {
    pub variable: VariableId,
    pub from: Expr,
    pub to: Expr,
    pub by: Option<Expr>,
}
