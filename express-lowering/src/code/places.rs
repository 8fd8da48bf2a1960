//! Variables and their parts, as what is assigned to, aliased or passed to a `VAR` parameter.

use express_parser::ir::{self, AggregateKind, AttributeId, EntityId, Schema, Type, VariableId};

use super::frame::Frame;
use crate::Repr::{Aggregate, Dynamic, Entity, Integer};
use crate::{Expr, ExprKind, Op, Repr};

/// On the way to a place with more steps than this, each value is kept, so that the code stays flat.
const INLINE_STEPS: usize = 2;

/// Its indices have been evaluated, so that it stays the same place whatever changes.
#[derive(Clone)]
pub(super) struct Place<'a> {
    pub root: VariableId,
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

    /// The entity, if it is a group reference.
    pub fn group(&self) -> Option<EntityId> {
        if let Some(&Step::Group(entity)) = self.steps.last() { Some(entity) } else { None }
    }

    /// The whole instance, if it is a group reference.
    pub fn ungrouped(mut self) -> Self {
        while self.steps.pop_if(|step| matches!(step, Step::Group(_))).is_some() {}
        self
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
            _ => self.kept("index", value),
        }
    }

    pub(super) fn read(&self, place: &Place<'a>) -> Expr {
        let whole = self.local(self.var(place.root));
        if place.steps.is_empty() && self.is_changed_in_place(place.root) {
            return Aggregate.apply(Op::Share, [whole]);
        }
        place.steps.iter().fold(whole, |base, step| self.follow(base, step))
    }

    fn follow(&self, base: Expr, step: &Step<'a>) -> Expr {
        match step.clone() {
            Step::Index(index) if base.repr == Aggregate => Dynamic.apply(Op::At, [base, index]),
            Step::Index(index) => Dynamic.apply(Op::Index, [base.to(Dynamic), index]),
            Step::Slice(from, to) => Dynamic.apply(Op::Slice, [base.to(Dynamic), from, to]),
            Step::Group(id) => Entity.apply(Op::Group(self.lowering.numbering.entity(id)), [base.to(Entity)]),
            Step::Attribute(candidates) => self.attribute(base.to(Entity), candidates),
        }
    }

    /// If it is an attribute or an element of one: the attribute, then its owner and the indices.
    pub(super) fn attribute_and_indices(
        &self,
        mut place: Place<'a>,
    ) -> Option<(&'a [AttributeId], Vec<Expr>)> {
        let mut operands = Vec::new();
        loop {
            match place.steps.pop()? {
                Step::Index(index) => operands.insert(0, index),
                Step::Attribute(candidates) => {
                    operands.insert(0, self.read(&place).to(Entity));
                    return Some((candidates, operands));
                }
                Step::Slice(..) | Step::Group(_) => return None,
            }
        }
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
        let (var, is_long) = (self.var(place.root), place.steps.len() > INLINE_STEPS);
        let mut wholes = vec![self.local(var)];
        for step in place.steps.split_last().map_or(&[][..], |(_, before)| before) {
            let next = self.follow(wholes[wholes.len() - 1].clone(), step);
            wholes.push(if is_long { self.kept("whole", next) } else { next });
        }
        while let Some(step) = place.steps.pop() {
            let (whole, part) = (wholes[place.steps.len()].clone(), value.to(Dynamic));
            value = match step {
                Step::Index(index) if place.steps.is_empty() && self.is_changed_in_place(place.root) => {
                    let whole = match self.schema.underlying(&self.schema[place.root].ty) {
                        Type::Aggregate(it) if it.kind == AggregateKind::Array => whole,
                        _ => Aggregate.apply(Op::Started, [whole, index.clone()]),
                    };
                    Aggregate.apply(Op::AssignElement, [whole, index, part])
                }
                Step::Index(index) => Dynamic.apply(Op::WithIndex, [whole.to(Dynamic), index, part]),
                Step::Slice(from, to) => Dynamic.apply(Op::WithSlice, [whole.to(Dynamic), from, to, part]),
                Step::Group(entity) => {
                    place = place.ungrouped();
                    self.with_part(whole, entity, part)
                }
                Step::Attribute(candidates) => {
                    // The whole instance is changed, whichever group the attribute was reached by.
                    place = place.ungrouped();
                    Entity.apply(Op::WithAttribute(self.lowering.attrs(candidates)), [whole.to(Entity), part])
                }
            };
            // A string that is put together anew has lost its defined type.
            if let Some(ty @ Type::Named(_)) = place.declared_type(self.schema)
                && matches!(self.schema.underlying(ty), Type::String(_) | Type::Binary(_))
            {
                value = self.coerce(value, ty, self.place_repr(&place));
            }
            if is_long && !place.steps.is_empty() {
                value = self.kept("part", value);
            }
        }
        self.set(var, value.to(self.variables[var.0].repr));
    }

    /// The instance `whole`, with the attributes that `entity` itself declares taken from `part`.
    fn with_part(&mut self, whole: Expr, entity: EntityId, part: Expr) -> Expr {
        let (schema, part) = (self.schema, self.kept("part", part.to(Entity)));
        let changed = self.keep("whole", whole.to(Entity));
        for id in schema.explicit_attributes(entity).into_iter().filter(|&id| schema[id].owner == entity) {
            let value = Dynamic.apply(Op::Get(self.lowering.numbering.attr(id)), [part.clone()]);
            self.set(
                changed,
                Entity.apply(Op::WithAttribute(self.lowering.attrs(&[id])), [self.local(changed), value]),
            );
        }
        self.local(changed)
    }
}
