//! Attributes that a subtype declares again (ISO 10303-11, 9.2.3.4).

use std::collections::{HashMap, HashSet};

use super::Checker;
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, EntityId, Schema};
use crate::{Span, ast};

/// Finds the declaration of an attribute that holds in an entity.
pub(super) struct Redeclarations<'a> {
    schema: &'a Schema,
    /// By the entity that redeclares, and the first declaration.
    by_owner: HashMap<(EntityId, AttributeId), AttributeId>,
}

impl<'a> Redeclarations<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        let attributes = schema.attributes.iter().enumerate().rev();
        let by_owner = attributes.filter_map(|(id, it)| Some(((it.owner, it.redeclares?), AttributeId(id))));
        Redeclarations { schema, by_owner: by_owner.collect() }
    }

    pub fn nearest(&self, entity: EntityId, attribute: AttributeId) -> AttributeId {
        let first = self.schema.first_declaration(attribute);
        let mut owners = self.schema.lineage(entity).iter().rev();
        owners.find_map(|&owner| self.by_owner.get(&(owner, first)).copied()).unwrap_or(first)
    }

    /// Whether it has not been `RENAMED` on the way to the entity.
    pub fn keeps_name(&self, entity: EntityId, attribute: AttributeId) -> bool {
        self.schema[self.nearest(entity, attribute)].name.eq_ignore_ascii_case(&self.schema[attribute].name)
    }
}

fn clause(kind: &ast::AttributeKind) -> &'static str {
    match kind {
        ast::AttributeKind::Explicit { .. } => "explicit",
        ast::AttributeKind::Derived(_) => "derived",
        ast::AttributeKind::Inverse(_) => "inverse",
    }
}

impl Checker<'_> {
    pub(super) fn redeclarations(&mut self) {
        let schema = self.schema;
        let mut supertypes_first: Vec<_> = (0..schema.attributes.len())
            .map(AttributeId)
            .filter(|&id| schema[id].redeclares.is_some())
            .collect();
        supertypes_first.sort_by_key(|&id| schema.lineage(schema[id].owner).len());
        let mut faulty = HashSet::new();
        for id in supertypes_first {
            let (owner, first) = (schema[id].owner, schema.first_declaration(id));
            let supertypes =
                schema[owner].supertypes.iter().filter(|&&it| schema.is_a(it, schema[first].owner));
            let mut inherited = supertypes.map(|&supertype| self.redeclarations.nearest(supertype, first));
            let written = &self.notes.attributes[id.0].name.name;
            let message = match self.redeclarations.nearest(owner, first) == id {
                true => inherited.find_map(|old| self.conflict(id, old).filter(|_| !faulty.contains(&old))),
                false => Some(format!("`{}` is redeclared twice in `{}`", written.text, schema[owner].name)),
            };
            faulty.extend(message.is_some().then_some(id));
            let fault = message.map(|message| (written.span, message)).or_else(|| self.name_clash(id));
            self.problems.extend(fault.map(|(span, it)| Problem::warning(span, "invalid_redeclaration", it)));
        }
    }

    fn conflict(&self, new: AttributeId, old: AttributeId) -> Option<String> {
        use ast::AttributeKind::*;
        let schema = self.schema;
        let (was, is) = match (&self.notes.attributes[old.0].kind, &self.notes.attributes[new.0].kind) {
            (Explicit { optional: false }, Explicit { optional: true }) => {
                ("mandatory".into(), "OPTIONAL".into())
            }
            (was @ (Derived(_) | Inverse(_)), is) | (was, is @ Inverse(_)) if clause(was) != clause(is) => {
                (clause(was).into(), clause(is).into())
            }
            _ if self.may_specialise(&schema[new].ty, &schema[old].ty) => return None,
            _ => (
                self.quote(&schema[old].ty),
                self.quote(&schema[new].ty) + ", which is no specialisation of that",
            ),
        };
        let (name, owner) = (&schema[old].name, &schema[schema[old].owner].name);
        Some(format!("`{name}` is {was} in `{owner}`, so it cannot be redeclared as {is}"))
    }

    fn name_clash(&self, id: AttributeId) -> Option<(Span, String)> {
        let (schema, name) = (self.schema, self.notes.attributes[id.0].renamed.as_ref()?);
        let owner = schema[id].owner;
        let taken = schema[owner].supertypes.iter().find_map(|&supertype| {
            schema.attribute_of(supertype, &name.key()).filter(|&other| {
                schema.first_declaration(other) != schema.first_declaration(id)
                    && self.redeclarations.keeps_name(owner, other)
            })
        })?;
        let from = &schema[schema[taken].owner].name;
        Some((name.span, format!("the new name `{}` is already inherited from `{from}`", name.text)))
    }
}
