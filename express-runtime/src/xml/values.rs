//! From text to values, as their types say. Text that is no such value is kept as a string, and reported as one.

use super::{EMPTY_WORD, INNER_SPACE};
use crate::schema::tables::{AggregateDef, AggregateKind, Item, Ty, TypeKind};
use crate::store::{Cell, Segment, Stored};
use crate::{Binary, Logical, Schema};

/// A value that is not an aggregate. `extra_bits` is the padding at the end of a binary one.
pub(super) fn simple(schema: &Schema, segment: &mut Segment, text: &str, ty: Ty, extra_bits: usize) -> Cell {
    let word = text.trim_ascii();
    let value = match schema.type_kind(ty) {
        Some(TypeKind::Binary(_)) => binary(segment, word, extra_bits),
        Some(TypeKind::String(_) | TypeKind::Generic) => None,
        Some(_) if word.is_empty() => Some(Cell::UNSET),
        Some(TypeKind::Integer | TypeKind::Number) if let Ok(whole) = word.parse() => {
            Some(segment.push_integer(whole))
        }
        Some(TypeKind::Integer | TypeKind::Number | TypeKind::Real) => {
            match fast_float2::parse::<f64, _>(word) {
                Ok(real) if real.is_finite() => Some(Cell::new(Stored::Real(real))),
                Ok(_) => Some(Cell::new(Stored::Invalid(segment.push_text(word)))),
                Err(_) => None,
            }
        }
        Some(TypeKind::Boolean | TypeKind::Logical) => {
            logical(word).map(|it| Cell::new(Stored::Item(Item::from_logical(it))))
        }
        Some(TypeKind::Enumeration(..)) => item(schema, segment, word),
        _ => None,
    };
    value.unwrap_or_else(|| Cell::new(Stored::String(segment.push_text(text))))
}

/// The elements of an aggregate that is written as words.
pub(super) fn words(schema: &Schema, segment: &mut Segment, text: &str, ty: Ty) -> Vec<Cell> {
    let element = schema.innermost(ty);
    if !matches!(schema.type_kind(element), Some(TypeKind::String(_))) {
        return text.split_ascii_whitespace().map(|word| simple(schema, segment, word, element, 0)).collect();
    }
    let words = text.split_ascii_whitespace().map(|word| if word == EMPTY_WORD { "" } else { word });
    words.map(|it| Cell::new(Stored::String(segment.push_text(&it.replace(INNER_SPACE, " "))))).collect()
}

/// Exporters write an unset list as an empty one, so that counts only where the bounds allow it.
pub(super) fn may_be_empty(schema: &Schema, ty: Ty) -> bool {
    schema.levels(ty).next().is_some_and(|level| level.low.fixed().unwrap_or(0) < 1)
}

fn logical(word: &str) -> Option<Logical> {
    let names =
        [("true", Logical::True), ("1", Logical::True), ("false", Logical::False), ("0", Logical::False)];
    names
        .into_iter()
        .chain([("unknown", Logical::Unknown)])
        .find(|it| it.0.eq_ignore_ascii_case(word))
        .map(|it| it.1)
}

fn item(schema: &Schema, segment: &mut Segment, word: &str) -> Option<Cell> {
    let is_name = word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let unknown = || is_name.then(|| Stored::UnknownItem(segment.push_text(&word.to_ascii_uppercase())));
    schema.find_item(word.as_bytes()).map(Stored::Item).or_else(unknown).map(Cell::new)
}

fn binary(segment: &mut Segment, digits: &str, extra_bits: usize) -> Option<Cell> {
    digits.bytes().all(|byte| byte.is_ascii_hexdigit()).then_some(())?;
    let mut encoded = format!("0{}", digits.to_ascii_uppercase());
    if extra_bits > 0 {
        let bits = (4 * digits.len()).checked_sub(extra_bits)?;
        encoded = Binary::from_bits(Binary::from_encoded(&encoded).bits().take(bits)).as_str().to_owned();
    }
    Some(Cell::new(Stored::Binary(segment.push_text(&encoded))))
}

/// The elements of nested aggregates, one after another.
#[derive(Clone, Copy)]
pub(super) struct Flat<'a> {
    pub cells: &'a [Cell],
    /// The indices of each, or none.
    pub positions: &'a [Vec<i64>],
    /// The length at each level, or none.
    pub sizes: &'a [i64],
}

impl Flat<'_> {
    /// Finds the rows from the positions, else from the sizes, else from the type's bounds.
    pub fn nest(self, segment: &mut Segment, levels: &[&AggregateDef]) -> Cell {
        self.nest_from(segment, levels, 0)
    }

    fn nest_from(self, segment: &mut Segment, levels: &[&AggregateDef], depth: usize) -> Cell {
        if depth + 1 >= levels.len() || self.cells.iter().all(|cell| cell.list().is_some()) {
            return segment.push_list(self.cells);
        }
        let is_placed =
            !self.positions.is_empty() && self.positions.iter().all(|it| it.len() == levels.len());
        let lengths: Vec<usize> = if is_placed {
            self.positions.chunk_by(|a, b| a[depth] == b[depth]).map(<[_]>::len).collect()
        } else {
            let size = |level: usize| match self.sizes.len() == levels.len() {
                true => usize::try_from(self.sizes[level]).ok(),
                false => fixed_size(levels[level]),
            };
            let row = (depth + 1..levels.len()).try_fold(1usize, |row, level| row.checked_mul(size(level)?));
            self.cells.chunks(row.filter(|&row| row > 0).unwrap_or(usize::MAX)).map(<[_]>::len).collect()
        };
        let mut start = 0;
        let rows = lengths.into_iter().map(|length| {
            let row = start..start + length;
            start = row.end;
            let positions = if is_placed { &self.positions[row.clone()] } else { &[] };
            Self { cells: &self.cells[row], positions, ..self }.nest_from(segment, levels, depth + 1)
        });
        let rows: Vec<_> = rows.collect();
        segment.push_list(&rows)
    }
}

/// The one length that the bounds allow.
pub(super) fn fixed_size(level: &AggregateDef) -> Option<usize> {
    let (low, high) = (level.low.fixed()?, level.high.fixed()?);
    let size = if level.kind == AggregateKind::Array { high.checked_sub(low)?.checked_add(1)? } else { high };
    usize::try_from(size).ok().filter(|_| level.kind == AggregateKind::Array || low == high)
}
