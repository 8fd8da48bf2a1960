//! From stored cells to the Rust types that views and structs hold.

use super::lists::List;
use crate::schema::tables::{AggregateDef, Ty, TypeKind};
use crate::store::{Cell, Segment, Store, Stored};
use crate::{Binary, Entity, Id, Instance, Logical, Value, View};

/// A stored value with the type it is declared as.
#[derive(Clone, Copy)]
pub struct Raw<'m> {
    pub(crate) store: &'m Store,
    pub(crate) segment: &'m Segment,
    pub(crate) cell: Cell,
    pub(crate) ty: Ty,
}

/// A Rust type that a stored value can be read as.
pub trait Read<'m>: Sized {
    /// `None` if the value is of another type.
    fn read(raw: Raw<'m>) -> Option<Self>;

    /// `None` unless it is an id.
    fn from_number(_number: u64) -> Option<Self> {
        None
    }

    /// `None` unless it borrows from the model.
    fn viewed(&self) -> Option<Value<'m>> {
        None
    }
}

impl<'m> Raw<'m> {
    /// `None` if the value is of another type.
    pub fn read<T: Read<'m>>(self) -> Option<T> {
        T::read(self)
    }

    /// The position among a SELECT's members of the one that this value is.
    pub(super) fn member(self, members: &[Ty]) -> Option<usize> {
        match (self.instance().map(|instance| instance.layout()), self.cell.get()) {
            (Some(layout), _) => members.iter().position(|&member| layout.is_a(member)),
            (_, Stored::Typed(_)) => self
                .store
                .schema
                .chain(self.bare().ty)
                .find_map(|(ty, _)| members.iter().position(|&it| it == ty)),
            _ => None,
        }
    }

    /// The variant that stands for this item of an enumeration.
    pub fn item<T: Copy>(self, enumeration: Ty, variants: &[T]) -> Option<T> {
        match (self.bare().cell.get(), self.store.schema.type_kind(enumeration)?) {
            (Stored::Item(item), TypeKind::Enumeration(items, _)) => {
                variants.get(items.iter().position(|&it| it == item)?).copied()
            }
            _ => None,
        }
    }

    /// Without the type name that a SELECT puts around it.
    #[inline]
    pub(super) fn bare(self) -> Self {
        if self.cell.typed().is_none() {
            return self;
        }
        let (ty, cell) = self.segment.untyped(self.cell);
        Self { cell, ty: ty.unwrap_or(Ty::NONE), ..self }
    }

    #[inline]
    fn instance(self) -> Option<Instance<'m>> {
        match self.cell.get() {
            Stored::Reference(index) => Some(Instance::stored(self.store, index)),
            Stored::Temporary(at) => Some(Instance::temporary(self.store, self.segment, at)),
            _ => None,
        }
    }

    fn instance_of(self, ty: Ty) -> Option<Instance<'m>> {
        self.instance().filter(|instance| ty == Ty::NONE || instance.layout().is_a(ty))
    }

    pub(super) fn declared_aggregate(self) -> Option<&'static AggregateDef> {
        if let TypeKind::Aggregate(declared) = self.store.schema.type_kind(self.ty)? {
            Some(declared)
        } else {
            None
        }
    }

    /// The cells of an aggregate, and how to read each.
    #[inline]
    pub(super) fn elements(self) -> Option<(&'m [Cell], Self)> {
        let list = self.bare();
        let ty = list.declared_aggregate().map_or(Ty::NONE, |declared| declared.element);
        Some((self.segment.list(list.cell.list()?), Self { ty, ..list }))
    }

    /// Reading as a [`Value`] cannot fail.
    pub(crate) fn value(self) -> Value<'m> {
        let (schema, segment) = (self.store.schema, self.segment);
        match self.cell.get() {
            Stored::Unset => Value::Unset,
            Stored::Star => Value::Invalid("*"),
            Stored::Real(value) => Value::Real(value),
            Stored::Integer(_) | Stored::WideInteger(_) => segment.integer(self.cell).into(),
            Stored::Item(item) => match (item.logical(), schema.type_kind(self.ty)) {
                (None, _) | (_, Some(TypeKind::Enumeration(..))) => {
                    Value::Enumeration(schema.item_name(item))
                }
                (Some(value), _) => Value::Logical(value),
            },
            Stored::UnknownItem(at) => Value::Enumeration(segment.text(at)),
            Stored::Reference(_) | Stored::Temporary(_) => self.instance().into(),
            Stored::Name(_) | Stored::WideName(_) => {
                segment.name(self.cell).map_or(Value::Unset, Value::Reference)
            }
            Stored::String(at) => Value::String(segment.text(at)),
            Stored::Binary(at) => Value::Binary(Binary::from_encoded(segment.text(at))),
            Stored::Invalid(at) => Value::Invalid(segment.text(at)),
            Stored::List(_) => {
                let values = |(cells, element): (&[Cell], Self)| {
                    cells.iter().map(|&cell| Self { cell, ..element }.value()).collect()
                };
                Value::List(self.elements().map(values).unwrap_or_default())
            }
            Stored::Typed(at) => {
                let (ty, cell) = segment.typed(at);
                let inner = Self { cell, ty: ty.unwrap_or(Ty::NONE), ..self };
                Value::typed(ty.map_or_else(|name| name, |ty| schema.name_of(ty)), inner.value())
            }
        }
    }
}

