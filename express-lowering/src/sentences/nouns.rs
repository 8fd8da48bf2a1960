//! Values as noun phrases.

use express_parser::ir::{AggregateKind, BinaryOp, Builtin, Expr, ExprKind, Type, UnaryOp};

use super::claims::Reader;
use super::prose::{self, MEMBER, Mood};

impl Reader<'_> {
    pub(super) fn literal(&self, expr: &Expr) -> Option<String> {
        Some(match &expr.kind {
            ExprKind::Integer(value) => value.to_string(),
            ExprKind::Real(value) if *value == 0.0 || (1e-9..1e15).contains(&value.abs()) => {
                value.to_string()
            }
            ExprKind::Real(value) => format!("{value:e}"),
            ExprKind::Logical(value) => value.map_or("unknown".to_owned(), |value| value.to_string()),
            ExprKind::String(text) if !text.contains(MEMBER) => format!("'{text}'"),
            ExprKind::Item(_, item) => item.to_ascii_uppercase(),
            ExprKind::Unary(UnaryOp::Minus, inner)
                if matches!(inner.kind, ExprKind::Integer(_) | ExprKind::Real(_)) =>
            {
                format!("-{}", self.literal(inner)?)
            }
            _ => return None,
        })
    }

    pub(super) fn noun(&self, expr: &Expr) -> Option<String> {
        if let Some(literal) = self.literal(expr) {
            return Some(literal);
        }
        Some(match &expr.kind {
            ExprKind::SelfValue if matches!(expr.ty, Type::Named(express_parser::ir::Named::Entity(_))) => {
                "this instance".to_owned()
            }
            ExprKind::SelfValue => "the value".to_owned(),
            ExprKind::Variable(variable) if self.members.contains(variable) => MEMBER.to_string(),
            ExprKind::Constant(id) => format!("the constant {}", self.schema[*id].name),
            ExprKind::Group(base, _) => self.noun(base)?,
            ExprKind::Attribute { base, candidates } => match &self.schema[candidates[0]].name {
                name if is_self(base) => name.clone(),
                name => format!("the {name} of {}", self.noun(base)?),
            },
            ExprKind::Index(base, index) if !self.is_array(base) && self.is_aggregate(base) => {
                let of = self.noun(base)?;
                match index.kind {
                    ExprKind::Integer(place @ 1..=4) => {
                        format!(
                            "the {} member of {of}",
                            ["first", "second", "third", "fourth"][place as usize - 1]
                        )
                    }
                    _ => format!("member number {} of {of}", self.simple(index)?),
                }
            }
            ExprKind::Operation(operator, left, right) if !self.is_aggregate(expr) => {
                self.arithmetic(*operator, left, right)?
            }
            ExprKind::Builtin(builtin, arguments) => match (builtin, &arguments[..]) {
                _ if let Some(all) = self.counted(expr) => self.number_of(all)?,
                (Builtin::Abs, [only]) => format!("the absolute value of {}", self.noun(only)?),
                (Builtin::Length, [only]) => format!("the length of {}", self.noun(only)?),
                (Builtin::BLength, [only]) => format!("the number of bits in {}", self.noun(only)?),
                (Builtin::Nvl, [first, second]) => {
                    format!("{}, or if that is not set, {}", self.noun(first)?, self.noun(second)?)
                }
                _ => return None,
            },
            _ => return None,
        })
    }

    /// A noun that cannot be misread inside another.
    fn simple(&self, expr: &Expr) -> Option<String> {
        self.noun(expr).filter(|noun| !noun.contains(' '))
    }

    fn arithmetic(&self, operator: BinaryOp, left: &Expr, right: &Expr) -> Option<String> {
        let is_two = |expr: &Expr| self.literal(expr).is_some_and(|it| it == "2");
        let is_text =
            |expr: &Expr| matches!(self.schema.underlying(&expr.ty), Type::String(_) | Type::Binary(_));
        let is_compound =
            |expr: &Expr| matches!(expr.kind, ExprKind::Operation(BinaryOp::Add | BinaryOp::Subtract, ..));
        let (a, b) = (self.noun(left)?, self.noun(right)?);
        Some(match operator {
            _ if is_text(left) || is_text(right) || (is_compound(left) && is_compound(right)) => return None,
            BinaryOp::Divide if is_two(right) => format!("half of {a}"),
            BinaryOp::Multiply if is_two(left) => format!("twice {b}"),
            BinaryOp::Add if self.literal(right).is_some() => format!("{b} more than {a}"),
            BinaryOp::Subtract if self.literal(right).is_some() => format!("{b} less than {a}"),
            BinaryOp::Add => format!("the sum of {a} and {b}"),
            BinaryOp::Subtract => format!("what is left of {a} after taking away {b}"),
            BinaryOp::Multiply => format!("the product of {a} and {b}"),
            BinaryOp::Divide => format!("the ratio of {a} to {b}"),
            _ => return None,
        })
    }

    fn number_of(&self, all: &Expr) -> Option<String> {
        let ExprKind::Query { .. } = all.kind else {
            return Some(format!("the number of members of {}", self.noun(all)?));
        };
        let (member, claim) = self.selection(all)?;
        Some(format!(
            "the number of times that {}",
            prose::where_member(&format!("a {member}"), &claim, Mood::Is)?
        ))
    }

    /// What one of its members is called, without an article.
    pub(super) fn member_of(&self, all: &Expr) -> Option<String> {
        match &all.kind {
            _ if self.is_array(all) => None,
            ExprKind::Population(entity) => Some(self.schema[*entity].name.clone()),
            ExprKind::Builtin(Builtin::UsedIn, arguments) => {
                let ExprKind::String(role) = &arguments[1].kind else { return None };
                let ((entity, attribute), target) = (self.schema.role(role)?, self.noun(&arguments[0])?);
                Some(format!(
                    "{} with {target} in its {}",
                    self.schema[entity].name, self.schema[attribute].name
                ))
            }
            _ => Some(format!("member of {}", self.noun(all)?)),
        }
    }

    /// The aggregate, if this is its size.
    pub(super) fn counted<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        match &expr.kind {
            ExprKind::Builtin(Builtin::SizeOf, all) => all.first(),
            ExprKind::Builtin(Builtin::HiIndex, all) => all.first().filter(|it| !self.is_array(it)),
            _ => None,
        }
    }

    fn is_aggregate(&self, expr: &Expr) -> bool {
        matches!(self.schema.underlying(&expr.ty), Type::Aggregate(_))
    }

    /// Its indices need not start at 1, and a query on it keeps its size.
    fn is_array(&self, expr: &Expr) -> bool {
        matches!(self.schema.underlying(&expr.ty), Type::Aggregate(it) if it.kind == AggregateKind::Array)
    }
}

fn is_self(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Group(base, _) => is_self(base),
        kind => matches!(kind, ExprKind::SelfValue),
    }
}
