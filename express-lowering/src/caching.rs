//! Which functions have their results kept: those of one or two instances that walk the model.
//!
//! Such a function may also take a visited set. That is an aggregate which it only adds to, tests
//! with `IN`, and hands on to itself.

use std::collections::HashSet;

use express_parser::ir::{FunctionId, Schema, Type};

use crate::usage::Usage;
use crate::{Caching, Expr, ExprKind, Function, Numbering, Op, Query, Repr, Routine, Stmt, Var};

pub fn choose(schema: &Schema, numbering: &Numbering, usage: &Usage, functions: &mut [Function]) {
    let is_recursive = |id| usage.reachable(id).contains(&id);
    let recursive: Vec<_> = (0..functions.len()).map(FunctionId).map(is_recursive).collect();
    for (number, (function, declared)) in functions.iter_mut().zip(&schema.functions).enumerate() {
        if function.intrinsic.is_none()
            && declared.returns.as_ref().is_some_and(|ty| can_be_kept(schema, numbering, ty))
            && walks(&function.routine, &recursive)
        {
            function.caching = caching(number, &mut function.routine);
        }
    }
}

fn can_be_kept(schema: &Schema, numbering: &Numbering, ty: &Type) -> bool {
    match schema.underlying(ty) {
        Type::Aggregate(aggregate) => Repr::of(schema, numbering, &aggregate.element) == Repr::Entity,
        _ => !matches!(Repr::of(schema, numbering, ty), Repr::Text | Repr::Dynamic),
    }
}

/// Whether a loop or a query in it follows references backwards, or recurses. Other functions cost
/// about as much as looking them up.
fn walks(routine: &Routine, recursive: &[bool]) -> bool {
    let mut walks = false;
    let mut note = |expr: &Expr| {
        walks |= match expr.kind {
            ExprKind::Apply(Op::UsedIn(_) | Op::UsedInNamed, _) => true,
            ExprKind::Call(callee, _) => recursive[callee],
            _ => false,
        }
    };
    Stmt::walk(&routine.body, &mut |statement| {
        if let Stmt::Repeat(repeat) = statement {
            Stmt::walk(&repeat.body, &mut |inner| {
                inner.parts().into_iter().for_each(|it| it.walk(&mut note))
            });
        }
        each_query(statement, &mut |query| query.condition.walk(&mut note));
    });
    walks
}

fn each_query<'a>(statement: &'a Stmt, visit: &mut dyn FnMut(&'a Query)) {
    for part in statement.parts() {
        part.walk(&mut |expr| {
            if let ExprKind::Query(query) = &expr.kind {
                visit(query);
            }
        });
    }
}

fn caching(function: usize, routine: &mut Routine) -> Option<Caching> {
    let parameters = &routine.variables[..routine.parameters];
    let (instances, others): (Vec<_>, Vec<_>) =
        (0..parameters.len()).partition(|&at| parameters[at].repr == Repr::Entity);
    if !(1..=2).contains(&instances.len()) || parameters.iter().any(|it| it.by_reference) {
        return None;
    }
    match others[..] {
        [] => Some(Caching { visited: None }),
        [position] if parameters[position].repr == Repr::Aggregate => {
            let mut body = routine.body.clone();
            Visited::new(function, position, &body).block(&mut body).then_some(())?;
            routine.body = body;
            Some(Caching { visited: Some(position) })
        }
        _ => None,
    }
}

/// Each method marks the tests on the set, and tells whether the set has no other use.
struct Visited {
    function: usize,
    position: usize,
    /// The parameter, and the variables and invariants that hold what is made from it.
    holders: HashSet<Var>,
}

impl Visited {
    fn new(function: usize, position: usize, body: &[Stmt]) -> Self {
        let mut definitions = Vec::new();
        Stmt::walk(body, &mut |statement| {
            if let Stmt::Declare(var, value) | Stmt::Assign(var, value) = statement {
                definitions.push((*var, value));
            }
            each_query(statement, &mut |query| {
                definitions.extend(query.invariants.iter().map(|it| (it.0, &it.1)))
            });
        });
        let (mut visited, mut known) = (Self { function, position, holders: [Var(position)].into() }, 0);
        while std::mem::replace(&mut known, visited.holders.len()) < known {
            let made = definitions.iter().filter(|(_, value)| visited.is_set(value));
            visited.holders.extend(made.map(|(var, _)| *var).collect::<Vec<_>>());
        }
        visited
    }

    fn is_set(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Local(var) | ExprKind::Invariant(var) => self.holders.contains(var),
            ExprKind::Apply(op, operands) => sets_among(op).iter().any(|&at| self.is_set(&operands[at])),
            _ => false,
        }
    }

    fn block(&self, statements: &mut [Stmt]) -> bool {
        statements.iter_mut().all(|statement| match statement {
            Stmt::Declare(_, value) | Stmt::Assign(_, value) => self.set(value),
            _ => {
                let (parts, blocks) = statement.parts_mut();
                parts.into_iter().all(|it| self.value(it)) && blocks.into_iter().all(|it| self.block(it))
            }
        })
    }

    /// An expression in a place where the set may stand.
    fn set(&self, expr: &mut Expr) -> bool {
        match &mut expr.kind {
            ExprKind::Local(_) | ExprKind::Invariant(_) => true,
            ExprKind::Apply(op, operands) if !sets_among(op).is_empty() => {
                self.operands(operands, sets_among(op))
            }
            _ => self.value(expr),
        }
    }

    fn value(&self, expr: &mut Expr) -> bool {
        match &mut expr.kind {
            ExprKind::Local(var) | ExprKind::Invariant(var) | ExprKind::Reference(var) => {
                !self.holders.contains(var)
            }
            ExprKind::Query(query) => {
                query.invariants.iter_mut().all(|(_, value)| self.set(value))
                    && self.value(&mut query.source)
                    && self.value(&mut query.condition)
            }
            ExprKind::Apply(op @ Op::IsIn, operands) if self.is_set(&operands[1]) => {
                *op = Op::WasVisited;
                self.operands(operands, &[1])
            }
            ExprKind::Call(callee, arguments) if *callee == self.function => {
                self.operands(arguments, &[self.position])
            }
            _ => expr.parts_mut().into_iter().all(|part| self.value(part)),
        }
    }

    fn operands(&self, operands: &mut [Expr], sets: &[usize]) -> bool {
        (0..)
            .zip(operands)
            .all(|(at, operand)| if sets.contains(&at) { self.set(operand) } else { self.value(operand) })
    }
}

/// The positions of the operands whose members are all in the result, which has no others from them.
fn sets_among(op: &Op) -> &'static [usize] {
    match op {
        Op::Append | Op::Share => &[0],
        Op::Shape(levels) if levels.len() == 1 => &[0],
        Op::PrependTo => &[1],
        Op::Union => &[0, 1],
        _ => &[],
    }
}
