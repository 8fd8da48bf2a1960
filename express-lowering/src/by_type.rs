//! Finds the queries on a population that ask only what type an instance has, so that one
//! instance of each type can answer for the rest.

use std::collections::HashMap;

use crate::{Asked, Expr, ExprKind, Function, GlobalRule, Op, Repr, Stmt, Var};

/// A chain of calls is followed this far.
const CALLS: usize = 8;

pub fn mark(rules: &mut [GlobalRule], functions: &[Function]) {
    let mut finder = Finder { functions, parameters: HashMap::new(), calls: 0 };
    for rule in rules {
        finder.mark_block(&mut rule.routine.body);
        rule.conditions.iter_mut().for_each(|(_, condition)| finder.mark(condition));
    }
}

struct Finder<'a> {
    functions: &'a [Function],
    /// Whether a function asks only for the type of one of its parameters.
    parameters: HashMap<(usize, Var), bool>,
    calls: usize,
}

impl Finder<'_> {
    fn mark_block(&mut self, statements: &mut [Stmt]) {
        for (parts, blocks) in statements.iter_mut().map(Stmt::parts_mut) {
            parts.into_iter().for_each(|part| self.mark(part));
            blocks.into_iter().for_each(|block| self.mark_block(block));
        }
    }

    fn mark(&mut self, expr: &mut Expr) {
        if let ExprKind::CountInstances(_, instance, asked, condition) = &mut expr.kind
            && self.asks_only_type(condition, *instance)
        {
            *asked = Asked::OfEachType;
        }
        expr.parts_mut().into_iter().for_each(|part| self.mark(part));
    }

    fn asks_only_type(&mut self, expr: &Expr, instance: Var) -> bool {
        let (mut uses, mut uses_of_type) = (0, 0);
        expr.walk(&mut |part| match &part.kind {
            ExprKind::Local(var) | ExprKind::Reference(var) => uses += usize::from(*var == instance),
            ExprKind::Apply(
                Op::Is(_) | Op::IsOneOf(_) | Op::CountTypes(_) | Op::IsNamed | Op::TypeOf | Op::Exists,
                operands,
            ) => uses_of_type += usize::from(is_variable(&operands[0], instance)),
            ExprKind::Call(callee, arguments) => {
                let given = (0..).zip(arguments).filter(|(_, argument)| is_variable(argument, instance));
                uses_of_type +=
                    given.filter(|&(at, _)| self.function_asks_only_type(*callee, Var(at))).count();
            }
            _ => {}
        });
        uses == uses_of_type
    }

    fn function_asks_only_type(&mut self, number: usize, parameter: Var) -> bool {
        if let Some(&known) = self.parameters.get(&(number, parameter)) {
            return known;
        }
        let function = &self.functions[number];
        let mut holds = function.intrinsic.is_none() && self.calls < CALLS;
        self.calls += 1;
        Stmt::walk(&function.routine.body, &mut |statement| {
            holds = holds && statement.parts().into_iter().all(|part| self.asks_only_type(part, parameter));
        });
        self.calls -= 1;
        self.parameters.insert((number, parameter), holds);
        holds
    }
}

fn is_variable(expr: &Expr, wanted: Var) -> bool {
    match &expr.kind {
        ExprKind::Local(var) => *var == wanted,
        ExprKind::Convert(inner) => {
            matches!(expr.repr, Repr::Entity | Repr::Dynamic) && is_variable(inner, wanted)
        }
        _ => false,
    }
}
