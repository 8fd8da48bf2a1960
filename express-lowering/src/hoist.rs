//! Takes out of a query's condition what does not depend on the element.

use crate::{Expr, ExprKind, Op, Query, Repr, Var, Variable};

/// Makes invariants of the largest such parts that are worth it, and gives each a new variable.
pub fn invariants(query: &mut Query, variables: &mut Vec<Variable>) {
    // A call that is given a variable may change it between two elements.
    let mut changes_variables = false;
    for part in [&query.source, &query.condition] {
        part.walk(&mut |expr| changes_variables |= matches!(expr.kind, ExprKind::Reference(_)));
    }
    if !changes_variables {
        let mut hoister =
            Hoister { varying: vec![query.variable], variables, invariants: &mut query.invariants };
        hoister.visit(&mut query.condition);
    }
}

struct Hoister<'a> {
    /// The variables of this query, and of those inside it on the way to the expression at hand.
    varying: Vec<Var>,
    variables: &'a mut Vec<Variable>,
    invariants: &'a mut Vec<(Var, Expr)>,
}

impl Hoister<'_> {
    fn visit(&mut self, expr: &mut Expr) {
        if !matches!(expr.kind, ExprKind::Convert(_)) && self.is_invariant(expr) {
            if is_costly(expr) {
                self.hoist(expr);
            }
            return;
        }
        let outer = self.varying.len();
        if let ExprKind::Query(inner) = &expr.kind {
            self.varying
                .extend(inner.invariants.iter().map(|(variable, _)| *variable).chain([inner.variable]));
        }
        expr.parts_mut().into_iter().for_each(|part| self.visit(part));
        self.varying.truncate(outer);
    }

    fn is_invariant(&self, expr: &Expr) -> bool {
        let mut varies = false;
        expr.walk(&mut |part| {
            varies |= matches!(part.kind, ExprKind::Local(it) | ExprKind::Invariant(it) if self.varying.contains(&it))
        });
        !varies
    }

    fn hoist(&mut self, expr: &mut Expr) {
        let (variable, repr) = (Var(self.variables.len()), expr.repr);
        self.variables.push(Variable { name: String::new(), repr, by_reference: false, is_changed: false });
        self.invariants
            .push((variable, std::mem::replace(expr, Repr::of_kind(repr, ExprKind::Invariant(variable)))));
    }
}

/// Whether it reads the model, builds an aggregate or calls something. Each constructed instance must stay distinct.
fn is_costly(expr: &Expr) -> bool {
    let mut is_costly = false;
    expr.walk(&mut |part| {
        is_costly |= match &part.kind {
            ExprKind::Apply(op, _) => {
                matches!(op, Op::Get(_) | Op::GetAny(_) | Op::UsedIn(_) | Op::UsedInNamed | Op::Concat)
                    || (part.repr == Repr::Aggregate && *op != Op::Share)
            }
            ExprKind::Call(..) | ExprKind::Query(_) | ExprKind::CountInstances(..) => true,
            _ => false,
        }
    });
    is_costly && !matches!(expr.kind, ExprKind::Apply(Op::Construct(..) | Op::Combine | Op::Part(_), _))
}
