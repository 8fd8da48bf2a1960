//! Names with two meanings: inherited attributes (ISO 10303-11, 9.2.3.3) and enumeration items (10.2).

use super::{Checked, Checker};
use crate::diagnostic::Problem;
use crate::ir::{AttributeId, EntityId, Expr, ExprKind, Named, Type, TypeId, TypeKind};
use crate::{Span, ast};

fn ambiguous(span: Span, message: String, help: String) -> Problem {
    Problem::warning(span, "ambiguous_name", message).with_help(help)
}

impl Checker<'_> {
    pub(super) fn attribute(&mut self, whole: &Expr, base: &Expr, candidates: &[AttributeId]) -> Checked {
        match (self.schema.underlying(&base.ty), candidates) {
            (&Type::Named(Named::Entity(entity)), &[chosen]) => {
                self.report(self.rival_attribute(entity, chosen, whole.span))
            }
            _ => Ok(()),
        }
    }

    /// In a UNIQUE rule, or after the `FOR` of an inverse attribute.
    pub(super) fn attribute_reference(&mut self, entity: EntityId, written: &ast::AttributeRef) -> Checked {
        let chosen = written.entity.is_none().then(|| self.schema.attribute_of(entity, &written.name.key()));
        self.report(
            chosen.flatten().and_then(|chosen| self.rival_attribute(entity, chosen, written.name.span)),
        )
    }

    fn rival_attribute(&self, entity: EntityId, chosen: AttributeId, span: Span) -> Option<Problem> {
        let schema = self.schema;
        let (name, owner) = (&schema[chosen].name, schema[chosen].owner);
        let has_one_line = schema.lineage(entity).iter().all(|&it| schema[it].supertypes.len() < 2);
        if has_one_line || !schema.is_a(entity, owner) || !self.redeclarations.keeps_name(entity, chosen) {
            return None;
        }
        // These are in the order of their owners.
        let namesakes = schema.attributes_named(&name.to_ascii_lowercase());
        let declared_by = |it: &EntityId| namesakes.binary_search_by_key(it, |&id| schema[id].owner).ok();
        let other_lines = schema.lineage(entity).iter().filter(|&&it| !schema.is_a(owner, it));
        let rival =
            other_lines.filter_map(declared_by).map(|position| namesakes[position]).find(|&other| {
                schema.first_declaration(other) != schema.first_declaration(chosen)
                    && self.redeclarations.keeps_name(entity, other)
            })?;
        let [entity, first, second] = [entity, owner, schema[rival].owner].map(|it| &schema[it].name);
        Some(ambiguous(
            span,
            format!("`{entity}` inherits `{name}` from both `{first}` and `{second}`"),
            format!("it is read as `\\{first}.{name}`; write the group to say which is meant"),
        ))
    }

    pub(super) fn note_item(&mut self, span: Span, chosen: TypeId, item: &str) {
        let Some(&rival) = self.notes.rival_enumerations.get(&span) else { return };
        let (first, second) = (&self.schema[chosen].name, &self.schema[rival].name);
        self.guessed_items.push(ambiguous(
            span,
            format!("`{item}` is an item of both `{first}` and `{second}`"),
            format!("write `{first}.{item}` or `{second}.{item}`"),
        ));
    }

    /// Where two values meet, each may tell the enumeration of the bare items in the other.
    pub(super) fn settle_items(&mut self, a: &Expr, b: &Expr) {
        if self.notes.rival_enumerations.is_empty() {
            return;
        }
        for (items, other) in [(a, b), (b, a)] {
            let guesses = self.guesses(items);
            if !guesses.is_empty() && self.tells_enumeration(other) {
                self.settled_items.extend(guesses);
            }
        }
    }

    /// A SELECT does not: the resolver has looked through it, and found two.
    fn tells_enumeration(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Aggregate(elements) => elements.iter().any(|(it, _)| self.tells_enumeration(it)),
            ExprKind::Item(..) => !self.notes.rival_enumerations.contains_key(&expr.span),
            _ => !matches!(self.schema.constructed(&expr.ty), Some((_, TypeKind::Select(_)))),
        }
    }

    fn guesses(&self, expr: &Expr) -> Vec<Span> {
        match &expr.kind {
            ExprKind::Item(..) if self.notes.rival_enumerations.contains_key(&expr.span) => vec![expr.span],
            ExprKind::Aggregate(elements) => elements.iter().flat_map(|(it, _)| self.guesses(it)).collect(),
            _ => Vec::new(),
        }
    }

    /// Comes last, since an item that is part of another mistake is not reported.
    pub(super) fn ambiguous_items(&mut self) {
        if self.notes.is_incomplete {
            return;
        }
        self.settled_items.extend(self.problems.iter().map(|problem| problem.span));
        let unsettled = self.guessed_items.drain(..).filter(|it| !self.settled_items.contains(&it.span));
        self.problems.extend(unsettled);
    }
}
