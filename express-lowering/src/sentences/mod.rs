//! A plain sentence for what a rule requires, or for what a derived attribute is.
//!
//! It is derived from the expression where that reads well. IFC has written ones for the rest.

mod claims;
mod nouns;
mod prose;

use express_parser::ir::{AttributeId, AttributeKind, Expr, Named, Schema, Type};

use crate::{ifc, printable};
use claims::Reader;
use prose::Mood;

/// A longer sentence helps nobody.
const CHARACTERS: usize = 260;
/// Nor does one for an expression with more parts than this.
const PARTS: usize = 120;

/// A rule or a derived attribute.
pub struct Subject<'a> {
    /// `Owner.Label`
    pub name: String,
    expr: &'a Expr,
    role: Role,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Rule,
    /// With its position among the global rules.
    Global(usize),
    Derived,
}

impl<'a> Subject<'a> {
    pub fn rule(schema: &'a Schema, owner: Named, position: usize) -> Self {
        let rule = &schema.where_rules(owner)[position];
        Self {
            name: format!("{}.{}", schema.name_of(owner), rule.label),
            expr: &rule.condition,
            role: Role::Rule,
        }
    }

    pub fn global_rule(schema: &'a Schema, global: usize, position: usize) -> Self {
        let (owner, rule) = (&schema.rules[global].name, &schema.rules[global].rules[position]);
        Self { name: format!("{owner}.{}", rule.label), expr: &rule.condition, role: Role::Global(global) }
    }

    pub fn derived(schema: &'a Schema, id: AttributeId) -> Option<Self> {
        let AttributeKind::Derived(expr) = &schema[id].kind else { return None };
        Some(Self {
            name: format!("{}.{}", schema[schema[id].owner].name, schema[id].name),
            expr,
            role: Role::Derived,
        })
    }

    pub fn all(schema: &'a Schema) -> Vec<Self> {
        let entities = (0..schema.entities.len()).map(|at| Named::Entity(express_parser::ir::EntityId(at)));
        let owners =
            entities.chain((0..schema.types.len()).map(|at| Named::Type(express_parser::ir::TypeId(at))));
        let rules =
            owners.flat_map(|it| (0..schema.where_rules(it).len()).map(move |at| Self::rule(schema, it, at)));
        let global = (schema.rules.iter().enumerate()).flat_map(|(global, it)| {
            (0..it.rules.len()).map(move |at| Self::global_rule(schema, global, at))
        });
        let derived = (0..schema.attributes.len()).filter_map(|at| Self::derived(schema, AttributeId(at)));
        rules.chain(global).chain(derived).collect()
    }

    pub fn fingerprint(&self, schema: &Schema) -> u64 {
        schema
            .expression_fingerprint(self.expr, if let Role::Global(at) = self.role { Some(at) } else { None })
    }

    /// The sentence that is written for exactly this expression.
    pub fn written(&self, schema: &Schema) -> Option<&'static str> {
        ifc::written_sentence(&self.name, || self.fingerprint(schema)).filter(|_| ifc::is_ifc(schema))
    }

    pub fn sentence(&self, schema: &Schema) -> Option<String> {
        self.written(schema).map(str::to_owned).or_else(|| match self.role {
            Role::Derived => description(schema, self.expr),
            Role::Rule | Role::Global(_) => requirement(schema, self.expr),
        })
    }
}

/// What a condition requires.
pub(crate) fn requirement(schema: &Schema, condition: &Expr) -> Option<String> {
    let claim = is_small(condition).then(|| Reader::new(schema).claim(condition, true))??;
    let sentence = finished(&prose::clause(&claim, Mood::Must)?)?;
    Some(if ifc::is_ifc(schema) { ifc::in_own_terms(sentence) } else { sentence })
}

fn description(schema: &Schema, value: &Expr) -> Option<String> {
    let reader = is_small(value).then(|| Reader::new(schema))?;
    let text = match (schema.underlying(&value.ty), reader.literal(value)) {
        (_, Some(literal)) => format!("always {literal}"),
        (Type::Boolean | Type::Logical, _) => {
            format!("whether {}", prose::clause(&reader.claim(value, true)?, Mood::Is)?)
        }
        _ => format!("it is {}", reader.noun(value)?),
    };
    finished(&text)
}

fn is_small(expr: &Expr) -> bool {
    let mut parts = 0;
    expr.walk(&mut |_| parts += 1);
    parts <= PARTS
}

/// A name from the schema keeps its spelling, even at the start.
fn finished(text: &str) -> Option<String> {
    let ours = [
        "always", "at", "each", "either", "exactly", "for", "half", "if", "it", "member", "no", "the",
        "there", "this", "twice", "whether",
    ];
    let is_ours = text.split(' ').next().is_some_and(|first| ours.contains(&first));
    let (first, rest) = text.split_at(usize::from(is_ours));
    (text.len() <= CHARACTERS).then(|| printable(&format!("{}{rest}.", first.to_uppercase())))
}
