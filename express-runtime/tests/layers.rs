//! Imports between the runtime's folders point one way.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use those before it.
const LAYERS: [&str; 8] = ["schema", "store", "file", "part21", "xml", "eval", "model", "validate"];
/// What `lib.rs` re-exports from a layer, where the name alone would hide the import.
const EXPORTS: [(&str, &str); 5] = [
    ("Model", "model"),
    ("Instance", "model"),
    ("Reader", "model"),
    ("Value", "model"),
    ("Validator", "validate"),
];

fn files(path: &Path) -> Vec<PathBuf> {
    let inside = |entries: fs::ReadDir| entries.flat_map(|entry| files(&entry.unwrap().path())).collect();
    fs::read_dir(path).map_or_else(|_| vec![path.to_owned()], inside)
}

#[test]
fn no_layer_imports_a_later_one() {
    let mut imports = 0;
    for (position, layer) in LAYERS.iter().enumerate() {
        for path in files(&Path::new("src").join(layer)) {
            let text = fs::read_to_string(&path).unwrap();
            let code: String = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
            for rest in code.split("crate::").skip(1) {
                let is_name = |c: char| c.is_alphanumeric() || c == '_';
                let head = match rest.strip_prefix('{') {
                    Some(list) => list.split('}').next(),
                    None => rest.split(|c| !is_name(c)).next(),
                };
                for name in head.unwrap().split(|c| !is_name(c)) {
                    let used = EXPORTS.iter().find(|it| it.0 == name).map_or(name, |it| it.1);
                    assert!(!LAYERS[position + 1..].contains(&used), "{path:?} imports {name}");
                    imports += usize::from(LAYERS.contains(&used));
                }
            }
        }
    }
    assert!(imports > 0);
}
