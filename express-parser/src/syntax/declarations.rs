//! Builds schemas, interfaces, constants and algorithms.

use super::{Builder, Built, Children, Item, Pair, Rule};
use crate::ast::{Algorithm, AlgorithmKind, Declaration, Interface, Schema, Variable, WhereRule};

impl Builder<'_> {
    pub(super) fn item(&self, pair: Pair) -> Built<Item> {
        Ok(match pair.as_rule() {
            Rule::schema_head => {
                let mut parts = Children::of(pair);
                Item::Head(Schema {
                    name: self.name(parts.required(Rule::simple_id)),
                    version: parts
                        .optional(Rule::string_literal)
                        .map(|pair| self.string(&pair))
                        .transpose()?,
                    interfaces: Vec::new(),
                    declarations: Vec::new(),
                })
            }
            Rule::interface_specification => Item::Interface(self.interface(pair)),
            Rule::constant_decl => Item::Declarations(self.constants(pair)?),
            Rule::declaration => Item::Declarations(vec![self.declaration(pair)?]),
            _ => Item::End,
        })
    }

    fn interface(&self, pair: Pair) -> Interface {
        let mut parts = Children::of(pair);
        let item = |pair| {
            let mut names = Children::of(pair);
            (
                self.name(names.required(Rule::simple_id)),
                names.optional(Rule::simple_id).map(|pair| self.name(pair)),
            )
        };
        Interface {
            is_use: parts.has(Rule::kw_use),
            schema: self.name(parts.required(Rule::simple_id)),
            items: parts.all(Rule::resource_or_rename).map(item).collect(),
        }
    }

    fn constants(&self, pair: Pair) -> Built<Vec<Declaration>> {
        let constants = self.variables(&mut Children::of(pair), Rule::constant_body)?;
        Ok(constants.into_iter().map(Declaration::Constant).collect())
    }

    fn declaration(&self, pair: Pair) -> Built<Declaration> {
        let (rule, pair) = Children::of(pair).first();
        Ok(match rule {
            Rule::entity_decl => Declaration::Entity(self.entity(pair)?),
            Rule::type_decl => Declaration::Type(self.type_decl(pair)?),
            Rule::subtype_constraint_decl => Declaration::SubtypeConstraint(self.subtype_constraint(pair)),
            _ => Declaration::Algorithm(self.algorithm(pair)?),
        })
    }

    fn algorithm(&self, pair: Pair) -> Built<Algorithm> {
        let span = self.span(&pair);
        let mut parts = Children::of(pair);
        let name = self.name(parts.required(Rule::simple_id));
        let entities = self.names(parts.optional(Rule::name_list));
        let mut parameters = self.variables(&mut parts, Rule::formal_parameter)?;
        parameters.extend(self.variables(&mut parts, Rule::procedure_parameter)?);
        let returns = parts.optional(Rule::parameter_type).map(|pair| self.ty(pair)).transpose()?;
        let mut declarations: Vec<_> =
            parts.all(Rule::declaration).map(|pair| self.declaration(pair)).collect::<Built<_>>()?;
        if let Some(constants) = parts.optional(Rule::constant_decl) {
            declarations.extend(self.constants(constants)?);
        }
        let locals = self.variables(&mut parts, Rule::local_variable)?;
        let statements = self.statements(&mut parts)?;
        let kind = match returns {
            Some(returns) => AlgorithmKind::Function { returns },
            None if entities.is_empty() => AlgorithmKind::Procedure,
            None => AlgorithmKind::Rule { entities, rules: self.where_rules(&mut parts)? },
        };
        Ok(Algorithm { name, kind, parameters, declarations, locals, statements, span })
    }

    fn variables(&self, parent: &mut Children, rule: Rule) -> Built<Vec<Variable>> {
        let mut variables = Vec::new();
        for pair in parent.all(rule) {
            let span = self.span(&pair);
            let mut parts = Children::of(pair);
            let by_reference = parts.has(Rule::kw_var);
            let names: Vec<_> = parts.all(Rule::simple_id).map(|pair| self.name(pair)).collect();
            let rest = self.span(&parts.required(Rule::colon)).to(span);
            let shared =
                (self.ty(parts.required(Rule::parameter_type))?, self.optional_expression(&mut parts)?);
            let copies = Self::copies(shared, names.len(), rest)?;
            variables.extend(names.into_iter().zip(copies).map(|(name, (ty, value))| Variable {
                name,
                ty,
                value,
                by_reference,
                span,
            }));
        }
        Ok(variables)
    }

    pub(super) fn where_rules(&self, parent: &mut Children) -> Built<Vec<WhereRule>> {
        let rule = |pair| {
            let mut parts = Children::of(pair);
            let label = self.names(parts.optional(Rule::rule_label)).pop();
            Ok(WhereRule { label, condition: self.next_expression(&mut parts)? })
        };
        parent.all(Rule::domain_rule).map(rule).collect()
    }
}
