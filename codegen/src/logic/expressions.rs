//! Expressions, apart from the operations that they apply.

use express_lowering::{Asked, Expr, ExprKind, Op, Query, QueryForm, Repr};

use super::routine::{Printer, plain_unset};
use super::unset;
use crate::layout::{Code, quoted};

/// A query that is longer than this gets a name for its source, unless that is short.
const LONG_QUERY: usize = 90;
const SHORT_SOURCE: usize = 24;
/// rustc expands 128 macros inside one another, and `and!` or `or!` takes two. Deeper ones become methods.
const NESTED_JUNCTIONS: usize = 32;

impl Printer<'_> {
    /// Where the type is known from outside.
    pub fn value(&mut self, expr: &Expr) -> Code {
        self.print(expr, false)
    }

    /// As [`value`](Self::value), for what is evaluated first in its block. Its first steps may then get names.
    pub fn leading(&mut self, expr: &Expr) -> Code {
        self.print(expr, true)
    }

    /// Where a literal needs no `Some` around it.
    pub fn bare(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Integer(value) if i32::try_from(*value).is_err() => format!("{value}_i64").into(),
            ExprKind::Integer(value) => value.to_string().into(),
            ExprKind::Real(value) => format!("{value:?}").into(),
            ExprKind::Text(text) => quoted(text),
            ExprKind::Item(item) => self.logic.symbols.item(*item).into(),
            ExprKind::Unset => unset(expr.repr).into(),
            ExprKind::Convert(inner) if inner.repr == Repr::Truth && expr.repr == Repr::Logical => {
                self.value(inner)
            }
            _ => self.value(expr),
        }
    }

    /// Before a method call, where nothing tells the type and an operator would need brackets.
    pub fn receiver(&mut self, expr: &Expr) -> Code {
        self.first_operand(expr, false)
    }

    pub fn first_operand(&mut self, expr: &Expr, is_leading: bool) -> Code {
        match &expr.kind {
            ExprKind::Integer(value) => format!("Some({value}_i64)").into(),
            ExprKind::Real(value) => format!("Some({value:?}_f64)").into(),
            ExprKind::Unset => unset(expr.repr).into(),
            ExprKind::Local(var) => self.name(*var).into(),
            ExprKind::Apply(Op::Not, operands) => Code::call("not", [self.print(&operands[0], is_leading)]),
            _ => self.print(expr, is_leading),
        }
    }

    /// An expression with a block of its own for what it has to declare.
    pub fn own_block(&mut self, head: &str, expr: &Expr) -> Code {
        let outer = (std::mem::take(&mut self.declarations), self.lends);
        self.lends = false;
        expr.walk(&mut |part| self.lends |= matches!(part.kind, ExprKind::Reference(_)));
        let value = self.scoped(|this| this.leading(expr));
        self.lends = outer.1;
        Code::block(head, std::mem::replace(&mut self.declarations, outer.0), value)
    }

    /// Whether a closure for it must be a trait object. rustc instantiates one generic function at most 128
    /// times along a path of calls, and a path through the schema's functions can be longer.
    fn prolongs_calls(&self, expr: &Expr) -> bool {
        let (functions, mut calls_caller) = (&self.logic.program.functions, false);
        expr.walk(&mut |part| {
            calls_caller |= matches!(part.kind, ExprKind::Call(it, _) if functions[it].is_metered)
        });
        self.is_metered && calls_caller
    }

    /// A closure that gives its value.
    fn deferred(&mut self, expr: &Expr) -> Code {
        let closure = self.own_block("|| ", expr);
        if self.prolongs_calls(expr) {
            closure.between("&mut (", ") as &mut dyn FnMut() -> _")
        } else {
            closure
        }
    }

    fn print(&mut self, expr: &Expr, is_leading: bool) -> Code {
        let symbols = self.logic.symbols;
        match &expr.kind {
            ExprKind::Unset => plain_unset(expr.repr).into(),
            ExprKind::Truth(value) => {
                value.map_or("Unknown", |value| if value { "True" } else { "False" }).into()
            }
            ExprKind::Integer(_) | ExprKind::Real(_) | ExprKind::Text(_) | ExprKind::Item(_) => {
                Code::call("Some", [self.bare(expr)])
            }
            ExprKind::Binary(bits) => Code::call("Val::Binary", [quoted(bits), "Ty::NONE".into()]),
            ExprKind::This => "this".into(),
            ExprKind::Local(var) => self.place(*var).into(),
            ExprKind::Reference(var) if self.routine.variables[var.0].by_reference => self.name(*var).into(),
            ExprKind::Reference(var) => format!("&mut {}", self.name(*var)).into(),
            ExprKind::Invariant(var) => Code::from(self.name(*var)).method("get", []),
            ExprKind::Constant(number) => format!("functions::{}(cx)", symbols.constants[*number]).into(),
            ExprKind::Convert(inner) if inner.is_literal() && expr.repr == Repr::Dynamic => {
                Code::call("Val::from", [self.bare(inner)])
            }
            ExprKind::Convert(inner) if inner.repr == Repr::Truth => {
                convert(self.print(inner, is_leading), inner.repr, expr.repr)
            }
            ExprKind::Convert(inner) => convert(self.first_operand(inner, is_leading), inner.repr, expr.repr),
            ExprKind::Apply(Op::Not, operands) => self.first_operand(&operands[0], is_leading).after("!"),
            ExprKind::Apply(op, operands) => self.apply(op, operands, expr.repr, is_leading),
            ExprKind::And(parts) => self.junction("and", parts, is_leading),
            ExprKind::Or(parts) => self.junction("or", parts, is_leading),
            ExprKind::OrElse(choices) => self.first_that_exists(choices, is_leading),
            // The closures of invariants would still borrow a variable when it is lent out.
            ExprKind::Query(query) if self.lends && !query.invariants.is_empty() => {
                self.own_block("", expr).between("(", ")")
            }
            ExprKind::Query(query) => self.query(query, is_leading),
            ExprKind::CountInstances(entity, var, asked, condition) => {
                let counter =
                    if *asked == Asked::OfEachType { "cx.count_by_type" } else { "cx.count_instances" };
                let test = self.scoped(|this| {
                    let head = format!("&|cx, {}| ", this.declare(*var));
                    this.own_block(&head, condition)
                });
                Code::call(counter, [symbols.ty(*entity).into(), test])
            }
            ExprKind::Call(number, arguments) => {
                let arguments: Vec<_> =
                    ["cx".into()].into_iter().chain(arguments.iter().map(|it| self.value(it))).collect();
                Code::call(&format!("functions::{}", symbols.functions[*number]), arguments)
            }
        }
    }

    fn junction(&mut self, name: &'static str, parts: &[Expr], is_leading: bool) -> Code {
        if self.junctions == NESTED_JUNCTIONS {
            let first = self.first_operand(&parts[0], is_leading);
            return parts[1..].iter().fold(first, |so_far, part| so_far.method(name, [self.deferred(part)]));
        }
        self.junctions += 1;
        let operands: Vec<_> =
            parts.iter().enumerate().map(|(at, it)| self.print(it, is_leading && at == 0)).collect();
        self.junctions -= 1;
        Code::list(format!("{name}!["), operands, "]")
    }

    /// `NVL(a, NVL(b, c))` becomes a chain, which rustc takes at any length.
    fn first_that_exists(&mut self, [first, second]: &[Expr; 2], is_leading: bool) -> Code {
        let (mut chain, mut rest) = (self.first_operand(first, is_leading), second);
        while let ExprKind::OrElse(choices) = &rest.kind {
            (chain, rest) = (chain.method("or_else", [self.deferred(&choices[0])]), &choices[1]);
        }
        chain.method("or_else", [self.deferred(rest)])
    }

    fn query(&mut self, query: &Query, is_leading: bool) -> Code {
        let is_method = !self.prolongs_calls(&query.condition);
        let mut source = match is_method {
            true => self.first_operand(&query.source, is_leading),
            false => self.print(&query.source, is_leading),
        };
        let place = self.declarations.len();
        for (var, value) in &query.invariants {
            let mut compute = self.own_block("|| ", value);
            let name = self.declare_as(*var, self.noun(value).unwrap_or("invariant"));
            if self.prolongs_calls(value) {
                let closure = std::mem::replace(&mut compute, Code::from(&name));
                self.declarations.push(closure.between(format!("let {name}: &dyn Fn() -> _ = &"), ";"));
            }
            self.declarations.push(Code::call("Once::new", [compute]).between(format!("let {name} = "), ";"));
        }
        let test = self.scoped(|this| {
            let head = format!("|{}| ", this.declare(query.variable));
            this.own_block(&head, &query.condition)
        });
        let is_long = !Code::tuple([source.clone(), test.clone()]).fits(LONG_QUERY);
        if is_leading && is_long && !source.fits(SHORT_SOURCE) {
            let name = self.claim(self.noun(&query.source).unwrap_or("elements"));
            let value = std::mem::replace(&mut source, Code::from(&name));
            self.declarations.insert(place, value.between(format!("let {name} = "), ";"));
        }
        let method = match query.form {
            QueryForm::Elements => "query",
            QueryForm::Count => "count",
            QueryForm::Any => "any",
            QueryForm::None => "none",
            QueryForm::All => "all",
        };
        match is_method {
            true => source.method(method, ["cx".into(), test]),
            false => Code::call(&format!("cx.{method}"), [source, test.after("&mut ")]),
        }
    }
}

