//! The values that a type may have, and whether two types have any in common (ISO 10303-11, 12.11).

use std::cell::{Cell, OnceCell};
use std::collections::HashSet;

use crate::ast;
use crate::ir::{AggregateType, EntityId, Named, Schema, Type, TypeId, TypeKind};
use crate::resolve::Notes;

/// A SELECT with more members than this, nested ones included, is taken to hold anything.
const MOST_MEMBERS: usize = 1024;
/// For each [`Budget`].
const MOST_STEPS: usize = 1024;

/// One sort of value. A SELECT has several.
#[derive(Clone, Copy)]
pub(super) enum Sort<'t> {
    Anything,
    Number,
    Logical,
    String,
    Binary,
    AnyEntity,
    Entity(EntityId),
    Enumeration(TypeId),
    Aggregate(&'t AggregateType),
}

/// The steps left for one question about types, which may be recursive or huge.
pub(super) struct Budget(Cell<usize>);

impl Budget {
    pub fn new() -> Self {
        Budget(Cell::new(MOST_STEPS))
    }

    /// Takes a step, and says whether there was none left.
    pub fn is_spent(&self) -> bool {
        self.0.replace(self.0.get().saturating_sub(1)) == 0
    }
}

/// How close two entities must be to count as compatible.
#[derive(Clone, Copy)]
enum Closeness {
    OneInstance,
    OneFamily,
}

pub(super) struct Domains<'a> {
    schema: &'a Schema,
    notes: &'a Notes<'a>,
    /// For each SELECT.
    members: Vec<OnceCell<Vec<Sort<'a>>>>,
    /// For each enumeration, in lower case.
    items: Vec<OnceCell<HashSet<String>>>,
}

impl<'a> Domains<'a> {
    pub fn new(schema: &'a Schema, notes: &'a Notes<'a>) -> Self {
        let count = schema.types.len();
        Domains { schema, notes, members: vec![OnceCell::new(); count], items: vec![OnceCell::new(); count] }
    }

