//! Prints the static descriptions that the runtime's reader, writer and checker run on.

use express_lowering::{
    Attr, AttributeDef, AttributeKind, Bound, EntityDef, Program, Subtypes, Ty, TypeDef, TypeKind,
};

use crate::layout::{Code, Page, optional, quoted};
use crate::symbols::Symbols;

pub struct Tables<'a> {
    pub program: &'a Program,
    pub symbols: &'a Symbols,
}

/// A static slice with one row on each line, so that a change to one touches no other.
pub fn rows(name: &str, ty: &str, rows: impl IntoIterator<Item = Code>) -> String {
    let mut text = format!("static {name}: &[{ty}] = &[\n");
    rows.into_iter().for_each(|row| text += &format!("    {},\n", row.on_one_line()));
    text + "];\n"
}

impl Tables<'_> {
    /// The constants for all that is numbered.
    pub fn numbers(&self) -> String {
        let (symbols, mut page) = (self.symbols, Page::default());
        for (module, kind, names) in [("ty", "Ty", &symbols.types), ("item", "Item", &symbols.items)] {
            page.open(format!("pub mod {module}"));
            page.open("super::rt::number_names!");
            page.line(format!("{kind}:"));
            names.iter().for_each(|name| page.line(name));
            page.close();
            page.close();
        }
        page.open("pub mod attr");
        page.open("super::rt::number_attributes!");
        let attributes: Vec<_> = self.program.tables.attributes.iter().zip(&symbols.attributes).collect();
        for owned in attributes.chunk_by(|a, b| a.0.owner == b.0.owner) {
            let constants: String =
                owned.iter().map(|(def, name)| format!(" {name}: {:?}Attr,", def.repr)).collect();
            page.line(format!("{} {{{constants} }}", symbols.module(owned[0].0.owner)));
        }
        page.close();
        page.close();
        page.line("/// The attributes of one name that a value may have.");
        page.open("pub mod any");
        page.line("use super::{attr, rt::eval::Attr};");
        let mut lists: Vec<_> = symbols.attribute_lists.iter().zip(&self.program.attribute_lists).collect();
        lists.sort();
        for (name, list) in lists {
            page.line(self.attrs(list).between(format!("pub const {name}: &[Attr] = "), ";"));
        }
        page.close();
        page.into_text()
    }

    pub fn entities(&self) -> String {
        rows("ENTITIES", "EntityDef", self.program.tables.entities.iter().map(|def| self.entity(def)))
    }

    pub fn types(&self) -> String {
        rows("TYPES", "TypeDef", self.program.tables.types.iter().map(|def| self.type_def(def)))
    }

    pub fn attributes(&self) -> String {
        rows(
            "ATTRIBUTES",
            "AttributeDef",
            self.program.tables.attributes.iter().map(|def| self.attribute(def)),
        )
    }

    pub fn schema(&self) -> String {
        let (tables, numbering) = (&self.program.tables, &self.program.numbering);
        let named = |pairs: &[(String, Ty)]| {
            Code::slice(pairs.iter().map(|(name, ty)| Code::tuple([quoted(name), self.ty(*ty)])))
        };
        let named_types = match tables.types.get(numbering.types.len()) {
            Some(_) => format!(
                "{}.0 as usize - ENTITIES.len()",
                self.symbols.ty(Ty(self.symbols.modules.len() as u16))
            ),
            None => "TYPES.len()".to_owned(),
        };
        let links = tables
            .documentation
            .as_ref()
            .map(|links| Code::list("[", links.iter().map(|it| quoted(it)), "]"));
        let fields = [
            ("name", quoted(&tables.name)),
            ("entities", "ENTITIES".into()),
            ("types", "TYPES".into()),
            ("named_types", named_types.into()),
            ("aliases", named(&tables.aliases)),
            (
                "origins",
                Code::slice(
                    tables.origins.iter().map(|(ty, name)| Code::tuple([self.ty(*ty), quoted(name)])),
                ),
            ),
            ("type_strings", named(&tables.type_strings)),
            ("outsiders", self.tys(&tables.outsiders)),
            ("renamed_selects", self.tys(&tables.renamed_selects)),
            ("attributes", "ATTRIBUTES".into()),
            ("roles", "ROLES".into()),
            ("items", "item::Names".into()),
            ("documentation", optional(links)),
            ("conventions", optional(tables.has_extensions.then(|| "&rt::ifc::CONVENTIONS".into()))),
        ];
        let mut page = Page::default();
        page.line(format!("/// The compiled schema `{}`.", tables.name));
        let schema =
            Code::call("rt::Schema::new", [Code::fields("Tables", fields), "&super::logic::LOGIC".into()]);
        page.line(schema.between("pub static SCHEMA: rt::Schema = ", ";"));
        page.blank_line();
        page.into_text()
            + &rows("ROLES", "Attr", tables.roles.iter().map(|&role| self.symbols.attr(role).into()))
    }

    fn entity(&self, def: &EntityDef) -> Code {
        let unique = |(label, attributes): &(String, Vec<Attr>)| {
            Code::fields("UniqueDef", [("label", quoted(label)), ("attributes", self.attrs(attributes))])
        };
        Code::fields(
            "EntityDef",
            [
                ("name", quoted(&def.name)),
                ("is_abstract", def.is_abstract.to_string().into()),
                ("supertypes", self.tys(&def.supertypes)),
                ("uniques", Code::slice(def.uniques.iter().map(unique))),
                ("constraints", Code::slice(def.constraints.iter().map(|it| self.subtypes(it)))),
            ],
        )
    }

    fn subtypes(&self, constraint: &Subtypes) -> Code {
        let all = |parts: &[Subtypes]| Code::slice(parts.iter().map(|part| self.subtypes(part)));
        let (variant, content) = match constraint {
            Subtypes::Entity(entity) => ("Entity", self.ty(*entity)),
            Subtypes::OneOf(parts) => ("OneOf", all(parts)),
            Subtypes::And(parts) => ("And", all(parts)),
            Subtypes::AndOr(parts) => ("AndOr", all(parts)),
            Subtypes::TotalOver(cover) => ("TotalOver", self.tys(cover)),
        };
        Code::call(&format!("Subtypes::{variant}"), [content])
    }

    fn attribute(&self, def: &AttributeDef) -> Code {
        let kind = match def.kind {
            AttributeKind::Mandatory => "Mandatory".into(),
            AttributeKind::Optional => "Optional".into(),
            AttributeKind::Derived => "Derived".into(),
            AttributeKind::Inverse(source, role) => {
                Code::call("Inverse", [self.ty(source), self.symbols.attr(role).into()])
            }
        };
        Code::fields(
            "AttributeDef",
            [
                ("owner", self.ty(def.owner)),
                ("name", quoted(&def.name)),
                ("ty", self.ty(def.ty)),
                ("kind", kind),
                ("redeclares", optional(def.redeclares.map(|first| self.symbols.attr(first).into()))),
            ],
        )
    }

    fn type_def(&self, def: &TypeDef) -> Code {
        Code::fields(
            "TypeDef",
            [
                ("name", quoted(&def.name)),
                ("parent", optional(def.parent.map(|parent| self.ty(parent)))),
                ("ruled", def.ruled.to_string().into()),
                ("kind", self.kind(&def.kind).after("TypeKind::")),
            ],
        )
    }

    fn kind(&self, kind: &TypeKind) -> Code {
        let width = |limit, fixed: bool| {
            Code::fields("Width", [("limit", bound(limit)), ("fixed", fixed.to_string().into())])
        };
        match *kind {
            TypeKind::Integer => "Integer".into(),
            TypeKind::Real => "Real".into(),
            TypeKind::Number => "Number".into(),
            TypeKind::Boolean => "Boolean".into(),
            TypeKind::Logical => "Logical".into(),
            TypeKind::Generic => "Generic".into(),
            TypeKind::String(limit, fixed) => Code::call("String", [width(limit, fixed)]),
            TypeKind::Binary(limit, fixed) => Code::call("Binary", [width(limit, fixed)]),
            TypeKind::Entity(entity) => Code::call("Entity", [self.ty(entity)]),
            TypeKind::Select(ref members) => Code::call("Select", [self.tys(members)]),
            TypeKind::Enumeration(ref items, first) => Code::call(
                "Enumeration",
                [Code::slice(items.iter().map(|&it| self.symbols.item(it).into())), self.ty(first)],
            ),
            TypeKind::Aggregate { kind, low, high, unique, optional, element } => {
                let def = Code::fields(
                    "AggregateDef",
                    [
                        ("kind", format!("AggregateKind::{kind:?}").into()),
                        ("low", bound(low)),
                        ("high", bound(high)),
                        ("unique", unique.to_string().into()),
                        ("optional", optional.to_string().into()),
                        ("element", self.ty(element)),
                    ],
                );
                Code::call("Aggregate", [def])
            }
        }
    }

    fn ty(&self, ty: Ty) -> Code {
        self.symbols.ty(ty).into()
    }

    fn tys(&self, types: &[Ty]) -> Code {
        Code::slice(types.iter().map(|&ty| self.ty(ty)))
    }

    fn attrs(&self, attrs: &[Attr]) -> Code {
        Code::slice(attrs.iter().map(|&attr| self.symbols.attr(attr).into()))
    }
}

fn bound(bound: Bound) -> Code {
    match bound {
        Bound::Open => "Bound::Open".into(),
        Bound::Fixed(value) => format!("Bound::Fixed({value})").into(),
        Bound::Computed(position) => format!("Bound::Computed({position})").into(),
    }
}
