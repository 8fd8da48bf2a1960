//! The lowered program. Every conversion is explicit, and operands are evaluated from left to right.

use express_parser::Span;

use crate::ifc::Binding;
use crate::{Attr, Item, Numbering, Op, Repr, Tables, Ty};

pub struct Program {
    pub numbering: Numbering,
    pub tables: Tables,
    /// The WHERE rules of entities and types, sorted by owner.
    pub rules: Vec<(Ty, Clause, Routine)>,
    pub global_rules: Vec<GlobalRule>,
    pub derived: Vec<(Attr, Routine)>,
    /// What [`Bound::Computed`](crate::Bound::Computed) refers to.
    pub bounds: Vec<Routine>,
    /// In the schema's order, as are the constants.
    pub functions: Vec<Function>,
    pub constants: Vec<Constant>,
    /// What [`Types`] and [`Attrs`] refer to.
    pub type_lists: Vec<Vec<Ty>>,
    pub attribute_lists: Vec<Vec<Attr>>,
}

/// A position in [`Program::type_lists`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Types(pub usize);

/// A position in [`Program::attribute_lists`]: the attributes of one name that a value may have, sorted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attrs(pub usize);

/// A position in [`Routine::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Var(pub usize);

pub struct Clause {
    pub label: String,
    /// Empty if it is to be left out.
    pub express: String,
    /// What it requires, and then what each [`Op::Clause`] does. A sentence that cannot be derived is empty.
    pub sentences: Vec<String>,
    pub span: Span,
}

pub struct GlobalRule {
    pub name: String,
    /// False if it is for an entity that the root schema does not interface.
    pub applies: bool,
    /// What runs before each of the conditions.
    pub routine: Routine,
    pub conditions: Vec<(Clause, Expr)>,
}

/// A function, or a procedure if it returns nothing.
pub struct Function {
    pub routine: Routine,
    /// Whether a call counts towards the limits, as it must if it can make more.
    pub is_metered: bool,
    pub intrinsic: Option<Binding>,
    pub caching: Option<Caching>,
}

/// Its results are kept. The parameters are one or two entities, and perhaps a visited set.
#[derive(Clone, Copy)]
pub struct Caching {
    /// The position of that set.
    pub visited: Option<usize>,
}

pub struct Constant {
    /// No other constant has it.
    pub key: String,
    pub routine: Routine,
}

pub struct Routine {
    /// The parameters come first: those declared, then the variables of enclosing algorithms that it needs.
    pub variables: Vec<Variable>,
    pub parameters: usize,
    /// If it ends without a `Return`, the result is `?`.
    pub body: Vec<Stmt>,
    pub returns: Option<Repr>,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub repr: Repr,
    /// A parameter whose argument is an [`ExprKind::Reference`].
    pub by_reference: bool,
    pub is_changed: bool,
}

#[derive(Clone, Debug)]
pub enum Stmt {
    Declare(Var, Expr),
    Assign(Var, Expr),
    /// The first branch whose condition is TRUE, or else the last block.
    If(Vec<(Expr, Vec<Stmt>)>, Vec<Stmt>),
    /// The labels are literals of the selector's own representation.
    Case {
        selector: Expr,
        arms: Vec<(Vec<Expr>, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    Repeat(Box<Repeat>),
    Return(Option<Expr>),
    Escape,
    Skip,
    /// The call of a procedure.
    Run(Expr),
}

#[derive(Clone, Debug)]
pub struct Repeat {
    /// With its start, limit and step: all integers, or all dynamic.
    pub counter: Option<(Var, [Expr; 3])>,
    pub while_condition: Option<Expr>,
    pub until_condition: Option<Expr>,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub repr: Repr,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Unset,
    /// `None` is UNKNOWN.
    Truth(Option<bool>),
    Integer(i64),
    Real(f64),
    Text(String),
    /// The digits `0` and `1`.
    Binary(String),
    Item(Item),
    This,
    Local(Var),
    /// A variable as the argument of a parameter that may change it.
    Reference(Var),
    /// One of an enclosing query's invariants.
    Invariant(Var),
    Constant(usize),
    /// To this expression's representation; `?` if that cannot hold the value. One of the two is
    /// `Dynamic`, or both are numeric, or both are logical.
    Convert(Box<Expr>),
    Apply(Op, Vec<Expr>),
    /// It stops at the first operand that is FALSE.
    And(Vec<Expr>),
    /// It stops at the first operand that is TRUE.
    Or(Vec<Expr>),
    /// `NVL`. The second is evaluated only if the first is `?`.
    OrElse(Box<[Expr; 2]>),
    Query(Box<Query>),
    /// The size of a query on all instances of an entity, whose condition uses no other variable.
    CountInstances(Ty, Var, Asked, Box<Expr>),
    Call(usize, Vec<Expr>),
}

/// How often the condition of a query on a population is evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    OfEachInstance,
    OfEachType,
}

#[derive(Clone, Debug)]
pub struct Query {
    pub form: QueryForm,
    pub source: Expr,
    /// It is dynamic.
    pub variable: Var,
    pub condition: Expr,
    /// Parts of the condition that are evaluated once, when first needed.
    pub invariants: Vec<(Var, Expr)>,
}

/// What is asked of the elements that make the condition TRUE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QueryForm {
    Elements,
    Count,
    Any,
    None,
    /// That none makes it FALSE.
    All,
}

impl Repr {
    pub(crate) fn of_kind(self, kind: ExprKind) -> Expr {
        Expr { kind, repr: self }
    }

    pub(crate) fn apply(self, op: Op, operands: impl Into<Vec<Expr>>) -> Expr {
        self.of_kind(ExprKind::Apply(op, operands.into()))
    }

