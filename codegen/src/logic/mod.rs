//! Prints the program's code: a file for each declaration that has any, and the table that lists them all.

mod expressions;
mod operations;
mod routine;
mod statements;

use std::collections::BTreeMap;

use express_lowering::ifc::Binding;
use express_lowering::{Caching, Clause, Program, Repr, Routine};
use express_parser::ir::Schema;

use self::routine::{File, Printer, rust_type};
use crate::layout::{Code, Page, optional, quoted};
use crate::names::camel;
use crate::symbols::Symbols;
use crate::tables::rows;

pub use expressions::convert;

const OF_ENTITY: &str = "this: Option<Entity<'m>>";

#[derive(Clone, Copy)]
pub struct Logic<'a> {
    pub schema: &'a Schema,
    pub program: &'a Program,
    pub symbols: &'a Symbols,
}

impl<'a> Logic<'a> {
    /// Each file's name and text. `logic.rs` includes the others.
    pub fn files(self) -> Vec<(String, String)> {
        let (modules, functions) = (self.modules(), self.functions());
        let mut index = Page::default();
        for name in modules.keys() {
            index.line(format!("pub mod {name} {{ include!(\"logic/{name}.rs\"); }}"));
        }
        index.blank_line();
        index.open("pub mod functions");
        index.line("use super::{attr, prelude};");
        for name in functions.keys() {
            index.line(format!("mod {name} {{ include!(\"functions/{name}.rs\"); }} pub use {name}::*;"));
        }
        index.close();
        index.blank_line();
        let in_folder =
            |folder| move |(name, file): (&str, File)| (format!("{folder}/{name}.rs"), file.into_text());
        let files = modules
            .into_iter()
            .map(in_folder("logic"))
            .chain(functions.into_iter().map(in_folder("functions")));
        files.chain([("logic.rs".to_owned(), index.into_text() + &self.table())]).collect()
    }

