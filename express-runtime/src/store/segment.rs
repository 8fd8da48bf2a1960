//! A run of cells with their text: what one thread read from one stretch of a file.

use super::cell::{Cell, Stored};
use crate::schema::tables::Ty;

/// A list is a header (a spare half and a length) and then its elements. A record is its name and
/// then a list whose spare half is its line.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Segment {
    pub cells: Vec<Cell>,
    pub text: String,
    /// Zero if it was not read from a file.
    pub first_line: u64,
}

/// Keeps a computed array's lower index positive in a list's spare half, where zero means none.
const LOWER_INDEX_BIAS: i64 = 1 << 30;

impl Segment {
    #[inline(always)]
    pub fn list(&self, at: usize) -> &[Cell] {
        let (_, len) = self.cells[at].halves();
        &self.cells[at + 1..][..len as usize]
    }

    pub fn lower_index(&self, at: usize) -> Option<i64> {
        let (spare, _) = self.cells[at].halves();
        (spare != 0).then(|| i64::from(spare) - LOWER_INDEX_BIAS)
    }

    #[inline]
    pub fn text(&self, at: usize) -> &str {
        let (start, len) = self.cells[at].halves();
        &self.text[start as usize..][..len as usize]
    }

    /// In bytes.
    #[inline(always)]
    pub fn text_len(&self, at: usize) -> usize {
        self.cells[at].halves().1 as usize
    }

    /// The type, or its name if the schema has no such type, and the value.
    #[inline]
    pub fn typed(&self, at: usize) -> (Result<Ty, &str>, Cell) {
        let ty = match self.cells[at].get() {
            Stored::String(name) => Err(self.text(name)),
            _ => Ok(Ty(self.cells[at].bits() as u16)),
        };
        (ty, self.cells[at + 1])
    }

    /// A value without the type names around it, and the innermost of those.
    #[inline]
    pub fn untyped(&self, mut cell: Cell) -> (Result<Ty, &str>, Cell) {
        let mut ty = Err("");
        while let Some(at) = cell.typed() {
            (ty, cell) = self.typed(at);
        }
        (ty, cell)
    }

    pub fn wide(&self, at: usize) -> u64 {
        self.cells[at].bits() << 32 | self.cells[at + 1].bits()
    }

    #[inline]
    pub fn integer(&self, cell: Cell) -> Option<i64> {
        match cell.get() {
            Stored::Integer(value) => Some(value),
            Stored::WideInteger(at) => Some(self.wide(at) as i64),
            _ => None,
        }
    }

    /// The name in a reference that is not resolved.
    #[inline]
    pub fn name(&self, cell: Cell) -> Option<u64> {
        match cell.get() {
            Stored::Name(name) => Some(name),
            Stored::WideName(at) => Some(self.wide(at)),
            _ => None,
        }
    }

    /// Calls `visit` with each cell inside a value that is neither a list nor a typed value.
    pub fn leaves(&self, cell: Cell, visit: &mut impl FnMut(Cell)) {
        match cell.get() {
            Stored::List(at) => self.list(at).iter().for_each(|&element| self.leaves(element, visit)),
            Stored::Typed(at) => self.leaves(self.cells[at + 1], visit),
            _ => visit(cell),
        }
    }

    #[inline]
    fn push(&mut self, cells: &[Cell]) -> usize {
        self.cells.extend_from_slice(cells);
        self.cells.len() - cells.len()
    }

    #[inline(always)]
    fn push_run(&mut self, spare: u32, cells: &[Cell]) -> usize {
        let at = self.cells.len();
        self.cells.push(Cell::pair(spare, cells.len() as u32));
        self.cells.extend_from_slice(cells);
        at
    }

    #[inline(always)]
    pub fn push_list(&mut self, elements: &[Cell]) -> Cell {
        Cell::new(Stored::List(self.push_run(0, elements)))
    }

    pub fn push_array(&mut self, lower_index: i64, elements: &[Cell]) -> Cell {
        let spare = lower_index.clamp(1 - LOWER_INDEX_BIAS, LOWER_INDEX_BIAS - 1) + LOWER_INDEX_BIAS;
        Cell::new(Stored::List(self.push_run(spare as u32, elements)))
    }

    /// Returns the position of the record's list.
    #[inline(always)]
    pub fn push_record(&mut self, name: u64, line: u32, attributes: &[Cell]) -> usize {
        let name = self.push_integer(name as i64);
        self.cells.push(name);
        self.push_run(line, attributes)
    }

    #[inline]
    pub fn record_name(&self, at: usize) -> u64 {
        self.integer(self.cells[at - 1]).unwrap_or_default() as u64
    }

    pub fn push_text(&mut self, text: &str) -> usize {
        let start = self.text.len();
        self.text.push_str(text);
        self.push_span(start, text.len())
    }

