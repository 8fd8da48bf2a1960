//! Derived attributes whose value needs itself.

use std::collections::{HashMap, HashSet};

use super::Checker;
use crate::Span;
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, AttributeKind, Builtin, EntityId, Expr, ExprKind};

/// How many uses in inherited derivations are followed for one entity.
const MOST_INHERITED: usize = 256;

/// An attribute of `SELF` that a derivation reads.
#[derive(Clone, Copy)]
struct Use {
    attribute: AttributeId,
    span: Span,
    /// Not in the substitute of an `NVL` or the condition of a `QUERY`, which may never be evaluated.
    is_certain: bool,
}

/// A derivation on the path of the search.
struct Step {
    attribute: AttributeId,
    next_use: usize,
    /// The position on the path of the last derivation that the entity itself declares.
    last_own: usize,
}

fn is_self(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Group(base, _) => is_self(base),
        other => matches!(other, ExprKind::SelfValue),
    }
}

fn uses(value: &Expr) -> Vec<Use> {
    let (mut uses, mut lazy) = (Vec::new(), Vec::<Span>::new());
    value.walk(&mut |expr| {
        // The walk follows the text, so a part that has ended is never needed again.
        while lazy.pop_if(|part| part.end <= expr.span.start).is_some() {}
        match &expr.kind {
            ExprKind::Builtin(Builtin::Nvl, arguments) => lazy.push(arguments[1].span),
            ExprKind::Query { condition, .. } => lazy.push(condition.span),
            ExprKind::Attribute { base, candidates } if is_self(base) && candidates.len() == 1 => {
                let is_certain = lazy.iter().all(|part| expr.span.start < part.start);
                uses.push(Use { attribute: candidates[0], span: expr.span, is_certain });
            }
            _ => {}
        }
    });
    uses
}

impl Checker<'_> {
    pub(super) fn circular_derivations(&mut self) {
        let uses: Vec<_> = (self.schema.attributes.iter())
            .map(
                |attribute| {
                    if let AttributeKind::Derived(it) = &attribute.kind { uses(it) } else { Vec::new() }
                },
            )
            .collect();
        (0..self.schema.entities.len()).for_each(|entity| self.cycles_in(EntityId(entity), &uses));
    }

    /// Depth first, without recursion. A redeclaration can close a cycle through inherited derivations.
    fn cycles_in(&mut self, entity: EntityId, uses: &[Vec<Use>]) {
        let schema = self.schema;
        // Each derivation that was reached, with its position while it is on the path.
        let mut reached = HashMap::new();
        let (mut blamed, mut inherited) = (HashSet::new(), 0);
        for &start in schema[entity].attributes.iter().filter(|id| !uses[id.0].is_empty()) {
            if reached.contains_key(&start) {
                continue;
            }
            reached.insert(start, Some(0));
            let mut path = vec![Step { attribute: start, next_use: 0, last_own: 0 }];
            while let Some(step) = path.last_mut() {
                let (user, last_own) = (step.attribute, step.last_own);
                let is_own = schema[user].owner == entity;
                inherited += usize::from(!is_own);
                let Some(used) =
                    uses[user.0].get(step.next_use).filter(|_| is_own || inherited <= MOST_INHERITED)
                else {
                    reached.insert(user, None);
                    path.pop();
                    continue;
                };
                step.next_use += 1;
                let attribute = self.redeclarations.nearest(entity, used.attribute);
                match reached.get(&attribute) {
                    _ if !used.is_certain && attribute != user => {}
                    None => {
                        reached.insert(attribute, Some(path.len()));
                        let last_own = if schema[attribute].owner == entity { path.len() } else { last_own };
                        path.push(Step { attribute, next_use: 0, last_own });
                    }
                    Some(&Some(position)) if position <= last_own && blamed.insert(attribute) => {
                        let own = &path[last_own];
                        self.report_cycle(entity, own.attribute, uses[own.attribute.0][own.next_use - 1]);
                    }
                    Some(_) => {}
                }
            }
        }
    }

    fn report_cycle(&mut self, entity: EntityId, derived: AttributeId, used: Use) {
        let next = self.redeclarations.nearest(entity, used.attribute);
        let through =
            if next == derived { String::new() } else { format!(", through `{}`", self.schema[next].name) };
        let message = format!("`{}` is derived from itself{through}", self.schema[derived].name);
        self.problems.push(Problem::warning(used.span, "circular_derivation", message));
    }
}