    pub fn sorts<'t>(&'t self, ty: &'t Type) -> impl Iterator<Item = Sort<'t>> + use<'t> {
        let (only, members): (_, &[Sort]) = match sort(self.schema, ty) {
            Ok(only) => (Some(only), &[]),
            Err(select) => (None, self.members[select.0].get_or_init(|| self.flatten(select))),
        };
        only.into_iter().chain(members.iter().copied())
    }

    /// The element types of the aggregates that a value may be.
    pub fn elements<'t>(&'t self, ty: &'t Type) -> impl Iterator<Item = &'t Type> + use<'t> {
        self.sorts(ty).filter_map(|sort| match sort {
            Sort::Aggregate(aggregate) => Some(&aggregate.element),
            Sort::Anything => Some(&Type::Generic),
            _ => None,
        })
    }

    pub fn may_be_aggregate(&self, ty: &Type) -> bool {
        self.elements(ty).next().is_some()
    }

    /// Whether some value could be of both types. The kinds of aggregates are not compared.
    pub fn overlap(&self, a: &Type, b: &Type) -> bool {
        self.compatible(a, b, Closeness::OneInstance, &Budget::new())
    }

    /// As `overlap`, but entities need only be related, since a supertype may hold both.
    pub fn are_akin(&self, a: &Type, b: &Type) -> bool {
        self.compatible(a, b, Closeness::OneFamily, &Budget::new())
    }

    /// Whether a value may be the item of this name. Items of different enumerations compare by name.
    pub fn has_item(&self, ty: &Type, item: &str) -> bool {
        let key = item.to_ascii_lowercase();
        self.sorts(ty).any(|sort| match sort {
            Sort::Enumeration(id) => self.notes.is_incomplete || self.items(id).contains(&key),
            other => matches!(other, Sort::Anything),
        })
    }

    /// Whether a value may be the entity, or hold it in aggregates of any depth.
    pub fn may_refer_to(&self, ty: &Type, entity: EntityId, budget: &Budget) -> bool {
        self.sorts(ty).any(|sort| match sort {
            Sort::Aggregate(it) => budget.is_spent() || self.may_refer_to(&it.element, entity, budget),
            _ => self.sorts_agree(sort, Sort::Entity(entity), Closeness::OneInstance, budget),
        })
    }

    fn compatible(&self, a: &Type, b: &Type, closeness: Closeness, budget: &Budget) -> bool {
        matches!((a, b), (Type::Named(a), Type::Named(b)) if a == b)
            || self.sorts(a).any(|a| self.sorts(b).any(|b| self.sorts_agree(a, b, closeness, budget)))
    }

    fn sorts_agree(&self, a: Sort, b: Sort, closeness: Closeness, budget: &Budget) -> bool {
        use Sort::*;
        match (a, b) {
            _ if budget.is_spent() => true,
            (Anything, _) | (_, Anything) | (AnyEntity, Entity(_)) | (Entity(_), AnyEntity) => true,
            (Entity(_), Entity(_)) | (Enumeration(_), Enumeration(_)) if self.notes.is_incomplete => true,
            (Entity(a), Entity(b)) => match closeness {
                Closeness::OneInstance => self.notes.combinations.may_meet(self.schema, a, b),
                Closeness::OneFamily => self.notes.combinations.are_related(a, b),
            },
            (Enumeration(a), Enumeration(b)) => {
                let (a, b) = (self.items(a), self.items(b));
                a.is_empty() || b.is_empty() || a.len().min(b.len()) > MOST_MEMBERS || !a.is_disjoint(b)
            }
            (Aggregate(a), Aggregate(b)) => self.compatible(&a.element, &b.element, closeness, budget),
            _ => std::mem::discriminant(&a) == std::mem::discriminant(&b),
        }
    }

    fn items(&self, enumeration: TypeId) -> &HashSet<String> {
        self.items[enumeration.0].get_or_init(|| match &self.schema[enumeration].kind {
            TypeKind::Enumeration(items) => items.iter().map(|item| item.to_ascii_lowercase()).collect(),
            _ => HashSet::new(),
        })
    }

    /// What a schema that is not at hand may add to a SELECT.
    pub fn extension(&self, select: TypeId) -> Option<Sort<'a>> {
        match &self.notes.types[select.0].kind {
            _ if self.notes.is_incomplete => Some(Sort::Anything),
            ast::TypeKind::Select(it) if it.extensible && self.is_for_entities(select) => {
                Some(Sort::AnyEntity)
            }
            ast::TypeKind::Select(it) if it.extensible => Some(Sort::Anything),
            _ => None,
        }
    }

    /// Whether it is a `GENERIC_ENTITY SELECT`, or based on one.
    pub fn is_for_entities(&self, select: TypeId) -> bool {
        self.schema
            .bases(select)
            .any(|id| matches!(&self.notes.types[id.0].kind, ast::TypeKind::Select(it) if it.generic_entity))
    }

    fn flatten(&self, select: TypeId) -> Vec<Sort<'a>> {
        let (mut sorts, mut pending, mut seen) = (Vec::new(), vec![select], HashSet::from([select]));
        let mut count = 0;
        while let Some(select) = pending.pop() {
            let TypeKind::Select(members) = &self.schema[select].kind else { continue };
            count += members.len();
            if count > MOST_MEMBERS {
                return vec![Sort::Anything];
            }
            sorts.extend(self.extension(select));
            for &member in members {
                match sort_of_named(self.schema, member) {
                    Ok(sort) => sorts.push(sort),
                    Err(nested) => pending.extend(seen.insert(nested).then_some(nested)),
                }
            }
        }
        if sorts.is_empty() { vec![Sort::Anything] } else { sorts }
    }
}

/// The one sort of a type's values, or else the SELECT that lists them.
fn sort<'t>(schema: &'t Schema, ty: &'t Type) -> Result<Sort<'t>, TypeId> {
    Ok(match ty {
        Type::Integer | Type::Real | Type::Number => Sort::Number,
        Type::Boolean | Type::Logical => Sort::Logical,
        Type::String(_) => Sort::String,
        Type::Binary(_) => Sort::Binary,
        Type::Named(named) => return sort_of_named(schema, *named),
        Type::Aggregate(aggregate) => Sort::Aggregate(aggregate),
        Type::GenericEntity => Sort::AnyEntity,
        Type::Generic | Type::Label(_) => Sort::Anything,
    })
}

fn sort_of_named(schema: &Schema, named: Named) -> Result<Sort<'_>, TypeId> {
    match named {
        Named::Entity(id) => Ok(Sort::Entity(id)),
        Named::Type(id) => match &schema[id].kind {
            TypeKind::Defined(ty) => sort(schema, schema.underlying(ty)),
            TypeKind::Enumeration(_) => Ok(Sort::Enumeration(id)),
            TypeKind::Select(_) => Err(id),
        },
    }
}
