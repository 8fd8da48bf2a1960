//! Which entities can meet in one instance.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use crate::ir::{EntityId, Schema, SupertypeExpr};

#[derive(Default)]
pub(crate) struct Combinations {
    /// The same number for entities that any path of supertypes and subtypes connects.
    family: Vec<usize>,
    /// For each entity, the `ONEOF`s that name it, and in which operand.
    choices: Vec<Vec<(usize, usize)>>,
    one_ofs: usize,
    /// A cache: the entities that have a subtype in common with each.
    shares_subtype: Vec<OnceCell<HashSet<EntityId>>>,
}

impl Combinations {
    pub(super) fn new(schema: &Schema) -> Self {
        let count = schema.entities.len();
        let mut this = Combinations {
            family: vec![usize::MAX; count],
            choices: vec![Vec::new(); count],
            one_ofs: 0,
            shares_subtype: vec![OnceCell::new(); count],
        };
        for first in 0..count {
            let mut pending = vec![EntityId(first)];
            while let Some(entity) = pending.pop() {
                if this.family[entity.0] == usize::MAX {
                    this.family[entity.0] = first;
                    pending.extend(schema[entity].supertypes.iter().chain(&schema[entity].subtypes));
                }
            }
        }
        for expression in
            schema.subtype_constraints.iter().filter_map(|constraint| constraint.expression.as_ref())
        {
            this.note(expression);
        }
        this
    }

    /// Returns the entities that the expression names.
    fn note(&mut self, expression: &SupertypeExpr) -> Vec<EntityId> {
        let operands: Vec<_> = match expression {
            SupertypeExpr::Entity(entity) => return vec![*entity],
            SupertypeExpr::OneOf(operands)
            | SupertypeExpr::And(operands)
            | SupertypeExpr::AndOr(operands) => operands.iter().map(|operand| self.note(operand)).collect(),
        };
        if let SupertypeExpr::OneOf(_) = expression {
            self.one_ofs += 1;
            // An entity named in several operands excludes nothing.
            let mut only_in = HashMap::new();
            for (position, entities) in operands.iter().enumerate() {
                for entity in entities {
                    only_in.entry(entity.0).and_modify(|operand| *operand = None).or_insert(Some(position));
                }
            }
            for (entity, operand) in only_in {
                self.choices[entity].extend(operand.map(|operand| (self.one_ofs, operand)));
            }
        }
        operands.concat()
    }

    /// Whether any path of supertypes and subtypes connects them.
    pub fn are_related(&self, a: EntityId, b: EntityId) -> bool {
        self.family[a.0] == self.family[b.0]
    }

    /// Whether one instance, perhaps a complex one, could be both. It errs towards yes.
    pub fn may_meet(&self, schema: &Schema, a: EntityId, b: EntityId) -> bool {
        let choices = |entity| schema.lineage(entity).iter().flat_map(|ancestor| &self.choices[ancestor.0]);
        let are_exclusive = || choices(a).any(|x| choices(b).any(|y| x.0 == y.0 && x.1 != y.1));
        let ancestors_of_subtypes =
            || schema.descendants(vec![a]).into_iter().flat_map(|it| schema.lineage(it)).copied().collect();
        self.are_related(a, b)
            && (!are_exclusive() || self.shares_subtype[a.0].get_or_init(ancestors_of_subtypes).contains(&b))
    }
}
