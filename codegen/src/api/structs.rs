//! The owned struct of an entity, with its constructor and setters.

use std::collections::HashSet;

use express_lowering::Field;
use express_parser::ir::EntityId;

use super::Api;
use super::methods::{self, Method, Name};
use super::rust_types::optional;
use crate::layout::{Code, Page};
use crate::names::{Scope, snake};

impl Api<'_> {
    /// Returns the names of its fields.
    pub(super) fn entity_struct(&self, page: &mut Page, id: EntityId, fields: &[Field]) -> Vec<String> {
        let name = &self.plan.entity(id).rust;
        let explicit = fields.iter().filter(|field| self.plan.is_explicit(field.attribute));
        let has_default = explicit.clone().all(|field| field.optional);
        page.line(if has_default { "#[derive(Clone, Default)]" } else { "#[derive(Clone)]" });
        page.open(format!("pub struct {name}"));

        let (mut scope, mut setter_scope, mut seen) = (Scope::new(""), Scope::new(""), HashSet::new());
        let (mut members, mut parameters, mut setters) = (Vec::new(), Vec::new(), Vec::new());
        let (mut given, mut unset) = (Vec::new(), Vec::new());
        for field in explicit {
            let attribute = &self.schema[field.attribute];
            let parts = self.name_parts(field, !seen.insert(attribute.name.to_ascii_lowercase()));
            // A field can have no alias, so it keeps the released spelling.
            let member = scope.claim(parts.iter().map(|part| snake(part)).collect::<Vec<_>>().join("_"));
            let ty = self.owned(&attribute.ty);
            page.doc(&format!("`{}`", attribute.name));
            page.line(format!("pub {member}: {},", optional(ty.clone(), field.optional)));
            if field.optional {
                unset.push(format!("{member}: None").into());
                let setter = Method::new(
                    Name::claim(&mut setter_scope, &[&["with"], &parts[..]].concat()),
                    format!("Sets `{}`.", attribute.name),
                    format!("(mut self, value: impl rt::Arg<{ty}>) -> Self"),
                    format!("set(&mut self.{member}, value); self"),
                );
                setters.push(Method { is_generic: true, ..setter });
            } else {
                parameters.push(format!("{member}: impl rt::Arg<{ty}>").into());
                given.push(format!("{member}: rt::Arg::into_field({member})").into());
            }
            members.push(member);
        }
        page.close();

        page.blank_line();
        page.open(format!("impl {name}"));
        page.doc("Takes the mandatory attributes, in file order.");
        page.line("#[inline]");
        // With the calls first, none of them has an unset field to drop if it panics.
        let literal = Code::list(format!("{name} {{ "), given.into_iter().chain(unset), " }");
        page.function(Code::list("pub fn new(", parameters, ") -> Self"), literal);
        methods::print_all(page, setters, setter_scope);
        page.close();
        members
    }
}
