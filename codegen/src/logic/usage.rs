//! Facts about how algorithms use variables and each other.

use std::collections::{BTreeSet, HashMap, HashSet};

use express_parser::ir::{Body, Expr, ExprKind, FunctionId, Schema, Stmt, StmtKind, VariableId};

pub struct Usage {
    /// Parameters and locals, with their function; a global rule's have none.
    owners: HashMap<VariableId, Option<FunctionId>>,
    /// Variables with an assignment to one of their elements.
    indexed: HashSet<VariableId>,
    callees: Vec<BTreeSet<FunctionId>>,
    captures: Vec<BTreeSet<VariableId>>,
}

impl Usage {
    pub fn new(schema: &Schema) -> Self {
        let mut usage = Self {
            owners: HashMap::new(),
            indexed: HashSet::new(),
            callees: Vec::new(),
            captures: Vec::new(),
        };
        let functions = || (0..).map(FunctionId).zip(&schema.functions);
        let bodies = functions()
            .map(|(id, it)| (Some(id), &it.body))
            .chain(schema.rules.iter().map(|it| (None, &it.body)));
        usage.owners.extend(
            functions()
                .flat_map(|(id, it)| it.parameters.iter().map(move |&parameter| (parameter, Some(id)))),
        );
        for (owner, body) in bodies {
            usage.owners.extend(body.locals.iter().map(|&(local, _)| (local, owner)));
            each_statement(&body.statements, &mut |statement| {
                if let StmtKind::Assign { place, .. } = &statement.kind {
                    place.walk(&mut |part| {
                        if let ExprKind::Index(base, _) = &part.kind
                            && let ExprKind::Variable(variable) = base.kind
                        {
                            usage.indexed.insert(variable);
                        }
                    });
                }
            });
        }
        for (id, function) in functions() {
            let (mut callees, mut captures) = (BTreeSet::new(), BTreeSet::new());
            let mut visit = |expr: &Expr| match expr.kind {
                ExprKind::Call(callee, _) => _ = callees.insert(callee),
                ExprKind::Variable(variable) if usage.is_outside(variable, id) => {
                    _ = captures.insert(variable)
                }
                _ => {}
            };
            let variables =
                function.parameters.iter().chain(function.body.locals.iter().map(|(local, _)| local));
            variables
                .map(|&variable| &schema[variable].ty)
                .chain(&function.returns)
                .for_each(|ty| ty.walk(&mut visit));
            each_expression(&function.body, &mut visit);
            each_statement(&function.body.statements, &mut |statement| {
                if let StmtKind::Call(callee, _) = statement.kind {
                    callees.insert(callee);
                }
            });
            usage.callees.push(callees);
            usage.captures.push(captures);
        }
        // A nested function also needs whatever those that it calls need.
        let nested = functions().filter(|(_, function)| function.nested).map(|(id, _)| id);
        let inherited =
            |id| usage.reachable(id).into_iter().flat_map(|callee| &usage.captures[callee.0]).copied();
        let encloses = |variable: VariableId, id: FunctionId| {
            let mut around =
                std::iter::successors(Some(schema[id].parent), |&it| it.map(|parent| schema[parent].parent));
            around.any(|owner| usage.owners[&variable] == owner)
        };
        let extra: Vec<(_, Vec<_>)> =
            nested.map(|id| (id, inherited(id).filter(|&it| encloses(it, id)).collect())).collect();
        extra.into_iter().for_each(|(id, variables)| usage.captures[id.0].extend(variables));
        usage
    }

    /// Whether it is a parameter or a local, rather than the variable of a QUERY, REPEAT or ALIAS.
    pub fn is_declared(&self, variable: VariableId) -> bool {
        self.owners.contains_key(&variable)
    }

    pub fn is_indexed(&self, variable: VariableId) -> bool {
        self.indexed.contains(&variable)
    }

    /// The variables of enclosing algorithms that a function needs.
    pub fn captures(&self, function: FunctionId) -> &BTreeSet<VariableId> {
        &self.captures[function.0]
    }

    pub fn is_leaf(&self, function: FunctionId) -> bool {
        self.callees[function.0].is_empty()
    }

    /// Every function that it calls, directly or not.
    pub fn reachable(&self, function: FunctionId) -> BTreeSet<FunctionId> {
        let (mut found, mut pending) = (BTreeSet::new(), vec![function]);
        while let Some(caller) = pending.pop() {
            pending.extend(self.callees[caller.0].iter().copied().filter(|&callee| found.insert(callee)));
        }
        found
    }

    fn is_outside(&self, variable: VariableId, function: FunctionId) -> bool {
        self.owners.get(&variable).is_some_and(|&owner| owner != Some(function))
    }
}

pub fn each_expression(body: &Body, visit: &mut dyn FnMut(&Expr)) {
    body.locals.iter().flat_map(|(_, initial)| initial).for_each(|initial| initial.walk(visit));
    body.statements.iter().for_each(|statement| statement.walk(visit));
}

pub fn each_statement(statements: &[Stmt], visit: &mut dyn FnMut(&Stmt)) {
    statements.iter().for_each(|statement| statement.walk_statements(visit));
}
