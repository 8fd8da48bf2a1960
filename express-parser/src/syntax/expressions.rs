//! Builds expressions, with a Pratt parser for the operators.

use std::sync::LazyLock;

use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::{Builder, Built, Children, Pair, Rule};
use crate::ast::{BinaryOp, Expr, ExprKind, UnaryOp};
use crate::diagnostic::Problem;
use crate::{Span, limits};

/// From the loosest to the tightest.
static OPERATORS: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    PrattParser::new()
        .op(Op::infix(Rule::rel_op, Assoc::Left))
        .op(Op::infix(Rule::add_like_op, Assoc::Left))
        .op(Op::infix(Rule::multiplication_like_op, Assoc::Left))
        .op(Op::infix(Rule::power_op, Assoc::Left))
        .op(Op::prefix(Rule::unary_op))
        .op(Op::postfix(Rule::attribute_qualifier)
            | Op::postfix(Rule::group_qualifier)
            | Op::postfix(Rule::index_qualifier))
});

/// An expression and the height of its tree.
struct Tree {
    expr: Expr,
    height: usize,
}

/// The height of the tallest operand of a node that is being built.
#[derive(Default)]
struct Operands(usize);

impl Operands {
    fn take(&mut self, operand: Built<Tree>) -> Built<Expr> {
        let operand = operand?;
        self.0 = self.0.max(operand.height);
        Ok(operand.expr)
    }

    fn boxed(&mut self, operand: Built<Tree>) -> Built<Box<Expr>> {
        self.take(operand).map(Box::new)
    }

    /// `at` is the operator or qualifier to blame if the node is one too many.
    fn finish(self, kind: ExprKind, span: Span, at: Span) -> Built<Tree> {
        if self.0 >= limits::EXPRESSION_DEPTH {
            let problem = Problem::too_deep(
                at,
                "operators, qualifiers and calls are chained",
                limits::EXPRESSION_DEPTH,
            );
            return Err(problem
                .with_help("group a long chain into parts with parentheses".to_owned())
                .into());
        }
        Ok(Tree { expr: Expr { kind, span }, height: self.0 + 1 })
    }
}

