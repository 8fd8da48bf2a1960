//! The few valid schemas that cannot be translated. They are refused here, so that no later step can fail.

use express_parser::ir::{AttributeKind, Expr, ExprKind, Schema, Type, TypeKind};
use express_parser::{Analysis, Diagnostic};

use crate::usage::Usage;

/// The runtime numbers layouts and types in 15 bits, and attributes and items in 16.
const MAX_ENTITIES: usize = 24_000;
const MAX_TYPES: usize = 32_000;
const MAX_NUMBERED: usize = 60_000;

pub fn find(analysis: &Analysis, usage: &Usage) -> Vec<Diagnostic> {
    let schema = analysis.schema();
    let mut errors = Vec::new();
    let mut check = |expr: &Expr| {
        let reaches_out = match expr.kind {
            ExprKind::Variable(variable) => usage.is_declared(variable),
            ExprKind::Call(function, _) => !usage.captures(function).is_empty(),
            _ => false,
        };
        if reaches_out {
            let message =
                "an entity or type declared inside an algorithm cannot use that algorithm's variables";
            errors.push(analysis.error_at(expr.span, "unsupported", message.to_owned()));
        }
    };
    for attribute in &schema.attributes {
        attribute.ty.walk(&mut check);
        if let AttributeKind::Derived(value) = &attribute.kind {
            value.walk(&mut check);
        }
    }
    for declaration in &schema.types {
        if let TypeKind::Defined(ty) = &declaration.kind {
            ty.walk(&mut check);
        }
    }
    let rules =
        schema.entities.iter().flat_map(|it| &it.rules).chain(schema.types.iter().flat_map(|it| &it.rules));
    rules.for_each(|rule| rule.condition.walk(&mut check));
    errors.extend(too_large(analysis));
    errors
}

fn too_large(analysis: &Analysis) -> Option<Diagnostic> {
    let schema = analysis.schema();
    let items = schema
        .types
        .iter()
        .map(|it| if let TypeKind::Enumeration(items) = &it.kind { items.len() } else { 0 });
    let (what, limit) = match () {
        () if schema.entities.len() > MAX_ENTITIES => ("entities", MAX_ENTITIES),
        () if schema.attributes.len() > MAX_NUMBERED => ("attributes", MAX_NUMBERED),
        () if items.sum::<usize>() > MAX_NUMBERED => ("enumeration items", MAX_NUMBERED),
        () if most_types(schema) > MAX_TYPES => ("entities and types, anonymous ones included", MAX_TYPES),
        () => return None,
    };
    let last = schema
        .entities
        .last()
        .map(|it| it.span)
        .or(schema.types.last().map(|it| it.span))
        .unwrap_or_default();
    Some(analysis.error_at(last, "limit", format!("one module holds at most {limit} {what}")))
}

/// An upper bound on the entities, named types and anonymous types.
fn most_types(schema: &Schema) -> usize {
    fn anonymous(ty: &Type) -> usize {
        match ty {
            Type::Aggregate(aggregate) => 1 + anonymous(&aggregate.element),
            _ => usize::from(!matches!(ty, Type::Named(_))),
        }
    }
    let defined = schema
        .types
        .iter()
        .filter_map(|it| if let TypeKind::Defined(ty) = &it.kind { Some(ty) } else { None });
    let written = schema.attributes.iter().map(|attribute| &attribute.ty).chain(defined);
    schema.entities.len() + schema.types.len() + written.map(anonymous).sum::<usize>()
}
