//! From values to cells, led by the attribute's type.

use crate::schema::Field;
use crate::schema::tables::{AggregateKind, Item, Ty, TypeKind};
use crate::store::{Cell, Segment, Store, Stored};
use crate::{Error, ErrorKind, Logical, Result, Value, limits};

/// Refuses a value of the wrong type. Bounds, widths and rules are left to validation, so that a
/// model may pass through invalid states while it is being built.
pub(super) fn encode(store: &Store, draft: &mut Segment, field: &Field, value: &Value<'_>) -> Result<Cell> {
    encode_as(store, draft, field, field.ty, value)
}

/// One member of an aggregate that can grow, with the kind of that aggregate.
pub(super) fn encode_member(
    store: &Store,
    draft: &mut Segment,
    field: &Field,
    value: &Value<'_>,
) -> Result<(AggregateKind, Cell)> {
    let [written, held] = [field.ty, field.held].map(|ty| store.schema.levels(ty).next());
    match written.zip(held) {
        _ if value.is_unset() => Err(refusal(store, field, "a member cannot be unset")),
        Some((written, held)) if held.kind != AggregateKind::Array => {
            Ok((held.kind, encode_as(store, draft, field, written.element, value)?))
        }
        _ => Err(refusal(store, field, "only a LIST, SET or BAG gains and loses members")),
    }
}

fn encode_as(store: &Store, draft: &mut Segment, field: &Field, ty: Ty, value: &Value<'_>) -> Result<Cell> {
    if !field.is_explicit() {
        return Err(refusal(store, field, "a derived or inverse attribute cannot be set"));
    }
    let narrowed = field.narrowed.last().map(|&ty| store.schema.innermost(ty));
    Encoding { store, draft, narrowed }.value(value, ty, 1).map_err(|why| refusal(store, field, &why))
}

fn refusal(store: &Store, field: &Field, why: &str) -> Error {
    Error::new(ErrorKind::InvalidValue, format!("{}: {why}", store.schema.qualified(field.attr)))
}

struct Encoding<'a> {
    store: &'a Store,
    draft: &'a mut Segment,
    /// What a redeclaration narrows the attribute, or its elements, to.
    narrowed: Option<Ty>,
}

impl Encoding<'_> {
    fn value(&mut self, value: &Value<'_>, ty: Ty, depth: usize) -> Result<Cell, String> {
        let schema = self.store.schema;
        let mismatch = || {
            format!(
                "expected {}, found {}",
                schema.describe(ty),
                crate::wording::excerpt(&format!("{value:?}"), 60)
            )
        };
        if depth > limits::NESTING {
            return Err(format!("values nest at most {} deep", limits::NESTING));
        }
        let stored = match (value, schema.type_kind(ty)) {
            (Value::Unset, _) => Stored::Unset,
            // The model is borrowed to be changed, so no instance that the caller holds is its own.
            (Value::Instance(instance), _) if !instance.is_temporary() => {
                return Err(format!(
                    "{} belongs to another model; `copy_from` brings it over",
                    instance.label()
                ));
            }
            (&Value::Reference(number), _) => self.reference(number, ty)?,
            (Value::Typed(name, inner), Some(kind)) => {
                let named = schema.find_type(name.as_bytes());
                if let Some(wrapper) = named.filter(|&it| schema.renames_select(it)) {
                    let cell = self.value(inner, wrapper, depth + 1)?;
                    return match () {
                        () if wrapper == ty => Ok(cell),
                        () if !schema.nests(ty, wrapper) => Err(mismatch()),
                        () if cell.typed().is_none() => Ok(cell),
                        () => Ok(self.draft.push_typed(Ok(wrapper), cell)),
                    };
                }
                let named = named.filter(|&it| !schema.is_select(it));
                let named = named
                    .filter(|&it| schema.specialises(it, ty) || matches!(kind, TypeKind::Generic))
                    .ok_or_else(mismatch)?;
                return match kind {
                    TypeKind::Select(_) | TypeKind::Generic => self.typed(inner, named, ty, depth),
                    _ => self.value(inner, ty, depth + 1),
                };
            }
            (_, Some(TypeKind::Select(_))) => {
                let only = self.narrowed.filter(|&it| !schema.is_entity(it) && !schema.is_select(it));
                return self.typed(
                    value,
                    only.ok_or_else(|| format!("{}; name its type with `Value::typed`", mismatch()))?,
                    ty,
                    depth,
                );
            }
            (Value::Real(real), _) if !real.is_finite() => {
                return Err(format!("{real} cannot be written: numbers must be finite"));
            }
            (&Value::Real(real), Some(TypeKind::Real | TypeKind::Number)) => Stored::Real(real),
            (&Value::Integer(whole), Some(TypeKind::Real)) => Stored::Real(whole as f64),
            (&Value::Integer(whole), Some(TypeKind::Integer | TypeKind::Number)) => {
                return Ok(self.draft.push_integer(whole));
            }
            (Value::Logical(Logical::Unknown), Some(TypeKind::Boolean)) => return Err(mismatch()),
            (&Value::Logical(it), Some(TypeKind::Boolean | TypeKind::Logical)) => {
                Stored::Item(Item::from_logical(it))
            }
            (Value::String(text), Some(TypeKind::String(_))) => Stored::String(self.draft.push_text(text)),
            (Value::Binary(bits), Some(TypeKind::Binary(_))) => {
                Stored::Binary(self.draft.push_text(bits.as_str()))
            }
            (Value::Enumeration(name) | Value::String(name), Some(TypeKind::Enumeration(items, _))) => {
                Stored::Item(
                    schema
                        .find_item(name.as_bytes())
                        .filter(|item| items.contains(item))
                        .ok_or_else(mismatch)?,
                )
            }
            (Value::List(elements), Some(TypeKind::Aggregate(declared))) => {
                let cells: Result<Vec<_>, _> =
                    elements.iter().map(|it| self.value(it, declared.element, depth + 1)).collect();
                return Ok(self.draft.push_list(&cells?));
            }
            _ => return Err(mismatch()),
        };
        Ok(Cell::new(stored))
    }

    /// A value of the type `member` in `select`.
    fn typed(&mut self, value: &Value<'_>, member: Ty, select: Ty, depth: usize) -> Result<Cell, String> {
        let (inner, wrappers) =
            (self.value(value, member, depth + 1)?, self.store.schema.wrappers(select, member));
        let names = [member].into_iter().chain(wrappers.into_iter().rev());
        Ok(names.fold(inner, |cell, ty| self.draft.push_typed(Ok(ty), cell)))
    }

    fn reference(&self, number: u64, ty: Ty) -> Result<Stored, String> {
        let store = self.store;
        let index = store.names.get(number).ok_or_else(|| format!("the model has no #{number}"))?;
        match store.layout(index).fits(store.schema, ty) {
            true => Ok(Stored::Reference(index)),
            false => Err(format!("expected {}, found {}", store.schema.describe(ty), store.label(index))),
        }
    }
}