    /// The derived attributes and rules of each entity and type, the global rules, and the computed bounds.
    fn modules(self) -> BTreeMap<&'a str, File> {
        let (Self { program, symbols, .. }, mut files) = (self, BTreeMap::<_, File>::new());
        for ((attr, routine), name) in program.derived.iter().zip(&symbols.derived) {
            let def = &program.tables.attributes[usize::from(attr.0)];
            let title = format!("The derived attribute `{}.{}`.", self.name_of(def.owner), def.name);
            self.item(
                files.entry(symbols.module(def.owner)).or_default(),
                &title,
                name,
                Some(OF_ENTITY),
                routine,
            );
        }
        for ((owner, clause, routine), name) in program.rules.iter().zip(&symbols.rules) {
            let title = rule_title(self.name_of(*owner), clause);
            let this = if self.is_entity(*owner) { OF_ENTITY } else { "this: Val<'m>" };
            self.item(files.entry(symbols.module(*owner)).or_default(), &title, name, Some(this), routine);
        }
        for (rule, (module, names)) in program.global_rules.iter().zip(&symbols.global_rules) {
            self.global_rule(files.entry(module).or_default(), rule, names);
        }
        for (position, routine) in program.bounds.iter().enumerate() {
            let file = files.entry("bounds").or_default();
            self.item(file, "A bound or a width.", &format!("bound_{position}"), Some(OF_ENTITY), routine);
        }
        files
    }

    fn functions(self) -> BTreeMap<&'a str, File> {
        let mut files = BTreeMap::<_, File>::new();
        for ((function, declared), name) in
            self.program.functions.iter().zip(&self.schema.functions).zip(&self.symbols.functions)
        {
            let file = files.entry(name.as_str()).or_default();
            let what = if declared.returns.is_some() { "function" } else { "procedure" };
            let mut printer = Printer::new(self, file, &function.routine);
            printer.heading(&format!("The {what} `{}`.", declared.name));
            printer.forwards = function.intrinsic.is_some() || function.caching.is_some();
            printer.signature(name, None);
            if let Some(binding) = &function.intrinsic {
                let call = self.intrinsic(binding, printer.parameter_names());
                printer.page().line(call);
                printer.page().close();
                printer = Printer::new(self, file, &function.routine);
                printer.heading("What the schema says, which only tests call.");
                printer.page().line("#[inline]");
                printer.signature(&format!("{name}_as_written"), None);
            }
            if let Some(caching) = function.caching {
                cached_call(&mut printer, caching, &format!("{name}_afresh"));
                printer = Printer::new(self, file, &function.routine);
                printer.heading("What is computed where no result has been kept.");
                printer.private_signature(&format!("{name}_afresh"));
            }
            printer.body(function.is_metered);
        }
        for (constant, name) in self.program.constants.iter().zip(&self.symbols.constants) {
            let mut printer = Printer::new(self, files.entry(name).or_default(), &constant.routine);
            printer.heading(&format!("The constant `{}`.", constant.key));
            printer.signature(name, None);
            printer.constant(&constant.key);
        }
        files
    }

    fn item(self, file: &mut File, title: &str, name: &str, this: Option<&str>, routine: &Routine) {
        let mut printer = Printer::new(self, file, routine);
        printer.heading(title);
        printer.signature(name, this);
        printer.body(false);
    }

    /// Several conditions share their rule's statements through one function.
    fn global_rule(self, file: &mut File, rule: &express_lowering::GlobalRule, names: &[String]) {
        let is_shared = rule.conditions.len() > 1 && !rule.routine.body.is_empty();
        for (position, ((clause, condition), name)) in rule.conditions.iter().zip(names).enumerate() {
            let mut printer = Printer::new(self, file, &rule.routine);
            printer.heading(&rule_title(&rule.name, clause));
            printer.signature(name, None);
            if is_shared {
                printer.page().line(format!("verdict(cx, {position})"));
                printer.page().close();
            } else {
                printer.rule_body(&[condition]);
            }
        }
        if is_shared {
            let mut printer = Printer::new(self, file, &rule.routine);
            printer.heading("The verdict of one of the conditions, counted from zero.");
            printer.signature("verdict", Some("which: usize"));
            printer.rule_body(&rule.conditions.iter().map(|(_, condition)| condition).collect::<Vec<_>>());
        }
    }

    fn intrinsic(self, binding: &Binding, arguments: Vec<Code>) -> Code {
        let entities = binding
            .entities
            .iter()
            .map(|(name, ty)| (&**name, ty.map_or("Ty::NONE".to_owned(), |ty| self.symbols.ty(ty)).into()));
        let attributes = binding.attributes.iter().map(|(name, all)| {
            (
                &**name,
                Code::slice(all.iter().map(|&attr| format!("super::{}", self.symbols.attr(attr)).into())),
            )
        });
        let fields: Vec<_> = entities.chain(attributes).collect();
        let mentions = (!fields.is_empty())
            .then(|| Code::fields(&format!("&rt::ifc::intrinsics::{}", camel(&binding.name)), fields));
        Code::call(
            &format!("rt::ifc::intrinsics::{}", binding.name),
            ["cx".into()].into_iter().chain(mentions).chain(arguments),
        )
    }

    fn table(self) -> String {
        let Self { program, symbols, .. } = self;
        let rule = |clause: &Clause, kind: &str, module: &str, name: &str| {
            let check = format!("Check::{kind}({module}::{name})");
            Code::fields(
                "Rule",
                [
                    ("label", quoted(&clause.label)),
                    ("check", check.into()),
                    ("express", quoted(&clause.express)),
                    ("sentences", Code::slice(clause.sentences.iter().map(|it| quoted(it)))),
                ],
            )
        };
        let rules = program.rules.iter().zip(&symbols.rules).map(|((owner, clause, _), name)| {
            let kind = if self.is_entity(*owner) { "Entity" } else { "Type" };
            Code::tuple([symbols.ty(*owner).into(), rule(clause, kind, symbols.module(*owner), name)])
        });
        let global_rules =
            program.global_rules.iter().zip(&symbols.global_rules).map(|(global, (module, names))| {
                let rules = global
                    .conditions
                    .iter()
                    .zip(names)
                    .map(|((clause, _), name)| rule(clause, "Global", module, name));
                let applies = global.applies.to_string().into();
                Code::fields(
                    "GlobalRule",
                    [("name", quoted(&global.name)), ("applies", applies), ("rules", Code::slice(rules))],
                )
            });
        let derived = program.derived.iter().zip(&symbols.derived).map(|(&(attr, _), name)| {
            format!("({}, Compiled({}::{name}))", symbols.attr(attr), symbols.attribute_module(attr)).into()
        });
        let bounds =
            (0..program.bounds.len()).map(|position| format!("Compiled(bounds::bound_{position})").into());
        let informal =
            optional(program.tables.has_extensions.then(|| "rt::ifc::check_informal".into())).on_one_line();
        [
            format!(
                "pub static LOGIC: Logic =\n    Logic::new(Routines {{ rules: RULES, global_rules: GLOBAL_RULES, \
                 derived: DERIVED, bounds: BOUNDS, informal: {informal} }});\n"
            ),
            rows("RULES", "(Ty, Rule)", rules),
            rows("GLOBAL_RULES", "GlobalRule", global_rules),
            rows("DERIVED", "(Attr, Derivation)", derived),
            rows("BOUNDS", "Derivation", bounds),
        ]
        .join("\n")
    }

    fn is_entity(self, ty: express_lowering::Ty) -> bool {
        usize::from(ty.0) < self.program.tables.entities.len()
    }

    fn name_of(self, ty: express_lowering::Ty) -> &'a str {
        let (tables, at) = (&self.program.tables, usize::from(ty.0));
        tables
            .entities
            .get(at)
            .map_or_else(|| &tables.types[at - tables.entities.len()].name, |entity| &entity.name)
    }
}

/// The body of a function that looks for a kept result, and else calls `afresh`.
fn cached_call(printer: &mut Printer, caching: Caching, afresh: &str) {
    let (routine, mut inner) = (printer.routine, vec![Code::from("cx")]);
    let (mut outer, returns) = (printer.parameter_names(), routine.returns.unwrap_or(Repr::Dynamic));
    for (at, (argument, parameter)) in outer.iter_mut().zip(&routine.variables).enumerate() {
        *argument = convert(argument.clone(), parameter.repr, Repr::Dynamic);
        inner.push(convert(format!("given[{at}]").into(), Repr::Dynamic, parameter.repr));
    }
    let body = convert(Code::call(afresh, inner), returns, Repr::Dynamic).after("&|cx, given| ");
    let call = Code::call("cx.cached", ["&RESULTS".into(), Code::slice(outer), body]);
    printer.page().line(format!("static RESULTS: Cached = Cached {{ visited: {:?} }};", caching.visited));
    printer.page().line(convert(call, Repr::Dynamic, returns));
    printer.page().close();
}

/// `?`, spelt so that its type needs no inferring.
fn unset(repr: Repr) -> String {
    match rust_type(repr).strip_prefix("Option") {
        Some(argument) => format!("None::{}", argument.replace("<'m>", "").replace("'m ", "")),
        None if repr == Repr::Truth => "Unknown".to_owned(),
        None => "Val::Unset".to_owned(),
    }
}

fn rule_title(owner: &str, clause: &Clause) -> String {
    format!("The rule `{owner}.{}`.{}", clause.label, crate::api::sentence_doc(&clause.sentences[0]))
}
