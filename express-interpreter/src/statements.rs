//! Statements, and calls of functions and procedures.

use express_lowering::{Expr, ExprKind, Function, Repeat, Repr, Stmt};
use express_runtime::eval::Val;

use crate::machine::{Frame, Slot, with_slots};

/// How a statement ends.
pub enum Flow<'m> {
    Next,
    Escape,
    Skip,
    Return(Val<'m>),
}

impl<'m> Frame<'_, 'm> {
    pub fn block(&mut self, statements: &'static [Stmt]) -> Flow<'m> {
        for statement in statements {
            let flow = match statement {
                Stmt::Declare(var, value) | Stmt::Assign(var, value) => {
                    let value = self.value(value);
                    self.set(*var, value);
                    continue;
                }
                Stmt::Run(call) => {
                    self.value(call);
                    continue;
                }
                Stmt::If(branches, otherwise) => {
                    let taken = branches.iter().find(|(condition, _)| self.truth(condition).is_true());
                    self.block(taken.map_or(otherwise, |(_, body)| body))
                }
                Stmt::Case { selector, arms, otherwise } => {
                    let selector = self.value(selector);
                    let taken = arms.iter().find(|(labels, _)| self.is_among(selector, labels).is_true());
                    self.block(taken.map_or(otherwise, |(_, body)| body))
                }
                Stmt::Repeat(repeat) => self.repeat(repeat),
                Stmt::Return(value) => {
                    Flow::Return(value.as_ref().map_or(Val::Unset, |value| self.value(value)))
                }
                Stmt::Escape => Flow::Escape,
                Stmt::Skip => Flow::Skip,
            };
            if !matches!(flow, Flow::Next) {
                return flow;
            }
        }
        Flow::Next
    }

    #[inline(never)]
    fn repeat(&mut self, repeat: &'static Repeat) -> Flow<'m> {
        let cx = self.cx;
        let Some((_, bounds)) = &repeat.counter else {
            return self.turns(repeat, std::iter::from_fn(|| cx.proceeds().then_some(Val::Unset)));
        };
        let [from, to, by] = bounds.each_ref().map(|bound| self.value(bound));
        match bounds[0].repr {
            Repr::Integer => {
                self.turns(repeat, cx.range(from.integer(), to.integer(), by.integer()).map(Val::from))
            }
            _ => self.turns(repeat, cx.number_range(from, to, by)),
        }
    }

    fn turns(&mut self, repeat: &'static Repeat, counter: impl Iterator<Item = Val<'m>>) -> Flow<'m> {
        for value in counter {
            repeat.counter.iter().for_each(|(var, _)| self.set(*var, value));
            if repeat.while_condition.as_ref().is_some_and(|it| !self.truth(it).is_true()) {
                break;
            }
            match self.block(&repeat.body) {
                Flow::Escape => break,
                result @ Flow::Return(_) => return result,
                _ if repeat.until_condition.as_ref().is_some_and(|it| self.truth(it).is_true()) => break,
                Flow::Next | Flow::Skip => {}
            }
        }
        Flow::Next
    }

    /// A variable that is passed by reference is copied in and out. Nothing else can see it meanwhile.
    #[inline(never)]
    pub fn call(&mut self, number: usize, arguments: &'static [Expr]) -> Val<'m> {
        let (machine, cx) = (self.machine, self.cx);
        if let Some(intrinsic) = &machine.intrinsics[number] {
            return self.with_values(arguments, |arguments| intrinsic(cx, arguments));
        }
        let function = &machine.program.functions[number];
        if let Some(cached) = &machine.cached[number] {
            return self.with_values(arguments, |arguments| {
                cx.cached(cached, arguments, &|cx, arguments| {
                    with_slots(function.routine.variables.len(), |slots| {
                        slots.iter_mut().zip(arguments).for_each(|(slot, &it)| *slot = Slot::Value(it));
                        Frame { machine, cx, this: Val::Unset, slots }.run(function)
                    })
                })
            });
        }
        with_slots(function.routine.variables.len(), |slots| {
            let mut callee = Frame { machine, cx, this: Val::Unset, slots };
            let parameters = || (0..).map(express_lowering::Var).zip(arguments);
            parameters().for_each(|(parameter, argument)| callee.set(parameter, self.value(argument)));
            let result = callee.run(function);
            for (parameter, argument) in parameters() {
                if let ExprKind::Reference(var) = argument.kind {
                    self.set(var, callee.get(parameter));
                }
            }
            result
        })
    }

    #[inline]
    fn run(&mut self, function: &'static Function) -> Val<'m> {
        let call = function.is_metered.then(|| self.cx.enter());
        if let Some(None) = call {
            return Val::Unset;
        }
        if let Flow::Return(value) = self.block(&function.routine.body) { value } else { Val::Unset }
    }
}
