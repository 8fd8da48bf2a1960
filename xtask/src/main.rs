//! The project's maintenance tasks.
//!
//! This binary does not link the generated schemas, so it still builds when they are stale. Tasks
//! that need them run in another package.

mod codegen;

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

const USAGE: &str = "\
usage: cargo xtask TASK

  codegen [--check]             rewrite the parser and src/generated, or fail if one is stale
  fingerprint FUNCTION          print what an intrinsic for that function would be bound by
  sentences                     list each rule and derived attribute with its fingerprint and sentence
  diff OLD.exp NEW.exp [...]    the same as `ifc-express diff`
  random [--seed N] [--count N] compile and interpret random schemas, and compare the results
  conformance [CHECK...]        check the corpus in ../shared; flags: --all-schemas, --all-elements, --verbose
  bench [--large] [--compile]   make the benchmark inputs and print the ratios";

fn main() -> Result<ExitCode> {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    let words: Vec<_> = arguments.iter().map(|argument| argument.to_str().unwrap_or_default()).collect();
    match words[..] {
        ["codegen"] => codegen::run(false),
        ["codegen", "--check"] => codegen::run(true),
        ["fingerprint", function] => codegen::fingerprint(function),
        ["sentences"] => codegen::sentences(),
        ["diff", ..] => delegate(&["--package", "ifc-express-cli"], &arguments),
        ["random", ..] => delegate(&["--package", "xtask-random"], &arguments[1..]),
        ["conformance" | "bench", ..] => delegate(&["--release", "--package", "xtask-corpus"], &arguments),
        _ => {
            eprintln!("{USAGE}");
            Ok(ExitCode::from(2))
        }
    }
}

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

fn delegate(selection: &[&str], arguments: &[OsString]) -> Result<ExitCode> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["run", "--quiet", "--manifest-path"])
        .arg(root().join("Cargo.toml"))
        .args(selection)
        .arg("--")
        .args(arguments);
    let status = cargo.status().context("cannot run cargo")?;
    Ok(ExitCode::from(status.code().and_then(|code| u8::try_from(code).ok()).unwrap_or(2)))
}
