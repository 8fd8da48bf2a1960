//! Identifies code by what it says, so that what is written about it, or in its place, can be bound to it.

use std::collections::BTreeSet;

use super::{AttributeKind, Expr, ExprKind, FunctionId, Printer, Schema, Site};

impl Schema {
    /// A hash of a function and of every function and constant that it reaches. Remarks, layout, the case
    /// of names and the schema name in type strings play no part. It is the same on every platform.
    pub fn fingerprint(&self, function: FunctionId) -> u64 {
        self.hash_with(Printer::canonical(self).function(function), vec![Site::Function(function)])
    }

    /// The same for a rule's condition or a derived value, with the derived attributes that it reads on `SELF`.
    /// `global` is the position of the global rule that it is in.
    pub fn expression_fingerprint(&self, expr: &Expr, global: Option<usize>) -> u64 {
        let printer = Printer::canonical(self);
        let mut roots = Vec::from_iter(global.map(Site::GlobalRule));
        let mut text =
            printer.expr(expr) + &global.map_or(String::new(), |at| printer.global_rule(&self.rules[at]));
        expr.walk(&mut |inner| match &inner.kind {
            ExprKind::Call(function, _) => roots.push(Site::Function(*function)),
            ExprKind::Constant(constant) => roots.push(Site::Constant(*constant)),
            ExprKind::Attribute { base, candidates } if matches!(base.kind, ExprKind::SelfValue) => {
                if let AttributeKind::Derived(value) = &self[candidates[0]].kind {
                    text += &printer.expr(value);
                    roots.push(Site::Attribute(candidates[0]));
                }
            }
            _ => {}
        });
        self.hash_with(text, roots)
    }

    /// Of a text, and of the functions and constants that these sites reach.
    fn hash_with(&self, own: String, roots: Vec<Site>) -> u64 {
        let printer = Printer::canonical(self);
        let text = |site| match site {
            Site::Function(id) => Some(printer.function(id)),
            Site::Constant(id) => Some(printer.constant(id)),
            _ => None,
        };
        let reached: BTreeSet<String> = self.reachable(roots).into_iter().filter_map(text).collect();
        // 64-bit FNV-1a.
        let bytes = [own].into_iter().chain(reached).flat_map(String::into_bytes);
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }
}
