//! The types and functions that users call.

mod callables;
mod docs;
mod entities;
mod function_names;
mod rust_types;
mod structs;
mod types;

use proc_macro2::TokenStream;

use self::function_names::FunctionNames;
use crate::plan::Plan;

pub struct Api<'a> {
    plan: &'a Plan<'a>,
    schema: &'a express_parser::ir::Schema,
    names: FunctionNames,
}

impl<'a> Api<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        Self { plan, schema: plan.schema, names: FunctionNames::new(plan) }
    }

    pub fn entities(&self) -> Vec<TokenStream> {
        self.plan.program.numbering.entities.iter().map(|&id| self.entity(id)).collect()
    }

    pub fn types(&self) -> Vec<TokenStream> {
        self.plan.program.numbering.types.iter().map(|&id| self.named_type(id)).collect()
    }
}
