//! Generates each enabled schema whose text is at hand, and points the others at the committed output.

use std::env;
use std::path::PathBuf;

use express_codegen::{Config, Error};

/// Each feature, which is also its module's name, with its schema's file.
const SCHEMAS: [(&str, &str); 3] = include!("src/schema_files.in");

fn main() -> Result<(), Error> {
    let path_in = |variable| env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let [root, out] = ["CARGO_MANIFEST_DIR", "OUT_DIR"].map(|variable| path_in(variable).unwrap_or_default());
    println!("cargo::rerun-if-env-changed=IFC_SCHEMA_DIR");
    let folders: Vec<_> = path_in("IFC_SCHEMA_DIR").into_iter().chain([root.join("schemas")]).collect();
    for folder in &folders {
        // Watching the folder notices a file that appears.
        println!("cargo::rerun-if-changed={}", folder.display());
        if !folder.is_dir() {
            println!("cargo::warning={folder:?} is not a folder, so no schema text is read from it");
        }
    }
    for (feature, file) in SCHEMAS {
        println!("cargo::rustc-check-cfg=cfg(curves, surfaces, values({feature:?}))");
        let name = feature.to_uppercase();
        if env::var_os(format!("CARGO_FEATURE_{name}_UNTYPED")).is_none() {
            continue;
        }
        let is_typed = env::var_os(format!("CARGO_FEATURE_{name}")).is_some();
        let mut geometry = vec![("curves", "IfcCurve"), ("surfaces", "IfcSurface")];
        let module = match folders.iter().map(|folder| folder.join(file)).find(|path| path.exists()) {
            Some(text) => {
                let analysis = Config::new().out_dir(out.join(feature)).compile_and_analyze(&[text])?;
                // An edited schema may lack the views that get methods for their geometry.
                geometry.retain(|(_, entity)| analysis.schema().entities.iter().any(|it| it.name == *entity));
                out.join(feature)
            }
            None => root.join("src/generated").join(feature),
        };
        for (key, _) in geometry.into_iter().filter(|_| is_typed) {
            println!("cargo::rustc-cfg={key}={feature:?}");
        }
        let root_file = module.join(if is_typed { "mod.rs" } else { "untyped.rs" });
        println!("cargo::rustc-env=IFC_EXPRESS_{name}={}", root_file.display());
    }
    Ok(())
}
