//! The program's tables in the runtime's form.

use express_lowering::{self as lowered, Program};
use express_parser::ir;
use express_runtime::eval::Extensions;
use express_runtime::private::tables::*;

pub fn of(program: &'static Program, extensions: Option<&'static Extensions>) -> Tables {
    let tables = &program.tables;
    Tables {
        name: &tables.name,
        entities: each(&tables.entities, entity),
        types: each(&tables.types, |it| TypeDef {
            name: &it.name,
            kind: kind(&it.kind),
            parent: it.parent.map(ty),
            ruled: it.ruled,
        }),
        named_types: program.numbering.types.len(),
        aliases: each(&tables.aliases, |(name, of)| (&**name, ty(*of))),
        origins: each(&tables.origins, |(of, name)| (ty(*of), &**name)),
        type_strings: each(&tables.type_strings, |(name, of)| (&**name, ty(*of))),
        outsiders: types(&tables.outsiders),
        renamed_selects: types(&tables.renamed_selects),
        attributes: each(&tables.attributes, attribute),
        roles: attrs(&tables.roles),
        items: each(&program.numbering.items, String::as_str),
        documentation: tables.documentation.as_ref().map(|links| links.each_ref().map(String::as_str)),
        conventions: extensions.map(|it| it.conventions),
    }
}

pub fn each<A, B>(all: &'static [A], convert: impl FnMut(&'static A) -> B) -> &'static [B] {
    all.iter().map(convert).collect::<Vec<_>>().leak()
}

#[inline]
pub fn ty(ty: lowered::Ty) -> Ty {
    Ty(ty.0)
}

#[inline]
pub fn attr(attr: lowered::Attr) -> Attr {
    Attr(attr.0)
}

pub fn types(all: &'static [lowered::Ty]) -> &'static [Ty] {
    each(all, |&it| ty(it))
}

pub fn attrs(all: &'static [lowered::Attr]) -> &'static [Attr] {
    each(all, |&it| attr(it))
}

fn entity(def: &'static lowered::EntityDef) -> EntityDef {
    EntityDef {
        name: &def.name,
        is_abstract: def.is_abstract,
        supertypes: types(&def.supertypes),
        uniques: each(&def.uniques, |(label, attributes)| UniqueDef { label, attributes: attrs(attributes) }),
        constraints: each(&def.constraints, subtypes),
    }
}

fn subtypes(constraint: &'static lowered::Subtypes) -> Subtypes {
    match constraint {
        lowered::Subtypes::Entity(entity) => Subtypes::Entity(ty(*entity)),
        lowered::Subtypes::OneOf(parts) => Subtypes::OneOf(each(parts, subtypes)),
        lowered::Subtypes::And(parts) => Subtypes::And(each(parts, subtypes)),
        lowered::Subtypes::AndOr(parts) => Subtypes::AndOr(each(parts, subtypes)),
        lowered::Subtypes::TotalOver(cover) => Subtypes::TotalOver(types(cover)),
    }
}

fn attribute(def: &'static lowered::AttributeDef) -> AttributeDef {
    let kind = match def.kind {
        lowered::AttributeKind::Mandatory => AttributeKind::Mandatory,
        lowered::AttributeKind::Optional => AttributeKind::Optional,
        lowered::AttributeKind::Derived => AttributeKind::Derived,
        lowered::AttributeKind::Inverse(source, role) => AttributeKind::Inverse(ty(source), attr(role)),
    };
    AttributeDef {
        name: &def.name,
        owner: ty(def.owner),
        ty: ty(def.ty),
        redeclares: def.redeclares.map(attr),
        kind,
    }
}

fn kind(kind: &'static lowered::TypeKind) -> TypeKind {
    use lowered::TypeKind as Lowered;
    match *kind {
        Lowered::Integer => TypeKind::Integer,
        Lowered::Real => TypeKind::Real,
        Lowered::Number => TypeKind::Number,
        Lowered::Boolean => TypeKind::Boolean,
        Lowered::Logical => TypeKind::Logical,
        Lowered::Generic => TypeKind::Generic,
        Lowered::String(limit, fixed) => TypeKind::String(Width { limit: bound(limit), fixed }),
        Lowered::Binary(limit, fixed) => TypeKind::Binary(Width { limit: bound(limit), fixed }),
        Lowered::Enumeration(ref items, first) => {
            TypeKind::Enumeration(each(items, |item| Item(item.0)), ty(first))
        }
        Lowered::Select(ref members) => TypeKind::Select(types(members)),
        Lowered::Entity(entity) => TypeKind::Entity(ty(entity)),
        Lowered::Aggregate { kind, low, high, unique, optional, element } => {
            let kind = match kind {
                ir::AggregateKind::Array => AggregateKind::Array,
                ir::AggregateKind::List => AggregateKind::List,
                ir::AggregateKind::Set => AggregateKind::Set,
                ir::AggregateKind::Bag => AggregateKind::Bag,
                ir::AggregateKind::Any => AggregateKind::Any,
            };
            TypeKind::Aggregate(AggregateDef {
                kind,
                low: bound(low),
                high: bound(high),
                unique,
                optional,
                element: ty(element),
            })
        }
    }
}

fn bound(bound: lowered::Bound) -> Bound {
    match bound {
        lowered::Bound::Open => Bound::Open,
        lowered::Bound::Fixed(value) => Bound::Fixed(value),
        lowered::Bound::Computed(position) => Bound::Computed(position as u32),
    }
}
