//! Functions and procedures, and calls of them.

use super::{DEPTH, Scope, Variable};
use crate::invent;
use crate::types::{Kind, Type};

const NESTING: usize = 3;

#[derive(Clone)]
pub(super) struct Signature {
    pub name: String,
    /// Each with whether it is `VAR`.
    pub parameters: Vec<(Variable, bool)>,
    /// `None` for a procedure.
    pub result: Option<Type>,
}

impl Scope<'_> {
    /// Declares a function or a procedure, which later code may call.
    pub fn add_algorithm(&mut self) -> String {
        let (dice, declared, signature) = (self.dice, self.declared, self.signature());
        let mut inside =
            Self { returns: Some(signature.result.clone()), nesting: self.nesting + 1, ..self.clone() };
        inside.variables.extend(signature.parameters.iter().map(|(parameter, _)| parameter.clone()));
        let head = inside.head();
        let recursion = inside.recursion(&signature).unwrap_or_default();
        let statements = inside.statements(2, 4, 2);
        let parameters = signature.parameters.iter().map(|(it, is_var)| {
            format!("{}{} : {}", if *is_var { "VAR " } else { "" }, it.name, declared.spell(&it.ty))
        });
        let heading = format!("{}({})", signature.name, parameters.collect::<Vec<_>>().join("; "));
        let text = match &signature.result {
            None => format!("PROCEDURE {heading};\n{head}{statements}END_PROCEDURE;\n"),
            Some(ty) => {
                let changed = inside.place(|it| declared.fits(it, ty)).filter(|_| !dice.one_in(3));
                let value = changed.map_or_else(|| inside.assignable(ty), |place| place.text);
                let ty = declared.spell(ty);
                format!(
                    "FUNCTION {heading} : {ty};\n{head}{recursion}{statements}RETURN ({value});\nEND_FUNCTION;\n"
                )
            }
        };
        self.algorithms.push(signature);
        text
    }

    /// The declarations and statements of a global rule.
    pub fn body(&mut self) -> String {
        self.nesting += 1;
        self.head() + &self.statements(1, 3, 2)
    }

    fn signature(&self) -> Signature {
        let dice = self.dice;
        let is_procedure = dice.one_in(4);
        let mut types = dice.several(1, 3, || self.any_type());
        let mut result = self.any_type();
        if self.nesting == 0 && !is_procedure && dice.one_in(4) {
            let collection =
                Type::unbounded(dice.pick(&[Kind::List, Kind::Set, Kind::Bag, Kind::Any]), Type::Label);
            result = dice.pick(&[result, Type::Label, Type::Label, Type::unbounded(Kind::List, Type::Label)]);
            types.splice(..1, [Type::Label, collection]);
        }
        let parameter =
            |ty| (Variable { name: dice.name(), ty, is_writable: true }, is_procedure && !dice.one_in(3));
        Signature {
            name: dice.name(),
            parameters: types.into_iter().map(parameter).collect(),
            result: (!is_procedure).then_some(result),
        }
    }

    /// Nested algorithms and locals. The former see the latter, although they are written first.
    fn head(&mut self) -> String {
        let dice = self.dice;
        self.fuel = dice.name();
        let mut locals = format!("  {} : INTEGER := 3;\n", self.fuel);
        let mut types = dice.several(1, 2, || self.local_type());
        types.extend(self.returns.clone().flatten());
        for ty in types {
            let name = dice.name();
            let initial =
                if dice.one_in(10) { String::new() } else { format!(" := {}", self.argument(&ty, 1)) };
            locals += &format!("  {name} : {}{initial};\n", self.declared.spell(&ty));
            self.variables.push(Variable { name, ty, is_writable: true });
        }
        let has_nested = self.nesting < NESTING && dice.one_in(3);
        let nested =
            if has_nested { dice.several(1, 2, || self.add_algorithm()).concat() } else { String::new() };
        format!("{nested}LOCAL\n{locals}END_LOCAL;\n")
    }

    fn local_type(&self) -> Type {
        match self.dice.one_in(4).then(|| self.path_to(&Type::Integer, 0)).flatten() {
            Some(size) => {
                invent::aggregate(self.dice, self.any_type(), Some(&format!("(ABS({size}) MOD 2 + 2)")))
            }
            None => self.any_type(),
        }
    }

    /// A statement in which the function calls itself, counting an integer parameter down.
    fn recursion(&self, Signature { name, parameters, .. }: &Signature) -> Option<String> {
        let counter = &parameters.iter().find(|(it, _)| it.ty == Type::Integer)?.0.name;
        let arguments = parameters.iter().map(|(it, _)| match it.name == *counter {
            true => format!("{counter} - 1"),
            false => self.without_calls().argument(&it.ty, 1),
        });
        let arguments = arguments.collect::<Vec<_>>().join(", ");
        Some(format!("IF {{1 < {counter} < 5}} THEN RETURN ({name}({arguments})); END_IF;\n"))
    }

    /// A nested algorithm might set a counter back.
    fn without_calls(&self) -> Self {
        Self { algorithms: Vec::new(), ..self.clone() }
    }

    /// A call whose result fits `wanted`.
    pub(super) fn call(&self, wanted: &Type, depth: usize) -> Option<String> {
        let label = match self.declared.underlying(wanted) {
            Type::Aggregate(aggregate) if self.dice.one_in(2) => &aggregate.element,
            _ => wanted,
        };
        let fits = |it: &&Signature| {
            it.result.as_ref().is_some_and(|result| self.declared.fits(&result.with_label_as(label), wanted))
        };
        self.spell_call(self.dice.any(self.algorithms.iter().filter(fits))?, label, depth)
    }

    /// A call of any function, and the type of its result.
    pub(super) fn any_call(&self, depth: usize) -> Option<(String, Type)> {
        let (function, label) =
            (self.dice.any(self.algorithms.iter().filter(|it| it.result.is_some()))?, self.any_type());
        Some((self.spell_call(function, &label, depth)?, function.result.as_ref()?.with_label_as(&label)))
    }

    pub(super) fn procedure_call(&self) -> Option<String> {
        let procedure = self.dice.any(self.algorithms.iter().filter(|it| it.result.is_none()))?;
        self.spell_call(procedure, &Type::Label, DEPTH - 1)
    }

    /// `None` if there is no place for a `VAR` parameter.
    fn spell_call(&self, signature: &Signature, label: &Type, depth: usize) -> Option<String> {
        let arguments =
            signature.parameters.iter().map(|(Variable { ty, .. }, is_var)| match ty.innermost() {
                _ if *is_var => self.place(|it| it == ty).map(|place| place.text),
                Type::Label => Some(self.expression(&ty.with_label_as(label), depth.min(1))),
                _ => Some(self.argument(ty, depth.min(1))),
            });
        Some(format!("{}({})", signature.name, arguments.collect::<Option<Vec<_>>>()?.join(", ")))
    }
}
