//! The public names of functions, constants and the rules that are free functions.

use std::collections::HashMap;

use express_parser::ir::{Named, WhereRule};
use proc_macro2::Ident;

use crate::names::{Scope, snake};
use crate::plan::Plan;

/// A function of one of these names has an underscore after it. Released names depend on this list.
const RESERVED: &str = "bit_length cx eq ge gt hi_index le length lo_index lt model ne not odd one_of \
    selector share size_of this to_integer to_real truth value_of which within xor";

pub struct FunctionNames {
    pub functions: Vec<Ident>,
    pub constants: Vec<Ident>,
    pub global_rules: Vec<Vec<Ident>>,
    pub rules: HashMap<Named, Vec<Ident>>,
}

impl FunctionNames {
    pub fn new(plan: &Plan<'_>) -> Self {
        let schema = plan.schema;
        let (mut callables, mut rules) = (Scope::new(RESERVED), Scope::new(RESERVED));
        // Nested functions come last, since only the others are public.
        let mut order: Vec<_> = schema.functions.iter().enumerate().collect();
        order.sort_by_key(|(_, function)| function.nested);
        let mut functions: Vec<_> =
            order.into_iter().map(|(at, it)| (at, callables.claim(snake(&it.name)))).collect();
        functions.sort_by_key(|&(at, _)| at);
        let mut labelled = |owner: &str, clauses: &[WhereRule]| -> Vec<Ident> {
            clauses
                .iter()
                .map(|rule| rules.claim(format!("{}_{}", snake(owner), snake(&rule.label))))
                .collect()
        };
        let owners = plan.program.numbering.named();
        Self {
            functions: functions.into_iter().map(|(_, name)| name).collect(),
            constants: schema
                .constants
                .iter()
                .map(|constant| callables.claim(snake(&constant.name)))
                .collect(),
            global_rules: schema.rules.iter().map(|rule| labelled(&rule.name, &rule.rules)).collect(),
            rules: owners
                .map(|named| (named, labelled(&plan.of(named).express, schema.where_rules(named))))
                .collect(),
        }
    }
}
