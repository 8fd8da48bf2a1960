//! The kinds of step that the tables are made of.

use super::job::Job;
use crate::Result;

/// Each row names entities, `Entity.Attribute`, `Enumeration.ITEM` or `Entity.Rule`, without their `Ifc`. A `*` at
/// the start stands for anything.
pub(super) type Table = &'static [(&'static str, Step)];

/// Works on the instance with this number.
pub(super) type Action = fn(&mut Job<'_>, u64) -> Result<()>;

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// The schemas alone say what happens to the data, and nothing is lost.
    Follows,
    /// The entity gives way to its nearest supertype.
    Supertype,
    /// The entity gives way to this one.
    Becomes(&'static str),
    /// The instance goes, and what it says is written where it was used.
    Inlined,
    /// The attribute has this name now, or one of several that `|` separates.
    Renamed(&'static str),
    /// The attribute's value goes into this property of this set.
    Property(&'static str, &'static str),
    /// The attribute's value goes into a property of its own name, if its instance can have any.
    OwnProperty,
    /// The attribute is left out, since its value follows from others.
    Redundant,
    /// The enumeration item gives way to this one. With `USERDEFINED`, its name is kept as the type's label.
    Item(&'static str),
    /// Runs on each instance of the entity, once all are in the new model.
    Then(Action),
    /// The attribute gets this value where it is missing.
    Supplied(&'static str),
    /// Runs on each instance that has a finding of this rule or attribute.
    Repair(Action),
    /// Such data is dropped, or such a finding stays, for this reason.
    Refused(&'static str),
}

/// The steps for a name that has its `Ifc`.
pub(super) fn find(table: Table, path: &str) -> impl Iterator<Item = Step> {
    let path = path.strip_prefix("Ifc").unwrap_or(path);
    let matches =
        move |name: &str| name == path || name.strip_prefix('*').is_some_and(|ending| path.ends_with(ending));
    table.iter().filter(move |(names, _)| names.split_ascii_whitespace().any(matches)).map(|&(_, step)| step)
}

/// Every name, with its `Ifc`, and its step.
pub(super) fn rows(table: Table) -> impl Iterator<Item = (String, Step)> {
    table.iter().flat_map(|&(names, step)| {
        names.split_ascii_whitespace().map(move |name| (format!("Ifc{name}"), step))
    })
}
