//! The generated test schemas. The tests are in `tests/suite`.

/// Expressions and statements, each in a rule whose label says what it must give.
pub mod verdicts {
    ifc_geom_runtime::include_schema!("verdicts");
}

/// Every structural constraint.
pub mod depot {
    ifc_geom_runtime::include_schema!("depot");
}

/// Functions that walk a graph, cached and not.
pub mod walks {
    ifc_geom_runtime::include_schema!("walks");
}

/// Names that collide with Rust's, or with each other.
pub mod collisions {
    ifc_geom_runtime::include_schema!("collisions");
}

/// Two files, with multiple inheritance and the 2004 edition's features.
pub mod fleet {
    ifc_geom_runtime::include_schema!("fleet");
}

/// As many levels of subtypes as a schema may have.
pub mod deep {
    ifc_geom_runtime::include_schema!("deep");
}

/// The small schemas in `cases`, each about one corner of the language.
pub mod cases {
    include!(concat!(env!("OUT_DIR"), "/cases.rs"));
}
