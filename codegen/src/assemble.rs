//! Puts the emitted items into files, and writes the `mod.rs` that ties them together.
//!
//! Files are joined with `include!`, so the same output works as a module in a source tree and
//! from `OUT_DIR`.

use std::collections::BTreeMap;

use express_lowering::Program;
use proc_macro2::TokenStream;
use quote::quote;

use crate::api::Api;
use crate::logic::Logic;
use crate::output::BANNER;
use crate::plan::Plan;
use crate::symbols::Symbols;
use crate::tables::Tables;
use crate::{Analysis, Config, Error, Output};

/// Declarations in one file.
const ENTITIES_PER_FILE: usize = 40;
const ITEMS_PER_FILE: usize = 120;

struct Files {
    banner: String,
    texts: BTreeMap<String, String>,
}

pub fn module(config: &Config, analysis: &Analysis, program: &Program) -> Result<Output, Error> {
    let not_a_path =
        |_| Error::Config(format!("the runtime path {:?} is not a Rust path", config.runtime_path));
    let runtime: syn::Path = syn::parse_str(&config.runtime_path).map_err(not_a_path)?;
    let symbols = &Symbols::new(analysis.schema(), program);
    let plan = Plan::new(config, analysis, program, symbols);
    let (api, tables) = (Api::new(&plan), Tables { program, symbols });

    let owner =
        if program.tables.has_extensions { ", copyright buildingSMART International Limited" } else { "" };
    let banner = format!("{BANNER}\n// Translated from the {} schema{owner}.\n", program.tables.name);
    let mut files = Files { banner, texts: BTreeMap::new() };
    files.add_text("numbers.rs", &tables.numbers());
    files.add_text("tables/attributes.rs", &tables.attributes());
    files.add_text("tables/entities.rs", &tables.entities());
    files.add_text("tables/types.rs", &tables.types());
    files.add_text("tables/schema.rs", &tables.schema());
    Logic { schema: plan.schema, program, symbols }
        .files()
        .iter()
        .for_each(|(name, text)| files.add_text(name, text));
    let entities = files.add_split("entities", &api.entities(), ENTITIES_PER_FILE)?;
    let types = files.add_split("types", &api.types(), ENTITIES_PER_FILE)?;
    let callable_functions = files.add_split("functions", &api.functions(), ITEMS_PER_FILE)?;
    let compiled_functions = api.compiled_functions();
    let constants = files.add_split("constants", &api.constants(), ITEMS_PER_FILE)?;
    let global_rules = files.add_split("rules", &api.global_rules(), ITEMS_PER_FILE)?;
    let compiled_functions = files.add_split("compiled", &compiled_functions, ITEMS_PER_FILE)?;

    let name = &plan.schema.modules[0].name;
    let (schema_doc, model_doc) =
        (format!(" Stands for `{name}` in types."), format!(" A model of `{name}`."));
    files.add(
        "mod",
        quote! {
            use #runtime as rt;

            #[allow(unused_imports)]
            pub use self::api::*;
            pub use self::tables::SCHEMA;

            #[allow(dead_code, unused_imports, unreachable_pub, clippy::all, clippy::pedantic)]
            mod api {
                use super::numbers::{attr, ty};
                use super::{logic, rt};

                #[doc = #schema_doc]
                #[derive(Debug)]
                pub enum Schema {}

                impl rt::SchemaType for Schema {
                    fn schema() -> &'static rt::Schema {
                        &super::SCHEMA
                    }
                }

                #[doc = #model_doc]
                pub type Model = rt::Model<Schema>;

                #(#entities)*
                #(#types)*

                /// The schema's functions and procedures. `None` stands for `?`.
                pub mod functions {
                    use super::*;
                    #(#callable_functions)*

                    /// The schema's own bodies of the functions that are bound to intrinsics.
                    #[doc(hidden)]
                    pub mod compiled {
                        use super::super::*;
                        #(#compiled_functions)*
                    }
                }

                /// The schema's constants.
                pub mod constants {
                    use super::*;
                    #(#constants)*
                }

                /// The schema's global rules, and the rules of types that only rename a SELECT.
                pub mod rules {
                    use super::*;
                    #(#global_rules)*
                }
            }

            // Rule code mirrors the schema, with its unused variables and unreachable statements.
            #[allow(unused, unreachable_pub, clippy::all, clippy::pedantic)]
            mod logic {
                use super::numbers::{attr, ty};
                use super::rt::{self, eval::{Attr, Check, Derivation, Derivation::Compiled, GlobalRule, Logic, Routines, Rule, Ty}};

                mod prelude {
                    pub(super) use super::super::numbers::{any, item, ty};
                    pub(super) use super::{functions, rt, rt::eval::prelude::*};
                }

                include!("logic.rs");
            }

            #[allow(unused, unreachable_pub, clippy::all, clippy::pedantic)]
            mod numbers {
                use super::rt;
                include!("numbers.rs");
            }

            #[allow(unused_imports, unreachable_pub, clippy::all, clippy::pedantic)]
            mod tables {
                use super::numbers::{attr, item, ty};
                use super::rt::{self, private::tables::{AttributeKind::*, *}};
                include!("tables/attributes.rs");
                include!("tables/entities.rs");
                include!("tables/types.rs");
                include!("tables/schema.rs");
            }
        },
    )?;
    Ok(Output(files.texts))
}

impl Files {
    fn add_text(&mut self, name: &str, text: &str) {
        self.texts.insert(name.to_owned(), format!("{}\n{text}", self.banner));
    }

    /// Returns the item that includes the file.
    fn add(&mut self, stem: &str, tokens: TokenStream) -> Result<TokenStream, Error> {
        let name = format!("{stem}.rs");
        let fault = |error| {
            Error::Config(format!(
                "the generator made invalid Rust for {name}, which is a bug in it: {error}"
            ))
        };
        let text = prettyplease::unparse(&syn::parse2(tokens).map_err(fault)?);
        self.add_text(&name, &text);
        Ok(quote!(include!(#name);))
    }

    fn add_split(
        &mut self,
        stem: &str,
        items: &[TokenStream],
        per_file: usize,
    ) -> Result<Vec<TokenStream>, Error> {
        items
            .chunks(per_file)
            .enumerate()
            .map(|(at, items)| self.add(&format!("{stem}_{at:02}"), quote!(#(#items)*)))
            .collect()
    }
}
