//! Builds entities and subtype constraints.

use super::{Builder, Built, Children, Pair, Rule};
use crate::ast::{
    Attribute, AttributeKind, AttributeRef, Entity, Name, SubtypeConstraint, SupertypeExpr, UniqueRule,
};

impl Builder<'_> {
    pub(super) fn entity(&self, pair: Pair) -> Built<Entity> {
        let span = self.span(&pair);
        let mut parts = Children::of(pair);
        Ok(Entity {
            name: self.name(parts.required(Rule::simple_id)),
            is_abstract: parts.has(Rule::kw_abstract),
            supertype_of: parts.optional(Rule::supertype_expression).map(|pair| self.supertypes(pair)),
            subtype_of: self.names(parts.optional(Rule::name_list)),
            attributes: self.attributes(&mut parts)?,
            uniques: parts.all(Rule::unique_rule).map(|pair| self.unique_rule(pair)).collect(),
            rules: self.where_rules(&mut parts)?,
            span,
        })
    }

    fn attributes(&self, entity: &mut Children) -> Built<Vec<Attribute>> {
        let mut attributes = Vec::new();
        for clause in [Rule::explicit_attr, Rule::derived_attr, Rule::inverse_attr] {
            for pair in entity.all(clause) {
                let span = self.span(&pair);
                let mut parts = Children::of(pair);
                let names: Vec<_> =
                    parts.all(Rule::attribute_decl).map(|pair| self.attribute_decl(pair)).collect();
                let rest = self.span(&parts.required(Rule::colon)).to(span);
                let optional = parts.has(Rule::kw_optional);
                let ty = self.ty(parts.required(if clause == Rule::inverse_attr {
                    Rule::inverse_type
                } else {
                    Rule::parameter_type
                }))?;
                let kind = match clause {
                    Rule::explicit_attr => AttributeKind::Explicit { optional },
                    Rule::derived_attr => AttributeKind::Derived(self.next_expression(&mut parts)?),
                    _ => AttributeKind::Inverse(self.attribute_ref(parts.required(Rule::inverted_attribute))),
                };
                let copies = Self::copies((ty, kind), names.len(), rest)?;
                attributes.extend(
                    names.into_iter().zip(copies).map(|((name, renamed), (ty, kind))| Attribute {
                        name,
                        renamed,
                        ty,
                        kind,
                        span,
                    }),
                );
            }
        }
        Ok(attributes)
    }

    fn attribute_decl(&self, pair: Pair) -> (AttributeRef, Option<Name>) {
        let mut parts = Children::of(pair);
        (self.attribute_ref(parts.first().1), parts.optional(Rule::simple_id).map(|pair| self.name(pair)))
    }

    fn attribute_ref(&self, pair: Pair) -> AttributeRef {
        if pair.as_rule() == Rule::simple_id {
            return AttributeRef { entity: None, name: self.name(pair) };
        }
        let mut names = self.names(Some(pair));
        let name = names.pop().expect("an attribute has a name");
        AttributeRef { entity: names.pop(), name }
    }

    fn unique_rule(&self, pair: Pair) -> UniqueRule {
        let mut parts = Children::of(pair);
        let label = self.names(parts.optional(Rule::rule_label)).pop();
        let attributes =
            parts.0.filter(|(rule, _)| matches!(rule, Rule::simple_id | Rule::qualified_attribute));
        UniqueRule { label, attributes: attributes.map(|(_, pair)| self.attribute_ref(pair)).collect() }
    }

    pub(super) fn subtype_constraint(&self, pair: Pair) -> SubtypeConstraint {
        let mut parts = Children::of(pair);
        SubtypeConstraint {
            name: self.name(parts.required(Rule::simple_id)),
            entity: self.name(parts.required(Rule::simple_id)),
            is_abstract: parts.has(Rule::kw_abstract),
            total_over: self.names(parts.optional(Rule::name_list)),
            expression: parts.optional(Rule::supertype_expression).map(|pair| self.supertypes(pair)),
        }
    }

    fn supertypes(&self, pair: Pair) -> SupertypeExpr {
        let rule = pair.as_rule();
        if rule == Rule::simple_id {
            return SupertypeExpr::Entity(self.name(pair));
        }
        let is_operand = |child: &Pair| {
            matches!(
                child.as_rule(),
                Rule::simple_id | Rule::one_of | Rule::supertype_factor | Rule::supertype_expression
            )
        };
        let mut operands: Vec<_> =
            pair.into_inner().filter(is_operand).map(|child| self.supertypes(child)).collect();
        match rule {
            Rule::one_of => SupertypeExpr::OneOf(operands),
            _ if operands.len() == 1 => operands.remove(0),
            Rule::supertype_factor => SupertypeExpr::And(operands),
            _ => SupertypeExpr::AndOr(operands),
        }
    }
}
