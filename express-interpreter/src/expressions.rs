//! Expressions, apart from the operations that they apply.

use express_lowering::{Asked, Expr, ExprKind, Op, Query, QueryForm, Repr};
use express_runtime::Logical;
use express_runtime::eval::{Aggregate, Cx, Entity, Item, Ty, Val};

use crate::machine::{Frame, with_slots};
use crate::statements::Flow;
use crate::tables::{attr, ty};

/// Up to this many operands are gathered on the stack.
const FEW_OPERANDS: usize = 6;

impl<'m> Frame<'_, 'm> {
    #[inline]
    pub fn value(&mut self, expr: &'static Expr) -> Val<'m> {
        match &expr.kind {
            ExprKind::Local(var) | ExprKind::Reference(var) | ExprKind::Invariant(var) => self.get(*var),
            ExprKind::This => self.this,
            ExprKind::Integer(value) => Val::from(*value),
            _ => self.compound(expr),
        }
    }

    fn compound(&mut self, expr: &'static Expr) -> Val<'m> {
        match &expr.kind {
            ExprKind::Local(_)
            | ExprKind::Reference(_)
            | ExprKind::Invariant(_)
            | ExprKind::This
            | ExprKind::Integer(_) => self.value(expr),
            // One expression can be deep enough to matter, which in compiled code it cannot.
            _ if !self.cx.has_stack() => Val::Unset,
            ExprKind::Unset => Val::Unset,
            ExprKind::Truth(_) | ExprKind::And(_) | ExprKind::Or(_) => self.truth(expr).into(),
            ExprKind::Real(value) => Val::from(*value),
            ExprKind::Text(text) => Val::from(text.as_str()),
            ExprKind::Binary(bits) => Val::Binary(bits, Ty::NONE),
            ExprKind::Item(item) => Val::from(Item(item.0)),
            ExprKind::Constant(number) => self.constant(*number),
            ExprKind::Convert(inner) => convert(self.value(inner), expr.repr),
            ExprKind::Apply(op, operands) => self.apply(op, operands, expr.repr),
            ExprKind::OrElse(choices) => self.value(&choices[0]).or_else(|| self.value(&choices[1])),
            ExprKind::Query(query) => self.query(query),
            ExprKind::CountInstances(entity, var, asked, condition) => {
                let (machine, count) = (self.machine, self.slots.len());
                let counter = match asked {
                    Asked::OfEachInstance => Cx::count_instances,
                    Asked::OfEachType => Cx::count_by_type,
                };
                let counted = counter(self.cx, ty(*entity), &|cx, instance| {
                    with_slots(count, |slots| {
                        let mut frame = Frame { machine, cx, this: Val::Unset, slots };
                        frame.set(*var, instance);
                        frame.truth(condition)
                    })
                });
                counted.into()
            }
            ExprKind::Call(number, arguments) => self.call(*number, arguments),
        }
    }

    /// The commonest conditions, without a dynamic value on the way.
    pub fn truth(&mut self, expr: &'static Expr) -> Logical {
        match &expr.kind {
            ExprKind::Truth(value) => (*value).into(),
            ExprKind::Apply(Op::Is(wanted), operands) if operands[0].repr == Repr::Entity => {
                self.cx.is_a(self.entity(&operands[0]), ty(*wanted))
            }
            ExprKind::Apply(Op::Has(wanted), operands) => {
                self.cx.has(self.entity(&operands[0]), attr(*wanted))
            }
            ExprKind::Apply(Op::Not, operands) => !self.truth(&operands[0]),
            ExprKind::And(parts) => {
                parts.iter().fold(Logical::True, |so_far, part| so_far.and(|| self.truth(part)))
            }
            ExprKind::Or(parts) => {
                parts.iter().fold(Logical::False, |so_far, part| so_far.or(|| self.truth(part)))
            }
            _ => self.value(expr).logical().unwrap_or_default(),
        }
    }

    /// Likewise for paths.
    pub fn entity(&mut self, expr: &'static Expr) -> Option<Entity<'m>> {
        match &expr.kind {
            ExprKind::Apply(Op::Get(wanted), operands) => {
                self.cx.get_entity(self.entity(&operands[0]), attr(*wanted))
            }
            ExprKind::Convert(inner) => self.value(inner).entity(),
            _ => self.value(expr).entity(),
        }
    }

    #[inline]
    pub fn aggregate(&mut self, expr: &'static Expr) -> Option<Aggregate<'m>> {
        self.value(expr).aggregate()
    }

    pub fn with_values<T>(&mut self, exprs: &'static [Expr], run: impl FnOnce(&[Val<'m>]) -> T) -> T {
        let mut few = [Val::Unset; FEW_OPERANDS];
        match few.get_mut(..exprs.len()) {
            Some(values) => {
                values.iter_mut().zip(exprs).for_each(|(value, expr)| *value = self.value(expr));
                run(values)
            }
            None => run(&exprs.iter().map(|expr| self.value(expr)).collect::<Vec<_>>()),
        }
    }

    #[inline(never)]
    fn constant(&self, number: usize) -> Val<'m> {
        let (machine, cx) = (self.machine, self.cx);
        let constant = &machine.program.constants[number];
        cx.constant(&constant.key, &|| {
            with_slots(constant.routine.variables.len(), |slots| {
                let flow = Frame { machine, cx, this: Val::Unset, slots }.block(&constant.routine.body);
                if let Flow::Return(value) = flow { value } else { Val::Unset }
            })
        })
    }

    #[inline(never)]
    fn query(&mut self, query: &'static Query) -> Val<'m> {
        let (cx, source) = (self.cx, self.aggregate(&query.source));
        self.begin_query(query);
        let condition = &mut |element| {
            self.set(query.variable, element);
            self.truth(&query.condition)
        };
        match query.form {
            QueryForm::Elements => cx.query(source, condition).into(),
            QueryForm::Count => cx.count(source, condition).into(),
            QueryForm::Any => cx.any(source, condition).into(),
            QueryForm::None => cx.none(source, condition).into(),
            QueryForm::All => cx.all(source, condition).into(),
        }
    }
}

#[inline]
pub fn convert(value: Val<'_>, repr: Repr) -> Val<'_> {
    match repr {
        Repr::Truth => value.logical().unwrap_or_default().into(),
        Repr::Logical => value.logical().into(),
        Repr::Integer => value.integer().into(),
        Repr::Real => value.real().into(),
        Repr::Text => value.text().into(),
        Repr::Item => value.item().into(),
        Repr::Entity => value.entity().into(),
        Repr::Aggregate => value.aggregate().into(),
        Repr::Dynamic => value,
    }
}
