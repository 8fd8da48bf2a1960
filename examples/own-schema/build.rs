fn main() -> Result<(), express_codegen::Error> {
    express_codegen::Config::new().compile(&["schemas/garden.exp", "schemas/measures.exp"])
}
