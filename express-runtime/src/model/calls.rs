//! Calling one rule or function directly.

use super::fields::ToValue;
use super::raw::{Raw, Read};
use super::transfer::{evaluate, export, import, import_instance, keep};
use crate::eval::{Check, Cx, GlobalRuleFn, TypeRuleFn, Val};
use crate::schema::tables::Ty;
use crate::store::Store;
use crate::{Error, ErrorKind, Instance, Logical, Model, Result};

/// A generated function, behind a uniform signature.
type Function = for<'m> fn(&Cx<'m>, &[Val<'m>]) -> Val<'m>;

pub(super) fn check_on(instance: &Instance<'_>, check: Check) -> Result<Logical> {
    evaluate(instance.store, &|| format!("{}: the rule", instance.label()), |cx| {
        check.run(cx, import_instance(cx, *instance).into())
    })
}

/// A type's rule, on one value.
pub fn check_type<S>(model: &Model<S>, value: &dyn ToValue, ty: Ty, rule: TypeRuleFn) -> Result<Logical> {
    evaluate(&model.store, &|| "the rule".into(), |cx| {
        rule(cx, cx.conform(import(cx, &value.to_value()), ty))
    })
}

/// A global rule.
pub fn check_global<S>(model: &Model<S>, rule: GlobalRuleFn) -> Result<Logical> {
    check_in(&model.store, Check::Global(rule))
}

pub(super) fn check_in(store: &Store, check: Check) -> Result<Logical> {
    evaluate(store, &|| "the rule".into(), |cx| check.run(cx, Val::Unset))
}

/// A function, whose result stays with the model if it holds temporary values.
pub fn call<'m, S, T: Read<'m>>(
    model: &'m Model<S>,
    name: &str,
    arguments: &[&dyn ToValue],
    function: Function,
) -> Result<T> {
    let raw = call_raw(&model.store, name, arguments, function)?;
    raw.read().ok_or_else(|| {
        Error::new(ErrorKind::Malformed, format!("{name} returned {}, which is not of its type", raw.value()))
    })
}

fn call_raw<'m>(
    store: &'m Store,
    name: &str,
    arguments: &[&dyn ToValue],
    function: Function,
) -> Result<Raw<'m>> {
    let (segment, cell) = evaluate(store, &|| name.to_owned(), |cx| {
        let arguments: Vec<_> = arguments.iter().map(|argument| import(cx, &argument.to_value())).collect();
        export(cx, function(cx, &arguments), Ty::NONE)
    })?;
    Ok(keep(store, segment, cell, Ty::NONE).0)
}

/// Whether `name` is `Owner.Label`, in any letter case.
pub(super) fn is_named(name: &str, owner: &str, label: &str) -> bool {
    name.split_once('.')
        .is_some_and(|(left, right)| left.eq_ignore_ascii_case(owner) && right.eq_ignore_ascii_case(label))
}
