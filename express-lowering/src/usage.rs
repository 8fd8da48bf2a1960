//! Facts about how algorithms use variables and each other.

use std::collections::{BTreeSet, HashMap, HashSet};

use express_parser::ir::{
    AttributeKind, Body, Expr, ExprKind, FunctionId, Schema, Stmt, StmtKind, VariableId,
};

pub struct Usage {
    /// Parameters and locals, with their function; a global rule's have none.
    owners: HashMap<VariableId, Option<FunctionId>>,
    parameters: HashSet<VariableId>,
    /// Variables with an assignment to one of their elements, or that are handed to what may make one.
    indexed: HashSet<VariableId>,
    callees: Vec<BTreeSet<FunctionId>>,
    captures: Vec<BTreeSet<VariableId>>,
}

impl Usage {
    pub fn new(schema: &Schema) -> Self {
        let mut usage = Self {
            owners: HashMap::new(),
            parameters: schema.functions.iter().flat_map(|it| &it.parameters).copied().collect(),
            indexed: HashSet::new(),
            callees: Vec::new(),
            captures: Vec::new(),
        };
        let functions = || (0..).map(FunctionId).zip(&schema.functions);
        usage.owners.extend(
            functions()
                .flat_map(|(id, it)| it.parameters.iter().map(move |&parameter| (parameter, Some(id)))),
        );
        for (owner, body) in each_body(schema) {
            usage.owners.extend(body.locals.iter().map(|&(local, _)| (local, owner)));
            each_statement(&body.statements, &mut |statement| usage.note_indexed(schema, statement));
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
            walk_body(&function.body, &mut visit);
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

    fn note_indexed(&mut self, schema: &Schema, statement: &Stmt) {
        let variable = |expr: &Expr| if let ExprKind::Variable(id) = expr.kind { Some(id) } else { None };
        let handed_over = match &statement.kind {
            StmtKind::Assign { place, .. } => {
                return place.walk(&mut |part| {
                    if let ExprKind::Index(base, _) = &part.kind {
                        self.indexed.extend(variable(base));
                    }
                });
            }
            StmtKind::Alias { target, .. } => vec![target],
            StmtKind::Call(id, arguments) => {
                let pairs = arguments.iter().zip(&schema[*id].parameters);
                pairs
                    .filter(|&(_, &parameter)| schema[parameter].by_reference)
                    .map(|(argument, _)| argument)
                    .collect()
            }
            _ => return,
        };
        handed_over.into_iter().for_each(|place| place.walk(&mut |part| self.indexed.extend(variable(part))));
    }

    /// Whether it needs a variable that it does not itself declare.
    pub fn reads_variables(&self, expr: &Expr) -> bool {
        let (mut own, mut reads) = (Vec::new(), false);
        expr.walk(&mut |part| match part.kind {
            ExprKind::Query { variable, .. } => own.push(variable),
            ExprKind::Variable(used) => reads |= !own.contains(&used),
            _ => {}
        });
        reads || self.changes_variables(expr)
    }

    /// Whether it calls a nested function that is given variables of the algorithm around it.
    pub fn changes_variables(&self, expr: &Expr) -> bool {
        let mut changes = false;
        expr.walk(&mut |part| {
            changes |= matches!(part.kind, ExprKind::Call(id, _) if !self.captures(id).is_empty())
        });
        changes
    }

    /// Whether it is a parameter or a local, rather than the variable of a QUERY, REPEAT or ALIAS.
    pub fn is_declared(&self, variable: VariableId) -> bool {
        self.owners.contains_key(&variable)
    }

    pub fn is_parameter(&self, variable: VariableId) -> bool {
        self.parameters.contains(&variable)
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

/// Each with its function; a global rule's has none.
pub fn each_body(schema: &Schema) -> impl Iterator<Item = (Option<FunctionId>, &Body)> {
    let functions = (0..).map(FunctionId).zip(&schema.functions).map(|(id, it)| (Some(id), &it.body));
    functions.chain(schema.rules.iter().map(|it| (None, &it.body)))
}

/// Visits every expression in the schema.
pub fn each_expression(schema: &Schema, visit: &mut dyn FnMut(&Expr)) {
    each_body(schema).for_each(|(_, body)| walk_body(body, visit));
    let entities = schema.entities.iter().map(|it| &it.rules);
    let rules = entities
        .chain(schema.types.iter().map(|it| &it.rules))
        .chain(schema.rules.iter().map(|it| &it.rules));
    rules.flatten().for_each(|rule| rule.condition.walk(visit));
    for attribute in &schema.attributes {
        attribute.ty.walk(visit);
        if let AttributeKind::Derived(value) = &attribute.kind {
            value.walk(visit);
        }
    }
    schema.constants.iter().for_each(|constant| constant.value.walk(visit));
    schema.variables.iter().for_each(|variable| variable.ty.walk(visit));
}

pub fn walk_body(body: &Body, visit: &mut dyn FnMut(&Expr)) {
    body.locals.iter().flat_map(|(_, initial)| initial).for_each(|initial| initial.walk(visit));
    body.statements.iter().for_each(|statement| statement.walk(visit));
}

/// Visits these statements and every one inside them.
pub fn each_statement<'a>(statements: &'a [Stmt], visit: &mut dyn FnMut(&'a Stmt)) {
    for statement in statements {
        visit(statement);
        match &statement.kind {
            StmtKind::If { then, otherwise, .. } => {
                [then, otherwise].into_iter().for_each(|it| each_statement(it, visit))
            }
            StmtKind::Case { arms, otherwise, .. } => {
                arms.iter().map(|(_, body)| body).chain([otherwise]).for_each(|it| each_statement(it, visit))
            }
            StmtKind::Repeat(repeat) => each_statement(&repeat.body, visit),
            StmtKind::Alias { body, .. } => each_statement(body, visit),
            _ => {}
        }
    }
}
