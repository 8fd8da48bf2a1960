//! The types and functions that users call.

mod callables;
mod docs;
mod entities;
mod function_names;
mod methods;
mod rust_types;
mod structs;
mod types;

use std::collections::HashSet;

use express_parser::ir::Named;

pub use self::docs::sentence_doc;
use self::function_names::FunctionNames;
use crate::layout::Page;
use crate::plan::Plan;

pub struct Api<'a> {
    plan: &'a Plan<'a>,
    schema: &'a express_parser::ir::Schema,
    names: FunctionNames,
    /// What any view may call a method, in the released spelling.
    view_methods: HashSet<String>,
}

impl<'a> Api<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        let (names, view_methods) = (FunctionNames::new(plan), entities::method_names(plan));
        Self { plan, schema: plan.schema, names, view_methods }
    }

    /// Each file's name and text. `entities.rs` and `types.rs` include a file for each declaration.
    pub fn files(&self) -> Vec<(String, String)> {
        let numbering = &self.plan.program.numbering;
        let (mut files, mut entities, mut types) = (Vec::new(), Page::default(), Page::default());
        for named in numbering.named() {
            let mut page = Page::default();
            let (folder, index) = match named {
                Named::Entity(id) => {
                    self.entity(&mut page, id);
                    ("entities", &mut entities)
                }
                Named::Type(id) => {
                    self.named_type(&mut page, id);
                    ("types", &mut types)
                }
            };
            let name = format!("{folder}/{}.rs", self.plan.symbols.module(numbering.ty(named)));
            index.line(format!("include!({name:?});"));
            files.push((name, page.into_text()));
        }
        let others = [
            ("entities.rs", entities),
            ("types.rs", types),
            ("functions.rs", self.functions()),
            ("compiled.rs", self.compiled_functions()),
            ("constants.rs", self.constants()),
            ("rules.rs", self.global_rules()),
        ];
        files.extend(others.map(|(name, page)| (name.to_owned(), page.into_text())));
        files
    }
}
