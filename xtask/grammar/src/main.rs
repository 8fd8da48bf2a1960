//! Writes the parser for the EXPRESS grammar, or with `--check` fails if the committed one is stale.
//!
//! It is committed so that users need not compile `pest_derive`. This package does not link it, and
//! so builds whatever state it is in.

use std::fs;
use std::path::Path;

use anyhow::{Result, anyhow, ensure};

const BANNER: &str = "// @generated from express.pest by `cargo xtask codegen`. Do not edit.
// While express-parser does not compile, use `cargo run --package xtask-grammar`.";

fn main() -> Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../express-parser/src/syntax");
    let (path, parser) =
        (folder.join("generated.rs"), parser(&fs::read_to_string(folder.join("express.pest"))?)?);
    if fs::read_to_string(&path).is_ok_and(|old| old == parser) {
        return Ok(());
    }
    ensure!(
        std::env::args().all(|argument| argument != "--check"),
        "the parser is older than express.pest; run `cargo xtask codegen`"
    );
    Ok(fs::write(path, parser)?)
}

fn parser(grammar: &str) -> Result<String> {
    let item = format!("#[grammar_inline = {grammar:?}] pub struct Grammar;");
    let tokens = pest_generator::derive_parser(item.parse().map_err(|error| anyhow!("{error}"))?, false);
    Ok(format!("{BANNER}\n\n{}", prettyplease::unparse(&syn::parse2(tokens)?)))
}
