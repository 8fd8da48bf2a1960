//! From a condition to what it claims, with every negation pushed inwards.

use express_parser::ir::{BinaryOp, Builtin, Expr, ExprKind, Schema, TypeName, UnaryOp, VariableId};

use super::prose::{MEMBER, with_article};

#[derive(Clone, PartialEq)]
pub(super) enum Claim {
    Settled(bool),
    Fact(Fact),
    All(Vec<Claim>),
    Any(Vec<Claim>),
    /// So many members, such as "each", "no" or "at most one", are as the claim says.
    Members {
        quantity: String,
        member: String,
        claim: Box<Claim>,
    },
}

/// "Name is set", or with `holds` false, "Name is not set".
#[derive(Clone, PartialEq)]
pub(super) struct Fact {
    pub subject: String,
    pub verb: Verb,
    /// Any one of them will do.
    pub objects: Vec<String>,
    pub holds: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verb {
    Be,
    Have,
}

#[derive(Clone)]
pub(super) struct Reader<'a> {
    pub schema: &'a Schema,
    /// The variables that stand for the member at hand.
    pub members: Vec<VariableId>,
}

pub(super) const SET: &str = "set";
pub(super) const MEMBERS: &str = "members";

impl<'a> Reader<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        Self { schema, members: Vec::new() }
    }

    /// That the expression is TRUE, or with `holds` false that it is FALSE.
    pub fn claim(&self, expr: &Expr, holds: bool) -> Option<Claim> {
        let is = |subject: &Expr, object: String| self.fact(subject, Verb::Be, vec![object], holds);
        match &expr.kind {
            ExprKind::Logical(Some(value)) => Some(Claim::Settled(*value == holds)),
            ExprKind::Unary(UnaryOp::Not, inner) => self.claim(inner, !holds),
            ExprKind::Operation(operator @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                let parts = vec![self.claim(left, holds)?, self.claim(right, holds)?];
                Some(Claim::junction((*operator == BinaryOp::And) == holds, parts))
            }
            ExprKind::Operation(BinaryOp::Xor, left, right) => {
                let [Claim::Fact(a), Claim::Fact(b)] = [self.claim(left, true)?, self.claim(right, true)?]
                else {
                    return None;
                };
                let quantity = if holds { "exactly one" } else { "either both or neither" };
                let subject = format!("{quantity} of {} and {}", a.subject, b.subject);
                let is_nested =
                    [left, right].iter().any(|it| matches!(it.kind, ExprKind::Operation(BinaryOp::Xor, ..)));
                (!is_nested
                    && a.holds
                    && b.holds
                    && a.objects.len() == 1
                    && (a.verb, &a.objects) == (b.verb, &b.objects))
                    .then_some(Claim::Fact(Fact { subject, ..a }))
            }
            ExprKind::Operation(BinaryOp::In, item, all) => self.membership(item, all, holds),
            ExprKind::Operation(operator, left, right) => self.comparison(*operator, left, right, holds),
            ExprKind::Interval { low, low_inclusive, item, high_inclusive, high } => {
                let (low, high) = (self.noun(low)?, self.noun(high)?);
                let [above, below] = [
                    if *low_inclusive { "at least" } else { "greater than" },
                    if *high_inclusive { "at most" } else { "less than" },
                ];
                is(
                    item,
                    if *low_inclusive && *high_inclusive {
                        format!("from {low} to {high}")
                    } else {
                        format!("{above} {low} and {below} {high}")
                    },
                )
            }
            ExprKind::Builtin(Builtin::Exists, arguments) => match &arguments[0].kind {
                ExprKind::Index(all, index)
                    if matches!(index.kind, ExprKind::Integer(1)) && self.member_of(all).is_some() =>
                {
                    self.fact(all, Verb::Have, vec![MEMBERS.into()], holds)
                }
                _ => is(&arguments[0], SET.into()),
            },
            ExprKind::Builtin(Builtin::Odd, arguments) => is(&arguments[0], "odd".into()),
            ExprKind::Attribute { .. } | ExprKind::Variable(_) | ExprKind::SelfValue => {
                self.fact(expr, Verb::Be, vec![holds.to_string()], true)
            }
            _ => None,
        }
    }

    fn fact(&self, subject: &Expr, verb: Verb, objects: Vec<String>, holds: bool) -> Option<Claim> {
        // A choice inside a sentence would need brackets.
        let subject = self.noun(subject).filter(|noun| !noun.contains(", or if"))?;
        let fact = Fact { subject, verb, objects, holds };
        Some(if fact.objects.is_empty() { Claim::Settled(!holds) } else { Claim::Fact(fact) })
    }

    fn membership(&self, item: &Expr, all: &Expr, holds: bool) -> Option<Claim> {
        match &all.kind {
            ExprKind::Builtin(Builtin::TypeOf, of) => self.fact(&of[0], Verb::Be, self.types([item])?, holds),
            ExprKind::Aggregate(elements) => {
                let values = elements.iter().map(|(value, _)| self.literal(value));
                self.fact(item, Verb::Be, values.collect::<Option<_>>()?, holds)
            }
            _ => self.fact(item, Verb::Be, vec![with_article(&self.member_of(all)?)], holds),
        }
    }

    /// A string that names nothing is left out, since nothing is of that type.
    fn types<'e>(&self, strings: impl IntoIterator<Item = &'e Expr>) -> Option<Vec<String>> {
        let mut names = Vec::new();
        for string in strings {
            let ExprKind::String(text) = &string.kind else { return None };
            names.extend(self.schema.type_name(text).map(|name| match name {
                TypeName::Named(named) => with_article(self.schema.name_of(named)),
                TypeName::Simple(keyword) => with_article(&keyword.to_ascii_lowercase()),
            }));
        }
        Some(names)
    }

    fn comparison(&self, operator: BinaryOp, left: &Expr, right: &Expr, holds: bool) -> Option<Claim> {
        use BinaryOp::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, Mod, NotEqual, NotSame, Same};
        let is_about_member = |expr: &Expr| self.noun(expr).is_some_and(|noun| noun.contains(MEMBER));
        let is_subject = |expr: &Expr| is_about_member(type_subject(expr).unwrap_or(expr));
        let is_reversed = (self.literal(left).is_some() && self.literal(right).is_none())
            || (is_subject(right) && !is_subject(left));
        let (left, right) = if is_reversed { (right, left) } else { (left, right) };
        let (operator, holds) = match (operator, is_reversed) {
            (NotEqual, _) => (Equal, !holds),
            (NotSame, _) => (Same, !holds),
            (Less, true) => (Greater, holds),
            (Greater, true) => (Less, holds),
            (LessOrEqual, true) => (GreaterOrEqual, holds),
            (GreaterOrEqual, true) => (LessOrEqual, holds),
            (Equal | Same | Less | Greater | LessOrEqual | GreaterOrEqual, _) => (operator, holds),
            _ => return None,
        };
        if let Some(all) = self.counted(left)
            && let Some(claim) = self.size(operator, all, right, holds)
        {
            return Some(claim);
        }
        let is = |subject: &Expr, object: String| self.fact(subject, Verb::Be, vec![object], holds);
        match (operator, &left.kind, &right.kind) {
            (Equal | Same, ..) if let Some((a, b)) = type_subject(left).zip(type_subject(right)) => {
                is(a, format!("of the same type as {}", self.noun(b)?))
            }
            (Equal, ExprKind::Operation(Mod, number, divisor), ExprKind::Integer(0)) => {
                is(number, format!("a multiple of {}", self.noun(divisor)?))
            }
            // Geometric schemas agree on this name.
            (Equal, ExprKind::Attribute { base, candidates }, _)
                if self.schema[candidates[0]].name.eq_ignore_ascii_case("dim") =>
            {
                match &right.kind {
                    ExprKind::Integer(2) => is(base, "two-dimensional".into()),
                    ExprKind::Integer(3) => is(base, "three-dimensional".into()),
                    ExprKind::Attribute { base: other, candidates }
                        if self.schema[candidates[0]].name.eq_ignore_ascii_case("dim") =>
                    {
                        self.fact(
                            base,
                            Verb::Have,
                            vec![format!("as many dimensions as {}", self.noun(other)?)],
                            holds,
                        )
                    }
                    _ => is(left, format!("equal to {}", self.noun(right)?)),
                }
            }
            (Equal | Same, ..) if let Some(literal) = self.literal(right) => is(left, literal),
            (Same, _, ExprKind::SelfValue) => is(left, format!("{} itself", self.noun(right)?)),
            (Same, ..) => is(left, format!("the same as {}", self.noun(right)?)),
            _ => {
                let relation = match operator {
                    Less => "less than",
                    LessOrEqual => "at most",
                    Greater => "greater than",
                    GreaterOrEqual => "at least",
                    _ => "equal to",
                };
                is(left, format!("{relation} {}", self.noun(right)?))
            }
        }
    }

    /// A comparison of the size of `all` with `number`.
    fn size(&self, operator: BinaryOp, all: &Expr, number: &Expr, holds: bool) -> Option<Claim> {
        if let Some(other) = self.counted(number).filter(|_| operator == BinaryOp::Equal) {
            return match &all.kind {
                ExprKind::Query { source, .. } if holds && self.noun(source)? == self.noun(other)? => {
                    let (member, claim) = self.selection(all)?;
                    Some(Claim::Members { quantity: "each".into(), member, claim: Box::new(claim) })
                }
                _ => self.fact(
                    all,
                    Verb::Have,
                    vec![format!("as many members as {}", self.noun(other)?)],
                    holds,
                ),
            };
        }
        let ExprKind::Integer(number @ 0..1_000_000) = number.kind else { return None };
        let (least, most) = match (operator, holds) {
            (BinaryOp::Equal, true) => (number, Some(number)),
            (BinaryOp::Equal, false) if number == 0 => (1, None),
            (BinaryOp::Less, true) | (BinaryOp::GreaterOrEqual, false) => (0, Some(number - 1)),
            (BinaryOp::LessOrEqual, true) | (BinaryOp::Greater, false) => (0, Some(number)),
            (BinaryOp::Greater, true) | (BinaryOp::LessOrEqual, false) => (number + 1, None),
            (BinaryOp::GreaterOrEqual, true) | (BinaryOp::Less, false) => (number, None),
            _ => {
                return self
                    .listed_types(all)
                    .filter(|_| number == 1)
                    .and_then(|(of, types)| self.fact(of, Verb::Be, types, false));
            }
        };
        let spelt = |count: i64| {
            ["one", "two", "three"].get((count - 1) as usize).map_or(count.to_string(), |&it| it.into())
        };
        let (quantity, count) = match (least, most) {
            (_, Some(..0)) | (0, None) => return None,
            (0, Some(0)) => ("no".to_owned(), 1),
            (0, Some(most)) => (format!("at most {}", spelt(most)), most),
            (least, None) => (format!("at least {}", spelt(least)), least),
            (exact, Some(_)) => (format!("exactly {}", spelt(exact)), exact),
        };
        if let Some((of, types)) = self.listed_types(all) {
            return (count == 1 && (least, most) != (0, Some(1)))
                .then(|| self.fact(of, Verb::Be, types, least == 1))?;
        }
        match (&all.kind, least, most) {
            (ExprKind::Query { .. }, 0, Some(0)) => self.none_of(all),
            (ExprKind::Query { .. }, ..) => {
                let (member, claim) = self.selection(all)?;
                let member = if count == 1 {
                    member
                } else {
                    format!("members of {}", member.strip_prefix("member of ")?)
                };
                Some(Claim::Members { quantity, member, claim: Box::new(claim) })
            }
            (ExprKind::Population(_) | ExprKind::Builtin(Builtin::UsedIn, _), ..) if count == 1 => {
                let objects = vec![format!("{quantity} {}", self.member_of(all)?)];
                Some(Claim::Fact(Fact {
                    subject: "the model".into(),
                    verb: Verb::Have,
                    objects,
                    holds: true,
                }))
            }
            (_, 0, Some(0)) | (_, 1, None) => self.fact(all, Verb::Have, vec![MEMBERS.into()], least == 1),
            _ => self.fact(
                all,
                Verb::Have,
                vec![format!("{quantity} member{}", if count == 1 { "" } else { "s" })],
                true,
            ),
        }
    }

    /// `[…] * TYPEOF(x)`, either way round.
    fn listed_types<'e>(&self, all: &'e Expr) -> Option<(&'e Expr, Vec<String>)> {
        let ExprKind::Operation(BinaryOp::Multiply, left, right) = &all.kind else { return None };
        let (of, list) =
            type_subject(left).map(|of| (of, right)).or_else(|| Some((type_subject(right)?, left)))?;
        let ExprKind::Aggregate(strings) = &list.kind else { return None };
        Some((of, self.types(strings.iter().map(|(string, _)| string))?))
    }

    /// What a query ranges over, and what it selects by. A query on a query has both conditions.
    pub fn selection(&self, query: &Expr) -> Option<(String, Claim)> {
        self.conditions(query, true).map(|(member, parts)| (member, Claim::junction(true, parts)))
    }

    /// Either "no member is so" or "each is otherwise", whichever needs no double negative.
    fn none_of(&self, query: &Expr) -> Option<Claim> {
        let (quantity, (member, claim)) = match self.selection(query) {
            Some(selection @ (_, Claim::Fact(Fact { holds: true, .. }))) => ("no", selection),
            _ => (
                "each",
                self.conditions(query, false)
                    .map(|(member, parts)| (member, Claim::junction(false, parts)))?,
            ),
        };
        Some(Claim::Members { quantity: quantity.into(), member, claim: Box::new(claim) })
    }

    fn conditions(&self, query: &Expr, holds: bool) -> Option<(String, Vec<Claim>)> {
        let ExprKind::Query { variable, source, condition } = &query.kind else {
            return Some((self.member_of(query)?, Vec::new()));
        };
        let (member, mut parts) = self.conditions(source, holds)?;
        parts.push(Self { members: vec![*variable], ..*self }.claim(condition, holds)?);
        Some((member, parts))
    }
}

