//! Compiles the test schemas.

fn main() -> Result<(), express_codegen::Error> {
    let config = express_codegen::Config::new();
    config.compile(&["schemas/verdicts.exp"])?;
    config.compile(&["schemas/depot.exp"])?;
    config.compile(&["schemas/collisions.exp"])?;
    config.compile(&["schemas/fleet.exp", "schemas/fleet_parts.exp"])
}
