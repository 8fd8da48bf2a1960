//! Compares two EXPRESS files: `cargo run -p express-parser --example diff_schemas -- old.exp new.exp`.

use std::error::Error;

use express_parser::{Analysis, Source, analyze, diff};

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<_> = std::env::args_os().skip(1).collect();
    let [old, new] = paths.as_slice() else { return Err("usage: diff OLD.exp NEW.exp".into()) };
    print!("{}", diff(&load(Source::read(old)?)?, &load(Source::read(new)?)?));
    Ok(())
}

fn load(source: Source) -> Result<Analysis, String> {
    let analysis = analyze(vec![source]);
    if analysis.has_syntax_errors() {
        analysis.diagnostics().iter().for_each(|diagnostic| eprintln!("{diagnostic}\n"));
        return Err("a schema has syntax errors".to_owned());
    }
    Ok(analysis)
}
