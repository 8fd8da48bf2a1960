//! Identifies a function by what it says, so that handwritten code can stand in for it.

use std::collections::BTreeSet;

use super::{FunctionId, Printer, Schema, Site};

impl Schema {
    /// A hash of a function and of every function and constant that it reaches. Remarks, layout, the case
    /// of names and the schema name in type strings play no part. It is the same on every platform.
    pub fn fingerprint(&self, function: FunctionId) -> u64 {
        let printer = Printer::canonical(self);
        let text = |site| match site {
            Site::Function(id) => Some(printer.function(id)),
            Site::Constant(id) => Some(printer.constant(id)),
            _ => None,
        };
        let root = Site::Function(function);
        let reached: BTreeSet<String> = self.reachable(vec![root]).into_iter().filter_map(text).collect();
        // 64-bit FNV-1a.
        let bytes = text(root).into_iter().chain(reached).flat_map(String::into_bytes);
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }
}
