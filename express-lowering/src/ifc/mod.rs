//! All that the compiler knows of IFC: which schemas are its releases, their links, the intrinsics and the sentences.

mod intrinsics;
mod sentences;

use express_parser::ir::Schema;

pub(crate) use intrinsics::bind;
pub use intrinsics::{Binding, bound_intrinsics};
pub use sentences::WRITTEN_SENTENCES;
pub(crate) use sentences::{in_own_terms, written_sentence};

const RELEASES: &str = "https://standards.buildingsmart.org/IFC/RELEASE";

/// `IFC4X3` for `IFC4X3_ADD2`; `None` for a schema that is not IFC.
fn release(schema: &Schema) -> Option<String> {
    let name = schema.modules.first()?.name.split('_').next()?.to_ascii_uppercase();
    name.strip_prefix("IFC")?.starts_with(|c: char| c.is_ascii_digit()).then_some(name)
}

/// Link templates for entities and for all else.
pub fn documentation(schema: &Schema) -> Option<[String; 2]> {
    let pages = match &*release(schema)? {
        "IFC4X3" => ["IFC4_3/HTML/lexical/{Name}.htm"; 2],
        "IFC4" => ["IFC4/ADD2_TC1/HTML/link/{name}.htm"; 2],
        // Its pages are filed under sub-schemas that the EXPRESS text does not name, so these go to the index.
        "IFC2X3" => ["IFC2x3/TC1/HTML/alphabeticalorder_entities.htm#:~:text={Name}", "IFC2x3/TC1/HTML/"],
        _ => return None,
    };
    Some(pages.map(|page| format!("{RELEASES}/{page}")))
}

/// Whether the runtime's handwritten checks on GlobalIds, schema names and curves apply.
pub fn is_ifc(schema: &Schema) -> bool {
    release(schema).is_some()
}
