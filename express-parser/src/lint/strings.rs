//! Strings that should name a type or a role. A slip in one makes a rule pass or fail in silence.

use std::collections::{BTreeMap, HashSet};

use crate::diagnostic::Problem;
use crate::ir::{BinaryOp, ExprKind, Named, Purpose, Schema, TypeName, TypeString};
use crate::{Span, suggest};

pub(super) fn check(schema: &Schema, problems: &mut Vec<Problem>) {
    let mut strings = schema.type_strings();
    strings.extend(other_prefixed_strings(schema, &strings));
    strings.sort_by_key(|string| (string.span.file, string.span.start));
    strings.dedup_by_key(|string| string.span);
    unknown_prefixes(schema, &strings, problems);
    for TypeString { text, span, purpose } in &strings {
        let lint = Lint { schema, suggests: problems.len() < suggest::MOST };
        problems.push(match purpose {
            Purpose::Type if schema.type_name(text).is_none() => {
                Problem::warning(*span, "unknown_type_name", format!("'{text}' names no entity or type"))
                    .with_help(lint.likely_type(text))
            }
            Purpose::Role if !text.is_empty() && schema.role(text).is_none() => {
                lint.unknown_role(text, *span)
            }
            _ => continue,
        });
    }
}

/// Strings that give themselves away by their prefix alone, as when kept in a variable for later.
fn other_prefixed_strings(schema: &Schema, known: &[TypeString]) -> Vec<TypeString> {
    let mut skipped: HashSet<Span> = known.iter().map(|string| string.span).collect();
    let mut found = Vec::new();
    for site in schema.sites() {
        schema.walk_site(site, &mut |expr| match &expr.kind {
            ExprKind::Operation(BinaryOp::Add, part, _) | ExprKind::Operation(BinaryOp::Like, _, part) => {
                skipped.insert(part.span);
            }
            ExprKind::String(text) if !skipped.contains(&expr.span) => {
                let purpose = match schema.split_type_string(text) {
                    Some((_, rest)) if rest.is_empty() || rest.ends_with('.') => Purpose::Start,
                    Some((_, rest)) if rest.contains('.') => Purpose::Role,
                    Some(_) => Purpose::Type,
                    None => return,
                };
                found.push(TypeString { text: text.clone(), span: expr.span, purpose });
            }
            _ => {}
        });
    }
    found
}

fn unknown_prefixes(schema: &Schema, strings: &[TypeString], problems: &mut Vec<Problem>) {
    let mut uses = BTreeMap::new();
    for string in strings {
        if let Some((prefix, _)) =
            string.text.split_once('.').filter(|(prefix, _)| !schema.is_schema_name(prefix))
        {
            uses.entry(prefix.to_ascii_lowercase()).or_insert((prefix, string.span, 0)).2 += 1;
        }
    }
    for (prefix, span, count) in uses.into_values() {
        let strings = if count == 1 {
            "this string is".to_owned()
        } else {
            format!("the {count} strings with this prefix are")
        };
        let help = format!(
            "the schema is `{}`; {strings} resolved by the name after the dot",
            schema.modules[0].name
        );
        problems.push(
            Problem::warning(span, "unknown_schema_prefix", format!("the prefix '{prefix}' names no schema"))
                .with_help(help),
        );
    }
}

struct Lint<'a> {
    schema: &'a Schema,
    suggests: bool,
}

impl Lint<'_> {
    fn near<'n>(&self, name: &str, known: impl Iterator<Item = &'n str>) -> Option<String> {
        self.suggests.then(|| suggest::did_you_mean(name, known))?
    }

    fn likely_type(&self, text: &str) -> Option<String> {
        let name = text.rsplit('.').next()?;
        let qualified = format!("{}.{name}", self.schema.modules[0].name).to_ascii_uppercase();
        if self.schema.type_name(&qualified).is_some() {
            return Some(format!("did you mean '{qualified}'?"));
        }
        if self.schema.type_name(name).is_some() {
            return Some(format!("a simple type has no prefix: '{name}'"));
        }
        self.near(name, self.schema.all_named().map(|named| self.schema.name_of(named)))
    }

    fn unknown_role(&self, text: &str, span: Span) -> Problem {
        let schema = self.schema;
        let (entity, attribute) = text.rsplit_once('.').unwrap_or_default();
        let (reason, help) = match (schema.type_name(entity), entity.split_once('.')) {
            (Some(TypeName::Named(Named::Entity(id))), _) => {
                let explicit = schema.explicit_attributes(id).into_iter().map(|id| schema[id].name.as_str());
                (
                    format!("`{}` has no explicit attribute `{attribute}`", schema[id].name),
                    self.near(attribute, explicit),
                )
            }
            (_, Some((_, name))) => (
                format!("there is no entity `{name}`"),
                self.near(name, schema.entities.iter().map(|entity| entity.name.as_str())),
            ),
            _ => ("a role has the form 'SCHEMA.ENTITY.ATTRIBUTE'".to_owned(), None),
        };
        Problem::warning(span, "unknown_role", format!("'{text}' is not a role: {reason}")).with_help(help)
    }
}
