//! Builds types.

use super::{Builder, Built, Children, Pair, Rule};
use crate::ast::{AggregateKind, AggregateType, Choices, Type, TypeDecl, TypeKind, Width};
use crate::diagnostic::Problem;
use crate::limits;

impl Builder<'_> {
    pub(super) fn type_decl(&self, pair: Pair) -> Built<TypeDecl> {
        let span = self.span(&pair);
        let mut parts = Children::of(pair);
        let name = self.name(parts.required(Rule::simple_id));
        let kind = match Children::of(parts.required(Rule::underlying_type)).first() {
            (Rule::enumeration_type, pair) => TypeKind::Enumeration(self.choices(pair)?),
            (Rule::select_type, pair) => TypeKind::Select(self.choices(pair)?),
            (_, pair) => TypeKind::Defined(self.ty(pair)?),
        };
        Ok(TypeDecl { name, kind, rules: self.where_rules(&mut parts)?, span })
    }

    fn choices(&self, pair: Pair) -> Built<Choices> {
        let span = self.span(&pair);
        let mut parts = Children::of(pair);
        let choices = Choices {
            extensible: parts.has(Rule::kw_extensible),
            generic_entity: parts.has(Rule::kw_generic_entity),
            based_on: parts.optional(Rule::simple_id).map(|pair| self.name(pair)),
            names: self.names(parts.optional(Rule::name_list)),
        };
        if !choices.extensible && choices.based_on.is_none() && choices.names.is_empty() {
            return Err(Problem::error(
                span,
                "syntax",
                "expected a list of names, since the type is not `EXTENSIBLE`",
            )
            .into());
        }
        Ok(choices)
    }

    /// From a `parameter_type` or an `inverse_type`: any aggregations, then the element.
    pub(super) fn ty(&self, pair: Pair) -> Built<Type> {
        let mut layers = pair.into_inner();
        let element = layers.next_back().expect("a type has an element");
        if let Some(layer) = layers.clone().nth(limits::TYPE_DEPTH) {
            return Err(Problem::too_deep(
                self.span(&layer),
                "aggregate types are nested",
                limits::TYPE_DEPTH,
            )
            .into());
        }
        layers.rev().try_fold(self.element_type(element)?, |element, layer| self.aggregation(layer, element))
    }

    fn aggregation(&self, pair: Pair, element: Type) -> Built<Type> {
        let mut parts = Children::of(pair);
        let kind = match parts.first().0 {
            Rule::kw_array => AggregateKind::Array,
            Rule::kw_list => AggregateKind::List,
            Rule::kw_set => AggregateKind::Set,
            Rule::kw_bag => AggregateKind::Bag,
            _ => AggregateKind::Any,
        };
        let label = parts.optional(Rule::simple_id).map(|pair| self.name(pair));
        let bounds = match parts.optional(Rule::bound_spec).map(Children::of) {
            Some(mut bounds) => {
                Some((self.next_expression(&mut bounds)?, self.next_expression(&mut bounds)?))
            }
            None => None,
        };
        let optional = parts.optional(Rule::kw_optional);
        if let Some(keyword) = optional.as_ref().filter(|_| kind != AggregateKind::Array) {
            return Err(Problem::error(
                self.span(keyword),
                "syntax",
                "only the elements of an `ARRAY` can be `OPTIONAL`",
            )
            .into());
        }
        let (optional, unique) = (optional.is_some(), parts.has(Rule::kw_unique));
        Ok(Type::Aggregate(Box::new(AggregateType { kind, label, bounds, unique, optional, element })))
    }

    fn element_type(&self, pair: Pair) -> Built<Type> {
        if pair.as_rule() == Rule::simple_id {
            return Ok(Type::Named(self.name(pair)));
        }
        let mut parts = Children::of(pair);
        let (rule, first) = parts.first();
        let label = parts.optional(Rule::simple_id).map(|pair| self.name(pair));
        let size = self.optional_expression(&mut parts)?.map(Box::new);
        let fixed = parts.has(Rule::kw_fixed);
        Ok(match rule {
            Rule::kw_generic => Type::Generic(label),
            Rule::kw_generic_entity => Type::GenericEntity(label),
            Rule::kw_real => Type::Real(size),
            Rule::kw_string => Type::String(size.map(|width| Width { width, fixed })),
            Rule::kw_binary => Type::Binary(size.map(|width| Width { width, fixed })),
            Rule::kw_integer => Type::Integer,
            Rule::kw_number => Type::Number,
            Rule::kw_boolean => Type::Boolean,
            Rule::kw_logical => Type::Logical,
            _ => Type::Named(self.name(first)),
        })
    }
}
