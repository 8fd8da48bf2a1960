//! Typed entry points to functions, procedures, constants and global rules.

use express_lowering::Repr;
use express_parser::ir::{FunctionId, Named, Type};

use super::Api;
use super::methods::Method;
use crate::layout::{Code, Page, quoted};
use crate::logic::convert;
use crate::names::{Scope, snake_with_dimensions};

impl Api<'_> {
    pub(super) fn functions(&self) -> Page {
        let public = (0..self.schema.functions.len()).filter(|&at| !self.schema.functions[at].nested);
        page_of(public.map(|at| self.function(FunctionId(at), "")))
    }

    pub(super) fn compiled_functions(&self) -> Page {
        let bound = self.plan.program.functions.iter().enumerate().filter(|(_, it)| it.intrinsic.is_some());
        page_of(bound.map(|(at, _)| self.function(FunctionId(at), "_as_written")))
    }

    pub(super) fn constants(&self) -> Page {
        let constants = self.schema.constants.iter().zip(&self.names.constants);
        page_of(constants.zip(&self.plan.symbols.constants).map(|((constant, name), body)| {
            let (express, source) = (&constant.name, self.source_block(constant.value.span));
            Method::new(
                name.clone(),
                format!("`{express}`: {}.{source}", self.linked_type(&constant.ty)),
                format!("<'m>(model: &'m Model) -> rt::Result<{}>", self.viewed(&constant.ty)),
                call(express, Vec::new(), format!("|cx, _| logic::functions::{body}(cx)").into()),
            )
        }))
    }

    pub(super) fn global_rules(&self) -> Page {
        let mut functions = Vec::new();
        let rules = self.schema.rules.iter().zip(&self.names.global_rules);
        for ((global, names), (module, bodies)) in rules.zip(&self.plan.symbols.global_rules) {
            functions.extend(global.rules.iter().zip(names).zip(bodies).map(|((rule, name), body)| {
                Method::new(
                    name.clone(),
                    self.rule_doc(&global.name, rule) + &self.specification(&global.name, false),
                    "(model: &Model) -> rt::Result<rt::Logical>",
                    format!("rt::private::check_global(model, logic::{module}::{body})"),
                )
            }));
        }
        // An alias can have no methods of its own.
        let numbering = &self.plan.program.numbering;
        for &id in numbering.types.iter().filter(|&&id| self.is_alias(id)) {
            let names = self.names.rules[&numbering.ty(Named::Type(id))].iter().cloned();
            let parameters = format!("model: &Model, value: &{}", self.plan.named_type(id).rust);
            functions.extend(self.type_rules(id, names, &parameters, "value"));
        }
        page_of(functions.into_iter())
    }

    /// `suffix` picks among the generated functions of its name.
    fn function(&self, id: FunctionId, suffix: &str) -> Method {
        let (function, mut scope) = (&self.schema[id], Scope::new("model"));
        let (routine, body) =
            (&self.plan.program.functions[id.0].routine, &self.plan.symbols.functions[id.0]);
        let (mut parameters, mut arguments) = (vec!["model: &'m Model".into()], Vec::new());
        let (mut statements, mut passed, mut changed) = (Vec::new(), vec!["cx".into()], Vec::new());
        for (position, &parameter) in function.parameters.iter().enumerate() {
            let (variable, repr) = (&self.schema[parameter], routine.variables[position].repr);
            let name = scope.claim(snake_with_dimensions(&variable.name));
            let is_plain = matches!(self.schema.underlying(&variable.ty), Type::Aggregate(_) | Type::Generic);
            arguments.push(format!("&{name}{}", if is_plain { "" } else { ".into()" }).into());
            parameters.push(format!("{name}: {}", self.argument(&variable.ty)).into());
            let value = convert(format!("arguments[{position}]").into(), Repr::Dynamic, repr);
            if variable.by_reference {
                let copy = format!("variable_{position}");
                statements.push(value.between(format!("let mut {copy} = "), ";"));
                passed.push(format!("&mut {copy}").into());
                // A simple value comes back without the name of its type.
                let plain = Repr::of(self.schema, &self.plan.program.numbering, &variable.ty);
                changed.push(dynamic(convert(copy.into(), repr, plain)));
            } else {
                passed.push(value);
            }
        }
        let invocation = Code::call(&format!("logic::functions::{body}{suffix}"), passed);
        let (what, note, result, value) = match &function.returns {
            Some(ty) => ("function", "", format!("Option<{}>", self.viewed(ty)), invocation),
            None => {
                statements.push(invocation.between("", ";"));
                let note = " Returns its `VAR` parameters as it leaves them.";
                (
                    "procedure",
                    note,
                    "Vec<rt::Value<'m>>".to_owned(),
                    Code::call("cx.aggregate", [Code::slice(changed)]),
                )
            }
        };
        let head = if arguments.is_empty() { "|cx, _| " } else { "|cx, arguments| " };
        let (express, source) = (&function.name, self.source_block(function.span));
        Method::new(
            self.names.functions[id.0].clone(),
            format!("The {what} `{express}`.{note}{source}{}", self.specification(express, false)),
            Code::call("<'m>", parameters).between("", format!(" -> rt::Result<{result}>")),
            call(express, arguments, Code::block(head, statements, dynamic(value))),
        )
    }
}

fn call(express: &str, arguments: Vec<Code>, closure: Code) -> Code {
    Code::call("rt::private::call", ["model".into(), quoted(express), Code::slice(arguments), closure])
}

fn dynamic(value: Code) -> Code {
    value.between("rt::eval::Val::from(", ")")
}

fn page_of(functions: impl Iterator<Item = Method>) -> Page {
    let mut page = Page::default();
    for (position, function) in functions.enumerate() {
        if position > 0 {
            page.blank_line();
        }
        function.print(&mut page);
    }
    page
}
