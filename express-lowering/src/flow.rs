//! What a value must take along beside itself: its defined type, or its bounds.
//!
//! A number, string, logical or item is held bare where it can be. That loses its defined type, which is
//! fine unless one can reach the variable and something can ask for it afterwards.

use std::collections::{HashMap, HashSet};

use express_parser::ir::{
    AttributeKind, BinaryOp, Builtin, Expr, ExprKind, FunctionId, Named, Schema, Stmt, StmtKind, Type,
    UnaryOp, VariableId, closure,
};

use crate::usage::{each_body, each_expression, each_statement};
use crate::{Numbering, Repr};

/// What holds a value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Holder {
    Variable(VariableId),
    Result(FunctionId),
}

pub struct Flow {
    /// Those that are dynamic although their type would let them be bare.
    keep_their_type: HashSet<Holder>,
    /// The parameters without bounds whose arguments' bounds may be asked for.
    keep_their_bounds: HashSet<VariableId>,
}

/// Copies between bare holders. `None` stands for all others, which keep a type and may show it.
struct Copies<'a> {
    schema: &'a Schema,
    is_bare: &'a dyn Fn(Holder) -> bool,
    aliases: HashMap<VariableId, &'a Expr>,
    /// The variables of queries.
    elements: HashSet<VariableId>,
    edges: Vec<(Option<Holder>, Option<Holder>)>,
}

impl Flow {
    /// The functions in `fixed` have handwritten twins, whose signatures are given.
    pub fn new(schema: &Schema, numbering: &Numbering, fixed: &HashSet<FunctionId>) -> Self {
        let fixed_parameters: HashSet<_> = fixed.iter().flat_map(|&id| &schema[id].parameters).collect();
        let is_bare =
            |holder| holder_type(schema, holder).is_some_and(|ty| Repr::of(schema, numbering, ty).is_bare());
        let mut copies = Copies {
            schema,
            is_bare: &is_bare,
            aliases: HashMap::new(),
            elements: HashSet::new(),
            edges: Vec::new(),
        };
        copies.find_all();
        copies.edges.retain(|edge| {
            ![edge.0, edge.1].into_iter().flatten().any(|holder| match holder {
                Holder::Variable(id) => fixed_parameters.contains(&id),
                Holder::Result(id) => fixed.contains(&id),
            })
        });
        let reached = reached_from(None, copies.edges.iter().copied());
        let observed = reached_from(None, copies.edges.iter().map(|&(from, to)| (to, from)));
        Self {
            keep_their_type: reached.intersection(&observed).flatten().copied().collect(),
            keep_their_bounds: asked_for_bounds(schema),
        }
    }

    pub fn keeps_its_type(&self, holder: Holder) -> bool {
        self.keep_their_type.contains(&holder)
    }

    pub fn keeps_its_bounds(&self, parameter: VariableId) -> bool {
        self.keep_their_bounds.contains(&parameter)
    }
}

pub fn holder_type(schema: &Schema, holder: Holder) -> Option<&Type> {
    match holder {
        Holder::Variable(id) => Some(&schema[id].ty),
        Holder::Result(id) => schema[id].returns.as_ref(),
    }
}

impl<'a> Copies<'a> {
    fn find_all(&mut self) {
        let schema = self.schema;
        for (function, body) in each_body(schema) {
            for (variable, initial) in &body.locals {
                initial.iter().for_each(|initial| self.copy(initial, Some(Holder::Variable(*variable))));
            }
            each_statement(&body.statements, &mut |statement| self.in_statement(statement, function));
        }
        for attribute in &schema.attributes {
            if let AttributeKind::Derived(value) = &attribute.kind {
                self.copy(value, None);
            }
        }
        schema.constants.iter().for_each(|constant| self.copy(&constant.value, None));
        each_expression(schema, &mut |expr| self.in_expression(expr));
    }

    fn in_statement(&mut self, statement: &'a Stmt, function: Option<FunctionId>) {
        match &statement.kind {
            StmtKind::Assign { place, value } => self.copy(value, self.place(place)),
            StmtKind::Return(Some(value)) => self.copy(value, function.map(Holder::Result)),
            StmtKind::Insert { element, .. } => self.copy(element, None),
            StmtKind::Alias { variable, target, .. } => _ = self.aliases.insert(*variable, target),
            StmtKind::Call(id, arguments) => {
                self.pass(*id, arguments);
                for (argument, &parameter) in arguments.iter().zip(&self.schema[*id].parameters) {
                    if self.schema[parameter].by_reference {
                        self.hand_on(Holder::Variable(parameter), self.place(argument));
                    }
                }
            }
            _ => {}
        }
    }

