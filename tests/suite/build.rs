//! Compiles the test schemas.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let (config, out) = (express_codegen::Config::new(), env::var("OUT_DIR")?);
    config.compile(&["schemas/verdicts.exp"])?;
    config.compile(&["schemas/depot.exp"])?;
    config.compile(&["schemas/walks.exp"])?;
    config.compile(&["schemas/collisions.exp"])?;
    config.compile(&["schemas/fleet.exp", "schemas/fleet_parts.exp"])?;

    let deep = Path::new(&out).join("deep.exp");
    let mut text =
        "SCHEMA deep; ENTITY e0; size : INTEGER; WHERE positive : size > 0; END_ENTITY;".to_owned();
    (1..=256)
        .try_for_each(|level| write!(text, "ENTITY e{level} SUBTYPE OF (e{}); END_ENTITY;", level - 1))?;
    fs::write(&deep, text + "END_SCHEMA;")?;
    config.generate(&config.load(&[deep])?)?.write_to(Path::new(&out).join("deep"))?;

    println!("cargo::rerun-if-changed=cases");
    let (mut modules, mut list) = (String::new(), String::new());
    for row in fs::read_to_string("cases/expected.tsv")?.lines() {
        let name = row.split('\t').next().unwrap_or(row);
        config
            .generate(&config.load(&[format!("cases/{name}.exp")])?)?
            .write_to(Path::new(&out).join(name))?;
        writeln!(
            modules,
            "/// Generated.\npub mod {name} {{ ifc_geom_runtime::include_schema!({name:?}); }}"
        )?;
        write!(list, "({name:?}, &{name}::SCHEMA),")?;
    }
    let all = format!("/// By name.\npub static ALL: &[(&str, &ifc_geom_runtime::Schema)] = &[{list}];");
    Ok(fs::write(Path::new(&out).join("cases.rs"), modules + &all)?)
}
