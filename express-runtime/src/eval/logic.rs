//! A schema's code: its rules, derived attributes and computed bounds, compiled or interpreted.

use std::any::Any;
use std::panic::RefUnwindSafe;
use std::sync::OnceLock;

use super::{Cx, Entity, Val};
use crate::schema::tables::{Attr, Ty};
use crate::store::Store;
use crate::{Finding, Logical, Schema};

pub type EntityRuleFn = for<'m> fn(&Cx<'m>, Option<Entity<'m>>) -> Logical;
pub type TypeRuleFn = for<'m> fn(&Cx<'m>, Val<'m>) -> Logical;
pub type GlobalRuleFn = for<'m> fn(&Cx<'m>) -> Logical;
pub type DeriveFn = for<'m> fn(&Cx<'m>, Option<Entity<'m>>) -> Val<'m>;
/// Divides the checking of what a specification says in prose into jobs, whatever the number of threads.
pub type InformalFn = fn(&Store) -> Vec<InformalJob<'_>>;
pub type InformalJob<'m> = Box<dyn FnOnce() -> Remarks + Send + 'm>;

/// What an informal job found. Records go by their index.
#[derive(Default)]
pub struct Remarks {
    pub findings: Vec<(u32, Finding)>,
    /// Why a record could not be evaluated. Each is reported once, unless the record has an error.
    pub obstacles: Vec<(u32, Finding)>,
    pub unevaluated_curves: Vec<u32>,
}

/// Code that was not compiled.
pub trait Routine: Sync + RefUnwindSafe {
    /// `this` is `SELF`.
    fn run<'m>(&self, cx: &Cx<'m>, this: Val<'m>) -> Val<'m>;
}

/// What [`Schema::new`] is given beside its tables.
pub struct Logic {
    routines: Routines,
    index: OnceLock<Index>,
}

pub struct Routines {
    /// Those of entities and types, sorted by owner.
    pub rules: &'static [(Ty, Rule)],
    pub global_rules: &'static [GlobalRule],
    pub derived: &'static [(Attr, Derivation)],
    /// By the number in [`Bound::Computed`](crate::schema::tables::Bound::Computed).
    pub bounds: &'static [Derivation],
    pub informal: Option<InformalFn>,
}

pub struct Rule {
    pub label: &'static str,
    pub check: Check,
    /// Empty if the generator was told to leave it out.
    pub express: &'static str,
    /// What it requires, and then what each of its clauses does. A sentence that cannot be derived is empty.
    pub sentences: &'static [&'static str],
}

pub struct GlobalRule {
    pub name: &'static str,
    /// False if it is for an entity that the root schema does not interface.
    pub applies: bool,
    pub rules: &'static [Rule],
}

#[derive(Clone, Copy)]
pub enum Check {
    Entity(EntityRuleFn),
    Type(TypeRuleFn),
    Global(GlobalRuleFn),
    Interpreted(&'static dyn Routine),
}

#[derive(Clone, Copy)]
pub enum Derivation {
    Compiled(DeriveFn),
    Interpreted(&'static dyn Routine),
}

pub(crate) struct Index {
    pub routines: &'static Routines,
    /// By the number of the owner.
    rules: Box<[&'static [(Ty, Rule)]]>,
    /// By the number of the attribute.
    derived: Box<[Option<Derivation>]>,
}

impl Logic {
    pub const fn new(routines: Routines) -> Self {
        Self { routines, index: OnceLock::new() }
    }
}

impl Index {
    #[inline]
    pub fn rules(&self, owner: Ty) -> impl DoubleEndedIterator<Item = &'static Rule> + use<> {
        self.rules.get(usize::from(owner.0)).copied().unwrap_or_default().iter().map(|(_, rule)| rule)
    }

    #[inline]
    pub fn derivation(&self, attr: Attr) -> Option<Derivation> {
        self.derived[usize::from(attr.0)]
    }
}

impl Rule {
    pub(crate) fn sentence(&self, position: usize) -> Option<&'static str> {
        self.sentences.get(position).copied().filter(|text| !text.is_empty())
    }
}

impl Check {
    #[inline(always)]
    pub(crate) fn run<'m>(self, cx: &Cx<'m>, this: Val<'m>) -> Logical {
        match self {
            Self::Entity(check) => check(cx, this.entity()),
            Self::Type(check) => check(cx, this),
            Self::Global(check) => check(cx),
            Self::Interpreted(routine) => routine.run(cx, this).logical().unwrap_or_default(),
        }
    }
}

impl Derivation {
    #[inline(always)]
    pub(crate) fn run<'m>(self, cx: &Cx<'m>, this: Option<Entity<'m>>) -> Val<'m> {
        match self {
            Self::Compiled(derive) => derive(cx, this),
            Self::Interpreted(routine) => routine.run(cx, this.into()),
        }
    }
}

impl Schema {
    /// Every entity, type and global WHERE rule, as `Owner.Label`.
    pub fn rules(&self) -> impl Iterator<Item = String> + use<> {
        self.requirements().map(|(name, _)| name)
    }

    /// The same, each with a plain sentence that says what it requires, if there is one.
    pub fn requirements(&self) -> impl Iterator<Item = (String, Option<&'static str>)> + use<> {
        let routines = self.logic().routines;
        let owned = routines.rules.iter().map(|(owner, rule)| (self.name_of(*owner), rule));
        let global = routines.global_rules.iter().filter(|it| it.applies);
        let all = owned.chain(global.flat_map(|it| it.rules.iter().map(|rule| (it.name, rule))));
        let named = all.map(|(owner, rule)| (format!("{owner}.{}", rule.label), rule.sentence(0)));
        named.collect::<Vec<_>>().into_iter()
    }

    pub(crate) fn logic(&self) -> &'static Index {
        let logic: &'static dyn Any = self.logic;
        let Logic { routines, index } = logic.downcast_ref().expect("only the header's schema has no logic");
        index.get_or_init(|| {
            let mut rules = vec![&routines.rules[..0]; self.tables.entities.len() + self.tables.named_types];
            for owned in routines.rules.chunk_by(|a, b| a.0 == b.0) {
                rules[usize::from(owned[0].0.0)] = owned;
            }
            let mut derived = vec![None; self.tables.attributes.len()];
            for &(attr, derivation) in routines.derived {
                derived[usize::from(attr.0)] = Some(derivation);
            }
            Index { routines, rules: rules.into(), derived: derived.into() }
        })
    }
}
