//! Puts the emitted items into files, and writes the `mod.rs` that ties them together.
//!
//! Files are joined with `include!`, so the same output works as a module in a source tree and
//! from `OUT_DIR`.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

use crate::api::Api;
use crate::logic::Logic;
use crate::names::ident;
use crate::output::BANNER;
use crate::plan::{Plan, number};
use crate::tables::Tables;
use crate::{Analysis, Config, Error, Output, ifc};

/// Declarations in one file. Rule files are also the units that rustc compiles in parallel.
const ENTITIES_PER_FILE: usize = 40;
const ITEMS_PER_FILE: usize = 120;

struct Files {
    banner: String,
    texts: BTreeMap<String, String>,
}

pub fn module(config: &Config, analysis: &Analysis) -> Result<Output, Error> {
    let not_a_path =
        |_| Error::Config(format!("the runtime path {:?} is not a Rust path", config.runtime_path));
    let runtime: syn::Path = syn::parse_str(&config.runtime_path).map_err(not_a_path)?;
    let plan = Plan::new(config, analysis);
    let mut logic = Logic::new(&plan);
    let (functions, rules, mut derived) = (logic.functions(), logic.rules(), logic.derived());
    let tables = Tables::emit(&plan, &mut logic);
    derived.extend(logic.take_bounds());
    let api = Api::new(&plan, &logic);

    let mut files =
        Files { banner: format!("{BANNER}\n{}", ifc::attribution(plan.schema)), texts: BTreeMap::new() };
    let numbers = files.add("numbers", numbers(&plan))?;
    let tables =
        tables.into_iter().map(|(name, tokens)| files.add(name, tokens)).collect::<Result<Vec<_>, _>>()?;
    let entities = files.add_split("entities", &api.entities(), ENTITIES_PER_FILE)?;
    let types = files.add_split("types", &api.types(), ENTITIES_PER_FILE)?;
    let callable_functions = files.add_split("functions", &api.functions(), ITEMS_PER_FILE)?;
    let compiled_functions = api.compiled_functions();
    let constants = files.add_split("constants", &api.constants(), ITEMS_PER_FILE)?;
    let global_rules = files.add_split("rules", &api.global_rules(), ITEMS_PER_FILE)?;
    let compiled_functions = files.add_split("compiled", &compiled_functions, ITEMS_PER_FILE)?;
    let logic_modules = [("functions", functions), ("rules", rules), ("derived", derived)]
        .map(|(name, items)| {
            files
                .add_split(&format!("logic_{name}"), &items, ITEMS_PER_FILE)
                .map(|parts| logic_module(name, &parts))
        })
        .into_iter()
        .collect::<Result<Vec<_>, _>>()?;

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
                use super::numbers::{attr, item, ty};
                use super::rt::{self, eval::*};
                #(#logic_modules)*
            }

            #[allow(unused, unreachable_pub, clippy::all, clippy::pedantic)]
            mod numbers {
                use super::rt::eval::{Attr, Item, Ty};
                #numbers
            }

            #[allow(unused_imports, unreachable_pub, clippy::all, clippy::pedantic)]
            mod tables {
                use super::logic;
                use super::rt::{self, private::tables::*};
                #(#tables)*
            }
        },
    )?;
    Ok(Output(files.texts))
}

impl Files {
    /// Returns the item that includes the file.
    fn add(&mut self, stem: &str, tokens: TokenStream) -> Result<TokenStream, Error> {
        let name = format!("{stem}.rs");
        let fault = |error| {
            Error::Config(format!(
                "the generator made invalid Rust for {name}, which is a bug in it: {error}"
            ))
        };
        let text = prettyplease::unparse(&syn::parse2(tokens).map_err(fault)?);
        self.texts.insert(name.clone(), format!("{}\n{text}", self.banner));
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

fn logic_module(name: &str, parts: &[TokenStream]) -> TokenStream {
    let modules: Vec<_> = (0..parts.len()).map(|at| ident(&format!("{name}_{at:02}"))).collect();
    let name = ident(name);
    quote! {
        pub mod #name {
            #(pub use super::#modules::*;)*
        }
        #(mod #modules {
            use super::*;
            #parts
        })*
    }
}

/// The names by which rule code refers to table entries.
fn numbers(plan: &Plan<'_>) -> TokenStream {
    let constant = |kind: TokenStream, name, value| {
        let value = number(value);
        quote!(pub const #name: #kind = #kind(#value);)
    };
    let types =
        plan.named().map(|named| constant(quote!(Ty), &plan.of(named).constant, plan.of(named).number));
    let attributes = plan
        .attributes
        .iter()
        .enumerate()
        .map(|(at, &id)| constant(quote!(Attr), plan.attribute_constant(id), at));
    let items = plan.items.iter().enumerate().map(|(at, (_, name))| constant(quote!(Item), name, at));
    quote! {
        pub mod ty { use super::Ty; #(#types)* }
        pub mod attr { use super::Attr; #(#attributes)* }
        pub mod item { use super::Item; #(#items)* }
    }
}
