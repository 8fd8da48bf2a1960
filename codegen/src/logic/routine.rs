//! One function while it is being printed: its variables, its signature and its body.

use std::collections::BTreeSet;

use express_lowering::{Attr, Expr, Repr, Routine, Stmt, Var};

use super::{Logic, unset};
use crate::layout::{Code, Page, quoted};
use crate::names::Scope;
use crate::symbols::{RESERVED_IN_LOGIC, lower};

/// The functions of one module.
#[derive(Default)]
pub struct File {
    page: Page,
    /// The modules of the attributes that they read.
    imports: BTreeSet<String>,
}

impl File {
    pub fn into_text(self) -> String {
        let mut head = Page::default();
        match self.imports.first() {
            None => {}
            Some(only) if self.imports.len() == 1 => head.line(format!("use super::attr::{only};")),
            Some(_) => head.line(Code::list("use super::attr::{", self.imports.iter().map(Code::from), "};")),
        }
        head.line("use super::prelude::*;");
        head.into_text() + &self.page.into_text()
    }
}

pub struct Printer<'a> {
    pub logic: Logic<'a>,
    pub routine: &'a Routine,
    file: &'a mut File,
    scope: Scope,
    /// Those that the enclosing blocks have claimed, in order.
    claimed: Vec<String>,
    names: Vec<String>,
    /// What has to be declared before the expression at hand, in the block that it stands in.
    pub declarations: Vec<Code>,
    /// Whether the statement at hand lends out a variable, so that no closure may be made ahead of it.
    pub lends: bool,
    /// For each enclosing `REPEAT`, whether `SKIP` and `ESCAPE` need labels.
    pub loops: Vec<bool>,
    /// The `and!` and `or!` macros around the expression at hand.
    pub junctions: usize,
    /// Whether it is a function that calls others.
    pub is_metered: bool,
    /// Whether it only hands its parameters to another function, and so changes none.
    pub forwards: bool,
}

impl<'a> Printer<'a> {
    pub fn new(logic: Logic<'a>, file: &'a mut File, routine: &'a Routine) -> Self {
        let (scope, names) = (Scope::new(RESERVED_IN_LOGIC), vec![String::new(); routine.variables.len()]);
        Self {
            logic,
            routine,
            file,
            scope,
            claimed: Vec::new(),
            names,
            declarations: Vec::new(),
            lends: false,
            loops: Vec::new(),
            junctions: 0,
            is_metered: false,
            forwards: false,
        }
    }

    pub fn page(&mut self) -> &mut Page {
        &mut self.file.page
    }

    pub fn getter(&mut self, attr: Attr) -> String {
        self.file.imports.insert(self.logic.symbols.attribute_module(attr).to_owned());
        self.logic.symbols.getter(attr)
    }

    /// A name that is free until the end of the current [scope](Self::scoped).
    pub fn claim(&mut self, wanted: &str) -> String {
        let name = self.scope.number(lower(wanted));
        self.claimed.push(name.clone());
        name
    }

