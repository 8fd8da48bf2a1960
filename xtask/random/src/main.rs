//! `cargo xtask random`: random well-typed schemas must give the same results compiled and interpreted.

mod batch;
mod code;
mod declarations;
mod dice;
mod invent;
mod model;
mod schema;
#[path = "../../../tests/support/scratch.rs"]
mod scratch;
mod tally;
mod transcript;
mod types;

use anyhow::{Context, Result, bail};

use crate::tally::Tally;

const DEFAULT_COUNT: u64 = 12;
/// The schemas in one crate, which bounds the memory that rustc needs.
const BATCH: usize = 24;

fn main() -> Result<()> {
    let (mut first, mut count) = (0_u64, DEFAULT_COUNT);
    let mut arguments = std::env::args().skip(1);
    while let Some(flag) = arguments.next() {
        let option = match &*flag {
            "--seed" => &mut first,
            "--count" => &mut count,
            _ => bail!("usage: cargo xtask random [--seed N] [--count N]"),
        };
        let number = arguments.next().and_then(|text| text.parse().ok());
        *option = number.with_context(|| format!("{flag} needs a whole number"))?;
    }
    let end = first.checked_add(count).context("the last seed is too large")?;
    let mut tally = Tally::default();
    for start in (first..end).step_by(BATCH) {
        batch::check((start..end).take(BATCH), &mut tally)?;
    }
    println!("{count} schemas from seed {first} agree, compiled and interpreted: {tally}");
    Ok(())
}
