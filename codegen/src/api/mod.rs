//! The types and functions that users call.

mod callables;
mod docs;
mod entities;
mod rust_types;
mod structs;
mod types;

use proc_macro2::TokenStream;

pub use docs::express_text;

use crate::logic::Logic;
use crate::plan::Plan;

pub struct Api<'a> {
    plan: &'a Plan<'a>,
    schema: &'a express_parser::ir::Schema,
    logic: &'a Logic<'a>,
}

impl<'a> Api<'a> {
    pub fn new(plan: &'a Plan<'a>, logic: &'a Logic<'a>) -> Self {
        Self { plan, schema: plan.schema, logic }
    }

    pub fn entities(&self) -> Vec<TokenStream> {
        self.plan.entities.iter().map(|&id| self.entity(id)).collect()
    }

    pub fn types(&self) -> Vec<TokenStream> {
        self.plan.types.iter().map(|&id| self.named_type(id)).collect()
    }
}
