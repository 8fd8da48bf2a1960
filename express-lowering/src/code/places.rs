//! Variables and their parts, as what is assigned to, aliased or passed to a `VAR` parameter.

use express_parser::ir::{self, AggregateKind, AttributeId, EntityId, Schema, Type, VariableId};

use super::frame::Frame;
use crate::Repr::{Aggregate, Dynamic, Entity, Integer};
use crate::{Expr, ExprKind, Op, Repr};

/// Its indices have been evaluated, so that it stays the same place whatever changes.
#[derive(Clone)]
pub(super) struct Place<'a> {
    root: VariableId,
    steps: Vec<Step<'a>>,
}

#[derive(Clone)]
enum Step<'a> {
    Index(Expr),
    Slice(Expr, Expr),
    Group(EntityId),
    Attribute(&'a [AttributeId]),
}

impl<'a> Place<'a> {
    /// The type that the variable's declaration gives this place, if it is the variable or an element of it.
    pub fn declared_type(&self, schema: &'a Schema) -> Option<&'a Type> {
        let element =
            |ty, step: &Step<'_>| schema.element_type(ty).filter(|_| matches!(step, Step::Index(_)));
        self.steps.iter().try_fold(&schema[self.root].ty, element)
    }
}

impl<'a> Frame<'a> {
    pub(super) fn place_of(&self, id: VariableId) -> Place<'a> {
        self.aliases.get(&id).cloned().unwrap_or(Place { root: id, steps: Vec::new() })
    }

    /// `is_lasting` says that statements may run while the place is in use. `None` for what is no place.
    pub(super) fn locate(&mut self, expr: &'a ir::Expr, is_lasting: bool) -> Option<Place<'a>> {
        use ir::ExprKind::{Attribute, Group, Index, Slice, Variable};
        let mut place = match &expr.kind {
            Variable(id) => return Some(self.place_of(*id)),
            Index(base, _) | Slice(base, ..) | Group(base, _) | Attribute { base, .. } => {
                self.locate(base, is_lasting)?
            }
            _ => return None,
        };
        let mut index = |index| self.settled_index(index, is_lasting);
        place.steps.push(match &expr.kind {
            Index(_, at) => Step::Index(index(at)),
            Slice(_, from, to) => Step::Slice(index(from), index(to)),
            Group(_, entity) => Step::Group(*entity),
            Attribute { candidates, .. } => Step::Attribute(candidates),
            _ => return None,
        });
        Some(place)
    }

    fn settled_index(&mut self, index: &'a ir::Expr, is_lasting: bool) -> Expr {
        let value = self.emit(index, Integer);
        match value.kind {
            ExprKind::Integer(_) => value,
            ExprKind::Local(_) if !is_lasting => value,
            _ => {
                let var = self.keep("index", value);
                self.local(var)
            }
        }
    }

    pub(super) fn read(&self, place: &Place<'a>) -> Expr {
        let whole = self.local(self.var(place.root));
        if place.steps.is_empty() && self.is_changed_in_place(place.root) {
            return Aggregate.apply(Op::Share, [whole]);
        }
        place.steps.iter().fold(whole, |base, step| match step.clone() {
            Step::Index(index) if base.repr == Aggregate => Dynamic.apply(Op::At, [base, index]),
            Step::Index(index) => Dynamic.apply(Op::Index, [base.to(Dynamic), index]),
            Step::Slice(from, to) => Dynamic.apply(Op::Slice, [base.to(Dynamic), from, to]),
            Step::Group(id) => Entity.apply(Op::Group(self.lowering.numbering.entity(id)), [base.to(Entity)]),
            Step::Attribute(candidates) => self.attribute(base.to(Entity), candidates),
        })
    }

    /// How a value must be held to be [written](Self::write) there.
    pub(super) fn place_repr(&self, place: &Place<'a>) -> Repr {
        if place.steps.is_empty() { self.variables[self.var(place.root).0].repr } else { Dynamic }
    }

    /// Values never change, so assigning to a part builds a new whole and assigns that.
    pub(super) fn write(&mut self, mut place: Place<'a>, value: Expr) {
        let repr = self.place_repr(&place);
        let mut value =
            match place.declared_type(self.schema).filter(|_| self.lowering.usage.is_declared(place.root)) {
                Some(ty) => self.coerce(value, ty, repr),
                None => value.to(repr),
            };
        let var = self.var(place.root);
        while let Some(step) = place.steps.pop() {
            let (whole, part) = (self.read(&place), value.to(Dynamic));
            value = match step {
                Step::Index(index) if place.steps.is_empty() && self.is_changed_in_place(place.root) => {
                    let whole = match self.schema.underlying(&self.schema[place.root].ty) {
                        Type::Aggregate(it) if it.kind == AggregateKind::Array => self.local(var),
                        _ => Aggregate.apply(Op::Started, [self.local(var), index.clone()]),
                    };
                    Aggregate.apply(Op::AssignElement, [whole, index, part])
                }
                Step::Index(index) => Dynamic.apply(Op::WithIndex, [whole.to(Dynamic), index, part]),
                Step::Slice(from, to) => Dynamic.apply(Op::WithSlice, [whole.to(Dynamic), from, to, part]),
                Step::Group(_) => part,
                Step::Attribute(candidates) => {
                    // The whole instance is changed, whichever group the attribute was reached by.
                    while place.steps.pop_if(|step| matches!(step, Step::Group(_))).is_some() {}
                    Entity.apply(Op::WithAttribute(self.lowering.attrs(candidates)), [whole.to(Entity), part])
                }
            };
        }
        self.set(var, value.to(self.variables[var.0].repr));
    }
}