impl Builder<'_> {
    pub(super) fn expression(&self, pair: Pair) -> Built<Expr> {
        Ok(self.tree(pair)?.expr)
    }

    pub(super) fn next_expression(&self, parent: &mut Children) -> Built<Expr> {
        self.expression(parent.required(Rule::expression))
    }

    pub(super) fn optional_expression(&self, parent: &mut Children) -> Built<Option<Expr>> {
        parent.optional(Rule::expression).map(|pair| self.expression(pair)).transpose()
    }

    fn tree(&self, pair: Pair) -> Built<Tree> {
        OPERATORS
            .map_primary(|pair| self.primary(pair))
            .map_prefix(|operator, operand| self.unary(&operator, operand))
            .map_postfix(|base, qualifier| self.qualified(base, qualifier))
            .map_infix(|left, operator, right| self.operation(left, &operator, right))
            .parse(pair.into_inner())
    }

    fn unary(&self, operator: &Pair, operand: Built<Tree>) -> Built<Tree> {
        let mut operands = Operands::default();
        let operand = operands.boxed(operand)?;
        let at = self.span(operator);
        let operator = match operator.as_str() {
            "+" => UnaryOp::Plus,
            "-" => UnaryOp::Minus,
            _ => UnaryOp::Not,
        };
        let span = at.to(operand.span);
        operands.finish(ExprKind::Unary(operator, operand), span, at)
    }

    fn operation(&self, left: Built<Tree>, operator: &Pair, right: Built<Tree>) -> Built<Tree> {
        let mut operands = Operands::default();
        let (mut left, right) = (operands.take(left)?, operands.take(right)?);
        let (span, at) = (left.span.to(right.span), self.span(operator));
        let operator = BinaryOp::from_symbol(operator.as_str()).expect("the grammar has no other operator");
        if let (ExprKind::String(head), BinaryOp::Add, ExprKind::String(tail)) =
            (&mut left.kind, operator, &right.kind)
        {
            head.push_str(tail);
            return Operands::default().finish(left.kind, span, at);
        }
        operands.finish(ExprKind::Operation(operator, Box::new(left), Box::new(right)), span, at)
    }

    fn qualified(&self, base: Built<Tree>, qualifier: Pair) -> Built<Tree> {
        let mut operands = Operands::default();
        let base = operands.boxed(base)?;
        let (rule, at) = (qualifier.as_rule(), self.span(&qualifier));
        let span = base.span.to(at);
        let mut parts = Children::of(qualifier);
        let kind = match rule {
            Rule::attribute_qualifier => ExprKind::Dot(base, self.name(parts.required(Rule::simple_id))),
            Rule::group_qualifier => ExprKind::Group(base, self.name(parts.required(Rule::simple_id))),
            _ => {
                let index = operands.boxed(self.tree(parts.required(Rule::expression)))?;
                match parts.optional(Rule::expression) {
                    Some(to) => ExprKind::Slice(base, index, operands.boxed(self.tree(to))?),
                    None => ExprKind::Index(base, index),
                }
            }
        };
        operands.finish(kind, span, at)
    }

    fn primary(&self, pair: Pair) -> Built<Tree> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let mut operands = Operands::default();
        let out_of_range =
            |what| Box::new(Problem::error(span, "limit", format!("this {what} does not fit in 64 bits")));
        let kind = match rule {
            Rule::parenthesized => {
                let mut inner = self.tree(Children::of(pair).required(Rule::expression))?;
                inner.expr.span = span;
                return Ok(inner);
            }
            Rule::string_literal => ExprKind::String(self.string(&pair)?),
            Rule::integer_literal => {
                ExprKind::Integer(pair.as_str().parse().map_err(|_| out_of_range("integer"))?)
            }
            Rule::real_literal => {
                let value = pair.as_str().parse().ok().filter(|value: &f64| value.is_finite());
                ExprKind::Real(value.ok_or_else(|| out_of_range("real"))?)
            }
            Rule::binary_literal => ExprKind::Binary(pair.as_str()[1..].to_owned()),
            Rule::kw_self => ExprKind::SelfValue,
            Rule::question_mark => ExprKind::Indeterminate,
            _ => self.compound(rule, Children::of(pair), &mut operands)?,
        };
        operands.finish(kind, span, span)
    }

    fn compound(&self, rule: Rule, mut parts: Children, operands: &mut Operands) -> Built<ExprKind> {
        let mut operand = |pair| operands.take(self.tree(pair));
        Ok(match rule {
            Rule::aggregate_initializer => {
                let element = |pair| {
                    let mut parts = Children::of(pair);
                    let value = operand(parts.required(Rule::expression))?;
                    Ok((value, parts.optional(Rule::expression).map(&mut operand).transpose()?))
                };
                ExprKind::Aggregate(parts.all(Rule::element).map(element).collect::<Built<_>>()?)
            }
            Rule::query_expression => ExprKind::Query {
                variable: self.name(parts.required(Rule::simple_id)),
                source: operand(parts.required(Rule::simple_expression))?.into(),
                condition: operand(parts.required(Rule::expression))?.into(),
            },
            Rule::interval => ExprKind::Interval {
                low: operand(parts.required(Rule::simple_expression))?.into(),
                low_inclusive: parts.required(Rule::interval_op).as_str() == "<=",
                item: operand(parts.required(Rule::simple_expression))?.into(),
                high_inclusive: parts.required(Rule::interval_op).as_str() == "<=",
                high: operand(parts.required(Rule::simple_expression))?.into(),
            },
            _ => {
                let name = self.name(parts.required(Rule::simple_id));
                match parts.optional(Rule::actual_parameter_list) {
                    Some(list) => ExprKind::Call(
                        name,
                        Children::of(list).all(Rule::expression).map(operand).collect::<Built<_>>()?,
                    ),
                    None => ExprKind::Name(name),
                }
            }
        })
    }

    pub(super) fn string(&self, pair: &Pair) -> Built<String> {
        let literal = pair.as_str();
        let content = &literal[1..literal.len() - 1];
        if literal.starts_with('\'') {
            // The value must not depend on how the file's lines end.
            return Ok(content.replace("''", "'").replace("\r\n", "\n").replace('\r', "\n"));
        }
        let character = |digits: &[u8]| {
            let code =
                digits.iter().try_fold(0, |code, &digit| Some(code << 4 | char::from(digit).to_digit(16)?));
            char::from_u32(code.filter(|_| digits.len() == 8)?)
        };
        content.as_bytes().chunks(8).map(character).collect::<Option<_>>().ok_or_else(|| {
            Problem::error(
                self.span(pair),
                "syntax",
                "expected eight hexadecimal digits for each character of an encoded string",
            )
            .with_help("an ordinary string stands between apostrophes".to_owned())
            .into()
        })
    }
}
