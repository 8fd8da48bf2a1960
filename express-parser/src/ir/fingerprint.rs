//! Identifies a function by what it says, so that handwritten code can stand in for it.

use std::collections::{BTreeSet, HashSet};

use super::{Body, ConstantId, Expr, ExprKind, FunctionId, Printer, Schema, StmtKind};

/// A declaration that code can depend on for its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Dependency {
    Function(FunctionId),
    Constant(ConstantId),
}

impl Dependency {
    pub(crate) fn of(expr: &Expr) -> Option<Self> {
        match expr.kind {
            ExprKind::Call(function, _) => Some(Dependency::Function(function)),
            ExprKind::Constant(constant) => Some(Dependency::Constant(constant)),
            _ => None,
        }
    }

    /// The procedures that a body calls, which no walk over expressions finds.
    pub(crate) fn procedures(body: &Body) -> Vec<Self> {
        let mut found = Vec::new();
        for statement in &body.statements {
            statement.walk_statements(&mut |statement| {
                if let StmtKind::Call(procedure, _) = statement.kind {
                    found.push(Dependency::Function(procedure));
                }
            });
        }
        found
    }
}

impl Schema {
    /// A hash of a function and of every function and constant that it reaches. Remarks, layout, the case
    /// of names and the schema name in type strings play no part. It is the same on every platform.
    pub fn fingerprint(&self, function: FunctionId) -> u64 {
        let printer = Printer::canonical(self);
        let text = |dependency| match dependency {
            Dependency::Function(id) => printer.function(id),
            Dependency::Constant(id) => printer.constant(id),
        };
        let root = Dependency::Function(function);
        let reached: BTreeSet<String> = self.reachable(vec![root]).into_iter().map(text).collect();
        // 64-bit FNV-1a.
        let bytes = std::iter::once(text(root)).chain(reached).flat_map(String::into_bytes);
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }

    /// The roots and everything that they depend on.
    pub(crate) fn reachable(&self, mut pending: Vec<Dependency>) -> HashSet<Dependency> {
        let mut reached = HashSet::new();
        while let Some(next) = pending.pop() {
            if reached.insert(next) {
                pending.extend(self.dependencies(next));
            }
        }
        reached
    }

    pub(crate) fn dependencies(&self, of: Dependency) -> Vec<Dependency> {
        let mut found = Vec::new();
        let visit = &mut |expr: &Expr| found.extend(Dependency::of(expr));
        match of {
            Dependency::Function(id) => {
                self.walk_function(id, visit);
                found.extend(Dependency::procedures(&self[id].body));
            }
            Dependency::Constant(id) => {
                self[id].ty.walk(visit);
                self[id].value.walk(visit);
            }
        }
        found
    }
}