macro_rules! read {
    ($($native:ty $(as $variant:ident)?: |$raw:ident| $body:expr;)*) => {$(
        impl<'m> Read<'m> for $native {
            #[inline]
            fn read(raw: Raw<'m>) -> Option<Self> {
                let $raw = raw.bare();
                $body
            }

            $(fn viewed(&self) -> Option<Value<'m>> {
                Some(Value::$variant(*self))
            })?
        }
    )*};
}

read! {
    f64: |raw| if let Stored::Real(value) = raw.cell.get() { Some(value) } else { crate::eval::to_real(raw.segment.integer(raw.cell)) };
    i64: |raw| raw.segment.integer(raw.cell).or_else(|| crate::eval::to_integer(raw.read()));
    Logical: |raw| if let Stored::Item(item) = raw.cell.get() { item.logical() } else { None };
    bool: |raw| raw.read::<Logical>()?.to_bool();
    &'m str as String: |raw| if let Stored::String(at) = raw.cell.get() { Some(raw.segment.text(at)) } else { None };
    String: |raw| raw.read::<&str>().map(str::to_owned);
    Binary<&'m str> as Binary: |raw| if let Stored::Binary(at) = raw.cell.get() { Some(Binary::from_encoded(raw.segment.text(at))) } else { None };
    Binary: |raw| Some(Binary::from_encoded(raw.read::<Binary<&str>>()?.as_str().to_owned()));
}

impl<'m> Read<'m> for Value<'m> {
    fn read(raw: Raw<'m>) -> Option<Self> {
        Some(raw.value())
    }

    fn viewed(&self) -> Option<Self> {
        Some(self.clone())
    }
}

impl<'m, V: View<'m>> Read<'m> for V {
    #[inline]
    fn read(raw: Raw<'m>) -> Option<Self> {
        raw.instance_of(V::TY).map(V::wrap)
    }

    fn viewed(&self) -> Option<Value<'m>> {
        Some(Value::Instance(self.as_instance()))
    }
}

impl<T: Entity> Read<'_> for Id<T> {
    fn read(raw: Raw<'_>) -> Option<Self> {
        raw.instance_of(T::TY)
            .filter(|instance| !instance.is_temporary())
            .map(|instance| Id::new(instance.number()))
    }

    fn from_number(number: u64) -> Option<Self> {
        Some(Id::new(number))
    }
}

impl Read<'_> for Id<crate::AnyEntity> {
    fn read(raw: Raw<'_>) -> Option<Self> {
        Some(Id::new(raw.store.name(raw.cell.reference()?)))
    }
}

impl<'m, T: Read<'m>> Read<'m> for Option<T> {
    #[inline]
    fn read(raw: Raw<'m>) -> Option<Self> {
        if raw.cell == Cell::UNSET { Some(None) } else { raw.read().map(Some) }
    }
}

impl<'m, T: Read<'m>> Read<'m> for Vec<T> {
    fn read(raw: Raw<'m>) -> Option<Self> {
        let (cells, element) = raw.elements()?;
        cells.iter().map(|&cell| Raw { cell, ..element }.read()).collect()
    }
}

impl<'m, T: Read<'m>> Read<'m> for List<'m, T> {
    fn read(raw: Raw<'m>) -> Option<Self> {
        let (cells, element) = raw.elements()?;
        cells.iter().all(|&cell| Raw { cell, ..element }.read::<T>().is_some()).then(|| List::new(raw.bare()))
    }

    fn viewed(&self) -> Option<Value<'m>> {
        Some(self.raw().value())
    }
}
