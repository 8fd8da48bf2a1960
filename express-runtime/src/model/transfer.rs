//! Moving values between an evaluation, whose arena is short-lived, and the model.

use std::hash::{BuildHasher, Hasher};
use std::sync::PoisonError;

use bumpalo::Bump;

use super::raw::Raw;
use crate::eval::{Cache, Cx, Entity, Val};
use crate::schema::Field;
use crate::schema::tables::{AggregateKind, Item, Ty, TypeKind};
use crate::store::{Cell, Segment, Store, Stored};
use crate::workers::BORROWED_STACK_BYTES;
use crate::{Binary, Error, ErrorKind, Instance, Result, Value};

/// What a result that fits in its cell points into.
static NO_CELLS: Segment = Segment { cells: Vec::new(), text: String::new(), first_line: 0 };

/// Runs an evaluation on the calling thread.
pub(super) fn evaluate<T>(
    store: &Store,
    subject: &dyn Fn() -> String,
    body: impl for<'m> FnOnce(&Cx<'m>) -> T,
) -> Result<T> {
    let (arena, cache) = (Bump::new(), Cache::default());
    let cx = Cx::new(store, &arena, &cache, BORROWED_STACK_BYTES);
    let result = body(&cx);
    match cx.fault() {
        Some(fault) => {
            Err(Error::new(ErrorKind::NotEvaluated, format!("{} could not be evaluated: {fault}", subject())))
        }
        None => Ok(result),
    }
}

/// A derived attribute. One that needs storage is computed once for each instance.
pub(super) fn derived<'m>(instance: Instance<'m>, field: &Field) -> Result<Raw<'m>> {
    let (store, key) = (instance.store, instance.index().map(|index| (index, field.root)));
    let cache = || store.results.derived.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(position) = key.and_then(|key| cache().get(&key).copied()) {
        return Ok(kept(store, position, field.ty));
    }
    let subject = || format!("{}: {}", instance.label(), store.schema.attribute(field.attr).name);
    let (segment, cell) = evaluate(store, &subject, |cx| {
        export(cx, cx.get(import_instance(cx, instance), field.attr), field.ty)
    })?;
    let (raw, position) = keep(store, segment, cell, field.ty);
    cache().extend(key.zip(position));
    Ok(raw)
}

/// Hands a result to the model, unless it fits in its cell. Equal results share their storage.
pub(super) fn keep(store: &Store, mut segment: Segment, cell: Cell, ty: Ty) -> (Raw<'_>, Option<usize>) {
    if segment.cells.is_empty() {
        return (Raw { store, segment: &NO_CELLS, cell, ty }, None);
    }
    segment.cells.push(cell);
    let mut hasher = foldhash::quality::FixedState::default().build_hasher();
    segment.cells.iter().for_each(|cell| hasher.write_u64(cell.bits()));
    hasher.write(segment.text.as_bytes());

    let results = &store.results;
    let mut index = results.by_content.lock().unwrap_or_else(PoisonError::into_inner);
    let known =
        index.get(&hasher.finish()).copied().filter(|&position| results.segments[position] == segment);
    let position = known.unwrap_or_else(|| results.segments.push(segment));
    index.insert(hasher.finish(), position);
    (kept(store, position, ty), Some(position))
}

fn kept(store: &Store, position: usize, ty: Ty) -> Raw<'_> {
    let segment = &store.results.segments[position];
    Raw { store, segment, cell: segment.cells.last().copied().unwrap_or(Cell::UNSET), ty }
}

pub(super) fn export<'m>(cx: &Cx<'m>, value: Val<'m>, ty: Ty) -> (Segment, Cell) {
    let mut segment = Segment::default();
    let cell = export_into(cx, &mut segment, value, ty);
    (segment, cell)
}

fn export_into<'m>(cx: &Cx<'m>, segment: &mut Segment, value: Val<'m>, ty: Ty) -> Cell {
    let (kind, tag) = (cx.schema.type_kind(ty), value.tag());
    if matches!(kind, None | Some(TypeKind::Select(_) | TypeKind::Generic))
        && tag != ty
        && !cx.schema.name_of(tag).is_empty()
    {
        let inner = export_into(cx, segment, value, tag);
        return segment.push_typed(Ok(tag), inner);
    }
    let mut cells = |values: &mut dyn Iterator<Item = (Val<'m>, Ty)>| -> Vec<Cell> {
        cx.recurse(|| values.map(|(value, ty)| export_into(cx, segment, value, ty)).collect())
    };
    Cell::new(match value {
        Val::Unset => Stored::Unset,
        Val::Logical(value, _) => Stored::Item(Item::from_logical(value)),
        Val::Integer(value, _) => return segment.push_integer(value),
        Val::Real(value, _) => Stored::Real(value),
        Val::Text(text, _) => Stored::String(segment.push_text(text)),
        Val::Binary(bits, _) => {
            Stored::Binary(segment.push_text(Binary::from_bits(bits.chars().map(|it| it == '1')).as_str()))
        }
        Val::Item(item, _) => Stored::Item(item),
        Val::Entity(Entity::Stored(index)) => Stored::Reference(index),
        Val::Entity(Entity::Temporary(temporary)) => {
            let types = temporary.layout.fields.iter().map(|field| field.ty);
            let attributes = cells(&mut temporary.values.iter().copied().zip(types));
            let at = segment.cells.len();
            segment.cells.push(Cell::pair(0, temporary.layout.kind.0.into()));
            segment.push_list(&attributes);
            Stored::Temporary(at)
        }
        Val::Aggregate(all) => {
            let element =
                if let Some(TypeKind::Aggregate(declared)) = kind { declared.element } else { Ty::NONE };
            let elements = cells(&mut cx.elements(all).map(|value| (value, element)));
            return segment.push_array(all.low(), &elements);
        }
    })
}

/// `?` for an instance of another model.
pub(super) fn import_instance<'m>(cx: &Cx<'m>, instance: Instance<'_>) -> Option<Entity<'m>> {
    std::ptr::eq(instance.store, cx.store).then_some(())?;
    if let Some(index) = instance.index() {
        return Some(Entity::Stored(index));
    }
    let layout = instance.layout();
    let parameters = instance.parameters();
    let values: Vec<_> =
        layout.fields.iter().zip(&parameters).map(|(field, value)| (field.root, import(cx, value))).collect();
    cx.construct(&layout.entities, &values)
}

pub(super) fn import<'m>(cx: &Cx<'m>, value: &Value<'_>) -> Val<'m> {
    match *value {
        Value::Unset | Value::Invalid(_) => Val::Unset,
        Value::Logical(value) => Some(value).into(),
        Value::Integer(value) => Some(value).into(),
        Value::Real(value) => Some(value).filter(|value| value.is_finite()).into(),
        Value::String(text) => cx.alloc_str(text).into(),
        Value::Binary(binary) => cx.decode_binary(binary.as_str(), Ty::NONE),
        Value::Enumeration(name) => cx.schema.find_item(name.as_bytes()).into(),
        Value::Instance(instance) => cx.recurse(|| import_instance(cx, instance)).into(),
        Value::Reference(number) => cx.store.names.get(number).map(Entity::Stored).into(),
        Value::List(ref all) => cx
            .recurse(|| cx.filled(AggregateKind::Any, all.len(), all.len(), |at| import(cx, &all[at])))
            .into(),
        Value::Typed(name, ref value) => cx.conform(
            cx.recurse(|| import(cx, value)),
            cx.schema.find_type(name.as_bytes()).unwrap_or(Ty::NONE),
        ),
    }
}
