//! The public names of functions, constants and the rules that are free functions.

use std::collections::BTreeMap;

use express_lowering::Ty;
use express_parser::ir::WhereRule;

use super::methods::Name;
use crate::names::Scope;
use crate::plan::Plan;

/// A function of one of these names has an underscore after it. Released names depend on this list.
const RESERVED: &str = "bit_length cx eq ge gt hi_index le length lo_index lt model ne not odd one_of \
    selector share size_of this to_integer to_real truth value_of which within xor";

pub struct FunctionNames {
    pub functions: Vec<Name>,
    pub constants: Vec<Name>,
    pub global_rules: Vec<Vec<Name>>,
    pub rules: BTreeMap<Ty, Vec<Name>>,
}

impl FunctionNames {
    pub fn new(plan: &Plan<'_>) -> Self {
        let schema = plan.schema;
        let (mut callables, mut rules) = (Scope::new(RESERVED), Scope::new(RESERVED));
        // Nested functions come last, since only the others are public.
        let mut order: Vec<_> = schema.functions.iter().enumerate().collect();
        order.sort_by_key(|(_, function)| function.nested);
        let mut functions: Vec<_> =
            order.into_iter().map(|(at, it)| (at, Name::claim(&mut callables, &[&it.name]))).collect();
        functions.sort_by_key(|&(at, _)| at);
        let mut labelled = |owner: &str, clauses: &[WhereRule]| -> Vec<Name> {
            clauses.iter().map(|rule| Name::claim(&mut rules, &[owner, &rule.label])).collect()
        };
        let owners = plan.program.numbering.named();
        let mut names = Self {
            functions: functions.into_iter().map(|(_, name)| name).collect(),
            constants: schema
                .constants
                .iter()
                .map(|constant| Name::claim(&mut callables, &[&constant.name]))
                .collect(),
            global_rules: schema.rules.iter().map(|rule| labelled(&rule.name, &rule.rules)).collect(),
            rules: owners
                .map(|named| {
                    (
                        plan.program.numbering.ty(named),
                        labelled(&plan.of(named).express, schema.where_rules(named)),
                    )
                })
                .collect(),
        };
        names.functions.iter_mut().chain(&mut names.constants).for_each(|name| name.settle(&mut callables));
        let of_types = names.rules.values_mut();
        names.global_rules.iter_mut().chain(of_types).flatten().for_each(|name| name.settle(&mut rules));
        names
    }
}
