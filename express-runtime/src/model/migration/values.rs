//! One value from its old type to its new one. A value that did not have its old type is copied as it is.

use crate::Schema;
use crate::schema::tables::{Item, Ty, TypeKind};
use crate::schema::{Kind, Layouts};
use crate::store::{Cell, Segment, Stored};

/// The old schema's numbers in the new one.
pub(super) struct Conversion<'a> {
    from: &'static Schema,
    to: &'static Schema,
    /// By record.
    kinds: &'a [Option<Kind>],
    items: Vec<Option<Item>>,
    /// By the number of the old type.
    types: Vec<Option<Ty>>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Loss {
    pub is_any: bool,
    /// Whether nothing is left, and it held an instance.
    pub is_of_an_instance: bool,
    /// Whether a value that named its type names another now.
    pub is_of_a_type_name: bool,
}

/// Converts the values of one record.
pub(super) struct Values<'a> {
    numbers: &'a Conversion<'a>,
    source: &'a Segment,
    target: &'a mut Segment,
    layouts: &'a Layouts,
    loss: Loss,
}

impl<'a> Conversion<'a> {
    pub fn new(from: &'static Schema, to: &'static Schema, kinds: &'a [Option<Kind>]) -> Self {
        let items = from.tables.items.iter().map(|name| to.find_item(name.as_bytes())).collect();
        let named = (0..from.tables.entities.len() + from.tables.named_types).map(|it| Ty(it as u16));
        let types = named.map(|ty| to.find_type(from.name_of(ty).as_bytes())).collect();
        Self { from, to, kinds, items, types }
    }

    pub fn between<'b>(
        &'b self,
        source: &'b Segment,
        target: &'b mut Segment,
        layouts: &'b Layouts,
    ) -> Values<'b> {
        Values { numbers: self, source, target, layouts, loss: Loss::default() }
    }
}

