//! Gathers the files, and writes the `mod.rs` that ties them together.
//!
//! Files are joined with `include!`, so the same output works as a module in a source tree and
//! from `OUT_DIR`.

use express_lowering::Program;

use crate::api::Api;
use crate::logic::Logic;
use crate::names::is_path;
use crate::output::BANNER;
use crate::plan::Plan;
use crate::symbols::Symbols;
use crate::tables::Tables;
use crate::{Analysis, Config, Error, Output};

const ROOT: &str = include_str!("mod.rs.in");
/// All but the typed API. It is a whole module by itself, for programs that read by name.
const UNTYPED: &str = include_str!("untyped.rs.in");

pub fn module(config: &Config, analysis: &Analysis, program: &Program) -> Result<Output, Error> {
    let (runtime, schema) = (&config.runtime_path, analysis.schema());
    if !is_path(runtime) {
        return Err(Error::Config(format!("the runtime path {runtime:?} is not a Rust path")));
    }
    let symbols = &Symbols::new(schema, program);
    let (plan, tables) = (Plan::new(config, analysis, program, symbols), Tables { program, symbols });
    let single_files = [
        ("mod.rs", ROOT.replace("$name", &schema.modules[0].name)),
        ("untyped.rs", UNTYPED.replace("$runtime", runtime.trim())),
        ("numbers.rs", tables.numbers()),
        ("tables/attributes.rs", tables.attributes()),
        ("tables/entities.rs", tables.entities()),
        ("tables/types.rs", tables.types()),
        ("tables/schema.rs", tables.schema()),
    ];
    let files = (single_files.into_iter().map(|(name, text)| (name.to_owned(), text)))
        .chain(Logic { schema, program, symbols }.files())
        .chain(Api::new(&plan).files());

    let owner =
        if program.tables.has_extensions { ", copyright buildingSMART International Limited" } else { "" };
    let banner = format!("{BANNER}\n// Translated from the {} schema{owner}.\n", program.tables.name);
    Ok(Output(files.map(|(name, text)| (name, format!("{banner}\n{text}"))).collect()))
}