impl<'a> Printer<'a> {
    /// What the schema calls the value, or the nearest thing to it.
    fn noun(&self, expr: &Expr) -> Option<&'a str> {
        let (program, routine) = (self.logic.program, self.routine);
        let attribute =
            |attr: express_lowering::Attr| Some(&*program.tables.attributes[usize::from(attr.0)].name);
        match &expr.kind {
            ExprKind::Apply(Op::Get(attr), _) => attribute(*attr),
            ExprKind::Apply(Op::GetAny(list), _) => attribute(program.attribute_lists[list.0][0]),
            ExprKind::Apply(Op::UsedIn(_) | Op::UsedInNamed, _) => Some("users"),
            ExprKind::Apply(Op::TypeOf, _) => Some("types"),
            ExprKind::Apply(Op::Population(_), _) => Some("instances"),
            ExprKind::Apply(_, operands) => self.noun(operands.first()?),
            ExprKind::Convert(inner) => self.noun(inner),
            ExprKind::Query(query) if query.form == QueryForm::Elements => Some("matching"),
            ExprKind::Query(query) => self.noun(&query.source),
            ExprKind::Call(number, _) => Some(&self.logic.schema.functions[*number].name),
            ExprKind::Local(var) => Some(&routine.variables[var.0].name),
            _ => None,
        }
    }
}

/// Spells one of the program's conversions.
pub fn convert(value: Code, from: Repr, to: Repr) -> Code {
    let method = match (from, to) {
        _ if from == to => return value,
        (Repr::Truth, Repr::Logical) => return Code::call("Some", [value]),
        (Repr::Truth, _) => return Code::call("Val::from", [value]),
        (_, Repr::Truth) => "truth",
        (_, Repr::Logical) => "logical",
        (_, Repr::Integer) => "integer",
        (_, Repr::Real) => "real",
        (_, Repr::Text) => "text",
        (_, Repr::Item) => "item",
        (_, Repr::Entity) => "entity",
        (_, Repr::Aggregate) => "aggregate",
        (_, Repr::Dynamic) => "dynamic",
    };
    value.method(method, [])
}
