//! Statements.

use express_parser::ir::{self, FunctionId, StmtKind, VariableId};

use super::frame::Frame;
use crate::Repr::{Aggregate, Dynamic, Integer, Truth};
use crate::flow::Holder;
use crate::{Comparison, Expr, Op, Repeat, Repr, Stmt};

impl<'a> Frame<'a> {
    pub(super) fn statements(&mut self, statements: &'a [ir::Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn nested(&mut self, statements: &'a [ir::Stmt]) -> Vec<Stmt> {
        let outer = std::mem::take(&mut self.block);
        self.statements(statements);
        std::mem::replace(&mut self.block, outer)
    }

    fn statement(&mut self, statement: &'a ir::Stmt) {
        let lowered = match &statement.kind {
            StmtKind::Assign { place, value } => return self.assign(place, value),
            StmtKind::Alias { variable, target, body } => return self.alias(*variable, target, body),
            StmtKind::Call(id, arguments) => return self.procedure_call(*id, arguments),
            StmtKind::Insert { list, element, position } => {
                let ty = self.schema.element_type(&list.ty).unwrap_or(&ir::Type::Generic);
                return self.change_list(list, Op::Inserted, |this| {
                    vec![this.element(element, ty), this.emit(position, Integer)]
                });
            }
            StmtKind::Remove { list, position } => {
                return self.change_list(list, Op::Removed, |this| vec![this.emit(position, Integer)]);
            }
            StmtKind::If { condition, then, otherwise } => {
                let mut branches = vec![(self.emit(condition, Truth), self.nested(then))];
                let mut otherwise = self.nested(otherwise);
                if let [Stmt::If(more, last)] = &mut otherwise[..] {
                    branches.append(more);
                    otherwise = std::mem::take(last);
                }
                Stmt::If(branches, otherwise)
            }
            StmtKind::Case { selector, arms, otherwise } => self.case(selector, arms, otherwise),
            StmtKind::Repeat(repeat) => Stmt::Repeat(Box::new(self.repeat(repeat))),
            StmtKind::Return(value) => Stmt::Return(self.result(value.as_ref())),
            StmtKind::Escape => Stmt::Escape,
            StmtKind::Skip => Stmt::Skip,
            // It comes with an error, which stops the lowering.
            StmtKind::Unresolved(_) => return,
        };
        self.block.push(lowered);
    }

    fn result(&mut self, value: Option<&'a ir::Expr>) -> Option<Expr> {
        // Leaving a global rule early leaves it without a verdict.
        let Some(function) = self.function else { return Some(Truth.unset()) };
        let (ty, repr) =
            (self.schema[function].returns.as_ref()?, self.lowering.holder_repr(Holder::Result(function))?);
        let value = self.assignable(value?, ty, repr);
        Some(self.with_result_bounds(value, ty))
    }

    fn assign(&mut self, target: &'a ir::Expr, value: &'a ir::Expr) {
        let changes_variables = self.lowering.usage.changes_variables(value);
        let Some(place) = self.locate(target, changes_variables) else { return };
        let mut value = self.for_holder(value, &target.ty, self.place_repr(&place));
        // The rest of the whole is read after the value has had its effects.
        if changes_variables {
            value = self.kept("value", value);
        }
        self.write(place, value);
    }

    fn alias(&mut self, variable: VariableId, target: &'a ir::Expr, body: &'a [ir::Stmt]) {
        match self.locate(target, true) {
            Some(place) => _ = self.aliases.insert(variable, place),
            None => {
                let (value, var) = (self.typed(target), self.declare(variable, Dynamic));
                self.block.push(Stmt::Declare(var, value));
            }
        }
        self.statements(body);
    }

    fn change_list(&mut self, list: &'a ir::Expr, op: Op, others: impl FnOnce(&mut Self) -> Vec<Expr>) {
        let Some(place) = self.locate(list, false) else { return };
        let operands: Vec<_> = [self.read(&place).to(Aggregate)].into_iter().chain(others(self)).collect();
        self.write(place, Aggregate.apply(op, operands));
    }

    /// `VAR` arguments are located, then copied in and out, which also serves those that are not plain variables.
    fn procedure_call(&mut self, id: FunctionId, arguments: &'a [ir::Expr]) {
        let (mut passed, mut copies) = (Vec::new(), Vec::new());
        for (argument, &parameter) in arguments.iter().zip(&self.schema[id].parameters) {
            let declared = &self.schema[parameter];
            let Some(place) = declared.by_reference.then(|| self.locate(argument, true)).flatten() else {
                passed.push(self.argument(argument, parameter));
                continue;
            };
            let value = match self.variable_repr(parameter) {
                Dynamic => self.with_type(self.read(&place), &argument.ty, false),
                Aggregate if self.lowering.flow.keeps_its_bounds(parameter) => self.with_bounds(argument),
                repr => self.read(&place).to(repr),
            };
            let copy = self.keep(&declared.name, value);
            passed.push(self.reference(copy));
            copies.push((place.ungrouped(), copy, &declared.ty));
        }
        let call = self.call(id, passed);
        self.block.push(Stmt::Run(call));
        for (place, copy, ty) in copies {
            let value = match self.local(copy) {
                value if value.repr == Aggregate => Aggregate.apply(Op::Share, [value]),
                value if self.place_repr(&place) == Dynamic => self.with_type(value, ty, false),
                value => value,
            };
            self.write(place, value);
        }
    }

    fn case(
        &mut self,
        selector: &'a ir::Expr,
        arms: &'a [(Vec<ir::Expr>, Vec<ir::Stmt>)],
        otherwise: &'a [ir::Stmt],
    ) -> Stmt {
        let repr = self.repr(&selector.ty);
        let literals: Option<Vec<_>> =
            arms.iter().map(|(labels, _)| self.literals(labels.iter(), repr)).collect();
        if let Some(literals) = literals.filter(|_| matches!(repr, Integer | Repr::Text | Repr::Item)) {
            let selector = self.emit(selector, repr);
            let arms = literals
                .into_iter()
                .zip(arms)
                .map(|(labels, (_, body))| (labels, self.nested(body)))
                .collect();
            return Stmt::Case { selector, arms, otherwise: self.nested(otherwise) };
        }
        let selector = self.comparable(selector);
        let selector = self.keep("selector", selector);
        let mut branches = Vec::new();
        for (labels, body) in arms {
            let test = |label| {
                Truth.apply(Op::Compare(Comparison::Equal), [self.local(selector), self.comparable(label)])
            };
            branches
                .push((Expr::junction(true, labels.iter().map(test).collect::<Vec<_>>()), self.nested(body)));
        }
        Stmt::If(branches, self.nested(otherwise))
    }

    fn repeat(&mut self, repeat: &'a ir::Repeat) -> Repeat {
        let counter = repeat.counter.as_ref().map(|counter| {
            let is_whole =
                [&self.schema[counter.variable].ty, &counter.to.ty].iter().all(|ty| self.repr(ty) == Integer);
            let repr = if is_whole { Integer } else { Dynamic };
            let (from, to) = (self.emit(&counter.from, repr), self.emit(&counter.to, repr));
            let by = counter.by.as_ref().map_or(Expr::integer(1).to(repr), |by| self.emit(by, repr));
            (self.declare(counter.variable, repr), [from, to, by])
        });
        Repeat {
            counter,
            while_condition: repeat.while_condition.as_ref().map(|it| self.emit(it, Truth)),
            body: self.nested(&repeat.body),
            until_condition: repeat.until_condition.as_ref().map(|it| self.emit(it, Truth)),
        }
    }
}
