//! Checks EXPRESS files as one set: `cargo run -p express-parser --example check_schema -- a.exp b.exp`.

use std::process::ExitCode;

use express_parser::{Source, analyze};

fn main() -> std::io::Result<ExitCode> {
    let sources = std::env::args_os().skip(1).map(Source::read).collect::<Result<_, _>>()?;
    let analysis = analyze(sources);
    for diagnostic in analysis.diagnostics() {
        println!("{diagnostic}\n");
    }
    Ok(ExitCode::from(u8::from(analysis.has_errors())))
}