fn type_subject(expr: &Expr) -> Option<&Expr> {
    if let ExprKind::Builtin(Builtin::TypeOf, of) = &expr.kind { of.first() } else { None }
}

impl Claim {
    /// All of the parts, or any. Facts that differ only in their objects become one.
    fn junction(needs_all: bool, given: Vec<Self>) -> Self {
        let mut parts: Vec<Self> = Vec::new();
        let flat = given.into_iter().flat_map(|part| match part {
            Self::All(inner) if needs_all => inner,
            Self::Any(inner) if !needs_all => inner,
            other => vec![other],
        });
        for part in flat {
            match (&part, parts.last_mut()) {
                (Self::Settled(value), _) if *value == needs_all => {}
                (Self::Settled(_), _) => return part,
                (Self::Fact(new), Some(Self::Fact(last)))
                    if new.holds != needs_all
                        && (&new.subject, new.verb, new.holds) == (&last.subject, last.verb, last.holds) =>
                {
                    last.objects.extend(new.objects.clone())
                }
                _ => parts.push(part),
            }
        }
        if !needs_all && let Some(simpler) = without_repeated_guard(&parts) {
            return Self::junction(false, simpler);
        }
        match parts.len() {
            0 => Self::Settled(needs_all),
            1 => parts.remove(0),
            _ if needs_all => Self::All(parts),
            _ => Self::Any(parts),
        }
    }
}

/// In "not A, or else A and B", the second A says nothing.
fn without_repeated_guard(choices: &[Claim]) -> Option<Vec<Claim>> {
    let is_known = |part: &Claim| matches!(part, Claim::Fact(fact) if choices.contains(&Claim::Fact(Fact { holds: !fact.holds, ..fact.clone() })));
    let simpler = choices.iter().map(|choice| match choice {
        Claim::All(parts) if parts.iter().any(is_known) => {
            Claim::junction(true, parts.iter().filter(|part| !is_known(part)).cloned().collect())
        }
        other => other.clone(),
    });
    Some(simpler.collect::<Vec<_>>()).filter(|simpler| simpler != choices)
}
