//! Doc comments. Text from the schema goes into them only as code or escaped, with control characters escaped.

use express_parser::Span;
use express_parser::ir::{AttributeKind, EntityId, Named, Type, WhereRule};

use super::Api;
use express_lowering::{Field, Subject, express_text, printable};

/// More backticks than `text` has in a row, and at least `least`.
fn fence(text: &str, least: usize) -> String {
    "`".repeat(text.split(|character| character != '`').map(|run| run.len() + 1).fold(least, usize::max))
}

fn code(text: &str) -> String {
    let (text, fence) = (printable(text).replace('|', "¦"), fence(text, 1));
    if fence.len() == 1 { format!("`{text}`") } else { format!("{fence} {text} {fence}") }
}

/// A sentence to follow another, or nothing. Its strings are the schema's, so any markup in it is escaped.
pub fn sentence_doc(sentence: &str) -> String {
    let mut text = String::from(if sentence.is_empty() { "" } else { " " });
    for character in sentence.chars() {
        text.extend("\\`*[]<>&|~/".contains(character).then_some('\\'));
        text.push(character);
    }
    text
}

impl Api<'_> {
    /// A code block to follow a paragraph, or nothing.
    pub(super) fn source_block(&self, span: Span) -> String {
        (self.plan.config.options.express_text)
            .then(|| express_text(self.plan.analysis, span))
            .map_or(String::new(), |text| format!("\n\n{0}text\n{text}\n{0}", fence(&text, 3)))
    }

    pub(super) fn rule_doc(&self, owner: &str, rule: &WhereRule) -> String {
        format!(
            "The verdict of `{owner}.{}`.{}{}",
            rule.label,
            self.requirement(rule),
            self.source_block(rule.condition.span)
        )
    }

    fn requirement(&self, rule: &WhereRule) -> String {
        sentence_doc(self.plan.requirements.get(&rule.condition.span).copied().unwrap_or_default())
    }

    pub(super) fn reference(&self, named: Named) -> String {
        format!("[`{}`]", self.plan.of(named).rust)
    }

    /// A type in EXPRESS notation, with a link to the entity or type in it.
    pub(super) fn linked_type(&self, ty: &Type) -> String {
        let mut innermost = ty;
        while let Type::Aggregate(aggregate) = innermost {
            innermost = &aggregate.element;
        }
        let text = self.schema.type_text(ty);
        let Type::Named(named) = *innermost else { return code(&text) };
        match text.get(..text.len().saturating_sub(self.schema.name_of(named).len())).map(str::trim_end) {
            Some("") | None => self.reference(named),
            Some(aggregates) => format!("{} {}", code(aggregates), self.reference(named)),
        }
    }

    /// The rules and the link that end the documentation of an entity or a type.
    pub(super) fn closing(&self, named: Named, owners: &[Named]) -> String {
        let mut rules = String::new();
        for &owner in owners {
            let name = &self.plan.of(owner).express;
            for rule in self.schema.where_rules(owner) {
                rules +=
                    &format!("\n- `{name}.{}`{}", rule.label, self.requirement(rule).replacen(' ', ": ", 1));
            }
            let Named::Entity(id) = owner else { continue };
            for unique in &self.schema[id].uniques {
                let attributes: Vec<_> =
                    unique.attributes.iter().map(|&it| code(&self.schema[it].name)).collect();
                rules += &format!("\n- `{name}.{}`: unique {}", unique.label, attributes.join(", "));
            }
        }
        let heading = if rules.is_empty() { "" } else { "\n\n# Rules\n" };
        format!(
            "{heading}{rules}{}",
            self.specification(&self.plan.of(named).express, matches!(named, Named::Entity(_)))
        )
    }

    pub(super) fn specification(&self, name: &str, is_entity: bool) -> String {
        let escaped = |url: String| printable(&url).replace('<', "%3C").replace('>', "%3E");
        self.plan
            .link(name, is_entity)
            .map_or(String::new(), |url| format!("\n\n[Specification](<{}>)", escaped(url)))
    }

    pub(super) fn entity_doc(&self, id: EntityId, fields: &[Field]) -> String {
        let (entity, declaration) = (&self.schema[id], self.plan.entity(id));
        let lineage: Vec<_> = self.schema.ancestors(id).into_iter().map(Named::Entity).collect();
        let list = |heading: &str, entities: Vec<Named>| match entities.is_empty() {
            true => String::new(),
            false => format!(
                "\n\n{heading}: {}",
                entities.iter().map(|&it| self.reference(it)).collect::<Vec<_>>().join(", ")
            ),
        };
        let what = if entity.is_abstract { "abstract entity" } else { "entity" };
        let mut text = format!("The {what} `{}`. [`{}`] is its view.", declaration.express, declaration.view);
        text += &list("Supertypes", lineage.iter().rev().skip(1).copied().collect());
        text += &list("Subtypes", entity.subtypes.iter().copied().map(Named::Entity).collect());
        if !fields.is_empty() {
            text += "\n\n# Attributes\n\n| # | Name | Type | Kind | From |\n|---|---|---|---|---|";
        }
        for (position, field) in fields.iter().enumerate() {
            let attribute = &self.schema[field.attribute];
            let position =
                if self.plan.is_explicit(field.root) { (position + 1).to_string() } else { String::new() };
            let (ty, owner) = (self.linked_type(&attribute.ty), &self.plan.entity(attribute.owner).express);
            text +=
                &format!("\n| {position} | `{}` | {ty} | {} | `{owner}` |", attribute.name, self.kind(field));
        }
        text + &self.closing(Named::Entity(id), &lineage)
    }

    fn kind(&self, field: &Field) -> String {
        match self.schema[field.attribute].kind {
            AttributeKind::Explicit { .. } if field.optional => "optional".to_owned(),
            AttributeKind::Explicit { .. } => "mandatory".to_owned(),
            AttributeKind::Derived(_) => "derived".to_owned(),
            AttributeKind::Inverse { role, .. } => format!("inverse of `{}`", self.schema[role].name),
        }
    }

    pub(super) fn accessor_doc(&self, field: &Field) -> String {
        let attribute = &self.schema[field.attribute];
        let source = if let AttributeKind::Derived(value) = &attribute.kind {
            let sentence =
                Subject::derived(self.schema, field.attribute).and_then(|it| it.sentence(self.schema));
            sentence_doc(&sentence.unwrap_or_default()) + &self.source_block(value.span)
        } else {
            String::new()
        };
        format!("`{}`: {}, {}.{source}", attribute.name, self.linked_type(&attribute.ty), self.kind(field))
    }
}