    /// For text that is, or will be, in `self.text` already.
    #[inline]
    pub fn push_span(&mut self, start: usize, len: usize) -> usize {
        self.push(&[Cell::pair(start as u32, len as u32)])
    }

    /// `ty` is a string cell if the schema has no such type.
    #[inline]
    pub fn push_typed(&mut self, ty: Result<Ty, Cell>, value: Cell) -> Cell {
        let ty = ty.map_or_else(|name| name, |ty| Cell::pair(0, ty.0.into()));
        Cell::new(Stored::Typed(self.push(&[ty, value])))
    }

    #[inline(always)]
    pub fn push_integer(&mut self, value: i64) -> Cell {
        match Cell::holds_integer(value) {
            true => Cell::new(Stored::Integer(value)),
            false => Cell::new(Stored::WideInteger(self.push_wide(value as u64))),
        }
    }

    #[inline(always)]
    pub fn push_name(&mut self, name: u64) -> Cell {
        match Cell::holds_name(name) {
            true => Cell::new(Stored::Name(name)),
            false => Cell::new(Stored::WideName(self.push_wide(name))),
        }
    }

    #[cold]
    fn push_wide(&mut self, value: u64) -> usize {
        self.push(&[Cell::pair(0, (value >> 32) as u32), Cell::pair(0, value as u32)])
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.cells[..]) + self.text.len()
    }

    /// What a value of a record takes here, with its own cell and any room after it.
    pub fn bytes_of(&self, cell: Cell) -> usize {
        let one = size_of::<Cell>();
        one + match cell.get() {
            Stored::String(at) | Stored::Binary(at) | Stored::UnknownItem(at) | Stored::Invalid(at) => {
                one + self.text_len(at)
            }
            Stored::WideName(_) | Stored::WideInteger(_) => 2 * one,
            Stored::Typed(at) => self.bytes_of(self.cells[at]) + self.bytes_of(self.cells[at + 1]),
            Stored::List(at) => {
                let room =
                    self.cells[at + 1 + self.list(at).len()..].iter().take_while(|&&it| it == Cell::SPARE);
                one * (1 + room.count()) + self.list(at).iter().map(|&it| self.bytes_of(it)).sum::<usize>()
            }
            _ => 0,
        }
    }

    /// Whether a value here is written like one in another segment.
    pub fn is_same(&self, cell: Cell, other: &Self, theirs: Cell) -> bool {
        let all_same = |ours: &[Cell], theirs: &[Cell]| {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(&a, &b)| self.is_same(a, other, b))
        };
        match (cell.get(), theirs.get()) {
            (Stored::String(a), Stored::String(b)) | (Stored::Binary(a), Stored::Binary(b)) => {
                self.text(a) == other.text(b)
            }
            (Stored::WideInteger(a), Stored::WideInteger(b)) => self.wide(a) == other.wide(b),
            (Stored::Typed(a), Stored::Typed(b)) => all_same(&self.cells[a..a + 2], &other.cells[b..b + 2]),
            (Stored::List(a), Stored::List(b)) => all_same(self.list(a), other.list(b)),
            (Stored::Integer(whole), Stored::Real(real)) => whole as f64 == real,
            (ours, theirs) => ours == theirs,
        }
    }

    /// Copies a value from another segment.
    pub fn push_copy(&mut self, from: &Segment, cell: Cell) -> Cell {
        let same: fn(u32) -> Option<u32> = Some;
        self.push_mapped(from, cell, &same).unwrap_or(Cell::UNSET)
    }

    /// Likewise, with new targets for its references. Aggregates leave out those that have none.
    pub fn push_mapped(
        &mut self,
        from: &Segment,
        cell: Cell,
        target: &impl Fn(u32) -> Option<u32>,
    ) -> Option<Cell> {
        let mut text = |at| self.push_text(from.text(at));
        Some(Cell::new(match cell.get() {
            Stored::Reference(index) => Stored::Reference(target(index)?),
            Stored::String(at) => Stored::String(text(at)),
            Stored::Binary(at) => Stored::Binary(text(at)),
            Stored::UnknownItem(at) => Stored::UnknownItem(text(at)),
            Stored::Invalid(at) => Stored::Invalid(text(at)),
            Stored::WideName(at) => Stored::WideName(self.push_wide(from.wide(at))),
            Stored::WideInteger(at) => Stored::WideInteger(self.push_wide(from.wide(at))),
            Stored::Typed(at) => {
                let pair = [
                    self.push_copy(from, from.cells[at]),
                    self.push_mapped(from, from.cells[at + 1], target)?,
                ];
                Stored::Typed(self.push(&pair))
            }
            Stored::List(at) => {
                let elements: Vec<_> = from
                    .list(at)
                    .iter()
                    .filter_map(|&element| self.push_mapped(from, element, target))
                    .collect();
                return Some(self.push_list(&elements));
            }
            _ => return Some(cell),
        }))
    }
}