    pub fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.claimed.len();
        let result = inside(self);
        self.claimed.drain(outer..).for_each(|name| self.scope.release(&name));
        result
    }

    /// Names a variable, and returns the pattern that declares it.
    pub fn declare(&mut self, var: Var) -> String {
        let variable = &self.routine.variables[var.0];
        let name = self.declare_as(var, &variable.name);
        if variable.is_changed && !variable.by_reference && !self.forwards {
            format!("mut {name}")
        } else {
            name
        }
    }

    pub fn declare_as(&mut self, var: Var, wanted: &str) -> String {
        self.names[var.0] = self.claim(wanted);
        self.names[var.0].clone()
    }

    pub fn name(&self, var: Var) -> &str {
        &self.names[var.0]
    }

    /// The variable as a place or a value.
    pub fn place(&self, var: Var) -> String {
        format!("{}{}", if self.routine.variables[var.0].by_reference { "*" } else { "" }, self.name(var))
    }

    pub fn parameter_names(&self) -> Vec<Code> {
        self.names[..self.routine.parameters].iter().map(Code::from).collect()
    }

    pub fn heading(&mut self, title: &str) {
        self.page().blank_line();
        self.page().line(format!("/// {title}"));
    }

    /// Opens the function.
    pub fn signature(&mut self, name: &str, first: Option<&str>) {
        self.open(&format!("pub fn {name}<'m>"), first);
    }

    /// Likewise, where it must not meet the names of other files.
    pub fn private_signature(&mut self, name: &str) {
        self.open(&format!("fn {name}<'m>"), None);
    }

    fn open(&mut self, head: &str, first: Option<&str>) {
        let routine = self.routine;
        let mut parameters: Vec<Code> = ["cx: &Cx<'m>"].into_iter().chain(first).map(Code::from).collect();
        for (at, variable) in routine.variables[..routine.parameters].iter().enumerate() {
            let borrow = if variable.by_reference { "&mut " } else { "" };
            parameters.push(
                Code::from(rust_type(variable.repr)).after(format!("{}: {borrow}", self.declare(Var(at)))),
            );
        }
        let result = routine.returns.map(|repr| format!(" -> {}", rust_type(repr))).unwrap_or_default();
        self.page().open(Code::call(head, parameters).between("", result));
    }

    /// Prints the statements, and closes the function.
    pub fn body(&mut self, is_metered: bool) {
        let routine = self.routine;
        self.is_metered = is_metered;
        if is_metered {
            let result = routine.returns.map_or(String::new(), |repr| format!(" {}", plain_unset(repr)));
            self.page().line(format!("let Some(_call) = cx.enter() else {{ return{result} }};"));
        }
        match routine.body.split_last() {
            Some((Stmt::Return(Some(value)), others)) => {
                self.statements(others);
                self.line(value, "", "");
            }
            _ => {
                self.statements(&routine.body);
                if let Some(repr) = routine.returns.filter(|_| !always_returns(&routine.body)) {
                    self.page().line(plain_unset(repr));
                }
            }
        }
        self.page().close();
    }

    pub fn rule_body(&mut self, conditions: &[&Expr]) {
        self.statements(&self.routine.body);
        if let [only] = conditions {
            self.line(only, "", "");
        } else {
            self.page().open("match which");
            for (position, condition) in conditions.iter().enumerate() {
                let pattern =
                    if position + 1 < conditions.len() { position.to_string() } else { "_".to_owned() };
                let verdict = self.own_block("", condition);
                self.page().line(verdict.between(format!("{pattern} => "), ","));
            }
            self.page().close();
        }
        self.page().close();
    }

    pub fn constant(&mut self, key: &str) {
        if let [Stmt::Return(Some(value))] = &self.routine.body[..] {
            let value = self.own_block("&|| ", value);
            self.page().line(Code::call("cx.constant", [quoted(key), value]));
        }
        self.page().close();
    }
}

pub fn rust_type(repr: Repr) -> &'static str {
    match repr {
        Repr::Truth => "Logical",
        Repr::Logical => "Option<Logical>",
        Repr::Integer => "Option<i64>",
        Repr::Real => "Option<f64>",
        Repr::Text => "Option<&'m str>",
        Repr::Item => "Option<Item>",
        Repr::Entity => "Option<Entity<'m>>",
        Repr::Aggregate => "Option<Aggregate<'m>>",
        Repr::Dynamic => "Val<'m>",
    }
}

/// `?` where its type is known.
pub fn plain_unset(repr: Repr) -> String {
    if matches!(repr, Repr::Truth | Repr::Dynamic) { unset(repr) } else { "None".to_owned() }
}

fn always_returns(statements: &[Stmt]) -> bool {
    statements.last().is_some_and(|last| match last {
        Stmt::Return(_) => true,
        Stmt::If(branches, otherwise) => {
            branches.iter().all(|(_, body)| always_returns(body)) && always_returns(otherwise)
        }
        Stmt::Case { arms, otherwise, .. } => {
            arms.iter().all(|(_, body)| always_returns(body)) && always_returns(otherwise)
        }
        _ => false,
    })
}
