//! Lists as arrays. The elements stay where they are; only the lower index changes.

use crate::eval::prelude::*;
use crate::private::tables::AggregateKind;

pub fn list_to_array<'m>(
    cx: &Cx<'m>,
    list: Option<Aggregate<'m>>,
    low: Option<i64>,
    high: Option<i64>,
) -> Option<Aggregate<'m>> {
    // The body places every element but the first by an index that it computes from `low`.
    let is_placeable = low.is_some() || list?.len() < 2;
    let list = cx.shape(list, &[Shape::List]).filter(|_| is_placeable && !is_misfit(cx, list, low, high));
    cx.shape(list, &[Shape::Array(low)])
}

pub fn make_array_of_array<'m>(
    cx: &Cx<'m>,
    rows: Option<Aggregate<'m>>,
    first_row: Option<i64>,
    last_row: Option<i64>,
    first_column: Option<i64>,
    last_column: Option<i64>,
) -> Option<Aggregate<'m>> {
    let rows = rows
        .filter(|_| first_row.is_some() && last_row.is_some() && !is_misfit(cx, rows, first_row, last_row))?;
    if cx.elements(rows).any(|row| is_misfit(cx, row.aggregate(), first_column, last_column)) {
        return None;
    }
    let row = |at| Val::from(list_to_array(cx, cx.element(rows, at).aggregate(), first_column, last_column));
    cx.shape(cx.filled(AggregateKind::List, rows.len(), rows.len(), row), &[Shape::Array(first_row)])
}

/// Whether the list is known not to have one element for each index.
fn is_misfit<'m>(cx: &Cx<'m>, list: Option<Aggregate<'m>>, low: Option<i64>, high: Option<i64>) -> bool {
    list.size().differs_from(cx.plus(cx.minus(high, low), Some(1))).is_true()
}
