//! The arguments of functions, procedures, constructors and built-ins (ISO 10303-11, clauses 15 and 16).

use super::aggregates::kind_clash;
use super::{Checked, Checker, all, mismatch};
use crate::diagnostic::Problem;
use crate::ir::{AggregateKind, AttributeId, Builtin, EntityId, Expr, FunctionId, Type};

/// The name and type of a parameter, and what it is given. A built-in's parameters have no names.
type Argument<'t> = (Option<&'t str>, &'t Type, &'t Expr);

impl Checker<'_> {
    pub(super) fn call(&mut self, function: FunctionId, values: &[Expr]) -> Checked {
        let schema = self.schema;
        let parameters = schema[function].parameters.iter().map(|&id| &schema[id]);
        let arguments: Vec<_> =
            parameters.zip(values).map(|(it, value)| (Some(it.name.as_str()), &it.ty, value)).collect();
        self.arguments(&schema[function].name, &arguments)?;
        self.label_bindings(function, values)
    }

    pub(super) fn constructor(&mut self, entity: EntityId, values: &[(AttributeId, Expr)]) -> Checked {
        let schema = self.schema;
        let arguments: Vec<_> = values
            .iter()
            .map(|(id, value)| (Some(schema[*id].name.as_str()), &schema[*id].ty, value))
            .collect();
        self.arguments(&schema[entity].name, &arguments)
    }

    pub(super) fn builtin(&mut self, builtin: Builtin, values: &[Expr]) -> Checked {
        use Builtin::*;
        let wanted: &[Type] = match builtin {
            Abs | Acos | Asin | Cos | Exp | Log | Log2 | Log10 | Sin | Sqrt | Tan => &[Type::Number],
            Atan => &[Type::Number, Type::Number],
            Odd => &[Type::Integer],
            BLength => &[Type::Binary(None)],
            Length | Value => &[Type::String(None)],
            Format => &[Type::Number, Type::String(None)],
            RolesOf => &[Type::GenericEntity],
            UsedIn => &[Type::GenericEntity, Type::String(None)],
            Exists => return self.probed(&values[0]),
            TypeOf => return self.expr(&values[0]),
            HiBound | HiIndex | LoBound | LoIndex | SizeOf | ValueUnique => {
                self.expr(&values[0])?;
                if self.domains.may_be_aggregate(&values[0].ty) {
                    return Ok(());
                }
                let problem =
                    self.not_aggregate(&values[0], &format!("the argument of `{}`", builtin.name()));
                let is_text = builtin == SizeOf && self.admits(&Type::String(None), &values[0]);
                let hint = is_text.then(|| "`LENGTH` counts the characters of a string".to_owned());
                return self.report(problem.map(|problem| problem.with_help(hint)));
            }
            Nvl | ValueIn => {
                let (first, second) = (&values[0], &values[1]);
                self.settle_items(first, second);
                self.probed(first).and(self.expr(second))?;
                return self.report(match builtin {
                    Nvl => self.wrong_substitute(first, second),
                    _ => self.never_member(second, first, "the first argument of `VALUE_IN`"),
                });
            }
        };
        let arguments: Vec<_> = wanted.iter().zip(values).map(|(ty, value)| (None, ty, value)).collect();
        self.arguments(builtin.name(), &arguments)
    }

    fn wrong_substitute(&self, value: &Expr, substitute: &Expr) -> Option<Problem> {
        (!self.domains.are_akin(&value.ty, &substitute.ty)).then(|| {
            let (wanted, found) = (self.quote(&value.ty), self.quote(&substitute.ty));
            mismatch(substitute.span, format!("`NVL` cannot put {found} in the place of {wanted}"))
        })
    }

    /// `INSERT` if there is an element, and otherwise `REMOVE`.
    pub(super) fn list_procedure(&mut self, list: &Expr, element: Option<&Expr>, position: &Expr) -> Checked {
        let (name, first_position) = if element.is_some() { ("INSERT", 0.0) } else { ("REMOVE", 1.0) };
        element.iter().for_each(|element| self.settle_items(list, element));
        all([list, position].into_iter().chain(element).map(|argument| self.expr(argument)))?;
        self.changeable(list)?;
        let message = || format!("`{name}` changes a `LIST`, but this is {}", self.quote(&list.ty));
        self.report(match self.kind(&list.ty) {
            Some(AggregateKind::List | AggregateKind::Any) => None,
            Some(_) => Some(kind_clash(list.span, message())),
            None => (!self.domains.may_be_aggregate(&list.ty)).then(|| mismatch(list.span, message())),
        })?;
        if let Some((element, wanted)) = element.zip(self.schema.element_type(&list.ty)) {
            self.report(self.misfit(element, wanted, &|| "the element for `INSERT`".to_owned()))?;
        }
        self.report(self.wrong_size(position, &format!("the position for `{name}`"), first_position))
    }

    fn arguments(&mut self, callee: &str, arguments: &[Argument]) -> Checked {
        let (mut checked, mut misfits) = (Ok(()), Vec::new());
        for (position, &(name, wanted, value)) in arguments.iter().enumerate() {
            let purpose = || match name {
                Some(name) => format!("the argument `{name}` of `{callee}`"),
                None if arguments.len() == 1 => format!("the argument of `{callee}`"),
                None => format!("argument {} of `{callee}`", position + 1),
            };
            match self.expr(value) {
                Ok(()) => misfits.extend(self.misfit(value, wanted, &purpose).map(|it| (wanted, value, it))),
                faulty => checked = faulty,
            }
        }
        let fits = |value, wanted| self.misfit(value, wanted, &String::new).is_none();
        if let [(first_type, first, problem), (second_type, second, _)] = &misfits[..]
            && fits(first, second_type)
            && fits(second, first_type)
        {
            return self.report(problem.clone().with_help("two arguments seem to be swapped".to_owned()));
        }
        checked.and(all(misfits.into_iter().map(|(.., problem)| self.report(problem))))
    }
}