    fn in_expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Query { variable, .. } => _ = self.elements.insert(*variable),
            ExprKind::Call(id, arguments) => self.pass(*id, arguments),
            ExprKind::Builtin(Builtin::TypeOf, arguments) => self.copy(&arguments[0], None),
            ExprKind::Aggregate(elements) => elements.iter().for_each(|(value, _)| self.copy(value, None)),
            ExprKind::Construct(_, values) => values.iter().for_each(|(_, value)| self.copy(value, None)),
            ExprKind::Operation(BinaryOp::Add | BinaryOp::Subtract, left, right)
                if matches!(expr.ty, Type::Aggregate(_) | Type::Generic) =>
            {
                [left, right].into_iter().for_each(|operand| self.copy(operand, None))
            }
            _ => {}
        }
    }

    fn pass(&mut self, function: FunctionId, arguments: &[Expr]) {
        for (argument, &parameter) in arguments.iter().zip(&self.schema[function].parameters) {
            self.copy(argument, Some(Holder::Variable(parameter)));
        }
    }

    fn place(&self, place: &Expr) -> Option<Holder> {
        let ExprKind::Variable(id) = place.kind else { return None };
        self.aliases.get(&id).map_or(Some(Holder::Variable(id)), |target| self.place(target))
    }

    /// Notes that a value goes somewhere unchanged. What is computed has no defined type to lose.
    fn copy(&mut self, value: &Expr, to: Option<Holder>) {
        match &value.kind {
            ExprKind::Variable(id) if let Some(target) = self.aliases.get(id) => self.copy(target, to),
            ExprKind::Variable(id) if self.elements.contains(id) => self.edges.push((None, self.bare(to))),
            ExprKind::Variable(id) => self.hand_on(Holder::Variable(*id), to),
            ExprKind::Unary(UnaryOp::Plus, operand) => self.copy(operand, to),
            ExprKind::Call(id, _) => self.hand_on(Holder::Result(*id), to),
            ExprKind::Builtin(Builtin::Nvl, choices) => {
                choices.iter().for_each(|choice| self.copy(choice, to))
            }
            ExprKind::Attribute { .. }
            | ExprKind::Index(..)
            | ExprKind::Constant(_)
            | ExprKind::SelfValue => self.edges.push((None, self.bare(to))),
            _ => {}
        }
    }

    fn hand_on(&mut self, from: Holder, to: Option<Holder>) {
        self.edges.push((self.bare(Some(from)), self.bare(to)));
        let defined = |holder| match holder_type(self.schema, holder) {
            Some(&Type::Named(Named::Type(id))) => Some(id),
            _ => None,
        };
        if defined(from).is_some() && defined(from) != to.and_then(defined) {
            self.edges.push((None, self.bare(to)));
        }
    }

    fn bare(&self, holder: Option<Holder>) -> Option<Holder> {
        holder.filter(|&holder| (self.is_bare)(holder))
    }
}

fn reached_from<T: Copy + Eq + std::hash::Hash>(start: T, edges: impl Iterator<Item = (T, T)>) -> HashSet<T> {
    let mut next: HashMap<T, Vec<T>> = HashMap::new();
    edges.for_each(|(from, to)| next.entry(from).or_default().push(to));
    closure(vec![start], |node| next.get(&node).into_iter().flatten().copied())
}

fn asked_for_bounds(schema: &Schema) -> HashSet<VariableId> {
    let mut edges = Vec::new();
    let mut ask = |asker: Option<VariableId>, value: &Expr| {
        edges.extend(unbounded_variables(schema, value).into_iter().map(|id| (asker, Some(id))))
    };
    let passed = |id: FunctionId| schema[id].parameters.iter().copied().map(Some);
    each_expression(schema, &mut |expr| match &expr.kind {
        ExprKind::Builtin(Builtin::LoBound | Builtin::HiBound, arguments) => ask(None, &arguments[0]),
        ExprKind::Call(id, arguments) => passed(*id).zip(arguments).for_each(|(to, it)| ask(to, it)),
        _ => {}
    });
    for (_, body) in each_body(schema) {
        each_statement(&body.statements, &mut |statement| match &statement.kind {
            StmtKind::Call(id, arguments) => passed(*id).zip(arguments).for_each(|(to, it)| ask(to, it)),
            StmtKind::Alias { variable, target, .. } => ask(Some(*variable), target),
            _ => {}
        });
    }
    reached_from(None, edges.into_iter()).into_iter().flatten().collect()
}

/// The variables without bounds of their own that `value` may be.
fn unbounded_variables(schema: &Schema, value: &Expr) -> Vec<VariableId> {
    match &value.kind {
        ExprKind::Variable(id) => match schema.underlying(&schema[*id].ty) {
            Type::Aggregate(aggregate) if aggregate.bounds.is_some() => Vec::new(),
            _ => vec![*id],
        },
        ExprKind::Builtin(Builtin::Nvl, choices) => {
            choices.iter().flat_map(|choice| unbounded_variables(schema, choice)).collect()
        }
        _ => Vec::new(),
    }
}
