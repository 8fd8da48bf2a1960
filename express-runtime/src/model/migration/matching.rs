//! Which new entity and attribute stands for each old one.

use std::collections::HashMap;

use super::Hints;
use crate::schema::tables::Ty;
use crate::schema::{Field, Kind, Layout, Layouts};
use crate::store::Store;
use crate::{Error, ErrorKind, Result, Schema};

/// The new layout of each record, or `None` if it has none.
pub(super) fn kinds(old: &Store, layouts: &Layouts, to: &Schema, hints: &Hints) -> Result<Vec<Option<Kind>>> {
    let (mut kinds, mut known) = (vec![None; old.records.len()], HashMap::new());
    for (index, record) in old.live() {
        let layout = old.layout(index);
        let own = hints.exceptions.get(&old.name(index)).and_then(|name| to.find_entity(name.as_bytes()));
        kinds[index as usize] = match known.get(&layout.kind.0) {
            _ if record.is_irregular() => {
                let namesake = to.find_entity(layout.name.as_bytes()).filter(|_| !layout.complex);
                Some(namesake.map_or(layouts.unknown(), |entity| Kind(entity.0)))
            }
            _ if own.is_some() => own.map(|entity| Kind(entity.0)),
            Some(&kind) => kind,
            None => *known.entry(layout.kind.0).or_insert(successor(old.schema, layout, layouts, to, hints)?),
        };
    }
    Ok(kinds)
}

fn successor(
    from: &Schema,
    old: &Layout,
    layouts: &Layouts,
    to: &Schema,
    hints: &Hints,
) -> Result<Option<Kind>> {
    if let Some((_, named)) = hints.successors.iter().find(|it| it.0.eq_ignore_ascii_case(&old.name)) {
        return Ok(named
            .as_ref()
            .and_then(|name| to.find_entity(name.as_bytes()))
            .map(|entity| Kind(entity.0)));
    }
    let namesake = |&entity: &Ty| to.find_entity(from.name_of(entity).as_bytes());
    let mut surviving: Vec<_> = old.entities.iter().filter_map(namesake).collect();
    if !old.complex {
        // Supertypes come first, and an abstract one has no instances of its own.
        let nearest = surviving.into_iter().rfind(|&entity| !to.entity(entity).is_abstract);
        return Ok(nearest.map(|entity| Kind(entity.0)));
    }
    surviving.dedup();
    let too_many = || Error::new(ErrorKind::Limit, "the model combines entities in too many ways");
    (!surviving.is_empty())
        .then(|| layouts.combining(&surviving).map(|it| it.kind).ok_or_else(too_many))
        .transpose()
}

/// Where the values of a new layout come from.
pub(super) struct Matching {
    /// For each written attribute, the position of the old one.
    pub sources: Vec<Option<usize>>,
    /// The old attributes that are the source of none.
    pub unplaced: Vec<usize>,
    /// The matches that rest on place and type alone, until they are reported.
    pub guesses: Vec<String>,
}

impl Matching {
    pub fn new(store: &Store, old: &Layout, to: &Schema, new: &Layout, hints: &Hints) -> Self {
        let (from, old_fields, new_fields) =
            (store.schema, &old.fields[..old.arity], &new.fields[..new.arity]);
        let hint = |field: &Field| {
            let is_for_it = |[entity, name, _]: &&[String; 3]| {
                name.eq_ignore_ascii_case(from.attribute(field.attr).name)
                    && from.find_entity(entity.as_bytes()).is_some_and(|it| old.is_a(it))
            };
            hints.renames.iter().find(is_for_it).map(|[.., name]| name.as_str())
        };
        let mut matching = Self { sources: vec![None; new.arity], unplaced: Vec::new(), guesses: Vec::new() };
        for (position, field) in old_fields.iter().enumerate() {
            let def = from.attribute(field.attr);
            let qualified = |name| new.find_attribute(to, &format!("{}.{name}", from.name_of(def.owner)));
            let mut names = hint(field).unwrap_or(def.name).split('|');
            let namesake = names.find_map(|name| qualified(name).or_else(|| new.find_attribute(to, name)));
            match namesake.and_then(|attr| new.field(attr)).filter(|it| it.1.is_explicit()) {
                Some((place, _)) if matching.sources[place].is_none() => {
                    matching.sources[place] = Some(position)
                }
                _ => matching.unplaced.push(position),
            }
        }
        // An attribute of the same type, right after the same neighbour, has been renamed.
        for position in std::mem::take(&mut matching.unplaced) {
            let field = &old_fields[position];
            let before = |earlier: usize| matching.sources.iter().position(|&it| it == Some(earlier));
            let place = position.checked_sub(1).map_or(Some(0), |earlier| before(earlier).map(|it| it + 1));
            let is_twin = |&place: &usize| {
                new_fields.get(place).is_some_and(|it| {
                    it.is_explicit() && to.describe(it.ty).eq_ignore_ascii_case(&from.describe(field.ty))
                }) && matching.sources[place].is_none()
            };
            match place.filter(is_twin).filter(|_| hint(field).is_none() && field.is_explicit()) {
                Some(place) => {
                    let [was, is] =
                        [from.attribute(field.attr).name, to.attribute(new_fields[place].attr).name];
                    matching.guesses.push(format!("{}.{was} is taken to be renamed to {is}", old.name));
                    matching.sources[place] = Some(position);
                }
                None => matching.unplaced.push(position),
            }
        }
        matching
    }
}