    /// `?`, which as a truth is UNKNOWN.
    pub fn unset(self) -> Expr {
        self.of_kind(if self == Self::Truth { ExprKind::Truth(None) } else { ExprKind::Unset })
    }
}

impl Stmt {
    /// Visits these statements and every one inside them.
    pub(crate) fn walk<'a>(statements: &'a [Self], visit: &mut dyn FnMut(&'a Self)) {
        for statement in statements {
            visit(statement);
            let blocks: Vec<_> = match statement {
                Self::If(branches, otherwise) => branches.iter().map(|it| &it.1).chain([otherwise]).collect(),
                Self::Case { arms, otherwise, .. } => {
                    arms.iter().map(|it| &it.1).chain([otherwise]).collect()
                }
                Self::Repeat(repeat) => vec![&repeat.body],
                _ => Vec::new(),
            };
            blocks.into_iter().for_each(|block| Self::walk(block, visit));
        }
    }

    /// The expressions directly inside it, but for the labels of a `CASE`.
    pub(crate) fn parts(&self) -> Vec<&Expr> {
        match self {
            Self::Declare(_, only) | Self::Assign(_, only) | Self::Run(only) | Self::Return(Some(only)) => {
                vec![only]
            }
            Self::If(branches, _) => branches.iter().map(|it| &it.0).collect(),
            Self::Case { selector, .. } => vec![selector],
            Self::Repeat(it) => {
                let bounds = it.counter.iter().flat_map(|(_, bounds)| bounds);
                bounds.chain(&it.while_condition).chain(&it.until_condition).collect()
            }
            Self::Return(None) | Self::Escape | Self::Skip => Vec::new(),
        }
    }

    /// Likewise, with the blocks directly inside it.
    pub(crate) fn parts_mut(&mut self) -> (Vec<&mut Expr>, Vec<&mut Vec<Self>>) {
        match self {
            Self::Declare(_, only) | Self::Assign(_, only) | Self::Run(only) | Self::Return(Some(only)) => {
                (vec![only], Vec::new())
            }
            Self::If(branches, otherwise) => {
                let (conditions, mut blocks): (_, Vec<_>) =
                    branches.iter_mut().map(|it| (&mut it.0, &mut it.1)).unzip();
                blocks.push(otherwise);
                (conditions, blocks)
            }
            Self::Case { selector, arms, otherwise } => {
                (vec![selector], arms.iter_mut().map(|it| &mut it.1).chain([otherwise]).collect())
            }
            Self::Repeat(it) => {
                let bounds = it.counter.iter_mut().flat_map(|(_, bounds)| bounds);
                (
                    bounds.chain(&mut it.while_condition).chain(&mut it.until_condition).collect(),
                    vec![&mut it.body],
                )
            }
            Self::Return(None) | Self::Escape | Self::Skip => Default::default(),
        }
    }
}

impl Expr {
    pub(crate) fn truth(value: bool) -> Self {
        Repr::Truth.of_kind(ExprKind::Truth(Some(value)))
    }

    pub(crate) fn integer(value: i64) -> Self {
        Repr::Integer.of_kind(ExprKind::Integer(value))
    }

    pub fn to(self, target: Repr) -> Self {
        use Repr::{Dynamic, Integer, Logical, Real, Truth};
        match (self.kind, self.repr, target) {
            (kind, repr, _) if repr == target => repr.of_kind(kind),
            (ExprKind::Unset, ..) => target.unset(),
            (ExprKind::Integer(value), _, Real) => Real.of_kind(ExprKind::Real(value as f64)),
            // Widening lost nothing, so it can be undone.
            (ExprKind::Convert(inner), repr, _) if repr == Dynamic || inner.repr == Truth => inner.to(target),
            (kind, repr @ Dynamic, _)
            | (kind, repr, Dynamic)
            | (kind, repr @ (Integer | Real), Integer | Real)
            | (kind, repr @ (Truth | Logical), Truth | Logical) => {
                target.of_kind(ExprKind::Convert(Box::new(repr.of_kind(kind))))
            }
            (kind, repr, _) => target.of_kind(ExprKind::Convert(Box::new(repr.of_kind(kind).to(Dynamic)))),
        }
    }

    /// Whether it is a number, a string or an item that is spelt out.
    pub fn is_literal(&self) -> bool {
        matches!(self.kind, ExprKind::Integer(_) | ExprKind::Real(_) | ExprKind::Text(_) | ExprKind::Item(_))
    }

    /// Visits this expression and every one inside it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        visit(self);
        match &self.kind {
            ExprKind::Convert(only) | ExprKind::CountInstances(.., only) => only.walk(visit),
            ExprKind::Apply(_, parts)
            | ExprKind::And(parts)
            | ExprKind::Or(parts)
            | ExprKind::Call(_, parts) => parts.iter().for_each(|part| part.walk(visit)),
            ExprKind::OrElse(parts) => parts.iter().for_each(|part| part.walk(visit)),
            ExprKind::Query(query) => {
                let invariants = query.invariants.iter().map(|(_, value)| value);
                invariants.chain([&query.source, &query.condition]).for_each(|part| part.walk(visit))
            }
            _ => {}
        }
    }

    /// The expressions directly inside it.
    pub(crate) fn parts_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.kind {
            ExprKind::Convert(only) | ExprKind::CountInstances(.., only) => vec![only],
            ExprKind::Apply(_, parts)
            | ExprKind::And(parts)
            | ExprKind::Or(parts)
            | ExprKind::Call(_, parts) => parts.iter_mut().collect(),
            ExprKind::OrElse(parts) => parts.iter_mut().collect(),
            ExprKind::Query(query) => {
                let invariants = query.invariants.iter_mut().map(|(_, value)| value);
                invariants.chain([&mut query.source, &mut query.condition]).collect()
            }
            _ => Vec::new(),
        }
    }
}
