//! Guesses which removed declarations live on under another name. The guesses are only hints.

use std::collections::{BTreeSet, HashMap};

use super::side::Side;
use super::{Paired, Versions};
use crate::ir::{AttributeId, Named, Site, TypeKind};

/// With more pairs of a removal and an addition than this, the schemas are unrelated.
const MOST_PAIRS: usize = 1 << 20;
const CODE: &str = "code";

#[derive(Default)]
pub(super) struct Renames {
    new_names: HashMap<String, String>,
    old_names: HashMap<String, String>,
}

impl Renames {
    pub fn new_name(&self, old: &str) -> Option<&str> {
        self.new_names.get(old).map(String::as_str)
    }

    pub fn to(&self, old: &str) -> Option<String> {
        self.new_name(old).map(|new| format!("likely renamed to {new}"))
    }

    pub fn from(&self, new: &str) -> Option<String> {
        self.old_names.get(new).map(|old| format!("likely renamed from {old}"))
    }
}

/// What can be said of a declaration without using its name.
pub(super) struct Traits {
    name: String,
    /// Only declarations of the same kind are compared.
    kind: &'static str,
    facts: BTreeSet<String>,
}

impl Traits {
    /// How alike two declarations are, if enough to be one.
    fn likeness(&self, other: &Traits) -> Option<f64> {
        let shared = if self.kind == other.kind {
            self.facts.intersection(&other.facts).count()
        } else {
            return None;
        };
        let structure = shared as f64 / (self.facts.len() + other.facts.len() - shared).max(1) as f64;
        if structure < 0.4 {
            return None;
        }
        let spelling =
            strsim::sorensen_dice(&self.name.to_ascii_lowercase(), &other.name.to_ascii_lowercase());
        // Little in common, such as a supertype alone, needs a very close name to go with it.
        let needed = match shared {
            _ if self.kind == CODE => 0.0,
            1 => 0.8,
            2 | 3 if structure < 1.0 => 0.7,
            _ if structure < 0.6 => 0.6,
            _ => 0.0,
        };
        (spelling >= needed).then_some(structure + spelling)
    }
}

impl Versions<'_> {
    pub(super) fn likely_renames<T: Copy>(
        &self,
        pairs: &[Paired<T>],
        traits: impl Fn(&Side, T) -> Traits,
    ) -> Renames {
        let (mut removed, mut added) = (Vec::new(), Vec::new());
        for pair in pairs {
            match *pair {
                Paired::Removed(old) => removed.push(traits(self.old, old)),
                Paired::Added(new) => added.push(traits(self.new, new)),
                Paired::Kept(..) => {}
            }
        }
        let mut renames = Renames::default();
        if removed.len() * added.len() > MOST_PAIRS {
            return renames;
        }
        let all = removed.iter().flat_map(|old| added.iter().map(move |new| (old, new)));
        let mut likely: Vec<_> =
            all.filter_map(|(old, new)| Some((old.likeness(new)?, &old.name, &new.name))).collect();
        likely.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, old, new) in likely {
            if !renames.new_names.contains_key(old) && !renames.old_names.contains_key(new) {
                renames.new_names.insert(old.clone(), new.clone());
                renames.old_names.insert(new.clone(), old.clone());
            }
        }
        renames
    }
}

impl Side<'_> {
    pub(super) fn traits(&self, named: Named) -> Traits {
        let schema = self.schema;
        let mut facts = BTreeSet::new();
        let mut related = |relation: &str, others: &mut dyn Iterator<Item = Named>| {
            facts.extend(others.map(|other| format!("{relation} {}", self.key(other))));
        };
        related("in", &mut self.containers.get(&named).into_iter().flatten().copied());
        let (kind, own): (_, Vec<_>) = match named {
            Named::Entity(id) => {
                related("under", &mut schema[id].supertypes.iter().copied().map(Named::Entity));
                related("over", &mut schema[id].subtypes.iter().copied().map(Named::Entity));
                let facts = |&id: &AttributeId| {
                    let name = self.attribute_key(id).1;
                    [format!("{name} : {}", self.canonical.ty(&schema[id].ty)), name]
                };
                ("entity", schema[id].attributes.iter().flat_map(facts).collect())
            }
            Named::Type(id) => match &schema[id].kind {
                TypeKind::Defined(ty) => ("defined", vec![self.canonical.ty(ty)]),
                TypeKind::Enumeration(items) => {
                    ("enumeration", items.iter().map(|item| item.to_ascii_lowercase()).collect())
                }
                TypeKind::Select(members) => {
                    ("select", members.iter().map(|&member| self.key(member).to_owned()).collect())
                }
            },
        };
        facts.extend(own);
        facts.extend(schema.where_rules(named).iter().map(|rule| self.canonical.expr(&rule.condition)));
        Traits { name: schema.name_of(named).to_owned(), kind, facts }
    }

    /// A function, constant or rule is taken for renamed only if all else is the same.
    pub(super) fn code_traits(&self, site: Site) -> Traits {
        let name = self.site_path(site);
        let own_name = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
        let text = super::algorithms::code(self.canonical, site);
        let words = text.split_inclusive(|character: char| !character.is_alphanumeric() && character != '_');
        let is_own_name = |word: &&str| {
            word.strip_prefix(&own_name)
                .is_some_and(|rest| !rest.starts_with(|next: char| next.is_alphanumeric() || next == '_'))
        };
        let nameless: String = words.filter(|word| !is_own_name(word)).collect();
        Traits { name, kind: CODE, facts: BTreeSet::from([nameless]) }
    }
}