impl Values<'_> {
    /// What fits of it, or else `$`.
    pub fn convert(&mut self, cell: Cell, from: Ty, to: Ty) -> (Cell, Loss) {
        let converted = self.value(cell, from, to);
        let loss = std::mem::take(&mut self.loss);
        let is_of_an_instance = loss.is_of_an_instance && converted.is_none();
        (
            converted.unwrap_or(Cell::UNSET),
            Loss { is_any: loss.is_any || converted.is_none(), is_of_an_instance, ..loss },
        )
    }

    fn value(&mut self, cell: Cell, from: Ty, to: Ty) -> Option<Cell> {
        let Conversion { from: old, to: new, .. } = *self.numbers;
        match (cell.get(), old.type_kind(from), new.type_kind(to)) {
            (Stored::Real(_), Some(TypeKind::Real), Some(TypeKind::Real)) | (Stored::Unset, ..) => Some(cell),
            (Stored::List(at), Some(TypeKind::Aggregate(was)), Some(TypeKind::Aggregate(is))) => {
                let elements = self.source.list(at);
                let kept: Vec<_> =
                    elements.iter().filter_map(|&it| self.value(it, was.element, is.element)).collect();
                self.loss.is_any |= kept.len() < elements.len();
                (elements.is_empty() || !kept.is_empty()).then(|| self.target.push_list(&kept))
            }
            (Stored::Typed(at), Some(TypeKind::Select(_)), kind)
                if let (Ok(written), inner) = self.source.typed(at) =>
            {
                match kind {
                    Some(TypeKind::Select(_)) if !old.is_select(written) => {
                        let (cell, member) = self.typed(inner, written, to)?;
                        self.loss.is_of_a_type_name |=
                            self.numbers.types[usize::from(written.0)] != Some(member);
                        Some(cell)
                    }
                    _ => self.value(inner, written, to),
                }
            }
            (Stored::Reference(index), .., None | Some(TypeKind::Select(_) | TypeKind::Entity(_))) => {
                self.reference(index, to)
            }
            (stored, kind, _) if !has_form(stored, kind) => Some(self.verbatim(cell)),
            (_, _, Some(TypeKind::Select(_))) => self.typed(cell, from, to).map(|it| it.0),
            (Stored::List(at), Some(TypeKind::Aggregate(was)), _) => match self.source.list(at) {
                &[only] => self.value(only, was.element, to),
                _ => None,
            },
            (_, _, Some(TypeKind::Aggregate(is))) => {
                self.value(cell, from, is.element).map(|it| self.target.push_list(&[it]))
            }
            (stored, _, kind) => self.simple(cell, stored, kind?),
        }
    }

    /// One to an unknown entity had a finding already, and keeps it.
    fn reference(&mut self, index: u32, to: Ty) -> Option<Cell> {
        let layout = self.numbers.kinds[index as usize].map(|kind| self.layouts.get(kind));
        let fits = layout.is_some_and(|it| it.fits(self.numbers.to, to) || it.entities.is_empty());
        self.loss.is_of_an_instance |= !fits;
        fits.then_some(Cell::new(Stored::Reference(index)))
    }

    /// In a SELECT: under its own type's name or that of a type it is built on, or else the one type that takes it.
    fn typed(&mut self, cell: Cell, from: Ty, select: Ty) -> Option<(Cell, Ty)> {
        let Conversion { from: old, to: new, .. } = *self.numbers;
        let namesakes = old.chain(from).filter_map(|(ty, _)| *self.numbers.types.get(usize::from(ty.0))?);
        let member = namesakes.into_iter().find(|&it| new.lists(select, it)).or_else(|| {
            let all = (0..new.tables.named_types).map(|at| Ty((new.tables.entities.len() + at) as u16));
            let shape = |schema: &Schema, ty| schema.type_kind(ty).map(std::mem::discriminant);
            let mut alike = all.filter(|&it| new.lists(select, it) && shape(new, it) == shape(old, from));
            alike.next().filter(|_| alike.next().is_none())
        })?;
        let inner = self.value(cell, from, member)?;
        let names = [member].into_iter().chain(new.wrappers(select, member).into_iter().rev());
        Some((names.fold(inner, |cell, ty| self.target.push_typed(Ok(ty), cell)), member))
    }

    fn simple(&mut self, cell: Cell, stored: Stored, kind: &TypeKind) -> Option<Cell> {
        let Conversion { from: old, to: new, .. } = *self.numbers;
        let among = |item: Option<Item>, items: &[Item]| {
            item.filter(|it| items.contains(it)).map(Stored::Item).map(Cell::new)
        };
        match (stored, kind) {
            (Stored::Real(real), TypeKind::Integer) => {
                Some(self.target.push_integer(crate::eval::to_integer(Some(real))?))
            }
            (Stored::Integer(whole), TypeKind::Real) => Some(Cell::new(Stored::Real(whole as f64))),
            (Stored::Item(item), TypeKind::Enumeration(items, _)) => {
                among(self.numbers.items[usize::from(item.0)], items)
            }
            (Stored::Item(item), TypeKind::Boolean) => among(Some(item), &Item::BOOLEANS),
            (Stored::Item(item), TypeKind::Logical) => item.logical().map(|_| cell),
            (Stored::Item(item), TypeKind::String(_)) => {
                Some(Cell::new(Stored::String(self.target.push_text(old.item_name(item)))))
            }
            (Stored::String(at), TypeKind::Enumeration(items, _)) => {
                among(new.find_item(self.source.text(at).as_bytes()), items)
            }
            _ => has_form(stored, Some(kind)).then(|| self.verbatim(cell)),
        }
    }

    /// As it is written, in the new schema's numbers.
    pub fn verbatim(&mut self, cell: Cell) -> Cell {
        let Conversion { from: old, kinds, .. } = *self.numbers;
        match cell.get() {
            Stored::Item(item) => match self.numbers.items[usize::from(item.0)] {
                Some(item) => Cell::new(Stored::Item(item)),
                None => Cell::new(Stored::UnknownItem(self.target.push_text(old.item_name(item)))),
            },
            Stored::Reference(index) if kinds[index as usize].is_none() => {
                self.loss.is_any = true;
                Cell::UNSET
            }
            Stored::List(at) => {
                let elements: Vec<_> = self.source.list(at).iter().map(|&it| self.verbatim(it)).collect();
                self.target.push_list(&elements)
            }
            Stored::Typed(at) => {
                let (written, inner) = self.source.typed(at);
                let (inner, known) =
                    (self.verbatim(inner), written.ok().and_then(|it| self.numbers.types[usize::from(it.0)]));
                let name = written.map_or_else(str::to_owned, |it| old.name_of(it).to_ascii_uppercase());
                let ty = known.ok_or_else(|| Cell::new(Stored::String(self.target.push_text(&name))));
                self.target.push_typed(ty, inner)
            }
            _ => self.target.push_copy(self.source, cell),
        }
    }

    /// The one cell of a record whose entity the new schema lacks.
    pub fn foreign(&mut self, entity: &str, values: &[Cell]) -> Cell {
        let name =
            Cell::new(Stored::String(self.target.push_text(&entity.replace('+', "_").to_ascii_uppercase())));
        let values = self.target.push_list(values);
        self.target.push_typed(Err(name), values)
    }
}

/// Whether a value is written as one of its type is. An entity has no kind.
fn has_form(stored: Stored, kind: Option<&TypeKind>) -> bool {
    use TypeKind::{
        Aggregate, Binary, Boolean, Entity, Enumeration, Generic, Integer, Logical, Number, Real, Select,
        String,
    };
    matches!(
        (stored, kind),
        (Stored::Real(_) | Stored::Integer(_) | Stored::WideInteger(_), Some(Real | Integer | Number))
            | (Stored::Item(_), Some(Enumeration(..) | Boolean | Logical))
            | (Stored::String(_), Some(String(_)))
            | (Stored::Binary(_), Some(Binary(_)))
            | (Stored::List(_), Some(Aggregate(_)))
            | (Stored::Reference(_), None | Some(Select(_) | Entity(_)))
            | (_, Some(Generic))
    )
}
